/* The resolver's tables: symbols by text, and glyphs by dots. */
#include "text/resolve/resolve.h"

#include <string.h>
#include <utf8proc.h>

#include "base/utf8.h"

const char *const how_names[HOW_COUNT] = {"rom",      "same-shape", "cgram",
                                          "graphics", "substitute", "missing"};

static bool is_line_break(const char *grapheme) {
    uint32_t first = utf8_next(&grapheme);
    return first == '\n' || first == 0x2028 || first == 0x2029 ||
           (first == '\r' && *grapheme == '\n');
}

static bool is_invisible(uint32_t character) {
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    return property->ignorable || property->category == UTF8PROC_CATEGORY_CF;
}

const char *resolver_visible_text(Arena *arena, const char *text) {
    Buffer visible = {.arena = arena};
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (!is_invisible(character)) {
            utf8_append(&visible, character);
        }
    }
    return utf8_nfc(arena, buffer_text(&visible));
}

Resolver *resolver_new(Run *run, const Display *display, Library *library, FontChain *fonts,
                       const IconList *icons, bool for_runtime) {
    static const IconList no_icons;
    Arena *arena = &run->arena;
    Map empty = {.arena = arena};
    Resolver *resolver = NEW(arena, Resolver);
    *resolver = (Resolver){
        .run = run,
        .display = display,
        .library = library,
        .fonts = fonts,
        .system_fonts = font_chain_system(run),
        .icons = icons ? icons : &no_icons,
        .for_runtime = for_runtime,
        .glyph_dots = empty,
        .shape_texts = empty,
        .icon_names = empty,
        .icon_characters = empty,
        .tiles = empty,
        .stand_ins = stand_ins_open(run),
    };
    for (size_t i = 0; i < resolver->icons->count; i++) {
        const Icon *icon = &resolver->icons->items[i];
        map_intern_text(&resolver->icon_names, icon->name, i);
        if (icon->character) {
            map_intern_text(&resolver->icon_characters,
                            resolver_visible_text(arena, icon->character), i);
        }
    }
    return resolver;
}

LanguageSymbols *resolver_language_symbols(Resolver *resolver, const char *language) {
    LanguageSymbols *symbols = NEW(&resolver->run->arena, LanguageSymbols);
    symbols->language = language;
    symbols->others.arena = &resolver->run->arena;
    return symbols;
}

Choice resolver_choice_for_units(Resolver *resolver, const Unit *units, size_t count, How how) {
    Unit *own = arena_copy(&resolver->run->arena, units, count, sizeof *units);
    Choice choice = {.units = own, .unit_count = count, .needs_glyph = -1};
    for (size_t i = 0; i < count; i++) {
        own[i].how = how & 7;
        own[i].continues = i > 0;
        choice.width += own[i].width;
    }
    return choice;
}

Choice resolver_missing_choice(Resolver *resolver) {
    Unit mark = unit_of_code(resolver->display->missing_mark);
    Choice choice = resolver_choice_for_units(resolver, &mark, 1, HOW_MISSING);
    choice.harm = HARM_ESSENTIAL;
    return choice;
}

/* With graphics RAM out of use, a half-width glyph can only be shown in a full-width slot. */
static void widen(Arena *arena, Glyph *glyph) {
    size_t count = glyph->frames ? (size_t)glyph->frame_count : 1;
    Bitmap *wide =
        arena_copy(arena, glyph->frames ? glyph->frames : &glyph->dots, count, sizeof *wide);
    for (size_t i = 0; i < count; i++) {
        wide[i].cell = CELL_16X16;
        for (int y = 0; y < BITMAP_MAX_SIDE; y++) {
            wide[i].rows[y] = (uint16_t)(wide[i].rows[y] << 4);
        }
    }
    glyph->dots = wide[0];
    glyph->frames = glyph->frames ? wide : NULL;
}

