/* Packs a project with runtime slots: its messages and icons, the characters that may arrive at run
 * time, and how a display's memory is divided. */
#include "pack/runtime.h"

#include <string.h>

#include "base/numbers.h"
#include "pack/text.h"

enum { LONGEST_PERIOD = 255, USUAL_PERIOD = 240 };

static uint16_t symbol_of(TextWriter *writer, const Unit *unit) {
    return runtime_symbol(writer->image, unit);
}

static uint16_t symbol_of_code(const FlashImage *image, uint8_t code) {
    Unit unit = unit_of_code(code);
    return runtime_symbol(image, &unit);
}

static void put_pages(TextWriter *writer, const Row *rows, size_t count) {
    size_t height = writer->image->display.rows;
    size_t pages = count ? (count + height - 1) / height : 1;
    for (size_t page = 0; page < pages; page++) {
        text_put_nth_page(writer, rows, count, page, pages);
    }
}

/* From an odd column, a row with full-width characters has another width. A form that is drawn with
 * values or a count is then aligned again as a whole. */
static bool is_aligned_again(const FlashImage *image, const Rendition *form) {
    if (!image->has_words) {
        return false;
    }
    bool takes_values = image->project->messages.items[form->item].is_plural;
    for (size_t i = 0; i < form->rows.count; i++) {
        takes_values |= row_arguments(&form->rows.items[i]) != 0;
    }
    return takes_values;
}

static void pack_language(TextWriter *writer, size_t language) {
    const Compiled *compiled = writer->image->compiled;
    text_start_index(writer, language);
    for (writer->item = 0; writer->item < compiled->project->messages.count; writer->item++) {
        RenditionSpan span = compiled_renditions(compiled, language, writer->item);
        for (const Rendition *form = span.first; form < span.first + span.count; form++) {
            writer->boxes_every_row = is_aligned_again(writer->image, form);
            text_put_form_condition(writer, form, span.count);
            put_pages(writer, form->rows.items, form->rows.count);
        }
        text_finish(writer);
    }
}

static void pack_icon(TextWriter *writer, const IconUnits *units) {
    const Icon *icon = units->icon;
    size_t rows = units->rows.count / (size_t)icon->frames;
    int cols = writer->image->compiled->boxes[writer->item].cols;
    /* 16x16 tiles have margins of their own; digits of several 5x8 tiles run together. */
    bool needs_gap = icon->cols > 1 && !writer->image->has_words;
    cgram_icon header = {.frames_low = (uint8_t)icon->frames,
                         .frames_high = (uint8_t)(icon->frames >> 8),
                         .cols = (uint8_t)cols,
                         .rows = (uint8_t)rows,
                         .is_wide = icon->tiles[0].cell == CELL_16X16,
                         .pitch = (uint8_t)(cols + needs_gap)};
    text_put_structure(writer, CGRAM_MARK_ICON, &header, sizeof header);
    for (size_t frame = 0; frame < (size_t)icon->frames; frame++) {
        put_pages(writer, units->rows.items + frame * rows, rows);
    }
    text_finish(writer);
}

static void pack_texts(Arena *arena, FlashImage *image) {
    const Project *project = image->project;
    TextWriter writer = {arena, image, symbol_of, .bytes.arena = arena, .known.arena = arena};
    text_reserve(&writer);
    for (size_t language = 0; language < project->languages.count; language++) {
        pack_language(&writer, language);
    }
    writer.boxes_every_row = false;
    text_start_index(&writer, EVERY_LANGUAGE);
    for (size_t i = 0; i < project->icons.count; i++) {
        writer.item = project->messages.count + i;
        pack_icon(&writer, &image->compiled->icons[i]);
    }
}

/* One line of the table of characters. */
static void put_character_line(Buffer *out, uint32_t character, uint16_t symbol) {
    append_little_endian(out, character, 3);
    append_little_endian(out, symbol, 2);
}

/* Pads are left out: the runtime steps onto a word by itself. */
static void pack_characters(const FlashImage *image, Buffer *out) {
    buffer_repeat(out, 0, CGRAM_ASCII_BYTES);
    for (size_t i = 0; i < image->compiled->characters.count; i++) {
        uint32_t character = image->compiled->characters.items[i].character;
        const Row *row = &image->compiled->characters.items[i].row;
        if (character < CGRAM_FIRST_ENTRY && row->count == 1 &&
            runtime_symbol(image, row->units) == character) {
            ((uint8_t *)out->bytes)[character / 8] |= (uint8_t)(1 << character % 8);
            continue;
        }
        if (!row->count) {
            put_character_line(out, character, CGRAM_INVISIBLE);
        }
        for (const Unit *unit = row->units; unit < row->units + row->count; unit++) {
            if (unit->kind != UNIT_PAD) {
                put_character_line(out, character, runtime_symbol(image, unit));
            }
        }
    }
}

/* The runtime keeps the step in a byte, so it wraps where every animation does, if it can. */
static uint8_t common_period(const RuntimeImage *runtime) {
    unsigned period = 1;
    unsigned longest = USUAL_PERIOD;
    for (size_t i = 0; i < runtime->entries.count; i++) {
        unsigned frames = runtime->entries.items[i].line.frames;
        for (unsigned step = period; frames && period % frames && period <= LONGEST_PERIOD;) {
            period += step;
        }
        longest = frames > longest ? frames : longest;
    }
    return (uint8_t)(period <= LONGEST_PERIOD ? period : longest);
}

