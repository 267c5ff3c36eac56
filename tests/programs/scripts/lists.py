def select(n, k):
    a = [3, 1, 2]
    b = a
    b.append(9)
    a += (7, 8)
    print(a, b is a, a == [3, 1, 2, 9, 7, 8], a[-1], a[1:3], a[::-2], a[-100:100], a[4:2])
    print([0] * 3, 2 * [1, [2]], [1] * -1, a + [4], [*a[:2], 5, *range(2)], len(a))
    print(a.pop(), a.pop(0), a.index(9), a.count(2), 2 in a, 5 not in a, a)
    a.insert(1, 50)
    a.insert(-1, 60)
    a.insert(99, 70)
    a.remove(2)
    a.extend(x * x for x in range(3))
    a.reverse()
    print(a, a.copy() is a)
    a[1:4] = [0]
    a[:0] = a[-2:]
    del a[3]
    print(a)
    a[::2] = range(len(a[::2]))
    del a[::3]
    del a[-1:]
    a *= 2
    a.extend(a)
    print(a)
    grid = [[0] * 2] * 2
    grid[0][1] = 5
    rows = [[0] * 2 for _ in range(2)]
    rows[0][1] += 5
    print(grid, rows, [1, 2] < [1, 3], [1, 2] <= [1], [] == (), [[1]] > [[0, 9]], bool([]), not [0])
    a.clear()
    print(a, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], (1, 2, 3, 4, 5, 6, 7, 8, 9, 10)[::3])
    return 0
# prints: [3, 1, 2, 9, 7, 8] True True 8 [1, 2] [8, 9, 1] [3, 1, 2, 9, 7, 8] []
# prints: [0, 0, 0] [1, [2], 1, [2]] [] [3, 1, 2, 9, 7, 8, 4] [3, 1, 5, 0, 1] 6
# prints: 8 3 2 1 True True [1, 2, 9, 7]
# prints: [4, 1, 0, 70, 7, 60, 9, 50, 1] False
# prints: [50, 1, 4, 7, 60, 9, 50, 1]
# prints: [1, 1, 2, 9, 1, 1, 2, 9, 1, 1, 2, 9, 1, 1, 2, 9]
# prints: [[0, 5], [0, 5]] [[0, 5], [0, 0]] True False False True False False
# prints: [] [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] (1, 4, 7, 10)
# ---
def select(n, k):
    t = 1, 2, (3, 4)
    a, b, (c, d) = t
    first, *middle, last = range(5)
    [x, y] = "left", None
    (only,) = [8]
    print(t, a + b + c + d, first, middle, last, x, y, only, (1,), (), t[:2] + (9,), (0,) * 2)
    a = b = []
    a.append(1)
    i, v = 0, [5, 6]
    i, v[i] = 1, 0
    v[0], v[1] = v[1], v[0]
    print(b, v, divmod(-7, 2), tuple([1, 2]), list((1, 2)), (1, 2) < (1, 2, 0), t.index(2), 1 in t)
    for i, (p, q) in enumerate(zip([1, 2], [3, 4, 5]), 1):
        print(i, p, q)
    return 0
# prints: (1, 2, (3, 4)) 10 0 [1, 2, 3] 4 left None 8 (1,) () (1, 2, 9) (0, 0)
# prints: [1] [0, 5] (-4, 1) (1, 2) [1, 2] True 1 True
# prints: 1 1 3
# prints: 2 2 4
# ---
from collections import Counter, deque


def select(n, k):
    a = [2, 1, 1, 3]
    a.sort(key=a.count)
    a.append(a)
    queue = deque([1, 2, 3])
    queue.remove(2)
    queue.extendleft([4, 5])
    print(a, "%d" % 2.7, list(queue), {1: 2} | {3: 4}, dict(Counter([1, 1]) | Counter([1, 2])))
    print(tape[0] is tape[3], tape[0] is tape[0], tape[0] == tape[3])
    return 0
# prints: [2, 1, 1, 3, [...]] 2 [5, 4, 1, 3] {1: 2, 3: 4} {1: 2, 2: 1}
# prints: False True True
