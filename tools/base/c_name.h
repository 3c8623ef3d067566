/* Users' ids as parts of C names. */
#ifndef CGRAMC_BASE_C_NAME_H
#define CGRAMC_BASE_C_NAME_H

#include "base/map.h"
#include "base/run.h"

/* Upper-case ASCII letters and digits, with single underscores between them: "menu.grün" gives
 * MENU_GRUN, and a letter with no ASCII base its code point, as U0416. It may start with a digit,
 * so it always follows a prefix. Never empty. */
const char *c_name_upper(Arena *arena, const char *id);
const char *c_name_lower(Arena *arena, const char *id);

/* Names that must differ: `CNames names = {.map.arena = &run->arena};`. */
typedef struct CNames {
    Map map;
    StringList owners;
    LIST(Location) places;
} CNames;

/* Reports an error if another id has taken the C name. Returns whether it was free. */
bool c_name_claim(Run *run, CNames *names, const char *c_name, const char *id, Location at);

#endif
