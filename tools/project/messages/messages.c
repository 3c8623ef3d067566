/* Gathers a project's messages. Those written in the project file become catalogues like any
 * other, so that one merge serves them all. */
#include "project/messages/messages.h"

#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "catalog/language.h"
#include "catalog/pseudo.h"
#include "project/messages/checks/checks.h"

#define BOX_KEYS "cols", "rows", "align", "pad", "truncate", "scroll", "placeholders"

static const char *const default_keys[] = {BOX_KEYS, NULL};
static const char *const message_keys[] = {"text", BOX_KEYS, "widths", "comment", NULL};

static const Json *inline_messages(const Loader *loader) {
    const Json *messages = json_member(loader->root, "messages");
    return json_has_kind(messages, KIND_OBJECT) ? messages : NULL;
}

static bool add_inline_text(Loader *loader, const Json *message, const char *language,
                            const Json *text) {
    Catalog *catalog = catalog_for_language(loader->run, &loader->catalogs, language, text->at);
    if (catalog->entries.count == 0) {
        size_t count = inline_messages(loader)->count;
        if (count * loader->catalogs.count <= LIMIT_TRANSLATIONS) {
            catalog_reserve(loader->run, catalog, count);
        }
    }
    return catalog_add_json(loader->run, catalog, message->key, message->key_at, text);
}

/* A key that already names a catalogue needs no second reading. NULL after an error. */
static const char *inline_language(const Loader *loader, const Json *member) {
    if (member->key[0] && map_get_text(&loader->catalogs.languages, member->key) != NOT_FOUND) {
        return member->key;
    }
    return language_expect(loader->run, member->key, member->key_at);
}

/* False where there is no room for more. */
static bool read_inline_message(Loader *loader, const Json *message) {
    const Json *text = message->kind == KIND_OBJECT ? json_member(message, "text") : message;
    if (!json_has_kind(text, KIND_OBJECT)) {
        return !text ||
               (text->kind != KIND_ARRAY && !json_expect(loader->run, text, KIND_STRING)) ||
               add_inline_text(loader, message, NULL, text);
    }
    if (text->count == 0) {
        diag_error(loader->run, text->at, "required", "\"text\" names no language");
        diag_note(loader->run, "write it as {\"en\": \"Hello\", \"de\": \"Hallo\"}");
    }
    for (size_t i = 0; i < text->count; i++) {
        const Json *member = &text->items[i];
        const char *tag = json_is_comment(member) ? NULL : inline_language(loader, member);
        if (tag && !add_inline_text(loader, message, tag, member)) {
            return false;
        }
    }
    return true;
}

static void check_message_keys(Run *run, const Json *message) {
    if (message->count && message->kind == KIND_OBJECT && !json_member(message, "text") &&
        language_recognise(&run->arena, message->items[0].key)) {
        diag_error(run, message->items[0].key_at, "unknown-key",
                   "languages belong inside \"text\"");
        diag_note(run, "write \"%s\": {\"text\": {\"%s\": ...}}", message->key,
                  message->items[0].key);
    } else {
        json_check_keys(run, message, message_keys);
    }
}

static void read_inline_messages(Loader *loader, const Json *messages) {
    for (size_t i = 0; messages && i < messages->count; i++) {
        const Json *message = &messages->items[i];
        if (json_is_comment(message)) {
            continue;
        }
        check_message_keys(loader->run, message);
        if (!read_inline_message(loader, message)) {
            return;
        }
    }
}

static void report_box_without_message(Loader *loader, const Json *entry) {
    Run *run = loader->run;
    const MessageList *messages = &loader->project->messages;
    diag_error(run, entry->key_at, "unknown-message",
               "\"%s\" has no \"text\", and no catalogue has a message of that id", entry->key);
    if (run->errors <= LIMIT_DIAGNOSTICS_SHOWN) {
        const char **ids = NEW_ARRAY(&run->arena, const char *, messages->count);
        for (size_t i = 0; i < messages->count; i++) {
            ids[i] = messages->items[i].id;
        }
        if (diag_suggest(run, entry->key, ids, messages->count)) {
            return;
        }
    }
    diag_note(run, "add \"text\", or use the id that the catalogue gives");
}

/* What the project says about a message overrides what its catalogues say. */
static void read_inline_settings(Loader *loader, const Json *messages) {
    for (size_t i = 0; messages && i < messages->count; i++) {
        const Json *entry = &messages->items[i];
        if (entry->kind != KIND_OBJECT || json_is_comment(entry)) {
            continue;
        }
        Settings unused = {0};
        size_t index = map_get_text(&loader->project->message_ids, entry->key);
        settings_read_json(loader->run,
                           index == NOT_FOUND ? &unused : &loader->drafts.items[index].settings,
                           entry);
        if (index == NOT_FOUND && !json_member(entry, "text") && !loader->is_incomplete) {
            report_box_without_message(loader, entry);
        }
    }
}

