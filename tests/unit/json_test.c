/* The tree that cgramc builds from a text has the same values as Jansson's. */
#include "unit.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "base/embedded.h"
#include "base/json.h"
#include "base/limits.h"
#include "base/source.h"

static Run run;

static void assert_is_nfc_of(const char *ours, const char *theirs) {
    char *expected = (char *)utf8proc_NFC((const utf8proc_uint8_t *)theirs);
    assert_string_equal(ours, expected);
    free(expected);
}

static char first_byte(Location at) {
    return at.source->text[at.offset];
}

static void assert_same(const Json *ours, json_t *theirs);

static void assert_same_items(const Json *ours, json_t *theirs) {
    assert_int_equal(ours->count, json_object_size(theirs) + json_array_size(theirs));
    void *member = json_object_iter(theirs);
    for (size_t i = 0; i < ours->count; i++) {
        const Json *item = &ours->items[i];
        if (member) {
            assert_is_nfc_of(item->key, json_object_iter_key(member));
            assert_int_equal(first_byte(item->key_at), '"');
            assert_same(item, json_object_iter_value(member));
            member = json_object_iter_next(theirs, member);
        } else {
            assert_null(item->key);
            assert_same(item, json_array_get(theirs, i));
        }
    }
}

static void assert_same(const Json *ours, json_t *theirs) {
    static const struct {
        JsonKind kind;
        const char *first_bytes;
    } types[] = {
        [JSON_OBJECT] = {KIND_OBJECT, "{"},         [JSON_ARRAY] = {KIND_ARRAY, "["},
        [JSON_STRING] = {KIND_STRING, "\""},        [JSON_INTEGER] = {KIND_NUMBER, "-0123456789"},
        [JSON_REAL] = {KIND_NUMBER, "-0123456789"}, [JSON_TRUE] = {KIND_BOOLEAN, "t"},
        [JSON_FALSE] = {KIND_BOOLEAN, "f"},         [JSON_NULL] = {KIND_NULL, "n"},
    };
    assert_non_null(ours);
    assert_int_equal(ours->kind, types[json_typeof(theirs)].kind);
    assert_non_null(strchr(types[json_typeof(theirs)].first_bytes, first_byte(ours->at)));
    assert_int_equal(ours->boolean, json_is_true(theirs));
    assert_true(ours->number == json_number_value(theirs));
    if (json_is_string(theirs)) {
        assert_is_nfc_of(ours->string, json_string_value(theirs));
    }
    assert_same_items(ours, theirs);
}

typedef const Json *Parse(Run *run, Source *source);

static void assert_as_jansson(Parse *parse, const char *name, const char *text) {
    json_error_t error;
    json_t *theirs = json_loads(text, JSON_REJECT_DUPLICATES, &error);
    if (!theirs) {
        fail_msg("%s:%d: %s", name, error.line, error.text);
        return;
    }
    assert_same(parse(&run, source_from_text(&run, name, text)), theirs);
    json_decref(theirs);
}

static void values_of_every_kind(void **state) {
    (void)state;
    static const char *const texts[] = {
        "[]",
        " \t\r\n{ \t\r\n} ",
        "[[],{},[[]],[{}],{\"\":{}},[ ],1]",
        "{\"a\":{\"b\":[1,[2,{\"c\":3}]]},\"d\"\r\n:\t[ true , false,null]\n,\"e\":null}",
        "[0,-0,-1,1.5,-0.25,1e3,1E+2,25e-1,0.1,1e-400,9007199254740993,-9223372036854775808]",
        "[\"\",\"\\b\\f\\n\\r\\t\\\"\\\\\\/\",\"\\\\\",\"\\\\\\\"\",\"\\\\u0041\",\"a\\\\nb\"]",
        "[\"\\u0001\\u007f\\u0080\\u07FF\\u0800\\uD7FF\\uE000\\uffff\",\"\\u00411\\u005Cn\"]",
        "[\"\\ud800\\udc00\",\"a\\uD83D\\uDE00b\",\"\\udbff\\udfff\\ud83d\\udd03\",\"é溫😀\"]",
        "{\"[\":\"]\",\"{,\":\"},\",\":\":[\",\",\"\\\",[\",\"]}\"],\"\\\"\":\"\\\\\",\"z\":0}",
        "{\"e\\u0301\":\"e\u0301\",\"\\u2126\":[\"\\u1100\\u1161\"]}",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_as_jansson(json_parse, texts[i], texts[i]);
    }
}

static const Json *parse_nested(size_t depth) {
    Buffer text = {.arena = &run.arena};
    buffer_repeat(&text, '[', depth);
    buffer_repeat(&text, ']', depth);
    return json_parse(&run, source_from_text(&run, "nested.json", buffer_text(&text)));
}

static void depth_is_limited(void **state) {
    (void)state;
    assert_non_null(parse_nested(LIMIT_JSON_DEPTH));
    assert_null(parse_nested(LIMIT_JSON_DEPTH + 1));
}

/* json_parse_built_in normalises nothing, so this also fails for a string that is not in NFC. */
static void built_in_files_are_valid_and_in_nfc(void **state) {
    (void)state;
    size_t count = 0;
    for (const EmbeddedFile *file = NULL; (file = embedded_next("charsets/", file));) {
        if (strstr(file->path, ".json")) {
            assert_as_jansson(json_parse_built_in, file->path, file->text);
            count++;
        }
    }
    assert_int_not_equal(count, 0);
}

static int free_run(void **state) {
    (void)state;
    run_free(&run);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_of_every_kind),
        cmocka_unit_test(depth_is_limited),
        cmocka_unit_test(built_in_files_are_valid_and_in_nfc),
    };
    return cmocka_run_group_tests(tests, NULL, free_run);
}
