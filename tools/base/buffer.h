/* Growing text or bytes in an arena: `Buffer out = {.arena = arena};`. */
#ifndef CGRAMC_BASE_BUFFER_H
#define CGRAMC_BASE_BUFFER_H

#include <string.h>

#include "base/arena.h"

typedef struct Buffer {
    Arena *arena;
    char *bytes;
    size_t size; /* may be lowered to drop the end */
    size_t capacity;
} Buffer;

/* Makes room for `more` bytes at once. A buffer that grows step by step leaves as much memory
 * behind as it takes. */
void buffer_reserve(Buffer *buffer, size_t more);
void buffer_append(Buffer *buffer, const void *bytes, size_t size);
void buffer_repeat(Buffer *buffer, int byte, size_t count);
/* Two upper-case hex digits; far cheaper than printf in large tables. */
void buffer_hex(Buffer *buffer, unsigned byte);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
/* The contents with a closing zero, valid until the next change. */
char *buffer_text(Buffer *buffer);

/* Inline, so that the compiler knows the length of a literal. */
static inline void buffer_puts(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

/* Inline, since large outputs are written a byte at a time. */
static inline void buffer_putc(Buffer *buffer, int byte) {
    if (buffer->size + 1 < buffer->capacity) {
        buffer->bytes[buffer->size++] = (char)byte;
    } else {
        buffer_repeat(buffer, byte, 1);
    }
}

#endif
