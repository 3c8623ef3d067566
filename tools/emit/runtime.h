/* The tables of a runtime project, in the format that runtime/cgram.h describes. They are packed
 * once: the header is written from them, and previews run the runtime on them. */
#ifndef CGRAMC_EMIT_RUNTIME_H
#define CGRAMC_EMIT_RUNTIME_H

#include "base/limits.h"
#include "emit/common.h"
#include "runtime/cgram.h"

enum { AVR_OBJECT_BYTES = 32767, AVR_NEAR_BYTES = 65535 };

typedef struct LanguageSet {
    uint8_t bits[(LIMIT_LANGUAGES + 7) / 8];
} LanguageSet;

/* A run of bytes in RuntimeTables.bytes. */
typedef struct Stretch {
    size_t start, size;
} Stretch;

/* One message in every language that has these very bytes for it. */
typedef struct RuntimeString {
    Stretch bytes;
    const Translation *translation; /* the first */
    LanguageSet languages;
    size_t array, offset;
} RuntimeString;

/* Strings that the same languages use, so that they are left out together. */
typedef struct StringArray {
    LanguageSet languages;
    IndexList strings;
    size_t size;
} StringArray;

typedef struct RuntimeTables {
    Emitter emitter; /* first, so that its functions can find the rest */
    const Compiled *compiled;
    Header *header;

    LIST(cgram_symbol) symbols;
    LIST(const Glyph *) symbol_glyphs; /* by symbol; NULL for a ROM code */
    uint16_t *symbol_of_key;           /* private to runtime_symbols.c */
    LIST(const Glyph *) glyphs;        /* those in `dots`, in order */
    Buffer dots;

    Buffer bytes; /* of strings and icons */
    LIST(RuntimeString) strings;
    LIST(StringArray) arrays;
    size_t *string_of; /* [language * messages + message] */
    uint8_t *rule_of;  /* by language: the first one with the same plural rule */
    bool has_plurals;
    Stretch *icons;
    Buffer characters;

    uint8_t first_order[CGRAM_MAX_SLOTS + 1];
    size_t memory;
    size_t fixed_bytes; /* flash on an AVR that no choice of languages saves */
    cgram_chip second_chip;
    cgram_assets assets;
} RuntimeTables;

/* Most units are their own symbol and their own byte in a string. */
static inline bool runtime_is_ascii(const Unit *unit) {
    return unit->kind == UNIT_CODE && unit->code >= ' ' && unit->code < CGRAM_FIRST_SYMBOL &&
           unit->width == 1;
}

/* Numbers all that the project can show. False after reporting that there is too much. */
MUST_USE bool runtime_pack_symbols(Run *run, RuntimeTables *tables);
/* The symbol of a row's unit, which is no field; -1 for a pad that the runtime adds by itself. */
int runtime_symbol(const RuntimeTables *tables, const Row *row, size_t unit);
void runtime_pack_strings(Run *run, RuntimeTables *tables);
bool runtime_has_language(const LanguageSet *set, size_t language);
void runtime_write_header(Run *run, RuntimeTables *tables);

#endif
