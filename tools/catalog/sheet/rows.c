/* Reads a spreadsheet with a row for each message and a column for each language. The forms of a
 * plural are rows of their own: files[0], files[1]. A bilingual sheet has a column of source texts
 * too, and its rows are read as the entries of a .po are. */
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "catalog/language.h"
#include "catalog/sheet/formula.h"
#include "catalog/sheet/header.h"

enum { NOT_PLURAL = -1 };

typedef struct Reader {
    Run *run;
    Header header;
    Catalog **catalogs; /* by column; NULL where it is no language */
    bool *is_reported;  /* by column */
    size_t entries;     /* so far, in all columns */
    bool has_ids;
    bool is_weblate; /* which puts quotes around a text that looks like a formula */
    /* The plural that the latest row began or went on with. */
    const char *plural_id;
    long next_form;
    Phrase *original; /* its source texts, in a bilingual sheet */
} Reader;

/* One row, with the forms' number taken off its id. */
typedef struct Line {
    const Phrase *cells;
    size_t count;
    Phrase id;
    bool is_keyed_by_text;
    long form;
    CatalogEntry entry; /* what all its languages share */
} Line;

static bool is_bilingual(const Reader *reader) {
    return reader->header.source_column != NOT_FOUND;
}

/* A cell is one line for most who type in it, so \n is a line break, and \\n is \n itself. */
static Phrase unescape(Arena *arena, Phrase cell) {
    if (!strstr(cell.text, "\\n")) {
        return cell;
    }
    Buffer text = {.arena = arena};
    for (const char *next = cell.text; *next; next++) {
        bool is_break = strncmp(next, "\\n", 2) == 0;
        next += is_break || strncmp(next, "\\\\n", 3) == 0;
        buffer_putc(&text, is_break ? '\n' : *next);
    }
    return (Phrase){buffer_text(&text), cell.at};
}

static void check_content(Reader *reader, const Line *line, Phrase cell) {
    Run *run = reader->run;
    const Tab *tab = reader->header.tab;
    size_t content = tab ? map_get(&tab->contents, &cell.at.offset, sizeof(size_t)) : NOT_FOUND;
    if (content == CONTENT_VALUE) {
        diag_error(run, cell.at, "xlsx",
                   "this cell holds a date, a number or the like, stored as %s, and no text",
                   cell.text);
        diag_note(run, "type an apostrophe before it, so that the spreadsheet keeps it as text");
        return;
    }
    FormulaTrace trace = content == CONTENT_FAILED_FORMULA
                             ? TRACE_CERTAIN
                             : formula_find_trace(&run->arena, cell.text, line->cells, line->count);
    if (trace == TRACE_NONE) {
        return;
    }
    const char *name = tab ? "xlsx" : "csv";
    if (trace == TRACE_CERTAIN) {
        diag_error(run, cell.at, name, "%s is what is left of a formula", cell.text);
    } else {
        diag_inform(run, cell.at, name, "%s may be what is left of a formula", cell.text);
    }
    diag_note(run, "type an apostrophe before a text that starts with =, + or -");
}

/* Weblate writes %d files as '%d files', with a backslash before each bar. */
static const char *without_guard(Arena *arena, const char *text) {
    size_t length = strlen(text);
    if (length < 3 || text[0] != '\'' || text[length - 1] != '\'' || !strchr("=+-@|%\\", text[1])) {
        return text;
    }
    Buffer plain = {.arena = arena};
    for (size_t i = 1; i < length - 1; i++) {
        buffer_append(&plain, text + i, text[i] != '\\' || text[i + 1] != '|');
    }
    return buffer_text(&plain);
}

static Phrase cell_of(const Line *line, size_t column) {
    return column < line->count ? line->cells[column] : (Phrase){"", line->id.at};
}

