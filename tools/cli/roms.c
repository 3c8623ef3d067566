/* cgramc roms: what is known of each character ROM, and how surely. */
#include <stdio.h>
#include <string.h>

#include "base/string_list.h"
#include "base/utf8.h"
#include "charset/charset.h"
#include "charset/data.h"
#include "cli/roms_rank.h"

static const char *const certainty_meanings[] = {
    [CERTAINTY_UNSTATED] = "its file does not say",
    [CERTAINTY_ONE_CHART] = "dots from one maker's chart",
    [CERTAINTY_SEVERAL_CHARTS] = "dots on which several charts agree",
    [CERTAINTY_CHECKSUM] = "dots from a chart, matching the checksum that MAME records",
    [CERTAINTY_STANDARD] = "characters from the standard that the data sheet names; no hanzi dots",
};

static const char caveat[] =
    "Characters are model-labelled from the dots. Nothing was checked on a real display.\n";

static bool is_sure_character(const Charset *rom, RomCode code) {
    return charset_character(rom, code.code) && !charset_is_disputed(rom, code.code);
}

static size_t count_characters(const Charset *rom) {
    size_t count = 0;
    for (RomCode code = {0}; charset_next_code(rom, &code);) {
        count += is_sure_character(rom, code);
    }
    return count;
}

static StringList cell_sizes(Run *run, const Charset *rom) {
    StringList names = {0};
    for (size_t i = 0; i < rom->controller->slot_cells.count; i++) {
        LIST_PUSH(&run->arena, names, cell_names[rom->controller->slot_cells.items[i]]);
    }
    return names;
}

static void print_fact(Run *run, const char *label, const char *text) {
    if (*text) {
        printf("  %-14s%s\n", label, utf8_printable(&run->arena, text));
    }
}

static void print_chart(Run *run, const Charset *rom) {
    printf("\n      0 1 2 3 4 5 6 7 8 9 A B C D E F\n");
    for (unsigned row = 0; row <= 0xF0; row += 0x10) {
        Buffer line = {.arena = &run->arena};
        size_t inked = 0;
        for (unsigned column = 0; column <= 0xF; column++) {
            uint16_t code = (uint16_t)(row + column);
            bool is_sure = is_sure_character(rom, (RomCode){code, 1});
            const char *text =
                utf8_from_character(&run->arena, is_sure ? charset_character(rom, code) : ' ');
            buffer_puts(&line, text);
            inked = is_sure ? line.size : inked;
            buffer_puts(&line, utf8_columns(text) < 2 ? " " : "");
        }
        if (inked) {
            printf("  %02X  %.*s\n", row, (int)inked, buffer_text(&line));
        }
    }
}

static void print_details(Run *run, const Charset *rom) {
    Arena *arena = &run->arena;
    printf("%s%s%s\n", utf8_printable(arena, rom->name), *rom->title ? ": " : "",
           utf8_printable(arena, rom->title));
    print_fact(run, "controller", rom->controller->name);
    print_fact(run, "cells", string_list_join(&run->arena, cell_sizes(run, rom)));
    print_fact(run, "characters", arena_printf(arena, "%zu", count_characters(rom)));
    print_fact(run, "data sheet", rom->datasheet);
    print_fact(run, "certainty",
               arena_printf(arena, "%s: %s", charset_certainty_names[rom->certainty],
                            certainty_meanings[rom->certainty]));
    for (size_t i = 0; i < EVIDENCE_COUNT; i++) {
        print_fact(run, charset_evidence_names[i], string_list_join(&run->arena, rom->parts[i]));
    }
    for (size_t i = 0; i < rom->notes.count; i++) {
        print_fact(run, "note", rom->notes.items[i]);
    }
    print_chart(run, rom);
    putchar('\n');
}

static void print_list(Run *run, CharsetList roms) {
    printf("%-17s %5s  %-14s  %s\n", "ROM", "CHARS", "CERTAINTY", "CONTENTS");
    for (size_t i = 0; i < roms.count; i++) {
        const Charset *rom = roms.items[i];
        printf("%-17s %5zu  %-14s  %s\n", rom->name, count_characters(rom),
               charset_certainty_names[rom->certainty], rom->title);
        for (size_t j = 0; j < EVIDENCE_COUNT; j++) {
            if (rom->parts[j].count) {
                printf("  %-10s %s\n", charset_evidence_names[j],
                       string_list_join(&run->arena, rom->parts[j]));
            }
        }
    }
    printf("\nAlso: %s.\n\"any\" has only what all character ROMs share. The rest are ROMs above, "
           "in other chips.\n",
           string_list_join(&run->arena, charset_variant_names(run)));
    printf("\nUnsupported, unless you describe them in a charset file: %s.\n"
           "cgramc roms NAME gives a ROM's data sheet, notes and chart.\n",
           string_list_join(&run->arena, data_keys(run, data_load(run, "hardware/unsupported"))));
}

