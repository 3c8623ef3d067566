/* The cgramc runtime; see cgram.h. It is one file so that firmware has one file to add: build with
 * -ffunction-sections and --gc-sections, and only what is called is linked. Everything up to the
 * ST7920's part is written to fit 2 KB on an AVR; what the compiler can work out is left to it.
 *
 * A display's memory holds, in order:
 *   - the high bits of the next part, last first; one byte if the project needs none;
 *   - the frame: the low byte of each cell's symbol, and then for each chip
 *       - that of the symbol in each slot,
 *       - the slots from the latest used to the longest unused,
 *       - a bit for each slot whose dots are out of date;
 *   - the codes in DDRAM;
 *   - ST7920: where the dots are that graphics RAM has at each cell, plus one; or 0. */
#include "cgram.h"

#if CGRAM_FORMAT != 1
#error "cgram.c and cgram.h are from different versions of cgramc: run cgramc build again"
#endif

#if defined(__AVR__)
#include <avr/pgmspace.h>
#define FLASH_BYTE(address) pgm_read_byte(address)
#define FLASH_WORD(address) pgm_read_word(address)
#define FLASH_PAIR(address) pgm_read_word(address)
#define FLASH_COPY(to, from, size) memcpy_P(to, from, size)
#define FLASH_POINTER(type, address) ((type)pgm_read_word(address))
#else
#define FLASH_BYTE(address) (*(address))
#define FLASH_WORD(address) (*(address))
#define FLASH_PAIR(address) ((uint16_t)((unsigned)(address)[1] << 8 | (address)[0]))
#define FLASH_COPY(to, from, size) copy_bytes(to, from, size)
#define FLASH_POINTER(type, address) (*(address))
#endif

/* An 8051's whole stack is under 256 bytes, so there the large locals live in external RAM, and
 * pointers to the busiest of them are the short kind. */
#if defined(__SDCC_mcs51)
#define LARGE static
#define EXTERNAL __xdata
#else
#define LARGE
#define EXTERNAL
#endif

enum {
    SET_DDRAM = 0x80,
    SET_CGRAM = 0x40,
    FIRST_ROM_CODE = 0x10, /* the codes below show slots */
    NO_ADDRESS = 0xFF,
    NOT_SOUGHT = 0xFF,
    STALE = CGRAM_MAX_SLOTS /* in `order` */
};

/* A freestanding compiler has no <string.h>. */
static void copy_bytes(void *to, const void *from, uint8_t size) {
    while (size--) {
        ((uint8_t *)to)[size] = ((const uint8_t *)from)[size];
    }
}

static void zero_bytes(void *to, size_t size) {
    while (size--) {
        ((uint8_t *)to)[size] = 0;
    }
}

/* ---- The frame ---- */

static uint16_t stored(const cgram_lcd *lcd, uint8_t index) {
    unsigned place = (unsigned)index * FLASH_BYTE(&lcd->assets->high_bits);
    uint8_t high = *(lcd->frame - 1 - place / 8);
    for (uint8_t shift = place & 7; shift; shift--) {
        high >>= 1;
    }
    high &= FLASH_BYTE(&lcd->assets->high_mask);
    return (uint16_t)((unsigned)high << 8 | lcd->frame[index]);
}

static void store(const cgram_lcd *lcd, uint8_t index, uint16_t symbol) {
    unsigned place = (unsigned)index * FLASH_BYTE(&lcd->assets->high_bits);
    uint8_t *byte = lcd->frame - 1 - place / 8;
    uint8_t mask = FLASH_BYTE(&lcd->assets->high_mask);
    uint8_t high = (uint8_t)(symbol >> 8);
    for (uint8_t shift = place & 7; shift; shift--) {
        mask = (uint8_t)(mask << 1);
        high = (uint8_t)(high << 1);
    }
    *byte = (uint8_t)((*byte & ~mask) | high);
    lcd->frame[index] = (uint8_t)symbol;
}

