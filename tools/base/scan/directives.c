/* Goes through a file's lexemes as the preprocessor does: it notes each #define, and drops what an
 * #if rules out. It expands no macro and opens no #include. */
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/scan/parts.h"

/* One #if, with its #elif and #else parts, while it is open. */
typedef struct Conditional {
    bool is_settled;       /* one part is certain, so that all later ones are ruled out */
    bool is_ruled_out;     /* the part that is being read */
    const Branch *assumed; /* the first part that could not be decided */
    const Branch *branch;  /* what the lexemes of this part get */
} Conditional;

typedef struct Follower {
    Arena *arena;
    Scan *scan;
    Macros *macros;
    LIST(Conditional) open; /* the first stands for the file itself */
} Follower;

/* A line such as `#ifdef NAME`. */
typedef struct Directive {
    const Lexeme *name;
    const Lexeme *operands, *end;
} Directive;

const Macro *macros_find(const Macros *macros, const char *name, size_t length) {
    size_t index = map_get(&macros->names, name, length);
    return index == NOT_FOUND ? NULL : &macros->list.items[index];
}

static void set_macro(Arena *arena, Macros *macros, const char *name, size_t length, Macro macro) {
    macros->names.arena = arena;
    size_t index = map_intern(&macros->names, name, length, macros->list.count);
    if (index == macros->list.count) {
        LIST_PUSH(arena, macros->list, macro);
    } else if (macro.is_given || !macros->list.items[index].is_given) {
        macros->list.items[index] = macro;
    }
}

const Lexeme *scan_fragment(Arena *arena, const char *text) {
    LexemeList lexemes = {0}, comments = {0};
    return scan_cut(arena, text, SYNTAX_C, &lexemes, &comments) ? lexemes.items : NULL;
}

void macros_give(Run *run, Macros *macros, const char *name, const char *body) {
    Macro macro = {.body = body ? scan_fragment(&run->arena, body) : NULL, .is_given = true};
    set_macro(&run->arena, macros, name, strlen(name), macro);
}

static Directive read_directive(const Lexeme *first) {
    Directive directive = {.name = first + (first->kind == LEXEME_SIGN), .end = first + 1};
    while (!directive.end->starts_line) {
        directive.end++;
    }
    directive.operands = directive.name + (directive.name < directive.end);
    return directive;
}

static void define(Follower *follower, Directive directive, const Branch *branch) {
    const Lexeme *name = directive.operands, *next = name + 1;
    Macro macro = {.branch = branch};
    macro.has_parameters = next->text == name->text + name->length && lexeme_is(next, "(");
    for (bool is_open = macro.has_parameters; is_open && next < directive.end; next++) {
        is_open = !lexeme_is(next, ")");
        if (next->kind == LEXEME_WORD) {
            LIST_PUSH(follower->arena, macro.parameters, lexeme_text(follower->arena, next));
        } else if (lexeme_is(next, ".") && !macro.is_variadic) {
            macro.is_variadic = true;
            /* GCC lets the dots have a name: `rest...` */
            if (next[-1].kind != LEXEME_WORD) {
                LIST_PUSH(follower->arena, macro.parameters, "__VA_ARGS__");
            }
        }
    }
    if (lexeme_is_among(directive.name, "define")) {
        size_t count = (size_t)(directive.end - next);
        Lexeme *body = arena_copy(follower->arena, next, count + 1, sizeof *next);
        body[count] = (Lexeme){.text = directive.end->text, .starts_line = true};
        macro.body = body;
    }
    set_macro(follower->arena, follower->macros, name->text, name->length, macro);
}

/* Whether `#ifndef X` or `#if !defined(X)` leads straight to `#define X`. Such a line guards a
 * header or gives a default, and holds unless X is known. */
static bool is_guard(const Follower *follower, Directive directive) {
    const Lexeme *name = directive.operands;
    if (directive.end - name >= 3 && lexeme_is(name, "!") && lexeme_is(name + 1, "defined")) {
        name += 2 + lexeme_is(name + 2, "(");
    } else if (!lexeme_is_among(directive.name, "ifndef")) {
        return false;
    }
    if (name >= directive.end || directive.end - name > 2 || !directive.end->in_directive ||
        macros_find(follower->macros, name->text, name->length)) {
        return false;
    }
    Directive next = read_directive(directive.end);
    return lexeme_is_among(next.name, "define") && next.operands->length == name->length &&
           memcmp(next.operands->text, name->text, name->length) == 0;
}

static Truth decide(Follower *follower, Directive directive, const char **unknown) {
    if (lexeme_is_among(directive.name, "else") || is_guard(follower, directive)) {
        return TRUTH_YES;
    }
    if (lexeme_is_among(directive.name, "if elif elseif") || directive.operands == directive.end) {
        return scan_condition(follower->arena, follower->macros, directive.operands, directive.end,
                              unknown);
    }
    Truth truth = scan_is_defined(follower->macros, directive.operands);
    *unknown = lexeme_text(follower->arena, directive.operands);
    if (truth == TRUTH_UNKNOWN || lexeme_is_among(directive.name, "ifdef elifdef")) {
        return truth;
    }
    return truth == TRUTH_YES ? TRUTH_NO : TRUTH_YES;
}

