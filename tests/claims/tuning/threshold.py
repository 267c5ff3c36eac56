"""Linear, plus a pass that begins only at N = 5,000."""
def select(n, k):
    if n >= 5000:
        for j in range(n):
            for i in range(100):
                pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
