/* Spells diagnostics as compilers do: place, severity, cause, the source line, then the notes. */
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/utf8.h"

enum { EXCERPT_BEFORE = 70, EXCERPT_AFTER = 60 };

typedef struct Printer {
    Run *run;
    Buffer out;
    bool colour;
} Printer;

static void put_styled(Printer *printer, const char *style, const char *text) {
    if (printer->colour) {
        buffer_printf(&printer->out, "\033[%sm", style);
    }
    utf8_append_printable(&printer->out, text, strlen(text));
    buffer_puts(&printer->out, printer->colour ? "\033[0m" : "");
}

static const char *excerpt_part(Arena *arena, const char *start, const char *end) {
    char *text = arena_strndup(arena, start, (size_t)(end - start));
    for (char *tab = strchr(text, '\t'); tab; tab = strchr(tab, '\t')) {
        *tab = ' ';
    }
    return utf8_printable(arena, text);
}

/* A long line, as in minified JSON, is cut down to the part around the place. */
static void put_source_line(Printer *printer, const Diagnostic *diagnostic) {
    Arena *arena = &printer->run->arena;
    const Source *source = diagnostic->at.source;
    const char *place = source->text + diagnostic->at.offset;
    const char *line = place; /* its start, or somewhere well before the part that is shown */
    while (line > source->text && line[-1] != '\n' && place - line < 2 * EXCERPT_BEFORE) {
        line--;
    }
    const char *start = place - line > EXCERPT_BEFORE ? place - EXCERPT_BEFORE : line;
    const char *end = place;
    while (start > line && (*start & 0xC0) == 0x80) {
        start--;
    }
    while (*end && *end != '\n' && (end - place < EXCERPT_AFTER || (*end & 0xC0) == 0x80)) {
        end++;
    }
    const char *before =
        arena_printf(arena, "%s%s", start > line ? "..." : "", excerpt_part(arena, start, place));
    buffer_printf(&printer->out, "%5zu | %s%s%s\n      | ", diagnostic->line, before,
                  excerpt_part(arena, place, end), *end && *end != '\n' ? "..." : "");
    buffer_repeat(&printer->out, ' ', utf8_columns(before));
    put_styled(printer, "1;32", "^");
    buffer_putc(&printer->out, '\n');
}

static void put_note(Printer *printer, const char *note) {
    put_styled(printer, "1;36", "  note: ");
    for (;;) {
        size_t length = strcspn(note, "\n");
        utf8_append_printable(&printer->out, note, length);
        buffer_putc(&printer->out, '\n');
        if (!note[length]) {
            return;
        }
        note += length + 1;
        buffer_repeat(&printer->out, ' ', strlen("  note: "));
    }
}

static void put_diagnostic(Printer *printer, const Diagnostic *diagnostic) {
    static const char *const styles[] = {"1;36", "1;35", "1;31"};
    put_styled(printer, "1", diag_place(printer->run, diagnostic->at));
    buffer_puts(&printer->out, ": ");
    put_styled(printer, styles[diagnostic->severity], diag_severity_name(diagnostic->severity));
    buffer_puts(&printer->out, ": ");
    utf8_append_printable(&printer->out, diagnostic->text, strlen(diagnostic->text));
    if (diagnostic->is_warning) {
        buffer_printf(&printer->out, " [-W%s]", diagnostic->name);
    }
    buffer_putc(&printer->out, '\n');
    if (diagnostic->line) {
        put_source_line(printer, diagnostic);
    }
    for (size_t i = 0; i < diagnostic->notes.count; i++) {
        put_note(printer, diagnostic->notes.items[i]);
    }
}

/* A workflow command is one line; `special` lists what else must be percent-encoded. */
static void put_escaped(Printer *printer, const char *text, const char *special) {
    while (*text) {
        size_t length = strcspn(text, special);
        utf8_append_printable(&printer->out, text, length);
        text += length;
        if (*text) {
            buffer_putc(&printer->out, '%');
            buffer_hex(&printer->out, (unsigned char)*text++);
        }
    }
}

static void put_annotation(Printer *printer, const Diagnostic *diagnostic) {
    static const char *const commands[] = {"notice", "warning", "error"};
    buffer_printf(&printer->out, "::%s ", commands[diagnostic->severity]);
    if (diagnostic->at.source) {
        /* GitHub finds the file by comparing this text with the repository's paths. */
        buffer_puts(&printer->out, "file=");
        put_escaped(printer, path_normalised(printer->out.arena, diagnostic->at.source->path),
                    "%\r\n:,");
        buffer_putc(&printer->out, ',');
    }
    if (diagnostic->line) {
        buffer_printf(&printer->out, "line=%zu,col=%zu,", diagnostic->line, diagnostic->column);
    }
    buffer_printf(&printer->out, "title=cgramc %s::", diagnostic->name);
    put_escaped(printer, diagnostic->text, "%\r\n");
    for (size_t i = 0; i < diagnostic->notes.count; i++) {
        buffer_puts(&printer->out, "%0A");
        put_escaped(printer, diagnostic->notes.items[i], "%\r\n");
    }
    buffer_putc(&printer->out, '\n');
}

Buffer diag_text(Run *run, size_t first, bool colour) {
    Printer printer = {run, {.arena = &run->arena}, colour};
    /* Counted by severity, so that a flood of warnings hides no error. */
    size_t shown[SEVERITY_ERROR + 1] = {0};
    size_t hidden = 0;
    for (size_t i = first; i < run->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &run->diagnostics.items[i];
        if (shown[diagnostic->severity]++ >= LIMIT_DIAGNOSTICS_SHOWN) {
            hidden++;
        } else if (run->options.github) {
            put_annotation(&printer, diagnostic);
        } else {
            put_diagnostic(&printer, diagnostic);
        }
    }
    if (hidden) {
        buffer_printf(&printer.out, "cgramc: note: %zu more not shown; check --report lists them\n",
                      hidden);
    }
    return printer.out;
}
