/* Language tags, and what is known about each language. */
#ifndef CGRAMC_CATALOG_LANGUAGE_H
#define CGRAMC_CATALOG_LANGUAGE_H

#include "base/json.h"

/* The usual spelling of a tag ("pt_br" gives "pt-BR"), or the tag of a language's name ("German",
 * "Deutsch"). NULL for anything else. */
const char *language_tag(Arena *arena, const char *text);
/* The same for text that may well be something else, as a column's heading: the language must be
 * a known one. Also takes "German (de)". */
const char *language_recognise(Arena *arena, const char *text);
/* The language that a path names, as de.po, Firmware_de.po and de/LC_MESSAGES/x.po do; or NULL. */
const char *language_of_path(Arena *arena, const char *path);
/* The tag that the project states. NULL where `text` is, or after an error. */
const char *language_expect(Run *run, const char *text, Location at);
/* The language's usual Plural-Forms, or NULL. */
const char *language_plural_forms(const char *tag);

#endif
