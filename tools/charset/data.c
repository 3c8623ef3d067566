/* Reads the built-in tables. */
#include "charset/data.h"

#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/embedded.h"
#include "base/machine.h"
#include "base/source.h"
#include "base/utf8.h"

const Json *data_load(Run *run, const char *name) {
    const EmbeddedFile *file = embedded_find(arena_printf(&run->arena, "charsets/%s.json", name));
    const Json *root =
        file ? json_parse_built_in(run, source_from_text(run, file->path, file->text)) : NULL;
    if (!root) {
        /* Only a wrong edit to the source tree leads here. */
        machine_fail(arena_printf(&run->arena, "the built-in table %s is missing or broken", name));
    }
    return root;
}

const char *data_string(const Json *object, const char *key) {
    const Json *member = json_member(object, key);
    return member ? member->string : NULL;
}

bool data_flag(const Json *object, const char *key) {
    const Json *member = json_member(object, key);
    return member && member->boolean;
}

StringList data_keys(Run *run, const Json *object) {
    StringList keys = {0};
    for (size_t i = 0; i < object->count; i++) {
        if (!json_is_comment(&object->items[i])) {
            LIST_PUSH(&run->arena, keys, object->items[i].key);
        }
    }
    return keys;
}

const Json *data_find(const Json *object, const char *key) {
    for (size_t i = 0; i < object->count; i++) {
        if (!json_is_comment(&object->items[i]) && ascii_equal_fold(object->items[i].key, key)) {
            return &object->items[i];
        }
    }
    return NULL;
}

StringList data_strings(Run *run, const Json *list) {
    StringList strings = {0};
    size_t count = 0;
    const Json *items = json_as_list(list, &count);
    for (size_t i = 0; i < count; i++) {
        const char *text = json_as_string(run, &items[i], "");
        LIST_PUSH(&run->arena, strings, text);
    }
    return strings;
}

StringList data_words(Run *run, const char *row) {
    StringList words = {0};
    do {
        size_t length = strcspn(row, " ");
        LIST_PUSH(&run->arena, words, arena_strndup(&run->arena, row, length));
        row += length;
    } while (*row++);
    return words;
}

bool data_has_word(const char *row, const char *word) {
    do {
        size_t length = strcspn(row, " ");
        if (length == strlen(word) && strncmp(row, word, length) == 0) {
            return true;
        }
        row += length;
    } while (*row++);
    return false;
}

int data_hex_byte(const char *text) {
    size_t length = strlen(text);
    bool is_hex = (length == 3 || length == 4) && text[0] == '0' && (text[1] | 0x20) == 'x';
    return is_hex ? (int)ascii_hex(text + 2, length - 2) : -1;
}

int data_read_byte(Run *run, const Json *json) {
    if (json->kind != KIND_STRING) {
        return json_as_int(run, json, 0, UINT8_MAX, -1);
    }
    int byte = data_hex_byte(json->string);
    if (byte < 0) {
        diag_error(run, json->at, "unknown-value", "\"%s\" is not a byte in hex", json->string);
        diag_note(run, "write 0x and two digits, as in \"0x20\"");
    }
    return byte;
}
