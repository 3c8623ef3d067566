/* Writes rows as the texts of firmware/text/format.h, for both slot modes. */
#ifndef CGRAMC_PACK_TEXT_H
#define CGRAMC_PACK_TEXT_H

#include "base/buffer.h"
#include "pack/image.h"

/* Writes one text at a time. */
typedef struct TextWriter {
    Arena *arena;
    FlashImage *image;
    /* The slot mode's symbol for a code or a glyph. It is not asked about printable ASCII codes. */
    uint16_t (*symbol_of)(struct TextWriter *writer, const Unit *unit);
    void *context; /* the slot mode's own */
    size_t item;
    bool boxes_every_row; /* not only those that have placeholders */
    Buffer bytes;
    Map known; /* the texts so far */
} TextWriter;

/* Makes room for a text of each item in each language. */
void text_reserve(TextWriter *writer);
/* Texts go to this index from now on. */
void text_start_index(TextWriter *writer, size_t language);
/* A mark whose two bytes are one number. */
void text_put_mark(TextWriter *writer, int mark, size_t number);
/* A cgram_field or a cgram_icon. */
void text_put_structure(TextWriter *writer, int mark, const void *structure, size_t size);
/* What must hold for a form to be chosen; nothing if it is the last of `count`. */
void text_put_form_condition(TextWriter *writer, const Rendition *form, size_t count);
/* The rows of a page, and then `last_mark`: CGRAM_MARK_PAGE or CGRAM_MARK_END. */
void text_put_page(TextWriter *writer, const Row *rows, size_t count, int last_mark);
/* The same for one page of a form that is cut into pages as high as the display. */
void text_put_nth_page(TextWriter *writer, const Row *rows, size_t count, size_t page,
                       size_t page_count);
/* Adds what was written to the index, and starts afresh. */
void text_finish(TextWriter *writer);

#endif