/* Places are unsigned, so that one comparison clips both edges and no sum can overflow. */
unsigned cgram_put_cell(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT {
    uint8_t cols = FLASH_BYTE(&lcd->assets->cols);
    if (col < cols && row < FLASH_BYTE(&lcd->assets->rows)) {
        store(lcd, (uint8_t)(row * cols + col), symbol);
    }
    return col + 1;
}

typedef unsigned (*cgram_put)(const cgram_lcd *lcd, unsigned row, unsigned col,
                              uint16_t symbol) CGRAM_REENTRANT;

/* Draws a string, if there is one, to the end of a page, and returns the address of that mark. */
static const uint8_t *put_page(const cgram_lcd *lcd, unsigned row, unsigned left,
                               const uint8_t *text) {
    unsigned col = left;
    while (text) {
        uint8_t mark = FLASH_BYTE(text);
        uint16_t symbol = mark;
        if (mark < CGRAM_ROW) {
            break;
        }
        text++;
        if (mark == CGRAM_ROW) {
            row++;
            col = left;
            continue;
        }
        if (mark < CGRAM_FAR) {
            if (col - left >= FLASH_BYTE(text)) {
                text += (uint8_t)(mark - CGRAM_BLANK + 1);
                continue;
            }
            symbol = ' ';
            text--;
        } else if (mark == CGRAM_FAR) {
            symbol = FLASH_PAIR(text);
            text += 2;
        }
        col = FLASH_POINTER(cgram_put, &lcd->assets->put)(lcd, row, col, symbol);
    }
    return text;
}

static const uint8_t *message_text(const cgram_lcd *lcd, unsigned message) {
    if (message >= FLASH_WORD(&lcd->assets->message_count)) {
        return NULL;
    }
    return FLASH_POINTER(const uint8_t *, lcd->messages + message);
}

void cgram_init(cgram_lcd *lcd, const cgram_assets *assets, uint8_t *memory, cgram_send send,
                void *context) {
    lcd->assets = assets;
    lcd->frame = memory + FLASH_BYTE(&assets->frame_at);
    lcd->send = send;
    lcd->context = context;
    lcd->messages = FLASH_POINTER(const uint8_t *const *, &assets->first_language);
    cgram_clear(lcd);
    lcd->step = 0;
    lcd->glass_unknown = true;
}

bool cgram_language(cgram_lcd *lcd, unsigned language) {
    const uint8_t *const *const *languages =
        FLASH_POINTER(const uint8_t *const *const *, &lcd->assets->languages);
    if (language >= FLASH_BYTE(&lcd->assets->language_count) ||
        !FLASH_POINTER(const uint8_t *const *, languages + language)) {
        return false;
    }
    lcd->messages = FLASH_POINTER(const uint8_t *const *, languages + language);
    return true;
}

void cgram_clear(cgram_lcd *lcd) {
    for (uint8_t cell = FLASH_BYTE(&lcd->assets->cells); cell--;) {
        store(lcd, cell, ' ');
    }
}

void cgram_draw(cgram_lcd *lcd, int row, int col, unsigned message) {
    put_page(lcd, (unsigned)row, (unsigned)col, message_text(lcd, message));
}

void cgram_redraw(cgram_lcd *lcd) {
    lcd->glass_unknown = true;
}

/* ---- Flushing ---- */

/* The flush of one chip, on the stack. A slot goes by the low three bits of its code. */
typedef struct cgram_job {
    cgram_lcd *lcd;
    uint8_t *frame, *order;
    uint8_t address; /* the chip's address counter */
    uint8_t waiting; /* a bit for each slot whose new glyph is not loaded */
    bool force;
    cgram_symbol entry; /* the latest that was looked up */
    uint16_t score;     /* and its score */
    uint16_t weakest_score, weakest_number;
    cgram_chip chip;
} cgram_job;

static void open_job(cgram_job *job, cgram_lcd *lcd, const cgram_chip *chip) {
    FLASH_COPY(&job->chip, chip, sizeof job->chip);
    job->lcd = lcd;
    job->frame = lcd->frame;
    job->order = job->frame + (uint8_t)(job->chip.first_slot + CGRAM_MAX_SLOTS);
    job->waiting = 0;
    job->force = lcd->glass_unknown;
}

static uint8_t bit(uint8_t number) {
    return (uint8_t)(1U << (number & 7));
}

static uint8_t slot_index(const cgram_job *job, uint8_t code) {
    return (uint8_t)(job->chip.first_slot + (code & 7));
}

/* Sets job->entry to what is at an index of the frame, and returns that symbol. */
static uint16_t look_up(cgram_job *job, uint8_t index) {
    uint16_t symbol = stored(job->lcd, index);
    job->entry.harm = job->entry.frames = 0;
    job->entry.code = (uint8_t)symbol;
    if (symbol >= CGRAM_FIRST_SYMBOL) {
        FLASH_COPY(&job->entry, job->chip.symbols + (symbol - CGRAM_FIRST_SYMBOL),
                   sizeof job->entry);
    }
    return symbol;
}

/* Looks a cell up. If a slot has its glyph, that becomes the latest used, and the entry gets its
 * code. Returns whether the cell wants a slot and has none. */
static bool lacks_slot(cgram_job *job, uint8_t cell) {
    uint16_t symbol = look_up(job, cell);
    if (!job->entry.harm) {
        return false;
    }
    uint8_t *place = job->order + job->chip.slot_count;
    do {
        if (place == job->order) {
            return true;
        }
    } while (stored(job->lcd, slot_index(job, *--place)) != symbol);
    job->entry.code = *place;
    for (; place != job->order; place--) {
        *place = place[-1];
    }
    *place = job->entry.code;
    return false;
}

/* Scores the symbol at an index by cells times harm, and compares it with the weakest. Of equal
 * scores, that of the earlier dots ranks higher. */
static bool outranks_weakest(cgram_job *job, uint8_t index) {
    uint16_t symbol = look_up(job, index);
    uint8_t cells = 0;
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        if (job->frame[cell] == (uint8_t)symbol && stored(job->lcd, cell) == symbol) {
            cells++;
        }
    }
    job->score = (uint16_t)((unsigned)job->entry.harm * cells);
    if (cells && job->entry.harm >= CGRAM_HARM_ESSENTIAL) {
        job->score = (uint16_t)((unsigned)job->entry.harm << 8 | cells);
    }
    return job->score == job->weakest_score ? job->entry.number < job->weakest_number
                                            : job->score > job->weakest_score;
}

static void assign(cgram_job *job, uint8_t code, uint8_t cell) {
    job->waiting |= bit(code);
    store(job->lcd, slot_index(job, code), stored(job->lcd, cell));
}

/* The longest unused slot that no cell needs, or else that of the lowest ranking glyph. */
static uint8_t find_weakest(cgram_job *job) {
    uint8_t weakest = 0;
    job->weakest_score = 0xFFFF;
    for (uint8_t place = job->chip.slot_count; place-- && job->weakest_score;) {
        if (!outranks_weakest(job, slot_index(job, job->order[place]))) {
            job->weakest_score = job->score;
            job->weakest_number = job->entry.number;
            weakest = job->order[place];
        }
    }
    return weakest;
}

/* Each glyph with no slot takes the weakest one's, if it ranks higher. So the best glyphs end up
 * with slots, and those that had one have kept it. */
static void plan_slots(cgram_job *job) {
    uint8_t weakest = NOT_SOUGHT;
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        while (lacks_slot(job, cell)) {
            if (weakest == NOT_SOUGHT) {
                weakest = find_weakest(job);
            }
            if (!outranks_weakest(job, cell)) {
                break;
            }
            assign(job, weakest, cell);
            weakest = NOT_SOUGHT;
        }
    }
}

