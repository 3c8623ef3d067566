/* The cgramc runtime: draws a project's messages and icons into a frame, and sends the frame to an
 * HD44780 or ST7920 with the glyphs that it needs. C99 or C++, with no heap and no globals.
 *
 * cgramc writes this file and cgram.c beside the project's header; they are the same for every
 * project. Your driver initialises the controller and keeps its timing.
 *
 * Rows and columns count from 0 and may lie off the glass: drawing clips at the edges. */

#ifndef CGRAM_H
#define CGRAM_H

/* How tables are kept in flash and read, on each kind of microcontroller. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What the firmware does not use is dropped, with no warning. */
#if defined(__GNUC__)
#define CGRAM_PRIVATE static __attribute__((unused))
#define CGRAM_HELPER static __attribute__((unused))
#else
#define CGRAM_PRIVATE static
#define CGRAM_HELPER static
#endif

/* To keep tables in another kind of flash, define CGRAM_FLASH and the four CGRAM_READ_ beforehand. */
#ifndef CGRAM_FLASH
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define CGRAM_FLASH_IS_PROGMEM
#define CGRAM_FLASH PROGMEM
#define CGRAM_READ_BYTE(address) pgm_read_byte(address)
#define CGRAM_READ_WORD(address) pgm_read_word(address)
#define CGRAM_READ_LONG(address) pgm_read_dword(address)
#define CGRAM_READ_POINTER(address) pgm_read_ptr(address)
#if defined(__AVR_HAVE_ELPM__)
#define CGRAM_FLASH_IS_FAR
#endif
#elif defined(ESP8266) || \
    (defined(__XTENSA_CALL0_ABI__) && !defined(ESP_PLATFORM) && !defined(__ZEPHYR__))
/* An ESP8266 reads flash only in aligned words. `volatile` stops the compiler narrowing the load.
 */
CGRAM_HELPER uint32_t cgram_read_aligned(const void *address) {
    size_t skipped = (uintptr_t)address % 4;
    return *(const volatile uint32_t *)(const void *)((const char *)address - skipped) >>
           skipped * 8;
}
#define CGRAM_FLASH __attribute__((section(".irom.text")))
#define CGRAM_READ_BYTE(address) ((uint8_t)cgram_read_aligned(address))
#define CGRAM_READ_WORD(address) ((uint16_t)cgram_read_aligned(address))
#define CGRAM_READ_LONG(address) (*(address))
#define CGRAM_READ_POINTER(address) (*(address))
#else
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390)
#define CGRAM_FLASH __code
#else
#define CGRAM_FLASH
#endif
#define CGRAM_READ_BYTE(address) (*(address))
#define CGRAM_READ_WORD(address) (*(address))
#define CGRAM_READ_LONG(address) (*(address))
#define CGRAM_READ_POINTER(address) (*(address))
#define CGRAM_READ_FUNCTION(type, address) (*(address))
#endif
#endif

/* CGRAM_READ_POINTER may give a pointer to data, which C turns into one to code only by this way. */
#ifndef CGRAM_READ_FUNCTION
#define CGRAM_READ_FUNCTION(type, address) ((type)(uintptr_t)CGRAM_READ_POINTER(address))
#endif

/* An address is where a byte of a table is. On an AVR with over 64 KB, a pointer cannot hold it. */
#if defined(__AVR_HAVE_ELPM__)
typedef uint32_t cgram_address;
#define CGRAM_ADDRESS(pointer) ((uint32_t)(uintptr_t)(pointer))
#define CGRAM_POINTER(address) ((const uint8_t *)(uintptr_t)(address))
#else
typedef const uint8_t *cgram_address;
#define CGRAM_ADDRESS(pointer) ((const uint8_t *)(pointer))
#define CGRAM_POINTER(address) (address)
#endif

/* On such an AVR, the linker puts near tables before all other PROGMEM data, where pointers reach
 * them. It puts far tables, the texts, among the code, where they push no other data out of reach.
 * Each table has a section of its own, so that an unused one can be dropped. */
#ifdef CGRAM_FLASH_IS_FAR
#define CGRAM_QUOTE(number) #number
#define CGRAM_SECTION(name, line) __attribute__((section(name CGRAM_QUOTE(line))))
#define CGRAM_NEAR CGRAM_SECTION(".progmem.gcc_cgram_near.", __LINE__)
#define CGRAM_FAR CGRAM_SECTION(".text.cgram_far.", __LINE__)
#define CGRAM_FAR_ADDRESS(table) pgm_get_far_address(table)
#define CGRAM_READ_ADDRESS(address) pgm_read_byte_far(address)
#else
#define CGRAM_NEAR CGRAM_FLASH
#define CGRAM_FAR CGRAM_FLASH
#define CGRAM_FAR_ADDRESS(table) CGRAM_ADDRESS(table)
#define CGRAM_READ_ADDRESS(address) CGRAM_READ_BYTE(CGRAM_POINTER(address))
#endif

