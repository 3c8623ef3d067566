/* None of these is on a screen, so none is planned: each keeps its best choice. */
#include "plan/extras.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "base/c_name.h"
#include "base/diag.h"
#include "base/utf8.h"
#include "catalog/alphabet/alphabet.h"
#include "text/capitals.h"

typedef LIST(uint32_t) CharacterList;

static IconUnits compile_icon(Resolver *resolver, const Icon *icon) {
    Arena *arena = &resolver->run->arena;
    IconUnits units = {.icon = icon, .c_name = c_name_upper(arena, icon->name)};
    for (int frame = 0; resolver->for_runtime && frame < icon->frames; frame++) {
        Text text = tokens_of_icon(resolver, icon, frame);
        Layout layout = layout_text(arena, &text, &layout_any_width, icon->rows);
        for (size_t i = 0; i < layout.rows.count; i++) {
            LIST_PUSH(
                arena, units.rows,
                row_build(arena, resolver->display, layout.rows.items[i], NULL, &layout_any_width));
        }
    }
    return units;
}

static int ascending(const void *left, const void *right) {
    uint32_t first = *(const uint32_t *)left;
    uint32_t second = *(const uint32_t *)right;
    return (first > second) - (first < second);
}

static void add_characters(Arena *arena, CharacterList *list, const char *text) {
    while (*text) {
        uint32_t character = utf8_next(&text);
        LIST_PUSH(arena, *list, character);
    }
}

static void sort_distinct(CharacterList *list) {
    size_t count = 0;
    if (list->count) {
        qsort(list->items, list->count, sizeof *list->items, ascending);
    }
    for (size_t i = 0; i < list->count; i++) {
        if (count == 0 || list->items[i] != list->items[count - 1]) {
            list->items[count++] = list->items[i];
        }
    }
    list->count = count;
}

static Row row_of_symbol(Resolver *resolver, const Symbol *symbol) {
    Arena *arena = &resolver->run->arena;
    LIST(RowPart) parts = {0};
    for (; symbol; symbol = symbol->beside) {
        LIST_PUSH(arena, parts, (RowPart){.symbol = symbol});
    }
    return row_build(arena, resolver->display,
                     (WrappedRow){.parts = parts.items, .count = parts.count}, NULL,
                     &layout_any_width);
}

/* Reports a character that the runtime, which maps characters one by one, would show wrongly. */
static bool suits_run_time(Resolver *resolver, const Symbol *symbol, Location at) {
    Run *run = resolver->run;
    if (symbol->below) {
        diag_error(run, at, "box",
                   "%s may arrive at run time, and its icon \"%s\" has several rows", symbol->text,
                   symbol->icon);
        diag_note(run, "run-time text has one row: use the icon in a message");
        return false;
    }
    if (arabic_is_letter(symbol->character) && !resolver->symbols.items[symbol->index]->icon) {
        diag_error(run, at, "missing",
                   "%s may arrive at run time, where Arabic letters are not joined", symbol->text);
        diag_note(run, "put Arabic text into \"messages\" or a catalogue");
        return false;
    }
    return true;
}

/* The letters of the languages that "capitals" lists. */
static const char *letters_in_capitals(Arena *arena, const Project *project) {
    Buffer letters = {.arena = arena};
    for (size_t i = 0; i < project->capitals.count; i++) {
        const char *alphabet = alphabet_letters(arena, project->capitals.items[i]);
        buffer_puts(&letters, alphabet ? alphabet : "");
    }
    return buffer_text(&letters);
}

/* Run-time text has no language, and the firmware cannot tell a unit such as mV from a word. So of
 * its characters only Cyrillic and Greek letters follow "capitals". */
static const char *in_run_time_case(Arena *arena, const Project *project, const char *listed,
                                    const char *text) {
    Buffer shown = {.arena = arena};
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (is_greek_or_cyrillic(character) &&
            (project->all_in_capitals || strstr(listed, utf8_from_character(arena, character)))) {
            character = capital_of_letter(character, NULL);
        }
        utf8_append(&shown, character);
    }
    return buffer_text(&shown);
}

/* Reports what cannot be shown. False where the runtime could not take the text at all. */
static bool check_run_time_text(Explainer *explainer, Tokenizer *tokenizer,
                                const RunTimeText *text) {
    Resolver *resolver = explainer->resolver;
    size_t said = resolver->run->diagnostics.count;
    Text tokens = tokens_read(tokenizer, text->phrase);
    explain_shapes(explainer, &tokens, &(Subject){.title = text->title});
    bool suits = true;
    for (const char *next = text->phrase.text; suits && *next;) {
        suits = suits_run_time(resolver,
                               resolve_character(resolver, tokenizer->symbols, utf8_next(&next)),
                               text->phrase.at);
    }
    if (text->remedy && resolver->run->diagnostics.count > said) {
        diag_note(resolver->run, "%s", text->remedy);
    }
    return suits;
}

