"""Linear, plus N sqrt N / 64 turns of a loop."""
def select(n, k):
    for j in range(root(n)):
        for i in range(n // 64):
            pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
