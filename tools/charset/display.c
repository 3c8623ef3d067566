/* Puts a Display together from a project's "display", a module or a ROM. The steps build on each
 * other: ROMs and their controller, cells, wiring, size, the slots' codes, and function set. What a
 * project names overrides what its module has. */
#include "charset/display.h"

#include <string.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "charset/function_set.h"
#include "charset/module.h"
#include "charset/size.h"
#include "charset/wiring.h"

size_t display_rom_count(const Display *display) {
    return 1 + display->second_sources.count;
}

const Charset *display_rom(const Display *display, size_t index) {
    return index == 0 ? display->rom : display->second_sources.items[index - 1];
}

static bool has_cell(const Charset *rom, const char *name, Cell *cell) {
    for (size_t i = 0; i < rom->controller->slot_cells.count; i++) {
        *cell = rom->controller->slot_cells.items[i];
        if (!name || ascii_equal_fold(name, cell_names[*cell])) {
            return true;
        }
    }
    return false;
}

static bool check_cell(Run *run, const Charset *rom, const char *name, Location at, Cell *cell) {
    if (has_cell(rom, name, cell)) {
        return true;
    }
    Buffer cells = {.arena = &run->arena};
    for (size_t i = 0; i < rom->controller->slot_cells.count; i++) {
        buffer_printf(&cells, "%s%s", i ? " or " : "",
                      cell_names[rom->controller->slot_cells.items[i]]);
    }
    diag_error(run, at, "cell", "the ROM %s has no %s cells", rom->name, name);
    diag_note(run, "use %s", buffer_text(&cells));
    return false;
}

static void set_cell(Run *run, const char *name, Location at, Display *display) {
    bool found = true;
    for (size_t i = 0; found && i < display_rom_count(display); i++) {
        found = check_cell(run, display_rom(display, i), name, at, &display->slot_cell);
    }
    if (!found) {
        has_cell(display->rom, NULL, &display->slot_cell);
    }
    display->text_cell = display->slot_cell == CELL_16X16 ? CELL_8X16 : display->slot_cell;
}

/* A ROM with no question mark may have a letter at its code. One that has neither mark is taken to
 * be listed only in part. */
static void set_marks(Display *display) {
    RomCode code = {'?', 1};
    bool same_shape = false;
    if (!display_find_character(display, '?', &code, &same_shape)) {
        display_find_character(display, '*', &code, &same_shape);
    }
    display->missing_mark = code.width == 1 ? (uint8_t)code.code : '?';
    display->blank = display->rom->blank;
}

void display_swap_rom(Display *display, const Charset *rom) {
    display->rom = rom;
    display->second_sources.count = 0;
    set_marks(display);
}

static void set_controller(Run *run, const char *name, Location at, Display *display) {
    const Controller *controller = controller_find(run, name, at);
    if (!controller) {
        return;
    }
    if (controller->kind != display->rom->controller->kind) {
        diag_error(run, at, "controller", "the %s cannot have the ROM %s, which is for the %s",
                   controller->name, display->rom->name, display->rom->controller->name);
        diag_note(run, "name another ROM, or another controller");
        return;
    }
    display->rom = charset_on_controller(run, display->rom, controller);
    for (size_t i = 0; i < display->second_sources.count; i++) {
        const Charset **rom = &display->second_sources.items[i];
        *rom = charset_on_controller(run, *rom, controller);
    }
}

/* The module's measures hold only while the display has the module's own size. */
static bool set_glass(Run *run, const Module *module, SizeChoice size, Display *display) {
    display->look.palette = display_palettes(run).items[0];
    if (module->colors &&
        !display_find_palette(run, module->colors, NOWHERE, &display->look.palette)) {
        return false;
    }
    size.name = size.name ? size.name : module->size;
    if (!size_choose(run, size, display)) {
        return false;
    }
    if (module->dots && strcmp(size.name, module->size) == 0) {
        size_set_dots(module->dots, display);
    }
    return true;
}

static void note_how_to_identify(Run *run, const Module *module) {
    if (module->note) {
        diag_note(run, "%s", module->note);
    }
    if (module->candidate) {
        diag_note(run, "it might be %s, but that is a guess", module->candidate);
    }
    diag_note(run, "cgramc identify tells it from the glass; then name it as the \"rom\"");
}

