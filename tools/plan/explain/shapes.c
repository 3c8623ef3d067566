/* One diagnostic for each text and kind of trouble, never one for each letter. */
#include <utf8proc.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "plan/explain/explain.h"
#include "text/script.h"

enum { MOST_NAMED = 8, KATAKANA_A = 0x30A2 };

typedef LIST(const Symbol *) SymbolList;

static bool is_control(const Symbol *symbol) {
    return utf8proc_category((utf8proc_int32_t)symbol->character) == UTF8PROC_CATEGORY_CC;
}

/* Whether it has no true shape, and the project has not chosen what is shown instead. */
static bool is_doubtful(const Symbol *symbol) {
    return symbol->choices[0].harm && !symbol->choices[0].is_own;
}

/* One past MOST_NAMED is kept, to know that there are more. */
static void add_once(Arena *arena, SymbolList *list, const Symbol *symbol) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i] == symbol) {
            return;
        }
    }
    if (list->count <= MOST_NAMED) {
        LIST_PUSH(arena, *list, symbol);
    }
}

static void put_code_points(Buffer *out, const char *text) {
    for (const char *next = text; *next;) {
        buffer_puts(out, next == text ? "" : " ");
        buffer_printf(out, "U+%04X", utf8_next(&next));
    }
}

static const char *name_all(Arena *arena, SymbolList list) {
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < list.count && i < MOST_NAMED; i++) {
        const Symbol *symbol = list.items[i];
        buffer_puts(&names, i ? ", " : "");
        if (is_control(symbol)) {
            buffer_printf(&names, "U+%04X", symbol->character);
        } else if (symbol->choices[0].text) {
            buffer_printf(&names, "%s as %s", symbol->text, symbol->choices[0].text);
        } else {
            buffer_printf(&names, "%s (", symbol->text);
            put_code_points(&names, symbol->text);
            buffer_putc(&names, ')');
        }
    }
    buffer_puts(&names, list.count > MOST_NAMED ? " and more" : "");
    return buffer_text(&names);
}

static void note_how_to_supply(const Explainer *explainer) {
    Resolver *resolver = explainer->resolver;
    if (resolver->display->slot_cell == CELL_16X16 &&
        !font_chain_has_fonts(resolver->system_fonts)) {
        diag_note(resolver->run, "install the package fonts-unifont or fonts-wqy-zenhei, whose "
                                 "glyphs are used for what the ROM lacks");
    }
    diag_note(resolver->run, "%s",
              explainer->has_project
                  ? "reword the text, add a font to \"fonts\", or draw an icon with a \"char\""
                  : "reword the text, or give a font with --font");
}

/* The script of them all, or NULL. */
static const Script *common_script(SymbolList list) {
    const Script *script = script_of(list.items[0]->character);
    for (size_t i = 1; i < list.count; i++) {
        script = script_of(list.items[i]->character) == script ? script : NULL;
    }
    return script;
}

static void note_script(Run *run, const Display *display, const Script *script) {
    if (script->need == NEEDS_SHAPING) {
        diag_note(run,
                  "%s letters join or stack, which a grid of cells cannot show; use a graphic "
                  "display, or draw the words as artwork",
                  script->name);
    } else if (script->need == NEEDS_LARGE_CELLS && display->slot_cell != CELL_16X16) {
        diag_note(run, "%s needs 16x16 dots, as on an ST7920 module", script->name);
    } else if (script->need == NEEDS_KANA_ROM && display->slot_cell != CELL_16X16 &&
               !charset_has(display->rom, KATAKANA_A)) {
        diag_note(run, "the ROM a00 has katakana");
    }
}

static void report_missing(const Explainer *explainer, const Text *text, const Subject *subject,
                           SymbolList missing) {
    Run *run = explainer->resolver->run;
    const Display *display = explainer->resolver->display;
    const Script *common = common_script(missing);
    Location at = phrase_locate(text->phrase, missing.items[0]->text);
    const char *names = name_all(&run->arena, missing);
    bool only_shaping = common && common->need == NEEDS_SHAPING;
    if (only_shaping) {
        diag_error(run, at, "missing", "%s: %s cannot be shown: %s", subject->title, common->name,
                   names);
    } else {
        diag_error(run, at, "missing", "%s: neither the ROM %s nor a font has %s%s%s",
                   subject->title, display->rom->name, common ? common->name : "",
                   common ? ": " : "", names);
    }
    diag_about(run, subject->language, subject->message);
    unsigned noted = 0;
    for (size_t i = 0; i < missing.count; i++) {
        explain_unused_stand_in(explainer, missing.items[i]);
        const Script *script = script_of(missing.items[i]->character);
        if (script && !(noted >> script->need & 1)) {
            noted |= 1U << script->need;
            note_script(run, display, script);
        }
    }
    if (!only_shaping) {
        note_how_to_supply(explainer);
    }
}

