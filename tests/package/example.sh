#!/usr/bin/env bash
# Builds docs/example in a temporary folder, as a user would.
#   example.sh installed BUILD   against that build, installed
#   example.sh packaged BUILD    against that build's .deb files, unpacked
#   example.sh fetched           through FetchContent, from a git repository of this source tree
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "line $LINENO failed"; cat "$work/log"' ERR
cp -r "$root/docs/example" "$work/mine"
cd "$work"
touch log

if [[ $1 == installed ]]; then
  cmake --install "$2" --prefix prefix >log
elif [[ $1 == packaged ]]; then
  for package in "$2"/*.deb; do dpkg-deb -x "$package" .; done
  mv usr prefix
  tar -xzf "$2"/wordram-*-linux-*.tar.gz
  unpacked=(wordram-*-linux-*/wordram)
  [[ $(seq 9 | "${unpacked[0]}" select --quiet) == 5 ]]
  python3 "$root/tests/docs/links.py" "${unpacked[0]%/*}" >log 2>&1
  [[ $(dpkg-deb -f "$2"/wordram_*.deb Depends) != *clang* ]]
fi

if [[ -d prefix ]]; then
  [[ $(seq 9 | prefix/bin/wordram select --quiet) == 5 ]]
  python3 "$root/tests/docs/links.py" prefix/share/doc/wordram >log 2>&1
  lesson=prefix/share/doc/wordram/docs/course/4-wavelets
  seq 99 | prefix/bin/wordram run $lesson/section4.py --trace run.trace >log 2>&1
  prefix/bin/wordram replay run.trace --html run.html
  [[ $(ldd prefix/bin/wordram) != *clang* ]]
  prefix/bin/wordram grade $lesson/assignment.toml --gradescope-bundle bundle.zip >log 2>&1
  # Each installed header needs no header that was left behind.
  (cd prefix/include && find wordram -name '*.hpp') | LC_ALL=C sort >headers.txt
  diff -u "$root/tests/golden/headers.txt" headers.txt >log
  sed 's/.*/#include <&>/' headers.txt >headers.cpp
  c++ -std=c++20 -fsyntax-only -I prefix/include headers.cpp
else
  git init -q -b main wordram
  tar -C "$root" --exclude=./.git --exclude='./build*' --exclude=node_modules -c . | tar -C wordram --no-same-owner -x
  git -C wordram add -A
  git -C wordram -c user.name=test -c user.email=test@example.invalid commit -qm Snapshot
  sed -i "s|^find_package.*|include(FetchContent)\n\
FetchContent_Declare(wordram GIT_REPOSITORY file://$work/wordram GIT_TAG main)\n\
FetchContent_MakeAvailable(wordram)|" mine/CMakeLists.txt
fi

# Optimising all of wordram once more would take minutes, and show nothing new.
[[ -d prefix ]] || export CXXFLAGS=-O0
cmake -S mine -B build -G Ninja -DCMAKE_PREFIX_PATH="$work/prefix" >log 2>&1
cmake --build build -j "$(nproc)" >log 2>&1
[[ $(seq 99 | build/mine select --algorithm two-filters --quiet) == 50 ]]
[[ $(build/mine list) == *wavelet-stack*two-filters* ]]
[[ $(build/words) == "bfprt: filter, "*"mine: filter, "* ]]
[[ $(printf '%s\n' 7 5 7 | build/mine solve majority --algorithm try-each-key --quiet) == 7 ]]
[[ $(printf '%s\n' 7 5 7 | build/mine solve distinct-keys --quiet --trace own.trace) == 2 ]]
[[ $(build/mine replay own.trace) == *"re-execution  established"* ]]
build/mine check --quick --max-n 2048 count-firsts try-each-key >log 2>&1
# A program that only links the library keeps its own allocator.
[[ $(nm -C --defined-only build/words) != *" T operator new"* ]]

# Parameters and mean claims reach the catalogue.
cat >mine/padded.cpp <<'SOURCE'
#include "two_filters.hpp"
wordram::Value padded(const wordram::Tape& tape, wordram::Word k) {
    const wordram::BitArray padding{"padding", wordram::parameter("s", 1)};
    return two_filters(tape, k);
}
SOURCE
cat >>mine/CMakeLists.txt <<'SOURCE'
wordram_add_algorithm(mine NAME padded FUNCTION padded SOURCES padded.cpp two_filters.cpp
  PARAMETERS "s >= 2: the padding" EXPECTED_STEPS "50*N*lg(N)" AVERAGE_COMPARISONS "N/2"
  LEMMAS "absent: steps <= 1")
SOURCE
cmake --build build --target mine >log 2>&1
[[ $(seq 9 | build/mine select --algorithm padded --param s=9000 2>&1) == *"peak bits"*" 9,"* ]]
[[ $(seq 9 | build/mine select --algorithm padded --param s=1 2>&1) == *"at least 2"* ]]
if build/mine check --quick --max-n 4096 padded >log 2>&1; then false; fi
grep -q 'expected steps' log
grep -q 'no run had a round' log
grep -q 'average comparisons *refuted' log

# The audit reads what the build compiles: the FUNCTION itself, under the build's own flags.
cp mine/CMakeLists.txt plain.txt
cat >mine/fast.cpp <<'SOURCE'
#include "two_filters.hpp"
wordram::Value fast(const wordram::Tape& tape, wordram::Word k) {
#if defined(NDEBUG) && defined(LATE) && defined(OWN)
    int hidden = 0;
#endif
    return two_filters(tape, k);
}
SOURCE
refused() {
  cp plain.txt mine/CMakeLists.txt
  printf '%s\n' "${@:2}" >>mine/CMakeLists.txt
  if cmake --build build --target mine >log 2>&1; then false; fi
  grep -q "$1" log
}
refused 'no file in SOURCES defines the FUNCTION .fast.' 'target_sources(mine PRIVATE fast.cpp)' \
  'wordram_add_algorithm(mine NAME fast FUNCTION fast SOURCES two_filters.cpp)'
refused 'fast.cpp:4:.*\[host-type\]' 'set(CMAKE_BUILD_TYPE Release)' \
  'wordram_add_algorithm(mine NAME fast FUNCTION fast SOURCES fast.cpp two_filters.cpp)' \
  'set(CMAKE_CXX_FLAGS "-D LATE -fno-tree-pre")' 'target_compile_options(mine PRIVATE -DOWN)'
cp plain.txt mine/CMakeLists.txt
echo 'wordram_add_algorithm(mine NAME fast FUNCTION fast SOURCES fast.cpp NO_AUDIT)' >>mine/CMakeLists.txt
cmake --build build --target mine >log 2>&1
[[ $(seq 9 | build/mine select --algorithm fast --trace fast.trace 2>&1) == *"fast was not audited"* ]]
build/mine compare --generate random -n 9 --algorithm fast --report fast.html >log 2>&1
grep -q "fast was not audited" fast.html
[[ $(build/mine replay fast.trace --json 2>log) == *'"audited": false'* ]]
[[ $(seq 9 | build/mine select --algorithm padded --json) == *'"audited": true'* ]]

# A cheat stops the build, and the next attempt too.
sed -i 's/Word rank = 1;/int rank = 1;/' mine/two_filters.cpp
for _ in first second; do
  if cmake --build build --target mine >log 2>&1; then false; fi
  grep -q 'two_filters.cpp:10:.*\[host-type\]' log
done

sed -i 's/PROBLEM majority/PROBLEM majorty/' mine/CMakeLists.txt
if cmake build >log 2>&1; then false; fi
grep -q 'there is no PROBLEM "majorty"' log
