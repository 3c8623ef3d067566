/* Decides whether a table is artwork. First it must make whole glyphs, or a whole bitmap. Then the
 * evidence counts: how it is written, what it is called, and what the code does with it. */
#include <stdlib.h>
#include <string.h>

#include "art/byte_table/parts.h"

static void reject(Table *table, Verdict verdict, const char *reason, const char *remedy) {
    table->verdict = verdict;
    table->reason = reason;
    table->remedy = remedy;
}

bool table_is_drawn_in_bits(const Table *table) {
    const Values *group = table->groups.items;
    size_t drawn = 0;
    for (size_t i = 0; i < group->count; i++) {
        const Value *value = &group->items[i];
        /* 10000 alone is more often ten thousand. */
        bool is_plain = *value->lexeme->text == '1' && value->lexeme->base == 10;
        drawn += value->notation == NOTATION_BINARY && value->bits == 5 && !is_plain;
    }
    return drawn * 3 >= group->count;
}

static void reject_stranger(const Code *code, Table *table, const Lexeme *stranger) {
    int length = larger((int)stranger->length, (int)strcspn(stranger->text, ",;}] \t\n"));
    Designator designator;
    table->fault = scan_location(&code->scan, stranger);
    if (designator_read(code, stranger, &designator)) {
        length = (int)(code_partner(code, stranger)->text + 1 - stranger->text);
        reject(table, VERDICT_UNREADABLE,
               arena_printf(&code->run->arena, "%.*s is not the next place in the table", length,
                            stranger->text),
               "list the items in order from [0], and leave no glyph out");
        return;
    }
    reject(table, VERDICT_UNREADABLE,
           arena_printf(&code->run->arena, "cannot read \"%.*s\"", length, stranger->text),
           "write each row as 0x0E, 0b01110, B01110 or 14");
}

/* Whether all the values make glyphs under other options, with no bit left over. */
static bool reads_with(const Code *code, const Table *table, const ArtOptions *options) {
    for (size_t i = 0; i < table->groups.count; i++) {
        const Values *group = &table->groups.items[i];
        Layout layout = layout_of_glyphs(options, group, false);
        const Value *stray = NULL;
        for (size_t first = 0; layout.values && !stray && first < group->count;
             first += layout.values) {
            layout_unpack(&code->run->arena, &layout, group->items + first, &stray);
        }
        if (!layout.values || stray) {
            return false;
        }
    }
    return true;
}

/* Whether a word of the name, as in rowPins or NOTE_DURATIONS, says that it is something else. */
static bool has_unrelated_name(const char *name, bool is_distinct) {
    static const char unrelated[] =
        "pins gpios ports leds durations delays indexes indices offsets "
        "days lookup lut widths lengths commands cmds cmd packet";
    static const char also_icons[] = "pin gpio port led map order index delay sequence";
    for (const char *word = name ? name : ""; *word;) {
        size_t length = 1;
        while (*word != '_' && word[length] && word[length] != '_' &&
               !(word[length] >= 'A' && word[length] <= 'Z' && word[length - 1] >= 'a')) {
            length++;
        }
        Lexeme part = {.text = word, .length = length};
        if (lexeme_is_among(&part, unrelated) ||
            (is_distinct && lexeme_is_among(&part, also_icons))) {
            return true;
        }
        word += length;
    }
    return false;
}

/* The option that makes glyphs of a table that makes none; NULL where there is none. */
static const char *find_remedy(const Code *code, const Table *table) {
    Run *run = code->run;
    const ArtOptions *options = code->options;
    ArtOptions left = *options, upright = *options, tall = *options;
    left.align = ROW_SIDE_LEFT;
    upright.packing = PACKING_COLUMNS;
    size_t count = table->groups.items->count;
    if (has_unrelated_name(table->drawing.name, false) || table->is_calls) {
        return NULL;
    }
    if (options->glass.width) {
        return arena_printf(&run->arena, "give the picture's width in dots: %s",
                            art_option(run, options, "width", "N"));
    }
    if (options->align == ROW_SIDE_AUTO && reads_with(code, table, &left)) {
        return arena_printf(&run->arena, "its rows seem to lie in the top bits: give %s",
                            art_option(run, options, "align", "left"));
    }
    bool may_be_font = count > 6 || table->groups.items->items->notation != NOTATION_DECIMAL;
    if (options->packing == PACKING_AUTO && may_be_font && reads_with(code, table, &upright)) {
        return arena_printf(&run->arena, "each value seems to be a column: give %s",
                            art_option(run, options, "packing", "columns"));
    }
    tall.cell = count == 10 || count == 11 ? CELL_5X10 : CELL_16X16;
    if (options->from_flags && count <= 32 && reads_with(code, table, &tall)) {
        return arena_printf(&run->arena, "it seems to be for a larger cell: give %s",
                            art_option(run, options, "cell", cell_names[tall.cell]));
    }
    return NULL;
}

