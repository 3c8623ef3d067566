"""The PNG sheets, read back with Pillow and held against art, ROM charts and data sheets."""
import json
import os

from PIL import Image

from charset_support import chart
from screens import HOUSE_FONT, ScreenCase
from sheets import GLASS, LIT, PROBLEM, QUIET_TEXT, TEXT, UNLIT, cell, has_label, panels
from support import need_file

BELL = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..", "....."]
# Dot, dot pitch and character pitch in mm, from the makers' data sheets.
MEASURES = {
    "MTC-S40400XRYHS": ((0.50, 0.55), (0.57, 0.62), (3.53, 6.09)),
    "BC2004AGPLEB": ((0.55, 0.55), (0.60, 0.60), (3.55, 5.35)),
    "midas-16x2-va-blue": ((0.92, 1.10), (0.97, 1.16), (5.96, 10.78)),
    "MBC16263B": ((1.00, 1.15), (1.05, 1.20), (6.00, 10.45)),
    "14432A-1": ((0.39, 0.39), (0.42, 0.42), (8 * 0.42, 16 * 0.42)),
}


def letter(character):
    return list(bytes.fromhex(HOUSE_FONT[character]))


def unifont(character):
    prefix = f"{ord(character):04X}:"
    with need_file("/usr/share/unifont/unifont.hex").open(encoding="ascii") as lines:
        digits = next(line for line in lines if line.startswith(prefix))[len(prefix):].strip()
    step = len(digits) // 16
    return [int(digits[i:i + step], 16) for i in range(0, len(digits), step)]


class SheetCase(ScreenCase):
    def build(self, *options, **keys):
        self.cgramc("build", "-q", "-o", "out", *options, **keys)
        return self.folder / "out"

    def draw(self, *options, **keys):
        self.cgramc("preview", "-o", "p.png", *options, **keys)
        return self.folder / "p.png"

    def assert_label(self, path, text, shade=TEXT):
        self.assertTrue(has_label(path, text, HOUSE_FONT, shade), text)

    def assert_text(self, rows, text, row=0):
        self.assertEqual([cell(rows, col, row) for col in range(len(text))],
                         [letter(each) if each != " " else [0] * 8 for each in text])


class Projects(SheetCase):
    def test_languages_stand_side_by_side_in_both_slot_modes(self):
        self.write("texts.csv", "id,en,cs\nhello,Hi {bell},Běží {bell}\n")
        for slots in "static", "runtime":
            self.project(name="ui", slots=slots, catalogs=["texts.csv"],
                         icons={"bell": {"art": BELL}}, screens={"HOME": ["hello"]})
            sheet = self.build() / "ui.png"
            english, czech = panels(sheet)[:2]
            self.assertEqual(english.ys, czech.ys)
            self.assertEqual((len(czech.xs), len(czech.ys)), (16 * 5, 2 * 8))
            self.assert_text(english.rows, "Hi ")
            self.assert_text(czech.rows, "Běží ")
            self.assertEqual(cell(czech.rows, 5), cell(BELL, 0))
            self.assert_label(sheet, "HOME")
            self.assertFalse(has_label(sheet, "HOLE", HOUSE_FONT, TEXT))

    def test_the_icon_sheet_has_names_slots_and_bytes(self):
        self.project({"a": "Ж"}, name="ui", icons={"bell": {"art": BELL, "slot": 5}})
        sheet = self.build() / "ui-icons.png"
        bell, zhe = panels(sheet)
        self.assertEqual(bell.rows, BELL)
        self.assert_text(zhe.rows, "Ж")
        self.assert_label(sheet, "bell")
        self.assert_label(sheet, "U+0416 Ж")
        for note in "slot 5", "04 0E 0E 0E", "1F 00 04 00":
            self.assert_label(sheet, note, QUIET_TEXT)

    def test_a_label_spells_what_the_font_lacks(self):
        self.project({"a": "A"}, name="ui", screens={"A中": ["a"]})
        self.assert_label(self.build() / "ui.png", "A<4E2D>")

    def test_long_titles_and_labels_stay_on_the_sheet(self):
        self.project({"W" * 900: "A", "b": "B"}, name="w" * 30, size="8x1",
                     icons={"W" * 100: {"art": BELL}})
        for sheet in self.build().glob("*.png"):
            with Image.open(sheet) as image:
                margin = image.crop((image.width - 30, 0, image.width, image.height))
            self.assertEqual(set(margin.tobytes()), {0})

    def test_problems_are_labelled_and_a_faulty_project_is_still_drawn(self):
        self.project({"a": {"text": "ABCDEF", "cols": 4}})
        sheet = self.draw(status=1)
        self.assert_label(sheet, "too lon", PROBLEM)
        self.assert_text(panels(sheet)[0].rows, "ABCD ")
        self.assert_label(self.draw("--text", "БГДЖЗИЛПФЦ"), "substituted", PROBLEM)

    def test_pages_hold_every_scene_once_with_any_count_of_threads(self):
        count = 420
        self.project({f"m{i}": f"{i:03}" for i in range(count)}, name="ui", size="20x4",
                     slots="runtime")
        builds = []
        for threads in "1", "3":
            out = self.build(env={**os.environ, "CGRAMC_THREADS": threads})
            builds.append({path.name: path.read_bytes() for path in out.glob("*.png")})
        self.assertEqual(builds[0], builds[1])
        self.assertGreater(len(builds[0]), 2)
        digits = {tuple(letter(digit)): digit for digit in "0123456789"}
        numbers = []
        for name in ["ui.png"] + [f"ui-{page + 1}.png" for page in range(1, len(builds[0]))]:
            with Image.open(out / name) as image:
                self.assertLess(max(image.size), 3500)
                self.assertEqual(image.text, {"Software": "cgramc", "Project": "ui"})
            numbers += ["".join(digits[tuple(cell(panel.rows, col))] for col in range(3))
                        for panel in panels(out / name)]
        self.assertEqual(numbers, [f"{i:03}" for i in range(count)])

    def test_a_build_keeps_what_preview_wrote_under_a_sheets_name(self):
        self.project({"a": "A"}, name="ui")
        self.cgramc("preview", "-o", "out/ui-2.png")
        self.assertTrue((self.build() / "ui-2.png").exists())

    def test_html_for_some_screens(self):
        self.project({"first": "Alpha", "second": "Omega"},
                     screens={"one": ["first"], "two": ["second"]})
        self.cgramc("preview", "--screen", "two", "--colors", "amber", "-o", "a/p.html")
        page = (self.folder / "a/p.html").read_text(encoding="utf-8")
        self.assertIn('"title":"two"', page)
        self.assertNotIn('"title":"one"', page)


