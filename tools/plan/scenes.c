/* Arranges the items into pictures of the glass. Placed entries stand where the project puts them;
 * the others take the first free rows, and what does not fit goes on in a further scene. */
#include "base/diag.h"
#include "base/limits.h"
#include "plan/items.h"
#include "plan/pool.h"

/* Collects the scenes of a project. */
typedef struct SceneBuilder {
    Arena *arena;
    const Compiled *compiled;
    const Geometry *geometry;
    int *rows_of; /* by item: its row on its first screen, whose plan holds for that controller */
    const SceneFilter *filter;
    SceneList scenes;
    size_t left_out; /* for the limit */
} SceneBuilder;

/* The entries of one scene, each with a place, in any language. */
typedef struct Arrangement {
    LIST(ScreenEntry) entries;
    uint64_t taken[DISPLAY_MAX_ROWS]; /* a bit a column */
} Arrangement;

static const Rendition *find_rendition(const Compiled *compiled, size_t language, size_t item,
                                       size_t screen, size_t form) {
    RenditionSpan span = compiled->renditions[language * compiled->item_count + item];
    /* They are in order of screen, and NOT_FOUND is the greatest. */
    size_t first = 0;
    for (size_t end = span.count; first < end;) {
        size_t middle = first + (end - first) / 2;
        if (span.first[middle].screen < screen) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    for (size_t i = first; i < span.count; i++) {
        if (span.first[i].form == form &&
            (span.first[i].screen == screen || span.first[i].screen == NOT_FOUND)) {
            return &span.first[i];
        }
    }
    return NULL;
}

static void put_row(const SceneBuilder *builder, Scene *scene, const Placement *placement, int y,
                    const Row *row) {
    int cols = builder->geometry->cols;
    int end = placement->col + builder->compiled->boxes[placement->item].cols;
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
                                           : NEW_ARRAY(builder->arena, bool,
                                                       (size_t)(cols * builder->geometry->rows));
        overflows[first + (size_t)end - 1] = true;
        scene->overflows = overflows;
    }
}

static void put_placement(const SceneBuilder *builder, Scene *scene, const Placement *placement) {
    const Compiled *compiled = builder->compiled;
    const Project *project = compiled->project;
    RowList rows = placement->rendition
                       ? placement->rendition->rows
                       : compiled->icons[placement->item - project->messages.count].rows;
    int height = placement->rendition ? builder->geometry->rows - placement->row
                                      : compiled->boxes[placement->item].rows;
    size_t first = placement->page * (size_t)builder->geometry->rows;
    for (int i = 0; i < height && first + (size_t)i < rows.count; i++) {
        put_row(builder, scene, placement, placement->row + i, &rows.items[first + (size_t)i]);
    }
}

static bool plans_row(const SceneBuilder *builder, int chip, size_t row) {
    return builder->compiled->project->display.shares_slots ||
           builder->geometry->row_chip[row] == chip;
}

