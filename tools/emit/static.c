/* The emitter for "slots": "static": finished strings, and a bank of glyphs for each screen. */
#include "emit/static.h"

enum { SLOT_LINE_BYTES = AVR_POINTER_BYTES + 2 };

static size_t bank_bytes(const pfx_slot *lines) {
    size_t count = 1;
    for (; lines->dots; lines++) {
        count++;
    }
    return count * SLOT_LINE_BYTES;
}

static void count_flash(Arena *arena, Packed *packed) {
    const Project *project = packed->compiled->project;
    size_t *own = NEW_ARRAY(arena, size_t, project->languages.count);
    size_t shared = packed->header->table_bytes + packed->places.count * sizeof(pfx_place);
    for (size_t i = 0; i < project->languages.count; i++) {
        const PackedLanguage *language = &packed->languages[i];
        own[i] = language->entries.count * AVR_POINTER_BYTES;
        for (size_t bank = 0; bank < language->banks.count; bank++) {
            if (language->banks.items[bank].original == bank) {
                own[i] += bank_bytes(language->banks.items[bank].lines);
            }
        }
    }
    for (size_t i = 0; i < packed->texts.count; i++) {
        const PackedText *text = &packed->texts.items[i];
        *(text->languages.count == 1 ? &own[text->languages.items[0]] : &shared) += text->size;
    }
    for (size_t i = 0; i < packed->compiled->glyphs.count; i++) {
        shared += packed->glyphs[i].size;
    }
    packed->emitter.language_bytes = own;
    packed->emitter.shared_bytes = shared;
}

static void add_outputs(const Emitter *emitter, Run *run, OutputList *outputs) {
    (void)run;
    const Packed *packed = (const Packed *)emitter;
    static_write_tables(packed); /* only now: checks and previews need no C for them */
    common_write(packed->header, outputs);
}

Emitter *emit_static(Run *run, const Compiled *compiled) {
    Packed *packed = NEW(&run->arena, Packed);
    packed->compiled = compiled;
    packed->header = common_open(run, compiled, "");
    if (!static_pack(packed)) {
        return NULL;
    }
    static_write_names(packed);
    count_flash(&run->arena, packed);
    packed->emitter.write = add_outputs;
    packed->emitter.play = compiled->project->display.rom->controller->word_addressed
                               ? static_play_words
                               : static_play_bytes;
    return &packed->emitter;
}
