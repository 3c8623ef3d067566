# Prints the bash completion from the tables that help.awk fills.

function print_value_rule(c, n,    kind, words, pattern, action) {
    kind = kind_of(argument[c, n])
    if (kind == "none")
        return
    words = argument[c, n]
    gsub(/\|/, " ", words)
    pattern = name[c] ":" option[c, n] (letter[c, n] ? " | " name[c] ":" letter[c, n] : "")
    action = kind == "choice" ? "what=(-W '" words "')" : \
             kind == "rom" ? "what=(-f -W \"$(_cgramc_roms \"$1\")\")" : \
             kind == "folder" ? "what=(-d)" : kind == "file" ? "what=(-f)" : "return"
    print "    " pattern ") " action " ;;"
}

END {
    for (c = 1; c <= commands; c++)
        names = names name[c] " "
    print "# bash completion for cgramc " version
    print "_cgramc_roms() {\n    " list_roms("\"$1\"") "\n}\n"
    print "_cgramc() {"
    print "    local command=${COMP_WORDS[1]} word=$2 before=$3 flags what=(-f)"
    print "    # bash splits --format=hex into three words."
    print "    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}"
    print "    [[ $word == = ]] && word="
    print "    case $command in"
    for (c = 1; c <= commands; c++) {
        flags = ""
        for (n = 1; n <= options[c]; n++)
            flags = flags (n > 1 ? " " : "") option[c, n]
        print "    " name[c] ") flags='" flags "' ;;"
    }
    print "    esac\n    case $word in"
    print "    -W*) what=(-W '" warning_flags() "') ;;"
    print "    -*) what=(-W \"$flags\") ;;"
    print "    esac\n    case $command:$before in"
    for (c = 1; c <= commands; c++)
        for (n = 1; n <= options[c]; n++)
            print_value_rule(c, n)
    print "    esac"
    print "    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then"
    print "        what=(-W '" names "--help --version')\n    fi"
    print "    mapfile -t COMPREPLY < <(compgen \"${what[@]}\" -- \"$word\")"
    print "}\ncomplete -o filenames -F _cgramc cgramc"
}
