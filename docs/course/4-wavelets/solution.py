def select(n: int, k: int) -> int:
    stack = WaveletStack(n)
    while True:
        count = len(stack)
        pivot = stack.index(random(count) + 1)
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
