"""Python's `random`, from the machine's draws. The run's seed decides them, whatever `seed` is given."""

from wordram import random as _below


def seed(ignored: object = None) -> None:
    pass


def random() -> float:
    return _draw(0)


def uniform(a: float, b: float) -> float:
    return a + (b - a) * _draw(0)


def getrandbits(k: int) -> int:
    return _below(1 << k)


def randint(a: int, b: int) -> int:
    if b < a:
        raise ValueError("randint(a, b) needs a <= b")
    return (a | 0) + _below(b - a + 1)


def randrange(start: int, stop: int | None = None, step: int = 1) -> int:
    if stop is None:
        start, stop = 0, start
    count = -(((start | 0) - stop) // step)
    if count < 1:
        raise ValueError("randrange needs a range that is not empty")
    return start + step * _below(count)


def choice(seq: Sequence) -> object:
    if len(seq) == 0:
        raise IndexError("an empty list has nothing to choose")
    return seq[_below(len(seq))]


def choices(population: Sequence, *, k: int = 1) -> list:
    return [choice(population) for _ in range(k)]


def shuffle(x: list) -> None:
    for last in range(len(x) - 1, 0, -1):
        other = _below(last + 1)
        x[last], x[other] = x[other], x[last]


def sample(population: Sequence, k: int) -> list:
    """The first k steps of a shuffle, with a dict for the places that have changed."""
    size = len(population)
    if not 0 <= k <= size:
        raise ValueError("a sample cannot be larger than what it is taken from")
    moved = {}
    taken = _reserve(k)
    for first in range(k):
        other = first + _below(size - first)
        taken.append(population[moved.get(other, other)])
        moved[other] = moved.get(first, first)
    return taken


class Random:
    """Every one draws from the same source."""

    def __init__(self, ignored: object = None) -> None:
        pass

    def seed(self, ignored: object = None) -> None:
        return seed()

    def random(self) -> float:
        return random()

    def uniform(self, a: float, b: float) -> float:
        return uniform(a, b)

    def getrandbits(self, k: int) -> int:
        return getrandbits(k)

    def randint(self, a: int, b: int) -> int:
        return randint(a, b)

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        return randrange(start, stop, step)

    def choice(self, seq: Sequence) -> object:
        return choice(seq)

    def choices(self, population: Sequence, *, k: int = 1) -> list:
        return choices(population, k=k)

    def shuffle(self, x: list) -> None:
        return shuffle(x)

    def sample(self, population: Sequence, k: int) -> list:
        return sample(population, k)


SystemRandom = Random
