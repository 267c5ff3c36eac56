# flags: --word-bits 32
from collections import Counter, OrderedDict, defaultdict, deque


def select(n, k):
    d = {3: "c", (1, 2): [], None: 0, "x": 1.5}
    d[True] = 1
    d[1.0] += 1
    d[(1, 2)].append(4)
    del d[None]
    print(d, len(d), d.get(9), d.get(9, 0), d.setdefault(9, 5), d.pop(3), d.pop(3, None), 9 in d, d.popitem())
    print(list(d), list(d.values()), list(d.items()), d == dict(d.items()), d != {}, dict.fromkeys([1, 2], 0))
    many = {i: i * i for i in range(100)}
    for i in range(0, 100, 2):
        del many[i]
    many.update((i, 0) for i in range(95, 140))
    print(len(many), sum(many.values()), list(many)[:3], all(i in many for i in range(1, 140, 2)))
    s = {1, 2, 3}
    s.add(2)
    s.discard(9)
    s.remove(1)
    print(sorted(s | {5}), sorted(s & {3, 4}), sorted(s - {3}), sorted(s ^ {3, 4}), s <= {2, 3}, s < {2, 3}, s > {9}, set())
    groups = defaultdict(list)
    for i in range(5):
        groups[i % 2].append(i)
    counts = Counter([1, 2, 2, 3, 3])
    counts[7] += 1
    del counts[8]
    print(dict(groups), counts.most_common(2), counts.most_common(), counts[9], len(counts), sorted(counts.elements()))
    recent = OrderedDict([(1, 1), (2, 2), (3, 3)])
    recent.move_to_end(1)
    queue = deque(range(3))
    queue.appendleft(9)
    queue.extend(range(5))
    print(recent.popitem(last=False), queue.popleft(), queue.pop(), queue[-1], list(queue), list(deque(range(9), 2)))
    return 0
# prints: {(1, 2): [4], 'x': 1.5, True: 2} 4 None 0 5 c None True (9, 5)
# prints: [(1, 2), 'x', True] [[4], 1.5, 2] [((1, 2), [4]), ('x', 1.5), (True, 2)] True True {1: 0, 2: 0}
# prints: 92 138415 [1, 3, 5] True
# prints: [2, 3, 5] [3] [2] [2, 4] True False False set()
# prints: {0: [0, 2, 4], 1: [1, 3]} [(2, 2), (3, 2)] [(2, 2), (3, 2), (1, 1), (7, 1)] 0 4 [1, 2, 2, 3, 3, 7]
# prints: (2, 2) 9 4 3 [0, 1, 2, 0, 1, 2, 3] [7, 8]
# ---
def select(n, k):
    counts = {}
    for x in tape:
        counts[x] = counts.get(x, 0) + 1
    del counts[tape[4]]
    print(counts, len(set(tape)), tape[4] in counts, {(x, i % 2) for i, x in enumerate(tape[:1])})
    return 0
# prints: {30: 3, -10: 1, 20: 2, 0: 1, 7: 1} 6 False {(30, 0)}
# ---
def select(n, k):
    print(20 in set(tape), 21 in set(tape), {5: "five"}[tape[4]])
    return 0
# prints: True False five
