/* A row becomes its symbols, with marks for the blanks that align and pad it. Only a row that
 * firmware lays out again, such as one with placeholders, also says what its box is. */
#include "pack/text.h"

enum { DEFAULT_DECIMALS = 6, MOST_WIDTH = CGRAM_NO_PRECISION - 1 };

void text_reserve(TextWriter *writer) {
    FlashImage *image = writer->image;
    size_t count = image->project->languages.count * image->compiled->item_count;
    LIST_RESERVE(writer->arena, image->texts, count);
    map_reserve(&writer->known, count);
}

void text_start_index(TextWriter *writer, size_t language) {
    LIST_PUSH(writer->arena, writer->image->indexes, (ImageIndex){.language = language});
}

static void put_bare_mark(TextWriter *writer, int mark) {
    writer->image->marks |= 1U << (mark - CGRAM_MARK_END);
    buffer_putc(&writer->bytes, mark);
}

static void put_mark_of_bytes(TextWriter *writer, int mark, int first, int second) {
    put_bare_mark(writer, mark);
    buffer_putc(&writer->bytes, first);
    buffer_putc(&writer->bytes, second);
}

void text_put_mark(TextWriter *writer, int mark, size_t number) {
    put_mark_of_bytes(writer, mark, (int)(number & 0xFF), (int)(number >> 8 & 0xFF));
}

void text_put_structure(TextWriter *writer, int mark, const void *structure, size_t size) {
    const uint8_t *bytes = structure;
    for (size_t i = 0; i < size; i += 2) {
        put_mark_of_bytes(writer, i ? CGRAM_MARK_MORE : mark, bytes[i], bytes[i + 1]);
    }
}

static void put_symbol(TextWriter *writer, uint16_t symbol) {
    int last_direct = writer->image->reading.last_direct;
    int lead = last_direct + 1 + (symbol >> 8);
    bool reads_as_mark = symbol >= CGRAM_MARK_END && symbol < CGRAM_MARKS_END;
    if (symbol <= last_direct && !reads_as_mark) {
        buffer_putc(&writer->bytes, symbol);
    } else if (lead <= UINT8_MAX) {
        buffer_putc(&writer->bytes, lead);
        buffer_putc(&writer->bytes, symbol & 0xFF);
    } else {
        text_put_mark(writer, CGRAM_MARK_SYMBOL, symbol);
    }
}

static uint8_t as_width(int number) {
    return (uint8_t)(number < MOST_WIDTH ? number : MOST_WIDTH);
}

static int decimals_of(const Placeholder *placeholder) {
    return placeholder->precision < 0 ? DEFAULT_DECIMALS : placeholder->precision;
}

static int most_decimals_in_row(const Row *row, int argument, int most) {
    for (const Unit *unit = row->units; unit < row->units + row->count; unit++) {
        const Placeholder *other = unit->kind == UNIT_FIELD ? unit->symbol->placeholder : NULL;
        if (other && other->type == VALUE_FIXED && other->argument == argument &&
            decimals_of(other) > most) {
            most = decimals_of(other);
        }
    }
    return most;
}

/* The most decimals that the source text shows of an argument. Firmware scales its value by that,
 * so a translation that shows fewer or more still shows the same number. */
static int source_scale(const TextWriter *writer, const Placeholder *placeholder) {
    RenditionSpan source = writer->image->compiled->renditions[writer->item];
    int scale = -1;
    for (const Rendition *form = source.first; form < source.first + source.count; form++) {
        for (size_t y = 0; y < form->rows.count; y++) {
            scale = most_decimals_in_row(&form->rows.items[y], placeholder->argument, scale);
        }
    }
    return scale < 0 ? decimals_of(placeholder) : scale;
}

static uint8_t field_flags(const Placeholder *placeholder) {
    bool is_number = placeholder->type == VALUE_INTEGER || placeholder->type == VALUE_FIXED;
    /* As in printf, the 0 flag yields to the - flag. */
    bool has_zeros = placeholder->zeros && is_number && !placeholder->left;
    return (uint8_t)(placeholder->argument | placeholder->left * CGRAM_FIELD_LEFT |
                     has_zeros * CGRAM_FIELD_ZEROS | placeholder->plus * CGRAM_FIELD_PLUS |
                     placeholder->blank * CGRAM_FIELD_BLANK);
}

static void put_field(TextWriter *writer, const Unit *unit) {
    const Placeholder *placeholder = unit->symbol->placeholder;
    cgram_field field = {.cells = unit->width,
                         .flags = field_flags(placeholder),
                         .conversion = (uint8_t)placeholder->conversion,
                         .width = as_width(placeholder->width),
                         .precision = CGRAM_NO_PRECISION};
    if (placeholder->type == VALUE_FIXED) {
        field.precision = as_width(decimals_of(placeholder));
        field.scale = as_width(source_scale(writer, placeholder));
    } else if (placeholder->precision >= 0) {
        field.precision = as_width(placeholder->precision);
    }
    text_put_structure(writer, CGRAM_MARK_FIELD, &field, sizeof field);
}

