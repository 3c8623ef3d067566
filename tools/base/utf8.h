/* UTF-8 helpers over utf8proc. */
#ifndef CGRAMC_BASE_UTF8_H
#define CGRAMC_BASE_UTF8_H

#include <string.h>

#include "base/ascii.h"
#include "base/buffer.h"

enum { UTF8_REPLACEMENT = 0xFFFD, UNICODE_LAST = 0x10FFFF };

uint32_t utf8_next_beyond_ascii(const char **text);
/* Reads one character of zero-terminated text and steps past it. A bad byte gives U+FFFD. */
static inline uint32_t utf8_next(const char **text) {
    return (unsigned char)**text < 0x80 ? (unsigned char)*(*text)++ : utf8_next_beyond_ascii(text);
}
/* Writes up to four bytes, and returns how many. The name utf8_encode is taken by Jansson. */
size_t utf8_write(uint32_t character, char *bytes);
void utf8_append(Buffer *buffer, uint32_t character);
char *utf8_from_character(Arena *arena, uint32_t character);
/* How many bytes from the start are well-formed. */
size_t utf8_valid_length(const char *text, size_t size);
/* The NFC form of valid text; the argument itself where that is plainly NFC already. */
const char *utf8_nfc(Arena *arena, const char *text);
/* Whether the text is what a reader takes for one character. */
bool utf8_is_one_grapheme(const char *text);
bool utf8_is_letter(uint32_t character);

enum { DECOMPOSITION_MOST_PARTS = 8 };

/* What a character is made of, in Unicode's order: ế is e, a circumflex and an acute. */
typedef struct Decomposition {
    int32_t parts[DECOMPOSITION_MOST_PARTS];
    size_t count; /* 0 where there are too many */
} Decomposition;

/* As NFD does it. A character that has no parts is its own only part. */
Decomposition utf8_decompose(uint32_t character);
/* As NFKD does it, which also takes ligatures and other special forms apart. */
Decomposition utf8_decompose_form(uint32_t character);
/* Whether a character would act on a terminal or reorder source code: controls and bidi marks. */
bool utf8_is_unprintable(uint32_t character);
/* Appends text that is safe to show: unprintable characters as <U+001B>, bad bytes as <FF>. */
void utf8_append_printable(Buffer *buffer, const char *text, size_t size);
char *utf8_printable(Arena *arena, const char *text);
/* The columns that printable text takes in a terminal. */
size_t utf8_columns(const char *text);

/* UTF-16 writes a character above U+FFFF as two surrogates: a high one, and then a low one. */
static inline bool unicode_is_high_surrogate(uint32_t number) {
    return number >= 0xD800 && number <= 0xDBFF;
}
static inline bool unicode_is_low_surrogate(uint32_t number) {
    return number >= 0xDC00 && number <= 0xDFFF;
}
/* Such a number is no character. */
static inline bool unicode_is_surrogate(uint32_t number) {
    return unicode_is_high_surrogate(number) || unicode_is_low_surrogate(number);
}
static inline uint32_t unicode_from_surrogates(uint32_t high, uint32_t low) {
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

#endif
