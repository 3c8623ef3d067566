/* A picture of sixteen colours, and its PNG. At two pixels a byte there is a sixth as much to
 * compress as in RGB, and compressing is most of what a sheet costs. */
#ifndef CGRAMC_PREVIEW_CANVAS_H
#define CGRAMC_PREVIEW_CANVAS_H

#include "base/buffer.h"

enum { CANVAS_COLOURS = 16 };

typedef struct Canvas {
    int width, height; /* the width is even */
    uint8_t *pixels;   /* the left pixel is the high half of a byte */
    uint32_t colours[CANVAS_COLOURS];
} Canvas;

/* Rectangles lie inside the canvas. */
void canvas_fill(Canvas *canvas, int x, int y, int width, int height, int colour);
/* Copies a line of a colour a byte into `height` rows. `x` and `width` are even. */
void canvas_put_line(Canvas *canvas, int x, int y, int width, int height, const uint8_t *line);

/* Sets the encoder's options, which threads share; call it before any of them encodes. */
void canvas_set_up(void);
/* `project` is recorded in the file, unless it is NULL. */
void canvas_append_png(Buffer *out, const Canvas *canvas, const char *project);
/* Whether these bytes are a PNG that canvas_append_png wrote for the project. */
bool canvas_png_is_of(const char *bytes, size_t size, const char *project);

#endif
