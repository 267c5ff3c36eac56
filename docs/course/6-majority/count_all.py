from wordram import tape


def frequent(n: int, t: int) -> list:
    counts = {}
    for x in tape:
        counts[x] = counts.get(x, 0) + 1
    return [x for x in counts if counts[x] * t > n]
