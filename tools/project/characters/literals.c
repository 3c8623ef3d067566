/* Finds the string literals of a firmware's source file that may reach the display. Which ones do
 * cannot be known, so all count but those that plainly go elsewhere: to the preprocessor, to a
 * serial port or to a log. Every branch of an #if counts, unless it is known to be ruled out. */
#include <string.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "project/characters/characters.h"

/* A star at the end stands for the rest of a name. */
static const char *const usual_calls[] = {
    "Serial",    "Serial0",       "Serial1",        "Serial2",  "Serial3",
    "SerialUSB", "SerialBT",      "USBSerial",      "SERIAL_*", "Log",
    "LOG_*",     "ESP_LOG*",      "log_e",          "log_w",    "log_i",
    "log_d",     "log_v",         "DEBUG_*",        "assert",   "asm",
    "__asm__",   "static_assert", "_Static_assert", "_Pragma",  "__attribute__",
};

static const char ignoring_comment[] = "cgramc: ignore";
static const char remedy[] =
    "if it is not for the display, put the comment \"cgramc: ignore\" on its "
    "line, or name the call under \"ignore\" in \"sources\"";

typedef struct Reader {
    Run *run;
    Arena *scratch; /* freed after this file */
    Project *project;
    Scan scan;
    StringList ignored;
    bool said_encoding;
} Reader;

static bool matches(const Lexeme *word, const char *pattern) {
    size_t length = strcspn(pattern, "*");
    return pattern[length] ? word->length >= length && memcmp(word->text, pattern, length) == 0
                           : lexeme_is(word, pattern);
}

static bool goes_elsewhere(const Reader *reader, const Lexeme *word) {
    bool found = reader->scan.syntax == SYNTAX_PYTHON && lexeme_is(word, "print") &&
                 (word == reader->scan.lexemes || !lexeme_is(word - 1, "."));
    for (size_t i = 0; i < COUNT_OF(usual_calls) && !found; i++) {
        found = matches(word, usual_calls[i]);
    }
    for (size_t i = 0; i < reader->ignored.count && !found; i++) {
        found = matches(word, reader->ignored.items[i]);
    }
    return found;
}

/* Steps over what follows a name: `.println("...")`, `("...")` or `<< "..." << x`. */
static const Lexeme *skip_call(const Lexeme *next, Syntax syntax) {
    while (lexeme_is_among(next, ". -> :: volatile __volatile__") ||
           (next->kind == LEXEME_WORD && lexeme_is_among(next - 1, ". -> ::"))) {
        next++;
    }
    bool is_stream = syntax == SYNTAX_C && lexeme_is(next, "<<");
    bool in_directive = next->in_directive;
    if (!is_stream && !lexeme_is(next, "(")) {
        return next;
    }
    for (size_t depth = 0; next->kind != LEXEME_END && !lexeme_is(next, ";"); next++) {
        if (in_directive && next->starts_line) {
            break;
        }
        depth += lexeme_is(next, "(");
        if (lexeme_is(next, ")") && (depth == 0 || (--depth == 0 && !is_stream))) {
            break;
        }
    }
    return next;
}

static bool has_ignoring_comment(const Reader *reader, const Lexeme *literal) {
    const Scan *scan = &reader->scan;
    const char *end = literal->text + literal->length;
    const char *line_end = end + strcspn(end, "\n");
    for (size_t i = scan_comment_after(scan, end);
         i < scan->comment_count && scan->comments[i].text < line_end; i++) {
        if (strstr(lexeme_text(reader->scratch, &scan->comments[i]), ignoring_comment)) {
            return true;
        }
    }
    return false;
}

static void report_byte(Reader *reader, Location at, StringItems items, unsigned byte) {
    Run *run = reader->run;
    bool is_typed = false;
    for (size_t i = 0; i < items.count; i++) {
        is_typed |= items.items[i].is_byte && *items.items[i].text != '\\';
    }
    if (!is_typed) {
        diag_warning(run, at, WARN_RAW_CODE,
                     "this literal has the code 0x%02X, but run-time text is read as UTF-8", byte);
        diag_note(run, "write the character itself, such as ° for \\xDF; %s", remedy);
    } else if (!reader->said_encoding) {
        diag_error(run, at, "encoding", "this literal is not UTF-8 (byte 0x%02X)", byte);
        diag_note(run,
                  "save the file as UTF-8, since the compiler passes its bytes on as they are");
        reader->said_encoding = true;
    }
}

