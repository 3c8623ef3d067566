/* Reads gettext's .po and .pot. A broken entry is reported once and left out, and reading goes on
 * at the next one. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/decode/decode.h"
#include "base/diag.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "catalog/catalog.h"

enum { MOST_FAULTS = 50 };

typedef struct Reader {
    Run *run;
    Source *source;
    const char *next;
    Buffer string;
    const char *high_escape; /* the string's first escape of a byte above 0x7F */
    size_t high_escapes;
    const char *code_page; /* of escaped bytes; NULL for UTF-8 */
    Phrase header;
    int faults;
} Reader;

static Location place(const Reader *reader, const char *at) {
    return (Location){reader->source, (size_t)(at - reader->source->text)};
}

static bool fail(Reader *reader, const char *at, const char *cause, const char *remedy) {
    diag_error(reader->run, place(reader, at), "po", "%s", cause);
    diag_note(reader->run, "%s", remedy);
    reader->faults++;
    return false;
}

static const char *line_end(const char *text) {
    const char *end = strchr(text, '\n');
    return end ? end : text + strlen(text);
}

static void skip_space(Reader *reader) {
    while (*reader->next == ' ' || (*reader->next >= '\t' && *reader->next <= '\r')) {
        reader->next++;
    }
}

static bool accept(Reader *reader, const char *keyword) {
    size_t length = strlen(keyword);
    bool found = ascii_starts_with(reader->next, keyword) && reader->next[length] != '_' &&
                 !isalnum((unsigned char)reader->next[length]);
    if (found) {
        reader->next += length;
        skip_space(reader);
    }
    return found;
}

/* Reports that something else stands where `wanted` should. */
static bool fail_expecting(Reader *reader, const char *wanted) {
    const char *at = reader->next;
    if (ascii_starts_with(at, "<<<<<<<") || ascii_starts_with(at, "=======") ||
        ascii_starts_with(at, ">>>>>>>")) {
        return fail(reader, at, "this is a marker of an unfinished merge",
                    "keep one side of the conflict, and remove the markers");
    }
    bool after_string = at > reader->source->text && at[-1] == '"';
    bool is_curly = ascii_starts_with(at, "“") || ascii_starts_with(at, "„") || *at == '\'';
    return fail(reader, at, arena_printf(&reader->run->arena, "expected %s here", wanted),
                after_string ? "write a quote inside a text as \\\""
                : is_curly   ? "put the text between plain double quotes (\")"
                             : "an entry is msgid \"text\", then msgstr \"translation\"; a plural "
                               "has msgid_plural, then msgstr[0], msgstr[1] and so on");
}

static bool fail_byte(Reader *reader, const char *at) {
    return fail(reader, at, "this escape gives a byte that is no character",
                "write the character itself, or a code of the display as {0xDF}");
}

static bool read_byte_escape(Reader *reader, const char *backslash) {
    bool is_hex = backslash[1] == 'x';
    int base = is_hex ? 16 : 8;
    int value = 0;
    const char *next = backslash + 1 + is_hex;
    for (; value <= UINT8_MAX && (is_hex || next - backslash <= 3); next++) {
        int digit = ascii_hex_digit(*next);
        if (digit < 0 || digit >= base) {
            break;
        }
        value = value * base + digit;
    }
    if (value == 0 || value > UINT8_MAX) {
        return fail_byte(reader, backslash);
    }
    if (value >= 0x80 && reader->high_escapes++ == 0) {
        reader->high_escape = backslash;
    }
    buffer_putc(&reader->string, value);
    reader->next = next;
    return true;
}

static bool read_escape(Reader *reader) {
    static const char letters[] = "ntrabfv\\\"'?";
    static const char meanings[] = "\n\t\r\a\b\f\v\\\"'?";
    const char *backslash = reader->next;
    char letter = backslash[1];
    if (letter == 'x' || (letter >= '0' && letter <= '7')) {
        return read_byte_escape(reader, backslash);
    }
    const char *found = letter ? strchr(letters, letter) : NULL;
    if (!found && letter != '\n') {
        return fail(reader, backslash, "this backslash starts no escape",
                    "write a backslash as \\\\, a line break as \\n and a quote as \\\"");
    }
    if (found) {
        buffer_putc(&reader->string, meanings[found - letters]);
    }
    reader->next += 2;
    return true;
}

static bool read_quoted(Reader *reader) {
    const char *quote = reader->next++;
    for (;;) {
        size_t length = strcspn(reader->next, "\"\\\n");
        buffer_append(&reader->string, reader->next, length);
        reader->next += length;
        if (*reader->next == '"') {
            reader->next++;
            return true;
        }
        if (*reader->next != '\\') {
            return fail(reader, quote, "this string is not closed",
                        "add the missing \" at the end of the line");
        }
        if (!read_escape(reader)) {
            return false;
        }
    }
}

