/* Takes a text and its box, and gives the rows. Each row takes as many tokens as fit, then goes
 * back to the last place where line_break/ lets a row end. */
#include "text/layout.h"

#include "text/bidi.h"
#include "text/line_break/line_break.h"

enum {
    IDEOGRAPHIC_SPACE = 0x3000,
    ANY_IDEOGRAPH = 0x4E00,
    FIRST_FLAG_LETTER = 0x1F1E6,
    LAST_FLAG_LETTER = 0x1F1FF,
};

const Box layout_any_width = {.cols = 1, .rows = 1, .scroll = true};

/* A text that does not fit its rows is tried again with each of these, which read worse. */
typedef enum Tightness {
    USUAL_BREAKS,
    AT_EVERY_SPACE,            /* even before a comma or a closing bracket */
    LONG_WORDS_START_ANYWHERE, /* a word that must be broken anyway fills the row that it meets */
} Tightness;

/* One attempt at wrapping a text. */
typedef struct Wrapper {
    Arena *arena;
    Text *text;
    const Box *box;
    int page_rows;
    BreakRules rules;
    Tightness tightness;
    const uint32_t *break_characters; /* one for each token; NULL until a line is too long */
} Wrapper;

/* The tokens between two breaks. A line is one row, or more where it has a tall icon. */
typedef struct Line {
    size_t start, end; /* the tokens shown */
    size_t next;       /* where the following line starts */
    bool hyphenated;
    bool cuts_word;
} Line;

/* The one character that a token breaks as. */
static uint32_t break_character(const Symbol *symbol, BreakRules rules) {
    if (symbol_is_number(symbol) && rules == UNICODE_BREAKS) {
        return '0';
    }
    /* The token is a whole flag, which must not pair up with the next. */
    if (symbol->character >= FIRST_FLAG_LETTER && symbol->character <= LAST_FLAG_LETTER) {
        return ANY_IDEOGRAPH;
    }
    /* Other markup acts as a letter: it stays with the word that it touches. */
    return symbol->character ? symbol->character : 'a';
}

static const uint32_t *break_characters(Arena *arena, const Text *text, BreakRules rules) {
    uint32_t *characters = NEW_ARRAY(arena, uint32_t, text->count);
    for (size_t i = 0; i < text->count; i++) {
        characters[i] = break_character(text->tokens[i].symbol, rules);
    }
    return characters;
}

static bool is_space(const Token *token) {
    uint32_t character = token->symbol->character;
    return character == ' ' || character == IDEOGRAPHIC_SPACE ||
           (character >= 0x2000 && character <= 0x200A && character != 0x2007);
}

/* The column after a token that starts at `col`: a full-width one must start on an even column. */
static int advance(int col, const Token *token) {
    if (token->width < 2) {
        return col + token->width;
    }
    const Choice *best = token->symbol->choices;
    bool is_wide = best->width == 2 && best->unit_count == 1 && best->units[0].kind != UNIT_FIELD;
    return col + (is_wide ? col % 2 : 0) + token->width;
}

/* The end of the tokens from `start` that fit, with no regard to words. */
static size_t fitting_end(const Text *text, size_t start, size_t end, int cols) {
    int col = 0;
    for (size_t i = start; i < end; i++) {
        col = advance(col, &text->tokens[i]);
        if (col > cols) {
            while (i > start && text->tokens[i].joined) {
                i--;
            }
            return i;
        }
    }
    return end;
}

static size_t without_spaces(const Text *text, size_t start, size_t end) {
    while (end > start && is_space(&text->tokens[end - 1])) {
        end--;
    }
    return end;
}

/* Whether the row that begins at `start` may end after the token at `index`. */
static bool may_break_after(const Wrapper *wrapper, size_t start, size_t index) {
    Text *text = wrapper->text;
    if (index + 1 == text->count) {
        return true;
    }
    if (text->tokens[index + 1].joined) {
        return false;
    }
    if (wrapper->tightness >= AT_EVERY_SPACE && is_space(&text->tokens[index])) {
        return true;
    }
    return line_break_allowed(wrapper->break_characters + start, text->count - start,
                              index + 1 - start, text->language, wrapper->rules);
}

