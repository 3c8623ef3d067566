"""Byte tables in the code that people have. Each text is made from rows that are the answer."""
import itertools
import re

from support import Case

UP = [0x00, 0x04, 0x0E, 0x1F, 0x04, 0x04, 0x00, 0x00]
BELL = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]
# A flag on a pole, with a stroke that crosses both halves of the cell.
FLAG = [0, 0x7FF0] + [0x4010] * 2 + [0x4790] + [0x4010] * 2 + [0x7FF0] + [0x4000] * 6 + [0x7FFE, 0]


def spell(rows, value="0x{:02X}", between=", "):
    return between.join(value.format(row) for row in rows)


def bits(rows):
    return spell(rows, "0b{:05b}")


def lines(rows, line):
    return spell(rows, line, "\n") + "\n"


def art(rows, line="{}", width=5):
    return lines([f"{row:0{width}b}".replace("0", ".").replace("1", "#") for row in rows], line)


def pack(rows, width, packing="rows", bit_order="msb"):
    """The bytes of a bitmap whose sides are multiples of 8."""
    def byte(dots):
        return int("".join(str(rows[y] >> width - 1 - x & 1) for x, y in dots)
                   [::1 if bit_order == "msb" else -1], 2)
    if packing in ("rows", "strips"):
        places = [(x, y) for y in range(len(rows)) for x in range(0, width, 8)]
        return [byte((x + i, y) for i in range(8))
                for x, y in (sorted(places) if packing == "strips" else places)]
    places = [(x, y) for y in range(0, len(rows), 8) for x in range(width)]
    return [byte((x, y + i) for i in range(8))
            for x, y in (sorted(places) if packing == "columns" else places)]


class TableCase(Case):
    def read(self, name, text, *flags, status=0):
        self.write(name, text)
        result = self.cgramc("glyphs", name, "--format", "hex", *flags, status=status)
        self.said = result.stderr
        return {name: list(bytes.fromhex(dots))
                for name, dots in (line.split(": ") for line in result.stdout.splitlines())}

    def check(self, name, texts, expected):
        for text in texts:
            with self.subTest(text=text):
                self.assertEqual((self.read(name, text), self.said), (expected, ""))

    def advice(self):
        return re.search(r"give ((?:--\S+ \S+\s)+)", self.said)[1].split()