static Phrase text_of(Reader *reader, const Line *line, size_t column) {
    Phrase cell = cell_of(line, column);
    if (cell.text[0]) {
        check_content(reader, line, cell);
    }
    if (reader->is_weblate) {
        cell.text = without_guard(&reader->run->arena, cell.text);
    }
    return unescape(&reader->run->arena, cell);
}

static void report_unread(Reader *reader, const Column *column, size_t index, const Phrase *cell) {
    if (reader->is_reported[index]) {
        return;
    }
    reader->is_reported[index] = true;
    if (column->kind == COLUMN_BLANK) {
        diag_warning(reader->run, cell->at, WARN_UNKNOWN_COLUMN,
                     "column %zu has no heading, and is not read", index + 1);
        diag_note(reader->run, "head it with a language's tag, or with \"comment\"");
        return;
    }
    diag_warning(reader->run, column->heading.at, WARN_UNKNOWN_COLUMN,
                 "column \"%s\" %s, and is not read", column->heading.text,
                 column->is_numbers ? "holds numbers alone, so it is no language"
                                    : "is no known language");
    const char *meant = language_meant(&reader->run->arena, column->heading.text);
    if (meant) {
        diag_note(reader->run, "did you mean %s?", meant);
    }
    diag_note(reader->run,
              "head it with a tag such as de; or give its tag, or \"ignore\", as in "
              "{\"file\": \"...\", \"columns\": {\"%s\": \"ignore\"}}",
              column->heading.text);
}

static void read_other_cells(Reader *reader, Line *line) {
    Run *run = reader->run;
    static const Column unheaded = {0};
    CatalogEntry remarked = {0};
    for (size_t i = 0; i < line->count; i++) {
        const Column *column = i < reader->header.count ? &reader->header.columns[i] : &unheaded;
        const Phrase *cell = &line->cells[i];
        const char *text = column->kind == COLUMN_LANGUAGE ? "" : csv_trim(&run->arena, cell->text);
        if (!*text) {
            continue;
        }
        if (column->kind == COLUMN_COMMENT) {
            catalog_add_comment(&run->arena, &line->entry, text);
        }
        if (column->kind == COLUMN_SETTING) {
            settings_read_text(run, &line->entry.settings, column->setting, text, cell->at);
        } else if (column->kind == COLUMN_MAX_LENGTH) {
            line->entry.settings.max_length = settings_parse_max_length(text);
        } else if (column->kind == COLUMN_FUZZY) {
            line->entry.is_fuzzy = !strchr("FfNn0", *text);
        } else if (column->kind == COLUMN_CONTEXT && line->is_keyed_by_text) {
            line->entry.context = text;
        } else if (column->kind == COLUMN_COMMENT && !is_bilingual(reader)) {
            settings_read_comment(run, &remarked.settings, cell->text, cell->at);
        } else if (column->kind == COLUMN_COMMENT || column->kind == COLUMN_CONTEXT) {
            catalog_read_remark(run, &remarked, *cell, strstr(column->word, "translator"));
        } else if (column->kind <= COLUMN_UNKNOWN) {
            report_unread(reader, column, i, cell);
        }
    }
    settings_fill(&line->entry.settings, &remarked.settings);
    line->entry.key = catalog_text_key(&run->arena, line->entry.context, line->id.text);
    if (is_bilingual(reader)) {
        line->entry.name = line->is_keyed_by_text ? remarked.name : line->id.text;
    }
}

static void read_id(Reader *reader, Line *line) {
    Arena *arena = &reader->run->arena;
    line->id = reader->header.key_column < line->count ? line->cells[reader->header.key_column]
                                                       : (Phrase){"", line->cells[0].at};
    line->form = NOT_PLURAL;
    line->is_keyed_by_text = !reader->has_ids;
    if (is_bilingual(reader) && (!reader->has_ids || !*csv_trim(arena, line->id.text))) {
        line->id = text_of(reader, line, reader->header.source_column);
        line->is_keyed_by_text = true;
        return;
    }
    if (!reader->has_ids) {
        line->id = unescape(arena, line->id);
        return;
    }
    const char *id = line->id.text = csv_trim(arena, line->id.text);
    const char *bracket = strrchr(id, '[');
    size_t digits = bracket ? strspn(bracket + 1, "0123456789") : 0;
    if (digits && strcmp(bracket + 1 + digits, "]") == 0) {
        line->form = strtol(bracket + 1, NULL, 10);
        line->id.text = csv_trim(arena, arena_strndup(arena, id, (size_t)(bracket - id)));
    }
}

