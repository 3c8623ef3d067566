/* Turns bytes in a named encoding into UTF-8: UTF-16 and UTF-32 by rule, a built-in code page by
 * its table, and anything else through the Machine. */
#include "base/decode/code_page.h"
#include "base/decode/decode.h"
#include "base/utf8.h"

/* Names that people write, and what they mean by them. Files called Latin-1 are nearly always its
 * Windows superset. Shift JIS itself has a yen sign in place of the backslash, which would undo
 * every escape. */
static const struct {
    const char *name, *encoding;
} aliases[] = {
    {"utf8", NULL},           {"utf8sig", NULL},         {"utf8bom", NULL},
    {"ascii", NULL},          {"usascii", NULL},         {"utf16", NULL},
    {"utf32", NULL},          {"latin1", "CP1252"},      {"iso88591", "CP1252"},
    {"shiftjis", "CP932"},    {"sjis", "CP932"},         {"macroman", "MACINTOSH"},
    {"latin2", "ISO-8859-2"}, {"latin9", "ISO-8859-15"}, {"euckr", "CP949"},
};

const WideForm wide_forms[WIDE_FORM_COUNT] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4, false},
    {"UTF-32BE", "\0\0\xFE\xFF", 4, true},
    {"UTF-16LE", "\xFF\xFE", 2, false},
    {"UTF-16BE", "\xFE\xFF", 2, true},
};

const char *decode_resolve_name(const char *declared) {
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (code_page_names_match(declared, aliases[i].name)) {
            return aliases[i].encoding;
        }
    }
    return declared;
}

uint32_t wide_form_unit(const WideForm *form, const char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < form->width; i++) {
        unit = unit << 8 | (uint8_t)bytes[form->is_big_endian ? i : form->width - 1 - i];
    }
    return unit;
}

static bool convert_wide(const WideForm *form, const char *bytes, size_t size, Buffer *out) {
    const char *end = bytes + size - size % form->width;
    for (; bytes < end; bytes += form->width) {
        uint32_t character = wide_form_unit(form, bytes);
        if (form->width == 2 && unicode_is_high_surrogate(character)) {
            bytes += form->width;
            uint32_t low = bytes < end ? wide_form_unit(form, bytes) : 0;
            if (!unicode_is_low_surrogate(low)) {
                return false;
            }
            character = unicode_from_surrogates(character, low);
        }
        if (character > UNICODE_LAST || unicode_is_surrogate(character)) {
            return false;
        }
        utf8_append(out, character);
    }
    return size % form->width == 0;
}

Conversion decode_convert(const char *encoding, const char *bytes, size_t size, Buffer *out) {
    for (const WideForm *form = wide_forms; form < wide_forms + WIDE_FORM_COUNT; form++) {
        if (code_page_names_match(encoding, form->name)) {
            return convert_wide(form, bytes, size, out) ? CONVERTED : CONVERSION_STOPPED;
        }
    }
    Arena scratch = {0};
    CodePage page = code_page_built_in(&scratch, encoding);
    Conversion result = CONVERSION_STOPPED;
    if (!page.count) {
        result = machine_convert("UTF-8", encoding, bytes, size, out);
    } else if (code_page_decode(&page, bytes, size, out)) {
        result = CONVERTED;
    }
    arena_free(&scratch);
    return result;
}
