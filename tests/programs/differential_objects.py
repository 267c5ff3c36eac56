"""Holds wordram against CPython on seeded random programs with lists, tables, closures and keys.

    differential_objects.py WORDRAM COURSE [COUNT]

wordram must print what CPython prints. Where CPython raises an error that the program does not
catch, wordram must fault after the same output. It may also stop early at an overflow.
"""

import contextlib
import io
import random
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
WORDRAM, COURSE = sys.argv[1:3]
COUNT = int(sys.argv[3]) if len(sys.argv) > 3 else 300
sys.path.insert(0, COURSE)
import wordram as machine  # noqa: E402

OPENING = """
import bisect, heapq, math, random
from collections import Counter, deque

total = 0

class Node:
    def __init__(self, value, rest=None):
        self.value = value
        self.rest = rest

    def __iter__(self):
        yield self.value
        if self.rest:
            yield from self.rest

    def plus(self, more=1):
        self.value += more
        return self.value

def count(x, *rest, by=1):
    global total
    total += by + len(rest)
    return x

def select(n, k):
    i, j = 2, -3
    a, b = list(tape), [3, 1]
    d, s, q = {1: 2}, {4}, deque()
    node = Node(1, Node(2))
    rows = [[1], [2, 3]]
    kept = 0

    def keep(x):
        nonlocal kept
        kept, x = x, kept
        return x
"""


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.locals = []

    def pick(self, *choices):
        choice = self.random.choice(choices)
        return choice() if callable(choice) else choice

    def within(self, make):
        """An expression with one more variable."""
        self.locals.append(f"x{len(self.locals)}")
        return make(self.locals[-1]), self.locals.pop()

    def number(self, depth=2):
        if depth <= 0:
            return self.pick("i", "j", "k", "0", "1", "2", "-1", "kept", "total", "node.value", "tape[i % n]", *self.locals * 3)
        x, items = (lambda: self.number(depth - 1)), (lambda: self.items(depth - 1))
        return self.pick(
            x,
            lambda: f"({x()} {self.pick('+', '-', '*', '//', '%')} {x()})",
            lambda: f"{items()}[{x()}]",
            lambda: f"{self.pick('len', 'sum', 'min', 'max')}({items()})",
            lambda: f"max({items()}, key=lambda v: v % 3, default={x()})",
            lambda: f"{items()}.{self.pick('count', 'index')}({x()})",
            lambda: f"{self.pick('a', 'b', 'q', 'rows[-1]')}.pop()",
            lambda: f"d.{self.pick('get', 'pop', 'setdefault')}({x()}, {x()})",
            lambda: f"d[{x()}]",
            lambda: f"({x()} if {self.truth(depth - 1)} else {x()})",
            lambda: f"({x()} or {x()})",
            lambda: f"{self.pick('keep', 'count', 'node.plus', 'abs')}({x()})",
            lambda: f"count({x()}, *{items()}, by={x()})",
            lambda: f"(lambda u, v={x()}: u - v + j)({x()})",
            lambda: f"math.{self.pick('ceil', 'floor')}({x()} / {x()})",
            lambda: f"min({x()}, math.inf, {x()})",
            lambda: f"bisect.{self.pick('bisect', 'bisect_left')}(sorted({items()}), {x()})",
            lambda: f"next(iter({items()}), {x()})",
            lambda: f"random.randint(0, {x()})",
            lambda: f"Counter({items()})[{x()}]",
        )

    def truth(self, depth=2):
        x, items = (lambda: self.number(depth - 1)), (lambda: self.items(depth - 1))
        order = lambda: self.pick("<", "<=", ">", ">=", "==", "!=")
        return self.pick(
            lambda: f"{x()} {order()} {x()}",
            lambda: f"{x()} {order()} {x()} {order()} {x()}",
            lambda: f"{items()} {order()} {items()}",
            lambda: f"({x()}, {x()}) {order()} ({x()}, {x()})",
            lambda: f"{x()} {self.pick('in', 'not in')} {self.pick(items, 'd', 's', 'q', 'node', 'tape', 'range(j, k, 2)')}",
            lambda: f"not {self.pick(items, 'd', 'q', 's')}",
            lambda: f"d.get({x()}) is None",
        )

    def comprehension(self, depth):
        source = self.pick(lambda: self.items(depth - 1), "tape", "node", "range(i % 5)", "list(d)")
        (item, test), name = self.within(lambda _: (self.number(depth - 1), self.pick("", lambda: f" if {self.truth(depth - 1)}")))
        return f"{item} for {name} in {source}{test}"

    def items(self, depth=2):
        if depth <= 0:
            return self.pick("a", "b", "a", "b", "rows[0]", "[]", "[j, i, 2]")
        x, items = (lambda: self.number(depth - 1)), (lambda: self.items(depth - 1))
        bound = lambda: self.pick("", x)
        return self.pick(
            items,
            lambda: f"[{x()}, {x()}]",
            lambda: f"({items()} + {items()})[:20]",
            lambda: f"([{x()}] * ({x()} % 4))",
            lambda: f"{items()}[{bound()}:{bound()}{self.pick('', '', ':-1', ':2', lambda: ':' + x())}]",
            lambda: f"[{self.comprehension(depth)}]",
            lambda: f"list({self.comprehension(depth)})",
            lambda: f"sorted({items()}, key={self.pick('None', 'abs', 'lambda v: v % 2')}, reverse={self.truth(0)})",
            lambda: f"list({self.pick('reversed(a)', 'd', 'd.values()', 'q', 'node')})",
            lambda: f"sorted(s {self.pick('|', '&', '-', '^')} set({items()}))",
            lambda: f"[u * v for u, v in {self.pick(lambda: f'zip({items()}, {items()})', lambda: f'enumerate({items()})', 'd.items()')}]",
            lambda: f"heapq.{self.pick('nsmallest', 'nlargest')}({x()}, {items()})",
            lambda: f"({items()} or {items()})",
        )

    def simple(self):
        x, items, name = self.number, self.items, self.pick("a", "b", "rows[0]")
        return self.pick(
            lambda: f"{self.pick('i', 'j', 'kept', 'node.value')} {self.pick('=', '+=')} {x()} % 50",
            lambda: f"{name} = {items()}",
            lambda: f"a, b = {items(1)}, {items(1)}",
            lambda: f"{name}[{x(1)}] {self.pick('=', '-=')} {x()}",
            lambda: f"a[{x(0)}], b[{x(0)}] = b[{x(0)}], a[{x(0)}]",
            lambda: f"{name}[{x(1)}:{x(1)}] = {items()}",
            lambda: f"del {name}[{self.pick(x, lambda: f'{x(0)}:{x(0)}', '::2')}]",
            lambda: f"{name} += {items(1)}[:3]",
            lambda: f"{name}.{self.pick('append', 'remove', 'pop')}({x()})",
            lambda: f"{name}.insert({x(1)}, {x(1)})",
            lambda: f"{self.pick('heapq.heapify', 'heapq.heappop', 'random.shuffle', 'list.sort', 'list.reverse')}({name})",
            lambda: f"{self.pick('heapq.heappush', 'heapq.heappushpop', 'bisect.insort')}({name}, {x()})",
            lambda: f"i, *b, j = {items()}",
            lambda: f"d[{x()}] {self.pick('=', '=', '+=')} {x()}",
            lambda: f"d.update(zip({items()}, {items()}))",
            lambda: f"del d[{x(1)}]",
            lambda: f"{self.pick('s.add', 's.discard', 'q.append', 'q.appendleft', 'q.rotate')}({x()})",
            lambda: f"node = Node({x()}, node.rest)",
            lambda: f"rows = [{items(1)}, rows[0]]",
            lambda: f"print({x(3)}, {items(3)}, {self.truth(3)})",
        )

    def statement(self, depth, in_loop):
        kind = self.random.randrange(12 if depth else 8)
        if kind < 7:
            return ["try:", f"    {self.simple()}", "except (LookupError, ValueError, ZeroDivisionError):", "    print('caught')"]
        if kind == 7:
            return [f"if {self.truth(0)}: {self.pick('break', 'continue') if in_loop else 'pass'}"]
        if kind < 10:
            return [f"if {self.truth(1)}:", *self.block(depth - 1, in_loop), "else:", *self.block(depth - 1, in_loop)]
        source = self.pick("a[:4]", "tuple(b[:3])", "tape[:3]", "list(d)[:3]", "(v for v in (1, 2))")
        return [f"for {self.pick('i', 'j', 'kept')} in {source}:", *self.block(depth - 1, True), "else:", "    print('through')"]

    def block(self, depth, in_loop):
        return ["    " + line for _ in range(self.random.randint(2, 4)) for line in self.statement(depth, in_loop)]

    def program(self):
        state = "    print(i, j, a, b, d, sorted(s), list(q), list(node), rows, kept, total)"
        lines = [line for _ in range(4) for line in [*self.block(2, False), state]]
        return OPENING + "\n".join(lines) + "\n    return min(tape)\n"


