"""The generated functions of a static project, run into the model of the HD44780."""
from glass import previews
from static_support import BELL, StaticCase, art, house_font, picture

CZECH = """msgid ""
msgstr "Language: cs\\nContent-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;\\n"

# MSG_DAYS
msgid "%d day"
msgid_plural "%d days"
msgstr[0] "%d den"
msgstr[1] "%d dny"
msgstr[2] "%d dní"

# MSG_FILES
msgid "a file"
msgid_plural "files"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""
"""


def project(size="16x2", display=None, **keys):
    return {"display": {"rom": "a00", "size": size, **(display or {})}, **keys}


def glass(*lines, size="16x2", legend=None):
    cols, rows = map(int, size.split("x"))
    return picture(list(lines), cols, rows, {**house_font(), "@": BELL, **(legend or {})}.get)


class Drawing(StaticCase):
    def test_every_geometry_with_clipping_at_every_edge(self):
        sizes = [(size, {}) for size in ("8x1", "16x2", "20x2", "24x2", "40x2", "16x4", "20x4",
                                         "40x4")]
        for size, display in sizes + [("16x1", {"layout": name}) for name in ("split", "linear")]:
            with self.subTest(size=size, **display):
                cols, rows = map(int, size.split("x"))
                self.build(project(size, display, icons={"bell": {"art": BELL}},
                                   messages={"word": "Aé{bell}řZ"}))
                places = [(row, col) for row in range(-1, rows + 1)
                          for col in (-9, -2, 0, 6, cols - 2, cols)]
                expected = []
                for row, col in places:
                    line = (" " * col + "Aé@řZ")[max(0, -col):][:cols]
                    expected.append(glass(*[line * (y == row) for y in range(rows)], size=size))
                self.assert_frames(self.shown("".join(
                    f"ui_clear(&lcd); ui_draw(&lcd, {row}, {col}, UI_MSG_WORD); SHOW\n"
                    for row, col in places)), expected)

    def test_5x10_slots(self):
        tall = {letter: art(seed, 5, 10) for seed, letter in enumerate("wxyz")}
        self.build(project("16x1", {"cell": "5x10"}, messages={"all": "A{w}{x}{y}{z}"},
                           icons={name: {"art": dots} for name, dots in tall.items()}))
        self.assert_frames(self.shown("ui_draw(&lcd, 0, 1, UI_MSG_ALL); SHOW"),
                           [glass(" Awxyz", size="16x1", legend={**tall, " ": ["....."] * 11})])

    def test_the_halves_of_a_40x4_have_eight_glyphs_each(self):
        self.build(project("40x4", overflow="error", messages={"a": "čďěňřšťů", "b": "ąćęłńśźż"},
                           screens={"both": [{"message": "a", "row": 1},
                                             {"message": "b", "row": 2}]}))
        self.assert_frames(self.shown("ui_show(&lcd, UI_SCREEN_BOTH); SHOW"),
                           [glass("", "čďěňřšťů", "ąćęłńśźż", size="40x4")])

    def test_loading_sends_what_differs_and_leaves_cgram(self):
        self.build(project(messages={"both": "é", "a": "č", "b": "ř"},
                           screens={"one": ["both", "a"], "two": ["both", "b"]}))
        logs = self.execute("""ui_load(&lcd, UI_SCREEN_ONE); SHOW ui_load(&lcd, UI_SCREEN_ONE); SHOW
            ui_load(&lcd, UI_SCREEN_TWO); SHOW ui_load(&lcd, UI_SCREEN_COUNT);""").split("show\n")
        self.assertEqual([log.count(" d ") for log in logs], [16, 0, 8, 0])
        self.assert_frames(self.shown("""
            ui_load(&lcd, UI_SCREEN_TWO); send(NULL, 0, true, 'A'); SHOW"""), [glass("A")])

    def test_a_message_is_right_on_each_of_its_screens(self):
        self.build(project(messages={"shared": "ř", "crowd": "ččďďěěňňššťťůůžž"},
                           screens={"roomy": ["shared"], "full": ["shared", "crowd"]}))
        self.assert_frames(self.shown("""
            ui_load(&lcd, UI_SCREEN_ROOMY); ui_draw(&lcd, 0, 0, UI_MSG_SHARED); SHOW
            ui_load(&lcd, UI_SCREEN_FULL); ui_draw(&lcd, 0, 0, UI_MSG_SHARED);
            ui_draw(&lcd, 1, 0, UI_MSG_CROWD); SHOW
            assert(strcmp(UI_STR_SHARED_IN_FULL, "r") == 0 && UI_STR_SHARED_IN_ROOMY[0] < 16);
            #ifdef UI_STR_SHARED
            #error
            #endif"""), [glass("ř"), glass("r", "ččďďěěňňššťťůůžž")])

    def test_alignment_and_padding(self):
        self.build(project(messages={
            "back": "x" * 16, "centre": {"text": "ab", "cols": 7, "align": "center"},
            "wipe": {"text": "ab", "cols": 5, "rows": 2, "align": "right", "pad": True}}))
        self.assert_frames(self.shown("""
            ui_draw(&lcd, 0, 0, UI_MSG_BACK); ui_draw(&lcd, 1, 0, UI_MSG_BACK);
            ui_draw(&lcd, 0, 0, UI_MSG_CENTRE); ui_draw(&lcd, 0, 8, UI_MSG_WIPE); SHOW"""), [
            glass("  abxxxx   abxxx", "xxxxxxxx     xxx")])

    def test_values_are_padded_aligned_and_cut(self):
        self.build(project(messages={
            "mix": "%3d|%-3s|%04d|", "turned": "%2$s %1$s",
            "name": {"text": "<%s>", "cols": 8, "align": "right", "pad": True}}))
        self.assert_frames(self.shown("""
            const char *mix[] = {"7", "a", "-5"}, *tiny[] = {"ab"}, *huge[] = {"abcdefghijkl"};
            ui_draw_values(&lcd, 0, 0, UI_MSG_MIX, mix);
            ui_draw_values(&lcd, 1, 0, UI_MSG_NAME, huge); SHOW
            ui_draw(&lcd, 0, 0, UI_MSG_MIX);
            ui_draw_values(&lcd, 1, 0, UI_MSG_NAME, tiny);
            ui_draw_values(&lcd, 1, 10, UI_MSG_TURNED, mix); SHOW"""), [
            glass("  7|a  |-005|", "<abcdefg"), glass("   |   |    |", "    <ab>  a 7")])

    def test_a_placeholder_keeps_the_room_that_layout_gave_it(self):
        self.build(project(messages={"m": {"text": "<%d|%.3s|%4.2s>", "widths": [4]}},
                           screens={"home": [{"message": "m", "row": 0}]}))
        self.assert_frames(self.shown("""
            const char *values[] = {"1234", "abcdef", "ghi"};
            ui_show(&lcd, UI_SCREEN_HOME); ui_draw_values(&lcd, 1, 0, UI_MSG_M, values); SHOW"""), [
            glass("<    |   |    >", "<1234|abc|  gh>")])

    def test_plurals_go_by_the_rule_of_the_text_shown(self):
        self.write("cs.po", CZECH)
        self.build(project(catalogs=["cs.po"]))
        self.assert_frames(self.shown("""
            for (unsigned language = 0; language < UI_LANG_COUNT; language++) {
                ui_language(&lcd, language);
                for (unsigned n = 1; n <= 5; n += 2) {
                    const char digit[] = {(char)('0' + n), 0}, *values[] = {digit};
                    ui_clear(&lcd);
                    ui_draw_plural(&lcd, 0, 0, UI_MSG_DAYS, n, values);
                    ui_draw_plural(&lcd, 1, 0, UI_MSG_FILES, n, NULL); SHOW
                }
            }
            assert(ui_plural_form(UI_LANG_CS, 3) == 1);
            assert(!strcmp(UI_STR_DAYS_FORM1_CS, "%d dny"));"""), [
            glass(days, "files" if days[0] > "1" else "a file")
            for days in ("1 day", "3 days", "5 days", "1 den", "3 dny", "5 dní")])

    def test_each_page_loads_its_bank(self):
        self.build(project(overflow="error", messages={
            "title": "é", "help": {"text": "čďěň\nřšťů\nąćęł\nńśźż\nend", "rows": 6}}))
        self.assert_frames(self.shown("""
            assert(ui_pages(&lcd, UI_MSG_HELP) == 3 && ui_pages(&lcd, UI_MSG_TITLE) == 1);
            bool more = true;
            for (unsigned page = 0; more; page++) {
                ui_clear(&lcd); more = ui_draw_page(&lcd, 0, 0, UI_MSG_HELP, page); SHOW
            }
            ui_clear(&lcd); ui_draw_page(&lcd, 0, 0, UI_MSG_HELP, 3);
            ui_draw(&lcd, 0, 0, UI_MSG_TITLE); SHOW"""), [
            glass("čďěň", "řšťů"), glass("ąćęł", "ńśźż"), glass("end"), glass("é")])

    def test_animation_reloads_one_slot(self):
        legend = {str(seed): art(seed) for seed in range(5)}
        self.write("a.txt", "\n".join(" ".join(rows) for rows in zip(art(0), art(1), art(2))))
        self.write("b.txt", "\n".join(" ".join(rows) for rows in zip(art(3), art(4))))
        self.build(project(icons={"a": "a.txt", "b": "b.txt"}, messages={"both": "{a}{b}"}))
        body = """ui_draw(&lcd, 0, 0, UI_MSG_BOTH); ui_draw_icon(&lcd, 1, 0, UI_ICON_A); SHOW
            ui_animate(&lcd, 5); SHOW ui_animate_icon(&lcd, UI_ICON_A, 1); SHOW"""
        self.assert_frames(self.shown(body), [glass(top, top[0], legend=legend)
                                              for top in ("03", "24", "14")])
        self.assertEqual(self.execute(body).split("show\n")[2].count("\n"), 10)
        self.assertEqual(previews(self, self.project, 5)["en default"], glass("24", legend=legend))

    def test_languages_can_be_left_out(self):
        self.build(project(messages={"hi": {"text": {"en": "Hello", "cs": "Nazdárek"}},
                                     "ok": "OK"}))
        draw = "ui_draw(&lcd, 0, 0, UI_MSG_HI); ui_draw(&lcd, 1, 0, UI_MSG_OK); SHOW"
        for flags in ["-DUI_WITH_LANG_EN=0"], ["-DUI_WITH_LANGS=0", "-DUI_WITH_LANG_CS=1"]:
            self.assert_frames(self.shown("assert(!ui_language(&lcd, UI_LANG_EN));" + draw, *flags),
                               [glass("Nazdárek", "OK")])
            self.assertNotIn(b"Hello", (self.folder / "main").read_bytes())

    def test_texts_are_copied_out_of_flash(self):
        self.build(project(messages={"two": {"text": "a{0x00}{0x11}\n%2d", "align": "right",
                                             "cols": 4}}))
        self.execute(r"""
            uint8_t codes[5] = "#####";
            const char *values[] = {"7"};
            ui_options options = {values, 0, 0};
            assert(ui_text(&lcd, UI_MSG_TWO, 0, NULL, codes, 2) == 4);
            assert(!memcmp(codes, " a###", 5));
            assert(ui_text(&lcd, UI_MSG_TWO, 0, NULL, codes, 5) == 4);
            assert(!memcmp(codes, " a\0\021#", 5));
            assert(ui_text(&lcd, UI_MSG_TWO, 1, &options, codes, 5) == 4);
            assert(!memcmp(codes, "   7#", 5));
            assert(ui_text(&lcd, UI_MSG_TWO, 2, NULL, codes, 5) == 0);
            assert(ui_text(&lcd, UI_MSG_COUNT, 0, NULL, NULL, 0) == 0);""")

    def test_a_driver_of_ones_own_needs_only_the_banks_and_literals(self):
        self.build(project(icons={"bell": {"art": BELL}}, messages={"all": "čďěňřšť{bell}!"}))
        self.assert_frames(self.shown("""
            for (const ui_slot *slot = ui_bank_default_en; slot->dots; slot++) {
                send(NULL, slot->chip, false, slot->command);
                for (int i = 0; i < UI_SLOT_BYTES; i++) send(NULL, slot->chip, true, slot->dots[i]);
            }
            send(NULL, 0, false, 0x80);
            for (const char *next = UI_STR_ALL; *next; next++) send(NULL, 0, true, (uint8_t)*next);
            send(NULL, 0, true, UI_CODE_BELL);
            assert(UI_LEN_ALL == 9); SHOW"""), [glass("čďěňřšť@!@")])
