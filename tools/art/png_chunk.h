/* A PNG file (ISO 15948) is a signature and then chunks, each with a type of four letters. */
#ifndef CGRAMC_ART_PNG_CHUNK_H
#define CGRAMC_ART_PNG_CHUNK_H

#include "base/buffer.h"

/* Appends a chunk: its length, its type, the contents and a checksum. */
void png_chunk_append(Buffer *out, const char *type, const void *contents, size_t size);

#endif
