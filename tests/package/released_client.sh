#!/usr/bin/env bash
# released_client.sh BUILD: installs that build, and runs the C++ client of each release against it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake --install "$1" --prefix "$work/prefix" >/dev/null
CMAKE_GENERATOR=Ninja sh "$root/tests/released/client/run.sh" "$work/prefix" "$work/client"
CMAKE_GENERATOR=Ninja sh "$root/tests/released/0.2.0/client/run.sh" "$work/prefix" "$work/client-0.2.0"
