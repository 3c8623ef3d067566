/* The readers of picture files. Each takes a file's bytes and gives its pixels, with all its
 * frames, under the same limits. Each returns false after an error. */
#ifndef CGRAMC_ART_IMAGE_READ_READ_H
#define CGRAMC_ART_IMAGE_READ_READ_H

#include "art/format.h"
#include "art/image/image.h"

/* Bytes that are borrowed from a file. */
typedef struct Bytes {
    const uint8_t *start;
    size_t size;
} Bytes;

/* Hands a file to the reader of its format. */
MUST_USE bool image_read(Run *run, Location at, ArtFormat format, Bytes file, Image *image);

/* The rest is for the readers. */

MUST_USE bool png_read(Run *run, Location at, Bytes file, Image *image);
MUST_USE bool bmp_read(Run *run, Location at, Bytes file, Image *image);
MUST_USE bool gif_read(Run *run, Location at, Bytes file, Image *image);
MUST_USE bool jpeg_read(Run *run, Location at, Bytes file, Image *image);
MUST_USE bool netpbm_read(Run *run, Location at, Bytes file, Image *image);
/* One frame of a BMP, GIF or JPEG, which `format` names for messages. */
MUST_USE bool stb_read(Run *run, Location at, const char *format, Bytes file, Image *image);

/* Checks a size that a header states, before anything is allocated. */
MUST_USE bool image_check_size(Run *run, Location at, uint32_t width, uint32_t height,
                               size_t frames);
/* Reports a file that cannot be read, and returns false. */
bool image_report_damage(Run *run, Location at, const char *format, const char *cause);

/* What becomes of a patch's area before the next frame is drawn. */
typedef enum Disposal { DISPOSAL_KEEP, DISPOSAL_CLEAR, DISPOSAL_RESTORE } Disposal;

/* A patch is how GIF and APNG store a frame: as the part that differs from the frame before. */
typedef struct Patch {
    Area area;     /* within the whole picture */
    Image pixels;  /* of the area's size */
    bool replaces; /* otherwise the frame before shows through what is transparent */
    Disposal disposal;
} Patch;

typedef LIST(Patch) PatchList;

/* Plays the patches as a viewer does, and gives a whole frame for each. */
Image patches_play(Arena *arena, Size size, const PatchList *patches);

#endif
