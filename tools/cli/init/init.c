/* cgramc init: a starter project that builds at once, with its schema beside it for editors. */
#include <stdio.h>
#include <string.h>

#include "base/diag.h"
#include "base/embedded.h"
#include "base/output.h"
#include "base/path.h"
#include "base/utf8.h"
#include "catalog/language.h"
#include "cli/cli.h"
#include "cli/init/sketch.h"
#include "cli/save.h"
#include "cli/system.h"
#include "plan/starter.h"
#include "project/project.h"

static const char schema_name[] = "cgramc.schema.json";

static const char smile[] =
    "  \"icons\": {\n"
    "    \"smile\": {\n"
    "      \"art\": [\".....\", \".#.#.\", \".#.#.\", \".....\", \"#...#\", \".###.\", \".....\", "
    "\".....\"]\n"
    "    }\n"
    "  },\n";

typedef LIST(Json) Members;

static void add_member(Arena *arena, Members *members, const char *key, const char *value) {
    if (value) {
        LIST_PUSH(arena, *members, (Json){.kind = KIND_STRING, .key = key, .string = value});
    }
}

/* Reads the options as the loader will read them from the file, so the two cannot disagree. */
static bool choose_display(Run *run, const Arguments *arguments, const char *folder,
                           Members *members, Display *display) {
    const char *module = cli_value(arguments, "module");
    const char *rom = cli_value(arguments, "rom");
    const char *size = cli_value(arguments, "size");
    rom = rom || module ? rom : "a00";
    if (!size && !module) {
        const Charset *charset = charset_load(run, rom, folder, NOWHERE);
        if (!charset) {
            return false;
        }
        size = charset->controller->family->example_size;
    }
    add_member(&run->arena, members, "module", module);
    add_member(&run->arena, members, "rom", rom);
    add_member(&run->arena, members, "size", size);
    add_member(&run->arena, members, "layout", cli_value(arguments, "layout"));
    Json object = {.kind = KIND_OBJECT, .items = members->items, .count = members->count};
    return display_read(run, &object, folder, display);
}

/* The tags of --language, which may be given several times or with commas. False after an error. */
static bool read_languages(Run *run, const Arguments *arguments, StringList *tags) {
    const StringList *values = cli_values(arguments, "language");
    for (size_t i = 0; i < values->count; i++) {
        const char *next = values->items[i];
        do {
            size_t length = strcspn(next, ",");
            const char *tag =
                language_expect(run, arena_strndup(&run->arena, next, length), NOWHERE);
            if (!tag) {
                return false;
            }
            LIST_PUSH(&run->arena, *tags, tag);
            next += length;
        } while (*next++);
    }
    return true;
}

static void write_letters(Buffer *out, const Starter *starter) {
    buffer_puts(out, "  \"capitals\": ");
    json_append_strings(out, starter->capitals);
    buffer_puts(out, ",\n");
    for (size_t i = 0; i < starter->stand_ins.count; i++) {
        buffer_puts(out, i ? ", " : "  \"stand-ins\": {");
        json_append_string(out, starter->stand_ins.items[i].letter);
        buffer_puts(out, ": ");
        json_append_string(out, starter->stand_ins.items[i].text);
    }
    buffer_puts(out, starter->stand_ins.count ? "},\n" : "");
}

/* The texts fit the smallest glass, and need no font from the system. With no screens they share
 * one bank, so firmware can draw them without loading anything. */
static void write_messages(Buffer *out, const Display *display) {
    bool is_small = display->slot_cell == CELL_5X8;
    bool has_two_rows = display->geometry.rows > 1;
    buffer_printf(out, "%s  \"messages\": {\n", is_small ? smile : "");
    buffer_printf(out, "    \"hello\": \"{bell} Hello\"%s\n", has_two_rows ? "," : "");
    if (has_two_rows) {
        buffer_printf(out, "    \"status\": \"%s\"\n", is_small ? "Café {smile}" : "{heart} Ready");
    }
    buffer_puts(out, "  }\n");
}

/* All that the options say of the new project. */
typedef struct Choices {
    const char *folder;
    Members members; /* of its "display" */
    Display display;
    StringList languages;
    Starter starter;
    bool is_for_arduino;
} Choices;

static void write_project(Run *run, const Choices *choices, Buffer *out) {
    buffer_printf(out, "{\n  \"$schema\": \"./%s\",\n", schema_name);
    buffer_puts(out, "  \"version\": 1,\n  \"name\": \"ui\",\n  \"display\": {");
    for (size_t i = 0; i < choices->members.count; i++) {
        buffer_printf(out, "%s\"%s\": ", i ? ", " : "", choices->members.items[i].key);
        json_append_string(out, choices->members.items[i].string);
    }
    buffer_puts(out, "},\n");
    if (choices->languages.count) {
        buffer_printf(out, "  \"language\": \"%s\",\n", choices->languages.items[0]);
    }
    /* Static slots would give all messages one bank until the project lists its screens, so a
     * language that is short of slots starts with the runtime, which plans each frame by itself. */
    if (choices->starter.capitals.count || choices->is_for_arduino) {
        buffer_puts(out, "  \"slots\": \"runtime\",\n");
    }
    if (choices->starter.capitals.count) {
        write_letters(out, &choices->starter);
    }
    if (choices->is_for_arduino) {
        sketch_write_keys(run, choices->folder, choices->languages, out);
    } else {
        write_messages(out, &choices->display);
    }
    buffer_puts(out, "}\n");
}