def in_cpython(path):
    printed = io.StringIO()
    machine._state = 1
    with contextlib.redirect_stdout(printed):
        try:
            machine._load(str(path))["select"](len(machine.keys), 1)
        except (LookupError, ValueError, ZeroDivisionError, RuntimeError):
            return printed.getvalue(), False
    return printed.getvalue(), True


machine.keys[:] = [4, -2, 7, 4, 0, 1, 9]
keys = "".join(f"{key}\n" for key in machine.keys)
agreed = 0
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "p.py")
    for seed in range(COUNT):
        source = Writer(seed).program()
        # The program may need the values of its keys only on this input.
        path.write_text(source.replace("    i, j = 2, -3", "    i, j = 2, int(tape[0]) - 7"))
        printed, ended = in_cpython(path)
        flags = [("--word-bits", "40"), ("--word-bits", "90"), ("--trace", Path(folder, "t")), ("--profile",)][seed % 4]
        done = subprocess.run([WORDRAM, "run", path, "-k", "1", "--quiet", *flags], input=keys, capture_output=True, text=True)
        shown, _, fault = done.stderr.partition(" fault: ")
        if shown.endswith("overflow") or "dropped]" in shown:
            same = printed.startswith(shown.removesuffix("overflow").partition("\n[the rest")[0])
        elif ended:
            same = done.returncode == 0 and shown.startswith(printed)
            agreed += 1
        else:
            same = shown in (printed + "bounds", printed + "division")
        if same and "--trace" in flags:
            same = subprocess.run([WORDRAM, "replay", flags[1], "--quiet"], capture_output=True).returncode == 0
        assert same, f"seed {seed}\n{path.read_text()}\nCPython:\n{printed}\nwordram:\n{done.stderr}"
assert agreed > COUNT // 2, agreed
print(f"{agreed} of {COUNT} random programs ran to their end, and the rest faulted where they should")
