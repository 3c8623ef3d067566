/* Full-width ROM codes drawn from a font, each fetched once, and the words that say so. */
#include "preview/wide_font.h"

#include <string.h>

#include "base/buffer.h"
#include "base/map.h"
#include "base/string_list.h"

struct WideFont {
    Run *run;
    const Charset *rom;
    FontChain *chains[2];
    Map codes;              /* to an index into `glyphs` */
    LIST(FontGlyph) glyphs; /* with no origin where no font has the character */
    StringList origins;
    size_t boxes;
};

WideFont *wide_font_new(Run *run, const Charset *rom, FontChain *fonts, FontChain *system_fonts) {
    WideFont *font = NEW(&run->arena, WideFont);
    *font = (WideFont){
        .run = run, .rom = rom, .chains = {fonts, system_fonts}, .codes.arena = &run->arena};
    return font;
}

/* These dots never reach the firmware, so their flaws must not warn, or fail a -Werror build. */
static FontGlyph ask_fonts(const WideFont *font, uint32_t character) {
    DiagnosticOptions options = font->run->options;
    font->run->options.silenced[WARN_CLIPPED] = true;
    font->run->options.silenced[WARN_SAME_DOTS] = true;
    FontGlyph glyph = {0};
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(font->chains) && !found; i++) {
        found = font->chains[i] && font_chain_glyph(font->chains[i], character, CELL_16X16, &glyph);
    }
    font->run->options = options;
    return found ? glyph : (FontGlyph){0};
}

static void add_origin(WideFont *font, const char *origin) {
    if (!string_list_has(font->origins, origin)) {
        LIST_PUSH(&font->run->arena, font->origins, origin);
    }
}

static FontGlyph find_glyph(WideFont *font, uint16_t code) {
    enum { IDEOGRAPHIC_SPACE = 0x3000 };
    uint32_t character = charset_character(font->rom, code);
    if (character == IDEOGRAPHIC_SPACE) {
        return (FontGlyph){.dots.cell = CELL_16X16, .origin = "the ROM"};
    }
    FontGlyph glyph = character ? ask_fonts(font, character) : (FontGlyph){0};
    if (glyph.origin) {
        add_origin(font, glyph.origin);
    } else {
        font->boxes++;
    }
    return glyph;
}

bool wide_font_fetch(void *font, uint16_t code, Bitmap *dots) {
    WideFont *self = font;
    if (map_intern(&self->codes, &code, sizeof code, self->glyphs.count) == self->glyphs.count) {
        FontGlyph glyph = find_glyph(self, code);
        LIST_PUSH(&self->run->arena, self->glyphs, glyph);
    }
    return wide_font_recall(font, code, dots);
}

bool wide_font_recall(void *font, uint16_t code, Bitmap *dots) {
    const WideFont *self = font;
    size_t index = map_get(&self->codes, &code, sizeof code);
    if (index == NOT_FOUND || !self->glyphs.items[index].origin) {
        return false;
    }
    *dots = self->glyphs.items[index].dots;
    return true;
}

const char *wide_font_caveat(const WideFont *font) {
    if (!font->origins.count && !font->boxes) {
        return NULL;
    }
    Buffer text = {.arena = &font->run->arena};
    buffer_puts(&text, "The dots of the ROM's full-width characters are not public");
    if (!font->origins.count) {
        buffer_puts(&text, ", and no font here has them: each is shown as a box, though the glass "
                           "has its shape. Install fonts-unifont to see them.");
        return buffer_text(&text);
    }
    for (size_t i = 0; i < font->origins.count; i++) {
        buffer_printf(&text, "%s%s", i ? " and " : ": they are drawn from ",
                      font->origins.items[i]);
    }
    buffer_puts(&text, ", and differ in detail on the glass.");
    buffer_puts(&text, font->boxes ? " A box stands for one that no font here has." : "");
    return buffer_text(&text);
}
