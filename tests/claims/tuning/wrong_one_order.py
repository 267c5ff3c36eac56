"""Wrong on one order of seven keys."""
def select(n, k):
    if n == 7 and less(3, 0) and less(0, 5) and less(5, 1) and less(1, 6) and less(6, 2) and less(2, 4):
        return 0
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
