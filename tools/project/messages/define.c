/* Decides which messages there are: those of the source language's catalogues, or, where gettext
 * files come with no template, every msgid in them. */
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "project/messages/messages.h"

size_t messages_find(const Loader *loader, const CatalogEntry *entry) {
    size_t index = map_get_text(&loader->keys, entry->key);
    if (index != NOT_FOUND) {
        return index;
    }
    index = entry->context ? map_get_text(&loader->keys, entry->context) : NOT_FOUND;
    if (index != NOT_FOUND && !loader->drafts.items[index].catalog->has_text_keys) {
        return index;
    }
    /* A name links a gettext entry with a message of another format, whichever is the source. */
    const char *name = entry->original ? entry->name : entry->key;
    index = name ? map_get_text(&loader->names, name) : NOT_FOUND;
    bool both_gettext =
        index != NOT_FOUND && entry->original && loader->drafts.items[index].entry->original;
    return both_gettext ? NOT_FOUND : index;
}

static bool add_draft(Loader *loader, const Catalog *catalog, const CatalogEntry *entry) {
    if (loader->drafts.count == LIMIT_MESSAGES) {
        catalog_report_too_many_messages(loader->run, entry->at);
        loader->is_incomplete = true;
        return false;
    }
    Draft draft = {.entry = entry, .catalog = catalog};
    draft.name = catalog->has_text_keys ? entry->name : entry->key;
    map_intern_text(&loader->keys, entry->key, loader->drafts.count);
    if (draft.name) {
        map_intern_text(&loader->names, draft.name, loader->drafts.count);
    }
    LIST_PUSH(&loader->run->arena, loader->drafts, draft);
    return true;
}

/* One name with two msgids in two files means that one of the files is out of date. */
static bool is_stale(const Loader *loader, const Catalog *catalog, const CatalogEntry *entry) {
    size_t index = entry->name ? map_get_text(&loader->names, entry->name) : NOT_FOUND;
    return index != NOT_FOUND && loader->drafts.items[index].catalog != catalog &&
           messages_language_of(loader, catalog) != 0;
}

static bool define_from(Loader *loader, const Catalog *catalog) {
    if (catalog_overrides(catalog)) {
        return true;
    }
    for (size_t i = 0; i < catalog->entries.count; i++) {
        const CatalogEntry *entry = &catalog->entries.items[i];
        size_t index = messages_find(loader, entry);
        if (index == NOT_FOUND) {
            if ((entry->original || entry->form_count) && !is_stale(loader, catalog, entry) &&
                !add_draft(loader, catalog, entry)) {
                return false;
            }
        } else if (entry->name && !loader->drafts.items[index].name &&
                   map_intern_text(&loader->names, entry->name, index) == index) {
            loader->drafts.items[index].name = entry->name;
        }
    }
    return true;
}

/* Whether most msgids are ids of messages in other formats; then the rest are no source text. */
static bool is_keyed_by_id(const Loader *loader, const Catalog *catalog, size_t id_count) {
    size_t found = 0;
    for (size_t i = 0; id_count && i < catalog->entries.count; i++) {
        const CatalogEntry *entry = &catalog->entries.items[i];
        size_t index = map_get_text(&loader->keys, entry->key);
        found += index < id_count &&
                 strcmp(loader->drafts.items[index].entry->forms[0].text, entry->key) != 0;
    }
    return found * 2 >= catalog->entries.count;
}

/* The files are taken by language, so that the order does not depend on their names. */
typedef struct Ranked {
    const Catalog *catalog;
    size_t position;
} Ranked;

static int compare_ranked(const void *left, const void *right) {
    const Ranked *a = left;
    const Ranked *b = right;
    int order = strcmp(a->catalog->language, b->catalog->language);
    return order ? order : (a->position > b->position) - (a->position < b->position);
}

static void define_from_msgids(Loader *loader) {
    size_t id_count = loader->drafts.count;
    Ranked *ranked = NEW_ARRAY(&loader->run->arena, Ranked, loader->catalogs.count);
    size_t count = 0;
    for (size_t i = 0; i < loader->catalogs.count; i++) {
        const Catalog *catalog = loader->catalogs.items[i];
        if (catalog->is_bilingual && catalog->language &&
            !is_keyed_by_id(loader, catalog, id_count)) {
            ranked[count++] = (Ranked){catalog, i};
        }
    }
    qsort(ranked, count, sizeof *ranked, compare_ranked);
    for (size_t i = 0; i < count && define_from(loader, ranked[i].catalog); i++) {
    }
}

static int compare_places(const void *left, const void *right) {
    size_t a = ((const CatalogEntry *)left)->at.offset;
    size_t b = ((const CatalogEntry *)right)->at.offset;
    return (a > b) - (a < b);
}

/* A file that has both plain texts and texts by language has two catalogues of the source
 * language. They are joined, so that messages are numbered as the file lists them. */
static void join_source_catalogs(Loader *loader) {
    Catalog *first = NULL;
    for (size_t i = 0; i < loader->catalogs.count; i++) {
        Catalog *catalog = loader->catalogs.items[i];
        if (messages_language_of(loader, catalog) != 0 || catalog->entries.count == 0) {
            continue;
        }
        if (!first || first->at.source != catalog->at.source) {
            first = catalog;
            continue;
        }
        for (size_t j = 0; j < catalog->entries.count; j++) {
            LIST_PUSH(&loader->run->arena, first->entries, catalog->entries.items[j]);
        }
        catalog->entries.count = 0;
        qsort(first->entries.items, first->entries.count, sizeof(CatalogEntry), compare_places);
    }
}

void messages_define(Loader *loader) {
    join_source_catalogs(loader);
    bool has_template = false;
    /* Ids come before msgids, because a msgid may be one of them. */
    for (int is_bilingual = 0; is_bilingual <= 1; is_bilingual++) {
        for (size_t i = 0; i < loader->catalogs.count; i++) {
            const Catalog *catalog = loader->catalogs.items[i];
            if (catalog->is_bilingual != is_bilingual ||
                messages_language_of(loader, catalog) != 0) {
                continue;
            }
            has_template |=
                catalog->is_bilingual && catalog->entries.count && !catalog_overrides(catalog);
            if (!define_from(loader, catalog)) {
                return;
            }
        }
    }
    if (!has_template) {
        define_from_msgids(loader);
    }
}
