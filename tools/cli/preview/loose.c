/* Previews that need no project: artwork, a text, a ROM. */
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/source.h"
#include "base/utf8.h"
#include "cli/art_flags.h"
#include "cli/preview/subject.h"
#include "font/artwork.h"

static const Shown bad_input = {STATUS_BAD_INPUT, NULL};
static const Shown bad_usage = {STATUS_BAD_USAGE, NULL};

/* The first built-in ROM that has slots of the cell; a00 comes first. */
static const Charset *usual_rom(Run *run, Cell cell) {
    StringList names = charset_builtin_names(run);
    for (size_t i = 0; i < names.count; i++) {
        const Charset *rom = charset_load(run, names.items[i], "", NOWHERE);
        for (size_t j = 0; rom && j < rom->controller->slot_cells.count; j++) {
            if (rom->controller->slot_cells.items[j] == cell) {
                return rom;
            }
        }
    }
    return NULL;
}

/* From --module, --rom and --cell. NULL after an error. */
static Display *open_display(Run *run, const Arguments *arguments) {
    const char *module = cli_value(arguments, "module");
    const char *rom_name = cli_value(arguments, "rom");
    Cell cell = art_flags_cell(arguments) == CELL_8X16 ? CELL_16X16 : art_flags_cell(arguments);
    const char *cell_name = cli_value(arguments, "cell") ? cell_names[cell] : NULL;
    const Charset *rom = rom_name ? charset_load(run, rom_name, "", NOWHERE)
                         : module ? NULL
                                  : usual_rom(run, cell);
    Display *display = NEW(&run->arena, Display);
    bool is_open =
        !run->errors && (module ? display_for_module(run, module, rom, cell_name, display)
                                : rom && display_for_rom(run, rom, cell_name, display));
    return is_open ? display : NULL;
}

Shown preview_artwork(Run *run, const Arguments *arguments) {
    const StringList *files = &arguments->operands;
    const Display *display = open_display(run, arguments);
    if (!display) {
        return bad_input;
    }
    ArtOptions options;
    Cell cell = cli_value(arguments, "cell") ? art_flags_cell(arguments) : display->slot_cell;
    if (!art_flags_read(run, arguments, cell, &options)) {
        return bad_usage;
    }
    IconList icons = {0};
    if (!artwork_load(run, files->items, files->count, &options, NOWHERE, &icons)) {
        return bad_input;
    }
    if (cli_value(arguments, "library")) {
        const IconList *library = library_icons(library_open(run), display->slot_cell);
        for (size_t i = 0; i < library->count; i++) {
            LIST_PUSH(&run->arena, icons, library->items[i]);
        }
    }
    const char *title = !files->count      ? "icon library"
                        : files->count > 1 ? "artwork"
                                           : path_base(files->items[0]);
    return (Shown){STATUS_DONE, gallery_of_artwork(run, title, display, &icons)};
}

/* A project whose one message has the whole glass. */
static Project *project_of_text(Run *run, const Display *display, FontChain *fonts,
                                const char *language, Source *text) {
    Arena *arena = &run->arena;
    Location at = {text, 0};
    Project *project = NEW(arena, Project);
    *project = (Project){.name = "text",
                         .c_name = "TEXT",
                         .folder = "",
                         .at = at,
                         .display = *display,
                         .library = library_open(run),
                         .fonts = fonts,
                         .message_ids.arena = arena};
    Language only = {.tag = language ? language : "en", .c_name = "TEXT"};
    if (!plural_parse(run, "nplurals=1; plural=0;", at, &only.plural)) {
        return NULL;
    }
    LIST_PUSH(arena, project->languages, only);
    Phrase *phrase = NEW(arena, Phrase);
    *phrase = (Phrase){utf8_nfc(arena, text->text), at};
    Translation *translation = NEW(arena, Translation);
    *translation = (Translation){.forms = phrase, .form_count = 1};
    LIST_PUSH(arena, project->messages,
              (Message){.id = "text",
                        .c_name = "TEXT",
                        .at = at,
                        .box = {.cols = display->geometry.cols, .rows = display->geometry.rows},
                        .translations = translation});
    return project;
}

static Gallery *show_as_message(Run *run, const Project *project) {
    const Compiled *compiled = project ? compile_project(run, project) : NULL;
    const FlashImage *image = compiled ? pack_image(run, compiled) : NULL;
    if (!image) {
        return NULL;
    }
    Gallery *gallery = gallery_of_scenes(run, played_scenes_new(run, image, NULL));
    for (size_t i = 0; i < gallery->groups.count; i++) {
        gallery->groups.items[i].heading = NULL;
    }
    return gallery;
}

Shown preview_text(Run *run, const Arguments *arguments) {
    const char *size = cli_value(arguments, "size");
    const char *language = cli_value(arguments, "language");
    Buffer bytes = {.arena = &run->arena};
    buffer_puts(&bytes, cli_value(arguments, "text"));
    if (bytes.size > LIMIT_MESSAGE_BYTES) {
        cli_usage_error(run, "--text has %zu bytes; the limit is %d", bytes.size,
                        LIMIT_MESSAGE_BYTES);
        return bad_usage;
    }
    Display *display = open_display(run, arguments);
    if (!display || (size && !display_resize(run, size, display))) {
        return bad_input;
    }
    FontChain *fonts = font_chain_of_files(run, cli_values(arguments, "font"), display->slot_cell);
    Source *text = utf8_valid_length(buffer_text(&bytes), bytes.size) == bytes.size
                       ? source_from_text(run, "<text>", bytes.bytes)
                       : source_decode(run, "<text>", &bytes, NULL, NULL);
    if (run->errors) {
        return bad_input;
    }
    Gallery *gallery =
        size || cli_value(arguments, "module")
            ? show_as_message(run, project_of_text(run, display, fonts, language, text))
            : gallery_of_lines(run, line_encoder_new(run, display, fonts, language), text);
    return gallery ? (Shown){STATUS_DONE, gallery} : bad_input;
}

Shown preview_rom(Run *run, const Arguments *arguments) {
    const char *page_name = cli_value(arguments, "page");
    char *end = NULL;
    long page = page_name ? strtol(page_name, &end, 16) : 0;
    if (page_name && (*end || page < 1 || page > UINT8_MAX)) {
        cli_usage_error(run, "--page cannot be \"%s\"", page_name);
        diag_note(run, "give the first byte of the two-byte codes in hex, as in --page A4");
        return bad_usage;
    }
    const Display *display = open_display(run, arguments);
    FontChain *fonts =
        display ? font_chain_of_files(run, cli_values(arguments, "font"), display->slot_cell)
                : NULL;
    if (!display || run->errors) {
        return bad_input;
    }
    bool has_pages = controller_has_wide_codes(display->rom->controller);
    Gallery *gallery =
        page && !has_pages ? NULL : gallery_of_rom(run, display, (uint8_t)page, fonts);
    if (!gallery || gallery_is_empty(gallery)) {
        cli_usage_error(run, "the ROM %s has no two-byte codes that start with %02lX",
                        display->rom->name, (unsigned long)page);
        diag_note(run, "%s",
                  has_pages ? "pages start at A1, and some are empty" : "leave out --page");
        return bad_usage;
    }
    return (Shown){STATUS_DONE, gallery};
}
