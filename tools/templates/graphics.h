/* The ST7920's graphics RAM, and pictures in it. */

/* The controller takes a change of one of these bits at a time. */
enum { PFX_SET_BASIC = 0x20 | (PFX_BUS_BITS & 8) << 1, PFX_SET_EXTENDED = 4, PFX_SET_GRAPHICS = 2 };

PFX_HELPER void pfx_enter_graphics(pfx_send send, void *context) {
    send(context, 0, false, PFX_SET_BASIC | PFX_SET_EXTENDED | PFX_SET_GRAPHICS);
}

PFX_HELPER void pfx_leave_graphics(pfx_send send, void *context) {
    send(context, 0, false, PFX_SET_BASIC | PFX_SET_GRAPHICS);
    send(context, 0, false, 0x80);
}

PFX_HELPER void pfx_seek_graphics(pfx_send send, void *context, int word, int y) {
#if PFX_HAS_FOLD
    if (y >= 32) { /* the lower half of the glass lies right of the upper */
        y -= 32;
        word += PFX_COLS / 2;
    }
#endif
    send(context, 0, false, (uint8_t)(0x80 + y));
    send(context, 0, false, (uint8_t)(0x80 + word));
}

PFX_FUNCTION void pfx_start_graphics(pfx_send send, void *context) {
    send(context, 0, false, PFX_SET_BASIC | PFX_SET_EXTENDED);
    for (int y = 0; y < PFX_ROWS * 16; y++) {
        pfx_seek_graphics(send, context, 0, y);
        for (int col = 0; col < PFX_COLS; col++) {
            send(context, 0, true, 0);
        }
    }
    pfx_enter_graphics(send, context);
    pfx_leave_graphics(send, context);
}
#if PFX_HAS_PICTURES

/* `mask` is 0xFF to draw and 0 to erase. */
PFX_HELPER void pfx_put_picture(pfx_send send, void *context, uint8_t x, uint8_t y,
                                const pfx_picture *picture, uint8_t mask) {
    const uint8_t *dots = (const uint8_t *)PFX_READ_POINTER(&picture->dots);
    int row_bytes = PFX_READ_BYTE(&picture->row_bytes);
    int bottom = y + PFX_READ_BYTE(&picture->height);
    int first = x / 16 * 2;
    int end = (x + PFX_READ_WORD(&picture->width) + 15) / 16 * 2;
    pfx_enter_graphics(send, context);
    for (int row = y; row < bottom && row < PFX_ROWS * 16 && first < PFX_COLS; row++) {
        unsigned bits = 0;
        pfx_seek_graphics(send, context, first / 2, row);
        for (int col = first; col < end && col < PFX_COLS; col++) {
            int from = col - x / 8;
            bits = bits << 8 | (from >= 0 && from < row_bytes ? PFX_READ_BYTE(dots + from) : 0U);
            send(context, 0, true, (uint8_t)(bits >> x % 8 & mask));
        }
        dots += row_bytes;
    }
    pfx_leave_graphics(send, context);
}

PFX_FUNCTION void pfx_draw_picture(pfx_send send, void *context, uint8_t x, uint8_t y,
                                   uint16_t picture) {
    if (picture < PFX_PICTURE_COUNT) {
        pfx_put_picture(send, context, x, y, &pfx_pictures[picture], 0xFF);
    }
}

PFX_FUNCTION void pfx_erase_picture(pfx_send send, void *context, uint8_t x, uint8_t y,
                                    uint16_t picture) {
    if (picture < PFX_PICTURE_COUNT) {
        pfx_put_picture(send, context, x, y, &pfx_pictures[picture], 0);
    }
}
#endif
