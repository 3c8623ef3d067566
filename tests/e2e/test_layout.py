"""Boxes, wrapping and pages, read back from the controller model in both slot modes."""
from screens import ScreenCase, icon


class Static(ScreenCase):
    slots = "static"

    def lay(self, text, size="16x4", rom="a00", icons=None, language="en", **box):
        self.project({"m": {"text": text, **box}}, size, rom, slots=self.slots, icons=icons or {},
                     language=language)

    def assert_shows(self, text, *scenes, **box):
        self.lay(text, **box)
        self.assertEqual(self.shown(box.get("language", "en")), list(scenes))

    def test_alignment_and_spaces(self):
        self.assert_shows(" a b ", " a b")
        self.assert_shows("ab ", "     ab", cols=8, align="right")
        self.assert_shows("abc", "  abc", cols=8, align="center")
        self.assert_shows("a\n\nbc\n", "   a\n\n  bc", cols=4, align="right")

    def test_wrapping(self):
        self.assert_shows("one two three four", "one two\nthree\nfour", cols=7, rows=3)
        self.assert_shows("well-known fact", "well-\nknown\nfact", cols=7, rows=3)
        self.assert_shows("at 25\u00a0°C now", "at\n25 °C\nnow", cols=6, rows=3)
        self.assert_shows("ab\u200bcdef", "ab\ncdef", cols=4, rows=2)
        self.assert_shows("abcd   ", "abcd", cols=4, rows=2)

    def test_a_text_on_many_screens_wraps_alike_on_all(self):
        self.project({"m": {"text": "well-known fact", "cols": 7, "rows": 3}}, "16x4",
                     slots=self.slots, screens={f"s{number}": ["m"] for number in range(40)})
        self.assertEqual(self.shown(), ["well-\nknown\nfact"] * 40)

    def test_a_numeric_placeholder_breaks_as_its_digits_do(self):
        for text, first_row in [("Battery level %2d%% left", "Battery level"),
                                ("Heating up to %2d°C now", "Heating up to"),
                                ("Cooling it to -%2d now", "Cooling it to"),
                                ("Now on layer %2d/%2d", "Now on layer"),
                                ("Temperature unit°C", "Temperature")]:
            for twin in {text, text.replace("%2d", "42")}:
                self.lay(twin, rows=2)
                self.assertEqual(self.shown()[0].split("\n")[0], first_row, twin)

    def test_a_flag_is_missing_like_any_other_character(self):
        self.lay("Choose language 🇩🇪 Deutsch", rows=2)
        self.assertEqual(self.diagnostics(status=1), [("error", "missing")])

    def test_soft_hyphens(self):
        self.assert_shows("Heiz\u00adkör\u00adper", "Heizkör-\nper", cols=8, rows=2)
        self.assert_shows("Heiz\u00adkör\u00adper", "Heiz-\nkörper", cols=7, rows=2)

    def test_a_long_word_is_broken_but_never_a_voiced_kana(self):
        self.assert_shows("a Temperatur b", "a\nTemper\natur b", cols=6, rows=3)
        self.assert_shows("ガガガ", "ｶﾞｶﾞ\nｶﾞ", cols=5, rows=2)

    def test_worse_breaks_are_taken_only_to_fit(self):
        self.assert_shows("a Temperatur", "a\nTemper\natur", cols=6, rows=3)
        self.assert_shows("a Temperatur", "a Temp\neratur", cols=6, rows=2)
        self.assert_shows("ab cd , efg", "ab\ncd ,\nefg", cols=5, rows=3)
        self.assert_shows("ab cd , efg", "ab cd\n, efg", cols=5, rows=2)
        self.assert_shows("L Ctrl+L Alt", "L\nCtrl+L\nAlt", cols=6, rows=3)
        self.assert_shows("L Ctrl+L Alt", "L Ctrl\n+L Alt", cols=6, rows=2)

    def test_a_text_that_fitted_in_release_1_0_fits_with_a_note(self):
        for text, cols, rows in [("Heat %2d°C now", 7, ["Heat 88", "°C now"]),
                                 ("Set to -%2d right", 8, ["Set to -", "88 right"]),
                                 ("Row %2d/%2d done", 7, ["Row 88/", "88 done"]),
                                 ("Use Ctrl+Shift+S", 10, ["Use Ctrl", "+Shift+S"]),
                                 ("x 3Z/60/60Z/A", 7, ["x 3Z/60", "/60Z/A"]),
                                 ("אב ב־ab cd", 5, ["־ב בא", "ab cd"]),
                                 ("カカカッカカ", 3, ["ｶｶｶ", "ｯｶｶ"])]:
            self.lay(text, cols=cols, rows=2)
            self.assertEqual(self.shown(), ["\n".join(rows)])
            self.assertEqual(self.diagnostics(), [("note", "line-break")], text)

    def test_rows_are_turned_after_wrapping(self):
        self.assert_shows("אב גד 12 (ה)", "דג בא\n(ה) 12", cols=6, rows=2)

    def test_start_follows_the_direction_of_the_text(self):
        self.assert_shows("אב\nab", "    בא\nab", cols=6, align="start")

    def test_hebrew_that_starts_with_a_latin_word(self):
        self.assert_shows("USB אב", "בא USB", language="he")

    def test_each_page_has_its_own_slots(self):
        self.assert_shows("áéíó úàèì ěščř žýůň", "áéíó\núàèì", "ěščř\nžýůň",
                          size="8x2", rows=4)
        self.assertEqual(self.diagnostics(), [])

    def test_an_icon_over_several_cells(self):
        tiles = [icon(number)["art"] for number in (1, 2, 3, 4)]
        art = [left + right for pair in (tiles[:2], tiles[2:]) for left, right in zip(*pair)]
        icons = {"logo": {"art": art, "cells": "2x2", "slot": "none"}}
        self.lay("a{logo}b", icons=icons)
        self.assertEqual(self.shown()[0], " ①②\na③④b")
        self.lay("א{logo}ב", icons=icons)
        self.assertEqual(self.shown()[0], " ①②\nב③④א")

    def test_a_tall_icon_may_draw_a_character_that_layout_puts_in(self):
        tall = {"art": icon(1)["art"] + icon(2)["art"], "cells": "1x2"}
        self.lay("א«ב", icons={"mirrored": {**tall, "char": "»"}}, rows=2)
        self.assertEqual(self.shown()[0], " ①\nב②א")
        self.project({"m": {"text": "ab\u00adcd", "cols": 3, "rows": 3}}, "16x4", slots=self.slots,
                     display={"avoid": ["0x2D", "0xB0"]}, icons={"hyphen": {**tall, "char": "-"}})
        self.assertEqual(self.shown()[0], "  ①\nab②\ncd")

    def test_placeholders_count_at_their_width(self):
        for text, widths, fits in [("ab%3d", [], True), ("abc%3d", [], False),
                                   ("abcde%s", [], True), ("ab%s", [4], False),
                                   ("5% do", [], True), ("%.6s", [], False)]:
            self.lay(text, cols=5, widths=widths)
            self.assertEqual(self.diagnostics(status=0 if fits else 1),
                             [] if fits else [("error", "too-long")], text)

    def test_a_plural_is_previewed_with_a_count_that_picks_its_form(self):
        self.lay(["%2d soubor", "%2d soubory", "%2d souborů"], language="cs")
        self.assertEqual(self.shown("cs")[-3:], [" 1 soubor", " 2 soubory", " 5 souborů"])

    def test_truncation_only_on_request(self):
        self.lay("one two three", cols=5, rows=2)
        self.assertEqual(self.diagnostics(status=1), [("error", "too-long")])
        self.assert_shows("one two three", "one\ntwo", cols=5, rows=2, truncate=True)
        self.assert_shows("abガ", "ab", cols=3, truncate=True)
        self.assertEqual(self.diagnostics(), [("warning", "truncated")])

    def test_st7920_counts_padding_and_keeps_cjk_rules(self):
        self.lay("A雄B", "144x32", "st7920-big5", cols=4)
        self.assertEqual(self.diagnostics(status=1), [("error", "too-long")])
        self.lay("溫度太高。請", "144x32", "st7920-big5", cols=8, rows=2)
        rows = [bytes.fromhex(row).decode("big5").rstrip()
                for scene in self.memory().values() for row in scene["rows"]]
        self.assertEqual(rows, ["溫度太", "高。請"])


class Runtime(Static):
    slots = "runtime"