/* Gives the byte at an address. Each project's header has one, made from its own macros. */
typedef uint8_t (*cgram_reading)(cgram_address address);

/* The one callback through which every byte reaches the controller. */

/* On an 8051, put this after the parameters of your callback. */
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390)
#define CGRAM_REENTRANT __reentrant
#else
#define CGRAM_REENTRANT
#endif

/* Writes one byte to the controller and waits until it is ready for the next. `data` is RS; `chip`
 * is 1 for the lower half of a 40x4, else 0. */
typedef void (*cgram_send)(void *context, uint8_t chip, bool data, uint8_t byte) CGRAM_REENTRANT;

/* The layout of the tables. A project's header compiles only with the number it was made for. */
#define CGRAM_FORMAT 2

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cgram_assets cgram_assets;

/* One display. The members are the runtime's own. */
typedef struct cgram_lcd {
    const cgram_assets *assets;
    uint8_t *frame;
    cgram_send send;
    void *context;
    uint8_t language;
    uint8_t step; /* of animations */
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
/* The same, but faster, where only columns `col` to before `end` of one row were drawn since. */
void cgram_flush_cells(cgram_lcd *lcd, int row, int col, int end);
/* Makes the next flush send everything: call it after resetting the display. */
void cgram_redraw(cgram_lcd *lcd);
/* Leaves the slot that a code shows to the firmware from now on. Flush before you load it, so that
 * no cell still shows it for a glyph of the project's. */
void cgram_reserve(cgram_lcd *lcd, uint8_t code);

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
/* The same in the flash of an AVR or an ESP8266, as from PSTR. */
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
/* Draws one Unicode character in the same way, and returns the column after it. */
int cgram_draw_character(cgram_lcd *lcd, int row, int col, uint32_t character);
/* Draws a one-byte code as it is, such as a reserved slot's, and returns the column after it. */
int cgram_draw_code(cgram_lcd *lcd, int row, int col, uint8_t code);
/* As cgram_scroll, for one row of UTF-8 that fills `cols` columns. */
unsigned cgram_scroll_text(cgram_lcd *lcd, int row, int col, uint8_t cols, const char *text,
                           unsigned offset);

/* Frames wrap around, so a counter will do for `frame`. */
void cgram_draw_icon(cgram_lcd *lcd, int row, int col, unsigned icon, unsigned frame);
/* Shows frame `step` of each animation inside a message, from the next flush. */
void cgram_animate(cgram_lcd *lcd, unsigned step);
/* A bar of `length` icons, filled to `value` out of `most`; the icon's frames go from empty to
 * full. The numbers are unsigned, so clamp a value that may be negative. An hbar grows to the right
 * from the place given, a vbar upward. */
void cgram_draw_hbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most);
void cgram_draw_vbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most);
/* Draws a number from an icon whose frames are 0 to 9, with leading zeros up to `digits`. Returns
 * the column after it. The number is unsigned: draw a minus sign yourself. */
int cgram_draw_digits(cgram_lcd *lcd, int row, int col, unsigned icon, uint32_t value,
                      uint8_t digits);

/* All that the drivers know of a display. */

enum { CGRAM_MOST_RUNS = 4, CGRAM_MOST_SLOTS = 8 };

/* Columns count half-width cells, so a 144x32 ST7920 has 18. Cells are numbered in reading
 * order. */
typedef struct cgram_display {
    uint8_t cols, rows;
    /* A run is cells at successive DDRAM addresses: a row, or half the row of a split 16x1. */
    uint8_t run_cols, run_address[CGRAM_MOST_RUNS];
    uint8_t blank;        /* the code of an empty cell */
    uint8_t slot_bytes;   /* of one glyph */
    uint8_t slot_mask;    /* the bits of a CGRAM address that pick a slot */
    uint8_t function_set; /* selects the basic instructions; 0 to trust that they are selected */
    uint8_t basic_set;    /* ST7920: the same with graphics off, given or not; 0 on an HD44780 */
} cgram_display;

enum { CGRAM_NO_ADDRESS = 0xFF };

/* The way to one controller, for the length of one call. */
typedef struct cgram_bus {
    cgram_send send;
    void *context;
    uint8_t chip;
    uint8_t address; /* the controller's DDRAM address, or CGRAM_NO_ADDRESS */
    cgram_display display;
} cgram_bus;

