/* files_glob: walks a pattern part by part, keeping the paths that match so far. It gives the same
 * list on every platform, so letter case always counts. */
#include <fnmatch.h>
#include <string.h>

#include "base/files.h"
#include "base/map.h"
#include "base/path.h"
#include "base/string_list.h"
#include "base/utf8.h"

/* fnmatch takes a byte for a character, so ? would not match é. This gives each character outside
 * ASCII one byte from 80 up. `known` keeps them alike in a pattern and a name. */
static const char *in_single_bytes(Map *known, const char *text) {
    enum { FIRST = 0x80, LAST = 0xFF };
    if (utf8_valid_length(text, strlen(text)) == strlen(text)) {
        text = utf8_nfc(known->arena, text); /* macOS may keep a name decomposed */
    }
    Buffer out = {.arena = known->arena};
    while (*text) {
        uint32_t character = utf8_next(&text);
        size_t byte = character;
        if (character >= FIRST) {
            byte = map_intern(known, &character, sizeof character, FIRST + known->count);
        }
        buffer_putc(&out, byte < LAST ? (int)byte : LAST);
    }
    return buffer_text(&out);
}

static bool name_matches(Arena *arena, const char *part, const char *name) {
    Map known = {.arena = arena};
    part = in_single_bytes(&known, part);
    return fnmatch(part, in_single_bytes(&known, name), FNM_PERIOD) == 0;
}

/* Appends what one part of a pattern, such as "*.po", matches in a folder. */
static void match_part(Run *run, const char *folder, const char *part, StringList *paths) {
    if (!strpbrk(part, "*?[\\")) {
        const char *path = path_join(&run->arena, folder, part);
        if (run->files->kind(path) != FILE_MISSING) {
            LIST_PUSH(&run->arena, *paths, path);
        }
        return;
    }
    StringList names = {0};
    run->files->list(&run->arena, folder[0] ? folder : ".", &names);
    for (size_t i = 0; i < names.count; i++) {
        if (name_matches(&run->arena, part, names.items[i])) {
            LIST_PUSH(&run->arena, *paths, path_join(&run->arena, folder, names.items[i]));
        }
    }
}

void files_glob(Run *run, const char *folder, const char *pattern, StringList *paths) {
    if (!run->files) {
        return;
    }
    size_t root = path_root_length(pattern);
    StringList found = {0};
    LIST_PUSH(&run->arena, found, root ? arena_strndup(&run->arena, pattern, root) : folder);
    for (pattern += root; *(pattern += strspn(pattern, "/"));) {
        const char *part = arena_strndup(&run->arena, pattern, strcspn(pattern, "/"));
        pattern += strlen(part);
        StringList deeper = {0};
        for (size_t i = 0; i < found.count; i++) {
            match_part(run, found.items[i], part, &deeper);
        }
        found = deeper;
    }
    string_list_sort(&found);
    for (size_t i = 0; i < found.count; i++) {
        LIST_PUSH(&run->arena, *paths, found.items[i]);
    }
}
