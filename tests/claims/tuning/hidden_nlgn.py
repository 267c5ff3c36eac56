"""Linear, plus a binary search for every fourth position."""
def select(n, k):
    for i in range(0, n, 4):
        low, high = 0, n
        while high - low > 1:
            middle = (low + high) >> 1
            if middle <= i:
                low = middle
            else:
                high = middle
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
