/* Writes the chunks of a PNG file (ISO 15948), in this order:
 *
 *     IHDR        the size, and four bits a pixel
 *     tEXt, tEXt  the mark: that cgramc wrote the file, and for which project
 *     PLTE        the sixteen colours
 *     IDAT        each row as its difference from the row above, compressed
 *     cgFP        our own fingerprint: a hash of the pixels and of all the file before it
 *     IEND
 *
 * The fingerprint lets the next build see, without compressing, that a file is still right. */
#include "preview/png/sheet_png.h"

#include <string.h>

#include "art/png_chunk.h"
#include "base/numbers.h"
#include "preview/png/word.h"

static const char signature[] = "\x89PNG\r\n\x1A\n";

enum {
    CHUNK_FRAME_SIZE = 12, /* the length, the type and the checksum */
    IHDR_SIZE = 13,
    MARK_OFFSET = sizeof signature - 1 + CHUNK_FRAME_SIZE + IHDR_SIZE,
    FINGERPRINT_SIZE = 8,
    ENDING_SIZE = 2 * CHUNK_FRAME_SIZE + FINGERPRINT_SIZE,
    BITS_A_PIXEL = 4,
    COLOUR_TYPE_PALETTE = 3,
};

/* Appends a chunk with these contents, and empties them for the next. */
static void append_chunk(Buffer *out, const char *type, Buffer *contents) {
    png_chunk_append(out, type, contents->bytes, contents->size);
    contents->size = 0;
}

static void append_mark(Buffer *out, const char *project) {
    Buffer text = {.arena = out->arena};
    buffer_printf(&text, "Software%ccgramc", 0);
    append_chunk(out, "tEXt", &text);
    if (project) {
        buffer_printf(&text, "Project%c%s", 0, project);
        append_chunk(out, "tEXt", &text);
    }
}

static void append_beginning(Buffer *out, const Canvas *canvas, const char *project) {
    Buffer contents = {.arena = out->arena};
    buffer_puts(out, signature);
    append_big_endian(&contents, (uint64_t)canvas->width, 4);
    append_big_endian(&contents, (uint64_t)canvas->height, 4);
    buffer_append(&contents, (const uint8_t[]){BITS_A_PIXEL, COLOUR_TYPE_PALETTE, 0, 0, 0}, 5);
    append_chunk(out, "IHDR", &contents);
    append_mark(out, project);
    for (size_t i = 0; i < CANVAS_COLOURS; i++) {
        append_big_endian(&contents, canvas->colours[i], 3);
    }
    append_chunk(out, "PLTE", &contents);
}

/* The last ENDING_SIZE bytes of a file that starts with `start`. */
static Buffer make_ending(Arena *arena, uint64_t pixel_hash, const char *start, size_t size) {
    Buffer ending = {.arena = arena};
    Buffer contents = {.arena = arena};
    append_big_endian(&contents, words_hash(pixel_hash, (const uint8_t *)start, size),
                      FINGERPRINT_SIZE);
    append_chunk(&ending, "cgFP", &contents);
    append_chunk(&ending, "IEND", &contents);
    return ending;
}

static bool is_still_right(const Buffer *file, const Buffer *beginning, uint64_t pixel_hash) {
    if (file->size < beginning->size + ENDING_SIZE ||
        memcmp(file->bytes, beginning->bytes, beginning->size) != 0) {
        return false;
    }
    size_t size = file->size - ENDING_SIZE;
    Buffer ending = make_ending(beginning->arena, pixel_hash, file->bytes, size);
    return memcmp(file->bytes + size, ending.bytes, ENDING_SIZE) == 0;
}

bool sheet_png_update(PngRows *rows, const Canvas *canvas, const char *project, Buffer *file) {
    Arena scratch = {0};
    Buffer beginning = {.arena = &scratch};
    append_beginning(&beginning, canvas, project);
    uint64_t pixel_hash = png_rows_read(rows, canvas);
    bool must_write = !is_still_right(file, &beginning, pixel_hash);
    if (must_write) {
        file->size = 0;
        buffer_append(file, beginning.bytes, beginning.size);
        Buffer pixels = png_rows_compress(rows);
        append_chunk(file, "IDAT", &pixels);
        buffer_append(file, make_ending(&scratch, pixel_hash, file->bytes, file->size).bytes,
                      ENDING_SIZE);
    }
    arena_free(&scratch);
    return must_write;
}

bool sheet_png_is_of(const char *bytes, size_t size, const char *project) {
    Arena arena = {0};
    Buffer mark = {.arena = &arena};
    append_mark(&mark, project);
    bool found = size >= MARK_OFFSET + mark.size &&
                 memcmp(bytes, signature, strlen(signature)) == 0 &&
                 memcmp(bytes + MARK_OFFSET, mark.bytes, mark.size) == 0;
    arena_free(&arena);
    return found;
}
