/* Cell sizes and the dots in them. */
#include "glyph/bitmap.h"

#include <string.h>

const char *const cell_names[] = {"5x8", "5x10", "8x16", "16x16", NULL};

static const struct {
    int width, height;
    size_t bytes;
} cells[] = {{5, 8, 8}, {5, 11, 16}, {8, 16, 16}, {16, 16, 32}};

int cell_width(Cell cell) {
    return cells[cell].width;
}

int cell_height(Cell cell) {
    return cells[cell].height;
}

size_t cell_bytes(Cell cell) {
    return cells[cell].bytes;
}

static bool holds(Cell cell, int x, int y) {
    return x >= 0 && y >= 0 && x < cell_width(cell) && y < cell_height(cell);
}

bool bitmap_dot(const Bitmap *bitmap, int x, int y) {
    return holds(bitmap->cell, x, y) && (bitmap->rows[y] >> (cell_width(bitmap->cell) - 1 - x) & 1);
}

void bitmap_set_dot(Bitmap *bitmap, int x, int y) {
    if (holds(bitmap->cell, x, y)) {
        bitmap->rows[y] |= (uint16_t)(1U << (cell_width(bitmap->cell) - 1 - x));
    }
}

bool bitmap_equal(const Bitmap *left, const Bitmap *right) {
    return left->cell == right->cell && memcmp(left->rows, right->rows, sizeof left->rows) == 0;
}

bool bitmap_is_blank(const Bitmap *bitmap) {
    return bitmap_equal(bitmap, &(Bitmap){.cell = bitmap->cell});
}

size_t bitmap_bytes(const Bitmap *bitmap, uint8_t bytes[BITMAP_MAX_BYTES]) {
    size_t count = 0;
    for (size_t y = 0; count < cell_bytes(bitmap->cell); y++) {
        if (cell_width(bitmap->cell) > 8) {
            bytes[count++] = (uint8_t)(bitmap->rows[y] >> 8);
        }
        bytes[count++] = (uint8_t)bitmap->rows[y];
    }
    return count;
}

char *bitmap_row_art(const Bitmap *bitmap, int y, char text[BITMAP_MAX_SIDE + 1]) {
    int width = cell_width(bitmap->cell);
    for (int x = 0; x < width; x++) {
        text[x] = bitmap_dot(bitmap, x, y) ? '#' : '.';
    }
    text[width] = '\0';
    return text;
}
