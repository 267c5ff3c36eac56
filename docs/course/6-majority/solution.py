from wordram import tape


def frequent(n: int, t: int) -> list:
    """Misra and Gries. Striking out t different keys can happen only N/t times."""
    counts = {}
    for x in tape:
        counts[x] = counts.get(x, 0) + 1
        if len(counts) == t:
            counts = {key: count - 1 for key, count in counts.items() if count > 1}
    counts = dict.fromkeys(counts, 0)
    for x in tape:
        if x in counts:
            counts[x] += 1
    return [x for x in counts if counts[x] * t > n]
