/* Chooses codes for a display: those that are sure, that its driver passes on, and that all its
 * ROMs agree on. */
#include <utf8proc.h>

#include "charset/display.h"
#include "charset/table.h"

/* Where a wiring has ROM at 00 to 0F, we leave it to raw codes: drivers take many of those codes as
 * controls. */
static bool is_avoided(const Display *display, uint16_t code) {
    return code < display->rom->controller->family->first_narrow_code ||
           display->avoided[code & 0xFF] || (code > 0xFF && display->avoided[code >> 8]);
}

static bool is_sure(const Charset *rom, uint16_t code) {
    const Entry *entry = table_entry(rom->table, code);
    return entry && !(entry->flags & (CODE_DISPUTED | CODE_UNIDENTIFIED));
}

static const Spelling *spelling_at(const Charset *rom, uint32_t character, uint16_t code) {
    size_t count = 0;
    const Spelling *spellings = table_spellings(rom->table, character, &count);
    for (size_t i = 0; i < count; i++) {
        if (spellings[i].code == code) {
            return &spellings[i];
        }
    }
    return NULL;
}

/* Also sets `look_alike` where it is one on any of the ROMs. */
static bool all_roms_show(const Display *display, Spelling *spelling) {
    for (size_t i = 0; i < display->second_sources.count; i++) {
        const Charset *rom = display->second_sources.items[i];
        const Spelling *theirs = spelling_at(rom, spelling->character, spelling->code);
        if (!theirs || !is_sure(rom, spelling->code)) {
            return false;
        }
        spelling->look_alike |= theirs->look_alike;
    }
    return is_sure(display->rom, spelling->code);
}

/* Lower is better. A tall pattern is cut off in 5x8, and has the true descender in 5x10. */
static int rank(const Display *display, const Spelling *spelling) {
    const Entry *entry = table_entry(display->rom->table, spelling->code);
    bool suits_cell = display->text_cell == CELL_8X16 ||
                      table_is_tall(entry) == (display->text_cell == CELL_5X10);
    return 8 * spelling->look_alike + 4 * (spelling->code > 0xFF) + 2 * !suits_cell +
           ((entry->flags & CODE_SPARE) != 0);
}

static bool find_spelling(const Display *display, uint32_t character, Spelling *best) {
    size_t count = 0;
    const Spelling *spellings = table_spellings(display->rom->table, character, &count);
    bool found = false;
    for (size_t i = 0; i < count; i++) {
        Spelling spelling = spellings[i];
        if (!is_avoided(display, spelling.code) && all_roms_show(display, &spelling) &&
            (!found || rank(display, &spelling) < rank(display, best))) {
            *best = spelling;
            found = true;
        }
    }
    return found;
}

/* Charset files are read as NFC, where the ohm sign is Ω and the kelvin sign K. */
static uint32_t canonical_twin(uint32_t character) {
    enum { FIRST_WITH_TWIN = 0x340, MOST_PARTS = 4 };
    if (character < FIRST_WITH_TWIN) {
        return character;
    }
    utf8proc_int32_t parts[MOST_PARTS];
    utf8proc_ssize_t count = utf8proc_decompose_char((utf8proc_int32_t)character, parts, MOST_PARTS,
                                                     UTF8PROC_DECOMPOSE, NULL);
    if (count > 1 && count <= MOST_PARTS) {
        count = utf8proc_normalize_utf32(parts, count, UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    }
    return count == 1 ? (uint32_t)parts[0] : character;
}

bool display_find_character(const Display *display, uint32_t character, RomCode *code,
                            bool *same_shape) {
    Spelling best = {0};
    if (!find_spelling(display, character, &best) &&
        !find_spelling(display, canonical_twin(character), &best)) {
        return false;
    }
    /* Cyrillic р takes whichever form of p suits the cell, as p itself does. */
    Spelling original = {0};
    if (best.look_alike &&
        find_spelling(display, charset_character(display->rom, best.code), &original) &&
        !original.look_alike) {
        best.code = original.code;
    }
    *code = (RomCode){best.code, best.code > 0xFF ? 2 : 1};
    *same_shape = best.look_alike;
    return true;
}

bool display_has_character(const Display *display, uint32_t character) {
    RomCode code;
    bool same_shape = false;
    return display_find_character(display, character, &code, &same_shape);
}

static bool shows_dots(const Charset *rom, uint16_t code, const Bitmap *dots) {
    Bitmap shown;
    const Entry *entry = table_entry(rom->table, code);
    return is_sure(rom, code) && !(entry->flags & CODE_TYPICAL) &&
           charset_dots(rom, code, dots->cell, &shown) && bitmap_equal(&shown, dots);
}

bool display_find_dots(const Display *display, const Bitmap *dots, RomCode *code) {
    bool is_wide = dots->cell == CELL_16X16;
    if (is_wide ? !display->rom->table->has_wide_dots : dots->cell != display->text_cell) {
        return false;
    }
    if (!is_wide && bitmap_is_blank(dots)) {
        *code = (RomCode){display->blank, 1};
        return true;
    }
    for (RomCode next = {0}; table_next_likely_code(display->rom, dots, &next);) {
        bool agreed = !is_avoided(display, next.code) && shows_dots(display->rom, next.code, dots);
        for (size_t i = 0; agreed && i < display->second_sources.count; i++) {
            agreed = shows_dots(display->second_sources.items[i], next.code, dots);
        }
        if (agreed) {
            *code = next;
            return true;
        }
    }
    return false;
}

static bool is_at_own_code(const Charset *rom, uint32_t character) {
    uint32_t shown = charset_character(rom, (uint16_t)character);
    /* A file may list only part of its ROM. */
    return shown ? spelling_at(rom, character, (uint16_t)character) != NULL
                 : !charset_has(rom, character);
}

char display_misplaced_character(const Display *display, const char *ascii) {
    for (; *ascii; ascii++) {
        for (size_t i = 0; i < display_rom_count(display); i++) {
            if (!is_at_own_code(display_rom(display, i), (uint32_t)*ascii)) {
                return *ascii;
            }
        }
    }
    return 0;
}
