/* The weights follow measured memory; docs/limits.md states them for users. */
#include "plan/layout_size.h"

#include "base/diag.h"
#include "base/limits.h"

enum {
    CELLS_FOR_A_TEXT = 16,
    CELLS_FOR_A_SYMBOL = 32,
    CELLS_FOR_A_RUNTIME_ROW = 2,
    CELLS_FOR_A_STATIC_ROW = 8, /* which has macros of its own in the header */
    CELLS_FOR_A_BANK = 32,
    RUNTIME_SCREENS_FOR_A_TEXT = 8,
    /* The previews of a display with more dots than a 20x4 take more memory. */
    MOST_USUAL_DOTS = 20 * 4 * 5 * 8,
    CELLS_FOR_A_LARGE_DISPLAY = 5000000,
};

uint64_t layout_size_of_display(const Display *display) {
    int dots = display->geometry.cols * cell_width(display->text_cell) * display->geometry.rows *
               cell_height(display->text_cell);
    return dots > MOST_USUAL_DOTS ? CELLS_FOR_A_LARGE_DISPLAY : 0;
}

uint64_t layout_size_of_screens(const Project *project) {
    if (project->slots == SLOTS_RUNTIME) {
        return 0;
    }
    return (uint64_t)project->screens.count * project->languages.count * CELLS_FOR_A_BANK;
}

uint64_t layout_size_of_symbols(const Resolver *resolver) {
    return (uint64_t)resolver->symbols.count * CELLS_FOR_A_SYMBOL;
}

uint64_t layout_size_of_text(const Project *project, const Text *text, const Box *box,
                             size_t screens) {
    uint64_t cells = text->count + text->lower_tiles;
    uint64_t size = CELLS_FOR_A_TEXT + cells;
    if (box->rows > 1 && box->cols > 0) {
        uint64_t rows = text->line_breaks + cells / (uint64_t)box->cols;
        size += rows *
                (project->slots == SLOTS_STATIC ? CELLS_FOR_A_STATIC_ROW : CELLS_FOR_A_RUNTIME_ROW);
    }
    uint64_t again = screens ? size * (screens - 1) : 0;
    /* At run time, a further screen is only checked, and nothing is kept for it. */
    return size + (project->slots == SLOTS_RUNTIME ? again / RUNTIME_SCREENS_FOR_A_TEXT : again);
}

bool layout_size_check(Run *run, const Project *project, uint64_t size) {
    if (size <= LIMIT_LAYOUT_SIZE) {
        return true;
    }
    diag_error(run, project->at, "limit",
               "this project's texts, on all screens and in all languages, are past the limit of "
               "%d cells to lay out",
               LIMIT_LAYOUT_SIZE);
    diag_note(run, "build fewer \"languages\" at a time%s",
              project->slots == SLOTS_RUNTIME ? "" : ", or use \"slots\": \"runtime\"");
    return false;
}
