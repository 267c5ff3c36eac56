#!/usr/bin/env bash
# Holds the folders to the table in docs/architecture.md: each includes only itself and those that
# its row names, and no headers include each other in a circle.
set -euo pipefail
cd "$(dirname "$0")/../.."
wrong=0
# FOLDER:WHAT IT MAY INCLUDE BESIDE ITSELF
for rule in \
  'machine:machine' \
  'problems:machine' \
  'algorithms:machine|problems' \
  'programs:machine|problems|algorithms' \
  'traces:machine|problems' \
  'lab:machine|problems|algorithms|programs|traces' \
  'cli:machine|problems|algorithms|programs|traces|lab' \
  'web:machine|problems|algorithms|programs|traces|lab|cli' \
  'audit:machine'; do
  folder=${rule%%:*}
  if grep -rn --exclude-dir=node_modules '#include <wordram/' "$folder" | grep -vE "<wordram/($folder|${rule#*:})/"; then wrong=1; fi
done
# Flags and the log belong to the command, JSON to reports and traces, and files to neither the
# machine nor what runs on it.
if grep -rn '#include <wordram/cli/' web/requests; then wrong=1; fi
if grep -rnE '#include <(CLI|spdlog)/' machine problems algorithms programs traces lab; then wrong=1; fi
if grep -rn '#include <nlohmann/' machine problems algorithms programs lab --exclude-dir=report; then wrong=1; fi
if grep -rnE '#include <(fstream|filesystem|iostream)>' machine problems algorithms programs; then wrong=1; fi
((wrong == 0)) || { echo "these lines depend the wrong way" && exit 1; }

if find lab -maxdepth 1 -type f ! -name select.hpp | grep .; then
  echo "this belongs in a subfolder of lab" && exit 1
fi
grep -rE --include='*.hpp' '^#include (<wordram/|")' machine problems algorithms programs traces lab cli |
  sed -E 's|:#include <wordram/(.*)>| \1|; s|^(.*/)([^/]*):#include "(.*)"|\1\2 \1\3|' | tsort >/dev/null
