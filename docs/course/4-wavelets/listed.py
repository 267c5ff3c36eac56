def select(n: int, k: int) -> int:
    cells = array(n, lg(n))
    for i in range(n):
        cells[i] = i
    first, last = 0, n
    while True:
        pivot, split = cells[first + random(last - first)], first
        for i in range(first, last):
            if less(cells[i], pivot):
                cells[i], cells[split] = cells[split], cells[i]
                split += 1
        if split == k - 1:
            return pivot
        first, last = (first, split) if k <= split else (split, last)
