"""Python's built-in functions and classes, in the language itself, so that each costs its loops.

A name that begins with `_` and is not defined here is an instruction: see built_in_calls.cpp. So is
a direct call of `len`, `abs`, `int` or `bool`, which their definitions here rely on. `_unset` stands
for an argument that was not given, and for a table's deleted cell.
"""

# What instructions call.


def _smaller(first: object, second: object) -> object:
    return second if second < first else first


def _larger(first: object, second: object) -> object:
    return second if second > first else first


def _search(items: Iterable, wanted: object) -> bool:
    for item in items:
        if item == wanted:
            return True
    return False


def _source(whole: Iterable) -> Iterator:
    if not _has(whole, "__iter__"):
        return _by_index(whole)
    items = whole.__iter__()
    return items if _type(items) is _generator else _by_next(items)


def _by_index(whole: Sequence) -> Iterator:
    index = 0
    while True:
        try:
            item = whole[index]
        except IndexError:
            return
        yield item
        index += 1


def _by_next(items: Iterator) -> Iterator:
    while True:
        try:
            item = items.__next__()
        except StopIteration:
            return
        yield item


def _unpack(items: Iterable, count: int) -> list:
    found = _reserve(count)
    for item in items:
        if len(found) == count:
            raise ValueError("there are too many values to unpack")
        found.append(item)
    return found


def _split(items: Iterable, before: int, after: int) -> list:
    """For `first, *rest = items`."""
    found = list(items)
    end = len(found) - after
    if end < before:
        raise ValueError("there are too few values to unpack")
    _splice(found, before, end, (found[before:end],))
    return found


def _bound(given: int | None, size: int, stride: int, fallback: int) -> int:
    if given is None:
        return fallback
    if given < 0:
        return max(given + size, 0 if stride > 0 else -1)
    return min(given, size if stride > 0 else size - 1)


def _places(size: int, begin: int | None, end: int | None, stride: int | None) -> range:
    if stride is None:
        stride = 1
    first = _bound(begin, size, stride, 0 if stride > 0 else size - 1)
    return range(first, _bound(end, size, stride, size if stride > 0 else -1), stride)


def _slice(whole: Sequence, begin: int | None, end: int | None, stride: int | None) -> Sequence:
    kind = _type(whole)
    if kind is not range and (_has(whole, "__getitem__") or _has(whole, "__iter__")):
        raise TypeError("only a list, a tuple, a range, an array or the tape has slices")
    places = _places(len(whole), begin, end, stride)
    if kind is range:
        step = whole.step
        return range(
            whole.start + places.start * step, whole.start + places.stop * step, places.step * step
        )
    part = _reserve(len(places))
    for index in range(places.start, places.stop, places.step):
        part.append(whole[index])
    return _freeze(part) if kind is tuple else part


def _require_list(whole: object) -> None:
    if _type(whole) is _tape:
        whole[0] = None
    if _type(whole) is not list:
        raise TypeError("only a slice of a list can be changed")


def _assign_slice(
    items: Iterable, whole: list, begin: int | None, end: int | None, stride: int | None
) -> None:
    _require_list(whole)
    if _type(items) is not list or items is whole:
        items = list(items)
    places = _places(len(whole), begin, end, stride)
    if places.step == 1:
        return _splice(whole, places.start, max(places.start, places.stop), items)
    if len(places) != len(items):
        raise ValueError("a slice with a stride takes just as many items as it has")
    for index in range(len(items)):
        whole[places.start + index * places.step] = items[index]


def _erase_slice(whole: list, begin: int | None, end: int | None, stride: int | None) -> None:
    _require_list(whole)
    places = _places(len(whole), begin, end, stride)
    if places.step == 1:
        return _splice(whole, places.start, max(places.start, places.stop), None)
    kept = 0
    for index in range(len(whole)):
        if index not in places:
            whole[kept] = whole[index]
            kept += 1
    _splice(whole, kept, len(whole), None)


# Functions.


def len(whole: Sized) -> int:
    return len(whole)


