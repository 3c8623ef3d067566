/* Runs one command, prints what it had to say, and makes sure that its output arrived. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/diag.h"
#include "cli/cli.h"

int main(int argc, char **argv) {
    static Run run;
    Status status = cli_run(&run, argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        diag_error(&run, NOWHERE, "write", "cannot write the standard output: %s", strerror(errno));
    }
    diag_print(&run);
    if (status == STATUS_DONE && run.errors) {
        status = STATUS_BAD_INPUT;
    }
#if defined(CGRAMC_SEPARATE_ALLOCATIONS)
    /* Only for the leak checker: the system takes memory back faster. */
    run_free(&run);
#endif
    return (int)status;
}