static uint8_t is_waiting(const cgram_job *job, uint8_t code) {
    return code < FIRST_ROM_CODE ? job->waiting & bit(code) : 0;
}

static void send_byte(const cgram_job *job, bool data, uint8_t byte) {
    job->lcd->send(job->lcd->context, job->chip.number, data, byte);
}

static void seek(cgram_job *job, uint8_t address) {
    uint8_t counter = job->address;
    job->address = (uint8_t)(address + 1);
    if (counter != address) {
        send_byte(job, false, (uint8_t)(SET_DDRAM | address));
    }
}

/* The frame that the glyph which was looked up has now. */
static uint8_t entry_frame(const cgram_job *job) {
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): only glyphs get here, and they have frames */
    return job->lcd->step % job->entry.frames;
}

static void load_slot(cgram_job *job, uint8_t slot) {
    send_byte(job, false, (uint8_t)(SET_CGRAM | (slot << 3 & job->chip.load_mask)));
    look_up(job, (uint8_t)(job->chip.first_slot + slot));
    const uint8_t *dots = job->chip.dots + (size_t)job->entry.number * CGRAM_DOTS_UNIT +
                          (size_t)entry_frame(job) * job->chip.slot_bytes;
    for (uint8_t left = job->chip.slot_bytes; left--;) {
        send_byte(job, true, FLASH_BYTE(dots++));
    }
}

/* Paints twice around the loading. The first time, no cell is left showing a slot that is about to
 * change, nor given one, so a wrong glyph is never on the glass even for a moment. */
static void paint_and_load(cgram_job *job) {
    job->address = NO_ADDRESS;
    job->chip.paint(job);
    uint8_t due = job->waiting | job->order[STALE];
    if (!due) {
        return;
    }
    job->order[STALE] = job->waiting = 0;
    job->force = false;
    for (uint8_t slot = 0; due; slot++, due >>= 1) {
        if (due & 1) {
            load_slot(job, slot);
        }
    }
    job->address = NO_ADDRESS;
    job->chip.paint(job);
    if (job->address == NO_ADDRESS) {
        send_byte(job, false, SET_DDRAM); /* or the next character would land in CGRAM */
    }
}

static uint8_t *glass_at(const cgram_job *job, uint8_t cell) {
    return job->frame + job->chip.glass_at + cell;
}

void cgram_paint_cells(cgram_job *job) {
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        lacks_slot(job, cell);
        uint8_t code = job->entry.code;
        uint8_t *glass = glass_at(job, cell);
        if (is_waiting(job, code)) {
            code = job->force || is_waiting(job, *glass) ? (uint8_t)' ' : *glass;
        }
        if (job->force || code != *glass) {
            *glass = code;
            seek(job, (uint8_t)(job->chip.run_address[cell / job->chip.run_cols] +
                                cell % job->chip.run_cols));
            send_byte(job, true, code);
        }
    }
}

void cgram_flush(cgram_lcd *lcd) {
    LARGE cgram_job job;
    for (const cgram_chip *chip = &lcd->assets->chip; chip; chip = job.chip.next) {
        open_job(&job, lcd, chip);
        if (job.force) {
            FLASH_COPY(job.order, job.chip.first_order, STALE + 1);
            for (uint8_t slot = CGRAM_MAX_SLOTS; slot--;) {
                store(lcd, (uint8_t)(job.chip.first_slot + slot), 0);
            }
        }
        if (job.chip.pin) {
            job.chip.pin(&job);
        }
        plan_slots(&job);
        paint_and_load(&job);
    }
    lcd->glass_unknown = false;
}

/* ---- Pinned and animated glyphs ---- */

/* Of two that are pinned to one slot and shown together, the later goes where it can. */
void cgram_pin_glyphs(cgram_job *job) {
    job->weakest_score = (uint16_t)((unsigned)CGRAM_HARM_PINNED << 8);
    job->weakest_number = 0;
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        if (lacks_slot(job, cell) && job->entry.harm >= CGRAM_HARM_PINNED) {
            uint8_t code = job->entry.harm;
            if (!outranks_weakest(job, slot_index(job, code))) {
                assign(job, code, cell);
            }
        }
    }
}

static bool glass_shows(const cgram_job *job, uint8_t code) {
    for (uint8_t cell = job->chip.first_cell; cell != job->chip.end_cell; cell++) {
        if (*glass_at(job, cell) == code) {
            return true;
        }
    }
    return false;
}

/* A loaded glyph whose frame changes is loaded again if it is on the glass, and else forgotten. */
void cgram_animate(cgram_lcd *lcd, unsigned step) {
    LARGE cgram_job job;
    uint8_t next = (uint8_t)(step % FLASH_BYTE(&lcd->assets->period));
    const cgram_chip *chip = lcd->glass_unknown ? NULL : &lcd->assets->chip;
    for (; chip; chip = job.chip.next) {
        open_job(&job, lcd, chip);
        for (uint8_t place = 0; place < job.chip.slot_count; place++) {
            uint8_t code = job.order[place];
            look_up(&job, slot_index(&job, code));
            if (!job.entry.frames || next % job.entry.frames == entry_frame(&job)) {
                continue;
            }
            if (glass_shows(&job, code)) {
                job.order[STALE] |= bit(code);
            } else {
                store(lcd, slot_index(&job, code), 0);
            }
        }
    }
    lcd->step = next;
}

/* ---- ST7920. A full-width symbol stands in both cells of its word. ---- */

enum { EXTENDED = 0x04, GRAPHICS_ON = 0x02, SET_GDRAM = 0x80, WORD_HEIGHT = 16, GDRAM_ROWS = 32 };
enum { NARROW = 0xFF };

