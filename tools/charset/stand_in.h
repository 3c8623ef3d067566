/* What may be shown in place of a character, and how much harm that does. */
#ifndef CGRAMC_CHARSET_STAND_IN_H
#define CGRAMC_CHARSET_STAND_IN_H

#include "base/run.h"

enum { HARM_MOST = 100 };

typedef struct StandIn {
    const char *text; /* one or more characters, in NFC; not empty */
    int harm;         /* from 1 to HARM_MOST, for each occurrence */
} StandIn;

typedef LIST(StandIn) StandInList;
typedef struct StandIns StandIns;

/* Costs nothing until something is asked for. */
StandIns *stand_ins_open(Run *run);
/* Every stand-in for a grapheme, least harmful first, with chains followed to their end (ế gives
 * ê, é, e). They know no ROM: the caller takes those that it can show. `language` is a tag such as
 * "de" or "pt-BR", or NULL. */
StandInList stand_ins_for(StandIns *stand_ins, const char *grapheme, const char *language);

#endif
