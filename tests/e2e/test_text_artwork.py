"""Text art and byte tables as people type and paste them."""
from support import Case

ROWS = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..", "....."]
VALUES = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]
BELL = "bell: 04 0E 0E 0E 1F 00 04 00\n"


def art(ink="#", blank=".", between="", row="{}\n"):
    return "".join(row.format(between.join(ink if dot == "#" else blank for dot in dots))
                   for dots in ROWS)


def table(value, between=", "):
    return between.join(value.format(byte) for byte in VALUES)


class Spellings(Case):
    def check(self, name, texts, expected=BELL, cell="5x8"):
        for text in texts:
            with self.subTest(text=text):
                self.write(name, text)
                result = self.cgramc("glyphs", name, "--format", "hex", "--cell", cell)
                self.assertEqual(result.stdout + result.stderr, expected)

    def test_ink_and_blank_characters(self):
        pairs = ["#.", "X.", "x-", "*_", "@ ", "10", "█ ", "█░", "XO", "O.", "o ", "⬛⬜", "x0"]
        self.check("bell.txt", [art(*pair) for pair in pairs])

    def test_layouts(self):
        self.check("bell.txt", [
            art(between=" "), art("1", "0", ","), art("1", "0", "\t"), art(row='  "{}",\n'),
            art(blank=" ", row="|{}|\n"), art(row="\t{}  // 0x0E, {{\n"), "\n\n" + art() + "\n\n",
            art()[:-6], "".join(row.replace(".", " ").rstrip() + "\n" for row in ROWS),
            "\ufeff" + art(row="{}\r\n"), art().encode("utf-16")])

    def test_names_and_attributes_are_not_taken_for_numbers(self):
        self.check("a.txt", ["level-2-up: char=5 stand-in=[\n" + art()],
                   BELL.replace("bell", "level-2-up"))

    def test_bare_tables(self):
        self.check("bell.txt", [
            table("B{:05b},", "\n"), table("0b{:08b}"), table("0x{:02X}"), table("{}"),
            table("{:02X}", " "), table("{:02x}"), table("{:05b},", "\n"),
            "{" + table("0x{:x}") + "};",
            "[" + table("{}") + "]", table(".byte %{:05b} ; a row, 1", "\n"),
            "DB " + table("0{:02X}h"), table("0x{:02X}", ",\u00a0")])

    def test_declarations(self):
        self.check("sketch.ino", [
            "byte bell[8] = {\n" + table("  B{:05b}", ",\n") + "\n};",
            "static const uint8_t PROGMEM bell[ROWS] = {" + table("0x{:02X} /* 1, */") + ",};",
            "const byte bell[] PROGMEM = {" + table("(byte)0b{:05b}") + "};",
            "bell = bytearray([" + table("0x{:02x}") + "])  # 5x8",
            "bell = (" + table("{}") + ")",
            "const BELL: u8 = 1;\nlet bell: [u8; 8] = [" + table("0b{:05b}") + "];",
            '#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n'
            'int pins[] = {2, 3};\n'
            'const char *days[] = {"a", "b", "c", "d", "e", "f", "g"};\nint n = (1 + 2);\n'
            "byte bell[] = {" + table("B{:05b}") + '};\nvoid setup() { lcd.print("x = {1}"); }\n'])

    def test_other_numbers_are_left_out_and_said(self):
        self.write("a.c", "int delays[] = {" + "500, " * 8 + "};\n"
                   "byte bell[] = {" + table("{}") + "};")
        result = self.cgramc("glyphs", "a.c", "--format", "hex")
        self.assertEqual(result.stdout, BELL)
        self.assertIn("a.c:1:5: note: left out", result.stderr)

    def test_tables_of_tables_are_frames(self):
        one = table("0x{:02X}")
        self.check("a.c", [f"byte bell[2][8] = {{{{{one}}}, {{{one}}}}};", f"bell: {one}, {one}"],
                   BELL.replace("bell", "bell_0") + BELL.replace("bell", "bell_1"))

    def test_0xff_is_a_full_row(self):
        self.check("bell.txt", [table("0x{:02X}").replace("0x1F", "0xFF")])

    def test_other_cells(self):
        self.check("bell.txt", [art(), art() + ".....\n" * 2, table("{}") + ", 0" * 8],
                   BELL.replace("\n", " 00" * 8 + "\n"), "5x10")
        self.check("a.txt", ["0x8001, " * 16, "0x80, 0x01, " * 16, "{0x80, 0x01}, " * 16,
                             "#..............#\n" * 16], "a:" + " 80 01" * 16 + "\n", "16x16")

    def test_solid_frames_are_not_one_block_with_spaces(self):
        self.write("a.txt", "##### #####\n" * 8)
        result = self.cgramc("glyphs", "a.txt", "--format", "hex")
        self.assertEqual(result.stdout, "".join(f"a_{i}:" + " 1F" * 8 + "\n" for i in range(2)))
