/* Turns the bytes of a text file into UTF-8 with LF line ends. What the bytes prove (a byte-order
 * mark, well-formed UTF-8) outranks what is declared, and a code page is never guessed. */
#include "base/decode/decode.h"

#include <string.h>

#include "base/diag.h"
#include "base/source.h"
#include "base/utf8.h"

enum { SNIFFED_BYTES = 4096, END_OF_DOS_FILE = 0x1A, SURE_UTF8_CHARACTERS = 8 };

static const char utf8_mark[] = "\xEF\xBB\xBF";

typedef struct Decoder {
    Run *run;
    const char *path;
    const char *bytes;
    size_t size;
    const char *declared;
    const char *option;
} Decoder;

/* UTF-16 or UTF-32, by its mark or by where the zero bytes of its ASCII characters fall. */
static const char *wide_encoding(const char *bytes, size_t size) {
    for (size_t i = 0; i < WIDE_FORM_COUNT; i++) {
        if (size >= wide_forms[i].width &&
            memcmp(bytes, wide_forms[i].mark, wide_forms[i].width) == 0) {
            return wide_forms[i].name;
        }
    }
    size = size < SNIFFED_BYTES ? size : SNIFFED_BYTES;
    const char *best = NULL;
    size_t best_share = 0;
    for (size_t i = 0; i < WIDE_FORM_COUNT && memchr(bytes, 0, size); i++) {
        size_t width = wide_forms[i].width;
        size_t ascii = 0;
        size_t controls = 0;
        for (size_t at = 0; at + width <= size; at += width) {
            uint32_t unit = wide_form_unit(&wide_forms[i], bytes + at);
            bool is_control = (unit < ' ' && (unit < '\t' || unit > '\r')) || unit > UNICODE_LAST;
            controls += is_control;
            ascii += unit < 0x7F && !is_control;
        }
        /* One stray zero in other text must not pass for it. */
        if (controls == 0 && ascii * width > best_share && ascii * width * 10 >= size &&
            (ascii > 1 || size == width)) {
            best_share = ascii * width;
            best = wide_forms[i].name;
        }
    }
    return best;
}

static bool has_utf8_mark(const char *text, size_t size) {
    return size >= 3 && memcmp(text, utf8_mark, 3) == 0;
}

/* CR CR LF, which is CRLF written in text mode on Windows, is one line end. */
static size_t line_end_length(const char *text) {
    if (ascii_starts_with(text, "\r\r\n")) {
        return 3;
    }
    return ascii_starts_with(text, "\r\n") ? 2 : 1;
}

/* Moves the bytes before the next `wanted` from `*next` down to `*out`. False at the text's end. */
static bool move_up_to(char wanted, const char **next, const char *end, char **out) {
    const char *found = memchr(*next, wanted, (size_t)(end - *next));
    size_t length = (size_t)((found ? found : end) - *next);
    memmove(*out, *next, length);
    *out += length;
    *next += length;
    return found;
}

static void end_lines_with_lf(Buffer *text) {
    char *out = buffer_text(text);
    const char *next = out;
    while (move_up_to('\r', &next, text->bytes + text->size, &out)) {
        next += line_end_length(next);
        *out++ = '\n';
    }
    text->size = (size_t)(out - text->bytes);
}

/* Marks are dropped at the start of any line, where joining files leaves them. */
static void drop_marks(Buffer *text) {
    char *out = buffer_text(text);
    const char *next = out;
    while (move_up_to(utf8_mark[0], &next, text->bytes + text->size, &out)) {
        if ((out == text->bytes || out[-1] == '\n') && ascii_starts_with(next, utf8_mark)) {
            next += strlen(utf8_mark);
        } else {
            *out++ = *next++;
        }
    }
    text->size = (size_t)(out - text->bytes);
}

/* Works in place. */
static void normalise_lines(Buffer *text) {
    end_lines_with_lf(text);
    drop_marks(text);
}

static Source *make_source(const Decoder *decoder, Buffer *text) {
    normalise_lines(text);
    return source_from_text(decoder->run, decoder->path, buffer_text(text));
}

/* The end of the text that could be read, in a source that goes on with the rest of that line. */
static Location place_after(const Decoder *decoder, const char *text, size_t size,
                            const char *rest) {
    Buffer shown = {.arena = &decoder->run->arena};
    buffer_append(&shown, text, size);
    normalise_lines(&shown);
    size_t offset = shown.size;
    buffer_append(&shown, rest, strcspn(rest, "\r\n"));
    return (Location){source_from_text(decoder->run, decoder->path, buffer_text(&shown)), offset};
}

static size_t count_non_ascii(const char *text, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        count += (unsigned char)text[i] >= 0xC0;
    }
    return count;
}

static size_t first_non_ascii(const Decoder *decoder) {
    size_t offset = 0;
    while (offset < decoder->size && (unsigned char)decoder->bytes[offset] < 0x80) {
        offset++;
    }
    return offset;
}

static void note_remedy(const Decoder *decoder, size_t offset) {
    Run *run = decoder->run;
    Guess guesses[MOST_GUESSES];
    size_t count = decode_guess(&run->arena, decoder->bytes, decoder->size, offset, guesses);
    Buffer list = {.arena = &run->arena};
    for (size_t i = 0; i < count; i++) {
        buffer_printf(&list, "\n%-13s %s", guesses[i].encoding, guesses[i].word);
    }
    if (count) {
        diag_note(run, "the likely encodings, and how a word reads in each:%s", buffer_text(&list));
    }
    diag_note(run, "save the file as UTF-8%s%s",
              decoder->option ? ", or declare the right one: " : "",
              decoder->option ? decoder->option : "");
}

