/* Keeps a ROM's codes, and answers questions about them. */
#include "charset/table.h"

#include <stdlib.h>

#include "base/utf8.h"

enum { SHORT_DIGITS = 16 };

void table_put(Arena *arena, CharsetTable *table, uint16_t code, Entry entry) {
    Entry **page = &table->pages[code >> 8];
    if (!*page) {
        *page = NEW_ARRAY(arena, Entry, 256);
    }
    entry.line = (uint16_t)((*page)[code & 0xFF].line + 1);
    (*page)[code & 0xFF] = entry;
    table->has_wide_dots |= code > 0xFF && entry.dots;
    if (entry.character) {
        table_add_spelling(arena, table, code, entry.character, false);
    }
}

void table_add_spelling(Arena *arena, CharsetTable *table, uint16_t code, uint32_t character,
                        bool look_alike) {
    uint16_t line = table->pages[code >> 8][code & 0xFF].line;
    LIST_PUSH(arena, table->spellings, (Spelling){character, code, line, look_alike});
}

static int compare_spellings(const void *left, const void *right) {
    const Spelling *a = left;
    const Spelling *b = right;
    if (a->character != b->character) {
        return a->character < b->character ? -1 : 1;
    }
    return a->code != b->code ? a->code - b->code : a->look_alike - b->look_alike;
}

void table_finish(CharsetTable *table) {
    size_t kept = 0;
    for (size_t i = 0; i < table->spellings.count; i++) {
        Spelling spelling = table->spellings.items[i];
        const Entry *entry = table_entry(table, spelling.code);
        if (entry && entry->line == spelling.line) {
            table->spellings.items[kept++] = spelling;
        }
    }
    table->spellings.count = kept;
    if (kept) {
        qsort(table->spellings.items, kept, sizeof(Spelling), compare_spellings);
    }
}

const Entry *table_entry(const CharsetTable *table, uint16_t code) {
    const Entry *page = table->pages[code >> 8];
    const Entry *entry = page ? &page[code & 0xFF] : NULL;
    bool is_shown =
        entry && entry->line && !(entry->flags & CODE_BLANK) && code >= table->first_code;
    return is_shown ? entry : NULL;
}

static size_t first_spelling_from(const CharsetTable *table, uint32_t character) {
    const Spelling *all = table->spellings.items;
    size_t first = 0;
    for (size_t end = table->spellings.count; first < end;) {
        size_t middle = first + (end - first) / 2;
        if (all[middle].character < character) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    return first;
}

const Spelling *table_spellings(const CharsetTable *table, uint32_t character, size_t *count) {
    const Spelling *all = table->spellings.items;
    size_t first = first_spelling_from(table, character);
    *count = 0;
    while (first + *count < table->spellings.count && all[first + *count].character == character) {
        ++*count;
    }
    return *count ? &all[first] : NULL;
}

bool table_is_tall(const Entry *entry) {
    for (size_t i = SHORT_DIGITS; i < entry->digits; i++) {
        if (entry->dots[i] != '0') {
            return true;
        }
    }
    return false;
}

uint32_t charset_character(const Charset *rom, uint16_t code) {
    const Entry *entry = table_entry(rom->table, code);
    return entry ? entry->character : 0;
}

/* False for most entries with other dots, at a fraction of the cost of decoding them. */
static bool may_show(const Entry *entry, const Bitmap *dots) {
    size_t step = dots->cell == CELL_16X16 ? 4 : 2;
    for (size_t y = 0; y < (size_t)cell_height(CELL_5X8) && y * step < entry->digits; y++) {
        if (ascii_hex_digit(entry->dots[y * step + step - 1]) != (dots->rows[y] & 15)) {
            return false;
        }
    }
    return true;
}

bool table_next_likely_code(const Charset *rom, const Bitmap *dots, RomCode *code) {
    bool is_wide = dots->cell == CELL_16X16;
    while (charset_next_code(rom, code) && (is_wide || code->width == 1)) {
        if (may_show(table_entry(rom->table, code->code), dots)) {
            return true;
        }
    }
    return false;
}

bool charset_dots(const Charset *rom, uint16_t code, Cell cell, Bitmap *dots) {
    *dots = (Bitmap){.cell = cell};
    int width = cell_width(code > 0xFF ? CELL_16X16 : rom->controller->family->narrow_cell);
    if (cell_width(cell) != width) {
        return false;
    }
    const Entry *entry = table_entry(rom->table, code);
    if (!entry) {
        return controller_has_rom_code(rom->controller, (RomCode){code, 1});
    }
    size_t step = width > 8 ? 4 : 2;
    for (size_t y = 0; y < (size_t)cell_height(cell) && y * step < entry->digits; y++) {
        dots->rows[y] = (uint16_t)ascii_hex(entry->dots + y * step, step);
    }
    return entry->dots != NULL;
}

bool charset_is_disputed(const Charset *rom, uint16_t code) {
    const Entry *entry = table_entry(rom->table, code);
    return entry && entry->flags & CODE_DISPUTED;
}

bool charset_next_code(const Charset *rom, RomCode *code) {
    for (unsigned next = code->code + 1U; next <= UINT16_MAX; next++) {
        if (!rom->table->pages[next >> 8]) {
            next |= 0xFF;
        } else if (table_entry(rom->table, (uint16_t)next)) {
            *code = (RomCode){(uint16_t)next, next > 0xFF ? 2 : 1};
            return true;
        }
    }
    return false;
}

bool charset_has(const Charset *rom, uint32_t character) {
    size_t count = 0;
    const Spelling *spellings = table_spellings(rom->table, character, &count);
    for (size_t i = 0; i < count; i++) {
        if (!spellings[i].look_alike) {
            return true;
        }
    }
    return false;
}

uint32_t charset_reading(const Charset *rom, uint16_t code, uint32_t first, uint32_t last) {
    const Spelling *all = rom->table->spellings.items;
    for (size_t i = first_spelling_from(rom->table, first);
         i < rom->table->spellings.count && all[i].character <= last; i++) {
        if (all[i].code == code) {
            return all[i].character;
        }
    }
    return 0;
}
