/* Strings: where one ends, and what it holds. Both questions start from how it is quoted. */
#include <string.h>

#include "base/scan/parts.h"
#include "base/utf8.h"

enum { MOST_DELIMITER_BYTES = 16, MOST_PREFIX_BYTES = 3 };

typedef struct Quoting {
    const char *content; /* where it starts; NULL where there is no string */
    char closing[MOST_DELIMITER_BYTES + 3];
    bool has_escapes;
    bool skips_escapes; /* Python's r"\"" keeps the backslash, yet goes on past the quote */
    bool doubles_quote; /* "" stands for one quote */
    bool spans_lines;
} Quoting;

/* C++'s R"delimiter( ... )delimiter". */
static Quoting raw_quoting(const char *quote) {
    Quoting quoting = {.closing = ")", .spans_lines = true};
    size_t length = 0;
    while (length < MOST_DELIMITER_BYTES && !strchr("() \\\n", quote[1 + length])) {
        length++;
    }
    if (quote[1 + length] == '(') {
        quoting.content = quote + length + 2;
        memcpy(quoting.closing + 1, quote + 1, length);
        quoting.closing[1 + length] = '"';
    }
    return quoting;
}

static Quoting find_quoting(const char *text, Syntax syntax) {
    Lexeme prefix = {.text = text};
    while (prefix.length < MOST_PREFIX_BYTES && !strchr("\"'", text[prefix.length])) {
        prefix.length++;
    }
    const char *quote = text + prefix.length;
    const char *prefixes = syntax == SYNTAX_C ? "u8 u l r u8r ur lr" : "b u f r br rb fr rf";
    if ((*quote != '"' && *quote != '\'') ||
        (prefix.length && !lexeme_is_among(&prefix, prefixes))) {
        return (Quoting){0};
    }
    bool is_raw = memchr(text, 'r', prefix.length) || memchr(text, 'R', prefix.length);
    if (is_raw && syntax == SYNTAX_C) {
        return *quote == '"' ? raw_quoting(quote) : (Quoting){0};
    }
    Quoting quoting = {.content = quote + 1, .closing = {*quote}};
    quoting.doubles_quote = syntax == SYNTAX_BASIC || (syntax == SYNTAX_YAML && *quote == '\'');
    quoting.skips_escapes = !quoting.doubles_quote;
    quoting.has_escapes = quoting.skips_escapes && !is_raw;
    if (syntax == SYNTAX_PYTHON && quote[1] == *quote && quote[2] == *quote) {
        memset(quoting.closing, *quote, 3);
        quoting.content = quote + 3;
        quoting.spans_lines = true;
    }
    return quoting;
}

/* Where the content stops: at its closing quote, or at the end of the line or the file. */
static const char *content_end(const Quoting *quoting) {
    const char *next = quoting->content;
    size_t closing = strlen(quoting->closing);
    for (; *next && (*next != '\n' || quoting->spans_lines); next++) {
        bool is_closing = strncmp(next, quoting->closing, closing) == 0;
        if ((quoting->skips_escapes && *next == '\\' && next[1]) ||
            (quoting->doubles_quote && is_closing && next[1] == *next)) {
            next++;
        } else if (is_closing) {
            break;
        }
    }
    return next;
}

/* Reads up to `most` digits. A value stops growing once it is beyond Unicode. */
static uint32_t read_code(const char **text, const char *end, uint32_t base, size_t most) {
    uint32_t value = 0;
    for (; most && *text < end && (uint32_t)ascii_hex_digit(**text) < base; most--, ++*text) {
        if (value <= UNICODE_LAST) {
            value = value * base + (uint32_t)ascii_hex_digit(**text);
        }
    }
    return value;
}

static void read_character(const char **text, StringItem *item) {
    const char *start = *text;
    item->value = utf8_next(text);
    item->is_byte = item->value == UTF8_REPLACEMENT && *text == start + 1;
    if (item->is_byte) {
        item->value = (unsigned char)*start;
    }
}

/* `text` is past the backslash. */
static void read_escape(const char **text, const char *end, Syntax syntax, StringItem *item) {
    static const char letters[] = "abefnrtv", controls[] = "\a\b\x1B\f\n\r\t\v";
    char letter = **text;
    bool has_hex = *text + 1 < end && ascii_hex_digit((*text)[1]) >= 0;
    if (letter >= '0' && letter <= '7') {
        item->value = read_code(text, end, 8, 3);
        item->is_byte = true;
    } else if (letter == 'x' && has_hex) {
        ++*text;
        item->value = read_code(text, end, 16, syntax == SYNTAX_C ? SIZE_MAX : 2);
        item->is_byte = true;
    } else if ((letter == 'u' || letter == 'U') && has_hex) {
        ++*text;
        item->value = read_code(text, end, 16, letter == 'u' ? 4 : 8);
        if (item->value > UNICODE_LAST || unicode_is_surrogate(item->value)) {
            item->value = UTF8_REPLACEMENT;
        }
    } else if (strchr(letters, letter)) {
        item->value = (uint32_t)controls[strchr(letters, letter) - letters];
        ++*text;
    } else if (syntax == SYNTAX_PYTHON && !strchr("\\'\"", letter)) {
        item->value = '\\';
    } else {
        read_character(text, item);
    }
}

void scan_string(Arena *arena, Syntax syntax, const Lexeme *lexeme, StringItems *items) {
    Quoting quoting = find_quoting(lexeme->text, syntax);
    if (!quoting.content) {
        return;
    }
    const char *end = content_end(&quoting);
    for (const char *next = quoting.content; next < end;) {
        StringItem item = {.text = next};
        if (!quoting.has_escapes || *next != '\\' || next + 1 == end) {
            next += quoting.doubles_quote && *next == *quoting.closing;
            read_character(&next, &item);
        } else if (*++next == '\n') {
            next++;
            continue;
        } else {
            read_escape(&next, end, syntax, &item);
        }
        LIST_PUSH(arena, *items, item);
    }
}

bool scan_cut_string(Arena *arena, Lexeme *lexeme, Syntax syntax) {
    Quoting quoting = find_quoting(lexeme->text, syntax);
    if (!quoting.content) {
        return false;
    }
    const char *end = content_end(&quoting);
    bool is_unclosed = *end != *quoting.closing;
    bool is_single = *quoting.closing == '\'' && syntax != SYNTAX_PYTHON;
    /* An apostrophe in prose, as in `name: Tom's clock` or `#error can't`, opens no string. */
    bool follows_letter = !lexeme->starts_line && scan_word_length(lexeme->text - 1) > 0;
    if (is_single && (is_unclosed || (follows_letter && syntax != SYNTAX_C))) {
        return false;
    }
    lexeme->kind = LEXEME_STRING;
    lexeme->is_unclosed = is_unclosed;
    lexeme->length = (size_t)(end - lexeme->text) + (is_unclosed ? 0 : strlen(quoting.closing));
    if (is_single && syntax != SYNTAX_YAML) {
        StringItems items = {0};
        scan_string(arena, syntax, lexeme, &items);
        if (items.count == 1) {
            lexeme->kind = LEXEME_CHARACTER;
            lexeme->number = items.items[0].value;
        }
    }
    return true;
}
