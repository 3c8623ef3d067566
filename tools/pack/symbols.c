/* Numbers the symbols of a project with runtime slots. Each glyph, and each ROM code beyond ASCII,
 * that the project can show gets an entry. Glyphs come in the planner's order, since the runtime
 * breaks ties by it. Codes come after them, the commonest first, as low symbols take one byte. */
#include <stdlib.h>

#include "base/diag.h"
#include "pack/runtime.h"

/* A key names what a symbol shows: a one-byte code, a glyph, or after those a two-byte code. */
enum { FIRST_GLYPH_KEY = 0x100, WIDE_CODES = 0x10000 };
enum { MOST_ENTRIES = 0xFFFF - CGRAM_FIRST_ENTRY, MOST_FRAMES = 255 };

typedef struct Use {
    size_t key, count;
} Use;

/* How often each key is shown. */
typedef struct Census {
    Arena *arena;
    FlashImage *image;
    uint32_t *counts;
} Census;

static size_t first_wide_key(const FlashImage *image) {
    return FIRST_GLYPH_KEY + image->compiled->glyphs.count;
}

static size_t key_of(const FlashImage *image, const Unit *unit) {
    if (unit->kind == UNIT_GLYPH) {
        return FIRST_GLYPH_KEY + (size_t)unit->glyph;
    }
    return unit->width == 2 ? first_wide_key(image) + unit->code : unit->code;
}

uint16_t runtime_symbol(const FlashImage *image, const Unit *unit) {
    size_t key = key_of(image, unit);
    return key < CGRAM_FIRST_ENTRY ? (uint16_t)key : image->runtime->symbol_of_key[key];
}

static void count_rows(Census *census, const Row *rows, size_t count, size_t language) {
    for (const Row *row = rows; count--; row++) {
        for (const Unit *unit = row->units; unit < row->units + row->count; unit++) {
            if (unit->kind == UNIT_GLYPH) {
                pack_use_glyph(census->arena, census->image, (size_t)unit->glyph, language);
            } else if (unit->kind == UNIT_CODE) {
                census->counts[key_of(census->image, unit)]++;
            }
        }
    }
}

static void take_census(Census *census) {
    const Compiled *compiled = census->image->compiled;
    const Project *project = compiled->project;
    for (size_t i = 0; i < project->languages.count * compiled->item_count; i++) {
        for (size_t form = 0; form < compiled->renditions[i].count; form++) {
            const Rendition *rendition = &compiled->renditions[i].first[form];
            count_rows(census, rendition->rows.items, rendition->rows.count, rendition->language);
        }
    }
    for (size_t i = 0; i < project->icons.count; i++) {
        const RowList *rows = &compiled->icons[i].rows;
        count_rows(census, rows->items, rows->count, EVERY_LANGUAGE);
    }
    for (size_t i = 0; i < compiled->characters.count; i++) {
        count_rows(census, &compiled->characters.items[i].row, 1, EVERY_LANGUAGE);
    }
    census->counts[project->display.missing_mark]++;
}

static void add_entry(Arena *arena, RuntimeImage *runtime, size_t key, ImageEntry entry) {
    runtime->symbol_of_key[key] = (uint16_t)(CGRAM_FIRST_ENTRY + runtime->entries.count);
    LIST_PUSH(arena, runtime->entries, entry);
}

static void add_code(Arena *arena, FlashImage *image, size_t key) {
    ImageEntry entry = {.line.code = (uint8_t)key, .glyph = NOT_FOUND};
    if (key >= first_wide_key(image)) {
        size_t code = key - first_wide_key(image);
        entry.line = (cgram_entry){.code = (uint8_t)(code >> 8), .second_code = (uint8_t)code};
    }
    add_entry(arena, image->runtime, key, entry);
}

static uint8_t harm_byte(const Display *display, const Glyph *glyph) {
    if (glyph->dots.cell != display->slot_cell) {
        return 0;
    }
    if (glyph->pinned_slot >= 0 && (display->usable_slots >> glyph->pinned_slot & 1)) {
        return (uint8_t)(CGRAM_HARM_PINNED | display->slot_code[glyph->pinned_slot]);
    }
    if (glyph->harm >= CGRAM_HARM_ESSENTIAL) {
        return glyph->harm == HARM_ESSENTIAL ? CGRAM_HARM_ESSENTIAL : CGRAM_HARM_ESSENTIAL - 1;
    }
    return (uint8_t)(glyph->harm < 1 ? 1 : glyph->harm);
}

static void add_glyph(Run *run, FlashImage *image, size_t index) {
    const Display *display = &image->project->display;
    const Glyph *glyph = &image->compiled->glyphs.items[index];
    int frames = glyph->frames ? glyph->frame_count : 1;
    if (frames > MOST_FRAMES) {
        diag_error(run, image->project->at, "limit",
                   "%s has %d frames; an animation inside a message has at most %d", glyph->text,
                   frames, MOST_FRAMES);
        diag_note(run, "draw it with cgram_draw_icon, which takes any number");
        frames = MOST_FRAMES;
    }
    cgram_entry line = {harm_byte(display, glyph), glyph->stand_in, display->blank, (uint8_t)frames,
                        image->glyphs[index].dots};
    image->runtime->has_pins |= line.harm >= CGRAM_HARM_PINNED;
    add_entry(&run->arena, image->runtime, FIRST_GLYPH_KEY + index, (ImageEntry){line, index});
}

static int commonest_first(const void *left, const void *right) {
    const Use *first = left, *second = right;
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    return first->key < second->key ? -1 : 1;
}

static void add_codes(Arena *arena, FlashImage *image, const uint32_t *counts, size_t keys) {
    LIST(Use) uses = {0};
    for (size_t key = CGRAM_FIRST_ENTRY; key < keys; key++) {
        if (counts[key] && !image->runtime->symbol_of_key[key]) {
            LIST_PUSH(arena, uses, (Use){key, counts[key]});
        }
    }
    if (uses.count) {
        qsort(uses.items, uses.count, sizeof(Use), commonest_first);
    }
    for (size_t i = 0; i < uses.count; i++) {
        add_code(arena, image, uses.items[i].key);
    }
}

bool runtime_number_symbols(Run *run, FlashImage *image) {
    Arena *arena = &run->arena;
    size_t keys = first_wide_key(image) + (image->has_words ? WIDE_CODES : 0);
    Census census = {arena, image, NEW_ARRAY(arena, uint32_t, keys)};
    image->runtime->symbol_of_key = NEW_ARRAY(arena, uint16_t, keys);
    take_census(&census);
    if (image->display.blank >= CGRAM_FIRST_ENTRY) {
        add_code(arena, image, image->display.blank); /* first, as its symbol must fit a byte */
    }
    for (size_t i = 0; i < image->compiled->glyphs.count; i++) {
        if (image->glyphs[i].dots) {
            add_glyph(run, image, i);
        }
    }
    add_codes(arena, image, census.counts, keys);
    if (image->runtime->entries.count > MOST_ENTRIES) {
        diag_error(run, image->project->at, "limit",
                   "the project has %zu different characters; the runtime takes at most %d",
                   image->runtime->entries.count, MOST_ENTRIES);
        diag_note(run, "name fewer \"characters\", or split the languages between projects");
        return false;
    }
    return true;
}
