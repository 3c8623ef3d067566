/* Judges one place between two characters. We collect what is true of the text before the place
 * and of the text after it, as two sets of facts. The first rule in the table that matches both
 * sets gives the answer. Layout asks only about the few places near the end of a row, so nothing
 * is worked out for the rest of the text.
 *
 * Numbers follow example 7 in section 8.2 of UAX #14, as Unicode's conformance test does. */
#include "base/arena.h"
#include "base/ascii.h"
#include "text/line_break/classes.h"
#include "text/line_break/line_break.h"

/* A fact is the class of the character next to the place, or one of these longer patterns. */
enum {
    ZW_THEN_SPACES = BREAK_CLASS_COUNT, /* in each of these, there may be no spaces at all */
    OPENING_THEN_SPACES,
    QU_THEN_SPACES,
    CLOSING_THEN_SPACES,
    B2_THEN_SPACES,
    HEBREW_THEN_HYPHEN,
    NUMBER,        /* a digit, then any of NU, SY and IS */
    CLOSED_NUMBER, /* the same, then CL or CP */
    HALF_A_FLAG,   /* an odd count of RI */
    NUMBER_AHEAD,  /* a digit, perhaps after OP or HY */
};

typedef uint64_t Facts;

#define F(fact) ((Facts)1 << (fact))
#define ANY (~(Facts)0)
#define NEW_LINE (F(BK) | F(CR) | F(LF) | F(NL))
#define MARK (F(CM) | F(ZWJ))
#define LETTER (F(AL) | F(HL))
#define OPENING (F(OP) | F(OP_WIDE))
#define CLOSING (F(CL) | F(CP))
#define AFFIX (F(PR) | F(PO))
#define IDEOGRAPH (F(ID) | F(EB) | F(EM))
#define HANGUL (F(JL) | F(JV) | F(JT) | F(H2) | F(H3))
#define NO_START (F(NS) | F(CJ))
#define DASH (F(HY) | F(BA) | F(B2))
#define SEPARATOR (F(SY) | F(IS))
#define EVERY_CLASS (F(BREAK_CLASS_COUNT) - 1)

typedef enum Verdict { KEEP, BREAK } Verdict;

/* Matches a place that has any of the facts in `before`, and any of those in `after`. */
typedef struct Rule {
    Facts before;
    Verdict verdict;
    Facts after;
} Rule;

static const Rule rules[] = {
    {F(CR), KEEP, F(LF)},                                  /* LB5 */
    {NEW_LINE, BREAK, ANY},                                /* LB4, LB5 */
    {ANY, KEEP, NEW_LINE | F(SP) | F(ZW)},                 /* LB6, LB7 */
    {F(ZW_THEN_SPACES), BREAK, ANY},                       /* LB8 */
    {F(ZWJ), KEEP, ANY},                                   /* LB8a */
    {EVERY_CLASS & ~F(SP), KEEP, MARK},                    /* LB9 */
    {ANY, KEEP, F(WJ)},                                    /* LB11 */
    {F(WJ) | F(GL), KEEP, ANY},                            /* LB11, LB12 */
    {EVERY_CLASS & ~(F(SP) | F(BA) | F(HY)), KEEP, F(GL)}, /* LB12a */
    {ANY, KEEP, CLOSING | F(EX) | F(IS) | F(SY)},          /* LB13 */
    {F(OPENING_THEN_SPACES), KEEP, ANY},                   /* LB14 */
    {F(QU_THEN_SPACES), KEEP, OPENING},                    /* LB15 */
    {F(CLOSING_THEN_SPACES), KEEP, NO_START},              /* LB16 */
    {F(B2_THEN_SPACES), KEEP, F(B2)},                      /* LB17 */
    {F(SP), BREAK, ANY},                                   /* LB18 */
    {ANY, KEEP, F(QU)},                                    /* LB19 */
    {F(QU), KEEP, ANY},                                    /* LB19 */
    {ANY, BREAK, F(CB)},                                   /* LB20 */
    {F(CB), BREAK, ANY},                                   /* LB20 */
    {ANY, KEEP, F(BA) | F(HY) | NO_START | F(IN)},         /* LB21, LB22 */
    {F(BB) | F(HEBREW_THEN_HYPHEN), KEEP, ANY},            /* LB21, LB21a */
    {F(SY), KEEP, F(HL)},                                  /* LB21b */
    {LETTER, KEEP, LETTER | F(NU) | AFFIX},                /* LB23, LB24, LB28 */
    {F(NU) | AFFIX | F(IS), KEEP, LETTER},                 /* LB23, LB24, LB29 */
    {F(PR), KEEP, IDEOGRAPH | HANGUL},                     /* LB23a, LB27 */
    {IDEOGRAPH | HANGUL, KEEP, F(PO)},                     /* LB23a, LB27 */
    {AFFIX, KEEP, F(NUMBER_AHEAD)},                        /* LB25 */
    {F(HY) | F(NUMBER), KEEP, F(NU)},                      /* LB25 */
    {F(NUMBER) | F(CLOSED_NUMBER), KEEP, AFFIX},           /* LB25 */
    {F(JL), KEEP, F(JL) | F(JV) | F(H2) | F(H3)},          /* LB26 */
    {F(JV) | F(H2), KEEP, F(JV) | F(JT)},                  /* LB26 */
    {F(JT) | F(H3), KEEP, F(JT)},                          /* LB26 */
    {LETTER | F(NU), KEEP, F(OP)},                         /* LB30 */
    {F(CP), KEEP, LETTER | F(NU)},                         /* LB30 */
    {F(HALF_A_FLAG), KEEP, F(RI)},                         /* LB30a */
    {F(EB), KEEP, F(EM)},                                  /* LB30b */
};

