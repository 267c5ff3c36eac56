#!/usr/bin/env bash
# run_commands.sh BUILD PAGE...: runs the `wordram` commands in each page's sh blocks, in a copy of
# its folder. One must succeed unless its comment says "exit code N".
set -euo pipefail
PATH=$1:$PATH
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for page; do
  mkdir "$work/copy"
  tar -C "$(dirname "$page")" --exclude='./build*' --exclude=./.git --exclude=./tests -c . | tar -C "$work/copy" -x
  ran=0
  while read -r command; do
    wanted=0 code=0
    [[ ! $command =~ exit\ code\ ([0-9]) ]] || wanted=${BASH_REMATCH[1]}
    (cd "$work/copy" && bash -c "${command/#.\/dev run/wordram}") >"$work/log" 2>&1 </dev/null || code=$?
    if ((code != wanted)); then
      echo "$page: exit code $code from: $command"
      cat "$work/log"
      exit 1
    fi
    ran=$((ran + 1))
  done < <(awk '/^```/ { inside = $0 == "```sh" } inside && /^(wordram|\.\/dev run|seq|printf) /' "$page")
  ((ran > 0)) || { echo "$page has no commands" && exit 1; }
  rm -rf "$work/copy"
done
