"""Static output under every compiler that we name, with warnings as errors."""
import re

from PIL import Image

from glass import LOGGING_SEND, PICKY, build_for_avr, build_sketch, frames, previews, simulate
from static_support import BELL, StaticCase, art, house_font, picture
from support import CGRAMC, ROOT, need_file, need_program
from test_static_draw import CZECH

EVERYTHING = {
    "catalogs": ["cs.po"],
    "messages": {"hi": "Hi {spinner}", "help": {"text": "é\n" * 6}, "value": {
        "text": "%3d", "align": "right", "pad": True}},
    "screens": {"home": [{"message": "hi", "row": 0}, {"icon": "bell", "row": 1}, "value"]},
    "font-tables": {"digits": {"chars": "01"}},
}
PROJECTS = {
    "least": {"display": {"rom": "a00", "size": "16x1", "layout": "split"},
              "icons": {"bell": {"art": BELL}}},
    "most": {"display": {"rom": "a00", "size": "40x4"}, **EVERYTHING},
    "plain": {"display": {"rom": "st7920-gb", "size": "144x32"}, "messages": {"hi": "数"}},
    "wide": {"display": {"rom": "st7920-big5", "size": "128x64"}, "split": True,
             "pictures": {"logo": "logo.png"}, **EVERYTHING},
}
MAIN = "".join(f'#include "{name}.h"\n' for name in PROJECTS) + """
static void send(void *context, uint8_t chip, bool data, uint8_t byte) MOST_REENTRANT {
    *(volatile uint8_t *)context = (uint8_t)(chip + data + byte);
}
void other(most_lcd *lcd);
int main(void) {
    static uint8_t port;
    static most_lcd most;
    static wide_lcd wide;
    most_init(&most, send, &port);
    wide_init(&wide, send, &port);
    wide_show(&wide, WIDE_SCREEN_HOME);
    other(&most);
    return 0;
}
"""
OTHER = """#include "most.h"
void other(most_lcd *lcd) {
    most_draw(lcd, 0, 0, MOST_MSG_HI);
}
"""
MOCK = ROOT / "tests/firmware"


class Compilers(StaticCase):
    def build_all(self):
        need_file("/usr/share/unifont/unifont.hex")
        self.write("cs.po", CZECH)
        Image.frombytes("1", (16, 4), b"\xF0\x0F" * 4).save(self.folder / "logo.png")
        for name, project in PROJECTS.items():
            self.build({"name": name, **project})
        self.write("main.c", MAIN)
        self.write("other.c", OTHER)
        return ["main.c", "other.c", "wide.c"]

    def test_host_compilers_link_two_units_and_four_projects(self):
        sources = self.build_all()
        for compiler, *flags in (["gcc", "-std=c99", "-O2"], ["gcc", "-std=c11"],
                                 ["clang", "-std=c99"], ["clang", "-std=c11"],
                                 ["g++", "-std=c++11", "-xc++"], ["g++", "-std=c++20", "-xc++"],
                                 ["clang++", "-std=c++11", "-xc++"]):
            with self.subTest(compiler=compiler, flags=flags):
                self.run_program(need_program(compiler), *PICKY, *flags, *sources, "-o", "main")
                self.run_program("./main")

    def test_cortex_m0(self):
        self.run_program(need_program("clang"), "--target=thumbv6m-none-eabi", "-ffreestanding",
                         "-std=c99", *PICKY, "-c", *self.build_all())

    def test_avr_keeps_every_table_in_flash(self):
        firmware = build_for_avr(self, *self.build_all())
        self.assertRegex(self.run_program("avr-size", "-A", firmware).stdout, r"\.data +0 ")

    def test_8051(self):
        self.build_all()
        self.write("all.c", '#include "least.h"\n#include "most.h"\n#include "plain.h"\n')
        for source in "all.c", "wide.c":
            result = self.run_program(need_program("sdcc"), "-mmcs51", "--model-large", "--std-c99",
                                      "--Werror", "--max-allocs-per-node", "1", "-c", source)
            self.assertEqual(result.stderr + result.stdout, "")

    def test_only_what_is_used_is_linked(self):
        self.build_all()
        self.write("small.c", '#include "most.h"\nint main(void) { return MOST_LEN_HI; }\n')
        self.write("empty.c", "int main(void) { return 4; }\n")
        sizes = [self.run_program("avr-size", build_for_avr(self, name)).stdout
                 for name in ("small.c", "empty.c")]
        self.assertEqual(*sizes)


