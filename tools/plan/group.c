/* Layout and planning depend on each other: a stand-in of several cells moves words to other rows
 * and pages, whose plans then change. Each token keeps room for the widest form that any round gave
 * it, so the rounds must end. */
#include "plan/group.h"

Pool *group_pool(const Group *group, const Display *display, const PlacedText *placed,
                 size_t text_row) {
    size_t rows = (size_t)display->geometry.rows;
    size_t page = group->is_paged ? text_row / rows : 0;
    size_t row = (text_row + (placed->row == ANYWHERE ? 0 : (size_t)placed->row)) % rows;
    return &group->pools[page * DISPLAY_MAX_CHIPS +
                         (group->by_chip ? display->geometry.row_chip[row] : 0)];
}

static bool wants_slots(const Text *text) {
    for (size_t i = 0; i < text->count; i++) {
        for (const Symbol *symbol = text->tokens[i].symbol; symbol; symbol = symbol->below) {
            if (symbol->choices[0].needs_glyph >= 0) {
                return true;
            }
        }
    }
    return false;
}

static void lay_out(const Solver *solver, Group *group) {
    const Geometry *geometry = &solver->project->display.geometry;
    size_t rows = (size_t)geometry->rows;
    group->page_count = 1;
    group->by_chip = geometry->chips > 1 && !solver->project->display.shares_slots;
    for (size_t i = 0; i < group->texts.count; i++) {
        PlacedText *placed = &group->texts.items[i];
        placed->layout =
            layout_text(solver->scratch, placed->text, placed->wording->box, geometry->rows);
        if (group->is_paged) {
            group->page_count = (placed->layout.rows.count + rows - 1) / rows;
        }
        if (group->by_chip && placed->row == ANYWHERE && wants_slots(placed->text)) {
            group->by_chip = false;
        }
    }
}

/* Returns whether any pool overflows. */
static bool plan(const Solver *solver, Group *group) {
    size_t count = group->page_count * DISPLAY_MAX_CHIPS;
    group->pools = NEW_ARRAY(solver->scratch, Pool, count);
    for (size_t i = 0; i < group->texts.count; i++) {
        const PlacedText *placed = &group->texts.items[i];
        for (size_t j = 0; j < placed->layout.rows.count; j++) {
            pool_want_row(solver->scratch, group_pool(group, &solver->project->display, placed, j),
                          placed->layout.rows.items[j], !placed->is_implied, placed->is_tight);
        }
    }
    bool overflows = false;
    for (size_t i = 0; i < count; i++) {
        pool_plan(solver->scratch, &group->pools[i], solver->tokenizer->resolver);
        overflows |= group->pools[i].overflows;
    }
    return overflows;
}

/* Returns whether any token needs more room than it had. */
static bool widen(const Solver *solver, const Group *group) {
    bool widened = false;
    for (size_t i = 0; i < group->texts.count; i++) {
        const PlacedText *placed = &group->texts.items[i];
        for (size_t j = 0; j < placed->layout.rows.count; j++) {
            const Pool *pool = group_pool(group, &solver->project->display, placed, j);
            WrappedRow wrapped = placed->layout.rows.items[j];
            for (size_t k = 0; k < wrapped.count; k++) {
                Token *token = wrapped.parts[k].token;
                int width = wrapped.parts[k].is_blank
                                ? 0
                                : symbol_choice(wrapped.parts[k].symbol, &pool->slotted)->width;
                if (token && width > token->width) {
                    token->width = (uint8_t)width;
                    widened = true;
                }
            }
        }
    }
    return widened;
}

static Text *capitals_of_wording(const Solver *solver, Wording *wording) {
    if (wording->is_message && !wording->capitals) {
        Tokenizer *tokenizer = solver->tokenizer;
        tokenizer->message = &solver->project->messages.items[wording->item];
        tokenizer->sample = wording->sample;
        tokenizer->quiet = true;
        tokenizer->capitals_language = wording->written_in;
        wording->capitals = NEW(tokenizer->arena, Text);
        *wording->capitals = tokens_read(tokenizer, wording->plain.phrase);
    }
    return wording->is_message ? wording->capitals : &wording->plain;
}

/* Returns whether any pool overflows. */
static bool run_rounds(const Solver *solver, Group *group) {
    bool overflows = false;
    bool widened = false;
    for (bool again = true; again; widened |= again) {
        lay_out(solver, group);
        overflows = plan(solver, group);
        again = overflows && widen(solver, group);
    }
    /* The same text may be on another screen, where it keeps its true shapes. */
    for (size_t i = 0; widened && i < group->texts.count; i++) {
        const Text *text = group->texts.items[i].text;
        for (Token *token = text->tokens; token < text->tokens + text->count; token++) {
            token->width = (uint8_t)token->symbol->choices[0].width;
        }
    }
    return overflows;
}

