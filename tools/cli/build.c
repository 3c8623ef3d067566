/* cgramc build: a project in; the header, the runtime and the previews out. */
#include <stdio.h>
#include <string.h>

#include "base/path.h"
#include "base/utf8.h"
#include "cli/cli.h"
#include "cli/save.h"
#include "cli/stale.h"
#include "emit/assets/assets.h"
#include "emit/depfile.h"
#include "pipeline/pipeline.h"

static void print_summary(Run *run, const Pipeline *pipeline, const OutputList *outputs) {
    const Project *project = pipeline->project;
    printf("%s: %zu message%s, %zu icon%s\n", utf8_printable(&run->arena, outputs->items[0].path),
           project->messages.count, project->messages.count == 1 ? "" : "s", project->icons.count,
           project->icons.count == 1 ? "" : "s");
    for (size_t i = 0; i < project->languages.count; i++) {
        printf("  %-8s %6zu bytes of flash\n", project->languages.items[i].tag,
               pipeline->image->language_bytes[i]);
    }
    printf("  %-8s %6zu bytes of flash\n", "shared", pipeline->image->shared_bytes);
}

/* Make could not read a rule on stdout with a summary after it. */
static bool wants_summary(const Arguments *arguments) {
    const char *depfile = cli_value(arguments, "depfile");
    return !cli_value(arguments, "quiet") && !(depfile && strcmp(depfile, "-") == 0);
}

static Status check_options(Run *run, const Arguments *arguments) {
    static const char *const about_the_depfile[] = {"depfile-target", "depfile-for"};
    for (size_t i = 0; i < COUNT_OF(about_the_depfile); i++) {
        if (cli_value(arguments, about_the_depfile[i]) && !cli_value(arguments, "depfile")) {
            return cli_usage_error(run, "--%s needs --depfile", about_the_depfile[i]);
        }
    }
    if (cli_value(arguments, "verify") && cli_value(arguments, "depfile")) {
        return cli_usage_error(run, "--verify writes nothing, so it cannot go with --depfile");
    }
    return STATUS_DONE;
}

/* The header comes first. */
static OutputList make_outputs(Run *run, const Pipeline *pipeline, bool with_previews,
                               bool with_json) {
    OutputList outputs = pipeline_outputs(run, pipeline, with_previews);
    if (with_json) {
        assets_add_file(run, pipeline->image, &outputs);
    }
    for (size_t i = 0; i < outputs.count; i++) {
        outputs.items[i].path =
            path_join(&run->arena, pipeline->output_folder, outputs.items[i].path);
    }
    return outputs;
}

static DepfileReader depfile_reader(const Arguments *arguments) {
    const char *tool = cli_value(arguments, "depfile-for");
    if (!tool) {
        return DEPFILE_FOR_ANY;
    }
    if (strcmp(tool, "make") == 0) {
        return DEPFILE_FOR_MAKE;
    }
    return strcmp(tool, "ninja") == 0 ? DEPFILE_FOR_NINJA : DEPFILE_FOR_CMAKE;
}

/* The depfile is replaced together with the outputs that it describes. */
static bool write_outputs(Run *run, const Arguments *arguments, OutputList *outputs) {
    const char *path = cli_value(arguments, "depfile");
    const char *target = cli_value(arguments, "depfile-target");
    if (!path) {
        return output_write_all(run, outputs);
    }
    Buffer rule = {.arena = &run->arena};
    depfile_append(run, target ? target : outputs->items[0].path, depfile_reader(arguments), &rule);
    if (strcmp(path, "-") == 0) {
        return !run->errors && output_write_all(run, outputs) && output_write(run, path, &rule);
    }
    LIST_PUSH(&run->arena, *outputs, (Output){path, rule.bytes, rule.size});
    return !run->errors && output_write_all(run, outputs);
}

static Status run_build(Run *run, const Arguments *arguments) {
    if (check_options(run, arguments) != STATUS_DONE) {
        return STATUS_BAD_USAGE;
    }
    Pipeline pipeline = pipeline_run(run, cli_project_path(arguments));
    if (run->errors) {
        return STATUS_BAD_INPUT;
    }
    const char *folder = cli_value(arguments, "output");
    folder = folder ? folder : pipeline.project->output;
    pipeline.output_folder = folder;
    bool with_previews = !cli_value(arguments, "no-preview");
    OutputList outputs =
        make_outputs(run, &pipeline, with_previews, cli_value(arguments, "json") != NULL);
    if (run->errors) {
        return STATUS_BAD_INPUT;
    }
    StringList leftovers = with_previews
                               ? stale_sheets(run, pipeline.project->name, folder, &outputs)
                               : (StringList){0};
    if (cli_value(arguments, "verify")) {
        stale_report(run, &outputs, &leftovers);
    } else if (write_outputs(run, arguments, &outputs)) {
        stale_remove(run, &leftovers);
        if (wants_summary(arguments)) {
            print_summary(run, &pipeline, &outputs);
        }
    }
    return run->errors ? STATUS_BAD_INPUT : STATUS_DONE;
}

const Command command_build = {
    .name = "build",
    .operands = "[PROJECT]",
    .most_operands = 1,
    .summary = "Compile a project into a C header and previews",
    .details =
        "PROJECT defaults to cgramc.json. Writes NAME.h, the sheets NAME*.png and NAME.html,\n"
        "and cgram.h and cgram.c where the project uses the runtime. After an error nothing\n"
        "is written. Unchanged files keep their time, and the project's sheets that are no\n"
        "longer needed are removed.\n\n"
        "Examples:\n"
        "  cgramc build\n"
        "  cgramc build ui/cgramc.json -o build/ui --no-preview --depfile build/ui.d\n"
        "  cgramc build --verify\n",
    .options =
        (const Option[]){
            {"output", 'o', "DIR", "where to write; by default its \"output\", or generated/"},
            {"no-preview", 0, NULL, "write no sheets and no HTML"},
            {"json", 0, NULL, "also write NAME.assets.json, for firmware that is not in C"},
            {"depfile", 0, "FILE", "list the inputs for Make or Ninja"},
            {"depfile-target", 0, "FILE", "the depfile's target; by default the header"},
            {"depfile-for", 0, "make|ninja|cmake",
             "the tool that reads the depfile; by default any"},
            {"verify", 0, NULL, "write nothing; fail if the output is stale"},
            {"quiet", 'q', NULL, "print no summary"},
            {0}},
    .run = run_build,
};
