#include "base/ascii.h"

#include <string.h>

bool ascii_equal_fold(const char *left, const char *right) {
    while (*left && ascii_lower(*left) == ascii_lower(*right)) {
        left++;
        right++;
    }
    return *left == *right;
}

bool ascii_skip_prefix(const char **text, const char *prefix) {
    bool found = ascii_starts_with(*text, prefix);
    *text += found ? strlen(prefix) : 0;
    return found;
}

long ascii_hex(const char *text, size_t digits) {
    uint32_t value = 0;
    return ascii_read_hex(&text, digits, &value) == digits ? (long)value : -1;
}

size_t ascii_read_hex(const char **text, size_t most, uint32_t *value) {
    const char *start = *text;
    size_t digits = 0;
    uint32_t number = 0;
    for (; digits < most && ascii_hex_digit(start[digits]) >= 0; digits++) {
        number = number << 4 | (uint32_t)ascii_hex_digit(start[digits]);
    }
    *text += digits;
    *value = number;
    return digits;
}
