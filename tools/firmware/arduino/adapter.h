/* Turns the controller's bytes back into calls of an Arduino display class. It calls command() only
 * for a project's "function-set": several libraries hide that function, or define it inline in
 * their .cpp files, where a sketch may fail to link to it. */
#ifndef CGRAMC_FIRMWARE_ARDUINO_ADAPTER_H
#define CGRAMC_FIRMWARE_ARDUINO_ADAPTER_H

#include "firmware/arduino/calls.h"

#ifdef __cplusplus
extern "C++" {
/* The callback for any class like Arduino's LiquidCrystal: one with setCursor, write, clear, and
 * createChar or customSymbol. For a 40x4, give it one object for the whole, or one for each half.
 *
 *     pfx_adapter<LiquidCrystal> adapter(display);
 *     ... adapter.send, &adapter ...   as the callback and its context */
template <class Display> class pfx_adapter {
  public:
    explicit pfx_adapter(Display &display) : upper_(&display), lower_(&display) {
    }
    pfx_adapter(Display &upper, Display &lower) : upper_(&upper), lower_(&lower) {
    }

    /* True: setCursor gets the row and column of the glass, which a class needs if it checks the
     * column. False: a row is reached as further columns of an earlier one, which a class needs if
     * it has the wrong addresses for this display's rows. */
    void useTrueRows(bool is_on = true) {
        has_true_rows_ = is_on;
    }

    /* The object that drives a controller. */
    Display &half(uint8_t chip) const {
        return chip ? *lower_ : *upper_;
    }

    static uint8_t row_address(uint8_t row) {
        static const uint8_t addresses[] = {PFX_CGRAM_ROW_ADDRESSES};
        return addresses[row];
    }

    static void send(void *context, uint8_t chip, bool data, uint8_t byte) {
        pfx_adapter &self = *static_cast<pfx_adapter *>(context);
        if (!data) {
            self.command(chip, byte);
        } else if (self.loading_ >> chip & 1) {
            self.rows_[self.filled_++] = byte;
            if (self.filled_ == sizeof self.rows_) {
                self.store();
            }
        } else {
#if CGRAM_HAS_REPEATED_SLOTS
            /* Codes 08 to 0F show the slots again, and some classes take them as controls. */
            if (byte < 0x10) {
                byte &= 7;
            }
#endif
            self.half(chip).write(byte);
        }
    }

  private:
    void command(uint8_t chip, uint8_t byte) {
        if (filled_) {
            store();
        }
        loading_ = static_cast<uint8_t>(loading_ & ~(1U << chip));
        if (byte & 0x80) {
            seek(chip, byte & 0x7F);
        } else if (byte & 0x40) {
            loading_ = static_cast<uint8_t>(loading_ | 1U << chip);
            chip_ = chip;
            slot_ = byte >> 3 & 7;
#if CGRAM_HAS_FUNCTION_SET
        } else if (byte & 0x20) {
            half(chip).command(byte); /* if the class cannot, remove the project's "function-set" */
#endif
        } else if (byte == 0x01) {
            half(chip).clear();
        }
    }

    void seek(uint8_t chip, uint8_t address) {
        uint8_t col = static_cast<uint8_t>(address % PFX_CGRAM_ROW_STEP);
        uint8_t row = static_cast<uint8_t>(address / PFX_CGRAM_ROW_STEP);
        for (uint8_t each = 0; has_true_rows_ && each < PFX_CGRAM_CHIP_ROWS; each++) {
            uint8_t offset = static_cast<uint8_t>(address - row_address(each));
            if (offset < PFX_COLS) {
                col = offset;
                row = each;
            }
        }
        if (chip && lower_ == upper_) {
            row = static_cast<uint8_t>(row + PFX_CGRAM_CHIP_ROWS);
        }
        half(chip).setCursor(col, row);
    }

    /* createChar takes eight rows from RAM, so a 5x10 glyph goes in two calls. */
    void store() {
        while (filled_ < sizeof rows_) {
            rows_[filled_++] = 0;
        }
        filled_ = 0;
#if CGRAM_HAS_TWO_CHIPS
        if (lower_ == upper_) {
            seek(chip_, 0);
            pfx_cgram_calls::create_in_half(0, *upper_, slot_++, rows_);
            return;
        }
#endif
        pfx_cgram_calls::create(0, half(chip_), slot_++, rows_);
    }

    Display *upper_, *lower_;
    uint8_t rows_[8] = {};
    uint8_t filled_ = 0, slot_ = 0, chip_ = 0;
    uint8_t loading_ = 0; /* a bit for each controller whose address is in CGRAM */
    bool has_true_rows_ = PFX_CGRAM_TRUE_ROWS;
};
}
#endif

#endif