class Looks(SheetCase):
    def test_every_module_has_its_own_proportions(self):
        for module, (dot, pitch, cell_pitch) in MEASURES.items():
            path = self.draw("--module", module, "--text", "H", "--zoom", "24")
            panel, = panels(path)
            image = Image.open(path).convert("RGB")
            per_mm = 24 / pitch[0]
            dots_a_cell = (8, 16) if module == "14432A-1" else (5, 8)
            glass, unlit = (image.getpixel((panel.xs[-1], y))[2] for y in
                            (panel.ys[0] - 1, panel.ys[-1]))
            for axis, starts in enumerate((panel.xs, panel.ys)):
                with self.subTest(module=module, axis=axis):
                    self.assertAlmostEqual(starts[1] - starts[0], pitch[axis] * per_mm, delta=0.5)
                    self.assertAlmostEqual(starts[dots_a_cell[axis]] - starts[0],
                                           cell_pitch[axis] * per_mm, delta=4)
                    cover = sum(
                        (image.getpixel((panel.xs[-1] + i * (1 - axis), panel.ys[-1] + i * axis))[2]
                         - glass) / (unlit - glass) for i in range(starts[1] - starts[0]))
                    self.assertAlmostEqual(cover, dot[axis] * per_mm, delta=0.7)

    def test_unlit_dots_are_faint_and_negative_glass_is_dark(self):
        for colors, is_negative in ("yellow-green", False), ("grey", False), ("blue", True), \
                ("va-black", True):
            with Image.open(self.draw("--text", "H", "--colors", colors)) as image:
                glass, unlit, lit = (sum(image.getpalette()[3 * i:3 * i + 3])
                                     for i in (GLASS, UNLIT, LIT))
            self.assertEqual(lit > glass, is_negative)
            self.assertTrue(0 < abs(unlit - glass) < abs(lit - glass) / 5, colors)


