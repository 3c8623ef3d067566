/* Takes a display's controllers, its wiring and the codes that its driver swallows, and finds the
 * slots that can be used and the code that shows each. */
#include "charset/wiring.h"

#include <string.h>

#include "base/diag.h"
#include "charset/data.h"

enum { CODE_COUNT = 256, LARGE_SLOTS = 4, LAST_PORTABLE_CODE = 7 };

static const struct {
    const char *name;
    int rom_cells;
} wirings[] = {{"240", 240}, {"248", 248}, {"250", 250}, {"256", 256}};

static bool has_wirings(const Display *display) {
    for (size_t i = 0; i < display_rom_count(display); i++) {
        if (display_rom(display, i)->controller->has_wirings) {
            return true;
        }
    }
    return false;
}

int wiring_read(Run *run, const Json *json, const Display *display) {
    if (!has_wirings(display)) {
        diag_error(run, json->at, "wiring", "the %s has no choice of wiring",
                   display->rom->controller->name);
        diag_note(run, "remove \"wiring\", or name the \"controller\"");
        return WIRING_UNKNOWN;
    }
    for (size_t i = 0; i < COUNT_OF(wirings); i++) {
        if (json->kind == KIND_STRING ? strcmp(json->string, wirings[i].name) == 0
                                      : json->number == wirings[i].rom_cells) {
            return wirings[i].rom_cells;
        }
    }
    diag_error(run, json->at, "wiring", "a wiring is 240, 248, 250 or 256");
    diag_note(run, "give the count of ROM characters in the module's data sheet: 240 and 248 leave "
                   "8 slots, 250 leaves 6, and 256 none");
    return WIRING_UNKNOWN;
}

/* Also narrows the display's slot codes to those of this ROM's controller. */
static const Charset *wire_rom(Run *run, const Charset *rom, int wiring, Display *display) {
    int slot_codes = rom->controller->slot_codes;
    if (rom->controller->has_wirings && wiring != WIRING_UNKNOWN) {
        slot_codes = CODE_COUNT - wiring;
        rom = charset_from_code(run, rom, (uint8_t)slot_codes);
    }
    if (slot_codes < display->slot_codes) {
        display->slot_codes = slot_codes;
    }
    return rom;
}

void wiring_apply(Run *run, int wiring, Display *display) {
    display->slot_codes = CODE_COUNT;
    display->rom = wire_rom(run, display->rom, wiring, display);
    for (size_t i = 0; i < display->second_sources.count; i++) {
        const Charset **rom = &display->second_sources.items[i];
        *rom = wire_rom(run, *rom, wiring, display);
    }
    display->slot_count = display->slot_cell == CELL_5X8 ? DISPLAY_MAX_SLOTS : LARGE_SLOTS;
    if (display->slot_codes < display->slot_count) {
        display->slot_count = display->slot_codes;
    }
}

static void avoid_code(Run *run, int code, Location at, Display *display) {
    if (code == display->blank) {
        diag_error(run, at, "range", "0x%02X cannot be avoided: it is the space", code);
        diag_note(run, "numbers in JSON are decimal; write a hex code as a string, as in \"0x0A\"");
    } else if (code >= 0) {
        display->avoided[code] = true;
    }
}

static void avoid_driver(Run *run, const Json *name, Display *display) {
    const Json *drivers = data_load(run, "hardware/drivers");
    const Json *codes = data_find(drivers, name->string);
    for (size_t i = 0; codes && i < codes->count; i++) {
        avoid_code(run, (int)codes->items[i].number, name->at, display);
    }
    if (!codes) {
        StringList names = data_keys(run, drivers);
        diag_error(run, name->at, "unknown-value",
                   "\"%s\" is not a driver, nor a code like \"0x0A\"", name->string);
        diag_suggest(run, name->string, names.items, names.count);
    }
}

