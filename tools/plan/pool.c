/* Gathers demands, and calls the planner only when they do not all fit. */
#include "plan/pool.h"

#include <stdlib.h>

enum { MOST_SEARCHED = 16 };

static size_t demand_index(Arena *scratch, Pool *pool, const Symbol *symbol) {
    size_t count = pool->demands.count;
    for (size_t i = 0; i < count && i < MOST_SEARCHED; i++) {
        if (pool->demands.items[i].symbol == symbol) {
            return i;
        }
    }
    pool->indexes.arena = scratch;
    return count < MOST_SEARCHED
               ? count
               : map_intern(&pool->indexes, &symbol->index, sizeof symbol->index, count);
}

static void want(Arena *scratch, Pool *pool, const Symbol *symbol, bool adds, bool is_tight) {
    if (symbol->choices[0].needs_glyph >= 0) {
        size_t index = demand_index(scratch, pool, symbol);
        if (index == pool->demands.count) {
            LIST_PUSH(scratch, pool->demands, (Demand){.symbol = symbol});
        }
        Demand *demand = &pool->demands.items[index];
        demand->count += adds || demand->count == 0;
        demand->is_tight |= is_tight;
    }
}

void pool_want(Arena *scratch, Pool *pool, const Symbol *symbol) {
    want(scratch, pool, symbol, true, false);
}

void pool_want_row(Arena *scratch, Pool *pool, WrappedRow wrapped, bool adds, bool is_tight) {
    for (size_t i = 0; i < wrapped.count; i++) {
        if (!wrapped.parts[i].is_blank) {
            want(scratch, pool, wrapped.parts[i].symbol, adds, is_tight);
        }
    }
}

int pool_slot_count(const Display *display) {
    int count = 0;
    for (int slot = 0; slot < display->slot_count; slot++) {
        count += (int)(display->usable_slots >> slot & 1);
    }
    return count;
}

static int by_glyph(const void *left, const void *right) {
    const Symbol *first = ((const Demand *)left)->symbol;
    const Symbol *second = ((const Demand *)right)->symbol;
    int difference = first->choices[0].needs_glyph - second->choices[0].needs_glyph;
    return difference ? difference : (int)first->index - (int)second->index;
}

void pool_plan(Arena *scratch, Pool *pool, Resolver *resolver) {
    if (!pool->demands.count) {
        return;
    }
    int slots = pool_slot_count(resolver->display);
    for (size_t i = 0; i < pool->demands.count && !pool->overflows; i++) {
        int32_t glyph = pool->demands.items[i].symbol->choices[0].needs_glyph;
        if (!glyph_set_has(&pool->slotted, glyph)) {
            pool->overflows = pool->slotted.count == slots;
            if (!pool->overflows) {
                pool->slotted.glyphs[pool->slotted.count++] = glyph;
            }
        }
    }
    if (!pool->overflows) {
        return;
    }
    for (size_t i = 0; i < pool->demands.count; i++) {
        resolve_stand_ins(resolver, pool->demands.items[i].symbol);
    }
    if (resolver->for_runtime) {
        /* The runtime breaks ties by the glyph's index, not by its place in the text. */
        qsort(pool->demands.items, pool->demands.count, sizeof(Demand), by_glyph);
    }
    pool->slotted = planner_choose(scratch, pool->demands, slots);
}