/* Controls move the cursor or name a slot, and are the firmware's own business. */
static const char *visible_text(Reader *reader, Location at, StringItems items) {
    Buffer text = {.arena = &reader->run->arena};
    for (size_t i = 0; i < items.count; i++) {
        const StringItem *item = &items.items[i];
        if (item->value < ' ' || item->value == 0x7F) {
            continue;
        }
        /* In Python, "\xE9" is é. */
        if (item->is_byte && (reader->scan.syntax != SYNTAX_PYTHON || *item->text != '\\')) {
            buffer_putc(&text, item->value > UINT8_MAX ? UINT8_MAX : (int)item->value);
        } else {
            utf8_append(&text, item->value);
        }
    }
    const char *bytes = buffer_text(&text);
    size_t valid = utf8_valid_length(bytes, text.size);
    if (valid < text.size) {
        report_byte(reader, at, items, (unsigned char)bytes[valid]);
        return NULL;
    }
    return bytes;
}

static void add_text(Reader *reader, const Lexeme *first, const char *text) {
    Run *run = reader->run;
    Location at = scan_location(&reader->scan, first);
    const char *composed = utf8_nfc(&run->arena, text);
    if (strcmp(composed, text) != 0) {
        diag_warning(run, at, WARN_ENCODING,
                     "this literal is not in Unicode's composed form, which the runtime looks for");
        diag_note(run, "type it again as: %s", composed);
    } else if (first->kind == LEXEME_CHARACTER && first->number > 0x7F) {
        diag_warning(run, at, WARN_ENCODING, "'%s' is several bytes, so it is no char", text);
        diag_note(run, "write \"%s\"", text);
    }
    LIST_PUSH(&run->arena, reader->project->run_time_texts,
              (RunTimeText){{composed, at}, "this literal", remedy});
}

/* Python's docstring is a string that is a statement by itself. */
static bool is_docstring(const Reader *reader, const Lexeme *string) {
    return reader->scan.syntax == SYNTAX_PYTHON && string->starts_line && string[1].starts_line &&
           (string == reader->scan.lexemes || !lexeme_is_sign(string - 1, "([{,+")) &&
           !lexeme_is_sign(string + 1, ")]},");
}

/* Reads strings that stand side by side as one. Returns what follows them. */
static const Lexeme *read_literal(Reader *reader, const Lexeme *first) {
    StringItems items = {0};
    const Lexeme *next = first;
    do {
        scan_string(reader->scratch, reader->scan.syntax, next++, &items);
    } while (next->kind == LEXEME_STRING && !next->starts_line);
    /* '\xDF' and Python's b"\x1f" are bytes for write(), and never pass for UTF-8. */
    bool is_bytes = (first->kind == LEXEME_CHARACTER && items.items[0].is_byte) ||
                    (reader->scan.syntax == SYNTAX_PYTHON && *first->text == 'b');
    if (is_bytes || is_docstring(reader, first) || has_ignoring_comment(reader, next - 1)) {
        return next;
    }
    const char *text = visible_text(reader, scan_location(&reader->scan, first), items);
    if (text && *text) {
        add_text(reader, first, text);
    }
    return next;
}

static const Lexeme *skip_line(const Lexeme *next) {
    do {
        next++;
    } while (!next->starts_line);
    return next;
}

void characters_read_literals(Run *run, Source *source, StringList ignored, Project *project,
                              Includes *includes) {
    Macros macros = macro_supply_open(run, &project->macros, source->path);
    Syntax syntax = scan_syntax(source);
    Arena scratch = {0};
    ScanOptions options = {.syntax = syntax == SYNTAX_PLAIN ? SYNTAX_C : syntax,
                           .macros = &macros,
                           .keeps_alternatives = true,
                           .arena = &scratch};
    Reader reader = {run, &scratch, project, scan_source(run, source, options), ignored, false};
    scan_includes(&run->arena, &reader.scan, includes);
    for (const Lexeme *next = reader.scan.lexemes; next->kind != LEXEME_END;) {
        if (next->in_directive && next->starts_line && !lexeme_is(next + 1, "define")) {
            next = skip_line(next);
        } else if (next->kind == LEXEME_STRING || next->kind == LEXEME_CHARACTER) {
            next = read_literal(&reader, next);
        } else if (next->kind == LEXEME_WORD && goes_elsewhere(&reader, next) &&
                   (next == reader.scan.lexemes || !lexeme_is(next - 1, "define"))) {
            next = skip_call(next + 1, reader.scan.syntax);
        } else {
            next++;
        }
    }
    arena_free(&scratch);
}
