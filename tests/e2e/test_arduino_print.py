"""ui_print: what a sketch prints, as UTF-8 or in the ROM's codes, is what the glass shows."""
import random
import re

from arduino_support import PICKY, STAND_INS, SketchCase, glass, st7920_after
from plain_controllers import HD44780
from support import ROOT, need_program

LETTERS = "áčďéěíňřšťůž°€😀"
EIGHT = "áčďéěíňř"
# Under UBSan, gcc sees conversions where there are none.
SANITIZED = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-Wno-conversion"]


class PrintCase(SketchCase):
    def start(self, size="20x4", **display):
        self.size = [int(number) for number in size.split("x")]
        self.build({"display": {"rom": "a00", "size": size, **display}, "slots": "runtime",
                    "characters": LETTERS, "messages": {"hi": "Dobrý den"},
                    "icons": {"face": {"char": "😀", "art": ["#.#.#"] * 8}}})

    def log(self, body, kind="CountsColumns", **options):
        return self.run_sketch(f"""{kind} display({self.size[0]});
            ui_print<{kind}> lcd(display);
            Print &out = lcd;
            (void)out;
            {body}""", **options)

    def check(self, body, *screens, **options):
        self.assert_frames(self.frames_of(self.log(body, **options)),
                           [glass(*self.size, *lines) for lines in screens])


