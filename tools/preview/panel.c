/* Draws dots at whole-pixel pitches, so that all are alike and no pattern beats across the glass.
 * Their true size shows in the shade of the last pixel. */
#include "preview/panel.h"

#include <math.h>
#include <string.h>

enum { WHOLE = 256, CHART_GAP_DOTS = 3, LEAST_BENT_ZOOM = 6 };
enum { PAPER = 0xFFFFFF, TEXT = 0x24292F, QUIET_TEXT = 0x6A737D, PROBLEM = 0xC62828 };

static int nearest(double value) {
    return (int)lround(value);
}

static int clamp(int value, int least, int most) {
    return value < least ? least : value > most ? most : value;
}

static PanelAxis make_axis(int pitch, double dot, double dot_pitch, double cell_gap) {
    int size = clamp(nearest(WHOLE * pitch * dot / dot_pitch), WHOLE, WHOLE * pitch - 1);
    return (PanelAxis){pitch, size / WHOLE, size % WHOLE, nearest(pitch * cell_gap / dot_pitch)};
}

static double shape_error(int zoom, double shape) {
    return fabs(nearest(zoom * shape) / (zoom * shape) - 1);
}

static int bend_zoom(int zoom, double shape) {
    const double tolerance = 0.03;
    int best = zoom;
    for (int other = zoom - 1; other <= zoom + 1; other += 2) {
        if (shape_error(best, shape) > tolerance &&
            shape_error(other, shape) < shape_error(best, shape)) {
            best = other;
        }
    }
    return best;
}

static double cell_gap(double cell_pitch, double dot_pitch, int dots) {
    return fmax(cell_pitch - dots * dot_pitch, 0);
}

PanelStyle panel_style(const Gallery *gallery, int zoom) {
    const Look *look = &gallery->look;
    double shape = fmin(fmax(look->dot_pitch_y / look->dot_pitch_x, 0.25), 4);
    zoom = gallery->zoom_is_fixed || zoom < LEAST_BENT_ZOOM ? zoom : bend_zoom(zoom, shape);
    int down = nearest(zoom * shape);
    return (PanelStyle){
        .x = make_axis(
            zoom, look->dot_width, look->dot_pitch_x,
            cell_gap(look->cell_pitch_x, look->dot_pitch_x, cell_width(gallery->text_cell))),
        .y = make_axis(
            down < 2 ? 2 : down, look->dot_height, look->dot_pitch_y,
            cell_gap(look->cell_pitch_y, look->dot_pitch_y, cell_height(gallery->text_cell))),
        .bezel = 2 * zoom,
        .margin = 2 * zoom,
    };
}

static uint32_t blend(uint32_t under, uint32_t over, int cover) {
    uint32_t result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        int from = (int)(under >> shift & 0xFF);
        int to = (int)(over >> shift & 0xFF);
        result |= (uint32_t)((from * (WHOLE - cover) + to * cover + WHOLE / 2) / WHOLE) << shift;
    }
    return result;
}

void panel_palette(const PanelStyle *style, const Palette *palette,
                   uint32_t colours[CANVAS_COLOURS]) {
    colours[SHADE_PAPER] = PAPER;
    colours[SHADE_TEXT] = TEXT;
    colours[SHADE_QUIET_TEXT] = QUIET_TEXT;
    colours[SHADE_PROBLEM] = PROBLEM;
    colours[SHADE_BEZEL] = palette->bezel;
    colours[SHADE_BEZEL_EDGE] = blend(PAPER, palette->bezel, WHOLE / 2);
    colours[SHADE_GLASS] = palette->background;
    colours[SHADE_SHADOW] = blend(palette->background, 0, WHOLE / 4);
    const int covers[] = {WHOLE, style->x.edge, style->y.edge,
                          style->x.edge * style->y.edge / WHOLE};
    for (size_t i = 0; i < COUNT_OF(covers); i++) {
        colours[SHADE_UNLIT + i] = blend(palette->background, palette->unlit, covers[i]);
        colours[SHADE_LIT + i] = blend(palette->background, palette->lit, covers[i]);
    }
}

/* A card's own measures. */
typedef struct Grid {
    int dots_across, dots_down; /* of a cell */
    int gap_x, gap_y, step_x, step_y;
    int border, bezel;
} Grid;

