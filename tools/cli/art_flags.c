/* Turns artwork flags into the JSON object that a project would have. */
#include "cli/art_flags.h"

#include <string.h>

#include "base/utf8.h"

/* Lists add up when a flag is given again; otherwise the last one counts. */
static Json value_of(Arena *arena, const Option *flag, const StringList *values) {
    Json value = {.key = flag->name, .kind = KIND_BOOLEAN, .boolean = true};
    if (!flag->argument) {
        return value;
    }
    bool is_chars = strcmp(flag->name, "chars") == 0;
    bool adds_up = is_chars || strcmp(flag->name, "range") == 0 || strcmp(flag->name, "names") == 0;
    Buffer text = {.arena = arena};
    for (size_t i = adds_up ? 0 : values->count - 1; i < values->count; i++) {
        const char *given = values->items[i];
        bool is_valid = utf8_valid_length(given, strlen(given)) == strlen(given);
        buffer_puts(&text, adds_up && !is_chars && i ? "," : "");
        buffer_puts(&text, is_chars && is_valid ? art_plain_text(arena, given) : given);
    }
    value.kind = KIND_STRING;
    value.string = buffer_text(&text);
    return value;
}

bool art_flags_read(Run *run, const Arguments *arguments, Cell cell, ArtOptions *options) {
    static const Option flags[] = {ART_FLAGS};
    Json *members = NEW_ARRAY(&run->arena, Json, COUNT_OF(flags));
    Json *object = NEW(&run->arena, Json);
    *object = (Json){.kind = KIND_OBJECT, .items = members};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        const StringList *values = cli_values(arguments, flags[i].name);
        if (values->count) {
            members[object->count++] = value_of(&run->arena, &flags[i], values);
        }
    }
    *options = art_options_default(cell);
    options->from_flags = true;
    return art_options_read(run, object, options);
}

Cell art_flags_cell(const Arguments *arguments) {
    const char *name = cli_value(arguments, "cell");
    for (Cell cell = CELL_5X8; name && cell_names[cell]; cell++) {
        if (strcmp(name, cell_names[cell]) == 0) {
            return cell;
        }
    }
    return CELL_5X8;
}
