# shellcheck shell=bash
# Bash completion. It asks the command itself, so it knows every flag, algorithm and problem.
_wordram() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} choices=
  local command=${COMP_WORDS[1]} before=${COMP_WORDS[COMP_CWORD - 1]}
  if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
    choices="help $("$program" --help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p')"
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help 2>/dev/null | sed -n 's/^  \(-.,\)\{0,1\}\(-[a-z-]*\).*/\2/p')
  else
    case $before in
      --generate)
        choices=$("$program" select --help | tr -d '\n,' | tr -s ' ' | sed 's/.*kinds are: //; s/ or one of .*//')
        ;;
      solve | --problem) choices=$("$program" list --problems | sed -n 's/^\([^ :]\{1,\}\).*/\1/p') ;;
      list | check | prove | worst | --algorithm | --lemmas-of)
        # Those of the problem at hand, if the command has one.
        local problem=()
        [[ $command != select && $command != sort ]] || problem=("$command")
        [[ $command != solve ]] || problem=("${COMP_WORDS[2]}")
        choices=$("$program" list "${problem[@]}" --quiet 2>/dev/null | cut -d' ' -f1)
        ;;
      --maximize) choices='steps comparisons space passes' ;;
      --model) choices='random-access streaming restore' ;;
      --guarantee) choices='worst-case expected average' ;;
      --type) choices='integer decimal float text' ;;
      --odd-rows) choices='keep skip' ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _wordram wordram
