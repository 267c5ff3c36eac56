"""The machine's functions in plain Python, with no meter, for trying a program under CPython.

    python3 wordram.py PROGRAM.py KEYS.txt [ARGUMENT...] [SEED]

The arguments are those that the program's function takes after n, such as k. Ranks are parted by
commas. The function is `select` if there is one, and otherwise the last that the program defines.
"""

import contextlib
import functools
import importlib
import inspect
import runpy
import sys
import types
from collections.abc import Iterator, Sequence
from typing import Any

__all__ = """tape read position less compare output array elements BitVector WaveletStack lg popcount
key_bits read_bits random space rewind show_filters show_candidates phase""".split()

keys: list[int] = []
_state = 1


class Element(int):
    """A key that knows its cell. It compares, counts and prints as the key does."""

    position: int


@functools.cache
def _element(i: int, key: int) -> Element:
    """There is one for each cell, so that `is` tells cells apart."""
    element = Element(key)
    element.position = i
    return element


def read(i: int) -> Element:
    return _element(i % len(keys), keys[i])


def position(element: int) -> int:
    return element.position if isinstance(element, Element) else element


class _Tape(Sequence):
    def __len__(self) -> int:
        return len(keys)

    def __getitem__(self, index: Any) -> Any:
        places = range(len(keys))[index]
        return [read(i) for i in places] if isinstance(places, range) else read(places)

    def __setitem__(self, index: Any, value: Any) -> None:
        raise TypeError("the tape is read-only; copy it with list(tape), which takes N words")


tape = _Tape()


class array:
    def __init__(self, count: int, bits: int = 0) -> None:
        self.cells = [0] * count

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, index: int) -> int:
        return self.cells[index]

    def __setitem__(self, index: int, value: int) -> None:
        self.cells[index] = int(value)


class elements(array):
    def __setitem__(self, index: int, value: int) -> None:
        self.cells[index] = value


class BitVector:
    def __init__(self, bits: array) -> None:
        self.bits = list(bits.cells)

    def __len__(self) -> int:
        return len(self.bits)

    def access(self, i: int) -> int:
        return self.bits[i]

    def rank(self, end: int) -> int:
        return sum(self.bits[:end])

    def select_one(self, j: int) -> int:
        return [i for i, bit in enumerate(self.bits) if bit][j - 1]

    def select_zero(self, j: int) -> int:
        return [i for i, bit in enumerate(self.bits) if not bit][j - 1]


class WaveletStack:
    def __init__(self, n: int) -> None:
        self.levels = [list(range(n))]

    def __len__(self) -> int:
        return len(self.levels[-1])

    def height(self) -> int:
        return len(self.levels) - 1

    def push(self, bits: array) -> None:
        self.levels.append([i for i, bit in zip(self.levels[-1], bits.cells) if bit])

    def pop(self) -> None:
        self.levels.pop()

    def active(self, i: int) -> bool:
        return i in self.levels[-1]

    def index(self, j: int) -> int:
        return self.levels[-1][j - 1]


def less(i: int, j: int) -> bool:
    i, j = position(i), position(j)
    return (keys[i], i) < (keys[j], j)


def compare(i: int, j: int) -> int:
    i, j = position(i), position(j)
    return (keys[i] > keys[j]) - (keys[i] < keys[j])


def output(i: int | None) -> None:
    print("none" if i is None or position(i) == -1 else keys[position(i)])


def lg(x: int) -> int:
    return max((x - 1).bit_length(), 1)


def key_bits() -> int:
    return max(max(max(keys), ~min(keys)).bit_length() + (min(keys) < 0), 1)


def read_bits(i: int, offset: int, width: int) -> int:
    bias = 1 << (key_bits() - 1) if min(keys) < 0 else 0
    return (keys[i] + bias) >> offset & ((1 << width) - 1)


def _draw() -> int:
    """The machine's own 64 bits, by SplitMix64."""
    global _state
    _state = (_state + 0x9E3779B97F4A7C15) % 2**64
    mixed = (_state ^ _state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % 2**64
    return mixed ^ mixed >> 31


class _Random(types.ModuleType):
    """Both the machine's `random(n)` and the module `random`, with the machine's draws."""

    def __init__(self, ignored: Any = None) -> None:
        super().__init__("random")

    def __call__(self, n: int) -> int:
        if n < 1:
            raise ValueError("random needs a positive number")
        while (drawn := _draw() % 2 ** (n - 1).bit_length()) >= n:
            pass
        return drawn

    def seed(self, ignored: Any = None) -> None:
        """The run's seed decides the draws."""

    def random(self) -> float:
        return (_draw() >> 11) / 2**53

    def uniform(self, a: float, b: float) -> float:
        return a + (b - a) * self.random()

    def getrandbits(self, k: int) -> int:
        return self(1 << k)

    def randint(self, a: int, b: int) -> int:
        return self.randrange(a, b + 1)

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        numbers = range(start) if stop is None else range(start, stop, step)
        return numbers[self(len(numbers))]

    def choice(self, seq: Sequence) -> Any:
        return seq[self(len(seq)) if len(seq) else 0]

    def choices(self, population: Sequence, *, k: int = 1) -> list:
        return [self.choice(population) for _ in range(k)]

    def shuffle(self, x: list) -> None:
        for last in range(len(x) - 1, 0, -1):
            other = self(last + 1)
            x[last], x[other] = x[other], x[last]

    def sample(self, population: Sequence, k: int) -> list:
        items = list(population)
        if not 0 <= k <= len(items):
            raise ValueError("a sample cannot be larger than what it is taken from")
        for first in range(k):
            other = first + self(len(items) - first)
            items[first], items[other] = items[other], items[first]
        return items[:k]


random = _Random()
random.Random = random.SystemRandom = _Random


def space() -> int:
    return 1 << 26


def rewind() -> None:
    """Passes are not counted here."""


def show_filters(lower: int, upper: int) -> None:
    """Nothing is shown here."""


def show_candidates(count: int) -> None:
    """Nothing is shown here."""


@contextlib.contextmanager
def phase(name: str) -> Iterator[None]:
    yield


popcount = int.bit_count


def _load(program_path: str) -> dict[str, Any]:
    """The program's names. It finds the machine's without an import."""
    sys.modules["wordram"] = sys.modules[__name__]
    # These import the real `random`.
    for name in ("statistics", "tempfile"):
        importlib.import_module(name)
    sys.modules["random"] = random
    return runpy.run_path(program_path, {name: globals()[name] for name in __all__})


def _main(program_path: str, keys_path: str, *words: str) -> None:
    global _state
    with open(keys_path, encoding="utf-8") as lines:
        keys.extend(int(line) for line in lines)
    program = _load(program_path)
    own = [each for each in program.values() if inspect.isfunction(each)]
    own = [each for each in own if each.__module__ == "<run_path>"]
    entry = program.get("select") or max(own, key=lambda each: each.__code__.co_firstlineno)
    count = entry.__code__.co_argcount - len(entry.__defaults__ or ()) - 1
    if len(words) - count not in (0, 1):
        sys.exit(__doc__)
    if len(words) > count:
        _state = int(words[count])
    if entry.__name__ == "select_many":
        answer = entry(len(keys), sorted({int(rank) for rank in words[0].split(",")}))
    else:
        answer = entry(len(keys), *map(int, words[:count]))
    if answer is not None or entry.__name__ in ("majority", "duplicate"):
        for i in answer if isinstance(answer, (tuple, list)) else [answer]:
            output(i)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    _main(*sys.argv[1:])