/* A section's title has no text in any language, and a printed sheet repeats its header. */
static bool holds_a_message(const Reader *reader, const Line *line) {
    bool has_text = false;
    bool is_header = line->count == reader->header.count;
    for (size_t i = 0; i < line->count && i < reader->header.count; i++) {
        const char *text = line->cells[i].text;
        has_text |= (reader->catalogs[i] || i == reader->header.source_column) &&
                    text[line->id.text[0] ? 0 : strspn(text, " \t")];
        is_header &= strcmp(text, reader->header.columns[i].heading.text) == 0;
    }
    bool is_remark = !line->is_keyed_by_text &&
                     (strncmp(line->id.text, "# ", 2) == 0 || strncmp(line->id.text, "//", 2) == 0);
    return has_text && !is_header && !is_remark;
}

static bool check_line(Reader *reader, const Line *line) {
    Run *run = reader->run;
    bool follows = reader->plural_id && strcmp(reader->plural_id, line->id.text) == 0;
    if (line->count > reader->header.count && !reader->header.tab) {
        diag_error(run, line->cells[line->count - 1].at, "csv",
                   "this row has %zu cells, but the header has %zu", line->count,
                   reader->header.count);
        diag_note(run, "put a text that holds the delimiter in double quotes, or add a heading");
    } else if (!line->id.text[0]) {
        diag_error(run, line->id.at, "csv", "this row has text, but no %s",
                   reader->has_ids ? "id" : "source text");
        diag_note(run, "fill column %zu, or remove the row", reader->header.key_column + 1);
    } else if (line->form >= LIMIT_PLURAL_FORMS) {
        catalog_report_too_many_forms(run, line->id.at);
    } else if (line->form > 0 && !(follows && line->form == reader->next_form)) {
        diag_error(run, line->id.at, "csv", "%s[%ld] does not follow %s[%ld]", line->id.text,
                   line->form, line->id.text, line->form - 1);
        diag_note(run, "put the forms of a plural on rows that follow each other, from [0]");
    } else {
        return true;
    }
    return false;
}

/* A language with fewer forms than there are rows leaves the last ones empty. */
static void add_form(Arena *arena, Catalog *catalog, const Line *line, Phrase text) {
    CatalogEntry *entry = &catalog->entries.items[catalog->entries.count - 1];
    settings_fill(&entry->settings, &line->entry.settings);
    if (!text.text[0]) {
        return;
    }
    Phrase *forms = NEW_ARRAY(arena, Phrase, (size_t)line->form + 1);
    for (long i = 0; i <= line->form; i++) {
        forms[i] = i < entry->form_count ? entry->forms[i]
                                         : (Phrase){i < line->form ? "" : text.text, text.at};
    }
    entry->forms = forms;
    entry->form_count = (uint8_t)(line->form + 1);
}

/* Of a plural, the first row gives the source text for one, and the second that for several. */
static void read_source(Reader *reader, Line *line) {
    Phrase source =
        line->is_keyed_by_text ? line->id : text_of(reader, line, reader->header.source_column);
    if (line->form <= 0) {
        reader->original = NEW_ARRAY(&reader->run->arena, Phrase, 2);
        reader->original[0] = reader->original[1] = source;
    } else if (line->form == 1 && source.text[0]) {
        reader->original[1] = source;
    }
    line->entry.original = reader->original;
}

