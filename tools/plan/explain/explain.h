/* Tells the user what cannot be shown as written, and what to do about it. */
#ifndef CGRAMC_PLAN_EXPLAIN_EXPLAIN_H
#define CGRAMC_PLAN_EXPLAIN_EXPLAIN_H

#include "plan/group.h"

/* What the diagnostics of one build share. */
typedef struct Explainer {
    Resolver *resolver;
    bool refuses_substitutes;
    bool has_project;
    const Charset *counterpart;    /* the other Chinese ROM, once it has been needed */
    const Display *arabic_display; /* one with the Arabic ROM, likewise */
    bool said_other_chinese, said_enough;
} Explainer;

/* What a diagnostic is about. */
typedef struct Subject {
    const char *title;    /* such as: screen "home" (de) */
    const char *language; /* these two may be NULL */
    const char *message;
} Subject;

/* The part of one text that takes its slots from one pool, in reading order. */
typedef struct Passage {
    const Token *first, *end;
} Passage;

typedef LIST(Passage) PassageList;

/* A pool that overflows, and what is needed to tell the user about it. */
typedef struct Shortage {
    const Pool *pool;
    PassageList passages;
    Subject subject;
    Location at;
    const char *more_ways; /* ways out beside the usual ones, each starting a line; or "" */
} Shortage;

/* True after LIMIT_ERRORS_EXPLAINED errors, with one note. The run has failed already, and
 * explaining every further text could use up the memory. */
bool explain_has_said_enough(Explainer *explainer);
/* Whether explain_shapes may have anything to say; spares making a subject for each text. */
bool explain_has_doubts(const Explainer *explainer, const Text *text);
/* Characters that have no true shape on this display, however many slots are free. */
void explain_shapes(Explainer *explainer, const Text *text, const Subject *subject);
/* The first symbol that the plan leaves with nothing, else the first that it gives a stand-in which
 * the project did not choose; or NULL. */
const Symbol *explain_worst_given_up(const Pool *pool);
void explain_shortage(Explainer *explainer, const Shortage *shortage);
/* Notes why the project's stand-in for a symbol, if it has one, is not what is shown. */
void explain_unused_stand_in(const Explainer *explainer, const Symbol *symbol);
/* Notes how much of an Arabic text the slots would hold, and what the Arabic ROM would need. */
void explain_what_would_fit(Explainer *explainer, const Shortage *shortage);
/* About how many glyphs the passages would need in capitals. */
size_t explain_glyphs_in_capitals(const Display *display, PassageList passages,
                                  const char *language);
size_t explain_glyphs_wanted(const Pool *pool);
/* Everything about a solved group whose rows are built. */
void explain_group(Explainer *explainer, const Compiled *compiled, const Group *group);
/* With runtime slots: an icon whose frames need more slots than there are. */
void explain_icon_frames(const Explainer *explainer, const IconUnits *units);
void explain_capitals(Run *run, const Compiled *compiled, const Group *group);
Subject explain_message_subject(Arena *arena, const Project *project, size_t language,
                                const Wording *wording);

#endif
