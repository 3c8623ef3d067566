/* Tests and steps for the ASCII in a text. Unlike those of <ctype.h>, they take any character,
 * whether it is a char or a code point. */
#ifndef CGRAMC_BASE_ASCII_H
#define CGRAMC_BASE_ASCII_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool ascii_is_digit(int64_t character) {
    return character >= '0' && character <= '9';
}
static inline bool ascii_is_letter(int64_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}
static inline int ascii_lower(int character) {
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}
/* Equality that ignores the case of ASCII letters, in any locale. */
bool ascii_equal_fold(const char *left, const char *right);
/* Inline, since the scanner asks this at every word. */
static inline bool ascii_starts_with(const char *text, const char *prefix) {
    while (*prefix && *text == *prefix) {
        text++;
        prefix++;
    }
    return !*prefix;
}
/* Steps over the prefix if the text starts with it, and returns whether it does. */
bool ascii_skip_prefix(const char **text, const char *prefix);
/* Steps over spaces and tabs. There are seldom many, and then strspn takes longer to start. */
static inline const char *ascii_skip_blanks(const char *text) {
    while (*text == ' ' || *text == '\t') {
        text++;
    }
    return text;
}
/* The value of a hex digit, or -1. */
static inline int ascii_hex_digit(int character) {
    if (ascii_is_digit(character)) {
        return character - '0';
    }
    int small = character | ('a' - 'A');
    return small >= 'a' && small <= 'f' ? small - 'a' + 10 : -1;
}
/* The value of exactly `digits` hex digits, which are at most seven; or -1. */
long ascii_hex(const char *text, size_t digits);
/* Steps over up to `most` hex digits, and returns how many there were. */
size_t ascii_read_hex(const char **text, size_t most, uint32_t *value);

#endif
