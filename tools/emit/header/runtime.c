/* Prints what only a header with runtime slots has, and the runtime's own two files. The names of
 * the runtime's types and functions are written past the joiner, which would give them the prefix.
 */
#include "pack/runtime.h"

#include "base/utf8.h"
#include "emit/c_text.h"
#include "emit/header/header.h"

void header_declare_runtime(Header *header) {
    header_printf(header, &header->declarations,
                  "\n/* The bytes that %s needs for each display. */\n#define PFX_MEMORY %zu\n",
                  "cgram_init", header->image->runtime->memory);
    header_declare_artwork(header);
}

static const char *entry_text(const Header *header, const ImageEntry *entry) {
    if (entry->glyph != NOT_FOUND) {
        return header->compiled->glyphs.items[entry->glyph].text;
    }
    uint16_t code = entry->line.code;
    if (header->image->has_words) {
        code = (uint16_t)(code << 8 | entry->line.second_code);
    }
    uint32_t character = charset_character(header->project->display.rom, code);
    return character ? utf8_from_character(&header->run->arena, character) : "a ROM code";
}

static void append_entry(Header *header, const ImageEntry *entry, size_t symbol) {
    Arena *arena = &header->run->arena;
    const cgram_entry *fields = &entry->line;
    LanguageSet users = language_set_of(EVERY_LANGUAGE);
    const char *dots = "NULL";
    if (entry->glyph != NOT_FOUND) {
        users = header->image->glyphs[entry->glyph].users;
        dots =
            arena_printf(arena, "%s_%s", header->project->name, header->glyph_names[entry->glyph]);
    }
    Buffer line = {.arena = arena};
    buffer_printf(&line, "{%3d, 0x%02X, 0x%02X, %d, %s}, /* 0x%zX: ", fields->harm, fields->code,
                  fields->second_code, fields->frames, dots, symbol);
    c_append_comment_text(&line, entry_text(header, entry));
    buffer_puts(&line, " */");
    header_line_for(header, &users, buffer_text(&line), "{0, 0, 0, 0, NULL},");
}

static void define_entries(Header *header) {
    const RuntimeImage *runtime = header->image->runtime;
    Buffer *out = &header->definitions;
    header_printf(
        header, out,
        "\n/* What each symbol shows: harm, code or stand-in, second code, frames, dots. */\n"
        "PFX_PRIVATE const %s CGRAM_NEAR cgram_entries[] = {\n",
        "cgram_entry");
    for (size_t i = 0; i < runtime->entries.count; i++) {
        append_entry(header, &runtime->entries.items[i], CGRAM_FIRST_ENTRY + i);
    }
    buffer_puts(out, "};\n");
}

static void define_characters(Header *header) {
    const RuntimeImage *runtime = header->image->runtime;
    Buffer *out = &header->definitions;
    const uint8_t *line = (const uint8_t *)runtime->characters.bytes;
    buffer_puts(out,
                "\n/* What may arrive at run time: a bit for each ASCII code that is its own "
                "symbol, and then\n * lines of a code point and a symbol, low bytes first. */\n");
    header_open_private_table(header, "uint8_t", "cgram_characters[]");
    buffer_puts(out, "\n    ");
    c_append_bytes(out, line, CGRAM_ASCII_BYTES);
    buffer_putc(out, '\n');
    line += CGRAM_ASCII_BYTES;
    for (size_t i = 0; i < runtime->assets.character_count; i++, line += CGRAM_CHARACTER_BYTES) {
        uint32_t character = (uint32_t)(line[0] | line[1] << 8 | line[2] << 16);
        buffer_puts(out, "    ");
        c_append_bytes(out, line, CGRAM_CHARACTER_BYTES);
        header_end_with_comment(out, utf8_from_character(out->arena, character));
    }
    buffer_puts(out, "};\n");
}

static const char *paint_function(const FlashImage *image, bool shares_slots) {
    if (!image->has_words) {
        return shares_slots ? "cgram_paint_half" : "cgram_paint_cells";
    }
    return image->uses_graphics ? "cgram_paint_graphics" : "cgram_paint_words";
}

/* One cgram_assets to define. The names lack the prefix. */
typedef struct Assets {
    const char *name, *second_chip_name;
    RuntimeImage runtime;
    bool shares_slots;
} Assets;

