/* Takes a wrapped row and the glyphs that have a slot, and gives the final Row: each symbol's best
 * usable choice as units, the padding that keeps full-width characters on words, and alignment. */
#include "text/row.h"

#include <string.h>

bool glyph_set_has(const GlyphSet *set, int32_t glyph) {
    for (int i = 0; i < set->count; i++) {
        if (set->glyphs[i] == glyph) {
            return true;
        }
    }
    return false;
}

const Choice *symbol_choice(const Symbol *symbol, const GlyphSet *slotted) {
    const Choice *choice = symbol->choices;
    while (slotted && choice->needs_glyph >= 0 && !glyph_set_has(slotted, choice->needs_glyph)) {
        choice++;
    }
    return choice;
}

bool unit_is_full_width(const Unit *unit) {
    return unit->width == 2 && unit->kind != UNIT_FIELD;
}

/* A row while its units are added. */
typedef struct Builder {
    Unit blank;
    Unit *units;
    size_t count;
    int width;
    bool has_full_width;
    size_t gap; /* where a pad would widen a space of this half-width run; 0 if it has none */
} Builder;

/* Widening a space that is there splits no word, and no number from its unit. */
static void insert_pad(Builder *row) {
    size_t place = row->gap ? row->gap : row->count;
    memmove(row->units + place + 1, row->units + place, (row->count - place) * sizeof(Unit));
    row->units[place] = row->blank;
    row->units[place].kind = UNIT_PAD;
    row->count++;
    row->width++;
}

static void append(Builder *row, Unit unit, const RowPart *part) {
    if (unit_is_full_width(&unit)) {
        if (row->width % 2) {
            insert_pad(row);
        }
        row->gap = 0;
        row->has_full_width = true;
    }
    row->width += unit.width;
    for (int i = 0; part->is_blank && i < unit.width; i++) {
        row->units[row->count++] = row->blank;
    }
    if (!part->is_blank) {
        unit.symbol = part->symbol;
        row->units[row->count++] = unit;
    }
    /* A pad is never moved back across a value of unknown width, or across an icon, whose rows
     * must stay in line. */
    if (unit.kind == UNIT_FIELD || part->symbol->icon) {
        row->gap = 0;
    } else if (part->symbol->character == ' ') {
        row->gap = row->count;
    }
}

static Align alignment(WrappedRow wrapped, const Box *box) {
    for (size_t i = 0; box->align == ALIGN_START && i < wrapped.count; i++) {
        if (wrapped.parts[i].token && wrapped.parts[i].token->in_right_to_left) {
            return ALIGN_RIGHT;
        }
    }
    return box->align == ALIGN_START ? ALIGN_LEFT : box->align;
}

static const Choice *part_choice(const RowPart *part, const GlyphSet *slotted) {
    return part->is_blank && slotted ? part->kept_for : symbol_choice(part->symbol, slotted);
}

/* The usual row has one narrow unit for each part, and so needs no pads. */
static bool is_simple(WrappedRow wrapped, const GlyphSet *slotted) {
    for (const RowPart *part = wrapped.parts; part < wrapped.parts + wrapped.count; part++) {
        if (part->is_blank) {
            return false;
        }
        const Choice *choice = symbol_choice(part->symbol, slotted);
        if (choice->width != 1 || choice->unit_count != 1) {
            return false;
        }
    }
    return true;
}

static Builder build_simple(Arena *arena, WrappedRow wrapped, const GlyphSet *slotted) {
    Unit *units = NEW_ARRAY(arena, Unit, wrapped.count);
    for (size_t i = 0; i < wrapped.count; i++) {
        const Symbol *symbol = wrapped.parts[i].symbol;
        units[i] = symbol_choice(symbol, slotted)->units[0];
        units[i].symbol = symbol;
    }
    return (Builder){.units = units, .count = wrapped.count, .width = (int)wrapped.count};
}

static Builder build_any(Arena *arena, const Display *display, WrappedRow wrapped,
                         const GlyphSet *slotted) {
    Builder row = {.blank = unit_of_code(display->blank)};
    size_t most = 0;
    for (size_t i = 0; i < wrapped.count; i++) {
        const Choice *choice = part_choice(&wrapped.parts[i], slotted);
        most += wrapped.parts[i].is_blank ? (size_t)choice->width : choice->unit_count;
        for (size_t j = 0; j < choice->unit_count; j++) {
            most += unit_is_full_width(&choice->units[j]);
        }
    }
    row.units = NEW_ARRAY(arena, Unit, most);
    for (size_t i = 0; i < wrapped.count; i++) {
        const Choice *choice = part_choice(&wrapped.parts[i], slotted);
        for (size_t j = 0; j < choice->unit_count; j++) {
            append(&row, choice->units[j], &wrapped.parts[i]);
        }
    }
    return row;
}

Row row_build(Arena *arena, const Display *display, WrappedRow wrapped, const GlyphSet *slotted,
              const Box *box) {
    Builder row = is_simple(wrapped, slotted) ? build_simple(arena, wrapped, slotted)
                                              : build_any(arena, display, wrapped, slotted);
    int spare = row.count && row.width < box->cols ? box->cols - row.width : 0;
    Align align = alignment(wrapped, box);
    int indent = align == ALIGN_LEFT ? 0 : spare;
    if (align == ALIGN_CENTER) {
        indent /= 2;
    }
    return (Row){row.units, row.count, row.has_full_width ? indent - indent % 2 : indent,
                 row.width, align,     false};
}

unsigned row_arguments(const Row *row) {
    unsigned arguments = 0;
    for (size_t i = 0; i < row->count; i++) {
        if (row->units[i].kind == UNIT_FIELD) {
            arguments |= 1U << row->units[i].symbol->placeholder->argument;
        }
    }
    return arguments;
}
