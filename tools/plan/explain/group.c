/* The diagnostics of one solved group: text that does not fit, and slots that do not suffice. */

#include "base/diag.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "plan/explain/explain.h"

enum { MOST_ROWS_DRAWN = 16, MOST_EXCESS_DRAWN = 60 };

Subject explain_message_subject(Arena *arena, const Project *project, size_t language,
                                const Wording *wording) {
    const char *tag = project->languages.items[language].tag;
    const char *title = arena_printf(arena, "%s \"%s\"", wording->is_message ? "message" : "icon",
                                     project_short_id(arena, wording->id));
    if (project->languages.count > 1) {
        title = arena_printf(arena, "%s (%s)", title, tag);
    }
    return (Subject){title, tag, wording->id};
}

/* One unit as terminal text of about its width. */
static void draw_unit(Buffer *out, const Unit *unit, const GlyphSet *slotted) {
    const Symbol *symbol = unit->symbol;
    if (!symbol) {
        buffer_repeat(out, ' ', unit->width);
    } else if (!symbol->character) {
        buffer_repeat(out, symbol->placeholder ? '_' : '#', unit->width);
    } else if (!unit->continues) {
        const Choice *choice = symbol_choice(symbol, slotted);
        const char *text = utf8_printable(out->arena, choice->text ? choice->text : symbol->text);
        size_t columns = utf8_columns(text);
        size_t width = (size_t)choice->width;
        buffer_puts(out, columns <= width ? text : "?");
        buffer_repeat(out, ' ', columns <= width ? width - columns : width - 1);
    }
}

/* The columns from this unit to the end of its character. */
static int width_ahead(const Row *row, size_t index) {
    int width = row->units[index].width;
    while (++index < row->count && row->units[index].continues) {
        width += row->units[index].width;
    }
    return width;
}

static void draw_row(Buffer *out, const Row *row, const GlyphSet *slotted, int cols,
                     bool is_excess) {
    int col = 0;
    size_t i = 0;
    buffer_puts(out, is_excess ? "\n " : "\n|");
    for (; i < row->count && col + width_ahead(row, i) <= cols; i++) {
        draw_unit(out, &row->units[i], slotted);
        col += row->units[i].width;
    }
    buffer_repeat(out, ' ', col < cols ? (size_t)(cols - col) : 0);
    buffer_puts(out, is_excess ? "  <- no room" : "|");
    int excess = 0;
    for (; i < row->count && excess < MOST_EXCESS_DRAWN; i++) {
        draw_unit(out, &row->units[i], slotted);
        excess += row->units[i].width;
    }
    if (excess) {
        buffer_puts(out, i < row->count ? "...\n" : "\n");
        buffer_repeat(out, ' ', (size_t)cols + 2);
        buffer_repeat(out, '^', (size_t)excess);
    }
}

static void draw_edge(Buffer *out, int cols) {
    buffer_puts(out, out->size ? "\n+" : "+");
    buffer_repeat(out, '-', (size_t)cols);
    buffer_putc(out, '+');
}

static void note_box(Run *run, const Display *display, const Group *group,
                     const PlacedText *placed) {
    const Box *box = placed->wording->box;
    size_t rows = (size_t)box->rows;
    size_t count = placed->layout.rows.count;
    Buffer out = {.arena = &run->arena};
    draw_edge(&out, box->cols);
    for (size_t i = 0; i < count && i < rows + MOST_ROWS_DRAWN; i++) {
        draw_row(&out, &placed->rows[i], &group_pool(group, display, placed, i)->slotted, box->cols,
                 i >= rows);
        if (i + 1 == rows || (i + 1 == count && count < rows)) {
            draw_edge(&out, box->cols);
        }
    }
    diag_note(run, "%s", buffer_text(&out));
}

static void note_wide_stand_in(Run *run, const Display *display, const Group *group,
                               const PlacedText *placed) {
    for (size_t i = 0; i < placed->layout.rows.count; i++) {
        WrappedRow wrapped = placed->layout.rows.items[i];
        const GlyphSet *slotted = &group_pool(group, display, placed, i)->slotted;
        for (const RowPart *part = wrapped.parts; part < wrapped.parts + wrapped.count; part++) {
            const Choice *choice = part->is_blank ? NULL : symbol_choice(part->symbol, slotted);
            if (choice && choice->width > part->symbol->choices[0].width) {
                diag_note(run, "stand-ins make it longer: %s has no slot, and is shown as %s",
                          part->symbol->text, choice->text);
                return;
            }
        }
    }
}

