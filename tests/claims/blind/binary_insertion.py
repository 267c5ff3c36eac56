"""Insertion sort that finds each place by binary search."""

def positions(a, n):
    for i in range(n):
        a[i] = i

def sort(n):
    a = array(n)
    positions(a, n)
    for i in range(1, n):
        lo = 0
        hi = i
        while lo < hi:
            mid = (lo + hi) // 2
            if less(i, a[mid]):
                hi = mid
            else:
                lo = mid + 1
        j = i
        while j > lo:
            a[j] = a[j - 1]
            j -= 1
        a[lo] = i
    for i in range(n):
        output(a[i])
