"""Input beyond each stated limit is refused by name, within a small allowance of memory."""
import gzip
import json
import os
import resource
import struct
import zlib

from support import BUILD, Case, need_file

DISPLAY = {"rom": "a00", "size": "20x4"}
DEJAVU = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
MEMORY = 200 * 1024 * 1024


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def png_header(width, height):
    def chunk(data):
        return struct.pack(">I", len(data) - 4) + data + struct.pack(">I", zlib.crc32(data))

    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)
    chunks = header, b"IDAT" + zlib.compress(bytes(64)), b"IEND"
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, chunks))


def tags(count):
    return [f"de-{100 + number}" for number in range(count)]


class Limits(Case):
    # ASan reserves terabytes of address space, so it runs with no cap.
    is_capped = "CGRAMC_SANITIZE:BOOL=ON" not in (BUILD / "CMakeCache.txt").read_text()

    def refused(self, limit, *arguments):
        said = self.cgramc(*arguments, status=1,
                           preexec_fn=cap_memory if self.is_capped else None).stderr
        self.assertRegex(said, rf"error: .*\b{limit}\b")
        self.assertNotIn("out of memory", said)

    def project_refused(self, limit, **keys):
        self.write("cgramc.json", {"display": DISPLAY, **keys})
        self.refused(limit, "build")
        self.assertFalse((self.folder / "generated").exists())

    def test_file_sizes(self):
        for name, size in ("big.po", 17), ("big.ttf", 129):
            with open(self.folder / name, "wb") as file:
                file.truncate(size << 20)
        self.project_refused("16 MiB", catalogs=["big.po"])
        self.project_refused("128 MiB", fonts=["big.ttf"], messages={"a": "a"})
        self.refused("16 MiB", "check", "/dev/zero")
        self.write("big.pcf.gz", gzip.compress(bytes(300 << 20), 1))
        self.refused("32 MiB", "glyphs", "big.pcf.gz")

    def test_a_flood_of_errors_is_cut_short(self):
        self.write("cgramc.json", {"display": DISPLAY, "messages": {
            f"m{number}": {"text": {tag: "long" for tag in ["en", *tags(9)]}, "cols": 3}
            for number in range(4000)}})
        said = self.cgramc("check", status=1).stderr
        self.assertIn("limit of 30000 errors", said)
        self.assertIn("29800 more not shown", said)

    def test_a_flood_of_warnings_is_cut_short_and_hides_no_error(self):
        messages = {f"m{i}": {"text": "{nothing} " * 100, "rows": 50} for i in range(600)}
        self.write("cgramc.json",
                   {"display": DISPLAY, "messages": {**messages, "last": "čřďěňšťůž"}})
        said = json.loads(self.cgramc("check", "--report", "-").stdout)["diagnostics"]
        self.assertEqual(len(said), 50001)
        self.assertIn("limit of 50000", said[-2]["text"])
        self.assertIn('error: screen "default" needs 9',
                      self.cgramc("check", "-Werror=substitute", status=1).stderr)
        self.write("cgramc.json", {"display": DISPLAY, "messages": {**messages, "last": "a" * 21}})
        self.assertRegex(self.cgramc("check", status=1).stderr, 'error: message "last"')

    def test_errors_do_not_hide_that_warnings_are_left_out(self):
        """The 50,000th diagnostic, and the one after it, are errors."""
        messages = {f"m{i}": {"text": "{nothing} " * 100, "rows": 50} for i in range(499)}
        messages.update({f"e{i}": "ก" for i in range(200)}, last="{nothing}")
        self.write("cgramc.json", {"display": DISPLAY, "messages": messages})
        said = json.loads(self.cgramc("check", "--report", "-", status=1).stdout)["diagnostics"]
        self.assertEqual(sum("limit of 50000" in each["text"] for each in said), 1)
        self.assertEqual(sum(each["severity"] == "error" for each in said), 200)

    def test_a_flood_of_missing_characters_is_cut_short(self):
        self.write("main.c", '"ก",\n' * 31000)
        self.write("cgramc.json", {"display": DISPLAY, "slots": "runtime", "sources": ["main.c"]})
        said = self.cgramc("check", status=1).stderr
        self.assertIn("limit of 30000 errors", said)
        self.assertIn("29800 more not shown", said)

    def test_entries_of_languages_that_are_not_built(self):
        for tag in tags(26):
            self.write(f"{tag}.csv", f"id,{tag}\n" + "".join(f"m{i},a\n" for i in range(30000)))
        self.write("cgramc.json", {"display": DISPLAY, "catalogs": ["*.csv"], "languages": ["en"]})
        self.assertIn("limit of 750000 entries", self.cgramc("check", status=1).stderr)

    def test_entries_of_one_wide_sheet(self):
        rows = ["id," + ",".join(tags(250)), *(f"m{i}" + ",a" * 250 for i in range(3001))]
        self.write("wide.csv", "\n".join(rows))
        self.write("cgramc.json", {"display": DISPLAY, "catalogs": ["wide.csv"]})
        self.assertRegex(self.cgramc("check", status=1).stderr, "wide.csv:3002:.*limit of 750000")

    def test_a_long_line_to_encode(self):
        said = self.cgramc("encode", "--rom", "a00", input="a" * (2**20 + 1), status=1)
        self.assertIn("limit of 1 MiB", said.stderr)
        self.assertEqual(said.stdout, "")

    def test_a_font_at_its_limit_and_one_byte_past_it(self):
        font = self.write("big.ttf", need_file(DEJAVU).read_bytes())
        os.truncate(font, 128 << 20)
        self.cgramc("glyphs", font, "--chars", "A")
        os.truncate(font, (128 << 20) + 1)
        self.refused("128 MiB", "glyphs", font, "--chars", "A")

    def test_json_values(self):
        self.write("cgramc.json", '{"//": [' + "{}," * (5 << 20) + "0]}")
        self.refused("3000000", "check")
        self.write("cgramc.json", {"//": '",[{' * (1 << 20), "display": DISPLAY,
                                   "messages": {"a": "a"}})
        self.cgramc("check")

    def test_a_long_run_of_marks(self):
        """Ordering these by swapping neighbours would take hours."""
        self.project_refused("16384", messages={"a": "a" + "\u0301\u0316" * 500000})

    def test_previews_stop_with_a_note_and_any_screen_can_still_be_seen(self):
        self.write("cgramc.json", {
            "display": {"rom": "a00", "size": "8x1"}, "slots": "runtime",
            "messages": {"a": {"text": dict.fromkeys(["en"] + tags(249), "a")}},
            "screens": {f"s{number}": ["a"] for number in range(201)}})
        self.assertIn("50000 pictures, and leave out 250", self.cgramc("preview", "--icons").stderr)
        last = self.cgramc("preview", "--screen", "s200", "--language", "de-348")
        self.assertEqual((last.stdout.splitlines()[2:4], last.stderr), (["s200", "de-348"], ""))

    def test_screens_times_languages(self):
        self.project_refused("16000000",
                             messages={"a": {"text": dict.fromkeys(["en"] + tags(249), "a")}},
                             screens={f"s{number}": ["a"] for number in range(4000)})
        self.refused("16000000", "check", "--report", "-")
        self.refused("16000000", "preview")

    def test_rows_count_with_static_slots(self):
        """500 x 16 texts of 498 cells are 4 million cells, but 2 million rows."""
        self.project_refused("16000000", messages={
            "many": {"text": dict.fromkeys(["en"] + tags(15), "a")},
            **{f"m{i}": {"text": "a\n" * 249, "rows": 250} for i in range(500)}})

    def test_rows_count_with_runtime_slots(self):
        """Each of 22,000 texts counts 16 + 250 + 2 x 249: in all, 16,808,000."""
        self.project_refused("16000000", slots="runtime", defaults={"rows": 250},
                             messages={f"m{i}": "\n" * 249 + "a" for i in range(22000)})

    def test_placeholders_and_icons_in_all_languages(self):
        """With fallbacks, 1,001 messages in 250 languages have 500,500."""
        self.project_refused("500000", messages={
            "many": {"text": dict.fromkeys(["en"] + tags(249), "%d{bell}")},
            **{f"m{i}": "%d{bell}" for i in range(1000)}})

    def test_the_different_characters_of_each_language_count(self):
        """In 250 languages, the screens count 15,200,000. Then 150 letters count 150 x 33 in each,
        where one letter 150 times counts 150 + 32."""
        project = {"display": DISPLAY, "screens": {f"s{number}": [] for number in range(1900)},
                   "defaults": {"rows": 8}}
        many = {"text": dict.fromkeys(["en"] + tags(249), "a")}
        letters = "".join(map(chr, range(0x4E00, 0x4E00 + 150)))
        self.project_refused("16000000", **project, messages={"many": many, "letters": letters})
        self.write("cgramc.json", {**project, "messages": {"many": many, "letters": "a" * 150}})
        self.cgramc("check")

    def test_a_large_display_counts(self):
        """Each of 1,000 screens in 250 languages counts 32 + 16 + 1: in all, 12,250,000."""
        self.project_refused("16000000", display={"rom": "a00", "size": "40x4"},
                             messages={"a": {"text": dict.fromkeys(["en"] + tags(249), "a")}},
                             screens={f"s{number}": ["a"] for number in range(1000)})

    def test_many_errors_far_along_one_line(self):
        """Counting each one's column from the start of the line would take minutes."""
        start = '{"//": "' + "é" * 7000000 + '",'
        messages = {f"m{i}": "a" * 21 for i in range(30000)}
        project = json.dumps({"display": DISPLAY, "messages": messages})
        self.write("cgramc.json", start + project[1:])
        last = json.loads(self.cgramc("check", "--report", "-", status=1).stdout)["diagnostics"][-1]
        self.assertEqual((last["line"], last["column"]), (1, len(start) + project.rindex('"aaa')))

    def test_images(self):
        self.write("wide.png", png_header(60000, 60000))
        self.refused("8192", "glyphs", "wide.png")
        self.write("large.png", png_header(8000, 8000))
        self.refused("(16777216|16 )", "glyphs", "large.png")
        self.write("art.txt", "#." * 600 + "\n")
        self.refused("1024", "glyphs", "art.txt")

    def test_nesting(self):
        self.write("cgramc.json", '{"messages": ' + "[" * 40 + "]" * 40 + "}")
        self.refused("32", "check")
        self.write("cgramc.json", "[" * 1000000)
        self.refused("depth", "check")
        self.project_refused("48", messages={"a": "a"}, **{"plural-forms": {
            "en": "nplurals=2; plural=" + "(" * 100 + "n!=1" + ")" * 100 + ";"}})

    def test_glyphs(self):
        self.project_refused("30000", fonts=[{"file": "a.bdf", "range": "0-FFFF"}])
        self.write("many.txt", "".join(f"g{i}:\n" + "#....\n" * 8 for i in range(30001)))
        self.refused("30000", "glyphs", "many.txt")

    def test_charset_chains(self):
        for number in range(12):
            base = f"{number + 1}.json" if number < 11 else "a00"
            self.write(f"{number}.json", {"extends": base})
        self.refused("8", "roms", "0.json")
        self.write("11.json", {"extends": "10.json"})
        self.refused("(itself|cycle|circle)", "roms", "10.json")

    def test_messages(self):
        self.project_refused("30000", messages={f"m{i}": "a" for i in range(30001)})
        self.project_refused("16384", messages={"a": "a" * 16385})
        self.write("en.json", {"a" * 1025: {"b": "c"}})
        self.project_refused("1024", catalogs=["en.json"])
        self.project_refused("16", messages={"a": "%c" * 17})
        self.project_refused("250", messages={"a": {"text": "a", "rows": 251}})
        self.project_refused("4000", messages={"a": "a"},
                             screens={f"s{i}": ["a"] for i in range(4001)})

    def test_languages(self):
        texts = dict.fromkeys(["en"] + tags(250), "a")
        self.project_refused("250", messages={"a": {"text": texts}})

    def test_fallbacks_cannot_multiply_a_small_file(self):
        many = {"text": dict.fromkeys(["en"] + tags(240), "a")}
        self.project_refused("16 MiB", messages={"many": many, **{
            f"m{i}": {"text": "word " * 400, "rows": 250} for i in range(100)}})
        self.project_refused("500000", messages={"many": many,
                                                 **{f"m{i}": "a" for i in range(29000)}})
