/* Comments, literals and glyph pictures in generated C. */
#include "emit/c_text.h"

#include <string.h>

#include "base/utf8.h"

static bool is_harmless(char byte) {
    return byte >= ' ' && byte <= '~' && byte != '*' && byte != '/' && byte != '?';
}

void c_append_comment_text(Buffer *out, const char *text) {
    while (*text) {
        const char *start = text;
        if (is_harmless(*text)) {
            while (is_harmless(*++text)) {
            }
            buffer_append(out, start, (size_t)(text - start));
            continue;
        }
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

void c_append_number(Buffer *out, size_t number) {
    char text[20];
    size_t start = sizeof text;
    do {
        text[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    buffer_append(out, text + start, sizeof text - start);
}

static void append_bytes(Buffer *out, const char *indent, const uint8_t *bytes, size_t count) {
    buffer_puts(out, indent);
    for (size_t i = 0; i < count; i++) {
        buffer_puts(out, i ? " 0x" : "0x");
        buffer_hex(out, bytes[i]);
        buffer_putc(out, ',');
    }
}

/* Tables run to thousands of glyphs, so a row is put together a digit and four dots at a time. */
static void append_row(Buffer *out, unsigned dots, int width) {
    static const char digits[] = "0123456789ABCDEF";
    static const char art[] = ".......#..#...##.#...#.#.##..####...#..##.#.#.####..##.####.####";
    char wide[] = "0x00, 0x00, /* ................ */\n";
    char *line = width > 8 ? wide : wide + strlen("0x00, ");
    char *picture = strchr(line, '.');
    for (size_t i = 0; i < 4; i++) {
        size_t nibble = dots >> (12 - 4 * i) & 15;
        wide[2 + i / 2 * 6 + i % 2] = digits[nibble];
        memcpy(picture + 4 * i, art + 4 * (dots << (16 - width) >> (12 - 4 * i) & 15), 4);
    }
    memcpy(picture + width, " */\n", sizeof " */\n");
    buffer_append(out, line, (size_t)(picture - line + width) + strlen(" */\n"));
}

void c_append_bitmap_rows(Buffer *out, const Bitmap *bitmap, const char *indent) {
    static const uint8_t zeros[BITMAP_MAX_BYTES];
    int width = cell_width(bitmap->cell), height = cell_height(bitmap->cell);
    size_t indent_size = strlen(indent);
    for (int y = 0; y < height; y++) {
        buffer_append(out, indent, indent_size);
        append_row(out, bitmap->rows[y], width);
    }
    size_t unused = cell_bytes(bitmap->cell) - (size_t)(height * ((width + 7) / 8));
    if (unused) {
        append_bytes(out, indent, zeros, unused);
        buffer_puts(out, " /* not shown */\n");
    }
}
