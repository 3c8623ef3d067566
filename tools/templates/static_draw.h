/* Reads packed texts and banks, and is the functions that static_api.h declares. */

/* A language's table has the messages, the icons, the screens' banks, and what its texts name. */
PFX_HELPER const void *pfx_entry(const pfx_lcd *lcd, unsigned index) {
    const void *const *table = (const void *const *)PFX_READ_POINTER(&pfx_tables[lcd->language]);
    return (const void *)PFX_READ_POINTER(&table[index]);
}

PFX_HELPER void pfx_load_bank(pfx_lcd *lcd, unsigned index) {
    for (const pfx_slot *slot = (const pfx_slot *)pfx_entry(lcd, index);; slot++) {
        const uint8_t *dots = (const uint8_t *)PFX_READ_POINTER(&slot->dots);
        if (!dots) {
            break;
        }
        pfx_load_slot(lcd, PFX_READ_BYTE(&slot->chip), PFX_READ_BYTE(&slot->command), dots);
    }
    lcd->has_bank = true;
}
#if PFX_HAS_NUMBERS

PFX_HELPER unsigned pfx_number(const uint8_t *at) {
    return PFX_READ_BYTE(at) | (unsigned)PFX_READ_BYTE(at + 1) << 8;
}
#endif

/* The start of an item's text for this screen, plural form and page. */
PFX_HELPER const uint8_t *pfx_find(const pfx_lcd *lcd, unsigned item, const pfx_options *options) {
    const uint8_t *at = (const uint8_t *)pfx_entry(lcd, item);
#if PFX_HAS_CHOICES
    for (;;) {
        uint8_t mark = PFX_READ_BYTE(at);
        unsigned wanted = lcd->screen;
        if (mark < PFX_MARK_IF_SCREEN || mark > PFX_MARK_IF_SOURCE_FORM) {
            break;
        }
        if (mark == PFX_MARK_IF_PAGE) {
            wanted = options ? options->page : 0;
        }
#if PFX_HAS_PLURALS
        if (mark >= PFX_MARK_IF_FORM) {
            wanted = pfx_plural_form(mark == PFX_MARK_IF_FORM ? lcd->language : 0,
                                     options ? options->count : 0);
        }
#endif
        at += 5 + (pfx_number(at + 1) == wanted ? 0 : pfx_number(at + 3));
    }
#else
    (void)options;
#endif
    return at;
}
#if PFX_HAS_VALUES

PFX_HELPER void pfx_put_value(pfx_pen *pen, const uint8_t *field) {
    uint8_t flags = PFX_READ_BYTE(field + PFX_FIELD_FLAGS);
    const char *const *values = pen->options ? pen->options->values : NULL;
    const char *value = values ? values[flags & 0x3F] : NULL;
    if (!value) {
        pfx_fill(pen, ' ', PFX_READ_BYTE(field + PFX_FIELD_CELLS));
        return;
    }
    int width = PFX_READ_BYTE(field + PFX_FIELD_WIDTH);
    const char *end = value;
    for (uint8_t room = PFX_READ_BYTE(field + PFX_FIELD_MOST); room && *end; room--, end++) {
        width--;
    }
    bool has_zeros = flags & PFX_VALUE_ZEROS;
    if (has_zeros && (*value == '-' || *value == '+' || *value == ' ')) {
        pfx_put(pen, (uint8_t)*value++);
    }
    if (!(flags & PFX_VALUE_LEFT)) {
        pfx_fill(pen, has_zeros ? '0' : ' ', width);
        width = 0;
    }
    while (value < end) {
        uint8_t code = (uint8_t)*value++;
#if PFX_HAS_WORDS
        if (code < 0x80) {
            pfx_put(pen, code);
        } else if (value < end) {
            pfx_put_wide(pen, code, (uint8_t)*value++, NULL);
        } else {
            pfx_put(pen, ' '); /* half a character */
        }
#else
        pfx_put(pen, code);
#endif
    }
    pfx_fill(pen, ' ', width);
}
#endif

/* Puts the code or the mark at `at`, and returns what follows it. */
PFX_HELPER const uint8_t *pfx_put_next(pfx_pen *pen, const uint8_t *at) {
    uint8_t code = PFX_READ_BYTE(at++);
#if PFX_HAS_VALUES
    if (code == PFX_MARK_VALUE) {
        pfx_put_value(pen, at);
        return at + PFX_FIELD_BYTES;
    }
#endif
#if PFX_HAS_INK
    if (code == PFX_MARK_INK) {
        const uint8_t *ink = (const uint8_t *)pfx_entry(pen->lcd, pfx_number(at));
        if (PFX_READ_BYTE(at + 2) == 2) {
            pfx_put_wide(pen, PFX_WIDE_INK, PFX_WIDE_INK, ink);
        } else {
            pfx_put_narrow(pen, ' ', ink);
        }
        return at + 3;
    }
#endif
#if PFX_HAS_WORDS
    if (code == PFX_MARK_PAD) {
        pfx_fill(pen, ' ', (pen->col & 1) == PFX_READ_BYTE(at));
        return at + 1;
    }
#endif
    if (code == PFX_MARK_QUOTE) {
        code = PFX_READ_BYTE(at++);
    }
#if PFX_HAS_WORDS
    if (pfx_starts_wide(code)) {
        pfx_put_wide(pen, code, PFX_READ_BYTE(at), NULL);
        return at + 1;
    }
#endif
    pfx_put(pen, code);
    return at;
}

