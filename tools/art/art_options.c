/* Reads and checks the options of artwork and fonts. */
#include "art/art_options.h"

#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/string_list.h"
#include "base/utf8.h"

enum { ANY_ART = ART_IMAGE | ART_TEXT | ART_TABLE, LARGEST_FONT_SIZE = 64, MOST_FACES = 255 };

/* One more than any character or colour has, so that a number that is too long is noticed. */
enum { MOST_HEX_DIGITS = 7 };

const char *const packing_names[] = {"auto", "rows", "columns", "pages", "strips", NULL};
const char *const bit_order_names[] = {"auto", "msb", "lsb", NULL};
const char *const align_names[] = {"auto", "right", "left", NULL};

static const struct {
    const char *key;
    unsigned kinds;
} known_options[] = {
    {"ink", ART_IMAGE},
    {"threshold", ART_IMAGE},
    {"invert", ANY_ART | ART_FONT},
    {"scale", ART_IMAGE | ART_TEXT},
    {"grid", ART_IMAGE},
    {"crop", ART_IMAGE},
    {"margin", ART_IMAGE},
    {"gutter", ART_IMAGE},
    {"fit", ANY_ART},
    {"cells", ANY_ART},
    {"gaps", ANY_ART},
    {"frames", ANY_ART},
    {"names", ANY_ART},
    {"tile-order", ANY_ART},
    {"packing", ART_TABLE},
    {"bit-order", ART_TABLE},
    {"align", ART_TABLE},
    {"width", ART_TABLE},
    {"chars", ANY_ART | ART_FONT},
    {"range", ANY_ART | ART_FONT},
    {"face", ART_FONT},
    {"size", ART_FONT},
};

ArtOptions art_options_default(Cell cell) {
    return (ArtOptions){.cell = cell,
                        .threshold = ART_AUTO,
                        .scale = ART_AUTO,
                        .grid = ART_AUTO,
                        .face = ART_AUTO,
                        .size = ART_AUTO};
}

const char *art_option(Run *run, const ArtOptions *options, const char *name, const char *value) {
    if (options->from_flags) {
        return arena_printf(&run->arena, "--%s%s%s", name, value ? " " : "", value ? value : "");
    }
    bool is_bare = !value || !value[strspn(value, "0123456789N")] || strcmp(value, "false") == 0;
    const char *quote = is_bare ? "" : "\"";
    return arena_printf(&run->arena, "\"%s\": %s%s%s", name, quote, value ? value : "true", quote);
}

const char *art_option_pair(Run *run, const ArtOptions *options, const char *name, Size pair) {
    return art_option(run, options, name,
                      pair.width == pair.height
                          ? arena_printf(&run->arena, "%d", pair.width)
                          : arena_printf(&run->arena, "%dx%d", pair.width, pair.height));
}

bool art_read_code_point(const char **text, uint32_t *character) {
    if ((**text != 'U' && **text != 'u') || (*text)[1] != '+') {
        return false;
    }
    const char *next = *text + 2;
    size_t digits = ascii_read_hex(&next, MOST_HEX_DIGITS, character);
    if (digits < 4 || digits > 6 || *character == 0 || *character > UNICODE_LAST ||
        unicode_is_surrogate(*character)) {
        return false;
    }
    *text = next;
    return true;
}

const char *art_plain_text(Arena *arena, const char *text) {
    Buffer plain = {.arena = arena};
    const char *next = text;
    for (uint32_t character; art_read_code_point(&next, &character); next += strspn(next, ", ")) {
        utf8_append(&plain, character);
    }
    return utf8_nfc(arena, *next ? text : buffer_text(&plain));
}

/* What has no place in a file came from a flag. */
static const char *spelling(Run *run, const Json *value) {
    return arena_printf(&run->arena, value->at.source ? "\"%s\"" : "--%s", value->key);
}

static bool refuse(Run *run, const Json *value, const char *wanted) {
    const char *key = spelling(run, value);
    if (value->kind == KIND_STRING) {
        diag_error(run, value->at, "option", "%s cannot be \"%s\"", key, value->string);
    } else {
        diag_error(run, value->at, "option", "%s cannot have this value", key);
    }
    diag_note(run, "give %s", wanted);
    return false;
}

