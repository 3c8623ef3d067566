"""Fonts through the glyphs command, held against the bitmaps that their makers publish."""
import gzip
import os
import re

from PIL import Image, ImageDraw, ImageFont

from support import ROOT, Case, need_file, need_program, reference

UNIFONT = "opentype/unifont/unifont.otf"
SANS = "truetype/dejavu/DejaVuSans.ttf"
ZEN_HEI = "truetype/wqy/wqy-zenhei.ttc"


def installed(name):
    return need_file("/usr/share/fonts/" + name)


def bdf(glyphs):
    text = f"STARTFONT 2.1\nFONT t\nSIZE 8 72 72\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS {len(glyphs)}\n"
    for character, (box, rows) in glyphs.items():
        text += f"STARTCHAR c\nENCODING {ord(character)}\nSWIDTH 750 0\nDWIDTH 6 0\nBBX {box}\n"
        text += "BITMAP\n" + rows.replace(" ", "\n") + "\nENDCHAR\n"
    return text + "ENDFONT\n"


def pillow_rows(path, size, character, width, height, baseline, **options):
    image = Image.new("1", (width, height))
    font = ImageFont.truetype(str(path), size, layout_engine=ImageFont.Layout.BASIC, **options)
    ImageDraw.Draw(image).text((0, baseline), character, 1, font, anchor="ls")
    return [sum(bool(image.getpixel((x, y))) << width - 1 - x for x in range(width))
            for y in range(height)]


class FontCase(Case):
    def glyphs(self, *arguments, **options):
        self.result = self.cgramc("glyphs", *arguments, "--format", "hex", **options)
        lines = [line.split(": ") for line in self.result.stdout.splitlines()]
        return {chr(int(name[2:], 16)): bytes.fromhex(dots) for name, dots in lines}


class PixelFonts(FontCase):
    def test_unifont_equals_its_hex_source(self):
        lines = need_file("/usr/share/unifont/unifont.hex").read_text().split()
        source = {chr(int(line[:4], 16)): bytes.fromhex(line[5:]) for line in lines}
        for cell, ranges, count in [("16x16", "4E00-6957,AC00-ACFF", 7256),
                                    ("8x16", "20-7E,A1-AC,AE-17F,400-482", 448)]:
            found = self.glyphs(installed(UNIFONT), "--cell", cell, "--range", ranges)
            self.assertEqual(len(found), count)
            self.assertEqual([key for key in found if found[key] != source[key]], [])

    def test_a_full_width_glyph_is_refused_in_a_half_width_cell(self):
        self.glyphs(installed(UNIFONT), "--cell", "8x16", "--chars", "中、", status=1)
        self.assertIn("no half-width glyph for 中 (U+4E2D), 、", self.result.stderr)

    def test_separate_dots_and_a_bdf_in_the_wrong_order(self):
        path = reference("corpus/fonts/display-module-2.bdf")
        source = {chr(int(code)): bytes(byte >> 3 for byte in bytes.fromhex(rows)).ljust(8, b"\0")
                  for code, rows in re.findall(r"\nENCODING (\d+).*?BITMAP(.*?)ENDCHAR",
                                               path.read_text(), re.S)}
        self.assertEqual(len(source), 99)
        for font in (path, path.with_suffix(".ttf")):
            self.assertEqual(self.glyphs(font, "--chars", "".join(source)), source)

    def test_proggy_is_found_at_its_own_size(self):
        path = installed("truetype/proggy/ProggyTiny.ttf")
        found = self.glyphs(path, "--range", "30-39,41-5A", "--chars", "aex")
        for character, dots in found.items():
            self.assertEqual(list(dots), pillow_rows(path, 16, character, 5, 8, 7), character)

    def test_outlines_equal_the_bitmap_edition(self):
        outlines = installed("opentype/spleen/spleen-8x16.otf")
        self.assertEqual(self.glyphs(outlines, "--cell", "8x16"),
                         self.glyphs(installed("X11/misc/spleen-8x16.pcf.gz"), "--cell", "8x16"))

    def test_a_collection_gives_the_face_with_bitmaps(self):
        flags = (installed(ZEN_HEI), "--cell", "16x16", "--chars", "雄鐸")
        chosen = self.glyphs(*flags)
        self.assertEqual(chosen, self.glyphs(*flags, "--face", "2"))
        self.assertNotEqual(chosen, self.glyphs(*flags, "--face", "0"))
        self.glyphs(*flags, "--face", "3", status=1)
        self.assertIn("from 0 to 2", self.result.stderr)

    def test_proportional_bitmaps_are_narrowed_for_a_half_width_cell(self):
        found = self.glyphs(installed(ZEN_HEI), "--cell", "8x16", "--chars", "MWЖ")
        self.assertEqual(list(found), list("MWЖ"))

    def test_national_encodings(self):
        flags = ("--cell", "5x10", "--chars", "Жук")
        self.assertEqual(self.glyphs(installed("X11/misc/6x10-KOI8-R.pcf.gz"), *flags),
                         self.glyphs(installed("X11/misc/6x10.pcf.gz"), *flags))
        for name in ("gb16st", "jiskan16"):
            found = self.glyphs(installed(f"X11/misc/{name}.pcf.gz"), "--cell", "16x16",
                                "--chars", "一二三")
            bars = [sum(bin(left).count("1") >= 4 for left in dots[::2]) for dots in found.values()]
            self.assertEqual(bars, [1, 2, 3], name)

    def test_a_blank_glyph_is_no_glyph(self):
        self.glyphs(installed("X11/misc/spleen-5x8.pcf.gz"), "--chars", "é", status=1)
        self.assertIn("only a blank glyph for é", self.result.stderr)


