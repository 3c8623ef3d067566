/* The pair coder, against a plain expander and a plain count of pairs. */
#include "unit.h"

#include <string.h>

#include "pack/pairs.h"

enum { VALUES = 256, MOST_TEXTS = 8, LONGEST = 400 };

static Arena arena;

/* Some texts, before and after they are compressed. */
typedef struct Sample {
    size_t count;
    PairText plain[MOST_TEXTS], packed[MOST_TEXTS];
    bool taken[VALUES];
    uint8_t table[CGRAM_PAIRS_BYTES];
} Sample;

static void add_text(Sample *sample, const void *bytes, size_t size) {
    sample->plain[sample->count] = (PairText){arena_copy(&arena, bytes, size, 1), size};
    sample->packed[sample->count++] = (PairText){arena_copy(&arena, bytes, size, 1), size};
    for (size_t i = 0; i < size; i++) {
        sample->taken[((const uint8_t *)bytes)[i]] = true;
    }
}

/* Few letters, and copies of earlier bytes, give runs and pairs of pairs. Some texts are empty. */
static Sample random_sample(uint64_t seed) {
    static const int alphabets[] = {1, 2, 3, 26, 250};
    Sample sample = {0};
    int letters = alphabets[seed % COUNT_OF(alphabets)];
    int first_letter = random_below(&seed, VALUES);
    int period = random_below(&seed, 12);
    for (int texts = random_below(&seed, MOST_TEXTS + 1); texts; texts--) {
        uint8_t bytes[LONGEST] = {0};
        int size = random_below(&seed, texts % 2 ? LONGEST : 4);
        for (int i = 0; i < size; i++) {
            bool repeats = period && i >= period && random_below(&seed, 50);
            bytes[i] = repeats ? bytes[i - period]
                               : (uint8_t)(first_letter + random_below(&seed, letters));
        }
        add_text(&sample, bytes, (size_t)size);
    }
    sample.taken[random_below(&seed, VALUES)] = true; /* as by a text that languages share */
    return sample;
}

static void compress(PairCoder *coder, Sample *sample) {
    pairs_compress(coder, sample->packed, sample->count, sample->taken, sample->table);
}

/* Adds the bytes that a value stands for. `waiting` second bytes are on the reader's stack. */
static void expand(const uint8_t *table, size_t value, int waiting, PairText *out) {
    assert_in_range(waiting, 0, CGRAM_MOST_WAITING);
    if (table[2 * value] == value) {
        assert_in_range(out->size, 0, LONGEST - 1);
        out->bytes[out->size++] = (uint8_t)value;
    } else {
        expand(table, table[2 * value], waiting + 1, out);
        expand(table, table[2 * value + 1], waiting, out);
    }
}

static void assert_expands(const Sample *sample) {
    for (size_t i = 0; i < sample->count; i++) {
        uint8_t bytes[LONGEST];
        PairText out = {bytes, 0};
        for (size_t j = 0; j < sample->packed[i].size; j++) {
            expand(sample->table, sample->packed[i].bytes[j], 0, &out);
        }
        assert_int_equal(out.size, sample->plain[i].size);
        assert_memory_equal(out.bytes, sample->plain[i].bytes, out.size);
    }
    for (size_t value = 0; value < VALUES; value++) {
        assert_true(!sample->taken[value] || sample->table[2 * value] == value);
    }
}

static void texts_expand_to_what_they_were(void **state) {
    (void)state;
    PairCoder *coder = pairs_new_coder(&arena);
    for (uint64_t seed = 0; seed < 300; seed++) {
        Sample sample = random_sample(seed);
        compress(coder, &sample);
        assert_expands(&sample);
    }
}

/* Texts that start alike, and end one after another, put pair inside pair at their start. */
static void a_chain_of_pairs_stops_where_the_reader_is_full(void **state) {
    (void)state;
    static const char alphabet[] = "abcdefghijklmnopqrstuvwxyz";
    Sample sample = {0};
    for (size_t i = 0; i < MOST_TEXTS; i++) {
        add_text(&sample, alphabet, strlen(alphabet) - 3 * i);
    }
    compress(pairs_new_coder(&arena), &sample);
    assert_expands(&sample);
    assert_in_range(sample.packed[0].size, 1, 4);
}

static void a_used_coder_gives_what_a_new_one_does(void **state) {
    (void)state;
    PairCoder *used = pairs_new_coder(&arena);
    for (uint64_t seed = 0; seed < 30; seed++) {
        Sample by_used = random_sample(seed);
        Sample by_new = random_sample(seed);
        compress(used, &by_used);
        compress(pairs_new_coder(&arena), &by_new);
        assert_memory_equal(by_used.table, by_new.table, sizeof by_new.table);
        for (size_t i = 0; i < by_new.count; i++) {
            assert_int_equal(by_used.packed[i].size, by_new.packed[i].size);
            assert_memory_equal(by_used.packed[i].bytes, by_new.packed[i].bytes,
                                by_new.packed[i].size);
        }
    }
    pairs_release_coder(used);
}

/* Fills `counts`, and returns the greatest. No pair runs from one text into the next. */
static int count_pairs(const Sample *sample, int counts[VALUES][VALUES]) {
    int most = 0;
    memset(counts, 0, VALUES * sizeof *counts);
    for (const PairText *text = sample->plain; text < sample->plain + sample->count; text++) {
        for (size_t i = 0; i + 1 < text->size; i++) {
            int count = ++counts[text->bytes[i]][text->bytes[i + 1]];
            most = count > most ? count : most;
        }
    }
    return most;
}

static void the_first_free_value_gets_the_commonest_pair(void **state) {
    (void)state;
    static int counts[VALUES][VALUES];
    PairCoder *coder = pairs_new_coder(&arena);
    for (uint64_t seed = 0; seed < 100; seed++) {
        Sample sample = random_sample(seed);
        compress(coder, &sample);
        size_t value = 0;
        while (sample.taken[value]) {
            value++;
        }
        int most = count_pairs(&sample, counts);
        const uint8_t *pair = &sample.table[2 * value];
        assert_int_equal(pair[0] == value ? 0 : counts[pair[0]][pair[1]], most);
    }
}

static int free_arena(void **state) {
    (void)state;
    arena_free(&arena);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(texts_expand_to_what_they_were),
        cmocka_unit_test(a_chain_of_pairs_stops_where_the_reader_is_full),
        cmocka_unit_test(a_used_coder_gives_what_a_new_one_does),
        cmocka_unit_test(the_first_free_value_gets_the_commonest_pair),
    };
    return cmocka_run_group_tests(tests, NULL, free_arena);
}
