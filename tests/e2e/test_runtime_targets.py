"""The runtime and its headers under every compiler that we name, and on a simulated AVR."""
import re
import sys

from glass import (DRIVER, LOGGING_SEND, PICKY, build_for_avr, build_sketch, frames, previews,
                   simulate)
from runtime_support import RuntimeCase, many_icons
from support import BUILD, CGRAMC, ROOT, need_file, need_program

MCS51 = ["-mmcs51", "--model-large", "--stack-auto", "--std-c99", "--Werror",
         "--max-allocs-per-node", "1"]
EVERYTHING = {
    "catalogs": ["cs.po", "pl.po"],
    "icons": {"bell": {"library": "bell", "slot": 1}, "bar": {"library": "hbar"}},
    "messages": {"hi": "Hi {spinner}{heart}", "value": {"text": "%4.1f", "align": "right"}},
    "characters": "°"}
PROJECTS = {
    "least": {"display": {"rom": "a00", "size": "16x1", "layout": "split"},
              "icons": {"bell": {"library": "bell"}}},
    "bare": {"display": {"rom": "a00", "size": "16x2"}, "messages": {"hi": "Hi"}},
    "most": {"display": {"rom": "a00", "size": "40x4"}, **EVERYTHING},
    "wide": {"display": {"rom": "st7920-big5", "size": "128x64"}, "split": True,
             "pictures": {"logo": {"art": ["#.#", ".#."]}}, **EVERYTHING}}
MAIN = "".join(f'#include "{name}.h"\n' for name in PROJECTS) + """
static void send(void *context, uint8_t chip, bool data, uint8_t byte) CGRAM_REENTRANT {
    *(volatile uint8_t *)context = (uint8_t)(chip + data + byte);
}
void other(cgram_lcd *lcd);
int main(void) {
    static uint8_t port, most_memory[MOST_MEMORY], wide_memory[WIDE_MEMORY];
    static cgram_lcd most, wide;
    cgram_init(&most, &most_assets, most_memory, send, &port);
    cgram_init(&wide, &wide_assets, wide_memory, send, &port);
    cgram_draw_plural(&wide, 0, 0, WIDE_MSG_HOURS, 3);
    other(&most);
    cgram_flush(&most);
    cgram_flush(&wide);
    return 0;
}
"""
OTHER = """#include "most.h"
void other(cgram_lcd *lcd) {
    cgram_value pages = CGRAM_NUMBER(cgram_pages(lcd, MOST_MSG_HI));
    cgram_draw_values(lcd, 0, 0, MOST_MSG_VALUE, &pages, 1);
}
"""
EXAMPLE = ROOT / "examples/avr-runtime"
LARGE = {"display": {"rom": "a00", "size": "20x4"}}


class Compilers(RuntimeCase):
    def build_all(self):
        for name, project in PROJECTS.items():
            self.build({"name": name, **project})
        self.write("main.c", MAIN)
        self.write("other.c", OTHER)
        return ["main.c", "other.c", "wide.c", "cgram.c"]

    def test_host_compilers_link_two_units_and_four_projects(self):
        sources = self.build_all()
        for compiler, *flags in (["gcc", "-std=c99", "-O2"], ["clang", "-std=c99"],
                                 ["g++", "-std=c++11", "-xc++"], ["g++", "-std=c++20", "-xc++"],
                                 ["clang++", "-std=c++11", "-xc++"]):
            with self.subTest(compiler=compiler, flags=flags):
                self.run_program(need_program(compiler), *PICKY, *flags, *sources, "-o", "main")
                self.run_program("./main")

    def test_cortex_m0_with_no_c_library(self):
        self.run_program(need_program("clang"), "--target=thumbv6m-none-eabi", "-ffreestanding",
                         "-std=c99", *PICKY, "-c", *self.build_all())

    def test_avr_keeps_every_table_in_flash(self):
        firmware = build_for_avr(self, *self.build_all())
        self.assertRegex(self.run_program("avr-size", "-A", firmware).stdout, r"\.data +0 ")

    def test_8051_links_with_its_tables_in_code_space(self):
        sdcc = [need_program("sdcc"), *MCS51]
        sources = self.build_all()
        for source in sources:
            result = self.run_program(*sdcc, "-c", source)
            self.assertEqual(result.stderr + result.stdout, "")
        self.run_program(*sdcc, *(source[:-1] + "rel" for source in sources))
        self.assertRegex((self.folder / "main.map").read_text(), r"C: +\w+ +_wide_assets ")

    def test_only_what_is_called_is_linked(self):
        self.build({"name": "most", **PROJECTS["most"], "icons": {}})
        self.write("main.c", '#include "most.h"\nint main(void) { cgram_lcd lcd;'
                   "uint8_t memory[MOST_MEMORY]; cgram_init(&lcd, &most_assets, memory, 0, 0);"
                   "cgram_draw(&lcd, 0, 0, 0); cgram_flush(&lcd); return 0; }\n")
        names = self.run_program("avr-nm", build_for_avr(self, "main.c", "cgram.c")).stdout
        self.assertIn(" cgram_paint_cells\n", names)
        self.assertNotRegex(names, "word|graphics|_ink|box|field|put_character|icon|_pin|unpack")


