/* Finds every list of values in the code, however short. A list swallows a stranger in its midst,
 * so that a typing mistake spoils the list and does not part it into two that seem whole. */
#include "art/byte_table/parts.h"
#include "base/utf8.h"

enum { LONGEST_STRANGER = 12, MOST_MEMBERS_BEFORE = 2, MOST_FILLED_ROWS = 32 };

static bool has_line_statements(const Code *code) {
    return code->scan.syntax == SYNTAX_ASSEMBLER || code->scan.syntax == SYNTAX_BASIC;
}

static bool ends_list(const Code *code, const Lexeme *next, bool after_comma) {
    if (next->kind == LEXEME_END || lexeme_is_sign(next, ";:}])")) {
        return true;
    }
    if (!next->starts_line) {
        return false;
    }
    return next->in_directive || next[-1].in_directive || code_label_end(code, next) ||
           (has_line_statements(code) && !after_comma);
}

/* The end of an item that is no value; NULL where it is a string or may hold lists of its own. */
static const Lexeme *skip_stranger(const Code *code, const Lexeme *start) {
    const Lexeme *next = start;
    Value value;
    do {
        if (next->kind == LEXEME_STRING || lexeme_is_sign(next, "{=")) {
            return NULL;
        }
        next = lexeme_is_sign(next, "[(") ? code_partner(code, next) : next;
        if (!next || ++next > start + LONGEST_STRANGER) {
            return NULL;
        }
    } while (!next->starts_line && !lexeme_is_sign(next, ",") && !ends_list(code, next, false) &&
             !(next[-1].kind == LEXEME_WORD && value_read(code, next, &value)));
    return next;
}

/* Before a struct's rows there may be other members, some of which are numbers. */
static void add_value(const Code *code, List *list, Value value, const Lexeme *stranger) {
    if (stranger && !list->stranger && list->values.count <= MOST_MEMBERS_BEFORE) {
        list->values.count = 0;
        list->neighbour = stranger;
    } else if (stranger && !list->stranger) {
        list->stranger = stranger;
    }
    LIST_PUSH(&code->run->arena, list->values, value);
}

/* Whether an item such as `[3] = 0x1F` starts here. */
static bool is_designated_value(const Code *code, const Lexeme *start) {
    const Lexeme *item = designator_skip(code, start);
    Value value;
    return item != start && value_read(code, item, &value);
}

/* Goes past a value's designator, if it has one, and fills the places before the last that it
 * names. Those that it skips are blank, as in C. */
static const Lexeme *follow_designator(const Code *code, List *list, const Lexeme *start) {
    Designator designator;
    Value value;
    if (!designator_read(code, start, &designator) || !value_read(code, designator.item, &value)) {
        return start;
    }
    Values *values = &list->values;
    if (designator.first < values->count || designator.last > values->count + MOST_FILLED_ROWS) {
        list->stranger = start;
        return designator.item;
    }
    Value blank = {designator.item, 0, NOTATION_DECIMAL, 0};
    while (values->count < designator.last) {
        LIST_PUSH(&code->run->arena, *values, values->count < designator.first ? blank : value);
    }
    return designator.item;
}

static void read_values(const Code *code, List *list) {
    const Lexeme *stranger = NULL;
    bool after_comma = true;
    for (const Lexeme *next = list->first;
         next && (next == list->first || !ends_list(code, next, after_comma));) {
        Value value;
        next = follow_designator(code, list, next);
        const Lexeme *end = value_read(code, next, &value);
        bool is_bare = code->scan.syntax == SYNTAX_PLAIN && !lexeme_is_sign(next, "{[(");
        if (end) {
            add_value(code, list, value, stranger);
            stranger = NULL;
            list->end = end;
        } else if (after_comma || is_bare || (!next->starts_line && !has_line_statements(code))) {
            stranger = stranger ? stranger : next;
            end = skip_stranger(code, next);
        }
        after_comma = end && lexeme_is_sign(end, ",");
        next = after_comma ? end + 1 : end;
    }
    list->neighbour = stranger ? stranger : list->neighbour;
}

/* The start of the item before a comma. */
static const Lexeme *item_before(const Code *code, const Lexeme *comma) {
    const Lexeme *start = comma, *last = code_before(code, comma);
    if (lexeme_is_sign(last, "}])") && code_partner(code, last)) {
        return code_partner(code, last);
    }
    while (!start->starts_line && start > comma - LONGEST_STRANGER &&
           !lexeme_is_sign(code_before(code, start), ",{[(")) {
        start--;
    }
    return start;
}

