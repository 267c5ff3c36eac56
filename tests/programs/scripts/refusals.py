def select(n, k):
    a = 1 +
    b = c
    if n = 3:
        print 'x'
    n.lenght()
    import os
    os.exit()
    return 0
# ends: p.py:2: expected a value
# ends: p.py:3: `c` is not defined
# ends: p.py:4: = assigns
# ends: p.py:5: this is Python 2
# ends: p.py:6: nothing here has a method or field `lenght`
# ends: p.py:8:
# ends: os
# ---
def select(n, k):
    total = 0
    print(totl, math.pi, heappush, true)
    return 0
# ends: did you mean `total`?
# ends: add `import math`
# ends: add `from heapq import heappush`
# ends: Python writes True
# ---
import math


def select(n, k):
    math.isqr(n)
    return 0
# ends: did you mean "isqrt"?
# ---
import numpy as np


def select(n, k):
    np.median(tape)
    return 0
# ends: p.py:5: `np` needs the module numpy
# ---
from wordram import lesser


def select(n, k):
    pass
    return 0
# ends: p.py:1: wordram has no `lesser`
# ---
def f():
    pass
# ends: needs `def select(n, k)`
# ---
def select(arr):
    pass
# ends: select takes 2 parameters, n and k
# ---
def sort(n):
    pass
# ends: sort must return its answer as a list
# ---
def select(n, k):
    less(1)
    select(n, k, k)
    select(n, rank=1)
    return 0
# ends: `less` takes 2 arguments
# ends: `select` takes 2 arguments
# ends: no parameter `rank`
# ---
def select(n, k):
    print("a" + n)
    return 0
# ends: p.py:2: `+` joins strings only to strings
# ---
import functools


@functools.cache
def f():
    pass


def select(n, k):
    f()
    return 0
# ends: `f` has a decorator
# ---
def select(n, k):
    class A:
        pass
    break
    a = 007
    a = (1
    return 0
# ends: a class cannot stand within a function
# ends: not inside a loop
# ends: not an integer
# ends: never closed
# ---
def select(n, k):
    print(size)
    return 0


if __name__ == "__main__":
    size = 3
# ends: gets its value under `if __name__`
# ---
def select(n, k):
    f()
    def f():
        pass
    return 0
# ends: `f` is used before the line that defines it
# ---
def select(n, k):
    try:
        pass
    finally:
        pass
    return 0
# ends: there is no `finally` here
# ---
def f():
    return 1


def g():
    return f()


first = g()


def f():
    return 2


def select(n, k):
    return first
# ends: p.py:9: this runs between two definitions of `f`
# ---
class Node:
    pass


Node.__lt__ = lambda a, b: True


def inner():
    return (yield from [1])


def select(n, k):
    return Node(), inner()
# ends: `yield from` gives no value here
# ends: gets __lt__ by assignment; define that in its body
