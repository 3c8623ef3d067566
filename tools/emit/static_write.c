/* Writes a static project's tables and functions as C. */
#include "emit/static.h"

#include <string.h>

#include "emit/c_text.h"

/* The longest string literal that C99 promises; a longer text is written as numbers. */
enum { MOST_LITERAL = 4095 };

static void set_features(const Packed *packed) {
    Header *header = packed->header;
    const Project *project = header->project;
    const Needs *needs = &packed->needs;
    common_feature(header, "MESSAGES", project->messages.count > 0);
    common_feature(header, "ICONS", project->icons.count > 0);
    common_feature(header, "PLACES", packed->places.count > 0);
    common_feature(header, "ANIMATIONS", packed->animations.count > 0);
    common_feature(header, "CHOICES", needs->choices || needs->plurals);
    common_feature(header, "NUMBERS", needs->choices || needs->plurals || needs->ink);
    common_feature(header, "PAGES", needs->pages);
    common_feature(header, "PLURALS", needs->plurals);
    common_feature(header, "BOXES", needs->boxes);
    common_feature(header, "VALUES", needs->values);
    common_feature(header, "INK", needs->ink);
    common_feature(header, "GRAPHICS", packed->starts_graphics);
    common_feature(header, "WORDS", project->display.rom->controller->word_addressed);
    common_feature(header, "CHIPS", project->display.geometry.chips > 1);
    common_feature(header, "HALVES", project->display.geometry.split_col > 0);
}

static void write_constants(const Packed *packed) {
    Header *header = packed->header;
    Buffer *out = &header->declarations;
    const Display *display = &header->project->display;
    buffer_puts(out, "\nenum {\n");
    for (size_t i = 0; i < packed->compiled->screens.count; i++) {
        const Screen *screen = &packed->compiled->screens.items[i];
        common_enumerator(header, "SCREEN", screen->c_name, screen->name, screen->at);
    }
    common_end_enum(header, "SCREEN");
    int stride = static_slot_stride(display);
    common_printf(header, out,
                  "\n#define PFX_CHIPS %d\n#define PFX_SLOTS %d\n#define PFX_SLOT_BYTES %zu\n"
                  "#define PFX_SLOT_STRIDE %d /* from one slot's load command to the next */\n",
                  display->geometry.chips, 64 / stride, cell_bytes(display->slot_cell), stride);
    if (display->rom->controller->word_addressed) {
        common_puts(header, out, "#define PFX_CELLS (PFX_ROWS * PFX_COLS)\n");
    }
    if (display->geometry.split_col) {
        common_printf(header, out, "#define PFX_SPLIT_COL %d\n", display->geometry.split_col);
    }
}

static void write_glyph(const Packed *packed, size_t index) {
    Header *header = packed->header;
    Arena *arena = &header->run->arena;
    Buffer *out = &header->definitions;
    const Glyph *glyph = &packed->compiled->glyphs.items[index];
    buffer_putc(out, '\n');
    common_open_table(header, "uint8_t",
                      arena_printf(arena, "glyph_%s[%zu]", packed->glyphs[index].name,
                                   packed->glyphs[index].size));
    common_end_with_comment(out, arena_printf(arena, "%s, from %s", glyph->text, glyph->origin));
    for (int i = 0; glyph->frames && i < glyph->frame_count; i++) {
        buffer_printf(out, "    /* frame %d */\n", i);
        c_append_bitmap_rows(out, &glyph->frames[i], "    ");
    }
    if (!glyph->frames) {
        c_append_bitmap_rows(out, &glyph->dots, "    ");
    }
    buffer_puts(out, "};\n");
}

static void write_bank(const Packed *packed, const PackedBank *bank) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    const Display *display = &header->project->display;
    int digits = display->rom->controller->word_addressed ? 4 : 2;
    common_open_table(header, "pfx_slot", arena_printf(&header->run->arena, "%s[]", bank->name));
    buffer_putc(out, '\n');
    for (int chip = 0; chip < display->geometry.chips; chip++) {
        for (int slot = 0; slot < display->slot_count; slot++) {
            int glyph = bank->bank->glyphs[chip][slot];
            if (glyph != NO_GLYPH) {
                buffer_printf(out, "    {%s_glyph_%s, 0x%02X, %d}, /* code %0*X */\n",
                              header->project->name, packed->glyphs[glyph].name,
                              display_load_command(display, slot), chip, digits,
                              display->slot_code[slot]);
            }
        }
    }
    buffer_puts(out, "    {NULL, 0, 0},\n};\n");
}