static void reject_layout(const Code *code, Table *table, const Value *at, const char *reason,
                          const char *rule) {
    const char *remedy = find_remedy(code, table);
    table->fault = scan_location(&code->scan, at->lexeme);
    table->has_sure_remedy = remedy != NULL;
    reject(table, VERDICT_UNREADABLE, reason, remedy ? remedy : rule);
}

/* A glyph that lacks its lowest rows gets them blank. */
static Dots with_all_rows(Arena *arena, Dots dots, Cell cell) {
    if (dots.height == cell_height(cell)) {
        return dots;
    }
    Dots whole = dots_new(arena, dots.width, cell_height(cell));
    memcpy(whole.ink, dots.ink, (size_t)dots.width * (size_t)dots.height);
    return whole;
}

/* The options, with the order of bits that the table states. */
static ArtOptions table_options(const Code *code, const Table *table) {
    ArtOptions options = *code->options;
    if (table->is_xbm && options.bit_order == BIT_ORDER_AUTO) {
        options.bit_order = BIT_ORDER_LSB;
    }
    return options;
}

static bool unpack_group(const Code *code, Table *table, const Values *group) {
    Arena *arena = &code->run->arena;
    Cell cell = code->options->cell;
    ArtOptions options = table_options(code, table);
    Layout layout = layout_of_glyphs(&options, group, table->neighbour || table->is_calls);
    if (!layout.values && table->neighbour && (table->owner.is_array || table->is_bare)) {
        reject_stranger(code, table, table->neighbour);
        return false;
    }
    if (!layout.values) {
        reject_layout(
            code, table, group->items,
            arena_printf(arena, "%zu %s no whole %s glyph", group->count,
                         group->count == 1 ? "value makes" : "values make", cell_names[cell]),
            arena_printf(arena,
                         "a glyph takes %zu bytes, top row first; check the table and the cell",
                         cell_bytes(cell)));
        return false;
    }
    for (const Value *first = group->items; first < group->items + group->count;
         first += layout.values) {
        const Value *stray = NULL;
        Dots dots = with_all_rows(arena, layout_unpack(arena, &layout, first, &stray), cell);
        int bits = smaller(dots.width, layout.unit);
        /* The 5x10 cell has 16 bytes, of which the glass shows 11. */
        if (stray && cell == CELL_5X10 && stray >= first + dots.height) {
            table->has_hidden_rows = true;
        } else if (stray) {
            reject_layout(
                code, table, stray, arena_printf(arena, "this value has more than %d dots", bits),
                arena_printf(
                    arena,
                    "a value is a row, rightmost dot in bit 0, so at most 0x%X; check the cell",
                    (1U << bits) - 1));
            return false;
        }
        if (table->drawing.blocks.count && table->drawing.blocks.items->width != dots.width) {
            reject(table, VERDICT_UNREADABLE, "this table mixes glyphs of two widths",
                   "put them in separate tables");
            return false;
        }
        LIST_PUSH(arena, table->drawing.blocks, dots);
    }
    return true;
}

static void unpack_bitmap(const Code *code, Table *table) {
    Arena *arena = &code->run->arena;
    ArtOptions options = table_options(code, table);
    Values values = table_values(arena, table);
    Layout layout = layout_of_bitmap(&options, &values, table->size);
    const Value *stray = NULL; /* the bits that fill up a row mean nothing */
    if (!layout.values) {
        reject(table, VERDICT_UNREADABLE,
               arena_printf(arena, "%zu values make no whole bitmap of this size", values.count),
               arena_printf(arena,
                            "it is taken as %d dots wide; check that, and that no value is missing",
                            table->size.width));
        return;
    }
    LIST_PUSH(arena, table->drawing.blocks, layout_unpack(arena, &layout, values.items, &stray));
}