static void compile_characters(Explainer *explainer, Tokenizer *tokenizer, Compiled *compiled) {
    Resolver *resolver = explainer->resolver;
    Arena *arena = &resolver->run->arena;
    const Project *project = compiled->project;
    tokenizer->message = NULL;
    tokenizer->capitals_language = NULL;
    const char *in_capitals = letters_in_capitals(arena, project);
    CharacterList characters = {0};
    for (size_t i = 0; i < project->run_time_texts.count; i++) {
        const RunTimeText *text = &project->run_time_texts.items[i];
        RunTimeText shown = *text;
        shown.phrase.text = in_run_time_case(arena, project, in_capitals, text->phrase.text);
        if (check_run_time_text(explainer, tokenizer, &shown)) {
            add_characters(arena, &characters, text->phrase.text);
        }
    }
    for (uint32_t character = ' '; character <= '~'; character++) {
        if (display_has_character(&project->display, character)) {
            LIST_PUSH(arena, characters, character);
        }
    }
    sort_distinct(&characters);
    for (size_t i = 0; i < characters.count; i++) {
        const char *shown = in_run_time_case(arena, project, in_capitals,
                                             utf8_from_character(arena, characters.items[i]));
        const Symbol *symbol = resolve_character(resolver, tokenizer->symbols, utf8_next(&shown));
        if (!suits_run_time(resolver, symbol, project->at)) {
            return;
        }
        Row row = row_of_symbol(resolver, symbol);
        if (row.count && row.units[0].how == HOW_MISSING) {
            if (utf8proc_category((utf8proc_int32_t)characters.items[i]) != UTF8PROC_CATEGORY_MN) {
                continue;
            }
            row.count = 0; /* an accent with no glyph is left off its letter, as in a message */
        }
        LIST_PUSH(arena, compiled->characters, (RuntimeCharacter){characters.items[i], row});
    }
}

/* A 16x16 table takes the full-width characters of the messages, and any other the rest. */
static void add_used_characters(const Resolver *resolver, Cell cell, CharacterList *list) {
    for (size_t i = 0; i < resolver->symbols.count; i++) {
        const SymbolEntry *entry = resolver->symbols.items[i];
        const char *visible = entry->visible;
        if (!visible || !*visible || entry->icon) {
            continue;
        }
        uint32_t character = entry->joining.form ? utf8_next(&visible) : entry->symbol.character;
        bool is_wide = utf8proc_charwidth((utf8proc_int32_t)character) == 2;
        if (is_wide == (cell == CELL_16X16)) {
            LIST_PUSH(&resolver->run->arena, *list, character);
        }
    }
}

static bool find_table_glyph(Resolver *resolver, uint32_t character, Cell cell, Bitmap *dots) {
    FontGlyph found = {.dots.cell = cell};
    bool is_found = utf8proc_category((utf8proc_int32_t)character) == UTF8PROC_CATEGORY_ZS ||
                    font_chain_glyph(resolver->fonts, character, cell, &found);
    if (!is_found && (cell == CELL_5X8 || cell == CELL_5X10)) {
        const char *grapheme = utf8_from_character(&resolver->run->arena, character);
        return resolve_house_glyph(resolver, grapheme, cell, dots);
    }
    is_found = is_found || font_chain_glyph(resolver->system_fonts, character, cell, &found);
    *dots = found.dots;
    return is_found;
}

static CompiledFontTable compile_table(Resolver *resolver, const FontTable *table,
                                       CharacterList characters) {
    Run *run = resolver->run;
    CompiledFontTable compiled = {.table = table};
    size_t missing = 0;
    uint32_t first_missing = 0;
    sort_distinct(&characters);
    for (size_t i = 0; i < characters.count; i++) {
        TableGlyph glyph = {.character = characters.items[i]};
        if (find_table_glyph(resolver, glyph.character, table->cell, &glyph.dots)) {
            LIST_PUSH(&run->arena, compiled.glyphs, glyph);
        } else if (missing++ == 0) {
            first_missing = glyph.character;
        }
    }
    if (missing) {
        diag_error(run, table->at, "missing",
                   "font table \"%s\": no font has a %s glyph for %zu of its characters, the first "
                   "being %s (U+%04X)",
                   table->name, cell_names[table->cell], missing,
                   utf8_from_character(&run->arena, first_missing), first_missing);
        diag_note(
            run,
            "add a font to \"fonts\", install the package fonts-unifont, or list the \"chars\"");
    }
    return compiled;
}

void extras_compile(Explainer *explainer, Tokenizer *tokenizer, Compiled *compiled) {
    Resolver *resolver = explainer->resolver;
    Arena *arena = &resolver->run->arena;
    const Project *project = compiled->project;
    for (size_t i = 0; i < project->font_tables.count; i++) {
        const FontTable *table = &project->font_tables.items[i];
        CharacterList characters = {0};
        if (table->characters) {
            add_characters(arena, &characters, table->characters);
        } else {
            add_used_characters(resolver, table->cell, &characters);
        }
        LIST_PUSH(arena, compiled->font_tables, compile_table(resolver, table, characters));
    }
    compiled->icons = NEW_ARRAY(arena, IconUnits, project->icons.count);
    for (size_t i = 0; i < project->icons.count; i++) {
        compiled->icons[i] = compile_icon(resolver, &project->icons.items[i]);
        explain_icon_frames(explainer, &compiled->icons[i]);
    }
    if (resolver->for_runtime) {
        compile_characters(explainer, tokenizer, compiled);
    }
}