class OutlineFonts(FontCase):
    def test_letters_fit_and_share_a_baseline(self):
        found = self.glyphs(installed(SANS), "--chars", "HMWEax08gpé")
        self.assertEqual(self.result.stderr, "")
        for character, dots in found.items():
            lowest = max(y for y in range(8) if dots[y])
            self.assertEqual(lowest, 7 if character in "gp" else 6, character)
        self.assertEqual(found["H"], bytes([17, 17, 17, 31, 17, 17, 17, 0]))

    def test_strokes_thinner_than_a_dot_do_not_vanish(self):
        glyphs = self.glyphs(installed(ZEN_HEI), "--chars", "j_")
        self.assertEqual(self.result.stderr, "")
        self.assertTrue(all(glyphs["j"][3:7]), glyphs["j"])

    def test_an_accent_leaves_its_letter_whole(self):
        found = self.glyphs(installed(SANS), "--chars", "eé")
        self.assertEqual(found["é"][2:], found["e"][2:])
        self.assertTrue(any(found["é"][:2]))

    def test_a_given_size_is_not_fitted(self):
        self.glyphs(installed(SANS), "--chars", "W", "--size", "14")
        self.assertIn("clipped to fit the 5x8 cell: W", self.result.stderr)

    def test_threads_do_not_change_the_bytes(self):
        for font, ranges in [(SANS, "20-52F,1E00-1EFF"), (UNIFONT, "4E00-56FF"),
                             ("X11/misc/6x10.pcf.gz", "20-2FFF")]:
            results = [self.cgramc("glyphs", installed(font), "--cell", "16x16", "--range", ranges,
                                   env={**os.environ, "CGRAMC_THREADS": count}) for count in "14"]
            self.assertTrue(results[0].stdout == results[1].stdout, font)
            self.assertEqual(results[0].stderr, results[1].stderr)