static void apply_settings(Loader *loader) {
    Settings defaults = {0};
    const Json *json = json_member(loader->root, "defaults");
    if (json_expect(loader->run, json, KIND_OBJECT)) {
        json_check_keys(loader->run, json, default_keys);
        settings_read_json(loader->run, &defaults, json);
    }
    for (size_t i = 0; i < loader->drafts.count; i++) {
        Settings *settings = &loader->drafts.items[i].settings;
        Message *message = &loader->project->messages.items[i];
        loader->drafts.items[i].has_own_width = settings_has(settings, SETTING_COLS);
        settings_fill(settings, &defaults);
        message->box = (Box){
            .cols = settings_get(settings, SETTING_COLS, loader->project->display.geometry.cols),
            .rows = settings_get(settings, SETTING_ROWS, 0),
            .align = (Align)settings_get(settings, SETTING_ALIGN, ALIGN_LEFT),
            .pad = settings_get(settings, SETTING_PAD, false),
            .truncate = settings_get(settings, SETTING_TRUNCATE, false),
            .scroll = settings_get(settings, SETTING_SCROLL, false),
        };
        message->widths = settings->widths;
        message->width_count = (size_t)settings_get(settings, SETTING_WIDTHS, 0);
        message->is_c_format = loader->drafts.items[i].is_c_format;
        message->no_placeholders = !settings_get(settings, SETTING_PLACEHOLDERS, true);
    }
}

static void make_pseudo_language(Arena *arena, Project *project, size_t language) {
    for (size_t i = 0; i < project->messages.count; i++) {
        Message *message = &project->messages.items[i];
        size_t count = message->translations[0].form_count;
        Phrase *forms = arena_copy(arena, message->translations[0].forms, count, sizeof *forms);
        for (size_t form = 0; form < count; form++) {
            forms[form].text =
                pseudo_translate(arena, forms[form].text, message_percent_rule(message));
        }
        message->translations[language] = (Translation){.forms = forms, .form_count = count};
    }
}

/* Every language gets every message, so a small file can ask for a great deal. */
static bool check_translation_count(const Loader *loader) {
    const Project *project = loader->project;
    if (project->messages.count * project->languages.count <= LIMIT_TRANSLATIONS) {
        return true;
    }
    diag_error(loader->run, project->at, "limit",
               "%zu messages in %zu languages are more texts than the limit of %d",
               project->messages.count, project->languages.count, LIMIT_TRANSLATIONS);
    diag_note(loader->run, "list the languages to build in \"languages\"");
    return false;
}

/* How much text a project has, over all languages and with fallbacks. */
typedef struct TextTotals {
    size_t bytes;
    size_t markup_signs; /* { and % */
} TextTotals;

static void add_to_totals(TextTotals *totals, const Translation *translation) {
    for (size_t form = 0; form < translation->form_count; form++) {
        const char *start = translation->forms[form].text;
        const char *next = start;
        while (*(next += strcspn(next, "{%"))) {
            totals->markup_signs++;
            next++;
        }
        totals->bytes += (size_t)(next - start);
    }
}

static bool check_text_totals(const Loader *loader) {
    const Project *project = loader->project;
    TextTotals totals = {0};
    for (size_t i = 0; i < project->messages.count && totals.bytes <= LIMIT_PROJECT_TEXT_BYTES;
         i++) {
        for (size_t language = 0; language < project->languages.count; language++) {
            add_to_totals(&totals, &project->messages.items[i].translations[language]);
        }
    }
    if (totals.bytes > LIMIT_PROJECT_TEXT_BYTES) {
        diag_error(
            loader->run, project->at, "limit",
            "the texts of all languages, with their fallbacks, are larger than the limit of %d MiB",
            LIMIT_PROJECT_TEXT_BYTES >> 20);
    } else if (totals.markup_signs > LIMIT_MARKUP_SIGNS) {
        diag_error(loader->run, project->at, "limit",
                   "the texts of all languages, with their fallbacks, have more { and %% than the "
                   "limit of %d",
                   LIMIT_MARKUP_SIGNS);
    } else {
        return true;
    }
    diag_note(loader->run, "list the languages to build in \"languages\", or split the project");
    return false;
}

/* Only for the source language: its translations would repeat the note. */
static void suggest_formats(const Loader *loader) {
    for (size_t i = 0; i < loader->catalogs.count; i++) {
        if (messages_language_of(loader, loader->catalogs.items[i]) == 0) {
            catalog_suggest_json_format(loader->run, loader->catalogs.items[i]);
        }
    }
}

void messages_merge(Loader *loader) {
    Project *project = loader->project;
    Map empty = {.arena = &loader->run->arena};
    loader->language_indexes = loader->keys = loader->names = project->message_ids = empty;
    messages_choose_languages(loader);
    check_file_languages(loader);
    suggest_formats(loader);
    messages_define(loader);
    messages_name(loader);
    if (!check_translation_count(loader)) {
        return;
    }
    messages_translate(loader);
    if (!check_text_totals(loader)) {
        return;
    }
    check_outdated_sources(loader);
    messages_convert_named_values(loader);
    read_inline_settings(loader, inline_messages(loader));
    apply_settings(loader);
    check_lost_text(loader);
    check_foreign_placeholders(loader);
    check_placeholders(loader);
    check_icons(loader);
    check_max_lengths(loader);
    for (size_t i = 0; i < project->languages.count; i++) {
        if (project->languages.items[i].is_pseudo) {
            make_pseudo_language(&loader->run->arena, project, i);
        }
    }
    project->loader = arena_copy(&loader->run->arena, loader, 1, sizeof *loader);
}

void project_read_messages(Run *run, const Json *root, Project *project) {
    Loader loader = {.run = run, .root = root, .project = project};
    size_t errors = run->errors;
    messages_read_wanted_languages(&loader);
    if (json_expect(run, json_member(root, "messages"), KIND_OBJECT)) {
        read_inline_messages(&loader, inline_messages(&loader));
    }
    messages_load_catalogs(&loader);
    loader.is_incomplete = run->errors > errors;
    messages_merge(&loader);
}
