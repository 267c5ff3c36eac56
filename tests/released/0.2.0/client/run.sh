#!/bin/sh
# run.sh PREFIX BUILD-FOLDER: builds this project against the wordram in PREFIX, and compares its
# answers and counts with expected.txt.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
cmake -S "$here" -B "$2" -DCMAKE_PREFIX_PATH="$1" >&2
cmake --build "$2" >&2
cd "$2"
counts() {
    ./mine solve "$@" --generate skewed -n 200 --seed 3 --json |
        python3 -c 'import json, sys; run = json.load(sys.stdin); print(run["status"], *(run["cost"][name] for name in ("steps", "comparisons", "reads", "peak_bits")))'
}
{
    counts select-many --algorithm by-cells --arg ranks=1,N/2 --param block=5 --lemma 'count: comparisons <= n'
    counts count-rises --arg gap=3
} >actual.txt
diff -u "$here/expected.txt" actual.txt
