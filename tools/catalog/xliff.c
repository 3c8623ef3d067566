/* Reads XLIFF 1.x and 2.x. Like a .po, such a file holds each source text beside its translation. A
 * unit is known by its name; where a tool has only numbered the units, by its source text. */
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "catalog/catalog.h"
#include "catalog/language.h"
#include "catalog/xml.h"

enum { SHORTEST_HASH = 16 };

typedef struct Reader {
    Run *run;
    Arena *arena;
    Arena *scratch; /* holds the XML tree, so what the catalogue keeps of that is copied */
    Catalog *catalog;
    const XmlNode *data;   /* 2.0: the codes that the inline elements of this unit stand for */
    Phrase gettext_header; /* po2xliff keeps it, and states the language nowhere else */
    bool is_full;
    bool said_unit;
} Reader;

/* What a unit says, whichever version it is in. */
typedef struct Texts {
    Phrase source, target;
    bool is_fuzzy;
} Texts;

/* The code that an inline element stands for, such as %d; NULL where it does not say. */
static const char *code_of(Reader *reader, const XmlNode *element, const char *reference,
                           const char *equivalent) {
    const char *id = xml_attribute(element, reference);
    for (const XmlNode *data = xml_child(reader->data, "data"); id && data; data = xml_next(data)) {
        if (xml_attribute_is(data, "id", id)) {
            return xml_text(reader->arena, data);
        }
    }
    return xml_attribute(element, equivalent);
}

static void append_code(Reader *reader, Buffer *out, const XmlNode *element) {
    const char *code = code_of(reader, element, "dataRef", "equiv");
    code = code ? code : xml_attribute(element, "equiv-text");
    const char *hex = xml_attribute(element, "hex");
    unsigned long character = hex ? strtoul(hex, NULL, 16) : 0;
    if (code) {
        buffer_puts(out, code);
    } else if (xml_attribute_is(element, "ctype", "lb") ||
               xml_attribute_is(element, "subType", "xlf:lb")) {
        buffer_putc(out, '\n');
    } else if (character > 0 && character < ' ') {
        buffer_putc(out, (int)character);
    } else if (xml_is(element, "x") || xml_is(element, "ph")) {
        diag_error(reader->run, element->at, "xliff", "this <%s> does not say what it stands for",
                   element->name);
        diag_note(reader->run, "write the placeholder or the icon in its place, as %%d or {bell}");
    }
}

static void append_content(Reader *reader, Buffer *out, const XmlNode *element) {
    for (const XmlNode *child = element ? element->first_child : NULL;
         child && out->size <= LIMIT_MESSAGE_BYTES; child = child->next) {
        if (child->text) {
            buffer_puts(out, child->text);
        } else if (!child->first_child) {
            append_code(reader, out, child);
        } else {
            const char *start = code_of(reader, child, "dataRefStart", "equivStart");
            const char *end = code_of(reader, child, "dataRefEnd", "equivEnd");
            buffer_puts(out, start ? start : "");
            append_content(reader, out, child);
            buffer_puts(out, end ? end : "");
        }
    }
}

/* A formatter may have put the text on an indented line of its own. */
static const char *without_layout(Arena *arena, const char *text) {
    size_t end = strlen(text);
    while (end && (text[end - 1] == ' ' || text[end - 1] == '\t')) {
        end--;
    }
    size_t start = strspn(text, " \t\n");
    if (text[0] != '\n' || start < 2 || text[end - 1] != '\n') {
        return text;
    }
    return start < end ? arena_strndup(arena, text + start, end - 1 - start) : "";
}

