/* A workbook is a ZIP archive of XML parts. One lists the tabs, one holds the texts that the cells
 * share, one the number formats, and each tab has its own. Lists of relationships say which is
 * which. */
#include "catalog/sheet/workbook.h"

#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/source.h"
#include "base/utf8.h"
#include "catalog/sheet/zip.h"
#include "catalog/xml.h"

/* The cost of a cell is about its size in memory, but the same on every platform. */
enum { LAST_ROW = 1048576, CELL_COST = 24 };

typedef struct Workbook {
    Run *run;
    Arena *arena;
    const char *path;
    Zip zip;
    StringList strings;
    LIST(bool) shows_plainly; /* by style: whether it shows a whole number as its digits */
    size_t size;              /* of all the cells so far; one shared text may fill very many */
    bool has_failed;
} Workbook;

static void fail(Workbook *book, ZipResult result) {
    Run *run = book->run;
    Location at = source_file_location(run, book->path);
    if (book->has_failed) {
        return;
    }
    book->has_failed = true;
    if (result == ZIP_TOO_LARGE) {
        diag_error(run, at, "limit", "unpacked, this workbook is larger than the limit of %d MiB",
                   LIMIT_UNPACKED_BYTES >> 20);
        diag_note(run, "copy the rows that hold messages into a new workbook");
    } else {
        diag_error(run, at, "xlsx", "this workbook is damaged or cut short");
        diag_note(run, "open it in a spreadsheet program, and save it again as .xlsx");
    }
}

/* NULL after an error. */
static const XmlNode *read_part(Workbook *book, const char *name) {
    Buffer contents = {.arena = book->arena};
    ZipResult result =
        name && !book->has_failed ? zip_read(&book->zip, name, &contents) : ZIP_ABSENT;
    if (result != ZIP_READ) {
        fail(book, result);
        return NULL;
    }
    const char *path = arena_printf(book->arena, "%s[%s]", book->path, name);
    Source *source = source_decode(book->run, path, &contents, NULL, NULL);
    const XmlNode *root = source ? xml_parse(book->run, &book->run->arena, source) : NULL;
    book->has_failed = !root;
    return root;
}

/* The part that the first relationship leads to whose attribute is, or ends in a slash and, the
 * value; NULL where there is none. */
static const char *find_part(Workbook *book, const XmlNode *relationships, const char *folder,
                             const char *attribute, const char *value) {
    for (const XmlNode *item = xml_child(relationships, "Relationship"); item && value;
         item = xml_next(item)) {
        const char *stated = xml_attribute(item, attribute),
                   *target = xml_attribute(item, "Target");
        if (stated && target && strcmp(path_base(stated), value) == 0) {
            return *target == '/' ? target + 1 : path_join(book->arena, folder, target);
        }
    }
    return NULL;
}

/* Excel writes a control as _x000D_, and the start of such a text as _x005F_. */
static const char *unescape(Arena *arena, const char *text) {
    Buffer plain = {.arena = arena};
    while (*text) {
        uint32_t character = 0;
        if (strncmp(text, "_x", 2) == 0 && strspn(text + 2, "0123456789ABCDEFabcdef") == 4 &&
            text[6] == '_') {
            character = (uint32_t)strtoul(text + 2, NULL, 16);
        }
        if (character > 0 && character < 0x80) {
            text += 7;
        } else {
            character = utf8_next(&text);
        }
        if (character != '\r' || (*text != '\n' && strncmp(text, "_x000A_", 7) != 0)) {
            utf8_append(&plain, character == '\r' ? '\n' : character);
        }
    }
    return utf8_nfc(arena, buffer_text(&plain));
}

/* A text may be cut into runs by their fonts. A reading aid for Japanese, <rPh>, is no part of it.
 */
static const char *read_string(Arena *arena, const XmlNode *string) {
    Buffer text = {.arena = arena};
    buffer_puts(&text, xml_text(arena, xml_child(string, "t")));
    for (const XmlNode *run = xml_child(string, "r"); run; run = xml_next(run)) {
        buffer_puts(&text, xml_text(arena, xml_child(run, "t")));
    }
    return unescape(arena, buffer_text(&text));
}

