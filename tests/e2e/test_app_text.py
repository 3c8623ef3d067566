"""The browser app's first ten seconds: a text on the glass, its ROM, and its code."""
import json
import re
import shutil

from app_support import APP, AppCase, files_of_zip, wait_for_app
from arduino_support import SketchCase
from firefox import Firefox
from glass import simulate
from page_support import PHONE, PageCase, cut
from support import Case, need_file, need_program

GLASS = "#text-glass"
LARGE = {"size": (100, 32)}
TOO_MANY = "Příliš žluťoučký kůň\núpěl ďábelské ódy"


def expected_glass(case, text, rom="a00", size="20x4", dots=(100, 32), status=0):
    case.write("own.json", {"display": {"rom": rom, "size": size}, "slots": "runtime",
                            "messages": {"a": {"text": text, "rows": int(size[-1])}}})
    return AppCase.command_line_glass(case, "own.json", size=dots, status=status)


class Text(AppCase):
    def test_it_opens_on_a_live_display(self):
        self.start()
        self.assertEqual(self.glass(GLASS, **LARGE), expected_glass(self, self.text("#typed")))
        self.assertRegex(self.text("#text-slots"), r"^Slots [1-8] of 8$")
        self.assertEqual(self.text("#verdict"), "No problems")

    def test_no_sample_has_a_missing_character(self):
        self.start()
        for number in range(len(self.browser.texts("#samples button"))):
            self.click(f"#samples button:nth-child({number + 1})")
            self.assertEqual(self.browser.texts("#text-counts .missing, #text-problems .error"), [],
                             self.text("#typed"))

    def test_typing_shows_the_slots_and_what_was_replaced(self):
        self.start()
        self.enter("#typed", TOO_MANY)
        self.assertEqual(self.glass(GLASS, **LARGE), expected_glass(self, TOO_MANY))
        self.assertEqual(self.text("#text-slots"), "Slots 8 of 8")
        # The text has 15 different accented letters, and A00 has none of them.
        self.assertEqual(len(self.browser.texts("#text-counts .substitute bdi")), 15 - 8)
        self.assertRegex(self.browser.texts("#text-reasons li")[0], r"^“.” is shown as “[a-z]”")
        self.enter("#typed", "100% 龍")
        self.assertEqual(self.browser.texts("#text-counts .missing bdi"), ["龍"])
        self.enter("#typed", "")
        self.assertEqual(self.glass(GLASS, **LARGE), [["." * 100] * 32])

    def test_a_long_text_has_pages(self):
        self.start()
        self.enter("#typed", "1\n2\n3\n4\nfive")
        self.assertEqual(self.text("#text-pages span"), "Page 1 of 2")
        self.click("#text-pages button:last-child")
        self.assertEqual(self.glass(GLASS, **LARGE), expected_glass(self, "five"))

    def test_rom_size_colours_and_module(self):
        self.start()
        self.enter("#typed", "Привет")
        self.select("#rom", "cyrillic")
        self.select("#size", "16x2")
        self.select("#colours", "blue")
        self.assertEqual(self.glass(GLASS, palette="blue"),
                         expected_glass(self, "Привет", "cyrillic", "16x2", (80, 16)))
        self.assertEqual(self.text("#text-slots"), "Slots 0 of 8")
        self.commit("#module", "BC2004AYPLJB")
        self.assertEqual(self.browser.each("#rom, #size, #colours", "e.value"),
                         ["a00", "20x4", "yellow-green"])
        self.commit("#module", "no such thing")
        self.assertIn("no such thing", self.text("#module-problems summary"))
        self.select("#rom", "st7920-gb")
        self.assertEqual(self.browser.each("#size", "e.value"), ["128x64"])

    def test_the_projects_display_changes_only_on_request(self):
        self.start()
        self.select("#rom", "european")
        for rom in ("a00", "european"):
            project = json.loads((self.unpacked_project() / "cgramc.json").read_text())
            self.assertEqual(project["display"], {"rom": rom, "size": "20x4"})
            if rom == "a00":
                self.click("#use-display")

    def test_hanzi_are_drawn_by_the_browser_and_not_as_boxes(self):
        self.start()
        self.select("#rom", "st7920-gb")
        self.enter("#typed", "一温")
        glass, = self.glass(GLASS, size=(128, 64))
        stroke, other = (cut(glass, 0, col, 16, 16, 16) for col in (0, 1))
        self.assertNotEqual(stroke, other)
        self.assertLessEqual(sum("#" in row for row in stroke), 3)
        self.assertIn("browser's font", self.text("#text-reasons li"))

    def test_every_rom_and_size_can_be_chosen(self):
        self.start()
        self.enter("#typed", "12")
        for control in ("#size", "#rom"):
            for value in self.browser.each(f"{control} option", "e.value"):
                self.select(control, value)
                self.assertEqual((self.browser.each(control, "e.value"),
                                  self.browser.texts("#text-problems .error, .notice")),
                                 ([value], []))

    def test_the_best_rom_comes_first_and_can_be_chosen(self):
        self.start()
        self.enter("#typed", "Щёлкните дважды здесь")
        best = self.browser.texts("#ranking tr:first-child > *")
        self.assertEqual(best, ["cyrillic", "0", "0", "0"])
        self.assertNotEqual(self.browser.texts("#ranking tr:last-child td")[1], "0")
        self.click("#ranking tr:first-child button")
        self.assertEqual(self.text("#text-slots"), "Slots 0 of 8")

    def test_a_rom_is_identified_by_its_picture(self):
        self.start()
        self.click("#identify")
        test = json.loads(self.cgramc("identify", "--format", "json").stdout)[0]
        codes = "".join(f"{{0x{byte:02X}}}" for byte in test["bytes"])
        width = 5 * len(test["bytes"])
        expected = [row[:width] for row in expected_glass(self, codes, "european")[0][:8]]
        card = '#identify-tests [data-rom="european"]'
        self.assertEqual(self.glass(card, size=(width, 8)), [expected])
        self.assertIn(f"0x{test['bytes'][0]:02X}", self.browser.texts("#identify-tests pre")[0])
        self.click(card)
        self.assertEqual(self.browser.each("#rom", "e.value"), ["european"])
        self.click("#show-chart")
        self.assertGreater(self.browser.each("#chart img", "e.naturalWidth")[0], 300)

    def test_the_copied_c_compiles_and_holds_the_screen(self):
        self.start()
        self.enter("#typed", '"é1" ??/ 21°C {bell}')
        self.copy("#copy-code")
        self.enter("#typed", "")
        self.browser.press("Ctrl+v")
        self.write("main.c", self.text("#typed") + """#include <stdio.h>
            int main(void) {
                for (int x = 0; x < 20; x++) printf("%02X", (uint8_t)rows[0][x]);
                for (int i = 0; i < 2; i++) {
                    printf(" %d=", glyphs[i].slot);
                    for (int y = 0; y < 8; y++) printf("%02X", glyphs[i].dots[y]);
                }
            }""")
        self.run_program(need_program("cc"), "-std=c99", "-Wall", "-Werror", "main.c", "-o", "main")
        row, *slots = self.run_program("./main").stdout.split()
        codes, slots = bytes.fromhex(row), dict(slot.split("=") for slot in slots)
        self.assertEqual(re.sub(rb"[\0-\x0F]", b"*", codes), b'"*1" ??/ 21\xDFC *'.ljust(20))
        bell = self.cgramc("glyphs", "--library", "--format", "hex").stdout.split("bell: ")[1]
        self.assertEqual(slots[str(codes[14] & 7)], bell[:23].replace(" ", ""))

    def test_the_sketch_puts_the_same_dots_on_a_simulated_display(self):
        self.start()
        for text in ("{bell} 21°C {cup}\n\"Příliš\" ??/\n ガ… {0xDF}", "שלום 12"):
            with self.subTest(text=text):
                self.enter("#typed", text)
                archive = self.saved("#save-sketch")
                shutil.unpack_archive(archive, archive.parent)
                sketch = archive.parent / "lcd_text"
                self.cgramc("build", sketch, "--no-preview", "--verify")
                firmware = SketchCase.arduino_builder(self, sketch / "lcd_text.ino")
                self.assertEqual(simulate(self, sketch / "cgramc.json", firmware, 1),
                                 self.glass(GLASS, **LARGE))

    def test_the_keyboard_reaches_the_tabs_and_the_glass(self):
        self.start()
        self.browser.press("Tab", "ArrowRight")
        self.wait()
        self.assertEqual(self.browser.texts('[role="tab"]:focus[aria-selected="true"]'), ["Icons"])
        self.browser.press("ArrowLeft")
        self.wait()
        self.browser.press("Tab", "Tab", "Tab", "Tab", "ArrowRight", "ArrowRight")
        self.assertEqual(self.text("#tip"), "“H” is in the ROM, at 0x48")

    def test_every_tab_and_dialog_fits_a_phone(self):
        self.start(**{**PHONE, "width": 320})
        for tab, buttons in [("text", ["identify", "show-chart", "open", "save", "verdict"]),
                             ("icons", ["new-library", "new-letter", "new-import"]),
                             ("translate", ["add-language", "about"])]:
            self.click(f"#tab-{tab}")
            self.assert_fits_the_window()
            for button in buttons:
                self.click(f"#{button}")
                self.assertEqual(len(self.browser.texts("dialog")), 1, button)
                self.assert_fits_the_window()
                self.browser.press("Escape")

    def test_it_follows_the_dark_mode(self):
        for scheme, is_dark in [("light", False), ("dark", True)]:
            self.start(scheme=scheme)
            colour, = self.browser.each("body", "getComputedStyle(e).backgroundColor")
            self.assertEqual(int(re.search(r"\d+", colour)[0]) < 128, is_dark)


