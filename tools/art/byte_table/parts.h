/* The steps from source code to drawings. None knows a language; the scanner does that.
 *
 *     code.c      scans the text and pairs its brackets
 *     lists.c     finds the numbers that stand side by side, each read by value.c
 *     sums.c      works out lists that are repeated or added, as in Python
 *     names.c     finds what each list belongs to: its owner
 *     gather.c    joins the lists of one owner into a table, and chains.c those of like statements
 *     trim.c      drops what is no row of dots, such as a load command, and pads as C does
 *     size.c      finds the size of a table that is one bitmap
 *     judge.c     decides whether a table is artwork, and unpacks it through packing.c
 *     order.c     says where the bytes are likelier in another order
 */
#ifndef CGRAMC_ART_BYTE_TABLE_PARTS_H
#define CGRAMC_ART_BYTE_TABLE_PARTS_H

#include "art/drawing.h"
#include "base/scan/scan.h"

enum { FIVE_DOTS = 0x1F, FEWEST_ROWS = 7 };

/* Code is a scanned file, with what is known of it as a whole. */
typedef struct Code {
    Run *run;
    const ArtOptions *options;
    Scan scan;
    Macros macros;
    const Lexeme **parents;  /* by lexeme: the bracket that it lies in, or NULL */
    const Lexeme **partners; /* by bracket: the other one, or NULL */
    bool bare_is_hex;        /* 10 is sixteen, as in 04 0E 10 */
    Map loaded;              /* the words that are passed to a function such as createChar */
} Code;

Code *code_open(Run *run, Source *source, const ArtOptions *options, bool keeps_ruled_out);
const Lexeme *code_parent(const Code *code, const Lexeme *lexeme);
const Lexeme *code_partner(const Code *code, const Lexeme *bracket);
/* Before the first lexeme there is one of kind LEXEME_END. */
const Lexeme *code_before(const Code *code, const Lexeme *lexeme);
/* The colon of a label such as `level-2 up:` that starts at this lexeme, or NULL. */
const Lexeme *code_label_end(const Code *code, const Lexeme *lexeme);
/* Whether a variable, which may be NULL, is passed to a function such as createChar. */
bool code_loads(const Code *code, const Lexeme *variable);
/* Whether a word has one of these parts, given in lower case with spaces between, anywhere in it.
 */
bool lexeme_mentions(const Lexeme *lexeme, const char *parts);
/* Whether a word names the loading of a glyph, as createChar and Deflcdchar do. */
bool lexeme_loads_glyph(const Lexeme *lexeme);

typedef enum Notation { NOTATION_DECIMAL, NOTATION_HEX, NOTATION_BINARY, NOTATION_LETTER } Notation;

/* A value is one number of a table, however it is written. */
typedef struct Value {
    const Lexeme *lexeme;
    uint32_t number;
    Notation notation;
    int bits; /* that its digits could hold; 0 in decimal */
} Value;

typedef LIST(Value) Values;

/* Reads a value and returns the lexeme after it; NULL where none starts here. */
const Lexeme *value_read(const Code *code, const Lexeme *start, Value *value);
/* Whether it is the command that sets the address of a slot in CGRAM. */
bool value_is_load_command(const Value *value);

/* A designator is C's `[3] =` within braces, which gives the next item its place. GCC's
 * `[1 ... 6] =` gives it several. */
typedef struct Designator {
    const Lexeme *item; /* after the = */
    size_t first, last;
} Designator;

/* False where none starts here. */
bool designator_read(const Code *code, const Lexeme *start, Designator *designator);
/* Past the designator that starts here, if there is one. */
const Lexeme *designator_skip(const Code *code, const Lexeme *start);
/* The start of an item's designator, unless that gives it just the place that it has in the text.
 * NULL also where the item has none. */
const Lexeme *designator_out_of_order(const Code *code, const Lexeme *item);

/* A list is values with only commas or spaces between them, or one string of escapes. A stranger
 * is something in it that is no value. */
typedef struct List {
    const Lexeme *first, *end;
    const Lexeme *opener; /* the bracket that it is an item of, or NULL */
    Values values;
    const Lexeme *stranger;  /* between two of the values, or NULL */
    const Lexeme *neighbour; /* an item before or after them, or NULL */
    bool is_string;
} List;

typedef LIST(List) Lists;

Lists lists_find(const Code *code);
/* Whether a bracket opens a sum of lists, such as Python's `[0] * 7 + [0x1F]`. */
bool sum_starts_at(const Code *code, const Lexeme *opener);
/* Where the list is the first part of a sum, makes it the whole. */
void sum_read(const Code *code, List *list);

