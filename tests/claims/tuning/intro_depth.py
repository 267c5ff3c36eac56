"""Introselect that allows 2 lg N rounds: N lg N at worst."""
def select(n, k):
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n
    rounds = 2 * lg(n)
    while last - first > 1:
        rounds -= 1
        if rounds < 0:
            place(cells, first, last, k - 1)
            break
        split = partition(cells, first, last, middle_of(cells, first, (first + last) // 2, last - 1))
        if split == k - 1:
            break
        if split < k - 1:
            first = split + 1
        else:
            last = split
    return cells[k - 1]
