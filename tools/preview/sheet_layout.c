/* Cards flow into bands across the sheet, and bands into pages. Small groups share a band; a large
 * one has bands to itself, and stays on one page where it can. */
#include "preview/sheet_layout.h"

#include <limits.h>

enum {
    /* Of the area inside the margins. A page stays quick to open, and small to hold. */
    MOST_WIDTH = 2400,
    MOST_HEIGHT = 3000,
    LEAST_WIDTH = 600,
    /* The zoom is lowered until all panels together, and the largest, have this many pixels. */
    USUAL_PIXELS = 24 * 1000 * 1000,
    MOST_PANEL_PIXELS = 64 * 1000 * 1000,
    LEAST_ZOOM = 3,
    LEAST_PAIR_ZOOM = 4,
    LEAST_ROOMY_ZOOM = 6,

    MARGIN = 32,
    CARD_GAP = 20,
    GROUP_GAP = 32,
    NOTE_GAP = 12,
    TITLE_SCALE = 3,
    SCALE = 2,
    ADVANCE = LETTER_ADVANCE * SCALE,
    LINE = LETTER_LINE * SCALE,
    MOST_LETTERS_PAST_PANEL = 32,
};

/* A card with its texts set. */
typedef struct Tile {
    const Card *card;
    Lettering label, problem;
    Extent panel;
    Extent axes;       /* the room for a chart's labels, left of the panel and above it */
    int width, height; /* without the label's line */
    int x;
    /* On the first tile of a group in a band. */
    const char *heading;
    int heading_width;
} Tile;

typedef struct Band {
    LIST(Tile) tiles;
    int width;
    bool continues; /* the group of the band before */
    bool is_closed; /* to other groups */
} Band;

typedef struct Planner {
    Arena *arena;
    const Gallery *gallery;
    Typesetter *setter;
    SheetLayout layout;
    LIST(Band) bands;
    int width, most_width;
} Planner;

static int larger(int left, int right) {
    return left > right ? left : right;
}

/* Whether a smaller zoom is worth it to keep a group's screens side by side. */
static bool is_too_wide(const CardGroup *group, const PanelStyle *style, int zoom) {
    int64_t width = panel_extent(style, group->cards.items).width + CARD_GAP;
    int64_t count = group->cards.items->scene ? (int64_t)group->cards.count : 1;
    int64_t wanted = zoom > LEAST_ROOMY_ZOOM ? count : count > 1 && zoom > LEAST_PAIR_ZOOM ? 2 : 0;
    return wanted * width - CARD_GAP > MOST_WIDTH;
}

static bool zoom_suits(const Gallery *gallery, const PanelStyle *style, int zoom) {
    int64_t pixels = 0;
    int64_t largest = 0;
    bool wraps = false;
    for (size_t i = 0; i < gallery->groups.count; i++) {
        const CardGroup *group = &gallery->groups.items[i];
        for (size_t j = 0; j < group->cards.count; j++) {
            Extent size = panel_extent(style, &group->cards.items[j]);
            int64_t area = (int64_t)size.width * size.height;
            pixels += area;
            largest = area > largest ? area : largest;
        }
        wraps |= group->cards.count && is_too_wide(group, style, zoom);
    }
    return largest <= MOST_PANEL_PIXELS &&
           (gallery->zoom_is_fixed || (pixels <= USUAL_PIXELS && !wraps));
}

static PanelStyle choose_style(const Gallery *gallery) {
    for (int zoom = gallery->zoom;; zoom--) {
        PanelStyle style = panel_style(gallery, zoom);
        if (zoom <= LEAST_ZOOM || zoom_suits(gallery, &style, zoom)) {
            return style;
        }
    }
}

static Lettering set_note(const Planner *planner, const char *note) {
    return lettering_set(planner->setter, note, 2 * MOST_LETTERS_PAST_PANEL);
}

