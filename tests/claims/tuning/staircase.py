"""Linear, plus 20 turns for each of N rounded up to a power of 32."""
def select(n, k):
    size = 1
    while size < n:
        size *= 32
    for j in range(size):
        for i in range(20):
            pass
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
