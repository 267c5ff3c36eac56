"""A shortcut for k = 2 that forgets the runner-up unless the leader changes."""
def select(n, k):
    if k == 2 and n > 8:
        best, second = 0, 1
        if less(1, 0):
            best, second = 1, 0
        for i in range(2, n):
            if less(i, best):
                best, second = i, best
        return second
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
