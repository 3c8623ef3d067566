"""The generated functions of a static project, run into the model of the ST7920."""
import functools
import random

from PIL import Image

from glass import previews
from static_support import StaticCase, art, picture
from support import ROOT, need_file, reference

SIZES = {"144x32": (18, 2), "128x64": (16, 4), "192x32": (24, 2), "256x32": (32, 2)}
ICONS = {letter: art(seed, 16, 16) for seed, letter in enumerate("①②③④⑤⑥")}
HANZI = "雄鐸功溫度"


def bits(values, width):
    return [f"{value:0{width}b}".replace("0", ".").replace("1", "#") for value in values]


@functools.lru_cache
def fonts():
    """Unifont's own table of dots, under the ROM's half-width font."""
    dots = {}
    for line in need_file("/usr/share/unifont/unifont.hex").read_text().splitlines():
        if line[:4] in ("00E9", "D55C"):
            digits = (len(line) - 5) // 16
            dots[chr(int(line[:4], 16))] = bits(
                (int(line[i:i + digits], 16) for i in range(5, len(line), digits)), digits * 4)
    dots["é"] = dots["é"][2:] + dots["é"][:2]  # raised to the ROM's baseline
    for line in reference("hardware/roms/st7920-halfwidth.tsv").read_text().splitlines()[1:]:
        code, _, _, rows = line.split("\t")[:4]
        dots[chr(int(code, 16))] = bits(bytes.fromhex(rows), 8)
    for hanzi in HANZI:
        dots[hanzi] = bits([int.from_bytes(hanzi.encode("big5"), "big")] * 16, 16)
    return {**dots, **ICONS}


def project(size="144x32", **keys):
    return {"display": {"rom": "st7920-big5", "size": size}, **keys}


def icons():
    return {f"i{i}": {"art": ICONS[letter], "char": letter} for i, letter in enumerate(ICONS)}


def glass(*lines, size="144x32"):
    return picture(list(lines), *SIZES[size], fonts().get)


def pasted(dots, patch, left, top):
    """XORs a patch onto a picture, cut at its edges."""
    rows = [list(row) for row in dots]
    for y, line in enumerate(patch[:len(rows) - top]):
        for x, dot in enumerate(line[:len(rows[0]) - left]):
            rows[top + y][left + x] = ".#"[rows[top + y][left + x] != dot]
    return ["".join(row) for row in rows]


