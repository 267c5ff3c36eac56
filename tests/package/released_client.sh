#!/usr/bin/env bash
# released_client.sh BUILD: installs that build, and runs the C++ client of release 0.1.0 against it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake --install "$1" --prefix "$work/prefix" >/dev/null
CMAKE_GENERATOR=Ninja sh "$root/tests/released/client/run.sh" "$work/prefix" "$work/client"
