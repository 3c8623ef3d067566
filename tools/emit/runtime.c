/* The emitter for "slots": "runtime". It links the packed tables into a cgram_assets, as the
 * compiler of the firmware will, and plays scenes by running the runtime on that. */
#include "emit/runtime.h"

#include <string.h>

#include "base/embedded.h"

enum { SPLIT_ADDRESS = 0x40, BASIC_8_BIT = 0x30, LONGEST_PERIOD = 255, USUAL_PERIOD = 240 };
/* sizeof on an AVR. */
enum { AVR_SYMBOL_BYTES = 5, AVR_CHIP_BYTES = 26, AVR_ASSETS_BYTES = 52 };

static const RuntimeTables *tables_of(const cgram_assets *assets) {
    return (const RuntimeTables *)((const char *)assets - offsetof(RuntimeTables, assets));
}

static uint8_t pick_form(const cgram_assets *assets, uint8_t rule, uint32_t n) {
    const Project *project = tables_of(assets)->compiled->project;
    return (uint8_t)plural_form(&project->languages.items[rule].plural, n);
}

/* The runtime takes the last first. Slot 0 of 5x8 comes first here, since only codes 1 to 7 pass
 * through every driver. */
static uint8_t order_slots(const Display *display, uint8_t *codes) {
    uint8_t count = 0;
    for (int i = display->slot_count; i > 0; i--) {
        int slot = display->slot_cell == CELL_5X8 ? i % display->slot_count : i - 1;
        if (display->usable_slots >> slot & 1) {
            codes[count++] = (uint8_t)display->slot_code[slot];
        }
    }
    return count;
}

static bool has_symbol(const RuntimeTables *tables, uint8_t least_harm, uint8_t most_harm) {
    for (size_t i = 0; i < tables->symbols.count; i++) {
        const cgram_symbol *symbol = &tables->symbols.items[i];
        if (symbol->frames && symbol->harm >= least_harm && symbol->harm <= most_harm) {
            return true;
        }
    }
    return false;
}

static void link_chips(RuntimeTables *tables) {
    const Project *project = tables->compiled->project;
    const Display *display = &project->display;
    const Geometry *geometry = &display->geometry;
    int cells = geometry->cols * geometry->rows;
    cgram_chip *chip = &tables->assets.chip;
    *chip = (cgram_chip){
        .end_cell = (uint8_t)(cells / geometry->chips),
        .first_slot = (uint8_t)cells,
        .glass_at = (uint8_t)(cells + geometry->chips * CGRAM_CHIP_BYTES),
        .run_cols = (uint8_t)(geometry->split_col ? geometry->split_col : geometry->cols),
        .slot_count = order_slots(display, tables->first_order),
        .slot_bytes = (uint8_t)cell_bytes(display->slot_cell),
        .load_mask = display->slot_cell == CELL_5X8 ? 0x38 : 0x30,
        .first_order = tables->first_order,
        .symbols = tables->symbols.items,
        .dots = (const uint8_t *)tables->dots.bytes,
        .paint = display->rom->controller->word_addressed ? cgram_paint_words : cgram_paint_cells,
        .pin = has_symbol(tables, CGRAM_HARM_PINNED, UINT8_MAX) ? cgram_pin_glyphs : NULL};
    memcpy(chip->run_address, geometry->row_address, (size_t)geometry->rows);
    if (geometry->split_col) {
        chip->run_address[1] = SPLIT_ADDRESS;
    }
    if (display->uses_graphics && (tables->glyphs.count > chip->slot_count ||
                                   has_symbol(tables, 0, 0) || project->pictures.count)) {
        chip->function_set = BASIC_8_BIT;
        chip->paint = cgram_paint_graphics;
    }
    if (geometry->chips > 1) {
        tables->second_chip = *chip;
        tables->second_chip.number = 1;
        tables->second_chip.first_cell = chip->end_cell;
        tables->second_chip.end_cell = (uint8_t)cells;
        tables->second_chip.first_slot += CGRAM_CHIP_BYTES;
        chip->next = &tables->second_chip;
    }
}