static void append_strings(Buffer *out, const char *key, StringList strings) {
    buffer_printf(out, "\"%s\": ", key);
    json_append_strings(out, strings);
}

static void append_codes(Run *run, Buffer *out, const Charset *rom) {
    buffer_puts(out, ", \"codes\": {");
    const char *separator = "";
    for (RomCode code = {0}; charset_next_code(rom, &code);) {
        if (is_sure_character(rom, code)) {
            buffer_printf(out, "%s\"%02X\": ", separator, code.code);
            json_append_string(out,
                               utf8_from_character(&run->arena, charset_character(rom, code.code)));
            separator = ", ";
        }
    }
    buffer_putc(out, '}');
}

static void append_rom(Run *run, Buffer *out, const Charset *rom, bool with_codes) {
    const char *const facts[][2] = {{"name", rom->name},
                                    {"title", rom->title},
                                    {"controller", rom->controller->name},
                                    {"datasheet", rom->datasheet},
                                    {"certainty", charset_certainty_names[rom->certainty]}};
    for (size_t i = 0; i < COUNT_OF(facts); i++) {
        buffer_printf(out, "%s\"%s\": ", i ? ", " : "{", facts[i][0]);
        json_append_string(out, facts[i][1]);
    }
    buffer_printf(out, ", \"characters\": %zu, ", count_characters(rom));
    append_strings(out, "cells", cell_sizes(run, rom));
    for (size_t i = 0; i < EVIDENCE_COUNT; i++) {
        buffer_puts(out, i ? ", " : ", \"parts\": {");
        append_strings(out, charset_evidence_names[i], rom->parts[i]);
    }
    buffer_puts(out, "}, ");
    append_strings(out, "notes", rom->notes);
    if (with_codes) {
        append_codes(run, out, rom);
    }
    buffer_putc(out, '}');
}

static void print_json(Run *run, CharsetList roms, bool is_named) {
    Buffer out = {.arena = &run->arena};
    for (size_t i = 0; i < roms.count; i++) {
        buffer_puts(&out, is_named ? "" : i ? ",\n " : "[");
        append_rom(run, &out, roms.items[i], is_named);
    }
    printf("%s%s\n", buffer_text(&out), is_named ? "" : "]");
}

static Status run_roms(Run *run, const Arguments *arguments) {
    const char *format = cli_value(arguments, "format");
    bool as_json = format && strcmp(format, "json") == 0;
    bool is_named = arguments->operands.count > 0;
    if (cli_value(arguments, "for")) {
        return is_named ? cli_usage_error(run, "--for ranks all ROMs, so name none")
                        : roms_rank(run, cli_value(arguments, "for"), as_json);
    }
    StringList names = is_named ? arguments->operands : charset_builtin_names(run);
    CharsetList roms = {0};
    for (size_t i = 0; i < names.count; i++) {
        const Charset *rom = charset_load(run, names.items[i], "", NOWHERE);
        if (!rom) {
            return STATUS_BAD_INPUT;
        }
        LIST_PUSH(&run->arena, roms, rom);
    }
    if (as_json) {
        print_json(run, roms, is_named);
        return STATUS_DONE;
    }
    for (size_t i = 0; is_named && i < roms.count; i++) {
        print_details(run, roms.items[i]);
    }
    if (!is_named) {
        print_list(run, roms);
    }
    fputs(caveat, stdout);
    return STATUS_DONE;
}

static const Option options[] = {
    {"for", 0, "PROJECT", "rank the ROMs for this project's texts"},
    {"format", 0, "text|json", "how to print (default text)"},
    {0},
};

const Command command_roms = {
    .name = "roms",
    .operands = "[ROM]",
    .most_operands = 1,
    .summary = "List the character ROMs, or describe one",
    .details = "ROM is a name from the list, or a charset file, which is checked as it is read.\n\n"
               "  cgramc roms\n"
               "  cgramc roms european\n"
               "  cgramc roms --for cgramc.json\n",
    .options = options,
    .run = run_roms,
};
