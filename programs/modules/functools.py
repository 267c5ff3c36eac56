"""`reduce`, `partial` and `cmp_to_key`."""


def reduce(function: Callable, items: Iterable, initial: object = _unset) -> object:
    for item in items:
        initial = item if initial is _unset else function(initial, item)
    if initial is _unset:
        raise TypeError("reduce needs at least one item")
    return initial


def partial(function: Callable, *first: object) -> Callable:
    return lambda *rest: function(*first, *rest)


class _Compared:
    def __init__(self, order: Callable, obj: object) -> None:
        self._order = order
        self.obj = obj

    def __lt__(self, other: _Compared) -> bool:
        return self._order(self.obj, other.obj) < 0

    def __gt__(self, other: _Compared) -> bool:
        return self._order(self.obj, other.obj) > 0

    def __eq__(self, other: _Compared) -> bool:
        return self._order(self.obj, other.obj) == 0


def cmp_to_key(order: Callable) -> Callable:
    return lambda item: _Compared(order, item)
