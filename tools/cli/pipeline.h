/* The stages that every command on a project shares, in order. */
#ifndef CGRAMC_CLI_PIPELINE_H
#define CGRAMC_CLI_PIPELINE_H

#include "cli/cli.h"
#include "emit/emit.h"

/* Each is NULL where its stage was not reached. A project with errors in its text is still compiled
 * and packed, so that it can be previewed. */
typedef struct Pipeline {
    const Project *project;
    const Compiled *compiled;
    const Emitter *emitter;
} Pipeline;

Pipeline pipeline_run(Run *run, const char *path);
/* The PROJECT operand, or its default. */
const char *pipeline_project_path(const Arguments *arguments);

#endif
