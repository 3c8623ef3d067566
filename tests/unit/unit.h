/* What every cmocka test needs, and seeded random numbers that are the same on every machine. */
#ifndef CGRAMC_TESTS_UNIT_H
#define CGRAMC_TESTS_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

static inline int random_below(uint64_t *state, int limit) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int)((*state >> 33) % (uint64_t)limit);
}

#endif
