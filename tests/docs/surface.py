"""Holds the command's flags, JSON keys and names against tests/golden/surface.txt and the manual.

    surface.py WORDRAM            check
    surface.py WORDRAM --print    print the surface; a line may be added to the file, never removed
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORDRAM = str(Path(sys.argv[1]).resolve())
FEW = "--generate random -n 50"
# Between them, these give every key a value.
RUNS = {
    "select": [f"{FEW} --trace ok", f"{FEW} --algorithm bfprt --space 300 --trace fault", "absent"],
    "sort": [FEW],
    "solve": [f"duplicate {FEW}", f"select-many {FEW} --arg ranks=1,2", "min-max --generate min-max-adversary -n 9"],
    "run": [f"p.py {FEW} --trace program --profile", "p.py --listing"],
    "list": ["", "--problems"],
    "compare": [f"{FEW} --algorithm bfprt"],
    "check": ["bfprt --space 1 --min-n 1 --max-n 2", "right.py --max-n 1"],
    "prove": ["boyer-moore -n 3", "bfprt -n 2 --steps 1"],
    "worst": ["bfprt -n 3 --maximize steps"],
    "replay": ["ok", "fault", "program --at 3", "absent"],
    "grade": ["a.toml p.py", "a.toml right.py"],
}


def keys_of(value, path):
    if isinstance(value, list):
        return set().union(*(keys_of(item, path + "[]") for item in value))
    if not isinstance(value, dict) or path.endswith((".variables", ".moved")):
        return set()
    return set().union(*({f"{path}.{key}"} | keys_of(it, f"{path}.{key}") for key, it in value.items()))


def surface(folder):
    def wordram(words):
        return subprocess.run([WORDRAM, *words.split()], cwd=folder, capture_output=True, text=True).stdout

    Path(folder, "p.py").write_text("def select(n, k):\n    a = array(1)\n    a[0] = n + k\n    return n // 0")
    Path(folder, "right.py").write_text("def select(n, k): return 0")
    Path(folder, "a.toml").write_text("[[case]]\nkeys = [1]")
    assert re.findall(r"^  ([a-z]+)   ", wordram("--help"), re.M) == list(RUNS)
    for command, runs in RUNS.items():
        text = wordram(f"{command} --help")
        assert f"Examples:\n  wordram {command}" in text, command
        flags = re.findall(r"^  (?:-\w,)?(-[a-z-]+)", text, re.M)
        yield f"flags {command}", sorted(flags)
        documents = [json.loads(wordram(f"{command} {run} --json")) for run in runs]
        yield f"keys {command}", sorted(keys_of(documents, ""), key=lambda key: key.split("."))
    yield "problems", [it["name"] for it in json.loads(wordram("list --problems --json"))["problems"]]
    yield "algorithms", [it["name"] for it in json.loads(wordram("list --json"))["algorithms"]]


with tempfile.TemporaryDirectory() as scratch:
    lines = [f"{group} {name.removeprefix('[].')}" for group, names in surface(scratch) for name in names]
if "--print" in sys.argv:
    print("\n".join(lines))
    sys.exit()

promised = (ROOT / "tests/golden/surface.txt").read_text().splitlines()
manual = "".join(page.read_text() for page in (ROOT / "docs").rglob("*.md"))
reference = (ROOT / "docs/json.md").read_text()
complaints = [f"promised, and gone: {line}" for line in promised if line not in lines]
for line in lines:
    name = re.split(r"[ .]", line)[-1]
    if line not in promised:
        complaints.append(f"new, and not in surface.txt: {line}")
    if not (f"`{name}`" in reference if line.startswith("keys") else re.search(name + r"\b", manual)):
        complaints.append(f"not in the manual: {line}")
sys.exit("\n".join(complaints) or None)
