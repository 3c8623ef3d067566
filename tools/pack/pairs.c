/* Replaces the commonest pair by a free value, again and again, until no value is left.
 *
 * Counting all pairs anew each time would double the time of a build. So the texts are joined into
 * one array, and each pair has a list of the places where it has stood. A replacement visits only
 * those places, and corrects the counts of the pairs on both sides.
 *
 * Nothing moves in that array. A value covers the places of all the bytes that it stands for, and
 * is written in the first and the last of them, where its neighbours look for it. With X for "th"
 * and Y for "Xe", "the end" becomes "XXe end" and then "YXY end". */
#include "pack/pairs.h"

#include <string.h>

#include "base/numbers.h"

enum {
    BYTE_VALUES = 256,
    TEXT_END = BYTE_VALUES, /* before and after each text */
    VALUES,
};

typedef uint16_t Value;

/* A place where a pair once started. It stays in its list when the values there change. */
typedef struct Sighting {
    uint32_t place;
    uint32_t earlier; /* the number of the same pair's sighting before this one */
} Sighting;

/* What is known of one pair that the texts have, or once had. */
typedef struct Tally {
    Value first, second;
    uint32_t count;
    uint32_t latest; /* the number of a sighting */
} Tally;

/* Sightings and tallies are numbered from 1, so that 0 is none. */
struct PairCoder {
    Arena *arena;
    LIST(Value) joined;
    LIST(Sighting) sightings;
    LIST(Tally) tallies;
    IndexList shortlist;                    /* indexes into the tallies */
    uint32_t tally_numbers[VALUES][VALUES]; /* by the pair's values */
    size_t lengths[VALUES];                 /* how many bytes the value stands for */
    uint8_t waiting[VALUES]; /* how many bytes wait in the reader while it unpacks the value */
};

/* The search for the commonest pair. To look at all tallies each time would be slow, so only those
 * with a count of at least `bar` go on the shortlist. If none is left, the bar is halved. */
typedef struct Contest {
    uint32_t bar;
    size_t judged; /* how many of the tallies have been held against the bar */
} Contest;

PairCoder *pairs_new_coder(Arena *arena) {
    PairCoder *coder = NEW(arena, PairCoder);
    coder->arena = arena;
    return coder;
}

void pairs_release_coder(PairCoder *coder) {
    arena_release(coder->joined.items, coder->joined.capacity, sizeof(Value));
    arena_release(coder->sightings.items, coder->sightings.capacity, sizeof(Sighting));
}

static void start_afresh(PairCoder *coder) {
    memset(coder->tally_numbers, 0, sizeof coder->tally_numbers);
    coder->tallies.count = coder->sightings.count = coder->shortlist.count = 0;
    for (size_t value = 0; value < VALUES; value++) {
        coder->lengths[value] = 1;
        coder->waiting[value] = 0;
    }
    /* No reader has room for this, so it never becomes part of a pair. */
    coder->waiting[TEXT_END] = CGRAM_MOST_WAITING + 1;
}

static void join_texts(PairCoder *coder, const PairText *texts, size_t count) {
    size_t size = 1 + count;
    for (size_t i = 0; i < count; i++) {
        size += texts[i].size;
    }
    LIST_RESERVE(coder->arena, coder->joined, size);
    LIST_RESERVE(coder->arena, coder->sightings, 2 * size); /* replacements add about as many */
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
        uint8_t *out = text->bytes;
        for (next++; *next != TEXT_END; next += coder->lengths[*next]) {
            *out++ = (uint8_t)*next;
        }
        text->size = (size_t)(out - text->bytes);
    }
}

static Tally *tally_of(const PairCoder *coder, Value first, Value second) {
    return &coder->tallies.items[coder->tally_numbers[first][second] - 1];
}

