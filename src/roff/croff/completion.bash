# Completion of the croff command for bash. This file is installed under the command's name.
# shellcheck shell=bash

_croff() {
    local word=$2 choices
    case $3 in
    -T) choices='pdf ps png html xhtml utf8 latin1 ascii' ;;
    -m) choices='an doc s e m om paper' ;;
    --paper) choices='a3 a4 a5 b5 letter legal' ;;
    -I | -M | -F)
        compopt -o dirnames +o default 2>/dev/null
        return 0
        ;;
    *)
        [[ $word == -* ]] || return 0
        choices='--help --output --pages --paper --sandbox --strict --version --watch'
        choices+=' -F -I -K -M -P -T -U -V -W -d -f -m -o -r -w'
        ;;
    esac
    local IFS=$' \n'
    # shellcheck disable=SC2207 # The choices are plain words, and old releases lack mapfile.
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

complete -o default -F _croff "${BASH_SOURCE[0]##*/}"
