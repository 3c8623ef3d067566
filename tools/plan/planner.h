/* Chooses which glyphs of one screen get the slots. */
#ifndef CGRAMC_PLAN_PLANNER_H
#define CGRAMC_PLAN_PLANNER_H

#include "text/row.h"

/* A symbol whose best choice needs a slot, and how often it occurs. */
typedef struct Demand {
    const Symbol *symbol;
    int64_t count;
    bool is_tight; /* in a text that has no room for a wider stand-in */
} Demand;

typedef LIST(Demand) DemandList;

/* The set of at most `slots` of the wanted glyphs with the least total harm: occurrences times the
 * harm of the choice that each symbol is left with. Among equal plans, earlier demands win; the set
 * is in their order. No slot stays free while a glyph wants one. A tight demand whose stand-in is
 * wider comes next after those that have none. */
GlyphSet planner_choose(Arena *scratch, DemandList demands, int slots);
int64_t planner_harm(DemandList demands, const GlyphSet *slotted);

#endif
