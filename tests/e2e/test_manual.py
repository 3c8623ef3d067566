"""The manual's examples work as they are printed, and its links lead somewhere.

Each section starts in a folder with the reader's files of manual_files.py, and its blocks are tried
in order. What a block holds decides how:

- Lines that start with `$ ` are run, and must print what follows. A line `...` stands for any
  lines. `$ cat FILE` makes that file.
- Lines that start with `cgramc` are run.
- json is a project, a part of one, or a charset file. The rest of the section uses that project.
- c and cpp are compiled. A `#define UI_STR_` that they show must be in the header.
- cmake is built.
- po, csv and xml are read as catalogues, and text as text art.

Any other block must be named in ELSEWHERE or NOT_RUN. Commands within sentences are run too.
"""
import json
import os
import re
import shutil

import manual
import manual_files
from glass import STRICT
from support import BUILD, CGRAMC, ROOT, Case, need_program

# Blocks are named by their page and some of their words. These are taken from the manual by the
# test that is named, since they need more than a folder of files.
ELSEWHERE = {
    ("docs/build-systems.md", "FetchContent_Declare"): "test_cmake_package runs it",
    ("docs/build-systems.md", "generated/ui.stamp"): "test_depfile runs it",
    ("docs/build-systems.md", "rule cgramc"): "test_depfile runs it",
    ("docs/build-systems.md", "extra_scripts"): "test_npm_build_systems runs it",
    ("docs/drivers.md", "ThroughU8g2"): "test_st7920_recipes runs it",
    ("docs/flash.md", "__ctors_start"): "test_flash runs it",
    ("docs/npm.md", "compiler.run"): "test_npm runs it",
}
INSTALLS = "it installs packages; test_bootstrap, test_packaging and test_npm cover those steps"
NOT_RUN = {
    ("README.md", "./bootstrap.sh"): INSTALLS,
    ("docs/installing.md", "cmake --install"): INSTALLS,
    ("docs/installing.md", "npm install"): INSTALLS,
    ("docs/architecture.md", "-> load ->"): "it is a diagram",
    ("docs/arduino.md", "-prefs"): "it is one option, which test_arduino_sketch passes too",
    ("charsets/stand-ins/README.md", "own_letters"): "it is part of a table built into cgramc",
    ("docs/drivers.md", "DisplayClass"): "it needs LiquidMenu, which is no part of this project",
    ("docs/other-languages.md", "Display(json"): "it needs a board; test_assets_json has the class",
    ("tests/README.md", "--- bell.txt"): "it describes a format, and has no real content",
    ("tests/README.md", "build-fuzz"): "it builds cgramc again, and runs for five minutes",
}
CATALOGUES = {"po": "shown/de.po", "csv": "shown/de.csv", "xml": "shown/de.xlf"}
CHARSET_KEYS = {"extends", "encoding", "codes"}
# The reader's catalogues do not translate all of the reader's messages.
CHECK = "check", "-Werror", "-Wno-untranslated"


def project_with(part):
    """A whole project with these keys. Messages are added to its own, and all else replaces."""
    base = manual_files.SMALL_PROJECT
    if {"pictures", "font-tables"} & set(part):
        base = {**base, "display": manual_files.ST7920}
    return {**base, **part, "messages": {**base["messages"], **part.get("messages", {})}}


class ReaderCase(Case):
    def setUp(self):
        super().setUp()
        self.files = manual_files.files()

    def start_afresh(self):
        shutil.rmtree(self.folder)
        for name, content in self.files.items():
            self.write(name, content)

    def shell(self, command, status=0):
        """Gives stdout and then stderr. --watch would never end; test_preview has it."""
        environment = {**os.environ, "PATH": f"{CGRAMC.parent}:{os.environ['PATH']}"}
        command = command.removeprefix("npx ").replace(" --watch", "")
        result = self.run_program("sh", "-c", command, status=status, env=environment)
        return result.stdout + result.stderr

    def run_command(self, command):
        if "cgramc init" in command:
            command = f"cd $(mktemp -d -p .) && {command.removeprefix('npx ')}"
        if "--verify" in command:
            self.shell(command.replace("--verify", ""))
        self.assertNotIn(": warning:", self.shell(command))


