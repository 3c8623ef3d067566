/* The icons and characters that the page's editor can open. A drawing is what one entry of the
 * project's "icons" would change: two letters that share a glyph are still two drawings. */
#include <string.h>

#include "base/utf8.h"
#include "preview/page/page.h"
#include "text/resolve/resolve.h"

static const char *icon_key(Arena *arena, const Icon *icon) {
    return arena_printf(arena, "{%s}", icon->name);
}

static bool rom_has(const Display *display, const char *text) {
    uint32_t character = utf8_next(&text);
    return !*text && display_has_character(display, character);
}

/* The keys that the entry needs beside its art, so that pasting it changes only the dots. */
static void put_keys(Buffer *out, const Icon *icon) {
    buffer_puts(out, "\"keys\":{");
    if (icon->character) {
        page_put_string(out, "char", icon->character);
    }
    if (icon->overrides_rom) {
        buffer_puts(out, "\"override\":true,");
    }
    if (icon->stand_in) {
        page_put_string(out, "stand-in", icon->stand_in);
    }
    if (icon->slot >= 0) {
        page_put_number(out, "slot", icon->slot);
    } else if (icon->slot == ICON_NO_SLOT) {
        page_put_string(out, "slot", "none");
    }
    page_put_end(out, '}');
}

static void put_drawing(Page *page, const Icon *icon, const char *kind, const char *origin) {
    Buffer *out = &page->drawings.json;
    buffer_putc(out, '{');
    page_put_string(out, "name", icon->name);
    page_put_string(out, "kind", kind);
    page_put_string(out, "origin", origin);
    page_put_number(out, "cols", icon->cols);
    page_put_number(out, "rows", icon->rows);
    buffer_puts(out, "\"tiles\":[");
    for (int i = 0; i < icon->cols * icon->rows * icon->frames; i++) {
        page_put_number(out, NULL, (long)page_bitmap(page, &icon->tiles[i]));
    }
    page_put_end(out, ']');
    put_keys(out, icon);
    page_put_end(out, '}');
}

size_t page_icon_drawing(Page *page, const Icon *icon) {
    const char *key = icon_key(page->arena, icon);
    bool is_new = false;
    size_t index = page_table_index(&page->drawings, key, strlen(key), &is_new);
    if (is_new) {
        bool is_own = map_get_text(&page->icons, key) != NOT_FOUND;
        Icon entry = *icon;
        /* Pasted into the project, a library icon still takes a slot only where it is used. */
        entry.slot = is_own ? icon->slot : ICON_NO_SLOT;
        put_drawing(page, &entry, "icon", is_own ? "project icon" : "icon library");
    }
    return index;
}

void page_add_icons(Page *page) {
    const IconList *icons = &page->project->icons;
    for (size_t i = 0; i < icons->count; i++) {
        const Icon *icon = &icons->items[i];
        map_intern_text(&page->icons, icon_key(page->arena, icon), i);
        if (icon->character && (icon->overrides_rom || !rom_has(page->display, icon->character))) {
            map_intern_text(&page->icons, resolver_visible_text(page->arena, icon->character), i);
        }
        page_icon_drawing(page, icon);
    }
}

const Icon *page_find_icon(const Page *page, const char *text) {
    const char *name = NULL;
    if (text[0] == '{' && text[1]) {
        name = arena_strndup(page->arena, text + 1, strcspn(text + 1, ":}"));
        text = arena_printf(page->arena, "{%s}", name);
    }
    size_t own = map_get_text(&page->icons, resolver_visible_text(page->arena, text));
    if (own != NOT_FOUND) {
        return &page->project->icons.items[own];
    }
    return name ? library_icon(page->project->library, name, page->display->slot_cell) : NULL;
}

const Icon *page_icon_of(const Page *page, const Symbol *symbol) {
    return symbol->icon ? page_find_icon(page, arena_printf(page->arena, "{%s}", symbol->icon))
                        : page_find_icon(page, symbol->text);
}

/* "u0416" for Ж. */
static const char *name_of_character(Arena *arena, const char *text) {
    Buffer name = {.arena = arena};
    while (*text) {
        buffer_printf(&name, "u%04x", utf8_next(&text));
    }
    return buffer_text(&name);
}

size_t page_character_drawing(Page *page, const char *text, const Glyph *glyph, const Bitmap *rom) {
    bool is_new = false;
    size_t index = page_table_index(&page->drawings, text, strlen(text), &is_new);
    if (!is_new) {
        return index;
    }
    const Bitmap blank = {.cell = page->display->slot_cell};
    Icon entry = {.name = name_of_character(page->arena, text),
                  .cols = 1,
                  .rows = 1,
                  .frames = 1,
                  .tiles = rom ? rom : &blank,
                  .character = text,
                  .slot = ICON_ANY_SLOT,
                  .overrides_rom = rom != NULL};
    if (glyph) {
        entry.tiles = &glyph->dots;
        put_drawing(page, &entry, "glyph", glyph->origin);
    } else {
        put_drawing(page, &entry, rom ? "rom" : "absent", NULL);
    }
    return index;
}