static void read_styles(Workbook *book, const XmlNode *styles) {
    Map plain_formats = {.arena = book->arena};
    static const char *const built_in[] = {"0", "1", "49"}; /* General, 0 and Text */
    for (size_t i = 0; i < COUNT_OF(built_in); i++) {
        map_intern_text(&plain_formats, built_in[i], 0);
    }
    for (const XmlNode *format = xml_child(xml_child(styles, "numFmts"), "numFmt"); format;
         format = xml_next(format)) {
        const char *id = xml_attribute(format, "numFmtId"),
                   *code = xml_attribute(format, "formatCode");
        if (id && code && (ascii_equal_fold(code, "General") || strcmp(code, "@") == 0)) {
            map_intern_text(&plain_formats, id, 0);
        }
    }
    for (const XmlNode *style = xml_child(xml_child(styles, "cellXfs"), "xf"); style;
         style = xml_next(style)) {
        const char *id = xml_attribute(style, "numFmtId");
        LIST_PUSH(book->arena, book->shows_plainly, !id || map_get_text(&plain_formats, id) == 0);
    }
}

/* SIZE_MAX for what is no small number. */
static size_t read_index(const char *text) {
    size_t digits = text ? strspn(text, "0123456789") : 0;
    return digits && digits < 10 && !text[digits] ? strtoul(text, NULL, 10) : SIZE_MAX;
}

/* Some writers store 16 as 16.0. */
static const char *read_number(Workbook *book, const XmlNode *cell, const char *value,
                               Content *content) {
    size_t whole = strspn(value, "-0123456789");
    size_t style = read_index(xml_attribute(cell, "s"));
    bool is_whole = !value[whole] || strcmp(value + whole, ".0") == 0;
    if (*value &&
        (!is_whole || (style < book->shows_plainly.count && !book->shows_plainly.items[style]))) {
        *content = CONTENT_VALUE;
    }
    return is_whole ? arena_strndup(book->arena, value, whole) : value;
}

static const char *read_cell(Workbook *book, const XmlNode *cell, Content *content) {
    const char *value = xml_text(book->arena, xml_child(cell, "v"));
    const XmlNode *formula = xml_child(cell, "f");
    if (xml_attribute_is(cell, "t", "s")) {
        size_t index = read_index(value);
        if (index < book->strings.count) {
            return book->strings.items[index];
        }
        if (*value) {
            fail(book, ZIP_DAMAGED);
        }
        return "";
    }
    if (xml_attribute_is(cell, "t", "inlineStr")) {
        return read_string(book->arena, xml_child(cell, "is"));
    }
    if (xml_attribute_is(cell, "t", "str")) {
        return unescape(book->arena, value);
    }
    if (xml_attribute_is(cell, "t", "e") || (formula && !*value)) {
        *content = CONTENT_FAILED_FORMULA;
        return *value ? value : arena_printf(book->arena, "=%s", xml_text(book->arena, formula));
    }
    if (xml_attribute_is(cell, "t", "b")) {
        *content = CONTENT_VALUE;
        return *value == '0' ? "FALSE" : "TRUE";
    }
    return read_number(book, cell, value, content);
}

/* "C12" is column 2. A cell that does not say is the next one. */
static size_t read_column(const XmlNode *cell, size_t next) {
    size_t column = 0;
    for (const char *letter = xml_attribute(cell, "r");
         letter && *letter >= 'A' && *letter <= 'Z' && column <= LIMIT_SHEET_COLUMNS; letter++) {
        column = column * 26 + (size_t)(*letter - 'A' + 1);
    }
    return column > next ? column - 1 : next;
}

/* The tab's source shows a row as `id | Hello | Hallo`, for diagnostics to point at. */
static void add_cell(Workbook *book, Tab *tab, Buffer *shown, SheetRow *row, const char *text) {
    buffer_puts(shown, row->count ? " | " : "");
    LIST_PUSH(book->arena, *row, (Phrase){text, {tab->source, shown->size}});
    for (const char *next = text; *next; next++) {
        buffer_putc(shown, *next == '\n' ? ' ' : *next);
    }
    book->size += strlen(text) + CELL_COST;
    if (book->size > LIMIT_UNPACKED_BYTES) {
        fail(book, ZIP_TOO_LARGE);
    }
}