def abs(number: float) -> float:
    return abs(number)


def divmod(top: int, bottom: int) -> tuple[int, int]:
    return top // bottom, top % bottom


def pow(base: int, exp: int, mod: int | None = None) -> int:
    if mod is None:
        return base**exp
    if mod == 0:
        raise ValueError("pow needs a modulus other than 0")
    if exp < 0:
        raise NotImplementedError("pow finds no inverses here")
    result = 1 % mod
    base %= mod
    while exp > 0:
        if exp & 1:
            result = result * base % mod
        base = base * base % mod
        exp >>= 1
    return result


def round(number: float) -> int:
    return _round(number)


def isinstance(value: object, kinds: type | tuple) -> bool:
    if _type(kinds) is not tuple:
        return _is_a(value, kinds) or (kinds is list and _type(value) is _given)
    for kind in kinds:
        if isinstance(value, kind):
            return True
    return False


def _each(items: Iterable) -> Iterator:
    for item in items:
        yield item


def iter(items: Iterable) -> Iterator:
    if _has(items, "__iter__"):
        return items.__iter__()
    return _each(items)


def next(items: Iterator, default: object = _unset) -> object:
    if _type(items) is _generator:
        for item in items:
            return item
    elif default is _unset:
        return items.__next__()
    else:
        for item in _by_next(items):
            return item
    if default is _unset:
        raise StopIteration("next finds no more items")
    return default


def enumerate(iterable: Iterable, start: int = 0) -> Iterator:
    for item in iterable:
        yield start, item
        start += 1


def _zip_two(firsts: Iterable, seconds: Iterator) -> Iterator:
    for first in firsts:
        for second in seconds:
            yield first, second
            break
        else:
            return


def _zip_all(sources: list) -> Iterator:
    while sources:
        row = _reserve(len(sources))
        for source in sources:
            for item in source:
                row.append(item)
                break
            else:
                return
        yield _freeze(row)


def zip(*sources: Iterable) -> Iterator:
    if len(sources) == 2:
        return _zip_two(sources[0], iter(sources[1]))
    return _zip_all([iter(source) for source in sources])


def _backwards(whole: Sequence, index: int) -> Iterator:
    while 0 <= index < len(whole):
        yield whole[index]
        index -= 1


def reversed(whole: Sequence) -> Iterator:
    if _has(whole, "__reversed__"):
        return whole.__reversed__()
    return _backwards(whole, len(whole) - 1)


def map(function: Callable, *sources: Iterable) -> Iterator:
    if len(sources) == 1:
        for item in sources[0]:
            yield function(item)
    else:
        for row in zip(*sources):
            yield function(*row)


def filter(keeps: Callable | None, items: Iterable) -> Iterator:
    for item in items:
        if item if keeps is None else keeps(item):
            yield item


def sum(items: Iterable, start: object = 0) -> object:
    for item in items:
        start = start + item
    return start


def any(items: Iterable) -> bool:
    for item in items:
        if item:
            return True
    return False


def all(items: Iterable) -> bool:
    for item in items:
        if not item:
            return False
    return True


def _or_default(best: object, default: object) -> object:
    if best is _unset and default is _unset:
        raise ValueError("min and max need at least one item")
    return default if best is _unset else best


def min(*values: object, key: Callable | None = None, default: object = _unset) -> object:
    best = least = _unset
    for item in values[0] if len(values) == 1 else values:
        measure = item if key is None else key(item)
        if best is _unset or measure < least:
            best = item
            least = measure
    return _or_default(best, default)


def max(*values: object, key: Callable | None = None, default: object = _unset) -> object:
    best = most = _unset
    for item in values[0] if len(values) == 1 else values:
        measure = item if key is None else key(item)
        if best is _unset or measure > most:
            best = item
            most = measure
    return _or_default(best, default)


def sorted(iterable: Iterable, *, key: Callable | None = None, reverse: bool = False) -> list:
    items = list(iterable)
    _sort(items, key, reverse)
    return items


