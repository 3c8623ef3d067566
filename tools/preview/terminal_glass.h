/* Dots as block characters. */
#ifndef CGRAMC_PREVIEW_TERMINAL_GLASS_H
#define CGRAMC_PREVIEW_TERMINAL_GLASS_H

#include "preview/terminal.h"

/* Some columns of a card, in a frame. */
typedef struct Strip {
    const Card *card;
    const Look *look;
    DotStyle style; /* not DOTS_AUTO */
    int first_col, cols;
} Strip;

/* In the terminal's columns, with the frame and a chart's labels. */
int terminal_strip_width(const Strip *strip);
/* Lines of exactly that width. */
StringList terminal_strip_lines(Arena *arena, const Strip *strip, Dots dots, ColourDepth colours);

#endif
