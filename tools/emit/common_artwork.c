/* Pictures and font tables, which firmware draws by itself in either slot mode. */
#include "base/utf8.h"
#include "emit/c_text.h"
#include "emit/common.h"

/* The template, as previews run it. */
static _Thread_local struct {
    const Geometry *geometry;
    const struct pfx_picture *picture;
} playing;

#define PFX_HAS_SPLIT 0
#define PFX_HAS_PICTURES 1
#define PFX_HAS_FOLD 1
#define PFX_COLS (playing.geometry->cols)
#define PFX_ROWS (playing.geometry->rows)
#define PFX_PICTURE_COUNT 1
#define pfx_pictures (playing.picture)
#include "templates/flash.h"

#include "templates/graphics_api.h"

#include "templates/graphics.h"

static pfx_picture pack_picture(Arena *arena, const Picture *picture) {
    int row_bytes = (picture->width + 15) / 16 * 2;
    uint8_t *bytes = NEW_ARRAY(arena, uint8_t, (size_t)(row_bytes * picture->height));
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            if (picture->dots[y * picture->width + x]) {
                bytes[y * row_bytes + x / 8] |= (uint8_t)(0x80 >> x % 8);
            }
        }
    }
    return (pfx_picture){bytes, (uint16_t)picture->width, (uint8_t)row_bytes,
                         (uint8_t)picture->height};
}

void common_play_picture(Arena *scratch, const Display *display, const Picture *picture,
                         bool starts, WireSend *send, void *context) {
    pfx_picture packed = pack_picture(scratch, picture);
    playing.geometry = &display->geometry;
    playing.picture = &packed;
    if (starts) {
        pfx_start_graphics(send, context);
    }
    pfx_draw_picture(send, context, 0, 0, 0);
    playing.picture = NULL;
}

static void append_picture_rows(Buffer *out, const Picture *picture, const pfx_picture *packed) {
    for (int y = 0; y < picture->height; y++) {
        buffer_puts(out, "\n    ");
        for (int i = 0; i < packed->row_bytes; i++) {
            buffer_puts(out, "0x");
            buffer_hex(out, packed->dots[y * packed->row_bytes + i]);
            buffer_puts(out, ", ");
        }
        buffer_puts(out, "/* ");
        for (int x = 0; x < picture->width; x++) {
            buffer_putc(out, picture->dots[y * picture->width + x] ? '#' : '.');
        }
        buffer_puts(out, " */");
    }
    buffer_puts(out, "\n};\n");
}

static void declare_pictures(Header *header) {
    Arena *arena = &header->run->arena;
    const PictureList *pictures = &header->project->pictures;
    buffer_puts(&header->declarations, "\nenum {\n");
    for (size_t i = 0; i < pictures->count; i++) {
        const Picture *picture = &pictures->items[i];
        common_enumerator(header, "PICTURE", c_name_upper(arena, picture->name), picture->name,
                          picture->at);
    }
    common_end_enum(header, "PICTURE");
    for (size_t i = 0; i < pictures->count; i++) {
        const Picture *picture = &pictures->items[i];
        const char *name = c_name_upper(arena, picture->name);
        common_printf(header, &header->declarations,
                      "#define PFX_WIDTH_%s %d\n#define PFX_HEIGHT_%s %d\n", name, picture->width,
                      name, picture->height);
    }
}

static void define_pictures(Header *header) {
    Arena *arena = &header->run->arena;
    const PictureList *pictures = &header->project->pictures;
    Buffer index = {.arena = arena};
    for (size_t i = 0; i < pictures->count; i++) {
        const Picture *picture = &pictures->items[i];
        pfx_picture packed = pack_picture(arena, picture);
        const char *name = c_name_lower(arena, picture->name);
        int size = packed.row_bytes * packed.height;
        buffer_putc(&header->definitions, '\n');
        common_open_table(header, "uint8_t", arena_printf(arena, "picture_%s[%d]", name, size));
        append_picture_rows(&header->definitions, picture, &packed);
        common_printf(header, &index, "    {pfx_picture_%s, %d, %d, %d},\n", name, packed.width,
                      packed.row_bytes, packed.height);
        header->table_bytes += (size_t)size;
    }
    buffer_putc(&header->definitions, '\n');
    common_open_table(header, "pfx_picture", arena_printf(arena, "pictures[%zu]", pictures->count));
    buffer_printf(&header->definitions, "\n%s};\n", buffer_text(&index));
}

