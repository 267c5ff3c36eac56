from wordram import tape


def estimate(n: int, parts: int) -> int:
    counts = {}
    for x in tape:
        counts[x] = counts.get(x, 0) + 1
    return counts[x]
