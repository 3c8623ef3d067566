/* Takes a phrase as its author wrote it, and gives its tokens. The markup is parsed first. The
 * plain text between is set in capitals if asked, cut into graphemes, and joined if it is Arabic.
 * The resolver then gives the symbol of each, and mistakes in the markup are reported here. */
#include "text/tokens.h"

#include <string.h>
#include <utf8proc.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "text/bidi.h"
#include "text/capitals.h"

enum { FIRST_COMBINING = 0x300, FIRST_RIGHT_TO_LEFT = 0x590 };

/* Member by member: GCC builds a whole Token on the stack first, which is slower. */
static void set_token(Token *token, const Symbol *symbol, bool joined) {
    memset(token, 0, sizeof *token);
    token->symbol = symbol;
    token->width = (uint8_t)symbol->choices[0].width;
    token->joined = joined;
}

static void push(Tokenizer *tokenizer, const Symbol *symbol, bool joined) {
    for (; symbol; symbol = symbol->beside, joined = true) {
        LIST_RESERVE(&tokenizer->resolver->run->arena, tokenizer->tokens,
                     tokenizer->tokens.count + 1);
        set_token(&tokenizer->tokens.items[tokenizer->tokens.count++], symbol, joined);
        tokenizer->line_breaks += symbol->character == '\n';
        for (const Symbol *tile = symbol->below; tile; tile = tile->below) {
            tokenizer->lower_tiles++;
        }
    }
}

static void push_icon(Tokenizer *tokenizer, const Icon *icon, int frame) {
    for (int col = 0; col < icon->cols; col++) {
        push(tokenizer, resolve_tile(tokenizer->resolver, icon, frame, col), col > 0);
    }
}

static const char *grapheme_end(const char *next, const char *end, uint32_t previous) {
    utf8proc_int32_t state = 0;
    while (next < end) {
        const char *after = next;
        uint32_t character = utf8_next(&after);
        bool is_plain =
            previous < FIRST_COMBINING && character < FIRST_COMBINING && previous != '\r';
        if (is_plain || utf8proc_grapheme_break_stateful((utf8proc_int32_t)previous,
                                                         (utf8proc_int32_t)character, &state)) {
            break;
        }
        previous = character;
        next = after;
    }
    return next;
}

/* Reads the Arabic letter from `start` to `after`, and returns where the next token starts. */
static const char *read_arabic(Tokenizer *tokenizer, const char *start, const char *after,
                               const char *end, Joining joining) {
    Resolver *resolver = tokenizer->resolver;
    if (joining.ligature && resolve_has_ligature(resolver, joining)) {
        uint32_t alef = utf8_next(&after);
        after = grapheme_end(after, end, alef);
    } else {
        joining.ligature = 0;
    }
    push(tokenizer,
         resolve_arabic(resolver, tokenizer->symbols, start, (size_t)(after - start), joining),
         false);
    return after;
}

/* The short way for most of any text: characters that have come up before, are drawn by no icon,
 * neither turn nor end a line, and have no mark after them. Returns where they end. */
static const char *read_simple_characters(Tokenizer *tokenizer, const char *next, const char *end) {
    /* In UTF-8, the characters from FIRST_COMBINING on start with this byte or a higher one. */
    enum { LEAD_OF_FIRST_COMBINING = 0xCC };
    LIST_RESERVE(&tokenizer->resolver->run->arena, tokenizer->tokens,
                 tokenizer->tokens.count + (size_t)(end - next));
    const Symbol *const *known = tokenizer->symbols->direct;
    Token *tokens = tokenizer->tokens.items;
    size_t count = tokenizer->tokens.count;
    for (const char *after = next; next < end; next = after) {
        uint32_t character = utf8_next(&after);
        if (character >= FIRST_COMBINING || (unsigned char)*after >= LEAD_OF_FIRST_COMBINING ||
            character < ' ' || character == SOFT_HYPHEN || !known[character] ||
            known[character]->icon) {
            break;
        }
        set_token(&tokens[count++], known[character], false);
    }
    tokenizer->tokens.count = count;
    return next;
}

static void read_graphemes(Tokenizer *tokenizer, const char *text, size_t length, Text *result) {
    Resolver *resolver = tokenizer->resolver;
    LanguageSymbols *symbols = tokenizer->symbols;
    Arena scratch = {0};
    const Joining *joinings = NULL;
    const char *end = text + length;
    for (const char *next = text; (next = read_simple_characters(tokenizer, next, end)) < end;) {
        const char *start = next;
        uint32_t character = utf8_next(&next);
        const char *after = grapheme_end(next, end, character);
        bool turns = character >= FIRST_RIGHT_TO_LEFT && bidi_turns(character);
        if (turns && arabic_is_letter(character)) {
            joinings = joinings ? joinings : arabic_join(&scratch, text, length);
            after = read_arabic(tokenizer, start, after, end, joinings[start - text]);
        } else if (after == next) {
            push(tokenizer, resolve_character(resolver, symbols, character), false);
        } else {
            push(tokenizer, resolve_grapheme(resolver, symbols, start, (size_t)(after - start)),
                 false);
        }
        result->is_bidirectional |= turns;
        if (character == SOFT_HYPHEN) {
            result->hyphen = resolve_character(resolver, symbols, '-');
        }
        next = after;
    }
    arena_free(&scratch);
}

