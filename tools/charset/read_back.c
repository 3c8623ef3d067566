/* A ROM has one cell for A and А, or for ﾟ and °, so codes alone do not give the text. The cells
 * are named first; then each pass settles one kind of doubt from the neighbours. */
#include "charset/read_back.h"

#include <fribidi.h>
#include <limits.h>
#include <string.h>

#include "base/utf8.h"

enum {
    DEGREE = 0xB0,
    SHARP_S = 0xDF,
    FIRST_CYRILLIC = 0x400,
    LAST_CYRILLIC = 0x4FF,
    FIRST_KANA = 0x3001,
    LAST_KANA = 0x30FF,
    COMBINING_VOICED = 0x3099,
    HALF_WIDTH_VOICED = 0xFF9E,
    HALF_WIDTH_SEMI_VOICED = 0xFF9F,
    OBJECT_REPLACEMENT = 0xFFFC,
};

typedef struct Seen {
    RomCode code;
    uint32_t character; /* 0 where the code is shown as a number */
} Seen;

typedef LIST(Seen) SeenList;

static SeenList name_cells(Arena *arena, const Charset *rom, const Buffer *bytes) {
    const uint8_t *byte = (const uint8_t *)bytes->bytes;
    SeenList cells = {0};
    for (size_t i = 0; i < bytes->size;) {
        RomCode code = controller_read_code(rom->controller, byte + i, bytes->size - i);
        bool is_sure = byte[i] != 0 && !charset_is_disputed(rom, code.code);
        LIST_PUSH(arena, cells, (Seen){code, is_sure ? charset_character(rom, code.code) : 0});
        i += code.width;
    }
    return cells;
}

static uint32_t character_at(const SeenList *cells, size_t index) {
    return index < cells->count ? cells->items[index].character : 0;
}

static void reread(const Charset *rom, Seen *cell, uint32_t first, uint32_t last) {
    uint32_t reading = cell->character ? charset_reading(rom, cell->code.code, first, last) : 0;
    cell->character = reading ? reading : cell->character;
}

static void read_signs(const Charset *rom, SeenList *cells) {
    for (size_t i = 0; i < cells->count; i++) {
        uint32_t before = character_at(cells, i - 1);
        uint32_t after = character_at(cells, i + 1);
        if (ascii_is_digit(before) || (before < 0x80 && (after == 'C' || after == 'F'))) {
            reread(rom, &cells->items[i], DEGREE, DEGREE);
        }
        if (ascii_is_letter(before) || (before >= 0xC0 && before <= 0xFF)) {
            reread(rom, &cells->items[i], SHARP_S, SHARP_S);
        }
    }
}

/* A word is Cyrillic if one letter can only be that, and all the others may be. */
static void read_cyrillic(const Charset *rom, SeenList *cells) {
    for (size_t start = 0, end = 0; start < cells->count; start = ++end) {
        bool one_is = false;
        bool all_may_be = true;
        for (; end < cells->count; end++) {
            Seen cell = cells->items[end];
            bool may_be = cell.character &&
                          charset_reading(rom, cell.code.code, FIRST_CYRILLIC, LAST_CYRILLIC);
            if (!may_be && !ascii_is_letter(cell.character)) {
                break;
            }
            one_is |= cell.character >= FIRST_CYRILLIC && cell.character <= LAST_CYRILLIC;
            all_may_be &= may_be;
        }
        for (size_t i = start; one_is && all_may_be && i < end; i++) {
            reread(rom, &cells->items[i], FIRST_CYRILLIC, LAST_CYRILLIC);
        }
    }
}

/* The one character for a kana and its voicing mark, or 0. */
static uint32_t voiced(Arena *arena, const Charset *rom, Seen kana, uint32_t mark) {
    if (!kana.character || (mark != HALF_WIDTH_VOICED && mark != HALF_WIDTH_SEMI_VOICED)) {
        return 0;
    }
    reread(rom, &kana, FIRST_KANA, LAST_KANA);
    Buffer pair = {.arena = arena};
    utf8_append(&pair, kana.character);
    utf8_append(&pair, COMBINING_VOICED + mark - HALF_WIDTH_VOICED);
    const char *composed = utf8_nfc(arena, buffer_text(&pair));
    uint32_t character = utf8_next(&composed);
    return *composed ? 0 : character;
}

