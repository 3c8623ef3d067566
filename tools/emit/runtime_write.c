/* Writes a runtime project's tables as C. Bytes and pointers go without printf: a catalogue has
 * hundreds of thousands of them. */
#include <string.h>

#include "base/utf8.h"
#include "emit/c_text.h"
#include "emit/runtime.h"

static void append_bytes(Buffer *out, const void *bytes, size_t size) {
    static const char digits[] = "0123456789ABCDEF";
    char line[] = "   "
                  " 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,"
                  " 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,";
    for (const uint8_t *byte = bytes; size;) {
        char *end = line + strlen("   ");
        for (; size && *end; size--, byte++, end += strlen(" 0x00,")) {
            end[3] = digits[*byte >> 4];
            end[4] = digits[*byte & 15];
        }
        buffer_append(out, line, (size_t)(end - line));
        buffer_putc(out, '\n');
    }
}

static void append_comment_line(Buffer *out, const char *text) {
    buffer_puts(out, "   ");
    common_end_with_comment(out, text);
}

static void append_condition(const Header *header, Buffer *out, const LanguageSet *set) {
    const char *separator = "";
    for (size_t i = 0; i < header->project->languages.count; i++) {
        if (runtime_has_language(set, i)) {
            buffer_puts(out, separator);
            common_puts(header, out, "PFX_WITH_LANG_");
            buffer_puts(out, header->project->languages.items[i].c_name);
            separator = " || ";
        }
    }
}

static void open_table(Header *header, const char *type, const char *name) {
    common_printf(header, &header->definitions, "PFX_PRIVATE const %s PFX_FLASH pfx_%s[] = {\n",
                  type, name);
}

static void write_dots(const RuntimeTables *tables) {
    Buffer *out = &tables->header->definitions;
    buffer_putc(out, '\n');
    open_table(tables->header, "uint8_t", "dots");
    for (size_t i = 0; i < tables->glyphs.count; i++) {
        const Glyph *glyph = tables->glyphs.items[i];
        for (int frame = 0; frame < (glyph->frames ? glyph->frame_count : 1); frame++) {
            append_comment_line(out, glyph->text);
            c_append_bitmap_rows(out, glyph->frames ? &glyph->frames[frame] : &glyph->dots, "    ");
        }
    }
    buffer_puts(out, "};\n");
}

static const char *symbol_text(const RuntimeTables *tables, size_t index) {
    const cgram_symbol *symbol = &tables->symbols.items[index];
    if (tables->symbol_glyphs.items[index]) {
        return tables->symbol_glyphs.items[index]->text;
    }
    if (symbol->code == CGRAM_CODE_PAD_IF_EVEN || symbol->code == CGRAM_CODE_PAD_IF_ODD) {
        return "padding to a word";
    }
    uint32_t character =
        charset_character(tables->compiled->project->display.rom,
                          symbol->code == CGRAM_CODE_WIDE ? symbol->number : symbol->code);
    return character ? utf8_from_character(&tables->header->run->arena, character) : "a ROM code";
}

static void write_symbols(const RuntimeTables *tables) {
    Buffer *out = &tables->header->definitions;
    buffer_puts(out, "\n/* From 0x80: dots or two-byte code, harm, code or stand-in, frames. */\n");
    open_table(tables->header, "cgram_symbol", "symbols");
    for (size_t i = 0; i < tables->symbols.count; i++) {
        const cgram_symbol *symbol = &tables->symbols.items[i];
        buffer_printf(out, "    {0x%04X, %3d, 0x%02X, %d},", symbol->number, symbol->harm,
                      symbol->code, symbol->frames);
        common_end_with_comment(out, symbol_text(tables, i));
    }
    buffer_puts(out, "};\n");
}

