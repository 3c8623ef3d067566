/* The tables of a project with runtime slots: for generated headers only. */
#ifndef CGRAMC_FIRMWARE_RUNTIME_TABLES_H
#define CGRAMC_FIRMWARE_RUNTIME_TABLES_H

#include "firmware/driver/display.h"
#include "firmware/text/format.h"

/* Symbols from CGRAM_FIRST_ENTRY have an entry in the project's table. Any other symbol shows the
 * ROM code in its low byte. */
enum { CGRAM_FIRST_ENTRY = 0x80 };

typedef struct cgram_entry {
    uint8_t harm;        /* for each cell that loses the glyph; 0 if it never takes a slot */
    uint8_t code;        /* the ROM code or its first byte; or the glyph's stand-in */
    uint8_t second_code; /* of a full-width character, or the blank after a stand-in */
    uint8_t frames;      /* 0 for what is no glyph */
    const uint8_t *dots; /* frame after frame */
} cgram_entry;

/* An essential glyph has no stand-in, and outranks all others. A pinned one adds its slot's code.
 */
enum { CGRAM_HARM_ESSENTIAL = 0x80, CGRAM_HARM_PINNED = 0xF0 };

/* What may arrive at run time is a table of bytes. It opens with a bit for each ASCII code that is
 * its own symbol. Then come lines of a code point in three bytes and a symbol in two, low byte
 * first. They are sorted, and a character has a line for each of its symbols. */
enum { CGRAM_ASCII_BYTES = 16, CGRAM_CHARACTER_BYTES = 5 };

/* Stands for the symbol of a character that takes no cell, such as a soft hyphen. */
#define CGRAM_INVISIBLE 0xFFFFU

/* A slot goes by the code that shows it, which is below this. */
enum { CGRAM_NO_SLOT = 0x10 };

/* What is remembered of one controller's slots. */
typedef struct cgram_slots {
    uint8_t
        symbols[CGRAM_MOST_SLOTS]; /* by the code's low three bits; low bytes, as in the frame */
    uint8_t stale;                 /* a bit for each slot whose animation has moved on */
    /* Those that the runtime may use, from the latest used to the longest unused; then
     * CGRAM_NO_SLOT. */
    uint8_t order[CGRAM_MOST_SLOTS + 1];
} cgram_slots;

struct cgram_job;

/* A flush copies this out of flash for each controller. */
typedef struct cgram_chip {
    cgram_bus bus; /* but for the callback */
    uint8_t first_cell, end_cell;
    uint8_t slots_at, glass_at; /* in memory, from the frame */
    /* Only the functions that a project names are linked. */
    void (*paint)(struct cgram_job *job);
    void (*pin)(struct cgram_job *job); /* or NULL */
    const struct cgram_chip *next;      /* or NULL */
} cgram_chip;

/* Draws a symbol into the frame, and returns the column after it. */
typedef unsigned (*cgram_putting)(const cgram_lcd *lcd, unsigned row, unsigned col,
                                  uint16_t symbol) PFX_REENTRANT;

/* A display's memory holds, in order:
 *   - the symbols' bits beyond their low byte;
 *   - the frame: the low byte of each cell's symbol;
 *   - a cgram_slots for each controller;
 *   - the codes that DDRAM holds;
 *   - where ink is used: the step at which it was drawn, and the symbol of each cell's ink. */
struct cgram_assets {
    uint8_t high_bits; /* that a symbol needs beyond its low byte */
    uint8_t frame_at;  /* in memory */
    uint8_t cells;
    uint8_t blank;      /* the symbol of an empty cell */
    uint8_t period;     /* the steps after which all animations repeat */
    uint8_t slots_size; /* of the cgram_slots of all controllers */
    uint16_t ink_at;    /* in memory, from the frame; 0 if graphics RAM is left alone */
    uint16_t entry_count, character_count;
    uint16_t missing; /* the symbol for a character that the project lacks */
    const cgram_entry *entries;
    const uint8_t *characters;
    cgram_putting put;
    cgram_texts texts; /* the icons' index comes after the last language's */
    cgram_chip chip;
    cgram_slots first_slots[2]; /* what memory starts with */
};

unsigned cgram_put_cell(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) PFX_REENTRANT;
unsigned cgram_put_word(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) PFX_REENTRANT;
void cgram_paint_cells(struct cgram_job *job);
void cgram_paint_half(struct cgram_job *job);
void cgram_paint_words(struct cgram_job *job);
void cgram_paint_graphics(struct cgram_job *job);
void cgram_pin_glyphs(struct cgram_job *job);
uint8_t cgram_unpack(struct cgram_reader *reader);

#endif
