/* Turns a compiled project into C, and plays the same tables for previews. */
#ifndef CGRAMC_EMIT_EMIT_H
#define CGRAMC_EMIT_EMIT_H

#include "base/output.h"
#include "emit/wire.h"
#include "plan/compiled.h"

/* The two slot modes have the same three steps: pack the tables, write them, play them. */
typedef struct Emitter Emitter;
struct Emitter {
    const size_t *language_bytes; /* flash that each language's own tables take */
    size_t shared_bytes;          /* flash for glyphs and all else that is not one language's */
    /* Adds NAME.h and whatever goes with it. Call it once. */
    void (*write)(const Emitter *emitter, Run *run, OutputList *outputs);
    /* Sends what firmware would to show a scene on a controller that is initialised and clear,
     * with animations at `frame`. Allocates from `scratch` alone, so threads may share it. */
    void (*play)(const Emitter *emitter, Arena *scratch, const Scene *scene, int frame,
                 WireSend *send, void *context);
};

/* Each reports tables that outgrow their indexes, and then returns NULL. */
Emitter *emit_static(Run *run, const Compiled *compiled);
Emitter *emit_runtime(Run *run, const Compiled *compiled);

#endif
