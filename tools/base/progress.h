/* One line of progress on a terminal, for work that has run over a second. Elsewhere, and before
 * that second is up, these do nothing that shows. */
#ifndef CGRAMC_BASE_PROGRESS_H
#define CGRAMC_BASE_PROGRESS_H

#include <stddef.h>

/* Starts a stage, and the clock if it is the first. `label` is a literal; `total` is the number of
 * steps, or 0 where it is unknown. Call it while no other thread is at work. */
void progress_stage(const char *label, size_t total);
/* Count one step of the stage, or several. Any thread may call them. */
void progress_step(void);
void progress_advance(size_t count);
/* Wipes the line and stops the clock. Printing diagnostics and writing outputs both call it. */
void progress_end(void);

#endif
