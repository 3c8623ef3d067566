/* cgramc encode: UTF-8 to codes and CGRAM glyphs, with no project. */
#include <stdio.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/source.h"
#include "base/utf8.h"
#include "cli/cli.h"
#include "emit/line_formats.h"

static Source *read_text(Run *run, const Arguments *arguments) {
    const char *encoding = cli_value(arguments, "encoding");
    if (arguments->operands.count == 0) {
        return source_load(run, NULL, NOWHERE, encoding, "--encoding NAME");
    }
    Buffer bytes = {.arena = &run->arena};
    buffer_puts(&bytes, arguments->operands.items[0]);
    bool is_utf8 = !encoding && utf8_valid_length(buffer_text(&bytes), bytes.size) == bytes.size;
    return is_utf8 ? source_from_text(run, "<text>", bytes.bytes)
                   : source_decode(run, "<text>", &bytes, encoding, "--encoding NAME");
}

static void encode_lines(LineEncoder *encoder, Source *source, bool is_one_text, LineFormat *format,
                         Buffer *out) {
    Run *run = encoder->resolver->run;
    Arena scratch = {0};
    bool has_several = strcspn(source->text, "\n") + 1 < source->size;
    size_t number = 0;
    for (size_t start = 0; start < source->size || (is_one_text && number == 0); start++) {
        size_t length = strcspn(source->text + start, "\n");
        if (length > LIMIT_ENCODED_LINE_BYTES) {
            diag_error(run, (Location){source, start}, "limit",
                       "this line is longer than the limit of %d MiB",
                       LIMIT_ENCODED_LINE_BYTES >> 20);
            diag_note(run, "give each screen a line of its own");
            break;
        }
        Phrase phrase = {arena_strndup(&run->arena, source->text + start, length), {source, start}};
        EncodedLine line = line_encode(encoder, &scratch, phrase);
        number++;
        format(out, encoder->resolver, &line, has_several ? number : 0);
        if (out->size > LIMIT_ENCODED_OUTPUT_BYTES) {
            diag_error(run, phrase.at, "limit",
                       "from this line on, the output is past the limit of %d MiB",
                       LIMIT_ENCODED_OUTPUT_BYTES >> 20);
            diag_note(run, "encode the lines in several runs");
            break;
        }
        start += length;
        arena_clear(&scratch);
    }
    arena_free(&scratch);
}

static Status run_encode(Run *run, const Arguments *arguments) {
    const char *rom_name = cli_value(arguments, "rom");
    if (!rom_name) {
        cli_usage_error(run, "encode needs --rom ROM");
        diag_note(run, "cgramc roms lists them; most modules have a00");
        return STATUS_BAD_USAGE;
    }
    const Charset *rom = charset_load(run, rom_name, "", NOWHERE);
    Display display;
    if (!rom || !display_for_codes(run, rom, cli_value(arguments, "cell"), &display)) {
        return STATUS_BAD_INPUT;
    }
    const StringList *font_paths = cli_values(arguments, "font");
    FontChain *fonts =
        font_paths->count ? font_chain_of_files(run, font_paths, display.slot_cell) : NULL;
    Source *source = run->errors ? NULL : read_text(run, arguments);
    if (!source) {
        return STATUS_BAD_INPUT;
    }
    const char *name = cli_value(arguments, "format");
    LineFormat *format = !name || strcmp(name, "c") == 0 ? line_format_c
                         : strcmp(name, "hex") == 0      ? line_format_hex
                                                         : line_format_json;
    Buffer out = {.arena = &run->arena};
    encode_lines(line_encoder_new(run, &display, fonts, cli_value(arguments, "language")), source,
                 arguments->operands.count > 0, format, &out);
    /* Only JSON can say that a character is missing; code with a hole in it must not get out. */
    if (!run->errors || format == line_format_json) {
        fwrite(buffer_text(&out), 1, out.size, stdout);
    }
    return STATUS_DONE;
}

const Command command_encode = {
    .name = "encode",
    .operands = "[TEXT]",
    .most_operands = 1,
    .summary = "Turn UTF-8 text into a ROM's codes and the glyphs that it lacks",
    .details =
        "Without TEXT, each line of stdin is a screen of its own, of any width. Braces and %\n"
        "are plain text here.\n\n"
        "Examples:\n"
        "  cgramc encode --rom a00 '21.5°C'\n"
        "  cgramc encode --rom european --format json < lines.txt\n",
    .options =
        (const Option[]){
            {"rom", 0, "ROM", "a name from cgramc roms, or a charset file"},
            {"cell", 0, "5x8|5x10|16x16", "the size of a slot; by default the ROM's usual one"},
            {"font", 0, "FILE", "take glyphs from this font first; may be repeated"},
            {"language", 0, "TAG", "choose stand-ins as readers of this language expect"},
            {"encoding", 0, "NAME", "the text's code page, if it is not Unicode"},
            {"format", 0, "c|hex|json", "what to print; c by default"},
            {0}},
    .run = run_encode,
};
