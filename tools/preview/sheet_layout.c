/* A gallery goes in, and the place of every panel and label comes out. Cards are put side by side
 * in rows, and rows are put on sheets. Small groups share a row; a large one has rows to itself,
 * and stays on one sheet where it can. */
#include "preview/sheet_layout.h"

#include <limits.h>

#include "base/numbers.h"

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

/* A card with its labels, its size in pixels, and its place in a row. */
typedef struct PlacedCard {
    const Card *card;
    Lettering label, problem;
    Extent panel;
    Extent axes;       /* the room for a chart's labels, left of the panel and above it */
    int width, height; /* without the label's line */
    int x;
    /* On the first card of a group in a row. */
    const char *heading;
    int heading_width;
} PlacedCard;

/* Cards that stand side by side on a sheet. */
typedef struct CardRow {
    LIST(PlacedCard) cards;
    int width;
    bool continues; /* the group of the row before */
    bool is_closed; /* to other groups */
} CardRow;

/* The state of one sheet_layout. */
typedef struct LayoutBuilder {
    Arena *arena;
    Arena scratch; /* for the rows, which the layout does not keep */
    const Gallery *gallery;
    LabelFont *font;
    SheetLayout layout;
    LIST(CardRow) rows;
    int width, most_width;
} LayoutBuilder;

