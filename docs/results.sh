#!/usr/bin/env bash
# Rewrites the table in results.md, and trade-off.svg, from fresh runs.
set -euo pipefail
cd "$(dirname "$0")"
compare() { ../build/wordram compare -n 2^20 --csv --steps 1e11 "$@"; }

# row INVENTORS BITS TIME ALGORITHM [FLAG...]
row() {
  local input cells="| $1 | $2 | $3 | \`$4\`"
  for input in random reversed; do
    cells+=$(compare --generate $input --algorithm "${@:4}" | awk -F, -v input=$input 'NR == 2 {
      if ($3 != "ok") exit 1
      if (input == "random") printf " | %d | %.1f", $4, $6 / 2^20
      printf " | %.0f", $5 / 2^20 }')
  done
  echo "$cells |"
}

{
  sed '/^|---/q' results.md
  row 'Munro and Raman' 'Θ(lg N)' 'O(N^(1+ε))' munro-raman --space 48w
  row 'Raman and Ramnath' 'Θ(lg² N)' 'O(N lg² N)' raman-ramnath
  row 'Frederickson' 'Θ(lg³ N)' 'O(N lg N / lg lg N)' frederickson --space '4*lg(N)^3'
  row 'Frederickson' 'Θ(N)' 'O(N lg\* N)' frederickson --space 3N
  row 'Blum et al.' 'Θ(N lg N)' 'Θ(N)' bfprt
  row 'Elmasry et al.' 'Θ(N)' 'Θ(N)' wavelet-stack
  awk 'after { print } !after && /^\|---/ { inside = 1 } inside && !after && /^$/ { after = 1; print }' results.md
} >results.md.part
mv results.md.part results.md

compare --generate random --report trade-off.svg --space '48w,200w,4*lg(N)^3,N/16,N/4,N,4N,21N' \
  --algorithm bfprt,wavelet-stack,bit-vector,munro-paterson,frederickson,wavelet-buckets,sample-filter \
  --algorithm chan-random,munro-raman,heavy-zone,raman-ramnath,raman-ramnath-splitters >/dev/null
