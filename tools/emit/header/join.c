/* A part is copied line by line. The joiner does the little of the preprocessor's work that is the
 * same on every target: it follows includes of other parts, drops their include guards, and settles
 * each `#if CGRAM_HAS_X`. All other directives are left for the firmware's compiler. */
#include "emit/header/join.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

#include "base/embedded.h"
#include "base/utf8.h"

enum { MOST_DEPTH = 8 };

static const char feature_test[] = "#if CGRAM_HAS_";
static const char part_include[] = "#include \"firmware/";

/* An open #if. */
typedef struct Section {
    bool is_settled; /* by the joiner, so its own lines are dropped */
    bool is_hidden;
} Section;

typedef struct Sections {
    Section open[MOST_DEPTH];
    size_t depth;
} Sections;

/* Whether `word` ends at `end`, and starts no earlier than `start`. */
static bool ends_with(const char *start, const char *end, const char *word) {
    return (size_t)(end - start) >= strlen(word) && ascii_starts_with(end - strlen(word), word);
}

static bool starts_name(const char *text, const char *at) {
    return at == text || !(isalnum((unsigned char)at[-1]) || at[-1] == '_');
}

void join_text(const Joiner *joiner, Buffer *out, const char *text, size_t size) {
    const char *end = text + size;
    const char *from = text;
    for (const char *bar = text; (bar = memchr(bar, '_', (size_t)(end - bar))); bar++) {
        if (ends_with(from, bar, "pfx") || ends_with(from, bar, "PFX")) {
            buffer_append(out, from, (size_t)(bar - from) - strlen("pfx"));
            buffer_puts(out, bar[-1] == 'x' ? joiner->lower : joiner->upper);
            from = bar;
        } else if (joiner->prefixes_own_names &&
                   (ends_with(from, bar, "cgram") || ends_with(from, bar, "CGRAM")) &&
                   starts_name(text, bar - strlen("cgram"))) {
            buffer_append(out, from, (size_t)(bar - from) - strlen("cgram"));
            buffer_puts(out, bar[-1] == 'm' ? joiner->lower : joiner->upper);
            buffer_putc(out, '_');
            from = bar - strlen("cgram");
        }
    }
    buffer_append(out, from, (size_t)(end - from));
}

/* `name` ends with its line. */
static bool has_feature(const Joiner *joiner, const char *name) {
    for (size_t i = 0; i < joiner->features.count; i++) {
        const char *feature = joiner->features.items[i];
        if (ascii_starts_with(name, feature) && name[strlen(feature)] == '\n') {
            return true;
        }
    }
    return joiner->has_every_feature;
}

static bool is_hidden(const Sections *sections) {
    for (size_t i = 0; i < sections->depth; i++) {
        if (sections->open[i].is_hidden) {
            return true;
        }
    }
    return false;
}

/* Follows a line's directive, if it has one. Returns whether the joiner has dealt with it. */
static bool follow_directive(const Joiner *joiner, Sections *sections, const char *line) {
    if (ascii_starts_with(line, "#if")) {
        bool tests_feature = ascii_starts_with(line, feature_test);
        Section section = {
            .is_settled = tests_feature || ascii_starts_with(line, "#ifndef CGRAMC_"),
            .is_hidden = tests_feature && !has_feature(joiner, line + strlen(feature_test))};
        assert(sections->depth < MOST_DEPTH);
        sections->open[sections->depth++] = section;
        return section.is_settled;
    }
    if (ascii_starts_with(line, "#else")) {
        assert(sections->depth);
        Section *section = &sections->open[sections->depth - 1];
        section->is_hidden = section->is_settled && !section->is_hidden;
        return section->is_settled;
    }
    if (ascii_starts_with(line, "#endif")) {
        assert(sections->depth);
        return sections->open[--sections->depth].is_settled;
    }
    return ascii_starts_with(line, "#define CGRAMC_");
}

static void end_paragraph(Buffer *out) {
    if (out->size && !ends_with(out->bytes, out->bytes + out->size, "\n\n")) {
        buffer_putc(out, '\n');
    }
}

/* A part's opening comment waits for the parts that it includes, so that it heads its own code. */
static void copy_lines(Joiner *joiner, Buffer *out, const char *text) {
    const char *body = strstr(text, "*/\n") + strlen("*/\n");
    const char *opening = text;
    Sections sections = {0};
    for (const char *line = body, *end = NULL; *line; line = end) {
        end = strchr(line, '\n') + 1;
        if (follow_directive(joiner, &sections, line) || is_hidden(&sections)) {
            continue;
        }
        if (ascii_starts_with(line, part_include)) {
            const char *name = line + strlen(part_include);
            join_part(joiner, out, arena_strndup(out->arena, name, strcspn(name, "\"")));
        } else if (*line == '\n') {
            end_paragraph(out);
        } else {
            if (opening) {
                end_paragraph(out);
                join_text(joiner, out, opening, (size_t)(body - opening));
                end_paragraph(out);
                opening = NULL;
            }
            join_text(joiner, out, line, (size_t)(end - line));
        }
    }
}

void join_part(Joiner *joiner, Buffer *out, const char *name) {
    size_t count = joiner->joined.count;
    if (strcmp(name, "features.h") == 0 || map_intern_text(&joiner->joined, name, count) != count) {
        return;
    }
    const EmbeddedFile *file = embedded_find(arena_printf(out->arena, "tools/firmware/%s", name));
    assert(file);
    copy_lines(joiner, out, file->text);
}
