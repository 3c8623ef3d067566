/* The diagnostics of one solved group: text that does not fit, and slots that do not suffice. */

#include "base/diag.h"
#include "base/utf8.h"
#include "plan/explain.h"

enum { MOST_ROWS_DRAWN = 16, MOST_EXCESS_DRAWN = 60 };

Subject explain_message_subject(Arena *arena, const Project *project, size_t language,
                                const Draft *draft) {
    const char *tag = project->languages.items[language].tag;
    const char *title =
        arena_printf(arena, "%s \"%s\"", draft->is_message ? "message" : "icon", draft->id);
    if (project->languages.count > 1) {
        title = arena_printf(arena, "%s (%s)", title, tag);
    }
    return (Subject){title, tag, draft->id};
}

/* One unit as terminal text of about its width. */
static void draw_unit(Buffer *out, const Unit *unit, const GlyphSet *slotted) {
    const Symbol *symbol = unit->symbol;
    const Choice *choice = symbol ? symbol_choice(symbol, slotted) : NULL;
    if (!symbol || !symbol->character) {
        buffer_repeat(out, !symbol ? ' ' : symbol->placeholder ? '_' : '#', unit->width);
    } else if (!unit->continues) {
        const char *text = utf8_printable(out->arena, choice->text ? choice->text : symbol->text);
        size_t columns = utf8_columns(text);
        size_t width = (size_t)choice->width;
        buffer_puts(out, columns <= width ? text : "?");
        buffer_repeat(out, ' ', columns <= width ? width - columns : width - 1);
    }
}

