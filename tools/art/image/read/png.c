/* Reads PNG through libpng. Stored values are taken as they are: gamma and colour profiles do not
 * change which of two tones is the darker.
 *
 * libpng knows no animation. So the chunks of an APNG are walked here, and each frame is handed to
 * libpng as a PNG of its own. */
#include <png.h>
#include <string.h>
#include <zlib.h>

#include "art/image/read/read.h"
#include "art/png_chunk.h"

enum { SIGNATURE_SIZE = 8, CHUNK_FRAME_SIZE = 12, HEADER_SIZE = 13, FRAME_CONTROL_SIZE = 26 };

typedef struct Decoder {
    Run *run;
    Location at;
    Bytes unread;
    png_structp png;
    png_infop info;
} Decoder;

/* A chunk is one part of a PNG: its size, four letters that name it, its data and a checksum. */
typedef struct Chunk {
    const uint8_t *name;
    Bytes data;
} Chunk;

typedef LIST(Chunk) ChunkList;

static void read_bytes(png_structp png, png_bytep bytes, size_t size) {
    Decoder *decoder = png_get_io_ptr(png);
    if (size > decoder->unread.size) {
        png_error(png, "the file ends too early");
    }
    memcpy(bytes, decoder->unread.start, size);
    decoder->unread = (Bytes){decoder->unread.start + size, decoder->unread.size - size};
}

static void report_damage(png_structp png, png_const_charp message) {
    const Decoder *decoder = png_get_error_ptr(png);
    image_report_damage(decoder->run, decoder->at, "PNG", message);
    png_longjmp(png, 1);
}

/* libpng warns of colour profiles and text chunks, which play no part here. */
static void ignore_warning(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

static void read_pixels(Decoder *decoder, Image *image) {
    png_structp png = decoder->png;
    png_set_read_fn(png, decoder, read_bytes);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, decoder->info);
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, decoder->info);
    Size size = {(int)png_get_image_width(png, decoder->info),
                 (int)png_get_image_height(png, decoder->info)};
    *image = image_new(&decoder->run->arena, size, 1);
    for (int row = 0; row < passes * image->height; row++) {
        png_read_row(png, (png_bytep)image_at(image, 0, row % image->height), NULL);
    }
}

static bool decode(Decoder *decoder, Image *image) {
    if (setjmp(png_jmpbuf(decoder->png))) {
        return false;
    }
    read_pixels(decoder, image);
    return true;
}

static bool read_still(Run *run, Location at, Bytes file, Image *image) {
    Decoder decoder = {.run = run, .at = at, .unread = file};
    decoder.png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, &decoder, report_damage, ignore_warning);
    decoder.info = png_create_info_struct(decoder.png);
    if (!decoder.info) {
        arena_out_of_memory();
    }
    bool is_read = decode(&decoder, image);
    png_destroy_read_struct(&decoder.png, &decoder.info, NULL);
    return is_read;
}

static bool is_named(const Chunk *chunk, const char *name) {
    return memcmp(chunk->name, name, 4) == 0;
}

static const Chunk *find_chunk(const ChunkList *chunks, const char *name) {
    for (size_t i = 0; i < chunks->count; i++) {
        if (is_named(&chunks->items[i], name)) {
            return &chunks->items[i];
        }
    }
    return NULL;
}

/* Lists the chunks that bear on the pixels, as far as the file is whole, and checks them. libpng
 * would pass over a damaged tRNS, and so turn what is transparent into ink. */
static bool list_chunks(Run *run, Location at, Bytes file, ChunkList *chunks) {
    static const char *const wanted[] = {"IHDR", "PLTE", "tRNS", "IDAT", "acTL", "fcTL", "fdAT"};
    for (size_t offset = SIGNATURE_SIZE; offset + CHUNK_FRAME_SIZE <= file.size;) {
        const uint8_t *start = file.start + offset;
        Chunk chunk = {start + 4, {start + 8, read_big_endian(start, 4)}};
        if (chunk.data.size > file.size - offset - CHUNK_FRAME_SIZE || is_named(&chunk, "IEND")) {
            break;
        }
        for (size_t i = 0; i < COUNT_OF(wanted); i++) {
            if (!is_named(&chunk, wanted[i])) {
                continue;
            }
            if (crc32(0, chunk.name, (uInt)chunk.data.size + 4) !=
                read_big_endian(chunk.data.start + chunk.data.size, 4)) {
                return image_report_damage(run, at, "PNG",
                                           arena_printf(&run->arena, "%s: CRC error", wanted[i]));
            }
            LIST_PUSH(&run->arena, *chunks, chunk);
        }
        offset += CHUNK_FRAME_SIZE + chunk.data.size;
    }
    return true;
}

