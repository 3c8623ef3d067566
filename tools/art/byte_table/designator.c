/* Reads the numbered items of a C initialiser, as in `{[0] = {...}, [1] = {...}}`. */
#include "art/byte_table/parts.h"
#include "base/ascii.h"

bool designator_read(const Code *code, const Lexeme *start, Designator *designator) {
    if (code->scan.syntax != SYNTAX_C || !lexeme_is_sign(start, "[") ||
        !lexeme_is_sign(code_before(code, start), "{,")) {
        return false;
    }
    const Lexeme *closer = code_partner(code, start);
    if (!closer || !lexeme_is_sign(closer + 1, "=")) {
        return false;
    }
    const Lexeme *first = start + 1, *last = closer - 1;
    if (first->kind != LEXEME_NUMBER || last->kind != LEXEME_NUMBER) {
        return false;
    }
    bool is_range = last == first + 4 && ascii_starts_with(first[1].text, "..."); /* three signs */
    *designator = (Designator){closer + 2, first->number, last->number};
    return first == last || (is_range && first->number <= last->number);
}

const Lexeme *designator_skip(const Code *code, const Lexeme *start) {
    Designator designator;
    return designator_read(code, start, &designator) ? designator.item : start;
}

/* The place that C gives an item with no designator: the one after that of the item before it. */
static size_t place_in_text(const Code *code, const Lexeme *start) {
    const Lexeme *braces = code_parent(code, start);
    size_t commas = 0;
    for (const Lexeme *next = start - 1; braces && next > braces; next--) {
        if (lexeme_is_sign(next, "}])") && code_partner(code, next)) {
            next = code_partner(code, next);
        }
        Designator earlier;
        if (designator_read(code, next, &earlier)) {
            return earlier.last + commas;
        }
        commas += lexeme_is_sign(next, ",");
    }
    return commas;
}

const Lexeme *designator_out_of_order(const Code *code, const Lexeme *item) {
    const Lexeme *sign = code_before(code, item);
    if (!lexeme_is_sign(sign, "=") || !lexeme_is_sign(code_before(code, sign), "]")) {
        return NULL;
    }
    const Lexeme *start = code_partner(code, code_before(code, sign));
    Designator own;
    if (!start || !designator_read(code, start, &own)) {
        return NULL;
    }
    return own.first == own.last && own.first == place_in_text(code, start) ? NULL : start;
}
