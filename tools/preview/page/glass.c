/* Cuts a scene's glass into cells for the page. The dots, codes and slots come from the controller
 * model; the plan only says what each cell stands for. */
#include <string.h>

#include "base/numbers.h"
#include "preview/page/page.h"

enum { MOST_CELLS = DISPLAY_MAX_ROWS * DISPLAY_MAX_COLS };

/* A scene in each frame of its longest animation. */
typedef struct Take {
    Page *page;
    Arena *scratch;
    const Scene *scene;
    const Model **models;
    Glass *glasses;
    int tiles[MOST_CELLS];
    Sighting slots[DISPLAY_MAX_CHIPS][DISPLAY_MAX_SLOTS]; /* the first cell that shows each */
    bool slot_is_shown[DISPLAY_MAX_CHIPS][DISPLAY_MAX_SLOTS];
    Sighting last_seen;
    size_t last_index;
} Take;

/* The glass */

static Bitmap cut_dots(const Glass *glass, Cell cell, int left, int top) {
    Bitmap dots = {.cell = cell};
    int width = cell_width(cell);
    int height = cell_height(cell);
    for (int y = 0; y < height; y++) {
        const uint8_t *line = &glass->dots[top + y][left];
        unsigned bits = 0;
        for (int x = 0; x < width; x++) {
            bits = bits << 1 | (line[x] != 0);
        }
        dots.rows[y] = (uint16_t)bits;
    }
    return dots;
}

static bool same_unit(const Unit *left, const Unit *right) {
    return left->glyph == right->glyph && (left->glyph != NO_GLYPH || left->code == right->code);
}

/* The text of the stand-in that the unit at `col` is part of, or NULL. */
static const char *stand_in_at(const Unit *row, int cols, int col) {
    const Symbol *symbol = row[col].symbol;
    int start = col;
    while (start > 0 && (row[start].width == 0 || row[start].continues)) {
        start--;
    }
    const char *longest = NULL;
    size_t most = 0;
    for (size_t i = 0; i < symbol->choice_count; i++) {
        const Choice *choice = &symbol->choices[i];
        size_t same = 0;
        for (int at = start;
             at < cols && same < choice->unit_count && row[at].symbol == symbol &&
             row[at].continues == (same > 0) && same_unit(&row[at], &choice->units[same]);
             at += row[at].width) {
            same++;
        }
        if (choice->text && same == choice->unit_count && same > most) {
            longest = choice->text;
            most = same;
        }
    }
    return longest;
}

/* Tiles may be alike, so which one a cell shows is told from its neighbours. */
static int tile_at(const Take *take, int row, int col, int span) {
    int cols = take->page->display->geometry.cols;
    int at = row * cols + col;
    const Unit *cells = take->scene->cells;
    const Symbol *symbol = cells[at].symbol;
    const Icon *icon = symbol->icon ? page_icon_of(take->page, symbol) : NULL;
    if (!icon || icon->cols * icon->rows == 1) {
        return 0;
    }
    if (row > 0 && cells[at - cols].symbol && cells[at - cols].symbol->below == symbol) {
        return (take->tiles[at - cols] + icon->cols) % (icon->cols * icon->rows);
    }
    int left = at - span;
    if (col >= span && cells[left].symbol && cells[left].symbol->icon &&
        strcmp(cells[left].symbol->icon, symbol->icon) == 0 &&
        (take->tiles[left] + 1) % icon->cols != 0) {
        return take->tiles[left] + 1;
    }
    return 0;
}

/* Adds what the plan says of a cell. Returns whether it is full-width. */
static bool read_plan(Take *take, int row, int col, Sighting *seen) {
    int cols = take->page->display->geometry.cols;
    if (!take->scene->cells) {
        return false;
    }
    const Unit *units = &take->scene->cells[row * cols];
    int start = col;
    while (start > 0 && units[start].width == 0) {
        start--;
    }
    const Unit *unit = &units[start];
    if (!unit->symbol || start + unit->width <= col) {
        return false;
    }
    seen->symbol = unit->symbol;
    seen->is_placeholder = unit->kind == UNIT_FIELD;
    if (seen->is_placeholder) {
        return false;
    }
    seen->glyph = unit->glyph;
    seen->how = unit->how;
    seen->continues = unit->continues;
    seen->stand_in = unit->how == HOW_SUBSTITUTE ? stand_in_at(units, cols, start) : NULL;
    /* A blank full-width tile is sent as two spaces, and is still one tile to edit. */
    bool is_wide = start == col && col + 1 < cols &&
                   (unit->width == 2 || (unit->symbol->icon && unit->how == HOW_SAME_SHAPE &&
                                         unit[1].symbol == unit->symbol && unit[1].continues));
    seen->tile = take->tiles[row * cols + col] = tile_at(take, row, start, is_wide ? 2 : 1);
    return is_wide;
}

static void read_code(Take *take, int row, int col, int span, Sighting *seen) {
    const Display *display = take->page->display;
    RomCode code = {.width = (uint8_t)span};
    for (int i = 0; i < span; i++) {
        code.code = (uint16_t)(code.code << 8 | model_code_at(take->models[0], row, col + i));
    }
    seen->code = code.code;
    seen->slot = display_slot_of_code(display, code);
    int chip = display->geometry.row_chip[row];
    if (seen->slot != PAGE_NO_SLOT && !take->slot_is_shown[chip][seen->slot]) {
        take->slot_is_shown[chip][seen->slot] = true;
        take->slots[chip][seen->slot] = *seen;
    }
}