static List start_list(const Code *code, const Lexeme *first) {
    List list = {.first = first, .end = first + 1};
    const Lexeme *before = code_before(code, first);
    if (lexeme_is_sign(before, ",{[(")) {
        list.opener = code_parent(code, first);
    }
    if (lexeme_is_sign(before, ",")) {
        list.neighbour = item_before(code, before);
    } else if (before->kind == LEXEME_WORD && code->scan.syntax == SYNTAX_PLAIN) {
        list.neighbour = before;
    }
    return list;
}

static bool may_start_list(const Code *code, const Lexeme *lexeme) {
    const Lexeme *before = code_before(code, lexeme);
    if (lexeme->starts_line) { /* in BASIC, that is the line's number */
        return code->scan.syntax != SYNTAX_BASIC || lexeme_is_sign(before, ",");
    }
    bool is_subscript = lexeme_is_sign(before, "[") && lexeme_is_sign(lexeme + 1, "]") &&
                        !sum_starts_at(code, before);
    bool is_yaml_item = lexeme_is_sign(before, "-") && before->starts_line;
    return (lexeme_is_sign(before, ",{[(=:") && !is_subscript) || is_yaml_item ||
           (before->kind == LEXEME_WORD && !lexeme_is(before, "define"));
}

/* Text is not a table, even where it is written in escapes: rows have small values or zeros. */
static bool is_bytes(const StringItems *items, bool fills_array) {
    size_t escapes = 0, controls = 0;
    for (size_t i = 0; i < items->count; i++) {
        bool is_escape = items->items[i].is_byte && *items->items[i].text == '\\';
        escapes += is_escape;
        controls += items->items[i].value <= FIVE_DOTS;
    }
    if (escapes && controls == items->count) {
        return items->count >= FEWEST_ROWS || fills_array;
    }
    return items->count >= FEWEST_ROWS && escapes * 3 >= items->count && controls > 1;
}

/* "04 0E 0E" or "040e0e", as bytes.fromhex takes it. */
static void read_hex_text(const Code *code, const StringItems *items, List *list) {
    for (size_t i = 0; i < items->count; i += 2) {
        i += items->items[i].value == ' ';
        int high = i + 1 < items->count ? ascii_hex_digit((int)items->items[i].value) : -1;
        int low = high < 0 ? -1 : ascii_hex_digit((int)items->items[i + 1].value);
        if (low < 0) {
            list->values.count = 0;
            return;
        }
        LIST_PUSH(&code->run->arena, list->values,
                  (Value){list->first, (uint32_t)(high << 4 | low), NOTATION_HEX, 8});
    }
}

static void read_string(const Code *code, List *list, StringItems *items) {
    Arena *arena = &code->run->arena;
    list->is_string = true;
    list->opener = list->neighbour = NULL;
    items->count = 0;
    for (list->end = list->first; list->end->kind == LEXEME_STRING; list->end++) {
        scan_string(arena, code->scan.syntax, list->end, items);
    }
    const Lexeme *before = code_before(code, list->first);
    bool fills_array =
        lexeme_is_sign(before, "=") && lexeme_is_sign(code_before(code, before), "]");
    if (lexeme_is_sign(before, "(") &&
        lexeme_mentions(code_before(code, before), "fromhex unhex")) {
        read_hex_text(code, items, list);
    } else if (is_bytes(items, fills_array)) {
        for (size_t i = 0; i < items->count; i++) {
            LIST_PUSH(arena, list->values,
                      (Value){list->first, items->items[i].value, NOTATION_HEX, 8});
        }
    }
}

Lists lists_find(const Code *code) {
    Lists lists = {0};
    StringItems items = {0};
    Values spare = {0}; /* each list grows in this, and then keeps a copy of just its size */
    for (const Lexeme *next = code->scan.lexemes; next->kind != LEXEME_END;) {
        const Lexeme *colon = code_label_end(code, next);
        List list = start_list(code, next);
        list.values = (Values){spare.items, 0, spare.capacity};
        Value value;
        if (colon) {
            list.end = colon + 1;
        } else if (next->kind == LEXEME_STRING) {
            read_string(code, &list, &items);
        } else if (is_designated_value(code, next) ||
                   (may_start_list(code, next) && value_read(code, next, &value))) {
            read_values(code, &list);
            sum_read(code, &list);
        }
        spare = list.values;
        if (spare.count) {
            list.values.items =
                arena_copy(&code->run->arena, spare.items, spare.count, sizeof value);
            list.values.capacity = spare.count;
            LIST_PUSH(&code->run->arena, lists, list);
        }
        next = list.end;
    }
    return lists;
}
