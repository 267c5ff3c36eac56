"""Queues. There are no threads, so taking from an empty one is an error and not a wait."""

from collections import deque as _deque
from heapq import heappop as _heappop
from heapq import heappush as _heappush


class Queue:
    def __init__(self) -> None:
        self.queue = _deque()

    def qsize(self) -> int:
        return len(self.queue)

    def empty(self) -> bool:
        return len(self.queue) == 0

    def put(self, item: object) -> None:
        self.queue.append(item)

    def get(self) -> object:
        return self.queue.popleft()


class PriorityQueue(Queue):
    def __init__(self) -> None:
        self.queue = []

    def put(self, item: object) -> None:
        _heappush(self.queue, item)

    def get(self) -> object:
        return _heappop(self.queue)