static void put_box(TextWriter *writer, const Row *row, const Box *box) {
    bool scrolls = box->scroll && writer->image->runtime;
    if (scrolls || writer->boxes_every_row || row_arguments(row)) {
        put_mark_of_bytes(writer, CGRAM_MARK_BOX, box->cols,
                          (row->align == ALIGN_CENTER) * CGRAM_BOX_CENTER |
                              (row->align == ALIGN_RIGHT) * CGRAM_BOX_RIGHT |
                              box->pad * CGRAM_BOX_PAD | scrolls * CGRAM_BOX_SCROLL);
    }
}

/* Printable ASCII codes, which are most of any text, stand for themselves. Puts those that come
 * first among the units, and returns how many there were. */
static size_t put_ascii(TextWriter *writer, const Unit *units, size_t most) {
    buffer_reserve(&writer->bytes, most);
    char *out = writer->bytes.bytes + writer->bytes.size;
    size_t count = 0;
    for (; count < most; count++) {
        const Unit *unit = &units[count];
        if (unit->kind != UNIT_CODE || unit->width != 1 || unit->code < ' ' || unit->code > '~') {
            break;
        }
        out[count] = (char)unit->code;
    }
    writer->bytes.size += count;
    return count;
}

static void put_unit(TextWriter *writer, const Unit *unit, int col) {
    if (unit->kind == UNIT_FIELD) {
        put_field(writer, unit);
    } else if (unit->kind == UNIT_PAD) {
        text_put_mark(writer, CGRAM_MARK_PAD, col % 2 == 0);
    } else {
        put_symbol(writer, writer->symbol_of(writer, unit));
    }
}

static void put_row(TextWriter *writer, const Row *row) {
    const Box *box = &writer->image->compiled->boxes[writer->item];
    int col = row->indent;
    bool is_in_view = true;
    bool may_shrink = false; /* where a pad falls away */
    put_box(writer, row, box);
    if (row->indent) {
        text_put_mark(writer, CGRAM_MARK_BLANKS, (size_t)row->indent);
    }
    for (size_t i = 0; i < row->count;) {
        const Unit *unit = &row->units[i];
        if (box->scroll && is_in_view && col + unit->width > box->cols) {
            text_put_mark(writer, CGRAM_MARK_BLANKS, (size_t)box->cols);
            put_bare_mark(writer, CGRAM_MARK_CUT);
            is_in_view = false;
        }
        /* A row that scrolls may need the mark of its cut after any unit. */
        size_t ascii = put_ascii(writer, unit, box->scroll ? 1 : row->count - i);
        if (ascii) {
            i += ascii;
            col += (int)ascii;
            continue;
        }
        put_unit(writer, unit, col);
        i++;
        col += unit->width;
        if (unit->kind == UNIT_FIELD && is_in_view) {
            text_put_mark(writer, CGRAM_MARK_BLANKS, (size_t)col); /* for when it has no value */
        }
        may_shrink |= unit->kind == UNIT_PAD;
    }
    if (box->pad && (col < box->cols || may_shrink)) {
        text_put_mark(writer, CGRAM_MARK_BLANKS, (size_t)box->cols);
    }
}

void text_put_page(TextWriter *writer, const Row *rows, size_t count, int last_mark) {
    for (size_t i = 0; i < count; i++) {
        if (i) {
            put_bare_mark(writer, CGRAM_MARK_ROW);
        }
        put_row(writer, &rows[i]);
    }
    put_bare_mark(writer, last_mark);
}

void text_put_nth_page(TextWriter *writer, const Row *rows, size_t count, size_t page,
                       size_t page_count) {
    size_t height = writer->image->display.rows;
    if (page + 1 < page_count) {
        text_put_page(writer, rows + page * height, height, CGRAM_MARK_PAGE);
    } else {
        text_put_page(writer, rows + page * height, count - page * height, CGRAM_MARK_END);
    }
}

void text_put_form_condition(TextWriter *writer, const Rendition *form, size_t count) {
    if (form->form + 1 < count) {
        const Message *message = &writer->image->project->messages.items[form->item];
        size_t rule = message->translations[form->language].is_fallback ? 0 : form->language;
        put_mark_of_bytes(writer, CGRAM_MARK_IF_FORM, (int)rule, (int)form->form);
    }
}

void text_finish(TextWriter *writer) {
    FlashImage *image = writer->image;
    ImageIndex *index = &image->indexes.items[image->indexes.count - 1];
    Buffer *bytes = &writer->bytes;
    size_t text = map_intern(&writer->known, bytes->bytes, bytes->size, image->texts.count);
    if (text == image->texts.count) {
        LIST_PUSH(writer->arena, image->texts,
                  (ImageText){.bytes = arena_copy(writer->arena, bytes->bytes, bytes->size, 1),
                              .size = bytes->size,
                              .language = index->language,
                              .item = writer->item});
    }
    language_set_add(&image->texts.items[text].users, index->language);
    LIST_PUSH(writer->arena, index->texts, text);
    bytes->size = 0;
}
