/* Open addressing with linear probing, kept at most half full. */
#include "base/map.h"

#include <string.h>

enum { FIRST_CAPACITY = 16, LARGE_CAPACITY = 65536 };

typedef struct MapEntry {
    const void *key;
    size_t value;
    uint32_t size;
    uint32_t hash;
} MapEntry;

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 29;
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t size) {
    uint64_t hash = size;
    uint64_t word = 0;
    if (size >= sizeof word) {
        const unsigned char *last = bytes + size - sizeof word; /* may overlap the word before */
        for (; bytes < last; bytes += sizeof word) {
            memcpy(&word, bytes, sizeof word);
            hash = mix(hash, word);
        }
        memcpy(&word, last, sizeof word);
    } else {
        for (size_t i = 0; i < size; i++) {
            word = word << 8 | bytes[i];
        }
    }
    return (uint32_t)(mix(mix(hash, word), 0) >> 16);
}

static MapEntry *probe(const Map *map, const void *key, size_t size, uint32_t hash) {
    for (size_t i = hash;; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (!entry->key || (entry->hash == hash && entry->size == size &&
                            (size == 0 || memcmp(entry->key, key, size) == 0))) {
            return entry;
        }
    }
}

static void resize(Map *map, size_t capacity) {
    Map old = *map;
    map->capacity = capacity;
    map->entries = NEW_ARRAY(map->arena, MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        const MapEntry *entry = &old.entries[i];
        if (entry->key) {
            *probe(map, entry->key, entry->size, entry->hash) = *entry;
        }
    }
    arena_release(old.entries, old.capacity, sizeof(MapEntry));
}

void map_reserve(Map *map, size_t count) {
    size_t capacity = FIRST_CAPACITY;
    while (capacity < 2 * count) {
        capacity *= 2;
    }
    if (capacity > map->capacity) {
        resize(map, capacity);
    }
}

static void grow(Map *map) {
    /* A small map saves time by growing fast, and a large one saves memory by growing slowly. */
    size_t factor = map->capacity < LARGE_CAPACITY ? 4 : 2;
    resize(map, map->capacity ? map->capacity * factor : FIRST_CAPACITY);
}

size_t map_get(const Map *map, const void *key, size_t size) {
    if (map->count == 0) {
        return NOT_FOUND;
    }
    const MapEntry *entry = probe(map, key, size, hash_bytes(key, size));
    return entry->key ? entry->value : NOT_FOUND;
}

size_t map_get_text(const Map *map, const char *key) {
    return map_get(map, key, strlen(key));
}

size_t map_intern(Map *map, const void *key, size_t size, size_t value) {
    if (map->count * 2 >= map->capacity) {
        grow(map);
    }
    uint32_t hash = hash_bytes(key, size);
    MapEntry *entry = probe(map, key, size, hash);
    if (!entry->key) {
        *entry = (MapEntry){arena_copy(map->arena, key, size, 1), value, (uint32_t)size, hash};
        map->count++;
    }
    return entry->value;
}

size_t map_intern_text(Map *map, const char *key, size_t value) {
    return map_intern(map, key, strlen(key), value);
}
