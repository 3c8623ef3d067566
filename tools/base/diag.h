/* Diagnostics are gathered in the run and printed by the command. A stage goes on after an error
 * where it can; the caller looks at run->errors before the next stage. Users' text may be passed
 * as it is: printing makes it safe. */
#ifndef CGRAMC_BASE_DIAG_H
#define CGRAMC_BASE_DIAG_H

#include "base/buffer.h"
#include "base/run.h"

/* `name` is the error's kind in reports, such as "too-long". The text gives the cause. */
void diag_error(Run *run, Location at, const char *name, const char *format, ...) PRINTF_LIKE(4, 5);
void diag_warning(Run *run, Location at, Warning warning, const char *format, ...)
    PRINTF_LIKE(4, 5);
/* False where diag_warning would drop it. Ask first if explaining it takes much work. */
bool diag_is_wanted(const Run *run, Warning warning);
/* A fact that needs no action, such as which system font was used. */
void diag_inform(Run *run, Location at, const char *name, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* These add to the latest diagnostic. A note gives the remedy, and may run over several lines. */
void diag_note(Run *run, const char *format, ...) PRINTF_LIKE(2, 3);
void diag_about(Run *run, const char *language, const char *message);
/* As diag_about, for all diagnostics from index `first` on. */
void diag_all_about(Run *run, size_t first, const char *language, const char *message);
/* Moves the diagnostics from index `first` on, as from a text within a file to that file. */
void diag_relocate(Run *run, size_t first, Location at);
/* Notes "did you mean" with the nearest candidate; if none is near, lists them when they are few.
 * Returns whether it said anything. */
bool diag_suggest(Run *run, const char *word, const char *const *candidates, size_t count);

/* "file:line:col", for a note that points at a second place. */
const char *diag_place(Run *run, Location at);
const char *diag_severity_name(Severity severity);
const char *diag_warning_name(Warning warning);
const char *diag_warning_meaning(Warning warning);
/* Takes what follows -W: error, error=NAME, no-error=NAME, no-NAME or NAME. False if unknown. */
MUST_USE bool diag_set_option(DiagnosticOptions *options, const char *word);

/* The diagnostics from index `first` on, as text for a terminal or a log. */
Buffer diag_text(Run *run, size_t first, bool colour);

#endif
