/* The half of pfx_print that knows no display class. Bytes come in one by one, and go into the
 * runtime's frame at a cursor: well-formed UTF-8 as characters, and any other byte as a raw code.
 */
#ifndef CGRAMC_FIRMWARE_ARDUINO_WRITER_H
#define CGRAMC_FIRMWARE_ARDUINO_WRITER_H

#include "firmware/features.h"

/* There is no pfx_print where the firmware has a macro of that name, or has no Print. */
#if !defined(PFX_WITH_PRINT) && defined(__has_include) && !defined(Print_h)
#if !__has_include(<Print.h>)
#define PFX_WITH_PRINT 0
#endif
#endif
#ifndef PFX_WITH_PRINT
#if (defined(ARDUINO) || defined(Print_h)) && !defined(pfx_print)
#define PFX_WITH_PRINT 1
#else
#define PFX_WITH_PRINT 0
#endif
#endif

#if defined(__cplusplus) && PFX_WITH_PRINT
extern "C++" {
#ifndef Print_h
#include <Print.h>
#endif

class pfx_cgram_writer {
  public:
    pfx_cgram_writer(const cgram_assets *assets, pfx_send send, void *context) {
        cgram_init(&lcd, assets, memory_, send, context);
    }
    pfx_cgram_writer(const pfx_cgram_writer &) = delete;
    pfx_cgram_writer &operator=(const pfx_cgram_writer &) = delete;

    void take(uint8_t byte) {
        if (held_count_ && !continues(byte)) {
            release_held();
        }
        if (!held_count_ && (byte < 0xC2 || byte > 0xF4)) {
            put_byte(byte);
            return;
        }
        held_[held_count_++] = byte;
        if (held_count_ == 2 + (held_[0] >= 0xE0) + (held_[0] >= 0xF0)) {
            put_held_character();
        }
    }

    /* No more of a character will come, so its start was raw codes. */
    void release_held() {
        for (uint8_t i = 0; i < held_count_; i++) {
            put_byte(held_[i]);
        }
        held_count_ = 0;
    }

    void move_to(uint8_t new_col, uint8_t new_row) {
        release_held();
        col = new_col;
        row = new_row;
    }

    /* Leaves the slot that a code shows to the sketch. True if the runtime may have had it. */
    bool give_up_slot(uint8_t code) {
        uint16_t bit = static_cast<uint16_t>(1U << code % 16);
        if (own_codes_ & bit) {
            return false;
        }
        own_codes_ |= bit;
        cgram_reserve(&lcd, code);
        has_other_changes = true;
        return true;
    }

    /* Makes the glass show the frame. */
    void show() {
        /* A last byte such as DF, the degree sign, looks like the start of a character. It is drawn
         * now, and drawn over if the rest does come. The project's own characters are waited for,
         * so that text which comes byte by byte does not flicker. */
        if (held_count_ == 1 && !PFX_CGRAM_STARTS_CHARACTER(held_[0])) {
            note_change(cgram_draw_code(&lcd, row, col, held_[0]));
        }
        if (has_other_changes) {
            cgram_flush(&lcd);
        } else if (changed_from_ != changed_to_) {
            cgram_flush_cells(&lcd, changed_row_, changed_from_, changed_to_);
        }
        has_other_changes = false;
        changed_from_ = changed_to_ = 0;
    }

    cgram_lcd lcd;
    int col = 0;
    uint8_t row = 0;
    bool runs_left = false;
    uint8_t advanced = 0;           /* counts the cursor's steps, for autoscroll */
    bool has_other_changes = false; /* than those of one row, which this class keeps count of */

  private:
    /* After four first bytes, part of the range would be overlong, a surrogate or too high. */
    bool continues(uint8_t byte) const {
        uint8_t first = held_count_ == 1 ? held_[0] : 0;
        if ((first == 0xE0 && byte < 0xA0) || (first == 0xED && byte > 0x9F) ||
            (first == 0xF0 && byte < 0x90) || (first == 0xF4 && byte > 0x8F)) {
            return false;
        }
        return (byte & 0xC0) == 0x80;
    }

    void put_held_character() {
        uint32_t character = held_[0] & 0x7FU >> held_count_;
        for (uint8_t i = 1; i < held_count_; i++) {
            character = character << 6 | (held_[i] & 0x3FU);
        }
        held_count_ = 0;
        advance(cgram_draw_character(&lcd, row, col, character));
    }

    /* 0A and 0D end a line, unless the sketch has given them a glyph, as LiquidMenu does. */
    void put_byte(uint8_t byte) {
        if ((byte == '\n' || byte == '\r') && !(own_codes_ >> byte & 1)) {
            col = 0;
            if (byte == '\n' && row < PFX_ROWS) {
                row++;
            }
        } else if (byte >= ' ' && byte < 0x7F) {
            advance(cgram_draw_character(&lcd, row, col, byte));
        } else {
#if CGRAM_HAS_HD44780
            if (byte < PFX_CGRAM_SLOT_CODES) {
                give_up_slot(byte);
            }
#endif
            advance(cgram_draw_code(&lcd, row, col, byte));
        }
    }

    /* The cursor stops well off the glass, however much text follows. */
    void advance(int end) {
        note_change(end);
        advanced = static_cast<uint8_t>(advanced + end - col);
        int next = runs_left ? col - (end - col) : end;
        if (next > -0x100 && next < 0x100) {
            col = next;
        }
    }

    /* The cells from the cursor to before `end` were drawn. */
    void note_change(int end) {
        if (changed_from_ == changed_to_) {
            changed_row_ = row;
            changed_from_ = col;
        } else if (row != changed_row_ || col < changed_from_ || end < changed_to_) {
            has_other_changes = true;
        }
        changed_to_ = end;
    }

    uint8_t held_[4] = {}; /* the start of a character */
    uint8_t held_count_ = 0;
    uint8_t changed_row_ = 0;
    int changed_from_ = 0, changed_to_ = 0;
    uint16_t own_codes_ = 0; /* a bit for each code below 16 that the sketch has used */
    /* Last, since an AVR needs less code to reach the first 64 bytes of an object. */
    uint8_t memory_[PFX_MEMORY];
};
}
#endif

#endif
