/* An Arduino Print for UTF-8, with the calls of LiquidCrystal. Text goes through the writer into
 * the runtime's frame, and from there through the adapter to the display class. */
#ifndef CGRAMC_FIRMWARE_ARDUINO_PRINT_H
#define CGRAMC_FIRMWARE_ARDUINO_PRINT_H

#include "firmware/arduino/calls.h"
#include "firmware/arduino/writer.h"

#if defined(__cplusplus) && PFX_WITH_PRINT
extern "C++" {
/* Defines a call that does `first` and then goes to the display class as it is. It is a template,
 * so a class that lacks the call fails only in a sketch that makes it. */
#define PFX_CGRAM_PASS_ON(name, first) \
    template <class Same = Display, class... Arguments> \
    auto name(Arguments &&...arguments) \
        ->decltype(static_cast<Same *>(nullptr)->name(arguments...)) { \
        first; \
        if (has_two_objects()) { \
            adapter_.half(1).name(arguments...); \
        } \
        return adapter_.half(0).name(arguments...); \
    }

/*     LiquidCrystal display(8, 9, 4, 5, 6, 7);
 *     pfx_print<LiquidCrystal> lcd(display);
 *
 * What a call draws is on the glass when it returns. `lcd->` reaches the display's other calls. */
template <class Display>
class pfx_print : public Print { /* your own name? #define PFX_WITH_PRINT 0 */
  public:
    explicit pfx_print(Display &whole) : adapter_(whole), writer_(assets_for(whole), send, this) {
    }
#if CGRAM_HAS_HD44780
    pfx_print(Display &upper, Display &lower)
        : adapter_(upper, lower), writer_(&pfx_assets, send, this) {
    }
#endif

    using Print::write;
    virtual size_t write(uint8_t byte) {
        writer_.take(byte);
        show();
        return 1;
    }
    /* Print reads the bytes: on an ESP8266 they may be in flash, where a plain read crashes. */
    virtual size_t write(const uint8_t *bytes, size_t size) {
        beginFrame();
        size = Print::write(bytes, size);
        endFrame();
        return size;
    }
    /* Without this, write(0) could mean a null pointer. */
    size_t write(int code) {
        return write(static_cast<uint8_t>(code));
    }
    size_t write(unsigned code) {
        return write(static_cast<uint8_t>(code));
    }
    size_t write(long code) {
        return write(static_cast<uint8_t>(code));
    }
    size_t write(unsigned long code) {
        return write(static_cast<uint8_t>(code));
    }

    /* Print hands F() on byte by byte. As one frame, its slots are planned once. */
    using Print::print;
    size_t print(const __FlashStringHelper *text) {
        beginFrame();
        size_t size = Print::print(text);
        endFrame();
        return size;
    }

    /* A row past the last is the last, as in LiquidCrystal. */
    void setCursor(uint8_t col, uint8_t row) {
#if CGRAM_HAS_SPLIT_ROW
        if (row) {
            col = static_cast<uint8_t>(col + PFX_COLS / 2); /* to its class, this is an 8x2 */
        }
#endif
        writer_.move_to(col, row < PFX_ROWS ? row : PFX_ROWS - 1);
        next_seek_ = 0;
        show();
    }
    void home() {
        if (is_shifted_) {
            for (uint8_t chip = 0; chip <= has_two_objects(); chip++) {
                pfx_cgram_calls::home(0, adapter_.half(chip));
            }
            is_shifted_ = false;
        }
        setCursor(0, 0);
    }
    void clear() {
        writer_.release_held();
        cgram_clear(&writer_.lcd);
#if CGRAM_HAS_PLAIN_BLANK
        /* The display's own clear is faster than a space for each cell. */
        if (!open_frames_ && !writer_.has_other_changes) {
            for (uint8_t chip = 0; chip <= has_two_objects(); chip++) {
                adapter_.half(chip).clear();
            }
            is_muted_ = true;
            cgram_flush(&writer_.lcd);
            is_muted_ = is_shifted_ = false;
            home();
            return;
        }
#endif
        writer_.has_other_changes = true;
        home();
    }

#if CGRAM_HAS_HD44780
    /* The slot is the sketch's from now on. Letters that it held move out before it is loaded. */
    template <class... Rows> void createChar(uint8_t slot, Rows... rows) {
        if (writer_.give_up_slot(slot)) {
            writer_.show();
        }
#if CGRAM_HAS_TWO_CHIPS
        /* One object for both halves may load only the half that has the cursor. */
        send(this, 1, false, 0x80);
        pfx_cgram_calls::create(0, adapter_.half(1), slot, rows...);
        send(this, 0, false, 0x80);
#endif
        pfx_cgram_calls::create(0, adapter_.half(0), slot, rows...);
        next_seek_ = 0;
        show();
    }
    template <class... Rows> void customSymbol(uint8_t slot, Rows... rows) {
        createChar(slot, rows...);
    }

    void useTrueRows(bool is_on = true) {
        adapter_.useTrueRows(is_on);
    }
#endif

    /* Nothing is sent between these two, and then only what has changed. Pairs may nest. */
    void beginFrame() {
        open_frames_++;
    }
    void endFrame() {
        if (open_frames_) {
            open_frames_--;
        }
        show();
    }

    /* For the runtime's functions: cgram_draw(lcd.frame(), 0, 0, PFX_MSG_HELLO); lcd.flush(); */
    cgram_lcd *frame() {
        writer_.has_other_changes = true;
        return &writer_.lcd;
    }
    virtual void flush() {
        writer_.has_other_changes = true;
        show();
    }
    /* Sends everything again: call it after something else has reset or written to the display. */
    void redraw() {
        cgram_redraw(&writer_.lcd);
        next_seek_ = 0;
        flush();
    }

    Display *operator->() {
        next_seek_ = 0;
        return &adapter_.half(0);
    }

    PFX_CGRAM_PASS_ON(begin, restart())
    PFX_CGRAM_PASS_ON(init, restart())
    PFX_CGRAM_PASS_ON(display, )
    PFX_CGRAM_PASS_ON(noDisplay, )
    PFX_CGRAM_PASS_ON(backlight, )
    PFX_CGRAM_PASS_ON(noBacklight, )
    PFX_CGRAM_PASS_ON(setBacklight, )
    PFX_CGRAM_PASS_ON(setRGB, )
    PFX_CGRAM_PASS_ON(cursor, follow_cursor())
    PFX_CGRAM_PASS_ON(noCursor, )
    PFX_CGRAM_PASS_ON(blink, follow_cursor())
    PFX_CGRAM_PASS_ON(noBlink, )
    PFX_CGRAM_PASS_ON(scrollDisplayLeft, is_shifted_ = true)
    PFX_CGRAM_PASS_ON(scrollDisplayRight, is_shifted_ = true)

    /* A flush needs the controller's usual entry mode, so these four are done here. */
    void leftToRight() {
        turn(false);
    }
    void rightToLeft() {
        turn(true);
    }
    template <class = Display> void autoscroll() {
        writer_.advanced = 0;
        scroll_ = [](pfx_print &self) {
            for (; self.writer_.advanced; self.writer_.advanced--) {
                if (self.writer_.runs_left) {
                    self.scrollDisplayRight();
                } else {
                    self.scrollDisplayLeft();
                }
            }
        };
    }
    void noAutoscroll() {
        scroll_ = nullptr;
    }

  private:
    /* One object for a 40x4 usually loads a glyph into both halves, so they share the slots. */
    static const cgram_assets *assets_for(Display &whole) {
#if CGRAM_HAS_SHARED_ASSETS
        return pfx_cgram_calls::loads_one_half(0, whole) ? &pfx_assets : &pfx_cgram_shared_assets;
#else
        (void)whole;
        return &pfx_assets;
#endif
    }

    bool has_two_objects() const {
#if CGRAM_HAS_TWO_CHIPS
        return &adapter_.half(0) != &adapter_.half(1);
#else
        return false;
#endif
    }

    /* The display is about to be initialised, which blanks it. */
    void restart() {
        writer_.move_to(0, 0);
        writer_.runs_left = is_shifted_ = false;
        scroll_ = nullptr;
        next_seek_ = 0;
        cgram_clear(&writer_.lcd);
        cgram_redraw(&writer_.lcd);
    }

    void turn(bool runs_left) {
        writer_.release_held();
        writer_.runs_left = runs_left;
        show();
    }

    void follow_cursor() {
        place_cursor_ = seek_cursor;
        show();
    }

    void show() {
        if (open_frames_) {
            return;
        }
        writer_.show();
        if (scroll_) {
            scroll_(*this);
        }
        if (place_cursor_) {
            place_cursor_(*this);
        }
    }

#if CGRAM_HAS_HD44780
    /* The cursor stops on a row's last cell, as there may be no further address. */
    static void seek_cursor(pfx_print &self) {
        const pfx_cgram_writer &writer = self.writer_;
        if (writer.row >= PFX_ROWS || writer.col < 0) {
            return;
        }
        int col = writer.col < PFX_COLS ? writer.col : PFX_COLS - 1;
        int address = self.adapter_.row_address(writer.row % PFX_CGRAM_CHIP_ROWS) + col;
#if CGRAM_HAS_SPLIT_ROW
        if (col >= PFX_COLS / 2) {
            address += 0x40 - PFX_COLS / 2;
        }
#endif
        send(&self, writer.row / PFX_CGRAM_CHIP_ROWS, false, static_cast<uint8_t>(0x80 | address));
    }

    /* Each flush starts by setting the address. Where the last one left it there already, that
     * command is dropped, so that a character which comes by itself still costs one byte. */
    static void send(void *context, uint8_t chip, bool data, uint8_t byte) {
        pfx_print &self = *static_cast<pfx_print *>(context);
#if CGRAM_HAS_TWO_CHIPS
        if (chip != self.chip_) {
            self.chip_ = chip;
            self.next_seek_ = 0;
        }
#else
        chip = 0; /* so the compiler drops the adapter's code for a second controller */
#endif
        if (self.is_muted_ || (!data && byte == self.next_seek_)) {
            return;
        }
        if (data) {
            self.next_seek_ = seek_after(self.next_seek_);
        } else {
            self.next_seek_ = byte & 0x80 ? byte : 0;
        }
        self.adapter_.send(&self.adapter_, chip, data, byte);
    }

    /* Classes that count columns need to be told of each new row. */
    static uint8_t seek_after(uint8_t seek) {
        uint8_t next = static_cast<uint8_t>(seek + 1);
        for (uint8_t row = 0; row < PFX_CGRAM_CHIP_ROWS; row++) {
            if (next == (0x80 | pfx_adapter<Display>::row_address(row))) {
                return 0;
            }
        }
        return seek ? next : 0;
    }
#else
    static void seek_cursor(pfx_print &) { /* the ST7920's cursor is not followed */
    }

    static void send(void *context, uint8_t chip, bool data, uint8_t byte) {
        pfx_adapter<Display>::send(&static_cast<pfx_print *>(context)->adapter_, chip, data, byte);
    }
#endif

    pfx_adapter<Display> adapter_;
    /* What follows each flush, once the sketch has asked for autoscroll or for a cursor. They are
     * pointers, so that a sketch which never asks links neither. */
    void (*scroll_)(pfx_print &self) = nullptr;
    void (*place_cursor_)(pfx_print &self) = PFX_CGRAM_SHOWS_CURSOR ? seek_cursor : nullptr;
    uint8_t open_frames_ = 0;
    uint8_t next_seek_ = 0, chip_ = 0; /* the command that would leave the address as it is, or 0 */
    bool is_muted_ = false;            /* the glass has what the flush would send */
    bool is_shifted_ = false;
    pfx_cgram_writer writer_; /* last, as it ends with the memory */
};

#undef PFX_CGRAM_PASS_ON
}
#endif

#endif
