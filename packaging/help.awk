# Reads `cgramc --version`, `cgramc --help` and each command's help into tables, which the script
# for each format prints in its END rule. Commands count from 1; 0 is the overview.

function after_first_word(text) {
    sub(/^ *[^ ]+ +/, "", text)
    return text
}

# "  -o, --output DIR     where to write", whose help may be on the next line.
function read_option(line,    n, gap, words, count, first) {
    n = ++options[command]
    sub(/^ +/, "", line)
    gap = match(line, /  +/)
    help[command, n] = gap ? substr(line, gap + RLENGTH) : ""
    count = split(gap ? substr(line, 1, gap - 1) : line, words, /,? /)
    first = words[1] ~ /^--/ ? 1 : 2
    letter[command, n] = first == 2 ? words[1] : ""
    option[command, n] = words[first]
    argument[command, n] = count > first ? words[first + 1] : ""
}

function warning_flags(    i, flags) {
    flags = "-Werror"
    for (i = 1; i <= warnings; i++)
        flags = flags " -Wno-" warning[i] " -Werror=" warning[i]
    return flags
}

# What an option takes: none, choice, folder, file, rom or text.
function kind_of(value) {
    if (value == "") return "none"
    if (value ~ /\|/) return "choice"
    if (value == "DIR") return "folder"
    if (value == "ROM") return "rom"
    return value ~ /FILE|FONT|PROJECT/ ? "file" : "text"
}

# A shell command that prints the names of the ROMs.
function list_roms(program) {
    return program " roms 2>/dev/null | awk '!NF { exit } /^[a-z0-9]/ { print $1 }'"
}

BEGIN { command = 0 }
NR == 1 { version = $2; next }
/^Usage: cgramc COMMAND/ { part = "about"; next }
/^Usage: cgramc / { usage[++command] = substr($0, 8); part = "summary"; next }
/^Commands:$/ { part = "commands"; next }
/^Warnings \(/ && !command { part = "warnings"; next }
/^Options:$/ { part = "options"; next }
/^$/ && part != "details" {
    if (part == "options" || part == "warnings") part = "details"
    next
}
part == "about" { about = about $0 "\n" }
part == "commands" { name[++commands] = $1; summary[commands] = after_first_word($0) }
part == "warnings" { warning[++warnings] = $1; meaning[warnings] = after_first_word($0) }
part == "options" && /^  -W/ { next }
part == "options" && /^(  |      )-/ { read_option($0); next }
part == "options" {
    sub(/^ +/, "")
    n = options[command]
    help[command, n] = help[command, n] (help[command, n] == "" ? "" : " ") $0
}
part == "details" { details[command] = details[command] $0 "\n" }
