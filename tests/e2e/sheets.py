"""Reads dots back from a PNG sheet, and from a preview's block characters."""
import re
import unicodedata
from collections import namedtuple

from PIL import Image

# Places in a sheet's palette.
TEXT, QUIET_TEXT, PROBLEM, BEZEL, GLASS, UNLIT, LIT = 1, 2, 3, 4, 6, 8, 12
GLASS_RUN = re.compile(rb"(?<=\x04)[\x06-\x0f]+(?=\x04)")
DOT_RUN = re.compile(rb"\x08+|\x0c+")

# Rows of # and ., and the pixel at which each column and row of dots starts.
Panel = namedtuple("Panel", "rows xs ys")


def pixel_lines(path):
    with Image.open(path) as image:
        pixels, (width, height) = image.tobytes(), image.size
    return [pixels[y * width:(y + 1) * width] for y in range(height)]


def read_panel(lines, left, right, top):
    rows, xs, ys = [], [], []
    above = []
    for y in range(top, len(lines)):
        if lines[y][left] == BEZEL:
            break
        dots = list(DOT_RUN.finditer(lines[y], left, right))
        if dots and not above:
            rows.append("".join("#" if dot[0][0] == LIT else "." for dot in dots))
            xs = [dot.start() for dot in dots]
            ys.append(y)
        above = dots
    return Panel(rows, xs, ys)


def panels(path):
    """Every piece of glass on a sheet, in reading order."""
    lines = pixel_lines(path)
    return [read_panel(lines, run.start(), run.end(), y)
            for y in range(1, len(lines)) if BEZEL in lines[y - 1] and lines[y] != lines[y - 1]
            for run in GLASS_RUN.finditer(lines[y]) if lines[y - 1][run.start()] == BEZEL]


def cell(rows, col, row=0, width=5, height=8):
    """One cell's rows as numbers."""
    return [int(line[col * width:(col + 1) * width].translate({35: "1", 46: "0"}), 2)
            for line in rows[row * height:(row + 1) * height]]


def has_label(path, text, font, shade):
    """Whether the text stands on the sheet; `font` gives a character's rows as hex."""
    lines = [line.translate(bytes(b"#"[0] if index == shade else b"."[0] for index in range(256)))
             for line in pixel_lines(path)]
    wanted = ["".join(f"{bytes.fromhex(font[letter])[y] if letter != ' ' else 0:05b}0"
                      for letter in text).translate({48: "..", 49: "##"}).encode()
              for y in range(7)]
    return any(all(lines[y + 2 * i].startswith(row, found.start()) for i, row in enumerate(wanted))
               for y in range(len(lines) - 14)
               for found in re.finditer(re.escape(wanted[0]), lines[y]))


def character_dots(character, across, down):
    """The lit (x, y) of a block or braille character, going by its Unicode name."""
    name = unicodedata.name(character)
    if name.startswith("BRAILLE"):
        places = {"1": (0, 0), "2": (0, 1), "3": (0, 2), "7": (0, 3),
                  "4": (1, 0), "5": (1, 1), "6": (1, 2), "8": (1, 3)}
        return {places[digit] for digit in name.split("-")[1]}
    return {(x, y) for x in range(across) for y in range(down)
            for vertical, horizontal in [(("UPPER", "LOWER")[y % 2], ("LEFT", "RIGHT")[x])]
            if name in ("FULL BLOCK", f"{vertical} HALF BLOCK", f"{horizontal} HALF BLOCK")
            or f"{vertical} {horizontal}" in name}


def framed_dots(text, across, down):
    """The dots in each frame of plain output that has one frame to a line, gaps included."""
    frames = []
    for line in text.splitlines():
        if "┌" in line:
            frames.append([])
        elif "│" in line:
            lit = [character_dots(character, across, down) for character in line.split("│")[1]]
            frames[-1] += ["".join(".#"[(x, y) in dots] for dots in lit for x in range(across))
                           for y in range(down)]
    return frames
