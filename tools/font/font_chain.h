/* Fonts tried in turn: the first that has ink for a character draws it. */
#ifndef CGRAMC_FONT_FONT_CHAIN_H
#define CGRAMC_FONT_FONT_CHAIN_H

#include "art/icon.h"

typedef struct FontChain FontChain;

typedef struct FontGlyph {
    Bitmap dots;
    const char *origin; /* the font file's base name */
    int baseline; /* the rows above that of a font's letters; 0 for artwork and fonts of symbols */
} FontGlyph;

FontChain *font_chain_new(Run *run);
/* Font files of any kind, with default options. One that cannot be read is reported. */
FontChain *font_chain_of_files(Run *run, const StringList *paths, Cell cell);
/* False where no font has ink for the character. Each call may warn of clipped ink or of dots
 * that another character has too, so callers ask once for a character. CELL_8X16 is answered only
 * with a glyph that is half-width by nature or fits that cell well. */
bool font_chain_glyph(FontChain *chain, uint32_t character, Cell cell, FontGlyph *glyph);

/* The installed Unifont and WenQuanYi, for 8x16 and 16x16. It looks for them on first use, and
 * says once which file it took. With none installed it has no glyphs. */
FontChain *font_chain_system(Run *run);
/* Whether the chain has any font; makes the system chain look. */
bool font_chain_has_fonts(FontChain *chain);

#endif
