/* Each scene is played once at the start. That finds what a data sheet forbids, and the full-width
 * codes that the bytes really show, whose dots threads could not fetch later. */
#include "preview/played_scenes.h"

#include "base/diag.h"
#include "preview/wide_font.h"

static Model *new_model(const PlayedScenes *played, Arena *arena, WideDots *wide_dots) {
    return model_new(arena, &played->compiled->project->display, wide_dots, played->wide_font);
}

static void report_fault(Run *run, const Project *project, const Scene *scene, const char *fault) {
    const char *tag = project->languages.items[scene->language].tag;
    diag_error(run, project->at, "model", "the %s controller would not show %s (%s) as planned: %s",
               project->display.rom->controller->name, scene->title, tag, fault);
    diag_note(run, "check the raw codes in its texts; if it has none, this is a bug in cgramc");
}

/* Models are kept, since the sheets and the page would each play the scene again. One with
 * full-width codes is not: it is large, and would go on asking the fonts. */
static void play_all(Run *run, PlayedScenes *played) {
    const Project *project = played->compiled->project;
    bool has_wide_codes = controller_has_wide_codes(project->display.rom->controller);
    if (!has_wide_codes) {
        played->first_frames = NEW_ARRAY(&run->arena, const Model *, played->scenes.count);
    }
    const char *reported = NULL;
    for (size_t i = 0; i < played->scenes.count; i++) {
        Arena scratch = {0};
        const Scene *scene = &played->scenes.items[i];
        Model *model = new_model(played, has_wide_codes ? &scratch : &run->arena, wide_font_fetch);
        player_play(played->player, &scratch, scene, 0, model_send, model);
        const char *fault = model_fault(model);
        if (fault && fault != reported) {
            report_fault(run, project, scene, fault);
            reported = fault;
        }
        if (has_wide_codes) {
            model_render(model, NEW(&scratch, Glass));
        } else {
            played->first_frames[scene->number] = model;
        }
        arena_free(&scratch);
    }
}

PlayedScenes *played_scenes_new(Run *run, const FlashImage *image, const SceneFilter *filter) {
    const Compiled *compiled = image->compiled;
    const Project *project = compiled->project;
    PlayedScenes *played = NEW(&run->arena, PlayedScenes);
    played->compiled = compiled;
    played->player = player_new(&run->arena, image);
    played->scenes = compile_scenes(run, compiled, filter);
    played->wide_font =
        wide_font_new(run, project->display.rom, project->fonts, compiled->system_fonts);
    play_all(run, played);
    played->caveat = wide_font_caveat(played->wide_font);
    return played;
}

const Model *played_scenes_model(const PlayedScenes *played, Arena *scratch, const Scene *scene,
                                 int frame) {
    if (frame == 0 && played->first_frames) {
        return played->first_frames[scene->number];
    }
    Model *model = new_model(played, scratch, wide_font_recall);
    player_play(played->player, scratch, scene, frame, model_send, model);
    return model;
}
