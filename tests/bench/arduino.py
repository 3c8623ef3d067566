"""Prints what ui_print costs on an Uno, beside the driver alone, as Markdown: python3 arduino.py

Needs arduino-builder, and a build with the tests' simulators."""
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from arduino_support import SketchCase  # noqa: E402

MARKER_PIN = 2
CYCLES_A_MILLISECOND = 16000
# What is timed. Each step follows the last on the same glass.
STEPS = {
    "16 new characters": 'lcd.setCursor(0, 0); lcd.print("Temperature 21.5");',
    "The same again": 'lcd.setCursor(0, 0); lcd.print("Temperature 21.5");',
    "16 new characters, a `write` for each":
        "lcd.setCursor(0, 1); for (char c = 'a'; c < 'q'; c++) lcd.write(c);",
    "`Topení běží..`, which loads three glyphs":
        'lcd.setCursor(0, 2); lcd.print(F("Topení běží.."));',
}
SKETCH = """
#include "FourBitLCD.h"
#include "src/ui/ui.h"
FourBitLCD display(8, 9, 4, 5, 6, 7);
%s
void mark() { digitalWrite(%d, HIGH); digitalWrite(%d, LOW); }
void setup() { lcd.begin(20, 4); lcd.clear(); mark(); %s }
void loop() {}
"""
WITH_UI_PRINT = "ui_print<FourBitLCD> lcd(display);"
DRIVER_ALONE = """struct : Print {
    void begin(uint8_t cols, uint8_t rows) { display.begin(cols, rows); }
    void clear() { display.clear(); }
    void setCursor(uint8_t col, uint8_t row) { display.setCursor(col, row); }
    size_t write(uint8_t code) { display.write(code); return 1; }
} lcd;"""


def measure(case: SketchCase, lcd: str) -> list[str]:
    steps = "".join(f"{step} mark();\n" for step in STEPS.values())
    sketch = case.write("Bench/Bench.ino", SKETCH % (lcd, MARKER_PIN, MARKER_PIN, steps))
    case.cgramc("build", "Bench", "--no-preview")
    firmware = case.arduino_builder(sketch)
    text, data, bss = map(int, case.run_program("avr-size", firmware).stdout.split()[6:9])
    marks = [cycle for cycle, _ in case.edges(firmware, 300, MARKER_PIN, 1)]
    return [f"{text + data:,} bytes", f"{data + bss} bytes",
            *(f"{(end - start) / CYCLES_A_MILLISECOND:.1f} ms"
              for start, end in zip(marks, marks[1:]))]


def main() -> None:
    case = SketchCase()
    case.setUp()
    case.cgramc("init", "Bench", "--arduino", "--size", "20x4")
    columns = [measure(case, lcd) for lcd in (DRIVER_ALONE, WITH_UI_PRINT)]
    case.doCleanups()
    print("| A 20x4 on an Uno | The driver alone | With `ui_print` |\n|---|--:|--:|")
    for row in zip(["Flash", "RAM", *STEPS], *columns):
        print("|", " | ".join(row), "|")


if __name__ == "__main__":
    main()
