/* Picks the reader for a file, and holds what the readers share. */
#include "catalog/catalog.h"

#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/source.h"
#include "catalog/xml.h"

const char *const catalog_format_names[] = {"po",     "pot",  "csv",   "json", "i18next",
                                            "chrome", "xlsx", "xliff", "c",    NULL};

static const struct {
    const char *extension;
    CatalogFormat format;
} extensions[] = {
    {".po", CATALOG_PO},     {".pot", CATALOG_POT},     {".csv", CATALOG_CSV},
    {".tsv", CATALOG_CSV},   {".tab", CATALOG_CSV},     {".txt", CATALOG_CSV},
    {".json", CATALOG_JSON}, {".xlsx", CATALOG_XLSX},   {".xlsm", CATALOG_XLSX},
    {".xlf", CATALOG_XLIFF}, {".xliff", CATALOG_XLIFF}, {".h", CATALOG_C},
    {".hh", CATALOG_C},      {".hpp", CATALOG_C},       {".hxx", CATALOG_C},
    {".c", CATALOG_C},       {".cc", CATALOG_C},        {".cpp", CATALOG_C},
    {".cxx", CATALOG_C},     {".ino", CATALOG_C},       {".inc", CATALOG_C},
    {".def", CATALOG_C},
};

const char *catalog_file_language(const CatalogFile *file) {
    return file->language ? file->language : file->path_language;
}

static CatalogFormat find_format(const CatalogFile *file) {
    for (size_t i = 0; i < COUNT_OF(extensions) && file->format == CATALOG_BY_EXTENSION; i++) {
        if (path_has_extension(file->path, extensions[i].extension)) {
            return extensions[i].format;
        }
    }
    return file->format;
}

/* Settles the file's encoding too. NULL after an error. */
static Source *decode(Run *run, CatalogFile *file, Buffer *contents) {
    const char *option = "{\"file\": \"...\", \"encoding\": \"NAME\"} in \"catalogs\"";
    if (file->format == CATALOG_C) {
        return source_decode_code(run, file->path, contents, file->encoding, option);
    }
    if (!file->encoding && (file->format == CATALOG_PO || file->format == CATALOG_POT)) {
        file->encoding = catalog_po_charset(&run->arena, buffer_text(contents));
        option = "charset=NAME in its header, or \"encoding\" in its entry of \"catalogs\"";
    } else if (!file->encoding && file->format == CATALOG_XLIFF) {
        file->encoding = xml_declared_encoding(&run->arena, buffer_text(contents));
    }
    return source_decode(run, file->path, contents, file->encoding, option);
}

static void read_text(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs) {
    switch (file->format) {
    case CATALOG_PO:
    case CATALOG_POT:
        catalog_read_po(run, file, source, catalogs);
        break;
    case CATALOG_CSV:
        catalog_read_csv(run, file, source, catalogs);
        break;
    case CATALOG_JSON:
    case CATALOG_I18NEXT:
    case CATALOG_CHROME:
        catalog_read_json(run, file, source, catalogs);
        break;
    case CATALOG_XLIFF:
        catalog_read_xliff(run, file, source, catalogs);
        break;
    case CATALOG_C:
        catalog_read_c(run, file, source, catalogs);
        break;
    case CATALOG_XLSX:
        diag_error(run, file->from, "catalog", "%s is text, not a workbook", file->path);
        diag_note(run, "if it is CSV, name it as {\"file\": \"...\", \"format\": \"csv\"}");
        break;
    default:
        diag_error(run, file->from, "catalog",
                   "%s is not a .po, .pot, .csv, .tsv, .xlsx, .json, .xlf, .h or .cpp file",
                   file->path);
        diag_note(run, "convert it; or, if it is one of these, name it as "
                       "{\"file\": \"...\", \"format\": \"csv\"}");
    }
}

void catalog_load(Run *run, const CatalogFile *file, CatalogList *catalogs) {
    Buffer contents = {.arena = &run->arena};
    if (source_read_bytes(run, file->path, file->from, LIMIT_TEXT_FILE_BYTES, &contents)) {
        catalog_read(run, file, &contents, catalogs);
    }
}