static inline void count_pair(PairCoder *coder, Value first, Value second, size_t place) {
    if (!coder->tally_numbers[first][second]) {
        LIST_PUSH(coder->arena, coder->tallies, (Tally){.first = first, .second = second});
        coder->tally_numbers[first][second] = (uint32_t)coder->tallies.count;
    }
    Tally *tally = tally_of(coder, first, second);
    LIST_PUSH(coder->arena, coder->sightings, (Sighting){(uint32_t)place, tally->latest});
    tally->latest = (uint32_t)coder->sightings.count;
    tally->count++;
}

/* While the reader unpacks a pair's first value, the second waits as one more byte. */
static int waiting_of(const PairCoder *coder, const Tally *pair) {
    return larger(coder->waiting[pair->first] + 1, coder->waiting[pair->second]);
}

/* The commonest pair that reaches the bar and that the reader has room to unpack, or NULL. */
static Tally *commonest_above_bar(PairCoder *coder, Contest *contest) {
    Tally *tallies = coder->tallies.items;
    for (size_t i = contest->judged; i < coder->tallies.count; i++) {
        if (tallies[i].count >= contest->bar &&
            waiting_of(coder, &tallies[i]) <= CGRAM_MOST_WAITING) {
            LIST_PUSH(coder->arena, coder->shortlist, i);
        }
    }
    contest->judged = coder->tallies.count;
    Tally *best = NULL;
    uint32_t most = contest->bar - 1;
    for (size_t i = 0; i < coder->shortlist.count; i++) {
        Tally *tally = &tallies[coder->shortlist.items[i]];
        if (tally->count > most) {
            most = tally->count;
            best = tally;
        }
    }
    return best;
}

/* A pair's count never rises after the step that made it, so one below the bar stays below. */
static Tally *commonest_pair(PairCoder *coder, Contest *contest) {
    while (contest->bar) {
        Tally *best = commonest_above_bar(coder, contest);
        if (best) {
            return best;
        }
        *contest = (Contest){.bar = contest->bar / 2};
        coder->shortlist.count = 0;
    }
    return NULL;
}

static void replace_pair(PairCoder *coder, Tally pair, Value value) {
    Value *values = coder->joined.items;
    size_t first_length = coder->lengths[pair.first];
    size_t length = first_length + coder->lengths[pair.second];
    coder->lengths[value] = length;
    coder->waiting[value] = (uint8_t)waiting_of(coder, &pair);
    for (uint32_t number = pair.latest; number;) {
        size_t place = coder->sightings.items[number - 1].place;
        number = coder->sightings.items[number - 1].earlier;
        if (values[place] != pair.first || values[place + first_length] != pair.second) {
            continue; /* one of the two has since become part of another pair */
        }
        Value before = values[place - 1];
        Value after = values[place + length];
        /* The second value's first place is overwritten too, so that no sighting there matches. */
        values[place] = values[place + first_length] = values[place + length - 1] = value;
        tally_of(coder, before, pair.first)->count--;
        tally_of(coder, pair.second, after)->count--;
        count_pair(coder, before, value, place - coder->lengths[before]);
        count_pair(coder, value, after, place);
    }
    tally_of(coder, pair.first, pair.second)->count = 0;
}

void pairs_compress(PairCoder *coder, PairText *texts, size_t count, const bool taken[256],
                    uint8_t table[CGRAM_PAIRS_BYTES]) {
    start_afresh(coder);
    join_texts(coder, texts, count);
    const Value *values = coder->joined.items;
    size_t size = coder->joined.count;
    for (size_t place = 0; place + 1 < size; place++) {
        count_pair(coder, values[place], values[place + 1], place);
    }
    Contest contest = {.bar = (uint32_t)size};
    for (size_t value = 0; value < BYTE_VALUES; value++) {
        const Tally *pair = taken[value] ? NULL : commonest_pair(coder, &contest);
        table[2 * value] = (uint8_t)(pair ? pair->first : value);
        table[2 * value + 1] = (uint8_t)(pair ? pair->second : 0);
        if (pair) {
            replace_pair(coder, *pair, (Value)value);
        }
    }
    split_texts(coder, texts, count);
}
