/* Finds and reads charset files. A file's base is read first, into the same table, and the file's
 * own codes then replace those of the base. */
#include "charset/charset.h"

#include <string.h>

#include "base/diag.h"
#include "base/embedded.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/source.h"
#include "base/string_list.h"
#include "base/utf8.h"
#include "charset/data.h"
#include "charset/table.h"

enum { FORMAT_VERSION = 1, USUAL_BASELINE = 7, LOW_BASELINE = 8 };

const char *const charset_certainty_names[] = {"unstated", "one-chart", "several-charts",
                                               "checksum", "standard",  NULL};
const char *const charset_evidence_names[] = {"confirmed", "reported", "likely", NULL};

static const char rom_folder[] = "charsets/";
static const char variant_folder[] = "charsets/variants/";

typedef struct Loader {
    Run *run;
    Charset *rom;
    const Source *chain[LIMIT_CHARSET_CHAIN]; /* the files being read, the extending one first */
    size_t depth;
    const Json *root; /* of the file that was read last, which is the extending one */
} Loader;

/* Folders within the folder are left out. */
static const EmbeddedFile *next_builtin(const char *folder, const EmbeddedFile *file) {
    do {
        file = embedded_next(folder, file);
    } while (file && strchr(file->path + strlen(folder), '/'));
    return file;
}

static StringList names_in(Run *run, const char *folder) {
    StringList names = {0};
    for (const EmbeddedFile *file = next_builtin(folder, NULL); file;
         file = next_builtin(folder, file)) {
        LIST_PUSH(&run->arena, names, path_stem(&run->arena, file->path));
    }
    string_list_sort(&names);
    return names;
}

StringList charset_builtin_names(Run *run) {
    return names_in(run, rom_folder);
}

StringList charset_variant_names(Run *run) {
    return names_in(run, variant_folder);
}

static Source *find_in(Run *run, const char *folder, const char *name) {
    const char *path = arena_printf(&run->arena, "%s%s.json", folder, name);
    for (const EmbeddedFile *file = next_builtin(folder, NULL); file;
         file = next_builtin(folder, file)) {
        if (ascii_equal_fold(file->path, path)) {
            return source_from_text(run, file->path, file->text);
        }
    }
    return NULL;
}

static Source *find_builtin(Run *run, const char *name) {
    Source *source = find_in(run, rom_folder, name);
    return source ? source : find_in(run, variant_folder, name);
}

static bool report_unsupported(Run *run, const char *name, Location from) {
    const Json *roms = data_load(run, "hardware/unsupported");
    for (size_t i = 0; i < roms->count; i++) {
        const Json *rom = &roms->items[i];
        if (ascii_equal_fold(rom->key, name)) {
            diag_error(run, from, "unsupported-rom", "the ROM %s is not supported: %s", rom->key,
                       data_string(rom, "reason"));
            diag_note(run,
                      "describe it in a charset file that extends %s and lists the codes you "
                      "need, and give that file's path as the ROM",
                      data_string(rom, "base"));
            return true;
        }
    }
    return false;
}

/* People often give the marking on the chip. */
static bool note_rom_of_part(Run *run, const char *part, StringList names) {
    for (size_t i = 0; i < names.count; i++) {
        const Charset *rom = charset_load(run, names.items[i], "", NOWHERE);
        for (size_t evidence = 0; rom && evidence < EVIDENCE_COUNT; evidence++) {
            for (size_t j = 0; j < rom->parts[evidence].count; j++) {
                if (ascii_equal_fold(rom->parts[evidence].items[j], part)) {
                    diag_note(run, "did you mean \"%s\"? It is the %s ROM of that part", rom->name,
                              charset_evidence_names[evidence]);
                    return true;
                }
            }
        }
    }
    return false;
}

static void report_unknown(Run *run, const char *name, Location from) {
    if (report_unsupported(run, name, from)) {
        return;
    }
    StringList names = charset_builtin_names(run);
    StringList variants = charset_variant_names(run);
    for (size_t i = 0; i < variants.count; i++) {
        LIST_PUSH(&run->arena, names, variants.items[i]);
    }
    diag_error(run, from, "unknown-rom", "there is no ROM named \"%s\"", name);
    if (!note_rom_of_part(run, name, names) && !diag_suggest(run, name, names.items, names.count)) {
        diag_note(run, "cgramc roms lists them; the path of a charset file is accepted too");
    }
}

