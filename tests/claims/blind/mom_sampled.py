"""Median of medians, after a first split at a key from a sorted sample."""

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
    for s in range(lo, hi - 4, 5):
        insertion(a, s, s + 5)
        a[m], a[s + 2] = a[s + 2], a[m]
        m += 1
    return m

def place(a, lo, hi, r):
    while hi - lo > 20:
        m = medians(a, lo, hi)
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

def merge_sort(a, b, lo, hi):
    if hi - lo < 2:
        return
    mid = (lo + hi) // 2
    merge_sort(a, b, lo, mid)
    merge_sort(a, b, mid, hi)
    i = lo
    j = mid
    for p in range(lo, hi):
        if j == hi or (i < mid and less(a[i], a[j])):
            b[p] = a[i]
            i += 1
        else:
            b[p] = a[j]
            j += 1
    for p in range(lo, hi):
        a[p] = b[p]

def select(n, k):
    a = array(n)
    positions(a, n)
    m = (n + 15) // 16
    b = array(m)
    merge_sort(a, b, 0, m)
    p = partition(a, 0, n, (k - 1) // 16)
    if k - 1 < p:
        place(a, 0, p, k - 1)
    elif k - 1 > p:
        place(a, p + 1, n, k - 1)
    return a[k - 1]