static void define_font_tables(Header *header, const CompiledFontTable *font, const char *name) {
    Arena *arena = &header->run->arena;
    Buffer *out = &header->definitions;
    size_t count = font->glyphs.count;
    size_t size = cell_bytes(font->table->cell);
    buffer_putc(out, '\n');
    common_open_table(header, "uint32_t", arena_printf(arena, "characters_%s[%zu]", name, count));
    for (size_t i = 0; i < count; i++) {
        buffer_printf(out, "%s0x%04X,", i % 10 ? " " : "\n    ", font->glyphs.items[i].character);
    }
    buffer_puts(out, "\n};\n\n");
    common_open_table(header, "uint8_t",
                      arena_printf(arena, "dots_%s[%zu][%zu]", name, count, size));
    for (size_t i = 0; i < count; i++) {
        const TableGlyph *glyph = &font->glyphs.items[i];
        buffer_puts(out, "\n    {");
        common_end_with_comment(out, arena_printf(arena, "U+%04X %s", glyph->character,
                                                  utf8_from_character(arena, glyph->character)));
        c_append_bitmap_rows(out, &glyph->dots, "        ");
        buffer_puts(out, "    },");
    }
    buffer_puts(out, "\n};\n");
    header->table_bytes += count * (size + sizeof(uint32_t));
}

static void add_font(Header *header, const CompiledFontTable *font) {
    const FontTable *table = font->table;
    const char *name = c_name_lower(&header->run->arena, table->name);
    const char *upper = c_name_upper(&header->run->arena, table->name);
    size_t count = font->glyphs.count;
    common_claim(header, "GLYPHS_IN", upper, table->name, table->at);
    common_printf(header, &header->declarations,
                  "\n/* The %zu bytes, in flash, of a %s glyph by its Unicode number; or NULL. */\n"
                  "PFX_FUNCTION const uint8_t *pfx_font_%s(uint32_t character);\n"
                  "#define PFX_GLYPHS_IN_%s %zu\n",
                  cell_bytes(table->cell), cell_names[table->cell], name, upper, count);
    if (count) {
        define_font_tables(header, font, name);
    }
    Buffer *out = &header->definitions;
    common_printf(header, out, "\nPFX_FUNCTION const uint8_t *pfx_font_%s(uint32_t character) {\n",
                  name);
    if (count) {
        common_printf(
            header, out,
            "    uint16_t place = pfx_find_character(pfx_characters_%s, %zu, character);\n"
            "    return place < %zu ? &pfx_dots_%s[place][0] : NULL;\n}\n",
            name, count, count, name);
    } else {
        buffer_puts(out, "    (void)character;\n    return NULL;\n}\n");
    }
}

void common_add_artwork(Header *header) {
    bool has_pictures = header->project->pictures.count > 0;
    common_feature(header, "PICTURES", has_pictures);
    common_feature(header, "FOLD", header->project->display.geometry.folded);
    if (has_pictures) {
        declare_pictures(header);
    }
    if (has_pictures || common_has_feature(header, "GRAPHICS")) {
        common_template(header, &header->declarations, "graphics_api.h");
        if (has_pictures) {
            define_pictures(header);
        }
        common_template(header, &header->definitions, "graphics.h");
    }
    for (size_t i = 0; i < header->compiled->font_tables.count; i++) {
        if (i == 0) {
            common_template(header, &header->definitions, "font_search.h");
        }
        add_font(header, &header->compiled->font_tables.items[i]);
    }
}
