/* Tags are spelled as in BCP 47, except that gettext's @variant is kept. */
#include "catalog/language.h"

#include <ctype.h>
#include <string.h>

#include "base/diag.h"
#include "base/path.h"
#include "base/utf8.h"

enum { LONGEST_TAG = 35, LONGEST_SUBTAG = 8 };

/* Every list of tags here has a space on both sides of each. */

typedef struct UsualRule {
    const char *tags;
    const char *categories; /* what the CLDR calls each of its forms */
    const char *rule;
} UsualRule;

/* The rules customary in gettext catalogues. The first row that lists a tag counts. */
static const UsualRule plural_rules[] = {
    {" bo dz id ja jv km ko lo ms my su th vi wo yue zh ", "other", "nplurals=1; plural=0;"},
    {" ak am br fa fil fr ln mg mi oc pt-BR ti tl wa ", "one other", "nplurals=2; plural=n > 1;"},
    {" af an ast az bg bn ca da de el en eo es et eu fi fo fur fy gl gu ha he hi hu hy ia it ka kk "
     "kn ku ky lb ml mn mr nb ne nl nn no or pa ps pt rm si so sq sv sw ta te tk tr ur uz yo zu ",
     "one other", "nplurals=2; plural=n != 1;"},
    {" is mk ", "one other", "nplurals=2; plural=n%10 != 1 || n%100 == 11;"},
    {" be bs hr ru sr uk ", "one few many",
     "nplurals=3; plural=n%10 == 1 && n%100 != 11 ? 0 : "
     "n%10 >= 2 && n%10 <= 4 && (n%100 < 10 || n%100 >= 20) ? 1 : 2;"},
    {" cs sk ", "one few other", "nplurals=3; plural=n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 2;"},
    {" pl ", "one few many",
     "nplurals=3; plural=n == 1 ? 0 : "
     "n%10 >= 2 && n%10 <= 4 && (n%100 < 10 || n%100 >= 20) ? 1 : 2;"},
    {" lt ", "one few other",
     "nplurals=3; plural=n%10 == 1 && n%100 != 11 ? 0 : "
     "n%10 >= 2 && (n%100 < 10 || n%100 >= 20) ? 1 : 2;"},
    {" lv ", "one other zero", "nplurals=3; plural=n%10 == 1 && n%100 != 11 ? 0 : n != 0 ? 1 : 2;"},
    {" ro ", "one few other",
     "nplurals=3; plural=n == 1 ? 0 : n == 0 || (n%100 > 0 && n%100 < 20) ? 1 : 2;"},
    {" ga ", "one two other", "nplurals=3; plural=n == 1 ? 0 : n == 2 ? 1 : 2;"},
    {" sl ", "one two few other",
     "nplurals=4; plural=n%100 == 1 ? 0 : n%100 == 2 ? 1 : "
     "n%100 == 3 || n%100 == 4 ? 2 : 3;"},
    {" cy ", "one two other other",
     "nplurals=4; plural=n == 1 ? 0 : n == 2 ? 1 : n != 8 && n != 11 ? 2 : 3;"},
    {" mt ", "one few many other",
     "nplurals=4; plural=n == 1 ? 0 : n == 0 || (n%100 > 1 && n%100 < 11) ? 1 : "
     "n%100 > 10 && n%100 < 20 ? 2 : 3;"},
    {" ar ", "zero one two few many other",
     "nplurals=6; plural=n == 0 ? 0 : n == 1 ? 1 : n == 2 ? 2 : "
     "n%100 >= 3 && n%100 <= 10 ? 3 : n%100 >= 11 ? 4 : 5;"},
};

/* Languages that are recognised, but whose rule must be stated. */
static const char without_rule[] =
    " ab as ay ba ce ckb co cv dv ff gd gn gv haw hsb ht ig iu kab kl ks kw la lg li nds om qu rw "
    "sa sc sd se sm sn st tg tn tt ug xh yi ";