PFX_HELPER const uint8_t *pfx_put_codes(pfx_pen *pen, const uint8_t *at) {
    while (PFX_READ_BYTE(at) != 0 && PFX_READ_BYTE(at) != PFX_MARK_ROW) {
        at = pfx_put_next(pen, at);
    }
    return at;
}
#if PFX_HAS_VALUES

/* A row with values is aligned by the width that they give it. */
PFX_HELPER int pfx_measure_indent(const pfx_pen *pen, const uint8_t *at, int halves) {
    pfx_pen probe;
    pfx_new_pen(&probe, pen->lcd, pen->options);
    probe.copies = true;
#if PFX_HAS_WORDS
    probe.col = probe.left = pen->left & 1; /* padding to words depends on it */
#endif
    pfx_put_codes(&probe, at);
    int width = probe.col - probe.left;
    int indent = width && width < pen->cols ? (pen->cols - width) * halves / 2 : 0;
#if PFX_HAS_WORDS
    return probe.has_wide ? indent & ~1 : indent;
#else
    return indent;
#endif
}
#endif

/* Returns the start of the next row, or NULL. */
PFX_HELPER const uint8_t *pfx_put_row(pfx_pen *pen, const uint8_t *at) {
    int indent = 0;
    if (PFX_READ_BYTE(at) == PFX_MARK_INDENT) {
        indent = PFX_READ_BYTE(at + 1);
        at += 2;
    }
#if PFX_HAS_VALUES
    if (PFX_READ_BYTE(at) == PFX_MARK_ALIGN) {
        indent = pfx_measure_indent(pen, at + 2, PFX_READ_BYTE(at + 1));
        at += 2;
    }
#endif
    pfx_fill(pen, ' ', indent);
    at = pfx_put_codes(pen, at);
#if PFX_HAS_BOXES
    if (pen->pads) {
        pfx_fill(pen, ' ', pen->left + pen->cols - pen->col);
    }
#endif
    return PFX_READ_BYTE(at) ? at + 1 : NULL;
}

/* Takes a new pen to the start of a text's first row. */
PFX_HELPER const uint8_t *pfx_start(pfx_pen *pen, const uint8_t *at) {
    pen->col = pen->left;
#if PFX_HAS_PAGES
    if (PFX_READ_BYTE(at) == PFX_MARK_BANK) {
        at += 3;
    }
#endif
#if PFX_HAS_BOXES
    if (PFX_READ_BYTE(at) == PFX_MARK_BOX) {
        pen->cols = PFX_READ_BYTE(at + 1);
        pen->pads = PFX_READ_BYTE(at + 2);
        pen->right = pen->left + pen->cols;
        at += 3;
    }
#endif
    return at;
}

PFX_HELPER void pfx_draw_item(pfx_lcd *lcd, int row, int col, unsigned item,
                              const pfx_options *options) {
    const uint8_t *at = pfx_find(lcd, item, options);
#if PFX_HAS_PAGES
    if (PFX_READ_BYTE(at) == PFX_MARK_BANK) {
        pfx_load_bank(lcd, pfx_number(at + 1));
    }
#endif
    if (!lcd->has_bank) {
        pfx_load(lcd, lcd->screen);
    }
    if (row >= PFX_ROWS || col >= PFX_COLS) {
        return;
    }
    pfx_pen pen;
    pfx_new_pen(&pen, lcd, options);
    pen.row = row;
    pen.left = col;
    for (at = pfx_start(&pen, at); at; pfx_end_row(&pen)) {
        at = pfx_put_row(&pen, at);
    }
}

PFX_FUNCTION void pfx_init(pfx_lcd *lcd, pfx_send send, void *context) {
    lcd->send = send;
    lcd->context = context;
    for (int i = 0; i < PFX_CHIPS * PFX_SLOTS; i++) {
        lcd->slots[i] = NULL;
    }
#if PFX_HAS_WORDS
    for (int i = 0; i < PFX_CELLS; i++) {
        lcd->text[i] = ' ';
#if PFX_HAS_INK
        lcd->ink[i] = NULL;
#endif
    }
#endif
    lcd->screen = 0;
    for (unsigned language = 0; !pfx_language(lcd, language);) {
        language++;
    }
#if PFX_HAS_GRAPHICS
    pfx_start_graphics(send, context);
#endif
}

