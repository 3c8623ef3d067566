/* An archive ends with a directory, whose records lead to the members. The sizes that it claims
 * are not trusted: a member is unpacked until its stream ends, or the limit is reached. */
#include "catalog/sheet/zip.h"

#include <ctype.h>
#include <string.h>
#include <zlib.h>

#include "base/limits.h"
#include "base/numbers.h"

/* Where the fields lie in the three kinds of record, and how long each is before its name. */
enum {
    END_COUNT = 10,
    END_DIRECTORY = 16,
    END_SIZE = 22,
    ENTRY_METHOD = 10,
    ENTRY_CHECKSUM = 16,
    ENTRY_PACKED_SIZE = 20,
    ENTRY_NAME_LENGTH = 28,
    ENTRY_EXTRA_LENGTH = 30,
    ENTRY_COMMENT_LENGTH = 32,
    ENTRY_MEMBER = 42,
    ENTRY_SIZE = 46,
    MEMBER_NAME_LENGTH = 26,
    MEMBER_EXTRA_LENGTH = 28,
    MEMBER_SIZE = 30,
};

enum { METHOD_STORED = 0, METHOD_DEFLATED = 8 };

static size_t read_16(const Zip *zip, size_t offset) {
    return read_little_endian(zip->bytes + offset, 2);
}

static size_t read_32(const Zip *zip, size_t offset) {
    return read_little_endian(zip->bytes + offset, 4);
}

static bool has_room(const Zip *zip, size_t offset, size_t size) {
    return offset <= zip->size && size <= zip->size - offset;
}

static bool is_record(const Zip *zip, size_t offset, size_t size, const char *mark) {
    return has_room(zip, offset, size) && memcmp(zip->bytes + offset, mark, 4) == 0;
}

/* Writers differ in letter case, and some on Windows use backslashes. */
static const char *plain_name(Arena *arena, const char *name, size_t length) {
    char *plain = arena_strndup(arena, name, length);
    for (char *next = plain; *next; next++) {
        *next = (char)(*next == '\\' ? '/' : tolower((unsigned char)*next));
    }
    return plain;
}

bool zip_open(Arena *arena, const Buffer *bytes, Zip *zip) {
    *zip = (Zip){(const uint8_t *)bytes->bytes, bytes->size, {.arena = arena}, 0};
    size_t end = zip->size;
    while (!is_record(zip, end, END_SIZE, "PK\5\6")) {
        if (end-- == 0) {
            return false;
        }
    }
    size_t entry = read_32(zip, end + END_DIRECTORY);
    for (size_t count = read_16(zip, end + END_COUNT); count; count--) {
        if (!is_record(zip, entry, ENTRY_SIZE, "PK\1\2") ||
            !has_room(zip, entry + ENTRY_SIZE, read_16(zip, entry + ENTRY_NAME_LENGTH))) {
            return false;
        }
        size_t length = read_16(zip, entry + ENTRY_NAME_LENGTH);
        map_intern_text(&zip->members, plain_name(arena, bytes->bytes + entry + ENTRY_SIZE, length),
                        entry);
        entry += ENTRY_SIZE + length + read_16(zip, entry + ENTRY_EXTRA_LENGTH) +
                 read_16(zip, entry + ENTRY_COMMENT_LENGTH);
    }
    return true;
}

/* Stops once `contents` is larger than `room`. Returns whether the stream came to its end. */
static bool inflate_member(const Zip *zip, size_t start, size_t room, Buffer *contents) {
    z_stream stream = {.next_in = (Bytef *)zip->bytes + start,
                       .avail_in = (uInt)(zip->size - start)};
    if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) {
        arena_out_of_memory();
    }
    int status = Z_OK;
    while (status == Z_OK && contents->size <= room) {
        uint8_t chunk[16384];
        stream.next_out = chunk;
        stream.avail_out = sizeof chunk;
        status = inflate(&stream, Z_NO_FLUSH);
        buffer_append(contents, chunk, sizeof chunk - stream.avail_out);
    }
    inflateEnd(&stream);
    return status == Z_STREAM_END;
}

ZipResult zip_read(Zip *zip, const char *name, Buffer *contents) {
    size_t entry = map_get_text(&zip->members, plain_name(contents->arena, name, strlen(name)));
    if (entry == NOT_FOUND) {
        return ZIP_ABSENT;
    }
    size_t start = read_32(zip, entry + ENTRY_MEMBER);
    if (!is_record(zip, start, MEMBER_SIZE, "PK\3\4")) {
        return ZIP_DAMAGED;
    }
    start += MEMBER_SIZE + read_16(zip, start + MEMBER_NAME_LENGTH) +
             read_16(zip, start + MEMBER_EXTRA_LENGTH);
    size_t method = read_16(zip, entry + ENTRY_METHOD);
    size_t packed_size = read_32(zip, entry + ENTRY_PACKED_SIZE);
    size_t room = LIMIT_UNPACKED_BYTES - zip->unpacked;
    bool is_whole = false;
    if (method == METHOD_STORED && has_room(zip, start, packed_size)) {
        buffer_append(contents, zip->bytes + start, packed_size);
        is_whole = true;
    } else if (method == METHOD_DEFLATED && has_room(zip, start, 0)) {
        is_whole = inflate_member(zip, start, room, contents);
    }
    if (contents->size > room) {
        return ZIP_TOO_LARGE;
    }
    zip->unpacked += contents->size;
    uLong checksum = crc32(0, (const Bytef *)buffer_text(contents), (uInt)contents->size);
    return is_whole && checksum == read_32(zip, entry + ENTRY_CHECKSUM) ? ZIP_READ : ZIP_DAMAGED;
}
