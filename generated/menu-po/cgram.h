/* The cgramc runtime: draws a project's messages and icons into a frame, and sends the frame to an
 * HD44780 or ST7920 with the glyphs that it needs. C99 or C++, with no heap and no globals.
 *
 * cgramc writes this file and cgram.c beside the project's header; they are the same for every
 * project. Your driver initialises the controller and keeps its timing.
 *
 * Rows and columns count from 0 and may lie off the glass: drawing clips at the edges. */
#ifndef CGRAM_H
#define CGRAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The layout of the tables. A project's header compiles only with the number it was made for. */
#define CGRAM_FORMAT 1

/* Goes after the parameters of a function that the runtime calls, for the 8051's sake. */
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390)
#define CGRAM_REENTRANT __reentrant
#else
#define CGRAM_REENTRANT
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Writes one byte and waits for the controller. `data` is RS; `chip` is 1 on the lower half of a
 * 40x4, else 0. */
typedef void (*cgram_send)(void *context, uint8_t chip, bool data, uint8_t byte) CGRAM_REENTRANT;

typedef struct cgram_assets cgram_assets;

/* One display. The members are the runtime's own. */
typedef struct cgram_lcd {
    const cgram_assets *assets;
    uint8_t *frame;
    cgram_send send;
    void *context;
    const uint8_t *const *messages;
    uint8_t step;
    bool glass_unknown;
} cgram_lcd;

/* Starts with a blank frame in the first language that is compiled in, and sends nothing. `memory`
 * has NAME_MEMORY bytes and must live as long as `lcd`. */
void cgram_init(cgram_lcd *lcd, const cgram_assets *assets, uint8_t *memory, cgram_send send,
                void *context);
/* For what is drawn from now on. False, with no change, if the language is not compiled in. */
bool cgram_language(cgram_lcd *lcd, unsigned language);
/* Blanks the frame. */
void cgram_clear(cgram_lcd *lcd);
/* Draws a message's first page, leaving room for its placeholders. */
void cgram_draw(cgram_lcd *lcd, int row, int col, unsigned message);
/* Makes the glass show the frame, by sending what differs. Nothing else sends. */
void cgram_flush(cgram_lcd *lcd);
/* Makes the next flush send everything: call it after resetting the display. */
void cgram_redraw(cgram_lcd *lcd);

/* How many pages a message has in the current language; 0 if there is no such message. */
unsigned cgram_pages(cgram_lcd *lcd, unsigned message);
/* Pages count from 0. Returns whether another follows. */
bool cgram_draw_page(cgram_lcd *lcd, int row, int col, unsigned message, unsigned page);

/* What a placeholder shows: `cgram_value values[] = {CGRAM_TEXT(name), CGRAM_NUMBER(42)};`. */
typedef struct cgram_value {
    uint8_t kind;
    int32_t number;
    const char *text;
} cgram_value;

enum { CGRAM_IS_NUMBER, CGRAM_IS_TEXT, CGRAM_IS_FLASH_TEXT, CGRAM_IS_MESSAGE };

/* For %d, %u, %x and %o; a code point for %c; 215 for 21.5 where the source text says %.1f. */
#define CGRAM_NUMBER(number) \
    { CGRAM_IS_NUMBER, (int32_t)(number), NULL }
/* UTF-8, for %s or in place of a number. */
#define CGRAM_TEXT(text) \
    { CGRAM_IS_TEXT, 0, (text) }
/* The same in an AVR's flash, as from PSTR. */
#define CGRAM_FLASH_TEXT(text) \
    { CGRAM_IS_FLASH_TEXT, 0, (text) }
/* The first row of another message, such as "on" or "off". */
#define CGRAM_MESSAGE(message) \
    { CGRAM_IS_MESSAGE, (int32_t)(message), NULL }

/* Values go in the order of the source text. A placeholder with none stays blank. */
void cgram_draw_values(cgram_lcd *lcd, int row, int col, unsigned message,
                       const cgram_value *values, unsigned value_count);
/* `count` picks the plural form and is the first value. */
void cgram_draw_plural(cgram_lcd *lcd, int row, int col, unsigned message, uint32_t count);
/* Shows a "scroll" message from its column `offset`, and returns the offset at which its end shows;
 * a greater one counts as that. */
