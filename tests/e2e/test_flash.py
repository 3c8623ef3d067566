"""Where tables are kept and how they are read, in both slot modes: compressed, through a port's own
macros, on an ESP8266, and beyond the first 64 KB of an ATmega2560."""
import json
import random
import re

import manual
from glass import LOGGING_SEND, STRICT, frames, simulate
from runtime_support import many_icons
from static_support import house_font, picture
from support import ROOT, Case, need_program

MODES = "static", "runtime"
DRIVER = ROOT / "examples/avr-static"
# Each language has two letters of its own that the ROM lacks.
LETTERS = dict(zip("en cs de es fr hr hu it nl no pl ro sk".split(),
                   "àè čř ďě ňš ťů ąć ęł ńś źż őű ăî ĺľ ŕô".split()))
# One interface over both modes. `show` puts one message on an otherwise blank display.
FIRMWARE = {"static": """
static ui_lcd lcd;
static void start(ui_send send) { ui_init(&lcd, send, NULL); }
static void show(unsigned language, unsigned message) {
    ui_language(&lcd, language);
    ui_clear(&lcd);
    ui_draw(&lcd, 0, 0, message);
}
""", "runtime": """
static cgram_lcd lcd;
static uint8_t memory[UI_MEMORY];
static void start(cgram_send send) { cgram_init(&lcd, &ui_assets, memory, send, NULL); }
static void show(unsigned language, unsigned message) {
    cgram_language(&lcd, language);
    cgram_clear(&lcd);
    cgram_draw(&lcd, 0, 0, message);
    cgram_flush(&lcd);
}
"""}


def made_up_texts(languages, count):
    """For each language, `count` texts of four full rows, from a small vocabulary of its own."""
    chance = random.Random(1)
    texts = {}
    for language in languages:
        alphabet = "abcdefhiklmnorstuvwxz" + LETTERS[language]
        words = ["".join(chance.choices(alphabet, k=4)) for _ in range(150)]
        texts[language] = [[" ".join(chance.choices(words, k=4)) for _ in range(4)]
                           for _ in range(count)]
    return texts


def glass(rows):
    return picture(rows, 20, 4, house_font().get)


class FlashCase(Case):
    def build(self, mode, texts, **keys):
        """Returns the sources that go with main.c."""
        count = len(texts["en"])
        self.project = self.write("cgramc.json", {
            "display": {"rom": "a00", "size": "20x4", "cursor": True}, "slots": mode, **keys,
            "messages": {f"m{i}": {"text": {language: "\n".join(own[i])
                                            for language, own in texts.items()}}
                         for i in range(count)}})
        self.cgramc("build", "--no-preview", "-o", ".")
        return ["main.c"] + ["cgram.c"] * (mode == "runtime")

    def assert_host_shows(self, mode, sources, texts, *flags, prologue=""):
        """Runs firmware that shows every text of every language."""
        self.write("main.c", LOGGING_SEND + '#include "ui.h"\n' + FIRMWARE[mode] + f"""
            int main(void) {{
                {prologue}
                start(send);
                for (unsigned language = 0; language < UI_LANG_COUNT; language++) {{
                    for (unsigned i = 0; i < UI_MSG_COUNT; i++) show(language, i), puts("show");
                }}
                return 0;
            }}""")
        self.run_program(need_program("gcc"), *STRICT, *flags, *sources, "-o", "main")
        self.assertEqual(frames(self, self.project, self.run_program("./main").stdout),
                         [glass(rows) for own in texts.values() for rows in own])

    def flash_of(self, language):
        report = json.loads(self.cgramc("check", "--report", "-").stdout)
        return report["languages"][language]["flash"]


