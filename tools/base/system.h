/* The one place that calls the operating system. Functions that return int give 0 or an errno. */
#ifndef CGRAMC_BASE_SYSTEM_H
#define CGRAMC_BASE_SYSTEM_H

#include <stdio.h>

#include "base/buffer.h"

/* Appends a whole file, or stdin where `path` is NULL. EFBIG if it holds more than `limit`. */
MUST_USE int system_read_file(const char *path, size_t limit, Buffer *contents);
bool system_is_file(const char *path);
bool system_is_folder(const char *path);
/* Appends the paths that match a shell pattern, sorted by byte. `folder` is taken literally. */
void system_glob(Arena *arena, const char *folder, const char *pattern, StringList *paths);

bool system_is_terminal(FILE *stream);
/* True on a terminal, unless NO_COLOR is set or TERM is dumb. */
bool system_wants_colour(FILE *stream);

/* Calls work(context, worker) for each worker from 0 to count - 1, at once, and waits for all. */
void system_parallel(size_t count, void (*work)(void *context, size_t worker), void *context);
/* How many workers are worth starting: the processors, or CGRAMC_THREADS; from 1 to 16. */
size_t system_worker_count(void);

#endif