class Notations(TableCase):
    def test_c(self):
        self.check("a.cpp", [
            f"byte up[8] = {{{spell(UP, '0{:02o}')}}};",
            f"byte up[8] = {{{spell(UP, '{:05b}')}}};",
            f"byte Arrows::up[] __attribute__((progmem)) = {{{bits(UP)}}};",
            f"constexpr std::array<uint8_t, 8> up {{{{{spell(UP, '{}u')}}}}};",
            f"byte[] up = new byte[] {{{spell(UP, '(unsigned char) {}')}}};",
            f"byte up[] = {{{spell(UP, 'byte({})')}}};",
            'const char up[] = "' + spell(UP, r"\x{:02x}", '" "') + '";',
            "char up[] = {" + spell(UP, r"'\{:o}'") + "};",
            "#define up " + spell(UP, between=", \\\n") + "\n#define OTHER 3\n",
            f"#define up {{{spell(UP)}}}\n",
            "#define FULL 0x1F\nbyte up[] = {0, 4, 8 | 4 | 2, FULL, 4, 4, 0, 0};",
            "byte up[] = {_____, __X__, _XXX_, XXXXX, __X__, __X__, _____, _____};",
            "void f() {\n" + "".join(f"up[{i}] = B{row:05b};\n" for i, row in enumerate(UP)) + "}",
            f"byte up[] = {{{spell(UP)}}}; // ".encode() + "向上".encode("gbk")], {"up": UP})

    def test_short_initialisers_are_padded(self):
        self.check("a.c", [f"#define ROWS 8\nbyte up[ROWS] = {{{spell(UP[:6])}}};",
                           f"byte up[] = {{{bits(UP[:6])}}};"], {"up": UP})
        self.check("a.c", [f"byte a[][8] = {{{{{spell(UP[:6])}}}, {{0}}}};"],
                   {"a_0": UP, "a_1": [0] * 8})
        self.check("a.c", [f"byte a[][8] = {{{{}}, {{{spell(UP)}}}, {{}}}};"],
                   {"a_0": [0] * 8, "a_1": UP, "a_2": [0] * 8})
        self.read("a.c", f"byte a[][8] = {{{{{spell(UP)}}}, {{ROWS}}, {{{spell(UP)}}}}};", status=1)

    def test_designators(self):
        self.check("a.c", ["byte up[8] = {[1] = 0x04, 0x0E, [3] = 0x1F, 0x04, 0x04};",
                           "byte up[8] = {0x00, 0x04,\n [2] = 0x0E, 0x1F, 0x04, 0x04, [7] = 0};"],
                   {"up": UP})
        both = "byte a[2][8] = {[%d] = {" + spell(UP) + "}, [%d] = {" + spell(BELL) + "}};"
        self.check("a.c", [both % (0, 1)], {"a_0": UP, "a_1": BELL})
        for text in both % (1, 0), "byte a[8] = {[2] = 0x1F, [1] = 0x0E};":
            self.read("a.c", text, status=1)
            self.assertIn("[1] is not the next place", self.said)

    def test_a_designator_with_a_range(self):
        self.check("a.c", ["byte box[8] = {[1] = 0x1F, [2 ... 5] = 0x11, 0x1F};"],
                   {"box": [0, 0x1F, 0x11, 0x11, 0x11, 0x11, 0x1F, 0]})
        self.read("a.c", f"byte a[2][8] = {{[0 ... 1] = {{{spell(UP)}}}}};", status=1)
        self.assertIn("[0 ... 1] is not the next place", self.said)

    def test_designators_of_blank_and_nested_glyphs(self):
        up, bell, blank = f"{{{spell(UP)}}}", f"{{{spell(BELL)}}}", [0] * 8
        self.check("a.c", [f"byte a[3][8] = {{[0] = {{}}, [1] = {up}, [2] = {{}}}};",
                           f"byte a[3][8] = {{{{}}, {up}, [2] = {{}}}};"],
                   {"a_0": blank, "a_1": UP, "a_2": blank})
        pair = f"{{[0] = {up}, [1] = {bell}}}"
        self.check("a.c", [f"byte a[2][2][8] = {{[0] = {pair}, [1] = {pair}}};"],
                   {"a_0": UP, "a_1": BELL, "a_2": UP, "a_3": BELL})
        for text, said in [
                (f"byte a[2][8] = {{[0] = {up}, [1] = {{ROWS}}}};", 'cannot read "ROWS"'),
                (f"byte a[3][8] = {{[0] = {up}, [2] = {{}}}};", "[2] is not the next place"),
                (f"struct G a[] = {{[1] = {{.rows = {up}}}, [0] = {{.rows = {bell}}}}};",
                 "[1] is not the next place")]:
            self.read("a.c", text, status=1)
            self.assertIn(said, self.said)

    def test_strings_of_control_characters(self):
        rows = [10, 10, 9, 13, 10, 10, 9, 0]
        self.check("a.py", [f"a = {bytes(rows)}"], {"a": rows})
        self.check("a.c", ['char up[8] = "' + spell(UP[:6], r"\{:o}", "") + '";'], {"up": UP})

    def test_python_repeats_and_adds_lists(self):
        for text in ("[16] * 8", "[0] * 7 + [0x1F]", "bytes((0, 0) + (21, 10) * 3)"):
            self.check("a.py", [f"buffer = [0] * 8\nsize = (3) * 8\na = {text}\nb = c[4] * 8"],
                       {"a": list(eval(text))})

    def test_verilog_and_java(self):
        self.check("a.v", ["".join(f"up[{i}] = {form.format(row)};\n" for i, row in enumerate(UP))
                           for form in ("8'b{:08b}", "5'h{:02X}", "8'd{}")], {"up": UP})
        self.check("a.java", [f"static final byte[] UP = {{{spell(UP)}}};"], {"UP": UP})

    def test_hex_that_starts_as_assembler_does(self):
        self.assertEqual(self.read("a.txt", "a: DB" + " 10" * 15, "--cell", "8x16"),
                         {"a": [0xDB] + [16] * 15})

    def test_members_are_named(self):
        up, bell = spell(UP), spell(BELL)
        both = {"up": UP, "bell": BELL}
        self.check("a.c", [
            f'Icon icons[] = {{{{"up", {{{up}}}}}, {{"bell", {{{bell}}}}}}};',
            f'Icon icons[] = {{{{"up", 1, {up}}}, {{"bell", 2, {bell}}}}};',
            f'Icon icons[] = {{{{.rows = {{{up}}}, .name = "up"}}, {{{{{bell}}}, "bell"}}}};',
            f"Icons icons = {{.up = {{{up}}}, .bell = {{{bell}}}}};",
            f"byte icons[][8] = {{[up] = {{{up}}}, [bell] = {{{bell}}}}};",
            f"Icon up = {{0, {{{up}}}}};\nIcon bell = {{{{{bell}}}, 1}};"], both)
        self.check("a.py", [f"icons = {{'up': [{up}],\n 'bell': bytes(({bell}))}}",
                            f"self.up = {bytes(UP)}\n"
                            f"self.bell = bytes.fromhex('{bytes(BELL).hex()}')",
                            f"lcd.create_char(0, ({up}))  # up\n# bell\n"
                            f"store(1, bytes([{bell}]), 8)"], both)
        self.check("a.c", [f"Letter font[] = {{{{0x416, {up}}}, {{0x417, {bell}}}}};",
                           f"Letter font[] = {{{{0x416, {{{up}}}}}, {{0x417, {{{bell}}}}}}};"],
                   {"font_0": UP, "font_1": BELL})

    def test_a_statement_for_each_row(self):
        self.check("up.c", [
            "void f() { command(0x40);\n" + lines(UP, "data({});") + "command(0x80); }",
            "void f() { command(0x48);\n" + lines(UP, "data({}); wait(5);") + "}",
            "void f() { send(0, 0x40);\n" + lines(UP, "send(1, {});") + "send(0, 0x80); }"],
            {"up": UP})
        self.check("a.asm", [
            "up addwf PCL, f\n" + lines(UP, " retlw b'{:05b}'"),
            f"up: db {spell(UP[:4], '0{:02X}h')}\n db {spell(UP[4:], '${:02X}')}\n end",
            f"up .byte {spell(UP, '%{:05b}')}\ntext .byte \"Hello\", 0"], {"up": UP})
        self.check("up.asm", [" movlw 0x40\n call cmd\n" + lines(UP, " movlw {}\n call data")
                              + " movlw 1\n call cmd\n",
                              lines(UP, " mov a, #{:02X}h\n acall data").replace("#0E", "#00E")],
                   {"up": UP})

    def test_basic_starts_with_a_load_command(self):
        marked = [[row | 32 for row in rows] for rows in (UP, BELL)]
        self.check("a.bas", [
            f"Deflcdchar 0 , {spell([row or 32 for row in UP], '{}')} ' up\n"
            f"Deflcdchar 1 , {spell([row | 224 for row in BELL], '{}')} ' bell\nCls",
            f"LCDOUT $FE, $40, {spell(UP, '${:02X}')} ' up\nLCDOUT $FE, $48, {spell(BELL)} ' bell",
            f"serout 7, N2400, (254, 64, {spell(marked[0], '{}')}) ; up\n"
            f"serout 7, N2400, (254, 64 + 8, {spell(marked[1], '{}')}, 254, 128) ; bell",
            f"up:\nDATA {spell(UP, '&H{:X}')}\nbell:\nDATA {spell(BELL, '{}')}"],
            {"up": UP, "bell": BELL})

    def test_configuration_files(self):
        self.check("a.yaml", [
            f"icons:\n  - name: up\n    data: [{spell(UP)}]\n",
            "icons:\n  up:\n    position: 0\n    data:\n" + lines(UP, "      - 0b{:05b}"),
            "icons:\n  up: |\n" + art(UP, "    {}"),
            "icons:\n  up:\n" + art(UP, '    - "{}"')], {"up": UP})
        self.check("a.py", ["up = [\n" + art(UP, '  "{}",') + "]"], {"up": UP})

    def test_rows_of_text_art_under_numbered_keys(self):
        rows = list(enumerate(zip(art(UP).split(), art(BELL).split()), 1))
        self.check("a.conf", ["Bitmap {\n" + "".join(f" Row{i}{sign}'{up}|{bell}'\n"
                                                     for i, (up, bell) in rows) + "}"
                              for sign in (" ", " = ")], {"a_0": UP, "a_1": BELL})

    def test_text_art_of_the_cell_is_taken_from_a_section(self):
        text = ("[display_glyph up]\ndata:\n" + art(FLAG, "  {}", 16)
                + "hd44780_slot: 2\nhd44780_data:\n" + art(UP, "  {}"))
        self.assertEqual(self.read("a.cfg", text), {"up": UP})
        self.assertIn("left out: up (16x16 dots", self.said)
        self.assertEqual(self.read("a.cfg", text, "--cell", "16x16"), {"up": pack(FLAG, 16)})