class Blocks(ReaderCase):
    def test_each_block(self):
        left_out = [block for name in (*ELSEWHERE, *NOT_RUN)
                    for block in manual.blocks_with(*name)]
        for section in (section for page in manual.PAGES for section in manual.sections(page)):
            blocks = [block for block in section.blocks if block not in left_out]
            if blocks:
                self.start_afresh()
            self.has_transcript = any(block.text.startswith("$ ") for block in blocks)
            for block in blocks:
                with self.subTest(str(block)):
                    self.try_block(block)

    def test_the_blocks_that_are_left_out_are_still_there(self):
        for name, reason in {**ELSEWHERE, **NOT_RUN}.items():
            with self.subTest(name):
                found = manual.blocks_with(*name)
                self.assertEqual(len(found), 1)
                print(f"not run here: {found[0]}: {reason}")

    def try_block(self, block):
        if block.text.startswith("$ "):
            self.try_transcript(block.text)
        elif block.text.startswith(("cgramc ", "npx cgramc ")):
            for command in block.text.splitlines():
                self.run_command(command)
        elif block.page == "docs/translators.md":
            self.try_quoted_diagnostics(block.text)
        elif '"art": [' in block.text and not block.language:
            self.try_json('"icons": {' + block.text + "}")
        elif block.page == "docs/other-languages.md" and block.language == "json":
            self.try_assets_json(block.text)
        elif block.language == "json":
            self.try_json(block.text)
        elif block.language in CATALOGUES:
            self.try_catalogue(CATALOGUES[block.language], block.text)
        elif block.text.startswith("// lang/"):
            self.try_catalogue(block.text.split()[1], block.text, "lang/lang_en.h")
        elif block.language in ("c", "cpp"):
            self.try_code(block.language, block.text)
        elif block.language == "cmake":
            self.try_cmake(block.text)
        elif block.language == "text":
            self.write("art.txt", block.text)
            self.assertEqual(self.cgramc("glyphs", "art.txt").stderr, "")
        else:
            self.fail("say what this block is, or name it in NOT_RUN with the reason")

    def try_transcript(self, text):
        parts = re.split(r"^\$ (.*)\n", text, flags=re.M)
        for command, shown in zip(parts[1::2], parts[2::2]):
            if command.startswith("cat "):
                self.write(command.split()[1], shown)
                continue
            printed = self.shell(command, status=int("error:" in shown))
            pieces = re.split(r"^ *\.\.\.\n", shown, flags=re.M)
            if not re.fullmatch(r"(?:.*\n)*".join(map(re.escape, pieces)), printed):
                self.assertEqual(printed, shown)

    def try_quoted_diagnostics(self, text):
        for name, source, mistake in manual_files.MISTAKES:
            file = self.folder / "examples/menu-po/po" / name
            file.write_text(re.sub(f'(msgid "{source}.*\nmsgstr )".*"', rf'\1"{mistake}"',
                                   file.read_text(encoding="utf-8")), encoding="utf-8")
        said = self.cgramc("check", "examples/menu-po", status=1).stderr
        for line in text.splitlines():
            self.assertIn(line, said)

    def try_json(self, text):
        is_whole = text.startswith("{")
        keys = json.loads(text if is_whole else "{" + text + "}")
        if CHARSET_KEYS & set(keys):
            base = "st7920-halfwidth" if "encoding" in keys else "a00"
            self.write("rom.json", {"version": 1, "extends": base, **keys})
            self.assertEqual(self.cgramc("roms", "rom.json").stderr, "")
            return
        self.write("cgramc.json", text if is_whole else project_with(keys))
        if not self.has_transcript:
            self.cgramc(*CHECK)

    def try_assets_json(self, text):
        self.write("cgramc.json", project_with({"messages": {"water": "Water %3d°C"},
                                                "screens": {"home": ["water"]}}))
        self.cgramc("build", "--json", "--no-preview")
        assets = json.loads((self.folder / "generated/ui.assets.json").read_text(encoding="utf-8"))
        self.assertEqual({"water": assets["languages"]["en"]["messages"]["water"]},
                         json.loads("{" + text + "}"))

    def try_catalogue(self, name, text, *others):
        self.write(name, text)
        self.write("cgramc.json", project_with({"catalogs": [name, *others]}))
        report = json.loads(self.cgramc(*CHECK, "--report", "-").stdout)
        self.assertTrue(any(counts["translated"] for tag, counts in report["languages"].items()
                            if tag != "en"))

    def try_code(self, language, text):
        project = json.loads((self.folder / "cgramc.json").read_text(encoding="utf-8"))
        project["slots"] = "runtime" if re.search(r"cgram_|ui_print|Frame\(", text) else "static"
        self.write("cgramc.json", project)
        self.cgramc("build", "-o", "src/ui", "--no-preview")
        header = (self.folder / "src/ui/ui.h").read_text(encoding="utf-8")
        for line in re.findall(r"^#define UI_(?:STR|LEN|CODE)_.*\n", text, flags=re.M):
            self.assertIn(line, header)
        self.write("snippet", program(language, text, project["slots"]))
        compiler = ["gcc", "-std=c99", "-xc"] if language == "c" else ["g++", "-std=c++11", "-xc++"]
        self.run_program(need_program(compiler[0]), *compiler[1:], *STRICT, "-Wno-unused",
                         "-DARDUINO=10819", "-Isrc/ui", "-I", ROOT / "tests/firmware",
                         "-I", ROOT / "tests/firmware/host", "-fsyntax-only", "snippet")

    def try_cmake(self, text):
        if "project(" not in text:
            text = ("cmake_minimum_required(VERSION 3.20)\nproject(firmware C)\n"
                    "add_executable(firmware main.c)\n" + text)
        self.write("CMakeLists.txt", text)
        self.run_program("cmake", "--install", BUILD, "--prefix", self.folder / "installed")
        self.run_program("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.folder}/installed")
        self.run_program("cmake", "--build", "build")