static Tile make_tile(const Planner *planner, const Card *card) {
    Tile tile = {.card = card, .panel = panel_extent(&planner->layout.style, card)};
    if (card->row_labels) {
        tile.axes =
            (Extent){set_note(planner, card->row_labels[0]).count * ADVANCE + NOTE_GAP, LINE};
    }
    tile.width = tile.axes.width + tile.panel.width;
    int notes_x = tile.width + NOTE_GAP;
    for (size_t i = 0; i < card->notes.count; i++) {
        tile.width =
            larger(tile.width, notes_x + set_note(planner, card->notes.items[i]).count * ADVANCE);
    }
    tile.height = tile.axes.height + larger(tile.panel.height, (int)card->notes.count * LINE);

    const char *label = card->label ? card->label : "";
    if (card->character && lettering_can_set(planner->setter, card->character)) {
        label = arena_printf(planner->arena, "%s %s", label, card->character);
    }
    tile.label = lettering_set(planner->setter, label,
                               larger(tile.width / ADVANCE, MOST_LETTERS_PAST_PANEL));
    tile.problem = set_note(planner, card->problem ? card->problem : "");
    int letters = tile.label.count + tile.problem.count + (tile.label.count && tile.problem.count);
    tile.width = larger(tile.width, letters * ADVANCE);
    return tile;
}

/* Widens the tiles to whole columns, so that they line up from band to band. Returns the width of
 * a column with its gap: that of the widest among the narrow tiles. */
static int align_tiles(Tile *tiles, size_t count) {
    int narrowest = INT_MAX;
    for (size_t i = 0; i < count; i++) {
        narrowest = tiles[i].width < narrowest ? tiles[i].width : narrowest;
    }
    int column = 0;
    for (size_t i = 0; i < count; i++) {
        column = 2 * tiles[i].width < 3 * narrowest ? larger(column, tiles[i].width) : column;
    }
    column += CARD_GAP;
    for (size_t i = 0; i < count; i++) {
        tiles[i].width = (tiles[i].width + CARD_GAP + column - 1) / column * column - CARD_GAP;
    }
    return column;
}

/* Eight languages make two bands of four rather than six and two. */
static int balanced_width(int64_t columns, int column, int most) {
    int64_t fitting = larger((most + CARD_GAP) / column, 1);
    int64_t bands = columns > fitting ? (columns + fitting - 1) / fitting : 1;
    return (int)((columns + bands - 1) / bands) * column - CARD_GAP;
}

/* Where the languages wrap, a page that only some of them have must not widen the sheet. */
static int find_most_width(const Planner *planner) {
    const CardGroup *largest = NULL;
    for (size_t i = 0; i < planner->gallery->groups.count; i++) {
        const CardGroup *group = &planner->gallery->groups.items[i];
        largest = group->cards.count > (largest ? largest->cards.count : 0) ? group : largest;
    }
    if (!largest || !largest->cards.items->scene) {
        return MOST_WIDTH;
    }
    int64_t count = (int64_t)largest->cards.count;
    int column = panel_extent(&planner->layout.style, largest->cards.items).width + CARD_GAP;
    return count * column - CARD_GAP > MOST_WIDTH ? balanced_width(count, column, MOST_WIDTH)
                                                  : MOST_WIDTH;
}

static Band *start_band(Planner *planner) {
    LIST_PUSH(planner->arena, planner->bands, (Band){0});
    return &planner->bands.items[planner->bands.count - 1];
}

static void add_group(Planner *planner, const CardGroup *group) {
    size_t count = group->cards.count;
    Tile *tiles = NEW_ARRAY(planner->arena, Tile, count);
    for (size_t i = 0; i < count; i++) {
        tiles[i] = make_tile(planner, &group->cards.items[i]);
    }
    int column = align_tiles(tiles, count);
    int64_t columns = 0;
    for (size_t i = 0; i < count; i++) {
        columns += (tiles[i].width + CARD_GAP) / column;
    }
    int width = balanced_width(columns, column, planner->most_width);
    bool wraps = columns * column - CARD_GAP > width;

    Band *band = planner->bands.count ? &planner->bands.items[planner->bands.count - 1] : NULL;
    if (!band || band->is_closed || wraps ||
        band->width + 2 * GROUP_GAP + width > planner->most_width) {
        band = start_band(planner);
    }
    int left = band->width ? band->width + 2 * GROUP_GAP : 0;
    for (size_t i = 0, x = 0; i < count; x += (size_t)tiles[i++].width + CARD_GAP) {
        if (x && (int)x + tiles[i].width > width) {
            band = start_band(planner);
            band->continues = band->is_closed = true;
            x = 0;
            left = 0;
        }
        tiles[i].x = left + (int)x;
        tiles[i].heading = x ? NULL : group->heading;
        tiles[i].heading_width = width;
        LIST_PUSH(planner->arena, band->tiles, tiles[i]);
        band->width = tiles[i].x + tiles[i].width;
        planner->width = larger(planner->width, larger(band->width, left + width));
    }
}

