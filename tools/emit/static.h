/* A static project's tables. static_pack.c fills them; static_write.c and static_literals.c turn
 * them into C; static_play.h runs the generated functions' own source over them. */
#ifndef CGRAMC_EMIT_STATIC_H
#define CGRAMC_EMIT_STATIC_H

#include "emit/common.h"

/* cgramc is built with every optional section of the templates. A project that lacks one has
 * nothing in its tables that the section would act on. */
#define PFX_HAS_SPLIT 0
#define PFX_HAS_MESSAGES 1
#define PFX_HAS_ICONS 1
#define PFX_HAS_PLACES 1
#define PFX_HAS_ANIMATIONS 1
#define PFX_HAS_CHOICES 1
#define PFX_HAS_NUMBERS 1
#define PFX_HAS_PAGES 1
#define PFX_HAS_PLURALS 1
#define PFX_HAS_BOXES 1
#define PFX_HAS_VALUES 1
#define PFX_HAS_CHIPS 1
#define PFX_HAS_HALVES 1
#define PFX_HAS_FOLD 1
#define PFX_HAS_PICTURES 0
#ifndef PFX_HAS_WORDS
#define PFX_HAS_WORDS 1
#endif
#define PFX_HAS_INK PFX_HAS_WORDS
#define PFX_HAS_GRAPHICS PFX_HAS_WORDS

#include "templates/static_marks.h"
#include "templates/static_tables.h"

typedef struct PackedGlyph {
    const char *name;    /* in C, after pfx_glyph_; NULL while nothing refers to it */
    const uint8_t *dots; /* all frames */
    size_t size;
    size_t icon; /* the project's icon that it is a tile of, or NOT_FOUND */
} PackedGlyph;

typedef struct PackedText {
    const uint8_t *bytes; /* with the closing zero */
    size_t size;
    const char *source;
    IndexList languages; /* that use it, in order */
} PackedText;

typedef struct PackedBank {
    const char *name; /* in C, after pfx_ */
    const Bank *bank;
    size_t original;       /* the language's first bank with these glyphs, which alone is stored */
    size_t entry;          /* that one's place in the language's table */
    const pfx_slot *lines; /* as the generated code sees it */
} PackedBank;

typedef enum EntryKind { ENTRY_TEXT, ENTRY_BANK, ENTRY_GLYPH } EntryKind;

typedef struct PackedEntry {
    EntryKind kind;
    size_t index; /* into the texts, the language's banks, or the glyphs */
} PackedEntry;

typedef struct PackedLanguage {
    const char *name; /* in lower case */
    LIST(PackedEntry) entries;
    LIST(PackedBank) banks;
} PackedLanguage;

/* The sections of the templates that the tables need. */
typedef struct Needs {
    bool choices, pages, plurals, boxes, values, ink;
} Needs;

typedef struct Packed {
    Emitter emitter;
    const Compiled *compiled;
    Header *header;
    PackedGlyph *glyphs; /* by Compiled.glyphs */
    LIST(PackedText) texts;
    PackedLanguage *languages;
    const void *const **tables; /* each language's entries, as the generated code sees them */
    LIST(pfx_place) places;
    LIST(pfx_animation) animations;
    IndexList animated_glyphs; /* by animation */
    uint8_t row_commands[DISPLAY_MAX_ROWS];
    Needs needs;
    bool starts_graphics;
} Packed;

/* Fills all but the emitter. False after reporting a table that outgrows its indexes. */
MUST_USE bool static_pack(Packed *packed);
/* The renditions of a span that belong to one screen. */
size_t static_form_count(RenditionSpan span);

/* Appends all that makes a name from an id, and so may report a collision. */
void static_write_names(const Packed *packed);
/* Appends the rest, and closes the header. */
void static_write_tables(const Packed *packed);
/* Appends PFX_STR_, PFX_LEN_ and PFX_CODE_. */
void static_write_literals(const Packed *packed);

/* Emitter.play, for byte-addressed and for word-addressed controllers. */
void static_play_bytes(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                       WireSend *send, void *context);
void static_play_words(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                       WireSend *send, void *context);

/* The CGRAM addresses, out of 64, that one slot takes. */
static inline int static_slot_stride(const Display *display) {
    return display->slot_cell == CELL_5X8 ? 8 : 16;
}

#endif
