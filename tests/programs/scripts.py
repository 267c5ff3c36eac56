"""Runs the scripts that hold their own expected output, in wordram and in CPython.

    scripts.py WORDRAM COURSE [SCRIPT...]

A script is a program. These comments, each at the start of a line, say how to run it and what follows:

    # keys: 30 10 20      the tape, if not the one below
    # flags: --seed 3     for `wordram run`
    # prints: TEXT        a line that it prints; CPython must print the same
    # answer: KEY...      what stdout has; without it the answer may be wrong
    # ends: TEXT          it faults or is refused, and stderr has these texts in this order

A file may hold several scripts, with a line `# ---` between them.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

WORDRAM, COURSE, *GIVEN = sys.argv[1:]
KEYS = "30 -10 20 30 5 0 20 30 7"
IN_CPYTHON = """
import sys, wordram
wordram.keys[:] = map(int, sys.argv[2].split())
program = wordram._load(sys.argv[1])
n = len(wordram.keys)
if "select" in program:
    program["select"](n, n - n // 2)
"""


def comments(source, word):
    opening = f"# {word}:"
    return [line[len(opening) + 1 :] for line in source.splitlines() if line.startswith(opening)]


def run(command, **more):
    return subprocess.run(command, capture_output=True, text=True, check=False, **more)


def complaint(source, path):
    path.write_text(source)
    keys = (comments(source, "keys") or [KEYS])[0]
    flags = " ".join(comments(source, "flags")).split()
    prints, answer, ends = (comments(source, word) for word in ("prints", "answer", "ends"))
    if not (prints or answer or ends):
        return "it expects nothing"
    done = run([WORDRAM, "run", path.name, "--quiet", *flags], input="\n".join(keys.split()), cwd=path.parent)
    done.stderr = re.sub(r"(?m)^warning: .*\n", "", done.stderr)
    printed = "".join(f"{line}\n" for line in prints)
    if not done.stderr.startswith(printed):
        return f"wordram printed\n{done.stderr}"
    rest = done.stderr[len(printed) :]
    for text in ends:
        if text not in rest:
            return f"`{text}` is missing from\n{done.stderr}"
        rest = rest[rest.index(text) + len(text) :]
    if ends:
        return "it ran to its end" if done.returncode == 0 else None
    if answer and (done.returncode, done.stdout.split()) != (0, answer[0].split()):
        return f"wordram answered {done.stdout}{done.stderr}"
    if rest and not rest.startswith("wrong"):
        return f"wordram went on with\n{rest}"
    python = run([sys.executable, "-B", "-c", IN_CPYTHON, path, keys], cwd=COURSE) if prints else None
    if python and (python.returncode, python.stdout) != (0, printed):
        return f"CPython printed\n{python.stdout}{python.stderr}"
    return None


count = failures = 0
with tempfile.TemporaryDirectory() as folder:
    for script in map(Path, GIVEN) if GIVEN else sorted(Path(__file__).with_name("scripts").glob("*.py")):
        for number, source in enumerate(script.read_text().split("# ---\n"), 1):
            count += 1
            if why := complaint(source, Path(folder, "p.py")):
                failures += 1
                print(f"{script.name}, script {number}: {why}")
print(f"{count - failures} of {count} scripts did as they say")
sys.exit(failures > 0 or count == 0)
