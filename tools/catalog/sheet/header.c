/* The header is the row near the top that, under one of the usual delimiters, best reads as an id
 * column and languages. That skips titles, and needs no count of commas and semicolons. */
#include "catalog/sheet/header.h"

#include <string.h>

#include "base/diag.h"
#include "base/utf8.h"

enum { ROWS_SEARCHED = 30 };

typedef struct Search {
    Run *run;
    const CatalogFile *file;
    Header trial; /* says which rows are being read, and how */
    size_t rows;
    Fit fit;
    Header *best;
} Search;

static size_t space_length(const char *text) {
    return *text == ' ' || *text == '\t' || *text == '\n' ? 1
           : strncmp(text, "\u00A0", 2) == 0              ? 2
                                                          : 0;
}

const char *csv_trim(Arena *arena, const char *text) {
    while (space_length(text)) {
        text += space_length(text);
    }
    const char *end = text;
    for (const char *next = text; *next;) {
        size_t space = space_length(next);
        next += space ? space : 1;
        end = space ? end : next;
    }
    return *end ? arena_strndup(arena, text, (size_t)(end - text)) : text;
}

static bool try_row(void *context, const Phrase *cells, size_t count) {
    Search *search = context;
    Arena *arena = &search->run->arena;
    Header header = search->trial;
    header.columns = NEW_ARRAY(arena, Column, count);
    header.count = count;
    size_t padded = 0;
    for (size_t i = 1; i < count; i++) {
        padded += cells[i].text[0] == ' ';
    }
    header.dialect.is_padded = padded > 0 && padded == count - 1;
    Fit fit = headings_read(arena, search->file, cells, &header);
    /* Past the first row, a lone language is more likely a text such as "No" or "English". */
    if (fit > search->fit && (fit > FIT_ONE_LANGUAGE || search->rows == 0)) {
        search->fit = fit;
        *search->best = header;
    }
    return search->fit < FIT_LANGUAGES && ++search->rows < ROWS_SEARCHED;
}

/* Excel's first line "sep=;" names the delimiter. Returns the delimiters to try. */
static const char *read_sep_line(Arena *arena, Location *start) {
    const char *text = start->source->text;
    const char *line = text + (text[0] == '"');
    if (!ascii_equal_fold(arena_strndup(arena, line, strnlen(line, 4)), "sep=") || !line[4] ||
        !strchr(",;\t|:^~", line[4])) {
        return ",;\t|";
    }
    start->offset = strcspn(text, "\n");
    return arena_strndup(arena, line + 4, 1);
}

static bool check_roles(Run *run, const CatalogFile *file, const Header *header) {
    size_t errors = run->errors;
    for (size_t i = 0; file->columns && i < file->columns->count; i++) {
        const Json *role = &file->columns->items[i];
        if (json_is_comment(role) || !json_expect(run, role, KIND_STRING)) {
            continue;
        }
        size_t index = 0;
        while (index < header->count &&
               !ascii_equal_fold(header->columns[index].heading.text, role->key)) {
            index++;
        }
        if (!headings_is_role(&run->arena, role->string)) {
            diag_error(run, role->at, "unknown-value", "a column cannot hold \"%s\"", role->string);
            diag_note(
                run,
                "write a language's tag, id, source, comment, ignore, or a box key such as cols");
        } else if (header->count && index == header->count && !header->tab) {
            diag_error(run, role->key_at, "csv", "%s has no column \"%s\"", file->path, role->key);
            diag_note(run, "write the heading as the file has it");
        }
    }
    return run->errors == errors;
}

static bool check_distinct(Run *run, const Header *header) {
    Map seen = {.arena = &run->arena};
    for (size_t i = 0; i < header->count; i++) {
        const Column *column = &header->columns[i];
        size_t first = column->kind != COLUMN_LANGUAGE
                           ? i
                           : map_intern_text(&seen, column->language ? column->language : "", i);
        if (first != i) {
            diag_error(run, column->heading.at, "csv", "columns %zu and %zu are both in %s",
                       first + 1, i + 1,
                       column->language ? column->language : "the source language");
            diag_note(run, "remove one, or give it another heading");
            return false;
        }
    }
    return true;
}

