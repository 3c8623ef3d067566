/* One value of a table. The scanner reads numbers; here they may also be cast, wrapped, added up,
 * named by a macro or drawn as a word such as _XXX_. */
#include <string.h>

#include "art/byte_table/parts.h"
#include "base/utf8.h"

enum { DEEPEST_MACRO = 4 };

static bool read_hex_pair(const Lexeme *lexeme, Value *value) {
    int high = ascii_hex_digit(lexeme->text[0]);
    int low = lexeme->length == 2 ? ascii_hex_digit(lexeme->text[1]) : -1;
    if (high < 0 || low < 0) {
        return false;
    }
    *value = (Value){lexeme, (uint32_t)(high << 4 | low), NOTATION_HEX, 8};
    return true;
}

/* 01110 with no prefix is a row of dots to its author, whatever it is to a compiler. */
static bool read_drawn_row(const Lexeme *lexeme, Value *value) {
    bool is_number = lexeme->kind == LEXEME_NUMBER;
    const char *row = lexeme->text + (!is_number && *lexeme->text == 'b');
    size_t length = lexeme->length - (size_t)(row - lexeme->text);
    if (length < 5 || length > 16) {
        return false;
    }
    *value = (Value){lexeme, 0, NOTATION_BINARY, (int)length};
    for (size_t i = 0; i < length; i++) {
        if (!strchr(is_number ? "01" : "_X", row[i])) {
            return false;
        }
        value->number = value->number << 1 | (row[i] == '1' || row[i] == 'X');
    }
    return true;
}

static Value value_of_number(const Lexeme *lexeme) {
    if (lexeme->kind == LEXEME_CHARACTER) {
        bool is_escape = lexeme->text[1] == '\\';
        return (Value){lexeme, lexeme->number, is_escape ? NOTATION_HEX : NOTATION_LETTER, 8};
    }
    if (lexeme->base == 16) {
        return (Value){lexeme, lexeme->number, NOTATION_HEX, 4 * lexeme->digits};
    }
    if (lexeme->base == 2) {
        return (Value){lexeme, lexeme->number, NOTATION_BINARY, lexeme->digits};
    }
    return (Value){lexeme, lexeme->number, NOTATION_DECIMAL, 0};
}

static bool read_lexeme(const Code *code, const Lexeme *lexeme, Value *value) {
    const Lexeme *meant = lexeme;
    for (int depth = 0; depth < DEEPEST_MACRO && meant->kind == LEXEME_WORD; depth++) {
        const Macro *macro = macros_find(&code->macros, meant->text, meant->length);
        const Lexeme *body = macro && !macro->has_parameters ? macro->body : NULL;
        if (!body || body->kind == LEXEME_END || body[1].kind != LEXEME_END) {
            break;
        }
        meant = body;
    }
    bool is_number = meant->kind == LEXEME_NUMBER || meant->kind == LEXEME_CHARACTER;
    if (!is_number && meant->kind != LEXEME_WORD) {
        return false;
    }
    bool is_directive = lexeme_is_among(meant, "db dc") && code->scan.syntax == SYNTAX_ASSEMBLER;
    if (!(code->bare_is_hex && !is_directive && read_hex_pair(meant, value)) &&
        !read_drawn_row(meant, value)) {
        if (!is_number) {
            return false;
        }
        *value = value_of_number(meant);
    }
    value->lexeme = lexeme;
    return true;
}

/* Past `(unsigned char)`, or an assembler's `#`. */
static const Lexeme *skip_cast(const Code *code, const Lexeme *start) {
    if (lexeme_is_sign(start, "#") && !start->starts_line) {
        return start + 1;
    }
    if (!lexeme_is_sign(start, "(") || code_before(code, start)->kind == LEXEME_WORD) {
        return start;
    }
    const Lexeme *next = start + 1;
    while (next->kind == LEXEME_WORD) {
        next++;
    }
    return next > start + 1 && lexeme_is_sign(next, ")") ? next + 1 : start;
}

/* `byte(4)`, `B8(00100)` or `(4)` as an item of a list. */
static const Lexeme *read_wrapped(const Code *code, const Lexeme *start, Value *value) {
    const Lexeme *open = start + (start->kind == LEXEME_WORD);
    if (!lexeme_is_sign(open, "(") || !lexeme_is_sign(code_before(code, start), ",{[(") ||
        !read_lexeme(code, open + 1, value) || !lexeme_is_sign(open + 2, ")")) {
        return NULL;
    }
    bool is_plain = open == start || value->notation == NOTATION_BINARY ||
                    lexeme_mentions(start, "byte char chr int8");
    return is_plain ? open + 3 : NULL;
}

const Lexeme *value_read(const Code *code, const Lexeme *start, Value *value) {
    const Lexeme *next = read_wrapped(code, start, value);
    if (!next) {
        next = skip_cast(code, start);
        if (!read_lexeme(code, next++, value)) {
            return NULL;
        }
    }
    Value more;
    for (const Lexeme *sign = next; lexeme_is_sign(next, "|+") && *next->text == *sign->text &&
                                    read_lexeme(code, next + 1, &more);
         next += 2) {
        value->number =
            *sign->text == '|' ? value->number | more.number : value->number + more.number;
    }
    bool is_key = lexeme_is_sign(next, ":") && code->scan.syntax != SYNTAX_BASIC;
    bool is_operand =
        lexeme_is_sign(next, "+-*/%&|^<>=?.([") || (next->kind == LEXEME_SIGN && next->length == 2);
    return next->starts_line || !(is_key || is_operand) ? next : NULL;
}

bool value_is_load_command(const Value *value) {
    return (value->number & ~0x38U) == 0x40 && value->notation != NOTATION_LETTER;
}