/* Reads 3, [3, 2], "3x2" or "3,2". Returns how many numbers there are; 0 for anything else. */
static size_t read_numbers(const Json *value, int numbers[4]) {
    size_t count = 0;
    if (value->kind == KIND_STRING) {
        for (const char *next = value->string; count < 4; next += strspn(next, "xX, ")) {
            size_t digits = strspn(next, "0123456789");
            if (digits == 0 || digits > 6) {
                return 0;
            }
            numbers[count++] = (int)strtol(next, NULL, 10);
            next += digits;
            if (!*next) {
                return count;
            }
        }
        return 0;
    }
    const Json *items = json_as_list(value, &count);
    for (size_t i = 0; i < count; i++) {
        double number = items[i].number;
        if (i == 4 || items[i].kind != KIND_NUMBER || number < 0 || number > 999999 ||
            number != (int)number) {
            return 0;
        }
        numbers[i] = (int)number;
    }
    return count;
}

static void read_number(Run *run, const Json *value, int least, int most, int *number) {
    int numbers[4];
    if (!value) {
        return;
    }
    if (read_numbers(value, numbers) == 1 && numbers[0] >= least && numbers[0] <= most) {
        *number = numbers[0];
    } else {
        refuse(run, value, arena_printf(&run->arena, "a whole number from %d to %d", least, most));
    }
}

bool art_read_size(Run *run, const Json *value, Size *size) {
    int numbers[4];
    if (read_numbers(value, numbers) != 2 || smaller(numbers[0], numbers[1]) == 0 ||
        larger(numbers[0], numbers[1]) > LIMIT_PICTURE_SIDE) {
        return refuse(run, value,
                      arena_printf(&run->arena, "a width and a height from 1 to %d, such as 3x2",
                                   LIMIT_PICTURE_SIDE));
    }
    *size = (Size){numbers[0], numbers[1]};
    return true;
}

static void read_spacing(Run *run, const Json *value, Size *size) {
    int numbers[4];
    size_t count = value ? read_numbers(value, numbers) : 0;
    if (count == 1 || count == 2) {
        *size = (Size){numbers[0], numbers[count - 1]};
    } else if (value) {
        refuse(run, value, "pixels, such as 1; or across and down, such as 1x0");
    }
}

static void read_scale(Run *run, const Json *value, ArtOptions *options) {
    int numbers[4];
    if (!value || read_numbers(value, numbers) != 2) {
        read_number(run, value, 1, LIMIT_IMAGE_SIDE, &options->scale);
    } else if (smaller(numbers[0], numbers[1]) == 0) {
        refuse(run, value, "pixels, such as 4; or across and down, such as 2x1");
    } else if (numbers[0] == numbers[1]) {
        options->scale = numbers[0];
    } else {
        options->scale = 1;
        options->stretch = (Size){numbers[0], numbers[1]};
    }
}

/* The index of the word among the names; 0 where none is given. */
static int read_choice(Run *run, const Json *value, const char *const *names) {
    const char *text = json_as_string(run, value, names[0]);
    Buffer wanted = {.arena = &run->arena};
    for (int i = 0; names[i]; i++) {
        if (strcmp(text, names[i]) == 0) {
            return i;
        }
        buffer_printf(&wanted, "%s %s", i ? "," : "one of", names[i]);
    }
    refuse(run, value, buffer_text(&wanted));
    return 0;
}

static void read_crop(Run *run, const Json *value, Area *crop) {
    int numbers[4];
    if (value && read_numbers(value, numbers) == 4 && numbers[2] && numbers[3]) {
        *crop = (Area){numbers[0], numbers[1], numbers[2], numbers[3]};
    } else if (value) {
        refuse(run, value, "left, top, width and height in pixels, such as 10,0,5,8");
    }
}

static void read_ink(Run *run, const Json *value, ArtOptions *options) {
    static const char *const names[] = {"auto", "dark", "light", "alpha", NULL};
    const char *text = json_as_string(run, value, "auto");
    int named = string_index(names, text);
    if (named >= 0) {
        options->ink = (Ink)named;
        return;
    }
    text += *text == '#';
    options->ink = INK_COLOUR;
    if (ascii_read_hex(&text, MOST_HEX_DIGITS, &options->ink_colour) != 6 || *text) {
        refuse(run, value, "auto, dark, light, alpha, or a colour such as #FF0000");
    }
}

