/* cgramc preview: a project, artwork, a text or a ROM, in the terminal or as a file. */
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/path.h"
#include "base/string_list.h"
#include "cli/art_flags.h"
#include "cli/console.h"
#include "cli/preview/subject.h"
#include "cli/preview/watch.h"
#include "cli/progress_line.h"
#include "cli/save.h"
#include "cli/system.h"
#include "preview/previews.h"
#include "preview/terminal/terminal.h"

enum { LEAST_ZOOM = 2, MOST_ZOOM = 32 };

typedef struct Kind {
    const char *noun;
    const char *options; /* those that it takes besides the common ones, each between spaces */
    const char *remedy;  /* for any other */
    Shown (*show)(Run *run, const Arguments *arguments);
} Kind;

static const char common_options[] = " colors output zoom dots watch ";

static const Kind project_kind = {"a project", " language screen icons ",
                                  "the project file sets its display, fonts and artwork",
                                  preview_project};
static const Kind artwork_kind = {"artwork", " rom module cell library ",
                                  "--chars TEXT shows characters of a font; --font FILE --text "
                                  "TEXT shows a text that uses it",
                                  preview_artwork};
static const Kind text_kind = {"a text", " text rom module size cell font language ",
                               "cgramc help preview shows what goes together", preview_text};
static const Kind rom_kind = {"a ROM's chart", " rom module cell font page ",
                              "add --text TEXT to see a text on that display", preview_rom};

static const Kind *choose_kind(const Arguments *arguments) {
    const StringList *files = &arguments->operands;
    if (files->count) {
        bool is_project = path_has_extension(files->items[0], ".json") ||
                          system_file_kind(files->items[0]) == FILE_FOLDER;
        return is_project ? &project_kind : &artwork_kind;
    }
    return cli_value(arguments, "text")                                    ? &text_kind
           : cli_value(arguments, "library")                               ? &artwork_kind
           : cli_value(arguments, "rom") || cli_value(arguments, "module") ? &rom_kind
                                                                           : &project_kind;
}

static bool takes_option(Run *run, const Kind *kind, const char *name) {
    static const Option art_flags[] = {ART_FLAGS};
    for (size_t i = 0; kind == &artwork_kind && i < COUNT_OF(art_flags); i++) {
        if (strcmp(art_flags[i].name, name) == 0) {
            return true;
        }
    }
    const char *word = arena_printf(&run->arena, " %s ", name);
    return strstr(common_options, word) || strstr(kind->options, word);
}

/* 0 where it is not given, or is no zoom. */
static int read_zoom(const Arguments *arguments) {
    const char *text = cli_value(arguments, "zoom");
    char *end = NULL;
    long zoom = text ? strtol(text, &end, 10) : 0;
    return text && !*end && zoom >= LEAST_ZOOM && zoom <= MOST_ZOOM ? (int)zoom : 0;
}

static bool is_png(const char *path) {
    return path && (strcmp(path, "-") == 0 || path_has_extension(path, ".png"));
}

static void check_output(Run *run, const Arguments *arguments, const Kind *kind) {
    const char *path = cli_value(arguments, "output");
    if (path && !is_png(path) && !(path_has_extension(path, ".html") && kind == &project_kind)) {
        cli_usage_error(run, "cannot write the preview of %s as \"%s\"", kind->noun, path);
        diag_note(run, "name a .png%s; for text, redirect the standard output",
                  kind == &project_kind ? " or an .html" : "");
    }
    if (cli_value(arguments, "zoom") && !read_zoom(arguments)) {
        cli_usage_error(run, "--zoom cannot be \"%s\"", cli_value(arguments, "zoom"));
        diag_note(run, "give the pixels from one dot to the next, from %d to %d", LEAST_ZOOM,
                  MOST_ZOOM);
    } else if (cli_value(arguments, "zoom") && !is_png(path)) {
        cli_usage_error(run, "--zoom needs -o FILE.png");
    }
    if (cli_value(arguments, "dots") && path) {
        cli_usage_error(run, "--dots is for the terminal, not for -o");
    }
}

static void check_usage(Run *run, const Arguments *arguments, const Kind *kind) {
    const StringList *files = &arguments->operands;
    for (size_t i = 0; arguments->command->options[i].name; i++) {
        const char *name = arguments->command->options[i].name;
        if (arguments->values[i].count && !takes_option(run, kind, name)) {
            cli_usage_error(run, "--%s does not apply to %s", name, kind->noun);
            diag_note(run, "%s", kind->remedy);
        }
    }
    if (kind == &project_kind && files->count > 1) {
        cli_usage_error(run, "a project is shown alone, without \"%s\"", files->items[1]);
    }
    const char *path = cli_value(arguments, "output");
    bool has_stream = (path && strcmp(path, "-") == 0) || string_list_has(*files, "-");
    if (has_stream && cli_value(arguments, "watch")) {
        cli_usage_error(run, "--watch needs files, not \"-\"");
    }
    check_output(run, arguments, kind);
}

