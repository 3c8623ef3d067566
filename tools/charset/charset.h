/* A character ROM: which character, and which dots, stand at each code. */
#ifndef CGRAMC_CHARSET_CHARSET_H
#define CGRAMC_CHARSET_CHARSET_H

#include "base/run.h"
#include "glyph/bitmap.h"

/* What a family of chips can do, from charsets/controllers.json. */
typedef struct Controller {
    const char *name;
    /* The ST7920's ways: addresses count two-byte words, a full-width character fills a word, and
     * slots are 16x16 with two-byte codes. */
    bool word_addressed;
    bool has_graphics;
} Controller;

typedef struct Charset {
    const char *name;
    const Controller *controller;
    struct CharsetTable *table;
} Charset;

/* One cell of a ROM. A full-width code is two bytes, high first, and two columns. */
typedef struct RomCode {
    uint16_t code;
    uint8_t width;
} RomCode;

/* `name` is a built-in ROM, or the path of a charset file as seen from `folder`. NULL after an
 * error. */
const Charset *charset_load(Run *run, const char *name, const char *folder, Location from);
/* The names of the built-in ROMs. */
StringList charset_builtin_names(Run *run);
/* The character at a one- or two-byte code; 0 where it is blank or has no name. */
uint32_t charset_character(const Charset *rom, uint16_t code);
/* The dots as `cell` shows them: 5x8 cuts tall patterns off. False where they are not known, as
 * for hanzi; `dots` is then blank. */
bool charset_dots(const Charset *rom, uint16_t code, Cell cell, Bitmap *dots);
bool charset_is_disputed(const Charset *rom, uint16_t code);

#endif
