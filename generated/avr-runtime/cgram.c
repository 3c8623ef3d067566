/* The cgramc runtime; see cgram.h. cgramc joins it from small parts, so that firmware has one file
 * to add. Build with -ffunction-sections and --gc-sections, and only what is called is linked. */

#include "cgram.h"

#if CGRAM_FORMAT != 2
#error "cgram.c and cgram.h are from different versions of cgramc: run cgramc build again"
#endif

/* Tables are read by a call into the project's header, which has the project's own macros. An AVR
 * has no flash to spare for that, so there it is done only where such macros are in use: where the
 * firmware says so, or defines them for every file and its project has the default name. */
#if !defined(__AVR__) || defined(UI_FLASH) || defined(CGRAM_PORTED)
#define CGRAM_READS_THROUGH_ASSETS
#endif

/* These three optimisations make so many temporaries that an 8052's stack would overflow. */
#ifdef __SDCC_mcs51
#pragma nogcse
#pragma noinduction
#pragma noinvariant
#endif

/* Copying memory and reading flash. A freestanding compiler has no <string.h>. */

/* An 8051's whole stack is under 256 bytes, so there large locals live in external RAM. Pointers
 * to the busiest of them are then the short kind. */
#if defined(__SDCC_mcs51) && defined(__SDCC_MODEL_LARGE)
#define CGRAM_LARGE static
#define CGRAM_EXTERNAL __xdata
#else
#define CGRAM_LARGE
#define CGRAM_EXTERNAL
#endif

CGRAM_HELPER void cgram_copy(void *to, const void *from, uint8_t size) {
    while (size--) {
        ((uint8_t *)to)[size] = ((const uint8_t *)from)[size];
    }
}

CGRAM_HELPER void cgram_zero(void *to, size_t size) {
    while (size--) {
        ((uint8_t *)to)[size] = 0;
    }
}

/* The assets are the table that names all others. They are kept as this file's own macros say. */
CGRAM_HELPER void cgram_fetch_asset(void *to, const void *asset, uint8_t size) {
#ifdef CGRAM_FLASH_IS_PROGMEM
    memcpy_P(to, asset, size);
#else
    for (uint8_t i = 0; i < size; i++) {
        ((uint8_t *)to)[i] = CGRAM_READ_BYTE((const uint8_t *)asset + i);
    }
#endif
}

/* The other tables are kept as the project's macros say. Code in the project's header has those
 * macros. cgram.c, which serves every project, calls the function that the assets name. */
#ifdef CGRAM_READS_THROUGH_ASSETS
CGRAM_HELPER uint8_t cgram_table_byte(const cgram_reading *reading, cgram_address address) {
    return CGRAM_READ_FUNCTION(cgram_reading, reading)(address);
}
#else
CGRAM_HELPER uint8_t cgram_table_byte(const cgram_reading *reading, cgram_address address) {
    (void)reading;
    return CGRAM_READ_ADDRESS(address);
}
#endif

/* A link that a table holds. CGRAM_POINTER cuts it to a pointer, where the table holds one. */
CGRAM_HELPER cgram_address cgram_table_link(const cgram_reading *reading, cgram_address address) {
#if defined(CGRAM_READS_THROUGH_ASSETS) || defined(__AVR_HAVE_ELPM__)
    cgram_address link = 0;
    for (uint8_t i = 0; i < (uint8_t)sizeof link; i++) {
        ((uint8_t *)&link)[i] = cgram_table_byte(reading, address + i);
    }
    return link;
#else
    (void)reading;
    return (cgram_address)CGRAM_READ_POINTER((const cgram_address *)(const void *)address);
#endif
}

/* The commands that every controller takes alike. */

enum { CGRAM_SET_CGRAM = 0x40, CGRAM_SET_DDRAM = 0x80 };

CGRAM_HELPER void cgram_open_bus(cgram_bus *bus, const cgram_display *display, cgram_send send,
                               void *context) {
    bus->send = send;
    bus->context = context;
    bus->chip = 0;
    bus->address = CGRAM_NO_ADDRESS;
    cgram_fetch_asset(&bus->display, display, sizeof bus->display);
}

CGRAM_HELPER void cgram_send_byte(const cgram_bus *bus, bool data, uint8_t byte) {
    bus->send(bus->context, bus->chip, data, byte);
}

CGRAM_HELPER void cgram_select_basic_set(const cgram_bus *bus) {
    if (bus->display.function_set) {
        cgram_send_byte(bus, false, bus->display.function_set);
    }
}

/* Sends nothing if the controller is at that address already. */
CGRAM_HELPER void cgram_seek(cgram_bus *bus, uint8_t address) {
    if (bus->address != address) {
        bus->address = address;
        cgram_send_byte(bus, false, (uint8_t)(CGRAM_SET_DDRAM | address));
    }
}

/* `address` is where the slot starts in CGRAM. */
CGRAM_HELPER void cgram_load_slot(cgram_bus *bus, uint8_t address, const cgram_reading *reading,
                                const uint8_t *dots) {
    bus->address = CGRAM_NO_ADDRESS;
    cgram_select_basic_set(bus);
    cgram_send_byte(bus, false, CGRAM_SET_CGRAM | address);
    for (uint8_t left = bus->display.slot_bytes; left; left--) {
        cgram_send_byte(bus, true, cgram_table_byte(reading, CGRAM_ADDRESS(dots++)));
    }
}

/* Call it after the last load, or the firmware's next character would overwrite a glyph. */
CGRAM_HELPER void cgram_leave_cgram(cgram_bus *bus) {
    if (bus->address == CGRAM_NO_ADDRESS) {
        cgram_send_byte(bus, false, CGRAM_SET_DDRAM);
    }
}

/* Text on the HD44780 and its kin, where each cell has an address. */

CGRAM_HELPER void cgram_write_cell(cgram_bus *bus, uint8_t cell, uint8_t code) {
    uint8_t run = cell / bus->display.run_cols;
    uint8_t col = cell % bus->display.run_cols;
    if (col == 0) {
        /* The controller may run on from the row above, but drivers that count columns do not. */
        bus->address = CGRAM_NO_ADDRESS;
    }
    cgram_seek(bus, (uint8_t)(bus->display.run_address[run] + col));
    cgram_send_byte(bus, true, code);
    bus->address++;
}

/* With runtime slots, drawing goes to the frame: a symbol for each cell, in the firmware's memory.
 * The same array goes on with the symbol that each slot holds; an index into it is a place. */

typedef cgram_lcd cgram_canvas;

/* Finds a text, and reads it one symbol or mark at a time. */

/* A place in a text. Copy it to come back to that place. */
typedef struct cgram_reader {
    const cgram_texts *texts; /* in the assets */
    cgram_address next;
    uint8_t mark;          /* the one just read; CGRAM_MARK_SYMBOL for every symbol */
    uint8_t first, second; /* its two bytes */
    cgram_address links; /* of the language */
    uint8_t waiting_count;
    uint8_t waiting[CGRAM_MOST_WAITING]; /* the second bytes of the pairs being unpacked */
} cgram_reader;

CGRAM_HELPER cgram_address cgram_follow(const cgram_texts *texts, cgram_link link) {
#if defined(__AVR_HAVE_ELPM__)
    cgram_locating locate = CGRAM_READ_FUNCTION(cgram_locating, &texts->locate);
    return locate((uint16_t)(link >> 16)) + (uint16_t)link;
#else
    (void)texts;
    return link;
#endif
}

CGRAM_HELPER uint8_t cgram_next_stored_byte(cgram_reader *reader) {
    uint8_t byte = cgram_table_byte(&reader->texts->reading, reader->next);
    reader->next++;
    return byte;
}

CGRAM_HELPER uint8_t cgram_unpack_byte(cgram_reader *reader) {
    const cgram_reading *reading = &reader->texts->reading;
    cgram_link link = cgram_table_link(reading, reader->links + sizeof link);
    if (!link) {
        return cgram_next_stored_byte(reader);
    }
    cgram_address pairs = cgram_follow(reader->texts, link);
    uint8_t byte = reader->waiting_count ? reader->waiting[--reader->waiting_count]
                                         : cgram_next_stored_byte(reader);
    for (;;) {
        cgram_address pair = pairs + 2 * (size_t)byte;
        uint8_t first = cgram_table_byte(reading, pair);
        if (first == byte) {
            return byte;
        }
        reader->waiting[reader->waiting_count++] = cgram_table_byte(reading, pair + 1);
        byte = first;
    }
}