static void write_array(const RuntimeTables *tables, size_t index) {
    Header *header = tables->header;
    Buffer *out = &header->definitions;
    const StringArray *array = &tables->arrays.items[index];
    buffer_puts(out, "\n#if ");
    append_condition(header, out, &array->languages);
    common_printf(header, out, "\nPFX_PRIVATE const uint8_t PFX_FLASH pfx_text_%zu[] = {\n", index);
    for (size_t i = 0; i < array->strings.count; i++) {
        const RuntimeString *string = &tables->strings.items[array->strings.items[i]];
        for (size_t form = 0; form < string->translation->form_count; form++) {
            append_comment_line(out, string->translation->forms[form].text);
        }
        append_bytes(out, tables->bytes.bytes + string->bytes.start, string->bytes.size);
    }
    buffer_puts(out, "};\n#endif\n");
}

static void write_index(const RuntimeTables *tables, size_t language) {
    Header *header = tables->header;
    const Project *project = header->project;
    Buffer *out = &header->definitions;
    const char *name = project->languages.items[language].c_name;
    const char *start = arena_printf(out->arena, "    &%s_text_", project->name);
    common_printf(header, out, "\n#if PFX_WITH_LANG_%s\n", name);
    open_table(header, "uint8_t *const", arena_printf(out->arena, "messages_%s", name));
    for (size_t i = 0; i < project->messages.count; i++) {
        const RuntimeString *string =
            &tables->strings.items[tables->string_of[language * project->messages.count + i]];
        buffer_puts(out, start);
        c_append_number(out, string->array);
        buffer_putc(out, '[');
        c_append_number(out, string->offset);
        buffer_puts(out, "],\n");
    }
    buffer_puts(out, project->messages.count ? "};\n#endif\n" : "    NULL,\n};\n#endif\n");
}

static void write_languages(const RuntimeTables *tables) {
    Header *header = tables->header;
    Buffer *out = &header->definitions;
    for (size_t i = 0; i < tables->arrays.count; i++) {
        write_array(tables, i);
    }
    for (size_t i = 0; i < header->project->languages.count; i++) {
        write_index(tables, i);
    }
    buffer_putc(out, '\n');
    open_table(header, "uint8_t *const *const", "languages");
    for (size_t i = 0; i < header->project->languages.count; i++) {
        const char *name = header->project->languages.items[i].c_name;
        common_printf(header, out,
                      "#if PFX_WITH_LANG_%s\n    pfx_messages_%s,\n#else\n    NULL,\n#endif\n",
                      name, name);
    }
    buffer_puts(out, "};\n");
}

static void write_icons(const RuntimeTables *tables) {
    Header *header = tables->header;
    Buffer *out = &header->definitions;
    const IconList *icons = &header->project->icons;
    buffer_putc(out, '\n');
    open_table(header, "uint8_t", "icon_text");
    for (size_t i = 0; i < icons->count; i++) {
        append_comment_line(out, icons->items[i].name);
        append_bytes(out, tables->bytes.bytes + tables->icons[i].start, tables->icons[i].size);
    }
    buffer_puts(out, "};\n\n");
    open_table(header, "uint8_t *const", "icons");
    for (size_t i = 0; i < icons->count; i++) {
        common_printf(header, out, "    &pfx_icon_text[%zu],\n",
                      tables->icons[i].start - tables->icons[0].start);
    }
    buffer_puts(out, "};\n");
}

static void write_characters(const RuntimeTables *tables) {
    Buffer *out = &tables->header->definitions;
    const uint8_t *entry = (const uint8_t *)tables->characters.bytes;
    buffer_puts(out,
                "\n/* What may arrive at run time: a bit for each ASCII code, then the rest. */\n");
    open_table(tables->header, "uint8_t", "characters");
    append_bytes(out, entry, CGRAM_ASCII_BYTES);
    entry += CGRAM_ASCII_BYTES;
    for (size_t i = 0; i < tables->assets.character_count; i++, entry += CGRAM_CHARACTER_BYTES) {
        uint32_t character = (uint32_t)(entry[0] | entry[1] << 8 | entry[2] << 16);
        append_bytes(out, entry, CGRAM_CHARACTER_BYTES);
        out->size--;
        common_end_with_comment(out, utf8_from_character(out->arena, character));
    }
    buffer_puts(out, "};\n");
}