static void read_frames(Run *run, const Json *value, int *frames) {
    if (json_has_kind(value, KIND_BOOLEAN)) {
        *frames = value->boolean ? ART_ALL_FRAMES : 0;
    } else if (json_has_kind(value, KIND_STRING) && strcmp(value->string, "all") == 0) {
        *frames = ART_ALL_FRAMES;
    } else {
        read_number(run, value, 1, LIMIT_FRAMES, frames);
    }
}

static void read_names(Run *run, const Json *value, StringList *names) {
    if (json_has_kind(value, KIND_STRING)) {
        for (const char *next = value->string - 1; next; next = strchr(next, ',')) {
            next += 1 + strspn(next + 1, " ");
            LIST_PUSH(&run->arena, *names, arena_strndup(&run->arena, next, strcspn(next, ",")));
        }
    } else if (json_expect(run, value, KIND_ARRAY)) {
        for (size_t i = 0; i < value->count; i++) {
            const Json *item = &value->items[i];
            LIST_PUSH(&run->arena, *names,
                      item->kind == KIND_NULL ? "" : json_as_string(run, item, ""));
        }
    }
}

static void report_too_many(Run *run, const Json *value) {
    diag_error(run, value->at, "limit", "%s holds more than the limit of %d characters",
               spelling(run, value), LIMIT_GLYPHS);
    diag_note(run, "ask only for the characters that are used");
}

static void read_chars(Run *run, const Json *value, CharacterList *chars) {
    size_t count = 0;
    const Json *rows = json_as_list(value, &count);
    for (size_t i = 0; i < count; i++) {
        const char *text = json_as_string(run, &rows[i], "?");
        if (utf8_valid_length(text, strlen(text)) != strlen(text) || !*text) {
            refuse(run, value, "at least one character, in UTF-8");
            return;
        }
        for (text = art_plain_text(&run->arena, text); *text;) {
            uint32_t character = utf8_next(&text);
            if (character != '\n' && character != '\r') {
                LIST_PUSH(&run->arena, *chars, character);
            }
        }
    }
    if (value && chars->count > LIMIT_GLYPHS) {
        report_too_many(run, value);
    }
}

static bool read_range_end(const char **text, uint32_t *character) {
    const char *next = *text + strspn(*text, " ");
    if ((strchr("Uu", next[0]) && next[0] && next[1] == '+') ||
        (next[0] == '0' && (next[1] == 'x' || next[1] == 'X'))) {
        next += 2;
    }
    bool found =
        ascii_read_hex(&next, MOST_HEX_DIGITS, character) > 0 && *character <= UNICODE_LAST;
    *text = next + strspn(next, " ");
    return found;
}

static bool read_spans(Run *run, const Json *value, const char *text, CharacterList *range) {
    static const char wanted[] = "code points in hex, lowest first, such as 20-7E,410-44F";
    do {
        uint32_t first = 0;
        bool valid = read_range_end(&text, &first);
        uint32_t last = first;
        if (*text == '-') {
            text++;
            valid &= read_range_end(&text, &last);
        }
        if (!valid || last < first || last == 0 || (*text && *text != ',')) {
            return refuse(run, value, wanted);
        }
        if (range->count + (last - first) >= LIMIT_GLYPHS) {
            report_too_many(run, value);
            return false;
        }
        for (uint32_t character = first; character <= last; character++) {
            LIST_PUSH(&run->arena, *range, character);
        }
    } while (*text++);
    return true;
}

static void read_range(Run *run, const Json *value, CharacterList *range) {
    size_t count = 0;
    const Json *items = json_as_list(value, &count);
    for (size_t i = 0; i < count; i++) {
        if (!read_spans(run, value, json_as_string(run, &items[i], "20"), range)) {
            return;
        }
    }
}

