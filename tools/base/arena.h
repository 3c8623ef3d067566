/* Memory with one owner. All that a run makes lives in its arena and is freed with it, so
 * pointers between stages are always borrowed. An arena belongs to one thread. */
#ifndef CGRAMC_BASE_ARENA_H
#define CGRAMC_BASE_ARENA_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define MUST_USE __attribute__((warn_unused_result))
#else
#define PRINTF_LIKE(text, first)
#define MUST_USE
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct Arena {
    struct ArenaBlock *blocks;
    char *start, *spare; /* of the block that objects are being cut from */
    size_t spare_size;
    size_t shared_size; /* of all such blocks so far */
} Arena;

/* Zeroed memory, never NULL: when memory runs out, machine_fail ends the program. */
void *arena_alloc(Arena *arena, size_t count, size_t size);
#define NEW(arena, type) ((type *)arena_alloc(arena, 1, sizeof(type)))
#define NEW_ARRAY(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
char *arena_strdup(Arena *arena, const char *text);
char *arena_strndup(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vprintf(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Gives back an array that is no longer needed, if it is large enough for that to matter. `count`
 * and `size` are those that it was allocated with. */
void arena_release(void *items, size_t count, size_t size);
/* Drops all objects, as arena_free does, but keeps a block of memory for the next ones. */
void arena_clear(Arena *arena);
void arena_free(Arena *arena);
_Noreturn void arena_out_of_memory(void);

/* Makes room for `wanted` items, which may move them. The added room is not zeroed. */
void *arena_reserve(Arena *arena, void *items, size_t wanted, size_t *capacity, size_t size);

/* A growing array; zeroed is empty. Pushing may move the items, so `value` must not push too. */
#define LIST(type) \
    struct { \
        type *items; \
        size_t count; \
        size_t capacity; \
    }
#define LIST_RESERVE(arena, list, wanted) \
    (void)((list).items = arena_reserve(arena, (void *)(list).items, wanted, &(list).capacity, \
                                        sizeof *(list).items))
#define LIST_PUSH(arena, list, ...) \
    ((list).count == (list).capacity ? LIST_RESERVE(arena, list, (list).count + 1) : (void)0, \
     (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

typedef LIST(const char *) StringList;
typedef LIST(size_t) IndexList;

#endif