SheetFault header_read_rows(Arena *arena, const Header *header, RowReader reader, void *context) {
    if (!header->tab) {
        return delimited_read(arena, header->start, header->dialect, reader, context);
    }
    for (size_t i = 0; i < header->tab->rows.count; i++) {
        if (!reader(context, header->tab->rows.items[i].items, header->tab->rows.items[i].count)) {
            break;
        }
    }
    return (SheetFault){0};
}

bool header_covers(const Header *header, const Phrase *cells) {
    return cells[0].at.offset <= header->columns[header->count - 1].heading.at.offset;
}

/* Looks for columns such as "Id" and "No", which read as Indonesian and Norwegian. */
typedef struct Survey {
    Header *header;
    bool *has_words; /* by column */
} Survey;

static bool is_number(const char *text) {
    return strpbrk(text, "0123456789") && !text[strspn(text, "0123456789 .,-")];
}

static bool holds_text(const Header *header, const Phrase *cells, size_t count, size_t column) {
    return column < count && header->columns[column].kind == COLUMN_LANGUAGE &&
           cells[column].text[0] &&
           strcmp(cells[column].text, header->columns[column].heading.text) != 0;
}

/* A number counts against its column only beside words: a message may itself be a number. */
static bool survey_row(void *context, const Phrase *cells, size_t count) {
    Survey *survey = context;
    Header *header = survey->header;
    if (header_covers(header, cells)) {
        return true;
    }
    bool row_has_words = false, is_undecided = false;
    for (size_t i = 0; i < header->count; i++) {
        if (holds_text(header, cells, count, i) && !is_number(cells[i].text)) {
            row_has_words = survey->has_words[i] = true;
        }
    }
    for (size_t i = 0; i < header->count; i++) {
        header->columns[i].is_numbers |= row_has_words && holds_text(header, cells, count, i);
        is_undecided |= header->columns[i].kind == COLUMN_LANGUAGE && !survey->has_words[i];
    }
    return is_undecided;
}

static void drop_number_columns(Arena *arena, Header *header) {
    Survey survey = {header, NEW_ARRAY(arena, bool, header->count)};
    header_read_rows(arena, header, survey_row, &survey);
    bool has_changed = false;
    for (size_t i = 0; i < header->count; i++) {
        Column *column = &header->columns[i];
        column->is_numbers &= !survey.has_words[i] && !column->is_stated;
        if (column->is_numbers) {
            column->kind = COLUMN_UNKNOWN;
            has_changed = true;
        }
    }
    if (has_changed) {
        headings_rate(header);
    }
}

static bool finish_search(const Search *search) {
    Run *run = search->run;
    Header *header = search->best;
    if (search->fit == FIT_NONE) {
        diag_error(run, header->start, "csv", "no row names the columns");
        diag_note(run,
                  "start with a row such as id,en,de; or say what the headings mean, as in "
                  "{\"file\": \"...\", \"columns\": {\"Label\": \"id\", \"Swiss\": \"de-CH\"}}");
    } else {
        drop_number_columns(&run->arena, header);
    }
    return check_roles(run, search->file, header) && search->fit != FIT_NONE &&
           check_distinct(run, header);
}

bool csv_header_find(Run *run, const CatalogFile *file, Source *source, Header *header) {
    *header = (Header){.start = {source, 0}};
    const char *delimiters = read_sep_line(&run->arena, &header->start);
    Search search = {run, file, .trial = *header, .best = header};
    for (const char *next = delimiters; *next && search.fit < FIT_LANGUAGES; next++) {
        search.trial.dialect = (Dialect){.delimiter = *next, .has_quotes = true};
        search.rows = 0;
        header_read_rows(&run->arena, &search.trial, try_row, &search);
    }
    if (header->dialect.delimiter == '\t' &&
        delimited_read(&run->arena, header->start, header->dialect, NULL, NULL).cause) {
        header->dialect.has_quotes = false;
    }
    return finish_search(&search);
}

static Search search_tab(Run *run, const CatalogFile *file, const Tab *tab, Header *header) {
    *header = (Header){.tab = tab, .start = {tab->source, 0}};
    Search search = {run, file, .trial = *header, .best = header};
    header_read_rows(&run->arena, &search.trial, try_row, &search);
    return search;
}

Fit tab_header_fit(Run *run, const CatalogFile *file, const Tab *tab) {
    Header header;
    return search_tab(run, file, tab, &header).fit;
}

bool tab_header_find(Run *run, const CatalogFile *file, const Tab *tab, Header *header) {
    Search search = search_tab(run, file, tab, header);
    return finish_search(&search);
}
