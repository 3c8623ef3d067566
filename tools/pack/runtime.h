/* The part of an image that only runtime slots have; see firmware/runtime/tables.h. */
#ifndef CGRAMC_PACK_RUNTIME_H
#define CGRAMC_PACK_RUNTIME_H

#include "base/buffer.h"
#include "firmware/runtime/cgram.h"
#include "pack/image.h"

typedef struct ImageEntry {
    cgram_entry line;
    size_t glyph; /* or NOT_FOUND for a ROM code */
} ImageEntry;

typedef struct RuntimeImage {
    cgram_assets assets; /* its `texts` are the image's `reading` */
    cgram_chip second_chip;
    LIST(ImageEntry) entries;
    Buffer characters;
    bool has_pins;
    size_t memory; /* the bytes that one display needs */

    uint16_t *symbol_of_key; /* for symbols.c */
} RuntimeImage;

/* Fills the image's texts and `runtime`. False after an error. */
MUST_USE bool runtime_pack(Run *run, FlashImage *image);
/* Makes both controllers of a 40x4 plan the whole frame, so that they hold the same glyphs. */
void runtime_share_slots(RuntimeImage *runtime);

/* symbols.c */

/* Gives an entry to all that the project can show beyond ASCII. False if there is too much. */
MUST_USE bool runtime_number_symbols(Run *run, FlashImage *image);
/* The symbol of a unit that is a code or a glyph. */
uint16_t runtime_symbol(const FlashImage *image, const Unit *unit);

#endif
