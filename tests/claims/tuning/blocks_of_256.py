"""Linear, plus all pairs within each block of 256."""
def select(n, k):
    for i in range(n):
        for j in range(i - i % 256, i):
            pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
