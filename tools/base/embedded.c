/* Looks up embedded files; there are few enough to search in order. */
#include "base/embedded.h"

#include <string.h>

#include "base/ascii.h"

const EmbeddedFile *embedded_next(const char *prefix, const EmbeddedFile *after) {
    const EmbeddedFile *file = after ? after + 1 : embedded_files;
    for (; file < embedded_files + embedded_file_count; file++) {
        if (ascii_starts_with(file->path, prefix)) {
            return file;
        }
    }
    return NULL;
}

const EmbeddedFile *embedded_find(const char *path) {
    const EmbeddedFile *file = embedded_next(path, NULL);
    return file && strcmp(file->path, path) == 0 ? file : NULL;
}