static void report_too_long(Run *run, const Display *display, const Group *group,
                            const PlacedText *placed, const Subject *subject) {
    const Box *box = placed->wording->box;
    Location at = placed->text->phrase.at;
    int widest = 0;
    for (size_t i = 0; i < placed->layout.rows.count; i++) {
        widest = placed->rows[i].width > widest ? placed->rows[i].width : widest;
    }
    if (placed->layout.rows.count > (size_t)box->rows) {
        diag_error(run, at, "too-long", "%s takes %zu rows of %d cells, and its box has %d",
                   subject->title, placed->layout.rows.count, box->cols, box->rows);
    } else {
        diag_error(run, at, "too-long", "%s is %d cells wide, and its box has %d", subject->title,
                   widest, box->cols);
    }
    diag_about(run, subject->language, subject->message);
    note_box(run, display, group, placed);
    note_wide_stand_in(run, display, group, placed);
    diag_note(
        run,
        "shorten it; or the project can give it more \"cols\" or \"rows\", or \"truncate\" it");
}

static bool has_full_width(const PlacedText *placed) {
    for (size_t i = 0; i < placed->layout.rows.count; i++) {
        for (size_t j = 0; j < placed->rows[i].count; j++) {
            if (unit_is_full_width(&placed->rows[i].units[j])) {
                return true;
            }
        }
    }
    return false;
}

/* Each fault of a text is said once, however many screens and languages show that text. */
static bool is_news(Wording *wording, Fault fault) {
    bool was_said =
        (wording->reported | (wording->original ? wording->original->reported : 0)) & fault;
    wording->reported |= fault;
    return !was_said;
}

static void explain_fit(Run *run, const Project *project, const Group *group,
                        const PlacedText *placed) {
    Wording *wording = placed->wording;
    bool is_too_long = placed_text_is_too_long(placed) && is_news(wording, FAULT_TOO_LONG);
    bool is_off_word =
        placed->col % 2 && has_full_width(placed) && is_news(wording, FAULT_OFF_WORD);
    bool is_cut = placed->layout.was_truncated && is_news(wording, FAULT_CUT);
    bool is_loose = placed->layout.has_loose_breaks && is_news(wording, FAULT_LOOSE_BREAKS);
    if (!is_too_long && !is_off_word && !is_cut && !is_loose) {
        return;
    }
    Subject subject = explain_message_subject(&run->arena, project, group->language, wording);
    if (is_too_long) {
        report_too_long(run, &project->display, group, placed, &subject);
    } else if (is_cut) {
        diag_warning(run, placed->text->phrase.at, WARN_TRUNCATED, "%s is cut to fit",
                     subject.title);
        diag_about(run, subject.language, subject.message);
        note_box(run, &project->display, group, placed);
    } else if (is_loose) {
        diag_inform(run, placed->text->phrase.at, "line-break",
                    "%s fits only because a row ends at a poor place", subject.title);
        diag_about(run, subject.language, subject.message);
        note_box(run, &project->display, group, placed);
        diag_note(run, "if that reads badly, shorten it or put in a line break");
    }
    if (is_off_word) {
        diag_error(run, placed->text->phrase.at, "odd-column",
                   "%s has full-width characters, and is placed at the odd column %d",
                   subject.title, placed->col);
        diag_about(run, subject.language, subject.message);
        diag_note(run, "place it at an even column");
    }
}

/* A capital may have no glyph where its small letter has one. */
static void explain_capital_shapes(Explainer *explainer, const Project *project, const Group *group,
                                   const PlacedText *placed) {
    Wording *wording = placed->wording;
    if (placed->text == wording->capitals && explain_has_doubts(explainer, placed->text) &&
        is_news(wording, FAULT_CAPITAL_SHAPES)) {
        Arena *arena = &explainer->resolver->run->arena;
        Subject subject = explain_message_subject(arena, project, group->language, wording);
        subject.title = arena_printf(arena, "%s in capitals", subject.title);
        explain_shapes(explainer, placed->text, &subject);
    }
}