static void write_bank_or_alias(const Packed *packed, const PackedLanguage *language,
                                size_t index) {
    const PackedBank *bank = &language->banks.items[index];
    if (bank->original == index) {
        write_bank(packed, bank);
        return;
    }
    Header *header = packed->header;
    Buffer *out = header->project->split ? &header->declarations : &header->definitions;
    common_puts(header, out, "#define pfx_");
    buffer_puts(out, bank->name);
    common_puts(header, out, " pfx_");
    buffer_puts(out, language->banks.items[bank->original].name);
    buffer_putc(out, '\n');
}

static void append_text_name(const Header *header, Buffer *out, size_t index) {
    buffer_puts(out, header->project->name);
    buffer_puts(out, "_text_");
    c_append_number(out, index);
}

static void write_text(const Packed *packed, size_t index) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    const PackedText *text = &packed->texts.items[index];
    common_puts(header, out, "PFX_PRIVATE const uint8_t PFX_FLASH ");
    append_text_name(header, out, index);
    buffer_puts(out, "[] = ");
    if (text->size <= MOST_LITERAL) {
        c_append_literal(out, text->bytes, text->size - 1,
                         header->project->display.rom->controller->word_addressed);
    } else {
        for (size_t i = 0; i < text->size; i++) {
            buffer_puts(out, i == 0 ? "{\n    0x" : i % 16 ? ", 0x" : ",\n    0x");
            buffer_hex(out, text->bytes[i]);
        }
        buffer_putc(out, '}');
    }
    buffer_putc(out, ';');
    common_end_with_comment(out, text->source);
}

static bool are_equal(const IndexList *left, const IndexList *right) {
    return left->count == right->count &&
           memcmp(left->items, right->items, left->count * sizeof *left->items) == 0;
}

/* Each is compiled in while any language that uses it is. */
static void write_shared_texts(const Packed *packed) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    const IndexList *open = NULL;
    for (size_t i = 0; i < packed->texts.count; i++) {
        const IndexList *users = &packed->texts.items[i].languages;
        if (users->count == 1) {
            continue;
        }
        if (!open || !are_equal(open, users)) {
            buffer_puts(out, open ? "#endif\n" : "\n/* Texts that languages share. */\n");
            for (size_t user = 0; user < users->count; user++) {
                common_puts(header, out, user ? " || PFX_WITH_LANG_" : "#if PFX_WITH_LANG_");
                buffer_puts(out, header->project->languages.items[users->items[user]].c_name);
            }
            buffer_putc(out, '\n');
            open = users;
        }
        write_text(packed, i);
    }
    buffer_puts(out, open ? "#endif\n" : "");
}

static void write_table(const Packed *packed, const PackedLanguage *language) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    common_printf(header, out, "PFX_PRIVATE const void *const PFX_FLASH pfx_table_%s[] = {",
                  language->name);
    for (size_t i = 0; i < language->entries.count; i++) {
        PackedEntry entry = language->entries.items[i];
        buffer_puts(out, entry.kind == ENTRY_TEXT && i % 6 ? " " : "\n    ");
        if (entry.kind == ENTRY_TEXT) {
            append_text_name(header, out, entry.index);
        } else if (entry.kind == ENTRY_BANK) {
            common_puts(header, out, "pfx_");
            buffer_puts(out, language->banks.items[entry.index].name);
        } else {
            common_puts(header, out, "pfx_glyph_");
            buffer_puts(out, packed->glyphs[entry.index].name);
        }
        buffer_putc(out, ',');
    }
    buffer_puts(out, "\n};\n");
}

static void write_languages(const Packed *packed) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    const Project *project = header->project;
    size_t text = 0; /* texts are in the order of their first language */
    for (size_t i = 0; i < project->languages.count; i++) {
        const PackedLanguage *language = &packed->languages[i];
        common_printf(header, out, "\n#if PFX_WITH_LANG_%s\n", project->languages.items[i].c_name);
        for (size_t bank = 0; bank < language->banks.count; bank++) {
            write_bank_or_alias(packed, language, bank);
        }
        for (; text < packed->texts.count && packed->texts.items[text].languages.items[0] == i;
             text++) {
            if (packed->texts.items[text].languages.count == 1) {
                write_text(packed, text);
            }
        }
        write_table(packed, language);
        buffer_puts(out, "#endif\n");
    }
    common_puts(header, out, "\nPFX_PRIVATE const void *const *const PFX_FLASH pfx_tables[] = {\n");
    for (size_t i = 0; i < project->languages.count; i++) {
        common_printf(header, out,
                      "#if PFX_WITH_LANG_%s\n    pfx_table_%s,\n#else\n    NULL,\n#endif\n",
                      project->languages.items[i].c_name, packed->languages[i].name);
    }
    buffer_puts(out, "};\n");
}

