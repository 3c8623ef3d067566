/* Whole numbers: comparing them, and their bytes in a binary file. */
#ifndef CGRAMC_BASE_NUMBERS_H
#define CGRAMC_BASE_NUMBERS_H

#include "base/buffer.h"

static inline int smaller(int left, int right) {
    return left < right ? left : right;
}

static inline int larger(int left, int right) {
    return left > right ? left : right;
}

/* A number of `size` bytes, at most 4. */
uint32_t read_big_endian(const uint8_t *bytes, size_t size);
uint32_t read_little_endian(const uint8_t *bytes, size_t size);
/* The lowest `size` bytes of a number. */
void append_big_endian(Buffer *out, uint64_t number, size_t size);
void append_little_endian(Buffer *out, uint64_t number, size_t size);

#endif
