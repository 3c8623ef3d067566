#include "base/numbers.h"

uint32_t read_big_endian(const uint8_t *bytes, size_t size) {
    uint32_t number = 0;
    for (size_t i = 0; i < size; i++) {
        number = number << 8 | bytes[i];
    }
    return number;
}

uint32_t read_little_endian(const uint8_t *bytes, size_t size) {
    uint32_t number = 0;
    while (size--) {
        number = number << 8 | bytes[size];
    }
    return number;
}

void append_big_endian(Buffer *out, uint64_t number, size_t size) {
    while (size--) {
        buffer_putc(out, (uint8_t)(number >> 8 * size));
    }
}

void append_little_endian(Buffer *out, uint64_t number, size_t size) {
    for (size_t i = 0; i < size; i++) {
        buffer_putc(out, (uint8_t)(number >> 8 * i));
    }
}
