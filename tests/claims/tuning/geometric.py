"""Linear, plus a recursion on 49/50 that stops at 200."""
def select(n, k):
    m = n
    while m > 200:
        for i in range(200, m):
            pass
        m -= m // 50
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