/* An owner is the variable, member, key, label or call that a list belongs to. */
typedef struct Owner {
    const Lexeme *lexeme; /* the same for all lists of one owner; NULL for a list in a statement */
    const Lexeme *start;  /* of its declaration or statement */
    const char *name;     /* or NULL */
    const Lexeme *variable; /* that holds it, perhaps among others; or NULL */
    const Lexeme *call;     /* the function that it is passed to, or NULL */
    bool is_array;          /* the list is the variable's whole value, and no member */
    bool is_argument;       /* the values are those of the call, in no brackets of their own */
    bool has_wide_type;     /* such as int, which no driver takes for a glyph */
    size_t room;            /* the values that the list's brackets are declared to hold, or 0 */
} Owner;

Owner owner_find(const Code *code, const List *list);
/* A name from a short comment beside the lexemes from `first` to `last`, or NULL. */
const char *name_from_comment(const Code *code, const Lexeme *first, const Lexeme *last);
/* The name of the label at or just before a statement, or NULL. */
const char *name_from_label(const Code *code, const Lexeme *statement, const Lexeme **label);
/* The first lexeme of the statement that holds this one, after any label. */
const Lexeme *statement_start(const Code *code, const Lexeme *lexeme);

/* From the surest to the least. */
typedef enum Verdict {
    VERDICT_ARTWORK,
    VERDICT_DOUBTFUL, /* artwork, unless the file has tables that are more clearly so */
    VERDICT_MISFIT,   /* artwork of a size that does not suit the cell */
    VERDICT_UNRELATED,
    VERDICT_UNREADABLE,
} Verdict;

/* A table is all the values of one owner, or of one run of like statements. A group is those of
 * one inner pair of brackets. */
typedef struct Table {
    Owner owner;
    Drawing drawing;
    LIST(Values) groups;
    const Lexeme *stranger, *neighbour; /* as in its lists */
    const Branch *undecided;            /* an #if whose later branches were left out */
    bool is_bare;                       /* nothing but numbers, and perhaps a label */
    bool is_calls;                      /* one call or instruction for each row */
    bool is_unclosed;
    bool is_padded;
    bool is_mostly_padding; /* as a buffer with a first value is */
    bool is_loaded;         /* the code sends it to the controller as a glyph */

    Size size;   /* where it is one bitmap; empty where it is glyphs */
    bool is_xbm; /* whose first dot is its lowest bit */

    Verdict verdict;
    const char *reason, *remedy; /* where it is not artwork; the remedy may be NULL */
    bool has_sure_remedy;        /* an option is known that makes it artwork */
    bool is_plain_decimal;       /* and so no surer than a doubtful table */
    bool has_hidden_rows;        /* with ink, below the 11 that the 5x10 cell shows */
    Location fault;              /* where the reason lies */
} Table;

typedef LIST(Table) Tables;

Tables tables_gather(const Code *code);
size_t table_value_count(const Table *table);
/* All its values, in order. */
Values table_values(Arena *arena, const Table *table);
/* The values of its first groups, until there are `enough`. */
Values table_first_values(Arena *arena, const Table *table, size_t enough);
void table_trim(const Code *code, Table *table);
void table_find_size(const Code *code, Table *table);
/* Sets the verdict and, unless the table is unreadable, the drawing's blocks. */
void table_judge(const Code *code, Table *table);
/* Whether it is written as only glyphs are: in rows of five binary digits. */
bool table_is_drawn_in_bits(const Table *table);
/* Converters put the 32 bytes of a 16x16 glyph in two pairs of braces, which look like two
 * half-width glyphs. Joins them where that gives tidier dots. */
void table_join_halves(const Code *code, Table *table);
void tables_check_order(const Code *code, const Tables *taken);

/* A layout is how the values of one glyph or bitmap lie over its dots. */
typedef struct Layout {
    Size size;
    size_t values; /* 0 where there is no layout */
    Packing packing;
    bool is_lsb_first;
    int unit;        /* the bits of a value: 8 or 16 */
    int spare_bits;  /* before a row's first dot */
    int first_value; /* 1 after a blank column that parts letters */
} Layout;

/* The layout in which these values are whole glyphs of the options' cell. Where `is_exact`, no
 * glyph may lack rows. */
Layout layout_of_glyphs(const ArtOptions *options, const Values *values, bool is_exact);
/* The same for one bitmap of this width. Its height is what the values fill, unless it is given. */
Layout layout_of_bitmap(const ArtOptions *options, const Values *values, Size size);
/* The dots of one glyph. Sets `*stray` to the first value with a bit that is none of them. */
Dots layout_unpack(Arena *arena, const Layout *layout, const Value *values, const Value **stray);
bool packing_is_upright(Packing packing);

#endif
