"""Python's `math`. Its functions of integers use no floats."""

inf = float("inf")
pi = 3.141592653589793
e = 2.718281828459045


def floor(x: float) -> int:
    return _floor(x)


def ceil(x: float) -> int:
    return _ceil(x)


def trunc(x: float) -> int:
    return int(x)


def fabs(x: float) -> float:
    return abs(_float(x))


def isinf(x: float) -> bool:
    return x == inf or x == -inf


def isfinite(x: float) -> bool:
    return not isinf(x)


def sqrt(x: float) -> float:
    return _sqrt(x)


def exp(x: float) -> float:
    return _exp(x)


def pow(x: float, y: float) -> float:
    return _float(x) ** y


def log(x: float, base: float | None = None) -> float:
    return _log(x) if base is None else _log(x) / _log(base)


def log2(x: float) -> float:
    return _log2(x)


def log10(x: float) -> float:
    return _log10(x)


def _natural(n: int) -> int:
    if n < 0:
        raise ValueError("this needs an integer that is not negative")
    return n | 0


def isqrt(n: int) -> int:
    """Newton's method, from above."""
    if _natural(n) < 2:
        return n | 0
    root = 1 << (lg(n) + 1) // 2
    while True:
        better = (root + n // root) // 2
        if better >= root:
            return root
        root = better


def gcd(*numbers: int) -> int:
    result = 0
    for number in numbers:
        other = abs(number | 0)
        while other:
            result, other = other, result % other
    return result


def lcm(*numbers: int) -> int:
    result = 1
    for number in numbers:
        result = abs(result // gcd(result, number) * number) if result else 0
    return result


def prod(items: Iterable, *, start: float = 1) -> float:
    for item in items:
        start = start * item
    return start


def perm(n: int, k: int | None = None) -> int:
    return prod(range(_natural(n), n - _natural(n if k is None else k), -1))


def factorial(n: int) -> int:
    return perm(n)


def comb(n: int, k: int) -> int:
    if _natural(k) > _natural(n):
        return 0
    result = 1
    for taken in range(min(k, n - k)):
        result = result * (n - taken) // (taken + 1)
    return result
