"""Binary heaps in lists. A program can see the list, so each item ends where CPython puts it."""


def _rise(heap: list, top: int, place: int, item: object) -> None:
    """Puts the item at this place or above it, but not above `top`."""
    while place > top:
        parent = (place - 1) >> 1
        if not item < heap[parent]:
            break
        heap[place] = heap[parent]
        place = parent
    heap[place] = item


def _sink(heap: list, top: int, item: object) -> None:
    """The hole at `top` goes down to a leaf, at one comparison a level, and the item rises from there."""
    size = len(heap)
    hole = top
    child = 2 * hole + 1
    while child < size:
        if child + 1 < size and not heap[child] < heap[child + 1]:
            child += 1
        heap[hole] = heap[child]
        hole = child
        child = 2 * hole + 1
    _rise(heap, top, hole, item)


def heappush(heap: list, item: object) -> None:
    heap.append(item)
    _rise(heap, 0, len(heap) - 1, item)


def heapreplace(heap: list, item: object) -> object:
    least = heap[0]
    _sink(heap, 0, item)
    return least


def heappop(heap: list) -> object:
    last = heap.pop()
    return heapreplace(heap, last) if heap else last


def heappushpop(heap: list, item: object) -> object:
    return heapreplace(heap, item) if heap and heap[0] < item else item


def heapify(heap: list) -> None:
    for top in range(len(heap) // 2 - 1, -1, -1):
        _sink(heap, top, heap[top])


def _first(count: int, items: Iterable, key: Callable | None, reverse: bool) -> list:
    """Holds at most twice `count` items, and halves them by sorting."""
    kept = []
    if count < 1:
        return kept
    worst = _unset
    for item in items:
        if worst is not _unset:
            its_key = item if key is None else key(item)
            if not (worst < its_key if reverse else its_key < worst):
                continue
        kept.append(item)
        if len(kept) - count == count:
            _sort(kept, key, reverse)
            _splice(kept, count, len(kept), None)
            worst = kept[-1] if key is None else key(kept[-1])
    _sort(kept, key, reverse)
    _splice(kept, count, len(kept), None)
    return kept


def nsmallest(n: int, iterable: Iterable, key: Callable | None = None) -> list:
    return _first(n, iterable, key, False)


def nlargest(n: int, iterable: Iterable, key: Callable | None = None) -> list:
    return _first(n, iterable, key, True)


def merge(*sources: Iterable) -> Iterator:
    heap = []
    for order, source in enumerate(sources):
        rest = iter(source)
        for item in rest:
            heappush(heap, (item, order, rest))
            break
    while heap:
        least, order, rest = heap[0]
        yield least
        for item in rest:
            heapreplace(heap, (item, order, rest))
            break
        else:
            heappop(heap)
