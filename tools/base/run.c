/* The bookkeeping of a run: its inputs and its end. */
#include "base/run.h"

#include <string.h>

#include "base/string_list.h"

typedef struct Cleanup {
    struct Cleanup *next;
    void (*close)(void *object);
    void *object;
} Cleanup;

static void add_once(Arena *arena, StringList *paths, const char *path) {
    if (!string_list_has(*paths, path)) {
        LIST_PUSH(arena, *paths, arena_strdup(arena, path));
    }
}

void run_add_input(Run *run, const char *path) {
    add_once(&run->arena, &run->inputs, path);
}

void run_add_input_folder(Run *run, const char *path) {
    add_once(&run->arena, &run->input_folders, path);
}

void run_defer(Run *run, void (*close)(void *object), void *object) {
    Cleanup *cleanup = NEW(&run->arena, Cleanup);
    *cleanup = (Cleanup){run->cleanups, close, object};
    run->cleanups = cleanup;
}

void run_free(Run *run) {
    for (const Cleanup *cleanup = run->cleanups; cleanup; cleanup = cleanup->next) {
        cleanup->close(cleanup->object);
    }
    arena_free(&run->arena);
    *run = (Run){.files = run->files, .options = run->options};
}