class Chains(FontCase):
    first = {"A": ("3 3 1 4", "40 A0 E0"), "B": ("1 1 0 0", "00"), "_": ("5 1 0 -1", "F8")}

    def test_the_first_font_with_ink_wins(self):
        self.write("1.bdf", bdf(self.first))
        self.write("2.bdf", bdf({"A": ("1 1 0 0", "80"), "B": ("2 1 0 0", "C0")}))
        self.assertEqual(self.glyphs("1.bdf", "2.bdf", "--chars", "AB_"),
                         {"A": bytes([4, 10, 14, 0, 0, 0, 0, 0]), "B": bytes([0] * 6 + [24, 0]),
                          "_": bytes([0] * 7 + [31])})

    def test_bdf_as_people_save_it(self):
        text = bdf(self.first)
        for content in ("\ufeff" + text.replace("\n", "\r\n"), text.replace("CHARS 3", "CHARS 1"),
                        "COMMENT x\n" + text.replace("FONT t\n", ""), text.encode("utf-16"),
                        text.replace("\n", "\r"), gzip.compress(text.encode())):
            self.write("f.bdf", content)
            self.assertEqual(self.glyphs("f.bdf", "--chars", "_"), {"_": bytes([0] * 7 + [31])})

    def test_nothing_is_lost_in_silence(self):
        self.write("f.bdf", bdf({"W": ("7 1 0 0", "FE"), "O": ("1 1 0 0", "80"),
                                 "0": ("1 1 0 0", "80"), ",": ("1 2 0 -2", "80 80")}))
        self.glyphs("f.bdf", "--chars", "W0O,", "--range", "41-42")
        for part in ("clipped to fit the 5x8 cell: W",
                     "moved off the baseline to fit the 5x8 cell: ,",
                     "same dots: 0 (U+0030) and O", "no glyph: A (U+0041), B"):
            self.assertIn(part, self.result.stderr)

    def test_a_font_without_ascii_says_what_to_pass(self):
        self.write("f.bdf", bdf({"Ж": ("1 1 0 0", "80")}))
        self.glyphs("f.bdf", status=1)
        self.assertIn("--chars", self.result.stderr)

    def test_damaged_fonts(self):
        for content in (b"\0\1\0\0" + bytes(40), gzip.compress(bdf(self.first).encode())[:50]):
            self.write("f.ttf", content)
            self.glyphs("f.ttf", status=1)
            self.assertIn("damaged", self.result.stderr)


class Formats(Case):
    def test_art_and_hex_read_back(self):
        for cell in ("5x8", "5x10", "16x16"):
            def convert(*arguments):
                return self.cgramc("glyphs", "--cell", cell, "--format", *arguments).stdout
            for name in ("art", "hex"):
                self.write(name, convert(name, "--library"))
            self.assertEqual(convert("json", "art"), convert("json", "--library"))
            self.assertEqual(convert("hex", "hex"), convert("hex", "--library"))

    def test_the_header_compiles_and_holds_the_bytes(self):
        names = ["int", "*\\ ??! \u202e", "2 é"]
        self.write("a.txt", "".join(f"{name}:\n" + "#..#. .....\n" * 8 for name in names))
        files = ("a.txt", ROOT / "fonts/5x8/ascii.txt")
        self.cgramc("glyphs", *files, "-o", "6x10.h")
        self.cgramc("glyphs", *files, "-o", "b.h", "--name", "int")
        self.write("other.c", '#include "6x10.h"\n#include "b.h"\n')
        self.write("main.c", '#include <stdio.h>\n#include "6x10.h"\n#include "6x10.h"\n'
                   'int main(void) { printf("%d %d %d %c %d", glyphs_6x10_int[0][7], '
                   "GLYPHS_6X10_2_E_FRAMES, GLYPHS_6X10_FONT_COUNT, "
                   "glyphs_6x10_font_characters[40], glyphs_6x10_font[40][3]); }\n")
        for compiler in ("gcc", "clang"):
            for language, standard in [("c", "c99"), ("c++", "c++11")]:
                self.run_program(need_program(compiler), "-x", language, f"-std={standard}",
                                 "-Wall", "-Wextra", "-Wpedantic", "-Werror", "main.c", "other.c",
                                 "-o", "main")
                self.assertEqual(self.run_program("./main").stdout, "18 2 95 H 31")
