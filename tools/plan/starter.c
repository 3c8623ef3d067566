/* Counts the letters of each language's alphabet that the ROM lacks. Where they outnumber the
 * slots, menus do far better in capitals (docs/characters.md has the figures). Where even the
 * capitals outnumber them, the closest look-alikes are accepted too, such as 3 for З. */
#include "plan/starter.h"

#include <string.h>

#include "base/utf8.h"
#include "catalog/alphabet/alphabet.h"
#include "plan/pool.h"
#include "text/capitals.h"

/* Up to this harm a stand-in differs from its letter by a few dots. */
enum { HARM_OF_A_CLOSE_LIKENESS = 8 };

static bool has_accent(uint32_t letter) {
    return utf8_decompose(letter).count > 1;
}

/* The letters of an alphabet that the ROM lacks. */
typedef struct Lacking {
    StringList capitals;
    size_t small_count; /* without accented ones, of which a screen has few */
} Lacking;

static Lacking lacking_letters(Arena *arena, const Display *display, const char *language) {
    Lacking lacking = {0};
    const char *letters = alphabet_letters(arena, language);
    while (letters && *letters) {
        uint32_t letter = utf8_next(&letters);
        if (!is_greek_or_cyrillic(letter) || display_has_character(display, letter)) {
            continue;
        }
        if (capital_of_letter(letter, language) == letter) {
            LIST_PUSH(arena, lacking.capitals, utf8_from_character(arena, letter));
        } else if (!has_accent(letter)) {
            lacking.small_count++;
        }
    }
    return lacking;
}

/* One character of the ROM, as the runtime needs; or NULL. */
static const char *close_likeness(const Display *display, StandInList stand_ins) {
    for (size_t i = 0; i < stand_ins.count; i++) {
        const char *rest = stand_ins.items[i].text;
        if (stand_ins.items[i].harm <= HARM_OF_A_CLOSE_LIKENESS &&
            display_has_character(display, utf8_next(&rest)) && !*rest) {
            return stand_ins.items[i].text;
        }
    }
    return NULL;
}

static bool has_stand_in(const Starter *starter, const char *letter) {
    for (size_t i = 0; i < starter->stand_ins.count; i++) {
        if (strcmp(starter->stand_ins.items[i].letter, letter) == 0) {
            return true;
        }
    }
    return false;
}

Starter starter_for(Run *run, const Display *display, StringList languages) {
    Starter starter = {0};
    StandIns *tables = stand_ins_open(run);
    size_t slots = (size_t)pool_slot_count(display);
    for (size_t i = 0; i < languages.count && !display->uses_graphics; i++) {
        const char *language = languages.items[i];
        Lacking lacking = lacking_letters(&run->arena, display, language);
        if (lacking.small_count <= slots) {
            continue;
        }
        LIST_PUSH(&run->arena, starter.capitals, language);
        for (size_t j = 0; lacking.capitals.count > slots && j < lacking.capitals.count; j++) {
            const char *letter = lacking.capitals.items[j];
            const char *text = close_likeness(display, stand_ins_for(tables, letter, language));
            if (text && !has_stand_in(&starter, letter)) {
                LIST_PUSH(&run->arena, starter.stand_ins, (StarterStandIn){letter, text});
            }
        }
    }
    return starter;
}