static Source *open_own_file(Run *run, const char *name, const char *folder, Location from) {
    name = files_as_meant(run, folder, name);
    const char *path = path_join(&run->arena, folder, name);
    if (strchr(name, '/') || path_has_extension(name, ".json") || files_is_file(run, path)) {
        return source_load(run, path, from, NULL, NULL);
    }
    report_unknown(run, name, from);
    return NULL;
}

/* One file has many paths, so a circle is told by the file's name and text. */
static bool enter(Loader *loader, const Source *source, Location from) {
    for (size_t i = 0; i < loader->depth; i++) {
        const Source *earlier = loader->chain[i];
        if (strcmp(path_base(earlier->path), path_base(source->path)) == 0 &&
            strcmp(earlier->text, source->text) == 0) {
            diag_error(loader->run, from, "charset", "%s extends itself in a circle",
                       earlier->path);
            diag_note(loader->run,
                      "end the chain with a built-in ROM, or a file with no \"extends\"");
            return false;
        }
    }
    if (loader->depth == LIMIT_CHARSET_CHAIN) {
        diag_error(loader->run, from, "limit",
                   "this chain of charset files is longer than the limit of %d",
                   LIMIT_CHARSET_CHAIN);
        diag_note(loader->run, "merge some of the files");
        return false;
    }
    loader->chain[loader->depth++] = source;
    return true;
}

static bool read_controller(Run *run, const Json *root, Charset *rom) {
    const Controller *inherited = rom->controller;
    const Json *name = inherited ? json_member(root, "controller")
                                 : json_require(run, root, "controller", "\"hd44780\"");
    if (!json_expect(run, name, KIND_STRING)) {
        return inherited != NULL;
    }
    const Controller *controller = controller_find(run, name->string, name->at);
    if (controller && inherited && controller->kind != inherited->kind) {
        diag_error(run, name->at, "charset", "a ROM for the %s cannot extend one for the %s",
                   controller->name, inherited->name);
        diag_note(run, "remove \"controller\" or \"extends\"");
        return false;
    }
    rom->controller = controller;
    return controller != NULL;
}

static void read_facts(Run *run, const Json *root, Charset *rom) {
    rom->title = json_as_string(run, json_member(root, "title"), "");
    rom->datasheet = json_as_string(run, json_member(root, "datasheet"), "");
    rom->certainty = (Certainty)json_as_choice(run, json_member(root, "certainty"),
                                               charset_certainty_names, CERTAINTY_UNSTATED);
    rom->notes = data_strings(run, json_member(root, "notes"));
    const Json *parts = json_member(root, "parts");
    if (json_expect(run, parts, KIND_OBJECT)) {
        json_check_keys(run, parts, charset_evidence_names);
    }
    for (size_t i = 0; i < EVIDENCE_COUNT; i++) {
        rom->parts[i] = data_strings(run, json_member(parts, charset_evidence_names[i]));
    }
    rom->baseline = json_as_int(run, json_member(root, "baseline"), USUAL_BASELINE, LOW_BASELINE,
                                rom->baseline);
    rom->script = json_as_string(run, json_member(root, "script"), rom->script);
    const Json *counterpart = json_member(root, "counterpart");
    rom->counterpart = json_as_string(run, counterpart, rom->counterpart);
    if (json_has_kind(counterpart, KIND_STRING) && !find_builtin(run, rom->counterpart)) {
        diag_error(run, counterpart->at, "unknown-rom", "\"%s\" is not a built-in ROM",
                   rom->counterpart);
        diag_note(run, "cgramc roms lists them");
    } else if (counterpart && !rom->script) {
        json_require(run, root, "script", "\"traditional\"");
    }
}

static bool read_file(Loader *loader, const char *name, const char *folder, Location from) {
    static const char *const keys[] = {
        "version", "title",  "extends",     "controller", "datasheet", "certainty", "parts",
        "notes",   "script", "counterpart", "encoding",   "codes",     "baseline",  NULL};
    Run *run = loader->run;
    Source *builtin = find_builtin(run, name);
    Source *source = builtin ? builtin : open_own_file(run, name, folder, from);
    if (!source || !enter(loader, source, from)) {
        return false;
    }
    const Json *root = builtin ? json_parse_built_in(run, source) : json_parse(run, source);
    if (!json_expect(run, root, KIND_OBJECT) || !json_check_version(run, root, FORMAT_VERSION)) {
        return false;
    }
    json_check_keys(run, root, keys);
    const Json *base = json_member(root, "extends");
    if (base &&
        !(json_expect(run, base, KIND_STRING) &&
          read_file(loader, base->string, path_folder(&run->arena, source->path), base->at))) {
        return false;
    }
    if (!base && !json_member(root, "encoding")) {
        json_require(run, root, "codes", "[\"41 0E1111111F111100 A\"]");
    }
    loader->rom->name = path_stem(&run->arena, source->path);
    loader->root = root;
    read_facts(run, root, loader->rom);
    if (!read_controller(run, root, loader->rom)) {
        return false;
    }
    table_read_encoding(run, json_member(root, "encoding"), loader->rom);
    table_read_codes(run, json_member(root, "codes"), loader->rom);
    return true;
}

