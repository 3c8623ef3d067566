/* Gathers diagnostics; diag_text.c spells them out. */
#include "base/diag.h"

#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "base/string_list.h"
#include "base/suggest.h"

static const struct {
    const char *name, *meaning;
} warnings[] = {
#define WARNING(constant, name, meaning) {name, meaning},
#include "base/warnings.def"
#undef WARNING
};

const char *diag_warning_name(Warning warning) {
    return warnings[warning].name;
}

const char *diag_warning_meaning(Warning warning) {
    return warnings[warning].meaning;
}

const char *diag_severity_name(Severity severity) {
    static const char *const names[] = {"note", "warning", "error"};
    return names[severity];
}

/* Where `end` is, given where `start` is. */
static TextPosition advance(TextPosition position, const char *start, const char *end) {
    for (; start < end; start++) {
        if (*start == '\n') {
            position = (TextPosition){position.line + 1, 1};
        } else {
            position.column += (*start & 0xC0) != 0x80;
        }
    }
    return position;
}

/* Counting starts from a known position nearby, since a file may be one line of many megabytes. */
static TextPosition position_at(Run *run, Source *source, size_t offset) {
    enum { STEP = 256 };
    if (source->positions.count == 0) {
        LIST_PUSH(&run->arena, source->positions, (TextPosition){1, 1});
    }
    for (size_t known = source->positions.count; known <= offset / STEP; known++) {
        const char *end = source->text + known * STEP;
        TextPosition next = advance(source->positions.items[known - 1], end - STEP, end);
        LIST_PUSH(&run->arena, source->positions, next);
    }
    return advance(source->positions.items[offset / STEP], source->text + offset / STEP * STEP,
                   source->text + offset);
}

static void locate(Run *run, Diagnostic *diagnostic) {
    Source *source = diagnostic->at.source;
    if (!source || !source->text) {
        return;
    }
    if (diagnostic->at.offset > source->size) {
        diagnostic->at.offset = source->size;
    }
    TextPosition position = position_at(run, source, diagnostic->at.offset);
    diagnostic->line = position.line;
    diagnostic->column = position.column;
}

const char *diag_place(Run *run, Location at) {
    Diagnostic place = {.at = at};
    locate(run, &place);
    if (place.line == 0) {
        return at.source ? at.source->path : "cgramc";
    }
    return arena_printf(&run->arena, "%s:%zu:%zu", at.source->path, place.line, place.column);
}

PRINTF_LIKE(3, 0)
static void add(Run *run, Diagnostic diagnostic, const char *format, va_list arguments) {
    run->errors += diagnostic.severity == SEVERITY_ERROR;
    run->last_was_silenced = run->options.muted;
    if (run->options.muted) {
        return;
    }
    diagnostic.text = arena_vprintf(&run->arena, format, arguments);
    locate(run, &diagnostic);
    /* The notice goes before the last that has room, so that diag_note still finds that one. */
    if (run->diagnostics.count + 1 == LIMIT_DIAGNOSTICS_KEPT) {
        Diagnostic notice = {.severity = SEVERITY_NOTE, .name = "limit"};
        notice.text = arena_printf(&run->arena,
                                   "further warnings and notes are left out, after the limit of %d",
                                   LIMIT_DIAGNOSTICS_KEPT);
        LIST_PUSH(&run->arena, run->diagnostics, notice);
    }
    LIST_PUSH(&run->arena, run->diagnostics, diagnostic);
}

void diag_error(Run *run, Location at, const char *name, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(run, (Diagnostic){.severity = SEVERITY_ERROR, .name = name, .at = at}, format, arguments);
    va_end(arguments);
}

/* Nobody reads so many warnings and notes, and they could use up the memory. */
static bool has_room(const Run *run) {
    return run->diagnostics.count < LIMIT_DIAGNOSTICS_KEPT;
}

bool diag_is_wanted(const Run *run, Warning warning) {
    bool would_fail_the_run = run->options.fatal[warning] && !run->errors;
    return !run->options.silenced[warning] && (would_fail_the_run || has_room(run));
}

void diag_inform(Run *run, Location at, const char *name, const char *format, ...) {
    if (!has_room(run)) {
        run->last_was_silenced = true;
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    add(run, (Diagnostic){.severity = SEVERITY_NOTE, .name = name, .at = at}, format, arguments);
    va_end(arguments);
}

void diag_warning(Run *run, Location at, Warning warning, const char *format, ...) {
    if (!diag_is_wanted(run, warning)) {
        run->last_was_silenced = true;
        return;
    }
    Diagnostic diagnostic = {
        .severity = run->options.fatal[warning] ? SEVERITY_ERROR : SEVERITY_WARNING,
        .is_warning = true,
        .name = warnings[warning].name,
        .at = at,
    };
    va_list arguments;
    va_start(arguments, format);
    add(run, diagnostic, format, arguments);
    va_end(arguments);
}

static Diagnostic *latest(Run *run) {
    if (run->last_was_silenced || run->diagnostics.count == 0) {
        return NULL;
    }
    return &run->diagnostics.items[run->diagnostics.count - 1];
}

void diag_note(Run *run, const char *format, ...) {
    Diagnostic *diagnostic = latest(run);
    if (diagnostic) {
        va_list arguments;
        va_start(arguments, format);
        LIST_PUSH(&run->arena, diagnostic->notes, arena_vprintf(&run->arena, format, arguments));
        va_end(arguments);
    }
}

void diag_about(Run *run, const char *language, const char *message) {
    Diagnostic *diagnostic = latest(run);
    if (diagnostic) {
        diagnostic->language = language;
        diagnostic->message = message;
    }
}

void diag_all_about(Run *run, size_t first, const char *language, const char *message) {
    for (size_t i = first; i < run->diagnostics.count; i++) {
        run->diagnostics.items[i].language = language;
        run->diagnostics.items[i].message = message;
    }
}

void diag_relocate(Run *run, size_t first, Location at) {
    for (size_t i = first; i < run->diagnostics.count; i++) {
        run->diagnostics.items[i].at = at;
        locate(run, &run->diagnostics.items[i]);
    }
}

bool diag_suggest(Run *run, const char *word, const char *const *candidates, size_t count) {
    enum { MOST_LISTED = 24 };
    const char *nearest = suggest_nearest(word, candidates, count);
    if (nearest) {
        diag_note(run, "did you mean \"%s\"?", nearest);
        return true;
    }
    if (count == 0 || count > MOST_LISTED) {
        return false;
    }
    StringList all = {(const char **)candidates, count, count};
    diag_note(run, "use one of: %s", string_list_join(&run->arena, all));
    return true;
}

bool diag_set_option(DiagnosticOptions *options, const char *word) {
    bool negated = ascii_skip_prefix(&word, "no-");
    bool all_fatal = strcmp(word, "error") == 0;
    bool fatality = all_fatal || ascii_skip_prefix(&word, "error=");
    bool known = false;
    for (size_t i = 0; i < WARNING_COUNT; i++) {
        if (all_fatal || strcmp(word, warnings[i].name) == 0) {
            known = true;
            if (fatality) {
                options->fatal[i] = !negated;
            } else {
                options->silenced[i] = negated;
            }
        }
    }
    return known;
}