# Sorting: a stable merge sort from the bottom up, between the list and one buffer.


def _merge(source: list, target: list, left: int, middle: int, end: int) -> None:
    right = middle
    for place in range(left, end):
        if left == middle or (right < end and source[right] < source[left]):
            target[place] = source[right]
            right += 1
        else:
            target[place] = source[left]
            left += 1


def _merge_by(keys: list, source: list, target: list, left: int, middle: int, end: int) -> None:
    """The same for places in `keys`."""
    right = middle
    for place in range(left, end):
        if left == middle or (right < end and keys[source[right]] < keys[source[left]]):
            target[place] = source[right]
            right += 1
        else:
            target[place] = source[left]
            left += 1


def _merge_sorted(source: list, keys: list | None) -> list:
    size = len(source)
    target = [None] * size
    run = 1
    while run < size:
        for left in range(0, size, 2 * run):
            middle = min(left + run, size)
            if keys is None:
                _merge(source, target, left, middle, min(middle + run, size))
            else:
                _merge_by(keys, source, target, left, middle, min(middle + run, size))
        source, target = target, source
        run *= 2
    return source


def _sort(items: list, key: Callable | None, reverse: bool) -> None:
    keys = None
    if key is not None:
        keys = _reserve(len(items))
        for item in items:
            keys.append(key(item))
    # Equal items keep their order, also in reverse.
    if reverse:
        items.reverse()
        if keys is not None:
            keys.reverse()
    if keys is None:
        result = _merge_sorted(items, None)
    else:
        result = _merge_sorted(list(range(len(items))), keys)
        for index in range(len(result)):
            result[index] = items[result[index]]
    if result is not items:
        _splice(items, 0, len(items), result)
    if reverse:
        items.reverse()


# The classes of the machine's own values, which the interpreter knows by their names.


class _NoneType:
    pass