/* Whether a smaller zoom is worth it to keep a group's screens side by side. */
static bool is_too_wide(const CardGroup *group, const PanelStyle *style, int zoom) {
    int64_t width = panel_extent(style, group->cards.items).width + CARD_GAP;
    int64_t count = group->cards.items->scene ? (int64_t)group->cards.count : 1;
    if (zoom > LEAST_ROOMY_ZOOM) {
        return count * width - CARD_GAP > MOST_WIDTH;
    }
    return count > 1 && zoom > LEAST_PAIR_ZOOM && 2 * width - CARD_GAP > MOST_WIDTH;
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

static Lettering set_note(const LayoutBuilder *builder, const char *note) {
    return lettering_set(builder->font, note, 2 * MOST_LETTERS_PAST_PANEL);
}

static PlacedCard measure_card(const LayoutBuilder *builder, const Card *card) {
    PlacedCard placed = {.card = card, .panel = panel_extent(&builder->layout.style, card)};
    if (card->row_labels) {
        placed.axes =
            (Extent){set_note(builder, card->row_labels[0]).count * ADVANCE + NOTE_GAP, LINE};
    }
    placed.width = placed.axes.width + placed.panel.width;
    int notes_x = placed.width + NOTE_GAP;
    for (size_t i = 0; i < card->notes.count; i++) {
        placed.width =
            larger(placed.width, notes_x + set_note(builder, card->notes.items[i]).count * ADVANCE);
    }
    placed.height = placed.axes.height + larger(placed.panel.height, (int)card->notes.count * LINE);

    const char *label = card->label ? card->label : "";
    if (card->character && lettering_can_set(builder->font, card->character)) {
        label = arena_printf(builder->arena, "%s %s", label, card->character);
    }
    placed.label = lettering_set(builder->font, label,
                                 larger(placed.width / ADVANCE, MOST_LETTERS_PAST_PANEL));
    placed.problem = set_note(builder, card->problem ? card->problem : "");
    int letters =
        placed.label.count + placed.problem.count + (placed.label.count && placed.problem.count);
    placed.width = larger(placed.width, letters * ADVANCE);
    return placed;
}

/* Widens the cards to whole columns, so that they line up from row to row. Returns the width of
 * a column with its gap: that of the widest among the narrow cards. */
static int align_cards(PlacedCard *cards, size_t count) {
    int narrowest = INT_MAX;
    for (size_t i = 0; i < count; i++) {
        narrowest = cards[i].width < narrowest ? cards[i].width : narrowest;
    }
    int column = 0;
    for (size_t i = 0; i < count; i++) {
        column = 2 * cards[i].width < 3 * narrowest ? larger(column, cards[i].width) : column;
    }
    column += CARD_GAP;
    for (size_t i = 0; i < count; i++) {
        cards[i].width = (cards[i].width + CARD_GAP + column - 1) / column * column - CARD_GAP;
    }
    return column;
}

/* Eight languages make two rows of four rather than six and two. */
static int balanced_width(int64_t columns, int column, int most) {
    int64_t fitting = larger((most + CARD_GAP) / column, 1);
    int64_t rows = columns > fitting ? (columns + fitting - 1) / fitting : 1;
    return (int)((columns + rows - 1) / rows) * column - CARD_GAP;
}

/* Where the languages wrap, a page that only some of them have must not widen the sheet. */
static int find_most_width(const LayoutBuilder *builder) {
    const CardGroup *largest = NULL;
    for (size_t i = 0; i < builder->gallery->groups.count; i++) {
        const CardGroup *group = &builder->gallery->groups.items[i];
        largest = group->cards.count > (largest ? largest->cards.count : 0) ? group : largest;
    }
    if (!largest || !largest->cards.items->scene) {
        return MOST_WIDTH;
    }
    int64_t count = (int64_t)largest->cards.count;
    int column = panel_extent(&builder->layout.style, largest->cards.items).width + CARD_GAP;
    return count * column - CARD_GAP > MOST_WIDTH ? balanced_width(count, column, MOST_WIDTH)
                                                  : MOST_WIDTH;
}

static CardRow *last_row(const LayoutBuilder *builder) {
    return &builder->rows.items[builder->rows.count - 1];
}

static CardRow *start_row(LayoutBuilder *builder) {
    LIST_PUSH(&builder->scratch, builder->rows, (CardRow){0});
    return last_row(builder);
}

static bool last_row_has_room(const LayoutBuilder *builder, int width) {
    return builder->rows.count && !last_row(builder)->is_closed &&
           last_row(builder)->width + 2 * GROUP_GAP + width <= builder->most_width;
}

static void add_group(LayoutBuilder *builder, const CardGroup *group) {
    size_t count = group->cards.count;
    PlacedCard *cards = NEW_ARRAY(&builder->scratch, PlacedCard, count);
    for (size_t i = 0; i < count; i++) {
        cards[i] = measure_card(builder, &group->cards.items[i]);
    }
    int column = align_cards(cards, count);
    int64_t columns = 0;
    for (size_t i = 0; i < count; i++) {
        columns += (cards[i].width + CARD_GAP) / column;
    }
    int width = balanced_width(columns, column, builder->most_width);
    bool wraps = columns * column - CARD_GAP > width;

    CardRow *row =
        !wraps && last_row_has_room(builder, width) ? last_row(builder) : start_row(builder);
    int left = row->width ? row->width + 2 * GROUP_GAP : 0;
    for (size_t i = 0, x = 0; i < count; x += (size_t)cards[i++].width + CARD_GAP) {
        if (x && (int)x + cards[i].width > width) {
            row = start_row(builder);
            row->continues = row->is_closed = true;
            x = 0;
            left = 0;
        }
        cards[i].x = left + (int)x;
        cards[i].heading = x ? NULL : group->heading;
        cards[i].heading_width = width;
        LIST_PUSH(&builder->scratch, row->cards, cards[i]);
        row->width = cards[i].x + cards[i].width;
        builder->width = larger(builder->width, larger(row->width, left + width));
    }
}

static void add_text(const LayoutBuilder *builder, Sheet *sheet, int x, int y, Lettering text,
                     Shade shade) {
    if (sheet && text.count) {
        LIST_PUSH(builder->arena, sheet->items,
                  (SheetItem){.x = x, .y = y, .text = text, .scale = SCALE, .shade = shade});
    }
}

static void add_axes(const LayoutBuilder *builder, Sheet *sheet, const PlacedCard *placed, int x,
                     int y) {
    const Card *card = placed->card;
    for (int col = 0; col < card->cols; col++) {
        Lettering text = set_note(builder, card->col_labels[col]);
        int middle = panel_cell_middle(&builder->layout.style, card, col, 0).width;
        add_text(builder, sheet, x + middle - (text.count * ADVANCE - SCALE) / 2, y - LINE, text,
                 SHADE_TEXT);
    }
    for (int row = 0; row < card->rows; row++) {
        int middle = panel_cell_middle(&builder->layout.style, card, 0, row).height;
        add_text(builder, sheet, x - placed->axes.width, y + middle - LETTER_CAPITAL * SCALE / 2,
                 set_note(builder, card->row_labels[row]), SHADE_TEXT);
    }
}

/* `y` is below the label's line. */
static void add_card(const LayoutBuilder *builder, Sheet *sheet, const PlacedCard *placed, int y) {
    const Card *card = placed->card;
    int x = MARGIN + placed->x;
    add_text(builder, sheet, x, y - LINE, placed->label,
             card->scene ? SHADE_QUIET_TEXT : SHADE_TEXT);
    add_text(builder, sheet, x + (placed->label.count + (placed->label.count > 0)) * ADVANCE,
             y - LINE, placed->problem, SHADE_PROBLEM);
    x += placed->axes.width;
    y += placed->axes.height;
    LIST_PUSH(builder->arena, sheet->items, (SheetItem){.x = x, .y = y, .card = card});
    if (card->col_labels) {
        add_axes(builder, sheet, placed, x, y);
    }
    for (size_t i = 0; i < card->notes.count; i++) {
        add_text(builder, sheet, x + placed->panel.width + NOTE_GAP, y + SCALE + (int)i * LINE,
                 set_note(builder, card->notes.items[i]), SHADE_QUIET_TEXT);
    }
}

/* A rule runs on from the text to the end of the group. */
static void add_heading(const LayoutBuilder *builder, Sheet *sheet, const CardRow *row,
                        const PlacedCard *first, int y) {
    bool is_alone = first->x == 0 && row->width <= first->heading_width;
    int room = is_alone ? builder->width : first->heading_width;
    Lettering text = lettering_set(builder->font, first->heading, room / ADVANCE);
    int used = (text.count + 1) * ADVANCE;
    add_text(builder, sheet, MARGIN + first->x, y, text, SHADE_TEXT);
    LIST_PUSH(builder->arena, sheet->items,
              (SheetItem){.x = MARGIN + first->x + used,
                          .y = y + LETTER_CAPITAL * SCALE / 2,
                          .rule = room - used,
                          .shade = SHADE_BEZEL_EDGE});
}

/* Returns the row's height, with the gap above it. Only measures where `sheet` is NULL. */
static int add_row(const LayoutBuilder *builder, Sheet *sheet, const CardRow *row, int top,
                   bool opens_page) {
    bool opens_group = opens_page || !row->continues;
    int y = top + (opens_group ? GROUP_GAP : CARD_GAP);
    int heading_height = 0;
    int label_height = 0;
    int height = 0;
    for (size_t i = 0; i < row->cards.count; i++) {
        const PlacedCard *placed = &row->cards.items[i];
        heading_height = placed->heading && opens_group ? LINE + 2 * SCALE : heading_height;
        label_height = placed->label.count || placed->problem.count ? LINE : label_height;
        height = larger(height, placed->height);
    }
    for (size_t i = 0; sheet && i < row->cards.count; i++) {
        const PlacedCard *placed = &row->cards.items[i];
        if (placed->heading && opens_group) {
            add_heading(builder, sheet, row, placed, y);
        }
        add_card(builder, sheet, placed, y + heading_height + label_height);
    }
    return y - top + heading_height + label_height + height;
}

/* Returns where the rows may start. */
static int add_title(const LayoutBuilder *builder, Sheet *sheet) {
    enum { PAGE_NUMBER_LETTERS = 12 };
    const Gallery *gallery = builder->gallery;
    int letters = builder->width / ADVANCE;
    Lettering title = lettering_set(builder->font, gallery->title,
                                    (letters - PAGE_NUMBER_LETTERS) * SCALE / TITLE_SCALE);
    LIST_PUSH(
        builder->arena, sheet->items,
        (SheetItem){
            .x = MARGIN, .y = MARGIN, .text = title, .scale = TITLE_SCALE, .shade = SHADE_TEXT});
    int y = MARGIN + LETTER_LINE * TITLE_SCALE;
    for (size_t i = 0; i <= gallery->notes.count; i++) {
        const char *note = i ? gallery->notes.items[i - 1] : gallery->subtitle;
        StringList lines = gallery_wrap(builder->arena, note, (size_t)letters);
        for (size_t j = 0; j < lines.count; j++, y += LINE) {
            add_text(builder, sheet, MARGIN, y,
                     lettering_set(builder->font, lines.items[j], letters), SHADE_QUIET_TEXT);
        }
    }
    return y - GROUP_GAP / 2;
}

/* The height that must be free for a row: its whole group's, if a page can hold that. */
static int wanted_height(const LayoutBuilder *builder, size_t first) {
    const CardRow *rows = builder->rows.items;
    int own = add_row(builder, NULL, &rows[first], 0, false);
    int whole = own;
    for (size_t i = first + 1; !rows[first].continues && i < builder->rows.count &&
                               rows[i].continues && whole <= MOST_HEIGHT;
         i++) {
        whole += add_row(builder, NULL, &rows[i], 0, false);
    }
    return whole <= MOST_HEIGHT ? whole : own;
}

/* Returns the first row of the next page. */
static size_t add_sheet(LayoutBuilder *builder, size_t first) {
    Sheet sheet = {0};
    int top = add_title(builder, &sheet);
    int y = top;
    size_t next = first;
    for (; next < builder->rows.count; next++) {
        if (next > first && y - top + wanted_height(builder, next) > MOST_HEIGHT) {
            break;
        }
        y += add_row(builder, &sheet, &builder->rows.items[next], y, next == first);
    }
    sheet.size = (Extent){builder->width + 2 * MARGIN, y + MARGIN};
    LIST_PUSH(builder->arena, builder->layout.sheets, sheet);
    return next;
}

static void number_sheets(LayoutBuilder *builder) {
    size_t count = builder->layout.sheets.count;
    for (size_t i = 0; count > 1 && i < count; i++) {
        Lettering text = set_note(builder, arena_printf(builder->arena, "%zu/%zu", i + 1, count));
        add_text(builder, &builder->layout.sheets.items[i],
                 MARGIN + builder->width - text.count * ADVANCE, MARGIN, text, SHADE_QUIET_TEXT);
    }
}

SheetLayout sheet_layout(Run *run, const Gallery *gallery) {
    LayoutBuilder builder = {.arena = &run->arena,
                             .gallery = gallery,
                             .font = lettering_open(run),
                             .layout.style = choose_style(gallery),
                             .width = LEAST_WIDTH};
    builder.most_width = find_most_width(&builder);
    for (size_t i = 0; i < gallery->groups.count; i++) {
        if (gallery->groups.items[i].cards.count) {
            add_group(&builder, &gallery->groups.items[i]);
        }
    }
    for (size_t next = 0; next < builder.rows.count;) {
        next = add_sheet(&builder, next);
    }
    number_sheets(&builder);
    arena_free(&builder.scratch);
    return builder.layout;
}