static void extend(Reader *reader, Phrase *phrase, const XmlNode *element, bool keeps_layout) {
    Buffer text = {.arena = reader->scratch};
    if (element && !phrase->text[0]) {
        phrase->at = element->first_child ? element->first_child->at : element->at;
    }
    append_content(reader, &text, element);
    const char *added = buffer_text(&text);
    if (!keeps_layout && !xml_attribute_is(element, "space", "preserve")) {
        added = without_layout(reader->scratch, added);
    }
    if (strlen(phrase->text) <= LIMIT_MESSAGE_BYTES) {
        phrase->text =
            utf8_nfc(reader->arena, arena_printf(reader->arena, "%s%s", phrase->text, added));
    }
}

static bool is_unfinished(const char *state) {
    return state && (ascii_starts_with(state, "needs-") || ascii_starts_with(state, "new") ||
                     ascii_starts_with(state, "initial"));
}

/* 2.0 lets a translation give its segments in another order than the file has them. */
static void check_order(Reader *reader, const XmlNode *target, unsigned long place) {
    const char *order = xml_attribute(target, "order");
    if (order && strtoul(order, NULL, 10) != place) {
        diag_error(reader->run, target->at, "xliff", "segments that change places are not read");
        diag_note(reader->run, "join the segments of this unit into one");
    }
}

/* In 2.0 a unit is cut into segments, and is translated once all of them are. */
static Texts read_texts(Reader *reader, const XmlNode *unit) {
    Texts texts = {{"", unit->at}, {"", unit->at}, false};
    bool keeps_layout = xml_attribute_is(unit, "space", "preserve"), has_gap = false;
    reader->data = xml_child(unit, "originalData");
    unsigned long place = 0;
    bool is_whole = xml_is(unit, "trans-unit");
    for (const XmlNode *part = is_whole ? unit : unit->first_child; part;
         part = is_whole ? NULL : part->next) {
        const XmlNode *source = xml_child(part, "source"), *target = xml_child(part, "target");
        if (!source) {
            continue;
        }
        texts.is_fuzzy |= is_unfinished(xml_attribute(is_whole ? target : part, "state"));
        check_order(reader, target, ++place);
        if (!target && (xml_is(part, "ignorable") || xml_attribute_is(unit, "translate", "no"))) {
            target = source;
        }
        has_gap |= !xml_is(part, "ignorable") && !(target && target->first_child);
        extend(reader, &texts.source, source, keeps_layout);
        extend(reader, &texts.target, target, keeps_layout);
    }
    texts.target.text = has_gap ? "" : texts.target.text;
    texts.is_fuzzy &= texts.target.text[0] != '\0';
    return texts;
}

/* A limit in pixels or the like says nothing about cells. */
static void note_unchecked(Reader *reader, const XmlNode *element, const char *unit) {
    if (!reader->said_unit) {
        diag_inform(reader->run, element->at, "xliff", "limits by the %s are not checked", unit);
        diag_note(reader->run, "write maxwidth with size-unit=\"char\" for a limit in cells");
        reader->said_unit = true;
    }
}

static void read_limits(Reader *reader, const XmlNode *element, Settings *settings) {
    const char *unit = xml_attribute(element, "size-unit");
    const char *width = xml_attribute(element, "maxwidth");
    const char *height = xml_attribute(element, "maxheight");
    const char *range = xml_attribute(element, "sizeRestriction");
    if (range && !strchr(range, '*')) {
        const char *comma = strchr(range, ',');
        settings->max_length = settings_parse_max_length(comma ? comma + 1 : range);
    }
    if (xml_attribute(element, "maxbytes")) {
        note_unchecked(reader, element, "byte");
    }
    if (unit && !ascii_starts_with(unit, "char") && !ascii_starts_with(unit, "col") &&
        !ascii_starts_with(unit, "row") && !ascii_starts_with(unit, "glyph")) {
        if (width) {
            note_unchecked(reader, element, unit);
        }
        return;
    }
    if (width && height) {
        settings_read_text(reader->run, settings, SETTING_COLS, width, element->at);
    } else if (width) {
        settings->max_length = settings_parse_max_length(width);
    }
    if (height) {
        settings_read_text(reader->run, settings, SETTING_ROWS, height, element->at);
    }
}