static void read_plain(Tokenizer *tokenizer, const char *text, size_t length, Text *result) {
    if (tokenizer->capitals_language) {
        Arena *arena = &tokenizer->resolver->run->arena;
        text = capitals_of(arena, arena_strndup(arena, text, length), tokenizer->capitals_language);
        length = strlen(text);
    }
    read_graphemes(tokenizer, text, length, result);
}

static void warn_of_unknown_icon(Tokenizer *tokenizer, const char *name, Location at) {
    Resolver *resolver = tokenizer->resolver;
    const IconList *lists[] = {resolver->icons,
                               library_icons(resolver->library, resolver->display->slot_cell)};
    StringList names = {0};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (size_t j = 0; j < lists[i]->count; j++) {
            LIST_PUSH(&resolver->run->arena, names, lists[i]->items[j].name);
        }
    }
    diag_warning(resolver->run, at, WARN_UNKNOWN_ICON,
                 "there is no icon \"%s\", so {%s} is shown as text", name, name);
    diag_suggest(resolver->run, name, names.items, names.count);
    diag_note(resolver->run, "add it to \"icons\", or write {{ for a brace");
}

static void read_icon(Tokenizer *tokenizer, const Span *span, Location at, Text *result) {
    Run *run = tokenizer->resolver->run;
    const char *name = arena_strndup(&run->arena, span->text, span->length);
    const Icon *icon = resolve_icon_name(tokenizer->resolver, name);
    if (!icon) {
        if (!tokenizer->quiet && markup_is_likely_icon(name) &&
            diag_is_wanted(run, WARN_UNKNOWN_ICON)) {
            warn_of_unknown_icon(tokenizer, name, at);
        }
        read_plain(tokenizer, span->source, span->source_length, result);
        return;
    }
    if (span->frame >= icon->frames && !tokenizer->quiet) {
        diag_error(run, at, "frame", "the icon \"%s\" has no frame %d", name, span->frame);
        diag_note(run, "its frames run from 0 to %d", icon->frames - 1);
    }
    push_icon(tokenizer, icon, span->frame < icon->frames ? span->frame : 0);
}

/* Why a raw code may not do what its author means; NULL where nothing speaks against it. */
static const char *doubt_about(const Display *display, RomCode code) {
    int slot = display_slot_of_code(display, code);
    Bitmap dots;
    if (code.width == 1 && display->avoided[code.code]) {
        return "is a code that the project avoids";
    }
    if (slot >= 0) {
        if (display->usable_slots >> slot & 1) {
            return "shows a slot that cgramc fills; name an icon, or \"reserve\" the slot";
        }
        bool has_other_code = code.width == 1 && display->slot_codes > DISPLAY_MAX_SLOTS;
        return code.code == 0 && has_other_code ? "ends a C string; {0x08} shows the same slot"
                                                : NULL;
    }
    if (display_code_is_unsure(display, code)) {
        return display->usable_slots >> code.code % DISPLAY_MAX_SLOTS & 1
                   ? "is not sure to show a slot, and may show one that cgramc fills; name the "
                     "\"wiring\", or \"reserve\" the slot"
                   : NULL;
    }
    if (charset_is_disputed(display->rom, code.code)) {
        return "is a code on which the data sheets disagree";
    }
    for (size_t i = 0; i < display->second_sources.count; i++) {
        if (charset_character(display->second_sources.items[i], code.code) !=
            charset_character(display->rom, code.code)) {
            return "is not the same character on all of the project's ROMs";
        }
    }
    bool has_ink =
        charset_dots(display->rom, code.code, display->text_cell, &dots) && !bitmap_is_blank(&dots);
    return has_ink || charset_character(display->rom, code.code) ? NULL : "is empty in this ROM";
}