static const char *group_title(Arena *arena, const Compiled *compiled, const Group *group) {
    const Project *project = compiled->project;
    if (group->screen == NOT_FOUND) {
        return explain_message_subject(arena, project, group->language,
                                       group->texts.items[0].wording)
            .title;
    }
    const char *title =
        arena_printf(arena, "screen \"%s\"", compiled->screens.items[group->screen].name);
    return project->languages.count == 1
               ? title
               : arena_printf(arena, "%s (%s)", title,
                              project->languages.items[group->language].tag);
}

static void extend_passage(Passage *passage, WrappedRow wrapped) {
    for (size_t i = 0; i < wrapped.count; i++) {
        const Token *token = wrapped.parts[i].token;
        if (token && !passage->first) {
            *passage = (Passage){token, token + 1};
        } else if (token) {
            passage->first = token < passage->first ? token : passage->first;
            passage->end = token < passage->end ? passage->end : token + 1;
        }
    }
}

static PassageList passages_of(Arena *arena, const Display *display, const Group *group,
                               const Pool *pool) {
    PassageList passages = {0};
    for (size_t i = 0; i < group->texts.count; i++) {
        const PlacedText *placed = &group->texts.items[i];
        Passage passage = {0};
        for (size_t j = 0; j < placed->layout.rows.count; j++) {
            if (group_pool(group, display, placed, j) == pool) {
                extend_passage(&passage, placed->layout.rows.items[j]);
            }
        }
        if (passage.first) {
            LIST_PUSH(arena, passages, passage);
        }
    }
    return passages;
}

static void offer_capitals(Buffer *ways, const Project *project, const Group *group,
                           const Shortage *shortage) {
    const Language *language = &project->languages.items[group->language];
    if (language->in_capitals || project->overflow == OVERFLOW_CAPITALS) {
        return;
    }
    size_t glyphs =
        explain_glyphs_in_capitals(&project->display, shortage->passages, language->tag);
    if (glyphs < explain_glyphs_wanted(shortage->pool)) {
        buffer_printf(ways, "\n  set \"capitals\": [\"%s\"]: in capitals it needs %zu",
                      language->tag, glyphs);
    }
}

static const char *ways_out(Arena *arena, const Project *project, const Group *group,
                            const Shortage *shortage) {
    Buffer ways = {.arena = arena};
    if (project->slots == SLOTS_STATIC && group->texts.count > 1) {
        buffer_puts(&ways, "\n  declare \"screens\" that list only what is visible together"
                           "\n  set \"slots\": \"runtime\", which plans each frame by itself");
    }
    if (project->display.geometry.chips > 1 && !project->display.shares_slots && !group->by_chip) {
        buffer_puts(
            &ways,
            "\n  give each entry of the screen a \"row\": each controller has slots of its own");
    }
    if (project->display.rom->controller->has_graphics && !project->display.uses_graphics) {
        buffer_puts(&ways, "\n  set \"graphics\": true in \"display\"");
    }
    offer_capitals(&ways, project, group, shortage);
    return buffer_text(&ways);
}

static bool row_shows(WrappedRow wrapped, const Symbol *symbol) {
    for (size_t i = 0; i < wrapped.count; i++) {
        if (!wrapped.parts[i].is_blank && wrapped.parts[i].symbol == symbol) {
            return true;
        }
    }
    return false;
}

/* The first text that wants one of the pool's symbols. */
static const PlacedText *first_text_with(const Display *display, const Group *group,
                                         const Pool *pool, const Symbol *symbol) {
    const PlacedText *placed = group->texts.items;
    for (; placed + 1 < group->texts.items + group->texts.count; placed++) {
        for (size_t i = 0; i < placed->layout.rows.count; i++) {
            if (group_pool(group, display, placed, i) == pool &&
                row_shows(placed->layout.rows.items[i], symbol)) {
                return placed;
            }
        }
    }
    return placed;
}

