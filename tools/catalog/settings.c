/* Comments are also prose, so a word in one counts only where it is plainly a name or a setting. */
#include "catalog/settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "markup/phrase.h"

_Static_assert(LIMIT_BOX_COLS <= UINT8_MAX && LIMIT_BOX_ROWS <= UINT8_MAX, "values are bytes");

enum { LONGEST_WORD = 127 };

static const char *const keys[SETTING_COUNT] = {
    "cols", "rows", "align", "pad", "truncate", "scroll", "placeholders", "widths",
};
static const char *const alignments[] = {"left", "center", "right", "start", "centre", NULL};
static const char *const switches[] = {"false", "true", "no", "yes", "0", "1", NULL};

bool settings_has(const Settings *settings, Setting setting) {
    return settings->stated >> setting & 1;
}

int settings_get(const Settings *settings, Setting setting, int fallback) {
    return settings_has(settings, setting) ? settings->values[setting] : fallback;
}

void settings_set(Settings *settings, Setting setting, int value) {
    settings->stated |= 1U << setting;
    settings->values[setting] = (uint8_t)value;
}

void settings_fill(Settings *settings, const Settings *other) {
    if (!settings->max_length.cells) {
        settings->max_length = other->max_length;
    }
    if (!settings_has(settings, SETTING_WIDTHS)) {
        settings->widths = other->widths;
    }
    for (Setting setting = 0; (other->stated & ~settings->stated) >> setting; setting++) {
        if (settings_has(other, setting) && !settings_has(settings, setting)) {
            settings_set(settings, setting, other->values[setting]);
        }
    }
}

Setting settings_find(const char *name) {
    Setting setting = 0;
    while (setting < SETTING_COUNT && !ascii_equal_fold(name, keys[setting])) {
        setting++;
    }
    return setting;
}

static int most_of(Setting setting) {
    return setting == SETTING_ROWS ? LIMIT_BOX_ROWS : LIMIT_BOX_COLS;
}

static int alignment_of(int choice) {
    return choice > ALIGN_START ? ALIGN_CENTER : choice;
}

static int find_choice(const char *const *choices, const char *text) {
    for (int i = 0; choices[i]; i++) {
        if (ascii_equal_fold(choices[i], text)) {
            return i;
        }
    }
    return -1;
}

/* Steps over digits. Gives -1 if there are none or the number is above `most`. */
static int read_number(const char **text, int most) {
    int number = isdigit((unsigned char)**text) ? 0 : -1;
    for (; number >= 0 && isdigit((unsigned char)**text); (*text)++) {
        number = number * 10 + (**text - '0');
        number = number > most ? -1 : number;
    }
    return number;
}

LengthLimit settings_parse_max_length(const char *text) {
    double length = strtod(text + strspn(text, " \""), NULL);
    return (LengthLimit){.cells = length >= 1 && length <= LIMIT_MESSAGE_BYTES ? (int)length : 0};
}

/* A spreadsheet may show 16 as 16.00. */
static void skip_zero_decimals(const char **text, const char *points) {
    if (**text && strchr(points, **text)) {
        *text += 1 + strspn(*text + 1, "0");
    }
}

static int parse_size(const char *text, int most) {
    int size = read_number(&text, most);
    skip_zero_decimals(&text, ".,");
    return *text || size == 0 ? -1 : size;
}

static int parse_widths(Arena *arena, const char *text, Settings *settings) {
    int widths[LIMIT_PLACEHOLDERS];
    size_t count = 0;
    for (; *text; text += strspn(text, ",; ")) {
        int width = read_number(&text, LIMIT_BOX_COLS);
        if (width < 0 || count == LIMIT_PLACEHOLDERS) {
            return -1;
        }
        widths[count++] = width;
        skip_zero_decimals(&text, ".");
        if (*text && !strchr(",; ", *text)) {
            return -1;
        }
    }
    settings->widths = arena_copy(arena, widths, count, sizeof *widths);
    return (int)count;
}

static bool parse_value(Arena *arena, Settings *settings, Setting setting, const char *text) {
    int value = setting <= SETTING_ROWS     ? parse_size(text, most_of(setting))
                : setting == SETTING_ALIGN  ? alignment_of(find_choice(alignments, text))
                : setting == SETTING_WIDTHS ? parse_widths(arena, text, settings)
                                            : find_choice(switches, text) % 2;
    if (value >= 0) {
        settings_set(settings, setting, value);
    }
    return value >= 0;
}

