/* Reads JSON in which each message is an object with its text and a description, as in Chrome's
 * messages.json. FormatJS and Transifex write the same shape under other keys. */
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/string_list.h"
#include "base/utf8.h"
#include "catalog/json/json.h"

static const char *const text_keys[] = {"message", "defaultMessage", "string", NULL};
static const char *const remark_keys[] = {"description", "developer_comment", "context", NULL};
static const char *const other_keys[] = {"placeholders", "character_limit", NULL};

static const Json *find_string(const Json *object, const char *const *keys) {
    for (; *keys; keys++) {
        if (json_has_kind(json_member(object, *keys), KIND_STRING)) {
            return json_member(object, *keys);
        }
    }
    return NULL;
}

static const char *content_of(const Json *placeholders, const char *name) {
    for (size_t i = 0; json_has_kind(placeholders, KIND_OBJECT) && i < placeholders->count; i++) {
        const Json *content = json_member(&placeholders->items[i], "content");
        if (ascii_equal_fold(placeholders->items[i].key, name) &&
            json_has_kind(content, KIND_STRING)) {
            return content->string;
        }
    }
    return NULL;
}

/* $USER$ stands for the content of that placeholder, which is mostly $1. */
static const char *fill_names(Arena *arena, const char *text, const Json *placeholders) {
    Buffer out = {.arena = arena};
    while (*text && out.size <= LIMIT_MESSAGE_BYTES) {
        const char *end = *text == '$' ? strchr(text + 1, '$') : NULL;
        const char *content =
            end ? content_of(placeholders, arena_strndup(arena, text + 1, (size_t)(end - text - 1)))
                : NULL;
        if (content) {
            buffer_puts(&out, content);
            text = end + 1;
        } else {
            buffer_putc(&out, *text++);
        }
    }
    return buffer_text(&out);
}

/* $1 is the first value, always a string, and $$ a dollar sign. */
static const char *number_values(Arena *arena, const char *text) {
    Buffer out = {.arena = arena}, with_values = {.arena = arena};
    bool has_values = false;
    for (; *text; text++) {
        if (*text == '$' && text[1] >= '1' && text[1] <= '9') {
            buffer_printf(&with_values, "%%%c$s", *++text);
            has_values = true;
            continue;
        }
        text += *text == '$' && text[1] == '$';
        buffer_putc(&out, *text);
        buffer_repeat(&with_values, *text, *text == '%' ? 2 : 1);
    }
    return buffer_text(has_values ? &with_values : &out);
}

static bool read_message(Run *run, const char *id, const Json *message, Catalog *catalog) {
    Arena *arena = &run->arena;
    const Json *text = message->kind == KIND_STRING ? message : find_string(message, text_keys);
    Phrase form = {text->string, text->at};
    if (text == json_member(message, "message")) {
        form.text = number_values(
            arena, fill_names(arena, form.text, json_member(message, "placeholders")));
    }
    CatalogEntry entry = {.key = id,
                          .at = message->key_at,
                          .forms = arena_copy(arena, &form, 1, sizeof form),
                          .form_count = 1};
    const Json *remark = find_string(message, remark_keys);
    if (remark) {
        settings_read_comment(run, &entry.settings, remark->string, remark->at);
    }
    const Json *limit = json_member(message, "character_limit");
    if (json_has_kind(limit, KIND_NUMBER)) {
        entry.settings.max_length.cells = json_as_int(run, limit, 0, INT32_MAX, 0);
    }
    return catalog_add(run, catalog, &entry);
}

/* False where reading cannot go on. */
static bool read_group(Run *run, const char *prefix, const Json *group, Catalog *catalog) {
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < group->count; i++) {
        const Json *member = &group->items[i];
        if (json_catalog_is_remark(member) || member->kind == KIND_NULL) {
            continue;
        }
        const char *id = json_catalog_id(run, prefix, member->key, group->key_at);
        if (!id) {
            return false;
        }
        if (find_string(member, text_keys) || (!prefix && member->kind == KIND_STRING)) {
            goes_on = read_message(run, id, member, catalog);
        } else if (member->kind == KIND_OBJECT) {
            goes_on = read_group(run, id, member, catalog);
        } else {
            diag_error(run, member->key_at, "required", "\"%s\" has no \"message\"",
                       prefix ? prefix : id);
            diag_note(run, "write it as {\"message\": \"Hello\"}");
            return true;
        }
    }
    return goes_on;
}

void json_catalog_read_chrome(Run *run, const Json *group, Catalog *catalog) {
    read_group(run, NULL, group, catalog);
}

static bool looks_like_a_message(const Json *object) {
    for (size_t i = 0; object->kind == KIND_OBJECT && i < object->count; i++) {
        const char *key = object->items[i].key;
        if (string_index(text_keys, key) < 0 && string_index(remark_keys, key) < 0 &&
            string_index(other_keys, key) < 0) {
            return false;
        }
    }
    return find_string(object, text_keys) != NULL;
}

void json_catalog_suggest_chrome(Run *run, const Json *group) {
    const Json *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < group->count; i++) {
        if (looks_like_a_message(&group->items[i]) && count++ == 0) {
            first = &group->items[i];
        }
    }
    if (first && count * 2 > group->count) {
        diag_inform(run, first->key_at, "format",
                    "each key within \"%s\" is read as a message of its own", first->key);
        diag_note(run, "if it is one message with its description, list the file as {\"file\": "
                       "\"...\", \"format\": \"chrome\"}");
    }
}
