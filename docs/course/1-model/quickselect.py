import random

from wordram import tape


def quickselect(a: list, k: int) -> object:
    pivot = random.choice(a)
    low = [x for x in a if x < pivot]
    high = [x for x in a if x > pivot]
    if k < len(low):
        return quickselect(low, k)
    if k >= len(a) - len(high):
        return quickselect(high, k - len(a) + len(high))
    return pivot


def select(n: int, k: int) -> object:
    return quickselect(list(tape), k - 1)
