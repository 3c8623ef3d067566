/* Text that arrives at run time, as UTF-8. */
#ifndef CGRAMC_FIRMWARE_RUNTIME_UTF8_H
#define CGRAMC_FIRMWARE_RUNTIME_UTF8_H

#include "firmware/runtime/words.h"
#include "firmware/text/box.h"

#define BAD_CHARACTER 0xFFFFFFFFUL

/* A number of `size` bytes in the table of characters. */
static uint32_t table_number(const cgram_lcd *lcd, size_t offset, uint8_t size) {
    const uint8_t *table = (const uint8_t *)PFX_READ_POINTER(&lcd->assets->characters);
    uint32_t number = 0;
    while (size--) {
        number =
            number << 8 | cgram_table_byte(reading_of(lcd), CGRAM_ADDRESS(table + offset + size));
    }
    return number;
}

static uint16_t line_count(const cgram_lcd *lcd) {
    return PFX_READ_WORD(&lcd->assets->character_count);
}

static size_t line_offset(uint16_t line) {
    return CGRAM_ASCII_BYTES + (size_t)line * CGRAM_CHARACTER_BYTES;
}

/* The first line whose character is not below this one. */
static uint16_t find_line(const cgram_lcd *lcd, uint32_t character) {
    uint16_t first = 0;
    for (uint16_t end = line_count(lcd); first < end;) {
        uint16_t middle = (uint16_t)(first + (end - first) / 2);
        if (table_number(lcd, line_offset(middle), 3) < character) {
            first = (uint16_t)(middle + 1);
        } else {
            end = middle;
        }
    }
    return first;
}

/* Gives the symbols of one character in turn. */
typedef struct cgram_lookup {
    uint32_t character;
    uint16_t symbol;
    uint16_t next_line;
} cgram_lookup;

static bool next_symbol(const cgram_lcd *lcd, cgram_lookup *lookup) {
    size_t offset = line_offset(lookup->next_line);
    if (lookup->next_line >= line_count(lcd) || table_number(lcd, offset, 3) != lookup->character) {
        return false;
    }
    lookup->symbol = (uint16_t)table_number(lcd, offset + 3, 2);
    lookup->next_line++;
    return true;
}

/* False if the character is invisible. */
static bool first_symbol(const cgram_lcd *lcd, cgram_lookup *lookup, uint32_t character) {
    uint8_t ascii = (uint8_t)character;
    lookup->character = character;
    if (character < 0x80 && (uint8_t)table_number(lcd, ascii / 8, 1) >> ascii % 8 & 1) {
        lookup->symbol = ascii;
        lookup->next_line = line_count(lcd);
        return true;
    }
    lookup->symbol = PFX_READ_WORD(&lcd->assets->missing);
    lookup->next_line = find_line(lcd, character);
    return !next_symbol(lcd, lookup) || lookup->symbol != CGRAM_INVISIBLE;
}

static void put_character(cgram_box *box, uint32_t character) {
    CGRAM_LARGE cgram_lookup lookup;
    const cgram_lcd *lcd = box->pen->canvas;
    for (bool has = first_symbol(lcd, &lookup, character); has; has = next_symbol(lcd, &lookup)) {
        cgram_box_put(box, lookup.symbol);
    }
}

typedef struct cgram_utf8 {
    const uint8_t *next;
    bool in_flash;
} cgram_utf8;

static uint8_t peek(const cgram_utf8 *text) {
    return text->in_flash ? PFX_READ_BYTE(text->next) : *text->next;
}

/* Takes the longest start of a well-formed sequence, as Unicode recommends, so it never passes the
 * closing zero and a bad byte swallows no good one. */
static uint32_t read_character(cgram_utf8 *text) {
    uint8_t lead = peek(text);
    text->next++;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return BAD_CHARACTER;
    }
    uint8_t tail = (uint8_t)(1 + (lead >= 0xE0) + (lead >= 0xF0));
    /* After four leads, part of the range would be an overlong form, a surrogate or too high. */
    uint8_t least = 0x80;
    uint8_t most = 0xBF;
    if (lead == 0xE0 || lead == 0xF0) {
        least = lead == 0xE0 ? 0xA0 : 0x90;
    } else if (lead == 0xED || lead == 0xF4) {
        most = lead == 0xED ? 0x9F : 0x8F;
    }
    uint32_t character = lead & (0x3FU >> tail);
    for (; tail; tail--, least = 0x80, most = 0xBF) {
        uint8_t byte = peek(text);
        if (byte < least || byte > most) {
            return BAD_CHARACTER;
        }
        text->next++;
        character = character << 6 | (byte & 0x3FU);
    }
    return character;
}

/* With `has_rows`, a line end starts the next row; else it is a character like any other. */
static void put_utf8(cgram_box *box, const char *bytes, bool in_flash, bool has_rows) {
    cgram_utf8 text;
    text.next = (const uint8_t *)bytes;
    text.in_flash = in_flash;
    while (bytes && peek(&text)) {
        uint32_t character = read_character(&text);
        if (has_rows && character == '\n') {
            box->pen->row++;
            box->col = box->left;
        } else {
            put_character(box, character);
        }
    }
}

int cgram_draw_text(cgram_lcd *lcd, int row, int col, const char *text) {
    CGRAM_LARGE cgram_pen pen;
    CGRAM_LARGE cgram_box box;
    cgram_place_pen(&pen, lcd, row, col);
    cgram_open_box(&box, &pen);
    put_utf8(&box, text, false, true);
    return box.col;
}

/* It opens no box, so firmware that draws only in this way links none of the box's code. */
int cgram_draw_character(cgram_lcd *lcd, int row, int col, uint32_t character) {
    CGRAM_LARGE cgram_pen pen;
    CGRAM_LARGE cgram_lookup lookup;
    cgram_place_pen(&pen, lcd, row, col);
    for (bool has = first_symbol(lcd, &lookup, character); has; has = next_symbol(lcd, &lookup)) {
        cgram_put(&pen, lookup.symbol);
    }
    return (int)pen.col;
}

/* A code from 0x80 is the low byte of one of the highest symbols, unless the project's entries
 * reach that far. On the ST7920 it would be half a character. */
int cgram_draw_code(cgram_lcd *lcd, int row, int col, uint8_t code) {
    CGRAM_LARGE cgram_pen pen;
    uint16_t symbol = code;
    if (code >= CGRAM_FIRST_ENTRY) {
        symbol = (uint16_t)((0x100UL << PFX_READ_BYTE(&lcd->assets->high_bits)) - 0x100 + code);
        if (has_words(lcd) || entry_of(lcd, symbol)) {
            symbol = PFX_READ_WORD(&lcd->assets->missing);
        }
    }
    cgram_place_pen(&pen, lcd, row, col);
    cgram_put(&pen, symbol);
    return (int)pen.col;
}

unsigned cgram_scroll_text(cgram_lcd *lcd, int row, int col, uint8_t cols, const char *text,
                           unsigned offset) {
    CGRAM_LARGE cgram_pen pen;
    CGRAM_LARGE cgram_box box;
    cgram_place_pen(&pen, lcd, row, col);
    cgram_open_box(&box, &pen);
    box.right = box.left + cols;
    box.is_measuring = true;
    put_utf8(&box, text, false, false);
    int overhang = cgram_end_measuring(&box, offset);
    put_utf8(&box, text, false, false);
    cgram_box_blanks(&box, box.right - box.col);
    return (unsigned)overhang;
}

#endif
