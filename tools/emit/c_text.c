/* Comments, literals and glyph pictures in generated C. */
#include "emit/c_text.h"

#include <string.h>

#include "base/utf8.h"

void c_append_comment_text(Buffer *out, const char *text) {
    while (*text) {
        const char *start = text;
        uint32_t character = utf8_next(&text);
        if (character == '\n') {
            buffer_puts(out, "\\n");
            continue;
        }
        if (character >= ' ' && character <= '~') {
            buffer_putc(out, (int)character);
        } else {
            utf8_append_printable(out, start, (size_t)(text - start));
        }
        if ((character == '*' && *text == '/') || (character == '/' && *text == '*') ||
            (character == '?' && *text == '?')) {
            buffer_putc(out, '\\');
        }
    }
}

void c_append_literal(Buffer *out, const uint8_t *bytes, size_t size, bool all_escaped) {
    buffer_putc(out, '"');
    for (size_t i = 0; i < size; i++) {
        int byte = bytes[i];
        if (all_escaped || byte < ' ' || byte > '~') {
            char octal[] = {'\\', (char)('0' + (byte >> 6)), (char)('0' + (byte >> 3 & 7)),
                            (char)('0' + (byte & 7))};
            buffer_append(out, octal, sizeof octal);
            continue;
        }
        if (byte == '"' || byte == '\\' || (byte == '?' && i > 0 && bytes[i - 1] == '?')) {
            buffer_putc(out, '\\');
        }
        buffer_putc(out, byte);
    }
    buffer_putc(out, '"');
}

static void append_bytes(Buffer *out, const char *indent, const uint8_t *bytes, size_t count) {
    buffer_puts(out, indent);
    for (size_t i = 0; i < count; i++) {
        buffer_puts(out, i ? " 0x" : "0x");
        buffer_hex(out, bytes[i]);
        buffer_putc(out, ',');
    }
}

void c_append_bitmap_rows(Buffer *out, const Bitmap *bitmap, const char *indent) {
    uint8_t bytes[BITMAP_MAX_BYTES];
    size_t size = bitmap_bytes(bitmap, bytes);
    size_t row_size = (size_t)(cell_width(bitmap->cell) + 7) / 8;
    size_t done = 0;
    for (int y = 0; y < cell_height(bitmap->cell); y++, done += row_size) {
        char art[BITMAP_MAX_SIDE + 1];
        append_bytes(out, indent, bytes + done, row_size);
        buffer_puts(out, " /* ");
        buffer_puts(out, bitmap_row_art(bitmap, y, art));
        buffer_puts(out, " */\n");
    }
    if (done < size) {
        append_bytes(out, indent, bytes + done, size - done);
        buffer_puts(out, " /* not shown */\n");
    }
}
