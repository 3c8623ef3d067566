/* Packs a static project into the tables that templates/static_draw.h reads. An item's text holds
 * all its variants in one language, as nested choices: by screen, then plural form, then page. */
#include "emit/static.h"

#include <string.h>

#include "base/diag.h"

enum { MOST_NUMBER = 0xFFFF, CHOICE_BYTES = 5 };

typedef struct Packer {
    Packed *packed;
    const Compiled *compiled;
    const Project *project;
    Run *run;
    Arena *arena;
    Map texts, glyph_names, icons;
    Map banks; /* of this language */
    Buffer text;
    size_t language, item;
    size_t *ink_entries; /* by glyph: its place in this language's table, or 0 */
    bool is_too_large;
} Packer;

static PackedLanguage *current_language(const Packer *packer) {
    return &packer->packed->languages[packer->language];
}

static size_t add_entry(Packer *packer, EntryKind kind, size_t index) {
    PackedLanguage *language = current_language(packer);
    LIST_PUSH(packer->arena, language->entries, (PackedEntry){kind, index});
    return language->entries.count - 1;
}

static const char *unique_glyph_name(Packer *packer, size_t index) {
    const char *name = packer->compiled->glyphs.items[index].name;
    bool is_character = strncmp(name, "U+", 2) == 0;
    const char *base = c_name_lower(
        packer->arena, is_character ? arena_printf(packer->arena, "u%s", name + 2) : name);
    name = base;
    for (int twin = 2; map_intern_text(&packer->glyph_names, name, index) != index; twin++) {
        name = arena_printf(packer->arena, "%s_v%d", base, twin);
    }
    return name;
}

static const uint8_t *use_glyph(Packer *packer, size_t index) {
    PackedGlyph *packed = &packer->packed->glyphs[index];
    const Glyph *glyph = &packer->compiled->glyphs.items[index];
    if (!packed->name) {
        Buffer dots = {.arena = packer->arena};
        for (int i = 0; i < (glyph->frames ? glyph->frame_count : 1); i++) {
            uint8_t bytes[BITMAP_MAX_BYTES];
            size_t size = bitmap_bytes(glyph->frames ? &glyph->frames[i] : &glyph->dots, bytes);
            buffer_append(&dots, bytes, size);
        }
        packed->name = unique_glyph_name(packer, index);
        packed->dots = (const uint8_t *)dots.bytes;
        packed->size = dots.size;
    }
    return packed->dots;
}

static const pfx_slot *link_bank(Packer *packer, const Bank *bank) {
    const Display *display = &packer->project->display;
    LIST(pfx_slot) lines = {0};
    for (int chip = 0; chip < display->geometry.chips; chip++) {
        for (int slot = 0; slot < display->slot_count; slot++) {
            if (bank->glyphs[chip][slot] != NO_GLYPH) {
                const uint8_t *dots = use_glyph(packer, (size_t)bank->glyphs[chip][slot]);
                LIST_PUSH(packer->arena, lines,
                          (pfx_slot){dots, display_load_command(display, slot), (uint8_t)chip});
            }
        }
    }
    LIST_PUSH(packer->arena, lines, (pfx_slot){NULL, 0, 0});
    return lines.items;
}

static PackedBank add_bank(Packer *packer, const Bank *bank, const char *stem, const char *id,
                           Location at) {
    PackedLanguage *language = current_language(packer);
    const char *full_name =
        arena_printf(packer->arena, "%s_bank_%s_%s", packer->project->name, stem, language->name);
    c_name_claim(packer->run, &packer->packed->header->names, full_name, id, at);
    size_t original = map_intern(&packer->banks, bank, sizeof *bank, language->banks.count);
    PackedBank packed =
        original < language->banks.count
            ? language->banks.items[original]
            : (PackedBank){NULL, bank, original, language->entries.count, link_bank(packer, bank)};
    packed.name = full_name + strlen(packer->project->name) + 1;
    LIST_PUSH(packer->arena, language->banks, packed);
    return packed;
}

static void put_mark(Packer *packer, int mark, int argument) {
    buffer_putc(&packer->text, mark);
    buffer_putc(&packer->text, argument);
}

static void put_number(Packer *packer, int mark, size_t number) {
    packer->is_too_large |= number > MOST_NUMBER;
    put_mark(packer, mark, (int)(number & 0xFF));
    buffer_putc(&packer->text, (int)(number >> 8 & 0xFF));
}

/* Returns where the choice starts, for close_choice. */
static size_t open_choice(Packer *packer, int mark, size_t wanted) {
    size_t start = packer->text.size;
    packer->packed->needs.choices = true;
    put_number(packer, mark, wanted);
    put_mark(packer, 0, 0);
    return start;
}

