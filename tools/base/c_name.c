/* Makes C names from ids, and finds ids that collide. */
#include "base/c_name.h"

#include <ctype.h>
#include <utf8proc.h>

#include "base/diag.h"
#include "base/utf8.h"

/* The ASCII letter or digit that a character is or is built on; else 0. */
static int ascii_base(uint32_t character) {
    utf8proc_int32_t parts[8] = {(utf8proc_int32_t)character};
    if (character >= 0x80) {
        utf8proc_decompose_char(parts[0], parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE, NULL);
    }
    return parts[0] < 0x80 && isalnum(parts[0]) ? parts[0] : 0;
}

static bool is_letter(uint32_t character) {
    return character >= 0x80 && utf8_is_letter(character);
}

const char *c_name_upper(Arena *arena, const char *id) {
    Buffer name = {.arena = arena};
    bool separate = false;
    for (const char *next = id; *next;) {
        uint32_t character = utf8_next(&next);
        int base = ascii_base(character);
        if (!base && !is_letter(character)) {
            separate = true;
            continue;
        }
        if (name.size && (separate || !base)) {
            buffer_putc(&name, '_');
        }
        if (base) {
            buffer_putc(&name, toupper(base));
        } else {
            buffer_printf(&name, "U%04X", character);
        }
        separate = !base;
    }
    for (const char *next = name.size ? "" : id; *next;) {
        buffer_printf(&name, "%sU%04X", name.size ? "_" : "", utf8_next(&next));
    }
    return name.size ? buffer_text(&name) : "EMPTY";
}

const char *c_name_lower(Arena *arena, const char *id) {
    char *name = arena_strdup(arena, c_name_upper(arena, id));
    for (char *next = name; *next; next++) {
        *next = (char)tolower((unsigned char)*next);
    }
    return name;
}

bool c_name_claim(Run *run, CNames *names, const char *c_name, const char *id, Location at) {
    size_t owner = map_intern_text(&names->map, c_name, names->owners.count);
    if (owner == names->owners.count) {
        LIST_PUSH(&run->arena, names->owners, id);
        LIST_PUSH(&run->arena, names->places, at);
        return true;
    }
    diag_error(run, at, "name-collision", "\"%s\" and \"%s\" would both be %s in C",
               names->owners.items[owner], id, c_name);
    diag_note(run, "rename one of them; the other is at %s",
              diag_place(run, names->places.items[owner]));
    return false;
}
