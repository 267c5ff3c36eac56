"""Quicksort with random pivots."""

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

def quick(a, lo, hi):
    while hi - lo > 1:
        p = partition(a, lo, hi, lo + random(hi - lo))
        if p - lo < hi - p:
            quick(a, lo, p)
            lo = p + 1
        else:
            quick(a, p + 1, hi)
            hi = p

def sort(n):
    a = array(n)
    positions(a, n)
    quick(a, 0, n)
    for i in range(n):
        output(a[i])
