/* Replaces the commonest pair by a free value, again and again, until no value is left.
 *
 * Counting all pairs anew each time would double the time of a build. So the texts are joined into
 * one run of values, and each pair has a list of the places where it has stood. A replacement
 * visits only those places, and corrects the counts of the pairs on both sides. */
#include "pack/pairs.h"

#include <string.h>

enum {
    BYTE_VALUES = 256,
    TEXT_END = BYTE_VALUES, /* before and after each text */
    VALUES,
    GONE = VALUES, /* where the second value of a replaced pair was */
    PAIRS = VALUES * VALUES,
    NO_PAIR = PAIRS,
};

typedef uint16_t Value;
typedef uint32_t Pair;

/* A place where a pair once started. It stays in its list when the values there change. */
typedef struct Sighting {
    uint32_t place;
    uint32_t earlier; /* the number of the same pair's sighting before this one, or 0 */
} Sighting;

/* What is known of one pair that the texts have, or once had. */
typedef struct Tally {
    Pair pair;
    uint32_t count;
    uint32_t latest; /* the number of a sighting */
} Tally;

/* Sightings and tallies are numbered from 1, so that 0 is none. */
struct PairCoder {
    Arena *arena;
    LIST(Value) joined;
    LIST(Sighting) sightings;
    LIST(Tally) tallies;
    IndexList shortlist;           /* indexes into the tallies */
    uint32_t tally_numbers[PAIRS]; /* all zero between calls */
    uint8_t waiting[VALUES]; /* how many bytes wait in the reader while it unpacks the value */
};

/* Only the pairs on the shortlist compete. Those are the ones that had at least `bar` places. */
typedef struct Contest {
    uint32_t bar;
    size_t judged; /* how many of the tallies have been held against the bar */
} Contest;

PairCoder *pairs_new_coder(Arena *arena) {
    PairCoder *coder = NEW(arena, PairCoder);
    coder->arena = arena;
    /* No reader has room for this, so it never becomes part of a pair. */
    coder->waiting[TEXT_END] = CGRAM_MOST_WAITING + 1;
    return coder;
}

void pairs_release_coder(PairCoder *coder) {
    arena_release(coder->joined.items, coder->joined.capacity, sizeof(Value));
    arena_release(coder->sightings.items, coder->sightings.capacity, sizeof(Sighting));
}

static Pair pair_of(Value first, Value second) {
    return (Pair)first * VALUES + second;
}

static Tally *tally_of(const PairCoder *coder, Pair pair) {
    return &coder->tallies.items[coder->tally_numbers[pair] - 1];
}

static inline void count_pair(PairCoder *coder, Pair pair, size_t place) {
    if (!coder->tally_numbers[pair]) {
        LIST_PUSH(coder->arena, coder->tallies, (Tally){.pair = pair});
        coder->tally_numbers[pair] = (uint32_t)coder->tallies.count;
    }
    Tally *tally = tally_of(coder, pair);
    LIST_PUSH(coder->arena, coder->sightings, (Sighting){(uint32_t)place, tally->latest});
    tally->latest = (uint32_t)coder->sightings.count;
    tally->count++;
}

static void join_texts(PairCoder *coder, const PairText *texts, size_t count) {
    size_t size = 1 + count;
    for (size_t i = 0; i < count; i++) {
        size += texts[i].size;
    }
    LIST_RESERVE(coder->arena, coder->joined, size);
    LIST_RESERVE(coder->arena, coder->sightings, 2 * size);
    coder->joined.count = size;
    Value *next = coder->joined.items;
    for (const PairText *text = texts; text < texts + count; text++) {
        *next++ = TEXT_END;
        for (size_t i = 0; i < text->size; i++) {
            *next++ = text->bytes[i];
        }
    }
    *next = TEXT_END;
}

static void split_texts(const PairCoder *coder, PairText *texts, size_t count) {
    const Value *next = coder->joined.items;
    for (PairText *text = texts; text < texts + count; text++) {
        text->size = 0;
        for (next++; *next != TEXT_END; next++) {
            text->bytes[text->size] = (uint8_t)*next;
            text->size += *next != GONE;
        }
    }
}

