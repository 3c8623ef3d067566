/* From a display's bytes back to text. */
#ifndef CGRAMC_CHARSET_READ_BACK_H
#define CGRAMC_CHARSET_READ_BACK_H

#include "base/buffer.h"
#include "charset/charset.h"

/* Appends the bytes that one line of hex spells: with or without 0x, \x, commas or spaces. `at` is
 * where the line starts. False after an error. */
MUST_USE bool read_back_hex(Run *run, const char *line, Location at, Buffer *bytes);

/* The text in a project's markup, where a slot or a code with no sure character is {0x01}. Unless
 * `literal`, a cell that serves several characters is read by its neighbours, and Hebrew is put in
 * reading order. */
const char *read_back_text(Arena *arena, const Charset *rom, const Buffer *bytes, bool literal);

#endif
