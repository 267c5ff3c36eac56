from wordram import array, lg, random, tape

PRIME = 2**20 + 7
ROWS = 4


def estimate(n: int, parts: int) -> int:
    """Count-Min, of Cormode and Muthukrishnan. Each row is too high with a chance below 1/2."""
    width = 2 * parts
    counters = array(ROWS * width, lg(n + 1))
    hashes = [(1 + random(PRIME - 1), random(PRIME)) for _ in range(ROWS)]
    for x in tape:
        least = n
        for row, (a, b) in enumerate(hashes):
            cell = row * width + (a * x + b) % PRIME % width
            counters[cell] += 1
            least = min(least, counters[cell])
    return least
