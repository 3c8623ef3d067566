/* The forms in which `encode` prints a line. */
#ifndef CGRAMC_EMIT_LINE_FORMATS_H
#define CGRAMC_EMIT_LINE_FORMATS_H

#include "plan/line.h"

/* `number` counts from 1 where there are several lines, and is 0 for an only one. */
typedef void LineFormat(Buffer *out, const Resolver *resolver, const EncodedLine *line,
                        size_t number);

LineFormat line_format_c, line_format_hex, line_format_json;

#endif
