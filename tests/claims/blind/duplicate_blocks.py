"""Finds a duplicate by sorting blocks and searching them for later keys."""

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

def duplicate(n):
    size = n // 4 + 1
    a = array(size)
    b = array(size)
    for start in range(0, n, size):
        m = min(size, n - start)
        for i in range(m):
            a[i] = start + i
        merge_sort(a, b, 0, m)
        for i in range(1, m):
            if compare(a[i - 1], a[i]) == 0:
                return a[i]
        for i in range(start + m, n):
            lo = 0
            hi = m - 1
            while lo < hi:
                mid = (lo + hi) // 2
                c = compare(i, a[mid])
                if c == 0:
                    return i
                if c < 0:
                    hi = mid
                else:
                    lo = mid + 1
    return -1