static const Charset *load_module_rom(Run *run, const Module *module, Location at) {
    if (module->takes_any_rom) {
        diag_warning(run, at, WARN_UNKNOWN_ROM,
                     "the ROM of %s is not known, so only the codes that all ROMs share are used",
                     module->name);
        note_how_to_identify(run, module);
        return charset_load(run, "any", "", at);
    }
    if (!module->rom) {
        diag_error(run, at, "unknown-rom", "the ROM of %s is not known", module->name);
        note_how_to_identify(run, module);
        return NULL;
    }
    if (module->rom_is_likely) {
        diag_warning(run, at, WARN_LIKELY_ROM, "the ROM of %s is likely %s, but not confirmed",
                     module->name, module->rom);
        diag_note(run, "check it with cgramc identify; then name it as the \"rom\"");
    }
    return charset_load(run, module->rom, "", at);
}

/* All but the geometry and the look. */
static bool set_up_codes(Run *run, const Module *module, const Charset *rom, const char *cell,
                         Display *display) {
    size_t errors = run->errors;
    *display = (Display){
        .module = module->name, .rom = rom, .uses_graphics = rom->controller->has_graphics};
    if (module->controller) {
        set_controller(run, module->controller, NOWHERE, display);
    }
    set_cell(run, cell, NOWHERE, display);
    wiring_apply(run, module->wiring, display);
    wiring_choose_codes(run, NULL, display);
    set_marks(display);
    return run->errors == errors;
}

bool display_for_codes(Run *run, const Charset *rom, const char *cell, Display *display) {
    return set_up_codes(run, &(Module){0}, rom, cell, display);
}

static bool set_up(Run *run, const Module *module, const Charset *rom, const char *cell,
                   Display *display) {
    return set_up_codes(run, module, rom, cell, display) &&
           set_glass(run, module, (SizeChoice){.any_layout = true}, display);
}

bool display_for_rom(Run *run, const Charset *rom, const char *cell, Display *display) {
    return set_up(run, &(Module){0}, rom, cell, display);
}

bool display_for_module(Run *run, const char *module, const Charset *rom, const char *cell,
                        Display *display) {
    Module found;
    if (!module_find(run, module, NOWHERE, &found)) {
        return false;
    }
    rom = rom ? rom : load_module_rom(run, &found, NOWHERE);
    return rom && set_up(run, &found, rom, cell, display);
}

bool display_resize(Run *run, const char *size, Display *display) {
    return size_choose(run, (SizeChoice){.name = size, .any_layout = true}, display);
}

static void read_roms(Run *run, const Json *json, const char *folder, Display *display) {
    size_t count = 0;
    const Json *names = json_as_list(json, &count);
    if (count == 0) {
        diag_error(run, json->at, "required", "this list names no ROM");
        diag_note(run, "name one, as in \"rom\": \"a00\"");
    }
    for (size_t i = 0; i < count; i++) {
        const char *name = json_as_string(run, &names[i], NULL);
        const Charset *rom = name ? charset_load(run, name, folder, names[i].at) : NULL;
        if (!rom || !display->rom) {
            display->rom = display->rom ? display->rom : rom;
        } else if (rom->controller->kind != display->rom->controller->kind) {
            diag_error(run, names[i].at, "second-source", "%s cannot be a second source for %s",
                       rom->name, display->rom->name);
            diag_note(run, "the %s and the %s take different commands: make a project for each",
                      rom->controller->name, display->rom->controller->name);
        } else if (rom->blank != display->rom->blank) {
            diag_error(run, names[i].at, "second-source", "%s cannot be a second source for %s",
                       rom->name, display->rom->name);
            diag_note(run, "one is blank at %02X and the other at %02X: make a project for each",
                      rom->blank, display->rom->blank);
        } else {
            LIST_PUSH(&run->arena, display->second_sources, rom);
        }
    }
}

static void read_colors(Run *run, const Json *json, Display *display) {
    const Json *colors = json_member(json, "colors");
    const Json *colours = json_member(json, "colours");
    if (colors && colours) {
        diag_error(run, colours->key_at, "duplicate-key", "\"colours\" is \"colors\" again");
        diag_note(run, "keep one of the two");
    }
    const Json *name = colors ? colors : colours;
    Palette palette;
    if (json_expect(run, name, KIND_STRING) &&
        display_find_palette(run, name->string, name->at, &palette)) {
        display->look.palette = palette;
    }
}

static void read_graphics(Run *run, const Json *json, Display *display) {
    bool has_graphics = display->rom && display->rom->controller->has_graphics;
    display->uses_graphics = json_as_bool(run, json, has_graphics);
    if (display->uses_graphics && display->rom && !has_graphics) {
        diag_error(run, json->at, "graphics", "the %s has no graphics RAM",
                   display->rom->controller->name);
        diag_note(run, "remove \"graphics\"");
    }
}