/* The page takes its colours from the project, so it gets a copy that has the gallery's. */
static bool save_page(Run *run, const Gallery *gallery, const char *path) {
    PlayedScenes played = *gallery->played;
    Compiled compiled = *played.compiled;
    Project project = *compiled.project;
    project.display.look = gallery->look;
    compiled.project = &project;
    played.compiled = &compiled;
    OutputList outputs = {0};
    page_write(run, &played, &outputs);
    outputs.items[0].path = path;
    return output_write_all(run, &outputs);
}

static void print_gallery(const Arguments *arguments, const Gallery *gallery, Buffer *picture) {
    const char *dots = cli_value(arguments, "dots");
    Terminal terminal = console_terminal();
    terminal.dots = !dots                            ? DOTS_AUTO
                    : strcmp(dots, "blocks") == 0    ? DOTS_BLOCKS
                    : strcmp(dots, "quadrants") == 0 ? DOTS_QUADRANTS
                                                     : DOTS_BRAILLE;
    terminal_append_gallery(picture, &terminal, gallery);
}

static Status preview_once(Run *run, const Arguments *arguments, Buffer *picture) {
    const char *colors = cli_value(arguments, "colors");
    const char *path = cli_value(arguments, "output");
    Palette palette = {0};
    if (colors && !display_find_palette(run, colors, NOWHERE, &palette)) {
        return STATUS_BAD_USAGE;
    }
    Shown shown = choose_kind(arguments)->show(run, arguments);
    Gallery *gallery = shown.gallery;
    if (!gallery) {
        return shown.status;
    }
    if (gallery_is_empty(gallery)) {
        gallery_add_note(run, gallery, "There is no glyph to show.");
    }
    gallery->look.palette = colors ? palette : gallery->look.palette;
    gallery->zoom_is_fixed = read_zoom(arguments) > 0;
    gallery->zoom = gallery->zoom_is_fixed ? read_zoom(arguments) : gallery->zoom;
    if (!path) {
        print_gallery(arguments, gallery, picture);
        return STATUS_DONE;
    }
    return (is_png(path) ? sheets_save : save_page)(run, gallery, path) ? STATUS_DONE
                                                                        : STATUS_BAD_INPUT;
}

static Status run_preview(Run *run, const Arguments *arguments) {
    check_usage(run, arguments, choose_kind(arguments));
    if (run->errors) {
        return STATUS_BAD_USAGE;
    }
    if (cli_value(arguments, "watch")) {
        return preview_watch(run, arguments, preview_once);
    }
    Buffer picture = {.arena = &run->arena};
    Status status = preview_once(run, arguments, &picture);
    progress_line_end();
    fputs(buffer_text(&picture), stdout);
    return status;
}

static const Option options[] = {
    {"text", 0, "TEXT", "show this text"},
    {"rom", 0, "ROM", "the ROM for a text; alone, show its chart"},
    {"module", 0, "CODE", "take the ROM, size and look from this module"},
    {"size", 0, "COLSxROWS", "lay the text out on a display of this size"},
    {"cell", 0, "5x8|5x10|8x16|16x16", "the size of a glyph; by default the ROM's usual one"},
    {"font", 0, "FILE", "take a text's glyphs from this font first; may be repeated"},
    {"page", 0, "HEX", "chart the ST7920's two-byte codes that start with this byte"},
    {"language", 0, "TAG", "only this language, which may be repeated; or the text's"},
    {"screen", 0, "NAME", "only this screen or message; may be repeated"},
    {"icons", 0, NULL, "show the project's icons and glyphs, not its screens"},
    {"library", 0, NULL, "show the built-in icons"},
    {"colors", 0, "NAME", "the colours of the glass, such as blue or va-black"},
    {"dots", 0, "blocks|quadrants|braille", "how a terminal shows dots; by default as fits"},
    {"output", 'o', "FILE", "write FILE.png, or FILE.html for a project"},
    {"zoom", 0, "N", "pixels from one dot to the next in FILE.png"},
    {"watch", 0, NULL, "show it again on every save, until Ctrl-C"},
    ART_FLAGS,
    {0},
};

const Command command_preview = {
    .name = "preview",
    .operands = "[PROJECT | ARTWORK...]",
    .most_operands = SIZE_MAX,
    .summary = "Show a project, artwork, a text or a ROM as the glass would",
    .details = "PROJECT defaults to cgramc.json. One with errors in its text is still shown, and\n"
               "the status is 1. ARTWORK is what cgramc glyphs reads, with the same options.\n"
               "With --size or --module, TEXT is a message: it wraps, and may hold icons and\n"
               "placeholders. Otherwise each line is plain text, as for cgramc encode.\n\n"
               "Examples:\n"
               "  cgramc preview --screen home --language cs --watch\n"
               "  cgramc preview bell.png\n"
               "  cgramc preview --text 'Grüße {bell}' --size 16x2 --colors blue -o hello.png\n"
               "  cgramc preview --rom european\n",
    .options = options,
    .run = run_preview,
};
