"""Holds wordram against CPython, on the course's programs and on seeded random ones.

    differential.py WORDRAM COURSE
"""

import contextlib
import io
import random
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
WORDRAM, COURSE = sys.argv[1], Path(sys.argv[2])
sys.path.insert(0, str(COURSE))
import wordram as machine  # noqa: E402

NAMES = ["a", "b", "c", "d"]


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.may_call = False

    def pick(self, *choices):
        return self.random.choice(choices)

    def value(self, depth=3):
        if depth == 0:
            return self.pick(*NAMES, *NAMES, "LIMIT", "True", "0", "1", "-7", "0x1_F", "3", "2")
        x, y, z = (self.value(self.random.randrange(depth)) for _ in range(3))
        order = lambda: self.pick("<", "<=", ">", ">=", "==", "!=")
        return self.pick(
            f"{x} {self.pick('+', '-', '*', '&', '|', '^')} {y}",
            f"({x} {self.pick('+', '-', '*')} {y})",
            f"({x}) {self.pick('//', '%')} ({y} or -3)",
            f"(({x}) {self.pick('<<', '>>', '**')} (({y}) & 3))",
            f"{self.pick('-', '~', '+')}({x})",
            f"({x} {order()} {y})",
            f"({x} {order()} {y} {order()} {z})",
            f"({x} {self.pick('and', 'or')} {y} {self.pick('and', 'or', 'and not')} {z})",
            f"({x} if {y} else {z})",
            f"{self.pick('min', 'max')}({x}, {y}, {z})",
            f"{self.pick('abs', 'bool', 'int')}({x})",
            f"cells[({x}) % len(cells)]",
            f"less(({x}) % 9, ({y}) % 9)",
            f"one({x}, {y}, cells)" if self.may_call else f"popcount(abs({x}))",
        )

    def block(self, depth, in_loop, results):
        lines = [line for _ in range(self.random.randint(1, 4)) for line in self.statement(depth, in_loop, results)]
        return ["    " + line for line in lines]

    def statement(self, depth, in_loop, results):
        v, name, other = self.value, self.pick(*NAMES), self.pick(*NAMES)
        kind = self.random.randrange(14 if depth else 9)
        if kind < 9:
            return [[
                f"{name} = ({v()}) % 1000",
                f"{name} = {other} = {v(1)}",
                f"{name} {self.pick('+=', '-=', '^=', '&=')} {v(2)}",
                f"{name}, cells[{name} % 4], {other} = {v(1)}, {v(1)}, {v(1)}",
                f"cells[({v(1)}) % 4] {self.pick('+=', '|=')} {v(2)}",
                f"print(int({v()}), 'is', {v(1)} < {v(1)})",
                f"{name}, {other} = two({v(1)}, {v(1)}, cells)" if self.may_call else "pass",
                f"if {v(1)}: {self.pick('break', 'continue') if in_loop else 'return ' + results}",
                self.pick("late = a", "late = b", "late = c; del late", "print(int(late))", *["pass"] * 4),
            ][kind]]
        inner = lambda looping=in_loop: self.block(depth - 1, looping, results)
        if kind < 11:
            return [f"if {v()}:", *inner(), f"elif {v()}:", *inner(), *self.pick([], ["else:", *inner()])]
        if kind == 11:
            return [f"for {name} in range(({v(1)}) % 7, ({v(1)}) % 9, {self.pick(1, 2, -1, -3)}):", *inner(True)]
        if kind == 12:
            return [f"fuel{depth} = 4", f"while fuel{depth} and {v(1)}:", f"    fuel{depth} -= 1", *inner(True)]
        return ['with phase("p"):', *inner()]

    def function(self, head, start, results):
        body = [line for _ in range(3) for line in self.block(2, False, results)]
        return [head, f"    {start}", "    if a == 77: late = 0", *body, "    print(int(a), int(b), int(c), int(d), cells[0])", f"    return {results}"]

    def program(self):
        lines = ["LIMIT = -(3 << 2) // 5"]
        lines += self.function("def one(a, b, cells):", "c = d = 1", "a - b")
        lines += self.function("def two(a, b, cells):", "c, d = b, a", "c, a")
        self.may_call = True
        lines += self.function("def select(a, b):", "c, d, cells = 5, -9, array(4)", "0")
        return "\n".join(lines) + "\n"


def in_cpython(source, k):
    printed = io.StringIO()
    names = dict(vars(machine))
    with contextlib.redirect_stdout(printed):
        try:
            exec(source, names)
            answer = names["select"](len(machine.keys), k)
        except UnboundLocalError:
            answer = None
    return printed.getvalue(), answer


def in_wordram(path, k, *flags):
    keys = "".join(f"{key}\n" for key in machine.keys)
    command = [WORDRAM, "run", str(path), "-k", str(k), "--quiet", *flags]
    return subprocess.run(command, input=keys, capture_output=True, text=True)


machine.keys[:] = random.Random(1).choices(range(-40, 40), k=70)
examples = [path for path in sorted(COURSE.glob("*/*.py")) if "def select(" in path.read_text()]
assert len(examples) > 10
for path in examples:
    for k in (1, 33, 70):
        _, answer = in_cpython(path.read_text(), k)
        assert in_wordram(path, k).stdout == f"{machine.keys[machine.position(answer)]}\n", path

machine.keys[:] = range(9)
with tempfile.NamedTemporaryFile("w", suffix=".py") as file:
    source = "def select(n, k):\n    for i in range(1, 99): print(random(i))\n    return 0\n"
    print(source, file=file, flush=True)
    machine._state = 7
    assert in_wordram(file.name, 1, "--seed", "7").stderr == in_cpython(source, 1)[0]

agreed = 0
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "random.py")
    for seed in range(600):
        source = Writer(seed).program()
        path.write_text(source)
        printed, answer = in_cpython(source, 1)
        done = in_wordram(path, 1, "--word-bits", str((16, 63, 64, 200)[seed % 4]))
        shown, _, fault = done.stderr.partition(" fault: ")
        if shown.endswith("overflow") or "dropped]" in shown:
            same = printed.startswith(shown.removesuffix("overflow").partition("\n[")[0])
        elif answer is None:
            same = shown == printed + "bounds" and "has no value" in fault
        else:
            same = done.returncode == 0 and shown == printed
            agreed += 1
        assert same, f"seed {seed}\n{source}\nCPython:\n{printed}\nwordram:\n{done.stderr}"
assert agreed > 300, agreed
print(f"{agreed} of 600 random programs ran to their end, and the rest faulted where they should")
