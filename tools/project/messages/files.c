/* Turns "catalogs" into a list of files, and loads them. */
#include <string.h>

#include "base/limits.h"
#include "base/path.h"
#include "base/progress.h"
#include "catalog/language.h"
#include "project/includes.h"
#include "project/messages/messages.h"
#include "project/patterns.h"

static const char *const file_keys[] = {"file",  "language", "encoding", "format",    "columns",
                                        "sheet", "rom",      "defines",  "overrides", NULL};

typedef struct FileList {
    LIST(CatalogFile) files;
    Map paths;
} FileList;

/* A file that is listed twice is read once, with the options of the entry that names it alone.
 * But a C file may hold another language under other "defines". */
static void add_file(Loader *loader, FileList *list, CatalogFile file, bool is_named) {
    /* Only the part that the project spells may name a language, not where the project lies. */
    const char *folder = loader->project->folder;
    size_t skipped = strncmp(file.path, folder, strlen(folder)) == 0 ? strlen(folder) : 0;
    file.path_language = language_of_path(&loader->run->arena, file.path + skipped);
    size_t index = map_intern_text(&list->paths, file.path, list->files.count);
    if (index < list->files.count && file.macros.own_defines && file.language &&
        list->files.items[index].language) {
        index = list->files.count;
    }
    if (index == list->files.count) {
        LIST_PUSH(&loader->run->arena, list->files, file);
    } else if (is_named) {
        list->files.items[index] = file;
    }
}

static const Json *read_options(Loader *loader, const Json *entry, CatalogFile *file) {
    Run *run = loader->run;
    json_check_keys(run, entry, file_keys);
    const Json *language = json_member(entry, "language");
    const Json *columns = json_member(entry, "columns");
    if (language) {
        file->language = language_expect(run, json_as_string(run, language, NULL), language->at);
    }
    file->encoding = json_as_string(run, json_member(entry, "encoding"), NULL);
    file->format = (CatalogFormat)json_as_choice(run, json_member(entry, "format"),
                                                 catalog_format_names, CATALOG_BY_EXTENSION);
    file->columns = json_expect(run, columns, KIND_OBJECT) ? columns : NULL;
    file->sheet = json_as_string(run, json_member(entry, "sheet"), NULL);
    file->overrides = json_as_bool(run, json_member(entry, "overrides"), false);
    file->macros.own_defines = macro_read_defines(run, entry);
    const Json *rom = json_member(entry, "rom");
    if (json_expect(run, rom, KIND_STRING)) {
        file->rom = charset_load(run, rom->string, loader->project->folder, rom->at);
    }
    return json_require(run, entry, "file", "\"po/de.po\"");
}

static void read_entry(Loader *loader, FileList *list, const Json *entry) {
    Run *run = loader->run;
    CatalogFile file = {.format = CATALOG_BY_EXTENSION,
                        .macros = loader->project->macros,
                        .source_language = messages_likely_source(loader)};
    const Json *name = entry->kind == KIND_OBJECT ? read_options(loader, entry, &file) : entry;
    StringList paths = project_find_files(run, loader->project, name, "*.po");
    bool is_named = paths.count == 1 && !project_is_pattern(run, loader->project, name);
    for (size_t i = 0; i < paths.count; i++) {
        file.from = name->at;
        file.path = paths.items[i];
        add_file(loader, list, file, is_named);
    }
}

static void read_macro_supply(Run *run, const Json *root, Project *project) {
    project->macros.defines = macro_read_defines(run, root);
    size_t count = 0;
    const Json *names = json_as_list(json_member(root, "includes"), &count);
    for (size_t i = 0; i < count; i++) {
        StringList paths = project_find_files(run, project, &names[i], "*.h");
        for (size_t j = 0; j < paths.count; j++) {
            Source *source = project_load_code(run, paths.items[j], names[i].at);
            if (source) {
                LIST_PUSH(&run->arena, project->macros.includes, source);
            }
        }
    }
}

/* A file of a language that is not built is still read, so that the messages and their numbers
 * are the same in every build. But its faults must not stop this one. */
static void load_file(Loader *loader, const CatalogFile *file) {
    Run *run = loader->run;
    size_t said = run->diagnostics.count;
    size_t errors = run->errors;
    CatalogList catalogs = {0};
    catalog_load(run, file, &catalogs);
    const char *language = catalogs.count   ? catalogs.items[0]->language
                           : file->language ? file->language
                                            : file->path_language;
    bool has_one_language = catalogs.count == 1 || path_has_extension(file->path, ".po");
    if (has_one_language && !messages_wants_language(loader, language)) {
        run->diagnostics.count = said;
        run->errors = errors;
        catalogs.needs.count = catalogs.includes.count = 0;
    }
    for (size_t i = 0; i < catalogs.includes.count; i++) {
        LIST_PUSH(&run->arena, loader->catalogs.includes, catalogs.includes.items[i]);
    }
    for (size_t i = 0; i < catalogs.needs.count; i++) {
        LIST_PUSH(&run->arena, loader->catalogs.needs, catalogs.needs.items[i]);
    }
    for (size_t i = 0; i < catalogs.count; i++) {
        LIST_PUSH(&run->arena, loader->catalogs, catalogs.items[i]);
    }
}

/* Reading a text from C takes about as much memory as four from any other format. */
static size_t count_entries(const Catalog *catalog) {
    enum { ENTRIES_FOR_A_C_TEXT = 4 };
    return catalog->entries.count * (catalog->file->format == CATALOG_C ? ENTRIES_FOR_A_C_TEXT : 1);
}

static void load_files(Loader *loader, const FileList *list) {
    size_t entries = 0;
    progress_stage("reading catalogues", list->files.count);
    for (size_t i = 0; i < list->files.count; i++) {
        size_t first = loader->catalogs.count;
        load_file(loader, &list->files.items[i]);
        for (size_t j = first; j < loader->catalogs.count; j++) {
            entries += count_entries(loader->catalogs.items[j]);
        }
        if (entries > LIMIT_CATALOG_ENTRIES) {
            catalog_report_too_many_entries(loader->run, list->files.items[i].from);
            return;
        }
        progress_step();
    }
}

void messages_load_catalogs(Loader *loader) {
    FileList list = {.paths.arena = &loader->run->arena};
    read_macro_supply(loader->run, loader->root, loader->project);
    size_t count = 0;
    const Json *entries = json_as_list(json_member(loader->root, "catalogs"), &count);
    for (size_t i = 0; i < count; i++) {
        read_entry(loader, &list, &entries[i]);
    }
    load_files(loader, &list);
    macro_report_needs(loader->run, &loader->catalogs.needs);
    project_check_includes(loader->run, loader->project, loader->catalogs.includes,
                           INCLUDED_BY_CATALOGS);
}
