/* The stated limits, each well above real use. docs/limits.md lists them for users. */
#ifndef CGRAMC_BASE_LIMITS_H
#define CGRAMC_BASE_LIMITS_H

enum {
    LIMIT_TEXT_FILE_BYTES = 16 * 1024 * 1024,
    LIMIT_BINARY_FILE_BYTES = 128 * 1024 * 1024,
    LIMIT_UNPACKED_BYTES = 32 * 1024 * 1024, /* of a gzipped file, a workbook or C macros */
    LIMIT_JSON_DEPTH = 32,
    LIMIT_XML_DEPTH = 64,
    LIMIT_JSON_VALUES = 3000000,
    LIMIT_LEXEMES = 2500000, /* of one file of source code */

    LIMIT_IMAGE_SIDE = 8192,
    LIMIT_IMAGE_PIXELS = 16 * 1024 * 1024,
    LIMIT_PICTURE_SIDE = 1024, /* of text art, in dots */
    LIMIT_GLYPHS = 30000,
    LIMIT_BITMAP_FONT_GLYPHS = 65535, /* FreeType counts those of a BDF in 16 bits */
    LIMIT_FRAMES = 255,

    LIMIT_CHARSET_CHAIN = 8,
    LIMIT_IDENTIFY_ROMS = 64,

    LIMIT_MESSAGES = 30000,
    LIMIT_LANGUAGES = 250,
    LIMIT_TRANSLATIONS = 500000,    /* messages times languages */
    LIMIT_CATALOG_ENTRIES = 750000, /* in all files, whether their languages are built or not */
    LIMIT_PROJECT_TEXT_BYTES = 16 * 1024 * 1024,
    LIMIT_MARKUP_SIGNS = 500000, /* { and % in a project: each may start an icon or a placeholder */
    LIMIT_MESSAGE_BYTES = 16384,
    LIMIT_ENCODED_LINE_BYTES = 1024 * 1024,
    LIMIT_ENCODED_OUTPUT_BYTES = 256 * 1024 * 1024, /* it is held back until no error can come */
    LIMIT_ID_BYTES = 1024,
    LIMIT_PLURAL_FORMS = 8,
    LIMIT_PLURAL_BYTES = 2048,
    LIMIT_PLURAL_DEPTH = 48,
    LIMIT_SHEET_COLUMNS = 1024,

    LIMIT_BOX_COLS = 250,
    LIMIT_BOX_ROWS = 250,
    LIMIT_PLACEHOLDERS = 16,
    LIMIT_SCREENS = 4000,
    LIMIT_LAYOUT_SIZE = 16000000, /* see plan/layout_size.h */

    LIMIT_SCENES_SHOWN = 50000,
    LIMIT_ERRORS_EXPLAINED = 30000,
    LIMIT_DIAGNOSTICS_KEPT = 50000, /* after so many of any kind, only errors are kept */
    LIMIT_DIAGNOSTICS_SHOWN = 200,
};

#endif
