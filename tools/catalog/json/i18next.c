/* Reads i18next's JSON. A list is several messages, and a plural is several keys: files_one and
 * files_other, or in older files, files and files_plural. Values such as {{count}} are left as they
 * are here, since their order comes from the source language. */
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/string_list.h"
#include "catalog/json/json.h"
#include "catalog/language.h"

static const char *const categories[] = {"zero", "one", "two", "few", "many", "other", NULL};

typedef struct Reader {
    Run *run;
    Catalog *catalog;
    const char *forms; /* the category that each form of the language's plural rule takes */
    Map texts;         /* ids to their index in `flat` */
    Catalog flat;      /* every key as a message of its own */
    bool *is_used;     /* by entry of `flat` */
} Reader;

static bool flatten(Reader *reader, const char *prefix, const Json *group) {
    Run *run = reader->run;
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < group->count; i++) {
        const Json *member = &group->items[i];
        if (member->key && json_catalog_is_remark(member)) {
            continue;
        }
        const char *key = member->key ? member->key : arena_printf(&run->arena, "%zu", i);
        const char *id = json_catalog_id(run, prefix, key, group->at);
        if (!id) {
            return false;
        }
        if (member->kind == KIND_OBJECT || member->kind == KIND_ARRAY) {
            goes_on = flatten(reader, id, member);
        } else {
            map_intern_text(&reader->texts, id, reader->flat.entries.count);
            goes_on = catalog_add_json(run, &reader->flat, id,
                                       member->key ? member->key_at : member->at, member);
        }
    }
    return goes_on;
}

/* The entry stem_suffix, or stem where `suffix` is NULL; NULL where the file has none. */
static const CatalogEntry *find(Reader *reader, const char *stem, const char *suffix) {
    const char *id = suffix ? arena_printf(&reader->run->arena, "%s_%s", stem, suffix) : stem;
    size_t index = map_get_text(&reader->texts, id);
    return index == NOT_FOUND ? NULL : &reader->flat.entries.items[index];
}

static const CatalogEntry *take(Reader *reader, const char *stem, const char *suffix) {
    const CatalogEntry *entry = find(reader, stem, suffix);
    if (entry) {
        reader->is_used[entry - reader->flat.entries.items] = true;
    }
    return entry;
}

/* step_one and type_other are no plurals: it takes a value, or a second category. */
static bool is_plural(Reader *reader, const char *stem) {
    const CatalogEntry *other = find(reader, stem, "other"), *first = find(reader, stem, "0");
    if (first && first->form_count && strstr(first->forms->text, "{{count")) {
        return true;
    }
    if (other && other->form_count && strpbrk(other->forms->text, "{%")) {
        return true;
    }
    bool has_one_form = !strchr(reader->forms, ' ');
    return find(reader, stem, "plural") ||
           (find(reader, stem, "one") && (other || find(reader, stem, "many"))) ||
           (other && has_one_form);
}

/* The stem of the plural that an id is a form of, or NULL. */
static const char *plural_stem(Reader *reader, const char *id) {
    if (find(reader, id, "plural")) {
        return id;
    }
    const char *underscore = strrchr(id, '_');
    if (!underscore || (string_index(categories, underscore + 1) < 0 &&
                        strcmp(underscore, "_plural") != 0 && strcmp(underscore, "_0") != 0)) {
        return NULL;
    }
    const char *stem = arena_strndup(&reader->run->arena, id, (size_t)(underscore - id));
    return is_plural(reader, stem) ? stem : NULL;
}

static const CatalogEntry *take_form(Reader *reader, const char *stem, const char *category,
                                     unsigned index) {
    const CatalogEntry *form = take(reader, stem, category);
    if (!form) {
        form = take(reader, stem, arena_printf(&reader->run->arena, "%u", index));
    }
    if (!form && strcmp(category, "one") == 0) {
        form = take(reader, stem, NULL);
    }
    form = form ? form : take(reader, stem, "other");
    return form ? form : take(reader, stem, "plural");
}