/* Escaped bytes are in the file's own encoding, while the rest of the string is UTF-8 by now. So
 * in a code page, a string must escape all its letters outside ASCII, or none. */
static bool decode_escaped_bytes(Reader *reader) {
    Buffer *string = &reader->string;
    if (!reader->code_page) {
        return utf8_valid_length(string->bytes, string->size) == string->size;
    }
    size_t high_bytes = 0;
    for (size_t i = 0; i < string->size; i++) {
        high_bytes += (unsigned char)string->bytes[i] >= 0x80;
    }
    Buffer escaped = *string;
    *string = (Buffer){.arena = escaped.arena};
    return high_bytes == reader->high_escapes &&
           decode_convert(reader->code_page, escaped.bytes, escaped.size, string) == CONVERTED;
}

static bool may_follow_quote(const char *text) {
    return !*text || *text == '\n' || *text == '\r' || *text == '"' || *text == '#' ||
           ascii_starts_with(text, "msg");
}

/* Reads the quoted pieces that make one string. */
static bool read_string(Reader *reader, Phrase *phrase) {
    if (*reader->next != '"') {
        return fail_expecting(reader, "a text in double quotes");
    }
    Buffer *string = &reader->string;
    phrase->at = place(reader, reader->next);
    string->size = 0;
    reader->high_escapes = 0;
    while (*reader->next == '"') {
        if (!read_quoted(reader)) {
            return false;
        }
        reader->next = ascii_skip_blanks(reader->next);
        if (!may_follow_quote(reader->next)) {
            return fail(reader, reader->next, "there is more after the closing quote",
                        "write a quote inside a text as \\\"");
        }
        skip_space(reader);
    }
    if (reader->high_escapes && !decode_escaped_bytes(reader)) {
        return fail_byte(reader, reader->high_escape);
    }
    phrase->text =
        utf8_nfc(string->arena, arena_strndup(string->arena, string->bytes, string->size));
    return true;
}

static bool is_word(const char *text, size_t length, const char *word) {
    return length == strlen(word) && ascii_starts_with(text, word);
}

static void read_flags(const char *text, const char *end, CatalogEntry *entry) {
    for (size_t length = 0; text < end; text += length + 1) {
        length = strcspn(text, ", \t\n");
        entry->is_fuzzy |= is_word(text, length, "fuzzy");
        entry->is_c_format |= is_word(text, length, "c-format");
        if (is_word(text, length, "no-c-format")) {
            settings_set(&entry->settings, SETTING_PLACEHOLDERS, false);
        }
        /* Weblate's. A flag is never refused, since other tools may spell theirs alike. */
        if (ascii_starts_with(text, "max-length:")) {
            entry->settings.max_length = settings_parse_max_length(text + strlen("max-length:"));
            entry->settings.max_length.is_flag = true;
        }
    }
}

static void read_comments(Reader *reader, CatalogEntry *entry) {
    for (skip_space(reader); *reader->next == '#'; skip_space(reader)) {
        char kind = reader->next[1];
        const char *text = reader->next + 1 + (kind == '.');
        reader->next = line_end(reader->next);
        if (kind == '~') {
            /* The comments so far were those of an obsolete entry. */
            *entry = (CatalogEntry){0};
        } else if (kind == ',') {
            read_flags(text, reader->next, entry);
        } else if (kind != ':' && kind != '|') {
            catalog_read_remark_line(reader->run, entry, (Phrase){text, place(reader, text)},
                                     kind != '.');
        }
    }
}

static bool read_plural_forms(Reader *reader, Phrase *forms, size_t *count) {
    do {
        const char *start = reader->next;
        if (!accept(reader, "msgstr") || *reader->next != '[') {
            reader->next = start;
            return fail_expecting(reader, "msgstr[0]");
        }
        char *end = NULL;
        unsigned long index = strtoul(reader->next + 1, &end, 10);
        end += strspn(end, " ");
        if (index != *count || *end != ']') {
            reader->next = start;
            return fail_expecting(reader, arena_printf(&reader->run->arena, "msgstr[%zu]", *count));
        }
        if (*count == LIMIT_PLURAL_FORMS) {
            catalog_report_too_many_forms(reader->run, place(reader, start));
            return false;
        }
        reader->next = end + 1;
        skip_space(reader);
        if (!read_string(reader, &forms[(*count)++])) {
            return false;
        }
    } while (ascii_starts_with(reader->next, "msgstr"));
    return true;
}

static bool read_translation(Reader *reader, CatalogEntry *entry) {
    Phrase forms[LIMIT_PLURAL_FORMS];
    size_t count = 0;
    const char *start = reader->next;
    if (entry->is_plural) {
        if (!read_plural_forms(reader, forms, &count)) {
            return false;
        }
    } else if (!accept(reader, "msgstr") || *reader->next == '[') {
        const char *wanted = *reader->next == '[' ? "msgid_plural" : "msgstr";
        reader->next = start;
        return fail_expecting(reader, wanted);
    } else if (!read_string(reader, &forms[count++])) {
        return false;
    }
    entry->forms = arena_copy(&reader->run->arena, forms, count, sizeof *forms);
    entry->form_count = (uint8_t)count;
    return true;
}

