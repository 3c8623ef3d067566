/* A stand-in is a chain of steps, each with a harm: a row of a table, dropping a mark, Unicode's
 * compatibility form, or the other letter case. A shortest-path search from the grapheme finds
 * them all, least harmful first. Each table is parsed when its first character comes up.
 *
 * What looks like a look-alike need not look like the letter: Г is drawn as Γ, whose small letter γ
 * resembles y. So a chain ends at a small letter, and where a row leaves its own table. */
#include "charset/stand_in.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "base/utf8.h"
#include "charset/data.h"

enum { MOST_CHAINS = 256 };

/* The characters that one table is for. */
typedef struct TableRange {
    unsigned long first, last;
    size_t table;
} TableRange;

struct StandIns {
    Run *run;
    const Json *rules, *languages;
    const Json **tables; /* in the order of the rules' "tables" */
    LIST(TableRange) ranges;
    Map asked; /* "LANGUAGE GRAPHEME" to its answer */
    LIST(StandInList) answers;
};

typedef enum ChainEnd { MAY_GO_ON, ENDS_HERE } ChainEnd;

typedef struct Chain {
    StandIn stand_in;
    ChainEnd end;
} Chain;

typedef struct Search {
    StandIns *stand_ins;
    Arena *arena;
    const Json *language; /* or NULL */
    LIST(Chain) found;    /* the grapheme itself comes first */
    /* The text being extended, around the character that a step replaces. */
    const char *before, *after;
    int harm;
} Search;

const char *stand_in_own(const OwnStandIns *own, const char *grapheme) {
    size_t index = own ? map_get_text(&own->indexes, grapheme) : NOT_FOUND;
    return index == NOT_FOUND ? NULL : own->texts.items[index];
}

StandIns *stand_ins_open(Run *run) {
    StandIns *stand_ins = NEW(&run->arena, StandIns);
    stand_ins->run = run;
    stand_ins->asked.arena = &run->arena;
    return stand_ins;
}

/* The rules give each table its ranges as a text, such as "0370-03FF 1F00-1FFF". */
static void load_rules(StandIns *stand_ins) {
    Arena *arena = &stand_ins->run->arena;
    stand_ins->rules = data_load(stand_ins->run, "stand-ins/rules");
    const Json *tables = json_member(stand_ins->rules, "tables");
    stand_ins->tables = NEW_ARRAY(arena, const Json *, tables->count);
    for (size_t i = 0; i < tables->count; i++) {
        char *end = NULL;
        for (const char *next = tables->items[i].string; *next; next = end) {
            unsigned long first = strtoul(next, &end, 16);
            unsigned long last = strtoul(end + 1, &end, 16);
            LIST_PUSH(arena, stand_ins->ranges, (TableRange){first, last, i});
        }
    }
}

/* NOT_FOUND for scripts that have no stand-ins. */
static size_t table_index(const StandIns *stand_ins, uint32_t character) {
    for (size_t i = 0; i < stand_ins->ranges.count; i++) {
        const TableRange *range = &stand_ins->ranges.items[i];
        if (character >= range->first && character <= range->last) {
            return range->table;
        }
    }
    return NOT_FOUND;
}

/* NULL where there is none. */
static const Json *table_for(StandIns *stand_ins, uint32_t character) {
    Run *run = stand_ins->run;
    size_t index = table_index(stand_ins, character);
    if (index == NOT_FOUND) {
        return NULL;
    }
    if (!stand_ins->tables[index]) {
        const char *name = json_member(stand_ins->rules, "tables")->items[index].key;
        stand_ins->tables[index] = data_load(run, arena_printf(&run->arena, "stand-ins/%s", name));
    }
    return stand_ins->tables[index];
}

/* Goes by the tag's first part, so de-AT and de_CH.UTF-8 are German. */
static const Json *find_language(StandIns *stand_ins, const char *tag) {
    if (!stand_ins->languages) {
        stand_ins->languages =
            json_member(data_load(stand_ins->run, "stand-ins/languages"), "languages");
    }
    char *primary = arena_strndup(&stand_ins->run->arena, tag, strcspn(tag, "-_.@"));
    for (char *letter = primary; *letter; letter++) {
        *letter = (char)ascii_lower(*letter);
    }
    for (size_t i = 0; i < stand_ins->languages->count; i++) {
        if (data_has_word(stand_ins->languages->items[i].key, primary)) {
            return &stand_ins->languages->items[i];
        }
    }
    return NULL;
}

static int rule_harm(const Search *search, const char *rule) {
    return (int)json_member(json_member(search->stand_ins->rules, "harm"), rule)->number;
}

