/* Writes texts as JSON strings. */
#include "base/json.h"
#include "base/utf8.h"

void json_append_string(Buffer *out, const char *text) {
    buffer_putc(out, '"');
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\' || character == '\n') {
            buffer_putc(out, '\\');
            buffer_putc(out, character == '\n' ? 'n' : (int)character);
        } else if (character == '<' || utf8_is_unprintable(character)) {
            buffer_printf(out, "\\u%04x", character);
        } else {
            utf8_append(out, character);
        }
    }
    buffer_putc(out, '"');
}

void json_append_string_or_null(Buffer *out, const char *text) {
    if (text) {
        json_append_string(out, text);
    } else {
        buffer_puts(out, "null");
    }
}

void json_append_strings(Buffer *out, StringList strings) {
    buffer_putc(out, '[');
    for (size_t i = 0; i < strings.count; i++) {
        buffer_puts(out, i ? ", " : "");
        json_append_string(out, strings.items[i]);
    }
    buffer_putc(out, ']');
}
