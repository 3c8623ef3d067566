/* What is on the glass together, in one language: a screen, or a message by itself. Solving a
 * group lays its texts out and shares the slots among them. */
#ifndef CGRAMC_PLAN_GROUP_H
#define CGRAMC_PLAN_GROUP_H

#include "plan/compiled.h"
#include "plan/pool.h"

/* What can be wrong with a wording, as bits, so that each is reported once. */
typedef enum Fault {
    FAULT_TOO_LONG = 1,
    FAULT_OFF_WORD = 2,
    FAULT_CUT = 4,
    FAULT_CAPITAL_SHAPES = 8,
    FAULT_LOOSE_BREAKS = 16,
} Fault;

/* What an item says in one language and plural form, before it has a place on any screen. */
typedef struct Wording {
    size_t item, form;
    const char *id;
    const char *sample;     /* see Placeholder */
    const char *written_in; /* a language's tag: the source language's, where this falls back */
    const Box *box;
    Text plain;
    Text *capitals; /* NULL until they are first tried */
    bool is_message;
    bool in_capitals; /* at run time a message has one form, so a screen's choice binds the rest */
    const struct Wording *original; /* the source language's, where this falls back to it */
    unsigned reported;              /* its faults so far */
    uint32_t counts[HOW_COUNT];     /* of its characters, on the screen that shows it worst */
} Wording;

/* A wording at its place in a group, with the rows that it has there. */
typedef struct PlacedText {
    Wording *wording;
    int row, col;    /* row may be ANYWHERE */
    bool is_implied; /* see ScreenEntry */
    bool is_tight;   /* a wider stand-in would put it out of its box */
    Text *text;
    Layout layout;
    Row *rows; /* by the layout's rows, with the planned stand-ins */
} PlacedText;

/* The texts that are on the glass together in one language, and so share the slots. */
typedef struct Group {
    size_t language;
    size_t screen; /* or NOT_FOUND */
    bool is_paged;
    LIST(PlacedText) texts;
    /* Each controller of a 40x4 has a plan of its own only if it is known what lands on it. */
    bool by_chip;
    size_t page_count;
    Pool *pools; /* [page * DISPLAY_MAX_CHIPS + chip] */
    bool in_capitals;
} Group;

/* What solving a group needs beside the group itself. */
typedef struct Solver {
    const Project *project;
    Tokenizer *tokenizer; /* of the group's language */
    Arena *scratch;
} Solver;

/* Fills in all but the texts' rows. Reports nothing. */
void group_solve(const Solver *solver, Group *group);
void group_build_rows(Arena *arena, const Display *display, Group *group);
Pool *group_pool(const Group *group, const Display *display, const PlacedText *placed,
                 size_t text_row);
bool placed_text_is_too_long(const PlacedText *placed);

#endif
