"""Ranks up to N/4 by repeated minimum, so quadratic at k = N/4."""
def select(n, k):
    if 4 * k <= n:
        last = -1
        for j in range(k):
            best = -1
            for i in range(n):
                if (last < 0 or less(last, i)) and (best < 0 or less(i, best)):
                    best = i
            last = best
        return last
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    place(cells, 0, n, k - 1)
    return cells[k - 1]
