"""A test for sorted input that skips the last pair."""
def select(n, k):
    if n > 16:
        i = 1
        while i < n - 1 and less(i - 1, i):
            i += 1
        if i == n - 1:
            return k - 1
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
