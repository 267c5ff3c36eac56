"""Holds each formula in the manual's table of costs against the meter.

    costs.py WORDRAM MANUAL

A formula is exact, or begins with ≤. A bound must also be within a factor of three at the largest size.
"""

import json
import math
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

WORDRAM, MANUAL = sys.argv[1:3]
PROGRAM = """
import bisect, heapq, random

class Pair:
    def __init__(self, left, right):
        self.left = left
        self.right = right

def select(n, k):
    a = list(tape)
    x = a[n - 1]
    h = sorted(a)
    r = h[:]
    r.append(x)
    r.pop()
    d = dict.fromkeys(a, 0)
    e = dict.fromkeys(range(n), 0)
    p = Pair(0, 0)
    m, i = n, n // 2
    with phase("before"):
        pass
    with phase("it"):
        STATEMENT
    return 0
"""


def measured(code, m, w, path):
    is_value = not re.match(r"(for|del) |[^=(]*[^=<>]= |.*append", code)
    statement = f"result = {code}" if is_value else code
    path.write_text(PROGRAM.replace("STATEMENT", statement))
    keys = "\n".join(map(str, random.Random(m).sample(range(10 * m), m)))
    done = subprocess.run([WORDRAM, "run", path, "--json", "--word-bits", str(w)], input=keys, capture_output=True, text=True)
    phases = {phase["name"]: phase.get("cost", phase) for phase in json.loads(done.stdout)["phases"]}
    cost = phases["it"]
    return cost["steps"], cost["comparisons"], cost["peak_bits"] - phases["before"]["peak_bits"]


def value_of(formula, m, w):
    python = re.sub(r"(?<=[\dm)]) ?(?=[mcwL(])", "*", formula.replace("−", "-").replace("lg m", "L"))
    return eval(python, {"m": m, "w": w, "c": w + 4, "L": math.ceil(math.log2(m))})


table = Path(MANUAL).read_text().partition("| operation | steps | comparisons | bits |\n|---|---|---|---|\n")[2]
rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.partition("\n\n")[0].splitlines()]
assert len(rows) > 20
wrong = 0
with tempfile.TemporaryDirectory() as folder:
    for operation, *formulas in rows:
        code = operation.split("`")[1]
        for m, w in [(8, 16), (37, 24), (64, 70), (1025, 32)]:
            for formula, actual in zip(formulas, measured(code, m, w, Path(folder, "p.py"))):
                allowed = value_of(formula.removeprefix("≤ "), m, w)
                is_bound = formula.startswith("≤")
                if actual > allowed or (actual < allowed and not is_bound) or (m > 1000 and 3 * actual < allowed):
                    wrong += 1
                    print(f"{code}: {formula} is {allowed} at m = {m} and w = {w}, but the meter has {actual}")
sys.exit(wrong > 0)