static void write_plural(const RuntimeTables *tables) {
    Header *header = tables->header;
    const Project *project = header->project;
    Buffer *out = &header->definitions;
    common_puts(header, out,
                "\nPFX_PRIVATE uint8_t pfx_plural(const cgram_assets *assets, uint8_t rule, "
                "uint32_t n) PFX_REENTRANT {\n    (void)assets;\n    (void)rule;\n    (void)n;\n");
    for (size_t rule = 1; rule < project->languages.count; rule++) {
        if (tables->rule_of[rule] != rule) {
            continue;
        }
        LanguageSet users = {0};
        for (size_t i = rule; i < project->languages.count; i++) {
            users.bits[i / 8] |= (uint8_t)((tables->rule_of[i] == rule) << i % 8);
        }
        buffer_puts(out, "#if ");
        append_condition(header, out, &users);
        buffer_printf(out, "\n    if (rule == %zu) {\n        return (uint8_t)(", rule);
        plural_append_c(out, &project->languages.items[rule].plural);
        buffer_puts(out, ");\n    }\n#endif\n");
    }
    buffer_puts(out, "    return (uint8_t)(");
    plural_append_c(out, &project->languages.items[0].plural);
    buffer_puts(out, ");\n}\n");
}

static void append_table_name(const Header *header, Buffer *out, const char *name, bool exists) {
    if (exists) {
        common_printf(header, out, "pfx_%s, ", name);
    } else {
        buffer_puts(out, "NULL, ");
    }
}

static void append_chip(const RuntimeTables *tables, const cgram_chip *chip) {
    Header *header = tables->header;
    Buffer *out = &header->definitions;
    common_printf(header, out, "{%d, %d, %d, %d, %d, %d, {%d, %d, %d, %d}, %d, %d, 0x%02X, ",
                  chip->number, chip->first_cell, chip->end_cell, chip->first_slot, chip->glass_at,
                  chip->run_cols, chip->run_address[0], chip->run_address[1], chip->run_address[2],
                  chip->run_address[3], chip->slot_count, chip->slot_bytes, chip->load_mask);
    common_puts(header, out, chip->function_set ? "PFX_BUS_BITS == 4 ? 0x20 : 0x30," : "0,");
    common_puts(header, out, "\n     pfx_slot_codes, ");
    append_table_name(header, out, "symbols", tables->symbols.count);
    append_table_name(header, out, "dots", tables->glyphs.count);
    common_puts(header, out, chip->next ? "&pfx_second_chip, " : "NULL, ");
    buffer_printf(out, "cgram_paint_%s, %s}",
                  chip->paint == cgram_paint_cells   ? "cells"
                  : chip->paint == cgram_paint_words ? "words"
                                                     : "graphics",
                  chip->pin ? "cgram_pin_glyphs" : "NULL");
}

static void write_assets(const RuntimeTables *tables) {
    Header *header = tables->header;
    const Project *project = header->project;
    const cgram_assets *assets = &tables->assets;
    Buffer *out = &header->definitions;
    buffer_putc(out, '\n');
    open_table(header, "uint8_t", "slot_codes");
    append_bytes(out, tables->first_order, sizeof tables->first_order);
    buffer_puts(out, "};\n\n");
    if (assets->chip.next) {
        common_puts(header, out, "PFX_PRIVATE const cgram_chip PFX_FLASH pfx_second_chip =\n    ");
        append_chip(tables, assets->chip.next);
        buffer_puts(out, ";\n\n");
    }
    common_open_table(header, "cgram_assets", "assets");
    buffer_printf(out, "\n    %d, 0x%02X, %d, %d, %d, %d, %d, %d, %d, %d, %d,\n    ",
                  assets->high_bits, assets->high_mask, assets->rows, assets->cols, assets->cells,
                  assets->frame_at, assets->period, assets->language_count, assets->message_count,
                  assets->icon_count, assets->character_count);
    append_chip(tables, &assets->chip);
    buffer_puts(out, ",\n");
    for (size_t i = 0; i < project->languages.count; i++) {
        const char *name = project->languages.items[i].c_name;
        common_printf(header, out, "#%s PFX_WITH_LANG_%s\n    pfx_messages_%s,\n",
                      i ? "elif" : "if", name, name);
    }
    common_puts(header, out, "#endif\n    pfx_languages, ");
    append_table_name(header, out, "icons", project->icons.count);
    common_printf(header, out, "pfx_characters, cgram_put_%s, ",
                  assets->put == cgram_put_word ? "word" : "cell");
    common_puts(header, out, tables->has_plurals ? "pfx_plural\n};\n" : "NULL\n};\n");
}