class Choosing(TableCase):
    glyph = f"byte up[] = {{{spell(UP)}}};\n"

    def test_other_tables_are_left_out_in_one_note(self):
        others = {"wires": "2, 3, 4, 5, 6, 7, 8, 9", "rows": "2, 7, 19, 5, 13, 18, 12, 16",
                  "noteDurations": "4, 8, 8, 4, 4, 4, 4, 4", "map": "{0xFE, 0, 0xFE}, {0, 0xFE, 0}",
                  "segments": "0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07",
                  "odd": "0x01, 0x02, 0x03, FLAG, 0x04, 0x04, 0x04, 0x04"}
        text = "".join(f"const byte {name}[] = {{{values}}};\n" for name, values in others.items())
        self.assertEqual(self.read("a.ino", text + self.glyph), {"up": UP})
        self.assertEqual(re.findall(r"(?:left out:|\);) (\w+) \(", self.said), list(others))
        self.assertEqual(self.said.count("note:"), 1)
        self.read("a.ino", text.split("\n")[0], status=1)

    def test_a_table_that_looks_drawn_is_kept_beside_surer_ones(self):
        for declaration, value, rows in [("int a[8]", "{}", [0, 1, 3, 22, 28, 8, 0, 0]),
                                         ("byte a[]", "{}", [0, 1, 3, 7, 15, 31, 30, 28]),
                                         ("byte a[8]", "{}", [31, 31, 31]),
                                         ("byte a[8]", "0x{:X}", [31]),
                                         ("byte leds[]", "0x{:X}", [14, 17, 17, 31] + [10] * 4)]:
            self.check("a.c", [f"{self.glyph}{declaration} = {{{spell(rows, value)}}};"],
                       {"up": UP, re.search(r" (\w+)", declaration)[1]: (rows + [0] * 8)[:8]})

    def test_a_buffer_is_no_glyph(self):
        self.check("a.c", [self.glyph + "byte line[8] = {0};"], {"up": UP})
        self.assertEqual(self.read("a.c", self.glyph + "byte frame[8] = {1, 3};"), {"up": UP})
        self.assertIn("left out: frame", self.said)

    def test_what_is_loaded_is_a_glyph_whatever_it_looks_like(self):
        self.check("a.ino", ["byte ramp[] = {0, 1, 2, 3, 4, 5, 6, 7};\nlcd.createChar(0, ramp);"],
                   {"ramp": list(range(8))})

    def test_code_with_numbers_in_it_is_no_table(self):
        self.check("a.ino", [self.glyph + "void f() {\n" + code + "}" for code in (
            lines(range(8), "lcd.createChar({0}, glyphs[{0}]);"),
            lines([2, 7, 4, 5, 13, 9, 12, 16], "pinMode({}, OUTPUT);"),
            "lcd.createChar(0, up);\n" + lines([0, 1, 2, 2, 3, 4, 4, 5], "lcd.write({});"),
            lines([7, 6, 5, 4, 3, 2, 1, 0], "up[{}] = 31;"),
            "LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2, 7);")], {"up": UP})

    def test_a_glyph_that_cannot_be_read_is_a_warning(self):
        self.assertEqual(self.read("a.c", self.glyph + f"byte b[] = {{{bits(UP)}, 0b00100}};"),
                         {"up": UP})
        self.assertIn("warning: left out: b (9 values", self.said)

    def test_the_first_branch_is_read_with_a_warning(self):
        up, bell = bits(UP), bits(BELL)
        for text in (f"byte up[8] = {{\n#if STYLE == 1\n{up}\n#else\n{bell}\n#endif\n}};",
                     f"#ifdef A\nbyte up[] = {{{up}}};\n#else\nbyte up[] = {{{bell}}};\n#endif"):
            self.assertEqual(self.read("a.c", text), {"up": UP})
            self.assertIn("warning: only the first branch", self.said)
        self.check("a.c", ["#define A 2\n"
                           f"byte up[] = {{\n#if A == 1\n{bell}\n#else\n{up}\n#endif\n}};"],
                   {"up": UP})

    def test_a_glyph_that_is_not_compiled_is_read_unless_another_has_its_name(self):
        bell, old = f"byte bell[] = {{{spell(BELL)}}};\n", self.glyph.replace("0x1F", "0x11")
        self.check("a.c", [f"#if 0\n{bell}#endif\n{self.glyph}",
                           f"#if 0\n{bell}{self.glyph}#endif\n",
                           f"#if 0\n{old}f() {{ (\n#endif\n{bell}{self.glyph}",
                           f"#define A 0\n#if A\n{old}{bell}#else\n{self.glyph}#endif\n"],
                   {"bell": BELL, "up": UP})

    def test_a_mistake_is_never_read_around(self):
        for place, (name, form, between) in itertools.product(range(16), [
                ("a.c", "byte a[] = {{{}}};", ", "), ("a.txt", "{}", " "), ("a.txt", "{}", "\n")]):
            values = [f"0x{row:02X}" for row in UP + BELL]
            values[place] = "0xO4"
            self.read(name, form.format(between.join(values)), status=1)
            self.assertIn('cannot read "0xO4"', self.said)

    def test_a_key_never_gets_another_glyph_in_place_of_its_own(self):
        self.write("a.ino",
                   self.glyph + "byte bell[] = {4, 14, 14};\nbyte box[] = {4, 4, 4, 4, 99};")
        for key in ("bell", "box"):
            self.write("cgramc.json", {"display": {"rom": "a00", "size": "16x2"},
                                       "icons": {key: "a.ino"}})
            self.assertIn("values make no whole", self.cgramc("check", status=1).stderr)


