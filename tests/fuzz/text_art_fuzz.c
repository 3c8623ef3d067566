/* Fuzzes the reader of text art. */
#include "artwork_harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_artwork(data, size, read_all_text_art);
}
