"""Cells a bit too narrow when n = 2^j + 1."""
def select(n, k):
    cells = array(n, lg(max(n - 1, 1)))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
