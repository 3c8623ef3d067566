/* Searches, sorts and joins lists of strings. */
#ifndef CGRAMC_BASE_STRING_LIST_H
#define CGRAMC_BASE_STRING_LIST_H

#include "base/arena.h"

bool string_list_has(StringList list, const char *string);
/* By their bytes, so that the order is the same in any locale. */
void string_list_sort(StringList *list);
/* As "a, b, c". */
const char *string_list_join(Arena *arena, StringList list);
/* The index of a string in an array that ends with NULL, or -1. */
int string_index(const char *const *strings, const char *string);

#endif