/* The format of texts, which is the same in both slot modes.
 *
 * A text is one message or icon in one language: a run of symbols and marks. A symbol is a number
 * for what one cell shows, or two cells if it is full-width; each slot mode has its own numbering.
 * A text has a form for each plural form, screen or frame; a form has pages, and a page has rows.
 *
 * Texts are stored one after another in arrays, called blocks. Each language has an index, which
 * says where each of its texts starts. */

/* A byte that is none of these marks is a symbol. */
enum {
    CGRAM_MARK_END = 0x10, /* ends a form */
    CGRAM_MARK_PAGE,       /* ends a page */
    CGRAM_MARK_ROW,        /* ends a row */
    CGRAM_MARK_CUT,        /* in a scrolling row, ends the part that shows first */
    /* Two bytes follow each of the rest. A number of two bytes has the low one first. */
    CGRAM_MARK_SYMBOL,    /* any symbol, such as one that would read as a mark */
    CGRAM_MARK_BLANKS,    /* blanks up to this column of the box; 0 */
    CGRAM_MARK_PAD,       /* a blank if the column is odd (0) or even (1); 0 */
    CGRAM_MARK_FIELD,     /* a placeholder: the start of a cgram_field; blanks follow it */
    CGRAM_MARK_ICON,      /* opens an icon whose forms are its frames: the start of a cgram_icon */
    CGRAM_MARK_MORE,      /* the next two bytes of such a structure */
    CGRAM_MARK_BOX,       /* opens a row that is laid out again: its columns; CGRAM_BOX_ flags */
    CGRAM_MARK_BANK,      /* opens a page that loads this bank */
    CGRAM_MARK_IF_SCREEN, /* opens a form that is only for this screen */
    CGRAM_MARK_IF_FORM,   /* opens a form for some counts: the language whose rule says; the form */
    CGRAM_MARKS_END
};

enum { CGRAM_BOX_CENTER = 1, CGRAM_BOX_RIGHT = 2, CGRAM_BOX_PAD = 4, CGRAM_BOX_SCROLL = 8 };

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

typedef struct cgram_icon {
    uint8_t frames_low, frames_high;
    uint8_t cols, rows;
    uint8_t is_wide; /* 1 if it must start on a word */
    uint8_t pitch;   /* of digits side by side */
} cgram_icon;

/* A compressed language has a table of pairs, with two bytes for each byte value: the pair that the
 * value stands for. Either byte of a pair may stand for a pair again. A value that stands for
 * itself is its own first byte. */
enum { CGRAM_PAIRS_BYTES = 512, CGRAM_MOST_WAITING = 6 };

/* A link says where a byte of a block is. Where that takes more than a pointer, C cannot put the
 * address into a table: the link is then the block's number times 65536, plus the offset. */
typedef cgram_address cgram_link;

/* Zeros for a language that is left out, and `pairs` for one that is not compressed. */
typedef struct cgram_language_links {
    cgram_link index, pairs;
} cgram_language_links;

struct cgram_reader;
typedef uint8_t (*cgram_unpacking)(struct cgram_reader *reader);
typedef cgram_address (*cgram_locating)(uint16_t block);
/* Gives the plural form that a count takes. */
typedef unsigned (*cgram_counting)(const void *rules, unsigned language, uint32_t n) CGRAM_REENTRANT;

/* All that the reader knows of a project. */
typedef struct cgram_texts {
    cgram_reading reading;  /* NULL with static slots */
    cgram_unpacking unpack; /* NULL if no language is compressed */
#if defined(__AVR_HAVE_ELPM__)
    cgram_locating locate; /* gives the address of a block */
#endif
    cgram_counting plural; /* NULL if there are no plurals */
    const void *rules;     /* NULL in firmware, where the rules are code; previews evaluate them */
    const cgram_language_links *languages;
    uint16_t message_count, icon_count;
    uint8_t language_count;
    uint8_t first_language; /* that is compiled in */
    /* A byte above this starts a symbol of two bytes, high first. The lowest such byte counts as 0.
     */
    uint8_t last_direct;
} cgram_texts;

/* The tables of a project with runtime slots: for generated headers only. */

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
                                  uint16_t symbol) CGRAM_REENTRANT;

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
                        uint16_t symbol) CGRAM_REENTRANT;
unsigned cgram_put_word(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT;
void cgram_paint_cells(struct cgram_job *job);
void cgram_paint_half(struct cgram_job *job);
void cgram_paint_words(struct cgram_job *job);
void cgram_paint_graphics(struct cgram_job *job);
void cgram_pin_glyphs(struct cgram_job *job);
uint8_t cgram_unpack(struct cgram_reader *reader);

#ifdef __cplusplus
}
#endif

#endif
