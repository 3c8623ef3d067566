/* Each language compresses the texts that it alone uses, with a table of its own, so leaving a
 * language out takes nothing from another. Texts that languages share stay as they are: each of
 * those languages keeps their bytes out of its table. */
#include "pack/blocks.h"

#include <string.h>

#include "pack/pairs.h"

enum {
    /* The table, and what unpacking adds to an AVR's code. Each language must pay for both, since
     * firmware may leave all others out. */
    COMPRESSION_COST = CGRAM_PAIRS_BYTES + 160,
    /* Compressing takes up to 26 bytes of memory for each byte. */
    MOST_COMPRESSED_BYTES = 4 * 1024 * 1024,
    /* The largest object on an AVR, less the byte that makes a block's size even. */
    MOST_BLOCK_BYTES = 32766
};

/* One language's own texts, compressed on trial. Its lists serve one language after another. */
typedef struct Trial {
    IndexList numbers; /* of the texts in the image */
    LIST(PairText) texts;
    bool taken[256]; /* the byte values that any of its texts use, the shared ones too */
    uint8_t pairs[CGRAM_PAIRS_BYTES];
} Trial;

size_t blocks_only_language(const FlashImage *image, const LanguageSet *users) {
    for (size_t language = 0; language < image->project->languages.count; language++) {
        if (language_set_has(users, language)) {
            LanguageSet alone = language_set_of(language);
            return memcmp(users, &alone, sizeof alone) == 0 ? language : NOT_FOUND;
        }
    }
    return NOT_FOUND;
}

static size_t total_size(const Trial *trial) {
    size_t size = 0;
    for (size_t i = 0; i < trial->texts.count; i++) {
        size += trial->texts.items[i].size;
    }
    return size;
}

/* `is_listed` is by text, so that one which the index has twice is taken once. */
static void prepare_trial(Arena *arena, const FlashImage *image, size_t language, bool *is_listed,
                          Trial *trial) {
    const ImageIndex *index = &image->indexes.items[language];
    LanguageSet alone = language_set_of(language);
    trial->numbers.count = trial->texts.count = 0;
    memset(trial->taken, false, sizeof trial->taken);
    for (size_t i = 0; i < index->texts.count; i++) {
        size_t number = index->texts.items[i];
        const ImageText *text = &image->texts.items[number];
        for (size_t byte = 0; byte < text->size; byte++) {
            trial->taken[text->bytes[byte]] = true;
        }
        if (!is_listed[number] && memcmp(&text->users, &alone, sizeof alone) == 0) {
            is_listed[number] = true;
            LIST_PUSH(arena, trial->numbers, number);
            LIST_PUSH(arena, trial->texts,
                      (PairText){arena_copy(arena, text->bytes, text->size, 1), text->size});
        }
    }
}

static void adopt_trial(Arena *arena, FlashImage *image, size_t language, const Trial *trial) {
    image->is_compressed = true;
    image->indexes.items[language].pairs = arena_copy(arena, trial->pairs, sizeof trial->pairs, 1);
    for (size_t i = 0; i < trial->texts.count; i++) {
        ImageText *text = &image->texts.items[trial->numbers.items[i]];
        text->bytes = trial->texts.items[i].bytes;
        text->size = trial->texts.items[i].size;
    }
}

static void compress_languages(Arena *arena, FlashImage *image) {
    bool *is_listed = NEW_ARRAY(arena, bool, image->texts.count);
    PairCoder *coder = NULL;
    Trial trial = {0};
    for (size_t language = 0; language < image->project->languages.count; language++) {
        prepare_trial(arena, image, language, is_listed, &trial);
        size_t plain_size = total_size(&trial);
        if (plain_size <= COMPRESSION_COST || plain_size > MOST_COMPRESSED_BYTES) {
            continue;
        }
        coder = coder ? coder : pairs_new_coder(arena);
        pairs_compress(coder, trial.texts.items, trial.texts.count, trial.taken, trial.pairs);
        if (total_size(&trial) + COMPRESSION_COST < plain_size) {
            adopt_trial(arena, image, language, &trial);
        }
    }
    if (coder) {
        pairs_release_coder(coder);
    }
}

/* No block outgrows an AVR's largest object, unless one text does. */
static void fill_blocks(Arena *arena, FlashImage *image) {
    Map sets = {.arena = arena};
    /* By set of languages: the block that takes its next text. */
    size_t *filling = NEW_ARRAY(arena, size_t, image->texts.count);
    for (size_t i = 0; i < image->texts.count; i++) {
        ImageText *text = &image->texts.items[i];
        size_t known = sets.count;
        size_t set = map_intern(&sets, &text->users, sizeof text->users, known);
        if (set == known ||
            image->blocks.items[filling[set]].size + text->size > MOST_BLOCK_BYTES) {
            filling[set] = image->blocks.count;
            LIST_PUSH(arena, image->blocks, (ImageBlock){.users = text->users});
        }
        text->block = filling[set];
        ImageBlock *block = &image->blocks.items[text->block];
        text->offset = block->size;
        block->size += text->size;
        LIST_PUSH(arena, block->texts, i);
    }
}

void blocks_store_texts(Arena *arena, FlashImage *image) {
    if (image->project->compresses) {
        compress_languages(arena, image);
    }
    fill_blocks(arena, image);
}
