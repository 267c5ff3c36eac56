"""Binary search in a sorted sequence."""


def _place(a: Sequence, x: object, lo: int, hi: int | None, key: Callable | None, is_after: bool) -> int:
    if lo < 0:
        raise ValueError("lo must not be negative")
    if hi is None:
        hi = len(a)
    while lo < hi:
        middle = (lo + hi) // 2
        item = a[middle] if key is None else key(a[middle])
        if not x < item if is_after else item < x:
            lo = middle + 1
        else:
            hi = middle
    return lo


def bisect_left(a: Sequence, x: object, lo: int = 0, hi: int | None = None, *, key: Callable | None = None) -> int:
    return _place(a, x, lo, hi, key, False)


def bisect_right(a: Sequence, x: object, lo: int = 0, hi: int | None = None, *, key: Callable | None = None) -> int:
    return _place(a, x, lo, hi, key, True)


def insort_left(a: list, x: object, lo: int = 0, hi: int | None = None, *, key: Callable | None = None) -> None:
    a.insert(_place(a, x if key is None else key(x), lo, hi, key, False), x)


def insort_right(a: list, x: object, lo: int = 0, hi: int | None = None, *, key: Callable | None = None) -> None:
    a.insert(_place(a, x if key is None else key(x), lo, hi, key, True), x)


bisect = bisect_right
insort = insort_right
