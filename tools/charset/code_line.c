/* Reads the "codes" of a charset file. A line is one string, which keeps a ROM cheap to parse:
 * the code, then its dots, character, other spellings, look-alikes and marks. */
#include <string.h>

#include "base/diag.h"
#include "base/utf8.h"
#include "charset/table.h"

enum { MOST_SPELLINGS = 32, FEWEST_DOT_DIGITS = 8 };

static const char *const mark_names[] = {"disputed", "unconfirmed", "unidentified",
                                         "spare",    "blank",       "typical"};
static const uint8_t mark_flags[] = {CODE_DISPUTED, CODE_DISPUTED, CODE_UNIDENTIFIED,
                                     CODE_SPARE,    CODE_BLANK,    CODE_TYPICAL};

typedef struct Line {
    Run *run;
    const Charset *rom;
    const Json *json;
    const char *word; /* the one being read */
    size_t length;
    uint16_t code;
    Entry entry;
    Spelling others[MOST_SPELLINGS];
    size_t other_count;
} Line;

static bool next_word(Line *line) {
    line->word += line->length;
    line->word += strspn(line->word, " \t");
    line->length = strcspn(line->word, " \t");
    return line->length > 0;
}

/* The word's place, or the string's where escapes have shifted it. */
static Location word_place(const Line *line) {
    Location at = line->json->at;
    size_t before = (size_t)(line->word - line->json->string);
    if (strncmp(at.source->text + at.offset + 1, line->json->string, before) == 0) {
        at.offset += 1 + before;
    }
    return at;
}

static const char *word_text(const Line *line) {
    return arena_strndup(&line->run->arena, line->word, line->length);
}

static bool refuse(const Line *line, const char *cause, const char *remedy) {
    diag_error(line->run, word_place(line), "charset", "\"%s\" %s", word_text(line), cause);
    diag_note(line->run, "%s", remedy);
    return false;
}

static bool read_code(Line *line) {
    size_t prefix = line->word[0] == '0' && (line->word[1] | 0x20) == 'x' ? 2 : 0;
    size_t digits = line->length - prefix;
    long code = digits == 2 || digits == 4 ? ascii_hex(line->word + prefix, digits) : -1;
    if (code < 0) {
        return refuse(line, "is not a code",
                      "start the line with the code in hex, as in \"E1 0A000E010F110F00 ä\"");
    }
    const Controller *controller = line->rom->controller;
    line->code = (uint16_t)code;
    RomCode parsed = {line->code, (uint8_t)(digits / 2)};
    if (controller_has_rom_code(controller, parsed) ||
        (controller->has_wirings && parsed.width == 1)) {
        return true;
    }
    return refuse(
        line, "is outside this controller's ROM",
        arena_printf(&line->run->arena, "its codes are %s", controller->family->code_ranges));
}

static bool read_dots(Line *line) {
    if (line->entry.dots) {
        return refuse(line, "is a second set of dots", "give the rows once, with no spaces");
    }
    if (line->rom->controller->family->narrow_cell == CELL_8X16) {
        if (line->length != (line->code > 0xFF ? 64U : 32U)) {
            return refuse(line, "is not 16 rows of dots",
                          "give 32 hex digits for a half-width code, 64 for a full-width one");
        }
    } else if (line->length != 16 && line->length != 20 && line->length != 22) {
        return refuse(line, "is not 8, 10 or 11 rows of dots", "give two hex digits for each row");
    } else {
        for (size_t i = 0; i < line->length; i += 2) {
            if (line->word[i] > '1') {
                return refuse(line, "has a row wider than 5 dots", "rows run from 00 to 1F");
            }
        }
    }
    line->entry.dots = line->word;
    line->entry.digits = (uint8_t)line->length;
    return true;
}

