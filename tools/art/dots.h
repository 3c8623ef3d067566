/* A rectangle of ink of any size: artwork once its colours are gone and before it is cut up. */
#ifndef CGRAMC_ART_DOTS_H
#define CGRAMC_ART_DOTS_H

#include "base/arena.h"
#include "base/numbers.h"

enum { INK_HALF = 128, INK_FULL = 255 };

typedef struct Size {
    int width, height;
} Size;

typedef struct Area {
    int x, y, width, height;
} Area;

/* A dot is one point of the glass; a pixel is one point of a file. */
typedef struct Dots {
    int width, height;
    uint8_t *ink; /* in reading order; a dot is on from INK_HALF */
} Dots;

Dots dots_new(Arena *arena, int width, int height);

static inline uint8_t *dots_at(const Dots *dots, int x, int y) {
    return &dots->ink[(size_t)y * (size_t)dots->width + (size_t)x];
}

/* The smallest area that holds every dot with at least this much ink; empty if there is none. */
Area dots_bounds(const Dots *dots, int least_ink);
/* Whether a dot is on; those outside are not. */
bool dots_is_on(const Dots *dots, int x, int y);
void dots_invert(Dots *dots);
/* The size of `area` once it is shrunk into `room`, keeping its shape. Never larger than it was. */
Size dots_fitted_size(Area area, Size room);
/* Shrinks `area` into the middle of a rectangle of size `room`, averaging the ink. */
Dots dots_fit(Arena *arena, const Dots *dots, Area area, Size room);
/* Scales the ink so that the strongest dot is full: thin strokes fade when they are averaged. */
void dots_strengthen(Dots *dots);
/* Floyd-Steinberg error diffusion: leaves every dot full or empty. */
void dots_dither(Arena *arena, Dots *dots);

#endif