/* A CGRAM_CODE_, or NARROW. */
static uint8_t kind_of(const cgram_lcd *lcd, uint16_t symbol) {
    if (symbol < CGRAM_FIRST_SYMBOL) {
        return NARROW;
    }
    const cgram_symbol *entry = FLASH_POINTER(const cgram_symbol *, &lcd->assets->chip.symbols) +
                                (symbol - CGRAM_FIRST_SYMBOL);
    if (FLASH_BYTE(&entry->frames)) {
        return FLASH_BYTE(&entry->harm) ? (uint8_t)CGRAM_CODE_WIDE : (uint8_t)NARROW;
    }
    uint8_t code = FLASH_BYTE(&entry->code);
    return code <= CGRAM_CODE_PAD_IF_ODD ? code : (uint8_t)NARROW;
}

static unsigned put_half(const cgram_lcd *lcd, unsigned row, unsigned col, uint16_t symbol) {
    uint8_t cols = FLASH_BYTE(&lcd->assets->cols);
    if (col < cols && row < FLASH_BYTE(&lcd->assets->rows) &&
        kind_of(lcd, stored(lcd, (uint8_t)(row * cols + col))) == CGRAM_CODE_WIDE) {
        cgram_put_cell(lcd, row, col ^ 1, ' ');
    }
    return cgram_put_cell(lcd, row, col, symbol);
}

unsigned cgram_put_word(const cgram_lcd *lcd, unsigned row, unsigned col,
                        uint16_t symbol) CGRAM_REENTRANT {
    uint8_t kind = kind_of(lcd, symbol);
    if (kind == NARROW) {
        return put_half(lcd, row, col, symbol);
    }
    if ((col & 1) == (kind != CGRAM_CODE_PAD_IF_EVEN)) {
        col = put_half(lcd, row, col, ' ');
    }
    if (kind != CGRAM_CODE_WIDE) {
        return col;
    }
    return cgram_put_cell(lcd, row, cgram_put_cell(lcd, row, col, symbol), symbol);
}

static uint8_t half_code(cgram_job *job, uint8_t cell) {
    bool in_slot = !lacks_slot(job, cell) && job->entry.harm;
    bool second = (cell & 1) != 0;
    if (in_slot) {
        return second ? job->entry.code : 0;
    }
    if (job->entry.frames) {
        return job->chip.function_set || (second && job->entry.harm) ? (uint8_t)' '
                                                                     : job->entry.code;
    }
    if (kind_of(job->lcd, stored(job->lcd, cell)) == CGRAM_CODE_WIDE) {
        return (uint8_t)(second ? job->entry.number : job->entry.number >> 8);
    }
    return job->entry.code;
}

void cgram_paint_words(cgram_job *job) {
    for (uint8_t cell = 0; cell < job->chip.end_cell; cell += 2) {
        uint8_t *old = glass_at(job, cell);
        uint8_t high = half_code(job, cell);
        uint8_t low = half_code(job, cell ^ 1);
        if (!high && is_waiting(job, low)) {
            if (!job->force && (old[0] || !is_waiting(job, old[1]))) {
                continue;
            }
            high = low = ' ';
        }
        if (job->force || high != old[0] || low != old[1]) {
            old[0] = high;
            old[1] = low;
            seek(job, (uint8_t)(job->chip.run_address[cell / job->chip.run_cols] +
                                cell % job->chip.run_cols / 2));
            send_byte(job, true, high);
            send_byte(job, true, low);
        }
    }
}

static uint8_t *graphics_record(const cgram_job *job, uint8_t cell) {
    return glass_at(job, job->chip.end_cell) + CGRAM_GRAPHICS_CELL_BYTES * cell;
}

static void set_function(const cgram_job *job, uint8_t bits) {
    send_byte(job, false, job->chip.function_set | bits);
}

/* On glass of four rows, the lower half lies right of the upper in graphics RAM. */
static void seek_graphics(const cgram_job *job, uint8_t word, uint8_t y) {
    send_byte(job, false, SET_GDRAM | y % GDRAM_ROWS);
    send_byte(job, false, (uint8_t)(SET_GDRAM | (word + y / GDRAM_ROWS * job->chip.run_cols / 2)));
}

/* Of the function set's bits, one may change at a time. */
static void start_graphics(const cgram_job *job) {
    zero_bytes(graphics_record(job, 0), CGRAM_GRAPHICS_CELL_BYTES * (size_t)job->chip.end_cell);
    set_function(job, 0);
    set_function(job, EXTENDED);
    uint8_t height = (uint8_t)(job->chip.end_cell / job->chip.run_cols * WORD_HEIGHT);
    for (uint8_t y = 0; y < height; y++) {
        seek_graphics(job, 0, y);
        for (uint8_t left = job->chip.run_cols; left--;) {
            send_byte(job, true, 0);
        }
    }
    set_function(job, EXTENDED | GRAPHICS_ON);
    set_function(job, GRAPHICS_ON);
}

/* Both halves of a full-width glyph have its number; so may two equal half-width ones. */
static void send_graphics(const cgram_job *job, uint8_t cell, const uint16_t *numbers, bool wide) {
    uint8_t top = (uint8_t)(cell / job->chip.run_cols * WORD_HEIGHT);
    for (unsigned y = 0; y < WORD_HEIGHT; y++) {
        seek_graphics(job, cell % job->chip.run_cols / 2, (uint8_t)(top + y));
        for (uint8_t half = 0; half < 2; half++) {
            size_t place =
                (size_t)(numbers[half] - 1) * CGRAM_DOTS_UNIT + (wide ? 2U * y + half : y);
            send_byte(job, true, numbers[half] ? FLASH_BYTE(job->chip.dots + place) : 0);
        }
    }
}