void settings_read_text(Run *run, Settings *settings, Setting setting, const char *text,
                        Location at) {
    if (parse_value(&run->arena, settings, setting, text)) {
        return;
    }
    diag_error(run, at, "range", "%s cannot be \"%s\"", keys[setting], text);
    if (setting <= SETTING_ROWS) {
        diag_note(run, "write a whole number from 1 to %d", most_of(setting));
    } else if (setting == SETTING_WIDTHS) {
        diag_note(run, "write a width from 0 to %d for each of at most %d placeholders, as in 3,10",
                  LIMIT_BOX_COLS, LIMIT_PLACEHOLDERS);
    } else {
        diag_note(run, "write %s",
                  setting == SETTING_ALIGN ? "left, center, right or start" : "yes or no");
    }
}

static int read_json_widths(Run *run, Settings *settings, const Json *value) {
    size_t count = 0;
    const Json *items = json_as_list(value, &count);
    if (count > LIMIT_PLACEHOLDERS) {
        diag_error(run, value->at, "limit", "more widths than the limit of %d placeholders",
                   LIMIT_PLACEHOLDERS);
        diag_note(run, "give one width for each placeholder");
        return -1;
    }
    int *widths = NEW_ARRAY(&run->arena, int, count);
    for (size_t i = 0; i < count; i++) {
        widths[i] = json_as_int(run, &items[i], 0, LIMIT_BOX_COLS, 0);
    }
    settings->widths = widths;
    return (int)count;
}

void settings_read_json(Run *run, Settings *settings, const Json *object) {
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        const Json *member = json_member(object, keys[setting]);
        int value = !member                   ? -1
                    : setting <= SETTING_ROWS ? json_as_int(run, member, 1, most_of(setting), -1)
                    : setting == SETTING_ALIGN
                        ? alignment_of(json_as_choice(run, member, alignments, -1))
                    : setting == SETTING_WIDTHS ? read_json_widths(run, settings, member)
                                                : json_as_bool(run, member, false);
        if (value >= 0) {
            settings_set(settings, setting, value);
        }
    }
}

/* Whether the word is a setting. Only a `strict` one is reported for a bad value. */
static bool read_word(Run *run, Settings *settings, const char *start, size_t length, bool strict,
                      bool after_name, Location at) {
    const char *equals = memchr(start, '=', length);
    if (!equals || length > LONGEST_WORD) {
        return false;
    }
    char word[LONGEST_WORD + 1];
    length -= strchr(",;.)", start[length - 1]) != NULL;
    memcpy(word, start, length);
    word[length] = word[equals - start] = '\0';
    const char *key = word + (word[0] == '(');
    Setting setting = strcmp(key, "c") == 0   ? SETTING_COLS
                      : strcmp(key, "r") == 0 ? SETTING_ROWS
                                              : settings_find(key);
    const char *value = word + (equals - start) + 1;
    if (setting == SETTING_COUNT) {
        return false;
    }
    /* With no name before it, "c=cold" is a legend. */
    strict = strict && (after_name || key[1] || isdigit((unsigned char)*value));
    if (strict) {
        settings_read_text(run, settings, setting, value, at);
    }
    return strict || parse_value(&run->arena, settings, setting, value);
}

/* An identifier is a name if it starts with MSG_, if settings and nothing else follow it, or if
 * it is in capitals with an underscore and no prose comes next. */
static bool is_name(const char *word, size_t length, size_t settings_next, bool has_prose) {
    bool has_lower_case = false;
    for (size_t i = 0; i < length; i++) {
        if (!isalnum((unsigned char)word[i]) && word[i] != '_') {
            return false;
        }
        has_lower_case |= word[i] >= 'a';
    }
    if (length > strlen("MSG_") && ascii_starts_with(word, "MSG_")) {
        return true;
    }
    bool is_constant = !has_lower_case && memchr(word, '_', length);
    return length && (settings_next ? is_constant || !has_prose : is_constant && !has_prose);
}

const char *settings_read_comment(Run *run, Settings *settings, const char *line, Location at) {
    const char *first = ascii_skip_blanks(line);
    size_t first_length = 0;
    size_t settings_next = 0;
    bool has_prose = false;
    for (const char *word = first; *word && *word != '\n'; word = ascii_skip_blanks(word)) {
        size_t length = strcspn(word, " \t\n");
        Location word_at = {at.source, at.offset + (size_t)(word - line)};
        if (read_word(run, settings, word, length, !has_prose, memchr(first, '_', first_length),
                      word_at)) {
            settings_next += !has_prose;
        } else if (word == first) {
            first_length = length;
        } else {
            has_prose = true;
        }
        word += length;
    }
    return is_name(first, first_length, settings_next, has_prose)
               ? arena_strndup(&run->arena, first, first_length)
               : NULL;
}
