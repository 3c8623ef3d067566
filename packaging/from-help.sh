#!/bin/sh
# Usage: from-help.sh CGRAMC man|bash|zsh FILE
# Makes the man page or a completion script from the program's help, so that they cannot drift.
set -eu
here=$(dirname "$0")

help=$(
    "$1" --version
    "$1" --help
    for command in $("$1" --help | awk '/^Commands:/, /^$/ { if (/^  /) print $1 }'); do
        "$1" "$command" --help || exit
    done
)
printf '%s\n' "$help" | awk -f "$here/help.awk" -f "$here/$2.awk" >"$3.tmp"
mv "$3.tmp" "$3"