static void draw_row(Buffer *out, const Row *row, const GlyphSet *slotted, int cols,
                     bool is_excess) {
    int col = 0;
    size_t i = 0;
    buffer_puts(out, is_excess ? "\n " : "\n|");
    for (; i < row->count && (col + row->units[i].width <= cols || row->units[i].continues); i++) {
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

static void note_box(Run *run, const Display *display, const Group *group, const Member *member) {
    const Box *box = member->draft->box;
    size_t rows = (size_t)box->rows;
    size_t count = member->layout.strips.count;
    Buffer out = {.arena = &run->arena};
    draw_edge(&out, box->cols);
    for (size_t i = 0; i < count && i < rows + MOST_ROWS_DRAWN; i++) {
        draw_row(&out, &member->rows[i], &group_pool(group, display, member, i)->slotted, box->cols,
                 i >= rows);
        if (i + 1 == rows || (i + 1 == count && count < rows)) {
            draw_edge(&out, box->cols);
        }
    }
    diag_note(run, "%s", buffer_text(&out));
}

static void report_too_long(Run *run, const Display *display, const Group *group,
                            const Member *member, const Subject *subject) {
    const Box *box = member->draft->box;
    Location at = member->text->phrase.at;
    int widest = 0;
    for (size_t i = 0; i < member->layout.strips.count; i++) {
        widest = member->rows[i].width > widest ? member->rows[i].width : widest;
    }
    if (member->layout.strips.count > (size_t)box->rows) {
        diag_error(run, at, "too-long", "%s takes %zu rows of %d cells, and its box has %d",
                   subject->title, member->layout.strips.count, box->cols, box->rows);
    } else {
        diag_error(run, at, "too-long", "%s is %d cells wide, and its box has %d", subject->title,
                   widest, box->cols);
    }
    diag_about(run, subject->language, subject->message);
    note_box(run, display, group, member);
    diag_note(
        run,
        "shorten it; or the project can give it more \"cols\" or \"rows\", or \"truncate\" it");
}

static bool has_full_width(const Member *member) {
    for (size_t i = 0; i < member->layout.strips.count; i++) {
        for (size_t j = 0; j < member->rows[i].count; j++) {
            if (unit_is_full_width(&member->rows[i].units[j])) {
                return true;
            }
        }
    }
    return false;
}

static void explain_fit(Run *run, const Project *project, const Group *group,
                        const Member *member) {
    Draft *draft = member->draft;
    bool is_too_long = member_is_too_long(member);
    bool is_off_word = member->col % 2 && has_full_width(member);
    if (draft->is_reported || !(is_too_long || is_off_word || member->layout.was_truncated)) {
        return;
    }
    draft->is_reported = true;
    Subject subject = explain_message_subject(&run->arena, project, group->language, draft);
    if (is_too_long) {
        report_too_long(run, &project->display, group, member, &subject);
        return;
    }
    if (is_off_word) {
        diag_error(run, member->text->phrase.at, "odd-column",
                   "%s has full-width characters, and is placed at the odd column %d",
                   subject.title, member->col);
        diag_note(run, "place it at an even column");
    } else {
        diag_warning(run, member->text->phrase.at, WARN_TRUNCATED, "%s is cut to fit",
                     subject.title);
        note_box(run, &project->display, group, member);
    }
    diag_about(run, subject.language, subject.message);
}

static const char *group_title(Arena *arena, const Compiled *compiled, const Group *group) {
    const Project *project = compiled->project;
    if (group->screen == NOT_FOUND) {
        return explain_message_subject(arena, project, group->language,
                                       group->members.items[0].draft)
            .title;
    }
    const char *title =
        arena_printf(arena, "screen \"%s\"", compiled->screens.items[group->screen].name);
    return project->languages.count == 1
               ? title
               : arena_printf(arena, "%s (%s)", title,
                              project->languages.items[group->language].tag);
}

static const char *ways_out(Arena *arena, const Project *project, const Group *group) {
    Buffer ways = {.arena = arena};
    if (project->slots == SLOTS_STATIC && group->members.count > 1) {
        buffer_puts(&ways, "\n  declare \"screens\" that list only what is visible together"
                           "\n  set \"slots\": \"runtime\", which plans each frame by itself");
    }
    if (project->display.geometry.chips > 1 && !group->by_chip) {
        buffer_puts(
            &ways,
            "\n  give each entry of the screen a \"row\": each controller has slots of its own");
    }
    if (project->display.rom->controller->has_graphics && !project->display.uses_graphics) {
        buffer_puts(&ways, "\n  set \"graphics\": true in \"display\"");
    }
    if (project->overflow != OVERFLOW_CAPITALS) {
        buffer_puts(&ways, "\n  set \"overflow\": \"capitals\", where capitals need fewer glyphs");
    }
    return buffer_text(&ways);
}

/* Finds the first symbol that this pool gave up, and the member that it is in. */
static const Symbol *first_given_up(const Display *display, const Group *group, const Pool *pool,
                                    const Member **member) {
    for (size_t i = 0; i < group->members.count; i++) {
        *member = &group->members.items[i];
        for (size_t j = 0; j < (*member)->layout.strips.count; j++) {
            Strip strip = (*member)->layout.strips.items[j];
            for (size_t k = 0; group_pool(group, display, *member, j) == pool && k < strip.count;
                 k++) {
                if (!strip.pieces[k].is_blank &&
                    explain_is_given_up(strip.pieces[k].symbol, pool)) {
                    return strip.pieces[k].symbol;
                }
            }
        }
    }
    return NULL;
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

static void explain_pins(Explainer *explainer, const Compiled *compiled, const Group *group,
                         size_t index) {
    Run *run = explainer->resolver->run;
    const GlyphSet *set = &group->pools[index].slotted;
    const Glyph *pinned[DISPLAY_MAX_SLOTS] = {0};
    for (int i = 0; i < set->count; i++) {
        const Glyph *glyph = &explainer->resolver->glyphs.items[set->glyphs[i]];
        if (glyph->pinned_slot >= 0 && pinned[glyph->pinned_slot]) {
            diag_error(run, group->members.items[0].text->phrase.at, "slots",
                       "%s shows %s and %s, which are both pinned to slot %d",
                       pool_title(&run->arena, compiled, group, index),
                       pinned[glyph->pinned_slot]->text, glyph->text, glyph->pinned_slot);
            diag_note(run, "change or remove one \"slot\", or put them on different screens");
        } else if (glyph->pinned_slot >= 0) {
            pinned[glyph->pinned_slot] = glyph;
        }
    }
}

void explain_group(Explainer *explainer, const Compiled *compiled, const Group *group) {
    Run *run = explainer->resolver->run;
    const Project *project = compiled->project;
    for (size_t i = 0; i < group->page_count * DISPLAY_MAX_CHIPS; i++) {
        const Pool *pool = &group->pools[i];
        const Member *member = NULL;
        const Symbol *symbol =
            pool->overflows ? first_given_up(&project->display, group, pool, &member) : NULL;
        if (symbol) {
            Subject subject = {pool_title(&run->arena, compiled, group, i),
                               project->languages.items[group->language].tag, member->draft->id};
            explain_overflow(explainer, pool, &subject,
                             tokens_locate(member->text->phrase, symbol->text),
                             ways_out(&run->arena, project, group));
        }
        explain_pins(explainer, compiled, group, i);
    }
    for (size_t i = 0; i < group->members.count; i++) {
        explain_fit(run, project, group, &group->members.items[i]);
    }
}

void explain_capitals(Run *run, const Compiled *compiled, const Group *group) {
    const Member *first = &group->members.items[0];
    diag_warning(run, first->text->phrase.at, WARN_CAPITALS, "%s is set in capitals to save slots",
                 group_title(&run->arena, compiled, group));
    diag_about(run, compiled->project->languages.items[group->language].tag, first->draft->id);
}