class Compression(FlashCase):
    def test_compressed_texts_read_the_same_and_take_less(self):
        texts = made_up_texts(["en", "cs"], 60)
        texts["cs"][7] = ["shared by both: ~!@#$^&*"[:15], "QWERTYUIOP", "0123456789", "()[]<>"]
        texts["en"][7] = texts["cs"][7]
        for mode in MODES:
            with self.subTest(mode):
                self.build(mode, texts, compress=False)
                plain = self.flash_of("cs")
                self.assertNotIn("pair", re.sub(r"(?s)/\*.*?\*/|pairs;", "",
                                                (self.folder / "ui.h").read_text()))
                sources = self.build(mode, texts)
                self.assertLess(self.flash_of("cs"), 0.8 * plain)
                self.assert_host_shows(mode, sources, texts, "-fsanitize=address,undefined",
                                       "-fno-sanitize-recover=all")

    def test_long_runs_need_no_more_room_in_the_reader(self):
        texts = {"en": [["a" * (1 + (i + row) % 20) if i % 2 else "ab" * 9 + str(i % 97)
                         for row in range(4)] for i in range(120)]}
        sources = self.build("runtime", texts)
        self.assertIn("cgram_unpack,", (self.folder / "ui.h").read_text())
        self.assert_host_shows("runtime", sources, texts, "-fsanitize=bounds-strict",
                               "-fno-sanitize-recover=all")

    def test_a_small_project_is_left_plain(self):
        self.build("runtime", made_up_texts(["en"], 5))
        self.assertIn("NULL, /* unpack */", (self.folder / "ui.h").read_text())

    def test_the_glyphs_of_a_language_are_left_out_with_it(self):
        def dots(letter):
            return bytes(int(row.replace(".", "0").replace("#", "1"), 2)
                         for row in house_font()[letter])
        for mode in MODES:
            with self.subTest(mode):
                sources = self.build(mode, {"en": [["plain"]], "cs": [["ř"]], "pl": [["ł"]]})
                self.write("main.c", LOGGING_SEND + '#include "ui.h"\n' + FIRMWARE[mode] +
                           "int main(void) { start(send); show(UI_LANG_CS, 0); return 0; }")
                self.run_program(need_program("gcc"), "-O1", "-DUI_WITH_LANG_PL=0", *sources, "-o",
                                 "main")
                program = (self.folder / "main").read_bytes()
                self.assertEqual([dots(letter) in program for letter in "řł"], [True, False])


class Ports(FlashCase):
    # The tables are moved elsewhere and wiped, so that a read which passes the macros by is wrong.
    PORT = """#include <stddef.h>
extern char __start_tables[], __stop_tables[];
extern ptrdiff_t moved_by;
#define NAME_FLASH __attribute__((section("tables")))
#define NAME_READ_BYTE(a) (*(__typeof__(a))((const char *)(a) + moved_by))
#define NAME_READ_WORD NAME_READ_BYTE
#define NAME_READ_LONG NAME_READ_BYTE
#define NAME_READ_POINTER NAME_READ_BYTE
"""
    MOVE = """
        static char copy[1 << 16] __attribute__((aligned(32)));
        moved_by = copy - __start_tables;
        for (char *byte = __start_tables; byte < __stop_tables; byte++) {
            byte[moved_by] = *byte;
            *byte = 0x55;
        }"""

    def test_every_read_goes_through_the_projects_macros(self):
        texts = made_up_texts(["en", "cs"], 40)
        self.write("moved.c", "#include <stddef.h>\nptrdiff_t moved_by;\n"
                   'char writable __attribute__((section("tables")));\n')
        for mode in MODES:
            with self.subTest(mode):
                self.write("port.h", self.PORT.replace("NAME", "UI"))
                sources = self.build(mode, texts)
                self.assert_host_shows(mode, ["moved.c", *sources], texts, "-include", "port.h",
                                       "-fno-pie", "-no-pie", prologue=self.MOVE)

    def test_the_runtime_needs_no_macros_of_its_own(self):
        texts = made_up_texts(["en"], 3)
        self.build("runtime", texts, name="panel")
        self.write("ui.h", self.PORT.replace("NAME", "PANEL") + """#include "panel.h"
#define UI_MEMORY PANEL_MEMORY
#define UI_LANG_COUNT PANEL_LANG_COUNT
#define UI_MSG_COUNT PANEL_MSG_COUNT
#define ui_assets panel_assets
""")
        self.write("moved.c", "#include <stddef.h>\nptrdiff_t moved_by;\n"
                   'char writable __attribute__((section("tables")));\n')
        self.assert_host_shows("runtime", ["moved.c", "main.c", "cgram.c"], texts, "-fno-pie",
                               "-no-pie", prologue=self.MOVE)


