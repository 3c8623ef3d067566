/* Four-bit pixels, and their PNG by stb_image_write.
 *
 * stb knows no palettes. It is given the packed bytes as a grey picture of half the width, whose
 * image data is exactly that of the four-bit one; only the header is ours. */
#include "preview/canvas.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static unsigned char *compress_rows(unsigned char *rows, int size, int *packed_size, int level);

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBIW_ZLIB_COMPRESS compress_rows
#define STBIW_CRC32(bytes, size) ((unsigned)crc32(0, bytes, (uInt)(size)))
#include <stb_image_write.h>

enum {
    SIGNATURE_SIZE = 8,
    CHUNK_FRAME_SIZE = 12,
    HEADER_SIZE = 13,
    AFTER_HEADER = SIGNATURE_SIZE + CHUNK_FRAME_SIZE + HEADER_SIZE,
    BITS_A_PIXEL = 4,
    COLOUR_TYPE_PALETTE = 3,
    /* Most rows of pixels repeat the one above. Higher levels take twice the time. */
    FILTER_UP = 2,
    ZLIB_LEVEL = 3,
};

void canvas_fill(Canvas *canvas, int x, int y, int width, int height, int colour) {
    size_t stride = (size_t)canvas->width / 2;
    int end = x + width;
    for (int row = y; width > 0 && row < y + height; row++) {
        uint8_t *line = canvas->pixels + (size_t)row * stride;
        if (x % 2) {
            line[x / 2] = (uint8_t)((line[x / 2] & 0xF0) | colour);
        }
        if (end % 2) {
            line[end / 2] = (uint8_t)((line[end / 2] & 0x0F) | colour << 4);
        }
        memset(line + (x + 1) / 2, colour * 0x11, (size_t)(end / 2 - (x + 1) / 2));
    }
}

void canvas_put_line(Canvas *canvas, int x, int y, int width, int height, const uint8_t *line) {
    size_t stride = (size_t)canvas->width / 2;
    size_t size = (size_t)width / 2;
    uint8_t *restrict first = canvas->pixels + (size_t)y * stride + x / 2;
    for (size_t i = 0; i < size; i++) {
        first[i] = (uint8_t)(line[2 * i] << 4 | line[2 * i + 1]);
    }
    for (int row = 1; row < height; row++) {
        memcpy(first + (size_t)row * stride, first, size);
    }
}

static unsigned char *compress_rows(unsigned char *rows, int size, int *packed_size, int level) {
    uLongf room = compressBound((uLong)size);
    unsigned char *packed = malloc(room);
    if (!packed || compress2(packed, &room, rows, (uLong)size, level) != Z_OK) {
        arena_out_of_memory();
    }
    *packed_size = (int)room;
    return packed;
}

static void append_number(Buffer *out, unsigned long number) {
    for (int shift = 24; shift >= 0; shift -= 8) {
        buffer_putc(out, (int)(number >> shift & 0xFF));
    }
}

/* Returns where the chunk starts, for end_chunk. */
static size_t begin_chunk(Buffer *out, const char *type, size_t size) {
    append_number(out, size);
    buffer_puts(out, type);
    return out->size - strlen(type);
}

static void end_chunk(Buffer *out, size_t start) {
    append_number(out, crc32(0, (const Bytef *)out->bytes + start, (uInt)(out->size - start)));
}

static void append_text(Buffer *out, const char *keyword, const char *text) {
    size_t start = begin_chunk(out, "tEXt", strlen(keyword) + 1 + strlen(text));
    buffer_append(out, keyword, strlen(keyword) + 1);
    buffer_puts(out, text);
    end_chunk(out, start);
}

static void append_mark(Buffer *out, const char *project) {
    append_text(out, "Software", "cgramc");
    if (project) {
        append_text(out, "Project", project);
    }
}

static void append_header(Buffer *out, const Canvas *canvas, const char *project) {
    size_t start = begin_chunk(out, "IHDR", HEADER_SIZE);
    append_number(out, (unsigned long)canvas->width);
    append_number(out, (unsigned long)canvas->height);
    buffer_append(out, (const uint8_t[]){BITS_A_PIXEL, COLOUR_TYPE_PALETTE, 0, 0, 0}, 5);
    end_chunk(out, start);
    append_mark(out, project);
    start = begin_chunk(out, "PLTE", 3 * CANVAS_COLOURS);
    for (size_t i = 0; i < CANVAS_COLOURS; i++) {
        for (int shift = 16; shift >= 0; shift -= 8) {
            buffer_putc(out, (int)(canvas->colours[i] >> shift & 0xFF));
        }
    }
    end_chunk(out, start);
}

void canvas_set_up(void) {
    stbi_write_force_png_filter = FILTER_UP;
    stbi_write_png_compression_level = ZLIB_LEVEL;
}

void canvas_append_png(Buffer *out, const Canvas *canvas, const char *project) {
    int size = 0;
    unsigned char *grey =
        stbi_write_png_to_mem(canvas->pixels, 0, canvas->width / 2, canvas->height, 1, &size);
    if (!grey) {
        arena_out_of_memory();
    }
    buffer_append(out, grey, SIGNATURE_SIZE);
    append_header(out, canvas, project);
    buffer_append(out, grey + AFTER_HEADER, (size_t)size - AFTER_HEADER);
    free(grey);
}

bool canvas_png_is_of(const char *bytes, size_t size, const char *project) {
    Arena arena = {0};
    Buffer mark = {.arena = &arena};
    append_mark(&mark, project);
    bool found = size >= AFTER_HEADER + mark.size && memcmp(bytes, "\x89PNG", 4) == 0 &&
                 memcmp(bytes + AFTER_HEADER, mark.bytes, mark.size) == 0;
    arena_free(&arena);
    return found;
}
