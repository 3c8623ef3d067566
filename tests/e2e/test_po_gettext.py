"""The .po reader against gettext: on the system's catalogues, and on the Prusa firmware's.

CGRAMC_EVERY_CATALOGUE=1 takes all of the system's catalogues in place of a sample. That also
lists any whose header names the wrong charset, since the comparison believes the header.
"""
import os
import re
import struct
import unicodedata
from pathlib import Path

from messages_support import MessagesCase
from support import need_program, reference

SAMPLE = 80


def read_mo(path):
    """What a compiled catalogue translates: ids to a text, or to a list of forms."""
    data = path.read_bytes()
    order = "<" if data[0] == 0xDE else ">"
    count, originals, translations = struct.unpack_from(order + "3I", data, 8)

    def string(table, index):
        length, offset = struct.unpack_from(order + "2I", data, table + 8 * index)
        return data[offset:offset + length]

    pairs = {string(originals, i): string(translations, i) for i in range(count)}
    charset = re.search(rb"charset=([\w-]+)", pairs.pop(b"", b"") + b" charset=utf-8")[1].decode()
    texts = {}
    for pair in pairs.items():
        original, forms = (unicodedata.normalize("NFC", part.decode(charset)).split("\0")
                           for part in pair)
        if all(forms):
            texts[original[0].replace("\4", "|")] = forms if len(original) > 1 else forms[0]
    return texts


class AgainstGettext(MessagesCase):
    def test_system_catalogues(self):
        paths = sorted(Path("/usr/share/locale").glob("*/LC_MESSAGES/*.mo"))
        if not paths:
            self.skipTest("the system has no catalogues")
        if not os.environ.get("CGRAMC_EVERY_CATALOGUE"):
            paths = paths[::len(paths) // SAMPLE + 1]
        for number, path in enumerate(paths):
            with self.subTest(str(path)):
                style = [[], ["--escape"], ["--indent"], ["--strict", "--width=30"]][number % 4]
                self.compare(path, style)

    def compare(self, path, style):
        self.run_program(need_program("msgunfmt"), "--force-po", *style, path, "-o", "x.po",
                         encoding=None)
        loaded = self.load(status=None, catalogs=[{"file": "x.po", "language": "zz"}],
                           defaults={"placeholders": False})
        errors = [line for line in loaded.said if ": error: " in line and "limit of" not in line]
        if errors:
            # Only for a fault in plurals, and only one that gettext finds too.
            checked = self.run_program("msgfmt", "--check", "x.po", "-o", "x.mo", status=None,
                                       errors="replace")
            self.assertRegex(errors[0], "plural")
            self.assertRegex(checked.stderr, "plural", errors[0])
            return
        ours = {name: text["zz"] for name, text in loaded.texts.items() if text["zz"]}
        # Messages with <PRIu64> and the like are in another table of the .mo.
        theirs = read_mo(path)
        ours = {name: text for name, text in ours.items()
                if name in theirs or not re.search(r"<PRI|%I", name + str(text))}
        self.assertEqual(ours, theirs)

    def test_prusa(self):
        paths = [path for path in sorted(reference("corpus/prusa").glob("*.po"))
                 if path.stem != "Firmware_fr"]
        loaded = self.clean(catalogs=list(map(str, paths)))
        self.assertEqual(list(loaded.languages), "en cs de es hu pl sk sv".split())
        self.assertEqual(len(loaded.messages), 436)
        for path in paths:
            self.run_program(need_program("msgfmt"), path, "-o", "x.mo")
            self.assertEqual({text["en"]: text[path.stem[-2:]] for text in loaded.texts.values()},
                             read_mo(self.folder / "x.mo"))
        welcome = loaded.messages["MSG_WIZARD_WELCOME"]
        self.assertEqual((welcome["c"], welcome["cols"], welcome["rows"]),
                         ("WIZARD_WELCOME", 20, 7))

    def test_prusa_french_is_broken_in_one_place(self):
        pattern = str(reference("corpus/prusa") / "*.po")
        self.refused(r"Firmware_fr.po:896:1: error: this string is not closed", catalogs=[pattern])
        self.assertEqual(len(self.clean(catalogs=[pattern], languages=["cs"]).messages), 436)
