"""Runs a static header into the controller model, and draws what the glass should show from
sources that cgramc's charsets play no part in."""
import functools

from glass import LOGGING_SEND, STRICT, frames
from house_art import read_font
from support import Case, need_program

BELL = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..", "....."]


def art(seed, width=5, height=8):
    """Dots that no ROM has, and that differ for each seed."""
    return ["".join(".#"[(x * 3 + y * 5 + x * y) % 7 < 3 if y else (seed + 1) >> x & 1]
                    for x in range(width)) for y in range(height)]


@functools.lru_cache
def house_font():
    """The 5x8 text art. Its ASCII is the A00 ROM's."""
    glyphs = {letter: list(rows) for letter, rows in read_font("5x8").items()}
    return {**glyphs, " ": ["....."] * 8}


def picture(lines, cols, rows, dots_of):
    """Text as rows of dots, filled up with blanks. `dots_of` gives one character's rows."""
    blank = dots_of(" ")
    dots = []
    for line in lines + [""] * (rows - len(lines)):
        cells = [dots_of(character) for character in line]
        for y in range(len(blank)):
            row = "".join(cell[y] if y < len(cell) else "." * len(cell[0]) for cell in cells)
            dots.append(row.ljust(cols * len(blank[0]), "."))
    return dots


class StaticCase(Case):
    def build(self, project):
        """Builds a project into the scratch folder, and returns its header's text."""
        self.project = self.write("cgramc.json", project)
        self.cgramc("build", "--no-preview", "-o", ".")
        return (self.folder / f"{project.get('name', 'ui')}.h").read_text()

    def execute(self, body, *flags):
        """Runs C statements with `lcd` ready, and returns what they print. SHOW marks a frame."""
        self.write("main.c", f"""{LOGGING_SEND}
#include <assert.h>
#include <string.h>
#include "ui.h"
#define SHOW puts("show");
int main(void) {{
    ui_lcd lcd;
    memset(&lcd, 0x5A, sizeof lcd);
    ui_init(&lcd, send, NULL);
    {body}
    return 0;
}}
""")
        self.run_program(need_program("gcc"), "-std=c99", *STRICT, "-fsanitize=undefined",
                         "-fno-sanitize-recover=all", "main.c", "-o", "main", *flags)
        return self.run_program("./main").stdout

    def shown(self, body, *flags):
        return frames(self, self.project, self.execute(body, *flags))

    def assert_frames(self, actual, expected):
        self.assertEqual(len(actual), len(expected))
        for number, (got, wanted) in enumerate(zip(actual, expected)):
            if got != wanted:
                self.fail("\n".join([f"frame {number} shows", *got, "and should show", *wanted]))
