/* The built-in tables in the folders under charsets/. They are ours and tested, so their readers
 * trust their shape. */
#ifndef CGRAMC_CHARSET_DATA_H
#define CGRAMC_CHARSET_DATA_H

#include "base/json.h"

/* Parses a table such as "hardware/modules". */
const Json *data_load(Run *run, const char *name);
/* A member's text, or NULL. */
const char *data_string(const Json *object, const char *key);
/* Whether a member is there and true. */
bool data_flag(const Json *object, const char *key);
/* An object's keys, without its comments. */
StringList data_keys(Run *run, const Json *object);
/* The words of a row, which single spaces part. */
StringList data_words(Run *run, const char *row);
/* Whether the words of a row include this one. */
bool data_has_word(const char *row, const char *word);

#endif
