/* Advice that depends on the text itself: whether capitals would help it, and why one of the
 * project's stand-ins did not. Nothing here resolves a character, since asking a font for a glyph
 * that is never shown could raise a warning about it. */
#include <utf8proc.h>

#include "base/diag.h"
#include "plan/explain/explain.h"
#include "text/capitals.h"

void explain_unused_stand_in(const Explainer *explainer, const Symbol *symbol) {
    const Resolver *resolver = explainer->resolver;
    const char *own = stand_in_own(resolver->own_stand_ins, symbol->text);
    if (own) {
        diag_note(resolver->run, "your stand-in \"%s\" for %s cannot be used: %s", own,
                  symbol->text,
                  resolver->for_runtime && symbol->choices[0].needs_glyph >= 0
                      ? "the runtime needs one character that the ROM has"
                      : "it must be in the ROM, or be one character that has a slot here");
    }
}

static bool capital_needs_slot(const Display *display, const Symbol *symbol, uint32_t capital) {
    if (capital == symbol->character) {
        return symbol->choices[0].needs_glyph >= 0;
    }
    return !display_has_character(display, capital);
}

/* A letter and its capital count as one. What has no letter case counts by its glyph. */
static void count_in_capitals(const Display *display, const Symbol *symbol, const char *language,
                              Map *wanted) {
    uint32_t capital = capital_of_letter(symbol->character, language);
    if (capital_needs_slot(display, symbol, capital)) {
        bool has_case = utf8proc_isupper((utf8proc_int32_t)capital) && !symbol->icon;
        const int32_t key[] = {has_case,
                               has_case ? (int32_t)capital : symbol->choices[0].needs_glyph};
        map_intern(wanted, key, sizeof key, 0);
    }
}

size_t explain_glyphs_in_capitals(const Display *display, PassageList passages,
                                  const char *language) {
    Arena scratch = {0};
    Map wanted = {.arena = &scratch};
    for (size_t i = 0; i < passages.count; i++) {
        for (const Token *token = passages.items[i].first; token < passages.items[i].end; token++) {
            for (const Symbol *symbol = token->symbol; symbol; symbol = symbol->below) {
                count_in_capitals(display, symbol, language, &wanted);
            }
        }
    }
    arena_free(&scratch);
    return wanted.count;
}
