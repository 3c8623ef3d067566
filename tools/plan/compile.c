/* Drives the middle stages: every text is resolved, then each language's screens and lone messages
 * are solved, and at last the static banks get their slot numbers. */

#include "base/diag.h"
#include "base/limits.h"
#include "base/progress.h"
#include "plan/explain/explain.h"
#include "plan/extras.h"
#include "plan/items.h"
#include "plan/layout_size.h"
#include "plan/slots.h"

/* The wordings of one item in one language: one for each plural form. */
typedef struct WordingSpan {
    Wording *forms;
    size_t count;
} WordingSpan;

/* A row that waits for its bank's slot numbers. */
typedef struct PendingRow {
    Row *row;
    const int *slots;
} PendingRow;

/* The state of one compile_project. */
typedef struct Compiler {
    Run *run;
    const Project *project;
    Compiled *compiled;
    Resolver *resolver;
    Explainer explainer;
    Arena arena; /* for what no later stage needs, which is half of a large project's memory */
    Tokenizer *tokenizers; /* by language */
    WordingSpan *wordings; /* [language * item_count + item] */
    size_t *screen_counts; /* by item: how many screens list it */
    SlotRequestList requests;
    LIST(PendingRow) pending;
} Compiler;

static WordingSpan read_message(Compiler *compiler, size_t language, size_t item) {
    const Message *message = &compiler->project->messages.items[item];
    const Translation *translation = &message->translations[language];
    Tokenizer *tokenizer = &compiler->tokenizers[language];
    Wording *forms = NEW_ARRAY(&compiler->arena, Wording, translation->form_count);
    tokenizer->message = message;
    tokenizer->quiet = translation->is_fallback;
    const Language *languages = compiler->project->languages.items;
    const Language *written_in = &languages[translation->is_fallback ? 0 : language];
    tokenizer->capitals_language = languages[language].in_capitals ? written_in->tag : NULL;
    /* Of a fallback in the same letter case, the source language has said all there is to say. */
    bool is_explained =
        translation->is_fallback && written_in->in_capitals == languages[language].in_capitals;
    for (size_t form = 0; form < translation->form_count; form++) {
        tokenizer->sample = message->is_plural
                                ? arena_printf(&compiler->run->arena, "%lu",
                                               (unsigned long)item_sample_count(
                                                   compiler->project, language, item, form))
                                : NULL;
        forms[form] = (Wording){
            .item = item,
            .form = form,
            .id = message->id,
            .sample = tokenizer->sample,
            .written_in = written_in->tag,
            .box = &compiler->compiled->boxes[item],
            .plain = tokens_read(tokenizer, translation->forms[form]),
            .original = translation->is_fallback ? &compiler->wordings[item].forms[form] : NULL,
            .is_message = true};
        if (!is_explained && explain_has_doubts(&compiler->explainer, &forms[form].plain)) {
            Subject subject = explain_message_subject(&compiler->run->arena, compiler->project,
                                                      language, &forms[form]);
            explain_shapes(&compiler->explainer, &forms[form].plain, &subject);
        }
    }
    compiler->compiled->counts[language].translated += !translation->is_fallback;
    return (WordingSpan){forms, translation->form_count};
}

static WordingSpan read_icon(Compiler *compiler, size_t item) {
    const Icon *icon = item_icon(compiler->project, item);
    Wording *wording = NEW(&compiler->arena, Wording);
    *wording = (Wording){.item = item,
                         .id = icon->name,
                         .box = &compiler->compiled->boxes[item],
                         .plain = tokens_of_icon(compiler->resolver, icon, EVERY_FRAME)};
    return (WordingSpan){wording, 1};
}

/* False after reporting that there is too much to lay out. */
static bool read_texts(Compiler *compiler) {
    const Project *project = compiler->project;
    size_t items = compiler->compiled->item_count;
    uint64_t size = layout_size_of_display(&project->display) + layout_size_of_screens(project);
    for (size_t language = 0; language < project->languages.count; language++) {
        compiler->tokenizers[language] =
            (Tokenizer){.resolver = compiler->resolver,
                        .arena = &compiler->arena,
                        .symbols = resolver_language_symbols(
                            compiler->resolver, project->languages.items[language].tag)};
        for (size_t item = 0; item < items; item++) {
            WordingSpan *wordings = &compiler->wordings[language * items + item];
            if (item < project->messages.count) {
                *wordings = read_message(compiler, language, item);
            } else {
                *wordings = language == 0 ? read_icon(compiler, item) : compiler->wordings[item];
            }
            bool is_laid_out = item < project->messages.count || compiler->screen_counts[item];
            for (size_t form = 0; is_laid_out && form < wordings->count; form++) {
                size +=
                    layout_size_of_text(project, &wordings->forms[form].plain,
                                        wordings->forms[form].box, compiler->screen_counts[item]);
            }
            if (!layout_size_check(compiler->run, project,
                                   size + layout_size_of_symbols(compiler->resolver))) {
                return false;
            }
        }
        progress_step();
    }
    return true;
}