static void close_choice(Packer *packer, size_t start) {
    size_t jump = packer->text.size - start - CHOICE_BYTES;
    packer->is_too_large |= jump > MOST_NUMBER;
    packer->text.bytes[start + 3] = (char)(jump & 0xFF);
    packer->text.bytes[start + 4] = (char)(jump >> 8 & 0xFF);
}

static void put_code(Packer *packer, const Unit *unit) {
    int first = unit->width == 2 ? unit->code >> 8 : unit->code;
    if (first == 0 || (first >= PFX_MARK_QUOTE && first <= PFX_MARK_LAST)) {
        buffer_putc(&packer->text, PFX_MARK_QUOTE);
    }
    buffer_putc(&packer->text, first);
    if (unit->width == 2) {
        buffer_putc(&packer->text, unit->code & 0xFF);
    }
}

static void put_ink(Packer *packer, const Unit *unit) {
    size_t *entry = &packer->ink_entries[unit->glyph];
    if (!*entry) {
        *entry = add_entry(packer, ENTRY_GLYPH, (size_t)unit->glyph);
    }
    packer->packed->needs.ink = true;
    put_number(packer, PFX_MARK_INK, *entry);
    buffer_putc(&packer->text, unit->width);
}

static uint8_t clamped(int number) {
    return (uint8_t)(number < UINT8_MAX ? number : UINT8_MAX);
}

static void put_value(Packer *packer, const Unit *unit) {
    const Placeholder *placeholder = unit->symbol->placeholder;
    bool is_cut = placeholder->conversion == 's' && placeholder->precision >= 0;
    bool is_number = placeholder->type == VALUE_INTEGER || placeholder->type == VALUE_FIXED;
    int flags = placeholder->left                 ? PFX_VALUE_LEFT
                : placeholder->zeros && is_number ? PFX_VALUE_ZEROS
                                                  : 0;
    packer->packed->needs.values = true;
    uint8_t field[PFX_FIELD_BYTES] = {[PFX_FIELD_FLAGS] = (uint8_t)(placeholder->argument | flags),
                                      [PFX_FIELD_WIDTH] = clamped(placeholder->width),
                                      [PFX_FIELD_MOST] =
                                          is_cut ? clamped(placeholder->precision) : UINT8_MAX,
                                      [PFX_FIELD_CELLS] = unit->width};
    buffer_putc(&packer->text, PFX_MARK_VALUE);
    buffer_append(&packer->text, field, sizeof field);
}

static void put_row(Packer *packer, const Row *row) {
    if (row->align != ALIGN_LEFT && common_row_arguments(row)) {
        put_mark(packer, PFX_MARK_ALIGN, row->align == ALIGN_CENTER ? 1 : 2);
    } else if (row->indent) {
        put_mark(packer, PFX_MARK_INDENT, row->indent);
    }
    int col = row->indent;
    for (const Unit *unit = row->units; unit < row->units + row->count; unit++) {
        if (unit->glyph >= 0 && packer->compiled->glyphs.items[unit->glyph].frames) {
            packer->packed->glyphs[unit->glyph].icon =
                unit->symbol->icon ? map_get_text(&packer->icons, unit->symbol->icon) : NOT_FOUND;
        }
        if (unit->kind == UNIT_CODE) {
            put_code(packer, unit);
        } else if (unit->kind == UNIT_GLYPH) {
            put_ink(packer, unit);
        } else if (unit->kind == UNIT_PAD) {
            put_mark(packer, PFX_MARK_PAD, col % 2);
        } else {
            put_value(packer, unit);
        }
        col += unit->width;
    }
}

static void put_rows(Packer *packer, const Row *rows, size_t count) {
    const Box *box = &packer->compiled->boxes[packer->item];
    bool needs_box = box->pad;
    for (size_t i = 0; i < count; i++) {
        needs_box = needs_box || rows[i].width > box->cols || common_row_arguments(&rows[i]);
    }
    if (needs_box) {
        packer->packed->needs.boxes = true;
        put_mark(packer, PFX_MARK_BOX, box->cols);
        buffer_putc(&packer->text, box->pad);
    }
    for (size_t i = 0; i < count; i++) {
        if (i) {
            buffer_putc(&packer->text, PFX_MARK_ROW);
        }
        put_row(packer, &rows[i]);
    }
    buffer_putc(&packer->text, 0);
}

