"""Operators as functions."""


def lt(a: object, b: object) -> object:
    return a < b


def le(a: object, b: object) -> object:
    return a <= b


def gt(a: object, b: object) -> object:
    return a > b


def ge(a: object, b: object) -> object:
    return a >= b


def eq(a: object, b: object) -> object:
    return a == b


def ne(a: object, b: object) -> object:
    return a != b


def is_(a: object, b: object) -> object:
    return a is b


def is_not(a: object, b: object) -> object:
    return a is not b


def add(a: object, b: object) -> object:
    return a + b


def sub(a: object, b: object) -> object:
    return a - b


def mul(a: object, b: object) -> object:
    return a * b


def truediv(a: object, b: object) -> object:
    return a / b


def floordiv(a: object, b: object) -> object:
    return a // b


def mod(a: object, b: object) -> object:
    return a % b


def pow(a: object, b: object) -> object:
    return a**b


def and_(a: object, b: object) -> object:
    return a & b


def or_(a: object, b: object) -> object:
    return a | b


def xor(a: object, b: object) -> object:
    return a ^ b


def lshift(a: object, b: object) -> object:
    return a << b


def rshift(a: object, b: object) -> object:
    return a >> b


def neg(a: float) -> float:
    return -a


def not_(a: object) -> bool:
    return not a


def getitem(whole: Sequence, index: object) -> object:
    return whole[index]


def contains(whole: Iterable, item: object) -> bool:
    return item in whole


def itemgetter(index: object, *more: object) -> Callable:
    if more:
        return lambda whole: (whole[index], *[whole[each] for each in more])
    return lambda whole: whole[index]