/* The frame that an fcTL chunk opens, as a PNG with the file's own colours. */
static Bytes frame_as_png(Arena *arena, const ChunkList *chunks, const Chunk *control) {
    enum { LONGEST_PALETTE = 3 * 256, SEQUENCE_NUMBER_SIZE = 4 };
    static const char *const colours[] = {"PLTE", "tRNS"};
    Buffer png = {.arena = arena};
    uint8_t header[HEADER_SIZE];
    memcpy(header, chunks->items[0].data.start, sizeof header);
    memcpy(header, control->data.start + SEQUENCE_NUMBER_SIZE, 8);
    buffer_puts(&png, "\x89PNG\r\n\x1A\n");
    png_chunk_append(&png, "IHDR", header, sizeof header);
    for (size_t i = 0; i < COUNT_OF(colours); i++) {
        const Chunk *chunk = find_chunk(chunks, colours[i]);
        if (chunk && chunk->data.size <= LONGEST_PALETTE) {
            png_chunk_append(&png, colours[i], chunk->data.start, chunk->data.size);
        }
    }
    const Chunk *end = chunks->items + chunks->count;
    for (const Chunk *next = control + 1; next < end && !is_named(next, "fcTL"); next++) {
        if (is_named(next, "IDAT")) {
            png_chunk_append(&png, "IDAT", next->data.start, next->data.size);
        } else if (is_named(next, "fdAT") && next->data.size >= SEQUENCE_NUMBER_SIZE) {
            png_chunk_append(&png, "IDAT", next->data.start + SEQUENCE_NUMBER_SIZE,
                             next->data.size - SEQUENCE_NUMBER_SIZE);
        }
    }
    return (Bytes){(const uint8_t *)png.bytes, png.size};
}

/* False where the frame does not lie within the picture. */
static bool read_frame_control(const Chunk *control, Size size, Patch *patch) {
    const uint8_t *data = control->data.start;
    if (control->data.size != FRAME_CONTROL_SIZE || data[24] > DISPOSAL_RESTORE) {
        return false;
    }
    uint64_t width = read_big_endian(data + 4, 4), height = read_big_endian(data + 8, 4);
    uint64_t left = read_big_endian(data + 12, 4), top = read_big_endian(data + 16, 4);
    if (left + width > (uint64_t)size.width || top + height > (uint64_t)size.height) {
        return false;
    }
    *patch = (Patch){.area = {(int)left, (int)top, (int)width, (int)height},
                     .disposal = (Disposal)data[24],
                     .replaces = data[25] == 0};
    return true;
}

static bool read_animation(Run *run, Location at, const ChunkList *chunks, Size size,
                           Image *image) {
    PatchList patches = {0};
    for (const Chunk *next = chunks->items; next < chunks->items + chunks->count; next++) {
        Patch patch;
        if (!is_named(next, "fcTL")) {
            continue;
        }
        if (!read_frame_control(next, size, &patch)) {
            return image_report_damage(run, at, "PNG", "a frame lies outside the picture");
        }
        if (!image_check_size(run, at, (uint32_t)size.width, (uint32_t)size.height,
                              patches.count + 1) ||
            !read_still(run, at, frame_as_png(&run->arena, chunks, next), &patch.pixels)) {
            return false;
        }
        LIST_PUSH(&run->arena, patches, patch);
    }
    Bytes stated = find_chunk(chunks, "acTL")->data;
    if (!patches.count || stated.size < 4 || patches.count < read_big_endian(stated.start, 4)) {
        return image_report_damage(run, at, "PNG", "some of its frames are missing");
    }
    *image = patches_play(&run->arena, size, &patches);
    return true;
}

bool png_read(Run *run, Location at, Bytes file, Image *image) {
    if (file.size < SIGNATURE_SIZE + CHUNK_FRAME_SIZE + HEADER_SIZE) {
        return image_report_damage(run, at, "PNG", "the file ends too early");
    }
    if (memcmp(file.start + SIGNATURE_SIZE, "\0\0\0\15IHDR", 8) != 0) {
        return image_report_damage(run, at, "PNG",
                                   "its header is missing, or line ends were changed");
    }
    uint32_t width = read_big_endian(file.start + 16, 4);
    uint32_t height = read_big_endian(file.start + 20, 4);
    ChunkList chunks = {0};
    if (!image_check_size(run, at, width, height, 1) || !list_chunks(run, at, file, &chunks)) {
        return false;
    }
    if (find_chunk(&chunks, "acTL")) {
        return read_animation(run, at, &chunks, (Size){(int)width, (int)height}, image);
    }
    return read_still(run, at, file, image);
}