static bool has_ink(const Charset *rom, uint16_t code) {
    const Entry *entry = table_entry(rom->table, code);
    return entry && strspn(entry->dots, "0") < entry->digits;
}

/* The code for padding and clearing: 20 unless that has ink, else the space, else any code that is
 * listed with no ink. -1 where there is none. */
static int find_blank(const Charset *rom) {
    if (!has_ink(rom, ' ')) {
        return ' ';
    }
    int blank = -1;
    for (RomCode code = {0}; charset_next_code(rom, &code) && code.width == 1;) {
        if (!has_ink(rom, code.code) && !charset_is_disputed(rom, code.code) &&
            (blank < 0 || charset_character(rom, code.code) == ' ')) {
            blank = code.code;
        }
    }
    return blank;
}

static bool set_blank(Run *run, Location at, Charset *rom) {
    int blank = find_blank(rom);
    if (blank < 0) {
        diag_error(run, at, "charset", "the ROM %s has ink at 20, and lists no blank code",
                   rom->name);
        diag_note(run, "padding needs one: add a line such as \"A0 0000000000000000 U+0020\"");
        return false;
    }
    /* All ST7920s share one half-width font, so a file that moves its space is mistaken. */
    if (blank != ' ' && controller_has_wide_codes(rom->controller)) {
        diag_error(run, at, "charset", "the ROM %s has ink at 20, which is the space on every %s",
                   rom->name, rom->controller->family->title);
        diag_note(run, "remove the line for code 20");
        return false;
    }
    rom->blank = (uint8_t)blank;
    if (!table_entry(rom->table, rom->blank)) {
        table_put(&run->arena, rom->table, rom->blank, (Entry){.dots = "", .character = ' '});
    }
    return true;
}

/* For a file that states none: the row on which its H stands. */
static int measure_baseline(const Charset *rom) {
    size_t count = 0;
    const Spelling *letter = table_spellings(rom->table, 'H', &count);
    Bitmap dots;
    bool is_low = count && rom->controller->family->narrow_cell != CELL_8X16 &&
                  charset_dots(rom, letter->code, CELL_5X8, &dots) && dots.rows[LOW_BASELINE - 1];
    return is_low ? LOW_BASELINE : USUAL_BASELINE;
}

const Charset *charset_load(Run *run, const char *name, const char *folder, Location from) {
    size_t errors = run->errors;
    Loader loader = {.run = run, .rom = NEW(&run->arena, Charset)};
    Charset *rom = loader.rom;
    rom->table = NEW(&run->arena, CharsetTable);
    if (!read_file(&loader, name, folder ? folder : "", from) || run->errors != errors) {
        return NULL;
    }
    rom->first_code = rom->table->first_code = rom->controller->family->first_narrow_code;
    if (!set_blank(run, loader.root->at, rom)) {
        return NULL;
    }
    table_finish(rom->table);
    if (!rom->baseline) {
        rom->baseline = measure_baseline(rom);
    }
    return rom;
}

const Charset *charset_on_controller(Run *run, const Charset *rom, const Controller *controller) {
    Charset *copy = arena_copy(&run->arena, rom, 1, sizeof *rom);
    copy->controller = controller;
    return copy;
}

const Charset *charset_from_code(Run *run, const Charset *rom, uint8_t first_code) {
    Charset *copy = arena_copy(&run->arena, rom, 1, sizeof *rom);
    copy->table = arena_copy(&run->arena, rom->table, 1, sizeof *rom->table);
    copy->first_code = copy->table->first_code = first_code;
    return copy;
}

const Charset *charset_counterpart(Run *run, const Charset *rom) {
    return rom->counterpart ? charset_load(run, rom->counterpart, "", NOWHERE) : NULL;
}
