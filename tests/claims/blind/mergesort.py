"""Top-down merge sort."""

def positions(a, n):
    for i in range(n):
        a[i] = i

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

def sort(n):
    a = array(n)
    positions(a, n)
    b = array(n)
    merge_sort(a, b, 0, n)
    for i in range(n):
        output(a[i])
