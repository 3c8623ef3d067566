/* Plays a static project's scenes for the ST7920. */
#define PFX_HAS_WORDS 1
#include "emit/static_play.h"

void static_play_words(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                       WireSend *send, void *context) {
    play_scene(emitter, scratch, scene, frame, send, context);
}
