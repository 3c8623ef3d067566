"""--depfile under real Make and Ninja, with the manual's recipes."""
import os

from rebuilds import Firmware, catalogue, recipe
from support import CGRAMC, need_program

ODD = " a#b$c:d (1)%é"


class Depfile(Firmware):
    def run_tool(self, name):
        environment = {**os.environ, "PATH": f"{CGRAMC.parent}:{os.environ['PATH']}"}
        return self.run_program(need_program(name), env=environment).stdout

    def runs(self, name):
        return lambda: "cgramc build" in self.run_tool(name)

    def test_make(self):
        self.write_firmware(ODD.replace("%", ""))
        self.write("Makefile", recipe("make"))
        self.check_rebuilds(self.runs("make"), self.folder / "generated/ui.h")

    def test_make_compiles_only_for_a_changed_header(self):
        self.write_firmware(ODD)
        self.write("Makefile", recipe("make"))
        self.run_tool("make")
        self.let_the_clock_tick()
        self.art.touch()
        said = self.run_tool("make")
        self.assertIn("cgramc build", said)
        self.assertNotIn("main.c", said)
        self.let_the_clock_tick()
        self.write(self.german.with_name("cs.po"), catalogue("cs", "Ahoj"))
        self.run_tool("make")
        self.run_program("./firmware", status=3)

    def test_a_rule_on_stdout_stands_alone(self):
        self.write("cgramc.json", {"display": {"rom": "a00", "size": "8x1"},
                                   "messages": {"a": "b"}})
        self.assertEqual(self.cgramc("build", "--no-preview", "--depfile", "-").stdout.split(),
                         ["generated/ui.h:", "\\", "cgramc.json", "cgramc.json:"])

    def test_ninja(self):
        self.write_firmware(ODD)
        self.write("build.ninja", recipe("ninja"))
        self.check_rebuilds(self.runs("ninja"), self.folder / "generated/ui.h")

    def test_output_inside_a_searched_folder(self):
        self.write_firmware()
        for tool, file in ("make", "Makefile"), ("ninja", "build.ninja"):
            self.write(file, recipe(tool).replace("generated", "ui/po"))
            self.assertTrue(self.runs(tool)())
            self.assertFalse(self.runs(tool)())
            (self.folder / "ui/po/ui.h").unlink()

    def test_a_name_that_make_would_run_stays_out(self):
        self.write_firmware(";touch ran=1")
        self.write("Makefile", recipe("make"))
        self.assertTrue(self.runs("make")())
        self.assertTrue(self.runs("make")())
        self.assertNotIn("touch", (self.folder / "generated/ui.d").read_text())

    def test_text(self):
        self.write_firmware(" #$")
        self.cgramc("build", "ui", "-o", "out #$", "--no-preview", "--depfile", "deps/ui.d")
        paths = ["ui/cgramc.json", r"ui/font\ \#$$.bdf", r"ui/art\ \#$$/bell\ \#$$.txt",
                 r"ui/po\ \#$$/de.po", r"ui/po\ \#$$"]
        rule, empty_rules = (self.folder / "deps/ui.d").read_text().split("\n\n")
        target, *prerequisites = rule.split(" \\\n  ")
        self.assertEqual(target, r"out\ \#$$/ui.h:")
        self.assertCountEqual(prerequisites, paths)
        self.assertCountEqual(empty_rules.splitlines(), [path + ":" for path in paths])

    def test_options_that_make_no_sense_together(self):
        self.write_firmware()
        self.cgramc("build", "ui", "--depfile-target", "stamp", status=2)
        self.cgramc("build", "ui", "--verify", "--depfile", "ui.d", status=2)