/* Does for one controller what the runtime does at a flush. */
static void plan_frame(const SceneBuilder *builder, Unit *cells, int chip, int *slots) {
    size_t cols = (size_t)builder->geometry->cols;
    size_t count = cols * (size_t)builder->geometry->rows;
    Arena scratch = {0};
    Pool pool = {0};
    for (size_t i = 0; i < count; i++) {
        if (cells[i].kind == UNIT_GLYPH && plans_row(builder, chip, i / cols)) {
            pool_want(&scratch, &pool, cells[i].symbol);
        }
    }
    pool_plan(&scratch, &pool, builder->compiled->resolver);
    for (size_t i = 0; pool.overflows && i < count; i++) {
        if (cells[i].kind == UNIT_GLYPH && plans_row(builder, chip, i / cols)) {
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
    arena_free(&scratch);
}

/* Copies the scene's placements. */
static void add_scene(SceneBuilder *builder, Scene scene) {
    const Compiled *compiled = builder->compiled;
    if (builder->filter && !builder->filter->wants(builder->filter->context, &scene)) {
        return;
    }
    if (builder->scenes.count == LIMIT_SCENES_SHOWN) {
        builder->left_out++;
        return;
    }
    scene.number = builder->scenes.count;
    scene.placements.capacity = scene.placements.count;
    scene.placements.items = arena_copy(builder->arena, scene.placements.items,
                                        scene.placements.count, sizeof(Placement));
    size_t count = (size_t)(builder->geometry->cols * builder->geometry->rows);
    Unit *cells = NEW_ARRAY(builder->arena, Unit, count);
    for (size_t i = 0; i < count; i++) {
        cells[i].glyph = NO_GLYPH;
    }
    scene.cells = cells;
    for (size_t i = 0; i < scene.placements.count; i++) {
        put_placement(builder, &scene, &scene.placements.items[i]);
    }
    if (compiled->project->slots == SLOTS_RUNTIME || scene.picture) {
        Bank *bank = NEW(builder->arena, Bank);
        for (int chip = 0; chip < DISPLAY_MAX_CHIPS; chip++) {
            plan_frame(builder, cells, chip, bank->glyphs[chip]);
        }
        scene.bank = bank;
    } else if (scene.screen == NOT_FOUND) {
        scene.bank =
            &scene.placements.items[0].rendition->page_banks[scene.placements.items[0].page];
    } else {
        scene.bank = &compiled->banks[scene.language * compiled->screens.count + scene.screen];
    }
    LIST_PUSH(builder->arena, builder->scenes, scene);
}

static bool take_place(const SceneBuilder *builder, Arrangement *arrangement, ScreenEntry entry) {
    const Box *box = &builder->compiled->boxes[entry.item];
    uint64_t columns = (((uint64_t)1 << box->cols) - 1) << entry.col;
    if (entry.row + box->rows > builder->geometry->rows ||
        entry.col + box->cols > builder->geometry->cols) {
        return false;
    }
    for (int row = entry.row; row < entry.row + box->rows; row++) {
        if (arrangement->taken[row] & columns) {
            return false;
        }
    }
    for (int row = entry.row; row < entry.row + box->rows; row++) {
        arrangement->taken[row] |= columns;
    }
    LIST_PUSH(builder->arena, arrangement->entries, entry);
    return true;
}

/* Messages start rows; icons also stand side by side. */
static bool find_place(const SceneBuilder *builder, Arrangement *arrangement, ScreenEntry entry) {
    int last_col =
        item_icon(builder->compiled->project, entry.item) ? builder->geometry->cols - 1 : 0;
    for (entry.row = 0; entry.row < builder->geometry->rows; entry.row++) {
        for (entry.col = 0; entry.col <= last_col; entry.col += 2) {
            if (take_place(builder, arrangement, entry)) {
                return true;
            }
        }
    }
    return false;
}

static void add_arrangement(SceneBuilder *builder, const Arrangement *arrangement, size_t screen,
                            const char *title) {
    const Project *project = builder->compiled->project;
    Scene scene = {.title = title, .screen = screen};
    for (size_t language = 0; language < project->languages.count; language++) {
        scene.language = language;
        scene.placements.count = 0;
        for (size_t i = 0; i < arrangement->entries.count; i++) {
            const ScreenEntry *entry = &arrangement->entries.items[i];
            const PluralRule *rule = item_plural_rule(project, language, entry->item);
            uint32_t count = rule != NULL;
            size_t form = rule ? (size_t)plural_form(rule, count) : 0;
            LIST_PUSH(
                builder->arena, scene.placements,
                (Placement){entry->item,
                            find_rendition(builder->compiled, language, entry->item, screen, form),
                            0, count, entry->row, entry->col});
        }
        add_scene(builder, scene);
    }
}

/* Placed entries that overlap are alternatives: each gets a scene, with the others around it. */
static void place_fixed(const SceneBuilder *builder, const Screen *screen, bool *is_shown,
                        Arrangement *arrangement) {
    for (size_t i = 0; i < screen->entries.count; i++) {
        if (screen->entries.items[i].row != ANYWHERE && !is_shown[i]) {
            is_shown[i] = take_place(builder, arrangement, screen->entries.items[i]);
        }
    }
    for (size_t i = 0; arrangement->entries.count && i < screen->entries.count; i++) {
        if (screen->entries.items[i].row != ANYWHERE) {
            take_place(builder, arrangement, screen->entries.items[i]);
        }
    }
}

static void add_screen_scenes(SceneBuilder *builder, size_t index) {
    const Screen *screen = &builder->compiled->screens.items[index];
    bool *is_shown = NEW_ARRAY(builder->arena, bool, screen->entries.count);
    bool has_fixed = true;
    size_t next = 0;
    for (size_t part = 1;; part++) {
        Arrangement arrangement = {0};
        if (has_fixed) {
            place_fixed(builder, screen, is_shown, &arrangement);
            has_fixed = arrangement.entries.count > 0;
        }
        for (; next < screen->entries.count; next++) {
            ScreenEntry entry = screen->entries.items[next];
            if (entry.row == ANYWHERE && !entry.is_implied &&
                !find_place(builder, &arrangement, entry)) {
                break;
            }
        }
        if (arrangement.entries.count == 0) {
            return;
        }
        add_arrangement(builder, &arrangement, index,
                        part == 1 ? screen->name
                                  : arena_printf(builder->arena, "%s (%zu)", screen->name, part));
    }
}

static const char *lone_title(const SceneBuilder *builder, size_t item, size_t form, size_t page) {
    const Message *message = &builder->compiled->project->messages.items[item];
    const char *title = message->id;
    if (message->is_plural) {
        title = arena_printf(builder->arena, "%s, form %zu", title, form);
    }
    return item_is_paged(builder->compiled, item)
               ? arena_printf(builder->arena, "%s, page %zu", title, page + 1)
               : title;
}

/* Returns whether any language has this page of this form. */
static bool add_page_scenes(SceneBuilder *builder, size_t item, size_t form, size_t page) {
    const Compiled *compiled = builder->compiled;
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
        title = title ? title : lone_title(builder, item, form, page);
        Placement placement = {item, rendition, page, count, builder->rows_of[item], 0};
        add_scene(builder, (Scene){.title = title,
                                   .language = language,
                                   .screen = rendition->screen,
                                   .placements = {&placement, 1, 1}});
    }
    return title != NULL;
}

SceneList compile_scenes(Run *run, const Compiled *compiled, const SceneFilter *filter) {
    const Project *project = compiled->project;
    SceneBuilder builder = {.arena = &run->arena,
                            .compiled = compiled,
                            .geometry = &project->display.geometry,
                            .rows_of = NEW_ARRAY(&run->arena, int, compiled->item_count),
                            .filter = filter};
    bool *is_on_screen = NEW_ARRAY(&run->arena, bool, compiled->item_count);
    /* The default screen holds the leftovers, so it comes after the others. */
    size_t first = project->slots == SLOTS_STATIC;
    for (size_t i = 0; i < compiled->screens.count; i++) {
        add_screen_scenes(&builder, (i + first) % compiled->screens.count);
    }
    for (size_t i = compiled->screens.count; i-- > 0;) {
        for (size_t j = 0; j < compiled->screens.items[i].entries.count; j++) {
            const ScreenEntry *entry = &compiled->screens.items[i].entries.items[j];
            is_on_screen[entry->item] = true;
            builder.rows_of[entry->item] = entry->row == ANYWHERE ? 0 : entry->row;
        }
    }
    for (size_t item = 0; item < project->messages.count; item++) {
        size_t forms =
            project->messages.items[item].is_plural ? LIMIT_PLURAL_FORMS : !is_on_screen[item];
        for (size_t form = 0; form < forms; form++) {
            for (size_t page = 0; add_page_scenes(&builder, item, form, page); page++) {
            }
        }
    }
    for (size_t i = 0; i < project->pictures.count; i++) {
        const Picture *picture = &project->pictures.items[i];
        add_scene(&builder,
                  (Scene){.title = picture->name, .screen = NOT_FOUND, .picture = picture});
    }
    if (builder.left_out) {
        diag_inform(run, project->at, "limit",
                    "previews stop at the limit of %d pictures, and leave out %zu more",
                    LIMIT_SCENES_SHOWN, builder.left_out);
        diag_note(run, "every text is still checked; to see any of them, use cgramc preview with "
                       "--screen or --language");
    }
    return builder.scenes;
}
