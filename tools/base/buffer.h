/* Growing text or bytes in an arena: `Buffer out = {.arena = arena};`. */
#ifndef CGRAMC_BASE_BUFFER_H
#define CGRAMC_BASE_BUFFER_H

#include "base/arena.h"

typedef struct Buffer {
    Arena *arena;
    char *bytes;
    size_t size; /* may be lowered to drop the end */
    size_t capacity;
} Buffer;

void buffer_append(Buffer *buffer, const void *bytes, size_t size);
void buffer_puts(Buffer *buffer, const char *text);
void buffer_repeat(Buffer *buffer, int byte, size_t count);
/* Two upper-case hex digits; far cheaper than printf in large tables. */
void buffer_hex(Buffer *buffer, unsigned byte);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
/* The contents with a closing zero, valid until the next change. */
char *buffer_text(Buffer *buffer);

/* Inline, since large outputs are written a byte at a time. */
static inline void buffer_putc(Buffer *buffer, int byte) {
    if (buffer->size + 1 < buffer->capacity) {
        buffer->bytes[buffer->size++] = (char)byte;
    } else {
        buffer_repeat(buffer, byte, 1);
    }
}

#endif
