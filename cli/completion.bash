# shellcheck shell=bash
# Bash completion. It asks the command itself, so it knows every flag and algorithm.
_wordram() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} choices=
  local command=${COMP_WORDS[1]} before=${COMP_WORDS[COMP_CWORD - 1]}
  if ((COMP_CWORD == 1)); then
    choices=$("$program" --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help 2>/dev/null | sed -n 's/^  \(-v,\)\{0,1\}\(-[a-z-]*\).*/\2/p')
  elif [[ $before == --generate ]]; then
    choices=$("$program" select --help | sed -n 's/.*instead: //p' | tr -d ,)
  elif [[ $before == --algorithm || $command == check ]]; then
    choices=$("$program" list | sed -n 's/^\([^ :]\{1,\}\).*/\1/p')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _wordram wordram
