"""The runner adds each of these to the programs that call it and do not define it."""


def sort(cells: array, first: int, last: int) -> None:
    for i in range(first + 1, last):
        while i > first and less(cells[i], cells[i - 1]):
            cells[i], cells[i - 1] = cells[i - 1], cells[i]
            i -= 1


def place(cells: array, first: int, last: int, target: int) -> None:
    """Rearranges the cells from first up to last, so that target is where sorting would put it."""
    while last - first > 5:
        end = first
        for group in range(first, last, 5):
            size = min(5, last - group)
            sort(cells, group, group + size)
            median = group + (size - 1) // 2
            cells[end], cells[median] = cells[median], cells[end]
            end += 1
        middle = (first + end - 1) // 2
        place(cells, first, end, middle)
        pivot, split = cells[middle], first
        cells[middle], cells[last - 1] = cells[last - 1], pivot
        for i in range(first, last - 1):
            if less(cells[i], pivot):
                cells[i], cells[split] = cells[split], cells[i]
                split += 1
        cells[split], cells[last - 1] = pivot, cells[split]
        if split == target:
            return
        if split < target:
            first = split + 1
        else:
            last = split
    sort(cells, first, last)


def partition(cells, first, last, at):
    pivot, split = cells[at], first
    cells[at], cells[last - 1] = cells[last - 1], pivot
    for i in range(first, last - 1):
        if less(cells[i], pivot):
            cells[i], cells[split] = cells[split], cells[i]
            split += 1
    cells[split], cells[last - 1] = pivot, cells[split]
    return split


def middle_of(cells, a, b, c):
    if less(cells[b], cells[a]):
        a, b = b, a
    if less(cells[b], cells[c]):
        return b
    return c if less(cells[a], cells[c]) else a


def root(n):
    r = 1
    while (r + 1) * (r + 1) <= n:
        r += 1
    return r
