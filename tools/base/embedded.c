/* Looks up embedded files; there are few enough to search in order. */
#include "base/embedded.h"

#include <string.h>

const EmbeddedFile *embedded_next(const char *prefix, const EmbeddedFile *after) {
    const EmbeddedFile *file = after ? after + 1 : embedded_files;
    for (; file < embedded_files + embedded_file_count; file++) {
        if (strncmp(file->path, prefix, strlen(prefix)) == 0) {
            return file;
        }
    }
    return NULL;
}

const EmbeddedFile *embedded_find(const char *path) {
    const EmbeddedFile *file = embedded_next(path, NULL);
    return file && strcmp(file->path, path) == 0 ? file : NULL;
}