void wiring_read_avoided(Run *run, const Json *json, Display *display) {
    size_t count = 0;
    const Json *items = json_as_list(json, &count);
    for (size_t i = 0; i < count; i++) {
        if (items[i].kind == KIND_STRING && data_hex_byte(items[i].string) < 0) {
            avoid_driver(run, &items[i], display);
        } else {
            avoid_code(run, data_read_byte(run, &items[i]), items[i].at, display);
        }
    }
}

static unsigned read_reserved(Run *run, const Json *json, int slot_count) {
    if (!json) {
        return 0;
    }
    /* A bare number could be a slot or a count of slots. */
    if (!json_expect(run, json, KIND_ARRAY)) {
        diag_note(run, "list the slots that the firmware keeps, as in [0, 1]");
        return 0;
    }
    unsigned reserved = 0;
    for (size_t i = 0; i < json->count; i++) {
        int slot = display_read_slot(run, &json->items[i], slot_count);
        reserved |= slot < 0 ? 0 : 1U << slot;
    }
    return reserved;
}

int display_read_slot(Run *run, const Json *json, int slot_count) {
    if (json && slot_count == 0) {
        diag_error(run, json->at, "range", "this display has no slots: its wiring is 256");
        diag_note(run, "remove the slot");
        return -1;
    }
    return json_as_int(run, json, 0, slot_count - 1, -1);
}

static bool is_passed_on(const Display *display, RomCode code) {
    return !display->avoided[code.code] && !(code.width == 2 && display->avoided[0]);
}

/* Sets the slot's best code. False where all its codes are avoided. */
static bool choose_slot_code(Display *display, int slot) {
    /* 01 to 07 pass through most drivers; 00 comes last, since it ends a C string. */
    static const uint8_t preference[] = {1, 3, 5, 7, 2, 4, 6, 8, 9, 11, 15, 14, 12, 13, 10, 0};
    bool is_set = false;
    for (size_t i = 0; i < COUNT_OF(preference); i++) {
        RomCode code = {preference[i], display->rom->controller->family->bytes_per_address};
        if (display_slot_of_code(display, code) != slot) {
            continue;
        }
        if (!is_set || is_passed_on(display, code)) {
            display->slot_code[slot] = code.code;
            is_set = true;
        }
        if (is_passed_on(display, code)) {
            return true;
        }
    }
    return false;
}

void wiring_choose_codes(Run *run, const Json *reserve, Display *display) {
    unsigned reserved = read_reserved(run, reserve, display->slot_count);
    for (int slot = 0; slot < display->slot_count; slot++) {
        display->usable_slots |= (unsigned)choose_slot_code(display, slot) << slot;
        RomCode code = display_code_of_slot(display, slot);
        if (code.width == 1 && (code.code == 0 || code.code > LAST_PORTABLE_CODE)) {
            display->last_resort_slots |= 1U << slot;
        }
    }
    display->usable_slots &= ~reserved;
}

uint8_t display_load_command(const Display *display, int slot) {
    enum { SET_CGRAM_ADDRESS = 0x40 };
    size_t addresses =
        cell_bytes(display->slot_cell) / display->rom->controller->family->bytes_per_address;
    return (uint8_t)(SET_CGRAM_ADDRESS + (size_t)slot * addresses);
}

RomCode display_code_of_slot(const Display *display, int slot) {
    return (RomCode){display->slot_code[slot], display->rom->controller->family->bytes_per_address};
}

/* The low three bits pick a 5x8 slot, and the upper two of them a larger one. Of a two-byte code
 * the lowest bit must be clear. */
int display_slot_of_code(const Display *display, RomCode code) {
    if (code.width != display->rom->controller->family->bytes_per_address ||
        code.code >= display->slot_codes || code.code % code.width != 0) {
        return -1;
    }
    int slot = code.code % DISPLAY_MAX_SLOTS;
    return display->slot_cell == CELL_5X8 ? slot : slot / 2;
}

bool display_code_is_unsure(const Display *display, RomCode code) {
    return code.width == 1 && code.code >= display->slot_codes &&
           code.code < display->rom->first_code;
}
