/* Jansson judges whether a text is JSON, and a remedy is added to what it says. Its tree is not
 * used, because that does not know where a value stands in the file. */
#include <jansson.h>
#include <string.h>

#include "base/diag.h"
#include "base/json.h"
#include "base/limits.h"

static const char *syntax_remedy(const Source *source, size_t offset, const json_error_t *error) {
    const char *text = source->text;
    size_t before = offset;
    while (before > 0 && strchr(" \t\n", text[before - 1])) {
        before--;
    }
    if (json_error_code(error) == json_error_duplicate_key) {
        return "remove or rename one of the two";
    }
    if (json_error_code(error) == json_error_null_character) {
        return "a text cannot hold \\u0000; write a raw code as {0x00}";
    }
    if (json_error_code(error) == json_error_stack_overflow) {
        return "flatten this part of the file";
    }
    if (json_error_code(error) == json_error_premature_end_of_input) {
        return "the file ends too early: look for an unclosed quote, { or [";
    }
    if (before > 0 && text[before - 1] == ',' && (text[offset] == '}' || text[offset] == ']')) {
        return "remove the comma after the last item";
    }
    if (text[offset] == '/' || text[offset] == '#') {
        return "JSON has no comments; use a key that starts with //, as in \"//\": \"remark\"";
    }
    if (text[offset] == '\'' || (unsigned char)text[offset] >= 0x80) {
        return "JSON needs plain double quotes (\") and plain spaces";
    }
    if (strstr(error->text, "escape")) {
        return "double a backslash (\\\\); write a raw code as {0xDF}";
    }
    return "look here and just before for a missing comma, quote or bracket";
}

static void report_syntax(Run *run, Source *source, const json_error_t *error) {
    size_t offset = error->position > 0 ? (size_t)error->position - 1 : 0;
    while (offset > 0 && (source->text[offset] & 0xC0) == 0x80) {
        offset--;
    }
    diag_error(run, (Location){source, offset}, "json", "not valid JSON: %s", error->text);
    diag_note(run, "%s", syntax_remedy(source, offset, error));
}

/* Jansson may take a hundred times a file's size in memory, so values are counted before it sees
 * them. Each one but the first follows a comma or an opening bracket. */
static bool check_value_count(Run *run, Source *source) {
    size_t count = 1;
    bool in_string = false;
    for (size_t i = 0; source->size > LIMIT_JSON_VALUES && i < source->size; i++) {
        char byte = source->text[i];
        if (byte == '"') {
            in_string = !in_string;
        } else if (in_string) {
            i += byte == '\\';
        } else if (byte == ',' || byte == '[' || byte == '{') {
            char next = source->text[i + 1 + strspn(source->text + i + 1, " \t\r\n")];
            count += next != ']' && next != '}';
        }
        if (count > LIMIT_JSON_VALUES) {
            diag_error(run, (Location){source, i}, "limit",
                       "this file has more values than the limit of %d", LIMIT_JSON_VALUES);
            diag_note(run, "check that this is the right file, or split it");
            return false;
        }
    }
    return true;
}

bool json_check_syntax(Run *run, Source *source) {
    if (!check_value_count(run, source)) {
        return false;
    }
    json_error_t error;
    json_object_seed(1); /* a fixed seed spares a read of the random device */
    json_t *parsed = json_loadb(source->text, source->size, JSON_REJECT_DUPLICATES, &error);
    if (!parsed) {
        if (!error.text[0] || json_error_code(&error) == json_error_out_of_memory) {
            arena_out_of_memory();
        }
        report_syntax(run, source, &error);
        return false;
    }
    json_decref(parsed);
    return true;
}
