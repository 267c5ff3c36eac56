def squares(limit):
    for i in range(limit):
        if i == 3:
            return
        yield i * i
    yield -1


def flatten(tree):
    for part in tree:
        if isinstance(part, list):
            yield from flatten(part)
        else:
            yield part


def select(n, k):
    print(list(squares(2)), list(squares(9)), list(flatten([1, [2, [3, []], 4], 5])))
    it = iter([1, 2, 3])
    print(next(it), [x for x in it], next(it, None), list(reversed(range(1, 8, 3))))
    x = 99
    print([x * y for x in range(3) if x for y in range(x + 1) if y != 1], x)
    print({x % 3 for x in range(3)}, {x: [y for y in range(x)] for x in range(3)})
    print(sum(x for x in range(5)), sum([[1], [2]], []), any(x > 3 for x in range(3)), all([]))
    print(min(3, 1, 2), max([1, 5, 2]), min([], default=None), max(1, -4, key=abs), min((2, 1), (2, 0)))
    pairs = [(2, 0), (1, 1), (2, 2), (1, 3), (0, 4)]
    print(sorted(pairs, key=lambda p: p[0]), sorted(pairs, key=lambda p: p[0], reverse=True))
    pairs.sort(reverse=True)
    print(pairs, sorted({3: 0, 1: 0}), list(zip(*pairs)), list(zip([1], [2], [3, 4])))
    print(list(map(abs, [-1, 2])), list(map(max, [1, 5], [2, 3])), list(filter(None, [0, 1, None, 2])))
    for i in range(2):
        for j in [1, 2]:
            if j == i:
                break
        else:
            print("no break for", i)
    while i < 3:
        i += 1
    else:
        print("ended at", i)
    grown = [1]
    for item in grown:
        if item < 4:
            grown.append(item + 1)
    r = range(10, 0, -3)
    print(grown, len(r), r[1], r[-1], 4 in r, 5 in r, list(r[1:]), [f() for f in [lambda: i for i in range(2)]])
    while (size := len(grown)) > 2:
        grown.pop()
    print(size, size + (size := 10) + size)
    return 0
# prints: [0, 1, -1] [0, 1, 4] [1, 2, 3, 4, 5]
# prints: 1 [2, 3] None [7, 4, 1]
# prints: [0, 0, 4] 99
# prints: {0, 1, 2} {0: [], 1: [0], 2: [0, 1]}
# prints: 10 [1, 2] False True
# prints: 1 5 None -4 (2, 0)
# prints: [(0, 4), (1, 1), (1, 3), (2, 0), (2, 2)] [(2, 0), (2, 2), (1, 1), (1, 3), (0, 4)]
# prints: [(2, 2), (2, 0), (1, 3), (1, 1), (0, 4)] [1, 3] [(2, 2, 1, 1, 0), (2, 0, 3, 1, 4)] [(1, 2, 3)]
# prints: [1, 2] [2, 5] [1, 2]
# prints: no break for 0
# prints: ended at 3
# prints: [1, 2, 3, 4] 4 7 1 True False [7, 4, 1] [1, 1]
# prints: 2 22
