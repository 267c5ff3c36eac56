from wordram import tape


def in_order(first: object, second: object) -> tuple:
    return (first, second) if first < second else (second, first)


def min_max(n: int) -> tuple:
    least, greatest = (tape[0], tape[0]) if n % 2 == 1 else in_order(tape[0], tape[1])
    for i in range(2 - n % 2, n, 2):
        low, high = in_order(tape[i], tape[i + 1])
        least, greatest = min(least, low), max(greatest, high)
    return least, greatest
