#!/usr/bin/env bash
# can_fail.sh BUILD: the checks in this folder each refuse a copy of the project that breaks their rule.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# refuses FILE ADDED-TEXT COMPLAINT COMMAND...
refuses() {
  tar -C "$root" -c machine problems algorithms programs traces lab cli web/requests audit docs README.md LICENSE tests/{docs,golden,released} | tar -x
  printf '%b\n' "$2" >>"$1"
  if "${@:4}" >log 2>&1 || ! grep -q "$3" log; then
    echo "after \"$2\" was added to $1, \"${*:4}\" did not fail with \"$3\""
    cat log
    exit 1
  fi
}

refuses machine/run.cpp '#include <wordram/lab/select.hpp>' 'wrong way' bash tests/docs/layers.sh
refuses problems/sort.cpp '#include <wordram/algorithms/catalogue.hpp>' 'wrong way' bash tests/docs/layers.sh
refuses traces/replay.cpp '#include <wordram/programs/program.hpp>' 'wrong way' bash tests/docs/layers.sh
refuses lab/run/plan.cpp '#include <CLI/CLI.hpp>' 'wrong way' bash tests/docs/layers.sh
refuses lab/run/plan.cpp '#include <nlohmann/json.hpp>' 'wrong way' bash tests/docs/layers.sh
refuses web/requests/entry.cpp '#include <wordram/cli/command.hpp>' 'wrong way' bash tests/docs/layers.sh
refuses lab/stray.cpp '' 'belongs in a subfolder' bash tests/docs/layers.sh
rm lab/stray.cpp
refuses machine/meter.hpp '#include <wordram/machine/word.hpp>' loop bash tests/docs/layers.sh
refuses tests/golden/surface.txt 'flags list --gone' 'promised, and gone' \
  python3 tests/docs/surface.py "$1/wordram"
refuses tests/released/commands.tsv 'expected/run.json\t0\twordram run programs/ranks.py inputs/table.csv --column count -k 3 --json' \
  'cost.steps was' python3 tests/released/run.py "$1/wordram"
# shellcheck disable=SC2016
refuses docs/traces.md '```sh\nwordram replay absent\n```' 'exit code 2 from' \
  python3 tests/docs/run_commands.py "$1" docs/traces.md
# shellcheck disable=SC2016
refuses docs/traces.md '```sh\necho one\n```\n\n```\ntwo\n```' 'other output from' \
  python3 tests/docs/run_commands.py "$1" docs/traces.md
refuses docs/traces.md '[here](absent.md)' 'link to absent.md' python3 tests/docs/links.py .
refuses docs/traces.md '[here](model.md#absent)' 'link to model.md#absent' python3 tests/docs/links.py .
