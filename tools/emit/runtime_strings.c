/* Encodes messages, icons and the characters that may arrive at run time. */
#include <string.h>

#include "emit/runtime.h"

enum { MOST_BYTE = 0xFF, DEFAULT_DECIMALS = 6 };

static void put_pair(Buffer *out, unsigned number) {
    buffer_putc(out, (int)(number & 0xFF));
    buffer_putc(out, (int)(number >> 8));
}

static uint8_t clamped(int number) {
    return (uint8_t)(number < MOST_BYTE ? number : MOST_BYTE - 1);
}

static void put_blanks(Buffer *out, int until) {
    buffer_putc(out, CGRAM_BLANK);
    buffer_putc(out, until);
}

static void put_symbol(Buffer *out, int symbol) {
    if (symbol >= CGRAM_DIRECT && symbol <= MOST_BYTE) {
        buffer_putc(out, symbol);
    } else if (symbol >= 0) {
        buffer_putc(out, CGRAM_FAR);
        put_pair(out, (unsigned)symbol);
    }
}

static int decimals_of(const Placeholder *placeholder) {
    return placeholder->precision < 0 ? DEFAULT_DECIMALS : placeholder->precision;
}

/* The most decimals that the source text shows of an argument. Firmware scales its value by that,
 * so a translation that shows fewer or more still shows the same number. */
static int source_scale(const RuntimeTables *tables, size_t message, const Placeholder *of) {
    const RenditionSpan *span = &tables->compiled->renditions[message];
    int scale = -1;
    for (size_t form = 0; form < span->count; form++) {
        for (size_t y = 0; y < span->first[form].rows.count; y++) {
            const Row *row = &span->first[form].rows.items[y];
            for (const Unit *unit = row->units; unit < row->units + row->count; unit++) {
                const Placeholder *other =
                    unit->kind == UNIT_FIELD ? unit->symbol->placeholder : NULL;
                if (other && other->type == VALUE_FIXED && other->argument == of->argument &&
                    decimals_of(other) > scale) {
                    scale = decimals_of(other);
                }
            }
        }
    }
    return scale < 0 ? decimals_of(of) : scale;
}

static void put_field(RuntimeTables *tables, size_t message, const Unit *unit, int until) {
    const Placeholder *placeholder = unit->symbol->placeholder;
    bool is_fixed = placeholder->type == VALUE_FIXED;
    int precision = is_fixed ? decimals_of(placeholder) : placeholder->precision;
    cgram_field field = {.cells = unit->width,
                         .flags = (uint8_t)((placeholder->argument & CGRAM_FIELD_ARGUMENT) |
                                            (placeholder->left ? CGRAM_FIELD_LEFT : 0) |
                                            (placeholder->zeros ? CGRAM_FIELD_ZEROS : 0) |
                                            (placeholder->plus ? CGRAM_FIELD_PLUS : 0) |
                                            (placeholder->blank ? CGRAM_FIELD_BLANK : 0)),
                         .conversion = (uint8_t)placeholder->conversion,
                         .width = clamped(placeholder->width),
                         .precision = precision < 0 ? CGRAM_NO_PRECISION : clamped(precision),
                         .scale =
                             is_fixed ? clamped(source_scale(tables, message, placeholder)) : 0};
    buffer_putc(&tables->bytes, CGRAM_FIELD);
    buffer_putc(&tables->bytes, until);
    buffer_append(&tables->bytes, &field, sizeof field);
}

static void put_row(RuntimeTables *tables, size_t item, const Row *row) {
    const Box *box = &tables->compiled->boxes[item];
    Buffer *out = &tables->bytes;
    int col = row->indent;
    bool in_view = box->scroll;
    bool may_shrink = false; /* at an odd column, where a pad falls away */
    if (row->indent) {
        put_blanks(out, row->indent);
    }
    for (size_t i = 0; i < row->count; i++) {
        const Unit *unit = &row->units[i];
        if (in_view && col + unit->width > box->cols) {
            put_blanks(out, box->cols);
            buffer_putc(out, CGRAM_PAGE);
            in_view = false;
        }
        col += unit->width;
        may_shrink |= unit->kind == UNIT_PAD;
        if (runtime_is_ascii(unit)) {
            buffer_putc(out, unit->code);
        } else if (unit->kind == UNIT_FIELD) {
            put_field(tables, item, unit, col < box->cols ? col : box->cols);
        } else {
            put_symbol(out, runtime_symbol(tables, row, i));
        }
    }
    if (box->pad && (col < box->cols || may_shrink)) {
        put_blanks(out, box->cols);
    }
}

