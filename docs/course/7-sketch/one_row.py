from wordram import array, lg, random, tape

PRIME = 2**20 + 7


def estimate(n: int, parts: int) -> int:
    counters = array(parts, lg(n + 1))
    a, b = 1 + random(PRIME - 1), random(PRIME)
    for x in tape:
        cell = (a * x + b) % PRIME % parts
        counters[cell] += 1
    return counters[cell]
