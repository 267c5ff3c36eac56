def select(n: int, k: int) -> int:
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n - 1
    while True:
        middle = (first + last) // 2
        cells[middle], cells[last] = cells[last], cells[middle]
        split = first
        for i in range(first, last):
            if less(cells[i], cells[last]):
                cells[i], cells[split] = cells[split], cells[i]
                split += 1
        cells[split], cells[last] = cells[last], cells[split]
        if split == k - 1:
            return cells[split]
        if split < k - 1:
            first = split + 1
        else:
            last = split - 1
