/* Holds the icons of each translation against the source text's. A translator who is not told what
 * {bell} is will translate it, or leave it out. */
#include <string.h>

#include "base/diag.h"
#include "base/string_list.h"
#include "markup/markup.h"
#include "project/messages/checks/checks.h"

/* The names in braces that a translation has, over all its forms. */
typedef struct Names {
    StringList icons, others;
} Names;

const Icon *check_find_icon(const Project *project, const char *name) {
    for (size_t i = 0; i < project->icons.count; i++) {
        if (strcmp(project->icons.items[i].name, name) == 0) {
            return &project->icons.items[i];
        }
    }
    return project->library ? library_icon(project->library, name, project->display.slot_cell)
                            : NULL;
}

static Names gather_names(const Loader *loader, const Translation *translation) {
    Arena *arena = &loader->run->arena;
    Names names = {0};
    SpanList spans = {0};
    for (size_t form = 0; form < translation->form_count; form++) {
        if (!strchr(translation->forms[form].text, '{')) {
            continue;
        }
        markup_parse(arena, translation->forms[form].text, PERCENT_IS_TEXT, &spans);
        for (size_t i = 0; i < spans.count; i++) {
            const Span *span = &spans.items[i];
            const char *name =
                span->kind == SPAN_NAME ? arena_strndup(arena, span->text, span->length) : NULL;
            if (name && check_find_icon(loader->project, name)) {
                LIST_PUSH(arena, names.icons, name);
            } else if (name) {
                LIST_PUSH(arena, names.others, name);
            }
        }
    }
    return names;
}

/* The first of `names` that `others` lacks, or NULL. */
static const char *first_lacking(StringList names, StringList others) {
    for (size_t i = 0; i < names.count; i++) {
        if (!string_list_has(others, names.items[i])) {
            return names.items[i];
        }
    }
    return NULL;
}

static void check_translation(Loader *loader, const Message *message, size_t language,
                              Names source) {
    Run *run = loader->run;
    const Translation *translation = &message->translations[language];
    Names given = gather_names(loader, translation);
    const char *lost = first_lacking(source.icons, given.icons);
    /* Another icon in its place is a choice, such as the opposite arrow in Hebrew. */
    if (!lost || first_lacking(given.icons, source.icons)) {
        return;
    }
    const char *character = check_find_icon(loader->project, lost)->character;
    const char *translated = first_lacking(given.others, source.others);
    const char *tag = loader->project->languages.items[language].tag;
    const char *id = project_short_id(&run->arena, message->id);
    if ((character && strstr(translation->forms[0].text, character)) ||
        (translated && markup_is_likely_icon(translated))) {
        return; /* the latter is reported with the other unknown icons */
    }
    /* In the project file, the texts stand side by side: one that differs was written so. */
    if (!translated && translation->forms[0].at.source == loader->root->at.source) {
        return;
    }
    if (translated) {
        diag_warning(run, phrase_locate(translation->forms[0], translated), WARN_UNKNOWN_ICON,
                     "\"%s\" in %s: there is no icon \"%s\", so {%s} is shown as text", id, tag,
                     translated, translated);
        diag_note(run, "an icon's name is not translated: write {%s}", lost);
    } else {
        diag_warning(run, translation->forms[0].at, WARN_PLACEHOLDER,
                     "\"%s\" in %s leaves out the icon {%s}", id, tag, lost);
        diag_note(run, "put it back, with its name as it is");
    }
    diag_about(run, tag, message->id);
}

void check_icons(Loader *loader) {
    const Project *project = loader->project;
    for (size_t i = 0; project->languages.count > 1 && i < project->messages.count; i++) {
        const Message *message = &project->messages.items[i];
        Names source = gather_names(loader, &message->translations[0]);
        for (size_t language = 1; source.icons.count && language < project->languages.count;
             language++) {
            if (!message->translations[language].is_fallback) {
                check_translation(loader, message, language, source);
            }
        }
    }
}
