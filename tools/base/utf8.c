/* ASCII takes a short cut everywhere: it is nearly all of every input. */
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* The length of the character at `text`, or 0 where it is ill-formed. */
static size_t decode(const char *text, size_t size, uint32_t *character) {
    utf8proc_int32_t decoded = 0;
    utf8proc_ssize_t length =
        utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)size, &decoded);
    *character = length > 0 ? (uint32_t)decoded : UTF8_REPLACEMENT;
    return length > 0 ? (size_t)length : 0;
}

uint32_t utf8_next_beyond_ascii(const char **text) {
    enum { LONGEST_CHARACTER = 4 }; /* a closing zero ends the reading, as any bad byte does */
    uint32_t character = 0;
    size_t length = decode(*text, LONGEST_CHARACTER, &character);
    *text += length ? length : 1;
    return character;
}

size_t utf8_write(uint32_t character, char *bytes) {
    return (size_t)utf8proc_encode_char((utf8proc_int32_t)character, (utf8proc_uint8_t *)bytes);
}

void utf8_append(Buffer *buffer, uint32_t character) {
    char bytes[4];
    buffer_append(buffer, bytes, utf8_write(character, bytes));
}

char *utf8_from_character(Arena *arena, uint32_t character) {
    char *text = arena_alloc(arena, 5, 1);
    utf8_write(character, text);
    return text;
}

size_t utf8_valid_length(const char *text, size_t size) {
    size_t valid = 0;
    while (valid < size) {
        uint64_t word = UINT64_MAX;
        if (size - valid >= sizeof word) {
            memcpy(&word, text + valid, sizeof word);
        }
        uint32_t character = 0;
        size_t length = (word & 0x8080808080808080U) == 0 ? sizeof word
                        : (unsigned char)text[valid] < 0x80
                            ? 1
                            : decode(text + valid, size - valid, &character);
        if (length == 0) {
            break;
        }
        valid += length;
    }
    return valid;
}

/* utf8proc_NFC orders combining marks in quadratic time, so its three steps are taken here. */
#define AS_NFC (UTF8PROC_STABLE | UTF8PROC_COMPOSE)

typedef LIST(utf8proc_int32_t) Characters;

static Characters decompose(Arena *arena, const char *text) {
    enum { MOST_PARTS = 4 }; /* of the longest canonical decomposition */
    Characters characters = {0};
    while (*text) {
        LIST_RESERVE(arena, characters, characters.count + MOST_PARTS);
        characters.count += (size_t)utf8proc_decompose_char((utf8proc_int32_t)utf8_next(&text),
                                                            characters.items + characters.count,
                                                            MOST_PARTS, AS_NFC, NULL);
    }
    return characters;
}

typedef struct CombiningMark {
    int combining_class;
    utf8proc_int32_t character;
    size_t position;
} CombiningMark;

static int by_class_then_position(const void *left, const void *right) {
    const CombiningMark *one = left;
    const CombiningMark *other = right;
    if (one->combining_class != other->combining_class) {
        return one->combining_class - other->combining_class;
    }
    return one->position < other->position ? -1 : 1;
}

/* Sorts each run of combining marks by class. */
static void order_marks(Arena *arena, Characters characters) {
    LIST(CombiningMark) marks = {0};
    for (size_t i = 0; i <= characters.count; i++) {
        utf8proc_int32_t character = i < characters.count ? characters.items[i] : ' ';
        int combining_class = utf8proc_get_property(character)->combining_class;
        if (combining_class) {
            LIST_PUSH(arena, marks, (CombiningMark){combining_class, character, i});
            continue;
        }
        if (marks.count > 1) {
            qsort(marks.items, marks.count, sizeof *marks.items, by_class_then_position);
        }
        for (size_t j = 0; j < marks.count; j++) {
            characters.items[i - marks.count + j] = marks.items[j].character;
        }
        marks.count = 0;
    }
}

const char *utf8_nfc(Arena *arena, const char *text) {
    /* Nothing below U+0300, whose lead byte is CC, composes or is replaced. */
    const char *scan = text;
    while (*scan && (unsigned char)*scan < 0xCC) {
        scan++;
    }
    if (!*scan || utf8_valid_length(text, strlen(text)) != strlen(text)) {
        return text;
    }
    Arena scratch = {0};
    Characters characters = decompose(&scratch, text);
    order_marks(&scratch, characters);
    LIST_PUSH(&scratch, characters, 0); /* room for the closing zero */
    utf8proc_reencode(characters.items, (utf8proc_ssize_t)characters.count - 1, AS_NFC);
    const char *composed = (const char *)characters.items;
    const char *result = strcmp(composed, text) == 0 ? text : arena_strdup(arena, composed);
    arena_free(&scratch);
    return result;
}

bool utf8_is_one_grapheme(const char *text) {
    utf8proc_int32_t state = 0;
    uint32_t before = *text ? utf8_next(&text) : 0;
    for (uint32_t next; *text; before = next) {
        next = utf8_next(&text);
        if (utf8proc_grapheme_break_stateful((utf8proc_int32_t)before, (utf8proc_int32_t)next,
                                             &state)) {
            return false;
        }
    }
    return before != 0;
}

bool utf8_is_letter(uint32_t character) {
    return utf8proc_category_string((utf8proc_int32_t)character)[0] == 'L';
}

static Decomposition decompose_character(uint32_t character, utf8proc_option_t options) {
    Decomposition found = {0};
    utf8proc_ssize_t count = utf8proc_decompose_char((utf8proc_int32_t)character, found.parts,
                                                     DECOMPOSITION_MOST_PARTS, options, NULL);
    found.count = count > 0 && count <= DECOMPOSITION_MOST_PARTS ? (size_t)count : 0;
    return found;
}

Decomposition utf8_decompose(uint32_t character) {
    return decompose_character(character, UTF8PROC_DECOMPOSE);
}

Decomposition utf8_decompose_form(uint32_t character) {
    return decompose_character(character, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
}

bool utf8_is_unprintable(uint32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0) || character == 0x061C ||
           character == 0x200E || character == 0x200F ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069) || character == 0xFEFF;
}

void utf8_append_printable(Buffer *buffer, const char *text, size_t size) {
    for (size_t i = 0; i < size;) {
        uint32_t character = 0;
        size_t length = decode(text + i, size - i, &character);
        if (length == 0) {
            buffer_printf(buffer, "<%02X>", (unsigned char)text[i++]);
        } else if (utf8_is_unprintable(character)) {
            buffer_printf(buffer, "<U+%04X>", character);
        } else {
            buffer_append(buffer, text + i, length);
        }
        i += length;
    }
}

char *utf8_printable(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    utf8_append_printable(&out, text, strlen(text));
    return buffer_text(&out);
}

size_t utf8_columns(const char *text) {
    size_t columns = 0;
    while (*text) {
        columns += (size_t)utf8proc_charwidth((utf8proc_int32_t)utf8_next(&text));
    }
    return columns;
}