static void update_graphics(cgram_job *job, bool only_erase) {
    bool extended = false;
    for (uint8_t cell = 0; cell < job->chip.end_cell; cell += 2) {
        uint16_t old[2];
        uint16_t numbers[2] = {0, 0};
        copy_bytes(old, graphics_record(job, cell), sizeof old);
        for (uint8_t half = 0; half < 2; half++) {
            bool wide = lacks_slot(job, cell ^ half);
            if (wide || (job->entry.frames && !job->entry.harm)) {
                int units = (wide ? 2 * WORD_HEIGHT : WORD_HEIGHT) / CGRAM_DOTS_UNIT;
                numbers[half] = (uint16_t)(1 + job->entry.number + entry_frame(job) * units);
            }
        }
        if (only_erase) {
            /* A word is left for later unless it loses a glyph to text. */
            if ((numbers[0] || !old[0]) && (numbers[1] || !old[1])) {
                continue;
            }
            numbers[0] = numbers[0] == old[0] ? old[0] : 0;
            numbers[1] = numbers[1] == old[1] ? old[1] : 0;
        } else if (numbers[0] == old[0] && numbers[1] == old[1]) {
            continue;
        }
        if (!extended) {
            set_function(job, EXTENDED | GRAPHICS_ON);
            extended = true;
        }
        copy_bytes(graphics_record(job, cell), numbers, sizeof numbers);
        send_graphics(job, cell, numbers, job->entry.harm != 0);
    }
    if (extended) {
        set_function(job, GRAPHICS_ON);
        send_byte(job, false, SET_DDRAM);
        job->address = 0;
    }
}

/* Graphics are XORed with text, so they are erased before text changes and drawn once it is done.
 */
void cgram_paint_graphics(cgram_job *job) {
    if (job->force) {
        start_graphics(job);
    }
    update_graphics(job, true);
    cgram_paint_words(job);
    if (!job->waiting) {
        update_graphics(job, false);
    }
}

/* ---- Pages ---- */

/* A row that is on no glass, nor are those of a page below it: for measuring and skipping. */
enum { HIDDEN = 8 };
/* The bytes of a CGRAM_BOX. */
enum { BOX_COLS = 2, BOX_FLAGS, BOX_RULE };

static const uint8_t *end_of_page(const cgram_lcd *lcd, const uint8_t *text) {
    return put_page(lcd, HIDDEN, 0, text);
}

static const uint8_t *skip_forms(const cgram_lcd *lcd, const uint8_t *text, unsigned count) {
    while (count) {
        text = end_of_page(lcd, text);
        count -= FLASH_BYTE(text++) == CGRAM_END;
    }
    return text;
}

static uint8_t box_flags(const uint8_t *text) {
    return FLASH_BYTE(text) == CGRAM_BOX ? FLASH_BYTE(text + BOX_FLAGS) : 0;
}

/* Returns the start of a form's page or NULL, and counts its pages. */
static const uint8_t *find_page(const cgram_lcd *lcd, const uint8_t *text, unsigned page,
                                unsigned *pages) {
    const uint8_t *found = NULL;
    bool scrolls = text && (box_flags(text) & CGRAM_BOX_SCROLL);
    for (*pages = 0; text; ++*pages) {
        found = *pages == page ? text : found;
        text = end_of_page(lcd, text);
        text = FLASH_BYTE(text) == CGRAM_PAGE && !scrolls ? text + 1 : NULL;
    }
    return found;
}

unsigned cgram_pages(cgram_lcd *lcd, unsigned message) {
    unsigned pages;
    find_page(lcd, message_text(lcd, message), 0, &pages);
    return pages;
}

bool cgram_draw_page(cgram_lcd *lcd, int row, int col, unsigned message, unsigned page) {
    unsigned pages;
    const uint8_t *text = find_page(lcd, message_text(lcd, message), page, &pages);
    put_page(lcd, (unsigned)row, (unsigned)col, text);
    return text && page + 1 < pages;
}

/* ---- A pen: drawing within a box, of what is not known until run time ---- */

enum { FAR_AWAY = 10000 }; /* places stop here, so that sums of three fit a 16-bit int */

typedef EXTERNAL struct cgram_pen {
    const cgram_lcd *lcd;
    const uint8_t *text;
    unsigned row;
    int col, left, right; /* nothing is drawn outside left and right */
    bool saw_wide;
    uint8_t flags;
    const cgram_options *options;
    int overhang;
} cgram_pen;

static int clamp_place(int place) {
    return place < -FAR_AWAY ? -FAR_AWAY : place > FAR_AWAY ? FAR_AWAY : place;
}

static void open_pen(cgram_pen *pen, const cgram_lcd *lcd, int row, int col) {
    zero_bytes(pen, sizeof *pen);
    pen->lcd = lcd;
    pen->row = (unsigned)row;
    pen->left = pen->col = clamp_place(col);
    pen->right = FAR_AWAY;
}

/* Where the box cuts a full-width character, its visible half is blank. */
static void put(cgram_pen *pen, uint16_t symbol) {
    cgram_put put_at = FLASH_POINTER(cgram_put, &pen->lcd->assets->put);
    int cols = (int)(put_at(pen->lcd, HIDDEN, (unsigned)pen->col, symbol) - (unsigned)pen->col);
    int end = pen->col + cols;
    int start = cols > 2 ? end - 2 : pen->col;
    bool whole = start >= pen->left && end <= pen->right;
    for (int col = pen->col; col < (whole ? start : end); col++) {
        if (col >= pen->left && col < pen->right) {
            put_at(pen->lcd, pen->row, (unsigned)col, ' ');
        }
    }
    if (whole) {
        put_at(pen->lcd, pen->row, (unsigned)start, symbol);
    }
    pen->saw_wide = pen->saw_wide || cols > 1;
    pen->col = clamp_place(end);
}

static void put_spaces(cgram_pen *pen, int count) {
    for (; count > 0; count--) {
        put(pen, ' ');
    }
}