class Arduino(StaticCase):
    def test_the_adapter_on_two_controllers_and_tall_slots(self):
        tall = art(1, 5, 10)
        for display, legend in (({"size": "40x4"}, {}), ({"size": "20x4"}, {}),
                                ({"size": "16x1", "cell": "5x10"}, {" ": ["....."] * 11})):
            cols, rows = map(int, display["size"].split("x"))
            icon = tall if legend else BELL
            self.build({"display": {"rom": "a00", **display}, "icons": {"i": {"art": icon}},
                        "messages": {"hi": "Hé{i}"}})
            self.write("main.cpp", LOGGING_SEND + """
                #include "liquid_crystal.h"
                #include "ui.h"
                int main() {
                    LiquidCrystal upper(send, 0), lower(send, 1);
                    ui_adapter<LiquidCrystal> adapter(upper, lower);
                    ui_lcd lcd;
                    ui_init(&lcd, adapter.send, &adapter);
                    for (int row = 0; row < UI_ROWS; row++) ui_draw(&lcd, row, row, UI_MSG_HI);
                    puts("show");
                }""")
            self.run_program(need_program("g++"), "-std=c++11", *PICKY, "-I", MOCK, "main.cpp",
                             "-o", "main")
            self.assert_frames(frames(self, self.project, self.run_program("./main").stdout), [
                picture([" " * row + "Hé@" for row in range(rows)], cols, rows,
                        {**house_font(), "@": icon, **legend}.get)])

    def test_a_sketch_on_the_arduino_core_runs_in_simavr(self):
        self.build({"display": {"rom": "a00", "size": "16x2"}, "messages": {"hi": "Dobrý večer"}})
        self.write("sketch.cpp", """
            #include <Arduino.h>
            extern "C" {
            #include "lcd.h"
            }
            #include "liquid_crystal.h"
            #include "ui.h"
            LiquidCrystal display(lcd_send, 0);
            ui_adapter<LiquidCrystal> adapter(display);
            ui_lcd lcd;
            void setup() {
                lcd_init();
                ui_init(&lcd, adapter.send, &adapter);
                ui_draw(&lcd, 1, 2, UI_MSG_HI);
            }
            void loop() {}
            """)
        firmware = build_sketch(self, "sketch.cpp")
        self.assert_frames(simulate(self, self.project, firmware, 1),
                           [picture(["", "  Dobrý večer"], 16, 2, house_font().get)])


class Example(StaticCase):
    def test_an_8051_shows_the_previews_too(self):
        project = ROOT / "examples/avr-static/cgramc.json"
        self.cgramc("build", project, "--no-preview", "-o", ".")
        self.write("main.c", r"""
            #include "ui.h"
            static volatile __xdata __at(0xFFFF) char simulator;
            static void print(char letter) { simulator = 'p'; simulator = letter; }
            static void send(void *context, uint8_t chip, bool data, uint8_t byte) UI_REENTRANT {
                (void)context;
                print('0' + chip); print(' '); print(data ? 'd' : 'c'); print(' ');
                print("0123456789ABCDEF"[byte / 16]); print("0123456789ABCDEF"[byte % 16]);
                print('\n');
            }
            void main(void) {
                static ui_lcd lcd;
                static const char *values[] = {"88"};
                ui_init(&lcd, send, NULL);
                ui_language(&lcd, UI_LANG_CS);
                ui_show(&lcd, UI_SCREEN_BREWING);
                ui_draw_values(&lcd, 2, 0, UI_MSG_WATER, values);
                ui_animate(&lcd, 1);
                simulator = 's';
            }""")
        self.run_program(need_program("sdcc"), "-mmcs51", "--model-large", "main.c")
        output = self.run_program(need_program("s51"), "-t", "8052", "-I", "if=xram[0xffff]",
                                  "main.ihx", input="run\nquit\n").stdout
        log = "".join(re.findall(r"^0 [cd] ..\n", output, re.M)) + "show\n"
        self.assert_frames(frames(self, project, log), [previews(self, project, 1)["cs brewing"]])

    def test_the_avr_example_shows_its_previews_in_simavr(self):
        example = ROOT / "examples/avr-static"
        need_program("avr-gcc")
        self.run_program(need_program("make"), "-C", example, f"CGRAMC={CGRAMC}",
                         f"OUT={self.folder}", "CPPFLAGS=-DPAUSE_MS=30 -Werror")
        project = example / "cgramc.json"
        steps = [previews(self, project, frame) for frame in range(4)]
        expected = [dots for language in ("en", "cs", "de") for dots in (
            steps[0][f"{language} ready"], *(step[f"{language} brewing"] for step in steps))]
        self.assert_frames(simulate(self, project, self.folder / "firmware.elf", 15), expected)
