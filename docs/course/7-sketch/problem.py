"""How often the last key of the tape occurs, never too low and at most N/parts too high."""

import random

TASK = "estimate"
ARGUMENTS = {"parts": 50}


def generate(n: int, parts: int) -> list[int]:
    """Three quarters of the tape are a few common keys, of different shares. The rest are rare."""
    common = [random.randrange(2**20) for _ in range(parts // 3 + 1)]
    keys = []
    for _ in range(n - 1):
        if random.randrange(4) == 0:
            keys.append(random.randrange(2**20))
        else:
            keys.append(common[random.randrange(random.randint(1, len(common)))])
    return keys + [random.choice(common)]


def judge(keys: list[int], answer: int, parts: int) -> None:
    count = keys.count(keys[-1])
    most = count + len(keys) // parts
    assert count <= answer <= most, f"the last key occurs {count} times, so {answer} is not from {count} to {most}"
