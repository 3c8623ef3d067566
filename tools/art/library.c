/* A grapheme or an icon's name goes in, and its dots come out of the text art in fonts/. The art
 * is searched for the name and only that drawing is parsed, so that a command which needs one glyph
 * pays for one. A letter may have several drawings; fonts/README.md says which line gets which. */
#include "art/library.h"

#include <stdio.h>
#include <string.h>

#include "art/text_art/text_art.h"
#include "base/buffer.h"
#include "base/embedded.h"
#include "base/map.h"
#include "base/utf8.h"

enum { CELL_KINDS = CELL_16X16 + 1, USUAL_BASELINE = 7 };

typedef struct Shelf {
    Map found; /* a name to its index in `icons` */
    LIST(const Icon *) icons;
    IconList all;
} Shelf;

struct Library {
    Run *run;
    Shelf shelves[CELL_KINDS];
    const EmbeddedFile *last_file; /* in which a drawing was found; or NULL */
};

Library *library_open(Run *run) {
    Library *library = NEW(&run->arena, Library);
    library->run = run;
    for (size_t i = 0; i < CELL_KINDS; i++) {
        library->shelves[i].found.arena = &run->arena;
    }
    return library;
}

static void read_icons(Run *run, const EmbeddedFile *file, size_t offset, size_t most, Cell cell,
                       IconList *icons) {
    Source *source = NEW(&run->arena, Source);
    *source = (Source){.path = file->path, .text = file->text, .size = file->size};
    ArtOptions options = art_options_default(cell);
    DrawingList drawings = {0};
    text_art_read(run, source, offset, most, cell, &drawings);
    for (size_t i = 0; i < drawings.count; i++) {
        drawing_cut(run, &drawings.items[i], &options, icons);
    }
}

/* Looks in the files whose paths start with `prefix`, and notes the one that has the line in
 * `last_file`. That one is tried first next time, since a text's letters are mostly of one script.
 * The order changes no result: a name is drawn only once in a folder. */
static const char *find_line(Library *library, const char *prefix, const char *line) {
    const EmbeddedFile *last = library->last_file;
    const char *found =
        last && ascii_starts_with(last->path, prefix) ? strstr(last->text, line) : NULL;
    for (const EmbeddedFile *file = NULL; !found && (file = embedded_next(prefix, file));) {
        found = strstr(file->text, line);
        if (found) {
            library->last_file = file;
        }
    }
    return found;
}

static Icon *search(Library *library, const char *prefix, const char *name, Cell cell) {
    Run *run = library->run;
    const char *found = find_line(library, prefix, arena_printf(&run->arena, "\n%s:", name));
    if (!found) {
        return NULL;
    }
    const EmbeddedFile *file = library->last_file;
    IconList icons = {0};
    read_icons(run, file, (size_t)(found + 1 - file->text), 1, cell, &icons);
    return icons.count && strcmp(icons.items->name, name) == 0 ? icons.items : NULL;
}

/* The house font */

/* Such as "U+1EB9,U+0301". */
static const char *glyph_name(Arena *arena, const char *grapheme) {
    Buffer name = {.arena = arena};
    while (*grapheme) {
        buffer_printf(&name, "%sU+%04X", name.size ? "," : "", utf8_next(&grapheme));
    }
    return buffer_text(&name);
}

/* Arabic has a line of its own to join on, superscripts hang from the top of the cell, and block
 * elements are parts of it. */
static bool follows_baseline(uint32_t character) {
    bool is_arabic = (character >= 0x0600 && character <= 0x06FF) ||
                     (character >= 0xFB50 && character <= 0xFEFC);
    bool is_block = character >= 0x2580 && character <= 0x259F;
    bool is_superscript = character == 0xB2 || character == 0xB3 || character == 0xB9 ||
                          (character >= 0x2070 && character <= 0x207F);
    return !is_arabic && !is_block && !is_superscript;
}