def program(language, snippet, slots):
    """A source file around a snippet. Statements go into a function, and may use an `lcd`."""
    outer = r"^#.*\n"
    start = "#include <stdbool.h>\n#include <stdint.h>\n" + manual_files.C_DECLARATIONS
    snippet = snippet.replace("static void send(", "void send(")  # its body may not be shown
    if language == "cpp":
        start += manual_files.ARDUINO_LIBRARIES
    if re.search(r"^void \w+\(.*\{$", snippet, flags=re.M):
        return f'{start}#include "ui.h"\n{snippet}'
    if language == "cpp":
        lcd = "ui_print<LiquidCrystal>"
    else:
        lcd = "cgram_lcd" if slots == "runtime" else "ui_lcd"
    return (start + "".join(re.findall(outer, snippet, flags=re.M)) +
            f'#include "ui.h"\nextern {lcd} lcd;\n'
            f'void snippet(void) {{\n{re.sub(outer, "", snippet, flags=re.M)}}}\n')


class Sentences(ReaderCase):
    def spans(self, pattern):
        """Each distinct piece of code in a sentence or a table, with a page that has it."""
        found = {span: page for page in manual.PAGES for span in manual.code_spans(page)
                 if re.match(pattern, span)}
        self.assertTrue(found)
        return found.items()

    def test_commands(self):
        """A pattern, with a word such as FILE, is only held against --help. So is a bare name."""
        for command, page in self.spans(r"cgramc [a-z]+\b"):
            with self.subTest(page=page, command=command):
                usage = self.cgramc(command.split()[1], "--help").stdout
                for option in re.findall(r" (--[a-z-]+)", command):
                    self.assertRegex(usage, option + r"\b")
                is_pattern = re.search(r" \[?[A-Z]{3,}\b|\\", command)
                if len(command.split()) > 2 and not is_pattern:
                    self.start_afresh()
                    self.run_command(command)

    def test_names_of_warnings(self):
        usage = self.cgramc("--help").stdout
        for option, page in self.spans(r"-W(?!error)[a-z-]+$"):
            with self.subTest(page=page, option=option):
                self.assertRegex(usage, rf"\n  {option[2:].removeprefix('no-')} ")


class Links(Case):
    def test_each_leads_to_a_file_and_a_heading(self):
        for page in manual.PAGES:
            for link in manual.links(page):
                if link.startswith("https://"):
                    continue
                with self.subTest(page=page, link=link):
                    file, _, anchor = link.partition("#")
                    target = (ROOT / page).parent / file if file else ROOT / page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, manual.anchors(target))

    def test_the_readme_names_every_page(self):
        named = {link.partition("#")[0] for link in manual.links("README.md")}
        self.assertEqual([page for page in manual.PAGES if page.startswith("docs/")
                          and page not in named], [])

    def test_the_packages_that_it_names_have_this_version(self):
        version = self.cgramc("--version").stdout.split()[1]
        named = {found for page in manual.PAGES
                 for found in re.findall(r"cgramc[-_](\d+\.\d+\.\d+)", manual.read(page))}
        self.assertEqual(named, {version})