static void add_plural(Reader *reader, const char *stem, Location at) {
    Arena *arena = &reader->run->arena;
    Phrase *forms = NEW_ARRAY(arena, Phrase, LIMIT_PLURAL_FORMS);
    CatalogEntry entry = {.key = stem, .at = at, .forms = forms, .is_plural = true};
    for (const char *next = reader->forms; *next; next += strspn(next, " ")) {
        const char *category = arena_strndup(arena, next, strcspn(next, " "));
        const CatalogEntry *form = take_form(reader, stem, category, entry.form_count);
        forms[entry.form_count++] = form && form->form_count ? *form->forms : (Phrase){"", at};
        next += strlen(category);
    }
    /* Where the rule has no use for these two, they serve only fractions or millions. */
    take(reader, stem, "many");
    take(reader, stem, "other");
    take(reader, stem, NULL);
    catalog_add(reader->run, reader->catalog, &entry);
}

void json_catalog_read_i18next(Run *run, const CatalogFile *file, const Json *group,
                               Catalog *catalog) {
    const char *language = catalog->language ? catalog->language : file->source_language;
    Reader reader = {.run = run,
                     .catalog = catalog,
                     .forms = language_plural_categories(language),
                     .texts.arena = &run->arena};
    catalog->has_named_values = true;
    if (!flatten(&reader, NULL, group)) {
        return;
    }
    reader.is_used = NEW_ARRAY(&run->arena, bool, reader.flat.entries.count);
    Map plurals = {.arena = &run->arena};
    bool said_leftover = false;
    for (size_t i = 0; i < reader.flat.entries.count; i++) {
        const CatalogEntry *entry = &reader.flat.entries.items[i];
        const char *stem = plural_stem(&reader, entry->key);
        if (stem && map_intern_text(&plurals, stem, i) == i) {
            add_plural(&reader, stem, entry->at);
        }
        if (reader.is_used[i] || (!stem && is_plural(&reader, entry->key))) {
            continue;
        }
        if (stem && !said_leftover) {
            diag_inform(
                run, entry->at, "plural",
                "the plural rule of %s has no form for \"%s\", so it is a message of its own",
                language, entry->key);
            diag_note(run, "let the firmware choose it, or remove it");
            said_leftover = true;
        }
        CatalogEntry plain = *entry;
        plain.is_part = stem != NULL;
        catalog_add(run, catalog, &plain);
    }
}

/* "Off" and "On" are no forms of one word, as "file" and "files" are. */
static bool looks_like_a_list(const CatalogEntry *entry) {
    bool differs = false;
    for (size_t i = 0; entry->is_plural && i < entry->form_count; i++) {
        if (strchr(entry->forms[i].text, '%')) {
            return false;
        }
        differs |= strncmp(entry->forms[i].text, entry->forms[0].text, 2) != 0;
    }
    return differs;
}

void json_catalog_suggest_i18next(Run *run, const Catalog *catalog) {
    Map stems = {.arena = &run->arena};
    for (size_t i = 0; i < catalog->entries.count; i++) {
        const CatalogEntry *entry = &catalog->entries.items[i];
        const char *suffix = strrchr(entry->key, '_');
        if (looks_like_a_list(entry)) {
            diag_inform(run, entry->at, "format",
                        "the list \"%s\" is read as the forms of a plural", entry->key);
        } else if (suffix &&
                   (strcmp(suffix, "_plural") == 0 ||
                    ((strcmp(suffix, "_one") == 0 || strcmp(suffix, "_other") == 0) &&
                     map_intern(&stems, entry->key, (size_t)(suffix - entry->key), i) != i))) {
            diag_inform(run, entry->at, "format",
                        "\"%s\" is read as a message of its own, not as a form of a plural",
                        entry->key);
        } else {
            continue;
        }
        diag_note(run, "with {\"file\": \"...\", \"format\": \"i18next\"}, a list is several "
                       "messages, and keys such as _one and _other make a plural");
        return;
    }
}
