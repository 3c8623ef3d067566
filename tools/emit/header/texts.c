/* Prints the texts of either slot mode: their blocks, each language's index and table of pairs, and
 * the plural rules. Those three kinds of table are all numbered as blocks, from 1. */
#include "emit/c_text.h"
#include "emit/header/header.h"

static size_t number_of_block(size_t block) {
    return 1 + block;
}

static size_t number_of_index(const FlashImage *image, size_t index) {
    return number_of_block(image->blocks.count + 2 * index);
}

static size_t number_of_pairs(const FlashImage *image, size_t index) {
    return number_of_index(image, index) + 1;
}

static void open_block(Header *header, const char *type, size_t number) {
    Buffer *out = &header->definitions;
    header_puts(header, out, "PFX_PRIVATE const ");
    header_puts(header, out, type);
    header_printf(header, out, " CGRAM_FAR cgram_block_%zu[] = {\n", number);
}

static void append_comment_line(Buffer *out, const char *text) {
    buffer_puts(out, "   ");
    header_end_with_comment(out, text);
}

static void append_text(Header *header, const ImageText *text) {
    const Project *project = header->project;
    Buffer *out = &header->definitions;
    if (text->item >= project->messages.count) {
        append_comment_line(out, project->icons.items[text->item - project->messages.count].name);
    } else {
        const Translation *source =
            &project->messages.items[text->item].translations[text->language];
        for (size_t form = 0; form < source->form_count; form++) {
            append_comment_line(out, source->forms[form].text);
        }
    }
    buffer_puts(out, "    ");
    c_append_bytes(out, text->bytes, text->size);
    buffer_putc(out, '\n');
}

static void define_block(Header *header, size_t index) {
    const ImageBlock *block = &header->image->blocks.items[index];
    Buffer *out = &header->definitions;
    buffer_putc(out, '\n');
    bool has_condition = header_open_condition(header, &block->users);
    open_block(header, "uint8_t", number_of_block(index));
    for (size_t i = 0; i < block->texts.count; i++) {
        append_text(header, &header->image->texts.items[block->texts.items[i]]);
    }
    if (block->size % 2) {
        buffer_puts(out, "    0x00, /* an even size keeps an AVR's code after it aligned */\n");
    }
    buffer_puts(out, has_condition ? "};\n#endif\n" : "};\n");
}

/* Numbers go without printf: a large catalogue has hundreds of thousands of links. */
static void append_links(Header *header, const ImageIndex *index) {
    enum { LINKS_PER_LINE = 4 };
    Buffer *out = &header->definitions;
    const char *opening = arena_printf(out->arena, " %s_CGRAM_LINK(", header->project->c_name);
    for (size_t i = 0; i < index->texts.count; i++) {
        const ImageText *text = &header->image->texts.items[index->texts.items[i]];
        if (i % LINKS_PER_LINE == 0) {
            buffer_puts(out, i ? "\n   " : "   ");
        }
        buffer_puts(out, opening);
        c_append_number(out, number_of_block(text->block));
        buffer_puts(out, ", ");
        c_append_number(out, text->offset);
        buffer_puts(out, "),");
    }
    header_puts(header, out, index->texts.count ? "\n};\n" : "    CGRAM_NO_LINK,\n};\n");
}

static const char *owner_of(const Header *header, const ImageIndex *index) {
    if (index->language == EVERY_LANGUAGE) {
        return "the icons";
    }
    return header->project->languages.items[index->language].c_name;
}

static void define_index(Header *header, size_t number) {
    const ImageIndex *index = &header->image->indexes.items[number];
    LanguageSet users = language_set_of(index->language);
    Buffer *out = &header->definitions;
    buffer_printf(out, "\n/* The index of %s: the block and the offset of each text. */\n",
                  owner_of(header, index));
    bool has_condition = header_open_condition(header, &users);
    open_block(header, "cgram_address", number_of_index(header->image, number));
    append_links(header, index);
    if (index->pairs) {
        buffer_puts(out, "/* The two bytes that each byte of its own texts stands for. */\n");
        open_block(header, "uint8_t", number_of_pairs(header->image, number));
        buffer_puts(out, "    ");
        c_append_bytes(out, index->pairs, CGRAM_PAIRS_BYTES);
        buffer_puts(out, "\n};\n");
    }
    buffer_puts(out, has_condition ? "#endif\n" : "");
}

static const char *link_to(const Header *header, size_t number, bool exists) {
    Buffer link = {.arena = &header->run->arena};
    if (exists) {
        header_printf(header, &link, "CGRAM_LINK(%zu, 0)", number);
    } else {
        header_puts(header, &link, "CGRAM_NO_LINK");
    }
    return buffer_text(&link);
}

static void define_languages(Header *header) {
    const FlashImage *image = header->image;
    Buffer *out = &header->definitions;
    header_puts(header, out,
                "\n/* The index and the pairs of each language. */\nPFX_PRIVATE const ");
    header_puts(header, out, image->statics ? "pfx_" : "");
    buffer_puts(out, "cgram_language_links");
    header_puts(header, out, " CGRAM_NEAR cgram_languages[] = {\n");
    for (size_t i = 0; i < image->indexes.count; i++) {
        const ImageIndex *index = &image->indexes.items[i];
        LanguageSet users = language_set_of(index->language);
        const char *line = arena_printf(
            out->arena, "{%s, %s}, /* %s */", link_to(header, number_of_index(image, i), true),
            link_to(header, number_of_pairs(image, i), index->pairs), owner_of(header, index));
        header_line_for(header, &users, line, "{CGRAM_NO_LINK, CGRAM_NO_LINK},");
    }
    buffer_puts(out, "};\n");
}