void catalog_read(Run *run, const CatalogFile *file, Buffer *contents, CatalogList *catalogs) {
    CatalogFile *known = arena_copy(&run->arena, file, 1, sizeof *file);
    known->format = find_format(file);
    if (known->format == CATALOG_XLSX && strncmp(buffer_text(contents), "PK", 2) == 0) {
        catalog_read_xlsx(run, known, contents, catalogs);
    } else {
        Source *source = decode(run, known, contents);
        if (source) {
            read_text(run, known, source, catalogs);
        }
    }
    for (size_t i = 0; i < catalogs->count; i++) {
        catalogs->items[i]->file = known;
    }
}

Catalog *catalog_for_language(Run *run, CatalogList *catalogs, const char *language, Location at) {
    catalogs->languages.arena = &run->arena;
    size_t index = map_intern_text(&catalogs->languages, language ? language : "", catalogs->count);
    if (index == catalogs->count) {
        Catalog *catalog = NEW(&run->arena, Catalog);
        *catalog = (Catalog){.language = language, .at = at};
        LIST_PUSH(&run->arena, *catalogs, catalog);
    }
    return catalogs->items[index];
}

const CatalogEntry *catalog_first_plural(const Catalog *catalog) {
    for (size_t i = 0; i < catalog->entries.count; i++) {
        const CatalogEntry *entry = &catalog->entries.items[i];
        if (entry->is_plural && entry->form_count && entry->forms[0].text[0] && !entry->is_fuzzy) {
            return entry;
        }
    }
    return NULL;
}

void catalog_report_too_many_messages(Run *run, Location at) {
    diag_error(run, at, "limit", "more messages than the limit of %d", LIMIT_MESSAGES);
    diag_note(run, "split them between projects");
}

void catalog_report_too_many_entries(Run *run, Location at) {
    diag_error(run, at, "limit", "the catalogues together are past the limit of %d entries",
               LIMIT_CATALOG_ENTRIES);
    diag_note(run, "leave out the languages that are not built, or split the project");
}

void catalog_report_too_many_forms(Run *run, Location at) {
    diag_error(run, at, "limit", "a plural has from 1 to %d forms", LIMIT_PLURAL_FORMS);
    diag_note(run, "give one for each form of the language's plural rule, numbered from 0");
}

void catalog_reserve(Run *run, Catalog *catalog, size_t count) {
    LIST_RESERVE(&run->arena, catalog->entries, count < LIMIT_MESSAGES ? count : LIMIT_MESSAGES);
}

bool catalog_add(Run *run, Catalog *catalog, const CatalogEntry *entry) {
    if (catalog->entries.count == LIMIT_MESSAGES) {
        catalog_report_too_many_messages(run, entry->at);
        return false;
    }
    LIST_PUSH(&run->arena, catalog->entries, *entry);
    return true;
}

bool catalog_add_json(Run *run, Catalog *catalog, const char *id, Location at, const Json *text) {
    size_t count = 0;
    const Json *items = json_as_list(text->kind == KIND_NULL ? NULL : text, &count);
    CatalogEntry entry = {.key = id, .at = at, .is_plural = text->kind == KIND_ARRAY};
    if (entry.is_plural && (count == 0 || count > LIMIT_PLURAL_FORMS)) {
        catalog_report_too_many_forms(run, text->at);
        return true;
    }
    Phrase *forms = NEW_ARRAY(&run->arena, Phrase, count);
    for (size_t i = 0; i < count; i++) {
        forms[i] = (Phrase){json_as_string(run, &items[i], ""), items[i].at};
    }
    entry.forms = forms;
    entry.form_count = (uint8_t)count;
    return catalog_add(run, catalog, &entry);
}

void catalog_add_comment(Arena *arena, CatalogEntry *entry, const char *text) {
    entry->comment = entry->comment ? arena_printf(arena, "%s\n%s", entry->comment, text) : text;
}
