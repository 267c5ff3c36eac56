"""Measures the figures in docs/results.md and the README, and draws their plots.

    results.py WORDRAM            rewrite them
    results.py WORDRAM --check    fail if one is stale

A figure stands between <!--NAME--> and <!---->, and this file says how each is measured.
"""

import functools
import json
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORDRAM = str(Path(sys.argv[1]).resolve())
N = 2**20
LEAST = "--space '4*lg(N)^3'"
STREAMING = "munro-paterson,frederickson,greenwald-khanna"


@functools.cache
def wordram(words):
    return json.loads(subprocess.run([WORDRAM, *shlex.split(words), "--json"], capture_output=True).stdout)


def cost(algorithm, generator="random", n=N):
    report = wordram(f"select --generate {generator} -n {n} --algorithm {algorithm}")
    assert report["verified"], algorithm
    return report["cost"]


def per_key(algorithm, count="steps", generator="random"):
    share = cost(algorithm, generator)[count] / N
    return f"{share:,.0f}" if share >= 50 else f"{share:.3g}"


def table(heads, rows):
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n\n" + "".join("| " + " | ".join(map(str, line)) + " |\n" for line in lines) + "\n"


def first_table():
    rows = [
        ("Munro and Raman", "Θ(lg N)", "O(N^(1+ε))", "munro-raman --space 48w"),
        ("Raman and Ramnath", "Θ(lg² N)", "O(N lg² N)", "raman-ramnath"),
        ("Frederickson", "Θ(lg³ N)", "O(N lg N / lg lg N)", f"frederickson {LEAST}"),
        ("the same row, repaired", "Θ(lg³ N)", "O(N lg N / lg lg N)", f"greenwald-khanna {LEAST}"),
        ("Frederickson", "Θ(N)", r"O(N lg\* N)", "frederickson --space 3N"),
        ("Blum et al.", "Θ(N lg N)", "Θ(N)", "bfprt"),
        ("Elmasry et al.", "Θ(N)", "Θ(N)", "wavelet-stack"),
    ]
    return table(
        ["row", "bits", "time", "`--algorithm`", "peak bits", "comparisons / N", "steps / N"],
        [[*row[:3], f"`{row[3]}`", f"{cost(row[3])['peak_bits']:,}", per_key(row[3], "comparisons"), per_key(row[3])]
         for row in rows])


def verdicts():
    """Each statement is tried by the claims or lemmas whose texts begin as given."""
    statements = [
        ("Theorem 3.1: a level takes O(n/w) steps and O(n) bits", "wavelet-stack", "push a level"),
        ("Section 3.1: select takes constant time", "wavelet-buckets", "select a bit"),
        ("Theorem 4.1: a round drops a quarter", "wavelet-stack", "prune: left"),
        ("The same, with the groups as printed", "wavelet-stack-literal --lemmas-of wavelet-stack", "prune: left"),
        ("Theorem 4.1: a round takes O(n) steps on each level", "wavelet-stack", "median of medians"),
        ("Theorem 4.1: O(N) bits", "wavelet-stack --space 'O(N)'", "O(N)"),
        ("Section 2.1: the error of a sampling pass", "frederickson", "sampling pass: left"),
        ("Lemma 5.2: a round reads only the buckets that are left", "wavelet-buckets", "prune: steps"),
        ("Table 1, row 2: O(N lg² N) steps", "raman-ramnath --steps 'O(N lg^2 N)'", "O(N"),
        ("Table 1, row 5: O(N) steps", "bfprt --steps 'O(N)'", "O(N)"),
        ("The repair of row 3: the error of a summary", "greenwald-khanna", "summary pass: left"),
    ]
    rows = []
    for statement, words, start in statements:
        claims = [claim for claim in wordram(f"check {words} --quick")["algorithms"][0]["claims"]
                  if (claim["bound"] or "").startswith(start)]
        verdict = max((claim["verdict"] for claim in claims), key=["upheld", "inconclusive", "refuted"].index)
        rows.append([statement, f"`{words}`", f"{max(claim['worst_ratio'] for claim in claims):.3g}", verdict])
    return table(["statement", "`wordram check --quick`", "worst cost ÷ bound", "verdict"], rows)


