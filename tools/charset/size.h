/* The sizes that displays are made in, and how big their dots are. */
#ifndef CGRAMC_CHARSET_SIZE_H
#define CGRAMC_CHARSET_SIZE_H

#include "charset/display.h"

/* A size as it was asked for. */
typedef struct SizeChoice {
    const char *name;   /* NULL: the usual one */
    const char *layout; /* "linear", "split" or NULL */
    bool any_layout;    /* only a picture is wanted, which is the same in either layout */
    Location at, layout_at;
} SizeChoice;

/* Sets the geometry and usual dot sizes of a display that has its ROM and cells. False after an
 * error. */
MUST_USE bool size_choose(Run *run, SizeChoice choice, Display *display);
/* Takes a table's six measures in mm, which are those of 5x8 cells where the cell is 5x10. */
void size_set_dots(const Json *measures, Display *display);
/* Whatever the controller and layout. False where no display has that size. */
bool size_find(Run *run, const char *name, Geometry *geometry);

#endif