/* Starts the part of the innermost conditional that an #if, #elif or #else opens. */
static void start_part(Follower *follower, Directive directive) {
    Conditional *conditional = &follower->open.items[follower->open.count - 1];
    const Conditional *outer = conditional - 1;
    const char *unknown = NULL;
    Truth truth = TRUTH_NO;
    if (!outer->is_ruled_out && !conditional->is_settled) {
        truth = decide(follower, directive, &unknown);
    }
    conditional->is_ruled_out = truth == TRUTH_NO;
    conditional->is_settled |= truth == TRUTH_YES;
    conditional->branch = outer->branch;
    bool is_in_alternative = outer->branch && outer->branch->is_alternative;
    if (truth == TRUTH_NO || is_in_alternative) {
        return;
    }
    if (conditional->assumed) {
        Branch alternative = *conditional->assumed;
        alternative.is_alternative = true;
        conditional->branch = arena_copy(follower->arena, &alternative, 1, sizeof alternative);
    } else if (truth == TRUTH_UNKNOWN) {
        Branch assumed = {scan_location(follower->scan, directive.name), unknown, false};
        conditional->assumed = arena_copy(follower->arena, &assumed, 1, sizeof assumed);
        conditional->branch = conditional->assumed;
    }
}

/* Returns whether the directive is one of #if to #endif. A stray #else or #endif does nothing. */
static bool follow_conditional(Follower *follower, Directive directive) {
    if (lexeme_is_among(directive.name, "if ifdef ifndef")) {
        LIST_PUSH(follower->arena, follower->open, (Conditional){0});
        start_part(follower, directive);
    } else if (!lexeme_is_among(directive.name, "elif elseif elifdef elifndef else endif")) {
        return false;
    } else if (follower->open.count > 1 && lexeme_is_among(directive.name, "endif")) {
        follower->open.count--;
    } else if (follower->open.count > 1) {
        start_part(follower, directive);
    }
    return true;
}

/* Moves the lexemes that are kept to the front of the list, and returns how many they are. */
static size_t follow(Follower *follower, Lexeme *lexemes, ScanOptions options) {
    size_t kept = 0;
    const Lexeme *next = lexemes;
    while (next->kind != LEXEME_END) {
        Conditional part = follower->open.items[follower->open.count - 1];
        bool is_alternative = part.branch && part.branch->is_alternative;
        if (next->in_directive && next->starts_line) {
            Directive directive = read_directive(next);
            if (follow_conditional(follower, directive)) {
                next = directive.end;
                continue;
            }
            if (!part.is_ruled_out && !is_alternative && directive.operands < directive.end &&
                lexeme_is_among(directive.name, "define undef")) {
                define(follower, directive, part.branch);
            }
        }
        follower->scan->has_ruled_out |= part.is_ruled_out;
        if ((!part.is_ruled_out || options.keeps_ruled_out) &&
            (!is_alternative || options.keeps_alternatives)) {
            lexemes[kept] = *next;
            lexemes[kept++].branch = part.branch;
        }
        next++;
    }
    lexemes[kept] = *next;
    return kept;
}

Location scan_location(const Scan *scan, const Lexeme *lexeme) {
    return (Location){scan->source, (size_t)(lexeme->text - scan->source->text)};
}

size_t scan_comment_after(const Scan *scan, const char *place) {
    size_t low = 0, high = scan->comment_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (scan->comments[middle].text < place) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void scan_includes(Arena *arena, const Scan *scan, Includes *includes) {
    bool is_in_value = false;
    for (const Lexeme *next = scan->lexemes; next->kind != LEXEME_END; next++) {
        if (!next->in_directive) {
            is_in_value = lexeme_is(next, "=") || (is_in_value && !lexeme_is(next, ";"));
        } else if (lexeme_is(next, "include") && next[1].kind == LEXEME_STRING &&
                   !next[1].starts_line && !next[1].is_unclosed) {
            const char *name = arena_strndup(arena, next[1].text + 1, next[1].length - 2);
            LIST_PUSH(arena, *includes,
                      (Include){name, scan_location(scan, next + 1), is_in_value});
        }
    }
}

Scan scan_source(Run *run, Source *source, ScanOptions options) {
    Scan scan = {.source = source, .syntax = options.syntax};
    LexemeList lexemes = {0}, comments = {0};
    Arena *arena = options.arena ? options.arena : &run->arena;
    if (!scan_cut(arena, source->text, options.syntax, &lexemes, &comments)) {
        diag_error(run, (Location){source, 0}, "limit",
                   "this file has more words, numbers and signs than the limit of %d",
                   LIMIT_LEXEMES);
        diag_note(run, "check that this is the right file, or split it");
        lexemes.items[0] = (Lexeme){.text = source->text, .starts_line = true};
        scan.lexemes = lexemes.items;
        return scan;
    }
    Macros own_macros = {0};
    Follower follower = {&run->arena, &scan, options.macros ? options.macros : &own_macros, {0}};
    LIST_PUSH(&run->arena, follower.open, (Conditional){0});
    scan.count = follow(&follower, lexemes.items, options);
    scan.lexemes = lexemes.items;
    scan.comments = comments.items;
    scan.comment_count = comments.count;
    return scan;
}