static void write_row_table(Header *header, const char *name, const uint8_t *values) {
    Buffer *out = &header->definitions;
    common_printf(header, out, "\nPFX_PRIVATE const uint8_t PFX_FLASH pfx_row_%s[] = {", name);
    for (int row = 0; row < header->project->display.geometry.rows; row++) {
        buffer_printf(out, "%s0x%02X", row ? ", " : "", values[row]);
    }
    buffer_puts(out, "};\n");
}

static void write_places(const Packed *packed) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    const MessageList *messages = &header->project->messages;
    common_printf(
        header, out,
        "\n#define PFX_PLACES %zu\nPFX_PRIVATE const pfx_place PFX_FLASH pfx_places[] = {\n",
        packed->places.count);
    for (size_t i = 0; i < packed->places.count; i++) {
        const pfx_place *place = &packed->places.items[i];
        common_printf(header, out, "    {PFX_SCREEN_%s, ",
                      packed->compiled->screens.items[place->screen].c_name);
        if (place->item < messages->count) {
            common_printf(header, out, "PFX_MSG_%s", messages->items[place->item].c_name);
        } else {
            common_printf(header, out, "(unsigned)PFX_MSG_COUNT + PFX_ICON_%s",
                          packed->compiled->icons[place->item - messages->count].c_name);
        }
        buffer_printf(out, ", %d, %d},\n", place->row, place->col);
    }
    buffer_puts(out, "};\n");
}

static void write_animations(const Packed *packed) {
    Header *header = packed->header;
    Buffer *out = &header->definitions;
    common_printf(header, out,
                  "\n#define PFX_ANIMATIONS %zu\n"
                  "PFX_PRIVATE const pfx_animation PFX_FLASH pfx_animations[] = {\n",
                  packed->animations.count);
    for (size_t i = 0; i < packed->animations.count; i++) {
        const pfx_animation *animation = &packed->animations.items[i];
        const PackedGlyph *glyph = &packed->glyphs[packed->animated_glyphs.items[i]];
        common_printf(header, out, "    {pfx_glyph_%s, PFX_ICON_%s, %d, %d},\n", glyph->name,
                      glyph->icon == NOT_FOUND ? "COUNT"
                                               : packed->compiled->icons[glyph->icon].c_name,
                      animation->frames, animation->frame_bytes);
    }
    buffer_puts(out, "};\n");
}

/* The source language's rule always stays: untranslated messages go by it. */
static void write_plural_rules(Header *header) {
    Buffer *out = &header->definitions;
    const Project *project = header->project;
    common_puts(header, &header->declarations,
                "/* The form that a count takes, as in the names that have _FORM. */\n"
                "PFX_FUNCTION unsigned pfx_plural_form(unsigned language, uint32_t n);\n");
    common_puts(header, out,
                "\nPFX_FUNCTION unsigned pfx_plural_form(unsigned language, uint32_t n) {\n"
                "    (void)language;\n    (void)n;\n");
    for (size_t i = 1; i < project->languages.count; i++) {
        const Language *language = &project->languages.items[i];
        common_printf(header, out,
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

static void write_functions(const Packed *packed) {
    Header *header = packed->header;
    const Geometry *geometry = &header->project->display.geometry;
    write_row_table(header, "commands", packed->row_commands);
    if (geometry->chips > 1) {
        write_row_table(header, "chips", geometry->row_chip);
    }
    if (packed->places.count) {
        write_places(packed);
    }
    common_template(header, &header->definitions, "static_marks.h");
    common_template(header, &header->definitions, "static_cells.h");
    common_template(header, &header->definitions, "static_draw.h");
    if (packed->animations.count) {
        write_animations(packed);
        common_template(header, &header->definitions, "static_animate.h");
    }
}

void static_write_names(const Packed *packed) {
    Header *header = packed->header;
    set_features(packed);
    write_constants(packed);
    common_template(header, &header->declarations, "static_api.h");
    if (packed->needs.plurals) {
        write_plural_rules(header);
    }
    common_add_artwork(header);
    static_write_literals(packed);
}

void static_write_tables(const Packed *packed) {
    Header *header = packed->header;
    common_template(header, &header->declarations, "static_tables.h");
    for (size_t i = 0; i < packed->compiled->glyphs.count; i++) {
        if (packed->glyphs[i].name) {
            write_glyph(packed, i);
        }
    }
    write_shared_texts(packed);
    write_languages(packed);
    write_functions(packed);
    common_close(header);
}