PFX_FUNCTION bool pfx_language(pfx_lcd *lcd, unsigned language) {
    if (language >= PFX_LANG_COUNT || !PFX_READ_POINTER(&pfx_tables[language])) {
        return false;
    }
    lcd->language = (uint8_t)language;
    lcd->has_bank = false;
    return true;
}

PFX_FUNCTION void pfx_load(pfx_lcd *lcd, unsigned screen) {
    if (screen < PFX_SCREEN_COUNT) {
        lcd->screen = (uint16_t)screen;
        pfx_load_bank(lcd, (unsigned)PFX_MSG_COUNT + PFX_ICON_COUNT + screen);
    }
}

/* Spaces, since the controller's own Clear would need a longer wait than any other byte. */
PFX_FUNCTION void pfx_clear(pfx_lcd *lcd) {
    pfx_pen pen;
    pfx_new_pen(&pen, lcd, NULL);
    while (pen.row < PFX_ROWS) {
        pfx_fill(&pen, ' ', PFX_COLS);
        pfx_end_row(&pen);
    }
    lcd->has_bank = false;
}

PFX_FUNCTION void pfx_show(pfx_lcd *lcd, unsigned screen) {
    pfx_clear(lcd);
    pfx_load(lcd, screen);
#if PFX_HAS_PLACES
    for (const pfx_place *place = pfx_places; place < pfx_places + PFX_PLACES; place++) {
        if (PFX_READ_WORD(&place->screen) == screen) {
            pfx_draw_item(lcd, PFX_READ_BYTE(&place->row), PFX_READ_BYTE(&place->col),
                          PFX_READ_WORD(&place->item), NULL);
        }
    }
#endif
}
#if PFX_HAS_MESSAGES

PFX_FUNCTION void pfx_draw_with(pfx_lcd *lcd, int row, int col, unsigned message,
                                const pfx_options *options) {
    if (message < PFX_MSG_COUNT) {
        pfx_draw_item(lcd, row, col, message, options);
    }
}

PFX_FUNCTION void pfx_draw(pfx_lcd *lcd, int row, int col, unsigned message) {
    pfx_draw_with(lcd, row, col, message, NULL);
}
#endif
#if PFX_HAS_ICONS

PFX_FUNCTION void pfx_draw_icon(pfx_lcd *lcd, int row, int col, unsigned icon) {
    if (icon < PFX_ICON_COUNT) {
        pfx_draw_item(lcd, row, col, PFX_MSG_COUNT + icon, NULL);
    }
}
#endif
#if PFX_HAS_VALUES

PFX_FUNCTION void pfx_draw_values(pfx_lcd *lcd, int row, int col, unsigned message,
                                  const char *const *values) {
    pfx_options options = {NULL, 0, 0};
    options.values = values;
    pfx_draw_with(lcd, row, col, message, &options);
}
#endif
#if PFX_HAS_PLURALS

PFX_FUNCTION void pfx_draw_plural(pfx_lcd *lcd, int row, int col, unsigned message, uint32_t count,
                                  const char *const *values) {
    pfx_options options = {NULL, 0, 0};
    options.values = values;
    options.count = count;
    pfx_draw_with(lcd, row, col, message, &options);
}
#endif
#if PFX_HAS_PAGES

PFX_FUNCTION unsigned pfx_pages(pfx_lcd *lcd, unsigned message) {
    pfx_options options = {NULL, 0, 0};
    if (message >= PFX_MSG_COUNT) {
        return 0;
    }
    while (PFX_READ_BYTE(pfx_find(lcd, message, &options)) == PFX_MARK_BANK) {
        options.page++;
    }
    return options.page ? options.page : 1;
}

PFX_FUNCTION bool pfx_draw_page(pfx_lcd *lcd, int row, int col, unsigned message, unsigned page) {
    unsigned pages = pfx_pages(lcd, message);
    pfx_options options = {NULL, 0, 0};
    options.page = page;
    if (page < pages) {
        pfx_draw_item(lcd, row, col, message, &options);
    }
    return page < pages && page + 1 < pages;
}
#endif
#if PFX_HAS_MESSAGES

PFX_FUNCTION size_t pfx_text(pfx_lcd *lcd, unsigned message, int row, const pfx_options *options,
                             uint8_t *codes, size_t size) {
    if (message >= PFX_MSG_COUNT) {
        return 0;
    }
    pfx_pen pen;
    pfx_new_pen(&pen, lcd, options);
    pen.copies = true;
    pen.copy = codes;
    for (const uint8_t *at = pfx_start(&pen, pfx_find(lcd, message, options)); at; pen.row++) {
        pen.col = 0;
        pen.copy_size = pen.row == row ? size : 0;
        at = pfx_put_row(&pen, at);
        if (pen.row == row) {
            return (size_t)pen.col;
        }
    }
    return 0;
}
#endif
