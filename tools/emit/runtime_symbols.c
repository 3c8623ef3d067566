/* Gives a symbol to each glyph and each ROM code beyond ASCII that a project can show. The
 * commonest get the lowest numbers, which take one byte in a string. */
#include <stdlib.h>

#include "base/diag.h"
#include "emit/runtime.h"

/* A key is a one-byte code, a pad, a glyph, or after the glyphs a two-byte code. */
enum {
    KEY_PAD_IF_EVEN = 0x100,
    KEY_PAD_IF_ODD,
    KEY_FIRST_GLYPH,
    WIDE_CODES = 0x10000,
    NO_KEY = -1
};
enum { MOST_NUMBER = 0xFFFE, MOST_FRAMES = 255 };

typedef struct Use {
    size_t key, count;
} Use;

static size_t first_wide_key(const Compiled *compiled) {
    return KEY_FIRST_GLYPH + compiled->glyphs.count;
}

/* Layout puts a pad at a space before the full-width unit that needs it. Whether it is still needed
 * depends on the column that the row is drawn at. */
static int pad_key(const Row *row, size_t pad) {
    size_t next = pad + 1;
    while (next < row->count && row->units[next].width == 1) {
        next++;
    }
    size_t between = next - pad - 1;
    return between == 0 ? NO_KEY : between % 2 ? KEY_PAD_IF_EVEN : KEY_PAD_IF_ODD;
}

static int key_of(const Compiled *compiled, const Row *row, size_t index) {
    const Unit *unit = &row->units[index];
    switch (unit->kind) {
    case UNIT_CODE:
        return unit->width == 2 ? (int)first_wide_key(compiled) + unit->code : unit->code;
    case UNIT_GLYPH:
        return KEY_FIRST_GLYPH + unit->glyph;
    case UNIT_PAD:
        return pad_key(row, index);
    default:
        return NO_KEY;
    }
}

int runtime_symbol(const RuntimeTables *tables, const Row *row, size_t unit) {
    int key = key_of(tables->compiled, row, unit);
    return key < CGRAM_FIRST_SYMBOL ? key : tables->symbol_of_key[key];
}

static void count_rows(const Compiled *compiled, const Row *rows, size_t count, uint32_t *uses) {
    for (const Row *row = rows; count--; row++) {
        for (size_t i = 0; i < row->count; i++) {
            int key = runtime_is_ascii(&row->units[i]) ? NO_KEY : key_of(compiled, row, i);
            if (key >= CGRAM_FIRST_SYMBOL) {
                uses[key]++;
            }
        }
    }
}

static void count_uses(const Compiled *compiled, uint32_t *uses) {
    const Project *project = compiled->project;
    for (size_t i = 0; i < project->languages.count * compiled->item_count; i++) {
        for (size_t form = 0; form < compiled->renditions[i].count; form++) {
            const RowList *rows = &compiled->renditions[i].first[form].rows;
            count_rows(compiled, rows->items, rows->count, uses);
        }
    }
    for (size_t i = 0; i < project->icons.count; i++) {
        count_rows(compiled, compiled->icons[i].rows.items, compiled->icons[i].rows.count, uses);
    }
    for (size_t i = 0; i < compiled->characters.count; i++) {
        count_rows(compiled, &compiled->characters.items[i].row, 1, uses);
    }
}

static int by_use(const void *left, const void *right) {
    const Use *first = left;
    const Use *second = right;
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    return first->key < second->key ? -1 : 1;
}

static uint8_t harm_byte(const Display *display, const Glyph *glyph) {
    if (glyph->dots.cell != display->slot_cell) {
        return 0;
    }
    if (glyph->pinned_slot >= 0 && (display->usable_slots >> glyph->pinned_slot & 1)) {
        return (uint8_t)(CGRAM_HARM_PINNED | (display->slot_code[glyph->pinned_slot] & 7));
    }
    if (glyph->harm >= CGRAM_HARM_ESSENTIAL) {
        return glyph->harm == HARM_ESSENTIAL ? CGRAM_HARM_ESSENTIAL : CGRAM_HARM_ESSENTIAL - 1;
    }
    return (uint8_t)(glyph->harm < 1 ? 1 : glyph->harm);
}

