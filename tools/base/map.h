/* A hash map from bytes to an index: `Map map = {.arena = arena};`. It cannot be iterated, so its
 * order can never reach the output. */
#ifndef CGRAMC_BASE_MAP_H
#define CGRAMC_BASE_MAP_H

#include "base/arena.h"

#define NOT_FOUND SIZE_MAX

typedef struct Map {
    Arena *arena;
    struct MapEntry *entries;
    size_t count;
    size_t capacity;
} Map;

/* Makes room for `count` keys at once. */
void map_reserve(Map *map, size_t count);
/* The value stored under the key, or NOT_FOUND. */
size_t map_get(const Map *map, const void *key, size_t size);
size_t map_get_text(const Map *map, const char *key);
/* Stores `value` under a copy of the key unless the key is there. Returns the stored value. */
size_t map_intern(Map *map, const void *key, size_t size, size_t value);
size_t map_intern_text(Map *map, const char *key, size_t value);

#endif
