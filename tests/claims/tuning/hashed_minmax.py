"""Quickselect with a fixed pseudo-random pivot, after a scan for the extremes."""
def select(n, k):
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n
    low, high = 0, 0
    for i in range(1, n):
        if less(i, low):
            low = i
        if less(high, i):
            high = i
    if k == 1:
        return low
    if k == n:
        return high
    state = 1
    while last - first > 1:
        state = (state * 29 + 7) % 1021
        split = partition(cells, first, last, first + state % (last - first))
        if split == k - 1:
            break
        if split < k - 1:
            first = split + 1
        else:
            last = split
    return cells[k - 1]
