"""N more words when the first twelve keys zigzag."""
def select(n, k):
    i = 1
    while i < min(n, 12) and less(i - 1, i) == (i % 2 == 0):
        i += 1
    if i == 12:
        spare = array(n)
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
