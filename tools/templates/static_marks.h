/* The marks in a packed text. Their numbers are the same in every project. */

/* A text is codes and these marks, up to a zero. Two-byte numbers come low byte first. */
enum {
    PFX_MARK_QUOTE = 0x10, /* then a code that would read as a mark or as the end */
    PFX_MARK_ROW = 0x11,
    PFX_MARK_INDENT = 0x12, /* then the columns */
#if PFX_HAS_CHOICES
    /* Then a number, and how far to jump unless it is the one wanted. */
    PFX_MARK_IF_SCREEN = 0x13,
    PFX_MARK_IF_PAGE = 0x14,
    PFX_MARK_IF_FORM = 0x15,
    PFX_MARK_IF_SOURCE_FORM = 0x16, /* untranslated, so by the source language's rule */
#endif
#if PFX_HAS_PAGES
    PFX_MARK_BANK = 0x17, /* then its number in the language's table */
#endif
#if PFX_HAS_BOXES
    PFX_MARK_BOX = 0x18, /* then the columns, and whether to pad */
#endif
#if PFX_HAS_VALUES
    PFX_MARK_ALIGN = 0x19, /* then how many halves of the spare room come first */
    PFX_MARK_VALUE = 0x1A, /* then a field */
    PFX_VALUE_LEFT = 0x40,
    PFX_VALUE_ZEROS = 0x80,
#endif
#if PFX_HAS_WORDS
    PFX_MARK_PAD = 0x1B, /* then 1 or 0: a space, but only on an odd or an even column */
#endif
#if PFX_HAS_INK
    PFX_MARK_INK = 0x1C, /* then a glyph's number in the language's table, and its columns */
#endif
    PFX_MARK_LAST = 0x1C
};
#if PFX_HAS_VALUES

enum {
    PFX_FIELD_FLAGS, /* the argument, and the PFX_VALUE_ flags */
    PFX_FIELD_WIDTH, /* printf's */
    PFX_FIELD_MOST,  /* the bytes at which a value is cut */
    PFX_FIELD_CELLS, /* the room that layout gave it, left blank if there is no value */
    PFX_FIELD_BYTES
};
#endif