/* Only full-width kana have voiced forms, so a text with one is widened throughout. */
static void compose_kana(Arena *arena, const Charset *rom, SeenList *cells) {
    size_t kept = 0;
    for (size_t i = 0; i < cells->count; i++) {
        Seen cell = cells->items[i];
        uint32_t composed = voiced(arena, rom, cell, character_at(cells, i + 1));
        cell.character = composed ? composed : cell.character;
        i += composed != 0;
        cells->items[kept++] = cell;
    }
    for (size_t i = 0; kept < cells->count && i < kept; i++) {
        if (cells->items[i].character > LAST_KANA) {
            reread(rom, &cells->items[i], FIRST_KANA, LAST_KANA);
        }
    }
    cells->count = kept;
}

/* Reordering is its own inverse for all but deeply mixed text. The rightmost letter gives the
 * direction, since that is where right-to-left text starts. */
static void restore_reading_order(Arena *arena, SeenList *cells) {
    FriBidiChar *glass = NEW_ARRAY(arena, FriBidiChar, cells->count);
    FriBidiParType direction = FRIBIDI_PAR_LTR;
    bool has_rtl = false;
    for (size_t i = 0; i < cells->count; i++) {
        glass[i] = cells->items[i].character ? cells->items[i].character : OBJECT_REPLACEMENT;
        FriBidiCharType type = fribidi_get_bidi_type(glass[i]);
        if (FRIBIDI_IS_LETTER(type)) {
            has_rtl |= FRIBIDI_IS_RTL(type) != 0;
            direction = FRIBIDI_IS_RTL(type) ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
        }
    }
    if (!has_rtl || cells->count > INT_MAX) {
        return;
    }
    FriBidiChar *mirrored = NEW_ARRAY(arena, FriBidiChar, cells->count + 1);
    FriBidiStrIndex *origin = NEW_ARRAY(arena, FriBidiStrIndex, cells->count);
    if (!fribidi_log2vis(glass, (FriBidiStrIndex)cells->count, &direction, mirrored, NULL, origin,
                         NULL)) {
        arena_out_of_memory();
    }
    const Seen *before = arena_copy(arena, cells->items, cells->count, sizeof(Seen));
    for (size_t i = 0; i < cells->count; i++) {
        Seen cell = before[origin[i]];
        cells->items[i] = (Seen){cell.code, cell.character ? mirrored[i] : 0};
    }
}

/* Whether a project would take the brace at `index` for the start of markup. */
static bool needs_doubling(const SeenList *cells, size_t index) {
    size_t end = index + 1;
    for (uint32_t c; (c = character_at(cells, end)) != 0; end++) {
        if (c < 0x80 && !ascii_is_letter(c) && !ascii_is_digit(c) && !strchr("_-.:", (int)c)) {
            break;
        }
    }
    if (end > index + 1) {
        return character_at(cells, end) == '}';
    }
    return end < cells->count && (!character_at(cells, end) || character_at(cells, end) == '{');
}

const char *read_back_text(Arena *arena, const Charset *rom, const Buffer *bytes, bool literal) {
    SeenList cells = name_cells(arena, rom, bytes);
    if (!literal) {
        read_signs(rom, &cells);
        read_cyrillic(rom, &cells);
        compose_kana(arena, rom, &cells);
        restore_reading_order(arena, &cells);
    }
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < cells.count; i++) {
        Seen cell = cells.items[i];
        if (!cell.character) {
            buffer_printf(&text, "{0x%0*X}", 2 * cell.code.width, cell.code.code);
        } else if (cell.character == '{' && needs_doubling(&cells, i)) {
            buffer_puts(&text, "{{");
        } else {
            utf8_append(&text, cell.character);
        }
    }
    return buffer_text(&text);
}