/* Puts symbols and passes over blanks. Returns the next other mark, and steps past it. */
static uint8_t put_symbols(cgram_pen *pen) {
    for (;;) {
        uint8_t mark = FLASH_BYTE(pen->text++);
        if (mark >= CGRAM_DIRECT) {
            put(pen, mark);
        } else if (mark == CGRAM_FAR) {
            put(pen, FLASH_PAIR(pen->text));
            pen->text += 2;
        } else if (mark == CGRAM_BLANK || mark == CGRAM_BOX) {
            pen->text += mark - CGRAM_BLANK + 1;
        } else if (mark != CGRAM_PAGE || !(pen->flags & CGRAM_BOX_SCROLL)) {
            return mark;
        }
    }
}

/* ---- Text that arrives at run time ---- */

#define BAD_CHARACTER 0xFFFFFFFFUL

static const uint8_t *characters_of(const cgram_pen *pen) {
    return FLASH_POINTER(const uint8_t *, &pen->lcd->assets->characters);
}

static const uint8_t *character_entry(const cgram_pen *pen, uint16_t index) {
    return characters_of(pen) + CGRAM_ASCII_BYTES + (size_t)index * CGRAM_CHARACTER_BYTES;
}

static uint32_t character_at(const cgram_pen *pen, uint16_t index) {
    const uint8_t *entry = character_entry(pen, index);
    return (uint32_t)FLASH_BYTE(entry + 2) << 16 | FLASH_PAIR(entry);
}

static void put_character(cgram_pen *pen, uint32_t character) {
    uint8_t ascii = (uint8_t)character;
    if (character < 0x80 && (FLASH_BYTE(characters_of(pen) + ascii / 8) & bit(ascii % 8))) {
        put(pen, ascii);
        return;
    }
    uint16_t count = FLASH_WORD(&pen->lcd->assets->character_count);
    uint16_t first = 0;
    for (uint16_t end = count; first < end;) {
        uint16_t middle = (uint16_t)(first + (end - first) / 2);
        if (character_at(pen, middle) < character) {
            first = (uint16_t)(middle + 1);
        } else {
            end = middle;
        }
    }
    uint16_t index = first;
    for (; index < count && character_at(pen, index) == character; index++) {
        put(pen, FLASH_PAIR(character_entry(pen, index) + 3));
    }
    if (index == first) {
        put(pen, '?');
    }
}

typedef struct cgram_reader {
    const uint8_t *next;
    bool in_flash;
} cgram_reader;

static uint8_t peek(const cgram_reader *reader) {
#if defined(__AVR__)
    if (reader->in_flash) {
        return FLASH_BYTE(reader->next);
    }
#endif
    return *reader->next;
}

/* Takes the longest start of a well-formed sequence, as Unicode recommends, so it never passes the
 * closing zero and a bad byte swallows no good one. */
static uint32_t read_character(cgram_reader *reader) {
    uint8_t lead = peek(reader);
    reader->next++;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return BAD_CHARACTER;
    }
    uint8_t tail = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    uint8_t least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    uint32_t character = lead & (0x3FU >> tail);
    for (; tail; tail--, least = 0x80, most = 0xBF) {
        uint8_t byte = peek(reader);
        if (byte < least || byte > most) {
            return BAD_CHARACTER;
        }
        reader->next++;
        character = character << 6 | (byte & 0x3FU);
    }
    return character;
}

/* With `rows`, a line end starts the next row; else it is a character like any other. */
static void put_utf8(cgram_pen *pen, const char *text, bool in_flash, bool rows) {
    cgram_reader reader;
    reader.next = (const uint8_t *)text;
    reader.in_flash = in_flash;
    while (text && peek(&reader)) {
        uint32_t character = read_character(&reader);
        if (rows && character == '\n') {
            pen->row++;
            pen->col = pen->left;
        } else {
            put_character(pen, character);
        }
    }
}

/* Full-width text moves by whole words, or its padding would change. */
static int whole_words(const cgram_pen *pen, int cols) {
    return pen->saw_wide ? cols + (cols & 1) : cols;
}

/* After measuring a row: goes back to where it starts when seen from `offset`. */
static void start_scrolled(cgram_pen *pen, unsigned offset) {
    pen->overhang = pen->col > pen->right ? whole_words(pen, pen->col - pen->right) : 0;
    pen->col = pen->left -
               (offset < (unsigned)pen->overhang ? whole_words(pen, (int)offset) : pen->overhang);
}

int cgram_draw_text(cgram_lcd *lcd, int row, int col, const char *text) {
    LARGE cgram_pen pen;
    open_pen(&pen, lcd, row, col);
    put_utf8(&pen, text, false, true);
    return pen.col;
}

unsigned cgram_scroll_text(cgram_lcd *lcd, int row, int col, uint8_t cols, const char *text,
                           unsigned offset) {
    LARGE cgram_pen pen;
    open_pen(&pen, lcd, HIDDEN, col);
    pen.right = pen.left + cols;
    put_utf8(&pen, text, false, false);
    start_scrolled(&pen, offset);
    pen.row = (unsigned)row;
    put_utf8(&pen, text, false, false);
    put_spaces(&pen, pen.right - pen.col);
    return (unsigned)pen.overhang;
}

/* ---- Placeholders ---- */

enum { MOST_DIGITS = 11 }; /* of 32 bits in octal */

