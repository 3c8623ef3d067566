/* Writes the JSON directly, one language or diagnostic to a line. */
#include "pipeline/report.h"

#include "base/diag.h"
#include "base/json.h"

static void put_member(Buffer *out, const char *key, const char *text) {
    buffer_printf(out, ", \"%s\": ", key);
    json_append_string_or_null(out, text);
}

static void put_language(Buffer *out, const Pipeline *pipeline, size_t language) {
    const LanguageCounts *counts = &pipeline->compiled->counts[language];
    json_append_string(out, pipeline->project->languages.items[language].tag);
    buffer_printf(out, ": {\"messages\": %zu, \"translated\": %zu",
                  pipeline->project->messages.count, counts->translated);
    if (pipeline->image) {
        buffer_printf(out, ", \"flash\": %zu", pipeline->image->language_bytes[language]);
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
    buffer_puts(out, ", \"notes\": ");
    json_append_strings(out, diagnostic->notes);
    buffer_putc(out, '}');
}

void report_append_diagnostics(Buffer *out, const Run *run) {
    buffer_putc(out, '[');
    for (size_t i = 0; i < run->diagnostics.count; i++) {
        buffer_puts(out, i ? ",\n    " : "\n    ");
        put_diagnostic(out, &run->diagnostics.items[i]);
    }
    buffer_puts(out, run->diagnostics.count ? "\n  ]" : "]");
}

Buffer report_make(Run *run, const Pipeline *pipeline) {
    Buffer out = {.arena = &run->arena};
    size_t languages = pipeline->compiled ? pipeline->project->languages.count : 0;
    buffer_puts(&out, "{\n  \"version\": 1,\n  \"languages\": {");
    for (size_t i = 0; i < languages; i++) {
        buffer_puts(&out, i ? ",\n    " : "\n    ");
        put_language(&out, pipeline, i);
    }
    buffer_printf(&out, "%s},\n  \"diagnostics\": ", languages ? "\n  " : "");
    report_append_diagnostics(&out, run);
    buffer_puts(&out, "\n}\n");
    return out;
}
