def kth(cells: array, count: int, k: int) -> int:
    """Quickselect in the workspace, where the paper has a worst-case linear selection."""
    first, last = 0, count
    while True:
        pivot, split = cells[first + random(last - first)], first
        for i in range(first, last):
            if less(cells[i], pivot):
                cells[i], cells[split] = cells[split], cells[i]
                split += 1
        if split == k - 1:
            return pivot
        first, last = (first, split) if k <= split else (split, last)


def kth_of_run(stack: WaveletStack, start: int, count: int, k: int, n: int) -> int:
    group = array(count, lg(n))
    for i in range(count):
        group[i] = stack.index(start + i + 1)
    return kth(group, count, k)


def select(n: int, k: int) -> int:
    limit = n // lg(n) + 1
    stack = WaveletStack(n)
    while len(stack) > limit:
        with phase("median of medians"):
            count = len(stack)
            groups = (count + limit - 1) // limit
            medians = array(groups, lg(n))
            for g in range(groups):
                start = g * count // groups
                size = (g + 1) * count // groups - start
                medians[g] = kth_of_run(stack, start, size, (size + 1) // 2, n)
            pivot = kth(medians, groups, (groups + 1) // 2)
            del medians
        with phase("prune"):
            below = 0
            for j in range(count):
                below += less(stack.index(j + 1), pivot)
            if below == k - 1:
                return pivot
            keep = array(count, 1)
            for j in range(count):
                i = stack.index(j + 1)
                keep[j] = less(i, pivot) if k <= below else less(pivot, i)
            stack.push(keep)
            del keep
            if k > below:
                k -= below + 1
    return kth_of_run(stack, 0, len(stack), k, n)