static bool add_line(Reader *reader, Line *line) {
    if (is_bilingual(reader)) {
        read_source(reader, line);
    }
    line->entry.at = line->id.at;
    line->entry.is_plural = line->form == 0;
    for (size_t i = 0; i < reader->header.count; i++) {
        Catalog *catalog = reader->catalogs[i];
        if (!catalog) {
            continue;
        }
        if (line->form <= 0 && ++reader->entries > LIMIT_CATALOG_ENTRIES) {
            catalog_report_too_many_entries(reader->run, line->id.at);
            return false;
        }
        if (line->form <= 0 && !catalog_add(reader->run, catalog, &line->entry)) {
            return false;
        }
        Line numbered = *line;
        numbered.form = line->form < 0 ? 0 : line->form;
        add_form(&reader->run->arena, catalog, &numbered, text_of(reader, line, i));
    }
    return true;
}

static bool read_row(void *context, const Phrase *cells, size_t count) {
    Reader *reader = context;
    if (header_covers(&reader->header, cells)) {
        return true;
    }
    while (count > reader->header.count && !*csv_trim(&reader->run->arena, cells[count - 1].text)) {
        count--;
    }
    Line line = {.cells = cells, .count = count};
    read_id(reader, &line);
    if (!holds_a_message(reader, &line) || !check_line(reader, &line)) {
        return reader->run->errors <= LIMIT_DIAGNOSTICS_SHOWN;
    }
    reader->plural_id = line.form == NOT_PLURAL ? NULL : line.id.text;
    reader->next_form = line.form + 1;
    read_other_cells(reader, &line);
    return add_line(reader, &line);
}

/* Up to release 1.0 such a sheet could only be read so, and a project may rely on that. */
static void note_source_as_ids(Run *run, const Column *column) {
    diag_inform(run, column->heading.at, "csv",
                "column \"%s\" is read as ids, not as texts to show", column->heading.text);
    diag_note(run,
              "if it is the source language, write {\"file\": \"...\", \"columns\": {\"%s\": "
              "\"source\"}}",
              column->heading.text);
}

void sheet_read_messages(Run *run, const CatalogFile *file, const Header *header,
                         CatalogList *catalogs) {
    Reader reader = {.run = run, .header = *header};
    const Column *key = &header->columns[header->key_column];
    reader.catalogs = NEW_ARRAY(&run->arena, Catalog *, header->count);
    reader.is_reported = NEW_ARRAY(&run->arena, bool, LIMIT_SHEET_COLUMNS);
    reader.has_ids = key->kind == COLUMN_ID;
    if (reader.has_ids && headings_names_source(key)) {
        note_source_as_ids(run, key);
    }
    Catalog *nameless = NULL;
    for (size_t i = 0; i < header->count; i++) {
        const Column *column = &header->columns[i];
        reader.is_weblate |= column->kind == COLUMN_FUZZY;
        if (column->kind == COLUMN_LANGUAGE) {
            Catalog *catalog =
                catalog_for_language(run, catalogs, column->language, column->heading.at);
            catalog->is_bilingual = is_bilingual(&reader);
            catalog->has_text_keys = !reader.has_ids || catalog->is_bilingual;
            nameless = catalog->is_bilingual && !column->language ? catalog : nameless;
            reader.catalogs[i] = catalog;
        }
    }
    SheetFault fault = header_read_rows(&run->arena, header, read_row, &reader);
    if (fault.cause) {
        diag_error(run, fault.at, "csv", "%s", fault.cause);
        diag_note(run, "%s", fault.remedy);
    }
    if (nameless && !catalog_settle_language(run, file, nameless, (Phrase){0})) {
        catalog_report_no_language(run, nameless->at, "head this column with its language, ");
    }
}

void catalog_read_csv(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs) {
    Header header;
    if (csv_header_find(run, file, source, &header)) {
        sheet_read_messages(run, file, &header, catalogs);
    }
}