/* A message on several screens counts once, as it is on the one that loses most. */
static void count_characters(LanguageCounts *total, const PlacedText *placed) {
    uint32_t counts[HOW_COUNT] = {0};
    for (size_t i = 0; i < placed->layout.rows.count; i++) {
        const Row *row = &placed->rows[i];
        for (const Unit *unit = row->units; unit < row->units + row->count; unit++) {
            if (unit->symbol && !unit->continues && unit->kind != UNIT_FIELD) {
                counts[unit->how]++;
            }
        }
    }
    uint32_t *earlier = placed->wording->counts;
    int worst = HOW_COUNT - 1;
    while (worst > 0 && counts[worst] == earlier[worst]) {
        worst--;
    }
    bool is_worse = counts[worst] > earlier[worst];
    for (int how = 0; is_worse && how < HOW_COUNT; how++) {
        total->characters[how] = total->characters[how] - earlier[how] + counts[how];
        earlier[how] = counts[how];
    }
}

static void cut_to_box(Row *row, const Box *box) {
    while (!box->scroll && row->count && row->width > box->cols) {
        row->width -= row->units[--row->count].width;
        row->is_cut = true;
    }
}

/* A text's rows as the firmware gets them: inside the box, and all of it where it is padded. */
static RowList final_rows(Compiler *compiler, const Group *group, const PlacedText *placed) {
    Arena *arena = &compiler->run->arena;
    const Display *display = &compiler->project->display;
    const Box *box = placed->wording->box;
    size_t laid = placed->layout.rows.count;
    size_t most = (size_t)box->rows;
    size_t kept = laid < most ? laid : most;
    size_t page_rows = (size_t)display->geometry.rows;
    size_t padded = group->is_paged ? (kept + page_rows - 1) / page_rows * page_rows : most;
    size_t count = box->pad ? padded : kept;
    RowList rows = {count == laid ? placed->rows : NEW_ARRAY(arena, Row, count), count, count};
    for (size_t i = 0; i < kept; i++) {
        bool needs_true_shapes =
            compiler->resolver->for_runtime && (group_pool(group, display, placed, i)->overflows ||
                                                placed->layout.rows.items[i].rows_below);
        rows.items[i] = needs_true_shapes
                            ? row_build(arena, display, placed->layout.rows.items[i], NULL, box)
                            : placed->rows[i];
        cut_to_box(&rows.items[i], box);
    }
    rows.items[kept - 1].is_cut |= kept < laid || placed->layout.was_truncated;
    return rows;
}

/* Asks for the slots of each page and controller, and returns the banks that will hold them. */
static Bank *request_banks(Compiler *compiler, const Group *group) {
    Compiled *compiled = compiler->compiled;
    Bank *banks = group->is_paged
                      ? NEW_ARRAY(&compiler->run->arena, Bank, group->page_count)
                      : &compiled->banks[group->language * compiled->screens.count + group->screen];
    bool has_twin = compiler->project->display.geometry.chips > 1 && !group->by_chip;
    for (size_t page = 0; page < group->page_count; page++) {
        for (size_t chip = 0; chip < (has_twin ? 1 : DISPLAY_MAX_CHIPS); chip++) {
            LIST_PUSH(&compiler->arena, compiler->requests,
                      (SlotRequest){.set = group->pools[page * DISPLAY_MAX_CHIPS + chip].slotted,
                                    .slots = banks[page].glyphs[chip],
                                    .twin = has_twin ? banks[page].glyphs[1] : NULL,
                                    .language = group->language,
                                    .is_screen = !group->is_paged});
        }
    }
    return banks;
}

