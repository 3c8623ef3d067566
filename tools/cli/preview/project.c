/* The preview of a project, or of some of its screens and languages. */
#include <string.h>

#include "base/diag.h"
#include "base/map.h"
#include "base/string_list.h"
#include "cli/cli.h"
#include "cli/preview/subject.h"
#include "pipeline/pipeline.h"

/* What --language or --screen asks for, and the names that the project turned out to have. */
typedef struct Wish {
    const char *noun;
    const StringList *wanted;
    Map seen;
    StringList known;
} Wish;

typedef struct Wishes {
    const Compiled *compiled;
    Wish language, screen;
} Wishes;

/* Records a name, and returns whether it is wanted. */
static bool offer(Wish *wish, const char *name) {
    if (map_intern_text(&wish->seen, name, wish->known.count) == wish->known.count) {
        LIST_PUSH(wish->seen.arena, wish->known, name);
    }
    return string_list_has(*wish->wanted, name);
}

/* A picture is in every language. */
static bool wants_language(Wishes *wishes, const Scene *scene) {
    const Project *project = wishes->compiled->project;
    bool is_wanted = offer(&wishes->language, project->languages.items[scene->language].tag);
    for (size_t i = 0; scene->picture && i < project->languages.count; i++) {
        is_wanted |= offer(&wishes->language, project->languages.items[i].tag);
    }
    return is_wanted;
}

/* A scene goes by the name of its screen or picture, and by the id of each message in it. */
static bool wants_name(Wishes *wishes, const Scene *scene) {
    const MessageList *messages = &wishes->compiled->project->messages;
    bool is_wanted = false;
    if (scene->picture) {
        is_wanted = offer(&wishes->screen, scene->picture->name);
    } else if (scene->screen != NOT_FOUND) {
        is_wanted = offer(&wishes->screen, wishes->compiled->screens.items[scene->screen].name);
    }
    for (size_t i = 0; i < scene->placements.count; i++) {
        size_t item = scene->placements.items[i].item;
        if (item < messages->count) {
            is_wanted |= offer(&wishes->screen, messages->items[item].id);
        }
    }
    return is_wanted;
}

static bool wants_scene(void *context, const Scene *scene) {
    Wishes *wishes = context;
    return (!wishes->language.wanted->count || wants_language(wishes, scene)) &&
           (!wishes->screen.wanted->count || wants_name(wishes, scene));
}

/* False after reporting a wanted name that no scene has. */
static bool check_wish(Run *run, const Wish *wish) {
    size_t errors = run->errors;
    for (size_t i = 0; i < wish->wanted->count; i++) {
        const char *name = wish->wanted->items[i];
        if (!string_list_has(wish->known, name)) {
            cli_usage_error(run, "the project has no %s \"%s\"", wish->noun, name);
            diag_suggest(run, name, wish->known.items, wish->known.count);
        }
    }
    return run->errors == errors;
}

Shown preview_project(Run *run, const Arguments *arguments) {
    Pipeline pipeline = pipeline_run(run, cli_project_path(arguments));
    if (!pipeline.image) {
        return (Shown){STATUS_BAD_INPUT, NULL};
    }
    Wishes wishes = {
        pipeline.compiled,
        {.noun = "language",
         .wanted = cli_values(arguments, "language"),
         .seen.arena = &run->arena},
        {.noun = "screen or message",
         .wanted = cli_values(arguments, "screen"),
         .seen.arena = &run->arena},
    };
    PlayedScenes *played =
        played_scenes_new(run, pipeline.image, &(SceneFilter){wants_scene, &wishes});
    if (!check_wish(run, &wishes.language) || !check_wish(run, &wishes.screen)) {
        return (Shown){STATUS_BAD_USAGE, NULL};
    }
    bool wants_icons = cli_value(arguments, "icons") || !played->scenes.count;
    Gallery *gallery = (wants_icons ? gallery_of_glyphs : gallery_of_scenes)(run, played);
    gallery->played = played;
    return (Shown){STATUS_DONE, gallery};
}
