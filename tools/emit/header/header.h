/* A generated header while it is written, for the files of this folder.
 *
 * Our own text passes through the joiner, so pfx_ and PFX_ stand for the project's prefixes in it.
 * Names that are private to the header start with cgram_ or CGRAM_, and get the prefix before that.
 */
#ifndef CGRAMC_EMIT_HEADER_HEADER_H
#define CGRAMC_EMIT_HEADER_HEADER_H

#include "base/c_name.h"
#include "emit/emit.h"
#include "emit/header/join.h"

struct Header {
    Run *run;
    const FlashImage *image;
    const Compiled *compiled;
    const Project *project;
    Buffer declarations; /* NAME.h */
    Buffer definitions;  /* NAME.c under "split"; else the second half of NAME.h */
    Joiner joiner;
    CNames names;
    const char **glyph_names;       /* by Compiled.glyphs, without the prefix */
    const char *const **bank_names; /* static: by language and bank, without the prefix */
    int depth;                      /* of the initialiser being written */
};

/* header.c: text and names. */

void header_puts(const Header *header, Buffer *out, const char *text);
/* The arguments are taken as they are. */
void header_printf(const Header *header, Buffer *out, const char *format, ...) PRINTF_LIKE(3, 4);
void header_vprintf(const Header *header, Buffer *out, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
/* Appends a space and a comment that holds users' text, and ends the line. */
void header_end_with_comment(Buffer *out, const char *text);
/* Keeps the sections of parts that stand under `#if CGRAM_HAS_<name>`. */
void header_feature(Header *header, const char *name, bool is_on);
/* Claims the constant PFX_<kind>_<c_name>, and returns that name. Reports a collision. */
const char *header_claim(Header *header, const char *kind, const char *c_name, const char *id,
                         Location at);
/* Appends a line of an enum, PFX_<kind>_<c_name>, with `text` beside it. */
void header_enumerator(Header *header, const char *kind, const char *c_name, const char *text,
                       Location at);
/* Ends that enum with PFX_<kind>_COUNT. */
void header_end_enum(Header *header, const char *kind);

/* initialiser.c: the pieces of definitions. A table's `name` lacks the prefix and has the bounds.
 */

/* Starts a table that firmware may name, up to its opening brace. NAME.h declares it under "split".
 */
void header_open_table(Header *header, const char *type, const char *name);
/* Starts a table that is private to the definitions. */
void header_open_private_table(Header *header, const char *type, const char *name);
/* Appends one member of a structure on a line, with its name beside it. */
void header_member(Header *header, const char *name, const char *format, ...) PRINTF_LIKE(3, 4);
/* The same for a pointer to a table or a function, or NULL where `exists` is false. */
void header_pointer_member(Header *header, const char *name, const char *target, bool exists);
/* A member that is a structure. */
void header_open_member(Header *header, const char *name);
void header_close_member(Header *header);
/* Starts what only these languages need. False, with nothing written, if it is always needed. */
bool header_open_condition(Header *header, const LanguageSet *users);
/* A line of a table that is `otherwise` where these languages are left out. */
void header_line_for(Header *header, const LanguageSet *users, const char *line,
                     const char *otherwise);
void header_display_members(Header *header);

/* texts.c */

/* Defines the blocks, the indexes and the functions that cgram_texts names. */
void header_define_texts(Header *header);
void header_texts_members(Header *header);

/* artwork.c: glyphs, pictures and font tables. */

/* Whether the header has the functions for graphics RAM. */
bool header_has_graphics(const Header *header);
void header_declare_artwork(Header *header);
void header_define_glyphs(Header *header);
void header_define_artwork(Header *header);

/* arduino.c */

/* Appends the adapter, and with runtime slots the Print, to the end of NAME.h. */
void header_add_arduino(Header *header);

/* The slot modes. Declaring makes all names that come from ids. */

void header_declare_static(Header *header);
void header_declare_literals(Header *header);
void header_define_static(Header *header);
void header_declare_runtime(Header *header);
/* Whether a 40x4 without "shared-slots" also gets the assets that it would have with them. The
 * Print uses those if its display class may load each glyph into both halves. */
bool header_has_shared_assets(const Header *header);
void header_define_runtime(Header *header);
/* Adds cgram.c and cgram.h, which are the same for every project. */
void header_add_runtime_files(Run *run, OutputList *outputs);

#endif