/* A number as it is printed. Digits are kept last first. */
typedef EXTERNAL struct cgram_number {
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

static void format_number(cgram_number *number, const cgram_field *field, int32_t signed_value) {
    uint8_t letter = field->conversion;
    uint8_t base = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    uint32_t value = (uint32_t)signed_value;
    int least = field->precision == CGRAM_NO_PRECISION ? 1 : field->precision;
    zero_bytes(number, sizeof *number);
    if (base == 10 && letter != 'u') {
        value = signed_value < 0 ? 0 - value : value;
        number->sign = signed_value < 0                   ? '-'
                       : field->flags & CGRAM_FIELD_PLUS  ? '+'
                       : field->flags & CGRAM_FIELD_BLANK ? ' '
                                                          : 0;
    }
    if (letter == 'f') {
        value = rescale(number, field, value);
        least = number->decimals + 1;
    }
    /* As in printf, the 0 flag yields to the - flag and to an integer's precision. */
    if ((field->flags & (CGRAM_FIELD_ZEROS | CGRAM_FIELD_LEFT)) == CGRAM_FIELD_ZEROS &&
        (letter == 'f' || field->precision == CGRAM_NO_PRECISION)) {
        int room = field->width - (number->sign != 0) - (number->decimals != 0);
        least = room > least ? room : least;
    }
    split_digits(number, value, base);
    number->length = number->count + number->trailing_zeros;
    number->length = least > number->length ? least : number->length;
}

static void put_number(cgram_pen *pen, const cgram_field *field, int32_t value) {
    LARGE cgram_number number;
    format_number(&number, field, value);
    if (number.sign) {
        put_character(pen, number.sign);
    }
    for (int place = number.length; place > 0; place--) {
        unsigned index = (unsigned)(place - 1 - number.trailing_zeros);
        uint8_t digit = index < number.count ? number.digits[index] : 0;
        if (place == number.decimals) {
            put_character(pen, '.');
        }
        put_character(pen, (uint8_t)(digit < 10                 ? digit + '0'
                                     : field->conversion == 'x' ? digit + ('a' - 10)
                                                                : digit + ('A' - 10)));
    }
}

static void put_inner_message(cgram_pen *pen, unsigned message) {
    const uint8_t *text = pen->text;
    uint8_t flags = pen->flags;
    pen->text = message_text(pen->lcd, message);
    if (pen->text) {
        pen->flags = box_flags(pen->text);
        while (put_symbols(pen) == CGRAM_FIELD) {
            put_spaces(pen, FLASH_BYTE(pen->text + 1));
            pen->text += 1 + sizeof(cgram_field);
        }
    }
    pen->text = text;
    pen->flags = flags;
}

static void put_value(cgram_pen *pen, const cgram_field *field, const cgram_value *value) {
    int right = pen->right;
    int end = FAR_AWAY;
    if (field->conversion == 's' && field->precision != CGRAM_NO_PRECISION) {
        end = pen->col + field->precision;
        pen->right = end < right ? end : right;
    }
    if (value->kind == CGRAM_IS_MESSAGE) {
        put_inner_message(pen, (unsigned)value->number);
    } else if (value->kind != CGRAM_IS_NUMBER) {
        put_utf8(pen, value->text, value->kind == CGRAM_IS_FLASH_TEXT, false);
    } else if (field->conversion == 'c') {
        put_character(pen, (uint32_t)value->number);
    } else {
        put_number(pen, field, value->number);
    }
    pen->right = right;
    pen->col = end < pen->col ? end : pen->col;
}

/* The spaces that bring a value to the right of its field. */
static int spaces_before(cgram_pen *pen, const cgram_field *field, const cgram_value *value) {
    unsigned row = pen->row;
    int col = pen->col;
    int spaces = field->width;
    pen->row = HIDDEN;
    /* A value with full-width characters is a column wider from one of the two kinds of column. */
    for (; spaces > 0; spaces--) {
        pen->col = col + spaces;
        put_value(pen, field, value);
        int excess = pen->col - (col + field->width);
        if (excess <= 0) {
            break;
        }
        spaces -= excess > 2 ? excess - 2 : 0;
    }
    pen->row = row;
    pen->col = col;
    return spaces;
}

static void put_field(cgram_pen *pen) {
    LARGE cgram_field field;
    FLASH_COPY(&field, pen->text + 1, sizeof field);
    pen->text += 1 + sizeof field;
    uint8_t argument = field.flags & CGRAM_FIELD_ARGUMENT;
    if (argument >= pen->options->value_count) {
        put_spaces(pen, field.cells);
        return;
    }
    const cgram_value *value = pen->options->values + argument;
    int end = pen->col + field.width;
    if (!(field.flags & CGRAM_FIELD_LEFT)) {
        put_spaces(pen, spaces_before(pen, &field, value));
    }
    put_value(pen, &field, value);
    put_spaces(pen, end - pen->col);
}

/* Returns the mark that ends the row. */
static uint8_t put_with_fields(cgram_pen *pen) {
    uint8_t mark;
    while ((mark = put_symbols(pen)) == CGRAM_FIELD) {
        put_field(pen);
    }
    return mark;
}

/* Measures a row with its values, and then draws it aligned or scrolled. */
static uint8_t put_measured_row(cgram_pen *pen) {
    const uint8_t *start = pen->text;
    unsigned row = pen->row;
    pen->row = HIDDEN;
    pen->col = pen->left;
    pen->saw_wide = false;
    put_with_fields(pen);
    int spare = pen->col == pen->left ? 0 : pen->right - pen->col;
    uint8_t flags = FLASH_BYTE(start) == CGRAM_BOX ? box_flags(start) : pen->flags;
    int indent = flags & CGRAM_BOX_RIGHT ? spare : flags & CGRAM_BOX_CENTER ? spare / 2 : 0;
    pen->row = row;
    pen->text = start;
    start_scrolled(pen, pen->flags & CGRAM_BOX_SCROLL ? pen->options->offset : 0);
    put_spaces(pen, pen->saw_wide ? indent - indent % 2 : indent);
    /* From an odd column, the step onto a word must not cost the row its last character. */
    int step = pen->saw_wide && !(pen->flags & CGRAM_BOX_SCROLL) ? pen->left & 1 : 0;
    pen->right += step;
    uint8_t mark = put_with_fields(pen);
    pen->right -= step;
    if (pen->flags & CGRAM_BOX_PAD || pen->overhang) {
        put_spaces(pen, pen->right - pen->col);
    }
    return mark;
}

typedef uint8_t (*cgram_plural)(const cgram_assets *assets, uint8_t rule,
                                uint32_t n) CGRAM_REENTRANT;

unsigned cgram_draw_with(cgram_lcd *lcd, int row, int col, unsigned message,
                         const cgram_options *options) {
    LARGE cgram_pen pen;
    LARGE cgram_options none;
    unsigned pages;
    zero_bytes(&none, sizeof none);
    const uint8_t *text = message_text(lcd, message);
    open_pen(&pen, lcd, row, col);
    options = options ? options : &none;
    pen.options = options;
    pen.flags = text ? box_flags(text) : 0;
    if (pen.flags & CGRAM_BOX_PLURAL) {
        cgram_plural plural = FLASH_POINTER(cgram_plural, &lcd->assets->plural);
        text =
            skip_forms(lcd, text, plural(lcd->assets, FLASH_BYTE(text + BOX_RULE), options->count));
    }
    pen.text = find_page(lcd, text, options->page, &pages);
    if (pen.text && FLASH_BYTE(text) != CGRAM_BOX) {
        put_page(lcd, pen.row, (unsigned)col, pen.text);
    } else if (pen.text) {
        pen.right = pen.left + FLASH_BYTE(text + BOX_COLS);
        while (put_measured_row(&pen) == CGRAM_ROW) {
            pen.row++;
        }
    }
    return pen.flags & CGRAM_BOX_SCROLL ? (unsigned)pen.overhang : pages;
}

void cgram_draw_values(cgram_lcd *lcd, int row, int col, unsigned message,
                       const cgram_value *values, unsigned value_count) {
    LARGE cgram_options options;
    zero_bytes(&options, sizeof options);
    options.values = values;
    options.value_count = value_count;
    cgram_draw_with(lcd, row, col, message, &options);
}

void cgram_draw_plural(cgram_lcd *lcd, int row, int col, unsigned message, uint32_t count) {
    LARGE cgram_value value;
    LARGE cgram_options options;
    zero_bytes(&options, sizeof options);
    value.kind = CGRAM_IS_NUMBER;
    value.number = (int32_t)count;
    options.values = &value;
    options.value_count = 1;
    options.count = count;
    cgram_draw_with(lcd, row, col, message, &options);
}

unsigned cgram_scroll(cgram_lcd *lcd, int row, int col, unsigned message, unsigned offset) {
    const uint8_t *text = message_text(lcd, message);
    LARGE cgram_options options;
    zero_bytes(&options, sizeof options);
    options.offset = offset;
    unsigned result = cgram_draw_with(lcd, row, col, message, &options);
    return text && (box_flags(text) & CGRAM_BOX_SCROLL) ? result : 0;
}

/* ---- Icons ---- */

/* Opens a pen whose text is the icon; false if there is no such icon. */
static bool open_icon(cgram_pen *pen, const cgram_lcd *lcd, int row, int col, unsigned icon) {
    if (icon >= FLASH_WORD(&lcd->assets->icon_count)) {
        return false;
    }
    open_pen(pen, lcd, row, col);
    pen->text = FLASH_POINTER(const uint8_t *,
                              FLASH_POINTER(const uint8_t *const *, &lcd->assets->icons) + icon);
    pen->col += pen->col & FLASH_BYTE(pen->text + CGRAM_ICON_WIDE);
    return true;
}

static void put_icon(const cgram_pen *pen, unsigned frame) {
    frame %= FLASH_PAIR(pen->text + CGRAM_ICON_FRAMES);
    put_page(pen->lcd, pen->row, (unsigned)pen->col,
             skip_forms(pen->lcd, pen->text + CGRAM_ICON_TEXT, frame));
}

void cgram_draw_icon(cgram_lcd *lcd, int row, int col, unsigned icon, unsigned frame) {
    LARGE cgram_pen pen;
    if (open_icon(&pen, lcd, row, col, icon)) {
        put_icon(&pen, frame);
    }
}

static void put_bar(cgram_pen *pen, uint8_t length, uint16_t value, uint16_t most, bool upward) {
    uint16_t levels = (uint16_t)(FLASH_PAIR(pen->text + CGRAM_ICON_FRAMES) - 1);
    uint32_t filled = (uint32_t)length * levels;
    if (value < most) {
        filled = filled * value / most;
    }
    while (length--) {
        uint16_t level = filled < levels ? (uint16_t)filled : levels;
        filled -= level;
        put_icon(pen, level);
        if (upward) {
            pen->row -= FLASH_BYTE(pen->text + CGRAM_ICON_ROWS);
        } else {
            pen->col = clamp_place(pen->col + FLASH_BYTE(pen->text + CGRAM_ICON_COLS));
        }
    }
}

void cgram_draw_hbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most) {
    LARGE cgram_pen pen;
    if (open_icon(&pen, lcd, row, col, icon)) {
        put_bar(&pen, length, value, most, false);
    }
}

void cgram_draw_vbar(cgram_lcd *lcd, int row, int col, unsigned icon, uint8_t length,
                     uint16_t value, uint16_t most) {
    LARGE cgram_pen pen;
    if (open_icon(&pen, lcd, row, col, icon)) {
        put_bar(&pen, length, value, most, true);
    }
}

int cgram_draw_digits(cgram_lcd *lcd, int row, int col, unsigned icon, uint32_t value,
                      uint8_t digits) {
    LARGE cgram_pen pen;
    LARGE cgram_number number;
    if (!open_icon(&pen, lcd, row, col, icon)) {
        return col;
    }
    split_digits(&number, value, 10);
    for (uint8_t place = number.count > digits ? number.count : digits ? digits : 1; place--;) {
        put_icon(&pen, place < number.count ? number.digits[place] : 0);
        col = pen.col + FLASH_BYTE(pen.text + CGRAM_ICON_COLS);
        pen.col = clamp_place(pen.col + FLASH_BYTE(pen.text + CGRAM_ICON_PITCH));
    }
    return col;
}
