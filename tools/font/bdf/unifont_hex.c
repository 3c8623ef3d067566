/* Reads Unifont's .hex files. Each line is a code point, a colon and the glyph's rows, all in hex:
 *
 *     002D:000000000000007C7C00000000000000
 *
 * A glyph has 16 rows, so the count of digits gives its width. Fonts of 8x8 use the form too. */
#include <string.h>

#include "base/diag.h"
#include "base/source.h"
#include "base/utf8.h"
#include "font/bdf/bdf.h"

enum { DIGITS_OF_8X8 = 16, DIGITS_OF_8X16 = 32, MOST_DIGITS = 128 };

static const char hex_digits[] = "0123456789ABCDEFabcdef";

/* Returns what is wrong with the line, or NULL. */
static const char *read_line(Arena *arena, const char *line, BoxFont *font) {
    uint32_t character = 0;
    if (!ascii_read_hex(&line, 8, &character) || *line != ':' || character > UNICODE_LAST) {
        return "this line does not start with a code point and a colon";
    }
    const char *dots = line + 1;
    size_t digits = strspn(dots, hex_digits);
    if (!strchr("\n#", dots[digits + strspn(dots + digits, " \t")])) {
        return "this line has something else than hex digits";
    }
    int height = digits == DIGITS_OF_8X8 ? 8 : 16;
    font->height = font->height ? font->height : height;
    if (!digits || digits > MOST_DIGITS || (height == 16 && digits % DIGITS_OF_8X16) ||
        height != font->height) {
        return arena_printf(arena, "%zu digits make no glyph of %d rows", digits, font->height);
    }
    uint8_t *rows = NEW_ARRAY(arena, uint8_t, digits / 2);
    for (size_t i = 0; i < digits / 2; i++) {
        rows[i] = (uint8_t)ascii_hex(dots + 2 * i, 2);
    }
    LIST_PUSH(arena, font->glyphs, (BoxGlyph){character, (int)digits * 4 / height, rows});
    return NULL;
}

bool unifont_hex_read(Run *run, ArtFile *file, BoxFont *font) {
    Source *source = source_decode(run, file->path, &file->contents, NULL, NULL);
    if (!source) {
        return false;
    }
    font->is_unicode = true;
    for (const char *line = source->text; *(line += strspn(line, " \t\n"));
         line += strcspn(line, "\n")) {
        const char *fault = *line == '#' ? NULL : read_line(&run->arena, line, font);
        if (fault) {
            diag_error(run, (Location){source, (size_t)(line - source->text)}, "font", "%s", fault);
            diag_note(run, "a line is a code point such as 0041, a colon, and 32 digits for an "
                           "8x16 glyph or 64 for 16x16");
            return false;
        }
    }
    return true;
}
