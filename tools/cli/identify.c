/* cgramc identify: what to print on a display to learn its ROM, and what each ROM would show. */
#include <stdio.h>
#include <string.h>

#include "base/json.h"
#include "base/path.h"
#include "base/utf8.h"
#include "charset/identify.h"
#include "cli/cli.h"
#include "cli/save.h"

enum { PAGE_WIDTH = 100, GAP = 4 };

static void append_bytes(Buffer *out, const IdentifyTest *test, bool in_decimal) {
    const char *separator = "";
    for (size_t i = 0; i < test->codes.count; i++) {
        for (int shift = 8 * (test->codes.items[i].width - 1); shift >= 0; shift -= 8) {
            unsigned byte = (unsigned)test->codes.items[i].code >> shift & 0xFF;
            buffer_printf(out, in_decimal ? "%s%u" : "%s0x%02X", separator, byte);
            separator = ", ";
        }
    }
}

static void append_snippet(Buffer *out, const IdentifyTest *test) {
    buffer_printf(out,
                  "%s: clear the display, then send these bytes as data.\n\n"
                  "    static const unsigned char rom_test[] = {",
                  test->roms.items[0]->controller->family->title);
    append_bytes(out, test, false);
    buffer_puts(out, "};\n"
                     "    for (unsigned i = 0; i < sizeof rom_test; i++) {\n"
                     "        lcd_write(rom_test[i]); /* your driver's; lcd.write on Arduino */\n"
                     "    }\n\nThe glass then shows one of these.\n\n");
}

/* With U+FFFD for a pattern that has no name. */
static const char *shown_text(Arena *arena, const IdentifyTest *test, const Charset *rom) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < test->codes.count; i++) {
        uint16_t code = test->codes.items[i].code;
        uint32_t character = charset_character(rom, code);
        Bitmap dots;
        bool is_blank = charset_dots(rom, code, CELL_5X8, &dots) && bitmap_is_blank(&dots);
        utf8_append(&text, character ? character : is_blank ? ' ' : UTF8_REPLACEMENT);
    }
    return buffer_text(&text);
}

/* Line 0 is the ROM's name, and the rest are rows of dots. */
static const char *picture_line(Arena *arena, const IdentifyTest *test, const Charset *rom,
                                int line) {
    if (line == 0) {
        return utf8_printable(arena, rom->name);
    }
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < test->codes.count; i++) {
        Bitmap dots;
        char art[BITMAP_MAX_SIDE + 1];
        charset_dots(rom, test->codes.items[i].code, CELL_5X8, &dots);
        buffer_printf(&text, "%s%s", i ? " " : "", bitmap_row_art(&dots, line - 1, art));
    }
    return buffer_text(&text);
}

static void append_pictures(Buffer *out, const IdentifyTest *test) {
    size_t width = test->codes.count * (size_t)(cell_width(CELL_5X8) + 1) - 1;
    for (size_t i = 0; i < test->roms.count; i++) {
        size_t name = utf8_columns(picture_line(out->arena, test, test->roms.items[i], 0));
        width = name > width ? name : width;
    }
    size_t across = width < PAGE_WIDTH ? (PAGE_WIDTH + GAP) / (width + GAP) : 1;
    for (size_t first = 0; first < test->roms.count; first += across) {
        for (int line = 0; line <= cell_height(CELL_5X8); line++) {
            size_t padding = 0;
            for (size_t i = first; i < first + across && i < test->roms.count; i++) {
                const char *text = picture_line(out->arena, test, test->roms.items[i], line);
                buffer_repeat(out, ' ', padding);
                buffer_puts(out, text);
                padding = width + GAP - utf8_columns(text);
            }
            buffer_putc(out, '\n');
        }
        buffer_putc(out, '\n');
    }
}