static void add_step(Search *search, const char *replacement, int harm, ChainEnd end) {
    Buffer text = {.arena = search->arena};
    buffer_puts(&text, search->before);
    buffer_puts(&text, replacement);
    buffer_puts(&text, search->after);
    Chain chain = {
        {.text = utf8_nfc(search->arena, buffer_text(&text)), .harm = search->harm + harm}, end};
    for (size_t i = 0; i < search->found.count; i++) {
        Chain *known = &search->found.items[i];
        if (strcmp(known->stand_in.text, chain.stand_in.text) == 0) {
            *known = chain.stand_in.harm < known->stand_in.harm ? chain : *known;
            return;
        }
    }
    if (search->found.count < MOST_CHAINS) {
        LIST_PUSH(search->arena, search->found, chain);
    }
}

static bool leaves_table(StandIns *stand_ins, uint32_t character, const char *replacement) {
    uint32_t first = utf8_next(&replacement);
    return first >= 0x80 && table_index(stand_ins, first) != table_index(stand_ins, character);
}

/* A row is the character, then pairs of a stand-in and its harm. Returns whether there is one. */
static bool step_by_table(Search *search, const Json *table, uint32_t character, int surcharge) {
    const Json *rows = json_member(table, "stand_ins");
    const char *own = utf8_from_character(search->arena, character);
    for (size_t i = 0; rows && i < rows->count; i++) {
        const char *row = rows->items[i].string;
        if (row[0] != own[0] || (own[1] && row[1] != own[1]) || utf8_next(&row) != character) {
            continue;
        }
        StringList words = data_words(search->stand_ins->run, row + 1);
        for (size_t j = 0; j + 1 < words.count; j += 2) {
            const char *text = words.items[j];
            int harm = (int)strtol(words.items[j + 1], NULL, 10);
            /* Only plain ASCII loses what makes the letter one of its own. */
            harm += (unsigned char)text[0] < 0x80 ? surcharge : 0;
            add_step(search, text, harm,
                     leaves_table(search->stand_ins, character, text) ? ENDS_HERE : MAY_GO_ON);
        }
        return true;
    }
    return false;
}

static bool is_mark(uint32_t character) {
    return utf8proc_category((utf8proc_int32_t)character) == UTF8PROC_CATEGORY_MN;
}

static const char *join_without(Arena *arena, const Decomposition *whole, size_t left_out) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < whole->count; i++) {
        if (i != left_out) {
            utf8_append(&text, (uint32_t)whole->parts[i]);
        }
    }
    return buffer_text(&text);
}

/* From letters only: ≠ without its stroke would say the opposite. */
static void step_by_marks(Search *search, uint32_t character, int surcharge) {
    Decomposition letter = utf8_decompose(character);
    const Json *marks = json_member(search->stand_ins->rules, "marks");
    for (size_t i = 1; i < letter.count && utf8_is_letter(character); i++) {
        const Json *own = json_member(marks, arena_printf(search->arena, "%04X", letter.parts[i]));
        add_step(search, join_without(search->arena, &letter, i),
                 surcharge + (own ? (int)own->number : rule_harm(search, "mark")), MAY_GO_ON);
    }
    if (letter.count == 1 && (uint32_t)letter.parts[0] != character) {
        add_step(search, join_without(search->arena, &letter, NOT_FOUND), 1, MAY_GO_ON);
    }
}

static void step_by_compatibility(Search *search, uint32_t character) {
    Decomposition form = utf8_decompose_form(character);
    bool is_lone_accent = form.count > 1 && form.parts[0] == ' ';
    if (form.count && !is_lone_accent) {
        add_step(search, join_without(search->arena, &form, NOT_FOUND),
                 rule_harm(search, "compatibility"), MAY_GO_ON);
    }
}

static void step_by_case(Search *search, const Json *table, uint32_t character, int surcharge) {
    uint32_t small = (uint32_t)utf8proc_tolower((utf8proc_int32_t)character);
    uint32_t capital = (uint32_t)utf8proc_toupper((utf8proc_int32_t)character);
    uint32_t other = small != character ? small : capital;
    /* ASCII needs no help, and the micro sign's capital would read as mega. */
    if (other == character || other < 0x80 || character < 0xC0) {
        return;
    }
    const char *text = utf8_from_character(search->arena, other);
    if (other == capital) {
        add_step(search, text, rule_harm(search, "to_capital") + surcharge, MAY_GO_ON);
    } else {
        bool comes_last = data_flag(table, "keeps_capitals");
        add_step(search, text, comes_last ? HARM_MOST : rule_harm(search, "to_small"), ENDS_HERE);
    }
}

