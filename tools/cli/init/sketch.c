/* The starter sketch comes with a small driver, so that it compiles with no library installed. The
 * Arduino tools compile all that is under src/, so the build's output goes there. */
#include "cli/init/sketch.h"

#include <stdio.h>
#include <string.h>

#include "base/embedded.h"
#include "base/json.h"
#include "base/path.h"
#include "catalog/alphabet/alphabet.h"
#include "cli/system.h"
#include "pipeline/pipeline.h"

/* A pattern that matches nothing is an error, so only those with files are named. */
static void write_sources(Run *run, const char *folder, Buffer *out) {
    static const char *const patterns[] = {"*.cpp",     "*.c",     "*.h",     "*.hpp",
                                           "src/*.cpp", "src/*.c", "src/*.h", "src/*.hpp"};
    buffer_puts(out, "  \"sources\": [\"*.ino\"");
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        StringList files = {0};
        files_glob(run, folder, patterns[i], &files);
        if (files.count) {
            buffer_printf(out, ", \"%s\"", patterns[i]);
        }
    }
    buffer_puts(out, "],\n");
}

void sketch_write_keys(Run *run, const char *folder, StringList languages, Buffer *out) {
    size_t count = 0;
    for (size_t i = 0; i < languages.count; i++) {
        const char *letters = alphabet_letters(out->arena, languages.items[i]);
        if (letters && *letters) {
            buffer_puts(out, count++ ? ", " : "  \"alphabets\": [");
            json_append_string(out, languages.items[i]);
        }
    }
    buffer_puts(out, count ? "],\n" : "");
    write_sources(run, folder, out);
    buffer_puts(out, "  \"output\": \"src/ui\"\n");
}

/* The Arduino tools want a sketch to have its folder's name, which a path such as "." hides. */
static const char *folder_name(Arena *arena, const char *folder) {
    const char *name = path_base(path_normalised(arena, folder));
    if (*name && strcmp(name, ".") != 0 && strcmp(name, "..") != 0) {
        return name;
    }
    const char *parent = path_join(arena, folder, "..");
    StringList names = {0};
    system_list_folder(arena, parent, &names);
    for (size_t i = 0; i < names.count; i++) {
        if (system_same_file(path_join(arena, parent, names.items[i]), *folder ? folder : ".")) {
            return names.items[i];
        }
    }
    return "sketch";
}

static void write_hd44780_setup(Buffer *out, const Geometry *geometry) {
    buffer_puts(out,
                "// With a library such as LiquidCrystal_I2C, include it and name its class here.\n"
                "FourBitLCD display(8, 9, 4, 5, 6, 7); // RS, E, D4 to D7\n");
    if (geometry->chips > 1) {
        buffer_puts(out, "FourBitLCD lower(8, 10, 4, 5, 6, 7);  // the lower half has its own E\n");
    }
    buffer_printf(out, "ui_print<FourBitLCD> lcd(display%s);\n\nvoid setup() {\n",
                  geometry->chips > 1 ? ", lower" : "");
    if (geometry->split_col) {
        buffer_printf(out, "  lcd.begin(%d, 2); // one row, wired as two\n", geometry->split_col);
    } else {
        buffer_printf(out, "  lcd.begin(UI_COLS, %s);\n", geometry->chips > 1 ? "2" : "UI_ROWS");
    }
}

static void write_sketch(Buffer *out, const Display *display, const char *driver) {
    bool is_hd44780 = display->rom->controller->kind == CONTROLLER_HD44780;
    buffer_printf(out,
                  "// Run `cgramc build` in this folder whenever a text gains a new character.\n"
                  "#include \"%s\"\n#include \"src/ui/ui.h\"\n\n",
                  driver);
    if (is_hd44780) {
        write_hd44780_setup(out, &display->geometry);
    } else {
        buffer_puts(out, "SerialST7920 display(10, 11, 13); // RS, R/W, E\n"
                         "ui_print<SerialST7920> lcd(display);\n\n"
                         "void setup() {\n  lcd.begin();\n");
    }
    buffer_printf(out, "  lcd.print(\"%s\");\n", is_hd44780 ? "Café" : "Hello");
    if (display->geometry.rows > 1) {
        buffer_printf(out,
                      "  lcd.setCursor(0, 1);\n  lcd.print(21.5, 1);\n  lcd.print(F(\"%s\"));\n",
                      is_hd44780 ? "°C" : "℃");
    }
    buffer_puts(out, "}\n\nvoid loop() {\n}\n");
}

bool sketch_add_files(Run *run, const char *folder, const Display *display, OutputList *outputs) {
    Arena *arena = &run->arena;
    StringList sketches = {0};
    files_glob(run, folder, "*.ino", &sketches);
    if (sketches.count) {
        return false;
    }
    const char *driver = "SerialST7920.h";
    if (display->rom->controller->kind == CONTROLLER_HD44780) {
        driver = "FourBitLCD.h";
    }
    Buffer sketch = {.arena = arena};
    write_sketch(&sketch, display, driver);
    const char *name = arena_printf(arena, "%s.ino", folder_name(arena, folder));
    LIST_PUSH(arena, *outputs, (Output){path_join(arena, folder, name), sketch.bytes, sketch.size});
    const char *path = path_join(arena, folder, driver);
    if (!system_exists(path)) {
        const EmbeddedFile *file =
            embedded_find(arena_printf(arena, "tools/firmware/arduino/starter/%s", driver));
        LIST_PUSH(arena, *outputs, (Output){path, file->text, file->size});
    }
    return true;
}

bool sketch_add_build(Run *run, const char *project, OutputList *outputs) {
    Pipeline pipeline = pipeline_run(run, project);
    if (run->errors) {
        return false;
    }
    OutputList built = pipeline_outputs(run, &pipeline, true);
    for (Output *output = built.items; output < built.items + built.count; output++) {
        output->path = path_join(&run->arena, pipeline.project->output, output->path);
        LIST_PUSH(&run->arena, *outputs, *output);
    }
    return !run->errors;
}

void sketch_print_advice(const Display *display, bool is_new) {
    const Controller *controller = display->rom->controller;
    if (is_new && controller->kind == CONTROLLER_HD44780 && controller->table_bits) {
        printf(
            "The sketch's driver sets up a plain HD44780: use a library for the %s in its place\n",
            controller->name);
    }
    if (is_new) {
        puts("Next: open the sketch, check its pins, and upload it");
    } else {
        puts("Next: in your sketch, rename the display object and put ui_print in its place:\n"
             "  #include \"src/ui/ui.h\"\n"
             "  LiquidCrystal_I2C display(0x27, UI_COLS, UI_ROWS); // your class, as before\n"
             "  ui_print<LiquidCrystal_I2C> lcd(display);");
    }
    puts("Whenever a text gains a new character, run cgramc build in the sketch's folder");
}
