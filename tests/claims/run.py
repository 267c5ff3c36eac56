"""Holds `check --quick` to claims whose truth is known, and prints the table in docs/checking.md.

    run.py WORDRAM [PATTERN]

Each folder here has a cases.tsv of model-labelled claims, with the argument for each label. The
exit code is 1 if a verdict is wrong, or if a whole folder is run and under 80% of it is decided.
"""

import csv
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

WORDRAM = str(Path(sys.argv[1]).resolve())
PATTERN = sys.argv[2] if len(sys.argv) > 2 else ""


def whole_program(path):
    source = path.read_text()
    common = path.with_name("common.py")
    functions = re.findall(r"^def (\w+)(.*?)(?=^def |\Z)", common.read_text() if common.exists() else "", re.M | re.S)
    for name, rest in functions * 2:
        if f"{name}(" in source and f"def {name}(" not in source:
            source += f"\n\ndef {name}{rest}"
    return source


def status_of(row, folder):
    with tempfile.TemporaryDirectory() as scratch:
        if row["subject"].endswith(".py"):
            Path(scratch, row["subject"]).write_text(whole_program(folder / row["subject"]))
        command = [WORDRAM, "check", row["subject"], *shlex.split(row["flags"]), "--quick", "--jobs", "1", "--json"]
        report = json.loads(subprocess.run(command, cwd=scratch, capture_output=True).stdout)
        for claim in report["algorithms"][0]["claims"]:
            if claim["verdict"] != "refuted":
                continue
            again = subprocess.run(claim["counterexample"]["command"], shell=True, cwd=scratch, capture_output=True)
            if again.returncode in (0, 2):
                return "refuted by a command that does not fail"
    return report["status"]


is_well = True
print("| claims | true, upheld | false, refuted | inconclusive | wrong |")
for table in sorted(Path(__file__).parent.glob("*/cases.tsv"), reverse=True):
    with table.open() as lines:
        rows = [row for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)
                if re.search(PATTERN, f"{row['subject']} {row['flags']}")]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        statuses = list(pool.map(lambda row: status_of(row, table.parent), rows))
    tally = Counter()
    for row, status in zip(rows, statuses):
        is_right = status == ("ok" if row["truth"] == "true" else "refuted")
        tally[status if is_right or status == "inconclusive" else "wrong"] += 1
        if not is_right:
            print(f"{status}: {row['subject']} {row['flags']}, which is {row['truth']}", file=sys.stderr)
    print(f"| {table.parent.name}: {len(rows)} | {tally['ok']} | {tally['refuted']} | {tally['inconclusive']} | {tally['wrong']} |")
    is_well = is_well and tally["wrong"] == 0 and (PATTERN != "" or 5 * tally["inconclusive"] <= len(rows))
sys.exit(0 if is_well else 1)
