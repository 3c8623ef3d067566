/* Which files a build may take for its own sheets. */
#include "unit.h"

#include "preview/canvas.h"
#include "preview/sheets.h"

static void names_of_sheets(void **state) {
    (void)state;
    static const char *const own[] = {"ui.png", "ui-2.png", "ui-10.png", "ui-icons.png",
                                      "ui-icons-12.png"};
    static const char *const others[] = {"ui-1.png", "ui-02.png",      "ui-.png",    "ui2.png",
                                         "ui_2.png", "ui-logo.png",    "ui.png.bak", "gui.png",
                                         "ui.h",     "ui-2-icons.png", "u",          ""};
    for (size_t i = 0; i < COUNT_OF(own); i++) {
        assert_true(sheets_is_own_file("ui", own[i]));
    }
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        assert_false(sheets_is_own_file("ui", others[i]));
    }
}

static void the_mark_names_one_project(void **state) {
    (void)state;
    Arena arena = {0};
    Canvas canvas = {.width = 2, .height = 1, .pixels = NEW(&arena, uint8_t)};
    Buffer marked = {.arena = &arena};
    Buffer unmarked = {.arena = &arena};
    canvas_set_up();
    canvas_append_png(&marked, &canvas, "ui");
    canvas_append_png(&unmarked, &canvas, NULL);
    assert_true(canvas_png_is_of(marked.bytes, marked.size, "ui"));
    assert_false(canvas_png_is_of(marked.bytes, marked.size, "u"));
    assert_false(canvas_png_is_of(marked.bytes, marked.size, "ui2"));
    assert_false(canvas_png_is_of(marked.bytes, 40, "ui"));
    assert_false(canvas_png_is_of(unmarked.bytes, unmarked.size, "ui"));
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_of_sheets),
        cmocka_unit_test(the_mark_names_one_project),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