def fair_pairs():
    pairs = [("median of medians", "bfprt", "wavelet-stack-textbook"), ("sampled", "array-select", "wavelet-stack")]
    return table(
        ["inner selection", "algorithm", "bits / N", "steps / N"],
        [[inner, f"`{name}`", per_key(name, "peak_bits"), per_key(name)] for inner, *names in pairs for name in names])


def passes():
    return table(
        ["algorithm", "random", "`zoom`"],
        [[f"`{name}`", *(cost(f"{name} {LEAST}", kind, 2**24)["passes"] for kind in ("random", "zoom"))]
         for name in STREAMING.split(",")])


def buckets():
    rows = []
    for space in ("N/32", "N/16", "N/8", "N/4", "N/2", "N"):
        report = wordram(f"select --generate random -n {N} --algorithm wavelet-buckets --space {space}")
        reached = any(phase["name"] == "bucket stage" for phase in report["phases"])
        rows.append([space, per_key(f"frederickson --space {space}"), per_key(f"wavelet-buckets --space {space}"),
                     "yes" if reached else "no"])
    return table(["S", "`frederickson`", "`wavelet-buckets`", "reaches the bucket stage"], rows)


def prunings(algorithm):
    phases = wordram(f"select --generate reversed -n {N} -k N --algorithm {algorithm}")["phases"]
    return next(phase["entries"] for phase in phases if phase["name"] == "prune")


def times(algorithm, other, count="steps"):
    return f"{cost(algorithm)[count] / cost(other)[count]:.1f}"


FIGURES = {
    "first table": first_table,
    "verdicts": verdicts,
    "fair pairs": fair_pairs,
    "passes": passes,
    "buckets": buckets,
    "stack bits": lambda: per_key("wavelet-stack", "peak_bits"),
    "array bits": lambda: per_key("array-select", "peak_bits"),
    "textbook price": lambda: times("wavelet-stack-textbook", "bfprt"),
    "sampled price": lambda: times("wavelet-stack", "array-select"),
    "flat bits": lambda: per_key("bit-vector", "peak_bits"),
    "flat steps": lambda: per_key("bit-vector"),
    "printed rounds": lambda: prunings("wavelet-stack-literal"),
    "equal rounds": lambda: prunings("wavelet-stack"),
    "worst bits": lambda: f"{wordram('worst wavelet-stack -n 1e5 -k N --maximize space')['cost']['peak_bits'] / 1e5:.2f}",
}
PLOTS = {
    "trade-off.svg": f"--generate random -n {N} --space '48w,200w,4*lg(N)^3,N/16,N/4,N,4N,21N' --algorithm "
    f"bfprt,array-select,wavelet-stack,{STREAMING},wavelet-buckets,sample-filter,chan-random,munro-raman,"
    "munro-raman-average,raman-ramnath",
    "passes.svg": "--generate pass-adversary -n 2^17 --space '4*lg(N)^3,N/4,N/2,N,2N,4N' --algorithm "
    "frederickson,greenwald-khanna",
}

fresh = {}
for page in (ROOT / "docs/results.md", ROOT / "README.md"):
    fresh[page] = re.sub(r"<!--([a-z ]+)-->.*?<!---->", lambda found: f"<!--{found[1]}-->{FIGURES[found[1]]()}<!---->",
                         page.read_text(), flags=re.S)
with tempfile.TemporaryDirectory() as scratch:
    for name, words in PLOTS.items():
        wordram(f"compare {words} --steps 1e11 --report {scratch}/{name}")
        fresh[ROOT / "docs" / name] = Path(scratch, name).read_text()

stale = [path for path, text in fresh.items() if not path.exists() or path.read_text() != text]
if "--check" in sys.argv:
    sys.exit("".join(f"{path.relative_to(ROOT)} is stale; run ./dev results\n" for path in stale) or None)
for path in stale:
    draft = path.with_suffix(".part")
    draft.write_text(fresh[path])
    draft.replace(path)
