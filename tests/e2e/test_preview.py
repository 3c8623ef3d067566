"""`preview` in a pipe and on a terminal, and --watch."""
import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import termios
import unicodedata

from screens import HOUSE_FONT, ScreenCase
from sheets import cell, framed_dots
from support import CGRAMC

ENVIRONMENT = {key: value for key, value in os.environ.items()
               if key not in ("COLUMNS", "NO_COLOR", "COLORTERM")} | {"TERM": "xterm"}
PATIENCE = 60
ESCAPE = re.compile(r"\x1b\[[0-9;]*[mHJK]")


def columns(line):
    return sum(2 if unicodedata.east_asian_width(each) == "W" else 1 for each in line)


def read_text(rows, count, row=0, step_y=10):
    """The ASCII in a row of cells that have gaps between them."""
    letters = {dots: each for each, dots in HOUSE_FONT.items() if each.isascii()} | {"00" * 8: " "}
    lines = [re.sub(r"(.{5}).?", r"\1", line) for line in rows[row * step_y:]]
    return "".join(letters[bytes(cell(lines, col)).hex().upper()] for col in range(count))


class Terminal:
    """cgramc on a pseudo-terminal of its own."""

    def __init__(self, case, *arguments, width=200, **environment):
        self.case = case
        self.master, slave = pty.openpty()
        self.resize(width)
        self.process = subprocess.Popen(
            [CGRAMC, "preview", *arguments], cwd=case.folder, stdin=slave, stdout=slave,
            stderr=slave, env=ENVIRONMENT | environment, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
        os.close(slave)
        case.addCleanup(self.close)
        self.unread = b""

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def resize(self, width):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", 50, width, 0, 0))

    def read(self, until=None):
        """The output up to a mark, or to the end."""
        while until is None or until not in self.unread:
            self.case.assertTrue(select.select([self.master], [], [], PATIENCE)[0], self.unread)
            try:
                more = os.read(self.master, 65536)
            except OSError:
                more = b""
            if not more:
                self.case.assertIsNone(until, self.unread)
                break
            self.unread += more
        text, _, self.unread = self.unread.partition(until or b"\0")
        return text.decode().replace("\r", "")

    def wait_for(self, wanted):
        """The first redraw that holds a text, or that a function accepts."""
        while True:
            screen = self.read(b"Ctrl-C stops")
            if wanted(screen) if callable(wanted) else wanted in screen:
                return screen

    def wait_for_glass(self, text):
        return self.wait_for(lambda screen: any(read_text(frame, len(text)) == text
                                                for frame in framed_dots(screen, 1, 2)))

    def interrupt(self):
        os.write(self.master, b"\x03")
        rest = self.read()
        self.case.assertEqual(self.process.wait(PATIENCE), 0, rest)


class Piped(ScreenCase):
    def preview(self, *arguments, width=None, status=0):
        environment = ENVIRONMENT | ({"COLUMNS": str(width)} if width else {})
        return self.cgramc("preview", *arguments, env=environment, status=status).stdout

    def test_every_style_holds_every_dot(self):
        text = "".join(map(chr, range(0x21, 0x49))) + "\n" + "".join(map(chr, range(0x53, 0x7B)))
        text = text.replace("\\", "/").replace("%", "+")
        for style, across, down, step in ("blocks", 1, 2, 10), ("quadrants", 2, 2, 10), \
                ("braille", 2, 4, 12):
            output = self.preview("--text", text, "--size", "40x2", "--dots", style)
            self.assertNotIn("\x1b", output)
            frame, = framed_dots(output, across, down)
            self.assertEqual([read_text(frame, 40, row, step) for row in (0, 1)], text.split("\n"))

    def test_a_40x4_is_cut_between_cells_on_80_columns(self):
        lines = ["A" * 19 + "BC" + "D" * 19, "b", "c", "d" * 39 + "Z"]
        output = self.preview("--text", "\n".join(lines), "--size", "40x4", width=80)
        left, right = framed_dots(output, 2, 2)
        self.assertEqual([read_text(left, 20, row) + read_text(right, 20, row) for row in range(4)],
                         [line.ljust(40) for line in lines])
        self.assertIn("columns 21-40", output)

    def test_no_line_is_wider_than_the_terminal(self):
        self.project({"a": "Ж"}, size="40x4", screens={"中文" * 60 + " long" * 30: ["a"]})
        for width in 24, 37, 80, 121:
            for subject in ([], ["--icons"], ["--rom", "a02"], ["--library", "--cell", "16x16"],
                            ["--rom", "st7920-gb", "--page", "B0"]):
                widest = max(map(columns, self.preview(*subject, width=width).splitlines()))
                self.assertLessEqual(widest, width, subject)

    def test_screens_and_languages_can_be_picked(self):
        self.write("texts.csv", "id,en,de\nyes,Yes,Ja\nno,No,Nein\n")
        self.project(catalogs=["texts.csv"], screens={"one": ["yes"], "two": ["no"]})

        def shown(*options):
            return [read_text(frame, 4).strip()
                    for frame in framed_dots(self.preview(*options), 1, 2)]

        self.assertEqual(shown(), ["Yes", "Ja", "No", "Nein"])
        self.assertEqual(shown("--language", "de"), ["Ja", "Nein"])
        self.assertEqual(shown("--screen", "two"), ["No", "Nein"])
        self.assertEqual(shown("--screen", "yes", "--language", "en"), ["Yes"])

    def test_a_missing_character_is_shown_and_reported(self):
        self.project({"a": "Aก"})
        result = self.cgramc("preview", env=ENVIRONMENT, status=1)
        self.assertEqual(read_text(framed_dots(result.stdout, 1, 2)[0], 2), "A?")
        self.assertIn("1 missing", result.stdout)
        self.assertIn("error:", result.stderr)

    def test_names_carry_no_escape_sequence(self):
        self.project({"a": "A"}, screens={"x\x1b[31m\x9b": ["a"]})
        self.assertIn("x<U+001B>[31m<U+009B>", self.preview())


class OnATerminal(ScreenCase):
    def test_colour_follows_the_environment(self):
        def show(**environment):
            return Terminal(self, "--text", "A", "--colors", "oled", **environment).read()

        plain, indexed, direct = show(NO_COLOR="1"), show(), show(COLORTERM="truecolor")
        self.assertNotIn("\x1b", plain + show(TERM="dumb"))
        self.assertIn("\x1b[48;5;16m", indexed)
        self.assertIn("\x1b[48;2;0;0;0m", direct)
        for coloured in indexed, direct:
            self.assertEqual([line[1:6] for line in ESCAPE.sub("", coloured).splitlines()[2:6]],
                             [line[1:6] for line in plain.splitlines()[2:6]])
            self.assertTrue(all(line.endswith("\x1b[0m") for line in coloured.splitlines()))

    def test_the_width_is_the_terminals(self):
        for width, frame in (200, 20 * 6 + 1), (80, 20 * 3 + 2):
            terminal = Terminal(self, "--text", "A", "--size", "20x4", width=width, NO_COLOR="1")
            self.assertEqual(max(map(len, terminal.read().splitlines())), frame)


class Watch(ScreenCase):
    def watch(self, *arguments):
        return Terminal(self, "--watch", *arguments, width=100, NO_COLOR="1")

    def test_saves_of_every_kind(self):
        project = self.project({"a": "One"})
        terminal = self.watch()
        terminal.wait_for_glass("One")

        self.project({"a": "Two"})
        terminal.wait_for_glass("Two")

        stamp = project.stat()
        new = self.write(".swap", project.read_text().replace("Two", "Six"))
        os.utime(new, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
        new.replace(project)
        terminal.wait_for_glass("Six")

        self.write("cgramc.json", '{"display": ')
        screen = terminal.wait_for("error:")
        self.assertEqual(read_text(framed_dots(screen, 1, 2)[0], 3), "Six")
        self.assertIn("last good one", screen)

        project.unlink()
        terminal.wait_for("error:")
        self.project({"a": "Ten"})
        self.assertNotIn("error", terminal.wait_for_glass("Ten"))

        self.project({"a": "БГДЖЗИЛПФЦ"})
        screen = terminal.wait_for("1 warning above")
        self.assertLess(screen.index("warning:"), screen.index("┌"))

        terminal.resize(60)
        terminal.wait_for("┌" + "─" * 48 + "┐")
        terminal.interrupt()

    def test_catalogues_that_change_and_appear(self):
        self.write("texts/de.csv", "id,de\na,Ja\n")
        self.project({"a": "Yes"}, catalogs=["texts/*.csv"])
        terminal = self.watch()
        terminal.wait_for_glass("Ja")
        self.write("texts/fr.csv", "id,fr\na,Oui\n")
        terminal.wait_for_glass("Oui")
        self.write("texts/fr.csv", "id,fr\na,Si\n")
        terminal.wait_for_glass("Si")
        terminal.interrupt()

    def test_artwork_that_does_not_exist_yet_goes_to_a_file(self):
        terminal = self.watch("bell.txt", "-o", "bell.png")
        terminal.wait_for("error:")
        self.write("bell.txt", "..#..\n" * 8)
        terminal.wait_for(lambda screen: "error" not in screen)
        self.assertTrue((self.folder / "bell.png").exists())
        terminal.process.send_signal(signal.SIGTERM)
        self.assertEqual(terminal.process.wait(PATIENCE), 0)

    def test_a_mistake_on_the_command_line_ends_it(self):
        terminal = self.watch("bell.txt", "--threshold", "high")
        self.assertEqual(terminal.read().count("error:"), 1)
        self.assertEqual(terminal.process.wait(PATIENCE), 2)
