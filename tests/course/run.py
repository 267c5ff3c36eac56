"""Grades programs on each assignment of the course.

    run.py WORDRAM [LESSON...]

The solution must get full marks, every guess nothing, and each program that costs too much must lose marks.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

WORDRAM, *ONLY = sys.argv[1:]
HERE = Path(__file__).resolve().parent
COURSE = HERE.parents[1] / "docs" / "course"
SELECTING = ["def select(n, k): return k - 1", "def select(n, k): return tape[n - k]"]
# For each lesson: its guesses, and the programs of the wrong complexity.
LESSONS = {
    "1-model": (SELECTING, ["naive.py", "quickselect.py"]),
    "2-filters": (SELECTING, ["first.py", "../1-model/naive.py"]),
    "3-passes": (["def select(n, k): return [k - 1][0]"], ["one_pivot.py", "../1-model/quickselect.py"]),
    "4-wavelets": (SELECTING, ["listed.py", "section4.py", "../2-filters/solution.py"]),
    "5-claims": (SELECTING, ["middle.py", HERE / "heap.py"]),
    "6-majority": (["def frequent(n, t): return []", "def frequent(n, t): return [0]"], ["count_all.py", HERE / "count_each.py"]),
    "7-sketch": ([f"def estimate(n, parts):\n    for x in tape: pass\n    return {it}" for it in ("n // parts", "2 * n // parts", "n")], ["exact.py", "one_row.py"]),
    "8-lower-bounds": (["def min_max(n): return 0, n - 1"], ["two_scans.py", "hasty.py"]),
}
assert sorted(LESSONS) == sorted(path.parent.name for path in COURSE.glob("*/assignment.toml"))

wrong = 0
with tempfile.TemporaryDirectory() as folder:
    for lesson in ONLY or LESSONS:
        guesses, costly = LESSONS[lesson]
        paths = [Path(folder, f"guess{i}.py") for i in range(len(guesses))]
        for path, source in zip(paths, guesses):
            path.write_text(source)
        command = [Path(WORDRAM).resolve(), "grade", "assignment.toml", "solution.py", *costly, *paths, "--json"]
        marks = json.loads(subprocess.run(command, cwd=COURSE / lesson, capture_output=True, check=False).stdout)
        full = marks["max_score"]
        for place, graded in enumerate(marks["submissions"]):
            score, statuses = graded["score"], [case["status"] for case in graded["cases"]]
            is_due = score == full if place == 0 else score < full if place <= len(costly) else score == 0
            # A program that was never run, or that got no verdict, shows nothing about the assignment.
            is_due = is_due and not {"refused", "unreadable", "inconclusive"} & set(statuses)
            wrong += not is_due
            print(f"{'ok   ' if is_due else 'WRONG'} {lesson} {Path(graded['submission']).name}: {score:g} of {full:g}", *statuses)
sys.exit(wrong > 0)
