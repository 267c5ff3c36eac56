"""Linear, plus lg lg N scans."""
def select(n, k):
    m = n
    while m > 2:
        m = root(m)
        for i in range(1, n):
            if less(i, i - 1):
                pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
