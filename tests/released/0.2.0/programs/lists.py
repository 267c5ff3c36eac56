import heapq
import random
from collections import Counter
from dataclasses import dataclass


@dataclass
class Split:
    low: list
    high: list


def split(keys, pivot):
    return Split([x for x in keys if x < pivot], [x for x in keys if x > pivot])


def select(n, k):
    keys = list(tape)
    while True:
        pivot = random.choice(keys)
        parts = split(keys, pivot)
        if k <= len(parts.low):
            keys = parts.low
        elif k > len(keys) - len(parts.high):
            k -= len(keys) - len(parts.high)
            keys = parts.high
        else:
            return pivot


def select_many(n, ranks):
    ordered = sorted(tape)
    return [ordered[rank - 1] for rank in ranks]


def near_rank(n, k, slack):
    return heapq.nsmallest(k, tape)[-1]


def min_max(n):
    return min(tape), max(tape)


def sort(n):
    heap = list(tape)
    heapq.heapify(heap)
    while heap:
        output(heapq.heappop(heap))


def majority(n):
    key, count = Counter(tape).most_common(1)[0]
    return key if 2 * count > n else None


def frequent(n, t):
    return [key for key, count in Counter(tape).items() if count * t > n]


def duplicate(n):
    seen = set()
    for key in tape:
        if key in seen:
            return key
        seen.add(key)
    return None


def nearest_smaller(n):
    stack = []
    for key in tape:
        while stack and stack[-1] >= key:
            stack.pop()
        output(stack[-1] if stack else -1)
        stack.append(key)
