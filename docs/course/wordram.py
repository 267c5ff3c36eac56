"""The machine's functions in plain Python, with no meter, for trying a program under CPython.

    python3 wordram.py PROGRAM.py KEYS.txt [ARGUMENT...] [SEED]

The arguments are those that the program's function takes after n, such as k. Ranks are parted by
commas. The function is `select` if there is one, and otherwise the last that the program defines.
"""

import contextlib
import inspect
import runpy
import sys
from collections.abc import Iterator

keys: list[int] = []
_state = 1


class array:
    def __init__(self, count: int, bits: int = 0) -> None:
        self.cells = [0] * count

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, index: int) -> int:
        return self.cells[index]

    def __setitem__(self, index: int, value: int) -> None:
        self.cells[index] = int(value)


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
    return keys[i] < keys[j] if keys[i] != keys[j] else i < j


def compare(i: int, j: int) -> int:
    return (keys[i] > keys[j]) - (keys[i] < keys[j])


def output(i: int) -> None:
    print("none" if i == -1 else keys[i])


def lg(x: int) -> int:
    return max((x - 1).bit_length(), 1)


def key_bits() -> int:
    return max(max(max(keys), ~min(keys)).bit_length() + (min(keys) < 0), 1)


def read_bits(i: int, offset: int, width: int) -> int:
    bias = 1 << (key_bits() - 1) if min(keys) < 0 else 0
    return (keys[i] + bias) >> offset & ((1 << width) - 1)


def random(n: int) -> int:
    """The machine's own draws, by SplitMix64."""
    global _state
    while True:
        _state = (_state + 0x9E3779B97F4A7C15) % 2**64
        mixed = (_state ^ _state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % 2**64
        drawn = (mixed ^ mixed >> 31) % 2 ** (n - 1).bit_length()
        if drawn < n:
            return drawn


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


# An element is its position here.
read = position = int
elements = array
popcount = int.bit_count


def _main(program_path: str, keys_path: str, *words: str) -> None:
    global _state
    sys.modules["wordram"] = sys.modules[__name__]
    with open(keys_path, encoding="utf-8") as lines:
        keys.extend(int(line) for line in lines)
    program = runpy.run_path(program_path, dict(globals()))
    own = [each for each in program.values() if getattr(each, "__module__", "") == "<run_path>"]
    entry = program.get("select") or max(own, key=lambda each: each.__code__.co_firstlineno)
    count = len(inspect.signature(entry).parameters) - 1
    if len(words) - count not in (0, 1):
        sys.exit(__doc__)
    if len(words) > count:
        _state = int(words[count])
    if entry.__name__ == "select_many":
        answer = entry(len(keys), sorted({int(rank) for rank in words[0].split(",")}))
    else:
        answer = entry(len(keys), *map(int, words[:count]))
    if answer is not None:
        for i in answer if isinstance(answer, tuple) else [answer]:
            output(i)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    _main(*sys.argv[1:])
