/* The bytes that reach the controllers: where emitting ends and previews begin. */
#ifndef CGRAMC_EMIT_WIRE_H
#define CGRAMC_EMIT_WIRE_H

#include "base/arena.h"

/* The same callback that firmware gives the generated code. `data` is RS. */
typedef void WireSend(void *context, uint8_t chip, bool data, uint8_t byte);

#endif
