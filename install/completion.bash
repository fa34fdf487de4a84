# shellcheck shell=bash
# Bash completion for kerr.

_kerr_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "${COMP_WORDS[COMP_CWORD]}")
}

_kerr() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        _kerr_offer -W 'run build check eval repl test fetch stress --help --version'
    elif [[ $previous == --shape ]]; then
        _kerr_offer -W 'hot convoy ring lattice stream random cyclic all'
    elif [[ ${COMP_WORDS[1]} == stress ]]; then
        _kerr_offer -W '--shape --size --work --workers --seed --graphs --duration
            --collect-every --yields --verify --json --help'
    elif [[ $current == -* ]]; then
        _kerr_offer -W '-O0 -O2 -o -i -I -D -X -cpp -g -m -with-rtsopts= --check-core --dump-c
            --dump-core --dump-core=before --verbose -package --flags= --allow-newer --allow-older
            --help'
    else
        compopt -o filenames 2>/dev/null
        _kerr_offer -d
        _kerr_offer -f -X '!*.hs'
        _kerr_offer -f -X '!*.lhs'
    fi
}

complete -o default -F _kerr kerr
