/* Objects are cut from shared blocks: small ones from malloc at first, and big ones from the
 * Machine once the arena has proved busy. A very large object has a block to itself, so that a
 * growing list can be reallocated without leaving its old copies behind. */
#include "base/arena.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/machine.h"

enum {
    ALIGNMENT = 8,
    FIRST_BLOCK_SIZE = 512, /* many arenas serve one short text */
    SMALL_BLOCK_SIZE = 16 * 1024,
    BUSY_SIZE = 192 * 1024,
    BIG_BLOCK_SIZE = 8 * 1024 * 1024,
};

#if defined(CGRAMC_SEPARATE_ALLOCATIONS)
/* The sanitizers see an overrun only when every object is an allocation of its own. */
enum { LARGE_SIZE = 1 };
#else
enum { LARGE_SIZE = BIG_BLOCK_SIZE / 4 };
#endif

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    struct ArenaBlock **link;
    bool is_big;
} ArenaBlock;

_Noreturn void arena_out_of_memory(void) {
    machine_fail("out of memory; raise the memory limit or split the project");
}

static size_t checked_size(size_t count, size_t size) {
    /* Two small factors fit even a 32-bit size, so most calls need no division. */
    bool may_overflow = count > INT16_MAX || size > INT16_MAX;
    if (may_overflow && size != 0 && count > SIZE_MAX / 4 / size) {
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

static void *add_block(Arena *arena, ArenaBlock *block) {
    if (!block) {
        arena_out_of_memory();
    }
    block->next = arena->blocks;
    block->link = &arena->blocks;
    return relink(block);
}

static void add_shared_block(Arena *arena, size_t wanted) {
    size_t usual = arena->shared_size ? SMALL_BLOCK_SIZE : FIRST_BLOCK_SIZE;
    size_t size = sizeof(ArenaBlock) + (wanted > usual ? wanted : usual);
    arena->shared_size += size;
    ArenaBlock *block = arena->shared_size > BUSY_SIZE ? machine_map_memory(BIG_BLOCK_SIZE) : NULL;
    if (block) {
        block->is_big = true;
        size = BIG_BLOCK_SIZE;
    }
    arena->start = arena->spare = add_block(arena, block ? block : calloc(1, size));
    arena->spare_size = size - sizeof(ArenaBlock);
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t total = checked_size(count, size);
    if (total >= LARGE_SIZE) {
        return add_block(arena, calloc(1, sizeof(ArenaBlock) + total));
    }
    total = (total + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (total > arena->spare_size) {
        add_shared_block(arena, total);
    }
    void *memory = arena->spare;
    arena->spare += total;
    arena->spare_size -= total;
    return memory;
}

/* A very large list grows by less, since a cap on memory also counts room that is never used. */
static size_t grown_capacity(size_t capacity, size_t size) {
    if (capacity * size >= BIG_BLOCK_SIZE) {
        return capacity + capacity / 8;
    }
    return capacity < 2 ? 4 : capacity * 2;
}

void *arena_reserve(Arena *arena, void *items, size_t wanted, size_t *capacity, size_t size) {
    if (wanted <= *capacity) {
        return items;
    }
    size_t old_size = *capacity * size;
    size_t grown = grown_capacity(*capacity, size);
    *capacity = wanted > grown ? wanted : grown;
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

/* Takes a block out of its arena's list. `start` is the block's first object. */
static ArenaBlock *take_block(void *start) {
    ArenaBlock *block = (ArenaBlock *)start - 1;
    *block->link = block->next;
    if (block->next) {
        block->next->link = block->link;
    }
    return block;
}

void arena_release(void *items, size_t count, size_t size) {
    if (count * size >= LARGE_SIZE) {
        free(take_block(items));
    }
}

void arena_clear(Arena *arena) {
    if (!arena->start) {
        arena_free(arena);
        return;
    }
    size_t used = (size_t)(arena->spare - arena->start);
    size_t size = used + arena->spare_size;
    memset(arena->start, 0, used); /* the rest is still zero */
    ArenaBlock *kept = take_block(arena->start);
    arena_free(arena);
    arena->start = arena->spare = add_block(arena, kept);
    arena->spare_size = arena->shared_size = size;
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *next = arena->blocks->next;
        if (arena->blocks->is_big) {
            machine_unmap_memory(arena->blocks, BIG_BLOCK_SIZE);
        } else {
            free(arena->blocks);
        }
        arena->blocks = next;
    }
    *arena = (Arena){0};
}
