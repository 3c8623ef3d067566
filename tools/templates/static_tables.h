/* The layout of a static project's tables, for the packer and for the code that reads them. */

/* A line of a bank: send `command` to `chip`, then the PFX_SLOT_BYTES bytes at `dots`. The last
 * line has no dots. Set a DDRAM address afterwards, or the next text overwrites the glyphs. */
typedef struct pfx_slot {
    const uint8_t *dots;
    uint8_t command, chip;
} pfx_slot;
#if PFX_HAS_PLACES

typedef struct pfx_place {
    uint16_t screen, item;
    uint8_t row, col;
} pfx_place;
#endif
#if PFX_HAS_ANIMATIONS

typedef struct pfx_animation {
    const uint8_t *dots; /* frame after frame */
    uint16_t icon, frames;
    uint8_t frame_bytes;
} pfx_animation;
#endif
