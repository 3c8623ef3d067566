/* A PNG stores each row as its difference from the row above, in a zlib stream (RFC 1950).
 *
 * On a sheet, most differences have occurred a few rows earlier. A hash of each finds those, and
 * they are not searched or summed again. */
#include "preview/png/rows.h"

#include <string.h>
#include <zlib.h>

#include "preview/png/deflate.h"
#include "preview/png/word.h"

enum { FILTER_UP = 2, ADLER_MODULUS = 65521 };

/* One row, less the row above. */
typedef struct Difference {
    const uint8_t *bytes; /* FILTER_UP, and then a byte for each of the row's */
    uint64_t hash;
    uint32_t checksum;
} Difference;

struct PngRows {
    Arena *arena;
    LIST(uint8_t) bytes;          /* of all differences */
    LIST(Difference) differences; /* by row */
    size_t size;                  /* of each */
    Deflater *deflater;
    Buffer stream;
};

PngRows *png_rows_new(Arena *arena) {
    PngRows *rows = NEW(arena, PngRows);
    rows->arena = rows->stream.arena = arena;
    rows->deflater = deflate_new(arena);
    return rows;
}

static void subtract(uint8_t *restrict difference, const uint8_t *row, const uint8_t *above,
                     size_t size) {
    for (size_t i = 0; i < size; i++) {
        difference[i] = (uint8_t)(row[i] - above[i]);
    }
}

/* Fills in `bytes`. Half of all rows are the same as the one above, and need no hashing. */
static Difference find_difference(const Canvas *canvas, size_t y, uint8_t *bytes) {
    size_t size = canvas_row_size(canvas);
    const uint8_t *row = canvas->pixels + y * size;
    bytes[0] = FILTER_UP;
    if (y == 0) {
        memcpy(bytes + 1, row, size);
    } else if (memcmp(row, row - size, size) != 0) {
        subtract(bytes + 1, row, row - size, size);
    } else {
        memset(bytes + 1, 0, size);
        return (Difference){.bytes = bytes};
    }
    return (Difference){.bytes = bytes, .hash = words_hash(1, bytes + 1, size)};
}

uint64_t png_rows_read(PngRows *rows, const Canvas *canvas) {
    size_t height = (size_t)canvas->height;
    rows->size = 1 + canvas_row_size(canvas);
    LIST_RESERVE(rows->arena, rows->bytes, height * rows->size);
    rows->differences.count = 0;
    uint64_t hash = 1;
    for (size_t y = 0; y < height; y++) {
        Difference difference = find_difference(canvas, y, rows->bytes.items + y * rows->size);
        LIST_PUSH(rows->arena, rows->differences, difference);
        hash = word_hash(hash, difference.hash);
    }
    return hash;
}

/* How many rows back the same difference stands; 0 if deflate can reach none. */
static size_t find_repeat(const PngRows *rows, size_t y) {
    const Difference *own = &rows->differences.items[y];
    for (size_t back = 1; back <= y && back * rows->size <= DEFLATE_MOST_DISTANCE; back++) {
        const Difference *earlier = own - back;
        if (earlier->hash == own->hash && memcmp(earlier->bytes, own->bytes, rows->size) == 0) {
            return back;
        }
    }
    return 0;
}

/* The Adler-32 checksum of two runs of bytes together, from that of each. */
static uint32_t join_checksums(uint32_t first, uint32_t second, size_t second_size) {
    uint64_t carried = (first & 0xFFFF) + ADLER_MODULUS - 1;
    uint64_t sum = carried + (second & 0xFFFF);
    uint64_t sum_of_sums = (first >> 16) + (second >> 16) + carried * second_size;
    return (uint32_t)(sum_of_sums % ADLER_MODULUS << 16 | sum % ADLER_MODULUS);
}

Buffer png_rows_compress(PngRows *rows) {
    Difference *differences = rows->differences.items;
    size_t size = rows->size;
    uint32_t checksum = 1;
    deflate_start(rows->deflater, rows->bytes.items);
    for (size_t y = 0; y < rows->differences.count; y++) {
        size_t back = find_repeat(rows, y);
        if (back) {
            deflate_add_repeat(rows->deflater, size, back * size);
            differences[y].checksum = differences[y - back].checksum;
        } else {
            deflate_add(rows->deflater, size);
            differences[y].checksum = (uint32_t)adler32(1, differences[y].bytes, (uInt)size);
        }
        checksum = join_checksums(checksum, differences[y].checksum, size);
    }
    rows->stream.size = 0;
    buffer_puts(&rows->stream, "\x78\x01"); /* deflate, with a window of 32 KB */
    deflate_finish(rows->deflater, &rows->stream);
    for (int shift = 24; shift >= 0; shift -= 8) {
        buffer_putc(&rows->stream, (uint8_t)(checksum >> shift));
    }
    return rows->stream;
}
