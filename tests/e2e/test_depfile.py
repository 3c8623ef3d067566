"""--depfile under real Make and Ninja, with the manual's recipes."""
import os
import re
import string

from rebuilds import BELL, Firmware, catalogue, recipe
from support import BUILD, CGRAMC, need_program

ODD = " a#b$c:d (1)%é"
ENVIRONMENT = {**os.environ, "PATH": f"{CGRAMC.parent}:{os.environ['PATH']}"}

# Letters and digits go together. With the last, a name is a pattern for another that exists.
MARKS = [string.ascii_letters + string.digits, *string.punctuation.replace("/", " "), "[1]"]
PROJECTS = {f"ui{number}": mark for number, mark in enumerate(MARKS)}
NO_TOOL_READS = ";=|*?\\"
NOT_FOR_NINJA = "^<>`&'\""
NOT_LAST = " &):"


class Depfile(Firmware):
    def run_tool(self, name):
        return self.run_program(need_program(name), env=ENVIRONMENT).stdout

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

    def test_a_folder_beside_a_source_of_its_name(self):
        """Make has a built-in rule that makes the program po from po.c."""
        self.write_firmware()
        self.write("Makefile", recipe("make"))
        self.let_the_clock_tick()
        self.write("ui/po.c", "int only_a_part;\n")
        self.assertTrue(self.runs("make")())
        self.assertIn("up to date", self.run_tool("make"))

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
                 r"ui/po\ \#$$/de.po", r"ui/po\ \#$$/."]
        rule, empty_rules = (self.folder / "deps/ui.d").read_text().split("\n\n")
        target, *prerequisites = rule.split(" \\\n  ")
        self.assertEqual(target, r"out\ \#$$/ui.h:")
        self.assertCountEqual(prerequisites, paths)
        self.assertCountEqual(empty_rules.splitlines(), [path + ":" for path in paths])

    def test_options_that_make_no_sense_together(self):
        self.write_firmware()
        self.cgramc("build", "ui", "--depfile-target", "stamp", status=2)
        self.cgramc("build", "ui", "--depfile-for", "make", status=2)
        self.cgramc("build", "ui", "--verify", "--depfile", "ui.d", status=2)


class EveryCharacter(Firmware):
    """With any printable ASCII in an input's path, the tool sees each edit. It also rests when
    nothing has changed, or else cgramc has printed a note. The manual lists the second kind."""

    def write_project(self, folder, name):
        self.write(f"{folder}/in1side/in1side", BELL)
        self.write(f"{folder}/cgramc.json", {"name": folder, "icons": {"ding": f"{name}/{name}"},
                                             "display": {"rom": "a00", "size": "16x2"}})
        return self.write(f"{folder}/{name}/{name}", BELL)

    def check(self, command, expect_notes, name="in{}side"):
        """Runs a build that holds all of PROJECTS."""
        art = [self.write_project(project, name.format(mark)) for project, mark in PROJECTS.items()]
        if command[0] == "cmake":
            self.run_program("cmake", "--install", BUILD, "--prefix", "prefix")
            self.run_program(*command, "-B", ".", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
            command = "cmake", "--build", "."

        def build():
            """The marks for which cgramc ran, and those for which it printed a note."""
            result = self.run_program(*command, env=ENVIRONMENT)
            return [{PROJECTS[name] for name in re.findall(pattern, result.stdout + result.stderr)}
                    for pattern in (r"(ui\d+)\.h: 0 messages", r"note: .*\b(ui\d+)/")]

        self.assertEqual(build(), [set(MARKS), set(expect_notes)])
        self.assertLessEqual(build()[0], set(expect_notes))
        self.let_the_clock_tick()
        for path in art:
            path.touch()
        self.assertEqual(build()[0], set(MARKS))

    def write_makefile(self, options):
        rules = recipe("make").split("\n\n")[-1].replace("--depfile-for make", options)
        self.write("Makefile", f"all: {' '.join(f'generated/{name}.h' for name in PROJECTS)}\n" +
                   "".join(re.sub(r"\bui\b", name, rules) for name in PROJECTS))
        return [need_program("make")]

    def write_ninja_file(self, options):
        rules = recipe("ninja").replace("--depfile-for ninja", options)
        names = r"\bui\b|(?<=rule )cgramc|(?<=: )cgramc"
        self.write("build.ninja", "".join(re.sub(names, name, rules) for name in PROJECTS))
        return [need_program("ninja")]

    def write_cmake_lists(self, generator):
        self.write("main.c", "int main(void) { return 0; }\n")
        *start, call = recipe("cmake").splitlines(keepends=True)
        self.write("CMakeLists.txt",
                   "".join(start + [call.replace("ui/", f"{name}/") for name in PROJECTS]))
        return ["cmake", "-G", generator]

    def test_make(self):
        self.check(self.write_makefile("--depfile-for make"), NO_TOOL_READS)

    def test_ninja(self):
        self.check(self.write_ninja_file("--depfile-for ninja"), NO_TOOL_READS + NOT_FOR_NINJA)

    def test_make_at_the_end_of_a_name_and_with_no_tool_named(self):
        self.check(self.write_makefile(""), [*NO_TOOL_READS, *NOT_FOR_NINJA, *NOT_LAST], "in{}")

    def test_ninja_at_the_end_of_a_name_and_with_no_tool_named(self):
        self.check(self.write_ninja_file(""), [*NO_TOOL_READS, *NOT_FOR_NINJA, *NOT_LAST], "in{}")

    def test_make_where_a_pattern_matches_and_no_tool_is_named(self):
        self.check(self.write_makefile(""), [*NO_TOOL_READS, *NOT_FOR_NINJA, "[1]"])

    def test_cmake_with_make(self):
        need_program("make")
        self.check(self.write_cmake_lists("Unix Makefiles"), NO_TOOL_READS + ":")

    def test_cmake_with_ninja(self):
        need_program("ninja")
        if self.cmake_version() >= (3, 28):
            self.skipTest("the manual names what this CMake does to # and $")
        self.check(self.write_cmake_lists("Ninja"), NO_TOOL_READS + NOT_FOR_NINJA)

    def test_cmake_warns_where_the_shell_would_pick_another_project(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", "prefix")
        self.write("main.c", "int main(void) { return 0; }\n")
        self.write("CMakeLists.txt", recipe("cmake").replace("ui/", "a[1]/"))
        configure = "cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix"
        self.write("a[1]/cgramc.json", {})
        self.assertEqual(self.run_program(*configure).stderr, "")
        self.write("a1/cgramc.json", {})
        self.assertIn("/a1/cgramc.json", self.run_program(*configure).stderr)