class Text(PrintCase):
    def test_each_call_shows_at_once(self):
        self.start()
        for compiler in "g++", "clang++":
            self.check("""
                lcd.print("Topení "); SHOW
                lcd.print(F("běží")); SHOW
                lcd.setCursor(17, 2); out.print(F("€😀°and more")); SHOW
                lcd.setCursor(1, 9); lcd.print("温"); lcd.home(); lcd.print('t'); SHOW
                lcd.clear(); SHOW
                lcd.println("č"); lcd.print("a\\nb\\nc\\nd"); SHOW""",
                       ["Topení "], ["Topení běží"], ["Topení běží", "", " " * 17 + "€|°"],
                       ["topení běží", "", " " * 17 + "€|°", " ?"], [], ["č", "a", "b", "c"],
                       compiler=compiler)

    def test_a_character_in_pieces_shows_nothing_else_first(self):
        self.start()
        self.check(r'lcd.print("a\xE2"); SHOW lcd.write(0x82); SHOW lcd.print("\xAC" "b"); SHOW',
                   ["a"], ["a"], ["a€b"])

    def test_invisible_characters_take_no_cell(self):
        """An emoji keyboard puts U+FE0F after a sign, and pasted text may have the others."""
        text = r"\uFEFFa\u00ADb\u200Bč\u200E°\uFE0Fd"
        self.write("a.ino", f'lcd.print("{text}");')
        self.size = 16, 2
        self.build({"display": {"rom": "a00", "size": "16x2"}, "slots": "runtime",
                    "sources": ["a.ino"]})
        self.check(f'cgram_draw_text(lcd.frame(), 1, 0, "{text}"); out.print(F("{text}")); SHOW',
                   ["abč°d"] * 2)

    def test_an_accent_with_no_glyph_is_left_off_as_the_warning_says(self):
        self.size = 8, 1
        self.project = self.write("cgramc.json", {
            "display": {"rom": "a00", "size": "8x1"}, "slots": "runtime", "characters": "q\u0301"})
        self.assertIn("q\u0301 as q", self.cgramc("build", "-o", ".").stderr)
        self.check(r'lcd.print("q\u0301a"); SHOW', ["qa"])

    def test_bytes_that_are_not_utf8_are_codes(self):
        self.start()
        self.check(r"""lcd.print((char)223); SHOW lcd.print("C 2\xDF" "C"); SHOW
                       lcd.write(223); lcd.write(223); lcd.setCursor(0, 1); lcd.print("é"); SHOW""",
                   ["°"], ["°C 2°C"], ["°C 2°C°°", "é"])
        # A lone tail; overlong forms; a surrogate; too high; no first byte; cut short twice.
        codes = "A1 C0 AF E0 9F A1 ED A0 A1 F0 8F F4 90 FF E2 A1 41 C4".split()
        log = self.log('lcd.clear(); lcd.print("%s"); lcd.home();'
                       % "".join(f"\\x{code}" for code in codes))
        self.assertEqual(re.findall(r"d (\w\w)", log), codes)

    def test_raw_codes_have_room_beside_any_number_of_glyphs(self):
        self.write("a.ino", "")
        for count in 1, 250, 300, 380, 800:
            frames = [[f"{number:010b}"[:5], f"{number:010b}"[5:], *["10101"] * 6]
                      for number in range(count)]
            self.build({"display": {"rom": "a00", "size": "8x1"}, "slots": "runtime",
                        "sources": ["a.ino"], "icons": {
                            f"i{number}": {"art": [row.replace("0", ".").replace("1", "#")
                                                   for row in rows]}
                            for number, rows in enumerate(frames)}})
            log = self.run_sketch(r"""FixedRows display(8); ui_print<FixedRows> lcd(display);
                lcd.clear(); lcd.print("\x80\xA1\xDF\xFF");""")
            self.assertEqual(re.findall(r"d (\w\w)", log), ["80", "A1", "DF", "FF"], count)

    def test_random_bytes_are_read_as_python_reads_them(self):
        """No character but ASCII is known here, so each other one is a question mark."""
        self.build({"display": {"rom": "a00", "size": "40x2"}, "slots": "runtime",
                    "messages": {"a": "a"}})
        chance = random.Random(1)
        edges = bytes.fromhex("41 80 8F 90 9F A0 BF C1 C2 DF E0 E1 ED EF F0 F1 F4 F5")
        texts = [bytes(chance.choices(edges, k=chance.randrange(60))) for _ in range(300)]
        self.write("texts", b"\n".join(texts) + b"\n")
        log = self.run_sketch("""FixedRows display(40); ui_print<FixedRows> lcd(display);
            FILE *texts = fopen("texts", "rb");
            lcd.clear();
            for (int byte; (byte = getc(texts)) != EOF;) {
                lcd.write(byte);
                if (byte == 10) { SHOW lcd.clear(); }
            }
            fclose(texts);""", "g++", *SANITIZED)
        self.assertEqual(log.count("show"), len(texts))
        chip = HD44780(40, 2)
        for text, part in zip(texts, log.split("show\n")):
            for _, kind, byte in map(str.split, part.splitlines()):
                (chip.data if kind == "d" else chip.command)(int(byte, 16))
            read = re.sub("[^A\udc80-\udcff]", "?", text.decode(errors="surrogateescape"))
            self.assertEqual(chip.ddram[:40], read.encode(errors="surrogateescape")[:40].ljust(40))

    def test_the_fuzz_target(self):
        self.start()
        self.run_program(need_program("clang++"), "-O1", "-fsanitize=fuzzer", *SANITIZED,
                         "-DARDUINO=10819", "-I.", "-I", STAND_INS / "host", "-xc++",
                         ROOT / "tests/fuzz/print_fuzz.cpp", "cgram.c", "-o", "print_fuzz")
        self.run_program("sh", ROOT / "tests/fuzz/run.sh", "./print_fuzz", "print", "-seed=1",
                         "-runs=1000", "-max_len=100")

    def test_a_frame_is_sent_when_it_ends_and_only_its_changes(self):
        self.start()
        frame = 'lcd.beginFrame(); lcd.clear(); lcd.print(F("běží %d")); SHOW lcd.endFrame(); SHOW '
        log = self.log("lcd.clear();" + frame % 1 + frame % 2)
        self.assert_frames(self.frames_of(log), [glass(20, 4, line) for line in
                                                 ("", "běží 1", "běží 1", "běží 2")])
        self.assertEqual(log.split("show\n")[3], "0 c 85\n0 d 32\n")

    def test_a_byte_at_a_time_costs_a_byte_each(self):
        self.start()
        log = self.log('lcd.clear(); SHOW lcd.setCursor(2, 1); out.print(F("abc"));')
        self.assertEqual(log, "0 c 01\nshow\n0 c C2\n0 d 61\n0 d 62\n0 d 63\n")

    def test_a_stand_in_gives_way_when_a_slot_falls_free(self):
        self.start()
        self.check(f'lcd.print("{EIGHT * 2}š"); SHOW lcd.home(); lcd.print("a");'
                   'lcd.setCursor(8, 0); lcd.print("a"); SHOW',
                   [EIGHT * 2 + "s"], [("a" + EIGHT[1:]) * 2 + "š"])

    def test_random_writes_on_each_geometry(self):
        """The text has no more letters than slots, so a list of lines is a model of the glass."""
        for size, kind, display in [("20x4", "CountsColumns", {}), ("16x4", "FixedRows", {}),
                                    ("40x4", "WholeWithCommands", {}),
                                    ("16x1", "CustomSymbol", {"layout": "split"})]:
            self.start(size, **display)
            cols, rows = self.size
            chance = random.Random(1)
            lines, body, screens = [" " * cols] * rows, "", []
            for _ in range(60):
                row, col = chance.randrange(rows), chance.randrange(cols)
                text = "".join(chance.choices(EIGHT + "abc °", k=chance.randrange(1, 7)))
                call = chance.choice(['lcd.print("%s");', 'out.print(F("%s"));'])
                body += f"lcd.setCursor({col}, {row}); {call % text} SHOW\n"
                lines[row] = (lines[row][:col] + text + lines[row][col + len(text):])[:cols]
                screens.append(list(lines))
            with self.subTest(size):
                self.check(body, *screens, kind=kind)

    def test_shared_slots_follow_random_writes_in_both_halves(self):
        """Six cells and more letters than slots, so that slots keep changing hands. One object
        shares the slots whether the project says so or not."""
        chance = random.Random(1)
        lines, body, screens = [""] * 4, "", []
        for _ in range(80):
            row = chance.choice([0, 2, 3])
            lines[row] = "".join(chance.choices(EIGHT + "šťůža", k=2))
            body += f'lcd.setCursor(0, {row}); lcd.print("{lines[row]}"); SHOW\n'
            screens.append(list(lines))
        for display in {"shared-slots": True}, {}:
            self.start("40x4", **display)
            for kind in "WholeAtOnce", "WholeByCursor":
                self.check(body, *screens, kind=kind)

    def test_a_ninth_glyph_on_a_40x4_is_true_or_a_stand_in_but_never_another(self):
        self.build({"display": {"rom": "a00", "size": "40x4"}, "slots": "runtime",
                    "characters": EIGHT + "š", "split": True})
        for kind, objects, ninth in [("WholeAtOnce", "display", "s"),
                                     ("WholeWithCommands", "display", "š"),
                                     ("WholeByCursor", "display, display", "š")]:
            log = self.run_sketch(f"""{kind} display(40); ui_print<{kind}> lcd({objects});
                lcd.print("{EIGHT * 2}\\n\\nš"); SHOW""", "g++", "ui.c")
            self.assert_frames(self.frames_of(log), [glass(40, 4, EIGHT * 2, "", ninth)])

    def test_messages_beside_printed_text(self):
        self.start()
        self.check('cgram_draw(lcd.frame(), 1, 0, UI_MSG_HI); lcd.print("a"); SHOW '
                   'display.clear(); lcd.redraw(); SHOW', *[["a", "Dobrý den"]] * 2)

    def test_a_rom_whose_blank_is_not_20(self):
        self.write("rom.json", {"controller": "hd44780", "codes": [
            "20 0E11111111110E00 ○", "A0 0000000000000000 U+0020", "C1 0E1111111F111100 A"]})
        self.build({"display": {"rom": "rom.json", "size": "8x1"}, "slots": "runtime",
                    "messages": {"a": "A"}})
        log = self.run_sketch("""FixedRows display(8); ui_print<FixedRows> lcd(display);
            lcd.clear(); SHOW lcd.print("A A");""")
        self.assertEqual(log, "0 c 80\n" + "0 d A0\n" * 8 + "show\n"
                              "0 c 80\n0 d C1\n0 c 82\n0 d C1\n")

    def test_the_st7920(self):
        self.build({"display": {"rom": "st7920-big5", "size": "144x32"}, "slots": "runtime",
                    "characters": "雄"})
        log = self.run_sketch("""FourLines bus(0); ui_print<FourLines> lcd(bus);
            lcd.print("gone"); lcd.clear(); lcd.setCursor(0, 1); lcd.print("a");
            lcd.print(F("雄b"));""")
        self.assertEqual(st7920_after(log, 18, 2)[:2],
                         ["|" + " " * 18 + "|", "|a {0xB6AF}b" + " " * 13 + "|"])