static void read_row(Workbook *book, Tab *tab, Buffer *shown, const XmlNode *element) {
    SheetRow row = {0};
    size_t column = 0;
    for (const XmlNode *cell = xml_child(element, "c"); cell && !book->has_failed;
         cell = xml_next(cell), column++) {
        Content content = CONTENT_TEXT;
        const char *text = read_cell(book, cell, &content);
        column = read_column(cell, column);
        if (*text && column >= LIMIT_SHEET_COLUMNS) {
            diag_error(book->run, source_file_location(book->run, tab->source->path), "limit",
                       "more columns than the limit of %d", LIMIT_SHEET_COLUMNS);
            diag_note(book->run, "remove the columns that hold no messages");
            book->has_failed = true;
            return;
        }
        while (*text && row.count <= column) {
            add_cell(book, tab, shown, &row, row.count == column ? text : "");
        }
        if (*text && content != CONTENT_TEXT) {
            map_intern(&tab->contents, &row.items[column].at.offset, sizeof(size_t), content);
        }
    }
    if (row.count) {
        LIST_PUSH(book->arena, tab->rows, row);
    }
}

static void read_tab(Workbook *book, Tab *tab, const XmlNode *part) {
    Buffer shown = {.arena = book->arena};
    size_t line = 1;
    for (const XmlNode *row = xml_child(xml_child(part, "sheetData"), "row");
         row && !book->has_failed; row = xml_next(row), line++) {
        size_t number = read_index(xml_attribute(row, "r"));
        if (number > line && number <= LAST_ROW) {
            buffer_repeat(&shown, '\n', number - line);
            book->size += number - line;
            line = number;
        }
        read_row(book, tab, &shown, row);
        buffer_putc(&shown, '\n');
    }
    tab->source->text = buffer_text(&shown);
    tab->source->size = shown.size;
    if (book->size > LIMIT_UNPACKED_BYTES) {
        fail(book, ZIP_TOO_LARGE);
    }
}

static void read_shared_parts(Workbook *book, const XmlNode *relationships, const char *folder) {
    const char *strings = find_part(book, relationships, folder, "Type", "sharedStrings");
    const char *styles = find_part(book, relationships, folder, "Type", "styles");
    for (const XmlNode *string = strings ? xml_child(read_part(book, strings), "si") : NULL; string;
         string = xml_next(string)) {
        LIST_PUSH(book->arena, book->strings, read_string(book->arena, string));
    }
    if (styles) {
        read_styles(book, read_part(book, styles));
    }
}

bool workbook_read(Run *run, const char *path, const Buffer *bytes, TabList *tabs) {
    Arena *arena = &run->arena;
    Workbook book = {.run = run, .arena = arena, .path = path};
    if (!zip_open(arena, bytes, &book.zip)) {
        fail(&book, ZIP_DAMAGED);
    }
    const char *name =
        find_part(&book, read_part(&book, "_rels/.rels"), "", "Type", "officeDocument");
    const XmlNode *first = xml_child(xml_child(read_part(&book, name), "sheets"), "sheet");
    if (!first) {
        fail(&book, ZIP_DAMAGED);
        return false;
    }
    const char *folder = path_folder(arena, name);
    const XmlNode *relationships = read_part(
        &book, path_join(arena, folder, arena_printf(arena, "_rels/%s.rels", path_base(name))));
    read_shared_parts(&book, relationships, folder);
    for (const XmlNode *sheet = first; sheet && !book.has_failed; sheet = xml_next(sheet)) {
        const char *title = xml_attribute(sheet, "name"), *state = xml_attribute(sheet, "state");
        Tab tab = {.name = utf8_nfc(arena, title ? title : ""),
                   .is_hidden = state && strcmp(state, "visible") != 0,
                   .contents.arena = arena};
        const char *shown_path =
            xml_next(first) ? arena_printf(arena, "%s[%s]", path, tab.name) : path;
        tab.source = source_from_text(run, shown_path, "");
        read_tab(&book, &tab,
                 read_part(&book, find_part(&book, relationships, folder, "Id",
                                            xml_attribute(sheet, "id"))));
        LIST_PUSH(arena, *tabs, tab);
    }
    return !book.has_failed;
}