/* The runtime keeps the step in a byte, so it wraps where every animation does, if it can. */
static uint8_t common_period(const RuntimeTables *tables) {
    unsigned period = 1;
    unsigned longest = USUAL_PERIOD;
    for (size_t i = 0; i < tables->symbols.count; i++) {
        unsigned frames = tables->symbols.items[i].frames;
        for (unsigned step = period; frames && period % frames && period <= LONGEST_PERIOD;) {
            period += step;
        }
        longest = frames > longest ? frames : longest;
    }
    return (uint8_t)(period <= LONGEST_PERIOD ? period : longest);
}

static void link_strings(Arena *arena, RuntimeTables *tables) {
    const Project *project = tables->compiled->project;
    const uint8_t *bytes = (const uint8_t *)tables->bytes.bytes;
    size_t count = project->languages.count * project->messages.count;
    const uint8_t **strings = NEW_ARRAY(arena, const uint8_t *, count + 1);
    const uint8_t *const **languages =
        NEW_ARRAY(arena, const uint8_t *const *, project->languages.count);
    const uint8_t **icons = NEW_ARRAY(arena, const uint8_t *, project->icons.count);
    for (size_t i = 0; i < count; i++) {
        strings[i] = bytes + tables->strings.items[tables->string_of[i]].bytes.start;
    }
    for (size_t i = 0; i < project->languages.count; i++) {
        languages[i] = strings + i * project->messages.count;
    }
    for (size_t i = 0; i < project->icons.count; i++) {
        icons[i] = bytes + tables->icons[i].start;
    }
    tables->assets.first_language = strings;
    tables->assets.languages = languages;
    tables->assets.icons = icons;
}

static void link_assets(Arena *arena, RuntimeTables *tables) {
    const Project *project = tables->compiled->project;
    const Geometry *geometry = &project->display.geometry;
    int cells = geometry->cols * geometry->rows;
    int bits = 0;
    while (CGRAM_FIRST_SYMBOL + tables->symbols.count > (size_t)256 << bits) {
        bits = bits ? 2 * bits : 1;
    }
    int symbols_held = cells + (geometry->chips - 1) * CGRAM_CHIP_BYTES + CGRAM_MAX_SLOTS;
    cgram_assets *assets = &tables->assets;
    *assets = (cgram_assets){
        .high_bits = (uint8_t)bits,
        .high_mask = (uint8_t)((1 << bits) - 1),
        .rows = (uint8_t)geometry->rows,
        .cols = (uint8_t)geometry->cols,
        .cells = (uint8_t)cells,
        .frame_at = (uint8_t)(bits ? (symbols_held * bits + 7) / 8 : 1),
        .period = common_period(tables),
        .language_count = (uint8_t)project->languages.count,
        .message_count = (uint16_t)project->messages.count,
        .icon_count = (uint16_t)project->icons.count,
        .character_count =
            (uint16_t)((tables->characters.size - CGRAM_ASCII_BYTES) / CGRAM_CHARACTER_BYTES),
        .characters = (const uint8_t *)tables->characters.bytes,
        .put = project->display.rom->controller->word_addressed ? cgram_put_word : cgram_put_cell,
        .plural = pick_form};
    link_chips(tables);
    link_strings(arena, tables);
    tables->memory = (size_t)(assets->frame_at + assets->chip.glass_at + cells) +
                     (assets->chip.function_set ? (size_t)cells * CGRAM_GRAPHICS_CELL_BYTES : 0);
}

static void count_bytes(Arena *arena, RuntimeTables *tables) {
    const Project *project = tables->compiled->project;
    size_t *language_bytes = NEW_ARRAY(arena, size_t, project->languages.count);
    tables->fixed_bytes = AVR_ASSETS_BYTES +
                          (tables->assets.chip.next ? (size_t)AVR_CHIP_BYTES : 0) +
                          sizeof tables->first_order + tables->dots.size + tables->characters.size +
                          tables->symbols.count * AVR_SYMBOL_BYTES +
                          (project->languages.count + project->icons.count) * AVR_POINTER_BYTES;
    for (size_t i = 0; i < project->icons.count; i++) {
        tables->fixed_bytes += tables->icons[i].size;
    }
    tables->emitter.shared_bytes = tables->fixed_bytes;
    for (size_t i = 0; i < project->languages.count; i++) {
        language_bytes[i] = project->messages.count * AVR_POINTER_BYTES;
    }
    for (size_t i = 0; i < tables->arrays.count; i++) {
        const StringArray *array = &tables->arrays.items[i];
        size_t *owner = NULL;
        for (size_t language = 0; language < project->languages.count; language++) {
            if (runtime_has_language(&array->languages, language)) {
                owner = owner ? &tables->emitter.shared_bytes : &language_bytes[language];
            }
        }
        *(owner ? owner : &tables->emitter.shared_bytes) += array->size;
    }
    tables->emitter.language_bytes = language_bytes;
}

