#include "art/png_chunk.h"

#include <zlib.h>

#include "base/numbers.h"

void png_chunk_append(Buffer *out, const char *type, const void *contents, size_t size) {
    append_big_endian(out, size, 4);
    size_t start = out->size;
    buffer_puts(out, type);
    buffer_append(out, contents, size);
    uLong checksum = crc32(0, (const Bytef *)out->bytes + start, (uInt)(out->size - start));
    append_big_endian(out, checksum, 4);
}
