/* Draws and names the sheets. A sheet is the work of one thread, so the count of threads cannot
 * change its bytes. */
#include "preview/sheets.h"

#include <stdatomic.h>
#include <string.h>

#include "base/files.h"
#include "base/limits.h"
#include "base/machine.h"
#include "base/path.h"
#include "base/progress.h"
#include "base/utf8.h"
#include "preview/png/sheet_png.h"
#include "preview/sheet_layout.h"

/* Each holds a sheet twice over while it is compressed. */
enum { MOST_WORKERS = 4 };

const char sheets_icons_suffix[] = "-icons";
static const char extension[] = ".png";

struct SheetSet {
    const Run *run;
    const Gallery *gallery;
    const char *project; /* to name in the files, or NULL */
    const char *folder;  /* that may hold the files from an earlier build, or NULL */
    SheetLayout layout;
    const char **names; /* by sheet */
    Buffer *files;      /* by sheet */
    atomic_size_t next;
    Arena arenas[MOST_WORKERS]; /* hold the files until the run ends */
};

static void draw_sheet(const SheetSet *set, const Sheet *sheet, Canvas *canvas, BlankPanel *blank) {
    canvas->width = sheet->size.width;
    canvas->height = sheet->size.height;
    canvas_fill(canvas, 0, 0, canvas->width, canvas->height, SHADE_PAPER);
    for (size_t i = 0; i < sheet->items.count; i++) {
        const SheetItem *item = &sheet->items.items[i];
        if (!item->card) {
            lettering_draw(canvas, item->text, item->x, item->y, item->scale, (int)item->shade);
            canvas_fill(canvas, item->x, item->y, item->rule, 1, (int)item->shade);
            continue;
        }
        Arena scratch = {0};
        panel_draw(canvas, blank, &set->layout.style, item->card,
                   gallery_card_dots(set->gallery, item->card, &scratch), item->x, item->y);
        arena_free(&scratch);
    }
}

/* Leaves `file` empty where there is none to read. */
static void read_sheet(const Run *run, const char *path, Buffer *file) {
    file->size = 0;
    if (files_is_file(run, path) && files_read(run, path, LIMIT_BINARY_FILE_BYTES, file) != 0) {
        file->size = 0;
    }
}

static size_t largest_canvas_size(const SheetLayout *layout) {
    size_t most = 0;
    for (size_t i = 0; i < layout->sheets.count; i++) {
        Extent size = layout->sheets.items[i].size;
        size_t bytes = (size_t)size.width / 2 * (size_t)size.height;
        most = bytes > most ? bytes : most;
    }
    return most;
}

void sheets_draw(SheetSet *set, size_t worker) {
    if (atomic_load(&set->next) >= sheets_count(set)) {
        return;
    }
    Arena scratch = {0};
    Canvas canvas = {.pixels = arena_alloc(&scratch, largest_canvas_size(&set->layout), 1)};
    BlankPanel blank = {0};
    PngRows *rows = png_rows_new(&scratch);
    Buffer file = {.arena = &scratch};
    panel_palette(&set->layout.style, &set->gallery->look.palette, canvas.colours);
    for (size_t i; (i = atomic_fetch_add(&set->next, 1)) < sheets_count(set);) {
        draw_sheet(set, &set->layout.sheets.items[i], &canvas, &blank);
        if (set->folder) {
            read_sheet(set->run, path_join(&scratch, set->folder, set->names[i]), &file);
        }
        sheet_png_update(rows, &canvas, set->project, &file);
        set->files[i].arena = &set->arenas[worker];
        buffer_append(&set->files[i], file.bytes, file.size);
        progress_step();
    }
    arena_free(&blank.arena);
    arena_free(&scratch);
}

static void close_set(void *context) {
    SheetSet *set = context;
    for (size_t i = 0; i < MOST_WORKERS; i++) {
        arena_free(&set->arenas[i]);
    }
}

SheetSet *sheets_plan(Run *run, const Gallery *gallery, const char *project, const char *suffix,
                      const char *folder) {
    SheetSet *set = NEW(&run->arena, SheetSet);
    set->run = run;
    set->gallery = gallery;
    set->project = project;
    set->folder = folder;
    set->layout = sheet_layout(run, gallery);
    size_t count = set->layout.sheets.count;
    set->names = NEW_ARRAY(&run->arena, const char *, count);
    set->files = NEW_ARRAY(&run->arena, Buffer, count);
    for (size_t i = 0; i < count; i++) {
        const char *number = i ? arena_printf(&run->arena, "-%zu", i + 1) : "";
        set->names[i] = arena_printf(&run->arena, "%s%s%s%s", project ? project : "", suffix,
                                     number, extension);
    }
    atomic_init(&set->next, 0);
    run_defer(run, close_set, set);
    return set;
}

size_t sheets_count(const SheetSet *set) {
    return set->layout.sheets.count;
}

size_t sheets_worker_count(void) {
    return machine_worker_count() < MOST_WORKERS ? machine_worker_count() : MOST_WORKERS;
}

void sheets_add(Run *run, const SheetSet *set, OutputList *outputs) {
    for (size_t i = 0; i < sheets_count(set); i++) {
        output_add(run, outputs, set->names[i], &set->files[i]);
    }
}

static void draw_set(void *set, size_t worker) {
    sheets_draw(set, worker);
}

OutputList sheets_of_gallery(Run *run, const Gallery *gallery) {
    SheetSet *set = sheets_plan(run, gallery, NULL, "", NULL);
    OutputList outputs = {0};
    progress_stage("drawing sheets", sheets_count(set));
    machine_parallel(sheets_worker_count(), draw_set, set);
    sheets_add(run, set, &outputs);
    return outputs;
}

bool sheets_is_own_file(const char *project, const char *file_name) {
    const char *rest = file_name;
    if (!ascii_skip_prefix(&rest, project)) {
        return false;
    }
    ascii_skip_prefix(&rest, sheets_icons_suffix);
    if (ascii_skip_prefix(&rest, "-")) {
        size_t digits = strspn(rest, "0123456789");
        if (!digits || rest[0] == '0' || (digits == 1 && rest[0] == '1')) {
            return false;
        }
        rest += digits;
    }
    return strcmp(rest, extension) == 0;
}

bool sheets_has_mark(const Run *run, const char *project, const char *path) {
    Arena arena = {0};
    Buffer file = {.arena = &arena};
    read_sheet(run, path, &file);
    bool found = sheet_png_is_of(file.bytes, file.size, project);
    arena_free(&arena);
    return found;
}
