/* Load, compile, pack. */
#include "cli/pipeline.h"

#include "base/progress.h"

const char *pipeline_project_path(const Arguments *arguments) {
    return arguments->operands.count ? arguments->operands.items[0] : PROJECT_DEFAULT_FILE;
}

Pipeline pipeline_run(Run *run, const char *path) {
    progress_stage("reading the project", 0);
    Pipeline pipeline = {.project = project_load(run, path)};
    if (pipeline.project) {
        pipeline.compiled = compile_project(run, pipeline.project);
        progress_stage("packing tables", 0);
        pipeline.emitter = pipeline.project->slots == SLOTS_RUNTIME
                               ? emit_runtime(run, pipeline.compiled)
                               : emit_static(run, pipeline.compiled);
    }
    return pipeline;
}
