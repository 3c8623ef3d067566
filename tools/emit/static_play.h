/* The generated functions, compiled into cgramc from the templates that firmware gets, so that a
 * preview cannot differ from the glass. What is a constant in a header is here a look into the
 * tables being played. Included once for each kind of controller. */
#include "emit/static.h"

static _Thread_local const Packed *playing;

#define PLAYED_PROJECT (playing->compiled->project)
#define PLAYED_GEOMETRY (PLAYED_PROJECT->display.geometry)

#define PFX_CHIPS DISPLAY_MAX_CHIPS
#define PFX_CELLS (DISPLAY_MAX_ROWS * DISPLAY_MAX_COLS)
#define PFX_SLOTS DISPLAY_MAX_SLOTS
#define PFX_SLOT_STRIDE static_slot_stride(&PLAYED_PROJECT->display)
#define PFX_SLOT_BYTES ((int)cell_bytes(PLAYED_PROJECT->display.slot_cell))
#define PFX_COLS PLAYED_GEOMETRY.cols
#define PFX_ROWS PLAYED_GEOMETRY.rows
#define PFX_SPLIT_COL (PLAYED_GEOMETRY.split_col ? PLAYED_GEOMETRY.split_col : PFX_COLS)
#define PFX_LANG_COUNT PLAYED_PROJECT->languages.count
#define PFX_MSG_COUNT ((unsigned)PLAYED_PROJECT->messages.count)
#define PFX_ICON_COUNT ((unsigned)PLAYED_PROJECT->icons.count)
#define PFX_SCREEN_COUNT playing->compiled->screens.count
#define PFX_PLACES playing->places.count
#define PFX_ANIMATIONS ((int)playing->animations.count)
#define pfx_tables playing->tables
#define pfx_places playing->places.items
#define pfx_animations playing->animations.items
#define pfx_row_commands playing->row_commands
#define pfx_row_chips PLAYED_GEOMETRY.row_chip
#define pfx_plural_form(language, count) \
    ((unsigned)plural_form(&PLAYED_PROJECT->languages.items[language].plural, count))

/* clang-format off */
#include "templates/flash.h"
#if PFX_HAS_GRAPHICS
#include "templates/graphics_api.h"
#include "templates/graphics.h"
#define pfx_start_graphics(send, context) \
    (playing->starts_graphics ? pfx_start_graphics(send, context) : (void)0)
#endif
#include "templates/static_api.h"
#include "templates/static_cells.h"
#include "templates/static_draw.h"
#include "templates/static_animate.h"
/* clang-format on */

static void play_placement(pfx_lcd *lcd, Arena *scratch, const Placement *placement) {
    const char *values[PFX_VALUE_LEFT] = {NULL};
    const RowList *rows = &placement->rendition->rows;
    for (const Row *row = rows->items; row < rows->items + rows->count; row++) {
        for (size_t i = 0; i < row->count; i++) {
            if (row->units[i].kind == UNIT_FIELD) {
                const Placeholder *placeholder = row->units[i].symbol->placeholder;
                values[placeholder->argument] = common_sample_value(scratch, placeholder);
            }
        }
    }
    pfx_options options = {values, placement->count, (unsigned)placement->page};
    pfx_draw_item(lcd, placement->row, placement->col, (unsigned)placement->item, &options);
}

static void play_scene(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                       WireSend *send, void *context) {
    pfx_lcd lcd;
    playing = (const Packed *)emitter;
    pfx_init(&lcd, send, context);
    if (scene->picture) {
        common_play_picture(scratch, &PLAYED_PROJECT->display, scene->picture,
                            !playing->starts_graphics, send, context);
        return;
    }
    pfx_language(&lcd, (unsigned)scene->language);
    if (scene->screen != NOT_FOUND) {
        pfx_load(&lcd, (unsigned)scene->screen);
    }
    for (size_t i = 0; i < scene->placements.count; i++) {
        play_placement(&lcd, scratch, &scene->placements.items[i]);
    }
    pfx_animate(&lcd, (unsigned)frame);
}
