"""Reads the controllers' memory back as text, by the house font's art and the known A00 codes."""
import json

from house_art import read_font
from support import Case, rig

A00 = {0xDF: "°", 0xE1: "ä", 0xE2: "ß", 0xE4: "µ", 0xEE: "ñ", 0xEF: "ö", 0xF5: "ü", 0xFF: "█",
       0xAF: "ｯ", 0xB6: "ｶ", 0xDE: "ﾞ"}


def art_hex(rows):
    return "".join(f"{int(row.replace('#', '1').replace('.', '0'), 2):02X}" for row in rows)


HOUSE_FONT = {letter: art_hex(rows) for letter, rows in read_font("5x8").items()
              if len(letter) == 1}


def icon(number, **options):
    """An icon like no letter, which reads back as the circled number."""
    return {"art": ["#.#.#", format(number, "05b").translate({48: ".", 49: "#"})] + ["#.#.#"] * 6,
            **options}


ICONS = {chr(0x2460 + number - 1): art_hex(icon(number)["art"]) for number in range(1, 21)}


class ScreenCase(Case):
    def project(self, messages=None, size="16x2", rom="a00", display=None, **keys):
        if messages is not None:
            keys["messages"] = messages
        return self.write("cgramc.json",
                          {"display": {"rom": rom, "size": size, **(display or {})}, **keys})

    def check(self, *options, status=0):
        return json.loads(self.cgramc("check", "--report", "-", *options, status=status).stdout)

    def diagnostics(self, status=0):
        """Without the note that every ST7920 project with no function set gets."""
        return [(found["severity"], found["name"])
                for found in self.check(status=status)["diagnostics"]
                if (found["severity"], found["name"]) != ("note", "function-set")]

    def memory(self):
        """The controllers' memory, by scene and language."""
        lines = self.run_program(rig("scene_rig")).stdout.splitlines()
        return {(scene["title"], scene["language"]): scene for scene in map(json.loads, lines)}

    def scenes(self):
        """Every scene's rows as text. Where letters share dots, those of the inputs win."""
        used = "".join(path.read_text(encoding="utf-8") for path in self.folder.glob("*.*"))
        names = {dots: letter for letter, dots in HOUSE_FONT.items()}
        names.update({dots: letter for letter, dots in HOUSE_FONT.items() if letter in used})
        names.update({dots: letter for letter, dots in ICONS.items()})

        def read(scene, row, code):
            chip = row // 2 if len(scene["slots"]) == 16 else 0
            return (names.get(scene["slots"][chip * 8 + code % 8], "▒") if code < 16
                    else A00.get(code, chr(code)))

        return {key: ["".join(read(scene, row, code) for code in bytes.fromhex(codes))
                      for row, codes in enumerate(scene["rows"])]
                for key, scene in self.memory().items()}

    def shown(self, language="en"):
        """The rows of all scenes of a language, without trailing spaces or empty last rows."""
        return ["\n".join(row.rstrip(" ") for row in rows).rstrip("\n")
                for (_, tag), rows in self.scenes().items() if tag == language]
