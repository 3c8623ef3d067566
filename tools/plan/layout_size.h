/* A project's layout size measures the memory and time that planning and packing will take.
 * Screens, languages, plural forms and large icons multiply one another, so that a small file
 * within every other limit may ask for more than any machine has. The unit is one cell of one text.
 */
#ifndef CGRAMC_PLAN_LAYOUT_SIZE_H
#define CGRAMC_PLAN_LAYOUT_SIZE_H

#include "text/tokens.h"

/* Before any text: the previews of a large display, and the banks of a static project. */
uint64_t layout_size_of_display(const Display *display);
uint64_t layout_size_of_screens(const Project *project);
/* The placeholders, raw codes and different characters of all texts so far. */
uint64_t layout_size_of_symbols(const Resolver *resolver);
/* One form of a message or icon, in one language, that `screens` screens list. */
uint64_t layout_size_of_text(const Project *project, const Text *text, const Box *box,
                             size_t screens);
/* False after reporting a size that is past the limit. */
bool layout_size_check(Run *run, const Project *project, uint64_t size);

#endif
