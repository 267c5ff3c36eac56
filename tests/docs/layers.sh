#!/usr/bin/env bash
# Each folder includes only itself and those before it, and no headers include each other in a circle.
set -euo pipefail
cd "$(dirname "$0")/../.."
wrong=0
# FOLDER:WHAT IT MUST NOT INCLUDE
for rule in 'machine:algorithms|traces|lab|cli' 'algorithms:traces|lab|cli' 'traces:algorithms|lab|cli' 'lab:cli'; do
  if grep -rnE "#include <wordram/(${rule#*:})/" "${rule%%:*}"; then wrong=1; fi
done
if grep -rnE '#include <(CLI|spdlog|nlohmann)/' machine algorithms lab; then wrong=1; fi
grep -rE --include='*.hpp' '^#include (<wordram/|")' machine algorithms traces lab cli |
  sed -E 's|:#include <wordram/(.*)>| \1|; s|^(.*/)([^/]*):#include "(.*)"|\1\2 \1\3|' | tsort >/dev/null
((wrong == 0)) || { echo "these lines depend the wrong way" && exit 1; }