static int own_letter_surcharge(const Search *search, uint32_t character) {
    const char *letters = data_string(search->language, "own_letters");
    uint32_t small = (uint32_t)utf8proc_tolower((utf8proc_int32_t)character);
    while (letters && *letters) {
        uint32_t letter = utf8_next(&letters);
        if (letter == character || letter == small) {
            return rule_harm(search, "own_letter");
        }
    }
    return 0;
}

static void step_from_character(Search *search, uint32_t character) {
    const Json *table = table_for(search->stand_ins, character);
    if (!table) {
        return;
    }
    if (data_flag(table, "rows_only")) {
        step_by_table(search, table, character, 0);
        return;
    }
    int surcharge = own_letter_surcharge(search, character);
    if (!step_by_table(search, search->language, character, 0) &&
        !step_by_table(search, table, character, surcharge)) {
        step_by_compatibility(search, character);
    }
    step_by_marks(search, character, surcharge);
    if (!search->before[0] && !search->after[0]) {
        step_by_case(search, table, character, surcharge);
    }
}

/* Marks that NFC leaves apart from their letter: Hebrew points, stress accents. */
static bool step_by_loose_marks(Search *search, const char *text) {
    uint32_t base = utf8_next(&text);
    bool all_marks = *text != '\0';
    while (*text) {
        all_marks &= is_mark(utf8_next(&text));
    }
    if (all_marks && utf8_is_letter(base) && table_for(search->stand_ins, base)) {
        add_step(search, utf8_from_character(search->arena, base), rule_harm(search, "loose_marks"),
                 MAY_GO_ON);
    }
    return all_marks;
}

/* In a text of several characters, the first that is not ASCII takes the next step. */
static void extend(Search *search, StandIn from) {
    search->before = search->after = "";
    search->harm = from.harm;
    const char *rest = from.text;
    uint32_t character = utf8_next(&rest);
    if (!*rest) {
        step_from_character(search, character);
        return;
    }
    if (step_by_loose_marks(search, from.text) || utf8_is_one_grapheme(from.text)) {
        return;
    }
    for (rest = from.text; *rest && (unsigned char)*rest < 0x80;) {
        rest++;
    }
    if (*rest) {
        search->before = arena_strndup(search->arena, from.text, (size_t)(rest - from.text));
        character = utf8_next(&rest);
        search->after = rest;
        step_from_character(search, character);
    }
}

/* Moves the least harmful of the chains from `first` on to that place, and keeps their order. */
static Chain take_least(Search *search, size_t first) {
    Chain *chains = search->found.items;
    size_t least = first;
    for (size_t i = first + 1; i < search->found.count; i++) {
        least = chains[i].stand_in.harm < chains[least].stand_in.harm ? i : least;
    }
    Chain chain = chains[least];
    memmove(&chains[first + 1], &chains[first], (least - first) * sizeof chain);
    chains[first] = chain;
    return chain;
}

static StandInList search_from(Search *search, const char *grapheme) {
    StandInList result = {0};
    LIST_PUSH(search->arena, search->found, (Chain){{.text = grapheme}, MAY_GO_ON});
    for (size_t done = 0; done < search->found.count; done++) {
        Chain chain = take_least(search, done);
        if (chain.end == MAY_GO_ON) {
            extend(search, chain.stand_in);
        }
        if (done > 0) {
            chain.stand_in.harm = chain.stand_in.harm < HARM_MOST ? chain.stand_in.harm : HARM_MOST;
            LIST_PUSH(search->arena, result, chain.stand_in);
        }
    }
    return result;
}

StandInList stand_ins_for(StandIns *stand_ins, const char *grapheme, const char *language) {
    Arena *arena = &stand_ins->run->arena;
    if (!grapheme[0]) {
        return (StandInList){0};
    }
    if (!stand_ins->rules) {
        load_rules(stand_ins);
    }
    const char *question = arena_printf(arena, "%s %s", language ? language : "", grapheme);
    size_t index = map_intern_text(&stand_ins->asked, question, stand_ins->answers.count);
    if (index == stand_ins->answers.count) {
        Search search = {.stand_ins = stand_ins,
                         .arena = arena,
                         .language =
                             language && *language ? find_language(stand_ins, language) : NULL};
        StandInList answer = search_from(&search, grapheme);
        LIST_PUSH(arena, stand_ins->answers, answer);
    }
    return stand_ins->answers.items[index];
}
