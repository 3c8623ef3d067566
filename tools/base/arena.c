/* Small objects are cut from shared blocks. A large one has a block to itself, so that a growing
 * list can be reallocated without leaving its old copies behind. */
#include "base/arena.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHARED_BLOCK_SIZE = 64 * 1024, ALIGNMENT = 8 };

#if defined(CGRAMC_SEPARATE_ALLOCATIONS)
/* The sanitizers see an overrun only when every object is an allocation of its own. */
enum { LARGE_SIZE = 1 };
#else
enum { LARGE_SIZE = 4 * 1024 };
#endif

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    struct ArenaBlock **link;
} ArenaBlock;

_Noreturn void arena_out_of_memory(void) {
    fputs("cgramc: error: out of memory; raise the memory limit or split the project\n", stderr);
    exit(1);
}

static size_t checked_size(size_t count, size_t size) {
    if (size != 0 && count > SIZE_MAX / 4 / size) {
        arena_out_of_memory();
    }
    return count * size == 0 ? 1 : count * size;
}

static void *relink(ArenaBlock *block) {
    *block->link = block;
    if (block->next) {
        block->next->link = &block->next;
    }
    return block + 1;
}

static void *new_block(Arena *arena, size_t size) {
    ArenaBlock *block = calloc(1, sizeof *block + size);
    if (!block) {
        arena_out_of_memory();
    }
    block->next = arena->blocks;
    block->link = &arena->blocks;
    return relink(block);
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t total = checked_size(count, size);
    if (total >= LARGE_SIZE) {
        return new_block(arena, total);
    }
    total = (total + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (total > arena->spare_size) {
        arena->spare = new_block(arena, SHARED_BLOCK_SIZE);
        arena->spare_size = SHARED_BLOCK_SIZE;
    }
    void *memory = arena->spare;
    arena->spare += total;
    arena->spare_size -= total;
    return memory;
}

void *arena_reserve(Arena *arena, void *items, size_t wanted, size_t *capacity, size_t size) {
    if (wanted <= *capacity) {
        return items;
    }
    size_t old_size = *capacity * size;
    size_t doubled = *capacity < 2 ? 4 : *capacity * 2;
    *capacity = wanted > doubled ? wanted : doubled;
    if (old_size < LARGE_SIZE) {
        void *moved = arena_alloc(arena, *capacity, size);
        return old_size ? memcpy(moved, items, old_size) : moved;
    }
    ArenaBlock *block =
        realloc((ArenaBlock *)items - 1, sizeof *block + checked_size(*capacity, size));
    if (!block) {
        arena_out_of_memory();
    }
    return relink(block);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_alloc(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

char *arena_strndup(Arena *arena, const char *text, size_t length) {
    char *copy = arena_alloc(arena, length + 1, 1);
    return length ? memcpy(copy, text, length) : copy;
}

char *arena_strdup(Arena *arena, const char *text) {
    return arena_strndup(arena, text, strlen(text));
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char first_try[256];
    int length = vsnprintf(first_try, sizeof first_try, format, again);
    va_end(again);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = arena_alloc(arena, size, 1);
    if (size <= sizeof first_try) {
        return memcpy(text, first_try, size - 1);
    }
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    *arena = (Arena){0};
}
