# Prints cgramc(1) from the tables that help.awk fills.

function roff(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    return text ~ /^\./ ? "\\&" text : text
}

# Indented lines are examples, and keep their shape.
function print_details(text,    lines, count, i, example) {
    count = split(text, lines, "\n")
    print ".PP"
    for (i = 1; i <= count; i++) {
        if ((lines[i] ~ /^ /) != example)
            print (example = !example) ? ".EX" : ".EE"
        if (lines[i] != "")
            print roff(lines[i])
        else if (i < count)
            print ".PP"
    }
}

function print_command(c,    n) {
    print ".SS \"" roff(usage[c]) "\"\n" roff(summary[c]) "."
    for (n = 1; n <= options[c]; n++) {
        if (option[c, n] == "--help" || option[c, n] == "--diagnostics")
            continue
        printf ".TP\n\\fB%s\\fR", roff((letter[c, n] ? letter[c, n] ", " : "") option[c, n])
        print (argument[c, n] ? " \\fI" roff(argument[c, n]) "\\fR" : "") "\n" roff(help[c, n])
    }
    print_details(details[c])
}

function item(term, text) {
    print ".TP\n.B " roff(term) "\n" roff(text)
}

END {
    print ".\\\" -*- coding: utf-8 -*-"
    print ".TH CGRAMC 1 \"\" \"cgramc " version "\" \"User Commands\""
    print ".SH NAME\ncgramc \\- font and CGRAM asset compiler for character LCDs"
    print ".SH SYNOPSIS\n.B cgramc\n.I COMMAND\n.RI [ OPTIONS ]"
    printf ".SH DESCRIPTION\n%s", roff(about)
    print "Results go to standard output and diagnostics to standard error."
    print ".SH COMMANDS"
    for (c = 1; c <= commands; c++)
        print_command(c)
    print ".SH OPTIONS\nEvery command takes these."
    item("--diagnostics text|github", "Print errors and warnings as text or as GitHub annotations.")
    item("-Werror, -Werror=NAME", "Make all warnings fatal, or one.")
    item("-Wno-NAME", "Silence a warning.")
    item("-h, --help, --version", "Show the help, or the version.")
    print ".SH WARNINGS"
    for (i = 1; i <= warnings; i++)
        item(warning[i], meaning[i])
    print ".SH \"EXIT STATUS\""
    item("0", "Done.")
    item("1", "The input is at fault, or an output cannot be written.")
    item("2", "The command line is at fault.")
    print ".SH ENVIRONMENT"
    item("NO_COLOR", "Turns colour off.")
    item("CGRAMC_THREADS", "How many threads to use. The output is the same for any number.")
    print ".SH \"SEE ALSO\"\nThe manual in\n.IR share/doc/cgramc ,\nand the JSON Schemas in"
    print ".IR share/cgramc/schemas ,\nboth under the prefix that cgramc was installed to."
}