class int:
    def __new__(number: float = 0) -> int:
        return int(number)

    def bit_length(self) -> int:
        size = abs(self)
        return size if size < 2 else lg(size // 2 + 1) + 1

    def bit_count(self) -> int:
        return popcount(abs(self))


class bool(int):
    def __new__(value: object = False) -> bool:
        return bool(value)


class float:
    def __new__(number: float = 0) -> float:
        return _float(number)

    def is_integer(self) -> bool:
        return abs(self) != float("inf") and self % 1 == 0


class str:
    pass


class _function:
    pass


class type:
    def __new__(value: object) -> type:
        return _type(value)


class _generator:
    def __iter__(self) -> Iterator:
        return self

    def __next__(self) -> object:
        return next(self)


class _array:
    pass


class _structure:
    def access(self, index: int) -> int:
        return _access(self, index)

    def rank(self, end: int) -> int:
        return _rank(self, end)

    def select_one(self, rank: int) -> int:
        return _select_one(self, rank)

    def select_zero(self, rank: int) -> int:
        return _select_zero(self, rank)

    def push(self, bits: array) -> None:
        _push(self, bits)

    def pop(self) -> None:
        _pop(self, 0)

    def active(self, index: int) -> bool:
        return _active(self, index)

    def index(self, rank: int) -> int:
        return _index(self, rank)

    def height(self) -> int:
        return _height(self, 0)


def _count(items: Iterable, wanted: object) -> int:
    found = 0
    for item in items:
        if item == wanted:
            found += 1
    return found


def _index_of(whole: Sequence, wanted: object, begin: int, end: int | None) -> int:
    size = len(whole)
    for index in range(_bound(begin, size, 1, 0), _bound(end, size, 1, size)):
        if whole[index] == wanted:
            return index
    raise ValueError("the item is not there")


def _first_difference(left: Sequence, right: Sequence) -> int:
    """-1 if one is a prefix of the other."""
    for index in range(min(len(left), len(right))):
        if not left[index] == right[index]:
            return index
    return -1


def _is_like(left: Sequence, right: object) -> bool:
    return _type(right) is tuple if _type(left) is tuple else isinstance(right, list)


def _where_ordered(left: Sequence, right: Sequence) -> int:
    if _type(left) is not _type(right) and not _is_like(left, right):
        raise TypeError("a list has an order only with a list, and a tuple with a tuple")
    return _first_difference(left, right)


class tuple:
    def __new__(items: Iterable = _unset) -> tuple:
        if _type(items) is tuple:
            return items
        return _freeze(items if _type(items) is list else list(items))

    def count(self, wanted: object) -> int:
        return _count(self, wanted)

    def index(self, wanted: object, begin: int = 0, end: int | None = None) -> int:
        return _index_of(self, wanted, begin, end)

    def __eq__(self, other: object) -> bool:
        if _type(self) is not _type(other) and not _is_like(self, other):
            return False
        return len(self) == len(other) and _first_difference(self, other) < 0

    def __lt__(self, other: Sequence) -> bool:
        index = _where_ordered(self, other)
        return len(self) < len(other) if index < 0 else self[index] < other[index]

    def __le__(self, other: Sequence) -> bool:
        index = _where_ordered(self, other)
        return len(self) <= len(other) if index < 0 else self[index] <= other[index]

    def __gt__(self, other: Sequence) -> bool:
        index = _where_ordered(self, other)
        return len(self) > len(other) if index < 0 else self[index] > other[index]

    def __ge__(self, other: Sequence) -> bool:
        index = _where_ordered(self, other)
        return len(self) >= len(other) if index < 0 else self[index] >= other[index]


class _tape:
    def count(self, wanted: object) -> int:
        return _count(self, wanted)

    def index(self, wanted: object, begin: int = 0, end: int | None = None) -> int:
        return _index_of(self, wanted, begin, end)


class _given(_tape):
    """A list among the problem's arguments. It is read-only, like the tape."""

    def copy(self) -> list:
        return list(self)

    def __eq__(self, other: object) -> bool:
        return tuple.__eq__(self, other)


def _size_of(items: Iterable) -> int:
    """0 unless it is known beforehand."""
    kind = _type(items)
    is_native = kind is _tape or kind is tuple or kind is _given or kind is _array
    if is_native or _has(items, "__len__") or _is_a(items, dict) or _is_a(items, set):
        return len(items)
    return 0


class list:
    def __new__(items: Iterable = _unset) -> list:
        if items is _unset:
            return []
        if _type(items) is list:
            return items[:]
        made = _reserve(_size_of(items))
        for item in items:
            made.append(item)
        return made

    def append(self, item: object) -> None:
        self.append(item)

    def pop(self, index: int = -1) -> object:
        item = self[index]
        del self[index]
        return item

    def extend(self, items: Iterable) -> None:
        if items is self:
            items = items[:]
        if _type(items) is list or _type(items) is tuple:
            return _splice(self, len(self), len(self), items)
        for item in items:
            self.append(item)

    def insert(self, index: int, item: object) -> None:
        place = _bound(index, len(self), 1, 0)
        _splice(self, place, place, (item,))

    def remove(self, wanted: object) -> None:
        del self[_index_of(self, wanted, 0, None)]

    def count(self, wanted: object) -> int:
        return _count(self, wanted)

    def index(self, wanted: object, begin: int = 0, end: int | None = None) -> int:
        return _index_of(self, wanted, begin, end)

    def reverse(self) -> None:
        right = len(self)
        for left in range(right // 2):
            right -= 1
            self[left], self[right] = self[right], self[left]

    def sort(self, *, key: Callable | None = None, reverse: bool = False) -> None:
        if key is None:
            return _sort(self, key, reverse)
        # While `key` runs, CPython's list looks empty.
        items = self[:]
        _empty(self)
        _sort(items, key, reverse)
        _splice(self, 0, len(self), items)

    def copy(self) -> list:
        return self[:]

    def clear(self) -> None:
        _empty(self)

    def __iadd__(self, items: Iterable) -> list:
        self.extend(items)
        return self

    def __imul__(self, times: int) -> list:
        _splice(self, 0, len(self), self * times)
        return self

    def __eq__(self, other: object) -> bool:
        return tuple.__eq__(self, other)

    def __lt__(self, other: list) -> bool:
        return tuple.__lt__(self, other)

    def __le__(self, other: list) -> bool:
        return tuple.__le__(self, other)

    def __gt__(self, other: list) -> bool:
        return tuple.__gt__(self, other)

    def __ge__(self, other: list) -> bool:
        return tuple.__ge__(self, other)


class range:
    def __init__(self, start: int, stop: int | None = None, step: int = 1) -> None:
        if stop is None:
            start, stop = 0, start
        if step == 0:
            raise ValueError("the stride of a range must not be zero")
        # `| 0` takes a key's value, and faults for a float.
        self.start = start | 0
        self.stop = stop | 0
        self.step = step | 0

    def __len__(self) -> int:
        return max(-((self.start - self.stop) // self.step), 0)

    def __iter__(self) -> Iterator:
        for number in range(self.start, self.stop, self.step):
            yield number

    def __reversed__(self) -> Iterator:
        for index in range(len(self) - 1, -1, -1):
            yield self.start + index * self.step

    def __getitem__(self, index: int) -> int:
        size = len(self)
        if not -size <= index < size:
            raise IndexError("the index is outside the range")
        return self.start + (index % size | 0) * self.step

    def __contains__(self, number: object) -> bool:
        if not isinstance(number, (int, float)):
            return False
        is_within = self.start <= number < self.stop or self.stop < number <= self.start
        return is_within and len(self) > 0 and (number - self.start) % self.step == 0

    def __eq__(self, other: object) -> bool:
        return _type(other) is range and len(self) == len(other) and list(self) == list(other)

    def index(self, wanted: int) -> int:
        return _index_of(self, wanted, 0, None)


# Dicts and sets. An entry is a key's cell, and in a dict the value's after it.


def _walk(table: dict, stride: int, part: int) -> Iterator:
    """Part 0 of each entry is its key, 1 its value, and 2 both."""
    changes = _changes(table)
    for cell in range(0, _cells(table), stride):
        key = _cell(table, cell)
        if key is not _unset:
            if part == 0:
                yield key
            else:
                yield _cell(table, cell + 1) if part == 1 else (key, _cell(table, cell + 1))
            if _changes(table) != changes:
                raise RuntimeError("the dict or set has changed within a loop over it; loop over a copy")


class _view:
    def __init__(self, table: dict, part: int) -> None:
        self._table = table
        self._part = part

    def __len__(self) -> int:
        return len(self._table)

    def __iter__(self) -> Iterator:
        return _walk(self._table, 2, self._part)

    def __reversed__(self) -> Iterator:
        return reversed(list(self))

    def __contains__(self, wanted: object) -> bool:
        return wanted in self._table if self._part == 0 else _search(self, wanted)

    def __eq__(self, other: object) -> bool:
        return self is other if self._part == 1 else set(self) == _as_set(other)


def _as_set(items: object) -> object:
    return set(items) if _type(items) is _view else items


class dict:
    def __init__(self, pairs: Iterable = _unset) -> None:
        if pairs is not _unset:
            dict.update(self, pairs)

    @staticmethod
    def fromkeys(keys: Iterable, value: object = None) -> dict:
        return {key: value for key in keys}

    def get(self, key: object, default: object = None) -> object:
        cell = _find(self, key)
        return default if cell < 0 else _cell(self, cell + 1)

    def setdefault(self, key: object, default: object = None) -> object:
        cell = _find(self, key)
        if cell >= 0:
            return _cell(self, cell + 1)
        self[key] = default
        return default

    def pop(self, key: object, default: object = _unset) -> object:
        cell = _find(self, key)
        if cell < 0 and default is not _unset:
            return default
        value = None if cell < 0 else _cell(self, cell + 1)
        _remove(self, key)
        return value

    def popitem(self) -> tuple:
        if not self:
            raise KeyError("an empty dict has nothing to pop")
        key = _cell(self, -2)
        value = _cell(self, -1)
        _remove(self, key)
        return key, value

    def update(self, pairs: Iterable) -> None:
        for key, value in pairs.items() if _is_a(pairs, dict) else pairs:
            self[key] = value

    def keys(self) -> _view:
        return _view(self, 0)

    def values(self) -> _view:
        return _view(self, 1)

    def items(self) -> _view:
        return _view(self, 2)

    def copy(self) -> dict:
        return dict(self)

    def clear(self) -> None:
        _empty(self)

    def __or__(self, other: dict) -> dict:
        both = self.copy()
        both |= other
        return both

    def __ior__(self, other: dict) -> dict:
        self.update(other)
        return self

    def __iter__(self) -> Iterator:
        return _walk(self, 2, 0)

    def __reversed__(self) -> Iterator:
        return reversed(list(self))

    def __eq__(self, other: object) -> bool:
        if not _is_a(other, dict) or len(self) != len(other):
            return False
        for key, value in _walk(self, 2, 2):
            cell = _find(other, key)
            if cell < 0 or not value == _cell(other, cell + 1):
                return False
        return True


def _other_set(other: object) -> set:
    other = _as_set(other)
    if not _is_a(other, set):
        raise TypeError("this operator needs a set on each side")
    return other


class set:
    def __init__(self, items: Iterable = _unset) -> None:
        if items is not _unset:
            for item in items:
                _add(self, item)

    def add(self, item: object) -> None:
        _add(self, item)

    def remove(self, item: object) -> None:
        _remove(self, item)

    def discard(self, item: object) -> None:
        if item in self:
            _remove(self, item)

    def pop(self) -> object:
        if not self:
            raise KeyError("an empty set has nothing to pop")
        item = _cell(self, -1)
        _remove(self, item)
        return item

    def update(self, items: Iterable) -> None:
        for item in items:
            _add(self, item)

    def union(self, items: Iterable) -> set:
        return {*self, *items}

    def intersection(self, items: Iterable) -> set:
        return {item for item in items if item in self}

    def difference(self, items: Iterable) -> set:
        other = items if _is_a(items, set) else set(items)
        return {item for item in self if item not in other}

    def issubset(self, items: Iterable) -> bool:
        return self <= (items if _is_a(items, set) else set(items))

    def issuperset(self, items: Iterable) -> bool:
        for item in items:
            if item not in self:
                return False
        return True

    def isdisjoint(self, items: Iterable) -> bool:
        for item in items:
            if item in self:
                return False
        return True

    def copy(self) -> set:
        return set(self)

    def clear(self) -> None:
        _empty(self)

    def __iter__(self) -> Iterator:
        return _walk(self, 1, 0)

    def __or__(self, other: set) -> set:
        return self.union(_other_set(other))

    def __and__(self, other: set) -> set:
        return self.intersection(_other_set(other))

    def __sub__(self, other: set) -> set:
        return self.difference(_other_set(other))

    def __xor__(self, other: set) -> set:
        return (self - other) | (other - self)

    def __ior__(self, other: set) -> set:
        self.update(_other_set(other))
        return self

    def __isub__(self, other: set) -> set:
        for item in list(self) if other is self else _other_set(other):
            self.discard(item)
        return self

    def __iand__(self, other: set) -> set:
        self -= self - other
        return self

    def __ixor__(self, other: set) -> set:
        both = self & other
        self |= other
        self -= both
        return self

    def __eq__(self, other: object) -> bool:
        other = _as_set(other)
        return _is_a(other, set) and len(self) == len(other) and self.issuperset(other)

    def __ge__(self, other: set) -> bool:
        return self.issuperset(_other_set(other))

    def __le__(self, other: set) -> bool:
        return _other_set(other).issuperset(self)

    def __gt__(self, other: set) -> bool:
        return self >= other and len(self) > len(other)

    def __lt__(self, other: set) -> bool:
        return self <= other and len(self) < len(other)
