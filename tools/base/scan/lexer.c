/* Cuts text into lexemes. At each place it tries a comment, a number, a string and a word, in that
 * order; whatever is none of them is a sign, so no text is refused. */
#include <string.h>

#include "base/limits.h"
#include "base/scan/parts.h"
#include "base/utf8.h"

static const char no_break_space[] = "\xC2\xA0";

bool lexeme_is(const Lexeme *lexeme, const char *text) {
    return lexeme->length == strlen(text) && memcmp(lexeme->text, text, lexeme->length) == 0;
}

bool lexeme_is_among(const Lexeme *lexeme, const char *words) {
    while (*words) {
        size_t length = strcspn(words, " ");
        size_t same = 0;
        while (length == lexeme->length && same < length &&
               ascii_lower(lexeme->text[same]) == words[same]) {
            same++;
        }
        if (same == length) {
            return true;
        }
        words += length + strspn(words + length, " ");
    }
    return false;
}

bool lexeme_is_sign(const Lexeme *lexeme, const char *signs) {
    return lexeme->kind == LEXEME_SIGN && lexeme->length == 1 && strchr(signs, *lexeme->text);
}

char *lexeme_text(Arena *arena, const Lexeme *lexeme) {
    return arena_strndup(arena, lexeme->text, lexeme->length);
}

size_t scan_word_length(const char *text) {
    const char *end = text;
    for (;;) {
        const char *next = end;
        uint32_t character = utf8_next(&next);
        bool is_ascii_part =
            ascii_is_letter(character) || ascii_is_digit(character) || character == '_';
        if (!is_ascii_part && (character <= 0xA0 || character == UTF8_REPLACEMENT)) {
            return (size_t)(end - text);
        }
        end = next;
    }
}

/* Steps over spaces and joined lines. Web pages put no-break spaces into the code they show. */
static const char *skip_blanks(const char *text, bool *starts_line) {
    for (;;) {
        const char *after_backslash = *text == '\\' ? text + 1 + strspn(text + 1, " \t") : "";
        if (*after_backslash == '\n') {
            text = after_backslash + 1;
        } else if (*text == no_break_space[0] && text[1] == no_break_space[1]) {
            text += 2;
        } else if (*text && (unsigned char)*text <= ' ') {
            *starts_line |= *text++ == '\n';
        } else {
            return text;
        }
    }
}

static bool is_known_directive(const char *hash) {
    const char *name = hash + 1 + strspn(hash + 1, " \t");
    Lexeme word = {.text = name, .length = scan_word_length(name)};
    return lexeme_is_among(&word, "if ifdef ifndef elif elseif elifdef elifndef else endif define "
                                  "undef include import pragma error warning line");
}

/* In assembler, # in mid-line marks a value: `mov a, #0Eh`. */
static bool starts_line_comment(const Lexeme *lexeme, Syntax syntax) {
    const char *text = lexeme->text;
    bool follows_blank = lexeme->starts_line || text[-1] == ' ' || text[-1] == '\t';
    switch (syntax) {
    case SYNTAX_C:
        return ascii_starts_with(text, "//") ||
               (*text == '#' && lexeme->starts_line && !is_known_directive(text));
    case SYNTAX_PYTHON:
        return *text == '#';
    case SYNTAX_ASSEMBLER:
        return *text == ';' || ascii_starts_with(text, "//") ||
               (*text == '#' && lexeme->starts_line && !is_known_directive(text));
    case SYNTAX_BASIC:
        return *text == '\'' || *text == ';' || ascii_starts_with(text, "//") ||
               lexeme_is_among(&(Lexeme){.text = text, .length = scan_word_length(text)}, "rem");
    case SYNTAX_YAML:
        return follows_blank && (*text == '#' || ascii_starts_with(text, "//"));
    default:
        return *text == '#' || *text == ';' || ascii_starts_with(text, "//");
    }
}

/* In C a backslash joins the next line to the comment. After a byte above 127 it is the second
 * half of a character in Shift JIS, Big5 or GBK. */