class Words(StaticCase):
    def test_slots_and_graphics_ram_on_every_size(self):
        for size, (cols, rows) in SIZES.items():
            with self.subTest(size):
                self.build(project(size, icons=icons(), messages={"all": "①②③④⑤⑥é!雄"}))
                self.assert_frames(self.shown("""
                    for (int row = 0; row < UI_ROWS; row++) ui_draw(&lcd, row, row * 2, UI_MSG_ALL);
                    SHOW ui_clear(&lcd); SHOW"""), [
                    [row[:cols * 8] for row in glass(*("  " * y + "①②③④⑤⑥é!雄" for y in range(rows)),
                                                     size=size)], glass(size=size)])

    def test_full_width_characters_stay_on_words(self):
        self.build(project(messages={"even": "ab雄", "odd": "a bcd功!", "value": "%s溫%d度",
                                     "box": {"text": "abc%s", "cols": 4},
                                     "right": {"text": "%s溫", "cols": 5, "align": "right"}}))
        cases = [("ui_draw(&lcd, 0, 0, UI_MSG_EVEN)", "ab雄"),
                 ("ui_draw(&lcd, 0, 1, UI_MSG_EVEN)", " ab 雄"),
                 ("ui_draw(&lcd, 0, -3, UI_MSG_EVEN)", "雄"),
                 ("ui_draw(&lcd, 0, 15, UI_MSG_EVEN)", " " * 15 + "ab"),
                 ("ui_draw(&lcd, 0, 0, UI_MSG_ODD)", "a  bcd功!"),
                 ("ui_draw(&lcd, 0, 1, UI_MSG_ODD)", " a bcd功!"),
                 ("ui_draw_values(&lcd, 0, 1, UI_MSG_BOX, values + 1)", " abc2"),
                 ("ui_draw_values(&lcd, 0, 1, UI_MSG_RIGHT, values + 1)", " 25 溫"),
                 ("ui_draw_values(&lcd, 0, 1, UI_MSG_RIGHT, values)", "   x溫"),
                 ("ui_draw_values(&lcd, 0, 0, UI_MSG_VALUE, values)", "x 溫25度"),
                 ("ui_draw_values(&lcd, 0, 0, UI_MSG_VALUE, values + 1)", "25溫7 鐸度")]
        self.assert_frames(
            self.shown('const char *values[] = {"x", "25", "7\\305\\115"};' + "".join(
                f"ui_clear(&lcd); {call}; SHOW\n" for call, _ in cases)),
            [glass(line) for _, line in cases])

    def test_a_value_that_fills_its_box_spares_the_next_column(self):
        self.build(project(messages={"value": {"text": "%s溫", "cols": 4}, "next": "!"}))
        self.assert_frames(
            self.shown('const char *values[] = {"abcdef"}; ui_draw(&lcd, 0, 5, UI_MSG_NEXT);'
                       "ui_draw_values(&lcd, 0, 1, UI_MSG_VALUE, values); SHOW"),
            [glass(" abcd!")])

    def test_drawing_over_earlier_text_in_any_order(self):
        texts = ["a", "é", "雄", "한", "éé", "⑥", "①②③④", "⑤"]
        self.build(project("128x64", icons=icons(),
                           messages={f"m{i}": text for i, text in enumerate(texts)}))
        chance = random.Random(7)
        cells = [[" "] * 16 for _ in range(4)]  # "" is the right half of a full-width character
        calls, expected = [], []
        for _ in range(200):
            index, row, col = map(chance.randrange, (len(texts), 4, 16))
            calls.append(f"ui_draw(&lcd, {row}, {col}, UI_MSG_M{index}); SHOW\n")
            is_wide = len(fonts()[texts[index][0]][0]) == 16
            new = [" "] * (is_wide and col % 2) + [
                half for letter in texts[index] for half in ([letter, ""] if is_wide else [letter])]
            for x, letter in zip(range(col, 16), new):
                if letter and cells[row][x | 1] == "":
                    cells[row][x & ~1:(x | 1) + 1] = "  "
                cells[row][x] = letter
            expected.append(glass(*map("".join, cells), size="128x64"))
        self.assert_frames(self.shown("".join(calls)), expected)

    def test_an_animation_runs_in_graphics_ram_too(self):
        names = list(ICONS)
        for i in range(5):
            self.write(f"{i}.txt", "\n".join(map(" ".join, zip(ICONS[names[i]], ICONS["⑥"]))))
        self.build(project(icons={f"a{i}": f"{i}.txt" for i in range(5)},
                           messages={"all": "{a0}{a1}{a2}{a3}{a4}"}))
        self.assert_frames(self.shown("""
            ui_draw(&lcd, 1, 2, UI_MSG_ALL); SHOW ui_animate(&lcd, 1); SHOW"""), [
            glass("", "  ①②③④⑤"), glass("", "  ⑥⑥⑥⑥⑥")])

    def test_pictures_anywhere_on_a_4_bit_bus(self):
        logo = art(3, 37, 21)
        image = Image.new("1", (37, 21))
        image.putdata([dot == "." for dot in "".join(logo)])
        image.save(self.folder / "logo.png")
        for size, (cols, rows) in SIZES.items():
            with self.subTest(size):
                self.build(project(size, pictures={"logo": "logo.png"}, messages={"a": "AB"}))
                places = [(0, 0), (13, rows * 8 - 9), (cols * 8 - 21, rows * 16 - 5)]
                body = "ui_draw(&lcd, 0, 0, UI_MSG_A);" + "".join(
                    f"ui_draw_picture(send, NULL, {x}, {y}, UI_PICTURE_LOGO); SHOW\n"
                    f"ui_erase_picture(send, NULL, {x}, {y}, UI_PICTURE_LOGO);\n"
                    for x, y in places)
                self.assert_frames(self.shown(body, "-DUI_BUS_BITS=4"),
                                   [pasted(glass("AB", size=size), logo, *at) for at in places])
                self.assertEqual(previews(self, self.project)["en logo"],
                                 pasted(glass(size=size), logo, 0, 0))
        log = self.execute(body, "-DUI_BUS_BITS=4").splitlines()
        self.assertEqual({line[4:] for line in log if line.startswith(("0 c 2", "0 c 3"))},
                         {"22", "24", "26"})

    def test_graphics_ram_is_left_alone_unless_needed(self):
        self.build(project(messages={"a": "雄鐸"}))
        self.assertEqual(self.execute("ui_draw(&lcd, 1, 2, UI_MSG_A);").split(),
                         "0 c 91 0 d B6 0 d AF 0 d C5 0 d 4D".split())

    def test_literals_are_escapes_with_lengths(self):
        header = self.build(project(icons=icons(), messages={
            "slot": "功①", "ink": "é", "zero": "%d①", "loose": "%d度", "firm": "%2d度"}))
        self.assertRegex(header, r'#define UI_STR_SLOT "\\245\\134\\000\\00[0246]"\n'
                                 r"#define UI_LEN_SLOT 4\n")
        self.assertIn("#define UI_STR_FIRM ", header)
        for name in "INK", "ZERO", "LOOSE":
            self.assertNotIn(f"#define UI_STR_{name}", header)

    def test_font_tables_are_found_by_code_point(self):
        self.build(project(**{"font-tables": {"wide": {"cell": "16x16", "chars": "雄한鐸"},
                                              "narrow": {"cell": "8x16", "chars": "éA"}}}))
        printed = self.execute("""
            for (int i = 0; i < 32; i++) printf("%02X", ui_font_wide(0xD55C)[i]);
            for (int i = 0; i < 16; i++) printf("%s%02X", i ? "" : " ", ui_font_narrow(0xE9)[i]);
            assert(ui_font_wide(0x96C4) && ui_font_wide(0x9438) && UI_GLYPHS_IN_WIDE == 3);
            assert(!ui_font_wide(0) && !ui_font_wide(0x96C5) && !ui_font_wide(0x1D55C));""")
        table = need_file("/usr/share/unifont/unifont.hex").read_text()
        for code, dots in zip(("D55C", "00E9"), printed.split()):
            self.assertTrue(f"\n{code}:{dots}\n" in table, code)

    def test_the_example_shows_what_its_preview_does(self):
        example = ROOT / "examples/st7920-panel"
        self.project = example / "cgramc.json"
        self.cgramc("build", self.project, "--no-preview", "-o", ".")
        preview = previews(self, self.project)
        shown = self.shown("""
            panel_splash(&lcd, send, NULL); SHOW
            ui_erase_picture(send, NULL, 0, 0, UI_PICTURE_LOGO);
            for (unsigned i = 0; i < UI_LANG_COUNT; i++) {
                ui_language(&lcd, i);
                panel_status(&lcd, "888", "88"); SHOW ui_show(&lcd, UI_SCREEN_ALARM); SHOW
            }""", "-I.", "-include", example / "panel.h", example / "panel.c")
        self.assert_frames(shown, [preview[name] for name in (
            "en logo", "en status", "en alarm", "zh-TW status", "zh-TW alarm")])