static void add_text(const Planner *planner, Sheet *sheet, int x, int y, Lettering text,
                     Shade shade) {
    if (sheet && text.count) {
        LIST_PUSH(planner->arena, sheet->marks,
                  (Mark){.x = x, .y = y, .text = text, .scale = SCALE, .shade = shade});
    }
}

static void add_axes(const Planner *planner, Sheet *sheet, const Tile *tile, int x, int y) {
    const Card *card = tile->card;
    for (int col = 0; col < card->cols; col++) {
        Lettering text = set_note(planner, card->col_labels[col]);
        int middle = panel_cell_middle(&planner->layout.style, card, col, 0).width;
        add_text(planner, sheet, x + middle - (text.count * ADVANCE - SCALE) / 2, y - LINE, text,
                 SHADE_TEXT);
    }
    for (int row = 0; row < card->rows; row++) {
        int middle = panel_cell_middle(&planner->layout.style, card, 0, row).height;
        add_text(planner, sheet, x - tile->axes.width, y + middle - LETTER_CAPITAL * SCALE / 2,
                 set_note(planner, card->row_labels[row]), SHADE_TEXT);
    }
}

/* `y` is below the label's line. */
static void add_tile(const Planner *planner, Sheet *sheet, const Tile *tile, int y) {
    const Card *card = tile->card;
    int x = MARGIN + tile->x;
    add_text(planner, sheet, x, y - LINE, tile->label, card->scene ? SHADE_QUIET_TEXT : SHADE_TEXT);
    add_text(planner, sheet, x + (tile->label.count + (tile->label.count > 0)) * ADVANCE, y - LINE,
             tile->problem, SHADE_PROBLEM);
    x += tile->axes.width;
    y += tile->axes.height;
    LIST_PUSH(planner->arena, sheet->marks, (Mark){.x = x, .y = y, .card = card});
    if (card->col_labels) {
        add_axes(planner, sheet, tile, x, y);
    }
    for (size_t i = 0; i < card->notes.count; i++) {
        add_text(planner, sheet, x + tile->panel.width + NOTE_GAP, y + SCALE + (int)i * LINE,
                 set_note(planner, card->notes.items[i]), SHADE_QUIET_TEXT);
    }
}

/* A rule runs on from the text to the end of the group. */
static void add_heading(const Planner *planner, Sheet *sheet, const Band *band, const Tile *first,
                        int y) {
    bool is_alone = first->x == 0 && band->width <= first->heading_width;
    int room = is_alone ? planner->width : first->heading_width;
    Lettering text = lettering_set(planner->setter, first->heading, room / ADVANCE);
    int used = (text.count + 1) * ADVANCE;
    add_text(planner, sheet, MARGIN + first->x, y, text, SHADE_TEXT);
    LIST_PUSH(planner->arena, sheet->marks,
              (Mark){.x = MARGIN + first->x + used,
                     .y = y + LETTER_CAPITAL * SCALE / 2,
                     .rule = room - used,
                     .shade = SHADE_BEZEL_EDGE});
}

