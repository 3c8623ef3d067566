/* Outputs are gathered in memory and written only when the whole run has succeeded. */
#ifndef CGRAMC_BASE_OUTPUT_H
#define CGRAMC_BASE_OUTPUT_H

#include "base/buffer.h"
#include "base/run.h"

typedef struct Output {
    const char *path;
    const char *bytes;
    size_t size;
} Output;

typedef LIST(Output) OutputList;

/* `name` is a plain file name; the command puts the output folder before it. Borrows the bytes. */
void output_add(Run *run, OutputList *outputs, const char *name, const Buffer *contents);
/* Whether the run read this file, under any name. */
bool output_is_input(const Run *run, const char *path);
/* Whether the file holds these bytes already. */
bool output_is_current(const Output *output);
/* Writes every changed file beside its place, then moves them all into place, so that a failure
 * leaves the earlier files as they were. Unchanged files keep their time. Makes folders. */
MUST_USE bool output_write_all(Run *run, const OutputList *outputs);
/* The same for one file; "-" is stdout. */
MUST_USE bool output_write(Run *run, const char *path, const Buffer *contents);

#endif
