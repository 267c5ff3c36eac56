"""Quickselect, random pivot."""
def select(n, k):
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n
    while last - first > 1:
        split = partition(cells, first, last, first + random(last - first))
        if split == k - 1:
            break
        if split < k - 1:
            first = split + 1
        else:
            last = split
    return cells[k - 1]