static int waiting_of(const PairCoder *coder, Pair pair) {
    int first = coder->waiting[pair / VALUES] + 1;
    int second = coder->waiting[pair % VALUES];
    return first > second ? first : second;
}

/* The commonest pair that reaches the bar and that the reader has room to unpack, or NO_PAIR. */
static Pair commonest_above_bar(PairCoder *coder, Contest *contest) {
    const Tally *tallies = coder->tallies.items;
    for (size_t i = contest->judged; i < coder->tallies.count; i++) {
        if (tallies[i].count >= contest->bar &&
            waiting_of(coder, tallies[i].pair) <= CGRAM_MOST_WAITING) {
            LIST_PUSH(coder->arena, coder->shortlist, i);
        }
    }
    contest->judged = coder->tallies.count;
    Tally best = {.pair = NO_PAIR, .count = contest->bar - 1};
    for (size_t i = 0; i < coder->shortlist.count; i++) {
        if (tallies[coder->shortlist.items[i]].count > best.count) {
            best = tallies[coder->shortlist.items[i]];
        }
    }
    return best.pair;
}

/* A pair's count never rises after the step that made it, so one below the bar stays below. */
static Pair commonest_pair(PairCoder *coder, Contest *contest) {
    while (contest->bar) {
        Pair best = commonest_above_bar(coder, contest);
        if (best != NO_PAIR) {
            return best;
        }
        *contest = (Contest){.bar = contest->bar / 2};
        coder->shortlist.count = 0;
    }
    return NO_PAIR;
}

/* The next place that is not GONE; `direction` is 1 or -1. */
static Value *neighbour(Value *place, int direction) {
    do {
        place += direction;
    } while (*place == GONE);
    return place;
}

static void replace_pair(PairCoder *coder, Pair pair, Value value) {
    Value *values = coder->joined.items;
    for (uint32_t number = tally_of(coder, pair)->latest; number;) {
        Sighting sighting = coder->sightings.items[number - 1];
        number = sighting.earlier;
        Value *first = &values[sighting.place];
        Value *second = neighbour(first, 1);
        if (pair_of(*first, *second) != pair) {
            continue;
        }
        Value *before = neighbour(first, -1);
        Value *after = neighbour(second, 1);
        tally_of(coder, pair)->count--;
        tally_of(coder, pair_of(*before, *first))->count--;
        tally_of(coder, pair_of(*second, *after))->count--;
        *first = value;
        *second = GONE;
        count_pair(coder, pair_of(*before, value), (size_t)(before - values));
        count_pair(coder, pair_of(value, *after), sighting.place);
    }
}

static void forget_texts(PairCoder *coder) {
    for (size_t i = 0; i < coder->tallies.count; i++) {
        coder->tally_numbers[coder->tallies.items[i].pair] = 0;
    }
    coder->tallies.count = coder->sightings.count = coder->shortlist.count = 0;
    memset(coder->waiting, 0, BYTE_VALUES);
}

void pairs_compress(PairCoder *coder, PairText *texts, size_t count, const bool taken[256],
                    uint8_t table[CGRAM_PAIRS_BYTES]) {
    join_texts(coder, texts, count);
    const Value *values = coder->joined.items;
    for (size_t place = 0; place + 1 < coder->joined.count; place++) {
        count_pair(coder, pair_of(values[place], values[place + 1]), place);
    }
    Contest contest = {.bar = (uint32_t)coder->joined.count};
    for (size_t value = 0; value < BYTE_VALUES; value++) {
        Pair pair = taken[value] ? NO_PAIR : commonest_pair(coder, &contest);
        if (pair == NO_PAIR) {
            table[2 * value] = (uint8_t)value;
            table[2 * value + 1] = 0;
            continue;
        }
        table[2 * value] = (uint8_t)(pair / VALUES);
        table[2 * value + 1] = (uint8_t)(pair % VALUES);
        coder->waiting[value] = (uint8_t)waiting_of(coder, pair);
        replace_pair(coder, pair, (Value)value);
    }
    split_texts(coder, texts, count);
    forget_texts(coder);
}