/* One character, as itself or as U+00E4; else 0. */
static uint32_t parse_character(const char *word, size_t length) {
    if (length >= 6 && length <= 8 && word[0] == 'U' && word[1] == '+') {
        long value = ascii_hex(word + 2, length - 2);
        return value > 0 && value <= UNICODE_LAST && !unicode_is_surrogate((uint32_t)value)
                   ? (uint32_t)value
                   : 0;
    }
    const char *end = word;
    uint32_t character = utf8_next(&end);
    return end == word + length ? character : 0;
}

static bool read_character(Line *line, uint32_t character, bool is_spelling) {
    if (utf8_is_unprintable(character)) {
        return refuse(line, "is a control character", "leave the code without a character");
    }
    if (!line->entry.character) {
        line->entry.character = character;
    } else if (line->other_count == MOST_SPELLINGS) {
        return refuse(line, "is one look-alike too many", "a code may have 32");
    } else {
        line->others[line->other_count++] =
            (Spelling){.character = character, .look_alike = !is_spelling};
    }
    return true;
}

static bool read_mark(Line *line) {
    const char *word = word_text(line);
    for (size_t i = 0; i < COUNT_OF(mark_names); i++) {
        if (strcmp(word, mark_names[i]) == 0) {
            line->entry.flags |= mark_flags[i];
            return true;
        }
    }
    refuse(line, "is not dots, one character or a mark",
           "write dots with no spaces, and characters with spaces between them");
    diag_suggest(line->run, word, mark_names, COUNT_OF(mark_names));
    return false;
}

static bool read_word(Line *line) {
    size_t digits = 0;
    while (ascii_hex_digit(line->word[digits]) >= 0) {
        digits++;
    }
    if (digits == line->length && digits >= FEWEST_DOT_DIGITS) {
        return read_dots(line);
    }
    bool is_spelling = line->word[0] == '=' && line->length > 1;
    uint32_t character = parse_character(line->word + is_spelling, line->length - is_spelling);
    return character ? read_character(line, character, is_spelling) : read_mark(line);
}

static void store(Line *line) {
    Run *run = line->run;
    CharsetTable *table = line->rom->table;
    const Entry *inherited = table_entry(table, line->code);
    if (!line->entry.dots && inherited) {
        line->entry.dots = inherited->dots;
        line->entry.digits = inherited->digits;
    }
    if (!line->entry.dots && line->code <= 0xFF && !(line->entry.flags & CODE_BLANK)) {
        diag_error(run, line->json->at, "charset", "code %02X has no dots", line->code);
        diag_note(run, "previews need them: add its rows in hex, as in \"E1 0A000E010F110F00 ä\"");
        return;
    }
    table_put(&run->arena, table, line->code, line->entry);
    for (size_t i = 0; i < line->other_count; i++) {
        table_add_spelling(&run->arena, table, line->code, line->others[i].character,
                           line->others[i].look_alike);
    }
}

static void read_line(Line *line, uint8_t *seen) {
    next_word(line);
    if (!read_code(line)) {
        return;
    }
    uint8_t bit = (uint8_t)(1U << (line->code & 7));
    if (seen[line->code / 8] & bit) {
        refuse(line, "is given twice in this file", "keep one line for each code");
        return;
    }
    seen[line->code / 8] |= bit;
    while (next_word(line)) {
        if (!read_word(line)) {
            return;
        }
    }
    store(line);
}

void table_read_codes(Run *run, const Json *codes, const Charset *rom) {
    if (!json_expect(run, codes, KIND_ARRAY)) {
        return;
    }
    size_t code_count = controller_has_wide_codes(rom->controller) ? 0x10000 : 0x100;
    uint8_t *seen = NEW_ARRAY(&run->arena, uint8_t, code_count / 8);
    for (size_t i = 0; i < codes->count; i++) {
        const Json *json = &codes->items[i];
        if (json_expect(run, json, KIND_STRING)) {
            read_line(&(Line){.run = run, .rom = rom, .json = json, .word = json->string}, seen);
        }
    }
}