static const char *pool_title(Arena *arena, const Compiled *compiled, const Group *group,
                              size_t index) {
    const char *title = group_title(arena, compiled, group);
    if (group->is_paged) {
        title = arena_printf(arena, "page %zu of %s", index / DISPLAY_MAX_CHIPS + 1, title);
    }
    if (group->by_chip) {
        title = arena_printf(arena, "the %s half of %s",
                             index % DISPLAY_MAX_CHIPS ? "lower" : "upper", title);
    }
    return title;
}

static void explain_pool(Explainer *explainer, const Compiled *compiled, const Group *group,
                         size_t index) {
    Arena *arena = &explainer->resolver->run->arena;
    const Project *project = compiled->project;
    const Pool *pool = &group->pools[index];
    const Symbol *symbol = explain_worst_given_up(pool);
    if (!symbol) {
        return;
    }
    bool is_error = explainer->refuses_substitutes || !symbol_choice(symbol, &pool->slotted)->text;
    if (!is_error && !diag_is_wanted(explainer->resolver->run, WARN_SUBSTITUTE)) {
        return;
    }
    const PlacedText *placed = first_text_with(&project->display, group, pool, symbol);
    Shortage shortage = {.pool = pool,
                         .passages = passages_of(arena, &project->display, group, pool),
                         .subject = {pool_title(arena, compiled, group, index),
                                     project->languages.items[group->language].tag,
                                     placed->wording->id},
                         .at = phrase_locate(placed->text->phrase, symbol->text)};
    shortage.more_ways = ways_out(arena, project, group, &shortage);
    explain_shortage(explainer, &shortage);
}

static void explain_pins(Explainer *explainer, const Compiled *compiled, const Group *group,
                         size_t index) {
    Run *run = explainer->resolver->run;
    const GlyphSet *set = &group->pools[index].slotted;
    const Glyph *pinned[DISPLAY_MAX_SLOTS] = {0};
    for (int i = 0; i < set->count; i++) {
        const Glyph *glyph = &explainer->resolver->glyphs.items[set->glyphs[i]];
        if (glyph->pinned_slot >= 0 && pinned[glyph->pinned_slot]) {
            diag_error(run, group->texts.items[0].text->phrase.at, "slots",
                       "%s shows %s and %s, which are both pinned to slot %d",
                       pool_title(&run->arena, compiled, group, index),
                       pinned[glyph->pinned_slot]->text, glyph->text, glyph->pinned_slot);
            diag_note(run, "change or remove one \"slot\", or put them on different screens");
        } else if (glyph->pinned_slot >= 0) {
            pinned[glyph->pinned_slot] = glyph;
        }
    }
}

bool explain_has_said_enough(Explainer *explainer) {
    Run *run = explainer->resolver->run;
    if (run->errors < LIMIT_ERRORS_EXPLAINED) {
        return false;
    }
    if (!explainer->said_enough) {
        explainer->said_enough = true;
        diag_inform(run, NOWHERE, "limit",
                    "texts are no longer checked after the limit of %d errors; mend these first",
                    LIMIT_ERRORS_EXPLAINED);
    }
    return true;
}

void explain_group(Explainer *explainer, const Compiled *compiled, const Group *group) {
    Run *run = explainer->resolver->run;
    const Project *project = compiled->project;
    size_t pools = group->page_count * DISPLAY_MAX_CHIPS;
    for (size_t i = 0; i < pools && !explain_has_said_enough(explainer); i++) {
        explain_pool(explainer, compiled, group, i);
        explain_pins(explainer, compiled, group, i);
    }
    for (size_t i = 0; i < group->texts.count && !explain_has_said_enough(explainer); i++) {
        explain_capital_shapes(explainer, project, group, &group->texts.items[i]);
        explain_fit(run, project, group, &group->texts.items[i]);
    }
}

void explain_capitals(Run *run, const Compiled *compiled, const Group *group) {
    const PlacedText *first = &group->texts.items[0];
    diag_warning(run, first->text->phrase.at, WARN_CAPITALS, "%s is set in capitals to save slots",
                 group_title(&run->arena, compiled, group));
    const char *tag = compiled->project->languages.items[group->language].tag;
    diag_about(run, tag, first->wording->id);
    diag_note(run, "set \"capitals\": [\"%s\"] to keep one letter case on every screen", tag);
}
