/* Builds the tree of a text that is known to be valid JSON, so nothing here checks the syntax or
 * looks for the text's end. json_syntax.c checks users' files, and a test the built-in ones. */
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/json.h"
#include "base/limits.h"
#include "base/utf8.h"

/* A place in the text, which moves forward from value to value. */
typedef struct Walker {
    Run *run;
    Source *source;
    const char *next;
    bool is_nfc; /* the strings need no normalising */
} Walker;

/* Steps to the next key or value. The end of an array or an object is just one more separator. */
static Location next_place(Walker *walker) {
    walker->next += strspn(walker->next, " \t\r\n,:]}");
    return (Location){walker->source, (size_t)(walker->next - walker->source->text)};
}

static const char *closing_quote(const char *opening) {
    const char *next = opening + 1;
    while (*(next += strcspn(next, "\"\\")) != '"') {
        next += 2; /* a backslash and what follows it, which may be a quote */
    }
    return next;
}

/* The four digits of a \u. */
static uint32_t read_code_unit(const char **escape) {
    uint32_t unit = 0;
    *escape += strlen("\\u");
    ascii_read_hex(escape, 4, &unit);
    return unit;
}

/* Steps over one escape, or over the two that make a surrogate pair. */
static uint32_t read_escape(const char **escape) {
    static const char letters[] = "bfnrt\"\\/";
    static const char meanings[] = "\b\f\n\r\t\"\\/";
    const char *letter = strchr(letters, (*escape)[1]);
    if (letter) {
        *escape += 2;
        return (uint32_t)meanings[letter - letters];
    }
    uint32_t unit = read_code_unit(escape);
    if (!unicode_is_high_surrogate(unit)) {
        return unit;
    }
    return unicode_from_surrogates(unit, read_code_unit(escape));
}

/* Works in place: no character is longer than its escape. */
static void unescape(char *text) {
    char *out = strchr(text, '\\');
    if (!out) {
        return;
    }
    for (const char *next = out; *next;) {
        if (*next == '\\') {
            out += utf8_write(read_escape(&next), out);
        } else {
            *out++ = *next++;
        }
    }
    *out = '\0';
}

static const char *read_string(Walker *walker) {
    Arena *arena = &walker->run->arena;
    const char *start = walker->next + 1;
    const char *end = closing_quote(walker->next);
    walker->next = end + 1;
    char *text = arena_strndup(arena, start, (size_t)(end - start));
    unescape(text);
    return walker->is_nfc ? text : utf8_nfc(arena, text);
}

/* Counting first lets the items have an array of just their size. */
static size_t count_items(const char *bracket) {
    const char *next = bracket + 1 + strspn(bracket + 1, " \t\r\n");
    size_t count = *next != ']' && *next != '}';
    for (size_t depth = 1; depth; next++) {
        if (*next == '"') {
            next = closing_quote(next);
        } else if (*next == '[' || *next == '{') {
            depth++;
        } else if (*next == ']' || *next == '}') {
            depth--;
        } else if (*next == ',' && depth == 1) {
            count++;
        }
    }
    return count;
}

static bool read_value(Walker *walker, int depth, Json *value);

static bool read_items(Walker *walker, int depth, Json *value) {
    if (depth == LIMIT_JSON_DEPTH) {
        diag_error(walker->run, value->at, "limit", "nested deeper than the limit of %d levels",
                   LIMIT_JSON_DEPTH);
        diag_note(walker->run, "flatten this part of the file");
        return false;
    }
    value->kind = *walker->next == '{' ? KIND_OBJECT : KIND_ARRAY;
    value->count = count_items(walker->next++);
    Json *items = NEW_ARRAY(&walker->run->arena, Json, value->count);
    value->items = items;
    for (Json *item = items; item < items + value->count; item++) {
        if (value->kind == KIND_OBJECT) {
            item->key_at = next_place(walker);
            item->key = read_string(walker);
        }
        if (!read_value(walker, depth + 1, item)) {
            return false;
        }
    }
    return true;
}

static bool read_value(Walker *walker, int depth, Json *value) {
    value->at = next_place(walker);
    char first = *walker->next;
    if (first == '{' || first == '[') {
        return read_items(walker, depth, value);
    }
    if (first == '"') {
        value->kind = KIND_STRING;
        value->string = read_string(walker);
        return true;
    }
    if (first == 't' || first == 'f') {
        value->kind = KIND_BOOLEAN;
        value->boolean = first == 't';
    } else if (first != 'n') {
        value->kind = KIND_NUMBER;
        value->number = strtod(walker->next, NULL);
    }
    walker->next += strcspn(walker->next, " \t\r\n,]}");
    return true;
}

static const Json *build_tree(Run *run, Source *source, bool is_nfc) {
    Walker walker = {run, source, source->text, is_nfc};
    Json *root = NEW(&run->arena, Json);
    return read_value(&walker, 0, root) ? root : NULL;
}

const Json *json_parse(Run *run, Source *source) {
    return json_check_syntax(run, source) ? build_tree(run, source, false) : NULL;
}

const Json *json_parse_built_in(Run *run, Source *source) {
    return build_tree(run, source, true);
}
