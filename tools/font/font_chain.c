/* Tries fonts in turn, and says what became of the glyphs that it hands out. */
#include "font/font_chain.h"

#include <string.h>

#include "base/diag.h"
#include "base/files.h"
#include "base/map.h"
#include "base/path.h"
#include "base/utf8.h"
#include "font/artwork.h"

enum { MOST_LISTED = 8 };

typedef struct Link {
    Font *font;       /* NULL until an installed font is first needed */
    const char *path; /* of an installed font that has not been opened */
    bool is_unannounced;
} Link;

struct FontChain {
    Run *run;
    LIST(Link) links;
    bool is_installed, must_search;
    Map owners; /* dots to the first character that came out so */
};

/* Best first: Unifont is drawn for exactly these cells. Its own downloads, which people install on
 * Windows and macOS, have a version in their names. */
static const char *const installed_names[] = {
    "unifont.otf",        "unifont.ttf",       "Unifont.otf",
    "Unifont.ttf",        "unifont.pcf.gz",    "unifont-[0-9]*.[ot]tf",
    "unifont_upper.otf",  "unifont_upper.ttf", "unifont_upper-[0-9]*.[ot]tf",
    "wenquanyi_12pt.pcf", "wqy-zenhei.ttc",    "wqy-microhei.ttc",
};

/* Where distributions put them, within a font folder. */
static const char *const subfolders[] = {
    "",
    "opentype/unifont",
    "truetype/unifont",
    "truetype/wqy",
    "X11/misc",
    "misc",
    "unifont",
    "Unifont",
    "wenquanyi/wqy-zenhei",
    "wqy-zenhei",
    "wqy-zenhei-fonts",
};

FontChain *font_chain_new(Run *run) {
    FontChain *chain = NEW(&run->arena, FontChain);
    *chain = (FontChain){.run = run, .owners.arena = &run->arena};
    return chain;
}

void font_chain_append(FontChain *chain, Font *font) {
    LIST_PUSH(&chain->run->arena, chain->links, (Link){.font = font});
}

bool font_chain_add(FontChain *chain, const char *path, const ArtOptions *options, Location from) {
    Font *font = artwork_load_font(chain->run, path, options, from);
    if (font) {
        font_chain_append(chain, font);
    }
    return font != NULL;
}

FontChain *font_chain_of_files(Run *run, const StringList *paths, Cell cell) {
    FontChain *chain = font_chain_new(run);
    ArtOptions options = art_options_default(cell == CELL_8X16 ? CELL_16X16 : cell);
    for (size_t i = 0; i < paths->count; i++) {
        font_chain_add(chain, paths->items[i], &options, NOWHERE);
    }
    return chain;
}

FontChain *font_chain_system(Run *run) {
    FontChain *chain = font_chain_new(run);
    chain->is_installed = chain->must_search = true;
    return chain;
}

static StringList search_folders(Run *run) {
    Arena *arena = &run->arena;
    StringList roots = files_font_folders(run);
    StringList folders = {0};
    for (size_t index = 0; index < roots.count; index++) {
        const char *root = roots.items[index];
        for (size_t i = 0; i < COUNT_OF(subfolders) && files_is_folder(run, root); i++) {
            const char *folder = i ? path_join(arena, root, subfolders[i]) : root;
            if (files_is_folder(run, folder)) {
                LIST_PUSH(arena, folders, folder);
            }
        }
    }
    return folders;
}

static void search(FontChain *chain) {
    Arena *arena = &chain->run->arena;
    StringList folders = search_folders(chain->run);
    chain->must_search = false;
    for (size_t name = 0; name < COUNT_OF(installed_names); name++) {
        for (size_t i = 0; i < folders.count; i++) {
            StringList found = {0};
            files_glob(chain->run, folders.items[i], installed_names[name], &found);
            const char *path = found.count ? found.items[found.count - 1] : "";
            if (files_is_file(chain->run, path)) {
                LIST_PUSH(arena, chain->links, (Link){.path = path, .is_unannounced = true});
                break;
            }
        }
    }
}

bool font_chain_has_fonts(FontChain *chain) {
    if (chain->must_search) {
        search(chain);
    }
    return chain->links.count > 0;
}

static void append_character(Buffer *out, uint32_t character) {
    if (!utf8_is_unprintable(character) && character != ' ') {
        utf8_append(out, character);
        buffer_printf(out, " (U+%04X)", character);
    } else {
        buffer_printf(out, "U+%04X", character);
    }
}

