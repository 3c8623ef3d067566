/* Turns the characters and bytes of a C string into a message's text. Bytes above 127 are either
 * UTF-8 written as escapes, or codes of a display's ROM. Codes are read back into characters where
 * the project names that ROM; otherwise they stay codes, as {0xE1}. */
#include "base/diag.h"
#include "base/utf8.h"
#include "catalog/code/code.h"
#include "charset/read_back.h"
#include "markup/markup.h"

/* A zero ends a list of characters. Within a text it parts the lines, as in Marlin. */
static StringItems without_last_zeros(StringItems items) {
    while (items.count && items.items[items.count - 1].value == 0) {
        items.count--;
    }
    return items;
}

static bool is_escape(const StringItem *item) {
    return *item->text == '\\';
}

bool code_escapes_utf8(const CodeReader *reader) {
    Buffer bytes = {.arena = &reader->run->arena};
    for (size_t i = 0; i < reader->texts.count; i++) {
        const StringItems *items = &reader->texts.items[i].items;
        for (size_t j = 0; j < items->count; j++) {
            buffer_putc(&bytes, items->items[j].is_byte ? (int)items->items[j].value : ' ');
        }
        buffer_putc(&bytes, ' ');
    }
    const char *text = buffer_text(&bytes);
    return utf8_valid_length(text, bytes.size) == bytes.size;
}

/* Empties `codes` into `text`. Placeholders and icons were never codes, so they stay as they are.
 * Braces around bytes that are not UTF-8 are no icon: those bytes are codes too. */
static void read_back(const Charset *rom, Buffer *codes, Buffer *text) {
    Arena *arena = text->arena;
    SpanList spans = {0};
    Buffer plain = {.arena = arena};
    markup_parse(arena, buffer_text(codes), PERCENT_IS_GUESSED, &spans);
    for (size_t i = 0; i < spans.count; i++) {
        const Span *span = &spans.items[i];
        bool is_plain = span->kind == SPAN_TEXT && span->length == span->source_length;
        bool has_codes = utf8_valid_length(span->source, span->source_length) < span->source_length;
        if (is_plain || has_codes) {
            buffer_append(&plain, span->source, span->source_length);
        } else {
            buffer_puts(text, read_back_text(arena, rom, &plain, false));
            buffer_append(text, span->source, span->source_length);
            plain.size = 0;
        }
    }
    buffer_puts(text, read_back_text(arena, rom, &plain, false));
    codes->size = 0;
}

static void decode_codes(const CodeReader *reader, StringItems items, Buffer *text) {
    Buffer codes = {.arena = text->arena};
    for (size_t i = 0; i < items.count; i++) {
        const StringItem *item = &items.items[i];
        if (item->is_byte ? item->value != 0 : item->value >= ' ' && item->value < 0x80) {
            buffer_putc(&codes, (int)item->value);
        } else if (!reader->is_utf8 && item->value >= 0x80 && !is_escape(item)) {
            utf8_append(&codes, item->value); /* codes that look like UTF-8 by chance */
        } else {
            read_back(reader->file->rom, &codes, text);
            utf8_append(text, item->value ? item->value : '\n');
        }
    }
    read_back(reader->file->rom, &codes, text);
}

static void decode_plain(StringItems items, bool escapes_utf8, Buffer *text) {
    for (size_t i = 0; i < items.count; i++) {
        const StringItem *item = &items.items[i];
        bool is_code =
            item->value < ' ' || item->value == 0x7F || (item->value >= 0x80 && !escapes_utf8);
        if (item->value == 0) {
            buffer_putc(text, '\n');
        } else if (!item->is_byte) {
            utf8_append(text, item->value);
        } else if (is_code) {
            buffer_printf(text, "{0x%02X}", (unsigned)item->value);
        } else {
            buffer_putc(text, (int)item->value);
        }
    }
}

static bool check_bytes(CodeReader *reader, const CodeText *text) {
    Run *run = reader->run;
    for (size_t i = 0; i < text->items.count; i++) {
        const StringItem *item = &text->items.items[i];
        if (item->is_byte && item->value > UINT8_MAX) {
            diag_error(run, text->at, "catalog", "this text has a code, 0x%X, that is no byte",
                       (unsigned)item->value);
            diag_note(run,
                      "\\x takes all hex digits after it: end the string, as in \"\\xDF\" \"C\"");
            return false;
        }
        if (item->is_byte && !is_escape(item) && !reader->file->rom) {
            if (!reader->said_encoding) {
                diag_error(run, text->at, "encoding", "this text is not UTF-8 (byte 0x%02X)",
                           (unsigned)item->value);
                diag_note(run, "save the file as UTF-8; or, in its entry of \"catalogs\", name its "
                               "\"encoding\", or the \"rom\" whose codes these are");
            }
            reader->said_encoding = true;
            return false;
        }
    }
    return true;
}

/* "\r\n" is one line break. */
static void drop_returns(Buffer *text) {
    size_t kept = 0;
    const char *bytes = buffer_text(text);
    for (size_t i = 0; i < text->size; i++) {
        if (bytes[i] != '\r' || bytes[i + 1] != '\n') {
            text->bytes[kept++] = bytes[i];
        }
    }
    text->size = kept;
}

const char *code_decode(CodeReader *reader, const CodeText *text, bool escapes_utf8) {
    Buffer decoded = {.arena = &reader->run->arena};
    if (!check_bytes(reader, text)) {
        return "_";
    }
    if (reader->file->rom) {
        decode_codes(reader, without_last_zeros(text->items), &decoded);
    } else {
        decode_plain(without_last_zeros(text->items), escapes_utf8, &decoded);
    }
    drop_returns(&decoded);
    return utf8_nfc(decoded.arena, buffer_text(&decoded));
}
