#!/usr/bin/env bash
# run_commands.sh BUILD PAGE...: runs the commands in each page's sh blocks, in a copy of its folder,
# or of the whole project if it builds something. One must succeed unless its comment says
# "exit code N". BUILD stands in for what ./dev would build, and a temporary folder for /tmp.
set -euo pipefail
build=$1
PATH=$build:$PATH
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for page; do
  mkdir "$work/copy"
  folder=$(dirname "$page")
  ! grep -q '^cmake -S' "$page" || folder+=/..
  tar -C "$folder" --exclude='./build*' --exclude=./.git --exclude=./tests -c . | tar -C "$work/copy" -x
  ran=0
  while read -r command; do
    wanted=0 code=0
    [[ ! $command =~ exit\ code\ ([0-9]) ]] || wanted=${BASH_REMATCH[1]}
    command=${command//\/tmp\//$work/}
    command=${command/#.\/dev run/wordram}
    command=${command/#.\/dev install/cmake --install \"$build\" --prefix}
    (cd "$work/copy" && bash -c "$command") >"$work/log" 2>&1 </dev/null || code=$?
    if ((code != wanted)); then
      echo "$page: exit code $code from: $command"
      cat "$work/log"
      exit 1
    fi
    ran=$((ran + 1))
  done < <(awk '/^```/ { inside = $0 == "```sh" } inside && !/^(```|\.\/dev test)/' "$page")
  ((ran > 0)) || { echo "$page has no commands" && exit 1; }
  rm -rf "$work/copy"
done
