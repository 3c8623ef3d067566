/* Whole numbers, in the notations of all the languages at once: people paste tables from one
 * language into another, and the notations hardly clash. */
#include <string.h>

#include "base/scan/parts.h"
#include "base/utf8.h"

typedef struct Notation {
    const char *prefix, *suffix; /* in lower case; either case is read */
    uint8_t base;
} Notation;

/* Hex comes first, since 0B1h starts as a binary number does. */
static const Notation notations[] = {
    {"", "h", 16}, {"0x", "", 16}, {"$", "", 16}, {"&h", "", 16},  {"h'", "'", 16}, {"0b", "", 2},
    {"b", "", 2},  {"%", "", 2},   {"&b", "", 2}, {"b'", "'", 2},  {"", "b", 2},    {"0o", "", 8},
    {"&o", "", 8}, {"o'", "'", 8}, {"", "q", 8},  {"d'", "'", 10}, {".", "", 10},   {"", "", 10},
};

static bool is_in_syntax(const Notation *notation, Syntax syntax) {
    switch (*notation->prefix) {
    case '&': /* elsewhere, `x &b1` is an operation */
        return syntax == SYNTAX_BASIC || syntax == SYNTAX_PLAIN;
    case '.': /* MPASM's decimal */
        return syntax == SYNTAX_ASSEMBLER;
    default:
        return *notation->suffix != '\'' || syntax == SYNTAX_ASSEMBLER || syntax == SYNTAX_PLAIN;
    }
}

static bool skip_mark(const char **text, const char *mark) {
    Lexeme written = {.text = *text, .length = strlen(mark)};
    if (*mark && !lexeme_is_among(&written, mark)) {
        return false;
    }
    *text += written.length;
    return true;
}

static bool is_digit_of(char byte, int base) {
    int digit = ascii_hex_digit(byte);
    return digit >= 0 && digit < base;
}

/* Returns the end of the digits, which may be grouped as 1_000 or 1'000. */
static const char *read_digits(const char *text, Syntax syntax, Lexeme *number) {
    while (is_digit_of(*text, number->base)) {
        uint64_t value = (uint64_t)number->number * number->base + (uint64_t)ascii_hex_digit(*text);
        number->number = value > UINT32_MAX ? UINT32_MAX : (uint32_t)value;
        if (number->digits < UINT8_MAX) {
            number->digits++;
        }
        text++;
        bool is_separator = *text == '_' || (*text == '\'' && syntax == SYNTAX_C);
        text += is_separator && is_digit_of(text[1], number->base);
    }
    return text;
}

static bool read_as(const Notation *notation, Syntax syntax, Lexeme *lexeme) {
    const char *next = lexeme->text;
    if (*notation->prefix ? !skip_mark(&next, notation->prefix) : !ascii_is_digit(*next)) {
        return false;
    }
    Lexeme number = *lexeme;
    number.base = notation->base;
    next = read_digits(next + (*next == '_' && *notation->prefix == '0'), syntax, &number);
    if (!number.digits || !skip_mark(&next, notation->suffix)) {
        return false;
    }
    Lexeme rest = {.text = next, .length = scan_word_length(next)};
    if (rest.length && !lexeme_is_among(&rest, "u l ul lu ll ull llu u8 _u8 u16 _u16")) {
        return false;
    }
    number.kind = LEXEME_NUMBER;
    number.length = (size_t)(next - lexeme->text) + rest.length;
    *lexeme = number;
    return true;
}

static bool cut_fraction(Lexeme *lexeme) {
    const char *point = lexeme->text + strspn(lexeme->text, "0123456789");
    if (point == lexeme->text || *point != '.' || !ascii_is_digit(point[1])) {
        return false;
    }
    lexeme->kind = LEXEME_WORD;
    lexeme->length = (size_t)(point + 1 - lexeme->text) + scan_word_length(point + 1);
    return true;
}

/* Verilog writes a number's width first: 8'b00100. */
static bool cut_with_width(Lexeme *lexeme, Syntax syntax) {
    static const Notation bases[] = {{"'b", "", 2}, {"'d", "", 10}, {"'h", "", 16}};
    size_t width = strspn(lexeme->text, "0123456789");
    if (!width || *lexeme->text == '0' || lexeme->text[width] != '\'') {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(bases); i++) {
        Lexeme rest = *lexeme;
        rest.text += width;
        if (read_as(&bases[i], syntax, &rest)) {
            rest.text = lexeme->text;
            rest.length += width;
            *lexeme = rest;
            return true;
        }
    }
    return false;
}

bool scan_cut_number(Lexeme *lexeme, Syntax syntax, bool follows_value) {
    static const Notation c_octal = {"", "", 8};
    char first = *lexeme->text;
    if ((!ascii_is_digit(first) && !strchr("$%&.bBhHoOdD", first)) ||
        (follows_value && (first == '%' || first == '.'))) {
        return false;
    }
    if (cut_fraction(lexeme) || cut_with_width(lexeme, syntax) ||
        (syntax == SYNTAX_C && first == '0' && ascii_is_digit(lexeme->text[1]) &&
         read_as(&c_octal, syntax, lexeme))) {
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(notations); i++) {
        if (is_in_syntax(&notations[i], syntax) && read_as(&notations[i], syntax, lexeme)) {
            return true;
        }
    }
    return false;
}
