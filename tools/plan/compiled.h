/* A project after resolving, layout and planning: what packing turns into bytes. */
#ifndef CGRAMC_PLAN_COMPILED_H
#define CGRAMC_PLAN_COMPILED_H

#include "project/project.h"
#include "text/unit.h"

enum { NO_GLYPH = -1 };

/* What CGRAM holds while a screen or a page is shown. Static projects only. */
typedef struct Bank {
    int glyphs[DISPLAY_MAX_CHIPS]
              [DISPLAY_MAX_SLOTS]; /* an index into Compiled.glyphs, or NO_GLYPH */
} Bank;

/* An item (see ScreenEntry) laid out in one language and plural form.
 *
 * Static: there is one for each screen that the item is on, and its units are final: UNIT_CODE
 * (for a slot too, with `glyph` set), UNIT_GLYPH only for graphics RAM, UNIT_PAD and UNIT_FIELD.
 * A paged message is on no screen and has a bank for each page. An icon has one only where it is
 * on a screen.
 *
 * Runtime: there is exactly one for each message, language and form, and none for icons. Every
 * glyph is still a UNIT_GLYPH. */
typedef struct Rendition {
    size_t language, item, form;
    size_t screen; /* an index into Compiled.screens; NOT_FOUND if paged, or at run time */
    RowList rows;  /* of all pages; a padded box has all its rows, to the end of the last page */
    size_t page_count;      /* a page has the display's number of rows; the last may have fewer */
    const Bank *page_banks; /* static and paged only */
} Rendition;

/* All the renditions of one item in one language. */
typedef struct RenditionSpan {
    const Rendition *first; /* by screen, then by form */
    size_t count;
} RenditionSpan;

/* An icon as the runtime draws it. */
typedef struct IconUnits {
    const Icon *icon;
    const char *c_name; /* "BELL" gives UI_ICON_BELL */
    /* Runtime only: a row for each row of tiles, frame by frame. */
    RowList rows;
} IconUnits;

/* A character that may arrive at run time, and its units. An invisible one has none. */
typedef struct RuntimeCharacter {
    uint32_t character;
    Row row;
} RuntimeCharacter;

/* One entry of a font table. */
typedef struct TableGlyph {
    uint32_t character;
    Bitmap dots;
} TableGlyph;

/* A font table with its dots. */
typedef struct CompiledFontTable {
    const FontTable *table;
    LIST(TableGlyph) glyphs; /* by character */
} CompiledFontTable;

/* Part of a scene: one page of an item, at a place. */
typedef struct Placement {
    size_t item;
    const Rendition *rendition; /* NULL for an icon at run time */
    size_t page;
    uint32_t count; /* a count that picks this plural form; 0 for other messages */
    int row, col;
} Placement;

/* One picture of the glass, for previews. Placeholders show sample values that fill their cells:
 * the digit 8 for numbers (with the sign and point that their format has), else the letter x. A
 * plural's count is one that picks its form. */
typedef struct Scene {
    const char *title; /* the same in each language, so scenes can stand side by side */
    size_t number;     /* its index in the list that it came in */
    size_t language;
    size_t screen; /* an index into Compiled.screens, or NOT_FOUND */
    LIST(Placement) placements;
    const Bank *bank; /* the plan; at run time only which glyphs get a slot holds, not where */
    const Picture *picture; /* shown at the top left, with no placements; or NULL */
    /* The planned cells, row by row, for marking and explaining; never for drawing. A unit stands
     * at its first column; other cells have width 0. Substitutes are in place in both slot modes.
     */
    const Unit *cells;
    /* Where text ran out of its box, in a project with errors; by cell, or NULL. */
    const bool *overflows;
} Scene;

/* How many messages a language translates, and how its characters are shown. */
typedef struct LanguageCounts {
    size_t translated;
    size_t characters[HOW_COUNT];
} LanguageCounts;

/* The whole result of planning. An item is a message or one of the project's icons. */
typedef struct Compiled {
    const Project *project;
    GlyphList glyphs; /* only some may be used: the image has those that it refers to */
    /* The project's screens; a static project has "default" first, for what is on no other. */
    LIST(Screen) screens;
    Box *boxes;                        /* by item, with `rows` settled */
    size_t item_count;                 /* messages, then the project's icons */
    RenditionSpan *renditions;         /* [language * item_count + item] */
    Bank *banks;                       /* static: [language * screens.count + screen] */
    IconUnits *icons;                  /* by the project's icons */
    LIST(RuntimeCharacter) characters; /* by character; printable ASCII that the ROM has included */
    LIST(CompiledFontTable) font_tables;
    LanguageCounts *counts; /* by language */
    FontChain *system_fonts;
    struct Resolver *resolver; /* for planning further frames */
} Compiled;

typedef LIST(Scene) SceneList;

static inline RenditionSpan compiled_renditions(const Compiled *compiled, size_t language,
                                                size_t item) {
    return compiled->renditions[language * compiled->item_count + item];
}

/* Chooses among scenes. It sees each before its `cells` and `bank` are made, and may not keep it.
 */
typedef struct SceneFilter {
    bool (*wants)(void *context, const Scene *scene);
    void *context;
} SceneFilter;

/* NULL only for a project that is too large to lay out. After other errors (see run->errors) it is
 * still whole enough to preview: a missing character is a question mark, and text that is too long
 * is cut. */
Compiled *compile_project(Run *run, const Project *project);
/* The screens and pages that `filter` wants, or all where that is NULL, grouped by title and within
 * that by language. Stops at LIMIT_SCENES_SHOWN, with a note. */
SceneList compile_scenes(Run *run, const Compiled *compiled, const SceneFilter *filter);

#endif