class OwnSlots(PrintCase):
    def test_create_char_takes_a_slot_from_the_letters(self):
        self.start()
        self.check(f'lcd.print("{EIGHT[:7] * 2}ř"); lcd.createChar(3, bars); SHOW '
                   'lcd.write(3); lcd.setCursor(0, 0); lcd.print("              š"); SHOW',
                   [EIGHT[:7] * 2 + "r"], [" " * 14 + "š|"])

    def test_codes_0_and_13_and_every_slot(self):
        self.start()
        self.check(f"""lcd.createChar(0, bars); lcd.createChar(13, bars);
                       lcd.write(0); lcd.write(13); lcd.print("{EIGHT[:6] * 2}ňř"); SHOW
                       for (uint8_t slot = 0; slot < 8; slot++) lcd.customSymbol(slot, bars);
                       SHOW""", ["||" + EIGHT[:6] * 2 + "nr"], ["||acdeeiacdeeinr"])

    def test_rows_as_ints(self):
        self.start()
        self.check('int rows[8] = {21, 21, 21, 21, 21, 21, 21, 21}; lcd.createChar(1, rows);'
                   'lcd.print("\\1č"); SHOW', ["|č"], kind="IntRows")

    def test_both_halves_of_a_40x4(self):
        self.start("40x4")
        log = self.run_sketch(f"""FixedRows upper(40, 0), lower(40, 1);
            ui_print<FixedRows> lcd(upper, lower);
            lcd.begin(40, 2); lcd.createChar(1, bars);
            lcd.print("\\1{EIGHT[:7] * 2}š\\n\\n\\1{EIGHT[1:] * 2}ž"); SHOW
            lcd.clear(); SHOW""")
        self.assert_frames(self.frames_of(log), [
            glass(40, 4, f"|{EIGHT[:7] * 2}s", "", f"|{EIGHT[1:] * 2}z"), glass(40, 4)])

    def test_both_halves_through_one_object(self):
        self.start("40x4")
        for kind in "WholeByCursor", "WholeAtOnce", "WholeWithCommands":
            self.check(r'lcd.createChar(1, bars); lcd.print("\1\n\n\n\1"); SHOW',
                       ["|", "", "", "|"], kind=kind)

    def test_a_tall_slot_is_reserved_by_either_of_its_codes(self):
        self.build({"display": {"rom": "a00", "size": "20x1", "cell": "5x10"}, "slots": "runtime",
                    "characters": EIGHT})
        log = self.run_sketch(f"""FixedRows display(20); ui_print<FixedRows> lcd(display);
            lcd.createChar(2, bars); lcd.createChar(5, bars); SHOW lcd.print("{EIGHT}");""")
        self.assertEqual(set(re.findall("c ([4-7].)", log.split("show")[1])),
                         {"40", "48", "70", "78"})

    def test_a_menu_library_with_its_own_way_to_the_display(self):
        """It loads its slots once, past ui_print, so the project reserves them."""
        self.start(reserve=[5, 6, 7])
        menu = "display.clear(); display.setCursor(0, 1); " + "".join(
            f"display.write({slot}); " for slot in (5, 6, 7))
        self.check(f"""for (uint8_t slot = 13; slot < 16; slot++) display.createChar(slot, bars);
                       lcd.print("{EIGHT[:5] * 2}íň"); SHOW {menu} SHOW lcd.redraw(); SHOW""",
                   [EIGHT[:5] * 2 + "in"], ["", "|||"], [EIGHT[:5] * 2 + "in"])