unsigned cgram_scroll(cgram_lcd *lcd, int row, int col, unsigned message, unsigned offset);

/* All of the above at once; zero what you do not need. */
typedef struct cgram_options {
    const cgram_value *values;
    unsigned value_count;
    uint32_t count; /* picks the plural form */
    unsigned page;
    unsigned offset;
} cgram_options;

/* Returns what cgram_scroll does for a "scroll" message, else the pages of the form drawn.
 * `options` may be NULL. */
unsigned cgram_draw_with(cgram_lcd *lcd, int row, int col, unsigned message,
                         const cgram_options *options);

/* Draws UTF-8, where \n starts a row, and returns the column after it. Bad bytes, and characters
 * that are neither ASCII nor among the project's "characters", show as question marks. */
int cgram_draw_text(cgram_lcd *lcd, int row, int col, const char *text);
/* As cgram_scroll, for one row of UTF-8 that fills `cols` columns. */
unsigned cgram_scroll_text(cgram_lcd *lcd, int row, int col, uint8_t cols, const char *text,
                           unsigned offset);

/* Frames wrap around, so a counter will do for `frame`. */
void cgram_draw_icon(cgram_lcd *lcd, int row, int col, unsigned icon, unsigned frame);
/* Shows frame `step` of each animation inside a message, from the next flush. */
void cgram_animate(cgram_lcd *lcd, unsigned step);
/* A bar of `length` icons, filled to `value` out of `most`; the icon's frames go from empty to
 * full. An hbar grows to the right from the place given, a vbar upward. */
void cgram_draw_hbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most);
void cgram_draw_vbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most);
/* Draws a number from an icon whose frames are 0 to 9, with leading zeros up to `digits`. Returns
 * the column after it. */
int cgram_draw_digits(cgram_lcd *lcd, int row, int col, unsigned icon, uint32_t value,
                      uint8_t digits);

/* ---- The tables' format: for generated headers only. ----
 *
 * Strings and the frame hold symbols. One below CGRAM_FIRST_SYMBOL is that ROM code; the others
 * index `symbols`, commonest first. */
enum { CGRAM_FIRST_SYMBOL = 0x80, CGRAM_MAX_SLOTS = 8 };

typedef struct cgram_symbol {
    uint16_t number; /* where its dots are, in CGRAM_DOTS_UNIT bytes; or a two-byte ROM code */
    uint8_t harm;    /* for each cell that loses it; 0 for what never takes a slot */
    uint8_t code;    /* a ROM code, a glyph's stand-in, or a CGRAM_CODE_ */
    uint8_t frames;  /* 0 for what is no glyph */
} cgram_symbol;

enum { CGRAM_DOTS_UNIT = 8 };
enum { CGRAM_HARM_ESSENTIAL = 0x80, CGRAM_HARM_PINNED = 0xF0 /* plus its code */ };
/* ST7920: a full-width character; a space that is left out in an odd column, or in an even one. */
enum { CGRAM_CODE_WIDE, CGRAM_CODE_PAD_IF_EVEN, CGRAM_CODE_PAD_IF_ODD };

/* A string is symbols and these marks. From CGRAM_BLANK to CGRAM_FIELD, a mark is followed by the
 * column of the box up to which spaces go, and then by (mark - CGRAM_BLANK) more bytes. */
enum {
    CGRAM_END,  /* of a plural form or an icon's frame */
    CGRAM_PAGE, /* in a scrolling row, where the first view ends */
    CGRAM_ROW,
    CGRAM_BLANK,
    CGRAM_BOX = CGRAM_BLANK + 3,   /* opens a row: columns, CGRAM_BOX_ flags, plural rule */
    CGRAM_FIELD = CGRAM_BLANK + 6, /* a cgram_field */
    CGRAM_FAR,                     /* a symbol in two bytes, low first */
    CGRAM_DIRECT                   /* from here, a byte is its own symbol */
};