/* Only the firmware's build knows the target and the languages, so that is where this is said. */
static void write_avr_limits(const RuntimeTables *tables) {
    Header *header = tables->header;
    const Project *project = header->project;
    Buffer *out = &header->declarations;
    size_t index_bytes = project->messages.count * AVR_POINTER_BYTES;
    size_t total = tables->emitter.shared_bytes;
    if (tables->dots.size > AVR_OBJECT_BYTES || tables->characters.size > AVR_OBJECT_BYTES ||
        index_bytes > AVR_OBJECT_BYTES) {
        buffer_printf(out,
                      "\n#if defined(__AVR__)\n#error \"an AVR takes tables of up to %d bytes, and "
                      "this project has %zu of glyphs, %zu of run-time characters and %zu of "
                      "message addresses: split it\"\n#endif\n",
                      AVR_OBJECT_BYTES, tables->dots.size, tables->characters.size, index_bytes);
    }
    for (size_t i = 0; i < project->languages.count; i++) {
        total += tables->emitter.language_bytes[i];
    }
    if (total <= AVR_NEAR_BYTES) {
        return;
    }
    buffer_printf(out, "\n#if defined(__AVR__) && %zu", tables->fixed_bytes);
    for (size_t i = 0; i < project->languages.count; i++) {
        common_printf(header, out, " + \\\n    !!PFX_WITH_LANG_%s * %zu",
                      project->languages.items[i].c_name, index_bytes);
    }
    for (size_t i = 0; i < tables->arrays.count; i++) {
        buffer_puts(out, " + \\\n    !!(");
        append_condition(header, out, &tables->arrays.items[i].languages);
        buffer_printf(out, ") * %zu", tables->arrays.items[i].size);
    }
    common_printf(header, out,
                  " > %d\n#error \"an AVR reads tables from its first 64 KB of flash only, and "
                  "these need more (%zu bytes with every language): leave some out, as with "
                  "-DPFX_WITH_LANG_%s=0\"\n#endif\n",
                  AVR_NEAR_BYTES, total,
                  project->languages.items[project->languages.count - 1].c_name);
}

void runtime_write_header(Run *run, RuntimeTables *tables) {
    const char *preamble = arena_printf(
        &run->arena,
        "\n#include \"cgram.h\"\n\n#if CGRAM_FORMAT != %d\n#error \"this header and cgram.h are "
        "from different versions of cgramc: run cgramc build again\"\n#endif\n",
        CGRAM_FORMAT);
    Header *header = common_open(run, tables->compiled, preamble);
    tables->header = header;
    common_printf(header, &header->declarations,
                  "\n/* The bytes that cgram_init needs for each display. */\n"
                  "#define PFX_MEMORY %zu\n",
                  tables->memory);
    write_avr_limits(tables);
    common_feature(header, "GRAPHICS", tables->assets.chip.function_set != 0);
    common_add_artwork(header);
    if (tables->glyphs.count) {
        write_dots(tables);
    }
    if (tables->symbols.count) {
        write_symbols(tables);
    }
    write_languages(tables);
    if (header->project->icons.count) {
        write_icons(tables);
    }
    write_characters(tables);
    if (tables->has_plurals) {
        write_plural(tables);
    }
    write_assets(tables);
    common_close(header);
}
