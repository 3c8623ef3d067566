/* The colours of the glass, from charsets/hardware/palettes.json. */
#include "base/diag.h"
#include "base/string_list.h"
#include "base/utf8.h"
#include "charset/data.h"
#include "charset/display.h"

static uint32_t colour_at(const char *row, size_t index) {
    enum { DIGITS = 6 };
    return (uint32_t)ascii_hex(row + index * (DIGITS + 1), DIGITS);
}

PaletteList display_palettes(Run *run) {
    const Json *table = data_load(run, "hardware/palettes");
    PaletteList palettes = {0};
    for (size_t i = 0; i < table->count; i++) {
        const char *row = table->items[i].string;
        if (!json_is_comment(&table->items[i])) {
            LIST_PUSH(&run->arena, palettes,
                      (Palette){table->items[i].key, colour_at(row, 0), colour_at(row, 1),
                                colour_at(row, 2), colour_at(row, 3)});
        }
    }
    return palettes;
}

bool display_find_palette(Run *run, const char *name, Location at, Palette *palette) {
    PaletteList palettes = display_palettes(run);
    StringList names = {0};
    for (size_t i = 0; i < palettes.count; i++) {
        if (ascii_equal_fold(palettes.items[i].name, name)) {
            *palette = palettes.items[i];
            return true;
        }
        LIST_PUSH(&run->arena, names, palettes.items[i].name);
    }
    diag_error(run, at, "unknown-value", "there are no colours named \"%s\"", name);
    if (!diag_suggest(run, name, names.items, names.count)) {
        diag_note(run, "choose from %s", string_list_join(&run->arena, names));
    }
    return false;
}