static bool starts_long_word(const Wrapper *wrapper, size_t start, size_t end) {
    size_t fits = fitting_end(wrapper->text, start, end, wrapper->box->cols);
    for (size_t i = start; i < fits; i++) {
        if (may_break_after(wrapper, start, i)) {
            return false;
        }
    }
    return fits < end && !is_space(&wrapper->text->tokens[fits]);
}

/* Spaces at a break hang past the row's end, and are not shown. */
static Line wrap_line(const Wrapper *wrapper, size_t start, size_t fits, size_t end) {
    const Text *text = wrapper->text;
    int cols = wrapper->box->cols;
    size_t limit = fits;
    while (limit < end && is_space(&text->tokens[limit])) {
        limit++;
    }
    if (limit == end) {
        return (Line){start, fits, .next = end};
    }
    for (size_t next = limit; next > start; next--) {
        const Token *last = &text->tokens[next - 1];
        size_t shown =
            may_break_after(wrapper, start, next - 1) ? without_spaces(text, start, next) : start;
        bool hyphenated = last->symbol->character == SOFT_HYPHEN;
        if (shown > start && next < fits && wrapper->tightness == LONG_WORDS_START_ANYWHERE &&
            starts_long_word(wrapper, next, end)) {
            break;
        }
        if (shown > start && (!hyphenated || fitting_end(text, start, shown, cols - 1) == shown)) {
            return (Line){start, shown, next, .hyphenated = hyphenated};
        }
    }
    /* A word longer than the row is broken; what cannot be broken at all overflows. */
    if (fits == start) {
        do {
            fits++;
        } while (fits < end && text->tokens[fits].joined);
    }
    return (Line){start, fits, fits > limit ? fits : limit, .cuts_word = true};
}

static int height_of(const Symbol *symbol) {
    int height = 1;
    while ((symbol = symbol->below)) {
        height++;
    }
    return height;
}

/* Text and lower icons stand on the bottom row of the tallest icon of their line. */
static WrappedRow upper_row(Arena *arena, WrappedRow line, int rows_below) {
    WrappedRow wrapped = {arena_copy(arena, line.parts, line.count, sizeof(RowPart)), line.count,
                          (size_t)rows_below};
    for (RowPart *part = wrapped.parts; part < wrapped.parts + wrapped.count; part++) {
        int steps = height_of(part->symbol) - 1 - rows_below;
        part->is_blank = steps < 0;
        for (; steps > 0; steps--) {
            part->symbol = part->symbol->below;
        }
    }
    return wrapped;
}

static WrappedRow row_of_line(Arena *arena, Text *text, Line line) {
    size_t count = line.end - line.start;
    WrappedRow wrapped = {.parts = NEW_ARRAY(arena, RowPart, count)};
    const Token **order = text->is_bidirectional ? NEW_ARRAY(arena, const Token *, count) : NULL;
    for (size_t i = 0; order && i < count; i++) {
        order[i] = &text->tokens[line.start + i];
    }
    if (order) {
        bidi_reorder(order, count);
    }
    for (size_t i = 0; i < count; i++) {
        size_t index = order ? (size_t)(order[i] - text->tokens) : line.start + i;
        Token *token = &text->tokens[index];
        if (line.hyphenated && index == line.end - 1) {
            wrapped.parts[wrapped.count++] = (RowPart){.symbol = text->hyphen};
        } else if (token->symbol->choices[0].unit_count) {
            wrapped.parts[wrapped.count++] = (RowPart){.symbol = token->symbol, .token = token};
        }
    }
    return wrapped;
}

/* An icon may also draw an added hyphen or a mirrored bracket, which `lower_tiles` leaves out. */
static bool may_have_tall_icon(const Text *text) {
    return text->lower_tiles || text->hyphen || text->is_bidirectional;
}

