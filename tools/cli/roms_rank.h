/* cgramc roms --for PROJECT: which module to buy for these texts. */
#ifndef CGRAMC_CLI_ROMS_RANK_H
#define CGRAMC_CLI_ROMS_RANK_H

#include "cli/cli.h"

Status roms_rank(Run *run, const char *path, bool as_json);

#endif
