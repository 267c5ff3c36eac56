def select(n: int, k: int) -> int:
    if k == 1 or k == n:
        best = 0
        for i in range(1, n):
            if less(i, best) == (k == 1):
                best = i
        return best
    for i in range(n):
        smaller = 0
        for j in range(n):
            smaller += less(j, i)
        if smaller == k - 1:
            return i
