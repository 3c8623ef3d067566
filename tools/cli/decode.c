/* cgramc decode: a display's codes back to text. */
#include <stdio.h>
#include <string.h>

#include "base/diag.h"
#include "base/source.h"
#include "charset/read_back.h"
#include "cli/cli.h"

/* The operands make one text; each line of stdin is a text of its own. */
static Source *read_input(Run *run, const StringList *operands) {
    bool is_dash = operands->count == 1 && strcmp(operands->items[0], "-") == 0;
    if (!operands->count || is_dash) {
        return source_load(run, NULL, NOWHERE, NULL, NULL);
    }
    Buffer joined = {.arena = &run->arena};
    for (size_t i = 0; i < operands->count; i++) {
        for (const char *next = operands->items[i]; *next; next++) {
            buffer_putc(&joined, *next == '\n' ? ' ' : *next);
        }
        buffer_putc(&joined, i + 1 < operands->count ? ' ' : '\n');
    }
    return source_from_text(run, "<command line>", buffer_text(&joined));
}

static Status run_decode(Run *run, const Arguments *arguments) {
    const char *name = cli_value(arguments, "rom");
    if (!name) {
        cli_usage_error(run, "decode needs --rom");
        diag_note(run, "as in --rom a00; cgramc roms lists them");
        return STATUS_BAD_USAGE;
    }
    const Charset *rom = charset_load(run, name, "", NOWHERE);
    Source *source = rom ? read_input(run, &arguments->operands) : NULL;
    if (!source) {
        return STATUS_BAD_INPUT;
    }
    Buffer out = {.arena = &run->arena};
    Buffer bytes = {.arena = &run->arena};
    for (size_t start = 0; start < source->size; start += strcspn(source->text + start, "\n") + 1) {
        bytes.size = 0;
        if (read_back_hex(run, source->text + start, (Location){source, start}, &bytes)) {
            Arena scratch = {0};
            buffer_puts(&out,
                        read_back_text(&scratch, rom, &bytes, cli_value(arguments, "literal")));
            buffer_putc(&out, '\n');
            arena_free(&scratch);
        }
    }
    if (!run->errors) {
        fputs(buffer_text(&out), stdout);
    }
    return STATUS_DONE;
}

static const Option options[] = {
    {"rom", 0, "ROM", "a name from cgramc roms, or a charset file"},
    {"literal", 0, NULL, "give each code's own character, whatever its neighbours"},
    {0},
};

const Command command_decode = {
    .name = "decode",
    .operands = "[HEX...]",
    .most_operands = SIZE_MAX,
    .summary = "Turn a display's codes back into UTF-8",
    .details =
        "Hex may have spaces, commas, 0x or \\x, or run together. Without HEX, each line of\n"
        "stdin is decoded. Slots, and codes with no sure character, come out as {0x01}.\n"
        "A cell that serves several characters is read by its neighbours.\n\n"
        "  cgramc decode --rom a00 32 35 DF 43\n"
        "  cgramc decode --rom st7920-big5 B6AFC54D\n",
    .options = options,
    .run = run_decode,
};
