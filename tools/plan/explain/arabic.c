/* An Arabic letter has no stand-in, so text that wants too many slots is an error. These notes say
 * what would fit: how many of its words, and how many slots it would need on the Arabic ROM. */
#include <string.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "plan/explain/explain.h"

static const char arabic_rom[] = "splc780d-14";

static bool has_no_stand_in(const Symbol *symbol) {
    return symbol->choices[0].needs_glyph >= 0 &&
           symbol->choices[symbol->choice_count - 1].harm >= HARM_ESSENTIAL;
}

static bool loses_arabic(const Pool *pool) {
    for (size_t i = 0; i < pool->demands.count; i++) {
        const Symbol *symbol = pool->demands.items[i].symbol;
        if (arabic_is_in_script(symbol->character) &&
            symbol_choice(symbol, &pool->slotted)->harm >= HARM_ESSENTIAL) {
            return true;
        }
    }
    return false;
}

/* Words of a text, and the glyphs that they cannot do without. */
typedef struct Words {
    Buffer text;
    GlyphSet glyphs;
} Words;

/* False where the slots are used up. */
static bool add_token(Words *words, const Token *token, int slots) {
    if (!token->joined) {
        buffer_puts(&words->text, token->symbol->character == '\n' ? " " : token->symbol->text);
    }
    for (const Symbol *symbol = token->symbol; symbol; symbol = symbol->below) {
        int32_t glyph = symbol->choices[0].needs_glyph;
        if (has_no_stand_in(symbol) && !glyph_set_has(&words->glyphs, glyph)) {
            if (words->glyphs.count == slots) {
                return false;
            }
            words->glyphs.glyphs[words->glyphs.count++] = glyph;
        }
    }
    return true;
}

/* The whole words, from the start of the screen, that the slots would hold. */
static Words leading_words(Arena *arena, PassageList passages, int slots) {
    Words words = {.text.arena = arena};
    size_t whole_size = 0;
    GlyphSet whole_glyphs = {0};
    for (const Passage *passage = passages.items; passage < passages.items + passages.count;
         passage++) {
        buffer_puts(&words.text, words.text.size ? "\", \"" : "");
        for (const Token *token = passage->first; token < passage->end; token++) {
            if (!add_token(&words, token, slots)) {
                words.text.size = whole_size;
                return (Words){words.text, whole_glyphs};
            }
            const Token *next = token + 1;
            if (next == passage->end || next->symbol->character == ' ' ||
                next->symbol->character == '\n') {
                whole_size = words.text.size;
                whole_glyphs = words.glyphs;
            }
        }
    }
    return words;
}

static const Display *arabic_display(Explainer *explainer) {
    Run *run = explainer->resolver->run;
    if (!explainer->arabic_display) {
        Display *display = NEW(&run->arena, Display);
        const Charset *rom = charset_load(run, arabic_rom, "", NOWHERE);
        explainer->arabic_display =
            rom && display_for_codes(run, rom, NULL, display) ? display : NULL;
    }
    return explainer->arabic_display;
}

/* Counts the glyphs with no stand-in that another display's ROM does not supply. */
static size_t glyphs_wanted_on(const Display *other, const Resolver *resolver, const Pool *pool) {
    Map glyphs = {.arena = &resolver->run->arena};
    for (size_t i = 0; i < pool->demands.count; i++) {
        const Symbol *symbol = pool->demands.items[i].symbol;
        const char *form = resolver->symbols.items[symbol->index]->visible;
        if (has_no_stand_in(symbol) && !(form && display_has_character(other, utf8_next(&form)))) {
            map_intern(&glyphs, &symbol->choices[0].needs_glyph, sizeof(int32_t), 0);
        }
    }
    return glyphs.count;
}

void explain_what_would_fit(Explainer *explainer, const Shortage *shortage) {
    const Resolver *resolver = explainer->resolver;
    const Display *display = resolver->display;
    Run *run = resolver->run;
    if (!loses_arabic(shortage->pool)) {
        return;
    }
    int slots = pool_slot_count(display);
    Words words = leading_words(&run->arena, shortage->passages, slots);
    if (words.text.size) {
        diag_note(run, "this much would fit, in %d of the slots: \"%s\"", words.glyphs.count,
                  buffer_text(&words.text));
    } else {
        diag_note(run,
                  "not even its first word would fit: choose one with at most %d different "
                  "letter forms",
                  slots);
    }
    if (display->slot_cell == CELL_5X8 && strcmp(display->rom->name, arabic_rom) != 0 &&
        arabic_display(explainer)) {
        diag_note(run, "the ROM %s has most Arabic letters; there it needs %zu of 8 slots",
                  arabic_rom,
                  glyphs_wanted_on(arabic_display(explainer), resolver, shortage->pool));
    }
}
