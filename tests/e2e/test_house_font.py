"""The text art in fonts/: coverage, sizes, and letters that can be told apart."""

import re
import string
import unicodedata
import unittest
from pathlib import Path
from typing import NamedTuple

FONTS = Path(__file__).resolve().parents[2] / "fonts"
ICON_CELLS = {"5x8": (5, 8), "16x16": (16, 16)}


def cased(letters):
    """The letters with their capitals; ß and ΐ have no one-character capital."""
    return letters + "".join(c.upper() for c in letters if len(c.upper()) == 1)


def latin(letters):
    return cased(string.ascii_lowercase + letters)


def span(first, last):
    return "".join(map(chr, range(first, last + 1)))


VIETNAMESE_TONED = "".join(
    unicodedata.normalize("NFC", vowel + tone)
    for vowel in "aăâeêioôơuưy"
    for tone in "\u0300\u0301\u0309\u0303\u0323"
)
ALPHABETS = {
    "be": cased("абвгдеёжзійклмнопрстуўфхцчшыьэюя"),
    "bg": cased("абвгдежзийклмнопрстуфхцчшщъьюяѝ"),
    "ca": latin("àçèéíïŀòóúü"),
    "cs": latin("áčďéěíňóřšťúůýž"),
    "cy": latin("âêîôûŵŷàèìòùẁỳáéíóúẃýäëïöüẅÿ"),
    "da": latin("æøåé"),
    "de": latin("äöüß") + "ẞ",
    "el": cased("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ"),
    "en": latin(""),
    "eo": latin("ĉĝĥĵŝŭ"),
    "es": latin("áéíñóúü"),
    "et": latin("äöõüšž"),
    "fi": latin("åäöšž"),
    "fr": latin("àâæçéèêëîïôœùûüÿ"),
    "he": "אבגדהוזחטיךכלםמןנסעףפץצקרשת׳״־",
    "hr": latin("čćđšž"),
    "hu": latin("áéíóöőúüű"),
    "is": latin("áðéíóúýþæö"),
    "it": latin("àèéìòóù"),
    "lt": latin("ąčęėįšųūž"),
    "lv": latin("āčēģīķļņšūž"),
    "mk": cased("абвгдѓежзѕијклљмнњопрстќуфхцчџшѐѝ"),
    "mt": latin("ċġħżàèìòù"),
    "nb": latin("æøåéèêóòô"),
    "nl": latin("áéíóúèëïöüĳ"),
    "pl": latin("ąćęłńóśźż"),
    "pt": latin("àáâãçéêíóôõúü"),
    "ro": latin("ăâîșțşţ"),
    "ru": cased("абвгдеёжзийклмнопрстуфхцчшщъыьэюя"),
    "se": latin("áčđŋšŧž"),
    "sk": latin("áäčďéíĺľňóôŕšťúýž"),
    "sl": latin("čšž"),
    "sr": cased("абвгдђежзијклљмнњопрстћуфхцчџш"),
    "sv": latin("åäöé"),
    "tr": latin("çğıöşüâîû") + "İ",
    "uk": cased("абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"),
    "vi": latin("ăâđêôơư" + VIETNAMESE_TONED),
}
SIGNS = "€£¥₽₴₫₺₪№™±²³½‰§©≤≥≠≈∞✓✗•…–—‘’‚‛“”„‟‹›«»←↑→↓↔↕▲▼▶◀⏫⏬▁▂▃▄▅▆▇█℃"
LATIN_TWINS = dict(
    zip(
        "АВЕКМНОРСТХІЈЅаеорсухіјѕЁёЇї" "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον",
        "ABEKMHOPCTXIJSaeopcyxijsËëÏï" "ABEZHIKMNOPTYXov",
    )
)


class Entry(NamedTuple):
    attributes: dict
    frames: list  # each a tuple of rows