static void put_pages(Packer *packer, const Rendition *rendition) {
    const Message *message = &packer->project->messages.items[packer->item];
    const char *stem = c_name_lower(packer->arena, message->c_name);
    if (message->is_plural) {
        stem = arena_printf(packer->arena, "%s_form%zu", stem, rendition->form);
    }
    size_t page_rows = (size_t)packer->project->display.geometry.rows;
    packer->packed->needs.pages = true;
    for (size_t page = 0; page < rendition->page_count; page++) {
        size_t choice = open_choice(packer, PFX_MARK_IF_PAGE, page);
        const char *name = arena_printf(packer->arena, "%s_page%zu", stem, page);
        PackedBank bank =
            add_bank(packer, &rendition->page_banks[page], name, message->id, message->at);
        if (bank.entry == current_language(packer)->entries.count) {
            add_entry(packer, ENTRY_BANK, bank.original);
        }
        put_number(packer, PFX_MARK_BANK, bank.entry);
        size_t left = rendition->rows.count - page * page_rows;
        put_rows(packer, rendition->rows.items + page * page_rows,
                 left < page_rows ? left : page_rows);
        close_choice(packer, choice);
    }
    buffer_putc(&packer->text, 0);
}

static void put_forms(Packer *packer, const Rendition *forms, size_t count) {
    const MessageList *messages = &packer->project->messages;
    const Message *message = packer->item < messages->count ? &messages->items[packer->item] : NULL;
    bool is_fallback = message && message->translations[packer->language].is_fallback;
    packer->packed->needs.plurals |= message && message->is_plural;
    for (size_t i = 0; i < count; i++) {
        int mark = is_fallback ? PFX_MARK_IF_SOURCE_FORM : PFX_MARK_IF_FORM;
        size_t choice = i + 1 < count ? open_choice(packer, mark, forms[i].form) : NOT_FOUND;
        if (forms[i].page_banks) {
            put_pages(packer, &forms[i]);
        } else {
            put_rows(packer, forms[i].rows.items, forms[i].rows.count);
        }
        if (choice != NOT_FOUND) {
            close_choice(packer, choice);
        }
    }
}

size_t static_form_count(RenditionSpan span) {
    size_t count = 0;
    while (count < span.count && span.first[count].screen == span.first->screen) {
        count++;
    }
    return count;
}

/* The first screen's text comes last, with no condition; only screens that differ get one. */
static void put_screens(Packer *packer, RenditionSpan span) {
    Buffer *text = &packer->text;
    size_t forms = static_form_count(span);
    put_forms(packer, span.first, forms);
    if (forms == span.count) {
        return;
    }
    size_t size = text->size;
    const char *usual = arena_copy(packer->arena, text->bytes, size, 1);
    text->size = 0;
    for (const Rendition *other = span.first + forms; other < span.first + span.count;
         other += forms) {
        bool had_choices = packer->packed->needs.choices;
        size_t choice = open_choice(packer, PFX_MARK_IF_SCREEN, other->screen);
        put_forms(packer, other, forms);
        close_choice(packer, choice);
        if (text->size - choice - CHOICE_BYTES == size &&
            memcmp(text->bytes + choice + CHOICE_BYTES, usual, size) == 0) {
            text->size = choice;
            packer->packed->needs.choices = had_choices;
        }
    }
    buffer_append(text, usual, size);
}

static size_t pack_item(Packer *packer) {
    const Project *project = packer->project;
    RenditionSpan span =
        packer->compiled
            ->renditions[packer->language * packer->compiled->item_count + packer->item];
    Buffer *text = &packer->text;
    text->size = 0;
    if (span.count) {
        put_screens(packer, span);
    } else {
        buffer_putc(text, 0);
    }
    Packed *packed = packer->packed;
    size_t index = map_intern(&packer->texts, text->bytes, text->size, packed->texts.count);
    if (index == packed->texts.count) {
        const char *source =
            packer->item < project->messages.count
                ? project->messages.items[packer->item].translations[packer->language].forms[0].text
                : project->icons.items[packer->item - project->messages.count].name;
        const uint8_t *bytes = arena_copy(packer->arena, text->bytes, text->size, 1);
        LIST_PUSH(packer->arena, packed->texts, (PackedText){bytes, text->size, source, {0}});
    }
    IndexList *users = &packed->texts.items[index].languages;
    if (!users->count || users->items[users->count - 1] != packer->language) {
        LIST_PUSH(packer->arena, *users, packer->language);
    }
    return index;
}

static void link_language(Packer *packer) {
    PackedLanguage *language = current_language(packer);
    const void **table = NEW_ARRAY(packer->arena, const void *, language->entries.count);
    for (size_t i = 0; i < language->entries.count; i++) {
        PackedEntry entry = language->entries.items[i];
        if (entry.kind == ENTRY_TEXT) {
            table[i] = packer->packed->texts.items[entry.index].bytes;
        } else if (entry.kind == ENTRY_BANK) {
            table[i] = language->banks.items[entry.index].lines;
        } else {
            table[i] = use_glyph(packer, entry.index);
            packer->ink_entries[entry.index] = 0;
        }
    }
    packer->packed->tables[packer->language] = table;
}