Choice resolver_choice_for_glyph(Resolver *resolver, Glyph glyph) {
    bool is_shared = !glyph.frames && glyph.pinned_slot < 0;
    RomCode code;
    if (is_shared && glyph.dots.cell == CELL_16X16 && bitmap_is_blank(&glyph.dots)) {
        Unit space = unit_of_code(resolver->display->blank);
        return resolver_choice_for_units(resolver, (Unit[]){space, space}, 2, HOW_SAME_SHAPE);
    }
    if (is_shared && display_find_dots(resolver->display, &glyph.dots, &code)) {
        Unit unit = {.kind = UNIT_CODE, .code = code.code, .width = code.width, .glyph = -1};
        return resolver_choice_for_units(resolver, &unit, 1, HOW_SAME_SHAPE);
    }
    if (glyph.dots.cell == CELL_8X16 && !resolver->display->uses_graphics) {
        widen(&resolver->run->arena, &glyph);
    }
    size_t index = resolver->glyphs.count;
    if (is_shared) {
        index = map_intern(&resolver->glyph_dots, &glyph.dots, sizeof glyph.dots, index);
    }
    if (index == resolver->glyphs.count) {
        glyph.stand_in = resolver->display->missing_mark;
        LIST_PUSH(&resolver->run->arena, resolver->glyphs, glyph);
    }
    bool takes_slot = glyph.dots.cell == resolver->display->slot_cell;
    Unit unit = {.kind = UNIT_GLYPH,
                 .glyph = (int32_t)index,
                 .width = glyph.dots.cell == CELL_16X16 ? 2 : 1};
    Choice choice =
        resolver_choice_for_units(resolver, &unit, 1, takes_slot ? HOW_CGRAM : HOW_GRAPHICS);
    choice.needs_glyph = takes_slot ? (int32_t)index : -1;
    if (!takes_slot) {
        resolver->glyphs.items[index].harm = 1;
    }
    return choice;
}

SymbolEntry *resolver_add_symbol(Resolver *resolver, const char *text, Choice best) {
    Arena *arena = &resolver->run->arena;
    SymbolEntry *entry = NEW(arena, SymbolEntry);
    entry->symbol = (Symbol){.text = text,
                             .choices = arena_copy(arena, &best, 1, sizeof best),
                             .choice_count = 1,
                             .index = (uint32_t)resolver->symbols.count};
    LIST_PUSH(arena, resolver->symbols, entry);
    return entry;
}

/* A character takes all the tiles of the icon that draws it. Each further column is a symbol of
 * the same character, so that the whole of it breaks and turns as that character does. */
static void add_further_tiles(Resolver *resolver, SymbolEntry *first) {
    const Icon *icon = first->icon;
    Symbol *left = &first->symbol;
    left->icon = icon->name;
    left->below = resolve_tile(resolver, icon, EVERY_FRAME, 0)->below;
    for (int col = 1; col < icon->cols; col++) {
        const Symbol *tile = resolve_tile(resolver, icon, EVERY_FRAME, col);
        SymbolEntry *entry = resolver_add_symbol(resolver, left->text, tile->choices[0]);
        entry->icon = icon;
        entry->symbol.character = left->character;
        entry->symbol.icon = icon->name;
        entry->symbol.below = tile->below;
        if (resolver->for_runtime) {
            resolve_stand_ins(resolver, &entry->symbol);
        }
        left->beside = &entry->symbol;
        left = &entry->symbol;
    }
}

const Symbol *resolver_add_grapheme(Resolver *resolver, const LanguageSymbols *symbols,
                                    const char *text, const char *visible, Joining joining) {
    const char *rest = text;
    Shape shape = {.choice.needs_glyph = -1};
    if (*visible) {
        shape = resolver_shape(resolver, visible, true);
    }
    bool has_no_shape = *visible && shape.choice.unit_count == 0;
    SymbolEntry *entry = resolver_add_symbol(
        resolver, text, has_no_shape ? resolver_missing_choice(resolver) : shape.choice);
    entry->symbol.character = is_line_break(text) ? '\n' : utf8_next(&rest);
    entry->joining = joining;
    entry->language = symbols->language;
    entry->visible = visible;
    entry->icon = shape.icon;
    if (shape.icon && shape.icon->cols * shape.icon->rows > 1) {
        add_further_tiles(resolver, entry);
    }
    if (has_no_shape || (resolver->for_runtime && shape.choice.needs_glyph >= 0)) {
        resolve_stand_ins(resolver, &entry->symbol);
    }
    return &entry->symbol;
}

const Symbol *resolve_grapheme(Resolver *resolver, LanguageSymbols *symbols, const char *text,
                               size_t length) {
    size_t index = map_get(&symbols->others, text, length);
    if (index != NOT_FOUND) {
        return &resolver->symbols.items[index]->symbol;
    }
    Arena *arena = &resolver->run->arena;
    const char *grapheme = arena_strndup(arena, text, length);
    const char *visible = is_line_break(grapheme) ? "" : resolver_visible_text(arena, grapheme);
    const Symbol *symbol =
        resolver_add_grapheme(resolver, symbols, grapheme, visible, (Joining){0});
    map_intern(&symbols->others, text, length, symbol->index);
    return symbol;
}

const Symbol *resolve_character(Resolver *resolver, LanguageSymbols *symbols, uint32_t character) {
    if (character < DIRECT_CHARACTERS && symbols->direct[character]) {
        return symbols->direct[character];
    }
    char text[4];
    const Symbol *symbol = resolve_grapheme(resolver, symbols, text, utf8_write(character, text));
    if (character < DIRECT_CHARACTERS) {
        symbols->direct[character] = symbol;
    }
    return symbol;
}
