calls = 0
TABLE = [2**i for i in range(4)]
LIMIT = 10**3
memo = {}


def fibonacci(i):
    global calls
    calls += 1
    if i not in memo:
        memo[i] = i if i < 2 else fibonacci(i - 1) + fibonacci(i - 2)
    return memo[i]


def collect(item, into=[], *more, twice=False):
    into.append(item)
    return into, more, twice


def counter(start):
    def step(by=1):
        nonlocal start
        start += by
        return start

    return step


def outer(a):
    b = 2

    def middle(c):
        def inner(d):
            return helper(a + b + c + d)

        return inner

    def helper(x):
        return x * b

    b = 3
    return middle


def either(x):
    return x[0] if isinstance(x, (list, tuple)) else x


def nothing():
    pass


def select(n, k):
    print(fibonacci(10), calls, TABLE, LIMIT)
    print(collect(1), collect(2), collect(3, [], 4, 5, twice=True), collect(*[6, []]), collect(twice=1, into=[], item=7))
    one, other = counter(0), counter(10)
    print(one(), one(by=5), other(), outer(1)(10)(100), (lambda x, y=n: x + y)(1))
    print(either(1), either([2]), either(None), nothing(), nothing() is None, None == 0)
    add = [].append
    print(add(1), 0 or [] or None, 1 and [2], 1 < 2 < 2, [1] != [1])

    def depth(i):
        return 0 if i == 0 else depth(i - 1) + k

    print(depth(3), list(map(depth, [1, 2])))
    return 0


if __name__ == "__main__":
    import unittest

    with open("x") as lines:
        print(f"{lines!r:>{n}}".split())
# prints: 55 19 [1, 2, 4, 8] 1000
# prints: ([1, 2], (), False) ([1, 2], (), False) ([3], (4, 5), True) ([6], (), False) ([7], (), 1)
# prints: 1 6 11 342 10
# prints: 1 2 None None True False
# prints: None None [2] False False
# prints: 15 [5, 10]
# ---
def select(a, low, high, k):
    return a[low] if k == 0 else select(a, low + 1, high, k - 1)


theirs = select
kept = [select]


def select(n, k, *more):
    if more:
        return theirs(n, k, *more)
    print(theirs([5, 6, 7], 0, 2, 2), kept[0] is theirs)
    return 0
# prints: 7 True
# ---
select = max
print(select(1, 2))


def select(n, k):
    return sorted(tape)[k - 1]
# answer: 20
