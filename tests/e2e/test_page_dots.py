"""The preview page's dots, held against the PNG sheets and against the artwork."""
from PIL import Image

from page_support import BELL, PALETTES, PageCase, cut, read_glass

LETTERS = {"a": "Grüße {bell} %3d°C", "b": "Закройте дверцу"}
HANZI = {"a": "溫度 25 {bell}", "b": "請關門 é한"}
MODULES = [
    ({"module": "MTC-S40400XRYHS"}, "yellow-green", (200, 32), {**LETTERS, "c": "ě", "d": "ř"}),
    ({"module": "BC2004AGPLEB"}, "yellow-green", (100, 32), LETTERS),
    ({"module": "midas-16x2-va-blue"}, "va-blue", (80, 16), LETTERS),
    ({"module": "MBC16263B"}, "blue", (80, 16), LETTERS),
    ({"module": "14432A-1"}, "yellow-green", (144, 32), HANZI),
    ({"rom": "a00", "size": "16x1", "cell": "5x10"}, "yellow-green", (80, 11), {"a": "gýp {bell}"}),
]
SPIN = ["#.... .#... ..#.."] * 8
BLINK = ["##### ....."] * 4 + ["..... #...#"] * 4


class Dots(PageCase):
    def test_every_module_shows_the_dots_of_its_sheet(self):
        for display, palette, size, messages in MODULES:
            for slots in "static", "runtime":
                with self.subTest(display=display, slots=slots):
                    self.show(display=display, slots=slots, messages=messages,
                              screens={"home": list(messages)})
                    self.cgramc("build", "-o", "out")
                    with Image.open(self.folder / "out/ui.png") as sheet:
                        expected = read_glass(sheet, palette, *size)
                    self.assertIn("#", "".join(expected[0]))
                    self.assertEqual(self.glass(size=size, palette=palette), expected)

    def test_build_writes_the_same_page_as_preview(self):
        self.show(messages=LETTERS)
        self.cgramc("build", "-o", "out")
        self.assertEqual((self.folder / "out/ui.html").read_bytes(),
                         (self.folder / "page0.html").read_bytes())

    def test_a_picture_shows_its_own_dots(self):
        art = [("#..##.#." * 16)[y % 8:][:120] for y in range(40)]
        self.write("logo.txt", "\n".join(art))
        self.show(display={"rom": "st7920-gb", "size": "128x64"}, pictures={"logo": "logo.txt"})
        self.assertEqual(self.glass(size=(128, 64)),
                         [[row.ljust(128, ".") for row in art + [""] * 24]])

    def test_the_slots_show_what_was_loaded(self):
        self.show(display={"rom": "a00", "size": "16x2", "reserve": [7]},
                  icons={"bell": {"art": BELL, "slot": 3}}, messages={"a": "{bell}"})
        self.assertEqual(self.browser.texts(".slots"), ["Slots 1 of 7, 1 reserved"])
        self.assertEqual(self.glass(".slots", (35, 8)),
                         [["." * 15 + row + "." * 15 for row in BELL]])

    def test_each_controller_has_its_own_slots(self):
        self.show(display={"module": "MTC-S40400XRYHS"}, slots="runtime",
                  messages={"a": "ěř", "b": "š"},
                  screens={"home": [{"message": "a", "row": 0}, {"message": "b", "row": 2}]})
        self.assertEqual(self.browser.texts(".slots"), ["E1 slots 2 of 8", "E2 slots 1 of 8"])

    def test_animations_play_each_at_its_own_length(self):
        expected = {(spin, blink) for spin in ("#....", ".#...", "..#..")
                    for blink in ("#####", ".....")}
        for slots in "static", "runtime":
            self.show(slots=slots, icons={"spin": {"art": SPIN}, "blink": {"art": BLINK}},
                      messages={"a": "{spin}{blink}"}, view={"motion": True})
            seen = set()

            def has_seen_six():
                top = self.glass()[0][0]
                seen.add((top[:5], top[5:10]))
                return len(seen) >= len(expected)
            self.browser.wait_for(has_seen_six)
            self.assertEqual(seen, expected)

    def test_the_colour_switch_offers_every_palette_and_keeps_the_dots(self):
        self.show(icons={"bell": {"art": BELL}}, messages={"a": "{bell}"})
        self.assertEqual(self.browser.each("#palette option", "e.text"),
                         [name for name in PALETTES if name != "//"])
        self.browser.each("#palette", "e.focus()")
        self.browser.press("ArrowDown")
        self.assertEqual(self.glass(), [])
        self.assertEqual(cut(self.glass(palette="blue")[0], 0, 0), BELL)
        self.assertEqual(self.glass("#icon-list", (5, 8), "blue"), [BELL])