static void read_layout(Run *run, const Json *object, ArtOptions *options) {
    static const char *const tile_orders[] = {"rows", "columns", NULL};
    const Json *margin = json_member(object, "margin");
    const Json *gutter = json_member(object, "gutter");
    const Json *gaps = json_member(object, "gaps");
    read_crop(run, json_member(object, "crop"), &options->crop);
    read_scale(run, json_member(object, "scale"), options);
    read_number(run, json_member(object, "grid"), 0, LIMIT_IMAGE_SIDE, &options->grid);
    read_spacing(run, margin, &options->margin);
    read_spacing(run, gutter, &options->gutter);
    options->gaps = json_as_bool(run, gaps, false);
    options->is_spaced = margin || gutter || gaps;
    if (options->gaps && gutter) {
        diag_error(run, gaps->at, "option", "%s and %s cannot both be given", spelling(run, gaps),
                   spelling(run, gutter));
        diag_note(run, "the gaps are a gutter of one dot; keep one of them");
    }
    if (json_member(object, "cells")) {
        art_read_size(run, json_member(object, "cells"), &options->cells);
    }
    options->tiles_run_down = read_choice(run, json_member(object, "tile-order"), tile_orders) == 1;
    const Json *frames = json_member(object, "frames");
    read_frames(run, frames, &options->frames);
    if (options->fit && options->frames == ART_ALL_FRAMES) {
        refuse(run, frames, "their number: artwork that is fitted has no tiles to count");
    }
}

static void read_packing(Run *run, const Json *object, ArtOptions *options) {
    options->packing = (Packing)read_choice(run, json_member(object, "packing"), packing_names);
    options->bit_order =
        (BitOrder)read_choice(run, json_member(object, "bit-order"), bit_order_names);
    options->align = (RowSide)read_choice(run, json_member(object, "align"), align_names);
    read_number(run, json_member(object, "width"), 1, LIMIT_PICTURE_SIDE, &options->width);
}

bool art_options_read(Run *run, const Json *object, ArtOptions *options) {
    size_t errors = run->errors;
    options->given = object;
    read_ink(run, json_member(object, "ink"), options);
    read_number(run, json_member(object, "threshold"), 1, INK_FULL, &options->threshold);
    options->invert = json_as_bool(run, json_member(object, "invert"), false);
    options->fit = json_as_bool(run, json_member(object, "fit"), false);
    read_layout(run, object, options);
    read_packing(run, object, options);
    read_names(run, json_member(object, "names"), &options->names);
    read_chars(run, json_member(object, "chars"), &options->chars);
    read_range(run, json_member(object, "range"), &options->range);
    read_number(run, json_member(object, "face"), 0, MOST_FACES, &options->face);
    read_number(run, json_member(object, "size"), 3, LARGEST_FONT_SIZE, &options->size);
    return run->errors == errors;
}

static const char *describe_kinds(unsigned kinds) {
    switch (kinds) {
    case ART_IMAGE:
        return "image files";
    case ART_IMAGE | ART_TEXT:
        return "image files and text art";
    case ART_TABLE:
        return "byte tables";
    case ART_FONT:
        return "font files";
    default:
        return "image files, text art and byte tables";
    }
}

bool art_options_check(Run *run, const ArtOptions *options, unsigned kinds) {
    bool all_apply = true;
    for (size_t i = 0; i < COUNT_OF(known_options); i++) {
        const Json *given = json_member(options->given, known_options[i].key);
        unsigned wanted = known_options[i].kinds;
        if (given && !(wanted & kinds)) {
            diag_error(run, given->key_at, "option", "%s has no effect here", spelling(run, given));
            diag_note(run, "remove it: it is for %s", describe_kinds(wanted));
            all_apply = false;
        }
    }
    return all_apply;
}

void art_options_check_keys(Run *run, const Json *object, const char *const *others) {
    StringList keys = {0};
    for (; *others; others++) {
        LIST_PUSH(&run->arena, keys, *others);
    }
    for (size_t i = 0; i < COUNT_OF(known_options); i++) {
        LIST_PUSH(&run->arena, keys, known_options[i].key);
    }
    LIST_PUSH(&run->arena, keys, NULL);
    json_check_keys(run, object, keys.items);
}
