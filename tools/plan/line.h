/* One line of plain text as a screen of its own, of any width: what `encode` prints. */
#ifndef CGRAMC_PLAN_LINE_H
#define CGRAMC_PLAN_LINE_H

#include "plan/explain/explain.h"

/* One line with its codes, and the glyphs that its slots must hold. */
typedef struct EncodedLine {
    Text text; /* in reading order; symbol_choice with `slotted` says how each token is shown */
    GlyphSet slotted;
    int slots[DISPLAY_MAX_SLOTS]; /* an index into the resolver's glyphs, or NO_GLYPH */
    Row row;                      /* final units, as in a static Rendition */
} EncodedLine;

/* Keeps symbols and glyphs from one line to the next. */
typedef struct LineEncoder {
    Resolver *resolver;
    Tokenizer tokenizer;
    Explainer explainer;
} LineEncoder;

/* `fonts` and `language` may be NULL. */
LineEncoder *line_encoder_new(Run *run, const Display *display, FontChain *fonts,
                              const char *language);
/* Reports what is missing or substituted. The phrase holds no line break. The result lives in
 * `scratch`. */
EncodedLine line_encode(LineEncoder *encoder, Arena *scratch, Phrase phrase);

#endif
