/* Decides which languages are built, in which order, and by which plural rules. */
#include <ctype.h>
#include <string.h>

#include "base/c_name.h"
#include "base/diag.h"
#include "base/limits.h"
#include "base/string_list.h"
#include "catalog/language.h"
#include "catalog/pseudo.h"
#include "project/messages/messages.h"

static const char default_source[] = "en";

static const char *read_tag(Run *run, const Json *value) {
    return value ? language_expect(run, json_as_string(run, value, NULL), value->at) : NULL;
}

void messages_read_wanted_languages(Loader *loader) {
    Run *run = loader->run;
    loader->source_tag = read_tag(run, json_member(loader->root, "language"));
    size_t count = 0;
    loader->wanted = json_as_list(json_member(loader->root, "languages"), &count);
    for (size_t i = 0; i < count && i <= LIMIT_LANGUAGES; i++) {
        const char *tag = read_tag(run, &loader->wanted[i]);
        LIST_PUSH(&run->arena, loader->wanted_tags, tag);
    }
}

static bool same_tag(const char *a, const char *b) {
    return a && b && strcmp(a, b) == 0;
}

const char *messages_likely_source(const Loader *loader) {
    return loader->source_tag ? loader->source_tag : default_source;
}

/* en-US may turn out to be the source language, so its faults must not be passed over. */
bool messages_wants_language(const Loader *loader, const char *tag) {
    for (size_t i = 0; i < loader->wanted_tags.count; i++) {
        if (same_tag(loader->wanted_tags.items[i], tag)) {
            return true;
        }
    }
    return !loader->wanted || !tag || same_tag(tag, messages_likely_source(loader)) ||
           (same_tag(tag, "en-US") && same_tag(messages_likely_source(loader), default_source));
}

size_t messages_language_of(const Loader *loader, const Catalog *catalog) {
    return catalog->language ? map_get_text(&loader->language_indexes, catalog->language) : 0;
}

static StringList available_tags(Loader *loader, Map *seen) {
    StringList tags = {0};
    for (size_t i = 0; i < loader->catalogs.count; i++) {
        const char *tag = loader->catalogs.items[i]->language;
        if (tag && map_intern_text(seen, tag, tags.count) == tags.count) {
            LIST_PUSH(&loader->run->arena, tags, tag);
        }
    }
    string_list_sort(&tags);
    return tags;
}

static bool has_source_text(const CatalogList *catalogs, const char *tag) {
    for (size_t i = 0; i < catalogs->count; i++) {
        const Catalog *catalog = catalogs->items[i];
        if (catalog->is_bilingual || !catalog->language || same_tag(catalog->language, tag)) {
            return true;
        }
    }
    return catalogs->count == 0;
}

/* Whether a bilingual file has ids such as cancel_btn where its source texts should be. */
static bool has_ids_for_texts(const Catalog *catalog) {
    size_t ids = 0;
    for (size_t i = 0; i < catalog->entries.count; i++) {
        const CatalogEntry *entry = &catalog->entries.items[i];
        const char *text = entry->original->text;
        bool is_id = !strchr(text, ' ') && entry->form_count && entry->forms[0].text[0] &&
                     strcmp(text, entry->forms[0].text) != 0;
        bool is_capitalised = isupper((unsigned char)text[0]) && islower((unsigned char)text[1]);
        const char *joint = strpbrk(text, "_.");
        ids += is_id && (!is_capitalised || (joint && joint[1] && joint[1] != '.'));
    }
    return ids * 2 > catalog->entries.count;
}

/* Where nothing else has the source texts, a regional form of the source language has: en-US. */
static const char *find_regional_source(const Loader *loader, bool has_source) {
    const char *found = NULL;
    for (size_t i = 0; i < loader->catalogs.count; i++) {
        const Catalog *catalog = loader->catalogs.items[i];
        const char *tag = catalog->language;
        if (same_tag(tag, loader->source_tag) || (!tag && !catalog->is_bilingual)) {
            return NULL;
        }
        if (tag && language_is_akin(tag, loader->source_tag) &&
            messages_wants_language(loader, tag) &&
            (catalog->is_bilingual ? has_ids_for_texts(catalog) : !has_source) &&
            (!found || same_tag(tag, "en-US"))) {
            found = tag;
        }
    }
    return found;
}

