/* Finds the word that a typing mistake was meant to be. */
#ifndef CGRAMC_BASE_SUGGEST_H
#define CGRAMC_BASE_SUGGEST_H

#include <stddef.h>

/* The candidate nearest to `word`, or NULL if none is near. */
const char *suggest_nearest(const char *word, const char *const *candidates, size_t count);

#endif
