/* Animation: a glyph's cells keep their code, and the dots behind it change. */

PFX_HELPER bool pfx_is_frame(const pfx_animation *animation, const uint8_t *dots) {
    const uint8_t *frame = (const uint8_t *)PFX_READ_POINTER(&animation->dots);
    for (unsigned left = PFX_READ_WORD(&animation->frames); left; left--) {
        if (frame == dots) {
            return true;
        }
        frame += PFX_READ_BYTE(&animation->frame_bytes);
    }
    return false;
}

PFX_HELPER void pfx_show_frame(pfx_lcd *lcd, const pfx_animation *animation, unsigned frame) {
    const uint8_t *dots = (const uint8_t *)PFX_READ_POINTER(&animation->dots);
    dots += frame % PFX_READ_WORD(&animation->frames) * PFX_READ_BYTE(&animation->frame_bytes);
    for (int i = 0; i < PFX_CHIPS * PFX_SLOTS; i++) {
        if (pfx_is_frame(animation, lcd->slots[i])) {
            int command = 0x40 + i % PFX_SLOTS * PFX_SLOT_STRIDE;
            pfx_load_slot(lcd, (uint8_t)(i / PFX_SLOTS), (uint8_t)command, dots);
        }
    }
#if PFX_HAS_INK
    pfx_pen pen;
    for (pfx_new_pen(&pen, lcd, NULL); pen.row < PFX_ROWS; pfx_end_row(&pen)) {
        for (int col = 0; col < PFX_COLS; col++) {
            int cell = pen.row * PFX_COLS + col;
            if (lcd->ink[cell] != dots && pfx_is_frame(animation, lcd->ink[cell])) {
                pfx_store(&pen, col, lcd->text[cell], dots);
            }
        }
    }
#endif
}

PFX_FUNCTION void pfx_animate(pfx_lcd *lcd, unsigned frame) {
    for (int i = 0; i < PFX_ANIMATIONS; i++) {
        pfx_show_frame(lcd, &pfx_animations[i], frame);
    }
}

PFX_FUNCTION void pfx_animate_icon(pfx_lcd *lcd, unsigned icon, unsigned frame) {
    for (int i = 0; i < PFX_ANIMATIONS; i++) {
        if (PFX_READ_WORD(&pfx_animations[i].icon) == icon) {
            pfx_show_frame(lcd, &pfx_animations[i], frame);
        }
    }
}
