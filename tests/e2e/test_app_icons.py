"""The designer's journey in the browser app. What comes out must read back as what was drawn."""
import json

from PIL import Image

from app_support import AppCase
from page_support import BELL, PHONE, cut, dot, inverted
from support import need_file

DEJAVU = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"


def picture_of(art, zoom):
    image = Image.new("L", (len(art[0]), len(art)))
    image.putdata([0 if mark == "#" else 255 for row in art for mark in row])
    return image.resize((image.width * zoom, image.height * zoom), Image.NEAREST)


class Icons(AppCase):
    def start_icons(self, **view):
        self.start(**view)
        self.click("#tab-icons")

    def art(self):
        """The frame on the bench."""
        return self.browser.each('#dots [role="row"]', """[...e.children]
            .map((dot) => dot.ariaSelected === "true" ? "#" : ".").join("")""")

    def names(self):
        return self.browser.each("#icon-list button", "e.dataset.name")

    def read_back(self, path, *options):
        listing = self.cgramc("glyphs", path, "--format", "json", *options).stdout
        return json.loads(listing)[0]["bytes"]

    def test_drawing_shows_at_once_on_the_projects_screens(self):
        self.open_project(icons={"bell": {"art": BELL}}, screens={"one": ["a"], "two": ["b"]},
                          messages={"a": "a{bell}", "b": "b"})
        self.click("#tab-icons")
        self.assertEqual(self.text("#uses-title"), "On 1 screen of the project")
        self.browser.drag(self.browser.point(dot(0, 5)), self.browser.point(dot(4, 5)))
        self.browser.press("Shift+ArrowUp", "m", "f", "i")
        drawn = BELL[:5] + ["#####"] + BELL[6:]
        changed = inverted([row[::-1] for row in (drawn[1:] + drawn[:1])[::-1]])
        self.wait()
        self.assertEqual(self.art(), changed)
        self.assertEqual(cut(self.glass("#uses .bezel")[0], 0, 1), changed)
        self.assertEqual(cut(self.glass("#icon-sample .bezel")[0], 0, 0), changed)
        self.browser.press(*["Ctrl+z"] * 4)
        self.wait()
        project = self.unpacked_project()
        self.assertEqual(cut(self.command_line_glass(project, "--screen", "one")[0], 0, 1), drawn)
        self.click("#icon-drop")
        self.assertEqual(self.art(), BELL)

    def test_every_cell_size_comes_out_in_every_form(self):
        self.start_icons()
        for cell, width, height, size in [("5x8", 5, 8, 8), ("5x10", 5, 11, 16),
                                          ("8x16", 8, 16, 16), ("16x16", 16, 16, 32)]:
            with self.subTest(cell=cell):
                self.click("#new-blank")
                self.select("#icon-cell", cell)
                self.click(dot(0, 0))
                self.click(dot(width - 1, height - 1))
                expected = [0] * size
                expected[0] = 1 << min(width, 8) - 1
                expected[height * (2 if width > 8 else 1) - 1] = 1
                self.assertEqual(self.browser.texts("#icon-problems .error"), [])
                self.assertEqual(len(self.browser.texts("#icon-sample .bezel")), 1)
                self.assertEqual(self.read_back(self.saved("#export-png"), "--cell", cell),
                                 expected)
                for form, mark in [("hex", "0x"), ("binary", "0b"), ("art", "#.")]:
                    self.select("#export-format", form)
                    self.assertIn(mark, self.text("#export-text"))
                    self.assertEqual(self.read_back(self.saved("#export-save"), "--cell", cell),
                                     expected)
        self.assertIn("Left out of the project", self.text("#uses-title"))
        self.cgramc("check", self.unpacked_project())

    def test_several_cells_and_frames(self):
        self.start_icons()
        self.click("#new-blank")
        self.commit("#icon-name", "big one")
        self.commit("#icon-cols", "2")
        self.commit("#icon-rows", "2")
        self.click(dot(9, 15))
        self.commit("#icon-frames", "2")
        self.click('#frames [aria-label="Frame 1"]')
        self.click(dot(0, 0))
        project = self.unpacked_project()
        first = ["." * 10] * 15 + [".........#"]
        second = ["#........."] + first[1:]
        self.assertEqual(json.loads((project / "cgramc.json").read_text())["icons"]["big_one"],
                         {"art": [f"{left} {right}" for left, right in zip(first, second)]})
        self.cgramc("check", project)
        self.click("#undo")
        self.click("#undo")
        self.assertEqual(self.browser.each("#icon-frames", "e.value"), ["1"])
        self.click("#icon-drop")
        self.assertEqual(self.names(), ["cup"])

    def test_an_icon_as_large_as_the_display_can_be_drawn(self):
        for view in ({}, PHONE):
            self.start_icons(**view)
            self.click("#new-blank")
            self.commit("#icon-cols", "20")
            self.commit("#icon-rows", "4")
            self.click(dot(98, 30))
            self.assertEqual(self.art()[30], "." * 98 + "#.")
            self.assertGreaterEqual(self.browser.each(dot(98, 30), "e.offsetWidth")[0], 8)
            self.assert_fits_the_window()

    def test_starting_from_the_library_or_a_letter(self):
        self.start_icons()
        self.click("#new-library")
        self.enter("#library-search", "bell")
        self.click('#library [data-name="bell"]')
        library = self.cgramc("glyphs", "--library", "--format", "art").stdout.splitlines()
        start = next(i for i, line in enumerate(library) if line.startswith("bell:"))
        self.assertEqual(self.art(), library[start + 1:start + 9])
        self.click("#new-letter")
        self.enter("#letters", "řT")
        self.click('#letter-list [data-name="T"]')
        letter = ["#####"] + ["..#.."] * 6 + ["....."]
        self.assertEqual(self.art(), letter)
        self.browser.press("i")
        self.click("#tab-text")
        self.enter("#typed", "T")
        self.assertEqual(cut(self.glass("#text-glass", size=(100, 32))[0], 0, 0), inverted(letter))

    def test_a_dropped_picture_follows_its_options(self):
        self.start()
        picture_of(BELL, 6).save(self.folder / "my bell.png")
        self.drop(self.folder / "my bell.png")
        self.assertEqual(self.glass("#import-results", size=(5, 8)), [BELL])
        self.click('#import-options [name="invert"]')
        self.assertEqual(self.glass("#import-results", size=(5, 8)), [inverted(BELL)])
        self.enter('#import-options [name="crop"]', "nonsense")
        self.assertIn("crop", self.text("#import-problems summary"))
        self.enter('#import-options [name="crop"]', "")
        self.click("#import-add")
        self.assertEqual((self.names(), self.art()), (["cup", "my_bell"], inverted(BELL)))

    def test_a_large_drawing_is_shrunk(self):
        self.start()
        self.drop(self.write("box.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="99" '
                             'height="99"><circle cx="50" cy="50" r="45"/></svg>'))
        self.assertEqual(self.browser.each("#import-fit", "e.checked"), [True])
        self.assertIn("#####", self.glass("#import-results", size=(5, 8))[0])

    def test_a_font_and_pasted_bytes(self):
        self.start_icons()
        self.click("#new-import")
        self.enter("#import-text", "byte ring[8] = {B00100, B01110, 14, 0x0E, 31, 0, 4, 16};")
        self.click("#import-add")
        self.assertEqual((self.names()[-1], self.art()), ("ring", BELL))
        self.drop(need_file(DEJAVU))
        self.enter("#import-chars", "€7")
        self.click("#import-add")
        self.assertEqual(len(self.names()), 4)
        self.assertEqual(self.read_back(self.saved("#export-save")),
                         self.read_back(DEJAVU, "--chars", self.text("#icon-char")))

    def test_a_font_of_few_letters_shows_them(self):
        self.start()
        self.drop(self.write("few.bdf", "STARTFONT 2.1\nFONT few\nSIZE 8 75 75\n"
                             "FONTBOUNDINGBOX 5 8 0 -1\nCHARS 1\nSTARTCHAR Q\nENCODING 81\n"
                             "SWIDTH 600 0\nDWIDTH 6 0\nBBX 5 8 0 -1\nBITMAP\n"
                             "20\n70\n70\n70\nF8\n00\n20\n80\nENDCHAR\nENDFONT\n"))
        self.assertEqual(self.glass("#import-results", size=(5, 8)), [BELL])

    def test_one_icon_of_a_sheet_is_changed_alone(self):
        (self.folder / "work").mkdir()
        picture_of([row + row[::-1] for row in BELL], 1).save(self.folder / "work/sheet.png")
        self.open_project(icons={"pair": {"file": "sheet.png", "names": ["left", "right"]}},
                          messages={"a": "{left}{right}"})
        self.click("#tab-icons")
        self.click('[data-tool="invert"]')
        glass = self.command_line_glass(self.unpacked_project(), "--screen", "a")[0]
        self.assertEqual([cut(glass, 0, 0), cut(glass, 0, 1)],
                         [inverted(BELL), [row[::-1] for row in BELL]])

    def test_a_finger_draws(self):
        self.start_icons(**PHONE)
        self.click("#new-blank")
        self.browser.point("#dots")
        self.browser.touch(*(self.browser.point(dot(4, y)) for y in range(4)))
        self.assertEqual(self.art(), ["....#"] * 4 + ["....."] * 4)
