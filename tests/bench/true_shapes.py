"""Prints how much real text keeps its true shape: Debian's iso-codes names, a line a screen."""
import gettext
import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

CGRAMC = Path(__file__).resolve().parents[2] / "build/cgramc"
LANGUAGES = ["ru", "uk", "el", "vi", "cs", "tr", "he"]
ROMS = ["a00", "a02", "european", "cyrillic", "hebrew"]


def lines_of(language):
    lines = set()
    for path in Path("/usr/share/locale", language, "LC_MESSAGES").glob("iso_*.mo"):
        with path.open("rb") as file:
            catalogue = gettext.GNUTranslations(file)._catalog
        lines.update(line for key, text in catalogue.items() if key for line in text.splitlines())
    if not lines:
        sys.exit(f"no catalogues for {language}: install the package iso-codes")
    return sorted(lines)


def shares(lines, language, rom):
    screens = subprocess.run([CGRAMC, "encode", "--rom", rom, "--language", language, "--format",
                              "json"], input="\n".join(lines), encoding="utf-8",
                             capture_output=True).stdout.split("\n")[:-1]
    if len(screens) != len(lines):
        sys.exit(f"{language} on {rom}: {len(screens)} screens for {len(lines)} lines")
    hows = Counter(char["how"] for screen in screens for char in json.loads(screen)["chars"]
                   if not char["text"].isascii())
    total = sum(hows.values())
    in_rom = hows["rom"] + hows["same-shape"]
    # Rounded down, so that 100.0 means all.
    return [count * 1000 // total / 10 for count in (in_rom + hows["cgram"], in_rom)]


print("| Language | Lines | " + " | ".join(f"`{rom}`" for rom in ROMS) + " |")
print("|---|--:|" + "--:|" * len(ROMS))
for tag in LANGUAGES:
    texts = lines_of(tag)
    cells = ["{:.1f} ({:.1f})".format(*shares(texts, tag, rom)) for rom in ROMS]
    print(f"| {tag} | {len(texts):,} | " + " | ".join(cells) + " |", flush=True)
