/* One font of a chain: a font file, or artwork whose tiles stand for characters. */
#ifndef CGRAMC_FONT_FONT_H
#define CGRAMC_FONT_FONT_H

#include "art/art_file.h"
#include "font/font_chain.h"

/* A glyph is the dots of one character. An outcome is what came of asking a font for one. */
typedef enum Outcome {
    GLYPH_ABSENT,
    GLYPH_BLANK,
    GLYPH_TOO_WIDE, /* a full-width glyph, asked for in a half-width cell */
    GLYPH_WHOLE,
    GLYPH_MOVED, /* whole, but off the baseline */
    GLYPH_CLIPPED,
} Outcome;

typedef struct Font Font;

/* A character on its way down a chain. */
typedef struct GlyphRequest {
    uint32_t character;
    Outcome outcome; /* the best so far; from GLYPH_WHOLE on it has ink */
    Bitmap dots;
    const Font *font; /* that gave the outcome */
} GlyphRequest;

/* The options' characters, if any, are all that the font will give. NULL after an error. */
Font *font_open(Run *run, const ArtFile *file, const ArtOptions *options);
/* Takes the icons that are one cell and draw one character. NULL where there is none. */
Font *font_from_icons(Run *run, const IconList *icons, Location at, const ArtOptions *options);
/* Names the file. */
Location font_location(const Font *font);
/* As in FontGlyph, for a cell in which the font has drawn. */
int font_baseline(const Font *font, Cell cell);
/* Draws the requests that have no ink yet; on several threads where they are many. */
void font_draw(Font *font, Cell cell, GlyphRequest *requests, size_t count);

/* The parts of a chain that only the artwork stage needs. */

/* Appends a font file of any kind. The options' characters limit a font, or label a sheet's tiles.
 * False after an error. */
bool font_chain_add(FontChain *chain, const char *path, const ArtOptions *options, Location from);
void font_chain_append(FontChain *chain, Font *font);
/* Draws many characters at once, and warns once for them all. */
void font_chain_draw(FontChain *chain, Cell cell, GlyphRequest *requests, size_t count);
/* Names the first few characters for a message, as "é (U+00E9), ü (U+00FC) and 3 more". */
const char *font_chain_list(Arena *arena, const CharacterList *characters);

#endif