def read_art(paths):
    """Entries by name. Stricter than the compiler, to keep the shipped files tidy."""
    entries = {}
    for path in paths:
        text = re.sub(r" *//.*", "", path.read_text(encoding="utf-8"))
        for block in re.split(r"\n{2,}", text.strip()):
            head, *rows = block.split("\n")
            name, attributes = head.split(":", 1)
            if name in entries:
                raise ValueError(f"{path}: {name} is drawn twice")
            if not all(re.fullmatch(r"[#.]+( [#.]+)*", row) for row in rows):
                raise ValueError(f"{path}: {name} has a row that is not art")
            if len({tuple(map(len, row.split())) for row in rows}) != 1:
                raise ValueError(f"{path}: {name} has uneven rows")
            entries[name] = Entry(
                dict(pair.split("=", 1) for pair in attributes.split()),
                list(zip(*(row.split() for row in rows))),
            )
    return entries


def character(code_point):
    return chr(int(re.fullmatch(r"U\+([0-9A-F]{4,6})", code_point)[1], 16))


def read_font(size):
    glyphs = {}
    for name, entry in read_art(sorted((FONTS / size).glob("*.txt"))).items():
        (glyphs[character(name)],) = entry.frames
    return glyphs


def size_of(rows):
    return len(rows[0]), len(rows)


def has_ink(rows):
    return "#" in "".join(rows)


def groups_with_equal_dots(drawings):
    groups = {}
    for name, dots in drawings.items():
        groups.setdefault(dots, []).append(name)
    return [names for names in groups.values() if len(names) > 1]