static void append_case(Header *header, const LanguageSet *users, size_t number) {
    bool has_condition = header_open_condition(header, users);
    header_printf(header, &header->definitions,
                  "    case %zu: return CGRAM_FAR_ADDRESS(cgram_block_%zu);\n%s", number, number,
                  has_condition ? "#endif\n" : "");
}

static void define_locate(Header *header) {
    const FlashImage *image = header->image;
    Buffer *out = &header->definitions;
    header_puts(header, out,
                "\n#if defined(__AVR_HAVE_ELPM__)\n"
                "PFX_PRIVATE cgram_address cgram_locate(uint16_t block) {\n    switch (block) {\n");
    for (size_t i = 0; i < image->blocks.count; i++) {
        append_case(header, &image->blocks.items[i].users, number_of_block(i));
    }
    for (size_t i = 0; i < image->indexes.count; i++) {
        LanguageSet users = language_set_of(image->indexes.items[i].language);
        append_case(header, &users, number_of_index(image, i));
        if (image->indexes.items[i].pairs) {
            append_case(header, &users, number_of_pairs(image, i));
        }
    }
    buffer_puts(out, "    default: return 0;\n    }\n}\n#endif\n");
}

/* The source language's rule always stays: untranslated messages go by it. */
static void define_plural_rules(Header *header) {
    Buffer *out = &header->definitions;
    const Project *project = header->project;
    header_puts(
        header, out,
        "\nPFX_PRIVATE unsigned cgram_plural(const void *rules, unsigned language, "
        "uint32_t n) PFX_REENTRANT {\n    (void)rules;\n    (void)language;\n    (void)n;\n");
    for (size_t i = 1; i < project->languages.count; i++) {
        const Language *language = &project->languages.items[i];
        header_printf(header, out,
                      "#if PFX_WITH_LANG_%s\n    if (language == PFX_LANG_%s) {\n"
                      "        return (unsigned)(",
                      language->c_name, language->c_name);
        plural_append_c(out, &language->plural);
        buffer_puts(out, ");\n    }\n#endif\n");
    }
    buffer_puts(out, "    return (unsigned)(");
    plural_append_c(out, &project->languages.items[0].plural);
    buffer_puts(out, ");\n}\n");
}

/* A guess that is seldom too low: each byte in hex and in a comment, a link to each text, and the
 * firmware's code that comes after them. */
static size_t size_from_texts_on(const FlashImage *image) {
    enum { FOR_A_BYTE = 8, FOR_A_LINK = 48, FOR_CODE = 64 * 1024 };
    size_t size = FOR_CODE;
    for (size_t i = 0; i < image->blocks.count; i++) {
        size += image->blocks.items[i].size * FOR_A_BYTE;
    }
    for (size_t i = 0; i < image->indexes.count; i++) {
        const ImageIndex *index = &image->indexes.items[i];
        size +=
            index->texts.count * FOR_A_LINK + (index->pairs ? CGRAM_PAIRS_BYTES * FOR_A_BYTE : 0);
    }
    return size;
}

void header_define_texts(Header *header) {
    const FlashImage *image = header->image;
    /* The declarations are later put in front, in the same memory. */
    buffer_reserve(&header->definitions, size_from_texts_on(image) + header->declarations.size);
    join_part(&header->joiner, &header->definitions, "text/link.h");
    buffer_printf(
        &header->definitions,
        "\n/* Texts, each under its source. Bytes from 0x%02X to 0x%02X are marks, as the "
        "_MARK_ constants say.%s */\n",
        CGRAM_MARK_END, CGRAM_MARKS_END - 1,
        image->is_compressed ? "\n * In a language with a table of pairs, a byte of its "
                               "own texts may stand for several."
                             : "");
    for (size_t i = 0; i < image->blocks.count; i++) {
        define_block(header, i);
    }
    for (size_t i = 0; i < image->indexes.count; i++) {
        define_index(header, i);
    }
    define_languages(header);
    define_locate(header);
    if (image->has_plurals) {
        define_plural_rules(header);
    }
}

static void first_language_member(Header *header) {
    const Project *project = header->project;
    for (size_t i = 0; i < project->languages.count; i++) {
        const char *name = project->languages.items[i].c_name;
        header_printf(header, &header->definitions, "#%s PFX_WITH_LANG_%s\n", i ? "elif" : "if",
                      name);
        header_member(header, "first_language", "PFX_LANG_%s", name);
    }
    buffer_puts(&header->definitions, "#endif\n");
}

void header_texts_members(Header *header) {
    const FlashImage *image = header->image;
    Buffer *out = &header->definitions;
    header_pointer_member(header, "reading", "cgram_read", image->runtime);
    if (image->runtime && image->is_compressed) {
        header_member(header, "unpack", "%s", "cgram_unpack");
    } else {
        header_pointer_member(header, "unpack", "cgram_unpack_byte", image->is_compressed);
    }
    buffer_puts(out, "#if defined(__AVR_HAVE_ELPM__)\n");
    header_member(header, "locate", "cgram_locate");
    buffer_puts(out, "#endif\n");
    header_pointer_member(header, "plural", "cgram_plural", image->has_plurals);
    header_member(header, "rules", "NULL");
    header_member(header, "languages", "cgram_languages");
    header_member(header, "message_count, icon_count", "PFX_MSG_COUNT, PFX_ICON_COUNT");
    header_member(header, "language_count", "PFX_LANG_COUNT");
    first_language_member(header);
    header_member(header, "last_direct", "0x%02X", image->reading.last_direct);
}
