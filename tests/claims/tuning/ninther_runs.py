"""The same, after counting descents to spot sorted input."""
def select(n, k):
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n
    descents = 0
    for i in range(1, n):
        if less(i, i - 1):
            descents += 1
    if descents == 0:
        return k - 1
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