class Simulated(RuntimeCase):
    def test_the_budget_holds(self):
        need_program("avr-gcc")
        need_file(BUILD / "tests/firmware/simulator")
        self.run_program(sys.executable, ROOT / "tests/bench/firmware.py")

    def test_an_8051_sends_what_the_host_does(self):
        self.build({**LARGE, **EVERYTHING})
        body = """{
            static const cgram_value values[] = {CGRAM_NUMBER(-215)};
            cgram_language(&lcd, UI_LANG_PL);
            cgram_draw(&lcd, 0, 0, UI_MSG_HI);
            cgram_draw_values(&lcd, 1, 0, UI_MSG_VALUE, values, 1);
            cgram_draw_plural(&lcd, 2, 0, UI_MSG_HOURS, 70022);
            cgram_draw_hbar(&lcd, 3, 0, UI_ICON_BAR, 20, 333, 1000);
            cgram_flush(&lcd);
        }"""
        expected = self.execute(body)
        # The simulator prints the byte after each "p" at this address, and stops at "s".
        self.write("small.c", """#include "ui.h"
            static volatile __xdata __at(0xFFFF) char port;
            static void print(char letter) { port = 'p'; port = letter; }
            static void send(void *context, uint8_t chip, bool data, uint8_t byte) {
                (void)context;
                print('0' + chip), print(' '), print(data ? 'd' : 'c'), print(' ');
                print("0123456789ABCDEF"[byte >> 4]), print("0123456789ABCDEF"[byte & 15]);
                print('\\n');
            }
            static uint8_t memory[UI_MEMORY];
            static cgram_lcd lcd;
            int main(void) {
                cgram_init(&lcd, &ui_assets, memory, send, NULL);
            """ + body + "return port = 's';}\n")
        sdcc = [need_program("sdcc"), *MCS51]
        self.run_program(*sdcc, "-c", "cgram.c")
        self.run_program(*sdcc, "small.c", "cgram.rel")
        output = self.run_program(need_program("s51"), "-t", "8052", "-I", "if=xram[0xffff]",
                                  "small.ihx", input="run\nstate\nquit\n", timeout=60).stdout
        self.assertEqual(re.findall(r"0 [cd] ..", output), expected.splitlines())

    def run_example_on_the_host(self, count):
        """With a driver that logs, and a pause that marks the end of a frame."""
        self.write("util/delay.h", "void _delay_ms(int);\n")
        self.write("host.c", LOGGING_SEND + f"""#include <stdlib.h>
            static int sent, frames;
            void lcd_init(void) {{}}
            void lcd_send(void *context, uint8_t chip, bool data, uint8_t byte) {{
                send(context, chip, data, byte);
                sent = 1;
            }}
            void _delay_ms(int time) {{
                if (sent && time) puts("show");
                if ((frames += sent) == {count}) exit(0);
                sent = 0;
            }}""")
        self.run_program(need_program("gcc"), "-I.", "-I", DRIVER, EXAMPLE / "main.c", "host.c",
                         "cgram.c", "-o", "host")
        return self.run_program("./host").stdout

    def test_the_example_shows_its_previews_in_simavr(self):
        need_program("avr-gcc")
        self.run_program(need_program("make"), "-C", EXAMPLE, f"CGRAMC={CGRAMC}",
                         f"OUT={self.folder}", "CPPFLAGS=-DPAUSE_MS=30 -Werror")
        project = EXAMPLE / "cgramc.json"
        each = 2 + 11 + 1
        shown = simulate(self, project, self.folder / "firmware.elf", 3 * each)
        expected = previews(self, project)
        for number, language in enumerate(("en", "cs", "de")):
            self.assertEqual(shown[number * each:][:2],
                             [expected[f"{language} help, page {page}"] for page in (1, 2)])
        self.assertEqual(shown, frames(self, project, self.run_example_on_the_host(3 * each)))

    def test_a_sketch_on_the_arduino_core(self):
        self.build({**LARGE, "characters": "é", "icons": many_icons(300), "messages": {
            "live": "Večer {i299} %s\n%+.2f %lX %.2s",
            "same": "Večer {i299} café\n-327.69 FFFF0 ab"}})
        self.write("sketch.cpp", """
            #include <Arduino.h>
            extern "C" {
            #include "lcd.h"
            }
            #include "liquid_crystal.h"
            #include "ui.h"
            LiquidCrystal display(lcd_send, 0);
            ui_adapter<LiquidCrystal> adapter(display);
            cgram_lcd lcd;
            uint8_t memory[UI_MEMORY];
            const char name[] PROGMEM = "café";
            void setup() {
                cgram_value values[] = {CGRAM_FLASH_TEXT(name), CGRAM_NUMBER(-32769L),
                                        CGRAM_NUMBER(0xFFFF0), CGRAM_TEXT("abc")};
                lcd_init();
                cgram_init(&lcd, &ui_assets, memory, adapter.send, &adapter);
                cgram_draw_values(&lcd, 0, 0, UI_MSG_LIVE, values, 4);
                cgram_flush(&lcd);
            }
            void loop() {}
            """)
        firmware = build_sketch(self, "sketch.cpp", "cgram.c")
        self.assertEqual(simulate(self, self.project, firmware, 1),
                         [previews(self, self.project)["en same"]])
