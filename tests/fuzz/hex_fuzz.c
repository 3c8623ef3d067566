/* Any text as hex, and any bytes as a display's codes, which must give printable UTF-8. */
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "charset/read_back.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"a00", "cyrillic", "hebrew", "st7920-gb"};
    static const Charset *roms[COUNT_OF(names)];
    static Run owner;
    Run run = {0};
    Buffer bytes = {.arena = &run.arena};
    if (!read_back_hex(&run, arena_strndup(&run.arena, (const char *)data, size), NOWHERE,
                       &bytes)) {
        buffer_append(&bytes, data, size);
    }
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        roms[i] = roms[i] ? roms[i] : charset_load(&owner, names[i], "", NOWHERE);
        const char *text = read_back_text(&run.arena, roms[i], &bytes, false);
        if (strcmp(text, utf8_printable(&run.arena, text)) != 0 || (bytes.size && !*text)) {
            abort();
        }
    }
    run_free(&run);
    return 0;
}