static bool read_entry(Reader *reader, CatalogEntry *entry) {
    Arena *arena = &reader->run->arena;
    Phrase context = {0};
    Phrase original[2] = {0};
    if (accept(reader, "msgctxt") && !read_string(reader, &context)) {
        return false;
    }
    if (!accept(reader, "msgid")) {
        return fail_expecting(reader, "msgid");
    }
    if (!read_string(reader, &original[0])) {
        return false;
    }
    entry->is_plural = accept(reader, "msgid_plural");
    if (entry->is_plural && !read_string(reader, &original[1])) {
        return false;
    }
    entry->original = arena_copy(arena, original, entry->is_plural ? 2 : 1, sizeof *original);
    entry->at = original[0].at;
    entry->key = catalog_text_key(arena, context.text, original[0].text);
    return read_translation(reader, entry);
}

/* Moves to the first line after `start`, at or past the fault, that may begin an entry. */
static void recover(Reader *reader, const char *start) {
    bool in_translation = false;
    for (const char *line = start; *line;) {
        in_translation |= ascii_starts_with(line, "msgstr");
        line = line_end(line);
        line += strspn(line, "\n") > 0;
        line += strspn(line, " \t");
        bool opens =
            *line == '#' || ascii_starts_with(line, "msgctxt") || ascii_starts_with(line, "msgid ");
        if (!*line || (line >= reader->next && (*line == '\n' || (opens && in_translation)))) {
            reader->next = line;
            return;
        }
    }
}

static size_t estimate_entries(const char *text) {
    size_t count = 0;
    for (; (text = strstr(text, "\nmsgid ")); text++) {
        count++;
    }
    return count;
}

static void read_entries(Reader *reader, Catalog *catalog) {
    catalog_reserve(reader->run, catalog, estimate_entries(reader->next));
    while (reader->faults < MOST_FAULTS) {
        CatalogEntry entry = {0};
        read_comments(reader, &entry);
        const char *start = reader->next;
        Phrase domain;
        if (!*start) {
            return;
        }
        bool is_domain = accept(reader, "domain");
        if (is_domain ? !read_string(reader, &domain) : !read_entry(reader, &entry)) {
            recover(reader, start);
        } else if (!is_domain && !entry.key[0]) {
            reader->header = reader->header.text ? reader->header : entry.forms[0];
        } else if (!is_domain && !catalog_add(reader->run, catalog, &entry)) {
            return;
        }
    }
    diag_note(reader->run,
              "the rest of the file is not read; check that it is a gettext catalogue");
}

void catalog_read_po(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs) {
    Reader reader = {run, source, source->text, .string.arena = &run->arena};
    reader.code_page = file->encoding ? decode_resolve_name(file->encoding) : NULL;
    Catalog *catalog = NEW(&run->arena, Catalog);
    *catalog = (Catalog){.at = {source, 0}, .is_bilingual = true, .has_text_keys = true};
    read_entries(&reader, catalog);
    if (!catalog->entries.count && !reader.header.text && !reader.faults) {
        fail(&reader, source->text, "this catalogue is empty", "export it again, or remove it");
        return;
    }
    Phrase language = catalog_header_field(&run->arena, reader.header, "Language:");
    if (file->format != CATALOG_POT && !catalog_settle_language(run, file, catalog, language)) {
        if (!reader.faults) {
            catalog_report_no_language(run, catalog->at, "put \"Language: de\\n\" in its header, ");
        }
        return;
    }
    catalog_read_plural_rule(run, catalog, reader.header);
    LIST_PUSH(&run->arena, *catalogs, catalog);
}

const char *catalog_po_charset(Arena *arena, const char *bytes) {
    enum { LONGEST_FIELD = 200 };
    const char *next = strstr(bytes, "Content-Type:");
    Buffer field = {.arena = arena};
    /* The field may be wrapped over several quoted lines. */
    for (; next && *next && *next != '\\' && field.size < LONGEST_FIELD; next++) {
        if (*next == '"' && next[1 + strspn(next + 1, " \t\r\n")] != '"') {
            break;
        }
        next += *next == '"' ? 1 + strspn(next + 1, " \t\r\n") : 0;
        buffer_append(&field, next, !strchr("\" ", *next));
    }
    const char *name = strstr(buffer_text(&field), "charset=");
    name = name ? name + strlen("charset=") : "";
    name = arena_strndup(arena, name, strcspn(name, ";\r\n"));
    return !*name || ascii_equal_fold(name, "CHARSET") ? NULL : name;
}