/* Returns the band's height, with the gap above it. Only measures where `sheet` is NULL. */
static int add_band(const Planner *planner, Sheet *sheet, const Band *band, int top,
                    bool opens_page) {
    bool opens_group = opens_page || !band->continues;
    int y = top + (opens_group ? GROUP_GAP : CARD_GAP);
    int heading_height = 0;
    int label_height = 0;
    int height = 0;
    for (size_t i = 0; i < band->tiles.count; i++) {
        const Tile *tile = &band->tiles.items[i];
        heading_height = tile->heading && opens_group ? LINE + 2 * SCALE : heading_height;
        label_height = tile->label.count || tile->problem.count ? LINE : label_height;
        height = larger(height, tile->height);
    }
    for (size_t i = 0; sheet && i < band->tiles.count; i++) {
        const Tile *tile = &band->tiles.items[i];
        if (tile->heading && opens_group) {
            add_heading(planner, sheet, band, tile, y);
        }
        add_tile(planner, sheet, tile, y + heading_height + label_height);
    }
    return y - top + heading_height + label_height + height;
}

/* Returns where the bands may start. */
static int add_title(const Planner *planner, Sheet *sheet) {
    enum { PAGE_NUMBER_LETTERS = 12 };
    const Gallery *gallery = planner->gallery;
    int letters = planner->width / ADVANCE;
    Lettering title = lettering_set(planner->setter, gallery->title,
                                    (letters - PAGE_NUMBER_LETTERS) * SCALE / TITLE_SCALE);
    LIST_PUSH(
        planner->arena, sheet->marks,
        (Mark){.x = MARGIN, .y = MARGIN, .text = title, .scale = TITLE_SCALE, .shade = SHADE_TEXT});
    int y = MARGIN + LETTER_LINE * TITLE_SCALE;
    for (size_t i = 0; i <= gallery->notes.count; i++) {
        const char *note = i ? gallery->notes.items[i - 1] : gallery->subtitle;
        StringList lines = gallery_wrap(planner->arena, note, (size_t)letters);
        for (size_t j = 0; j < lines.count; j++, y += LINE) {
            add_text(planner, sheet, MARGIN, y,
                     lettering_set(planner->setter, lines.items[j], letters), SHADE_QUIET_TEXT);
        }
    }
    return y - GROUP_GAP / 2;
}

/* The height that must be free for a band: its whole group's, if a page can hold that. */
static int wanted_height(const Planner *planner, size_t first) {
    const Band *bands = planner->bands.items;
    int own = add_band(planner, NULL, &bands[first], 0, false);
    int whole = own;
    for (size_t i = first + 1; !bands[first].continues && i < planner->bands.count &&
                               bands[i].continues && whole <= MOST_HEIGHT;
         i++) {
        whole += add_band(planner, NULL, &bands[i], 0, false);
    }
    return whole <= MOST_HEIGHT ? whole : own;
}

/* Returns the first band of the next page. */
static size_t add_sheet(Planner *planner, size_t first) {
    Sheet sheet = {0};
    int top = add_title(planner, &sheet);
    int y = top;
    size_t next = first;
    for (; next < planner->bands.count; next++) {
        if (next > first && y - top + wanted_height(planner, next) > MOST_HEIGHT) {
            break;
        }
        y += add_band(planner, &sheet, &planner->bands.items[next], y, next == first);
    }
    sheet.size = (Extent){planner->width + 2 * MARGIN, y + MARGIN};
    LIST_PUSH(planner->arena, planner->layout.sheets, sheet);
    return next;
}

static void number_sheets(Planner *planner) {
    size_t count = planner->layout.sheets.count;
    for (size_t i = 0; count > 1 && i < count; i++) {
        Lettering text = set_note(planner, arena_printf(planner->arena, "%zu/%zu", i + 1, count));
        add_text(planner, &planner->layout.sheets.items[i],
                 MARGIN + planner->width - text.count * ADVANCE, MARGIN, text, SHADE_QUIET_TEXT);
    }
}

SheetLayout sheet_layout(Run *run, const Gallery *gallery) {
    Planner planner = {.arena = &run->arena,
                       .gallery = gallery,
                       .setter = lettering_open(run),
                       .layout.style = choose_style(gallery),
                       .width = LEAST_WIDTH};
    planner.most_width = find_most_width(&planner);
    for (size_t i = 0; i < gallery->groups.count; i++) {
        if (gallery->groups.items[i].cards.count) {
            add_group(&planner, &gallery->groups.items[i]);
        }
    }
    for (size_t next = 0; next < planner.bands.count;) {
        next = add_sheet(&planner, next);
    }
    number_sheets(&planner);
    return planner.layout;
}
