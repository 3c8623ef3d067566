/* An arena that has been cleared gives zeroed memory, from blocks of every kind. */
#include "unit.h"

#include <stdlib.h>
#include <string.h>

#include "base/arena.h"
#include "base/machine.h"

enum { MIB = 1024 * 1024, OBJECTS = 40 };

static int mapped_blocks;

static void *map_memory(size_t size) {
    mapped_blocks++;
    return calloc(1, size);
}

static void unmap_memory(void *memory, size_t size) {
    (void)size;
    mapped_blocks--;
    free(memory);
}

static void assert_filled(const uint8_t *bytes, size_t size, uint8_t value) {
    assert_int_equal(bytes[0], value);
    assert_int_equal(memcmp(bytes, bytes + 1, size - 1), 0);
}

/* Each object must be zero when it is new, and keep its own bytes until the arena is cleared. */
static void fill_and_clear(Arena *arena, uint64_t *random, int largest) {
    uint8_t *objects[OBJECTS];
    size_t sizes[OBJECTS];
    int count = random_below(random, OBJECTS);
    for (int i = 0; i < count; i++) {
        sizes[i] = 1 + (size_t)random_below(random, i % 8 ? 100 : largest);
        objects[i] = arena_alloc(arena, sizes[i], 1);
        assert_filled(objects[i], sizes[i], 0);
        memset(objects[i], i + 1, sizes[i]);
    }
    for (int i = 0; i < count; i++) {
        assert_filled(objects[i], sizes[i], (uint8_t)(i + 1));
    }
    arena_clear(arena);
}

static void use_arena(void) {
    static const int largest[] = {10, 1000, 20000, MIB / 4, 10, 4 * MIB, 1000};
    Arena arena = {0};
    uint64_t random = 1;
    arena_clear(&arena);
    for (size_t i = 0; i < COUNT_OF(largest); i++) {
        for (int round = 0; round < 8; round++) {
            fill_and_clear(&arena, &random, largest[i]);
            assert_in_range(mapped_blocks, 0, 1);
        }
    }
    arena_free(&arena);
    assert_int_equal(mapped_blocks, 0);
}

static void with_memory_from_the_heap(void **state) {
    (void)state;
    use_arena();
}

static void with_memory_from_the_machine(void **state) {
    (void)state;
    static const Machine machine = {.map_memory = map_memory, .unmap_memory = unmap_memory};
    machine_install(&machine);
    use_arena();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(with_memory_from_the_heap),
        cmocka_unit_test(with_memory_from_the_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
