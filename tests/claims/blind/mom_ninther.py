"""Median of medians with groups of three, taken twice."""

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

def insertion(a, lo, hi):
    for i in range(lo + 1, hi):
        x = a[i]
        j = i
        while j > lo and less(x, a[j - 1]):
            a[j] = a[j - 1]
            j -= 1
        a[j] = x

def medians(a, lo, hi):
    m = lo
    for s in range(lo, hi - 2, 3):
        insertion(a, s, s + 3)
        a[m], a[s + 1] = a[s + 1], a[m]
        m += 1
    return m

def place(a, lo, hi, r):
    while hi - lo > 20:
        m = medians(a, lo, hi)
        m = medians(a, lo, m)
        mid = (lo + m) // 2
        place(a, lo, m, mid)
        p = partition(a, lo, hi, mid)
        if p == r:
            return
        if r < p:
            hi = p
        else:
            lo = p + 1
    insertion(a, lo, hi)

def select(n, k):
    a = array(n)
    positions(a, n)
    place(a, 0, n, k - 1)
    return a[k - 1]
