# shellcheck shell=bash
# This is simc's completion for Bash. It reads the options, and a model's globals, from simc's own
# help, so it has no list of them to keep up to date.

_simc_commands='run sweep sensitivity calibrate explore lsp'
_simc_suffixes='scenario awl while proc splad'

# _simc_offer WORD COMPGEN-OPTION... adds the completions of WORD.
_simc_offer() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "${@:2}" -- "$1")
}

_simc_files() {
  compopt -o filenames 2>/dev/null
  _simc_offer "$@"
}

_simc_globals() {
  local word
  for word in "${COMP_WORDS[@]}"; do
    if [[ $word == *.* && " $_simc_suffixes " == *" ${word##*.} "* ]]; then
      "$1" run "$word" --help 2>/dev/null | awk 'listed && NF > 1 { print $2 "=" } /^Globals/ { listed = 1 }'
      return
    fi
  done
}

_simc() {
  local simc=$1 word=$2 previous=$3 subcommand=() suffix
  COMPREPLY=()
  if ((COMP_CWORD > 1)) && [[ " $_simc_commands " == *" ${COMP_WORDS[1]} "* ]]; then
    subcommand=("${COMP_WORDS[1]}")
  fi
  # Bash splits --format=csv into three words.
  if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
  # What follows NAME= is a value.
  if [[ ${COMP_WORDS[COMP_CWORD]} == = || $3 == = ]] && [[ $previous != --* ]]; then return; fi

  case $previous in
    -d | -I) _simc_files "$word" -d ;;
    --depfile | --inputs | --output | --report | --rows | --targets) _simc_files "$word" -f ;;
    --format) _simc_offer "$word" -W 'text csv summary' ;;
    --color) _simc_offer "$word" -W 'auto always never' ;;
    --seed) _simc_offer "$word" -W random ;;
    --range | --set | --vary)
      compopt -o nospace 2>/dev/null
      _simc_offer "$word" -W "$(_simc_globals "$simc")"
      ;;
    --cost | --effect | --every | --jobs | --outcome | --package | --replications | --samples) ;;
    --port | --sbatch | --threads | --trace | --willing) ;;
    *)
      if [[ $word == -* ]]; then
        _simc_offer "$word" -W "$("$simc" "${subcommand[@]}" --help | grep -oE '^ +-[-a-zA-Z]+')"
      else
        if ((COMP_CWORD == 1)); then _simc_offer "$word" -W "$_simc_commands"; fi
        for suffix in $_simc_suffixes; do _simc_files "$word" -f -X "!*.$suffix"; done
        _simc_files "$word" -d
      fi
      ;;
  esac
}

complete -F _simc simc
