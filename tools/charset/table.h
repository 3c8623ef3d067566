/* The inside of a Charset: an entry for each code that is not blank, and an index from characters
 * to codes. For this folder only. */
#ifndef CGRAMC_CHARSET_TABLE_H
#define CGRAMC_CHARSET_TABLE_H

#include "base/json.h"
#include "charset/charset.h"

enum {
    CODE_DISPUTED = 1,     /* or unconfirmed */
    CODE_UNIDENTIFIED = 2, /* a letter, but nobody knows which */
    CODE_SPARE = 4,        /* the poorer of two codes for one character */
    CODE_BLANK = 8,
    CODE_TYPICAL = 16, /* the dots serve previews only: the glass may draw it otherwise */
};

typedef struct Entry {
    const char *dots; /* hex digits, decoded only when asked for; NULL where unknown */
    uint32_t character;
    uint16_t line; /* rises each time an extending file replaces the entry */
    uint8_t digits;
    uint8_t flags;
} Entry;

/* One way to reach a code. */
typedef struct Spelling {
    uint32_t character;
    uint16_t code;
    uint16_t line; /* the entry's, when this was added */
    bool look_alike;
} Spelling;

typedef struct CharsetTable {
    Entry *pages[256];        /* by a code's high byte, then its low; NULL where all are blank */
    LIST(Spelling) spellings; /* by character, then code, once finished */
    bool has_wide_dots;
    uint8_t first_code; /* entries below it are hidden, since slots or nothing stand there */
} CharsetTable;

/* Replaces what was at the code, with its spellings, and adds the entry's own character. */
void table_put(Arena *arena, CharsetTable *table, uint16_t code, Entry entry);
void table_add_spelling(Arena *arena, CharsetTable *table, uint16_t code, uint32_t character,
                        bool look_alike);
void table_finish(CharsetTable *table);

/* NULL where the code is blank. */
const Entry *table_entry(const CharsetTable *table, uint16_t code);
const Spelling *table_spellings(const CharsetTable *table, uint32_t character, size_t *count);
/* Whether the entry has ink below the eighth row of a 5-dot cell. */
bool table_is_tall(const Entry *entry);
/* Steps to the next code that may have these dots. Start with a zeroed one. */
bool table_next_likely_code(const Charset *rom, const Bitmap *dots, RomCode *code);

/* These read a charset file's "codes" and "encoding", and report their own errors. */
void table_read_codes(Run *run, const Json *codes, const Charset *rom);
void table_read_encoding(Run *run, const Json *encoding, const Charset *rom);

#endif
