"""Counter, defaultdict, OrderedDict and deque."""

from heapq import nlargest as _nlargest


def _second(pair: tuple) -> object:
    return pair[1]


class Counter(dict):
    def __init__(self, items: Iterable | None = None) -> None:
        if items is not None:
            self.update(items)

    def __missing__(self, key: object) -> int:
        return 0

    def __delitem__(self, key: object) -> None:
        if key in self:
            _remove(self, key)

    def _change(self, items: Iterable, sign: int) -> None:
        if _is_a(items, dict):
            for key, count in items.items():
                self[key] = self.get(key, 0) + sign * count
            return
        for key in items:
            cell = _find(self, key)
            if cell < 0:
                self[key] = sign
            else:
                _set_cell(self, cell + 1, _cell(self, cell + 1) + sign)

    def update(self, items: Iterable) -> None:
        self._change(items, 1)

    def subtract(self, items: Iterable) -> None:
        self._change(items, -1)

    def total(self) -> int:
        return sum(self.values())

    def most_common(self, n: int | None = None) -> list:
        if n is None:
            return sorted(self.items(), key=_second, reverse=True)
        return _nlargest(n, self.items(), _second)

    def elements(self) -> Iterator:
        for key, count in self.items():
            for _ in range(count):
                yield key

    def copy(self) -> Counter:
        return Counter(self)

    def _combined(self, other: Counter, sign: int) -> Counter:
        counts = self.copy()
        counts._change(other, sign)
        return Counter({key: count for key, count in counts.items() if count > 0})

    def __add__(self, other: Counter) -> Counter:
        return self._combined(other, 1)

    def __sub__(self, other: Counter) -> Counter:
        return self._combined(other, -1)

    def __ior__(self, other: Counter) -> Counter:
        self += other - self
        return self

    def __and__(self, other: Counter) -> Counter:
        return self - (self - other)

    def __iadd__(self, other: Counter) -> Counter:
        counts = self + other
        self.clear()
        self.update(counts)
        return self

    def __isub__(self, other: Counter) -> Counter:
        counts = self - other
        self.clear()
        self.update(counts)
        return self

    def __eq__(self, other: object) -> bool:
        if _type(other) is not Counter:
            return dict.__eq__(self, other)
        return not self - other and not other - self


class defaultdict(dict):
    def __init__(self, default_factory: Callable | None = None, pairs: Iterable = _unset) -> None:
        self.default_factory = default_factory
        if pairs is not _unset:
            self.update(pairs)

    def __missing__(self, key: object) -> object:
        if self.default_factory is None:
            raise KeyError("the key is not in the dict")
        value = self[key] = self.default_factory()
        return value

    def copy(self) -> defaultdict:
        return defaultdict(self.default_factory, self)


class OrderedDict(dict):
    def popitem(self, last: bool = True) -> tuple:
        if last or not self:
            return dict.popitem(self)
        key = next(iter(self))
        return key, self.pop(key)

    def move_to_end(self, key: object) -> None:
        self[key] = self.pop(key)

    def copy(self) -> OrderedDict:
        return OrderedDict(self)

    def __eq__(self, other: object) -> bool:
        return dict.__eq__(self, other) and (_type(other) is not OrderedDict or list(self) == list(other))


class deque:
    """A ring in a list, which doubles when it is full."""

    def __init__(self, iterable: Iterable | None = None, maxlen: int | None = None) -> None:
        self.maxlen = maxlen
        self._moves = 0
        self.clear()
        if iterable is not None:
            self.extend(iterable)

    def clear(self) -> None:
        self._ring = []
        self._head = self._size = 0
        self._moves ^= 2

    def _make_room(self) -> None:
        ring = self._ring
        self._moves ^= 1
        if self._size == len(ring):
            self._ring = [None] * max(2 * len(ring), 4)
            for index in range(self._size):
                self._ring[index] = ring[(self._head + index) % len(ring)]
            self._head = 0
        self._size += 1

    def _take(self, place: int) -> object:
        item = self._ring[place]
        self._ring[place] = None
        self._size -= 1
        return item

    def _place(self, index: int) -> int:
        if not -self._size <= index < self._size:
            raise IndexError("the deque has no such item")
        return (self._head + index % self._size) % len(self._ring)

    def append(self, item: object) -> None:
        self._make_room()
        self._ring[self._place(-1)] = item
        if self.maxlen is not None and self._size > self.maxlen:
            self.popleft()

    def appendleft(self, item: object) -> None:
        self._make_room()
        self._head = (self._head - 1) % len(self._ring)
        self._ring[self._head] = item
        if self.maxlen is not None and self._size > self.maxlen:
            self.pop()

    def pop(self) -> object:
        return self._take(self._place(-1))

    def popleft(self) -> object:
        place = self._place(0)
        self._head = (place + 1) % len(self._ring)
        return self._take(place)

    def extend(self, items: Iterable) -> None:
        for item in list(items) if items is self else items:
            self.append(item)

    def extendleft(self, items: Iterable) -> None:
        for item in list(items) if items is self else items:
            self.appendleft(item)

    def index(self, wanted: object) -> int:
        return _index_of(self, wanted, 0, None)

    def remove(self, wanted: object) -> None:
        for index in range(self.index(wanted), self._size - 1):
            self[index] = self[index + 1]
        self.pop()

    def rotate(self, n: int = 1) -> None:
        for _ in range(n % self._size if self._size else 0):
            self.appendleft(self.pop())

    def count(self, wanted: object) -> int:
        return _count(self, wanted)

    def copy(self) -> deque:
        return deque(self, self.maxlen)

    def __len__(self) -> int:
        return self._size

    def __getitem__(self, index: int) -> object:
        return self._ring[self._place(index)]

    def __setitem__(self, index: int, item: object) -> None:
        self._ring[self._place(index)] = item

    def __iter__(self) -> Iterator:
        size, head, moves = self._size, self._head, self._moves
        for index in range(size):
            yield self._ring[(head + index) % len(self._ring)]
            if self._size != size or self._head != head or self._moves != moves:
                raise RuntimeError("the deque has changed within a loop over it")

    def __eq__(self, other: object) -> bool:
        return _type(other) is deque and len(self) == len(other) and _first_difference(self, other) < 0