/* Where the loose rules differ from those above. They are the rules of release 1.0, so a text that
 * fitted its box then still does. That needs the KEEPs too: an overlong word fills its row best
 * when it has no place to break. */
static const Rule loose_rules[] = {
    {IDEOGRAPH | HANGUL | LETTER | F(NU) | NO_START | F(PO) | F(IN), BREAK, F(CJ)},
    {DASH | SEPARATOR | CLOSING | F(EX), BREAK, F(CJ) | F(IN)},
    {F(HY) | F(BA) | F(SY), BREAK, LETTER | OPENING},
    {F(BA), BREAK, F(NU)},
    {LETTER | DASH | SEPARATOR, BREAK, AFFIX},
    {AFFIX, BREAK, F(IN)},
    {SEPARATOR, KEEP, F(NU)},
    {CLOSING, KEEP, AFFIX},
    {LETTER | F(NU) | AFFIX, KEEP, OPENING},
};

/* A position in the text, between two characters. */
typedef struct Cursor {
    const uint32_t *characters;
    size_t count, index;
    const char *language;
} Cursor;

/* The class of the next character; none at the end of the text. */
static Facts step_forward(Cursor *cursor) {
    if (cursor->index == cursor->count) {
        return 0;
    }
    return F(break_class_of(cursor->characters[cursor->index++], cursor->language));
}

/* The class of the character before; none at the start of the text. */
static Facts step_back(Cursor *cursor) {
    if (cursor->index == 0) {
        return 0;
    }
    return F(break_class_of(cursor->characters[--cursor->index], cursor->language));
}

/* Marks take the class of the character that carries them (LB9), or else of a letter (LB10). */
static Facts step_back_over_marks(Cursor *cursor) {
    Facts kind = step_back(cursor);
    while (kind & MARK) {
        Cursor earlier = *cursor;
        kind = step_back(&earlier);
        if (!kind || kind & (NEW_LINE | F(SP) | F(ZW))) {
            return F(AL);
        }
        *cursor = earlier;
    }
    return kind;
}

static Facts fact_if(Facts matched, int fact) {
    return matched ? F(fact) : 0;
}

/* In the next three, `last` is the class before the place, and the cursor stands before that. */

static Facts space_facts(Cursor cursor, Facts last) {
    while (last == F(SP)) {
        last = step_back_over_marks(&cursor);
    }
    return fact_if(last & F(ZW), ZW_THEN_SPACES) | fact_if(last & OPENING, OPENING_THEN_SPACES) |
           fact_if(last & F(QU), QU_THEN_SPACES) | fact_if(last & CLOSING, CLOSING_THEN_SPACES) |
           fact_if(last & F(B2), B2_THEN_SPACES);
}

static Facts number_facts(Cursor cursor, Facts last) {
    bool is_closed = last & CLOSING;
    if (is_closed) {
        last = step_back_over_marks(&cursor);
    }
    while (last & SEPARATOR) {
        last = step_back_over_marks(&cursor);
    }
    return fact_if(last & F(NU), is_closed ? CLOSED_NUMBER : NUMBER);
}

static Facts flag_facts(Cursor cursor, Facts last) {
    bool is_odd = false;
    for (; last == F(RI); last = step_back_over_marks(&cursor)) {
        is_odd = !is_odd;
    }
    return is_odd ? F(HALF_A_FLAG) : 0;
}

static Facts facts_before(Cursor cursor) {
    Cursor nearest = cursor;
    Facts facts = step_back(&nearest) & F(ZWJ);
    Facts last = step_back_over_marks(&cursor);
    facts |=
        last | space_facts(cursor, last) | number_facts(cursor, last) | flag_facts(cursor, last);
    if (last & (F(HY) | F(BA))) {
        facts |= fact_if(step_back_over_marks(&cursor) & F(HL), HEBREW_THEN_HYPHEN);
    }
    return facts;
}

static Facts facts_after(Cursor cursor) {
    Facts next = step_forward(&cursor);
    Facts digit = next;
    if (next & (OPENING | F(HY))) {
        do {
            digit = step_forward(&cursor);
        } while (digit & MARK);
    }
    return next | fact_if(digit & F(NU), NUMBER_AHEAD);
}

/* NULL where none matches. */
static const Rule *first_match(const Rule *table, size_t count, Facts before, Facts after) {
    for (const Rule *rule = table; rule < table + count; rule++) {
        if (rule->before & before && rule->after & after) {
            return rule;
        }
    }
    return NULL;
}

bool line_break_allowed(const uint32_t *characters, size_t count, size_t index,
                        const char *language, BreakRules which) {
    /* Most places that layout asks about are inside a word, where LB28 is the answer. */
    if (ascii_is_letter(characters[index - 1]) && ascii_is_letter(characters[index])) {
        return false;
    }
    Cursor cursor = {characters, count, index, language};
    Facts before = facts_before(cursor);
    Facts after = facts_after(cursor);
    const Rule *rule = NULL;
    if (which == LOOSE_BREAKS) {
        rule = first_match(loose_rules, COUNT_OF(loose_rules), before, after);
    }
    if (!rule) {
        rule = first_match(rules, COUNT_OF(rules), before, after);
    }
    return !rule || rule->verdict == BREAK; /* LB31 */
}
