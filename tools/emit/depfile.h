/* Tells Make and Ninja which files a run depended on. */
#ifndef CGRAMC_EMIT_DEPFILE_H
#define CGRAMC_EMIT_DEPFILE_H

#include "base/buffer.h"
#include "base/run.h"

/* Appends a rule that makes `target` depend on the run's inputs and the folders that it searched.
 * Reports a target whose name no depfile can hold. */
void depfile_append(Run *run, const char *target, Buffer *out);

#endif
