/* A buffer always keeps one spare byte, for the closing zero. */
#include "base/buffer.h"

#include <stdio.h>
#include <string.h>

void buffer_reserve(Buffer *buffer, size_t more) {
    if (buffer->size + more >= buffer->capacity) {
        size_t wanted = buffer->size + more + 32;
        buffer->bytes = arena_reserve(buffer->arena, buffer->bytes, wanted, &buffer->capacity, 1);
    }
}

static char *room_for(Buffer *buffer, size_t size) {
    buffer_reserve(buffer, size);
    return buffer->bytes + buffer->size;
}

void buffer_append(Buffer *buffer, const void *bytes, size_t size) {
    if (size) {
        memcpy(room_for(buffer, size), bytes, size);
        buffer->size += size;
    }
}

void buffer_repeat(Buffer *buffer, int byte, size_t count) {
    memset(room_for(buffer, count), byte, count);
    buffer->size += count;
}

void buffer_hex(Buffer *buffer, unsigned byte) {
    static const char digits[] = "0123456789ABCDEF";
    char *end = room_for(buffer, 2);
    end[0] = digits[byte >> 4 & 15];
    end[1] = digits[byte & 15];
    buffer->size += 2;
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    for (size_t wanted = 0;;) {
        char *end = room_for(buffer, wanted);
        size_t room = buffer->capacity - buffer->size;
        va_list arguments;
        va_start(arguments, format);
        int length = vsnprintf(end, room, format, arguments);
        va_end(arguments);
        wanted = length < 0 ? 0 : (size_t)length;
        if (wanted < room) {
            buffer->size += wanted;
            return;
        }
    }
}

char *buffer_text(Buffer *buffer) {
    *room_for(buffer, 0) = '\0';
    return buffer->bytes;
}
