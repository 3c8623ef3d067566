/* cgramc build: a project in; the header, the runtime and the previews out. */
#include <stdio.h>

#include "base/path.h"
#include "base/utf8.h"
#include "cli/pipeline.h"
#include "preview/shot.h"

static void print_summary(Run *run, const Pipeline *pipeline, const OutputList *outputs) {
    const Project *project = pipeline->project;
    printf("%s: %zu message%s, %zu icon%s\n", utf8_printable(&run->arena, outputs->items[0].path),
           project->messages.count, project->messages.count == 1 ? "" : "s", project->icons.count,
           project->icons.count == 1 ? "" : "s");
    for (size_t i = 0; i < project->languages.count; i++) {
        printf("  %-8s %6zu bytes of flash\n", project->languages.items[i].tag,
               pipeline->emitter->language_bytes[i]);
    }
    printf("  %-8s %6zu bytes of flash\n", "shared", pipeline->emitter->shared_bytes);
}

static Status run_build(Run *run, const Arguments *arguments) {
    Pipeline pipeline = pipeline_run(run, pipeline_project_path(arguments));
    if (run->errors) {
        return STATUS_BAD_INPUT;
    }
    OutputList outputs = {0};
    pipeline.emitter->write(pipeline.emitter, run, &outputs);
    if (!run->errors && !cli_value(arguments, "no-preview")) {
        const Studio *studio = studio_open(run, pipeline.compiled, pipeline.emitter);
        sheets_write(run, studio, &outputs);
        page_write(run, studio, &outputs);
    }
    const char *folder = cli_value(arguments, "output");
    folder = folder ? folder : path_join(&run->arena, pipeline.project->folder, "generated");
    for (size_t i = 0; i < outputs.count; i++) {
        outputs.items[i].path = path_join(&run->arena, folder, outputs.items[i].path);
    }
    if (run->errors || !output_write_all(run, &outputs)) {
        return STATUS_BAD_INPUT;
    }
    if (!cli_value(arguments, "quiet")) {
        print_summary(run, &pipeline, &outputs);
    }
    return STATUS_DONE;
}

const Command command_build = {
    .name = "build",
    .operands = "[PROJECT]",
    .most_operands = 1,
    .summary = "Compile a project into a C header and previews",
    .details =
        "PROJECT defaults to cgramc.json. Writes NAME.h, the sheets NAME*.png and NAME.html,\n"
        "and cgram.h and cgram.c where the project uses the runtime. After an error nothing\n"
        "is written.\n\n"
        "Examples:\n"
        "  cgramc build\n"
        "  cgramc build ui/cgramc.json -o build/ui --no-preview\n",
    .options = (const Option[]){{"output", 'o', "DIR",
                                 "where to write; by default generated/ beside PROJECT"},
                                {"no-preview", 0, NULL, "write no sheets and no HTML"},
                                {"quiet", 'q', NULL, "print no summary"},
                                {0}},
    .run = run_build,
};
