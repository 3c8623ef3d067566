/* Ends a header with its Arduino classes, after the facts that they need about the display. */
#include "base/utf8.h"
#include "emit/header/header.h"

enum { SECOND_LINE = 0x40, DDRAM_ADDRESSES = 0x80, FIRST_LEAD = 0xC2 };

/* Whether the rows lie as Arduino's libraries expect: 2 and 3 continue 0 and 1. */
static bool has_usual_rows(const Geometry *geometry) {
    for (int row = 0; row < geometry->rows / geometry->chips; row++) {
        if (geometry->row_address[row] != row % 2 * SECOND_LINE + row / 2 * geometry->cols) {
            return false;
        }
    }
    return true;
}

/* Every library knows the rows of a 20x4, but some take those for all four-row displays. Rows that
 * lie elsewhere are reached from row 0, the one row on which all libraries agree. */
static void add_rows(Header *header, const Geometry *geometry) {
    Buffer *out = &header->declarations;
    int rows = geometry->rows / geometry->chips;
    bool is_usual = has_usual_rows(geometry);
    bool has_true_rows =
        is_usual ? rows > 2 && geometry->cols == 20 : geometry->row_address[0] != 0;
    header_printf(
        header, out,
        "\n/* For the Arduino classes. Without true rows, each row that setCursor is given "
        "is taken to\n * start one step after the last. */\n"
        "#define CGRAM_TRUE_ROWS %s\n#define CGRAM_ROW_STEP 0x%02X\n"
        "#define CGRAM_CHIP_ROWS %d\n#define CGRAM_ROW_ADDRESSES",
        has_true_rows ? "true" : "false", is_usual ? SECOND_LINE : DDRAM_ADDRESSES, rows);
    for (int row = 0; row < rows; row++) {
        buffer_printf(out, "%s 0x%02X", row ? "," : "", geometry->row_address[row]);
    }
    buffer_putc(out, '\n');
}

/* Whether codes 08 to 0F may be sent as 00 to 07. */
static bool repeats_slots(const Display *display) {
    for (int code = 0; code < DISPLAY_MAX_SLOTS; code++) {
        if (display->avoided[code]) {
            return false;
        }
    }
    return display->slot_codes > DISPLAY_MAX_SLOTS;
}

/* The characters are sorted, and so are their first bytes in UTF-8. */
static void add_first_bytes(Header *header) {
    Buffer *out = &header->declarations;
    header_puts(header, out, "#define CGRAM_STARTS_CHARACTER(byte) (false");
    uint8_t last = 0;
    for (size_t i = 0; i < header->compiled->characters.count; i++) {
        uint32_t character = header->compiled->characters.items[i].character;
        uint8_t first = (uint8_t)*utf8_from_character(out->arena, character);
        if (first >= FIRST_LEAD && first != last) {
            buffer_printf(out, " || (byte) == 0x%02X", first);
        }
        last = first;
    }
    buffer_puts(out, ")\n");
}

static void add_print(Header *header, const Display *display) {
    Buffer *out = &header->declarations;
    header_printf(header, out, "\n#define CGRAM_SLOT_CODES %d\n#define CGRAM_SHOWS_CURSOR %s\n",
                  display->slot_codes, display->uses_cursor ? "true" : "false");
    add_first_bytes(header);
    header_feature(header, "SPLIT_ROW", display->geometry.split_col != 0);
    header_feature(header, "SHARED_ASSETS", header_has_shared_assets(header));
    header->joiner.prefixes_own_names = false; /* it calls the runtime */
    join_part(&header->joiner, out, "arduino/print.h");
    header->joiner.prefixes_own_names = true;
}

static void add_hd44780_adapter(Header *header, const Display *display) {
    add_rows(header, &display->geometry);
    header_feature(header, "HD44780", true);
    header_feature(header, "TWO_CHIPS", display->geometry.chips > 1);
    header_feature(header, "FUNCTION_SET", display->function_set != 0);
    header_feature(header, "REPEATED_SLOTS", repeats_slots(display));
    header_feature(header, "PLAIN_BLANK", display->blank == ' ');
    join_part(&header->joiner, &header->declarations, "arduino/adapter.h");
}

void header_add_arduino(Header *header) {
    const Display *display = &header->project->display;
    if (display->rom->controller->kind == CONTROLLER_HD44780) {
        add_hd44780_adapter(header, display);
    } else {
        join_part(&header->joiner, &header->declarations, "arduino/st7920_adapter.h");
    }
    if (header->project->slots == SLOTS_RUNTIME) {
        add_print(header, display);
    }
}
