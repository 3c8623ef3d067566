/* Unpacks and decodes a file, and hands it to the reader of its format. */
#include "art/art_file.h"

#include <string.h>

#include "art/byte_table/byte_table.h"
#include "art/gzip.h"
#include "art/image/read/read.h"
#include "art/image/sheet/sheet.h"
#include "art/text_art/text_art.h"
#include "base/diag.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/source.h"
#include "base/utf8.h"

/* A font of many megabytes is not read for the sake of a few glyphs. */
static bool borrow_font(Run *run, ArtFile *file) {
    FileView view = files_view(run, file->path);
    char head[9] = {0};
    if (view.size >= sizeof head) {
        memcpy(head, view.bytes, sizeof head - 1);
    }
    if (format_of(head, sizeof head - 1) != FORMAT_FREETYPE ||
        view.size > LIMIT_BINARY_FILE_BYTES) {
        return false;
    }
    run_add_input(run, file->path);
    file->format = FORMAT_FREETYPE;
    file->kind = ART_FONT;
    file->contents = (Buffer){.bytes = (char *)view.bytes, .size = view.size};
    return true;
}

static bool refuse(Run *run, ArtFile *file) {
    return file->format == FORMAT_TEXT && format_refuse(run, file->at, buffer_text(&file->contents),
                                                        file->contents.size, file->source != NULL);
}

/* A font or a PBM that was saved as UTF-16 shows what it is only now. */
static bool decode_text(Run *run, ArtFile *file) {
    if (file->contents.size > LIMIT_TEXT_FILE_BYTES) {
        diag_error(run, file->at, "limit", "this text is larger than the limit of %d MiB",
                   LIMIT_TEXT_FILE_BYTES >> 20);
        diag_note(run, "check that this is the right file, or split it");
        return false;
    }
    file->source = source_decode_code(run, file->path, &file->contents, NULL, NULL);
    if (!file->source) {
        return false;
    }
    file->contents = (Buffer){.arena = &run->arena};
    buffer_puts(&file->contents, file->source->text);
    file->format = format_of(buffer_text(&file->contents), file->contents.size);
    return !refuse(run, file);
}

/* Only in a remark may text art have bytes of a legacy code page: elsewhere they would be names or
 * dots that cannot be read. */
static bool check_text_art_encoding(Run *run, ArtFile *file) {
    for (const char *line = file->source->text; *line; line += *line == '\n') {
        size_t length = strcspn(line, "\n"), before_remark = 0;
        while (before_remark < length && strncmp(line + before_remark, "//", 2) != 0) {
            before_remark++;
        }
        if (utf8_valid_length(line, before_remark) < before_remark) {
            return source_decode(run, file->path, &file->contents, NULL, NULL) != NULL;
        }
        line += length;
    }
    return true;
}

static bool identify(Run *run, ArtFile *file) {
    file->format = format_of(buffer_text(&file->contents), file->contents.size);
    if (refuse(run, file) || (file->format == FORMAT_TEXT && !decode_text(run, file))) {
        return false;
    }
    if (file->format != FORMAT_TEXT) {
        file->kind = file->format >= FORMAT_FREETYPE ? ART_FONT : ART_IMAGE;
        return true;
    }
    if (byte_table_detect(file->source)) {
        file->kind = byte_table_is_xbm(file->source) ? ART_TABLE | ART_IMAGE : ART_TABLE;
        return true;
    }
    file->kind = ART_TEXT;
    return check_text_art_encoding(run, file);
}

bool art_file_open(Run *run, const char *path, Location from, ArtFile *file) {
    bool is_stdin = strcmp(path, "-") == 0;
    *file = (ArtFile){.path = is_stdin ? "<stdin>" : path, .contents.arena = &run->arena};
    file->at = source_file_location(run, file->path);
    if (!is_stdin && borrow_font(run, file)) {
        return true;
    }
    if (!source_read_bytes(run, is_stdin ? NULL : path, from, LIMIT_BINARY_FILE_BYTES,
                           &file->contents)) {
        return false;
    }
    return gzip_unpack(run, file->at, &file->contents) && identify(run, file);
}

bool art_file_read_image(Run *run, const ArtFile *file, Image *image) {
    Bytes bytes = {(const uint8_t *)file->contents.bytes, file->contents.size};
    return image_read(run, file->at, file->format, bytes, image);
}

/* An XBM is read as a table, and then is an image like any other, but for its certain ink. */
static bool read_tables(Run *run, const ArtFile *file, const ArtOptions *options,
                        DrawingList *drawings) {
    size_t first = drawings->count;
    if (!byte_table_read(run, file->source, options, drawings)) {
        return false;
    }
    if (!(file->kind & ART_IMAGE) || options->glass.width || drawings->count != first + 1 ||
        drawings->items[first].blocks.count != 1) {
        return true;
    }
    Drawing *drawing = &drawings->items[first];
    ArtOptions inked = *options;
    inked.ink = options->ink == INK_AUTO ? INK_DARK : options->ink;
    Image image = image_from_dots(&run->arena, drawing->blocks.items);
    return sheet_to_drawing(run, &image, &inked, drawing);
}

static bool read_drawings(Run *run, const ArtFile *file, const ArtOptions *options,
                          DrawingList *drawings) {
    if (file->kind == ART_TEXT) {
        return text_art_read(run, file->source, 0, SIZE_MAX, options->cell, drawings);
    }
    if (file->kind & ART_TABLE) {
        return read_tables(run, file, options, drawings);
    }
    Image image;
    Drawing drawing = {.at = file->at};
    if (!art_file_read_image(run, file, &image) ||
        !sheet_to_drawing(run, &image, options, &drawing)) {
        return false;
    }
    LIST_PUSH(&run->arena, *drawings, drawing);
    return true;
}

bool art_file_read(Run *run, ArtFile *file, const ArtOptions *options, DrawingList *drawings) {
    size_t first = drawings->count;
    if (!read_drawings(run, file, options, drawings)) {
        return false;
    }
    if (drawings->count == first) {
        diag_error(run, file->at, "art-format", "this file holds no artwork");
        diag_note(run, "give an image, a font, text art such as .###. or bytes such as 0x0E");
        return false;
    }
    const char *stem =
        strcmp(file->path, "<stdin>") == 0 ? "glyph" : path_stem(&run->arena, file->path);
    if (utf8_valid_length(stem, strlen(stem)) == strlen(stem)) {
        stem = utf8_nfc(&run->arena, stem);
    }
    for (size_t i = first, unnamed = 0; i < drawings->count; i++) {
        if (!drawings->items[i].name) {
            drawing_set_name(&run->arena, &drawings->items[i],
                             unnamed++ ? arena_printf(&run->arena, "%s_%zu", stem, unnamed) : stem);
        }
    }
    return true;
}