class Loose(SheetCase):
    def test_charts_equal_the_data_sheets(self):
        for rom in "a00", "european", "cyrillic":
            rows = panels(self.draw("--rom", rom))[0].rows
            self.assertEqual((len(rows[0]), len(rows)), (16 * 5, 16 * 8))
            for code, entry in chart(rom).items():
                self.assertEqual(cell(rows, code % 16, code // 16),
                                 entry["rows"][:8], f"{rom} {code:02X}")

    def test_the_half_width_chart(self):
        rows = panels(self.draw("--rom", "st7920-gb"))[0].rows
        for code, entry in chart("st7920-halfwidth").items():
            self.assertEqual(cell(rows, code % 16, code // 16, 8, 16),
                             entry["rows"], f"{code:02X}")

    def test_every_rom_has_a_chart(self):
        for rom in json.loads(self.cgramc("roms", "--format", "json").stdout):
            rows = panels(self.draw("--rom", rom["name"], "--zoom", "2"))[0].rows
            self.assertGreater("".join(rows).count("#"), 1000, rom["name"])

    def test_artwork_of_every_cell_comes_back_dot_for_dot(self):
        for name, width, height in ("5x8", 25, 24), ("5x10", 5, 11), ("8x16", 8, 16), \
                ("16x16", 48, 32):
            art = ["".join(".#"[(x * x + 3 * y + x * y) % 5 < 2] for x in range(width))
                   for y in range(height)]
            self.write("art.txt", "art:\n" + "\n".join(art) + "\n")
            self.assertEqual(panels(self.draw("art.txt", "--cell", name))[0].rows, art, name)

    def test_artwork_is_not_overwritten_by_its_preview(self):
        Image.frombytes("L", (5, 8), "".join(BELL).encode().translate(
            bytes(0 if byte == 35 else 255 for byte in range(256)))).save(self.folder / "p.png")
        before = (self.folder / "p.png").read_bytes()
        self.assertEqual(self.draw("p.png", status=1).read_bytes(), before)

    def test_a_line_longer_than_any_glass_goes_on_below(self):
        rows = panels(self.draw("--text", "A" * 40 + "Ж"))[0].rows
        self.assert_text(rows, "Ж", row=1)

    def test_identify_draws_what_each_rom_would_show(self):
        result = self.cgramc("identify", "a00", "cyrillic", "--format", "json", "-o", "id.png")
        codes = json.loads(result.stdout)[0]["bytes"]
        shown = panels(self.folder / "id.png")
        self.assertEqual(len(shown), 2)
        for rom, panel in zip(("a00", "cyrillic"), shown):
            self.assertEqual([cell(panel.rows, col) for col in range(len(codes))],
                             [chart(rom)[code]["rows"][:8] for code in codes])


class Hanzi(SheetCase):
    def setUp(self):
        super().setUp()
        self.project({"a": "雄鐸"}, name="ui", rom="st7920-big5", size="144x32")

    def test_they_are_drawn_from_unifont_and_the_sheet_says_so(self):
        need_file("/usr/share/fonts/opentype/unifont/unifont.otf")
        sheet = self.build("-Werror") / "ui.png"
        rows = panels(sheet)[0].rows
        self.assertEqual([cell(rows, col, 0, 16, 16) for col in (0, 1)],
                         [unifont("雄"), unifont("鐸")])
        self.assert_label(sheet, "unifont.otf", QUIET_TEXT)

        rows = panels(self.draw("--rom", "st7920-big5", "--page", "B6"))[0].rows
        self.assertEqual(cell(rows, 0xF, 0xA - 4, 16, 16), unifont("雄"))

        # Four slots, and then graphics RAM.
        rows = panels(self.draw("--rom", "st7920-big5", "--text", "가나다라마바"))[0].rows
        self.assertEqual([cell(rows, col, 0, 16, 16) for col in range(6)],
                         [unifont(each) for each in "가나다라마바"])

    def test_the_projects_font_comes_first(self):
        art = ["#" * 8 + "." * 8] * 16
        self.write("own.txt", "U+96C4:\n" + "\n".join(art) + "\n")
        self.project({"a": "雄"}, name="ui", rom="st7920-big5", size="144x32", fonts=["own.txt"])
        self.assertEqual(cell(panels(self.build() / "ui.png")[0].rows, 0, 0, 16, 16), [0xFF00] * 16)

    def test_without_a_font_they_are_boxes(self):
        bare = {**os.environ, "CGRAMC_FONT_PATH": str(self.folder / "none")}
        sheet = self.build("-Werror", env=bare) / "ui.png"
        self.assertEqual(cell(panels(sheet)[0].rows, 0, 0, 16, 16),
                         [0, 0x7FFE] + [0x4002] * 12 + [0x7FFE, 0])
        self.assert_label(sheet, "fonts-unifont", QUIET_TEXT)
