"""The machine's functions as values. A direct call of one is an instruction."""


def less(first: int, second: int) -> bool:
    return less(first, second)


def compare(first: int, second: int) -> int:
    return compare(first, second)


def output(position: int) -> None:
    output(position)


def random(bound: int) -> int:
    return random(bound)


def popcount(number: int) -> int:
    return popcount(number)


def lg(number: int) -> int:
    return lg(number)


def space() -> int:
    return space()


def rewind() -> None:
    rewind()


def read(position: int) -> Element:
    return read(position)


def position(element: Element) -> int:
    return position(element)


def key_bits() -> int:
    return key_bits()


def read_bits(position: int, offset: int, width: int) -> int:
    return read_bits(position, offset, width)


def show_filters(lower: int, upper: int) -> None:
    show_filters(lower, upper)


def show_candidates(count: int) -> None:
    show_candidates(count)


def BitVector(bits: array) -> _structure:
    return BitVector(bits)


def WaveletStack(size: int) -> _structure:
    return WaveletStack(size)
