/* The help texts, made from the command table so that they cannot drift from it. */
#include <stdio.h>

#include "base/diag.h"
#include "cli/cli.h"

enum { HELP_COLUMN = 28 };

static void print_option(const Option *option) {
    int used = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
    used += printf("--%s%s%s", option->name, option->argument ? " " : "",
                   option->argument ? option->argument : "");
    if (used >= HELP_COLUMN - 1) {
        putchar('\n');
        used = 0;
    }
    printf("%*s%s\n", HELP_COLUMN - used, "", option->help);
}

void cli_print_help(const Command *command) {
    printf("Usage: cgramc %s [OPTIONS]%s%s\n\n%s.\n\nOptions:\n", command->name,
           command->operands[0] ? " " : "", command->operands, command->summary);
    for (const Option *option = command->options; option->name; option++) {
        print_option(option);
    }
    print_option(&(Option){"diagnostics", 0, "text|github", "how to print errors and warnings"});
    printf("%-*s%s\n", HELP_COLUMN, "  -Werror, -Wno-NAME", "see cgramc --help for the warnings");
    print_option(&(Option){"help", 'h', NULL, "show this help"});
    printf("\n%s", command->details);
}

void cli_print_overview(void) {
    puts("Usage: cgramc COMMAND [OPTIONS]\n\n"
         "Compiles artwork, fonts and UTF-8 text into C headers for character LCDs and the\n"
         "ST7920, and shows every screen before anything is flashed.\n\nCommands:");
    for (const Command *const *command = cli_commands; *command; command++) {
        printf("  %-10s %s\n", (*command)->name, (*command)->summary);
    }
    puts("\nWarnings (-Wno-NAME silences one; -Werror or -Werror=NAME makes them fatal):");
    for (size_t i = 0; i < WARNING_COUNT; i++) {
        printf("  %-15s %s\n", diag_warning_name((Warning)i), diag_warning_meaning((Warning)i));
    }
    puts("\nExit status: 0 done, 1 the input is at fault, 2 the command line is.\n"
         "cgramc COMMAND --help gives a command's options; cgramc --version the version.");
}