const char *font_chain_list(Arena *arena, const CharacterList *characters) {
    Buffer list = {.arena = arena};
    for (size_t i = 0; i < characters->count && i < MOST_LISTED; i++) {
        buffer_puts(&list, i ? ", " : "");
        append_character(&list, characters->items[i]);
    }
    if (characters->count > MOST_LISTED) {
        buffer_printf(&list, " and %zu more", characters->count - MOST_LISTED);
    }
    return buffer_text(&list);
}

static void warn_of_misfits(Run *run, const Font *font, Cell cell, Outcome outcome,
                            const GlyphRequest *requests, size_t count) {
    CharacterList characters = {0};
    for (size_t i = 0; i < count; i++) {
        if (requests[i].font == font && requests[i].outcome == outcome) {
            LIST_PUSH(&run->arena, characters, requests[i].character);
        }
    }
    if (characters.count) {
        diag_warning(run, font_location(font), WARN_CLIPPED,
                     outcome == GLYPH_CLIPPED ? "clipped to fit the %s cell: %s"
                                              : "moved off the baseline to fit the %s cell: %s",
                     cell_names[cell], font_chain_list(&run->arena, &characters));
        diag_note(run, "use a smaller font or a larger cell, or put your own drawing of it first");
    }
}

static void warn_of_twins(FontChain *chain, const Font *font, const GlyphRequest *requests,
                          size_t count) {
    Run *run = chain->run;
    Buffer pairs = {.arena = &run->arena};
    size_t twins = 0;
    for (const GlyphRequest *request = requests; request < requests + count; request++) {
        if (request->font != font || request->outcome < GLYPH_WHOLE) {
            continue;
        }
        size_t owner =
            map_intern(&chain->owners, &request->dots, sizeof request->dots, request->character);
        if (owner != request->character && twins++ < MOST_LISTED) {
            buffer_puts(&pairs, pairs.size ? "; " : "");
            append_character(&pairs, (uint32_t)owner);
            buffer_puts(&pairs, " and ");
            append_character(&pairs, request->character);
        }
    }
    if (twins > MOST_LISTED) {
        buffer_printf(&pairs, "; and %zu more pairs", twins - MOST_LISTED);
    }
    if (twins) {
        diag_warning(run, font_location(font), WARN_SAME_DOTS, "these have the same dots: %s",
                     buffer_text(&pairs));
        diag_note(run, "if readers must tell them apart, put your own drawing of one first");
    }
}

static size_t count_inked(const GlyphRequest *requests, size_t count) {
    size_t inked = 0;
    for (size_t i = 0; i < count; i++) {
        inked += requests[i].outcome >= GLYPH_WHOLE;
    }
    return inked;
}

void font_chain_draw(FontChain *chain, Cell cell, GlyphRequest *requests, size_t count) {
    Run *run = chain->run;
    size_t inked = font_chain_has_fonts(chain) ? count_inked(requests, count) : count;
    for (size_t i = 0; i < chain->links.count && inked < count; i++) {
        Link *link = &chain->links.items[i];
        if (link->path) {
            ArtOptions options = art_options_default(CELL_16X16);
            link->font = artwork_load_font(run, link->path, &options, NOWHERE);
            link->path = NULL;
        }
        if (!link->font) {
            continue;
        }
        font_draw(link->font, cell, requests, count);
        size_t before = inked;
        inked = count_inked(requests, count);
        if (link->is_unannounced && inked > before) {
            diag_inform(run, NOWHERE, "system-font", "glyphs come from the installed font %s",
                        font_location(link->font).source->path);
            link->is_unannounced = false;
        }
        warn_of_misfits(run, link->font, cell, GLYPH_CLIPPED, requests, count);
        /* The user did not choose an installed font, so only lost ink is worth a warning. */
        if (!chain->is_installed) {
            warn_of_misfits(run, link->font, cell, GLYPH_MOVED, requests, count);
            warn_of_twins(chain, link->font, requests, count);
        }
    }
}

bool font_chain_glyph(FontChain *chain, uint32_t character, Cell cell, FontGlyph *glyph) {
    GlyphRequest request = {.character = character};
    font_chain_draw(chain, cell, &request, 1);
    if (request.outcome < GLYPH_WHOLE) {
        return false;
    }
    *glyph = (FontGlyph){request.dots, path_base(font_location(request.font).source->path),
                         font_baseline(request.font, cell)};
    return true;
}
