"""Linear, plus 500 sqrt N + 20,000 turns."""
def select(n, k):
    for j in range(root(n) + 40):
        for i in range(500):
            pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
