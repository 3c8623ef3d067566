/* Puts codes on the glass: straight away on an HD44780, a row of words at a time on an ST7920. */

typedef struct pfx_pen {
    pfx_lcd *lcd;
    const pfx_options *options;
    int row, col;
    int left, right; /* where rows start, and where they are cut */
#if PFX_HAS_BOXES
    int cols;
    bool pads;
#endif
    bool copies; /* into `copy`, and not to the glass */
    uint8_t *copy;
    size_t copy_size;
#if PFX_HAS_WORDS
    bool has_wide;
    unsigned text_words; /* a bit for each word of the row that is yet to be sent */
#if PFX_HAS_INK
    unsigned ink_words;
#endif
#else
    int next_command; /* the one that would leave the address where it is */
#endif
} pfx_pen;

PFX_HELPER void pfx_new_pen(pfx_pen *pen, pfx_lcd *lcd, const pfx_options *options) {
    for (size_t i = 0; i < sizeof *pen; i++) {
        ((uint8_t *)pen)[i] = 0;
    }
    pen->lcd = lcd;
    pen->options = options;
    pen->right = INT16_MAX - 2;
}

/* Takes one column, and returns whether the glass is to show `code` there. */
PFX_HELPER bool pfx_advance(pfx_pen *pen, uint8_t code) {
    int col = pen->col;
    if (col >= pen->right) {
        return false;
    }
    pen->col++;
    if (pen->copies && (size_t)col < pen->copy_size) {
        pen->copy[col] = code;
    }
    return !pen->copies && col >= 0 && col < PFX_COLS && pen->row >= 0 && pen->row < PFX_ROWS;
}

#if PFX_HAS_WORDS
#if PFX_HAS_INK
enum { PFX_WIDE_INK = 0x80 }; /* in `text`, under both halves of a 16x16 glyph in graphics RAM */

#endif
PFX_HELPER void pfx_store(pfx_pen *pen, int col, uint8_t code, const uint8_t *ink) {
    pfx_lcd *lcd = pen->lcd;
    int cell = pen->row * PFX_COLS + col;
    lcd->text[cell] = code;
    pen->text_words |= 1U << col / 2;
#if PFX_HAS_INK
    if (lcd->ink[cell] != ink) {
        lcd->ink[cell] = ink;
        pen->ink_words |= 1U << col / 2;
    }
#else
    (void)ink;
#endif
}

PFX_HELPER bool pfx_starts_wide(uint8_t code) {
    return code == 0 || code >= 0x80;
}

PFX_HELPER void pfx_put_narrow(pfx_pen *pen, uint8_t code, const uint8_t *ink) {
    int col = pen->col;
    if (pfx_advance(pen, code)) {
        if (pfx_starts_wide(pen->lcd->text[pen->row * PFX_COLS + (col & ~1)])) {
            pfx_store(pen, col ^ 1, ' ', NULL); /* half a character cannot stay */
        }
        pfx_store(pen, col, code, ink);
    }
}

PFX_HELPER void pfx_put(pfx_pen *pen, uint8_t code) {
    pfx_put_narrow(pen, code, NULL);
}

PFX_HELPER void pfx_put_wide(pfx_pen *pen, uint8_t high, uint8_t low, const uint8_t *ink) {
    if (!pen->has_wide) {
        pen->right += pen->left & 1; /* a box at an odd column may need a step onto a word */
        pen->has_wide = true;
    }
    if (pen->col & 1) {
        pfx_put(pen, ' ');
    }
    int col = pen->col;
    if (col + 2 > pen->right) {
        pfx_put(pen, ' ');
        return;
    }
    pfx_advance(pen, ink ? ' ' : high);
    if (pfx_advance(pen, ink ? ' ' : low)) {
        pfx_store(pen, col, high, ink);
        pfx_store(pen, col + 1, low, ink);
    }
}
#if PFX_HAS_INK

