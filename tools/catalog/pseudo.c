/* One letter is doubled for every three characters, so that words grow as real ones do and still
 * wrap. The accents are the four that even ROM A00 has, which leaves the slots to the icons. */
#include "catalog/pseudo.h"

#include <string.h>

#include "base/utf8.h"
#include "markup/markup.h"

enum { CHARACTERS_PER_EXTRA = 3 };

typedef struct Writer {
    Buffer out;
    int owed; /* characters since the last doubled letter */
} Writer;

static uint32_t accented(uint32_t character) {
    static const char plain[] = "anou";
    static const uint32_t accents[] = {0xE4, 0xF1, 0xF6, 0xFC};
    const char *found = character < 0x80 ? strchr(plain, (int)character) : NULL;
    return found ? accents[found - plain] : character;
}

static void put_character(Writer *writer, uint32_t character) {
    /* Starting in debt rounds up: even "OK" grows. */
    writer->owed = character == '\n' ? 1 : writer->owed + 1;
    utf8_append(&writer->out, character);
    if (writer->owed >= CHARACTERS_PER_EXTRA && utf8_is_letter(character)) {
        utf8_append(&writer->out, character);
        writer->owed -= CHARACTERS_PER_EXTRA;
    }
}

static void put_text(Writer *writer, const Span *span) {
    const char *next = span->source;
    const char *end = next + span->source_length;
    /* The word after a bare % decides that it is no placeholder, so that word stays as it is. */
    if (*next == '%') {
        next += 1 + (next + 1 < end && next[1] == ' ');
        while (next < end && *next != ' ' && *next != '\n') {
            next++;
        }
        buffer_append(&writer->out, span->source, (size_t)(next - span->source));
    }
    while (next < end) {
        uint32_t character = utf8_next(&next);
        /* A letter before a digit gets no accent. Only an ASCII letter makes "a1" a name, and in
         * "a1% d" that decides whether the % is a placeholder. */
        put_character(writer, ascii_is_digit(*next) ? character : accented(character));
    }
}

const char *pseudo_translate(Arena *arena, const char *text, PercentRule percent_rule) {
    Writer writer = {.out.arena = arena, .owed = 1};
    SpanList spans = {0};
    markup_parse(arena, text, percent_rule, &spans);
    for (size_t i = 0; i < spans.count; i++) {
        const Span *span = &spans.items[i];
        if (span->kind == SPAN_TEXT) {
            put_text(&writer, span);
        } else {
            buffer_append(&writer.out, span->source, span->source_length);
        }
    }
    return utf8_nfc(arena, buffer_text(&writer.out));
}
