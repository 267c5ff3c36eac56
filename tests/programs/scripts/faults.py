def select(n, k):
    tape[0] = 1
    return 0
# ends: model fault: the tape is read-only; copy it with list(tape), which takes N words
# ---
def select(n, k):
    tape[:2] = [1]
    return 0
# ends: model fault
# ends: copy it with list(tape)
# ends: p.py:2
# ---
def select(n, k):
    tape.sort()
    return 0
# ends: model fault: the tape has no `sort`
# ---
# flags: --model streaming
def select(n, k):
    for x in tape:
        for y in tape:
            pass
    return 0
# ends: model fault: this loop over the tape cannot go on
# ---
# flags: --passes 2
def select(n, k):
    x = tape[3]
    return 0
# ends: model fault
# ends: for x in tape
# ---
# flags: --passes 1
def select(n, k):
    a, b = min(tape), max(tape)
    return 0
# ends: passes fault
# ---
def select(n, k):
    if n == 9:
        print(max(tape) + 1)
    return 0
# ends: model fault: this needs the value of a key
# ends: int(tape[0])
# ---
# flags: --space 2000
def pick(a):
    low = [x for x in a[1:]]
    return pick(low)


def select(n, k):
    pick(list(tape))
    return 0
# ends: space fault
# ends: low (line 3)
# ends: list(...) (line 8)
# ---
def select(n, k):
    a = [1, 2]
    a[2]
    return 0
# ends: bounds fault: index 2 is outside a list of 2 items
# ends: p.py:3
# ---
def select(n, k):
    a = [1, 2]
    a[n / 9]
    return 0
# ends: an index must be an integer, not a float; divide with //
# ---
def select(n, k):
    {1: 2}[3]
    return 0
# ends: this looks up 3, which is not in the dict or set
# ---
def select(n, k):
    {[1]: 2}
    return 0
# ends: a list cannot be in a set or be a dict's key
# ---
def select(n, k):
    d = {1: 2}
    for key in d:
        d[key + 1] = 0
    return 0
# ends: has changed within a loop over it
# ends: p.py:3
# ---
def select(n, k):
    sorted([1, None])
    return 0
# ends: None and an integer have no order
# ends: p.py:2
# ---
def select(n, k):
    [1] + (2,)
    return 0
# ends: there is no `+` for a list and a tuple
# ---
def select(n, k):
    (1,)[0] = 2
    return 0
# ends: no item of a tuple can be assigned
# ---
def select(n, k):
    a, b = [1, 2, 3]
    return 0
# ends: 3 values cannot be unpacked into 2 variables
# ---
def select(n, k):
    for i in n:
        pass
    return 0
# ends: a loop cannot run over an integer
# ---
def select(n, k):
    n(1)
    return 0
# ends: an integer cannot be called
# ---
def select(n, k):
    node = None
    node.append(1)
    return 0
# ends: None has no `append`
# ---
def select(n, k):
    f = lambda x: x
    f(1, 2)
    return 0
# ends: takes 1 argument, but is given 2
# ---
def select(n, k):
    max([])
    return 0
# ends: min and max need at least one item
# ---
def select(n, k):
    raise ValueError(f"{k} is bad")
    return 0
# ends: bounds fault: the program raises ValueError: ... is bad
# ---
def select(n, k):
    def f():
        return late
    f()
    late = 1
    return 0
# ends: `late` has no value here
# ---
def select(n, k):
    [0] * 10**12
    return 0
# ends: space fault
# ---
def select(n, k):
    a = [2**14]
    print(a[0] * a[0])
    return 0
# ends: overflow fault
# ---
def select(n, k):
    return None
# ends: None cannot be the position that select returns
# ---
def select(n, k):
    def down(g):
        yield from down(g)
    list(down(0))
    return 0
# ends: depth fault
# ---
def select(n, k):
    if k > n:
        return "k is " + str(k)
    text = f"{n}"
# ends: bounds fault: a string can be put together only within print or raise
# ends: p.py:4
# ---
def select(n, k):
    message = f"{k} is too much"
    raise ValueError(message)
# ends: the program raises ValueError: ... is too much
# ---
def select(a, k):
    return sorted(a)[k - 1]
# ends: The first parameter of select is n
# ---
def select(n, k):
    return -max(-x for x in tape)
# ends: -10 cannot be the position
# ends: an integer is taken for a position
# ---
calls = 0


def select(n, k):
    calls += 1
# ends: `global calls`