PFX_HELPER uint8_t pfx_ink_byte(const pfx_lcd *lcd, int cell, int y) {
    const uint8_t *ink = lcd->ink[cell];
    if (!ink) {
        return 0;
    }
    return PFX_READ_BYTE(ink + (lcd->text[cell] == PFX_WIDE_INK ? y * 2 + (cell & 1) : y));
}

PFX_HELPER void pfx_send_ink(const pfx_pen *pen) {
    const pfx_lcd *lcd = pen->lcd;
    pfx_enter_graphics(lcd->send, lcd->context);
    for (int y = 0; y < 16; y++) {
        bool has_address = false;
        for (int col = 0; col < PFX_COLS; col++) {
            bool is_changed = pen->ink_words >> col / 2 & 1;
            if (is_changed && !has_address) {
                pfx_seek_graphics(lcd->send, lcd->context, col / 2, pen->row * 16 + y);
            }
            if (is_changed) {
                lcd->send(lcd->context, 0, true, pfx_ink_byte(lcd, pen->row * PFX_COLS + col, y));
            }
            has_address = is_changed;
        }
    }
    pfx_leave_graphics(lcd->send, lcd->context);
}
#endif

PFX_HELPER void pfx_end_row(pfx_pen *pen) {
    const pfx_lcd *lcd = pen->lcd;
    bool has_address = false;
#if PFX_HAS_INK
    if (pen->ink_words) {
        pfx_send_ink(pen);
        pen->ink_words = 0;
    }
#endif
    for (int col = 0; col < PFX_COLS; col++) {
        bool is_changed = pen->text_words >> col / 2 & 1;
        if (is_changed && !has_address) {
            int command = PFX_READ_BYTE(&pfx_row_commands[pen->row]) + col / 2;
            lcd->send(lcd->context, 0, false, (uint8_t)command);
        }
        if (is_changed) {
            int cell = pen->row * PFX_COLS + col;
#if PFX_HAS_INK
            lcd->send(lcd->context, 0, true, lcd->ink[cell] ? ' ' : lcd->text[cell]);
#else
            lcd->send(lcd->context, 0, true, lcd->text[cell]);
#endif
        }
        has_address = is_changed;
    }
    pen->text_words = 0;
    pen->row++;
    pen->col = pen->left;
}
#else
PFX_HELPER void pfx_put(pfx_pen *pen, uint8_t code) {
    const pfx_lcd *lcd = pen->lcd;
    int col = pen->col;
    if (!pfx_advance(pen, code)) {
        return;
    }
#if PFX_HAS_CHIPS
    uint8_t chip = PFX_READ_BYTE(&pfx_row_chips[pen->row]);
#else
    uint8_t chip = 0;
#endif
    int command = PFX_READ_BYTE(&pfx_row_commands[pen->row]) + col;
#if PFX_HAS_HALVES
    if (col >= PFX_SPLIT_COL) { /* the right half is the controller's second line */
        command += 0x40 - PFX_SPLIT_COL;
    }
#endif
    if (command != pen->next_command) {
        lcd->send(lcd->context, chip, false, (uint8_t)command);
    }
    lcd->send(lcd->context, chip, true, code);
    pen->next_command = command + 1;
}

PFX_HELPER void pfx_end_row(pfx_pen *pen) {
    pen->next_command = 0;
    pen->row++;
    pen->col = pen->left;
}
#endif

PFX_HELPER void pfx_fill(pfx_pen *pen, uint8_t code, int count) {
    for (; count > 0; count--) {
        pfx_put(pen, code);
    }
}

PFX_HELPER void pfx_load_slot(pfx_lcd *lcd, uint8_t chip, uint8_t command, const uint8_t *dots) {
    int slot = chip * PFX_SLOTS + (command - 0x40) / PFX_SLOT_STRIDE;
    if (lcd->slots[slot] == dots) {
        return;
    }
    lcd->slots[slot] = dots;
    lcd->send(lcd->context, chip, false, command);
    for (int i = 0; i < PFX_SLOT_BYTES; i++) {
        lcd->send(lcd->context, chip, true, PFX_READ_BYTE(dots + i));
    }
    lcd->send(lcd->context, chip, false, 0x80); /* or the next text would overwrite glyphs */
}
