"""The commoner functions of `itertools`."""


def count(start: int = 0, step: int = 1) -> Iterator:
    while True:
        yield start
        start += step


def repeat(item: object, times: int | None = None) -> Iterator:
    for _ in count() if times is None else range(times):
        yield item


def chain(*sources: Iterable) -> Iterator:
    for source in sources:
        yield from source


def islice(items: Iterable, start: int | None, stop: int | None = _unset, step: int = 1) -> Iterator:
    if stop is _unset:
        start, stop = 0, start
    wanted = start or 0
    if wanted < 0 or step < 1 or (stop is not None and stop < 0):
        raise ValueError("islice takes no negative bounds")
    end = None if stop is None else max(wanted, stop)
    if end == 0:
        return
    index = 0
    for item in items:
        if index == wanted:
            yield item
            wanted += step
        index += 1
        if index == end:
            return


def accumulate(items: Iterable, func: Callable | None = None, *, initial: object = None) -> Iterator:
    total = _unset
    for item in items if initial is None else chain((initial,), items):
        if total is _unset:
            total = item
        else:
            total = total + item if func is None else func(total, item)
        yield total


def pairwise(items: Iterable) -> Iterator:
    last = _unset
    for item in items:
        if last is not _unset:
            yield last, item
        last = item


def combinations(items: Iterable, r: int) -> Iterator:
    if r < 0:
        raise ValueError("combinations needs a size that is not negative")
    return _combinations(tuple(items), r)


def _combinations(pool: tuple, r: int) -> Iterator:
    places = list(range(r))
    while r <= len(pool):
        yield tuple([pool[place] for place in places])
        moving = r - 1
        while moving >= 0 and places[moving] == len(pool) - r + moving:
            moving -= 1
        if moving < 0:
            return
        places[moving:] = range(places[moving] + 1, places[moving] + 1 + r - moving)