static void add_project(Run *run, const Choices *choices, const char *path, OutputList *outputs) {
    Buffer project = {.arena = &run->arena};
    write_project(run, choices, &project);
    LIST_PUSH(&run->arena, *outputs, (Output){path, project.bytes, project.size});
    const EmbeddedFile *schema = embedded_find("packaging/schemas/project.schema.json");
    const char *schema_path = path_join(&run->arena, choices->folder, schema_name);
    if (!system_exists(schema_path)) {
        LIST_PUSH(&run->arena, *outputs, (Output){schema_path, schema->text, schema->size});
    }
}

static bool write_new_files(Run *run, const OutputList *outputs) {
    for (size_t i = 0; i < outputs->count; i++) {
        if (system_exists(outputs->items[i].path)) {
            diag_error(run, NOWHERE, "exists", "%s is there already", outputs->items[i].path);
            diag_note(run, "init overwrites nothing: name another folder, or remove the file");
            return false;
        }
    }
    if (!output_write_all(run, outputs)) {
        return false;
    }
    for (size_t i = 0; i < outputs->count; i++) {
        printf("Wrote %s\n", utf8_printable(&run->arena, outputs->items[i].path));
    }
    return true;
}

/* A sketch must compile as it is, so its project is built at once. */
static Status finish_sketch(Run *run, const char *project, const Display *display, bool is_new) {
    OutputList outputs = {0};
    bool is_built = sketch_add_build(run, project, &outputs) && write_new_files(run, &outputs);
    if (!is_built) {
        puts("The project is there, but its header is not: mend the error, and run cgramc build");
    }
    sketch_print_advice(display, is_new);
    return is_built ? STATUS_DONE : STATUS_BAD_INPUT;
}

static Status run_init(Run *run, const Arguments *arguments) {
    const char *folder = arguments->operands.count ? arguments->operands.items[0] : "";
    Choices choices = {folder, .is_for_arduino = cli_value(arguments, "arduino") != NULL};
    size_t said = run->diagnostics.count;
    if (!choose_display(run, arguments, folder, &choices.members, &choices.display) ||
        !read_languages(run, arguments, &choices.languages)) {
        return STATUS_BAD_INPUT;
    }
    if (choices.is_for_arduino && !run->errors) {
        run->diagnostics.count = said; /* the build says the same, with a place in the project */
    }
    choices.starter = starter_for(run, &choices.display, choices.languages);
    const char *path = path_join(&run->arena, folder, PROJECT_DEFAULT_FILE);
    OutputList outputs = {0};
    add_project(run, &choices, path, &outputs);
    bool has_new_sketch =
        choices.is_for_arduino && sketch_add_files(run, folder, &choices.display, &outputs);
    if (!write_new_files(run, &outputs)) {
        return STATUS_BAD_INPUT;
    }
    if (choices.starter.capitals.count) {
        printf("The ROM %s lacks many of your letters, so the project uses capitals and runtime "
               "slots\n",
               utf8_printable(&run->arena, choices.display.rom->name));
    }
    if (choices.is_for_arduino) {
        return finish_sketch(run, path, &choices.display, has_new_sketch);
    }
    printf("Next%s: cgramc preview shows it, and cgramc build writes generated/ui.h\n",
           folder[0] ? ", in that folder" : "");
    return STATUS_DONE;
}

const Command command_init = {
    .name = "init",
    .operands = "[DIR]",
    .most_operands = 1,
    .summary = "Start a project",
    .details = "Writes cgramc.json, and cgramc.schema.json for editors to check and complete it.\n"
               "Nothing is overwritten. A charset file's path is as seen from DIR.\n"
               "A Cyrillic or Greek language whose letters the ROM lacks starts with capitals,\n"
               "close stand-ins and runtime slots, which give the best menus.\n"
               "With --arduino, DIR becomes a sketch that compiles as it is. A sketch that is\n"
               "there already is kept, and gets a project for its texts.\n\n"
               "Examples:\n"
               "  cgramc init ui --rom a02 --size 20x4\n"
               "  cgramc init ui --language en,ru\n"
               "  cgramc init Thermostat --arduino --size 20x4 --language cs\n"
               "  cgramc init --module BC2004AGPLEB\n",
    .options =
        (const Option[]){
            {"rom", 0, "ROM", "the character ROM; by default a00"},
            {"size", 0, "SIZE", "by default 16x2, or 128x64 for the ST7920"},
            {"module", 0, "CODE", "an order code, which gives ROM and size"},
            {"layout", 0, "linear|split", "how a 16x1 display is wired"},
            {"language", 0, "TAG,...", "of the messages, then of their translations"},
            {"arduino", 0, NULL, "also write a sketch that prints UTF-8, and its header"},
            {0}},
    .run = run_init,
};