/* A folder of glyphs, and whether the line at hand may take one from it. */
typedef struct GlyphFolder {
    const char *path;
    Cell cell;
    bool is_usable;
    bool is_lowered;
} GlyphFolder;

bool library_glyph_on_line(Library *library, const char *grapheme, TextLine line, Bitmap *dots) {
    if (!*grapheme || (line.cell != CELL_5X8 && line.cell != CELL_5X10)) {
        return false;
    }
    const char *name = glyph_name(&library->run->arena, grapheme);
    bool is_low = line.baseline > USUAL_BASELINE && follows_baseline(utf8_next(&grapheme));
    bool is_5x10 = line.cell == CELL_5X10;
    bool is_row_8_free = is_5x10 || !line.has_cursor;
    const GlyphFolder best_first[] = {
        /* A long tail that is lowered would end in the cursor's row. */
        {"fonts/5x10/", CELL_5X10, is_5x10 && !(is_low && line.has_cursor), is_low},
        {"fonts/baseline-8/", CELL_5X8, is_low, false},
        {"fonts/tall-capitals/", CELL_5X8, is_low || is_row_8_free, false},
        {"fonts/5x8/", CELL_5X8, true, is_low},
    };
    for (size_t i = 0; i < COUNT_OF(best_first); i++) {
        const GlyphFolder *folder = &best_first[i];
        const Icon *glyph =
            folder->is_usable ? search(library, folder->path, name, folder->cell) : NULL;
        if (glyph) {
            *dots = glyph->tiles[0];
            if (folder->is_lowered) {
                bitmap_lower(dots);
            }
            dots->cell = line.cell;
            return true;
        }
    }
    return false;
}

bool library_glyph(Library *library, uint32_t character, Cell cell, Bitmap *dots) {
    const char *grapheme = utf8_from_character(&library->run->arena, character);
    TextLine line = {.cell = cell, .baseline = USUAL_BASELINE, .has_cursor = true};
    return library_glyph_on_line(library, grapheme, line, dots);
}

/* The icons */

static Icon *search_icons(Library *library, const char *name, Cell cell) {
    const char *prefix = arena_printf(&library->run->arena, "fonts/icons/%s", cell_names[cell]);
    return search(library, prefix, name, cell);
}

/* 5x10 has only the icons that use its lower rows; the others are those of 5x8. */
static Icon *find_icon(Library *library, const char *name, Cell cell) {
    Icon *icon = search_icons(library, name, cell);
    if (!icon && cell == CELL_5X10 && (icon = search_icons(library, name, CELL_5X8))) {
        Bitmap *tiles =
            arena_copy(&library->run->arena, icon->tiles, icon_tile_count(icon), sizeof *tiles);
        for (size_t i = 0; i < icon_tile_count(icon); i++) {
            tiles[i].cell = cell;
        }
        icon->tiles = tiles;
    }
    return icon;
}

const Icon *library_icon(Library *library, const char *name, Cell cell) {
    Shelf *shelf = &library->shelves[cell];
    size_t index = map_intern_text(&shelf->found, name, shelf->icons.count);
    if (index == shelf->icons.count) {
        const Icon *icon = find_icon(library, name, cell);
        LIST_PUSH(&library->run->arena, shelf->icons, icon);
    }
    return shelf->icons.items[index];
}

const IconList *library_icons(Library *library, Cell cell) {
    IconList *all = &library->shelves[cell].all;
    Cell listed = cell == CELL_5X10 ? CELL_5X8 : cell;
    char path[32];
    snprintf(path, sizeof path, "fonts/icons/%s.txt", cell_names[listed]);
    const EmbeddedFile *file = embedded_find(path);
    if (file && all->count == 0) {
        read_icons(library->run, file, 0, SIZE_MAX, listed, all);
        for (size_t i = 0; listed != cell && i < all->count; i++) {
            all->items[i] = *library_icon(library, all->items[i].name, cell);
        }
    }
    return all;
}