static void add_rendition(Compiler *compiler, const Group *group, const PlacedText *placed,
                          Bank *banks) {
    Compiled *compiled = compiler->compiled;
    const Wording *wording = placed->wording;
    size_t index = group->language * compiled->item_count + wording->item;
    RenditionSpan *span = &compiled->renditions[index];
    if (!span->first) {
        size_t screens = banks && !group->is_paged ? compiler->screen_counts[wording->item] : 1;
        span->first =
            NEW_ARRAY(&compiler->run->arena, Rendition, screens * compiler->wordings[index].count);
    }
    Rendition *rendition = (Rendition *)&span->first[span->count++];
    size_t page_rows = (size_t)compiler->project->display.geometry.rows;
    *rendition = (Rendition){.language = group->language,
                             .item = wording->item,
                             .form = wording->form,
                             .screen = banks ? group->screen : NOT_FOUND,
                             .rows = final_rows(compiler, group, placed),
                             .page_banks = group->is_paged ? banks : NULL};
    rendition->page_count = (rendition->rows.count + page_rows - 1) / page_rows;
    for (size_t i = 0; banks && i < rendition->rows.count && i < placed->layout.rows.count; i++) {
        size_t pool =
            (size_t)(group_pool(group, &compiler->project->display, placed, i) - group->pools);
        LIST_PUSH(&compiler->arena, compiler->pending,
                  (PendingRow){&rendition->rows.items[i],
                               banks[pool / DISPLAY_MAX_CHIPS].glyphs[pool % DISPLAY_MAX_CHIPS]});
    }
}

static bool has_rendition(const Compiler *compiler, const Group *group, const Wording *wording) {
    const Compiled *compiled = compiler->compiled;
    const RenditionSpan *span =
        &compiled->renditions[group->language * compiled->item_count + wording->item];
    if (compiler->resolver->for_runtime) {
        return !wording->is_message || wording->form < span->count;
    }
    for (size_t i = span->count; i > 0 && span->first[i - 1].screen == group->screen; i--) {
        if (span->first[i - 1].form == wording->form) {
            return true;
        }
    }
    return false;
}

static bool gives_renditions(const Compiler *compiler, const Group *group) {
    for (size_t i = 0; i < group->texts.count; i++) {
        if (!has_rendition(compiler, group, group->texts.items[i].wording)) {
            return true;
        }
    }
    return false;
}

static void finish_group(Compiler *compiler, Group *group, Arena *scratch) {
    /* At run time, a screen whose messages were all on earlier ones is only checked. */
    group_build_rows(gives_renditions(compiler, group) ? &compiler->run->arena : scratch,
                     &compiler->project->display, group);
    explain_group(&compiler->explainer, compiler->compiled, group);
    Bank *banks = compiler->resolver->for_runtime ? NULL : request_banks(compiler, group);
    for (size_t i = 0; i < group->texts.count; i++) {
        const PlacedText *placed = &group->texts.items[i];
        if (placed->wording->is_message) {
            count_characters(&compiler->compiled->counts[group->language], placed);
        }
        if (!has_rendition(compiler, group, placed->wording)) {
            add_rendition(compiler, group, placed, banks);
        }
    }
}

static PlacedText place_text(const Compiled *compiled, const ScreenEntry *entry, Wording *wording) {
    bool fills_display =
        compiled->boxes[entry->item].rows >= compiled->project->display.geometry.rows;
    return (PlacedText){.wording = wording,
                        .row = fills_display ? 0 : entry->row,
                        .col = entry->col,
                        .is_implied = entry->is_implied};
}

typedef LIST(Group) GroupList;

static GroupList form_groups(const Compiler *compiler, Arena *scratch, size_t language) {
    const Compiled *compiled = compiler->compiled;
    const WordingSpan *wordings = &compiler->wordings[language * compiled->item_count];
    GroupList groups = {0};
    LIST_RESERVE(scratch, groups, compiled->screens.count + compiler->project->messages.count);
    for (size_t screen = 0; screen < compiled->screens.count; screen++) {
        Group group = {.language = language, .screen = screen};
        for (size_t i = 0; i < compiled->screens.items[screen].entries.count; i++) {
            const ScreenEntry *entry = &compiled->screens.items[screen].entries.items[i];
            for (size_t form = 0; form < wordings[entry->item].count; form++) {
                LIST_PUSH(scratch, group.texts,
                          place_text(compiled, entry, &wordings[entry->item].forms[form]));
            }
        }
        LIST_PUSH(scratch, groups, group);
    }
    for (size_t item = 0; item < compiler->project->messages.count; item++) {
        for (size_t form = 0; !compiler->screen_counts[item] && form < wordings[item].count;
             form++) {
            ScreenEntry entry = {.item = item, .row = ANYWHERE};
            PlacedText placed = place_text(compiled, &entry, &wordings[item].forms[form]);
            LIST_PUSH(scratch, groups,
                      (Group){.language = language,
                              .screen = NOT_FOUND,
                              .is_paged = item_is_paged(compiled, item),
                              .texts = {arena_copy(scratch, &placed, 1, sizeof placed), 1, 1}});
        }
    }
    return groups;
}

