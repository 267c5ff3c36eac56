def select(n: int, k: int) -> int:
    has_lower = has_upper = False
    while True:
        # The first candidate is the pivot. Whatever came before it is no candidate.
        rewind()
        has_pivot = False
        rank = 1
        for i in range(n):
            x = read(i)
            if has_lower and not less(lower, x):
                rank += 1
            elif has_upper and not less(x, upper):
                pass
            elif not has_pivot:
                pivot, has_pivot = x, True
            elif less(x, pivot):
                rank += 1
        if rank == k:
            return position(pivot)
        if rank < k:
            lower, has_lower = pivot, True
        else:
            upper, has_upper = pivot, True
