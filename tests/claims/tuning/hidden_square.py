"""Linear, plus all pairs of blocks of 128."""
def select(n, k):
    for j in range(0, n, 128):
        for i in range(0, j, 128):
            if less(i, j):
                pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
