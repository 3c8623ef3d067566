/* play_rig PROJECT FRAME: prints the wire log (see glass_rig.c) from which previews are drawn, for
 * every scene in turn, and each scene's language and title on stderr. */
#include <stdio.h>
#include <stdlib.h>

#include "base/diag.h"
#include "cli/console.h"
#include "cli/system.h"
#include "pipeline/pipeline.h"
#include "preview/play/play.h"

static void print_byte(void *context, uint8_t chip, bool data, uint8_t byte) {
    (void)context;
    printf("%d %c %02X\n", chip, data ? 'd' : 'c', byte);
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: play_rig PROJECT FRAME\n", stderr);
        return 2;
    }
    Run run = {.files = &system_files};
    Pipeline pipeline = pipeline_run(&run, argv[1]);
    bool has_failed = run.errors > 0;
    SceneList scenes = has_failed ? (SceneList){0} : compile_scenes(&run, pipeline.compiled, NULL);
    const Player *player = has_failed ? NULL : player_new(&run.arena, pipeline.image);
    for (size_t i = 0; i < scenes.count; i++) {
        const Scene *scene = &scenes.items[i];
        fprintf(stderr, "%s %s\n", pipeline.project->languages.items[scene->language].tag,
                scene->title);
        player_play(player, &run.arena, scene, (int)strtol(argv[2], NULL, 10), print_byte, NULL);
        puts("show\nreset");
    }
    if (has_failed) {
        diag_print(&run);
    }
    run_free(&run);
    return has_failed;
}