/* A line's text is in its bottom row, which may be on the other controller, or be cut off. */
static void match_blanks(const Display *display, const Group *group, const PlacedText *placed,
                         size_t index) {
    WrappedRow wrapped = placed->layout.rows.items[index];
    size_t bottom = index + wrapped.rows_below;
    const GlyphSet *slotted = bottom < placed->layout.rows.count
                                  ? &group_pool(group, display, placed, bottom)->slotted
                                  : NULL;
    for (size_t i = 0; wrapped.rows_below && i < wrapped.count; i++) {
        RowPart *part = &wrapped.parts[i];
        if (part->is_blank) {
            part->kept_for = symbol_choice(part->symbol, part->symbol->below ? NULL : slotted);
        }
    }
}

void group_build_rows(Arena *arena, const Display *display, Group *group) {
    for (size_t i = 0; i < group->texts.count; i++) {
        PlacedText *placed = &group->texts.items[i];
        placed->rows = NEW_ARRAY(arena, Row, placed->layout.rows.count);
        for (size_t j = 0; j < placed->layout.rows.count; j++) {
            const Pool *pool = group_pool(group, display, placed, j);
            WrappedRow wrapped = placed->layout.rows.items[j];
            match_blanks(display, group, placed, j);
            placed->rows[j] =
                row_build(arena, display, wrapped,
                          pool->overflows || wrapped.rows_below ? &pool->slotted : NULL,
                          placed->wording->box);
        }
    }
}

bool placed_text_is_too_long(const PlacedText *placed) {
    const Box *box = placed->wording->box;
    for (size_t i = 0; i < placed->layout.rows.count && !box->scroll; i++) {
        if (placed->rows[i].width > box->cols) {
            return true;
        }
    }
    return placed->layout.rows.count > (size_t)box->rows;
}

static size_t count_too_long(const Solver *solver, Group *group) {
    group_build_rows(solver->scratch, &solver->project->display, group);
    size_t count = 0;
    for (size_t i = 0; i < group->texts.count; i++) {
        count += placed_text_is_too_long(&group->texts.items[i]);
    }
    return count;
}

static void mark_tight(Group *group, bool may_be_tight) {
    for (size_t i = 0; i < group->texts.count; i++) {
        PlacedText *placed = &group->texts.items[i];
        placed->is_tight = may_be_tight && placed_text_is_too_long(placed);
    }
}

/* Where the least harmful plan leaves texts too long, one that spares them their wide stand-ins is
 * tried, and kept if more texts then fit. Returns whether any pool overflows. */
static bool solve_as(const Solver *solver, Group *group, bool capitals) {
    group->in_capitals = capitals;
    for (size_t i = 0; i < group->texts.count; i++) {
        PlacedText *placed = &group->texts.items[i];
        Wording *wording = placed->wording;
        placed->text = capitals || wording->in_capitals ? capitals_of_wording(solver, wording)
                                                        : &wording->plain;
    }
    if (!run_rounds(solver, group)) {
        return false;
    }
    size_t too_long = count_too_long(solver, group);
    if (too_long) {
        mark_tight(group, true);
        run_rounds(solver, group);
        mark_tight(group, false);
        if (count_too_long(solver, group) >= too_long) {
            run_rounds(solver, group);
        }
    }
    return true;
}

/* All the harm of a solution; text that does not fit is as bad as a missing character. */
static int64_t total_harm(const Solver *solver, Group *group) {
    int64_t harm = (int64_t)count_too_long(solver, group) * HARM_ESSENTIAL;
    for (size_t i = 0; i < group->page_count * DISPLAY_MAX_CHIPS; i++) {
        harm += planner_harm(group->pools[i].demands, &group->pools[i].slotted);
    }
    for (size_t i = 0; i < group->texts.count; i++) {
        const PlacedText *placed = &group->texts.items[i];
        for (size_t j = 0; j < placed->text->count; j++) {
            const Choice *best = placed->text->tokens[j].symbol->choices;
            harm += best->needs_glyph < 0 ? best->harm : 0;
        }
    }
    return harm;
}

void group_solve(const Solver *solver, Group *group) {
    const Project *project = solver->project;
    bool may_try_capitals = project->overflow == OVERFLOW_CAPITALS &&
                            !project->languages.items[group->language].in_capitals;
    if (!solve_as(solver, group, false) || !may_try_capitals) {
        return;
    }
    int64_t plain_harm = total_harm(solver, group);
    solve_as(solver, group, true);
    if (total_harm(solver, group) >= plain_harm) {
        solve_as(solver, group, false);
    }
}
