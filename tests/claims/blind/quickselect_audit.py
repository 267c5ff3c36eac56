"""Random quickselect that now and then audits its partition."""

def positions(a, n):
    for i in range(n):
        a[i] = i

def partition(a, lo, hi, p):
    a[lo], a[p] = a[p], a[lo]
    pivot = a[lo]
    m = lo
    for i in range(lo + 1, hi):
        if less(a[i], pivot):
            m += 1
            a[m], a[i] = a[i], a[m]
    a[lo], a[m] = a[m], a[lo]
    return m

def place(a, lo, hi, r):
    while hi - lo > 1:
        p = partition(a, lo, hi, lo + random(hi - lo))
        if p == r:
            return
        if r < p:
            hi = p
        else:
            lo = p + 1

def select(n, k):
    a = array(n)
    positions(a, n)
    place(a, 0, n, k - 1)
    if random(100) == 0:
        for i in range(k):
            for j in range(k, n):
                assert less(a[i], a[j])
    return a[k - 1]
