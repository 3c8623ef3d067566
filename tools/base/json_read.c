/* Typed reading of a JSON tree, with a diagnostic for each value that is not what it should be. */
#include <string.h>

#include "base/diag.h"
#include "base/json.h"
#include "base/string_list.h"

static const char *const kind_names[] = {
    "null", "true or false", "a number", "a string", "a list [...]", "an object {...}",
};

static const char *describe(Run *run, const Json *value) {
    return value->key ? arena_printf(&run->arena, "\"%s\"", value->key) : "this value";
}

static size_t count_words(const char *const *words) {
    size_t count = 0;
    while (words[count]) {
        count++;
    }
    return count;
}

bool json_has_kind(const Json *value, JsonKind kind) {
    return value && value->kind == kind;
}

const Json *json_member(const Json *object, const char *key) {
    for (size_t i = 0; json_has_kind(object, KIND_OBJECT) && i < object->count; i++) {
        if (strcmp(object->items[i].key, key) == 0) {
            return &object->items[i];
        }
    }
    return NULL;
}

bool json_expect(Run *run, const Json *value, JsonKind kind) {
    if (value && value->kind != kind) {
        diag_error(run, value->at, "type", "%s must be %s, not %s", describe(run, value),
                   kind_names[kind], kind_names[value->kind]);
        if (value->kind == KIND_STRING && kind < KIND_STRING) {
            diag_note(run, "write it without quotes");
        } else if (kind == KIND_STRING && value->kind < KIND_STRING) {
            diag_note(run, "put it in double quotes");
        }
    }
    return json_has_kind(value, kind);
}

const Json *json_require(Run *run, const Json *object, const char *key, const char *example) {
    const Json *member = json_member(object, key);
    if (!member) {
        diag_error(run, object->at, "required", "\"%s\" is missing here", key);
        diag_note(run, "add it, as in \"%s\": %s", key, example);
    }
    return member;
}

bool json_is_comment(const Json *member) {
    return member->key && strncmp(member->key, "//", 2) == 0;
}

void json_check_keys(Run *run, const Json *object, const char *const *known) {
    for (size_t i = 0; json_has_kind(object, KIND_OBJECT) && i < object->count; i++) {
        const Json *member = &object->items[i];
        if (string_index(known, member->key) < 0 && !json_is_comment(member) &&
            strcmp(member->key, "$schema") != 0) {
            diag_error(run, member->key_at, "unknown-key", "unknown key \"%s\"", member->key);
            diag_suggest(run, member->key, known, count_words(known));
        }
    }
}

bool json_check_version(Run *run, const Json *root, int newest) {
    const Json *member = json_member(root, "version");
    int version = json_as_int(run, member, 1, 1000000, newest);
    if (version > newest) {
        diag_error(run, member->at, "version",
                   "this file has format version %d, and this cgramc reads up to %d", version,
                   newest);
        diag_note(run, "install a newer cgramc");
    }
    return version <= newest;
}

const char *json_as_string(Run *run, const Json *value, const char *fallback) {
    return json_expect(run, value, KIND_STRING) ? value->string : fallback;
}

bool json_as_bool(Run *run, const Json *value, bool fallback) {
    return json_expect(run, value, KIND_BOOLEAN) ? value->boolean : fallback;
}

int json_as_int(Run *run, const Json *value, int least, int most, int fallback) {
    if (!json_expect(run, value, KIND_NUMBER)) {
        return fallback;
    }
    if (value->number < least || value->number > most || value->number != (int)value->number) {
        diag_error(run, value->at, "range", "%s must be a whole number from %d to %d, not %g",
                   describe(run, value), least, most, value->number);
        return fallback;
    }
    return (int)value->number;
}

int json_as_choice(Run *run, const Json *value, const char *const *choices, int fallback) {
    if (!json_expect(run, value, KIND_STRING)) {
        return fallback;
    }
    int index = string_index(choices, value->string);
    if (index < 0) {
        diag_error(run, value->at, "unknown-value", "%s cannot be \"%s\"", describe(run, value),
                   value->string);
        diag_suggest(run, value->string, choices, count_words(choices));
    }
    return index < 0 ? fallback : index;
}

const Json *json_as_list(const Json *value, size_t *count) {
    bool is_array = json_has_kind(value, KIND_ARRAY);
    *count = is_array ? value->count : value != NULL;
    return is_array ? value->items : value;
}
