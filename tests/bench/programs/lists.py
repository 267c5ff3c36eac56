"""A textbook's quickselect, merge sort and insertion sort. The keys become plain integers first,
which CPython compares fastest."""

from wordram import tape


def quickselect(a: list[int], k: int) -> int:
    pivot = a[len(a) // 2]
    low = [x for x in a if x < pivot]
    high = [x for x in a if x > pivot]
    if k < len(low):
        return quickselect(low, k)
    if k >= len(a) - len(high):
        return quickselect(high, k - len(a) + len(high))
    return pivot


def insertion_sort(a: list[int]) -> list[int]:
    for i in range(1, len(a)):
        j = i
        while j > 0 and a[j] < a[j - 1]:
            a[j], a[j - 1] = a[j - 1], a[j]
            j -= 1
    return a


def merge_sort(a: list[int]) -> list[int]:
    if len(a) <= 8:
        return insertion_sort(a)
    left, right = merge_sort(a[: len(a) // 2]), merge_sort(a[len(a) // 2 :])
    merged = []
    i = j = 0
    while i < len(left) and j < len(right):
        if right[j] < left[i]:
            merged.append(right[j])
            j += 1
        else:
            merged.append(left[i])
            i += 1
    return merged + left[i:] + right[j:]


def select(n: int, k: int) -> int:
    keys = [int(x) for x in tape]
    for rank in range(0, n, 50):
        assert merge_sort(keys[:])[rank] == quickselect(keys, rank)
        assert sum(i * x % 7 for i, x in enumerate(keys)) >= max(keys) % 2
    return keys.index(quickselect(keys, k - 1))