static Grid make_grid(const PanelStyle *style, const Card *card) {
    Grid grid = {.dots_across = cell_width(card->cell), .dots_down = cell_height(card->cell)};
    grid.gap_x = card->col_labels ? CHART_GAP_DOTS * style->x.pitch : style->x.cell_gap;
    grid.gap_y = card->col_labels ? CHART_GAP_DOTS * style->x.pitch : style->y.cell_gap;
    if (card->is_seamless) {
        grid.gap_x = grid.gap_y = 0;
    }
    grid.step_x = grid.dots_across * style->x.pitch + grid.gap_x;
    grid.step_y = grid.dots_down * style->y.pitch + grid.gap_y;
    /* A whole bezel would swamp a glyph. */
    bool is_small = !card->scene && card->cols * grid.dots_across <= 2 * BITMAP_MAX_SIDE;
    grid.bezel = is_small ? (style->bezel / 8 + 1) * 2 : style->bezel;
    grid.border = grid.bezel + (is_small ? (style->margin + 2) / 4 * 2 : style->margin);
    return grid;
}

Extent panel_extent(const PanelStyle *style, const Card *card) {
    Grid grid = make_grid(style, card);
    int width = card->cols * grid.step_x - grid.gap_x + 2 * grid.border;
    return (Extent){width + width % 2, card->rows * grid.step_y - grid.gap_y + 2 * grid.border};
}

Extent panel_cell_middle(const PanelStyle *style, const Card *card, int col, int row) {
    Grid grid = make_grid(style, card);
    return (Extent){grid.border + col * grid.step_x + (grid.step_x - grid.gap_x) / 2,
                    grid.border + row * grid.step_y + (grid.step_y - grid.gap_y) / 2};
}

static void round_corners(Canvas *canvas, int x, int y, Extent size, int radius) {
    for (int down = 0; down < radius; down++) {
        for (int across = 0; across < radius; across++) {
            /* In half pixels, from the pixel's middle to the arc's. */
            int dx = 2 * (radius - across) - 1;
            int dy = 2 * (radius - down) - 1;
            int beyond = dx * dx + dy * dy - 4 * radius * radius;
            if (beyond < -2 * radius) {
                break;
            }
            for (int corner = 0; corner < 4; corner++) {
                canvas_fill(canvas, corner % 2 ? x + size.width - 1 - across : x + across,
                            corner / 2 ? y + size.height - 1 - down : y + down, 1, 1,
                            beyond > 2 * radius ? SHADE_PAPER : SHADE_BEZEL_EDGE);
            }
        }
    }
}

static void draw_frame(Canvas *canvas, int x, int y, Extent size, int bezel) {
    int width = size.width - 2 * bezel;
    int height = size.height - 2 * bezel;
    int shadow = bezel / 5;
    canvas_fill(canvas, x, y, size.width, size.height, SHADE_BEZEL);
    round_corners(canvas, x, y, size, bezel * 3 / 4);
    canvas_fill(canvas, x + bezel, y + bezel, width, height, SHADE_GLASS);
    canvas_fill(canvas, x + bezel, y + bezel, width, shadow, SHADE_SHADOW);
    canvas_fill(canvas, x + bezel, y + bezel, shadow, height, SHADE_SHADOW);
}

/* Fills the pixels of one row of dots: those across their bodies, and their lower edges. */
static void make_lines(const PanelAxis *axis, const Grid *grid, int cols, const uint8_t *dots,
                       uint8_t *restrict bodies, uint8_t *restrict edges) {
    int solid = axis->solid;
    for (int col = 0; col < cols; col++) {
        int at = col * grid->step_x;
        for (int dot = 0; dot < grid->dots_across; dot++, at += axis->pitch) {
            uint8_t shade = *dots++ ? SHADE_LIT : SHADE_UNLIT;
            if (bodies[at] == shade) {
                continue; /* as in the row above, like most dots */
            }
            memset(bodies + at, shade, (size_t)solid);
            memset(edges + at, shade + 2, (size_t)solid);
            bodies[at + solid] = shade + 1;
            edges[at + solid] = shade + 3;
        }
    }
}

void panel_draw(Canvas *canvas, Arena *scratch, const PanelStyle *style, const Card *card,
                DotView dots, int x, int y) {
    Grid grid = make_grid(style, card);
    Extent size = panel_extent(style, card);
    draw_frame(canvas, x, y, size, grid.bezel);
    int width = size.width - 2 * grid.border;
    uint8_t *bodies =
        memset(arena_alloc(scratch, 2, (size_t)width), SHADE_GLASS, 2 * (size_t)width);
    uint8_t *edges = bodies + width;
    for (int row = 0; row < card->rows * grid.dots_down; row++) {
        int top = y + grid.border + row * style->y.pitch + row / grid.dots_down * grid.gap_y;
        make_lines(&style->x, &grid, card->cols, dots.first + (size_t)row * dots.stride, bodies,
                   edges);
        canvas_put_line(canvas, x + grid.border, top, width, style->y.solid, bodies);
        canvas_put_line(canvas, x + grid.border, top + style->y.solid, width, 1, edges);
    }
}
