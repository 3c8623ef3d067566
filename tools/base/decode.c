/* Turns the bytes of a text file into UTF-8 with LF line ends. */
#include <string.h>

#include "base/diag.h"
#include "base/source.h"
#include "base/utf8.h"

Source *source_decode(Run *run, const char *path, Buffer *contents, const char *encoding,
                      const char *option) {
    Source *source = source_from_text(run, path, buffer_text(contents));
    size_t valid = utf8_valid_length(source->text, source->size);
    if (valid != contents->size || encoding) {
        diag_error(run, (Location){source, valid}, "encoding", "this file is not UTF-8");
        diag_note(run, "save it as UTF-8%s", option ? ", with no declared encoding" : "");
        return NULL;
    }
    return source;
}
