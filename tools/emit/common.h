/* The parts of a generated header that both slot modes share. An emitter calls common_open, appends
 * its own parts, and calls common_close. Do all that while packing, so that `check` too reports
 * names that collide; common_write then only hands the files over.
 *
 * In generated text, pfx_ and PFX_ stand for the project's prefixes. */
#ifndef CGRAMC_EMIT_COMMON_H
#define CGRAMC_EMIT_COMMON_H

#include "base/c_name.h"
#include "emit/emit.h"

/* Flash is counted as on an AVR. */
enum { AVR_POINTER_BYTES = 2 };

typedef struct Header {
    Run *run;
    const Compiled *compiled;
    const Project *project;
    Buffer declarations; /* NAME.h */
    Buffer definitions;  /* NAME.c under "split"; else the second half of NAME.h */
    StringList features;
    CNames names;
    size_t table_bytes; /* flash for pictures and font tables */
} Header;

/* Starts with the opening comment, the include guard, `preamble` (such as an #include; or ""),
 * templates/flash.h, PFX_COLS and PFX_ROWS, the enums PFX_LANG_, PFX_MSG_ and PFX_ICON_, and for
 * each language a macro PFX_WITH_LANG_x that firmware sets to 0 to leave the language out. */
Header *common_open(Run *run, const Compiled *compiled, const char *preamble);
/* Adds pictures and font tables, and the graphics RAM helpers where there are pictures or the
 * feature GRAPHICS is on. Call it once, before any code that uses those helpers. */
void common_add_artwork(Header *header);
/* Ends the files; the Arduino adapter comes last. */
void common_close(Header *header);
/* Adds NAME.h, and NAME.c under "split". */
void common_write(const Header *header, OutputList *outputs);

/* Appends our own text with the prefixes filled in. Users' text must not pass through here. */
void common_puts(const Header *header, Buffer *out, const char *text);
/* The same for a format; the arguments are taken as they are. */
void common_printf(const Header *header, Buffer *out, const char *format, ...) PRINTF_LIKE(3, 4);
/* Appends a space and a comment that holds users' text, and ends the line. */
void common_end_with_comment(Buffer *out, const char *text);
/* Turns on the sections of templates under `#if PFX_HAS_<name>`. */
void common_feature(Header *header, const char *name, bool is_on);
bool common_has_feature(const Header *header, const char *name);
/* Appends tools/templates/<name> without its opening comment, with the prefixes filled in and
 * every `#if PFX_HAS_x` settled. */
void common_template(const Header *header, Buffer *out, const char *name);

/* Claims the constant PFX_<kind>_<c_name>. False after reporting a collision. */
bool common_claim(Header *header, const char *kind, const char *c_name, const char *id,
                  Location at);
/* Appends a line of an enum, PFX_<kind>_<c_name>, with `text` beside it. */
void common_enumerator(Header *header, const char *kind, const char *c_name, const char *text,
                       Location at);
/* Ends that enum with PFX_<kind>_COUNT. */
void common_end_enum(Header *header, const char *kind);
/* Starts a table in flash that firmware may name, up to its opening brace: pfx_<name>, where `name`
 * includes the bounds. It is declared in NAME.h under "split". */
void common_open_table(Header *header, const char *type, const char *name);

/* Sends what pfx_start_graphics would (if `starts`), then pfx_draw_picture at the top left. */
void common_play_picture(Arena *scratch, const Display *display, const Picture *picture,
                         bool starts, WireSend *send, void *context);
/* A bit for each argument that the row has a placeholder for. */
unsigned common_row_arguments(const Row *row);
/* What a preview shows in a placeholder: see Scene. */
const char *common_sample_value(Arena *arena, const Placeholder *placeholder);

#endif
