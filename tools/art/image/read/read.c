/* Picks the reader of a picture file, and holds what the readers share. */
#include "art/image/read/read.h"

#include <string.h>

#include "base/diag.h"
#include "base/limits.h"

bool image_check_size(Run *run, Location at, uint32_t width, uint32_t height, size_t frames) {
    if (width > LIMIT_IMAGE_SIDE || height > LIMIT_IMAGE_SIDE ||
        width * height > LIMIT_IMAGE_PIXELS) {
        diag_error(run, at, "limit",
                   "%ux%u pixels are more than the limit of %d a side and %d in all", width, height,
                   LIMIT_IMAGE_SIDE, LIMIT_IMAGE_PIXELS);
        diag_note(run, "export it at a smaller size");
        return false;
    }
    if (frames > LIMIT_FRAMES || (uint64_t)width * height * frames > LIMIT_IMAGE_PIXELS) {
        diag_error(run, at, "limit",
                   "this animation has more than the limit of %d frames, or of %d pixels in all",
                   LIMIT_FRAMES, LIMIT_IMAGE_PIXELS);
        diag_note(run, "export it at a smaller size, or with fewer frames");
        return false;
    }
    return true;
}

bool image_report_damage(Run *run, Location at, const char *format, const char *cause) {
    diag_error(run, at, strcmp(format, "PNG") == 0 ? "png" : "image", "this %s is damaged: %s",
               format, cause);
    diag_note(run, "export it again, and have git treat it as binary");
    return false;
}

static bool read_format(Run *run, Location at, ArtFormat format, Bytes file, Image *image) {
    switch (format) {
    case FORMAT_PNG:
        return png_read(run, at, file, image);
    case FORMAT_GIF:
        return gif_read(run, at, file, image);
    case FORMAT_JPEG:
        return jpeg_read(run, at, file, image);
    case FORMAT_NETPBM:
        return netpbm_read(run, at, file, image);
    default:
        return bmp_read(run, at, file, image);
    }
}

bool image_read(Run *run, Location at, ArtFormat format, Bytes file, Image *image) {
    if (!read_format(run, at, format, file, image)) {
        return false;
    }
    for (size_t i = 0; i < image->frame_stride * (size_t)image->frames; i++) {
        if (image->pixels[i].alpha == 0) {
            image->pixels[i] = (Pixel){0};
        }
    }
    return true;
}
