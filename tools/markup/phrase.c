/* Points diagnostics into a phrase. */
#include "markup/phrase.h"

#include <string.h>

#include "base/ascii.h"

Location phrase_locate(Phrase phrase, const char *part) {
    const Source *source = phrase.at.source;
    /* Quotes and escapes make the file's form longer than the text, but not by much. */
    size_t reach = phrase.at.offset + strlen(phrase.text) * 9 / 8 + 16;
    for (size_t i = phrase.at.offset; source && source->text && i < reach && i < source->size;
         i++) {
        if (ascii_starts_with(source->text + i, part)) {
            return (Location){phrase.at.source, i};
        }
    }
    return phrase.at;
}