static void end_row(RuntimeTables *tables, size_t row, size_t count) {
    size_t page_rows = (size_t)tables->compiled->project->display.geometry.rows;
    buffer_putc(&tables->bytes, row + 1 == count        ? CGRAM_END
                                : (row + 1) % page_rows ? CGRAM_ROW
                                                        : CGRAM_PAGE);
}

static bool has_fields(const Message *message, const Rendition *form) {
    if (!strchr(message->translations[form->language].forms[form->form].text, '%')) {
        return false;
    }
    for (const Row *row = form->rows.items; row < form->rows.items + form->rows.count; row++) {
        if (common_row_arguments(row)) {
            return true;
        }
    }
    return false;
}

static void put_box(RuntimeTables *tables, const Rendition *form, Align align) {
    const Message *message = &tables->compiled->project->messages.items[form->item];
    const Box *box = &tables->compiled->boxes[form->item];
    bool has_own_rule = message->is_plural && !message->translations[form->language].is_fallback;
    int flags = (align == ALIGN_CENTER ? CGRAM_BOX_CENTER : 0) |
                (align == ALIGN_RIGHT ? CGRAM_BOX_RIGHT : 0) | (box->pad ? CGRAM_BOX_PAD : 0) |
                (box->scroll ? CGRAM_BOX_SCROLL : 0) | (message->is_plural ? CGRAM_BOX_PLURAL : 0);
    uint8_t bytes[] = {CGRAM_BOX, 0, (uint8_t)box->cols, (uint8_t)flags,
                       has_own_rule ? tables->rule_of[form->language] : 0};
    buffer_append(&tables->bytes, bytes, sizeof bytes);
}

/* Only what is laid out again at run time needs to know its box. A row that runs the other way
 * from the first says so itself. */
static void put_form(RuntimeTables *tables, const Rendition *form) {
    const Row *rows = form->rows.items;
    const Message *message = &tables->compiled->project->messages.items[form->item];
    bool has_box = message->is_plural || tables->compiled->boxes[form->item].scroll ||
                   has_fields(message, form);
    for (size_t i = 0; i < form->rows.count; i++) {
        if (has_box && (i == 0 || (rows[i].count && rows[i].align != rows[0].align))) {
            put_box(tables, form, rows[i].align);
        }
        put_row(tables, form->item, &rows[i]);
        end_row(tables, i, form->rows.count);
    }
}

bool runtime_has_language(const LanguageSet *set, size_t language) {
    return set->bits[language / 8] >> language % 8 & 1;
}

static size_t add_string(Arena *arena, RuntimeTables *tables, Map *known, size_t language,
                         size_t message) {
    const Compiled *compiled = tables->compiled;
    const RenditionSpan *span = &compiled->renditions[language * compiled->item_count + message];
    size_t start = tables->bytes.size;
    for (size_t form = 0; form < span->count; form++) {
        put_form(tables, &span->first[form]);
    }
    size_t size = tables->bytes.size - start;
    size_t index = map_intern(known, tables->bytes.bytes + start, size, tables->strings.count);
    if (index == tables->strings.count) {
        const Message *source = &compiled->project->messages.items[message];
        LIST_PUSH(arena, tables->strings,
                  (RuntimeString){{start, size}, .translation = &source->translations[language]});
    } else {
        tables->bytes.size = start;
    }
    tables->strings.items[index].languages.bits[language / 8] |= (uint8_t)(1 << language % 8);
    return index;
}

