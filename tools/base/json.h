/* JSON whose values know their place in the file, so that a mistake inside valid JSON gets a line
 * and a column. The tree lives in the arena. Keys and strings are NFC.
 *
 * The typed readers take NULL (an absent key) and give the fallback; they report a value of the
 * wrong type or range and give the fallback too, so that a caller reads on and finds every error.
 */
#ifndef CGRAMC_BASE_JSON_H
#define CGRAMC_BASE_JSON_H

#include "base/buffer.h"
#include "base/run.h"

typedef enum JsonKind {
    KIND_NULL,
    KIND_BOOLEAN,
    KIND_NUMBER,
    KIND_STRING,
    KIND_ARRAY,
    KIND_OBJECT
} JsonKind;

typedef struct Json {
    JsonKind kind;
    bool boolean;
    double number;
    const char *string;
    const struct Json *items; /* of an array or an object, in file order */
    size_t count;
    const char *key; /* NULL in an array and at the root */
    Location key_at;
    Location at;
} Json;

/* NULL after an error. */
const Json *json_parse(Run *run, Source *source);
/* False after reporting what is wrong. json_parse does this first. */
MUST_USE bool json_check_syntax(Run *run, Source *source);
/* Only for the files in charsets/. It trusts them to be valid and in NFC, which json_test.c checks:
 * to check at each start would take longer than a short command does. */
const Json *json_parse_built_in(Run *run, Source *source);
/* NULL where `object` is NULL, is no object, or lacks the key. */
const Json *json_member(const Json *object, const char *key);
bool json_has_kind(const Json *value, JsonKind kind);

/* False where the value is absent, or of another kind (which is reported). */
bool json_expect(Run *run, const Json *value, JsonKind kind);
/* The member, or NULL after reporting that it is required. `example` is a value to suggest. */
const Json *json_require(Run *run, const Json *object, const char *key, const char *example);
/* Reports members not in the NULL-terminated list. "$schema" and keys that start "//" pass. */
void json_check_keys(Run *run, const Json *object, const char *const *known);
/* Whether a member is a comment: its key starts with "//". */
bool json_is_comment(const Json *member);
/* Reports a "version" member that is newer than `newest`. Returns whether reading may go on. */
bool json_check_version(Run *run, const Json *root, int newest);

const char *json_as_string(Run *run, const Json *value, const char *fallback);
bool json_as_bool(Run *run, const Json *value, bool fallback);
int json_as_int(Run *run, const Json *value, int least, int most, int fallback);
/* The index of the value in the NULL-terminated list. */
int json_as_choice(Run *run, const Json *value, const char *const *choices, int fallback);
/* An array's items, or any other value as a list of one; none for NULL. */
const Json *json_as_list(const Json *value, size_t *count);

/* Appends text as a JSON string that is also safe in a terminal and inside an HTML script. */
void json_append_string(Buffer *out, const char *text);
/* The same, with null for NULL. */
void json_append_string_or_null(Buffer *out, const char *text);
/* As ["a", "b"]. */
void json_append_strings(Buffer *out, StringList strings);

#endif
