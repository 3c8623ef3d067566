/* Reads a BMP through stb_image. That knows no RLE compression, and takes colours from outside a
 * palette that is short or in the form of OS/2. So a BMP with a palette is first written again in
 * the plainest form: uncompressed, with a Windows header and 256 colours. */
#include "art/image/read/read.h"

enum { FILE_HEADER_SIZE = 14, OS2_HEADER_SIZE = 12, WINDOWS_HEADER_SIZE = 40, COLOURS = 256 };
enum { UNCOMPRESSED, RLE8, RLE4 };
enum { END_OF_ROW, END_OF_PICTURE, MOVE };

typedef struct Header {
    uint32_t width, height; /* the height is negative where the top row comes first */
    uint32_t bits, compression;
    Bytes palette, pixels;
    size_t colour_size;
} Header;

static bool read_header(Bytes file, Header *header) {
    const uint8_t *bytes = file.start;
    size_t size = read_little_endian(bytes + FILE_HEADER_SIZE, 4);
    size_t pixels = read_little_endian(bytes + 10, 4);
    bool is_os2 = size == OS2_HEADER_SIZE;
    if ((!is_os2 && size < WINDOWS_HEADER_SIZE) || size > file.size || pixels > file.size ||
        FILE_HEADER_SIZE + size > pixels) {
        return false;
    }
    size_t side = is_os2 ? 2 : 4;
    *header = (Header){
        .width = read_little_endian(bytes + 18, side),
        .height = read_little_endian(bytes + 18 + side, side),
        .bits = read_little_endian(bytes + 20 + 2 * side, 2),
        .compression = is_os2 ? UNCOMPRESSED : read_little_endian(bytes + 30, 4),
        .palette = {bytes + FILE_HEADER_SIZE + size, pixels - FILE_HEADER_SIZE - size},
        .pixels = {bytes + pixels, file.size - pixels},
        .colour_size = is_os2 ? 3 : 4,
    };
    return true;
}

static uint8_t index_at(const uint8_t *bytes, size_t position, bool has_nibbles) {
    if (!has_nibbles) {
        return bytes[position];
    }
    return position % 2 ? bytes[position / 2] & 0xF : bytes[position / 2] >> 4;
}

/* Makes the pixels a byte each. RLE is pairs of a count and a colour; a count of 0 marks a command,
 * or pixels that follow as they are. False where they end too early. */
static bool expand_rle(Arena *arena, Header *header) {
    bool has_nibbles = header->compression == RLE4;
    size_t stride = ((size_t)header->width + 3) / 4 * 4, x = 0, y = 0;
    uint8_t *rows = NEW_ARRAY(arena, uint8_t, stride * header->height);
    const uint8_t *next = header->pixels.start, *end = next + header->pixels.size;
    while (y < header->height && !(end - next >= 2 && !next[0] && next[1] == END_OF_PICTURE)) {
        if (end - next < 4) { /* there is always an END_OF_PICTURE to come */
            return false;
        }
        if (!next[0] && next[1] <= MOVE) {
            x = next[1] == MOVE ? x + next[2] : 0;
            y += next[1] == MOVE ? next[3] : 1;
            next += next[1] == MOVE ? 4 : 2;
            continue;
        }
        size_t count = next[0] ? next[0] : next[1];
        size_t stored = next[0] ? 0 : ((has_nibbles ? (count + 1) / 2 : count) + 1) / 2 * 2;
        if ((size_t)(end - next) < 2 + stored) {
            return false;
        }
        for (size_t i = 0; i < count && x < stride; i++) {
            rows[y * stride + x++] = stored ? index_at(next + 2, i, has_nibbles)
                                            : index_at(next + 1, has_nibbles && i % 2, has_nibbles);
        }
        next += 2 + stored;
    }
    header->pixels = (Bytes){rows, stride * header->height};
    header->bits = 8;
    return true;
}

static Bytes in_plainest_form(Arena *arena, const Header *header) {
    enum { ONE_PLANE = 1, PIXELS_OFFSET = FILE_HEADER_SIZE + WINDOWS_HEADER_SIZE + 4 * COLOURS };
    Buffer out = {.arena = arena};
    buffer_append(&out, "BM\0\0\0\0\0\0\0\0", 10);
    append_little_endian(&out, PIXELS_OFFSET, 4);
    append_little_endian(&out, WINDOWS_HEADER_SIZE, 4);
    append_little_endian(&out, header->width, 4);
    append_little_endian(&out, header->height, 4);
    append_little_endian(&out, header->bits << 16 | ONE_PLANE, 4);
    buffer_repeat(&out, 0, FILE_HEADER_SIZE + WINDOWS_HEADER_SIZE - out.size);
    for (size_t i = 0; i < COLOURS && (i + 1) * header->colour_size <= header->palette.size; i++) {
        append_little_endian(
            &out, read_little_endian(header->palette.start + i * header->colour_size, 3), 4);
    }
    buffer_repeat(&out, 0, PIXELS_OFFSET - out.size);
    buffer_append(&out, header->pixels.start, header->pixels.size);
    return (Bytes){(const uint8_t *)out.bytes, out.size};
}

bool bmp_read(Run *run, Location at, Bytes file, Image *image) {
    Header header;
    if (!read_header(file, &header)) {
        return image_report_damage(run, at, "BMP", "its header is wrong or cut short");
    }
    bool is_compressed = header.compression == RLE8 || header.compression == RLE4;
    bool is_top_first = header.height > INT32_MAX && !is_compressed;
    if (!image_check_size(run, at, header.width, is_top_first ? 0 - header.height : header.height,
                          1)) {
        return false;
    }
    if (header.bits > 8) {
        return stb_read(run, at, "BMP", file, image);
    }
    if (header.compression > RLE4 || header.palette.size < header.colour_size) {
        return image_report_damage(run, at, "BMP", "its palette or compression is wrong");
    }
    if (is_compressed && !expand_rle(&run->arena, &header)) {
        return image_report_damage(run, at, "BMP", "the file ends too early");
    }
    return stb_read(run, at, "BMP", in_plainest_form(&run->arena, &header), image);
}