static size_t line_comment_length(const char *text, Syntax syntax) {
    size_t length = strcspn(text, "\n");
    while (syntax == SYNTAX_C && text[length] && length >= 2 && text[length - 1] == '\\' &&
           (unsigned char)text[length - 2] < 0x80) {
        length += 1 + strcspn(text + length + 1, "\n");
    }
    return length;
}

static void cut_block_comment(Lexeme *lexeme, const char *closing) {
    const char *end = lexeme->text + 2;
    while (*end && !(end[0] == closing[0] && end[1] == closing[1])) {
        end++;
    }
    lexeme->is_unclosed = !*end;
    lexeme->length = (size_t)(end - lexeme->text) + (*end ? 2 : 0);
}

static bool cut_comment(Lexeme *lexeme, Syntax syntax) {
    if (syntax != SYNTAX_PYTHON && syntax != SYNTAX_YAML && ascii_starts_with(lexeme->text, "/*")) {
        cut_block_comment(lexeme, "*/");
    } else if (syntax == SYNTAX_BASIC && lexeme->starts_line &&
               ascii_starts_with(lexeme->text, "'(\n")) {
        cut_block_comment(lexeme, "')"); /* BASCOM's */
    } else if (starts_line_comment(lexeme, syntax)) {
        lexeme->length = line_comment_length(lexeme->text, syntax);
    } else {
        return false;
    }
    lexeme->kind = LEXEME_COMMENT;
    return true;
}

static void cut_word_or_sign(Lexeme *lexeme) {
    lexeme->length = scan_word_length(lexeme->text);
    if (lexeme->length) {
        lexeme->kind = LEXEME_WORD;
        return;
    }
    Lexeme pair = {.text = lexeme->text, .length = 2};
    lexeme->kind = LEXEME_SIGN;
    lexeme->length = lexeme_is_among(&pair, ":: == != <= >= && || << >> -> += |= ##") ? 2 : 1;
}

static bool starts_directive(const Lexeme *lexeme, Syntax syntax) {
    if (!lexeme->starts_line || syntax == SYNTAX_PYTHON || syntax == SYNTAX_YAML) {
        return false;
    }
    bool has_mark = lexeme_is(lexeme, "#") || (syntax == SYNTAX_ASSEMBLER && *lexeme->text == '.');
    if (has_mark) {
        return is_known_directive(lexeme->text);
    }
    return syntax == SYNTAX_ASSEMBLER && lexeme_is_among(lexeme, "if ifdef ifndef else endif");
}

/* `a % 10` and `a%10` are remainders; `db %10` is a number in assembler and BASIC. */
static bool follows_value(const Lexeme *previous, const Lexeme *lexeme, Syntax syntax) {
    if (lexeme->starts_line || (previous->kind == LEXEME_SIGN && !strchr(")]", *previous->text))) {
        return false;
    }
    return syntax == SYNTAX_C || syntax == SYNTAX_PYTHON ||
           previous->text + previous->length == lexeme->text;
}

bool scan_cut(Arena *arena, const char *text, Syntax syntax, LexemeList *lexemes,
              LexemeList *comments) {
    Lexeme previous = {0};
    bool starts_line = true;
    while (*(text = skip_blanks(text, &starts_line))) {
        if (lexemes->count + comments->count >= LIMIT_LEXEMES) {
            return false;
        }
        Lexeme lexeme = {.text = text, .starts_line = starts_line};
        if (cut_comment(&lexeme, syntax)) {
            LIST_PUSH(arena, *comments, lexeme);
        } else {
            if (!scan_cut_number(&lexeme, syntax, follows_value(&previous, &lexeme, syntax)) &&
                !scan_cut_string(arena, &lexeme, syntax)) {
                cut_word_or_sign(&lexeme);
            }
            lexeme.in_directive =
                starts_line ? starts_directive(&lexeme, syntax) : previous.in_directive;
            LIST_PUSH(arena, *lexemes, lexeme);
            previous = lexeme;
            starts_line = false;
        }
        text += lexeme.length;
    }
    LIST_PUSH(arena, *lexemes, (Lexeme){.text = text, .starts_line = true});
    return true;
}
