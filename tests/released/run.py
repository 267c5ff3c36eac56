"""run.py WORDRAM [FIXTURES]: holds a build to what a release printed for the same commands."""

import concurrent.futures
import json
import os
import pathlib
import shlex
import shutil
import subprocess
import sys
import tempfile
from typing import Any

# Values that every later release repeats. Of the other keys, only their presence is promised.
VERDICTS = {"status", "n", "k", "index", "value", "verified", "score", "max_score", "kind", "problem", "skipped", "array_index"}
# These commands report on a user's own program or on a stored run, so the counts are fixed too.
COUNTED_COMMANDS = {"run", "replay", "prove"}
COUNTS = {"steps", "comparisons", "reads", "passes", "peak_bits", "verdict", "leaves"}
# These describe the catalogue's algorithms, which may be improved.
FREE_TO_CHANGE = {"phases", "largest", "reexecution", "counterexample", "notes", "worst_inputs"}
FREE_TO_REORDER = {"algorithms", "claims"}


def broken_promises(was: Any, now: Any, fixed: set[str], path: list[str]) -> list[str]:
    where = ".".join(path) or "the document"
    key = next((part for part in reversed(path) if not part.isdigit()), "")
    if isinstance(was, (dict, list)) and type(was) is not type(now):
        return [f"{where} is no longer a {type(was).__name__}"]
    if isinstance(was, dict):
        broken = [f"{where} has lost the key {name}" for name in was if name not in now]
        for name in was.keys() & now.keys() - FREE_TO_CHANGE:
            broken += broken_promises(was[name], now[name], fixed, path + [name])
        return broken
    if isinstance(was, list):
        broken = [f"{where} had {len(was)} items, and has {len(now)}"] if len(now) < len(was) else []
        if key not in FREE_TO_REORDER:
            for place, (old, new) in enumerate(zip(was, now)):
                broken += broken_promises(old, new, fixed, path + [str(place)])
        return broken
    return [f"{where} was {was!r}, and is {now!r}"] if key in fixed and was != now else []


def try_row(row: str, programs: pathlib.Path, folder: pathlib.Path) -> list[str]:
    output, exit_code, command = row.split("\t")
    words = shlex.split(command)
    done = subprocess.run(
        [programs / words[0], *words[1:]], cwd=folder, capture_output=True, check=False
    )
    if done.returncode != int(exit_code):
        return [f"{command}: exit code {done.returncode}, not {exit_code}"]
    if not output.endswith(".json"):
        return []
    fixed = VERDICTS | (COUNTS if words[1] in COUNTED_COMMANDS else set())
    if words[1] == "worst" or any("adversary" in word for word in words):  # Its keys depend on the algorithm's moves.
        fixed -= {"index", "value"}
    was = json.loads((folder / output).read_bytes())
    broken = broken_promises(was, json.loads(done.stdout), fixed, [])
    return [f"{command}: {promise}" for promise in broken]


def main() -> int:
    programs = pathlib.Path(sys.argv[1]).resolve().parent
    fixtures = pathlib.Path(sys.argv[2] if len(sys.argv) > 2 else os.path.dirname(__file__))
    rows = (fixtures / "commands.tsv").read_text(encoding="utf-8").splitlines()[1:]
    if not (programs / "wordram-audit").exists():
        rows = [row for row in rows if "\twordram-audit " not in row]
    with tempfile.TemporaryDirectory() as scratch, concurrent.futures.ThreadPoolExecutor(2) as pool:
        folder = pathlib.Path(shutil.copytree(fixtures, f"{scratch}/fixtures"))
        broken = sum(pool.map(lambda row: try_row(row, programs, folder), rows), [])
    print(*broken, f"{len(rows)} commands, {len(broken)} broken promises", sep="\n")
    return 1 if broken or not rows else 0


if __name__ == "__main__":
    sys.exit(main())