class Esp8266(FlashCase):
    def test_tables_stay_out_of_ram(self):
        texts = made_up_texts(["en", "cs"], 100)
        for mode in MODES:
            with self.subTest(mode):
                sources = self.build(mode, texts)
                self.write("main.c", '#include "ui.h"\n' + FIRMWARE[mode] +
                           "void run(void (*send)(void *, uint8_t, bool, uint8_t), unsigned n) {"
                           "start(send); show(n, n); }\n")
                self.run_program(need_program("xtensa-lx106-elf-gcc"), "-Os", "-std=c99", *STRICT,
                                 "-ffreestanding", "-mlongcalls", "-c", *sources)
                listing = self.run_program("xtensa-lx106-elf-size", "-A",
                                           *(name[:-1] + "o" for name in sources)).stdout
                sections = re.findall(r"^(\.\S+) +([1-9]\d*) ", listing, re.M)
                self.assertEqual([name for name, _ in sections if "data" in name], [])
                self.assertGreater(int(dict(sections)[".irom.text"]),
                                   self.flash_of("en") + self.flash_of("cs"))

    def test_flash_is_read_only_in_aligned_words(self):
        """On the host, with GCC reporting the address and the size of every load."""
        texts = made_up_texts(["en", "cs"], 40)
        self.write("watch.c", """#include <stdint.h>
#include <stdlib.h>
extern char flash_start[], flash_end[];
static void check(char *address, int size) {
    int is_flash = address >= flash_start && address < flash_end;
    if (is_flash && (size < 4 || (uintptr_t)address % 4)) abort();
}
#define WATCH(size) void __asan_load##size##_noabort(char *address) { check(address, size); } \\
    void __asan_store##size##_noabort(char *address) { (void)address; }
void __asan_loadN_noabort(char *address, int size) { check(address, size); }
void __asan_storeN_noabort(char *address) { (void)address; }
WATCH(1) WATCH(2) WATCH(4) WATCH(8)
""")
        self.write("flash.ld", "SECTIONS { .irom : { flash_start = .; *(.irom.text) . = ALIGN(4);"
                   " flash_end = .; } } INSERT AFTER .rodata;\n")
        self.run_program(need_program("gcc"), "-c", "watch.c")
        for mode in MODES:
            with self.subTest(mode):
                self.assert_host_shows(
                    mode, ["watch.o", *self.build(mode, texts)], texts, "-DESP8266", "-O2",
                    "-fno-pie", "-no-pie", "-Wl,-T,flash.ld", "-fsanitize=kernel-address",
                    "--param=asan-instrumentation-with-call-threshold=0")


class Atmega2560(FlashCase):
    MAIN = """#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <util/delay.h>
#include "lcd.h"
#include "ui.h"
extern const uint8_t own_data[];
%s
int main(void) {
    lcd_init();
    if (pgm_read_byte(own_data + 13999) == 77) {
        start(lcd_send);
        for (unsigned language = 0; language < UI_LANG_COUNT; language++) {
            show(language, 0), _delay_ms(25), show(language, UI_MSG_COUNT - 1), _delay_ms(25);
        }
    }
    cli();
    sleep_cpu();
}
"""

    def compile(self, *arguments, status=0):
        return self.run_program(need_program("avr-gcc"), "-mmcu=atmega2560", "-DF_CPU=16000000UL",
                                "-Os", "-std=c99", *STRICT, "-ffunction-sections",
                                "-fdata-sections", "-Wl,--gc-sections", "-I", DRIVER, "-o",
                                "firmware.elf", *arguments, status=status)

    def test_thirteen_languages_beside_the_firmwares_own_data(self):
        texts = made_up_texts(LETTERS, 230)
        self.write("own.c", "#include <avr/pgmspace.h>\n"
                   "const uint8_t own_data[14000] PROGMEM = {[13999] = 77};\n")
        for mode, flags in ("static", []), ("runtime", []), ("runtime", ["-flto", "-mrelax"]):
            with self.subTest(mode=mode, flags=flags):
                sources = self.build(mode, texts)
                self.write("main.c", self.MAIN % FIRMWARE[mode])
                self.compile(*flags, *sources, DRIVER / "lcd.c", "own.c")
                size = self.run_program("avr-size", "firmware.elf").stdout.split()[6]
                self.assertGreater(int(size), 128 * 1024)
                self.assertEqual(
                    simulate(self, self.project, "firmware.elf", 2 * len(texts), "atmega2560"),
                    [glass(own[i]) for own in texts.values() for i in (0, -1)])

    def test_glyphs_that_push_the_firmwares_own_data_out_of_reach(self):
        sources = self.build("runtime", {"en": [["a"]]}, icons=many_icons(3000))
        self.write("main.c", self.MAIN % FIRMWARE["runtime"])
        self.write("progmem.ld", manual.blocks_with("docs/flash.md", "__ctors_start")[0].text)
        note = self.compile("-c", "main.c").stderr
        room = 1024 * int(re.search(r"note: .* other PROGMEM data under (\d+) KB", note)[1])
        for size, status in (room - 1024, 0), (room + 2048, 1):
            self.write("own.c", "#include <avr/pgmspace.h>\n"
                       f"const uint8_t own_data[{size}] PROGMEM = {{1}};\n")
            result = self.compile(*sources, DRIVER / "lcd.c", "own.c", "progmem.ld", status=status)
            self.assertEqual("does not fit in the first 64 KB" in result.stderr, bool(status))

    def test_what_cannot_fit_does_not_build(self):
        self.write("own.c", "const unsigned char own_data[1];\n")
        sources = self.build("runtime", made_up_texts(LETTERS, 300), compress=False)
        self.write("main.c", self.MAIN % FIRMWARE["runtime"])
        failure = self.compile(*sources, DRIVER / "lcd.c", "own.c", status=1)
        self.assertIn("region `text'", failure.stderr)
        self.build("runtime", {"en": [["a"]]}, icons=many_icons(4700))
        self.assertIn("first 64 KB of flash", self.compile("-c", "main.c", status=1).stderr)
