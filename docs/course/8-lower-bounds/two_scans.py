from wordram import tape


def min_max(n: int) -> tuple:
    return min(tape), max(tape)