/* The last in the order is used first. Slots whose code some drivers do not pass on are used last.
 */
static cgram_slots first_slots(const Display *display) {
    cgram_slots slots = {0};
    size_t count = 0;
    memset(slots.order, CGRAM_NO_SLOT, sizeof slots.order);
    unsigned groups[] = {display->last_resort_slots, ~display->last_resort_slots};
    for (size_t group = 0; group < COUNT_OF(groups); group++) {
        for (int slot = display->slot_count; slot--;) {
            if ((display->usable_slots & groups[group]) >> slot & 1) {
                slots.order[count++] = (uint8_t)display->slot_code[slot];
            }
        }
    }
    return slots;
}

/* Whether some frame could have a glyph that gets no slot. */
static bool may_need_ink(const FlashImage *image) {
    const RuntimeImage *runtime = image->runtime;
    const uint8_t *free_slot = runtime->assets.first_slots[0].order;
    for (size_t i = 0; i < runtime->entries.count; i++) {
        const cgram_entry *line = &runtime->entries.items[i].line;
        if (line->frames && (!line->harm || *free_slot++ == CGRAM_NO_SLOT)) {
            return true;
        }
    }
    return false;
}

/* Text that arrives at run time may have raw codes, whose symbols lie above the entries. They get
 * the first high bit. A further one costs more RAM, so only a sketch's own literals get that. */
static uint8_t count_high_bits(const FlashImage *image) {
    size_t entries = image->runtime->entries.count;
    bool has_raw_codes = image->project->takes_run_time_text && !image->has_words;
    size_t symbols = CGRAM_FIRST_ENTRY + entries;
    if (has_raw_codes && image->project->has_sources) {
        symbols += 0x100 - CGRAM_FIRST_ENTRY;
    }
    uint8_t bits = entries && has_raw_codes;
    while (symbols > (size_t)0x100 << bits) {
        bits++;
    }
    return bits;
}

/* As few bytes as will do start a symbol of two bytes: one for each high byte, 0 included. */
static uint8_t choose_last_direct(const RuntimeImage *runtime) {
    size_t highest = CGRAM_FIRST_ENTRY + runtime->entries.count - 1;
    size_t leads = highest > UINT8_MAX ? (highest >> 8) + 1 : 0;
    return (uint8_t)(UINT8_MAX - (leads < CGRAM_FIRST_ENTRY ? leads : CGRAM_FIRST_ENTRY));
}

void runtime_share_slots(RuntimeImage *runtime) {
    runtime->assets.chip.end_cell = runtime->assets.cells;
    runtime->second_chip.first_cell = 0;
}

static void divide_memory(FlashImage *image) {
    RuntimeImage *runtime = image->runtime;
    cgram_assets *assets = &runtime->assets;
    size_t chips = (size_t)image->project->display.geometry.chips;
    size_t cells = (size_t)image->display.cols * image->display.rows;
    size_t places = cells + chips * sizeof(cgram_slots);
    assets->high_bits = count_high_bits(image);
    size_t last_symbol = places - sizeof(cgram_slots) + CGRAM_MOST_SLOTS - 1;
    assets->frame_at = (uint8_t)((last_symbol / 8 + 1) * assets->high_bits);
    assets->cells = (uint8_t)cells;
    assets->slots_size = (uint8_t)(places - cells);
    assets->chip = (cgram_chip){.bus = {.address = CGRAM_NO_ADDRESS, .display = image->display},
                                .end_cell = (uint8_t)(cells / chips),
                                .slots_at = (uint8_t)cells,
                                .glass_at = (uint8_t)places};
    runtime->second_chip = assets->chip;
    runtime->second_chip.bus.chip = 1;
    runtime->second_chip.first_cell = assets->chip.end_cell;
    runtime->second_chip.end_cell = (uint8_t)cells;
    runtime->second_chip.slots_at += sizeof(cgram_slots);
    if (image->project->display.shares_slots) {
        runtime_share_slots(runtime);
    }
    runtime->memory = assets->frame_at + places + cells;
    if (image->uses_graphics) {
        assets->ink_at = (uint16_t)(places + cells);
        runtime->memory += 1 + cells * sizeof(uint16_t);
    }
}

bool runtime_pack(Run *run, FlashImage *image) {
    RuntimeImage *runtime = NEW(&run->arena, RuntimeImage);
    const Display *display = &image->project->display;
    cgram_assets *assets = &runtime->assets;
    image->runtime = runtime;
    runtime->characters.arena = &run->arena;
    if (!runtime_number_symbols(run, image)) {
        return false;
    }
    image->reading.last_direct = choose_last_direct(runtime);
    pack_texts(&run->arena, image);
    pack_characters(image, &runtime->characters);
    assets->blank = (uint8_t)symbol_of_code(image, display->blank);
    assets->missing = symbol_of_code(image, display->missing_mark);
    assets->period = common_period(runtime);
    assets->entry_count = (uint16_t)runtime->entries.count;
    assets->character_count =
        (uint16_t)((runtime->characters.size - CGRAM_ASCII_BYTES) / CGRAM_CHARACTER_BYTES);
    assets->first_slots[0] = assets->first_slots[1] = first_slots(display);
    pack_set_graphics(image, may_need_ink(image));
    divide_memory(image);
    return true;
}
