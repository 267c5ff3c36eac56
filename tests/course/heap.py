"""N lg N at worst, with so few comparisons that no small size shows it."""

import heapq


def select(n, k):
    heap = list(tape)
    heapq.heapify(heap)
    for _ in range(k - 1):
        heapq.heappop(heap)
    return heap[0]