/* The dots of hanzi are not known, so the terminal's font stands in. */
static void append_characters(Buffer *out, const IdentifyTest *test) {
    for (size_t i = 0; i < test->roms.count; i++) {
        const Charset *rom = test->roms.items[i];
        buffer_printf(out, "    %-14s %s\n", utf8_printable(out->arena, rom->name),
                      shown_text(out->arena, test, rom));
    }
    buffer_putc(out, '\n');
}

static void append_text(Buffer *out, const IdentifyTest *test) {
    if (test->codes.count) {
        append_snippet(out, test);
        (controller_has_wide_codes(test->roms.items[0]->controller) ? append_characters
                                                                    : append_pictures)(out, test);
    }
    for (size_t i = 0; i < test->likenesses.count; i++) {
        buffer_printf(out, "%s\n%s", identify_describe(out->arena, &test->likenesses.items[i]),
                      i + 1 == test->likenesses.count ? "\n" : "");
    }
}

static void append_json(Buffer *out, const IdentifyTest *test) {
    buffer_puts(out, "{\"bytes\": [");
    append_bytes(out, test, true);
    buffer_puts(out, "], \"roms\": [");
    for (size_t i = 0; i < test->roms.count; i++) {
        buffer_puts(out, i ? ", {\"name\": " : "{\"name\": ");
        json_append_string(out, test->roms.items[i]->name);
        buffer_puts(out, ", \"shows\": ");
        json_append_string(out, shown_text(out->arena, test, test->roms.items[i]));
        buffer_putc(out, '}');
    }
    buffer_puts(out, "], \"alike\": [");
    for (size_t i = 0; i < test->likenesses.count; i++) {
        const Likeness *likeness = &test->likenesses.items[i];
        buffer_puts(out, i ? ", {\"roms\": [" : "{\"roms\": [");
        json_append_string(out, likeness->first->name);
        buffer_puts(out, ", ");
        json_append_string(out, likeness->second->name);
        buffer_printf(out, "], \"inseparable\": %s}", likeness->inseparable ? "true" : "false");
    }
    buffer_puts(out, "]}");
}

static Status run_identify(Run *run, const Arguments *arguments) {
    IdentifyTestList tests = identify_tests(run, arguments->operands);
    if (run->errors) {
        return STATUS_BAD_INPUT;
    }
    if (arguments->operands.count == tests.count) {
        return cli_usage_error(run, "name two or more ROMs of one controller family, or none");
    }
    const char *path = cli_value(arguments, "output");
    if (path && !path_has_extension(path, ".png")) {
        return cli_usage_error(run, "-o needs a name that ends in .png, not \"%s\"", path);
    }
    const Gallery *gallery = path ? gallery_of_identify(run, &tests) : NULL;
    if (path && !(gallery && sheets_save(run, gallery, path))) {
        return STATUS_BAD_INPUT;
    }
    const char *format = cli_value(arguments, "format");
    bool as_json = format && strcmp(format, "json") == 0;
    Buffer out = {.arena = &run->arena};
    for (size_t i = 0; i < tests.count; i++) {
        buffer_puts(&out, !as_json ? "" : i ? ",\n " : "[");
        (as_json ? append_json : append_text)(&out, &tests.items[i]);
    }
    buffer_puts(&out, as_json ? "]\n"
                              : "Take the nearest: a maker's dots may differ a little. If none is "
                                "near, the ROM needs a charset file.\n");
    fputs(buffer_text(&out), stdout);
    return STATUS_DONE;
}

static const Option options[] = {
    {"format", 0, "text|json", "how to print (default text)"},
    {"output", 'o', "FILE", "also draw what each ROM would show, as FILE.png"},
    {0},
};

const Command command_identify = {
    .name = "identify",
    .operands = "[ROM...]",
    .most_operands = SIZE_MAX,
    .summary = "Find out which ROM a display has",
    .details = "Prints a few codes to send to the display, and what each ROM would show for them.\n"
               "Name ROMs or charset files to choose among those only.\n\n"
               "  cgramc identify -o roms.png\n"
               "  cgramc identify a02 european ks0066-f05\n",
    .options = options,
    .run = run_identify,
};
