/* A font table is two arrays in the same order: the code points, and the dots of each. */
#include "emit/font_table.h"

#include "base/utf8.h"
#include "emit/c_text.h"

enum { CHARACTERS_PER_LINE = 10 };

void font_table_append_characters(Buffer *out, const TableGlyph *glyphs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        buffer_printf(out, "%s0x%04X,", i % CHARACTERS_PER_LINE ? " " : "\n    ",
                      glyphs[i].character);
    }
    buffer_putc(out, '\n');
}

static void append_glyph(Buffer *out, const TableGlyph *glyph, Cell cell) {
    Bitmap dots = {.cell = cell};
    int spare = cell_width(cell) - cell_width(glyph->dots.cell);
    for (int y = 0; y < BITMAP_MAX_SIDE; y++) {
        dots.rows[y] = (uint16_t)(glyph->dots.rows[y] << spare);
    }
    buffer_printf(out, "    { /* U+%04X ", glyph->character);
    c_append_comment_text(out, utf8_from_character(out->arena, glyph->character));
    buffer_puts(out, " */\n");
    c_append_bitmap_rows(out, &dots, "        ");
    buffer_puts(out, "    },\n");
}

void font_table_append_dots(Buffer *out, const TableGlyph *glyphs, size_t count, Cell cell) {
    buffer_putc(out, '\n');
    size_t start = out->size;
    for (size_t i = 0; i < count; i++) {
        append_glyph(out, &glyphs[i], cell);
        if (i == 0) {
            /* A table runs to megabytes, so make room once: for glyphs a little longer than this.
             */
            buffer_reserve(out, count * (out->size - start + 8));
        }
    }
}
