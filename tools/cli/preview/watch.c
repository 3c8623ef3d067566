/* --watch. It polls by path, which needs nothing of the system and follows an editor that saves by
 * putting a new file in the old one's place. */
#include "cli/preview/watch.h"

#include <string.h>

#include "cli/console.h"
#include "cli/progress_line.h"
#include "cli/system.h"

enum { POLL_MILLISECONDS = 100, SETTLE_MILLISECONDS = 40, MOST_SETTLES = 25 };

/* The paths that a round has read. */
typedef struct Watched {
    Arena arena;
    StringList files, folders;
} Watched;

typedef struct Watcher {
    Watched paths;
    Buffer state;   /* of the paths, from before the last round read them */
    Buffer picture; /* the last that could be made */
} Watcher;

/* A folder counts by its listing, not its time, which an editor's hidden files change too. */
static Buffer read_state(Run *scratch, const Watched *paths) {
    Buffer state = {.arena = &scratch->arena};
    buffer_printf(&state, "%d columns", system_terminal_width(stdout));
    for (size_t i = 0; i < paths->files.count; i++) {
        FileStamp stamp = system_file_stamp(paths->files.items[i]);
        buffer_append(&state, &stamp, sizeof stamp);
    }
    StringList names = {0};
    for (size_t i = 0; i < paths->folders.count; i++) {
        files_glob(scratch, paths->folders.items[i], "*", &names);
    }
    for (size_t i = 0; i < names.count; i++) {
        buffer_append(&state, names.items[i], strlen(names.items[i]) + 1);
    }
    return state;
}

/* Reads the state anew, and returns whether it has changed. */
static bool refresh_state(Watcher *watcher) {
    Run scratch = {.files = &system_files};
    Buffer now = read_state(&scratch, &watcher->paths);
    bool changed = now.size != watcher->state.size ||
                   memcmp(now.bytes, buffer_text(&watcher->state), now.size) != 0;
    watcher->state.size = 0;
    buffer_append(&watcher->state, now.bytes, now.size);
    run_free(&scratch);
    return changed;
}

static bool lists_differ(const StringList *left, const StringList *right) {
    for (size_t i = 0; left->count == right->count && i < left->count; i++) {
        if (strcmp(left->items[i], right->items[i]) != 0) {
            return true;
        }
    }
    return left->count != right->count;
}

static StringList copy_list(Arena *arena, const StringList *list) {
    StringList copy = {0};
    for (size_t i = 0; i < list->count; i++) {
        LIST_PUSH(arena, copy, arena_strdup(arena, list->items[i]));
    }
    return copy;
}

/* Watches what the run has read. Returns whether that is other than before. */
static bool adopt_inputs(Watched *paths, const Run *run) {
    if (!lists_differ(&paths->files, &run->inputs) &&
        !lists_differ(&paths->folders, &run->input_folders)) {
        return false;
    }
    arena_free(&paths->arena);
    paths->files = copy_list(&paths->arena, &run->inputs);
    paths->folders = copy_list(&paths->arena, &run->input_folders);
    return true;
}

static void show(Watcher *watcher, Run *run, const Buffer *picture) {
    bool is_stale = !picture->size && watcher->picture.size;
    if (picture->size) {
        watcher->picture.size = 0;
        buffer_append(&watcher->picture, picture->bytes, picture->size);
    }
    progress_line_end();
    bool clears = console_can_redraw(stdout);
    fputs(clears ? "\033[H\033[2J" : "", stdout);
    fflush(stdout);
    /* What is printed last stays in view: errors if there are any, and else the picture. */
    if (!run->errors) {
        diag_print(run);
    }
    if (picture->size || (is_stale && clears)) {
        fwrite(watcher->picture.bytes, 1, watcher->picture.size, stdout);
    }
    fflush(stdout);
    diag_print(run);
    size_t warnings = 0;
    for (size_t i = 0; i < run->diagnostics.count; i++) {
        warnings += run->diagnostics.items[i].severity == SEVERITY_WARNING;
    }
    fputs("cgramc: ", stderr);
    if (warnings) {
        fprintf(stderr, "%zu warning%s above; ", warnings, warnings == 1 ? "" : "s");
    }
    fprintf(stderr, "%swatching %zu file%s; Ctrl-C stops\n",
            is_stale && clears ? "the picture is the last good one; " : "", run->inputs.count,
            run->inputs.count == 1 ? "" : "s");
}

/* A save in mid-round is noticed only if the file's stamp is from before it was read. So a round
 * that meets other files than the last is made again, now that they are stamped. */
static Status make_round(Watcher *watcher, Run *run, const Arguments *arguments,
                         PreviewRound *round) {
    for (;;) {
        Buffer picture = {.arena = &run->arena};
        refresh_state(watcher);
        Status status = round(run, arguments, &picture);
        if (status == STATUS_BAD_USAGE && !run->inputs.count) {
            diag_print(run);
            return status;
        }
        if (!adopt_inputs(&watcher->paths, run)) {
            show(watcher, run, &picture);
            return STATUS_DONE;
        }
        run_free(run);
    }
}

/* False if the user stops it first. A file that is still being written gets a moment to settle. */
static bool wait_for_change(Watcher *watcher) {
    do {
        if (ferror(stdout) || !system_pause(POLL_MILLISECONDS)) {
            return false;
        }
    } while (!refresh_state(watcher));
    for (int i = 0; system_pause(SETTLE_MILLISECONDS); i++) {
        if (!refresh_state(watcher) || i == MOST_SETTLES) {
            return true;
        }
    }
    return false;
}

Status preview_watch(const Run *run, const Arguments *arguments, PreviewRound *round) {
    Arena arena = {0};
    Watcher watcher = {.state.arena = &arena, .picture.arena = &arena};
    Run inner = {.files = run->files, .options = run->options};
    Status status = STATUS_DONE;
    system_catch_stop();
    do {
        status = make_round(&watcher, &inner, arguments, round);
        run_free(&inner);
    } while (status == STATUS_DONE && wait_for_change(&watcher));
    if (status == STATUS_DONE && system_is_terminal(stderr)) {
        fputc('\n', stderr); /* after the terminal's own ^C */
    }
    arena_free(&watcher.paths.arena);
    arena_free(&arena);
    return status;
}