/* Returns the cell's index, and how many columns it takes in `span`. */
static size_t add_glass_cell(Take *take, int row, int col, Bitmap *frames, int *span) {
    const Display *display = take->page->display;
    Sighting seen = {.glyph = NO_GLYPH};
    *span = read_plan(take, row, col, &seen) ? 2 : 1;
    read_code(take, row, col, *span, &seen);
    const bool *overflows = take->scene->overflows;
    int at = row * display->geometry.cols + col;
    seen.is_cut = overflows && (overflows[at] || overflows[at + *span - 1]);
    for (int i = 0; i < page_frames_of(take->page, seen.glyph); i++) {
        frames[i] =
            cut_dots(&take->glasses[i], *span == 2 ? display->slot_cell : display->text_cell,
                     col * cell_width(display->text_cell), row * cell_height(display->text_cell));
    }
    seen.dots = frames[0];
    /* Most cells are blanks after a blank, which need no looking up. */
    bool is_as_before =
        at > 0 && seen.glyph == NO_GLYPH &&
        memcmp((const char *)&seen, (const char *)&take->last_seen, sizeof seen) == 0;
    if (!is_as_before) {
        take->last_seen = seen;
        take->last_index = page_add_cell(take->page, &seen, frames);
    }
    return take->last_index;
}

static void put_repeats(Buffer *out, long *repeats) {
    if (*repeats) {
        page_put_number(out, NULL, -*repeats);
    }
    *repeats = 0;
}

static void put_cells(Take *take, Buffer *out, Bitmap *frames) {
    const Geometry *geometry = &take->page->display->geometry;
    size_t last = NOT_FOUND;
    long repeats = 0;
    buffer_puts(out, "\"cells\":[");
    for (int row = 0; row < geometry->rows; row++) {
        for (int col = 0, span = 1; col < geometry->cols; col += span) {
            size_t index = add_glass_cell(take, row, col, frames, &span);
            if (index == last) {
                repeats++;
                continue;
            }
            put_repeats(out, &repeats);
            page_put_number(out, NULL, (long)index);
            last = index;
        }
    }
    put_repeats(out, &repeats);
    page_put_end(out, ']');
}

/* The slots */

/* What the plan keeps in a slot, where that is known before run time. */
static int32_t planned_glyph(const Take *take, int chip, int slot) {
    const Bank *bank = take->scene->bank;
    return bank && take->page->project->slots == SLOTS_STATIC ? bank->glyphs[chip][slot] : NO_GLYPH;
}

static void put_slot(Take *take, Buffer *out, int chip, int slot, Bitmap *frames) {
    Sighting seen = {.glyph = planned_glyph(take, chip, slot), .slot = slot};
    const Sighting *shown = &take->slots[chip][slot];
    if (!(take->page->display->usable_slots >> slot & 1)) {
        page_put_string(out, NULL, "reserved");
        return;
    }
    if (take->slot_is_shown[chip][slot] && shown->how == HOW_CGRAM) {
        seen = *shown;
    } else if (take->slot_is_shown[chip][slot] && shown->glyph != NO_GLYPH) {
        seen.glyph = shown->glyph;
    } else if (seen.glyph == NO_GLYPH) {
        /* What a free slot holds is left over from before, and means nothing. */
        seen.dots.cell = take->page->display->slot_cell;
        page_put_number(out, NULL, (long)page_add_cell(take->page, &seen, &seen.dots));
        return;
    }
    for (int i = 0; i < page_frames_of(take->page, seen.glyph); i++) {
        frames[i] = model_slot_dots(take->models[i], chip, slot);
    }
    seen.dots = frames[0];
    page_put_number(out, NULL, (long)page_add_cell(take->page, &seen, frames));
}

static size_t add_bank(Take *take, Bitmap *frames) {
    const Display *display = take->page->display;
    Buffer bank = {.arena = take->scratch};
    buffer_putc(&bank, '[');
    for (int chip = 0; chip < display->geometry.chips; chip++) {
        buffer_putc(&bank, '[');
        for (int slot = 0; slot < display->slot_count; slot++) {
            put_slot(take, &bank, chip, slot, frames);
        }
        page_put_end(&bank, ']');
    }
    page_put_end(&bank, ']');
    return page_table_add(&take->page->banks, &bank);
}

/* The scene */

static int longest_animation(const Take *take) {
    const Geometry *geometry = &take->page->display->geometry;
    int frames = 1;
    for (int i = 0; take->scene->cells && i < geometry->rows * geometry->cols; i++) {
        const Unit *unit = &take->scene->cells[i];
        frames = larger(frames, unit->symbol && unit->kind != UNIT_FIELD
                                    ? page_frames_of(take->page, unit->glyph)
                                    : 1);
    }
    for (int chip = 0; chip < geometry->chips; chip++) {
        for (int slot = 0; slot < take->page->display->slot_count; slot++) {
            frames = larger(frames, page_frames_of(take->page, planned_glyph(take, chip, slot)));
        }
    }
    return frames;
}

void page_put_glass(Page *page, Buffer *out, const Scene *scene) {
    Arena scratch = {0};
    Take take = {.page = page, .scratch = &scratch, .scene = scene};
    size_t frame_count = (size_t)longest_animation(&take);
    take.models = NEW_ARRAY(&scratch, const Model *, frame_count);
    take.glasses = NEW_ARRAY(&scratch, Glass, frame_count);
    for (size_t i = 0; i < frame_count; i++) {
        take.models[i] = played_scenes_model(page->played, &scratch, scene, (int)i);
        model_render(take.models[i], &take.glasses[i]);
    }
    Bitmap *frames = NEW_ARRAY(&scratch, Bitmap, frame_count);
    put_cells(&take, out, frames);
    page_put_number(out, "bank", (long)add_bank(&take, frames));
    arena_free(&scratch);
}