static void read_notes(Reader *reader, const XmlNode *unit, CatalogEntry *entry) {
    const XmlNode *notes = xml_child(unit, "notes");
    for (const XmlNode *note = xml_child(notes ? notes : unit, "note"); note;
         note = xml_next(note)) {
        const char *from = xml_attribute(note, "from");
        Location at = note->first_child ? note->first_child->at : note->at;
        Phrase remark = {xml_text(reader->arena, note), at};
        catalog_read_remark(reader->run, entry, remark, from && strstr(from, "translator"));
        catalog_add_comment(reader->arena, entry, remark.text);
    }
}

static const char *find_context(Reader *reader, const XmlNode *unit) {
    for (const XmlNode *group = xml_child(unit, "context-group"); group; group = xml_next(group)) {
        for (const XmlNode *item = xml_child(group, "context"); item; item = xml_next(item)) {
            const char *type = xml_attribute(item, "context-type");
            if (type && strstr(type, "msgctxt")) {
                return xml_text(reader->arena, item);
            }
        }
    }
    return NULL;
}

/* Tools number their units as 12, u12 or cs.po__%04__12, or give each a hash. */
static bool is_generated(const char *id) {
    const char *number = id + (*id == 'u') + 2 * ascii_starts_with(id, "tu");
    size_t length = strlen(id);
    return !number[strspn(number, "-0123456789")] || strstr(id, "__%04__") ||
           (length >= SHORTEST_HASH && strspn(id, "0123456789abcdefABCDEF-") == length);
}

static void name_entry(Reader *reader, const XmlNode *unit, CatalogEntry *entry) {
    const char *name = xml_attribute(unit, xml_is(unit, "unit") ? "name" : "resname");
    const char *id = xml_attribute(unit, "id");
    if (!name && id && !is_generated(id)) {
        name = id;
    }
    name = name ? utf8_nfc(reader->arena, name) : "";
    if (*name && strcmp(name, entry->original->text) != 0) {
        entry->key = entry->name = arena_strdup(reader->arena, name);
    } else {
        entry->key =
            catalog_text_key(reader->arena, find_context(reader, unit), entry->original->text);
    }
}

static void add_entry(Reader *reader, const XmlNode *unit, CatalogEntry entry) {
    name_entry(reader, unit, &entry);
    if (entry.key[0] && !reader->is_full) {
        reader->is_full = !catalog_add(reader->run, reader->catalog, &entry);
    }
}

static void read_unit(Reader *reader, const XmlNode *unit, Settings settings) {
    Texts texts = read_texts(reader, unit);
    if (xml_attribute_is(unit, "restype", "x-gettext-domain-header")) {
        reader->gettext_header = texts.target.text[0] ? texts.target : texts.source;
        return;
    }
    CatalogEntry entry = {.at = texts.source.at,
                          .original = arena_copy(reader->arena, &texts.source, 1, sizeof(Phrase)),
                          .forms = arena_copy(reader->arena, &texts.target, 1, sizeof(Phrase)),
                          .form_count = 1,
                          .settings = settings,
                          .is_fuzzy = texts.is_fuzzy};
    read_notes(reader, unit, &entry);
    add_entry(reader, unit, entry);
}

/* A plural from gettext is a group with a unit for each form. */
static void read_plural(Reader *reader, const XmlNode *group, Settings settings) {
    Phrase *original = NEW_ARRAY(reader->arena, Phrase, 2);
    Phrase *forms = NEW_ARRAY(reader->arena, Phrase, LIMIT_PLURAL_FORMS);
    CatalogEntry entry = {
        .original = original, .forms = forms, .settings = settings, .is_plural = true};
    for (const XmlNode *unit = xml_child(group, "trans-unit"); unit; unit = xml_next(unit)) {
        if (entry.form_count == LIMIT_PLURAL_FORMS) {
            catalog_report_too_many_forms(reader->run, unit->at);
            return;
        }
        Texts texts = read_texts(reader, unit);
        for (size_t i = entry.form_count; i < 2; i++) {
            original[i] = texts.source;
        }
        /* In a language with one form, the second unit only holds the source's plural. */
        if (!entry.form_count || !xml_attribute_is(unit, "translate", "no")) {
            forms[entry.form_count++] = texts.target;
        }
        entry.is_fuzzy |= texts.is_fuzzy;
        read_notes(reader, unit, &entry);
    }
    if (entry.form_count) {
        entry.at = original->at;
        read_notes(reader, group, &entry);
        add_entry(reader, group, entry);
    }
}

