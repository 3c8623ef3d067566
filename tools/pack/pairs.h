/* Byte-pair coding: byte values that no text uses come to stand for common pairs of bytes. Each
 * text can still be read on its own, with a few bytes of state. firmware/text/format.h has the
 * table. */
#ifndef CGRAMC_PACK_PAIRS_H
#define CGRAMC_PACK_PAIRS_H

#include "base/arena.h"
#include "firmware/text/format.h"

/* A text that is shortened where it lies. */
typedef struct PairText {
    uint8_t *bytes;
    size_t size;
} PairText;

/* The memory that compressing needs. It serves one call after another. */
typedef struct PairCoder PairCoder;

PairCoder *pairs_new_coder(Arena *arena);
/* Gives back its largest lists. The coder cannot be used after that. */
void pairs_release_coder(PairCoder *coder);
/* Rewrites the texts and fills `table`. The values that are `taken` keep standing for themselves:
 * they must include all that the texts use. */
void pairs_compress(PairCoder *coder, PairText *texts, size_t count, const bool taken[256],
                    uint8_t table[CGRAM_PAIRS_BYTES]);

#endif
