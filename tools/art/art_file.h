/* Opens a file of artwork or a font, and tells what it is by its contents, never by its name. */
#ifndef CGRAMC_ART_ART_FILE_H
#define CGRAMC_ART_ART_FILE_H

#include "art/drawing.h"
#include "art/format.h"
#include "art/image/image.h"

typedef struct ArtFile {
    const char *path; /* "<stdin>" for "-" */
    Location at;      /* the file itself */
    ArtFormat format;
    unsigned kind;   /* an ArtKind; an XBM is both a table and an image */
    Source *source;  /* of text art or byte tables; else NULL */
    Buffer contents; /* unpacked if it was gzipped. Only to be read: a font's may be a FileView */
} ArtFile;

/* False after an error. */
MUST_USE bool art_file_open(Run *run, const char *path, Location from, ArtFile *file);
/* Appends the drawings of an image, text art or byte table. Those with no name take the file's.
 * False after an error. */
MUST_USE bool art_file_read(Run *run, ArtFile *file, const ArtOptions *options,
                            DrawingList *drawings);
/* The pixels of a file that is an image. False after an error. */
MUST_USE bool art_file_read_image(Run *run, const ArtFile *file, Image *image);

#endif
