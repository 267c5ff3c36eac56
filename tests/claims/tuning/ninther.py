"""Quickselect, median of three medians of three."""
def select(n, k):
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n
    while last - first > 1:
        d = (last - first - 1) // 8
        split = partition(cells, first, last, middle_of(cells, middle_of(cells, first, first + d, first + 2 * d), middle_of(cells, first + 3 * d, first + 4 * d, first + 5 * d), middle_of(cells, first + 6 * d, first + 7 * d, last - 1)))
        if split == k - 1:
            break
        if split < k - 1:
            first = split + 1
        else:
            last = split
    return cells[k - 1]
