/* Copies C from tools/templates into a header, under the project's prefixes and with only the
 * sections that the project needs. The templates are real source: cgramc itself is built from them
 * too, which is how previews send what firmware sends. */
#include <assert.h>
#include <string.h>

#include "base/embedded.h"
#include "emit/common.h"

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void append_prefixed(const Project *project, Buffer *out, const char *text, size_t size) {
    const char *end = text + size;
    const char *from = text;
    for (const char *bar = text; (bar = memchr(bar, '_', (size_t)(end - bar))); bar++) {
        if (bar - from >= 3 && (starts_with(bar - 3, "pfx") || starts_with(bar - 3, "PFX"))) {
            buffer_append(out, from, (size_t)(bar - 3 - from));
            buffer_puts(out, bar[-1] == 'x' ? project->name : project->c_name);
            from = bar;
        }
    }
    buffer_append(out, from, (size_t)(end - from));
}

void common_puts(const Header *header, Buffer *out, const char *text) {
    append_prefixed(header->project, out, text, strlen(text));
}

/* The format was checked at the call, and prefixes hold no percent sign. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
void common_printf(const Header *header, Buffer *out, const char *format, ...) {
    /* The end of the output serves as room for the finished format. */
    size_t start = out->size;
    common_puts(header, out, format);
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(out->arena, buffer_text(out) + start, arguments);
    va_end(arguments);
    out->size = start;
    buffer_puts(out, text);
}
#pragma GCC diagnostic pop

void common_feature(Header *header, const char *name, bool is_on) {
    if (is_on) {
        LIST_PUSH(&header->run->arena, header->features, name);
    }
}

bool common_has_feature(const Header *header, const char *name) {
    for (size_t i = 0; i < header->features.count; i++) {
        const char *feature = header->features.items[i];
        if (starts_with(name, feature) && strchr("\n", name[strlen(feature)])) {
            return true;
        }
    }
    return false;
}

/* The open conditionals, a bit each; the innermost is bit 0. */
typedef struct Sections {
    unsigned settled, hidden;
} Sections;

/* Returns whether the line belongs in the output. */
static bool follow_line(const Header *header, Sections *open, const char *line) {
    if (starts_with(line, "#if")) {
        bool settles = starts_with(line, "#if PFX_HAS_");
        bool hides = settles && !common_has_feature(header, line + strlen("#if PFX_HAS_"));
        open->settled = open->settled << 1 | settles;
        open->hidden = open->hidden << 1 | hides;
        return !settles && !open->hidden;
    }
    bool is_settled = open->settled & 1;
    if (is_settled && starts_with(line, "#else")) {
        open->hidden ^= 1;
        return false;
    }
    if (starts_with(line, "#endif")) {
        open->settled >>= 1;
        open->hidden >>= 1;
        return !is_settled && !open->hidden;
    }
    return !open->hidden;
}

void common_template(const Header *header, Buffer *out, const char *name) {
    const EmbeddedFile *file = embedded_find(arena_printf(out->arena, "tools/templates/%s", name));
    assert(file);
    Sections open = {0};
    for (const char *line = strstr(file->text, "*/\n") + strlen("*/\n"); *line;) {
        size_t size = strcspn(line, "\n") + 1;
        if (follow_line(header, &open, line)) {
            append_prefixed(header->project, out, line, size);
        }
        line += size;
    }
}
