/* Load, compile, pack. */
#include "cli/pipeline.h"

const char *pipeline_project_path(const Arguments *arguments) {
    return arguments->operands.count ? arguments->operands.items[0] : PROJECT_DEFAULT_FILE;
}

Pipeline pipeline_run(Run *run, const char *path) {
    Pipeline pipeline = {.project = project_load(run, path)};
    if (pipeline.project) {
        pipeline.compiled = compile_project(run, pipeline.project);
        pipeline.emitter = pipeline.project->slots == SLOTS_RUNTIME
                               ? emit_runtime(run, pipeline.compiled)
                               : emit_static(run, pipeline.compiled);
    }
    return pipeline;
}
