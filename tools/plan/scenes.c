/* Arranges the items into pictures of the glass. Placed entries stand where the project puts them;
 * the others take the first free rows, and what does not fit goes on in a further scene. */
#include "base/limits.h"
#include "plan/items.h"
#include "plan/pool.h"

typedef struct Director {
    Arena *arena;
    const Compiled *compiled;
    const Geometry *geometry;
    int *rows_of; /* by item: its row on its first screen, whose plan holds for that controller */
    SceneList scenes;
} Director;

/* The entries of one scene, each with a place, in any language. */
typedef struct Stage {
    LIST(ScreenEntry) entries;
    uint64_t taken[DISPLAY_MAX_ROWS]; /* a bit a column */
} Stage;

static const Rendition *find_rendition(const Compiled *compiled, size_t language, size_t item,
                                       size_t screen, size_t form) {
    RenditionSpan span = compiled->renditions[language * compiled->item_count + item];
    for (size_t i = 0; i < span.count; i++) {
        if (span.first[i].form == form &&
            (span.first[i].screen == screen || span.first[i].screen == NOT_FOUND)) {
            return &span.first[i];
        }
    }
    return NULL;
}

static void put_row(const Director *director, Scene *scene, const Placement *placement, int y,
                    const Row *row) {
    int cols = director->geometry->cols;
    int end = placement->col + director->compiled->boxes[placement->item].cols;
    size_t first = (size_t)(y * cols);
    int col = placement->col + row->indent;
    for (size_t i = 0; i < row->count && col + row->units[i].width <= end; i++) {
        if (row->units[i].width) {
            ((Unit *)scene->cells)[first + (size_t)col] = row->units[i];
        }
        col += row->units[i].width;
    }
    if (row->is_cut) {
        bool *overflows = scene->overflows ? (bool *)scene->overflows
                                           : NEW_ARRAY(director->arena, bool,
                                                       (size_t)(cols * director->geometry->rows));
        overflows[first + (size_t)end - 1] = true;
        scene->overflows = overflows;
    }
}

static void put_placement(const Director *director, Scene *scene, const Placement *placement) {
    const Compiled *compiled = director->compiled;
    const Project *project = compiled->project;
    RowList rows = placement->rendition
                       ? placement->rendition->rows
                       : compiled->icons[placement->item - project->messages.count].rows;
    int height = placement->rendition ? director->geometry->rows - placement->row
                                      : compiled->boxes[placement->item].rows;
    size_t first = placement->page * (size_t)director->geometry->rows;
    for (int i = 0; i < height && first + (size_t)i < rows.count; i++) {
        put_row(director, scene, placement, placement->row + i, &rows.items[first + (size_t)i]);
    }
}

/* Does for one controller what the runtime does at a flush. */
static void plan_frame(const Director *director, Unit *cells, int chip, int *slots) {
    size_t cols = (size_t)director->geometry->cols;
    size_t count = cols * (size_t)director->geometry->rows;
    Pool pool = {0};
    for (size_t i = 0; i < count; i++) {
        if (cells[i].kind == UNIT_GLYPH && director->geometry->row_chip[i / cols] == chip) {
            pool_want(director->arena, &pool, cells[i].symbol);
        }
    }
    pool_plan(director->arena, &pool, director->compiled->resolver);
    for (size_t i = 0; pool.overflows && i < count; i++) {
        if (cells[i].kind == UNIT_GLYPH && director->geometry->row_chip[i / cols] == chip) {
            const Symbol *symbol = cells[i].symbol;
            const Choice *choice = symbol_choice(symbol, &pool.slotted);
            for (size_t j = 0; choice != symbol->choices && j < choice->unit_count; j++) {
                cells[i + j] = choice->units[j];
                cells[i + j].symbol = symbol;
            }
        }
    }
    for (int slot = 0; slot < DISPLAY_MAX_SLOTS; slot++) {
        slots[slot] = slot < pool.slotted.count ? pool.slotted.glyphs[slot] : NO_GLYPH;
    }
}