class Orders(TableCase):
    def test_every_packing_and_bit_order(self):
        for packing, order in itertools.product(("rows", "columns", "pages", "strips"),
                                                ("msb", "lsb")):
            text = f"byte a[] = {{{spell(pack(FLAG, 16, packing, order))}}};"
            self.assertEqual(self.read("a.c", text, "--cell", "16x16", "--packing", packing,
                                       "--bit-order", order), {"a": pack(FLAG, 16)})

    def test_a_likelier_order_is_named(self):
        data = pack(FLAG, 16, "pages", "lsb")
        for values in (spell(data), f"{{{spell(data[:16])}}}, {{{spell(data[16:])}}}"):
            text = f"byte a[] = {{{values}}};"
            self.read("a.c", text, "--cell", "16x16")
            self.assertIn("warning", self.said)
            self.assertEqual(self.read("a.c", text, "--cell", "16x16", *self.advice()),
                             {"a": pack(FLAG, 16)})

    def test_an_error_names_the_order_of_a_small_glyph(self):
        columns = pack([row << 3 for row in BELL], 8, "columns", "lsb")
        for values in ([row << 3 for row in BELL], columns[:5], columns[:6]):
            text = f"byte a[] = {{{spell(values)}}};"
            self.read("a.c", text, status=1)
            self.assertEqual(self.read("a.c", text, *self.advice()), {"a": BELL})

    def test_two_halves_are_one_glyph_and_two_letters_are_not(self):
        data, letter = pack(FLAG, 16), [0, 0, 0x7E] + [0x40] * 4 + [0x7C] + [0x40] * 6 + [0, 0]
        self.assertEqual(self.read("a.c", f"byte a[][16] = {{{{{spell(data[:16])}}}, "
                                   f"{{{spell(data[16:])}}}}};", "--cell", "16x16"), {"a": data})
        self.assertEqual(self.read("a.c", f"byte a[][16] = {{{{{spell(letter)}}}, "
                                   f"{{{spell(letter)}}}}};",
                                   "--cell", "16x16"), {"a_0": letter, "a_1": letter})

    def test_xbm_is_followed_also_within_a_sketch(self):
        head = "#define a_width 16\n#define a_height 16\n"
        data = spell(pack(FLAG, 16, "rows", "lsb"))
        words = spell([int(f"{row:016b}"[::-1], 2) for row in FLAG], "0x{:04x}")
        for name, text in [("a.xbm", f"{head}static char a_bits[] = {{{data}}};"),
                           ("a.xbm", f"{head}static short a_bits[] = {{{words}}};"),
                           ("a.ino", f"{head}char a_bits[] U8X8_PROGMEM = {{{data}}}; f() {{}}")]:
            self.assertEqual((self.read(name, text, "--cell", "16x16"), self.said),
                             ({"a_bits": pack(FLAG, 16)}, ""))
        self.read("a.xbm", f"{head}static char a_bits[] = {{{data}}};", status=1)
        self.assertEqual(self.advice(), ["--cell", "16x16"])

    def test_a_glyph_named_bits_is_no_xbm(self):
        play = [0x10, 0x18, 0x1C, 0x1E, 0x1C, 0x18, 0x10, 0x00]
        self.check("a.h", [f"#define LCD_WIDTH {width}\n#define LCD_HEIGHT {height}\n"
                           f"byte play_bits[] = {{{spell(play)}}};"
                           for width, height in [(5, 8), (16, 2), (16, 4)]], {"play_bits": play})

    def test_a_picture_finds_its_size(self):
        def header(entry):
            self.write("cgramc.json", {"name": "ui",
                                       "display": {"rom": "st7920-gb", "size": "128x64"},
                                       "pictures": {"logo": entry}})
            self.cgramc("build", "-Werror", "-o", "out")
            return re.findall(r"0x[0-9A-Fa-f]+", (self.folder / "out/ui.h").read_text())
        for width, height, remark, options in [(128, 64, "", {}), (32, 16, "// 32x16px\n", {}),
                                               (32, 16, "", {"width": 32, "packing": "pages"})]:
            rows = [row << y // 16 * 20 for y, row in enumerate(FLAG * (height // 16))]
            data = pack(rows, width, *(("pages", "lsb") if options else ()))
            self.write("a.c", f"{remark}const char logo[] = {{{spell(data)}}};")
            self.assertEqual(header({"file": "a.c", **options}),
                             header(art(rows, width=width).split()))