CGRAM_HELPER uint8_t cgram_next_byte(cgram_reader *reader) {
    cgram_unpacking unpack = CGRAM_READ_FUNCTION(cgram_unpacking, &reader->texts->unpack);
    if (unpack) {
        return unpack(reader);
    }
    return cgram_next_stored_byte(reader);
}

/* The two bytes of the mark as a number: a symbol, a bank or a screen. */
CGRAM_HELPER uint16_t cgram_operand(const cgram_reader *reader) {
    return (uint16_t)((unsigned)reader->second << 8 | reader->first);
}

/* Reads the next symbol or mark. Do not call it at the end of a text's last form. */
CGRAM_HELPER void cgram_advance(cgram_reader *reader) {
    uint8_t byte = cgram_next_byte(reader);
    uint8_t last_direct = CGRAM_READ_BYTE(&reader->texts->last_direct);
    reader->mark = CGRAM_MARK_SYMBOL;
    reader->first = byte;
    reader->second = 0;
    if (byte > last_direct) {
        reader->second = (uint8_t)(byte - last_direct - 1);
        reader->first = cgram_next_byte(reader);
    } else if (byte >= CGRAM_MARK_END && byte < CGRAM_MARKS_END) {
        reader->mark = byte;
        if (byte >= CGRAM_MARK_SYMBOL) {
            reader->first = cgram_next_byte(reader);
            reader->second = cgram_next_byte(reader);
        }
    }
}

/* Reads the cgram_field or cgram_icon that starts at the reader's mark, and stops at its last. */
CGRAM_HELPER void cgram_read_structure(cgram_reader *reader, void *structure, uint8_t size) {
    for (uint8_t i = 0; i < size; i += 2) {
        if (i) {
            cgram_advance(reader);
        }
        ((uint8_t *)structure)[i] = reader->first;
        ((uint8_t *)structure)[i + 1] = reader->second;
    }
}

/* Where a language's cgram_language_links are. */
CGRAM_HELPER cgram_address cgram_links_of(const cgram_texts *texts, uint8_t language) {
    return CGRAM_ADDRESS((const cgram_language_links *)CGRAM_READ_POINTER(&texts->languages) +
                         language);
}

CGRAM_HELPER bool cgram_is_compiled_in(const cgram_texts *texts, unsigned language) {
    return language < CGRAM_READ_BYTE(&texts->language_count) &&
           cgram_table_link(&texts->reading, cgram_links_of(texts, (uint8_t)language));
}

/* Goes to the first mark of a text that the language has. */
CGRAM_HELPER void cgram_open_text(cgram_reader *reader, const cgram_texts *texts, uint8_t language,
                                unsigned text) {
    cgram_address links = cgram_links_of(texts, language);
    cgram_address index = cgram_follow(texts, cgram_table_link(&texts->reading, links));
    cgram_link link = cgram_table_link(&texts->reading, index + text * sizeof link);
    reader->texts = texts;
    reader->next = cgram_follow(texts, link);
    reader->links = links;
    reader->waiting_count = 0;
    cgram_advance(reader);
}

/* A pen reads a text and draws it as cgramc laid it out, with blanks for its placeholders.
 *
 * It draws on a canvas: the glass itself with static slots, and the frame with runtime slots. The
 * slot mode defines cgram_canvas before this part, and the two functions declared here. */

/* Rows and columns are unsigned, so that one comparison clips both edges and no sum overflows. */
typedef struct cgram_pen {
    cgram_reader reader;
    cgram_canvas *canvas;
    unsigned row, col;
    unsigned left; /* where rows start */
} cgram_pen;

/* Draws a symbol, unless it is off the glass, and moves the pen past it. */
CGRAM_HELPER void cgram_put(cgram_pen *pen, uint16_t symbol);
/* The symbol of an empty cell. */
CGRAM_HELPER uint8_t cgram_blank(const cgram_canvas *canvas);

CGRAM_HELPER void cgram_place_pen(cgram_pen *pen, cgram_canvas *canvas, int row, int col) {
    pen->canvas = canvas;
    pen->row = (unsigned)row;
    pen->left = pen->col = (unsigned)col;
}

/* Whether the mark that the reader is at asks for another blank. */
CGRAM_HELPER bool cgram_wants_blank(const cgram_pen *pen) {
    uint8_t col = (uint8_t)pen->col;
    if (pen->reader.mark == CGRAM_MARK_PAD) {
        return ((col ^ pen->reader.first) & 1) != 0;
    }
    return pen->reader.mark == CGRAM_MARK_BLANKS && (uint8_t)(col - pen->left) < pen->reader.first;
}

/* The reader stops at the row's end, or where it is cut. */
CGRAM_HELPER void cgram_put_packed_row(cgram_pen *pen) {
    while (pen->reader.mark > CGRAM_MARK_CUT) {
        while (cgram_wants_blank(pen)) {
            cgram_put(pen, cgram_blank(pen->canvas));
        }
        if (pen->reader.mark == CGRAM_MARK_SYMBOL) {
            cgram_put(pen, cgram_operand(&pen->reader));
        }
        cgram_advance(&pen->reader);
    }
}

/* After a row: goes to the start of the next. False if the page has no more. */
CGRAM_HELPER bool cgram_next_row(cgram_pen *pen) {
    if (pen->reader.mark != CGRAM_MARK_ROW) {
        return false;
    }
    pen->row++;
    pen->col = pen->left;
    cgram_advance(&pen->reader);
    return true;
}

static uint8_t bit_of(uint8_t number) {
    return (uint8_t)(1U << number % 8);
}

/* Going back from the frame, each eight places have a byte for each high bit of their symbols. */
static uint16_t stored(const cgram_lcd *lcd, uint8_t place) {
    uint8_t left = CGRAM_READ_BYTE(&lcd->assets->high_bits);
    const uint8_t *byte = lcd->frame;
    uint16_t symbol = byte[place];
    byte -= (uint8_t)(place / 8 * left);
    uint8_t bit = bit_of(place);
    for (uint16_t weight = 0x100; left--; weight = (uint16_t)(weight * 2)) {
        if (*--byte & bit) {
            symbol |= weight;
        }
    }
    return symbol;
}

static void store(const cgram_lcd *lcd, uint8_t place, uint16_t symbol) {
    uint8_t left = CGRAM_READ_BYTE(&lcd->assets->high_bits);
    uint8_t *byte = lcd->frame;
    byte[place] = (uint8_t)symbol;
    byte -= (uint8_t)(place / 8 * left);
    uint8_t bit = bit_of(place);
    for (uint8_t high = (uint8_t)(symbol >> 8); left--; high >>= 1) {
        uint8_t set = *--byte | bit;
        *byte = high & 1 ? set : set ^ bit;
    }
}

static const cgram_reading *reading_of(const cgram_lcd *lcd) {
    return &lcd->assets->texts.reading;
}

/* Where a symbol's cgram_entry is; 0 if it has none. */
static cgram_address entry_of(const cgram_lcd *lcd, uint16_t symbol) {
    uint16_t index = (uint16_t)(symbol - CGRAM_FIRST_ENTRY);
    if (index >= CGRAM_READ_WORD(&lcd->assets->entry_count)) {
        return 0;
    }
    return CGRAM_ADDRESS((const cgram_entry *)CGRAM_READ_POINTER(&lcd->assets->entries) + index);
}

static uint8_t harm_of(const cgram_lcd *lcd, uint16_t symbol) {
    cgram_address entry = entry_of(lcd, symbol);
    return entry ? cgram_table_byte(reading_of(lcd), entry + offsetof(cgram_entry, harm)) : 0;
}

static uint8_t code_of(const cgram_lcd *lcd, uint16_t symbol) {
    cgram_address entry = entry_of(lcd, symbol);
    return entry ? cgram_table_byte(reading_of(lcd), entry + offsetof(cgram_entry, code))
                 : (uint8_t)symbol;
}

