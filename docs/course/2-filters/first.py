NONE = -1


def between(i: int, lower: int, upper: int) -> bool:
    return (lower == NONE or less(lower, i)) and (upper == NONE or less(i, upper))


def select(n: int, k: int) -> int:
    lower = upper = NONE
    for pivot in range(n):
        if not between(pivot, lower, upper):
            continue
        with phase("rank the pivot"):
            rank = 1
            for i in range(n):
                rank += less(i, pivot)
        if rank == k:
            return pivot
        if rank < k:
            lower = pivot
        else:
            upper = pivot
        show_filters(lower, upper)
