/* Fills the two-byte codes of a ROM that follows a standard encoding: those of its code page that
 * lie in the ranges which the charset file gives. */
#include <string.h>

#include "base/decode/code_page.h"
#include "base/diag.h"
#include "base/utf8.h"
#include "charset/table.h"

enum { CODE_COUNT = 0x10000, LEAST_FIRST_BYTE = 0xA1, LEAST_SECOND_BYTE = 0x40 };

static void mark_ranges(Run *run, const Json *ranges, bool present, bool *in_rom) {
    size_t count = 0;
    const Json *items = json_as_list(ranges, &count);
    for (size_t i = 0; i < count; i++) {
        const char *text = json_as_string(run, &items[i], NULL);
        if (!text) {
            continue;
        }
        bool shaped = strlen(text) == 9 && text[4] == '-';
        long first = shaped ? ascii_hex(text, 4) : -1;
        long last = shaped ? ascii_hex(text + 5, 4) : -1;
        if (first < LEAST_FIRST_BYTE << 8 || last < first) {
            diag_error(run, items[i].at, "charset", "\"%s\" is not a range of two-byte codes",
                       text);
            diag_note(run, "give the first and the last in hex, from A100 up, as in \"A140-D75F\"");
        } else {
            memset(in_rom + first, present, (size_t)(last - first + 1));
        }
    }
}

static bool is_character(uint32_t character) {
    bool is_private = character >= 0xE000 && character <= 0xF8FF;
    return !is_private && character != UTF8_REPLACEMENT && !utf8_is_unprintable(character);
}

static void add_codes(Run *run, const Json *name, const bool *in_rom, CharsetTable *table) {
    CodePage page = code_page_find(&run->arena, name->string);
    if (!page.count) {
        diag_error(run, name->at, "charset", "unknown encoding \"%s\"", name->string);
        diag_note(run, "name a built-in code page, such as BIG5, GB2312, GBK, CP949 or EUC-JP");
    }
    for (size_t i = 0; i < page.count; i++) {
        const PageCode *entry = &page.items[i];
        if (entry->code < CODE_COUNT && in_rom[entry->code] &&
            (entry->code & 0xFF) >= LEAST_SECOND_BYTE && is_character(entry->character)) {
            table_put(
                &run->arena, table, (uint16_t)entry->code,
                (Entry){.character = entry->character, .flags = entry->is_spare ? CODE_SPARE : 0});
        }
    }
}

void table_read_encoding(Run *run, const Json *encoding, const Charset *rom) {
    static const char *const keys[] = {"name", "ranges", "holes", NULL};
    if (!json_expect(run, encoding, KIND_OBJECT)) {
        return;
    }
    if (!controller_has_wide_codes(rom->controller)) {
        diag_error(run, encoding->key_at, "charset", "the %s has no two-byte codes",
                   rom->controller->name);
        diag_note(run, "remove \"encoding\" and list the characters in \"codes\"");
        return;
    }
    json_check_keys(run, encoding, keys);
    bool *in_rom = NEW_ARRAY(&run->arena, bool, CODE_COUNT);
    mark_ranges(run, json_require(run, encoding, "ranges", "[\"A140-D75F\"]"), true, in_rom);
    mark_ranges(run, json_member(encoding, "holes"), false, in_rom);
    const Json *name = json_require(run, encoding, "name", "\"BIG5\"");
    if (json_expect(run, name, KIND_STRING)) {
        add_codes(run, name, in_rom, rom->table);
    }
}