static Source *report_not_utf8(const Decoder *decoder, size_t valid) {
    Run *run = decoder->run;
    Location at = place_after(decoder, decoder->bytes, valid, decoder->bytes + valid);
    unsigned byte = (unsigned char)decoder->bytes[valid];
    if (count_non_ascii(decoder->bytes, valid) >= SURE_UTF8_CHARACTERS ||
        has_utf8_mark(decoder->bytes, valid)) {
        diag_error(run, at, "encoding", "byte 0x%02X is not UTF-8, though the text before it is",
                   byte);
        diag_note(run, "this part is cut short or in another encoding: type it again");
        return NULL;
    }
    diag_error(run, at, "encoding", "this file is not UTF-8 (byte 0x%02X)%s%s", byte,
               decoder->declared ? ", but is declared as " : "",
               decoder->declared ? decoder->declared : "");
    note_remedy(decoder, valid);
    return NULL;
}

/* Controls from U+0080 to U+009F are letters of another code page, read wrongly. */
static size_t length_before_c1(const Buffer *text) {
    size_t length = 0;
    while (length < text->size &&
           !(text->bytes[length] == '\xC2' && (unsigned char)text->bytes[length + 1] < 0xA0)) {
        length++;
    }
    return length;
}

/* Whether well-formed UTF-8 is what it seems. A word or two of a double-byte code page can be
 * well-formed by chance, but then reads as characters of two bytes each. */
static bool is_surely_utf8(const Decoder *decoder, const Buffer *converted, bool is_whole) {
    size_t characters = count_non_ascii(decoder->bytes, decoder->size);
    return characters && (!is_whole || characters >= SURE_UTF8_CHARACTERS ||
                          count_non_ascii(converted->bytes, converted->size) != characters);
}

static Source *finish(const Decoder *decoder, Buffer *text) {
    size_t length = strlen(buffer_text(text));
    if (length < text->size) {
        diag_error(decoder->run, place_after(decoder, text->bytes, length, ""), "encoding",
                   "this is not a text file: it has a zero byte here");
        diag_note(decoder->run, "check that it is the right file, and save it as UTF-8 text");
        return NULL;
    }
    text->size -= text->size && text->bytes[text->size - 1] == END_OF_DOS_FILE;
    return make_source(decoder, text);
}

static Source *decode_wide(const Decoder *decoder, const char *encoding) {
    Buffer text = {.arena = &decoder->run->arena};
    if (decode_convert(encoding, decoder->bytes, decoder->size, &text) == CONVERTED) {
        return finish(decoder, &text);
    }
    diag_error(decoder->run, place_after(decoder, text.bytes, text.size, ""), "encoding",
               "this %s file is damaged or cut short here", encoding);
    diag_note(decoder->run, "save it again, as UTF-8");
    return NULL;
}

static Source *decode_legacy(const Decoder *decoder, const char *encoding, Buffer *contents,
                             bool is_valid_utf8) {
    Run *run = decoder->run;
    Buffer text = {.arena = &run->arena};
    Conversion result = decode_convert(encoding, decoder->bytes, decoder->size, &text);
    Location file = source_file_location(run, decoder->path);
    if (result == CONVERSION_UNKNOWN) {
        diag_error(run, file, "encoding", "unknown encoding \"%s\"", decoder->declared);
        diag_note(run, "save the file as UTF-8, or name a built-in code page, such as "
                       "windows-1252, koi8-r or shift_jis");
        return NULL;
    }
    if (is_valid_utf8 && is_surely_utf8(decoder, &text, result == CONVERTED)) {
        diag_warning(run, file, WARN_ENCODING, "this file is declared as %s, but is UTF-8",
                     decoder->declared);
        diag_note(run, "it is read as UTF-8; correct the declaration");
        return finish(decoder, contents);
    }
    size_t sound = length_before_c1(&text);
    if (result == CONVERTED && sound == text.size &&
        utf8_valid_length(text.bytes, text.size) == text.size) {
        return finish(decoder, &text);
    }
    diag_error(run, place_after(decoder, text.bytes, sound, ""), "encoding",
               "this file is declared as %s, but what follows here is not", decoder->declared);
    note_remedy(decoder, first_non_ascii(decoder));
    return NULL;
}

Source *source_decode(Run *run, const char *path, Buffer *contents, const char *encoding,
                      const char *option) {
    Decoder decoder = {run, path, buffer_text(contents), contents->size, encoding, option};
    if (decode_report_binary(run, path, decoder.bytes, decoder.size)) {
        return NULL;
    }
    const char *wide = wide_encoding(decoder.bytes, decoder.size);
    if (wide) {
        return decode_wide(&decoder, wide);
    }
    size_t valid = utf8_valid_length(decoder.bytes, decoder.size);
    const char *legacy = encoding && !has_utf8_mark(decoder.bytes, decoder.size)
                             ? decode_resolve_name(encoding)
                             : NULL;
    if (legacy) {
        return decode_legacy(&decoder, legacy, contents, valid == decoder.size);
    }
    if (valid < decoder.size && strlen(decoder.bytes) == decoder.size) {
        return report_not_utf8(&decoder, valid);
    }
    return finish(&decoder, contents);
}

Source *source_decode_code(Run *run, const char *path, Buffer *contents, const char *encoding,
                           const char *option) {
    Decoder decoder = {run, path, buffer_text(contents), contents->size, encoding, option};
    if (encoding || wide_encoding(decoder.bytes, decoder.size)) {
        return source_decode(run, path, contents, encoding, option);
    }
    if (decode_report_binary(run, path, decoder.bytes, decoder.size)) {
        return NULL;
    }
    return finish(&decoder, contents);
}