static const struct {
    const char *tag, *english, *own;
} names[] = {
    {"ar", "Arabic", "العربية"},
    {"bg", "Bulgarian", "Български"},
    {"ca", "Catalan", "Català"},
    {"cs", "Czech", "Čeština"},
    {"da", "Danish", "Dansk"},
    {"de", "German", "Deutsch"},
    {"el", "Greek", "Ελληνικά"},
    {"en", "English", "English"},
    {"es", "Spanish", "Español"},
    {"et", "Estonian", "Eesti"},
    {"fi", "Finnish", "Suomi"},
    {"fr", "French", "Français"},
    {"he", "Hebrew", "עברית"},
    {"hr", "Croatian", "Hrvatski"},
    {"hu", "Hungarian", "Magyar"},
    {"id", "Indonesian", "Bahasa Indonesia"},
    {"it", "Italian", "Italiano"},
    {"ja", "Japanese", "日本語"},
    {"ko", "Korean", "한국어"},
    {"lt", "Lithuanian", "Lietuvių"},
    {"lv", "Latvian", "Latviešu"},
    {"nl", "Dutch", "Nederlands"},
    {"no", "Norwegian", "Norsk"},
    {"pl", "Polish", "Polski"},
    {"pt", "Portuguese", "Português"},
    {"ro", "Romanian", "Română"},
    {"ru", "Russian", "Русский"},
    {"sk", "Slovak", "Slovenčina"},
    {"sl", "Slovenian", "Slovenščina"},
    {"sr", "Serbian", "Српски"},
    {"sv", "Swedish", "Svenska"},
    {"tr", "Turkish", "Türkçe"},
    {"uk", "Ukrainian", "Українська"},
    {"vi", "Vietnamese", "Tiếng Việt"},
    {"zh", "Chinese", "中文"},
    {"zh-CN", "Simplified Chinese", "简体中文"},
    {"zh-TW", "Traditional Chinese", "繁體中文"},
};

/* The codes of countries, and the three-letter codes, that people take for languages. */
static const struct {
    const char *mistakes, *tag;
} mistaken[] = {
    {" cz cze ces ", "cs"}, {" jp jpn ", "ja"},  {" cn chi chs ", "zh"}, {" tw cht ", "zh-TW"},
    {" dk dan ", "da"},     {" gr gre ", "el"},  {" ua ukr ", "uk"},     {" kr kor ", "ko"},
    {" vn ", "vi"},         {" il heb ", "he"},  {" rs srb ", "sr"},     {" kz ", "kk"},
    {" eng ", "en"},        {" ger deu ", "de"}, {" fra fre ", "fr"},    {" spa ", "es"},
    {" ita ", "it"},        {" rus ", "ru"},     {" pol ", "pl"},        {" swe ", "sv"},
    {" hun ", "hu"},        {" nld dut ", "nl"}, {" tur ", "tr"},
};

static bool lists(const char *tags, const char *tag, size_t length) {
    for (const char *space = tags; space[1]; space = strchr(space + 1, ' ')) {
        if (space[1] == *tag && strncmp(space + 1, tag, length) == 0 && space[length + 1] == ' ') {
            return true;
        }
    }
    return false;
}

static const UsualRule *find_rule(const char *tag) {
    const size_t lengths[] = {strlen(tag), strcspn(tag, "-@")};
    for (size_t pass = 0; pass < COUNT_OF(lengths); pass++) {
        for (size_t i = 0; i < COUNT_OF(plural_rules); i++) {
            if (lists(plural_rules[i].tags, tag, lengths[pass])) {
                return &plural_rules[i];
            }
        }
    }
    return NULL;
}

const char *language_plural_forms(const char *tag) {
    const UsualRule *usual = find_rule(tag);
    return usual ? usual->rule : NULL;
}

const char *language_plural_categories(const char *tag) {
    const UsualRule *usual = find_rule(tag);
    return usual ? usual->categories : "one other";
}

bool language_is_akin(const char *a, const char *b) {
    size_t length = strcspn(a, "-@");
    return length == strcspn(b, "-@") && strncmp(a, b, length) == 0;
}

/* Regions are in capitals, scripts start with one, and all else is in lower case. */
static void append_subtag(Buffer *tag, char separator, const char *text, size_t length) {
    size_t capitals = separator != '-' ? 0 : length == 2 ? 2 : length == 4;
    buffer_append(tag, &separator, separator != 0);
    for (size_t i = 0; i < length; i++) {
        int letter = (unsigned char)text[i];
        buffer_putc(tag, i < capitals ? toupper(letter) : tolower(letter));
    }
}

static const char *normalise(Arena *arena, const char *text) {
    Buffer tag = {.arena = arena};
    for (char separator = 0; tag.size <= LONGEST_TAG; separator = *text++ == '@' ? '@' : '-') {
        size_t length = 0;
        while (isalpha((unsigned char)text[length]) ||
               (separator && isdigit((unsigned char)text[length]))) {
            length++;
        }
        if (length < 2 || length > (separator == '@' ? LONGEST_TAG
                                    : separator      ? LONGEST_SUBTAG
                                                     : 3)) {
            return NULL;
        }
        append_subtag(&tag, separator, text, length);
        text += length;
        /* A locale's name may hold an encoding: de_DE.UTF-8. */
        text += separator && *text == '.' ? strcspn(text, "@") : 0;
        if (!*text || !strchr("-_@", *text)) {
            return *text ? NULL : buffer_text(&tag);
        }
    }
    return NULL;
}

static const char *tag_of_name(const char *text) {
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (ascii_equal_fold(text, names[i].english) || ascii_equal_fold(text, names[i].own)) {
            return names[i].tag;
        }
    }
    return NULL;
}

