/* What the formats that hold a source text beside its translation share: gettext, XLIFF, and sheets
 * with a column of source texts. */
#include <ctype.h>
#include <string.h>

#include "base/diag.h"
#include "base/path.h"
#include "base/utf8.h"
#include "catalog/catalog.h"
#include "catalog/language.h"

const char *catalog_text_key(Arena *arena, const char *context, const char *text) {
    return context ? arena_printf(arena, "%s" CONTEXT_END "%s", context, text) : text;
}

void catalog_read_remark_line(Run *run, CatalogEntry *entry, Phrase line, bool is_translators) {
    const char *name = settings_read_comment(run, &entry->settings, line.text, line.at);
    /* A translator's own remark, such as "# TO_CHECK", must not rename a message. */
    if (name && !entry->name && (!is_translators || ascii_starts_with(name, "MSG_"))) {
        entry->name = name;
    }
}

void catalog_read_remark(Run *run, CatalogEntry *entry, Phrase remark, bool is_translators) {
    for (const char *line = remark.text; *line; line += *line == '\n') {
        Location at = {remark.at.source, remark.at.offset + (size_t)(line - remark.text)};
        catalog_read_remark_line(run, entry, (Phrase){line, at}, is_translators);
        line += strcspn(line, "\n");
    }
}

Phrase catalog_header_field(Arena *arena, Phrase header, const char *name) {
    Phrase field = {.at = header.at};
    for (const char *line = header.text; line && *line; line += *line == '\n') {
        const char *end = line + strcspn(line, "\n");
        const char *label = arena_strndup(arena, line, strnlen(line, strlen(name)));
        if (ascii_equal_fold(label, name)) {
            const char *value = line + strlen(name) + strspn(line + strlen(name), " \t");
            while (end > value && isspace((unsigned char)end[-1])) {
                end--;
            }
            const char *written = strstr(header.at.source->text + header.at.offset, label);
            field.at.offset =
                written ? (size_t)(written - header.at.source->text) : field.at.offset;
            field.text = end > value ? arena_strndup(arena, value, (size_t)(end - value)) : NULL;
            break;
        }
        line = end;
    }
    return field;
}

bool catalog_translates_anything(const Catalog *catalog) {
    for (size_t i = 0; i < catalog->entries.count; i++) {
        const CatalogEntry *entry = &catalog->entries.items[i];
        if (entry->form_count && entry->forms[0].text[0] &&
            strcmp(entry->forms[0].text, entry->original->text) != 0) {
            return true;
        }
    }
    return false;
}

bool catalog_settle_language(Run *run, const CatalogFile *file, Catalog *catalog, Phrase stated) {
    const char *tag = stated.text ? language_tag(&run->arena, stated.text) : NULL;
    catalog->language = tag && !file->language ? tag : catalog_file_language(file);
    catalog->at = stated.text ? stated.at : catalog->at;
    return catalog->language || !catalog_translates_anything(catalog);
}

void catalog_report_no_language(Run *run, Location at, const char *way) {
    diag_error(run, at, "language", "cannot tell the language of this file");
    const char *extension = strrchr(at.source->path, '.');
    NamedLanguage named = language_of_name(&run->arena, path_stem(&run->arena, at.source->path));
    if (named.mistake) {
        diag_note(run, "%s is no language; did you mean %s?", named.mistake, named.tag);
    }
    diag_note(run, "%sname it as de%s, or list it as {\"file\": \"...\", \"language\": \"de\"}",
              way, extension ? extension : "");
}

void catalog_read_plural_rule(Run *run, Catalog *catalog, Phrase header) {
    Phrase rule = catalog_header_field(&run->arena, header, "Plural-Forms:");
    catalog->plural_at = rule.at;
    /* xgettext leaves "nplurals=INTEGER" for the translator to fill in. In a file with no plurals,
     * the rule is often copied or mistyped, and never checked. */
    if (catalog->language && rule.text && !strstr(rule.text, "INTEGER") &&
        catalog_first_plural(catalog) && !plural_parse(run, rule.text, rule.at, &catalog->plural)) {
        diag_about(run, catalog->language, NULL);
    }
}