static void pack_language(Packer *packer) {
    const Compiled *compiled = packer->compiled;
    PackedLanguage *language = current_language(packer);
    language->name =
        c_name_lower(packer->arena, packer->project->languages.items[packer->language].c_name);
    packer->banks = (Map){.arena = packer->arena};
    for (size_t i = 0; i < compiled->item_count; i++) {
        add_entry(packer, ENTRY_TEXT, 0);
    }
    for (size_t i = 0; i < compiled->screens.count; i++) {
        const Screen *screen = &compiled->screens.items[i];
        PackedBank bank =
            add_bank(packer, &compiled->banks[packer->language * compiled->screens.count + i],
                     c_name_lower(packer->arena, screen->c_name), screen->name, screen->at);
        add_entry(packer, ENTRY_BANK, bank.original);
    }
    for (packer->item = 0; packer->item < compiled->item_count; packer->item++) {
        size_t text = pack_item(packer);
        language->entries.items[packer->item].index = text;
    }
    packer->is_too_large |= language->entries.count > MOST_NUMBER;
    link_language(packer);
}

static void pack_places(Packer *packer) {
    for (size_t screen = 0; screen < packer->compiled->screens.count; screen++) {
        const Screen *source = &packer->compiled->screens.items[screen];
        for (size_t i = 0; i < source->entries.count; i++) {
            const ScreenEntry *entry = &source->entries.items[i];
            if (entry->row != ANYWHERE) {
                LIST_PUSH(packer->arena, packer->packed->places,
                          (pfx_place){(uint16_t)screen, (uint16_t)entry->item, (uint8_t)entry->row,
                                      (uint8_t)entry->col});
            }
        }
    }
}

static void pack_animations(Packer *packer) {
    Packed *packed = packer->packed;
    for (size_t i = 0; i < packer->compiled->glyphs.count; i++) {
        const Glyph *glyph = &packer->compiled->glyphs.items[i];
        if (packed->glyphs[i].name && glyph->frames) {
            size_t icon = packed->glyphs[i].icon;
            LIST_PUSH(packer->arena, packed->animations,
                      (pfx_animation){packed->glyphs[i].dots,
                                      (uint16_t)(icon == NOT_FOUND ? MOST_NUMBER : icon),
                                      (uint16_t)glyph->frame_count,
                                      (uint8_t)cell_bytes(glyph->dots.cell)});
            LIST_PUSH(packer->arena, packed->animated_glyphs, i);
        }
    }
}

bool static_pack(Packed *packed) {
    const Compiled *compiled = packed->compiled;
    const Project *project = compiled->project;
    Run *run = packed->header->run;
    Arena *arena = &run->arena;
    Packer packer = {packed,
                     compiled,
                     project,
                     run,
                     arena,
                     .texts.arena = arena,
                     .glyph_names.arena = arena,
                     .icons.arena = arena,
                     .text.arena = arena,
                     .ink_entries = NEW_ARRAY(arena, size_t, compiled->glyphs.count)};
    packed->glyphs = NEW_ARRAY(arena, PackedGlyph, compiled->glyphs.count);
    packed->languages = NEW_ARRAY(arena, PackedLanguage, project->languages.count);
    packed->tables = NEW_ARRAY(arena, const void *const *, project->languages.count);
    for (size_t i = 0; i < compiled->glyphs.count; i++) {
        packed->glyphs[i].icon = NOT_FOUND;
    }
    for (size_t i = 0; i < project->icons.count; i++) {
        map_intern_text(&packer.icons, project->icons.items[i].name, i);
    }
    for (int row = 0; row < project->display.geometry.rows && row < DISPLAY_MAX_ROWS; row++) {
        packed->row_commands[row] = (uint8_t)(0x80 + project->display.geometry.row_address[row]);
    }
    for (; packer.language < project->languages.count; packer.language++) {
        pack_language(&packer);
    }
    pack_places(&packer);
    pack_animations(&packer);
    packed->starts_graphics =
        packed->needs.ink || (project->display.uses_graphics && project->pictures.count);
    if (packer.is_too_large) {
        diag_error(run, project->at, "too-large",
                   "a language has over %d messages, icons, banks and glyphs, or one message over "
                   "%d bytes in all its forms and pages",
                   MOST_NUMBER, MOST_NUMBER);
        diag_note(run, "divide the project or that message, or use \"slots\": \"runtime\"");
    }
    return !packer.is_too_large;
}