static void add_scene(Director *director, Scene scene) {
    const Compiled *compiled = director->compiled;
    size_t count = (size_t)(director->geometry->cols * director->geometry->rows);
    Unit *cells = NEW_ARRAY(director->arena, Unit, count);
    for (size_t i = 0; i < count; i++) {
        cells[i].glyph = NO_GLYPH;
    }
    scene.cells = cells;
    for (size_t i = 0; i < scene.placements.count; i++) {
        put_placement(director, &scene, &scene.placements.items[i]);
    }
    if (compiled->project->slots == SLOTS_RUNTIME || scene.picture) {
        Bank *bank = NEW(director->arena, Bank);
        for (int chip = 0; chip < DISPLAY_MAX_CHIPS; chip++) {
            plan_frame(director, cells, chip, bank->glyphs[chip]);
        }
        scene.bank = bank;
    } else if (scene.screen == NOT_FOUND) {
        scene.bank =
            &scene.placements.items[0].rendition->page_banks[scene.placements.items[0].page];
    } else {
        scene.bank = &compiled->banks[scene.language * compiled->screens.count + scene.screen];
    }
    LIST_PUSH(director->arena, director->scenes, scene);
}

static bool take_place(const Director *director, Stage *stage, ScreenEntry entry) {
    const Box *box = &director->compiled->boxes[entry.item];
    uint64_t columns = (((uint64_t)1 << box->cols) - 1) << entry.col;
    if (entry.row + box->rows > director->geometry->rows ||
        entry.col + box->cols > director->geometry->cols) {
        return false;
    }
    for (int row = entry.row; row < entry.row + box->rows; row++) {
        if (stage->taken[row] & columns) {
            return false;
        }
    }
    for (int row = entry.row; row < entry.row + box->rows; row++) {
        stage->taken[row] |= columns;
    }
    LIST_PUSH(director->arena, stage->entries, entry);
    return true;
}

/* Messages start rows; icons also stand side by side. */
static bool find_place(const Director *director, Stage *stage, ScreenEntry entry) {
    int last_col =
        item_icon(director->compiled->project, entry.item) ? director->geometry->cols - 1 : 0;
    for (entry.row = 0; entry.row < director->geometry->rows; entry.row++) {
        for (entry.col = 0; entry.col <= last_col; entry.col += 2) {
            if (take_place(director, stage, entry)) {
                return true;
            }
        }
    }
    return false;
}

static void shoot_stage(Director *director, const Stage *stage, size_t screen, const char *title) {
    const Project *project = director->compiled->project;
    for (size_t language = 0; language < project->languages.count; language++) {
        Scene scene = {.title = title, .language = language, .screen = screen};
        for (size_t i = 0; i < stage->entries.count; i++) {
            const ScreenEntry *entry = &stage->entries.items[i];
            const PluralRule *rule = item_plural_rule(project, language, entry->item);
            uint32_t count = rule != NULL;
            size_t form = rule ? (size_t)plural_form(rule, count) : 0;
            LIST_PUSH(
                director->arena, scene.placements,
                (Placement){entry->item,
                            find_rendition(director->compiled, language, entry->item, screen, form),
                            0, count, entry->row, entry->col});
        }
        add_scene(director, scene);
    }
}

/* Placed entries that overlap are alternatives: each gets a scene, with the others around it. */
static void place_fixed(const Director *director, const Screen *screen, bool *is_shown,
                        Stage *stage) {
    for (size_t i = 0; i < screen->entries.count; i++) {
        if (screen->entries.items[i].row != ANYWHERE && !is_shown[i]) {
            is_shown[i] = take_place(director, stage, screen->entries.items[i]);
        }
    }
    for (size_t i = 0; stage->entries.count && i < screen->entries.count; i++) {
        if (screen->entries.items[i].row != ANYWHERE) {
            take_place(director, stage, screen->entries.items[i]);
        }
    }
}