const char *language_tag(Arena *arena, const char *text) {
    const char *tag = normalise(arena, text);
    return tag ? tag : tag_of_name(text);
}

/* After the language may come only a script and a region, so that my_strings is not Burmese. */
static bool has_usual_subtags(const char *tag) {
    static const char scripts[] = " Arab Cyrl Hans Hant Hira Kana Latn ";
    for (tag += strcspn(tag, "-@"); *tag == '-';) {
        size_t length = strcspn(++tag, "-@");
        if (length != 2 && strspn(tag, "0123456789") != 3 && !lists(scripts, tag, length)) {
            return false;
        }
        tag += length;
    }
    return true;
}

static const char *known_tag(Arena *arena, const char *text) {
    const char *tag = language_tag(arena, text);
    bool is_known = tag && has_usual_subtags(tag) &&
                    (language_plural_forms(tag) || lists(without_rule, tag, strcspn(tag, "-@")));
    return is_known ? tag : NULL;
}

const char *language_recognise(Arena *arena, const char *text) {
    const char *open = text + strcspn(text, "([");
    if (!*open) {
        return known_tag(arena, text);
    }
    const char *inner = arena_strndup(arena, open + 1, strcspn(open + 1, ")]"));
    const char *outer =
        arena_strndup(arena, text, (size_t)(open - text) - (open > text && open[-1] == ' '));
    const char *outer_tag = known_tag(arena, outer);
    const char *inner_tag = known_tag(arena, inner);
    if (!outer_tag || (inner_tag && strncmp(inner_tag, outer_tag, 2) == 0)) {
        return inner_tag;
    }
    /* "Portuguese (BR)" has a region; "English (source)" only a remark. */
    const char *regional = known_tag(arena, arena_printf(arena, "%s-%s", outer_tag, inner));
    return regional ? regional : outer_tag;
}

const char *language_meant(Arena *arena, const char *text) {
    const char *tag = normalise(arena, text);
    size_t length = tag ? strcspn(tag, "-@") : 0;
    for (size_t i = 0; tag && has_usual_subtags(tag) && i < COUNT_OF(mistaken); i++) {
        if (lists(mistaken[i].mistakes, tag, length)) {
            return mistaken[i].tag;
        }
    }
    return NULL;
}

/* Tries a name from each of its parts on: Firmware_pt_BR, then pt_BR, then BR. */
static const char *find_ending(Arena *arena, const char *name,
                               const char *(*test)(Arena *, const char *)) {
    while (*name && !test(arena, name)) {
        name += strcspn(name, "_-. ");
        name += *name != '\0';
    }
    return *name ? name : NULL;
}

/* Also knows the names that programmers write: without accents, or as a country's. */
static const char *tag_in_code(Arena *arena, const char *text) {
    static const struct {
        const char *name, *tag;
    } spellings[] = {
        {"Brasil", "pt-BR"}, {"Brazil", "pt-BR"}, {"Brazilian", "pt-BR"}, {"Cestina", "cs"},
        {"Espanol", "es"},   {"Francais", "fr"},  {"Portugues", "pt"},    {"Romana", "ro"},
        {"Slovene", "sl"},   {"Turkce", "tr"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (ascii_equal_fold(text, spellings[i].name)) {
            return spellings[i].tag;
        }
    }
    return known_tag(arena, text);
}

NamedLanguage language_of_name(Arena *arena, const char *name) {
    Buffer parted = {.arena = arena};
    for (const char *next = name; *next; next++) {
        buffer_putc(&parted, *next);
        buffer_append(&parted, "_",
                      islower((unsigned char)*next) && isupper((unsigned char)next[1]));
    }
    const char *ending = find_ending(arena, buffer_text(&parted), tag_in_code);
    if (ending) {
        return (NamedLanguage){tag_in_code(arena, ending), NULL};
    }
    ending = find_ending(arena, buffer_text(&parted), language_meant);
    return (NamedLanguage){ending ? language_meant(arena, ending) : NULL, ending};
}

const char *language_of_path(Arena *arena, const char *path) {
    const char *ending = find_ending(arena, path_stem(arena, path), known_tag);
    if (ending) {
        return known_tag(arena, ending);
    }
    const char *folder = path_folder(arena, path);
    if (strcmp(path_base(folder), "LC_MESSAGES") == 0) {
        return language_tag(arena, path_base(path_folder(arena, folder)));
    }
    return known_tag(arena, path_base(folder));
}

const char *language_expect(Run *run, const char *text, Location at) {
    const char *tag = text ? language_tag(&run->arena, text) : NULL;
    if (text && !tag) {
        diag_error(run, at, "language", "\"%s\" is not a language tag", text);
        diag_note(run, "write a tag such as de, pt-BR or sr@latin");
    }
    return tag;
}
