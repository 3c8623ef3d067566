/* The calls that Arduino's display classes spell differently. Of the functions with one name, one
 * that takes an int first is chosen if it compiles for the class, and else one that takes a long.
 */
#ifndef CGRAMC_FIRMWARE_ARDUINO_CALLS_H
#define CGRAMC_FIRMWARE_ARDUINO_CALLS_H

#include "firmware/features.h"

#ifdef __cplusplus
extern "C++" { /* for firmware that includes its C headers inside extern "C" */
struct pfx_cgram_calls {
    /* The rows go on as they came, as some classes read them from flash if they are const. */
    template <class Display, class... Rows>
    static auto create(int, Display &display, uint8_t slot, Rows... rows)
        -> decltype(void(display.createChar(slot, static_cast<uint8_t *>(nullptr)))) {
        display.createChar(slot, rows...);
    }
    template <class Display, class... Rows>
    static void create(long, Display &display, uint8_t slot, Rows... rows) {
        display.customSymbol(slot, rows...);
    }
    /* Some classes take each row as an int. Where this compiles, it is chosen over the last. */
    template <class Display>
    static auto create(long, Display &display, uint8_t slot, uint8_t *rows)
        -> decltype(void(display.createChar(slot, static_cast<int *>(nullptr)))) {
        int wide[8];
        for (uint8_t row = 0; row < 8; row++) {
            wide[row] = rows[row];
        }
        display.createChar(slot, wide);
    }
    template <class Display> static void create(int, Display &display, uint8_t slot, int *rows) {
        display.createChar(slot, rows);
    }

    /* Undoes scrolling. A class with no home() is taken to have no scrolling either. */
    template <class Display>
    static auto home(int, Display &display) -> decltype(void(display.home())) {
        display.home();
    }
    template <class Display> static void home(long, Display &) {
    }
#if CGRAM_HAS_TWO_CHIPS

    /* Whether create_in_half is sure to leave the other half's slot as it is. */
    template <class Display>
    static auto loads_one_half(int, Display &display)
        -> decltype(void(display.commandBoth(0)), true) {
        return true;
    }
    template <class Display> static bool loads_one_half(long, Display &) {
        return false;
    }

    /* Loads a slot in the half of a 40x4 that has the cursor. LiquidCrystalFast's createChar would
     * load both halves, but its write goes to one. It drops 0A and 0D as line ends, so each row
     * gets a bit that no dot shows. */
    template <class Display>
    static auto create_in_half(int, Display &display, uint8_t slot, uint8_t *rows)
        -> decltype(void(display.commandBoth(slot))) {
        display.commandBoth(static_cast<uint8_t>(0x40 | slot << 3));
        for (uint8_t row = 0; row < 8; row++) {
            display.write(static_cast<uint8_t>(rows[row] | 0x20));
        }
    }
    template <class Display>
    static void create_in_half(long, Display &display, uint8_t slot, uint8_t *rows) {
        create(0, display, slot, rows);
    }
#endif
};
}
#endif

#endif
