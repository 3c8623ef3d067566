/* A gallery set out on pages: where each panel and each label goes, in pixels. */
#ifndef CGRAMC_PREVIEW_SHEET_LAYOUT_H
#define CGRAMC_PREVIEW_SHEET_LAYOUT_H

#include "preview/lettering.h"
#include "preview/panel.h"

/* A panel where `card` is set; otherwise text, or a line across that is `rule` long. */
typedef struct Mark {
    int x, y;
    const Card *card;
    Lettering text;
    int scale, rule;
    Shade shade;
} Mark;

typedef struct Sheet {
    Extent size; /* the width is even */
    LIST(Mark) marks;
} Sheet;

typedef struct SheetLayout {
    PanelStyle style;
    LIST(Sheet) sheets;
} SheetLayout;

SheetLayout sheet_layout(Run *run, const Gallery *gallery);

#endif
