/* Holds an output folder against what a build would put there. */
#ifndef CGRAMC_CLI_STALE_H
#define CGRAMC_CLI_STALE_H

#include "base/output.h"

/* The sheets in `folder` that an earlier build of this project made and this one does not. */
StringList stale_sheets(Run *run, const char *project, const char *folder,
                        const OutputList *outputs);
/* Reports each output that is absent or differs, and each leftover sheet. */
void stale_report(Run *run, const OutputList *outputs, const StringList *leftovers);
void stale_remove(Run *run, const StringList *leftovers);

#endif