/* At run time a message has one form, so capitals chosen on one screen change the plans of the
 * others that show it. Messages only ever turn to capitals, so this ends. */
static void settle_capitals(Compiler *compiler, const Solver *solver, GroupList groups) {
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < groups.count; i++) {
            Group *group = &groups.items[i];
            group_solve(solver, group);
            for (size_t j = 0; group->in_capitals && j < group->texts.count; j++) {
                group->texts.items[j].wording->in_capitals = true;
            }
            if (group->in_capitals) {
                explain_capitals(compiler->run, compiler->compiled, group);
                changed = true;
            }
            arena_clear(solver->scratch);
        }
    }
}

static void compile_language(Compiler *compiler, size_t language) {
    Arena lasting = {0};
    Arena scratch = {0};
    Solver solver = {compiler->project, &compiler->tokenizers[language], &scratch};
    GroupList groups = form_groups(compiler, &lasting, language);
    if (compiler->resolver->for_runtime && compiler->project->overflow == OVERFLOW_CAPITALS) {
        settle_capitals(compiler, &solver, groups);
    }
    for (size_t i = 0; i < groups.count; i++) {
        group_solve(&solver, &groups.items[i]);
        if (groups.items[i].in_capitals) {
            explain_capitals(compiler->run, compiler->compiled, &groups.items[i]);
        }
        finish_group(compiler, &groups.items[i], &scratch);
        arena_clear(&scratch);
    }
    arena_free(&scratch);
    arena_free(&lasting);
}

static void prepare(Compiler *compiler) {
    Arena *arena = &compiler->run->arena;
    Compiled *compiled = compiler->compiled;
    size_t languages = compiler->project->languages.count;
    items_settle(compiler->resolver, compiled);
    compiled->renditions = NEW_ARRAY(arena, RenditionSpan, languages * compiled->item_count);
    compiled->banks = NEW_ARRAY(arena, Bank, languages * compiled->screens.count);
    compiled->counts = NEW_ARRAY(arena, LanguageCounts, languages);
    compiler->tokenizers = NEW_ARRAY(arena, Tokenizer, languages);
    compiler->wordings = NEW_ARRAY(&compiler->arena, WordingSpan, languages * compiled->item_count);
    compiler->screen_counts = NEW_ARRAY(arena, size_t, compiled->item_count);
    for (size_t i = 0; i < compiled->screens.count; i++) {
        for (size_t j = 0; j < compiled->screens.items[i].entries.count; j++) {
            compiler->screen_counts[compiled->screens.items[i].entries.items[j].item]++;
        }
    }
}

Compiled *compile_project(Run *run, const Project *project) {
    Resolver *resolver = resolver_new(run, &project->display, project->library, project->fonts,
                                      &project->icons, project->slots == SLOTS_RUNTIME);
    resolver->own_stand_ins = &project->stand_ins;
    Compiled *compiled = NEW(&run->arena, Compiled);
    *compiled = (Compiled){
        .project = project, .resolver = resolver, .system_fonts = resolver->system_fonts};
    Compiler compiler = {.run = run,
                         .project = project,
                         .compiled = compiled,
                         .resolver = resolver,
                         .explainer = {.resolver = resolver,
                                       .refuses_substitutes = project->overflow == OVERFLOW_ERROR,
                                       .has_project = true}};
    prepare(&compiler);
    progress_stage("choosing characters", project->languages.count);
    if (!read_texts(&compiler)) {
        arena_free(&compiler.arena);
        return NULL;
    }
    extras_compile(&compiler.explainer, &compiler.tokenizers[0], compiled);
    progress_stage("planning languages", project->languages.count);
    for (size_t language = 0; language < project->languages.count; language++) {
        compile_language(&compiler, language);
        progress_step();
    }
    slots_assign(&compiler.arena, &project->display, &resolver->glyphs, compiler.requests);
    for (size_t i = 0; i < compiler.pending.count; i++) {
        slots_apply(&project->display, compiler.pending.items[i].slots,
                    compiler.pending.items[i].row);
    }
    arena_free(&compiler.arena);
    compiled->glyphs = resolver->glyphs;
    if (compiled->glyphs.count > LIMIT_GLYPHS) {
        diag_error(run, project->at, "limit",
                   "the project has %zu glyphs, more than the limit of %d", compiled->glyphs.count,
                   LIMIT_GLYPHS);
        diag_note(run, "use fewer icons or \"characters\", or split the project");
    }
    return compiled;
}