static void chip_members(Header *header, const Assets *table, const cgram_chip *chip,
                         bool has_next) {
    header_open_member(header, "bus");
    header_member(header, "send, context", "NULL, NULL");
    header_member(header, "chip", "%d", chip->bus.chip);
    header_member(header, "address", "0x%02X", chip->bus.address);
    header_open_member(header, "display");
    header_display_members(header);
    header_close_member(header);
    header_close_member(header);
    header_member(header, "first_cell, end_cell", "%d, %d", chip->first_cell, chip->end_cell);
    header_member(header, "slots_at, glass_at", "%d, %d", chip->slots_at, chip->glass_at);
    header_member(header, "paint", "%s", paint_function(header->image, table->shares_slots));
    header_member(header, "pin", "%s",
                  header->image->runtime->has_pins ? "cgram_pin_glyphs" : "NULL");
    header_pointer_member(header, "next",
                          arena_printf(&header->run->arena, "&%s", table->second_chip_name),
                          has_next);
}

static void first_slots_member(Header *header, const cgram_slots *slots) {
    Buffer order = {.arena = &header->run->arena};
    c_append_bytes(&order, slots->order, sizeof slots->order);
    header_member(header, "symbols, stale, order", "{{0}, 0, {%s}}", buffer_text(&order));
}

/* The runtime reads the assets by its own macros, so they are kept as those say. */
static void open_asset(Header *header, const char *linkage, const char *type, const char *name) {
    buffer_putc(&header->definitions, '\n');
    header_puts(header, &header->definitions, linkage);
    buffer_printf(&header->definitions, " const %s CGRAM_NEAR %s_%s = {\n", type,
                  header->project->name, name);
}

static void define_assets(Header *header, const Assets *table) {
    const RuntimeImage *runtime = &table->runtime;
    const cgram_assets *assets = &runtime->assets;
    bool has_two_chips = header->project->display.geometry.chips > 1;
    Buffer *out = &header->definitions;
    if (has_two_chips) {
        open_asset(header, "PFX_PRIVATE", "cgram_chip", table->second_chip_name);
        chip_members(header, table, &runtime->second_chip, false);
        buffer_puts(out, "};\n");
    }
    if (header->project->split) {
        buffer_printf(&header->declarations, "extern const cgram_assets CGRAM_FLASH %s_%s;\n",
                      header->project->name, table->name);
    }
    open_asset(header, "PFX_TABLE", "cgram_assets", table->name);
    header_member(header, "high_bits", "%d", assets->high_bits);
    header_member(header, "frame_at", "%d", assets->frame_at);
    header_member(header, "cells", "%d", assets->cells);
    header_member(header, "blank", "0x%02X", assets->blank);
    header_member(header, "period", "%d", assets->period);
    header_member(header, "slots_size", "%d", assets->slots_size);
    header_member(header, "ink_at", "%d", assets->ink_at);
    header_member(header, "entry_count", "%d", assets->entry_count);
    header_member(header, "character_count", "%d", assets->character_count);
    header_member(header, "missing", "0x%02X", assets->missing);
    header_pointer_member(header, "entries", "cgram_entries", assets->entry_count);
    header_member(header, "characters", "cgram_characters");
    header_member(header, "put", "%s",
                  header->image->has_words ? "cgram_put_word" : "cgram_put_cell");
    header_open_member(header, "texts");
    header_texts_members(header);
    header_close_member(header);
    header_open_member(header, "chip");
    chip_members(header, table, &assets->chip, has_two_chips);
    header_close_member(header);
    header_open_member(header, "first_slots");
    for (size_t i = 0; i < COUNT_OF(assets->first_slots); i++) {
        first_slots_member(header, &assets->first_slots[i]);
    }
    header_close_member(header);
    buffer_puts(out, "};\n");
}

bool header_has_shared_assets(const Header *header) {
    const Display *display = &header->project->display;
    return display->geometry.chips > 1 && !display->shares_slots;
}

void header_define_runtime(Header *header) {
    header_define_artwork(header);
    header_define_glyphs(header);
    if (header->image->runtime->entries.count) {
        define_entries(header);
    }
    define_characters(header);
    header_define_texts(header);
    join_part(&header->joiner, &header->definitions, "runtime/reading.h");
    Assets table = {"assets", "cgram_second_chip", *header->image->runtime,
                    header->project->display.shares_slots};
    define_assets(header, &table);
    if (header_has_shared_assets(header)) {
        Assets shared = {"cgram_shared_assets", "cgram_shared_second_chip", table.runtime, true};
        runtime_share_slots(&shared.runtime);
        define_assets(header, &shared);
    }
}

void header_add_runtime_files(Run *run, OutputList *outputs) {
    Joiner joiner = {"cgram", "CGRAM", .has_every_feature = true, .joined.arena = &run->arena};
    Buffer interface = {.arena = &run->arena}, code = {.arena = &run->arena};
    join_part(&joiner, &interface, "runtime/cgram.h");
    join_part(&joiner, &code, "runtime/cgram.c");
    output_add(run, outputs, "cgram.c", &code);
    output_add(run, outputs, "cgram.h", &interface);
}
