/* The scanner for source code. The text of a C, C++, Python, assembler, BASIC or YAML file goes
 * in, and its words, numbers, strings and signs come out, with comments set apart and `#if`
 * followed. It knows no grammar: byte tables, catalogues and "sources" each look for their own
 * patterns in the result. No text is refused, since most of a file is not meant for cgramc.
 *
 *     Source *source = source_decode_code(run, path, &bytes, NULL, NULL);
 *     Scan scan = scan_source(run, source, (ScanOptions){.syntax = scan_syntax(source)});
 *     for (const Lexeme *next = scan.lexemes; next->kind != LEXEME_END; next++) ...
 */
#ifndef CGRAMC_BASE_SCAN_SCAN_H
#define CGRAMC_BASE_SCAN_SCAN_H

#include "base/map.h"
#include "base/run.h"

/* A syntax is the way that a language writes comments, strings and numbers. */
typedef enum Syntax {
    SYNTAX_C, /* C++ and Arduino too */
    SYNTAX_PYTHON,
    SYNTAX_ASSEMBLER,
    SYNTAX_BASIC,
    SYNTAX_YAML,  /* configuration files too */
    SYNTAX_PLAIN, /* bare numbers, in which #, ; and C's marks all start comments */
} Syntax;

/* A branch is a part of an #if that cannot be decided, because the #if asks about a macro that
 * is not known. The first such part is assumed; the later ones are its alternatives. Include
 * guards, `#if 0` and conditions over known macros are decided, and make no branch. */
typedef struct Branch {
    Location at;         /* of the condition that could not be decided; alternatives share it */
    const char *unknown; /* the first thing that it lacks, such as LCD_WIDTH or ENABLED(FAN) */
    bool is_alternative; /* also where it lies within an alternative */
} Branch;

typedef enum LexemeKind {
    LEXEME_END,
    LEXEME_WORD,      /* also what starts with a digit and is no whole number: 1F, 21.5 */
    LEXEME_NUMBER,    /* whole, with no minus sign */
    LEXEME_STRING,    /* with its prefix and its quotes; scan_string reads it */
    LEXEME_CHARACTER, /* C's 'a', whose value is `number` */
    LEXEME_SIGN,      /* one byte, or an operator such as == or :: */
    LEXEME_COMMENT,
} LexemeKind;

/* A lexeme is one word, number, string or sign of the source. */
typedef struct Lexeme {
    LexemeKind kind;
    uint32_t number;  /* UINT32_MAX where it is larger */
    const char *text; /* as written, within the source; not zero-terminated */
    size_t length;
    const Branch *branch; /* the innermost around it; NULL where it is certainly compiled */
    uint8_t base;         /* 2, 8, 10 or 16. A leading zero means 8 in C alone */
    uint8_t digits;       /* how many were written, without prefix, suffix or separators */
    bool starts_line;     /* a line that is joined on with a backslash does not count */
    bool in_directive;    /* of a line such as #define or #include, its # included */
    bool is_unclosed;     /* a string that its line ends, or a comment that the file ends */
} Lexeme;

/* A macro is a #define: one that a file has, or one that the user gives in its place. */
typedef struct Macro {
    const Lexeme *body; /* ends with LEXEME_END; NULL where it is known not to be defined */
    StringList parameters;
    bool has_parameters;  /* true also for NAME() */
    bool is_variadic;     /* its last parameter takes all the arguments that are left */
    bool is_given;        /* by the user; a #define in a file does not replace it */
    const Branch *branch; /* the one that it is defined in */
} Macro;

/* Zeroed is empty. */
typedef struct Macros {
    Map names;
    LIST(Macro) list;
} Macros;

typedef struct ScanOptions {
    Syntax syntax;
    Macros *macros;          /* those known so far, to which the file's are added; may be NULL */
    bool keeps_alternatives; /* otherwise only the assumed branches are in the result */
    bool keeps_ruled_out;    /* also what lies under `#if 0` and the like */
    Arena *arena;            /* for the lexemes and comments; NULL: the run's */
} ScanOptions;

typedef struct Scan {
    Source *source;
    Syntax syntax;
    /* Without comments, the lines #if to #endif themselves, and what those rule out. The last,
     * which `count` leaves out, is LEXEME_END. */
    const Lexeme *lexemes;
    size_t count;
    const Lexeme *comments; /* with their marks, in file order */
    size_t comment_count;
    bool has_ruled_out; /* some condition is known to be false, and has something under it */
} Scan;

/* The syntax that the file's name implies; failing that, the one that its text looks like. */
Syntax scan_syntax(const Source *source);
/* The one error is a file beyond LIMIT_LEXEMES, which gives no lexemes. */
Scan scan_source(Run *run, Source *source, ScanOptions options);
/* The lexemes of a piece of C, ending with LEXEME_END; NULL beyond LIMIT_LEXEMES. */
const Lexeme *scan_fragment(Arena *arena, const char *text);

Location scan_location(const Scan *scan, const Lexeme *lexeme);
/* The index of the first comment that starts at `place` or later; comment_count if none does. */
size_t scan_comment_after(const Scan *scan, const char *place);
/* Whether a lexeme is written exactly so. */
bool lexeme_is(const Lexeme *lexeme, const char *text);
/* Whether it is one of the words, which are in lower case with spaces between, in any case. */
bool lexeme_is_among(const Lexeme *lexeme, const char *words);
/* Whether it is a sign of one byte, and that byte is among `signs`. */
bool lexeme_is_sign(const Lexeme *lexeme, const char *signs);
char *lexeme_text(Arena *arena, const Lexeme *lexeme);

/* An include is a line `#include "name"`. The scanner opens no file. */
typedef struct Include {
    const char *name;
    Location at;
    bool is_in_value; /* it stands within an array or a text, and so is part of that */
} Include;

typedef LIST(Include) Includes;

/* Appends those of a file. */
void scan_includes(Arena *arena, const Scan *scan, Includes *includes);

/* A string item is one character of a string, or one byte that names no character: an escape such
 * as \xE1 or \341, or a byte of the file that is not UTF-8. */
typedef struct StringItem {
    uint32_t value;
    bool is_byte;
    const char *text; /* where it is written */
} StringItem;

typedef LIST(StringItem) StringItems;

/* Appends what a string or a character holds, so that strings side by side can be joined. As in
 * C, \x takes every hex digit that follows, so a "byte" may be above 255. */
void scan_string(Arena *arena, Syntax syntax, const Lexeme *lexeme, StringItems *items);

/* Gives a macro as a compiler's -D does. `body` is C; NULL says that the macro is not defined.
 * `name` may be a call without spaces, such as ENABLED(FAN), which settles that call in an #if. */
void macros_give(Run *run, Macros *macros, const char *name, const char *body);
/* NULL where nothing is known of the name. Valid until the next macro is added. */
const Macro *macros_find(const Macros *macros, const char *name, size_t length);

#endif