/* XLIFF says what it is translated from. English of any region is the default already. */
static const char *find_original_language(const CatalogList *catalogs) {
    for (size_t i = 0; i < catalogs->count; i++) {
        const char *tag = catalogs->items[i]->original_language;
        if (tag) {
            return language_is_akin(tag, default_source) ? default_source : tag;
        }
    }
    return default_source;
}

/* Without English, one file's first language is the source. Among several files none is first. */
static void choose_source(Loader *loader, const StringList *tags) {
    const CatalogList *catalogs = &loader->catalogs;
    const Json *stated = json_member(loader->root, "language");
    loader->source_tag = loader->source_tag ? loader->source_tag : find_original_language(catalogs);
    bool has_source = has_source_text(catalogs, loader->source_tag);
    bool is_plain = !has_source && (tags->count == 1 ||
                                    catalogs->items[0]->at.source == catalogs->items[1]->at.source);
    const char *regional = is_plain && !stated ? NULL : find_regional_source(loader, has_source);
    if (regional || has_source) {
        loader->source_tag = regional ? regional : loader->source_tag;
        return;
    }
    const Catalog *first = catalogs->items[0];
    if ((stated || !is_plain) && !loader->is_incomplete) {
        diag_error(loader->run, stated ? stated->at : first->at, "language",
                   "no catalogue has the source language, %s", loader->source_tag);
        diag_note(loader->run,
                  "name the language that the others are translated from, as in "
                  "\"language\": \"%s\"",
                  first->language);
        loader->is_incomplete = true;
    }
    loader->source_tag = first->language;
}

static bool add_language(Loader *loader, CNames *names, const char *tag, Location at) {
    Run *run = loader->run;
    Project *project = loader->project;
    if (map_get_text(&loader->language_indexes, tag) != NOT_FOUND) {
        return true;
    }
    if (project->languages.count == LIMIT_LANGUAGES) {
        diag_error(run, at, "limit", "more languages than the limit of %d", LIMIT_LANGUAGES);
        diag_note(run, "list those to build in \"languages\"");
        return false;
    }
    Language language = {.tag = tag, .c_name = c_name_upper(&run->arena, tag)};
    c_name_claim(run, names, language.c_name, tag, at);
    map_intern_text(&loader->language_indexes, tag, project->languages.count);
    LIST_PUSH(&run->arena, project->languages, language);
    return true;
}

static void add_wanted(Loader *loader, CNames *names, const StringList *tags, const Map *available,
                       bool has_pseudo) {
    for (size_t i = 0; loader->wanted && i < loader->wanted_tags.count; i++) {
        const char *tag = loader->wanted_tags.items[i];
        Location at = loader->wanted[i].at;
        if (!tag || same_tag(tag, loader->source_tag) ||
            (has_pseudo && same_tag(tag, PSEUDO_TAG))) {
            continue;
        }
        if (map_get_text(available, tag) != NOT_FOUND) {
            if (!add_language(loader, names, tag, at)) {
                return;
            }
        } else if (!loader->is_incomplete) {
            diag_error(loader->run, at, "language", "no catalogue has the language %s", tag);
            if (!diag_suggest(loader->run, tag, tags->items, tags->count)) {
                diag_note(loader->run, "add its file to \"catalogs\", or take it off this list");
            }
        }
    }
}

static void add_pseudo(Loader *loader, CNames *names, Location at) {
    Project *project = loader->project;
    size_t index = project->languages.count;
    if (map_get_text(&loader->language_indexes, PSEUDO_TAG) != NOT_FOUND) {
        diag_error(loader->run, at, "language",
                   "the project has a language " PSEUDO_TAG " already");
        diag_note(loader->run, "remove its catalogue, or \"pseudo\"");
    } else if (add_language(loader, names, PSEUDO_TAG, at)) {
        project->languages.items[index].is_pseudo = true;
        project->languages.items[index].plural = project->languages.items[0].plural;
    }
}