enum {
    CGRAM_BOX_CENTER = 0x01,
    CGRAM_BOX_RIGHT = 0x02,
    CGRAM_BOX_PAD = 0x04,
    CGRAM_BOX_SCROLL = 0x08,
    CGRAM_BOX_PLURAL = 0x10
};

typedef struct cgram_field {
    uint8_t cells;      /* the room that layout gave it */
    uint8_t flags;      /* the argument, and the CGRAM_FIELD_ flags */
    uint8_t conversion; /* printf's letter */
    uint8_t width, precision;
    uint8_t scale; /* the decimals in a value for %f, which a translation cannot change */
} cgram_field;

enum {
    CGRAM_FIELD_ARGUMENT = 0x0F,
    CGRAM_FIELD_LEFT = 0x10,
    CGRAM_FIELD_ZEROS = 0x20,
    CGRAM_FIELD_PLUS = 0x40,
    CGRAM_FIELD_BLANK = 0x80,
    CGRAM_NO_PRECISION = 0xFF
};

/* An icon is these bytes, and then a string for each frame. */
enum {
    CGRAM_ICON_COLS,
    CGRAM_ICON_ROWS,
    CGRAM_ICON_WIDE,   /* 1 if it must start on a word */
    CGRAM_ICON_PITCH,  /* of digits side by side */
    CGRAM_ICON_FRAMES, /* two bytes, low first */
    CGRAM_ICON_TEXT = CGRAM_ICON_FRAMES + 2
};

/* `characters` has a bit for each ASCII code that is its own symbol. Then come, in order, entries
 * of a code point in three bytes and a symbol in two, low first; one for each cell. */
enum { CGRAM_ASCII_BYTES = 16, CGRAM_CHARACTER_BYTES = 5 };

struct cgram_job;

/* What a flush copies out of flash for each controller. */
typedef struct cgram_chip {
    uint8_t number;
    uint8_t first_cell, end_cell, first_slot, glass_at; /* from the start of the frame */
    uint8_t run_cols, run_address[4]; /* stretches of DDRAM: the rows, or the halves of a 16x1 */
    uint8_t slot_count, slot_bytes;   /* of the slots that may be used */
    uint8_t load_mask;                /* the bits of a CGRAM address that pick a slot */
    uint8_t function_set;             /* ST7920: the basic one, or 0 to leave graphics RAM alone */
    const uint8_t *first_order; /* the slots' codes, of which the last is used first; and zeros */
    const cgram_symbol *symbols;
    const uint8_t *dots;
    const struct cgram_chip *next;
    /* Only the functions that a project names are linked. */
    void (*paint)(struct cgram_job *job);
    void (*pin)(struct cgram_job *job); /* or NULL */
} cgram_chip;

struct cgram_assets {
    uint8_t high_bits, high_mask; /* what a symbol needs beyond a byte: 0, 1, 2, 4 or 8 bits */
    uint8_t rows, cols, cells;
    uint8_t frame_at; /* in memory */
    uint8_t period;   /* the steps after which all animations repeat */
    uint8_t language_count;
    uint16_t message_count, icon_count, character_count;
    cgram_chip chip;
    const uint8_t *const *first_language;
    const uint8_t *const *const *languages;
    const uint8_t *const *icons;
    const uint8_t *characters;
    /* Puts a symbol into the frame, and returns the column after it. */
    unsigned (*put)(const cgram_lcd *lcd, unsigned row, unsigned col,
                    uint16_t symbol) CGRAM_REENTRANT;
    uint8_t (*plural)(const cgram_assets *assets, uint8_t rule, uint32_t n) CGRAM_REENTRANT;
};

unsigned cgram_put_cell(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT;
unsigned cgram_put_word(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT;
void cgram_paint_cells(struct cgram_job *job);
void cgram_paint_words(struct cgram_job *job);
void cgram_paint_graphics(struct cgram_job *job);
void cgram_pin_glyphs(struct cgram_job *job);

/* What each chip has in memory besides its cells; cgram.c lists the parts. */
enum { CGRAM_CHIP_BYTES = 2 * CGRAM_MAX_SLOTS + 1, CGRAM_GRAPHICS_CELL_BYTES = 2 };

#ifdef __cplusplus
}
#endif

#endif