static int tallest_in(WrappedRow line) {
    int height = 1;
    for (size_t i = 0; i < line.count; i++) {
        if (height_of(line.parts[i].symbol) > height) {
            height = height_of(line.parts[i].symbol);
        }
    }
    return height;
}

static void add_line(const Wrapper *wrapper, Layout *layout, WrappedRow line) {
    Arena *arena = wrapper->arena;
    int page_rows = wrapper->page_rows;
    int height = may_have_tall_icon(wrapper->text) ? tallest_in(line) : 1;
    while (height > 1 && height <= page_rows &&
           (int)layout->rows.count % page_rows + height > page_rows) {
        LIST_PUSH(arena, layout->rows, (WrappedRow){0});
    }
    for (int rows_below = height - 1; rows_below >= 0; rows_below--) {
        LIST_PUSH(arena, layout->rows, height == 1 ? line : upper_row(arena, line, rows_below));
    }
}

static Line next_line(Wrapper *wrapper, size_t start, size_t end, Layout *layout) {
    Text *text = wrapper->text;
    const Box *box = wrapper->box;
    bool wraps = box->rows > 1;
    size_t fits =
        (wraps || box->truncate) && !box->scroll ? fitting_end(text, start, end, box->cols) : end;
    if (fits == end || !wraps) {
        layout->was_truncated |= fits < end;
        return (Line){start, fits, .next = end};
    }
    if (!wrapper->break_characters) {
        wrapper->break_characters = break_characters(wrapper->arena, text, wrapper->rules);
    }
    return wrap_line(wrapper, start, fits, end);
}

/* The next line break from `start` on, or the text's end. */
static size_t paragraph_end(const Text *text, size_t start) {
    size_t end = text->line_breaks ? start : text->count;
    while (end < text->count && text->tokens[end].symbol->character != '\n') {
        end++;
    }
    return end;
}

static Layout wrap_text(Wrapper *wrapper) {
    Text *text = wrapper->text;
    Layout layout = {0};
    /* A line break at the very end opens no further row. */
    for (size_t start = 0, end = 0; start < text->count || start == 0; start = end + 1) {
        end = paragraph_end(text, start);
        do {
            Line line = next_line(wrapper, start, end, &layout);
            add_line(wrapper, &layout, row_of_line(wrapper->arena, text, line));
            layout.has_cut_word |= line.cuts_word;
            start = line.next;
        } while (start < end);
    }
    return layout;
}

/* A box of one row does not wrap, so other breaks would not help it. */
static bool needs_more_rows(const Layout *layout, const Box *box) {
    return layout->rows.count > (size_t)box->rows && box->rows > 1;
}

/* The first tightness at which the text fits its rows; if there is none, the usual breaks. */
static Layout wrap_to_fit(Arena *arena, Text *text, const Box *box, int page_rows,
                          BreakRules rules) {
    Wrapper wrapper = {arena, text, box, page_rows, rules, USUAL_BREAKS, NULL};
    Layout layout = wrap_text(&wrapper);
    while (needs_more_rows(&layout, box) && wrapper.tightness < LONG_WORDS_START_ANYWHERE) {
        wrapper.tightness++;
        Layout tighter = wrap_text(&wrapper);
        layout = needs_more_rows(&tighter, box) ? layout : tighter;
    }
    return layout;
}

Layout layout_text(Arena *arena, Text *text, const Box *box, int page_rows) {
    Layout layout = wrap_to_fit(arena, text, box, page_rows, UNICODE_BREAKS);
    if (needs_more_rows(&layout, box) || layout.has_cut_word) {
        Layout loose = wrap_to_fit(arena, text, box, page_rows, LOOSE_BREAKS);
        loose.has_loose_breaks = true;
        if (!needs_more_rows(&loose, box) &&
            (needs_more_rows(&layout, box) || !loose.has_cut_word)) {
            layout = loose;
        }
    }
    if (box->truncate && layout.rows.count > (size_t)box->rows) {
        layout.rows.count = (size_t)box->rows;
        layout.was_truncated = true;
    }
    return layout;
}