static void shoot_screen(Director *director, size_t index) {
    const Screen *screen = &director->compiled->screens.items[index];
    bool *is_shown = NEW_ARRAY(director->arena, bool, screen->entries.count);
    bool has_fixed = true;
    size_t next = 0;
    for (size_t part = 1;; part++) {
        Stage stage = {0};
        if (has_fixed) {
            place_fixed(director, screen, is_shown, &stage);
            has_fixed = stage.entries.count > 0;
        }
        for (; next < screen->entries.count; next++) {
            ScreenEntry entry = screen->entries.items[next];
            if (entry.row == ANYWHERE && !entry.is_implied &&
                !find_place(director, &stage, entry)) {
                break;
            }
        }
        if (stage.entries.count == 0) {
            return;
        }
        shoot_stage(director, &stage, index,
                    part == 1 ? screen->name
                              : arena_printf(director->arena, "%s (%zu)", screen->name, part));
    }
}

static const char *lone_title(const Director *director, size_t item, size_t form, size_t page) {
    const Message *message = &director->compiled->project->messages.items[item];
    const char *title = message->id;
    if (message->is_plural) {
        title = arena_printf(director->arena, "%s, form %zu", title, form);
    }
    return item_is_paged(director->compiled, item)
               ? arena_printf(director->arena, "%s, page %zu", title, page + 1)
               : title;
}

/* Returns whether any language has this page of this form. */
static bool shoot_page(Director *director, size_t item, size_t form, size_t page) {
    const Compiled *compiled = director->compiled;
    const char *title = NULL;
    for (size_t language = 0; language < compiled->project->languages.count; language++) {
        RenditionSpan span = compiled->renditions[language * compiled->item_count + item];
        const Rendition *rendition =
            find_rendition(compiled, language, item, span.first->screen, form);
        uint32_t count =
            rendition ? item_sample_count(compiled->project, language, item, form) : UINT32_MAX;
        if (count == UINT32_MAX || page >= rendition->page_count) {
            continue;
        }
        title = title ? title : lone_title(director, item, form, page);
        Placement placement = {item, rendition, page, count, director->rows_of[item], 0};
        add_scene(director,
                  (Scene){.title = title,
                          .language = language,
                          .screen = rendition->screen,
                          .placements = {
                              arena_copy(director->arena, &placement, 1, sizeof placement), 1, 1}});
    }
    return title != NULL;
}

SceneList compile_scenes(Run *run, const Compiled *compiled) {
    const Project *project = compiled->project;
    Director director = {&run->arena,
                         compiled,
                         &project->display.geometry,
                         NEW_ARRAY(&run->arena, int, compiled->item_count),
                         {0}};
    bool *is_on_screen = NEW_ARRAY(&run->arena, bool, compiled->item_count);
    /* The default screen holds the leftovers, so it comes after the others. */
    size_t first = project->slots == SLOTS_STATIC;
    for (size_t i = 0; i < compiled->screens.count; i++) {
        shoot_screen(&director, (i + first) % compiled->screens.count);
    }
    for (size_t i = compiled->screens.count; i-- > 0;) {
        for (size_t j = 0; j < compiled->screens.items[i].entries.count; j++) {
            const ScreenEntry *entry = &compiled->screens.items[i].entries.items[j];
            is_on_screen[entry->item] = true;
            director.rows_of[entry->item] = entry->row == ANYWHERE ? 0 : entry->row;
        }
    }
    for (size_t item = 0; item < project->messages.count; item++) {
        size_t forms =
            project->messages.items[item].is_plural ? LIMIT_PLURAL_FORMS : !is_on_screen[item];
        for (size_t form = 0; form < forms; form++) {
            for (size_t page = 0; shoot_page(&director, item, form, page); page++) {
            }
        }
    }
    for (size_t i = 0; i < project->pictures.count; i++) {
        const Picture *picture = &project->pictures.items[i];
        add_scene(&director,
                  (Scene){.title = picture->name, .screen = NOT_FOUND, .picture = picture});
    }
    return director.scenes;
}