/* A value shown twice gets the narrower sample, so that neither place outgrows its layout. */
static void choose_samples(Arena *scratch, const Rendition *rendition, cgram_value *values) {
    for (size_t y = 0; y < rendition->rows.count; y++) {
        const Row *row = &rendition->rows.items[y];
        for (size_t i = 0; i < row->count; i++) {
            if (row->units[i].kind == UNIT_FIELD) {
                const Placeholder *placeholder = row->units[i].symbol->placeholder;
                cgram_value *value = &values[placeholder->argument & CGRAM_FIELD_ARGUMENT];
                const char *sample = common_sample_value(scratch, placeholder);
                if (!value->text || strlen(sample) < strlen(value->text)) {
                    *value = (cgram_value)CGRAM_TEXT(sample);
                }
            }
        }
    }
}

static void draw_placement(cgram_lcd *lcd, Arena *scratch, const Placement *placement) {
    if (!placement->rendition) {
        unsigned icon = (unsigned)placement->item - lcd->assets->message_count;
        cgram_draw_icon(lcd, placement->row, placement->col, icon, 0);
        return;
    }
    cgram_value values[LIMIT_PLACEHOLDERS] = {0};
    choose_samples(scratch, placement->rendition, values);
    cgram_options options = {values, LIMIT_PLACEHOLDERS, placement->count,
                             (unsigned)placement->page, 0};
    cgram_draw_with(lcd, placement->row, placement->col, (unsigned)placement->item, &options);
}

static void play(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                 WireSend *send, void *context) {
    const RuntimeTables *tables = (const RuntimeTables *)emitter;
    cgram_lcd lcd;
    cgram_init(&lcd, &tables->assets, NEW_ARRAY(scratch, uint8_t, tables->memory), send, context);
    cgram_language(&lcd, (unsigned)scene->language);
    cgram_animate(&lcd, (unsigned)frame);
    for (size_t i = 0; i < scene->placements.count; i++) {
        draw_placement(&lcd, scratch, &scene->placements.items[i]);
    }
    cgram_flush(&lcd);
    if (scene->picture) {
        common_play_picture(scratch, &tables->compiled->project->display, scene->picture,
                            !tables->assets.chip.function_set, send, context);
    }
}

static void write_files(const Emitter *emitter, Run *run, OutputList *outputs) {
    common_write(((const RuntimeTables *)emitter)->header, outputs);
    static const char folder[] = "tools/runtime/";
    for (const EmbeddedFile *file = NULL; (file = embedded_next(folder, file));) {
        Buffer contents = {.arena = &run->arena};
        buffer_append(&contents, file->text, file->size);
        output_add(run, outputs, file->path + strlen(folder), &contents);
    }
}

Emitter *emit_runtime(Run *run, const Compiled *compiled) {
    Arena *arena = &run->arena;
    RuntimeTables *tables = NEW(arena, RuntimeTables);
    *tables = (RuntimeTables){.emitter = {.write = write_files, .play = play},
                              .compiled = compiled,
                              .dots.arena = arena,
                              .bytes.arena = arena,
                              .characters.arena = arena};
    if (!runtime_pack_symbols(run, tables)) {
        return NULL;
    }
    runtime_pack_strings(run, tables);
    link_assets(arena, tables);
    count_bytes(arena, tables);
    runtime_write_header(run, tables);
    tables->emitter.shared_bytes += tables->header->table_bytes;
    return &tables->emitter;
}