class EverydayCalls(PrintCase):
    def test_begin_starts_afresh_and_returns_the_result(self):
        self.start()
        self.check('lcd.print("čaj"); if (lcd.begin(20, 4) == 7) lcd.print("č"); SHOW', ["č"])

    def test_the_cursor_rests_where_the_next_character_goes(self):
        self.start()
        log = self.log('lcd.clear(); lcd.blink(); lcd.setCursor(3, 2); SHOW '
                       'display.write(42); SHOW '
                       'lcd.setCursor(0, 3); lcd.print("čaj"); display.write(42); SHOW')
        self.assert_frames(self.frames_of(log.replace("0 c 0D\n", ""))[1:],
                           [glass(20, 4, "", "", "   *", line) for line in ("", "čaj*")])

    def test_the_cursor_stays_on_a_full_row(self):
        self.start()
        log = self.log('lcd.clear(); lcd.blink(); lcd.setCursor(19, 3); lcd.print("ab");')
        self.assertTrue(log.endswith("0 c E7\n0 d 61\n0 c E7\n"), log)

    def test_scrolling_and_direction(self):
        self.start("40x2")
        self.check("""lcd.print("abč"); lcd.scrollDisplayRight(); SHOW lcd.home(); SHOW
                      lcd.clear(); lcd.setCursor(5, 1); lcd.rightToLeft(); lcd.print("ač"); SHOW
                      lcd.leftToRight(); lcd.clear(); lcd.setCursor(5, 0);
                      lcd.autoscroll(); lcd.print("čb"); lcd.noAutoscroll(); lcd.print("c"); SHOW
                      lcd.beginFrame(); lcd.clear(); lcd.print("x"); lcd.endFrame(); SHOW""",
                   [" abč"], ["abč"], ["", "    ča"], ["   čbc"], ["x"])

    def test_two_projects_in_one_file_and_a_split_one(self):
        for name in "one", "two":
            self.build({"name": name, "display": {"rom": "a00", "size": "8x1"}, "slots": "runtime",
                        "characters": "č", "split": name == "two"})
        self.write("ui.h", 'extern "C" {\n#include "one.h"\n#include "two.c"\n}')
        log = self.run_sketch("""FixedRows display(8); one_print<FixedRows> one(display);
            two_print<FixedRows> two(display); one.print("č"); SHOW two.print("ač"); SHOW""")
        self.assert_frames(self.frames_of(log), [glass(8, 1, "č"), glass(8, 1, "ač")])

    def test_the_esp8266_keeps_the_tables_in_flash_and_leaves_reading_text_to_print(self):
        self.start()
        self.write("Print.h", """#include <stddef.h>
            class __FlashStringHelper;
            struct Print {
                virtual size_t write(uint8_t byte) = 0;
                virtual size_t write(const uint8_t *bytes, size_t size);
                size_t print(const __FlashStringHelper *text);
            };""")
        self.write("esp.cpp", """#include "ui.h"
            struct Driver {
                void clear(), setCursor(int, int), write(int), createChar(int, void *);
            };
            extern Driver driver;
            ui_print<Driver> lcd(driver);""")
        self.run_program(need_program("xtensa-lx106-elf-g++"), "-Os", *PICKY, "-ffreestanding",
                         "-fno-rtti", "-fno-exceptions", "-DARDUINO=10819", "-I.", "-c", "esp.cpp")
        symbols = self.run_program("xtensa-lx106-elf-objdump", "-tC", "esp.o").stdout
        self.assertRegex(symbols, r"\.irom\.text\s+\w+ ui_assets")
        self.assertRegex(symbols, r"\*UND\*\s+\w+ Print::write\(unsigned char const\*")

    def test_a_sketch_with_a_ui_print_of_its_own(self):
        self.start()
        check = "g++", "-DARDUINO=10819", "-fsyntax-only", *PICKY, "own.cpp"
        arduino = "-I", STAND_INS / "host"
        function = '#include "ui.h"\nvoid ui_print() {}\n'
        self.write("own.cpp", function)
        said = self.run_program(*check, *arduino, status=1).stderr
        self.assertIn("#define UI_WITH_PRINT 0", said)
        self.run_program(*check)  # a build on a PC that has no Print.h
        for text in ("#define UI_WITH_PRINT 0\n" + function,
                     '#define ui_print(text) puts(text)\n#include "ui.h"\n'):
            self.write("own.cpp", text)
            self.run_program(*check, *arduino)
