#!/usr/bin/env bash
# Installs the build in $1 into a temporary folder, and uses it from there.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake --install "$1" --prefix "$work/prefix" >/dev/null
cd "$work"

[[ $(seq 9 | prefix/bin/wordram select --quiet) == 5 ]]

# Each installed header needs no header that was left behind.
(cd prefix/include && find wordram -name '*.hpp') | sed 's/.*/#include <&>/' >headers.cpp
c++ -std=c++20 -fsyntax-only -I prefix/include headers.cpp