class InFirefox(Case):
    def test_the_first_ten_seconds_and_a_reload(self):
        need_file(APP)
        self.browser = browser = Firefox()
        self.addCleanup(browser.close)
        browser.connect()
        browser.open(APP)
        wait_for_app(browser)
        self.assertEqual(PageCase.glass(self, GLASS, **LARGE),
                         expected_glass(self, browser.texts("#typed")[0]))
        browser.retype("#typed", "Привет, щи")
        wait_for_app(browser)
        self.assertEqual(PageCase.glass(self, GLASS, **LARGE), expected_glass(self, "Привет, щи"))
        browser.click('#ranking [data-rom="cyrillic"]')
        wait_for_app(browser)
        browser.click('#size [value="16x2"]')
        wait_for_app(browser)
        browser.open(APP)
        wait_for_app(browser)
        self.assertEqual(PageCase.glass(self, GLASS),
                         expected_glass(self, "Привет, щи", "cyrillic", "16x2", (80, 16)))
        self.assertIn("const char rows[2][17]", browser.texts("#code")[0])
        browser.click("#identify")
        wait_for_app(browser)
        browser.click('#identify-tests [data-rom="a02"]')
        wait_for_app(browser)
        browser.click("#save-sketch")
        sketch = browser.downloads / "lcd_text.zip"
        browser.wait_for(lambda: sketch.exists() and sketch.stat().st_size > 0)
        self.assertIn("Привет, щи", files_of_zip(sketch)["lcd_text/lcd_text.ino"].decode())
        self.assertEqual(browser.texts(".notice"), [])