unsigned cgram_put_cell(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT {
    uint8_t cols = CGRAM_READ_BYTE(&lcd->assets->chip.bus.display.cols);
    if (col < cols && row < CGRAM_READ_BYTE(&lcd->assets->chip.bus.display.rows)) {
        store(lcd, (uint8_t)(row * cols + col), symbol);
    }
    return col + 1;
}

CGRAM_HELPER uint8_t cgram_blank(const cgram_canvas *canvas) {
    return CGRAM_READ_BYTE(&canvas->assets->blank);
}

CGRAM_HELPER void cgram_put(cgram_pen *pen, uint16_t symbol) {
    cgram_putting put = CGRAM_READ_FUNCTION(cgram_putting, &pen->canvas->assets->put);
    pen->col = put(pen->canvas, pen->row, pen->col, symbol);
}

void cgram_init(cgram_lcd *lcd, const cgram_assets *assets, uint8_t *memory, cgram_send send,
                void *context) {
    lcd->assets = assets;
    lcd->frame = memory + CGRAM_READ_BYTE(&assets->frame_at);
    lcd->send = send;
    lcd->context = context;
    lcd->language = CGRAM_READ_BYTE(&assets->texts.first_language);
    lcd->step = 0;
    lcd->glass_unknown = true;
    cgram_fetch_asset(lcd->frame + CGRAM_READ_BYTE(&assets->cells), assets->first_slots,
                      CGRAM_READ_BYTE(&assets->slots_size));
    cgram_clear(lcd);
}

void cgram_clear(cgram_lcd *lcd) {
    for (uint8_t cell = CGRAM_READ_BYTE(&lcd->assets->cells); cell--;) {
        store(lcd, cell, cgram_blank(lcd));
    }
}

/* Gives the slots of one controller to the glyphs of the frame that rank highest. A glyph that has
 * a slot keeps it, so that little has to be sent. A slot is named by the code that shows it. */

enum { NO_SLOT = CGRAM_NO_SLOT, NEEDS_NO_SLOT, NO_SYMBOL = 0 };

/* The work on one controller during a flush. */
typedef struct cgram_job {
    cgram_chip chip;
    const cgram_lcd *lcd;
    cgram_slots *slots;
    uint8_t *glass;  /* the codes that DDRAM holds */
    uint8_t waiting; /* a bit for each slot whose new glyph is not loaded yet */
    bool sends_all;
} cgram_job;

static void open_job(cgram_job *job, const cgram_lcd *lcd, const cgram_chip *chip) {
    cgram_fetch_asset(&job->chip, chip, sizeof job->chip);
    job->chip.bus.send = lcd->send;
    job->chip.bus.context = lcd->context;
    job->lcd = lcd;
    job->slots = (cgram_slots *)(lcd->frame + job->chip.slots_at);
    job->glass = lcd->frame + job->chip.glass_at;
    job->waiting = 0;
    job->sends_all = lcd->glass_unknown;
}

static uint8_t place_of(const cgram_job *job, uint8_t slot) {
    return (uint8_t)(job->chip.slots_at + slot % 8);
}

static uint16_t symbol_in(const cgram_job *job, uint8_t slot) {
    return stored(job->lcd, place_of(job, slot));
}

static void forget_slots(const cgram_job *job) {
    for (uint8_t slot = CGRAM_MOST_SLOTS; slot--;) {
        store(job->lcd, place_of(job, slot), NO_SYMBOL);
    }
    job->slots->stale = 0;
}

/* The slot that holds a symbol's glyph; or NO_SLOT; or NEEDS_NO_SLOT. */
static uint8_t slot_of(const cgram_job *job, uint16_t symbol) {
    if (!harm_of(job->lcd, symbol)) {
        return NEEDS_NO_SLOT;
    }
    const uint8_t *slot = job->slots->order;
    while (*slot != NO_SLOT && symbol_in(job, *slot) != symbol) {
        slot++;
    }
    return *slot;
}

static void mark_as_used(const cgram_job *job, uint8_t slot) {
    uint8_t *order = job->slots->order;
    uint8_t moving = slot;
    do {
        uint8_t displaced = *order;
        *order++ = moving;
        moving = displaced;
    } while (moving != slot);
}

/* How much the frame needs a glyph: its cells times its harm, or more if it is essential. */
static uint16_t score_of(const cgram_job *job, uint16_t symbol) {
    const cgram_lcd *lcd = job->lcd;
    uint8_t end_cell = job->chip.end_cell;
    uint8_t cells = 0;
    for (uint8_t cell = job->chip.first_cell; cell != end_cell; cell++) {
        /* The low byte alone rules most cells out, and is much faster to read. */
        if ((uint8_t)(lcd->frame[cell] - symbol) == 0 && stored(lcd, cell) == symbol) {
            cells++;
        }
    }
    uint8_t harm = harm_of(lcd, symbol);
    if (cells && harm >= CGRAM_HARM_ESSENTIAL) {
        return (uint16_t)((unsigned)harm << 8 | cells);
    }
    return (uint16_t)((unsigned)harm * cells);
}

/* The slot that a glyph may take: that of the lowest ranking glyph, if that ranks below it. Of two
 * with one score, the lower symbol ranks higher. Of slots that no cell needs, the longest unused
 * goes first. */
static uint8_t slot_to_take(const cgram_job *job, uint16_t symbol) {
    uint8_t weakest = NO_SLOT;
    uint16_t lowest = score_of(job, symbol);
    for (const uint8_t *slot = job->slots->order; *slot != NO_SLOT; slot++) {
        uint16_t holder = symbol_in(job, *slot);
        uint16_t score = score_of(job, holder);
        if (!score || score < lowest || (score == lowest && holder > symbol)) {
            weakest = *slot;
            lowest = score;
            symbol = holder;
        }
    }
    return weakest;
}

static void give_slot(cgram_job *job, uint8_t slot, uint16_t symbol) {
    job->waiting |= bit_of(slot);
    store(job->lcd, place_of(job, slot), symbol);
}

static void plan_slots(cgram_job *job) {
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        uint16_t symbol = stored(job->lcd, cell);
        if (slot_of(job, symbol) != NO_SLOT) {
            continue;
        }
        uint8_t slot = slot_to_take(job, symbol);
        if (slot != NO_SLOT) {
            give_slot(job, slot, symbol);
        }
    }
}

/* Where the order has the slot that a code shows; its end if the runtime may not use that slot. On
 * 5x10 glass, several codes show each slot. */
static uint8_t *find_in_order(const cgram_job *job, uint8_t code) {
    uint8_t *slot = job->slots->order;
    while (*slot != NO_SLOT && (*slot ^ code) << 3 & job->chip.bus.display.slot_mask) {
        slot++;
    }
    return slot;
}

/* Of two glyphs that are pinned to one slot and shown together, the later goes where it can. */
void cgram_pin_glyphs(cgram_job *job) {
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        uint16_t symbol = stored(job->lcd, cell);
        uint8_t harm = harm_of(job->lcd, symbol);
        uint8_t slot = harm % NO_SLOT;
        if (harm >= CGRAM_HARM_PINNED && slot_of(job, symbol) == NO_SLOT &&
            *find_in_order(job, slot) != NO_SLOT &&
            score_of(job, symbol_in(job, slot)) >> 8 < CGRAM_HARM_PINNED) {
            give_slot(job, slot, symbol);
        }
    }
}

void cgram_reserve(cgram_lcd *lcd, uint8_t code) {
    CGRAM_LARGE cgram_job job;
    for (const cgram_chip *chip = &lcd->assets->chip; chip; chip = job.chip.next) {
        open_job(&job, lcd, chip);
        uint8_t *slot = find_in_order(&job, code);
        if (*slot != NO_SLOT) {
            job.slots->stale &= (uint8_t)~bit_of(*slot);
        }
        for (; *slot != NO_SLOT; slot++) {
            *slot = slot[1];
        }
    }
}

/* Makes the glass show the frame. To paint is to send the cells that differ from what DDRAM is
 * known to hold. */

static uint8_t *glass_at(const cgram_job *job, uint8_t cell) {
    return job->glass + cell;
}

/* Whether a code shows a slot that is about to change. */
static uint8_t is_waiting(const cgram_job *job, uint8_t code) {
    return code < NO_SLOT ? job->waiting & bit_of(code) : 0;
}

void cgram_paint_cells(cgram_job *job) {
    const cgram_display *display = &job->chip.bus.display;
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        uint16_t symbol = stored(job->lcd, cell);
        uint8_t code = slot_of(job, symbol);
        if (code < NO_SLOT) {
            mark_as_used(job, code);
        } else {
            code = code_of(job->lcd, symbol);
        }
        uint8_t *glass = glass_at(job, cell);
        if (is_waiting(job, code)) {
            if (!job->sends_all && !is_waiting(job, *glass)) {
                continue;
            }
            code = display->blank;
        }
        if (job->sends_all || code != *glass) {
            *glass = code;
            cgram_write_cell(&job->chip.bus, cell, code);
        }
    }
}

/* The frame that a glyph shows at a step. */
static uint8_t frame_at(const cgram_lcd *lcd, cgram_address entry, uint8_t step) {
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): every glyph has a frame */
    return step % cgram_table_byte(reading_of(lcd), entry + offsetof(cgram_entry, frames));
}

