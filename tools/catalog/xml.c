/* Builds the tree from expat's events. Entities are refused, since one can name a file on the
 * builder's disk or grow to gigabytes. */
#include "catalog/xml.h"

#include <expat.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"

/* An element whose end has not come yet. */
typedef struct Open {
    XmlNode *element, *last_child;
} Open;

typedef struct Builder {
    Arena *arena;
    Source *source;
    XML_Parser parser;
    size_t start;                   /* of what the parser is given */
    Open open[LIMIT_XML_DEPTH + 1]; /* the first stands for the document */
    size_t depth;
    Buffer text; /* expat hands text over in pieces */
    Location text_at;
    const char *cause, *remedy;
    Location fault_at;
} Builder;

static Location current_place(const Builder *builder) {
    XML_Index index = XML_GetCurrentByteIndex(builder->parser);
    return (Location){builder->source, builder->start + (index < 0 ? 0 : (size_t)index)};
}

static void stop(Builder *builder, const char *cause, const char *remedy) {
    builder->cause = cause;
    builder->remedy = remedy;
    builder->fault_at = current_place(builder);
    XML_StopParser(builder->parser, XML_FALSE);
}

static XmlNode *add_node(Builder *builder, XmlNode node) {
    XmlNode *added = arena_copy(builder->arena, &node, 1, sizeof node);
    Open *parent = &builder->open[builder->depth];
    if (parent->last_child) {
        parent->last_child->next = added;
    } else {
        parent->element->first_child = added;
    }
    parent->last_child = added;
    return added;
}

static void finish_text(Builder *builder) {
    if (builder->text.size) {
        const char *text = arena_strndup(builder->arena, builder->text.bytes, builder->text.size);
        add_node(builder, (XmlNode){.name = "", .text = text, .at = builder->text_at});
        builder->text.size = 0;
    }
}

static const char *without_prefix(Arena *arena, const char *name) {
    const char *colon = strrchr(name, ':');
    return arena_strdup(arena, colon ? colon + 1 : name);
}

static void start_element(void *context, const char *name, const char **attributes) {
    Builder *builder = context;
    if (builder->depth == LIMIT_XML_DEPTH) {
        stop(builder,
             arena_printf(builder->arena, "elements are nested deeper than the limit of %d",
                          LIMIT_XML_DEPTH),
             "check that this is the right file");
        return;
    }
    size_t count = 0;
    while (attributes[count]) {
        count += 2;
    }
    XmlNode element = {.name = without_prefix(builder->arena, name),
                       .attributes = NEW_ARRAY(builder->arena, const char *, count + 1),
                       .at = current_place(builder)};
    for (size_t i = 0; i < count; i += 2) {
        element.attributes[i] = without_prefix(builder->arena, attributes[i]);
        element.attributes[i + 1] = arena_strdup(builder->arena, attributes[i + 1]);
    }
    finish_text(builder);
    XmlNode *added = add_node(builder, element);
    builder->open[++builder->depth] = (Open){added, NULL};
}

static void end_element(void *context, const char *name) {
    (void)name;
    Builder *builder = context;
    if (!builder->cause) {
        finish_text(builder);
        builder->depth--;
    }
}

static void take_text(void *context, const char *text, int length) {
    Builder *builder = context;
    if (!builder->text.size) {
        builder->text_at = current_place(builder);
    }
    buffer_append(&builder->text, text, (size_t)length);
}

static const char entity_remedy[] = "write the characters themselves, or as numbers such as &#160;";

/* Entities and default attributes are defined only between the brackets of a DOCTYPE. */
static void start_doctype(void *context, const char *name, const char *system_id,
                          const char *public_id, int has_definitions) {
    (void)name, (void)system_id, (void)public_id;
    if (has_definitions) {
        stop(context, "this DOCTYPE has entity definitions or others, which are not read",
             entity_remedy);
    }
}

static void skip_entity(void *context, const char *name, int is_parameter) {
    (void)name, (void)is_parameter;
    stop(context, "this entity is defined in another file, which is not read", entity_remedy);
}

const XmlNode *xml_parse(Run *run, Arena *arena, Source *source) {
    XmlNode document = {0};
    Builder builder = {.arena = arena,
                       .source = source,
                       .parser = XML_ParserCreate("UTF-8"),
                       .open = {{&document, NULL}},
                       .text.arena = arena};
    if (!builder.parser) {
        arena_out_of_memory();
    }
    XML_SetUserData(builder.parser, &builder);
    XML_SetElementHandler(builder.parser, start_element, end_element);
    XML_SetCharacterDataHandler(builder.parser, take_text);
    XML_SetStartDoctypeDeclHandler(builder.parser, start_doctype);
    XML_SetSkippedEntityHandler(builder.parser, skip_entity);
    /* An editor may have left empty lines above the declaration. */
    size_t start = strspn(source->text, " \t\n");
    builder.start = start;
    if (XML_Parse(builder.parser, source->text + start, (int)(source->size - start), XML_TRUE) !=
            XML_STATUS_OK &&
        !builder.cause) {
        builder.cause = arena_printf(&run->arena, "this is not valid XML: %s",
                                     XML_ErrorString(XML_GetErrorCode(builder.parser)));
        builder.remedy = "export the file again; in a text, write & as &amp; and < as &lt;";
        builder.fault_at = current_place(&builder);
    }
    XML_ParserFree(builder.parser);
    if (builder.cause) {
        diag_error(run, builder.fault_at, "xml", "%s", builder.cause);
        diag_note(run, "%s", builder.remedy);
        return NULL;
    }
    return document.first_child;
}

const char *xml_declared_encoding(Arena *arena, const char *bytes) {
    bytes += strspn(bytes, " \t\r\n");
    if (strncmp(bytes, "<?xml", 5) != 0) {
        return NULL;
    }
    const char *name = strstr(arena_strndup(arena, bytes, strcspn(bytes, ">")), "encoding");
    if (!name) {
        return NULL;
    }
    name += strlen("encoding");
    name += strspn(name, " =\"'");
    return arena_strndup(arena, name, strcspn(name, "\"'"));
}

bool xml_is(const XmlNode *node, const char *name) {
    return node && strcmp(node->name, name) == 0;
}

const char *xml_attribute(const XmlNode *node, const char *name) {
    for (size_t i = 0; node && node->attributes && node->attributes[i]; i += 2) {
        if (strcmp(node->attributes[i], name) == 0) {
            return node->attributes[i + 1];
        }
    }
    return NULL;
}

bool xml_attribute_is(const XmlNode *node, const char *name, const char *value) {
    const char *stated = xml_attribute(node, name);
    return stated && strcmp(stated, value) == 0;
}

static const XmlNode *first_named(const XmlNode *node, const char *name) {
    while (node && !xml_is(node, name)) {
        node = node->next;
    }
    return node;
}

const XmlNode *xml_child(const XmlNode *node, const char *name) {
    return node ? first_named(node->first_child, name) : NULL;
}

const XmlNode *xml_next(const XmlNode *node) {
    return node ? first_named(node->next, node->name) : NULL;
}

static void append_text(Buffer *out, const XmlNode *node) {
    buffer_puts(out, node->text ? node->text : "");
    for (const XmlNode *child = node->first_child; child; child = child->next) {
        append_text(out, child);
    }
}

const char *xml_text(Arena *arena, const XmlNode *node) {
    Buffer text = {.arena = arena};
    if (node) {
        append_text(&text, node);
    }
    return buffer_text(&text);
}
