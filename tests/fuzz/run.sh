#!/usr/bin/env bash
# run.sh BUILD SECONDS: runs each fuzzer that long, or for 0 on its seeds alone. What crashes one is kept in BUILD.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
limit=-max_total_time=$2
(($2 > 0)) || limit=-runs=0
for fuzzer in "$1"/tests/fuzz/fuzz-*; do
  name=${fuzzer##*-}
  mkdir -p "$1/corpus-$name"
  case $name in
    trace) cp "$root"/traces/samples/*.trace "$1/corpus-$name" ;;
    program)
      cp --backup=numbered "$root"/docs/course/*/*.py "$1/corpus-$name"
      cat "$root"/tests/programs/scripts/*.py | grep -v '^# prints' |
        csplit --quiet --prefix="$1/corpus-$name/script" --digits=3 - '/^# ---$/' '{*}'
      cp "$root"/tests/programs/scripts/*.py "$1/corpus-$name"
      ;;
    input) cp "$root"/tests/fuzz/input/seeds/* "$1/corpus-$name" ;;
  esac
  if ! "$fuzzer" "$1/corpus-$name" -seed=1 "$limit" -max_len=8000 -timeout=20 \
    -artifact_prefix="$1/" >"$1/fuzz.log" 2>&1; then
    tail -n 60 "$1/fuzz.log"
    exit 1
  fi
  echo "$name: $(tail -n 1 "$1/fuzz.log")"
done