static void read_stated_rules(Loader *loader) {
    Run *run = loader->run;
    const Json *rules = json_member(loader->root, "plural-forms");
    for (size_t i = 0; json_expect(run, rules, KIND_OBJECT) && i < rules->count; i++) {
        const Json *item = &rules->items[i];
        const char *tag =
            json_is_comment(item) ? NULL : language_expect(run, item->key, item->key_at);
        size_t index = tag ? map_get_text(&loader->language_indexes, tag) : NOT_FOUND;
        PluralRule rule;
        if (tag && json_expect(run, item, KIND_STRING) &&
            plural_parse(run, item->string, item->at, &rule) && index != NOT_FOUND) {
            loader->project->languages.items[index].plural = rule;
        }
    }
}

static void take_catalog_rule(Loader *loader, const Catalog *catalog, Language *language) {
    if (!catalog->plural.root) {
        return;
    }
    if (!language->plural.root) {
        language->plural = catalog->plural;
    } else if (!plural_rules_agree(&language->plural, &catalog->plural)) {
        diag_error(loader->run, catalog->plural_at, "plural-rule",
                   "this is not the plural rule that %s has elsewhere in the project",
                   language->tag);
        diag_note(loader->run,
                  "a language has one rule: make its files and \"plural-forms\" agree");
        diag_about(loader->run, language->tag, NULL);
    }
}

static void require_rule(Loader *loader, const Catalog *catalog, Language *language) {
    const CatalogEntry *plural = language->plural.root ? NULL : catalog_first_plural(catalog);
    if (!plural) {
        return;
    }
    const char *usual = language_plural_forms(language->tag);
    if (!usual && !loader->is_incomplete) {
        diag_error(loader->run, plural->forms[0].at, "plural-rule",
                   "the plural rule of %s is not known", language->tag);
        diag_note(loader->run,
                  "state it in the project, as in "
                  "\"plural-forms\": {\"%s\": \"nplurals=2; plural=(n != 1);\"}",
                  language->tag);
        loader->is_incomplete = true;
    }
}

static void for_each_catalog(Loader *loader, void (*take)(Loader *, const Catalog *, Language *)) {
    for (size_t i = 0; i < loader->catalogs.count; i++) {
        size_t index = messages_language_of(loader, loader->catalogs.items[i]);
        if (index != NOT_FOUND) {
            take(loader, loader->catalogs.items[i], &loader->project->languages.items[index]);
        }
    }
}

static void choose_rules(Loader *loader) {
    read_stated_rules(loader);
    for_each_catalog(loader, take_catalog_rule);
    for_each_catalog(loader, require_rule);
    for (size_t i = 0; i < loader->project->languages.count; i++) {
        Language *language = &loader->project->languages.items[i];
        const char *usual = language_plural_forms(language->tag);
        if (!language->plural.root &&
            !plural_parse(loader->run, usual ? usual : language_plural_forms(default_source),
                          NOWHERE, &language->plural)) {
            return;
        }
    }
}

void messages_choose_languages(Loader *loader) {
    Run *run = loader->run;
    CNames names = {.map.arena = &run->arena};
    Map available = {.arena = &run->arena};
    StringList tags = available_tags(loader, &available);
    const Json *pseudo = json_member(loader->root, "pseudo");
    bool has_pseudo = json_as_bool(run, pseudo, false);
    choose_source(loader, &tags);
    bool has_room = add_language(loader, &names, loader->source_tag, loader->root->at);
    for (size_t i = 0; !loader->wanted && has_room && i < tags.count; i++) {
        has_room = add_language(loader, &names, tags.items[i], loader->root->at);
    }
    add_wanted(loader, &names, &tags, &available, has_pseudo);
    choose_rules(loader);
    if (has_pseudo && has_room) {
        add_pseudo(loader, &names, pseudo->at);
    }
}
