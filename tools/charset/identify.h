/* The few codes whose look on the glass tells ROMs apart. */
#ifndef CGRAMC_CHARSET_IDENTIFY_H
#define CGRAMC_CHARSET_IDENTIFY_H

#include "charset/charset.h"

/* Two ROMs that the codes do not tell apart at a glance. */
typedef struct Likeness {
    const Charset *first, *second;
    bool inseparable; /* else they differ in a few dots at `code` */
    RomCode code;
} Likeness;

/* For ROMs that take the same commands. */
typedef struct IdentifyTest {
    CharsetList roms;
    LIST(RomCode) codes;
    LIST(Likeness) likenesses;
} IdentifyTest;

typedef LIST(IdentifyTest) IdentifyTestList;

/* A test for the character ROMs, and one for the ST7920's, where `names` has any. With no names,
 * for all that are built in. Check run->errors. */
IdentifyTestList identify_tests(Run *run, StringList names);
/* A sentence that is safe to print. */
const char *identify_describe(Arena *arena, const Likeness *likeness);

#endif
