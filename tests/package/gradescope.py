"""Runs a bundle as Gradescope does, in a root folder that has nothing but /bin/sh and its libraries.

    gradescope.py WORDRAM
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

WORDRAM = Path(sys.argv[1]).resolve()
PROBLEM = """
TASK = "largest"
def judge(keys, answer):
    assert answer == max(keys), f"it is {max(keys)}"
    if answer == 99:
        return 1 // 0
"""
ASSIGNMENT = """
problem = "../problems/it's.py"
[[case]]
name = "file"
file = "keys.csv"
column = "b"
[[case]]
name = "secret"
generate = "random"
n = 50
hidden = true
[[case]]
name = "growth"
steps = "O(N)"
max_n = 2048
"""
RIGHT = "def largest(n): return max(tape)\n"


def way_into(root):
    for command in (["chroot", root], ["unshare", "--map-root-user", f"--root={root}"]):
        if shutil.which(command[0]) and subprocess.run([*command, "/bin/sh", "-c", ":"], capture_output=True).returncode == 0:
            return command
    print("this user may not change the root folder")
    sys.exit(77)


with tempfile.TemporaryDirectory() as scratch:
    work, root = Path(scratch, "work"), Path(scratch, "root")
    files = {"week/a.toml": ASSIGNMENT, "week/keys.csv": "a,b\n1,5\n2,7\n", "problems/it's.py": PROBLEM}
    for name, text in files.items():
        (work / name).parent.mkdir(parents=True, exist_ok=True)
        (work / name).write_text(text)
    subprocess.run([WORDRAM, "grade", "a.toml", "--gradescope-bundle", "b.zip"], cwd=work / "week", check=True)

    for path in ["/bin/sh", *re.findall(r"/\S+", subprocess.check_output(["ldd", "/bin/sh"], text=True))]:
        (root / path[1:]).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, root / path[1:])
    home = root / "autograder"
    with zipfile.ZipFile(work / "week/b.zip") as bundle:
        assert bundle.testzip() is None
        for entry in bundle.infolist():
            Path(bundle.extract(entry, home / "source")).chmod(entry.external_attr >> 16)
    shutil.copy(home / "source/run_autograder", home)
    enter = way_into(root)
    subprocess.run([*enter, "/autograder/source/setup.sh"], check=True)

    def results_of(submission):
        for name in ("submission", "results"):
            shutil.rmtree(home / name, ignore_errors=True)
            (home / name).mkdir()
        for name, content in submission.items():
            path = home / "submission" / name
            path.parent.mkdir(exist_ok=True)
            path.symlink_to(content) if isinstance(content, Path) else path.write_text(content)
        done = subprocess.run([*enter, "/autograder/run_autograder"], capture_output=True, text=True)
        path = home / "results/results.json"
        if not path.exists():
            assert done.returncode != 0
            return done.stderr
        results = json.loads(path.read_text())
        assert [test["visibility"] for test in results["tests"]] == ["visible", "after_published", "visible"]
        assert results["score"] == sum(test["score"] for test in results["tests"])
        return results

    for submission, score, words in [
        ({"largest.py": RIGHT}, 3, "1 hidden case"),
        ({"my work/hw 1.txt": RIGHT, "__MACOSX/hw.py": "\0", ".DS_Store": ""}, 3, ""),
        ({"a.py": RIGHT, "notes.py": "x = 1", "README.md": ""}, 3, ""),
        ({}, 0, "the submission has no file"),
        ({"a.py": RIGHT, "b.py": RIGHT}, 0, "several files have `def largest(n)`: a.py, b.py"),
        ({"a.pdf": "%PDF\0"}, 0, "not UTF-8 text"),
        ({"a.py": Path("../source/assignment/problems/it's.py")}, 0, "has no file"),
    ]:
        results = results_of(submission)
        assert isinstance(results, dict), results
        assert results["score"] == score and words in results["output"], (submission, results)

    # With a second for the 200, a runaway is cut off in the second case.
    script = home / "run_autograder"
    script.write_text(script.read_text().replace("ulimit -t 200", "ulimit -t 1"))
    results = results_of({"a.py": "def largest(n):\n    while n > 2: pass\n    return max(tape)\n"})
    assert results["score"] == 1 and "ran out" in results["tests"][2]["output"], results

    (home / "source/assignment/week/keys.csv").write_text("a,b\n1,5\n2,99\n3,4\n")
    assert "judge fails: a number is divided by zero" in results_of({"a.py": RIGHT})
