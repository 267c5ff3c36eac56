from typing import Generic, Optional, TypeVar

T = TypeVar("T")


class Node(Generic[T]):
    made = 0

    def __init__(self, value: T, rest: Optional["Node[T]"] = None) -> None:
        self.value = value
        self.rest = rest
        Node.made += 1

    def __iter__(self):
        node = self
        while node:
            yield node.value
            node = node.rest

    def __repr__(self):
        return f"Node({self.value})".upper()

    @property
    def size(self):
        return 1 + (self.rest.size if self.rest is not None else 0)

    @staticmethod
    def of(items):
        head = None
        for item in reversed(items):
            head = Node(item, head)
        return head


class Weighted(Node):
    def __init__(self, value, weight=1):
        super().__init__(value)
        self.weight = weight

    def __lt__(self, other):
        return self.weight < other.weight

    @classmethod
    def heavy(cls):
        return cls(0, weight=100)


class Stack:
    def __init__(self):
        self.items = []

    def append(self, item):
        self.items.append(item)

    def pop(self):
        return self.items.pop()

    def __len__(self):
        return len(self.items)

    def __getitem__(self, index):
        return self.items[index]


class Countdown:
    def __init__(self, left):
        self.left = left

    def __iter__(self):
        return self

    def __next__(self):
        if self.left == 0:
            raise StopIteration
        self.left -= 1
        return self.left


def select(n, k):
    head = Node.of([1, 2, 3])
    head.rest.value += 10
    head.mark = True
    print(list(head), head.size, Node.made, head.made, 12 in head, head == head, head == head.rest, head.mark)
    nodes = sorted([Weighted(1, 5), Weighted.heavy(), Weighted(2)])
    print([node.weight for node in nodes], nodes[1] > nodes[0], isinstance(nodes[0], Node), type(head) is Weighted)
    stack = Stack()
    print(bool(stack))
    for item in Countdown(3):
        stack.append(item)
    print(stack.pop(), len(stack), stack[0], list(stack), next(Countdown(0), "none left"), {head: 1}[head])
    return 0
# prints: [1, 12, 3] 3 3 3 True True False True
# prints: [1, 5, 100] True True False
# prints: False
# prints: 0 2 2 [2, 1] none left 1
# ---
import random
from dataclasses import dataclass, field
from queue import PriorityQueue


@dataclass(order=True)
class Entry:
    weight: int
    label: int = field(default=7, compare=False)
    parts: list[int] = field(default_factory=list)
    seen: int = field(default=0, init=False)

    def __post_init__(self):
        self.seen += 1


class Tree:
    class Leaf:
        def __init__(self, value):
            self.value = value

    def __init__(self):
        self.root = self.Leaf(1)


def select(n, k):
    one, other = Entry(2), Entry(2, 8)
    print(one == other, one == None, one.parts is other.parts, one.label, one.seen, Entry(weight=1, parts=[3]).parts)
    waiting = PriorityQueue()
    for weight in (3, 1, 2):
        waiting.put(Entry(weight))
    print(waiting.get().weight, waiting.qsize(), isinstance(Tree().root, Tree.Leaf), random.Random(5).randint(0, 99))
    return 0
# prints: True False False 7 1 [3]
# prints: 1 2 True 65
# ---
from dataclasses import dataclass
from typing import ClassVar


class Base:
    is_self = lambda first=None: first is not None
    size = abs

    def __init__(self):
        self.__own = 1

    def own(self):
        return self.__own


class Derived(Base):
    def __init__(self):
        super().__init__()
        self.__own = 2


@dataclass
class Point:
    made: ClassVar[int] = 0
    x: int = 0


def select(n, k):
    print(Derived().own(), Base().is_self(), Base.is_self(), Base().size(-1), Point(5).x, Point.made)
    return 0
# prints: 1 True False 1 5 0
