NONE = -1


def select(n: int, k: int) -> int:
    lower = upper = NONE
    lower_rank, upper_rank = 0, n + 1
    while True:
        skip = random(upper_rank - lower_rank - 1)
        pivot = -1
        while skip >= 0:
            pivot += 1
            if (lower == NONE or less(lower, pivot)) and (upper == NONE or less(pivot, upper)):
                skip -= 1
        rank = 1
        for i in range(n):
            rank += less(i, pivot)
        if rank == k:
            return pivot
        if rank < k:
            lower, lower_rank = pivot, rank
        else:
            upper, upper_rank = pivot, rank
