/* Writes a text as a JSON string. */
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
