/* Takes FreeType's bitmaps, and trims them. */
#include "glyph/stamp.h"

void stamp_trim(Stamp *stamp) {
    uint64_t columns = 0;
    int first = 0, end = 0;
    for (int y = 0; y < stamp->height; y++) {
        first = columns ? first : y;
        columns |= stamp->rows[y];
        end = stamp->rows[y] ? y + 1 : end;
    }
    int shift = 0;
    for (; columns && !(columns >> 63); columns <<= 1) {
        shift++;
    }
    for (stamp->width = 0; columns; columns <<= 1) {
        stamp->width++;
    }
    stamp->left += shift;
    stamp->top -= first;
    stamp->height = larger(end - first, 0);
    for (int y = 0; y < stamp->height; y++) {
        stamp->rows[y] = stamp->rows[first + y] << shift;
    }
}

static bool is_on(const FT_Bitmap *bitmap, const unsigned char *row, int x) {
    switch (bitmap->pixel_mode) {
    case FT_PIXEL_MODE_MONO:
        return row[x / 8] >> (7 - x % 8) & 1;
    case FT_PIXEL_MODE_GRAY2:
        return row[x / 4] >> (7 - x % 4 * 2) & 1;
    case FT_PIXEL_MODE_GRAY4:
        return row[x / 2] >> (7 - x % 2 * 4) & 1;
    case FT_PIXEL_MODE_BGRA:
        return row[x * 4 + 3] >= INK_HALF;
    default:
        return row[x] >= INK_HALF;
    }
}

bool stamp_render(FT_Face face, unsigned glyph, Stamp *stamp) {
    if (FT_Load_Glyph(face, glyph, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO)) {
        return false;
    }
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    stamp->left = face->glyph->bitmap_left;
    stamp->top = face->glyph->bitmap_top;
    stamp->advance = (int)((face->glyph->advance.x + 32) / 64);
    stamp->height =
        bitmap->buffer && bitmap->pitch > 0 ? smaller((int)bitmap->rows, STAMP_SIDE) : 0;
    for (int y = 0; y < stamp->height; y++) {
        const unsigned char *row = bitmap->buffer + (size_t)y * (size_t)bitmap->pitch;
        stamp->rows[y] = 0;
        for (int x = 0; x < smaller((int)bitmap->width, STAMP_SIDE); x++) {
            stamp->rows[y] |= (uint64_t)is_on(bitmap, row, x) << (63 - x);
        }
    }
    stamp_trim(stamp);
    return true;
}
