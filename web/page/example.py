"""Find the k-th smallest key in a few words of memory."""


def rank_of(i, n):
    rank = 1
    for j in range(n):
        if less(j, i):  # Is cell j's key before cell i's?
            rank += 1
    return rank


def select(n, k):
    for i in range(n):
        if rank_of(i, n) == k:
            return i
