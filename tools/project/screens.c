/* Reads "screens": the lists of what can be visible together. */
#include <string.h>

#include "base/c_name.h"
#include "base/diag.h"
#include "base/limits.h"
#include "project/project.h"

typedef struct Reader {
    Run *run;
    Project *project;
    bool is_whole;
    Map icon_names;
} Reader;

/* A library icon that a screen names becomes one of the project's. */
static size_t find_icon(Reader *reader, const char *name) {
    Project *project = reader->project;
    size_t index = map_get_text(&reader->icon_names, name);
    const Icon *icon = index == NOT_FOUND
                           ? library_icon(project->library, name, project->display.slot_cell)
                           : NULL;
    if (icon) {
        index = map_intern_text(&reader->icon_names, name, project->icons.count);
        LIST_PUSH(&reader->run->arena, project->icons, *icon);
    }
    return index == NOT_FOUND ? NOT_FOUND : project->messages.count + index;
}

static void report_unknown(const Reader *reader, const Json *name, const char *what) {
    const Project *project = reader->project;
    Arena *arena = &reader->run->arena;
    StringList names = {0};
    for (size_t i = 0; i < project->messages.count; i++) {
        LIST_PUSH(arena, names, project->messages.items[i].id);
    }
    for (size_t i = 0; i < project->icons.count; i++) {
        LIST_PUSH(arena, names, project->icons.items[i].name);
    }
    diag_error(reader->run, name->at, "unknown-name", "there is no %s \"%s\"", what, name->string);
    if (!diag_suggest(reader->run, name->string, names.items, names.count)) {
        diag_note(reader->run, "a screen lists the ids of messages and the names of icons");
    }
}

static size_t find_item(Reader *reader, const Json *name) {
    if (!json_expect(reader->run, name, KIND_STRING)) {
        return NOT_FOUND;
    }
    const char *text = name->string;
    size_t length = strlen(text);
    bool in_braces = length > 2 && text[0] == '{' && text[length - 1] == '}';
    bool is_icon = name->key && strcmp(name->key, "icon") == 0;
    size_t item = is_icon ? NOT_FOUND : map_get_text(&reader->project->message_ids, text);
    if (item == NOT_FOUND && (is_icon || !name->key)) {
        item = find_icon(
            reader, in_braces ? arena_strndup(&reader->run->arena, text + 1, length - 2) : text);
    }
    if (item == NOT_FOUND && reader->is_whole) {
        report_unknown(reader, name, name->key ? name->key : "message or icon");
    }
    return item;
}

static ScreenEntry read_entry(Reader *reader, const Json *json) {
    static const char *const keys[] = {"message", "icon", "row", "col", NULL};
    Run *run = reader->run;
    const Geometry *geometry = &reader->project->display.geometry;
    ScreenEntry entry = {.row = ANYWHERE, .at = json->at};
    if (json->kind != KIND_OBJECT) {
        entry.item = find_item(reader, json);
        return entry;
    }
    json_check_keys(run, json, keys);
    const Json *icon = json_member(json, "icon");
    if (icon && json_member(json, "message")) {
        diag_error(run, icon->key_at, "conflict", "an entry is a message or an icon, not both");
        diag_note(run, "make two entries");
    }
    entry.item = find_item(reader, icon ? icon : json_require(run, json, "message", "\"hello\""));
    const Json *col = json_member(json, "col");
    const Json *row = col ? json_require(run, json, "row", "0") : json_member(json, "row");
    entry.row = json_as_int(run, row, 0, geometry->rows - 1, ANYWHERE);
    entry.col = entry.row == ANYWHERE ? 0 : json_as_int(run, col, 0, geometry->cols - 1, 0);
    return entry;
}

static Screen read_screen(Reader *reader, const Json *json) {
    Arena *arena = &reader->run->arena;
    Screen screen = {
        .name = json->key, .c_name = c_name_upper(arena, json->key), .at = json->key_at};
    size_t count = 0;
    const Json *entries = json_as_list(json, &count);
    for (size_t i = 0; i < count; i++) {
        ScreenEntry entry = read_entry(reader, &entries[i]);
        if (entry.item != NOT_FOUND) {
            LIST_PUSH(arena, screen.entries, entry);
        }
    }
    return screen;
}

void project_read_screens(Run *run, const Json *root, Project *project, bool is_whole) {
    const Json *screens = json_member(root, "screens");
    if (!json_expect(run, screens, KIND_OBJECT)) {
        return;
    }
    if (screens->count > LIMIT_SCREENS) {
        diag_error(run, screens->at, "limit", "%zu screens are more than the limit of %d",
                   screens->count, LIMIT_SCREENS);
        diag_note(run, "use \"slots\": \"runtime\", which needs no screens");
        return;
    }
    Reader reader = {run, project, is_whole, {.arena = &run->arena}};
    for (size_t i = 0; i < project->icons.count; i++) {
        map_intern_text(&reader.icon_names, project->icons.items[i].name, i);
    }
    CNames names = {.map.arena = &run->arena};
    c_name_claim(run, &names, "COUNT", "the number of screens", screens->key_at);
    for (size_t i = 0; i < screens->count; i++) {
        if (json_is_comment(&screens->items[i])) {
            continue;
        }
        Screen screen = read_screen(&reader, &screens->items[i]);
        if (c_name_claim(run, &names, screen.c_name, screen.name, screen.at)) {
            LIST_PUSH(&run->arena, project->screens, screen);
        }
    }
}
