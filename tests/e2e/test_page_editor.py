"""The page's dot editor, by mouse, touch and keyboard; what it gives must read back the same."""
import json
import re

from page_support import BELL, PHONE, PageCase, cut, dot, inverted

ST7920 = {"rom": "st7920-gb", "size": "128x64"}
WIDE = ["#" * (y + 1) + "." * (15 - y) for y in range(16)]


def bytes_of(art, count):
    values = [int(row[i:i + 8].replace("#", "1").replace(".", "0"), 2)
              for row in art for i in range(0, len(row), 8)]
    return values + [0] * (count - len(values))


class Editor(PageCase):
    def entry(self):
        return json.loads("{" + self.browser.texts("#art")[0] + "}")

    def art(self):
        return next(iter(self.entry().values()))["art"]

    def open_bell(self, **options):
        self.show(icons={"bell": {"art": BELL}}, messages={"a": "{bell}"}, **options)
        self.click_cell(0, 0)

    def saved_png_bytes(self):
        """Saves the PNG, and reads it with the command that the page gives."""
        self.browser.download("#png", self.folder)
        command = self.browser.texts("#png-command")[0].split()
        lines = self.cgramc(*command[1:], "--format", "hex").stdout.splitlines()
        return [value for line in lines for value in bytes.fromhex(line.split(": ")[1])]

    def assert_exports(self, expected):
        code = self.browser.texts("#bytes")[0]
        self.assertEqual([int(word, 16) for word in re.findall(r"0x\w\w", code)], expected)
        self.assertEqual(self.saved_png_bytes(), expected)

    def assert_pasting_builds_what_is_shown(self, **reading):
        shown = self.glass(**reading)
        self.show(**{**self.project, "icons": {**self.project.get("icons", {}), **self.entry()}})
        self.assertEqual(self.glass(**reading), shown)

    def test_the_mouse_flips_and_paints_and_a_stroke_is_one_step(self):
        self.open_bell()
        self.browser.click(dot(2, 0))
        flipped = ["....."] + BELL[1:]
        self.assertEqual(self.art(), flipped)
        self.browser.drag(self.browser.point(dot(0, 5)), self.browser.point(dot(4, 5)))
        self.browser.hover(self.browser.point(dot(4, 7)))
        self.assertEqual(self.art(), flipped[:5] + ["#####"] + flipped[6:])
        self.browser.click("#undo")
        self.assertEqual(self.art(), flipped)
        self.browser.click("#revert")
        self.assertEqual(self.art(), BELL)

    def test_mirroring_swaps_the_sides(self):
        self.open_bell()
        self.browser.press("m")
        self.assertEqual(self.art(), [row[::-1] for row in BELL])
        self.browser.click('[data-tool="flip"]')
        self.assertEqual(self.art(), [row[::-1] for row in BELL[::-1]])

    def test_leaving_asks_only_while_there_are_edits(self):
        self.open_bell()
        self.browser.dialogs.clear()
        self.browser.press("i", "i")
        self.open_bell()
        self.assertEqual(self.browser.dialogs, [])
        self.browser.press("i")
        self.open_bell()
        self.assertEqual(self.browser.dialogs, ["beforeunload"])

    def test_a_finger_paints(self):
        self.show(icons={"bell": {"art": BELL}}, messages={"a": "{bell}"}, view=PHONE)
        self.browser.touch(self.cell_point(0, 0))
        self.browser.wait_for(lambda: self.browser.texts("#art"))
        self.browser.touch(*(self.browser.point(dot(4, y)) for y in range(4)))
        self.assertEqual(self.art(), [row[:4] + "#" for row in BELL[:4]] + BELL[4:])

    def test_the_keyboard_alone_opens_edits_and_leaves(self):
        self.show(icons={"bell": {"art": BELL}}, messages={"a": "x{bell}"})
        for _ in range(20):
            if not self.browser.each(".bezel :focus", "1"):
                self.browser.press("Tab")
        self.browser.press("ArrowRight")
        self.assertRegex(self.browser.texts("#tip")[0], r"^“\{bell\}” is in slot \d$")
        self.browser.press("Enter", "ArrowLeft", "ArrowDown", " ")
        drawn = [BELL[0], "####."] + BELL[2:]
        self.assertEqual(self.art(), drawn)
        self.browser.press("Shift+ArrowUp", "Shift+ArrowRight")
        shifted = [row[-1] + row[:-1] for row in drawn[1:] + drawn[:1]]
        self.assertEqual(self.art(), shifted)
        self.browser.press("i")
        self.assertEqual(self.art(), inverted(shifted))
        self.browser.press("Ctrl+z", "Ctrl+z", "Ctrl+z")
        self.assertEqual(self.art(), drawn)
        self.browser.press("Ctrl+y", "Ctrl+y", "Escape")
        self.assertEqual(cut(self.glass()[0], 0, 1), shifted)
        self.assertEqual(self.browser.each(".bezel :focus", "1"), [1])

    def test_every_screen_with_the_glyph_is_redrawn_and_no_other(self):
        self.show(icons={"bell": {"art": BELL}, "twin": {"art": BELL}},
                  messages={"a": "{bell}", "b": "{twin}{bell}", "c": "{twin}"},
                  screens={name: [name] for name in "abc"})
        self.click_cell(0, 0)
        self.assertEqual(self.browser.texts("#uses-title"), ["On 2 screens"])
        self.browser.click('[data-tool="invert"]')
        self.browser.click("#editor-close")
        first, second, third = self.glass()
        self.assertEqual([cut(first, 0, 0), cut(second, 0, 0), cut(second, 0, 1), cut(third, 0, 0)],
                         [inverted(BELL), BELL, inverted(BELL), BELL])
        self.assertEqual(len(self.browser.texts(".card .edited")), 2)
        self.browser.click("#edits-discard")
        self.assertEqual(cut(self.glass()[0], 0, 0), BELL)
        self.assertEqual(self.browser.texts(".edited, #edits"), [])

    def test_bytes_and_png_hold_any_dots_all_on_and_all_off(self):
        for display, art, count in [
                ({"rom": "a00", "size": "16x2"}, BELL, 8),
                ({"rom": "a00", "size": "16x1", "cell": "5x10"}, BELL + BELL[:3], 16),
                (ST7920, WIDE, 32), (ST7920, [row[4:12] for row in WIDE], 16)]:
            with self.subTest(art=art):
                self.show(display=display, icons={"mine": {"art": art}}, messages={"a": "{mine}"})
                self.browser.click("#icon-list button")
                self.assert_exports(bytes_of(art, count))
                self.browser.click('[data-tool="clear"]')
                self.assert_exports([0] * count)
                self.browser.press("i")
                self.assert_exports(bytes_of(["#" * len(art[0])] * len(art), count))

    def test_a_letter_pastes_with_its_char_and_overrides_only_the_rom(self):
        for text, keys in [("ř", {"char": "ř"}), ("g", {"char": "g", "override": True}),
                           ('"', {"char": '"', "override": True}), ("🔔", {"char": "🔔"}),
                           ("А", {"char": "А", "override": True})]:
            with self.subTest(text=text):
                self.show(messages={"a": f"{text}A{text}"})
                before = cut(self.glass()[0], 0, 2)
                self.click_cell(0, 0)
                self.browser.press("i")
                self.assertEqual(list(self.entry().values()), [{**keys, "art": inverted(before)}])
                self.assertEqual(cut(self.glass()[0], 0, 2), inverted(before))
                self.assert_pasting_builds_what_is_shown()

    def test_drawing_a_missing_character_mends_the_project(self):
        self.show(messages={"a": "a龍"}, status=1)
        self.click_cell(0, 1)
        self.browser.press(" ", "ArrowDown", "ArrowRight", " ")
        self.assertEqual(self.art(), ["#....", ".#..."] + ["....."] * 6)
        self.assert_pasting_builds_what_is_shown()

    def test_an_icon_keeps_its_other_keys(self):
        keys = {"char": "a", "override": True, "stand-in": "!", "slot": 2}
        self.show(icons={"bell": {"art": BELL, **keys}}, messages={"a": "a"})
        self.click_cell(0, 0)
        self.assertEqual(self.entry(), {"bell": {"art": BELL, **keys}})

    def test_equal_tiles_and_frames_are_edited_apart(self):
        solid = ["#" * 10] * 16
        self.show(icons={"box": {"art": [f"{row} {row}" for row in solid]}},
                  messages={"a": {"text": "{box:0}{box:1}{box:1}", "rows": 2}})
        self.click_cell(1, 3)
        self.assertEqual(self.browser.each('#frames [aria-pressed="true"]', "e.textContent"), ["1"])
        self.assert_exports([0x1F] * 64)
        self.browser.click(dot(9, 15))
        self.assertEqual([row[:30] for row in self.glass()[0]],
                         ["#" * 30] * 15 + ["#" * 10 + "#########." * 2])
        self.assert_exports([0x1F] * 63 + [0x1E])
        self.assert_pasting_builds_what_is_shown()

    def test_full_and_half_width_cells_of_the_st7920(self):
        icons = {"pair": {"art": [row + "." * 16 for row in WIDE]},
                 "half": {"art": [row[4:12] for row in WIDE]}}
        for graphics, text in [(True, "温"), (True, "g"), (True, "{pair}"), (True, "{half}"),
                               (False, "{half}")]:
            with self.subTest(graphics=graphics, text=text):
                self.show(display={**ST7920, "graphics": graphics}, messages={"a": text},
                          icons={name: icons[name] for name in icons if name in text})
                before = self.glass(size=(128, 64))
                self.click_cell(0, 0, rows=4)
                self.browser.press("i")
                self.assertNotEqual(self.glass(size=(128, 64)), before)
                self.assert_pasting_builds_what_is_shown(size=(128, 64))

    def test_copying_puts_the_art_on_the_clipboard(self):
        self.open_bell()
        self.copy("#copy-art")
        self.browser.press("Escape")
        self.browser.click("#search")
        self.browser.press("Ctrl+v")
        self.assertEqual(json.loads("{" + self.browser.texts("#search")[0] + "}"),
                         {"bell": {"art": BELL}})
