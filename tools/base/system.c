/* POSIX behind a few plain functions. */
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_WORKERS = 16 };

static int read_all(int file, size_t limit, Buffer *contents) {
    struct stat status;
    if (fstat(file, &status) != 0) {
        return errno;
    }
    if (S_ISREG(status.st_mode) && (uintmax_t)status.st_size > limit) {
        return EFBIG;
    }
    size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 4096;
    for (size_t start = contents->size; contents->size - start <= limit; expected = 0) {
        contents->bytes = arena_reserve(contents->arena, contents->bytes,
                                        contents->size + expected + 2, &contents->capacity, 1);
        ssize_t got =
            read(file, contents->bytes + contents->size, contents->capacity - contents->size - 1);
        if (got == 0 || (got < 0 && errno != EINTR)) {
            return got == 0 ? 0 : errno;
        }
        contents->size += got > 0 ? (size_t)got : 0;
    }
    return EFBIG;
}

int system_read_file(const char *path, size_t limit, Buffer *contents) {
    int file = path ? open(path, O_RDONLY) : STDIN_FILENO;
    if (file < 0) {
        return errno;
    }
    int failure = read_all(file, limit, contents);
    if (path) {
        close(file);
    }
    return failure;
}

bool system_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool system_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

void system_glob(Arena *arena, const char *folder, const char *pattern, StringList *paths) {
    Buffer full = {.arena = arena};
    if (pattern[0] != '/' && folder[0]) {
        for (const char *next = folder; *next; next++) {
            buffer_puts(&full, strchr("*?[\\", *next) ? "\\" : "");
            buffer_putc(&full, *next);
        }
        buffer_puts(&full, folder[strlen(folder) - 1] == '/' ? "" : "/");
    }
    buffer_puts(&full, pattern);
    /* The program never leaves the C locale, so glob sorts by byte. */
    glob_t found = {0};
    if (glob(buffer_text(&full), 0, NULL, &found) == 0) {
        for (size_t i = 0; i < found.gl_pathc; i++) {
            LIST_PUSH(arena, *paths, arena_strdup(arena, found.gl_pathv[i]));
        }
    }
    globfree(&found);
}

bool system_is_terminal(FILE *stream) {
    return isatty(fileno(stream)) == 1;
}

bool system_wants_colour(FILE *stream) {
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return system_is_terminal(stream) && !(no_colour && *no_colour) &&
           !(terminal && strcmp(terminal, "dumb") == 0);
}

typedef struct Worker {
    void (*work)(void *context, size_t worker);
    void *context;
    size_t index;
    pthread_t thread;
    bool started;
} Worker;

static void *run_worker(void *argument) {
    const Worker *worker = argument;
    worker->work(worker->context, worker->index);
    return NULL;
}

void system_parallel(size_t count, void (*work)(void *context, size_t worker), void *context) {
    Worker workers[MOST_WORKERS] = {0};
    for (size_t i = 1; i < count && i < MOST_WORKERS; i++) {
        workers[i] = (Worker){.work = work, .context = context, .index = i};
        workers[i].started = pthread_create(&workers[i].thread, NULL, run_worker, &workers[i]) == 0;
    }
    /* A worker that got no thread, as under a memory cap, runs on this one. */
    for (size_t i = 0; i < count; i++) {
        if (i < MOST_WORKERS && workers[i].started) {
            pthread_join(workers[i].thread, NULL);
        } else {
            work(context, i);
        }
    }
}

size_t system_worker_count(void) {
    const char *asked = getenv("CGRAMC_THREADS");
    long count = asked ? strtol(asked, NULL, 10) : sysconf(_SC_NPROCESSORS_ONLN);
    return count < 1 ? 1 : count > MOST_WORKERS ? MOST_WORKERS : (size_t)count;
}
