/* Hex as it is pasted from C source, assembler listings and logic analysers. */
#include <string.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "charset/read_back.h"

static const char separators[] = " \t\r,;:-{}[]()\"'";

static size_t prefix_length(const char *text) {
    if ((text[0] == '0' || text[0] == '\\') && (text[1] == 'x' || text[1] == 'X')) {
        return 2;
    }
    return text[0] == '$';
}

static size_t separator_length(const char *text) {
    static const char no_break_space[] = "\xC2\xA0";
    return strncmp(text, no_break_space, 2) == 0 ? 2 : strspn(text, separators);
}

static bool refuse(Run *run, const char *word, Location at, const char *cause, const char *remedy) {
    enum { LONGEST_SHOWN = 40 };
    size_t length = strcspn(word, " \t\r\n,");
    length = utf8_valid_length(word, length < LONGEST_SHOWN ? length : LONGEST_SHOWN);
    diag_error(run, at, "hex", "\"%.*s\" %s", (int)length, word, cause);
    diag_note(run, "%s", remedy);
    return false;
}

/* Reads one number and steps past it. */
static bool read_number(Run *run, const char **text, Location at, Buffer *bytes) {
    const char *digits = *text + prefix_length(*text);
    size_t count = 0;
    while (ascii_hex_digit(digits[count]) >= 0 && !prefix_length(digits + count)) {
        count++;
    }
    const char *end = digits + count;
    end += *end == 'h' || *end == 'H' || *end == 'u' || *end == 'U';
    if (count == 0 || (*end && *end != '\n' && !separator_length(end) && !prefix_length(end))) {
        return refuse(run, *text, at, "is not hex",
                      "give bytes only, as in 48 65, 0x48,0x65, \\x48\\x65 or 4865");
    }
    /* Assemblers want 0DFh, with a digit first. */
    if (count == 3 && digits[0] == '0' && (digits[3] | 0x20) == 'h') {
        digits++;
        count--;
    }
    if (count > 1 && count % 2) {
        return refuse(run, *text, at, "has an odd number of hex digits",
                      "give two digits for each byte");
    }
    for (size_t i = 0; i < count; i += 2) {
        buffer_putc(bytes, (int)ascii_hex(digits + i, count == 1 ? 1 : 2));
    }
    *text = end;
    return true;
}

bool read_back_hex(Run *run, const char *line, Location at, Buffer *bytes) {
    for (const char *text = line; *text && *text != '\n';) {
        size_t gap = separator_length(text);
        text += gap;
        Location here = {at.source, at.offset + (size_t)(text - line)};
        if (!gap && !read_number(run, &text, here, bytes)) {
            return false;
        }
    }
    return true;
}
