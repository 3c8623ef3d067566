/* cgramc glyphs: artwork or a font to byte tables, with no project. */
#include <string.h>

#include "art/library.h"
#include "art/png_write.h"
#include "base/diag.h"
#include "base/path.h"
#include "cli/art_flags.h"
#include "cli/save.h"
#include "emit/table.h"
#include "font/artwork.h"

static const char *table_name(Run *run, const Arguments *arguments) {
    const char *name = cli_value(arguments, "name");
    const char *path = cli_value(arguments, "output");
    if (name) {
        return name;
    }
    if ((!path || strcmp(path, "-") == 0) && arguments->operands.count) {
        path = arguments->operands.items[0];
    }
    return !path || strcmp(path, "-") == 0 ? "glyphs" : path_stem(&run->arena, path);
}

static void add_library(Run *run, Cell cell, IconList *icons) {
    const IconList *all = library_icons(library_open(run), cell == CELL_8X16 ? CELL_16X16 : cell);
    for (size_t i = 0; i < all->count; i++) {
        LIST_PUSH(&run->arena, *icons, all->items[i]);
    }
}

static Status run_glyphs(Run *run, const Arguments *arguments) {
    const StringList *files = &arguments->operands;
    bool wants_library = cli_value(arguments, "library") != NULL;
    if (!files->count && !wants_library) {
        cli_usage_error(run, "glyphs needs a FILE");
        diag_note(run, "give an image, a font, text art or a byte table; - reads stdin");
        return STATUS_BAD_USAGE;
    }
    ArtOptions options;
    if (!art_flags_read(run, arguments, art_flags_cell(arguments), &options)) {
        return STATUS_BAD_USAGE;
    }
    IconList icons = {0};
    if (!artwork_load(run, files->items, files->count, &options, NOWHERE, &icons)) {
        return STATUS_BAD_INPUT;
    }
    if (wants_library) {
        add_library(run, options.cell, &icons);
    }
    const char *format = cli_value(arguments, "format");
    const char *path = cli_value(arguments, "output");
    Buffer out = {.arena = &run->arena};
    if (format && strcmp(format, "png") == 0) {
        icons_as_png(run, &icons, &out);
    } else {
        table_write(run, &icons, format ? format : "c", table_name(run, arguments), &out);
    }
    return !run->errors && output_write(run, path ? path : "-", &out) ? STATUS_DONE
                                                                      : STATUS_BAD_INPUT;
}

static const Option options[] = {
    {"cell", 0, "5x8|5x10|8x16|16x16", "the size of one glyph; 5x8 by default"},
    {"format", 0, "c|hex|art|json|bin|png|python|esphome", "what to write; c by default"},
    {"output", 'o', "FILE", "write to FILE, not to stdout"},
    {"name", 0, "NAME", "the prefix of C names; by default the file's"},
    {"library", 0, NULL, "add the built-in icons"},
    ART_FLAGS,
    {0},
};

const Command command_glyphs = {
    .name = "glyphs",
    .operands = "FILE...",
    .most_operands = SIZE_MAX,
    .summary = "Turn artwork or a font into byte tables",
    .details = "A FILE is an image (PNG, GIF, BMP, JPEG, PBM, XBM), a font (TTF, OTF, TTC, BDF,\n"
               "PCF, PSF, .hex), text art, or code with byte tables; - is stdin. Zoom, grid\n"
               "lines and ink are found without options. Several fonts form a chain, which\n"
               "gives printable ASCII unless told otherwise.\n"
               "\n"
               "Examples:\n"
               "  cgramc glyphs bell.png --format hex\n"
               "  cgramc glyphs sheet.png --names play,pause,stop -o icons.h\n"
               "  cgramc glyphs old_sketch.ino --format art -o icons.txt\n"
               "  cgramc glyphs unifont.otf --cell 16x16 --range 4E00-6957 --format bin\n",
    .options = options,
    .run = run_glyphs,
};
