/* Gives each chosen glyph its slot number, across all the banks of a project. */
#ifndef CGRAMC_PLAN_SLOTS_H
#define CGRAMC_PLAN_SLOTS_H

#include "plan/compiled.h"
#include "text/row.h"

/* One controller's bank, to be filled. */
typedef struct SlotRequest {
    GlyphSet set;
    int *slots; /* DISPLAY_MAX_SLOTS of them, as in Bank */
    int *twin;  /* the other controller's, where both must hold the same; else NULL */
    size_t language;
    bool is_screen; /* screens matter more than pages: their strings can be shared */
} SlotRequest;

typedef LIST(SlotRequest) SlotRequestList;

/* A glyph keeps one slot in as many banks as it can, and an icon in all languages too. A slot whose
 * code not every driver passes is used only by a bank that needs it. */
void slots_assign(Arena *scratch, const Display *display, const GlyphList *glyphs,
                  SlotRequestList requests);
/* The slot that holds a glyph, or -1. */
int slots_find(const int *slots, int32_t glyph);
/* Turns each unit whose glyph is in a slot into that slot's code. */
void slots_apply(const Display *display, const int *slots, Row *row);

#endif
