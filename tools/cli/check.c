/* cgramc check: all of build's checks, and a report for other programs. */

#include "base/diag.h"
#include "base/json.h"
#include "cli/pipeline.h"

static void put_member(Buffer *out, const char *key, const char *text) {
    buffer_printf(out, ", \"%s\": ", key);
    if (text) {
        json_append_string(out, text);
    } else {
        buffer_puts(out, "null");
    }
}

static void put_language(Buffer *out, const Pipeline *pipeline, size_t language) {
    const LanguageCounts *counts = &pipeline->compiled->counts[language];
    json_append_string(out, pipeline->project->languages.items[language].tag);
    buffer_printf(out, ": {\"messages\": %zu, \"translated\": %zu",
                  pipeline->project->messages.count, counts->translated);
    if (pipeline->emitter) {
        buffer_printf(out, ", \"flash\": %zu", pipeline->emitter->language_bytes[language]);
    }
    buffer_puts(out, ", \"characters\": {");
    for (size_t how = 0; how < HOW_COUNT; how++) {
        buffer_printf(out, "%s\"%s\": %zu", how ? ", " : "", how_names[how],
                      counts->characters[how]);
    }
    buffer_puts(out, "}}");
}

static void put_diagnostic(Buffer *out, const Diagnostic *diagnostic) {
    buffer_printf(out, "{\"severity\": \"%s\"", diag_severity_name(diagnostic->severity));
    put_member(out, "name", diagnostic->name);
    put_member(out, "file", diagnostic->at.source ? diagnostic->at.source->path : NULL);
    buffer_printf(out, ", \"line\": %zu, \"column\": %zu", diagnostic->line, diagnostic->column);
    put_member(out, "text", diagnostic->text);
    put_member(out, "language", diagnostic->language);
    put_member(out, "message", diagnostic->message);
    buffer_puts(out, ", \"notes\": [");
    for (size_t i = 0; i < diagnostic->notes.count; i++) {
        buffer_puts(out, i ? ", " : "");
        json_append_string(out, diagnostic->notes.items[i]);
    }
    buffer_puts(out, "]}");
}

static Buffer make_report(Run *run, const Pipeline *pipeline) {
    Buffer out = {.arena = &run->arena};
    size_t languages = pipeline->compiled ? pipeline->project->languages.count : 0;
    buffer_puts(&out, "{\n  \"version\": 1,\n  \"languages\": {");
    for (size_t i = 0; i < languages; i++) {
        buffer_puts(&out, i ? ",\n    " : "\n    ");
        put_language(&out, pipeline, i);
    }
    buffer_printf(&out, "%s},\n  \"diagnostics\": [", languages ? "\n  " : "");
    for (size_t i = 0; i < run->diagnostics.count; i++) {
        buffer_puts(&out, i ? ",\n    " : "\n    ");
        put_diagnostic(&out, &run->diagnostics.items[i]);
    }
    buffer_printf(&out, "%s]\n}\n", run->diagnostics.count ? "\n  " : "");
    return out;
}

static Status run_check(Run *run, const Arguments *arguments) {
    Pipeline pipeline = pipeline_run(run, pipeline_project_path(arguments));
    const char *path = cli_value(arguments, "report");
    if (path) {
        Buffer report = make_report(run, &pipeline);
        return output_write(run, path, &report) ? STATUS_DONE : STATUS_BAD_INPUT;
    }
    return STATUS_DONE;
}

const Command command_check = {
    .name = "check",
    .operands = "[PROJECT]",
    .most_operands = 1,
    .summary = "Run all of build's checks, and write no header",
    .details =
        "PROJECT defaults to cgramc.json. The report is JSON: for each language, how its\n"
        "characters are shown, and then every diagnostic. It is written after errors too.\n\n"
        "Examples:\n"
        "  cgramc check -Werror\n"
        "  cgramc check --report - | jq .languages.de\n"
        "  cgramc check --diagnostics github\n",
    .options = (const Option[]){{"report", 0, "FILE", "write a JSON report; - is stdout"}, {0}},
    .run = run_check,
};
