/* The glass that a project is built for: ROM, geometry, usable slots and codes, and its look.
 * Columns always count half-width cells, so a 144x32 ST7920 has 18. */
#ifndef CGRAMC_CHARSET_DISPLAY_H
#define CGRAMC_CHARSET_DISPLAY_H

#include "base/json.h"
#include "charset/charset.h"

enum { DISPLAY_MAX_ROWS = 4, DISPLAY_MAX_COLS = 40, DISPLAY_MAX_CHIPS = 2, DISPLAY_MAX_SLOTS = 8 };

/* A line mode: how a controller divides DDRAM into lines. A row of the glass shows part of a line;
 * an HD44780 shows four rows from two lines. */
typedef struct Lines {
    int count;
    int length; /* in addresses */
    int step;   /* line n starts at n * step */
} Lines;

/* Where the cells of the glass lie in the controllers' memory. */
typedef struct Geometry {
    int cols, rows, chips;
    uint8_t row_address[DISPLAY_MAX_ROWS]; /* in DDRAM; add 0x80 for the command */
    uint8_t row_chip[DISPLAY_MAX_ROWS];
    int split_col; /* a split 16x1 goes on at address 0x40 from this column; 0 on all others */
    Lines lines;
    bool two_lines; /* the N bit of function set, which also chooses four lines over three */
    bool lines_are_guessed; /* from a project's "row-addresses", which other modes may hold too */
    bool folded;            /* 128x64: the lower half lies right of the upper in graphics RAM */
} Geometry;

/* Colours are 0xRRGGBB. */
typedef struct Palette {
    const char *name;
    uint32_t background, unlit, lit, bezel;
} Palette;

typedef LIST(Palette) PaletteList;

typedef struct Look {
    /* In mm. The cell pitch is 0 on glass with no gaps between cells. */
    double dot_width, dot_height, dot_pitch_x, dot_pitch_y, cell_pitch_x, cell_pitch_y;
    Palette palette;
} Look;

typedef struct Display {
    const char *module; /* its name or order code, or NULL */
    const Charset *rom;
    LIST(const Charset *) second_sources; /* only codes on which all ROMs agree are used */
    Geometry geometry;
    Look look;
    Cell text_cell; /* one column: 5x8, 5x10 or 8x16 */
    Cell slot_cell; /* one slot: 5x8, 5x10 or 16x16 */
    int slot_count; /* 8, 4 with the larger cells, or 6 or 0 in some wirings */
    int slot_codes; /* the codes below this show slots */
    unsigned
        usable_slots; /* a bit a slot; clear where reserved, or reached by avoided codes only */
    /* The code that shows each slot: 8 for slot 0 of 5x8, so that it ends no C string, unless
     * that is avoided or no slot code; 1, 3, 5, 7 for 5x10; 0, 2, 4, 6 as two bytes on the ST7920.
     */
    uint16_t slot_code[DISPLAY_MAX_SLOTS];
    unsigned last_resort_slots; /* a bit a slot whose code some drivers do not pass on */
    bool avoided[256];          /* codes that the firmware's driver takes as controls */
    uint8_t blank;              /* the code of an empty cell */
    uint8_t missing_mark;       /* the code shown for what cannot be shown: that of "?" */
    /* The command that selects the basic instruction table, sent before glyphs are loaded; or 0. */
    uint8_t function_set;
    /* What the firmware must see to, where that command may be needed but is not given; or NULL. */
    const char *function_set_advice;
    bool shares_slots; /* the two controllers of a 40x4 always hold the same glyphs */
    bool uses_cursor;
    bool uses_graphics; /* glyphs with no slot may be drawn into graphics RAM */
} Display;

/* Reads a project's "display". False after an error. */
MUST_USE bool display_read(Run *run, const Json *json, const char *folder, Display *display);
/* For commands with no project: a usual display for the ROM. `cell` is a name from cell_names or
 * NULL. False after an error. */
MUST_USE bool display_for_rom(Run *run, const Charset *rom, const char *cell, Display *display);
/* The same with no geometry and no look, which is all that choosing codes needs. */
MUST_USE bool display_for_codes(Run *run, const Charset *rom, const char *cell, Display *display);
/* The same for a module's name or order code. `rom` is NULL, or stands in for the module's own. */
MUST_USE bool display_for_module(Run *run, const char *module, const Charset *rom, const char *cell,
                                 Display *display);
/* Gives such a display another size, such as "20x4". False after an error. */
MUST_USE bool display_resize(Run *run, const char *size, Display *display);

/* Puts another ROM in place of all the display's ROMs, to try it. The slots stay as they are. */
void display_swap_rom(Display *display, const Charset *rom);
/* The ROM and then its second sources. */
size_t display_rom_count(const Display *display);
const Charset *display_rom(const Display *display, size_t index);

/* The default comes first. */
PaletteList display_palettes(Run *run);
/* False after reporting an unknown name. */
MUST_USE bool display_find_palette(Run *run, const char *name, Location at, Palette *palette);

/* The best code for a character, honouring disputed and avoided codes, the cell size and second
 * sources. `same_shape` is set where it is a look-alike under another name. */
bool display_find_character(const Display *display, uint32_t character, RomCode *code,
                            bool *same_shape);
/* Whether display_find_character would find it. */
bool display_has_character(const Display *display, uint32_t character);
/* A usable code with exactly these dots. A blank bitmap of one column gives the space. */
bool display_find_dots(const Display *display, const Bitmap *dots, RomCode *code);
/* The first of these characters that some ROM does not have at its ASCII code, or 0. */
char display_misplaced_character(const Display *display, const char *ascii);

/* Reads the number of a slot. -1 where it is absent, and after an error. */
int display_read_slot(Run *run, const Json *json, int slot_count);
/* The command that starts loading a slot. */
uint8_t display_load_command(const Display *display, int slot);
RomCode display_code_of_slot(const Display *display, int slot);
/* The slot that a code shows, or -1. */
int display_slot_of_code(const Display *display, RomCode code);

/* Whether a code from 08 to 0F may show a slot or the ROM, since the wiring is not known. */
bool display_code_is_unsure(const Display *display, RomCode code);

#endif