static void report_substitutes(const Explainer *explainer, const Text *text, const Subject *subject,
                               SymbolList substitutes) {
    Run *run = explainer->resolver->run;
    Location at = phrase_locate(text->phrase, substitutes.items[0]->text);
    const char *cause = arena_printf(&run->arena, "%s has characters with no glyph, and shows %s",
                                     subject->title, name_all(&run->arena, substitutes));
    if (explainer->refuses_substitutes) {
        diag_error(run, at, "substitute", "%s, but \"overflow\" is \"error\"", cause);
    } else {
        diag_warning(run, at, WARN_SUBSTITUTE, "%s", cause);
    }
    diag_about(run, subject->language, subject->message);
    for (size_t i = 0; i < substitutes.count; i++) {
        explain_unused_stand_in(explainer, substitutes.items[i]);
    }
    note_how_to_supply(explainer);
}

static bool is_han_beyond_rom(const Explainer *explainer, const Symbol *symbol) {
    return symbol->character >= FIRST_HAN && symbol->character <= LAST_HAN &&
           explainer->resolver->display->rom->counterpart && !explainer->said_other_chinese &&
           symbol->choices[0].units[0].how > HOW_SAME_SHAPE;
}

/* Such text still shows, from a font, but the module is probably not the one that was meant. */
static void notice_other_chinese(Explainer *explainer, const Text *text, const Subject *subject,
                                 const Symbol *symbol) {
    Run *run = explainer->resolver->run;
    const Charset *rom = explainer->resolver->display->rom;
    if (!explainer->counterpart) {
        explainer->counterpart = charset_counterpart(run, rom);
    }
    const Charset *other = explainer->counterpart;
    explainer->said_other_chinese = !other || charset_has(other, symbol->character);
    if (other && explainer->said_other_chinese) {
        diag_warning(run, phrase_locate(text->phrase, symbol->text), WARN_OTHER_CHINESE,
                     "%s looks like %s Chinese (%s), and the ROM %s is %s", subject->title,
                     other->script, symbol->text, rom->name, rom->script);
        diag_about(run, subject->language, subject->message);
        diag_note(run, "convert the text, or use a module with the ROM %s", other->name);
    }
}

bool explain_has_doubts(const Explainer *explainer, const Text *text) {
    for (size_t i = 0; i < text->count; i++) {
        const Symbol *symbol = text->tokens[i].symbol;
        if (is_doubtful(symbol) || is_han_beyond_rom(explainer, symbol)) {
            return true;
        }
    }
    return false;
}

void explain_shapes(Explainer *explainer, const Text *text, const Subject *subject) {
    if (explain_has_said_enough(explainer)) {
        return;
    }
    Run *run = explainer->resolver->run;
    SymbolList controls = {0};
    SymbolList missing = {0};
    SymbolList substitutes = {0};
    for (size_t i = 0; i < text->count; i++) {
        const Symbol *symbol = text->tokens[i].symbol;
        if (is_han_beyond_rom(explainer, symbol)) {
            notice_other_chinese(explainer, text, subject, symbol);
        }
        if (!is_doubtful(symbol)) {
            continue;
        }
        if (is_control(symbol)) {
            add_once(&run->arena, &controls, symbol);
        } else {
            add_once(&run->arena, symbol->choices[0].text ? &substitutes : &missing, symbol);
        }
    }
    if (controls.count) {
        diag_error(run, phrase_locate(text->phrase, controls.items[0]->text), "control",
                   "%s: a control character cannot be shown: %s", subject->title,
                   name_all(&run->arena, controls));
        diag_about(run, subject->language, subject->message);
        diag_note(run, "remove it, or use spaces for a tab%s",
                  explainer->has_project ? "; write an icon as {name} and a raw code as {0x01}"
                                         : "");
    }
    if (missing.count) {
        report_missing(explainer, text, subject, missing);
    }
    if (substitutes.count &&
        (explainer->refuses_substitutes || diag_is_wanted(run, WARN_SUBSTITUTE))) {
        report_substitutes(explainer, text, subject, substitutes);
    }
}