/* How a table's values differ from those of a drawing. */
typedef struct Traits {
    bool is_decimal;
    bool counts;      /* mostly up or down by one, as pins and indexes do */
    bool is_distinct; /* a drawing nearly always has two like rows */
    bool is_slots;    /* none is above 7, as in the map of a large digit */
    bool has_full_row;
    bool has_blank_end; /* its first or last value is 0 */
    int variety;        /* the different values among the first rows */
} Traits;

static Traits find_traits(const Values *values) {
    enum { FIRST_ROWS = 8, LAST_SLOT = 7 };
    Traits traits = {.is_decimal = true, .is_slots = true};
    size_t steps = 0;
    for (size_t i = 0; i < values->count; i++) {
        uint32_t number = values->items[i].number;
        traits.is_decimal &= values->items[i].notation == NOTATION_DECIMAL;
        traits.has_full_row |= number == FIVE_DOTS;
        traits.is_slots &= number <= LAST_SLOT;
        steps += i > 0 && llabs((int64_t)number - values->items[i - 1].number) == 1;
        bool is_new = i < FIRST_ROWS;
        for (size_t earlier = 0; earlier < i && is_new; earlier++) {
            is_new = values->items[earlier].number != number;
        }
        traits.variety += is_new;
    }
    traits.has_blank_end = !values->items->number || !values->items[values->count - 1].number;
    traits.is_distinct = traits.variety == FIRST_ROWS || (size_t)traits.variety == values->count;
    traits.counts = traits.is_distinct && steps * 3 >= (values->count - 1) * 2;
    return traits;
}

static void weigh_evidence(const Code *code, Table *table) {
    enum { MOST_VALUES_WEIGHED = 1024 };
    static const char reason[] = "these numbers seem to be no drawing";
    static const char remedy[] = "if it is artwork, write its rows like 0b01110, or put its "
                                 "numbers alone in a file";
    Values values = table_first_values(&code->run->arena, table, MOST_VALUES_WEIGHED);
    Traits traits = find_traits(&values);
    bool is_argument = table->is_calls || table->owner.is_argument;
    if (table->is_bare || (table->is_loaded && !(table->is_calls && traits.counts)) ||
        table->is_xbm || table_is_drawn_in_bits(table)) {
        return;
    }
    /* Pins, delays and commands seldom have such values, and most glyphs do. */
    bool looks_drawn = traits.has_full_row || (traits.has_blank_end && !table->is_padded);
    bool is_name_outweighed = looks_drawn && !traits.is_decimal && !traits.is_distinct;
    bool is_named_otherwise =
        !is_name_outweighed && has_unrelated_name(table->drawing.name, traits.is_distinct);
    bool is_buffer = table->owner.room > 2 * table_value_count(table);
    bool are_plain_arguments =
        is_argument && traits.is_decimal && (traits.is_distinct || traits.is_slots);
    bool is_map = traits.is_decimal && traits.is_slots && traits.variety > 4;
    bool may_be_numbers = table->is_mostly_padding ||
                          (traits.is_decimal && (traits.is_distinct || table->owner.has_wide_type));
    if (traits.counts || is_buffer || is_named_otherwise || are_plain_arguments) {
        reject(table, VERDICT_UNRELATED, reason, remedy);
    } else if (is_argument || is_map || (may_be_numbers && !looks_drawn)) {
        reject(table, VERDICT_DOUBTFUL, reason, remedy);
    }
    table->is_plain_decimal = traits.is_decimal;
}

void table_judge(const Code *code, Table *table) {
    table->fault = table->drawing.at;
    if (table->is_unclosed) {
        reject(table, VERDICT_UNREADABLE, "this table is never closed",
               "the file may be cut short; add the closing bracket");
    } else if (table->stranger) {
        reject_stranger(code, table, table->stranger);
    } else if (table->size.width) {
        unpack_bitmap(code, table);
    } else {
        table_join_halves(code, table);
        for (size_t i = 0;
             i < table->groups.count && unpack_group(code, table, &table->groups.items[i]);) {
            i++;
        }
    }
    if (table->verdict == VERDICT_ARTWORK) {
        weigh_evidence(code, table);
    }
    if (table->verdict == VERDICT_ARTWORK && code->options->glass.width && !table->size.width) {
        reject(table, VERDICT_DOUBTFUL, "nothing states its size", NULL);
    }
}
