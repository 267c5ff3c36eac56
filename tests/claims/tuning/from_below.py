"""Linear, plus 200 turns for each position past 4 N^(3/4): linear, reached from below."""
def select(n, k):
    for j in range(4 * root(n) * root(root(n)), n):
        for i in range(200):
            pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
