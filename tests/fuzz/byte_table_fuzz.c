/* Fuzzes the reader of byte tables. */
#include "artwork_harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_artwork(data, size, byte_table_read);
}
