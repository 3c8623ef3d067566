/* Joins lists into tables. Lists in brackets belong together when they have one owner; chains.c
 * joins the others. */
#include "art/byte_table/gather.h"

enum { MOST_OTHER_MEMBERS = 3 };

/* A few numbers beside a list or a string are a struct's other members, and one beside the
 * glyph in createChar(0, bell) is its slot. */
static bool is_other_member(const Code *code, const List *list) {
    const Lexeme *neighbour = list->neighbour;
    if (!neighbour || !list->opener || list->values.count > MOST_OTHER_MEMBERS) {
        return false;
    }
    if (lexeme_is_sign(list->opener, "(")) {
        return lexeme_loads_glyph(code_before(code, list->opener));
    }
    return (neighbour->kind == LEXEME_STRING || lexeme_is_sign(neighbour, "{[(."));
}

/* Past a pair of brackets, its comma, and any designator of the next item. */
static const Lexeme *item_after(const Code *code, const Lexeme *opener) {
    const Lexeme *closer = code_partner(code, opener);
    return closer ? designator_skip(code, closer + 1 + lexeme_is_sign(closer + 1, ","))
                  : opener + 1;
}

/* Groups are taken in the order of the text, so `[2] = {...}` must stand in its own place. Checks
 * the brackets from `opener` outwards, as far as they lie after `checked`. */
static void check_designators(const Code *code, Table *table, const Lexeme *opener,
                              const Lexeme *checked) {
    for (; opener && opener > checked && !table->stranger; opener = code_parent(code, opener)) {
        table->stranger = designator_out_of_order(code, opener);
    }
}

/* In an array of arrays, braces with no value in them hold a glyph's place too: {} is a blank one,
 * and any others cannot be read. Takes those from `item` on, up to the next list. */
static void add_empty_groups(const Code *code, Table *table, const Lexeme *item,
                             const Entry *next) {
    while (table->owner.room && lexeme_is_sign(item, "{") && code_partner(code, item) &&
           (!next || code_partner(code, item) < next->list->first)) {
        check_designators(code, table, item, item - 1);
        if (code_partner(code, item) == item + 1) {
            Value zero = {item, 0, NOTATION_DECIMAL, 0};
            table_add_list(code, table, &(List){.values = {&zero, 1, 1}}, true);
        } else if (!table->stranger) {
            table->stranger = item + 1;
        }
        item = item_after(code, item);
    }
}

static Table gather_owned(const Code *code, Entry *first, const Entry *end) {
    Table table = {.owner = first->owner};
    const Entry *last = first;
    const Lexeme *outer = first->list->opener ? code_parent(code, first->list->opener) : NULL;
    const Lexeme *item = outer && !table.owner.is_array ? designator_skip(code, outer + 1) : NULL;
    for (Entry *next = first; next < end && next <= last + MOST_LISTS_BETWEEN + 1; next++) {
        if (next->statement || next->owner.lexeme != table.owner.lexeme) {
            continue;
        }
        if (item && next->list->opener) {
            add_empty_groups(code, &table, item, next);
            item = item_after(code, next->list->opener);
        }
        check_designators(code, &table, next->list->opener,
                          next == first ? table.owner.lexeme : last->list->first);
        table_add_list(code, &table, next->list, true);
        next->is_taken = true;
        last = next;
    }
    if (item) {
        add_empty_groups(code, &table, item, NULL);
    }
    const Lexeme *opener = last->list->opener;
    table.is_unclosed = opener && !code_partner(code, opener) && table.owner.name;
    table.is_loaded = code_loads(code, table.owner.variable) ||
                      (table.owner.call && lexeme_loads_glyph(table.owner.call));
    bool is_labelled = code->scan.syntax == SYNTAX_PLAIN && code_label_end(code, table.owner.start);
    bool opens_file = table.owner.start == code->scan.lexemes && !table.owner.name &&
                      lexeme_is_sign(table.owner.start, "{[(");
    table.is_bare = is_labelled || opens_file;
    table_set_name(code, &table, last->list);
    return table;
}

static Entry entry_of(const Code *code, const List *list) {
    Entry entry = {.list = list, .owner = owner_find(code, list)};
    entry.owner.is_argument = entry.owner.call && list->opener == entry.owner.call + 1;
    bool has_no_owner =
        !entry.owner.lexeme || (code->scan.syntax == SYNTAX_BASIC && !entry.owner.variable);
    if (entry.owner.is_argument || has_no_owner) {
        entry.statement = statement_start(code, list->first);
    }
    if (has_no_owner) {
        entry.owner = (Owner){0};
    }
    return entry;
}

/* Converters write `{...}, {...}` with nothing around it, to be pasted into an array. */
static bool goes_on_bare(const Code *code, const Entry *last, const Entry *next) {
    const Lexeme *closer = last->list->end + lexeme_is_sign(last->list->end, ",");
    if (last->statement || next->statement || next->owner.name || last->owner.variable ||
        !lexeme_is_sign(closer, "}])") || code_parent(code, closer)) {
        return false;
    }
    return next->list->opener == closer + 1 + lexeme_is_sign(closer + 1, ",");
}

Tables tables_gather(const Code *code) {
    Arena *arena = &code->run->arena;
    Lists lists = lists_find(code);
    Entry *entries = NEW_ARRAY(arena, Entry, lists.count + 1), *end = entries;
    for (size_t i = 0; i < lists.count; i++) {
        const List *list = &lists.items[i];
        if (is_other_member(code, list)) {
            continue;
        }
        *end = entry_of(code, list);
        if (end > entries && goes_on_bare(code, end - 1, end)) {
            end->owner = end[-1].owner;
        }
        end++;
    }
    Tables tables = {0};
    for (Entry *entry = entries; entry < end; entry++) {
        Table table;
        if (entry->is_taken) {
            continue;
        }
        if (!entry->statement) {
            table = gather_owned(code, entry, end);
        } else if (!chain_gather(code, entry, entry > entries ? entry - 1 : NULL, end, &table)) {
            continue;
        }
        LIST_PUSH(arena, tables, table);
    }
    return tables;
}