static void read_code(Tokenizer *tokenizer, const Span *span, const char *written, Location at) {
    Run *run = tokenizer->resolver->run;
    const Display *display = tokenizer->resolver->display;
    RomCode code = {span->code, span->code_bytes};
    bool is_valid = controller_takes_code(display->rom->controller, code);
    const char *doubt = is_valid ? doubt_about(display, code) : NULL;
    if (!is_valid && !tokenizer->quiet) {
        diag_error(run, at, "raw-code", "%s is not a code of the ROM %s", written,
                   display->rom->name);
        diag_note(run, "write %s", display->rom->controller->family->raw_code_ranges);
    } else if (doubt && !tokenizer->quiet) {
        diag_warning(run, at, WARN_RAW_CODE, "%s %s", written, doubt);
    } else if (display_code_is_unsure(display, code) && !tokenizer->quiet) {
        diag_inform(run, at, "raw-code", "%s is not sure to show a slot on the %s", written,
                    display->rom->controller->name);
        diag_note(run, "write {0x%02X}, or name the \"wiring\" or \"controller\" in which it does",
                  code.code % DISPLAY_MAX_SLOTS);
    }
    push(tokenizer,
         resolve_code(tokenizer->resolver, is_valid ? code : (RomCode){display->missing_mark, 1},
                      written),
         false);
}

/* Firmware writes a number as ASCII, without looking its characters up. */
static void check_digits(const Tokenizer *tokenizer, const Placeholder *placeholder, Location at) {
    Run *run = tokenizer->resolver->run;
    const Display *display = tokenizer->resolver->display;
    if (tokenizer->quiet ||
        (placeholder->type != VALUE_INTEGER && placeholder->type != VALUE_FIXED)) {
        return;
    }
    const char *used = "0123456789-.";
    if (placeholder->conversion == 'x' || placeholder->conversion == 'X') {
        used = placeholder->conversion == 'x' ? "0123456789abcdef" : "0123456789ABCDEF";
    }
    char misplaced = display_misplaced_character(display, used);
    if (misplaced) {
        diag_error(run, at, "charset",
                   "%s cannot be shown: the ROM %s does not have \"%c\" at 0x%02X",
                   placeholder->text, display->rom->name, misplaced, (unsigned)misplaced);
        diag_note(run, "firmware writes numbers as ASCII; draw this one yourself");
    }
}

static void read_placeholder(Tokenizer *tokenizer, Placeholder *placeholder) {
    const Message *message = tokenizer->message;
    size_t argument = (size_t)placeholder->argument;
    if (argument < message->width_count && message->widths[argument] > 0) {
        int declared = message->widths[argument];
        placeholder->cells = declared > placeholder->width ? declared : placeholder->width;
    }
    if (argument == 0 && placeholder->type == VALUE_INTEGER) {
        placeholder->sample = tokenizer->sample;
    }
    push(tokenizer, resolve_placeholder(tokenizer->resolver, placeholder), false);
}

static void read_markup(Tokenizer *tokenizer, Text *result) {
    Run *run = tokenizer->resolver->run;
    markup_parse(&run->arena, result->phrase.text, message_percent_rule(tokenizer->message),
                 &tokenizer->spans);
    for (size_t i = 0; i < tokenizer->spans.count; i++) {
        const Span *span = &tokenizer->spans.items[i];
        if (span->kind == SPAN_TEXT) {
            read_plain(tokenizer, span->text, span->length, result);
            continue;
        }
        const char *written = arena_strndup(&run->arena, span->source, span->source_length);
        Location at = phrase_locate(result->phrase, written);
        if (span->kind == SPAN_NAME) {
            read_icon(tokenizer, span, at, result);
        } else if (span->kind == SPAN_CODE) {
            read_code(tokenizer, span, written, at);
        } else {
            check_digits(tokenizer, span->placeholder, at);
            read_placeholder(tokenizer, span->placeholder);
        }
    }
}

/* Moves the tokens that have been read into the text. */
static void finish_text(Tokenizer *tokenizer, Text *text) {
    text->count = tokenizer->tokens.count;
    text->tokens =
        arena_copy(tokenizer->arena ? tokenizer->arena : &tokenizer->resolver->run->arena,
                   tokenizer->tokens.items, text->count, sizeof(Token));
    text->line_breaks = tokenizer->line_breaks;
    text->lower_tiles = tokenizer->lower_tiles;
    tokenizer->tokens.count = tokenizer->line_breaks = tokenizer->lower_tiles = 0;
}

Text tokens_of_icon(Resolver *resolver, const Icon *icon, int frame) {
    Tokenizer tokenizer = {.resolver = resolver};
    Text text = {.phrase = {"", icon->at}};
    push_icon(&tokenizer, icon, frame);
    finish_text(&tokenizer, &text);
    return text;
}

Text tokens_read(Tokenizer *tokenizer, Phrase phrase) {
    Resolver *resolver = tokenizer->resolver;
    Text text = {.phrase = phrase, .language = tokenizer->symbols->language};
    if (tokenizer->message) {
        size_t said = resolver->run->diagnostics.count;
        read_markup(tokenizer, &text);
        diag_all_about(resolver->run, said, text.language, tokenizer->message->id);
    } else {
        read_plain(tokenizer, phrase.text, strlen(phrase.text), &text);
    }
    finish_text(tokenizer, &text);
    if (text.is_bidirectional) {
        bidi_resolve(resolver, tokenizer->symbols, &text);
    }
    return text;
}