/* Reads what decides the codes of a display that has its ROMs. */
static void read_chip(Run *run, const Json *json, const Module *module, Display *display) {
    const Json *controller = json_member(json, "controller");
    const Json *cell = json_member(json, "cell");
    const Json *wiring = json_member(json, "wiring");
    if (json_expect(run, controller, KIND_STRING)) {
        set_controller(run, controller->string, controller->at, display);
    } else if (module->controller) {
        set_controller(run, module->controller, json->at, display);
    }
    set_cell(run, json_as_string(run, cell, NULL), cell ? cell->at : json->at, display);
    wiring_apply(run, wiring ? wiring_read(run, wiring, display) : module->wiring, display);
    set_marks(display);
}

/* `module` is zeroed where the project names none, or one that was not found. */
static void read_glass(Run *run, const Json *json, const Module *module, Display *display) {
    static const char *const layouts[] = {"linear", "split", NULL};
    const Json *named = json_member(json, "module");
    const Json *layout = json_member(json, "layout");
    const Json *size = json_member(json, "size");
    if (!named) {
        const char *example =
            display->rom ? display->rom->controller->family->example_size : "16x2";
        json_require(run, json, "size", arena_printf(&run->arena, "\"%s\"", example));
    }
    const Json *place = size ? size : named;
    SizeChoice choice = {.name = json_as_string(run, size, NULL),
                         .row_addresses = json_member(json, "row-addresses"),
                         .at = place ? place->at : json->at};
    if (layout) {
        choice.layout = layouts[json_as_choice(run, layout, layouts, 0)];
        choice.layout_at = layout->at;
    }
    if (display->rom && (choice.name || module->size) && set_glass(run, module, choice, display)) {
        function_set_read(run, json, display);
    }
}

/* A module that we know by name has the 8 slots of its data sheet. */
static void note_unknown_wiring(Run *run, const Json *json, const Display *display) {
    if (display->rom->controller->has_wirings && !display->module && !json_member(json, "wiring")) {
        diag_inform(run, json->at, "wiring", "the %s is taken to have 8 slots, at codes 00 to 07",
                    display->rom->controller->name);
        diag_note(run, "give the module's \"wiring\": 248 is that, 250 has 6 slots, and 256 none");
        diag_note(run, "slot 0 has the code 00, which ends a C string; with 240 it has 08");
    }
}

bool display_read(Run *run, const Json *json, const char *folder, Display *display) {
    static const char *const keys[] = {
        "rom",     "size",          "layout",       "module",       "cell",  "colors",
        "colours", "cursor",        "graphics",     "reserve",      "avoid", "controller",
        "wiring",  "row-addresses", "function-set", "shared-slots", NULL};
    *display = (Display){.blank = ' ', .missing_mark = '?'};
    if (!json_expect(run, json, KIND_OBJECT)) {
        if (json) {
            diag_note(run,
                      "write {\"rom\": \"a00\", \"size\": \"16x2\"} or {\"module\": \"CODE\"}");
        }
        return false;
    }
    size_t errors = run->errors;
    json_check_keys(run, json, keys);
    const Json *named = json_member(json, "module");
    Module module = {0};
    if (json_expect(run, named, KIND_STRING) &&
        !module_find(run, named->string, named->at, &module)) {
        module = (Module){0};
    }
    display->module = module.name;
    const Json *roms = named ? json_member(json, "rom") : json_require(run, json, "rom", "\"a00\"");
    if (roms) {
        read_roms(run, roms, folder, display);
    } else if (named && module.name) {
        display->rom = load_module_rom(run, &module, named->at);
    }
    if (display->rom) {
        read_chip(run, json, &module, display);
        note_unknown_wiring(run, json, display);
    }
    read_graphics(run, json_member(json, "graphics"), display);
    read_glass(run, json, &module, display);
    read_colors(run, json, display);
    display->uses_cursor = json_as_bool(run, json_member(json, "cursor"), false);
    display->shares_slots =
        json_as_bool(run, json_member(json, "shared-slots"), false) && display->geometry.chips > 1;
    wiring_read_avoided(run, json_member(json, "avoid"), display);
    if (display->rom) {
        wiring_choose_codes(run, json_member(json, "reserve"), display);
    }
    return run->errors == errors;
}
