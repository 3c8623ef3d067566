# Prints the zsh completion from the tables that help.awk fills.

function quoted(text) {
    gsub(/'/, "'\"'\"'", text)
    return "'" text "'"
}

function specification(flag, c, n,    kind, words, text, action) {
    kind = kind_of(argument[c, n])
    words = argument[c, n]
    gsub(/\|/, " ", words)
    text = help[c, n]
    gsub(/[][\\]/, "\\\\&", text)
    action = kind == "choice" ? "(" words ")" : kind == "rom" ? "_cgramc_roms" : \
             kind == "folder" ? "_files -/" : kind == "file" ? "_files" : " "
    return quoted("*" flag "[" text "]" (kind == "none" ? "" : ":" kind ":" action))
}

END {
    print "#compdef cgramc\nlocal program=$words[1]\n"
    print "_cgramc_roms() {\n    compadd -- $(" list_roms("$program") ")\n}\n"
    print "if ((CURRENT == 2)); then\n    local -a subcommands=("
    for (c = 1; c <= commands; c++)
        print "        " quoted(name[c] ":" summary[c])
    print "    )\n    _describe command subcommands\n    return\nfi"
    print "if [[ $PREFIX == -W* ]]; then\n    compadd -- " warning_flags() "\n    return\nfi"
    print "shift words\n((CURRENT--))\ncase $words[1] in"
    for (c = 1; c <= commands; c++) {
        print name[c] ")\n    _arguments \\"
        for (n = 1; n <= options[c]; n++) {
            print "        " specification(option[c, n], c, n) " \\"
            if (letter[c, n])
                print "        " specification(letter[c, n], c, n) " \\"
        }
        print "        '*:file:_files' ;;"
    }
    print "esac"
}