/* The dots that a glyph has now, where a frame takes `frame_bytes`. */
static const uint8_t *dots_of(const cgram_lcd *lcd, uint16_t symbol, uint8_t frame_bytes) {
    cgram_address entry = entry_of(lcd, symbol);
    cgram_address dots = cgram_table_link(reading_of(lcd), entry + offsetof(cgram_entry, dots));
    return CGRAM_POINTER(dots) + (size_t)frame_at(lcd, entry, lcd->step) * frame_bytes;
}

/* Paints twice, around the loading. The first time, no cell is left showing a slot that is about to
 * change, nor given one, so a wrong glyph is never on the glass even for a moment. */
static void paint_and_load(cgram_job *job) {
    const cgram_display *display = &job->chip.bus.display;
    job->chip.paint(job);
    uint8_t due = job->waiting | job->slots->stale;
    if (!due) {
        return;
    }
    job->slots->stale = job->waiting = 0;
    job->sends_all = false;
    for (uint8_t slot = 0; due; slot++, due >>= 1) {
        if (due & 1) {
            cgram_load_slot(&job->chip.bus, (uint8_t)(slot << 3 & display->slot_mask),
                            reading_of(job->lcd),
                            dots_of(job->lcd, symbol_in(job, slot), display->slot_bytes));
        }
    }
    job->chip.paint(job);
    cgram_leave_cgram(&job->chip.bus);
}

void cgram_flush(cgram_lcd *lcd) {
    CGRAM_LARGE cgram_job job;
    for (const cgram_chip *chip = &lcd->assets->chip; chip; chip = job.chip.next) {
        open_job(&job, lcd, chip);
        if (job.sends_all) {
            forget_slots(&job);
        }
        if (job.chip.pin) {
            job.chip.pin(&job);
        }
        plan_slots(&job);
        paint_and_load(&job);
    }
    lcd->glass_unknown = false;
}

void cgram_redraw(cgram_lcd *lcd) {
    lcd->glass_unknown = true;
}

/* Steps the animations that stand inside messages. Each takes one slot, which is loaded again. */

static bool glass_shows(const cgram_job *job, uint8_t code) {
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        if (*glass_at(job, cell) == code) {
            return true;
        }
    }
    return false;
}

/* A glyph whose frame changes is loaded again if it is on the glass, and else forgotten. */
static void step_slots(const cgram_job *job, uint8_t step) {
    const cgram_lcd *lcd = job->lcd;
    for (const uint8_t *slot = job->slots->order; *slot != NO_SLOT; slot++) {
        cgram_address entry = entry_of(lcd, symbol_in(job, *slot));
        if (!entry || frame_at(lcd, entry, step) == frame_at(lcd, entry, lcd->step)) {
            continue;
        }
        if (glass_shows(job, *slot)) {
            job->slots->stale |= bit_of(*slot);
        } else {
            store(lcd, place_of(job, *slot), NO_SYMBOL);
        }
    }
}

void cgram_animate(cgram_lcd *lcd, unsigned step) {
    CGRAM_LARGE cgram_job job;
    uint8_t next = (uint8_t)(step % CGRAM_READ_BYTE(&lcd->assets->period));
    const cgram_chip *first = lcd->glass_unknown ? NULL : &lcd->assets->chip;
    for (const cgram_chip *chip = first; chip; chip = job.chip.next) {
        open_job(&job, lcd, chip);
        step_slots(&job, next);
    }
    lcd->step = next;
}

/* A flush for text that comes a few characters at a time, which need not plan the whole frame. */

/* No slot changes hands unless a cell wants one that it lacks, or stops showing one. */
static bool keeps_slots(const cgram_job *job) {
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        uint8_t slot = slot_of(job, stored(job->lcd, cell));
        uint8_t shown = *glass_at(job, cell);
        if (slot == NO_SLOT || (shown < NO_SLOT && shown != slot)) {
            return false;
        }
    }
    return !job->slots->stale;
}

void cgram_flush_cells(cgram_lcd *lcd, int row, int col, int end) {
    CGRAM_LARGE cgram_job job;
    open_job(&job, lcd, &lcd->assets->chip);
    int cols = job.chip.bus.display.cols;
    col = col < 0 ? 0 : col;
    end = end > cols ? cols : end;
    if (row < 0 || row >= job.chip.bus.display.rows || col >= end) {
        return;
    }
    if (row * cols >= job.chip.end_cell) {
        open_job(&job, lcd, job.chip.next);
    }
    job.chip.first_cell = (uint8_t)(row * cols + col);
    job.chip.end_cell = (uint8_t)(row * cols + end);
    /* The other ways to paint cannot start in the middle of a row. */
    if (job.chip.paint != cgram_paint_cells || job.sends_all || !keeps_slots(&job)) {
        cgram_flush(lcd);
    } else {
        cgram_paint_cells(&job);
    }
}

/* A 40x4 with "shared-slots". The job of each controller covers the whole frame, so both give the
 * same slots to the same glyphs. Each paints only its own half. */

void cgram_paint_half(cgram_job *job) {
    uint8_t cells = job->chip.end_cell;
    job->chip.first_cell = (uint8_t)(job->chip.bus.chip * (cells / 2));
    job->chip.end_cell = (uint8_t)(job->chip.first_cell + cells / 2);
    cgram_paint_cells(job);
    job->chip.first_cell = 0;
    job->chip.end_cell = cells;
    /* The two must also agree on which slot is the longest unused. */
    for (uint8_t cell = 0; cell != cells; cell++) {
        uint8_t slot = slot_of(job, stored(job->lcd, cell));
        if (slot < NO_SLOT) {
            mark_as_used(job, slot);
        }
    }
}

/* Text on the ST7920, where each address holds a word: two half-width codes, or one full-width. */

/* `cell` is even. */
CGRAM_HELPER void cgram_write_word(cgram_bus *bus, uint8_t cell, const uint8_t *codes) {
    uint8_t cols = bus->display.run_cols;
    if (bus->address == CGRAM_NO_ADDRESS) {
        cgram_select_basic_set(bus);
    }
    cgram_seek(bus, (uint8_t)(bus->display.run_address[cell / cols] + cell % cols / 2));
    cgram_send_byte(bus, true, codes[0]);
    cgram_send_byte(bus, true, codes[1]);
    bus->address++;
}

/* A box draws what is not known until run time. It cuts at its edges, and can measure a row first,
 * so that the row is then drawn aligned or scrolled. */

/* Columns stop here, so that a sum of three fits a 16-bit int. */
enum { CGRAM_FAR_AWAY = 10000 };

typedef CGRAM_EXTERNAL struct cgram_box {
    cgram_pen *pen;     /* gives the row, and draws */
    const void *values; /* of the placeholders; each slot mode has its own kind */
    int col;
    int left, right;
    int first_wide;    /* the column of the first full-width character, or CGRAM_FAR_AWAY */
    bool is_measuring; /* it moves on, and draws nothing */
} cgram_box;

/* The slot mode defines these. */
CGRAM_HELPER bool cgram_is_wide(const cgram_canvas *canvas, uint16_t symbol);
CGRAM_HELPER void cgram_put_field(cgram_box *box, const cgram_field *field);

CGRAM_HELPER int cgram_limit_col(int col) {
    if (col < -CGRAM_FAR_AWAY) {
        return -CGRAM_FAR_AWAY;
    }
    return col < CGRAM_FAR_AWAY ? col : (int)CGRAM_FAR_AWAY;
}

/* Starts a box where the pen's rows start, with no right edge. */
CGRAM_HELPER void cgram_open_box(cgram_box *box, cgram_pen *pen) {
    box->pen = pen;
    box->left = box->col = cgram_limit_col((int)pen->left);
    box->right = box->first_wide = CGRAM_FAR_AWAY;
    box->is_measuring = false;
}

CGRAM_HELPER bool cgram_box_saw_wide(const cgram_box *box) {
    return box->first_wide < CGRAM_FAR_AWAY;
}

CGRAM_HELPER bool cgram_box_has_room(const cgram_box *box, uint8_t width) {
    return box->col >= box->left && box->col + width <= box->right;
}

CGRAM_HELPER void cgram_box_put_whole(cgram_box *box, uint16_t symbol, uint8_t width) {
    if (!box->is_measuring && cgram_box_has_room(box, width)) {
        box->pen->col = (unsigned)box->col;
        cgram_put(box->pen, symbol);
    }
    box->col = cgram_limit_col(box->col + width);
}