static cgram_symbol pack_glyph(Run *run, RuntimeTables *tables, const Glyph *glyph) {
    const Project *project = tables->compiled->project;
    int frames = glyph->frames ? glyph->frame_count : 1;
    if (frames > MOST_FRAMES) {
        diag_error(run, project->at, "limit",
                   "%s has %d frames; an animation inside a message has at most %d", glyph->text,
                   frames, MOST_FRAMES);
        diag_note(run, "draw it with cgram_draw_icon, which takes any number");
        frames = MOST_FRAMES;
    }
    cgram_symbol symbol = {(uint16_t)(tables->dots.size / CGRAM_DOTS_UNIT),
                           harm_byte(&project->display, glyph), glyph->stand_in, (uint8_t)frames};
    for (int i = 0; i < frames; i++) {
        uint8_t bytes[BITMAP_MAX_BYTES];
        size_t size = bitmap_bytes(glyph->frames ? &glyph->frames[i] : &glyph->dots, bytes);
        buffer_append(&tables->dots, bytes, size);
    }
    LIST_PUSH(&run->arena, tables->glyphs, glyph);
    return symbol;
}

static cgram_symbol code_symbol(const Compiled *compiled, size_t key) {
    if (key >= first_wide_key(compiled)) {
        return (cgram_symbol){.number = (uint16_t)(key - first_wide_key(compiled)),
                              .code = CGRAM_CODE_WIDE};
    }
    return (cgram_symbol){.code = key == KEY_PAD_IF_EVEN  ? CGRAM_CODE_PAD_IF_EVEN
                                  : key == KEY_PAD_IF_ODD ? CGRAM_CODE_PAD_IF_ODD
                                                          : (uint8_t)key};
}

static bool is_within_limits(Run *run, const RuntimeTables *tables) {
    if (tables->dots.size / CGRAM_DOTS_UNIT <= MOST_NUMBER &&
        CGRAM_FIRST_SYMBOL + tables->symbols.count <= MOST_NUMBER) {
        return true;
    }
    diag_error(
        run, tables->compiled->project->at, "limit",
        "the project has %zu different characters and %zu bytes of glyphs; the runtime takes "
        "at most %d and %d",
        tables->symbols.count, tables->dots.size, MOST_NUMBER - CGRAM_FIRST_SYMBOL,
        MOST_NUMBER * CGRAM_DOTS_UNIT);
    diag_note(run, "name fewer \"characters\", or split the languages between projects");
    return false;
}

bool runtime_pack_symbols(Run *run, RuntimeTables *tables) {
    Arena *arena = &run->arena;
    const Compiled *compiled = tables->compiled;
    size_t keys = first_wide_key(compiled) +
                  (compiled->project->display.rom->controller->word_addressed ? WIDE_CODES : 0);
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, keys);
    cgram_symbol *of_glyph = NEW_ARRAY(arena, cgram_symbol, compiled->glyphs.count);
    LIST(Use) uses = {0};
    count_uses(compiled, counts);
    /* The dots stay in the order of the glyphs, which is how the runtime breaks ties. */
    for (size_t key = CGRAM_FIRST_SYMBOL; key < keys; key++) {
        size_t glyph = key - KEY_FIRST_GLYPH;
        if (counts[key]) {
            LIST_PUSH(arena, uses, (Use){key, counts[key]});
        }
        if (counts[key] && glyph < compiled->glyphs.count) {
            of_glyph[glyph] = pack_glyph(run, tables, &compiled->glyphs.items[glyph]);
        }
    }
    if (uses.count) {
        qsort(uses.items, uses.count, sizeof(Use), by_use);
    }
    tables->symbol_of_key = NEW_ARRAY(arena, uint16_t, keys);
    for (size_t i = 0; i < uses.count; i++) {
        size_t key = uses.items[i].key;
        size_t glyph = key - KEY_FIRST_GLYPH;
        bool is_glyph = glyph < compiled->glyphs.count;
        tables->symbol_of_key[key] = (uint16_t)(CGRAM_FIRST_SYMBOL + i);
        LIST_PUSH(arena, tables->symbols, is_glyph ? of_glyph[glyph] : code_symbol(compiled, key));
        LIST_PUSH(arena, tables->symbol_glyphs, is_glyph ? &compiled->glyphs.items[glyph] : NULL);
    }
    return is_within_limits(run, tables);
}