/* No array outgrows an AVR's largest object, unless one string does. */
static void fill_arrays(Arena *arena, RuntimeTables *tables) {
    Map sets = {.arena = arena};
    /* By set of languages: the array that is being filled, plus one. */
    size_t *open = NEW_ARRAY(arena, size_t, tables->strings.count);
    StringArray *arrays = NEW_ARRAY(arena, StringArray, tables->strings.count);
    tables->arrays.items = arrays;
    for (size_t i = 0; i < tables->strings.count; i++) {
        RuntimeString *string = &tables->strings.items[i];
        size_t set = map_intern(&sets, &string->languages, sizeof string->languages, sets.count);
        if (!open[set] || arrays[open[set] - 1].size + string->bytes.size > AVR_OBJECT_BYTES) {
            open[set] = ++tables->arrays.count;
        }
        string->array = open[set] - 1;
        StringArray *array = &arrays[string->array];
        array->languages = string->languages;
        string->offset = array->size;
        array->size += string->bytes.size;
        LIST_PUSH(arena, array->strings, i);
    }
}

static void find_rules(Arena *arena, RuntimeTables *tables) {
    const Project *project = tables->compiled->project;
    Map rules = {.arena = arena};
    tables->rule_of = NEW_ARRAY(arena, uint8_t, project->languages.count);
    for (size_t i = 0; i < project->messages.count; i++) {
        tables->has_plurals |= project->messages.items[i].is_plural;
    }
    for (size_t i = 0; tables->has_plurals && i < project->languages.count; i++) {
        Buffer rule = {.arena = arena};
        plural_append_c(&rule, &project->languages.items[i].plural);
        tables->rule_of[i] = (uint8_t)map_intern(&rules, rule.bytes, rule.size, i);
    }
}

static Stretch pack_icon(RuntimeTables *tables, size_t index) {
    const Project *project = tables->compiled->project;
    const IconUnits *icon = &tables->compiled->icons[index];
    size_t item = project->messages.count + index;
    size_t start = tables->bytes.size;
    size_t rows = icon->rows.count / (size_t)icon->icon->frames;
    int cols = tables->compiled->boxes[item].cols;
    bool is_wide = icon->icon->tiles[0].cell == CELL_16X16;
    /* 16x16 tiles have margins of their own; digits of several 5x8 tiles run together. */
    int gap = icon->icon->cols > 1 && !project->display.rom->controller->word_addressed;
    uint8_t bytes[] = {(uint8_t)cols, (uint8_t)rows, is_wide, (uint8_t)(cols + gap)};
    buffer_append(&tables->bytes, bytes, sizeof bytes);
    put_pair(&tables->bytes, (unsigned)icon->icon->frames);
    for (size_t i = 0; i < icon->rows.count; i++) {
        put_row(tables, item, &icon->rows.items[i]);
        end_row(tables, i % rows, rows);
    }
    return (Stretch){start, tables->bytes.size - start};
}

static void pack_characters(RuntimeTables *tables) {
    Buffer *out = &tables->characters;
    buffer_repeat(out, 0, CGRAM_ASCII_BYTES);
    for (size_t i = 0; i < tables->compiled->characters.count; i++) {
        const RuntimeCharacter *entry = &tables->compiled->characters.items[i];
        uint32_t character = entry->character;
        if (character < CGRAM_FIRST_SYMBOL && entry->row.count == 1 &&
            runtime_symbol(tables, &entry->row, 0) == (int)character) {
            ((uint8_t *)out->bytes)[character / 8] |= (uint8_t)(1 << character % 8);
            continue;
        }
        for (size_t unit = 0; unit < entry->row.count; unit++) {
            int symbol = runtime_symbol(tables, &entry->row, unit);
            if (symbol >= 0) {
                put_pair(out, character & 0xFFFF);
                buffer_putc(out, (int)(character >> 16));
                put_pair(out, (unsigned)symbol);
            }
        }
    }
}

void runtime_pack_strings(Run *run, RuntimeTables *tables) {
    Arena *arena = &run->arena;
    const Project *project = tables->compiled->project;
    size_t messages = project->messages.count;
    Map known = {.arena = arena};
    find_rules(arena, tables);
    tables->string_of = NEW_ARRAY(arena, size_t, project->languages.count * messages);
    for (size_t i = 0; i < project->languages.count * messages; i++) {
        tables->string_of[i] = add_string(arena, tables, &known, i / messages, i % messages);
    }
    fill_arrays(arena, tables);
    tables->icons = NEW_ARRAY(arena, Stretch, project->icons.count);
    for (size_t i = 0; i < project->icons.count; i++) {
        tables->icons[i] = pack_icon(tables, i);
    }
    pack_characters(tables);
}