CGRAM_HELPER void cgram_box_blanks(cgram_box *box, int count) {
    for (; count > 0; count--) {
        cgram_box_put_whole(box, cgram_blank(box->pen->canvas), 1);
    }
}

/* A full-width character starts in an even column. Where the box cuts it, its other half is blank.
 */
CGRAM_HELPER void cgram_box_put(cgram_box *box, uint16_t symbol) {
    if (!cgram_is_wide(box->pen->canvas, symbol)) {
        cgram_box_put_whole(box, symbol, 1);
        return;
    }
    if (box->col < box->first_wide) {
        box->first_wide = box->col;
    }
    cgram_box_blanks(box, box->col & 1);
    if (cgram_box_has_room(box, 2)) {
        cgram_box_put_whole(box, symbol, 2);
    } else {
        cgram_box_blanks(box, 2);
    }
}

/* Draws the symbol or the pad that a reader is at. The blanks that aligned the row are passed over,
 * since they suit only the widths that cgramc assumed. */
CGRAM_HELPER void cgram_box_put_read(cgram_box *box, const cgram_reader *reader) {
    if (reader->mark == CGRAM_MARK_SYMBOL) {
        cgram_box_put(box, cgram_operand(reader));
    } else if (reader->mark == CGRAM_MARK_PAD) {
        cgram_box_blanks(box, (box->col ^ reader->first) & 1);
    }
}

CGRAM_HELPER void cgram_box_put_row(cgram_box *box) {
    CGRAM_LARGE cgram_field field;
    cgram_reader *reader = &box->pen->reader;
    for (; reader->mark > CGRAM_MARK_ROW; cgram_advance(reader)) {
        if (reader->mark == CGRAM_MARK_FIELD) {
            cgram_read_structure(reader, &field, sizeof field);
            cgram_put_field(box, &field);
        } else {
            cgram_box_put_read(box, reader);
        }
    }
}

/* Full-width text moves by whole words, or its padding would change. */
CGRAM_HELPER int cgram_whole_words(const cgram_box *box, int cols) {
    return cgram_box_saw_wide(box) ? cols + (cols & 1) : cols;
}

/* Goes back to where the measured row starts, when it is seen from its column `offset`. Returns
 * the offset at which its end shows: 0 if it fits. */
CGRAM_HELPER int cgram_end_measuring(cgram_box *box, unsigned offset) {
    int overhang = box->col > box->right ? cgram_whole_words(box, box->col - box->right) : 0;
    int hidden = offset < (unsigned)overhang ? cgram_whole_words(box, (int)offset) : overhang;
    box->is_measuring = false;
    box->col = box->left - hidden;
    return overhang;
}

/* The blanks before a row that has just been measured. */
CGRAM_HELPER int cgram_indent(const cgram_box *box, uint8_t flags) {
    int indent = box->right - box->col;
    if (box->col == box->left || !(flags & (CGRAM_BOX_CENTER | CGRAM_BOX_RIGHT))) {
        return 0;
    }
    if (flags & CGRAM_BOX_CENTER) {
        indent /= 2;
    }
    return cgram_box_saw_wide(box) ? indent - indent % 2 : indent;
}

/* The pen's reader is at the row's CGRAM_MARK_BOX. Returns what cgram_end_measuring does. */
CGRAM_HELPER int cgram_put_boxed_row(cgram_pen *pen, const void *values, unsigned offset) {
    CGRAM_LARGE cgram_box box;
    CGRAM_LARGE cgram_reader start;
    uint8_t flags = pen->reader.second;
    bool scrolls = (flags & CGRAM_BOX_SCROLL) != 0;
    cgram_copy(&start, &pen->reader, sizeof start);
    cgram_open_box(&box, pen);
    box.values = values;
    box.right = box.left + start.first;
    box.is_measuring = true;
    cgram_box_put_row(&box);
    int indent = cgram_indent(&box, flags);
    int overhang = cgram_end_measuring(&box, scrolls ? offset : 0);
    if (box.first_wide <= box.right && !scrolls) {
        /* From an odd column, the step onto a word must not cost the row its last character. */
        box.right += box.left & 1;
    }
    cgram_copy(&pen->reader, &start, sizeof start);
    cgram_box_blanks(&box, indent);
    cgram_box_put_row(&box);
    if (flags & CGRAM_BOX_PAD || overhang) {
        cgram_box_blanks(&box, box.left + start.first - box.col);
    }
    return overhang;
}

/* Runtime slots on the ST7920. A full-width symbol stands in both cells of its word. */

static bool has_words(const cgram_lcd *lcd) {
    return CGRAM_READ_BYTE(&lcd->assets->chip.bus.display.basic_set) != 0;
}

static bool is_glyph(const cgram_lcd *lcd, uint16_t symbol) {
    cgram_address entry = entry_of(lcd, symbol);
    return entry && cgram_table_byte(reading_of(lcd), entry + offsetof(cgram_entry, frames));
}

/* Only full-width glyphs can take a slot, so only they have a harm. A half-width code has no entry.
 */
CGRAM_HELPER bool cgram_is_wide(const cgram_canvas *canvas, uint16_t symbol) {
    return has_words(canvas) && entry_of(canvas, symbol) &&
           (harm_of(canvas, symbol) || !is_glyph(canvas, symbol));
}

static unsigned put_half(const cgram_lcd *lcd, unsigned row, unsigned col, uint16_t symbol) {
    const cgram_display *display = &lcd->assets->chip.bus.display;
    uint8_t cols = CGRAM_READ_BYTE(&display->cols);
    if (col < cols && row < CGRAM_READ_BYTE(&display->rows) &&
        cgram_is_wide(lcd, stored(lcd, (uint8_t)(row * cols + col)))) {
        cgram_put_cell(lcd, row, col ^ 1, cgram_blank(lcd)); /* half a character cannot stay */
    }
    return cgram_put_cell(lcd, row, col, symbol);
}

