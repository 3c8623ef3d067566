/* XML as a tree whose nodes know their place in the file. expat parses; the tree lives in an
 * arena. Names lose their prefixes, since neither XLIFF nor a workbook needs them told apart. */
#ifndef CGRAMC_CATALOG_XML_H
#define CGRAMC_CATALOG_XML_H

#include "base/buffer.h"
#include "base/run.h"

/* A node is an element, or a piece of the text within one. */
typedef struct XmlNode {
    const char *name;        /* "" for text */
    const char *text;        /* NULL for an element */
    const char **attributes; /* a name, then its value, and so on up to NULL */
    const struct XmlNode *first_child, *next;
    Location at;
} XmlNode;

/* The encoding that undecoded XML declares, or NULL. */
const char *xml_declared_encoding(Arena *arena, const char *bytes);
/* The root element; NULL after an error. A definition of an entity is one. */
const XmlNode *xml_parse(Run *run, Arena *arena, Source *source);

/* These take NULL for a node, and give NULL where there is no such thing. */
const char *xml_attribute(const XmlNode *node, const char *name);
const XmlNode *xml_child(const XmlNode *node, const char *name);
/* The next element that has the same parent and the same name. */
const XmlNode *xml_next(const XmlNode *node);

bool xml_is(const XmlNode *node, const char *name);
bool xml_attribute_is(const XmlNode *node, const char *name, const char *value);
/* All the text within a node, at any depth; "" for NULL. */
const char *xml_text(Arena *arena, const XmlNode *node);

#endif