class HouseFont(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.short = read_font("5x8")
        cls.tall_only = read_font("5x10")
        padded = {c: rows + (".....",) * 2 for c, rows in cls.short.items()}
        cls.fonts = {"5x8": cls.short, "5x10": {**padded, **cls.tall_only}}

    def assert_covers(self, characters):
        self.assertEqual([c for c in characters if c not in self.short], [])

    def test_covers_each_language(self):
        for language, alphabet in ALPHABETS.items():
            with self.subTest(language):
                self.assert_covers(alphabet)

    def test_covers_ascii_latin_1_and_latin_extended_a(self):
        soft_hyphen = "\u00ad"
        self.assert_covers(span(0x20, 0x7E) + span(0xA0, 0x17F).replace(soft_hyphen, ""))

    def test_covers_the_usual_signs(self):
        self.assert_covers(SIGNS)

    def test_glyphs_have_the_size_of_the_cell(self):
        for glyphs, cell in (self.short, (5, 8)), (self.tall_only, (5, 10)):
            self.assertEqual([c for c, rows in glyphs.items() if size_of(rows) != cell], [])

    def test_only_spaces_are_blank(self):
        for glyphs in self.fonts.values():
            self.assertEqual({c for c in glyphs if not has_ink(glyphs[c])}, {" ", "\u00a0"})

    def test_tall_glyphs_use_the_extra_rows_and_have_a_short_form(self):
        self.assertLessEqual(set("gjpqyçąșạךןףץ"), set(self.tall_only))
        self.assertEqual([c for c, rows in self.tall_only.items() if not has_ink(rows[8:])], [])
        self.assert_covers(self.tall_only)

    def test_letters_and_digits_of_a_language_all_differ(self):
        for size, glyphs in self.fonts.items():
            for language, alphabet in ALPHABETS.items():
                with self.subTest(size=size, language=language):
                    used = {c: glyphs[c] for c in alphabet + string.digits}
                    self.assertEqual(groups_with_equal_dots(used), [])

    def test_capitals_of_their_small_letters_shape_are_taller(self):
        """Row 2 holds only the tip of a small letter's mark."""
        for capital in "ČŠŽĆŚŹŻЙЎ":
            self.assertGreater(self.short[capital][1].count("#"), 1, capital)
            self.assertLessEqual(self.short[capital.lower()][1].count("#"), 1, capital)

    def test_twins_of_latin_letters_have_their_dots(self):
        """Dots that a ROM already has take no slot."""
        for glyphs in self.fonts.values():
            self.assertEqual([c for c in LATIN_TWINS if glyphs[c] != glyphs[LATIN_TWINS[c]]], [])

    def test_no_other_letter_has_the_dots_of_an_ascii_character(self):
        for glyphs in self.fonts.values():
            ascii_dots = {glyphs[c] for c in span(0x20, 0x7E)}
            letters = set("".join(ALPHABETS.values())) - set(string.ascii_letters)
            twins = {c for c in letters if glyphs[c] in ascii_dots}
            self.assertEqual(twins - set(LATIN_TWINS), set())


class Icons(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.sets = {size: read_art([FONTS / "icons" / f"{size}.txt"]) for size in ICON_CELLS}

    def test_at_least_sixty_still_icons_all_differ(self):
        for icons in self.sets.values():
            stills = {name: e.frames[0] for name, e in icons.items() if len(e.frames) == 1}
            self.assertGreaterEqual(len(stills), 60)
            self.assertEqual(groups_with_equal_dots(stills), [])

    def test_names(self):
        expected = """bell lock unlock thermometer drop play pause stop wifi heart check cross
            clock battery_empty battery_half battery_full arrow_up refresh"""
        for icons in self.sets.values():
            self.assertEqual(set(expected.split()) - set(icons), set())
            for name in icons:
                self.assertRegex(name, r"^[a-z]+(_[a-z]+)*$")

    def test_both_sizes_have_the_same_names_attributes_and_frame_counts(self):
        small, large = (
            {
                name: (entry.attributes, None if name in ("hbar", "vbar") else len(entry.frames))
                for name, entry in icons.items()
            }
            for icons in self.sets.values()
        )
        self.assertEqual(small, large)

    def test_frames_are_whole_cells_with_ink(self):
        for size, (width, height) in ICON_CELLS.items():
            for name, entry in self.sets[size].items():
                with self.subTest(size=size, icon=name):
                    [(columns, rows)] = set(map(size_of, entry.frames))
                    if name.startswith("big_"):
                        self.assertEqual((columns % width, rows), (0, 2 * height))
                    else:
                        self.assertEqual((columns, rows), (width, height))
                    drawn = entry.frames[1:] if name in ("hbar", "vbar") else entry.frames
                    self.assertTrue(all(map(has_ink, drawn)))

    def test_frames_of_an_icon_all_differ(self):
        for size, icons in self.sets.items():
            for name in "battery", "signal", "wifi_level", "spinner", "hourglass", "big_digit":
                self.assertGreater(len(icons[name].frames), 2, (size, name))
            for name, entry in icons.items():
                self.assertEqual(len(set(entry.frames)), len(entry.frames), (size, name))

    def test_attributes(self):
        font = read_font("5x8")
        taken = []
        for entry in self.sets["5x8"].values():
            self.assertLessEqual(set(entry.attributes), {"char", "stand-in"})
            if "char" in entry.attributes:
                taken.append(character(entry.attributes["char"]))
            if "stand-in" in entry.attributes:
                self.assertRegex(entry.attributes["stand-in"], r"^[!-~]$")
        self.assertIn("\U0001f503", taken)
        self.assertEqual([c for c in taken if c in font or taken.count(c) > 1], [])

    def test_a_bar_frame_fills_as_many_lines_as_its_number(self):
        for size, (width, height) in ICON_CELLS.items():
            across = [(("#" * n).ljust(width, "."),) * height for n in range(width + 1)]
            upward = [("." * width,) * (height - n) + ("#" * width,) * n for n in range(height + 1)]
            self.assertEqual(self.sets[size]["hbar"].frames, across)
            self.assertEqual(self.sets[size]["vbar"].frames, upward)

    def test_big_digit_sizes(self):
        for size, digit in ("5x8", (15, 16)), ("16x16", (16, 32)):
            frames = self.sets[size]["big_digit"].frames
            self.assertEqual(list(map(size_of, frames)), [digit] * 10)

    def test_any_big_number_fits_in_seven_slots(self):
        tiles = {
            tuple(row[x:x + 5] for row in frame[y:y + 8])
            for name in ("big_digit", "big_colon", "big_minus")
            for frame in self.sets["5x8"][name].frames
            for y in (0, 8)
            for x in range(0, len(frame[0]), 5)
        }
        self.assertLessEqual(len(tiles - {(".....",) * 8, ("#####",) * 8}), 7)


if __name__ == "__main__":
    unittest.main()
