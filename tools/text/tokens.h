/* A text as a run of symbols in reading order. */
#ifndef CGRAMC_TEXT_TOKENS_H
#define CGRAMC_TEXT_TOKENS_H

#include "project/project.h"
#include "text/resolve/resolve.h"

enum { SOFT_HYPHEN = 0xAD };

/* One occurrence of a symbol in a text. */
typedef struct Token {
    const Symbol *symbol;
    uint8_t width;         /* the columns that layout keeps for it; a wider stand-in raises it */
    uint8_t level;         /* of bidi embedding: odd is right to left */
    bool in_right_to_left; /* its paragraph runs that way */
    bool mirrored;         /* `symbol` is the mirror image of what was written */
    bool joined;           /* a later column of the same icon as the token before */
} Token;

/* A phrase after its characters and markup have been looked up: its tokens, in reading order. */
typedef struct Text {
    Token *tokens;
    size_t count;
    size_t line_breaks; /* among the tokens */
    size_t lower_tiles; /* of tall icons: those below the tokens */
    Phrase phrase;
    const char *language;
    const Symbol *hyphen; /* shown where a row ends at a soft hyphen */
    bool is_bidirectional;
} Text;

/* Turns the phrases of one language into texts. Set its fields before each tokens_read. */
typedef struct Tokenizer {
    Resolver *resolver;
    Arena *arena; /* for the tokens of each Text; NULL: the run's */
    LanguageSymbols *symbols;
    const Message *message;        /* NULL: braces and percent signs are plain text */
    const char *sample;            /* for the first placeholder: see Placeholder */
    const char *capitals_language; /* set the text in capitals by this language's rules; or NULL */
    bool quiet;                    /* this phrase's markup has been reported before */
    SpanList spans;
    LIST(Token) tokens;
    size_t line_breaks, lower_tiles; /* see Text */
} Tokenizer;

/* Whether it is the placeholder of a number, which breaks and turns as digits do. */
static inline bool symbol_is_number(const Symbol *symbol) {
    return symbol->placeholder && symbol->placeholder->type <= VALUE_FIXED;
}

/* Reports mistakes in markup. A tokenizer may be used again, which saves its scratch memory. */
Text tokens_read(Tokenizer *tokenizer, Phrase phrase);
Text tokens_of_icon(Resolver *resolver, const Icon *icon, int frame);

#endif
