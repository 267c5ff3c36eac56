"""Quickselect for many ranks at once, with random pivots."""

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

def split(a, lo, hi, ranks, first, end):
    while first < end and hi - lo > 1:
        p = partition(a, lo, hi, lo + random(hi - lo))
        left = first
        while left < end and ranks[left] - 1 < p:
            left += 1
        right = left
        if right < end and ranks[right] - 1 == p:
            right += 1
        if p - lo < hi - p:
            split(a, lo, p, ranks, first, left)
            lo = p + 1
            first = right
        else:
            split(a, p + 1, hi, ranks, right, end)
            hi = p
            end = left

def select_many(n, ranks):
    a = array(n)
    positions(a, n)
    split(a, 0, n, ranks, 0, len(ranks))
    for i in range(len(ranks)):
        output(a[ranks[i] - 1])
