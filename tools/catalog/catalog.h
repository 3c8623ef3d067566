/* Message files of every format, read into one shape: a catalogue for each language. */
#ifndef CGRAMC_CATALOG_CATALOG_H
#define CGRAMC_CATALOG_CATALOG_H

#include "base/map.h"
#include "catalog/code/macros.h"
#include "catalog/plural/plural.h"
#include "catalog/settings.h"
#include "charset/charset.h"
#include "markup/phrase.h"

/* gettext's separator between a context and a msgid. */
#define CONTEXT_END "\004"

/* An entry is what one file says about one message in one language. */
typedef struct CatalogEntry {
    const char *key;        /* an id; or a msgid, after its context and CONTEXT_END if it has one */
    const char *name;       /* from a comment, or NULL */
    const char *context;    /* of a row in a sheet, where Weblate puts the id; or NULL */
    const char *comment;    /* for translators, from a sheet or XLIFF; or NULL */
    Location at;            /* of the key */
    const Phrase *original; /* bilingual: the source text, then its plural if any; else NULL */
    const Phrase *forms;
    Settings settings;
    uint8_t form_count; /* 0 where it is not translated */
    bool is_plural;
    bool is_fuzzy;
    bool is_c_format;
    bool is_part; /* it serves other entries of its file, so the source language need not have it */
} CatalogEntry;

/* A catalogue is the entries that one file has in one language. */
typedef struct Catalog {
    const char *language; /* NULL: the source language, whichever that is */
    Location at;
    /* With its format and encoding settled; NULL for the project file's own messages. */
    const struct CatalogFile *file;
    /* Each entry holds its source text beside the translation, as in gettext and XLIFF. */
    bool is_bilingual;
    const char *original_language; /* of those source texts, where the file says */
    bool has_named_values;         /* its placeholders are written as {{name}} */
    bool is_misfiled; /* it is probably in another language than it says; that has been reported */
    bool has_text_keys; /* its keys are source text, which nobody chose as ids */
    const Json *json;   /* the object that it was read from, in a JSON file */
    PluralRule plural;  /* has no root where the file states none, or has no plurals */
    Location plural_at;
    LIST(CatalogEntry) entries;
} Catalog;

typedef struct CatalogList {
    Catalog **items;
    size_t count, capacity;
    Map languages;     /* of catalog_for_language */
    MacroNeeds needs;  /* of C files */
    Includes includes; /* the same */
} CatalogList;

typedef enum CatalogFormat {
    CATALOG_PO,
    CATALOG_POT,
    CATALOG_CSV,
    CATALOG_JSON,
    CATALOG_I18NEXT,
    CATALOG_CHROME,
    CATALOG_XLSX,
    CATALOG_XLIFF,
    CATALOG_C,
    CATALOG_BY_EXTENSION
} CatalogFormat;

/* As "format" spells them; NULL-terminated. */
extern const char *const catalog_format_names[];

/* A file, and what the project says about it. What it does not say is NULL. */
typedef struct CatalogFile {
    const char *path;
    Location from;
    CatalogFormat format;
    const char *language;
    const char *path_language; /* what the file's name suggests */
    const char *encoding;
    const Json *columns; /* headings to what they hold */
    const char *sheet;   /* the one tab of a workbook to read */
    const Charset *rom;  /* whose codes the strings of a C file are in */
    bool overrides;      /* its texts replace those of other files, and it adds no messages */
    MacroSupply macros;
    const char *source_language; /* the project's, as far as it is known before any file is read */
} CatalogFile;

/* Appends the file's catalogues to an empty list. After an error they hold what could be read. */
void catalog_load(Run *run, const CatalogFile *file, CatalogList *catalogs);
/* The same for a file whose bytes have been read. */
void catalog_read(Run *run, const CatalogFile *file, Buffer *contents, CatalogList *catalogs);

static inline bool catalog_overrides(const Catalog *catalog) {
    return catalog->file && catalog->file->overrides;
}

/* The language that the project states for the file, or else that its name suggests; or NULL. */
const char *catalog_file_language(const CatalogFile *file);

/* The readers of each format: on decoded text, but for the workbook. */
void catalog_read_po(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs);
void catalog_read_csv(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs);
void catalog_read_json(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs);
void catalog_read_xliff(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs);
void catalog_read_c(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs);
void catalog_read_xlsx(Run *run, const CatalogFile *file, const Buffer *bytes,
                       CatalogList *catalogs);
/* Notes where a JSON catalogue looks like one of the formats that the project must name. */
void catalog_suggest_json_format(Run *run, const Catalog *catalog);
/* The encoding that the header of an undecoded .po declares, or NULL. */
const char *catalog_po_charset(Arena *arena, const char *bytes);

/* The list's catalogue for a language, which is added if it is new. */
Catalog *catalog_for_language(Run *run, CatalogList *catalogs, const char *language, Location at);
/* The first plural that is translated, or NULL. */
const CatalogEntry *catalog_first_plural(const Catalog *catalog);
/* False after reporting that the catalogue is full. */
bool catalog_add(Run *run, Catalog *catalog, const CatalogEntry *entry);
/* Makes room for about so many entries. A list that grew step by step would leave as much memory
 * behind as it takes. */
void catalog_reserve(Run *run, Catalog *catalog, size_t count);
/* Adds an entry whose text is a JSON string, a list of plural forms, or null. */
bool catalog_add_json(Run *run, Catalog *catalog, const char *id, Location at, const Json *text);
void catalog_report_too_many_messages(Run *run, Location at);
void catalog_report_too_many_entries(Run *run, Location at);
void catalog_report_too_many_forms(Run *run, Location at);

/* For the readers of bilingual files. */

/* The key of an entry that is known by its source text. `context` may be NULL. */
const char *catalog_text_key(Arena *arena, const char *context, const char *text);
void catalog_add_comment(Arena *arena, CatalogEntry *entry, const char *text);
/* Takes settings and a name from one line of a comment, which may end with a line break. */
void catalog_read_remark_line(Run *run, CatalogEntry *entry, Phrase line, bool is_translators);
/* The same for each line. */
void catalog_read_remark(Run *run, CatalogEntry *entry, Phrase remark, bool is_translators);
/* A field of gettext's header, with no text where it is absent or empty. */
Phrase catalog_header_field(Arena *arena, Phrase header, const char *name);
void catalog_read_plural_rule(Run *run, Catalog *catalog, Phrase header);
/* Whether any translation differs from its source text. */
bool catalog_translates_anything(const Catalog *catalog);
/* Sets the language of a catalogue that has its entries. `stated` is what the file says, if it has
 * text. One with no language and no translations is a template; false where it has translations. */
MUST_USE bool catalog_settle_language(Run *run, const CatalogFile *file, Catalog *catalog,
                                      Phrase stated);
/* `way` starts the list of remedies, and ends in a comma and a space; it may be empty. */
void catalog_report_no_language(Run *run, Location at, const char *way);

#endif