static void read_units(Reader *reader, const XmlNode *parent, Settings inherited) {
    for (const XmlNode *child = parent->first_child; child; child = child->next) {
        Settings settings = {0};
        read_limits(reader, child, &settings);
        settings_fill(&settings, &inherited);
        if (xml_is(child, "trans-unit") || xml_is(child, "unit")) {
            read_unit(reader, child, settings);
        } else if (xml_attribute_is(child, "restype", "x-gettext-plurals")) {
            read_plural(reader, child, settings);
        } else if (xml_is(child, "group") || xml_is(child, "body")) {
            read_units(reader, child, settings);
        }
    }
}

/* 1.x states a language on each <file>, and 2.x on the root. */
static const char *stated_language(Arena *arena, const XmlNode *root, const XmlNode *part,
                                   bool is_target) {
    const char *stated = xml_attribute(part, is_target ? "target-language" : "source-language");
    stated = stated ? stated : xml_attribute(root, is_target ? "trgLang" : "srcLang");
    return stated ? arena_strdup(arena, stated) : NULL;
}

static bool is_same_text(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

/* Reads the <file> elements from `part` on that are in one language. Returns the next. */
static const XmlNode *read_language(Reader *reader, const CatalogFile *file, const XmlNode *root,
                                    const XmlNode *part, CatalogList *catalogs) {
    const char *original = stated_language(reader->arena, root, part, false);
    Phrase language = {stated_language(reader->arena, root, part, true), part->at};
    reader->catalog = NEW(reader->arena, Catalog);
    *reader->catalog = (Catalog){.at = part->at, .is_bilingual = true, .has_text_keys = true};
    reader->catalog->original_language = original ? language_tag(reader->arena, original) : NULL;
    reader->gettext_header = (Phrase){0};
    for (; part && is_same_text(stated_language(reader->scratch, root, part, true), language.text);
         part = xml_next(part)) {
        read_units(reader, part, (Settings){0});
    }
    if (!language.text) {
        language.text =
            catalog_header_field(reader->arena, reader->gettext_header, "Language:").text;
    }
    if (catalog_settle_language(reader->run, file, reader->catalog, language)) {
        catalog_read_plural_rule(reader->run, reader->catalog, reader->gettext_header);
        LIST_PUSH(reader->arena, *catalogs, reader->catalog);
    } else {
        catalog_report_no_language(reader->run, reader->catalog->at,
                                   xml_attribute(root, "srcLang")
                                       ? "put trgLang=\"de\" on <xliff>, "
                                       : "put target-language=\"de\" on <file>, ");
    }
    return part;
}

void catalog_read_xliff(Run *run, const CatalogFile *file, Source *source, CatalogList *catalogs) {
    Arena scratch = {0};
    const XmlNode *root = xml_parse(run, &scratch, source);
    const XmlNode *part = xml_is(root, "xliff") ? xml_child(root, "file") : NULL;
    if (root && !part) {
        diag_error(run, root->at, "xliff", "this is not XLIFF, which has <file> within <xliff>");
        diag_note(run, "export it as XLIFF 1.2 or 2.0");
    }
    Reader reader = {.run = run, .arena = &run->arena, .scratch = &scratch};
    while (part) {
        part = read_language(&reader, file, root, part, catalogs);
    }
    arena_free(&scratch);
}
