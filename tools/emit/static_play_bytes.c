/* Plays a static project's scenes for the HD44780 family. */
#define PFX_HAS_WORDS 0
#include "emit/static_play.h"

void static_play_bytes(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                       WireSend *send, void *context) {
    play_scene(emitter, scratch, scene, frame, send, context);
}