unsigned cgram_put_word(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT {
    if (!cgram_is_wide(lcd, symbol)) {
        return put_half(lcd, row, col, symbol);
    }
    if (col & 1) {
        col = put_half(lcd, row, col, cgram_blank(lcd));
    }
    col = cgram_put_cell(lcd, row, col, symbol);
    return cgram_put_cell(lcd, row, col, symbol);
}

/* The byte that DDRAM is to hold at a cell. `slot` is what slot_of says of its symbol. */
static uint8_t code_of_half(const cgram_job *job, uint8_t cell, uint8_t slot) {
    const cgram_lcd *lcd = job->lcd;
    uint16_t symbol = stored(lcd, cell);
    bool is_right = cell % 2 != 0;
    if (slot < NO_SLOT) {
        return is_right ? slot : 0;
    }
    if (is_glyph(lcd, symbol) && CGRAM_READ_WORD(&lcd->assets->ink_at)) {
        return job->chip.bus.display.blank;
    }
    if (is_right && cgram_is_wide(lcd, symbol)) {
        return cgram_table_byte(reading_of(lcd),
                                entry_of(lcd, symbol) + offsetof(cgram_entry, second_code));
    }
    return code_of(lcd, symbol);
}

static bool word_is_waiting(const cgram_job *job, const uint8_t *codes) {
    return codes[0] == 0 && is_waiting(job, codes[1]);
}

void cgram_paint_words(cgram_job *job) {
    for (uint8_t cell = 0; cell < job->chip.end_cell; cell += 2) {
        uint8_t *glass = glass_at(job, cell);
        uint8_t slot = slot_of(job, stored(job->lcd, cell));
        uint8_t codes[2];
        if (slot < NO_SLOT) {
            mark_as_used(job, slot);
        }
        codes[0] = code_of_half(job, cell, slot);
        codes[1] = code_of_half(job, cell ^ 1, slot);
        if (word_is_waiting(job, codes)) {
            if (!job->sends_all && !word_is_waiting(job, glass)) {
                continue;
            }
            codes[0] = codes[1] = job->chip.bus.display.blank;
        }
        if (job->sends_all || codes[0] != glass[0] || codes[1] != glass[1]) {
            cgram_copy(glass, codes, sizeof codes);
            cgram_write_word(&job->chip.bus, cell, codes);
        }
    }
}

/* Text that arrives at run time, as UTF-8. */

#define BAD_CHARACTER 0xFFFFFFFFUL

/* A number of `size` bytes in the table of characters. */
static uint32_t table_number(const cgram_lcd *lcd, size_t offset, uint8_t size) {
    const uint8_t *table = (const uint8_t *)CGRAM_READ_POINTER(&lcd->assets->characters);
    uint32_t number = 0;
    while (size--) {
        number =
            number << 8 | cgram_table_byte(reading_of(lcd), CGRAM_ADDRESS(table + offset + size));
    }
    return number;
}

static uint16_t line_count(const cgram_lcd *lcd) {
    return CGRAM_READ_WORD(&lcd->assets->character_count);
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
    lookup->symbol = CGRAM_READ_WORD(&lcd->assets->missing);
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
    return text->in_flash ? CGRAM_READ_BYTE(text->next) : *text->next;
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
        symbol = (uint16_t)((0x100UL << CGRAM_READ_BYTE(&lcd->assets->high_bits)) - 0x100 + code);
        if (has_words(lcd) || entry_of(lcd, symbol)) {
            symbol = CGRAM_READ_WORD(&lcd->assets->missing);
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

/* Numbers as printf writes them, with no floating point and no buffer for the zeros. */

enum { MOST_DIGITS = 11 }; /* of 32 bits in octal */

/* A number as it is printed. Digits are kept last first. */
typedef CGRAM_EXTERNAL struct cgram_number {
    uint8_t digits[MOST_DIGITS];
    uint8_t count, sign;
    int decimals;
    int trailing_zeros;
    int length; /* digits with all zeros, but no sign or point */
} cgram_number;

static void split_digits(cgram_number *number, uint32_t value, uint8_t base) {
    for (number->count = 0; value; value /= base) {
        number->digits[number->count++] = (uint8_t)(value % base);
    }
}

/* Brings a fixed-point value to the decimals shown, rounding halves away from zero. */
static uint32_t rescale(cgram_number *number, const cgram_field *field, uint32_t value) {
    number->decimals = field->precision;
    if (field->precision > field->scale) {
        number->trailing_zeros = value ? field->precision - field->scale : 0;
    }
    for (uint8_t scale = field->scale; scale > field->precision; scale--) {
        value = (scale - 1 == field->precision ? value + 5 : value) / 10;
    }
    return value;
}

static uint8_t base_of(uint8_t conversion) {
    if (conversion == 'x' || conversion == 'X') {
        return 16;
    }
    return conversion == 'o' ? 8 : 10;
}

/* 0 for none. */
static uint8_t sign_of(const cgram_field *field, int32_t value) {
    if (base_of(field->conversion) != 10 || field->conversion == 'u') {
        return 0;
    }
    if (value < 0) {
        return '-';
    }
    if (field->flags & CGRAM_FIELD_PLUS) {
        return '+';
    }
    return field->flags & CGRAM_FIELD_BLANK ? ' ' : 0;
}

static void format_number(cgram_number *number, const cgram_field *field, int32_t signed_value) {
    int least = field->precision == CGRAM_NO_PRECISION ? 1 : field->precision;
    cgram_zero(number, sizeof *number);
    number->sign = sign_of(field, signed_value);
    uint32_t value = number->sign == '-' ? 0 - (uint32_t)signed_value : (uint32_t)signed_value;
    if (field->conversion == 'f') {
        value = rescale(number, field, value);
        least = number->decimals + 1;
    }
    /* As in printf, the 0 flag yields to an integer's precision. */
    if (field->flags & CGRAM_FIELD_ZEROS &&
        (field->conversion == 'f' || field->precision == CGRAM_NO_PRECISION)) {
        int room = field->width - (number->sign != 0) - (number->decimals != 0);
        least = room > least ? room : least;
    }
    split_digits(number, value, base_of(field->conversion));
    number->length = number->count + number->trailing_zeros;
    number->length = least > number->length ? least : number->length;
}

static void put_number(cgram_box *box, const cgram_field *field, int32_t value) {
    CGRAM_LARGE cgram_number number;
    uint8_t ten = field->conversion == 'x' ? 'a' : 'A';
    format_number(&number, field, value);
    if (number.sign) {
        put_character(box, number.sign);
    }
    for (int place = number.length; place > 0; place--) {
        unsigned index = (unsigned)(place - 1 - number.trailing_zeros);
        uint8_t digit = index < number.count ? number.digits[index] : 0;
        if (place == number.decimals) {
            put_character(box, '.');
        }
        put_character(box, (uint8_t)(digit < 10 ? '0' + digit : ten + (digit - 10)));
    }
}

/* Moves a reader to the form and the page that are wanted. */

/* Reads on to CGRAM_MARK_ROW, CGRAM_MARK_PAGE or CGRAM_MARK_END; or to one that ends more. */
CGRAM_HELPER void cgram_skip_to(cgram_reader *reader, uint8_t mark) {
    while (reader->mark > mark) {
        cgram_advance(reader);
    }
}

/* There must be another. */
CGRAM_HELPER void cgram_next_form(cgram_reader *reader) {
    cgram_skip_to(reader, CGRAM_MARK_END);
    cgram_advance(reader);
}

CGRAM_HELPER bool cgram_condition_holds(const cgram_reader *reader, unsigned screen, uint32_t count) {
    if (reader->mark == CGRAM_MARK_IF_SCREEN) {
        return cgram_operand(reader) == screen;
    }
    cgram_counting plural = CGRAM_READ_FUNCTION(cgram_counting, &reader->texts->plural);
    const void *rules = (const void *)CGRAM_READ_POINTER(&reader->texts->rules);
    return plural(rules, reader->first, count) == reader->second;
}

/* Goes to the first form whose conditions hold. The last form has none. */
CGRAM_HELPER void cgram_choose_form(cgram_reader *reader, unsigned screen, uint32_t count) {
    while (reader->mark == CGRAM_MARK_IF_SCREEN || reader->mark == CGRAM_MARK_IF_FORM) {
        if (cgram_condition_holds(reader, screen, count)) {
            cgram_advance(reader);
        } else {
            cgram_next_form(reader);
        }
    }
}

/* False, and at the end of the form, if this page is its last. */
CGRAM_HELPER bool cgram_next_page(cgram_reader *reader) {
    cgram_skip_to(reader, CGRAM_MARK_PAGE);
    if (reader->mark == CGRAM_MARK_END) {
        return false;
    }
    cgram_advance(reader);
    return true;
}

CGRAM_HELPER bool cgram_choose_page(cgram_reader *reader, unsigned page) {
    while (page && cgram_next_page(reader)) {
        page--;
    }
    return page == 0;
}

/* Reads to the end of the form, and counts the pages on the way, this one included. */
CGRAM_HELPER unsigned cgram_count_pages(cgram_reader *reader) {
    unsigned pages = 1;
    while (cgram_next_page(reader)) {
        pages++;
    }
    return pages;
}

/* Draws messages into the frame as they were packed. Firmware that needs no more links no code for
 * values. */

uint8_t cgram_unpack(cgram_reader *reader) {
    return cgram_unpack_byte(reader);
}

static bool open_message(cgram_pen *pen, unsigned message) {
    const cgram_texts *texts = &pen->canvas->assets->texts;
    if (message >= CGRAM_READ_WORD(&texts->message_count)) {
        return false;
    }
    cgram_open_text(&pen->reader, texts, pen->canvas->language, message);
    return true;
}

static void put_packed_page(cgram_pen *pen) {
    do {
        cgram_put_packed_row(pen);
    } while (cgram_next_row(pen));
}

bool cgram_language(cgram_lcd *lcd, unsigned language) {
    if (!cgram_is_compiled_in(&lcd->assets->texts, language)) {
        return false;
    }
    lcd->language = (uint8_t)language;
    return true;
}

void cgram_draw(cgram_lcd *lcd, int row, int col, unsigned message) {
    CGRAM_LARGE cgram_pen pen;
    cgram_place_pen(&pen, lcd, row, col);
    if (open_message(&pen, message)) {
        put_packed_page(&pen);
    }
}

unsigned cgram_pages(cgram_lcd *lcd, unsigned message) {
    CGRAM_LARGE cgram_pen pen;
    cgram_place_pen(&pen, lcd, 0, 0);
    return open_message(&pen, message) ? cgram_count_pages(&pen.reader) : 0;
}

bool cgram_draw_page(cgram_lcd *lcd, int row, int col, unsigned message, unsigned page) {
    CGRAM_LARGE cgram_pen pen;
    cgram_place_pen(&pen, lcd, row, col);
    if (!open_message(&pen, message) || !cgram_choose_page(&pen.reader, page)) {
        return false;
    }
    put_packed_page(&pen);
    return pen.reader.mark == CGRAM_MARK_PAGE;
}

/* Icons, and the bars and big digits that are made of an icon's frames. */

/* A pen, and the icon that it draws. */
typedef struct cgram_icon_pen {
    cgram_pen pen;
    cgram_reader start; /* of the first frame */
    cgram_icon icon;
} cgram_icon_pen;

/* False if there is no such icon. A full-width one moves right as a whole, onto a word. */
static bool open_icon(cgram_icon_pen *drawing, cgram_lcd *lcd, int row, int col, unsigned icon) {
    const cgram_texts *texts = &lcd->assets->texts;
    if (icon >= CGRAM_READ_WORD(&texts->icon_count)) {
        return false;
    }
    cgram_open_text(&drawing->start, texts, CGRAM_READ_BYTE(&texts->language_count), icon);
    cgram_read_structure(&drawing->start, &drawing->icon, sizeof drawing->icon);
    cgram_advance(&drawing->start);
    col = cgram_limit_col(col);
    cgram_place_pen(&drawing->pen, lcd, row, col + (col & drawing->icon.is_wide));
    return true;
}

static uint16_t frame_count(const cgram_icon *icon) {
    return (uint16_t)((unsigned)icon->frames_high << 8 | icon->frames_low);
}

/* Draws from the pen's row and left edge, and leaves those as they are. */
static void put_icon(cgram_icon_pen *drawing, unsigned frame) {
    cgram_pen *pen = &drawing->pen;
    unsigned row = pen->row;
    cgram_copy(&pen->reader, &drawing->start, sizeof pen->reader);
    for (frame %= frame_count(&drawing->icon); frame; frame--) {
        cgram_next_form(&pen->reader);
    }
    pen->col = pen->left;
    put_packed_page(pen);
    pen->row = row;
}

static void move_right(cgram_pen *pen, uint8_t cols) {
    pen->left = (unsigned)cgram_limit_col((int)(pen->left + cols));
}

void cgram_draw_icon(cgram_lcd *lcd, int row, int col, unsigned icon, unsigned frame) {
    CGRAM_LARGE cgram_icon_pen drawing;
    if (open_icon(&drawing, lcd, row, col, icon)) {
        put_icon(&drawing, frame);
    }
}

static void put_bar(cgram_icon_pen *drawing, uint8_t length, uint16_t value, uint16_t most,
                    bool upward) {
    uint16_t levels = (uint16_t)(frame_count(&drawing->icon) - 1);
    uint32_t filled = (uint32_t)length * levels;
    if (value < most) {
        filled = filled * value / most;
    }
    while (length--) {
        uint16_t level = filled < levels ? (uint16_t)filled : levels;
        filled -= level;
        put_icon(drawing, level);
        if (upward) {
            drawing->pen.row -= drawing->icon.rows;
        } else {
            move_right(&drawing->pen, drawing->icon.cols);
        }
    }
}

void cgram_draw_hbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most) {
    CGRAM_LARGE cgram_icon_pen drawing;
    if (open_icon(&drawing, lcd, row, col, icon)) {
        put_bar(&drawing, length, value, most, false);
    }
}

void cgram_draw_vbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most) {
    CGRAM_LARGE cgram_icon_pen drawing;
    if (open_icon(&drawing, lcd, row, col, icon)) {
        put_bar(&drawing, length, value, most, true);
    }
}

int cgram_draw_digits(cgram_lcd *lcd, int row, int col, unsigned icon, uint32_t value,
                      uint8_t digits) {
    CGRAM_LARGE cgram_icon_pen drawing;
    CGRAM_LARGE cgram_number number;
    if (!open_icon(&drawing, lcd, row, col, icon)) {
        return col;
    }
    split_digits(&number, value, 10);
    uint8_t length = number.count > digits ? number.count : digits;
    for (uint8_t place = length ? length : 1; place--;) {
        put_icon(&drawing, place < number.count ? number.digits[place] : 0);
        col = (int)drawing.pen.left + drawing.icon.cols;
        move_right(&drawing.pen, drawing.icon.pitch);
    }
    return col;
}

/* The ST7920's graphics RAM, which is XORed with the text. It is reached through the extended
 * instructions, and the controller takes a change of one bit of the function set at a time. */

enum { CGRAM_EXTENDED = 0x04, CGRAM_GRAPHICS_ON = 0x02, CGRAM_SET_GDRAM = 0x80 };
enum { CGRAM_ROW_DOTS = 16, CGRAM_GDRAM_ROWS = 32 };

CGRAM_HELPER void cgram_set_function(const cgram_bus *bus, uint8_t bits) {
    cgram_send_byte(bus, false, bus->display.basic_set | bits);
}

CGRAM_HELPER void cgram_enter_graphics(cgram_bus *bus) {
    cgram_set_function(bus, CGRAM_EXTENDED | CGRAM_GRAPHICS_ON);
    bus->address = CGRAM_NO_ADDRESS;
}

CGRAM_HELPER void cgram_leave_graphics(cgram_bus *bus) {
    cgram_set_function(bus, CGRAM_GRAPHICS_ON);
    cgram_seek(bus, 0);
}

/* `col` is even. On glass of four rows, the lower half lies right of the upper in graphics RAM. */
CGRAM_HELPER void cgram_seek_graphics(const cgram_bus *bus, int col, int y) {
    if (y >= CGRAM_GDRAM_ROWS) {
        y -= CGRAM_GDRAM_ROWS;
        col += bus->display.cols;
    }
    cgram_send_byte(bus, false, (uint8_t)(CGRAM_SET_GDRAM + y));
    cgram_send_byte(bus, false, (uint8_t)(CGRAM_SET_GDRAM + col / 2));
}

/* Wipes graphics RAM, which holds rubbish after power-up, and then shows it. */
CGRAM_HELPER void cgram_wipe_graphics(cgram_bus *bus) {
    cgram_set_function(bus, CGRAM_EXTENDED);
    for (int y = 0; y < bus->display.rows * CGRAM_ROW_DOTS; y++) {
        cgram_seek_graphics(bus, 0, y);
        for (uint8_t left = bus->display.cols; left; left--) {
            cgram_send_byte(bus, true, 0);
        }
    }
    cgram_enter_graphics(bus);
    cgram_leave_graphics(bus);
}

/* cgram_start_graphics, for any display. */
CGRAM_HELPER void cgram_start_graphics(const cgram_display *display, cgram_send send, void *context) {
    CGRAM_LARGE cgram_bus bus;
    cgram_open_bus(&bus, display, send, context);
    if (bus.display.function_set) {
        cgram_set_function(&bus, 0);
    }
    cgram_wipe_graphics(&bus);
}

/* Ink is a glyph that the ST7920 shows from graphics RAM, over a blank cell, because it has no
 * slot. The slot mode defines cgram_canvas before this part, and says which ink each cell has. */

/* The dots of a cell's ink, or NULL. Sets `is_wide` for either half of a 16x16 glyph. */
CGRAM_HELPER const uint8_t *cgram_ink_at(const cgram_canvas *canvas, uint8_t cell, bool *is_wide);

CGRAM_HELPER uint8_t cgram_ink_byte(const cgram_canvas *canvas, const cgram_reading *reading,
                                  uint8_t cell, uint8_t y) {
    bool is_wide = false;
    const uint8_t *dots = cgram_ink_at(canvas, cell, &is_wide);
    if (!dots) {
        return 0;
    }
    return cgram_table_byte(reading, CGRAM_ADDRESS(dots + (is_wide ? 2 * y + cell % 2 : y)));
}

/* `words` has a bit for each word of the row that is to be sent. */
CGRAM_HELPER void cgram_write_ink(cgram_bus *bus, const cgram_canvas *canvas,
                                const cgram_reading *reading, uint8_t row, uint16_t words) {
    uint8_t cols = bus->display.cols;
    if (!words) {
        return;
    }
    cgram_enter_graphics(bus);
    for (uint8_t y = 0; y < (uint8_t)CGRAM_ROW_DOTS; y++) {
        bool has_address = false;
        for (uint8_t col = 0; col < cols; col++) {
            bool is_due = (words >> col / 2 & 1) != 0;
            if (is_due && !has_address) {
                cgram_seek_graphics(bus, col, row * CGRAM_ROW_DOTS + y);
            }
            if (is_due) {
                cgram_send_byte(bus, true,
                                cgram_ink_byte(canvas, reading, (uint8_t)(row * cols + col), y));
            }
            has_address = is_due;
        }
    }
    cgram_leave_graphics(bus);
}

/* Keeps the ST7920's graphics RAM in step with the frame. Memory records the step at which ink was
 * last drawn, and then the symbol that each cell has in ink. */

static uint8_t *inked_step(const cgram_lcd *lcd) {
    return lcd->frame + CGRAM_READ_WORD(&lcd->assets->ink_at);
}

static uint8_t *ink_record(const cgram_lcd *lcd, uint8_t cell) {
    return inked_step(lcd) + 1 + sizeof(uint16_t) * cell;
}

static uint16_t inked_symbol(const cgram_lcd *lcd, uint8_t cell) {
    uint16_t symbol;
    cgram_copy(&symbol, ink_record(lcd, cell), sizeof symbol);
    return symbol;
}

CGRAM_HELPER const uint8_t *cgram_ink_at(const cgram_canvas *canvas, uint8_t cell, bool *is_wide) {
    uint16_t symbol = inked_symbol(canvas, cell);
    if (symbol == NO_SYMBOL) {
        return NULL;
    }
    *is_wide = cgram_is_wide(canvas, symbol);
    return dots_of(canvas, symbol, (uint8_t)(CGRAM_ROW_DOTS * (*is_wide ? 2 : 1)));
}

/* Brings a cell's record up to date, and returns whether its dots change. */
static bool update_record(const cgram_job *job, uint8_t cell, bool only_erase) {
    const cgram_lcd *lcd = job->lcd;
    uint16_t symbol = stored(lcd, cell);
    if (!is_glyph(lcd, symbol) || slot_of(job, symbol) < NO_SLOT) {
        symbol = NO_SYMBOL;
    } else if (only_erase) {
        return false;
    }
    if (symbol != inked_symbol(lcd, cell)) {
        cgram_copy(ink_record(lcd, cell), &symbol, sizeof symbol);
        return true;
    }
    cgram_address entry = entry_of(lcd, symbol);
    return entry && frame_at(lcd, entry, lcd->step) != frame_at(lcd, entry, *inked_step(lcd));
}

static void update_ink(cgram_job *job, bool only_erase) {
    cgram_bus *bus = &job->chip.bus;
    uint8_t cell = 0;
    for (uint8_t row = 0; row < bus->display.rows; row++) {
        uint16_t words = 0;
        for (uint8_t col = 0; col < bus->display.cols; col++) {
            if (update_record(job, cell++, only_erase)) {
                words |= (uint16_t)(1U << col / 2);
            }
        }
        cgram_write_ink(bus, job->lcd, reading_of(job->lcd), row, words);
    }
}

/* Ink is XORed with text, so it is erased before the text changes, and drawn once that is done. */
void cgram_paint_graphics(cgram_job *job) {
    if (job->sends_all) {
        cgram_zero(inked_step(job->lcd), 1 + sizeof(uint16_t) * job->chip.end_cell);
        cgram_set_function(&job->chip.bus, 0);
        cgram_wipe_graphics(&job->chip.bus);
    }
    update_ink(job, true);
    cgram_paint_words(job);
    if (!job->waiting) {
        update_ink(job, false);
        *inked_step(job->lcd) = job->lcd->step;
    }
}

/* With runtime slots, a placeholder's value is a cgram_value. */

/* Draws a message's first row, unaligned and with blanks for its own placeholders. */
static void put_inner_message(cgram_box *box, unsigned message) {
    CGRAM_LARGE cgram_pen inner;
    cgram_reader *reader = &inner.reader;
    inner.canvas = box->pen->canvas;
    if (!open_message(&inner, message)) {
        return;
    }
    for (; reader->mark > CGRAM_MARK_ROW; cgram_advance(reader)) {
        if (reader->mark == CGRAM_MARK_FIELD) {
            cgram_box_blanks(box, reader->first);
        } else {
            cgram_box_put_read(box, reader);
        }
    }
}

static void put_value(cgram_box *box, const cgram_field *field, const cgram_value *value) {
    int right = box->right;
    int end = CGRAM_FAR_AWAY;
    if (field->conversion == 's' && field->precision != CGRAM_NO_PRECISION) {
        end = box->col + field->precision;
        box->right = end < right ? end : right;
    }
    if (value->kind == CGRAM_IS_MESSAGE) {
        put_inner_message(box, (unsigned)value->number);
    } else if (value->kind != CGRAM_IS_NUMBER) {
        put_utf8(box, value->text, value->kind == CGRAM_IS_FLASH_TEXT, false);
    } else if (field->conversion == 'c') {
        put_character(box, (uint32_t)value->number);
    } else {
        put_number(box, field, value->number);
    }
    box->right = right;
    box->col = end < box->col ? end : box->col;
}

/* The blanks that bring a value to the right of its field. They are found by trying, since a value
 * with full-width characters is a column wider from one of the two kinds of column. */
static int blanks_before(cgram_box *box, const cgram_field *field, const cgram_value *value) {
    bool was_measuring = box->is_measuring;
    int col = box->col;
    int blanks = field->width;
    box->is_measuring = true;
    for (; blanks > 0; blanks--) {
        box->col = col + blanks;
        put_value(box, field, value);
        int excess = box->col - (col + field->width);
        if (excess <= 0) {
            break;
        }
        blanks -= excess > 2 ? excess - 2 : 0;
    }
    box->is_measuring = was_measuring;
    box->col = col;
    return blanks;
}

CGRAM_HELPER void cgram_put_field(cgram_box *box, const cgram_field *field) {
    const cgram_options *options = (const cgram_options *)box->values;
    uint8_t argument = field->flags & CGRAM_FIELD_ARGUMENT;
    if (argument >= options->value_count) {
        cgram_box_blanks(box, field->cells);
        return;
    }
    const cgram_value *value = options->values + argument;
    int end = box->col + field->width;
    if (!(field->flags & CGRAM_FIELD_LEFT)) {
        cgram_box_blanks(box, blanks_before(box, field, value));
    }
    put_value(box, field, value);
    cgram_box_blanks(box, end - box->col);
}

/* Draws messages with values, plural forms and scrolling. */

/* What drawing a message found out. */
typedef struct cgram_extent {
    bool scrolls;
    unsigned overhang; /* the offset at which its end shows, if it scrolls */
    unsigned pages;
} cgram_extent;

static void draw_with(cgram_pen *pen, unsigned message, const cgram_options *options,
                      cgram_extent *extent) {
    cgram_reader *reader = &pen->reader;
    cgram_zero(extent, sizeof *extent);
    if (!open_message(pen, message)) {
        return;
    }
    cgram_choose_form(reader, 0, options->count);
    extent->scrolls = reader->mark == CGRAM_MARK_BOX && reader->second & CGRAM_BOX_SCROLL;
    do {
        if (extent->pages++ != options->page) {
            continue;
        }
        do {
            if (reader->mark == CGRAM_MARK_BOX) {
                extent->overhang = (unsigned)cgram_put_boxed_row(pen, options, options->offset);
            } else {
                cgram_put_packed_row(pen);
            }
        } while (cgram_next_row(pen));
    } while (cgram_next_page(reader));
}

unsigned cgram_draw_with(cgram_lcd *lcd, int row, int col, unsigned message,
                         const cgram_options *options) {
    CGRAM_LARGE cgram_pen pen;
    CGRAM_LARGE cgram_options none;
    CGRAM_LARGE cgram_extent extent;
    cgram_zero(&none, sizeof none);
    cgram_place_pen(&pen, lcd, row, col);
    draw_with(&pen, message, options ? options : &none, &extent);
    return extent.scrolls ? extent.overhang : extent.pages;
}

void cgram_draw_values(cgram_lcd *lcd, int row, int col, unsigned message,
                       const cgram_value *values, unsigned value_count) {
    CGRAM_LARGE cgram_options options;
    cgram_zero(&options, sizeof options);
    options.values = values;
    options.value_count = value_count;
    cgram_draw_with(lcd, row, col, message, &options);
}

void cgram_draw_plural(cgram_lcd *lcd, int row, int col, unsigned message, uint32_t count) {
    CGRAM_LARGE cgram_value value;
    CGRAM_LARGE cgram_options options;
    cgram_zero(&options, sizeof options);
    value.kind = CGRAM_IS_NUMBER;
    value.number = (int32_t)count;
    options.values = &value;
    options.value_count = 1;
    options.count = count;
    cgram_draw_with(lcd, row, col, message, &options);
}

unsigned cgram_scroll(cgram_lcd *lcd, int row, int col, unsigned message, unsigned offset) {
    CGRAM_LARGE cgram_pen pen;
    CGRAM_LARGE cgram_options options;
    CGRAM_LARGE cgram_extent extent;
    cgram_zero(&options, sizeof options);
    options.offset = offset;
    cgram_place_pen(&pen, lcd, row, col);
    draw_with(&pen, message, &options, &extent);
    return extent.scrolls ? extent.overhang : 0;
}

