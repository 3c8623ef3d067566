/* plan_rig PROJECT: prints each scene as the compiler plans it, for holding compiled firmware
 * against. A scene is these lines, then its dots as glass_rig.c prints them:
 *
 *     scene LANGUAGE TITLE
 *     value ARGUMENT TEXT            the sample for a placeholder of the next item
 *     draw ITEM ROW COL PAGE COUNT
 */
#include <stdio.h>

#include "base/diag.h"
#include "cli/console.h"
#include "cli/system.h"
#include "planned_glass.h"

static void print_placement(Arena *arena, const Placement *placement) {
    for (size_t y = 0; placement->rendition && y < placement->rendition->rows.count; y++) {
        const Row *row = &placement->rendition->rows.items[y];
        for (size_t i = 0; i < row->count; i++) {
            if (row->units[i].kind == UNIT_FIELD) {
                const Placeholder *placeholder = row->units[i].symbol->placeholder;
                printf("value %d %s\n", placeholder->argument,
                       player_sample_value(arena, placeholder));
            }
        }
    }
    printf("draw %zu %d %d %zu %u\n", placement->item, placement->row, placement->col,
           placement->page, placement->count);
}

static void print_scene(Arena *arena, const Compiled *compiled, const Scene *scene) {
    static Glass glass;
    printf("scene %zu %.*s\n", scene->language, (int)strcspn(scene->title, "\n"), scene->title);
    for (size_t i = 0; i < scene->placements.count; i++) {
        print_placement(arena, &scene->placements.items[i]);
    }
    planned_glass(arena, compiled, scene->cells, 0, &glass);
    for (int y = 0; y < glass.height; y++) {
        char row[GLASS_MAX_WIDTH + 1] = {0};
        for (int x = 0; x < glass.width; x++) {
            row[x] = glass.dots[y][x] ? '#' : '.';
        }
        puts(row);
    }
    putchar('\n');
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("usage: plan_rig PROJECT\n", stderr);
        return 2;
    }
    Run run = {.files = &system_files};
    const Project *project = project_load(&run, argv[1]);
    const Compiled *compiled = project ? compile_project(&run, project) : NULL;
    SceneList scenes = compiled ? compile_scenes(&run, compiled, NULL) : (SceneList){0};
    for (size_t i = 0; i < scenes.count; i++) {
        if (!scenes.items[i].picture) {
            print_scene(&run.arena, compiled, &scenes.items[i]);
        }
    }
    int status = run.errors != 0;
    diag_print(&run);
    run_free(&run);
    return status;
}
