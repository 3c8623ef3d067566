"""Measures cgramc beside its yardsticks in one run, and prints the figures as Markdown.

A time is the median of hyperfine's runs. Every timed build starts from an empty output folder.
"""
import json
import os
import platform
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
from collections import namedtuple
from pathlib import Path

import inputs

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "e2e"))
from support import BUILD, CGRAMC, REFERENCE  # noqa: E402

UNIFONT = Path("/usr/share/fonts/opentype/unifont/unifont.otf")
FIRST_HANZI = 0x4E00
ROUNDS = 10

Figure = namedtuple("Figure", "seconds megabytes")


def shell_line(command):
    return shlex.join(str(word) for word in command)


def peak_megabytes(scratch, command, statuses):
    report = scratch / "report"
    once = subprocess.run(["time", "-f", "%M", "-o", report, *command], cwd=scratch,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    if once.returncode not in statuses:
        sys.exit(f"{shell_line(command)} ended with status {once.returncode}:\n{once.stderr}")
    return int(report.read_text().split()[-1]) * 1024 / 1e6


def measure(scratch, *commands, statuses=(0,), runs=5):
    """The commands take turns, so that a slow spell of the machine falls on all of them."""
    print("measuring", shell_line(commands[0])[:150], file=sys.stderr)
    megabytes = [peak_megabytes(scratch, command, statuses) for command in commands]
    times = [[] for _ in commands]
    report = scratch / "report"
    for _ in range(ROUNDS):
        subprocess.run(["hyperfine", "-N", "-i", "--warmup", "1", "--runs", str(runs), "--style",
                        "none", "--prepare", "rm -rf out", "--export-json", report,
                        *map(shell_line, commands)],
                       cwd=scratch, check=True, stderr=subprocess.DEVNULL)
        for own, result in zip(times, json.loads(report.read_text())["results"]):
            own += result["times"]
    return [Figure(statistics.median(own), peak) for own, peak in zip(times, megabytes)]


def milliseconds(figure):
    return f"{figure.seconds * 1000:,.{2 if figure.seconds < 0.01 else 0}f} ms"


def row(work, ours, beside, theirs, result, goal, is_met):
    return (f"| {work} | {milliseconds(ours)}, {ours.megabytes:.1f} MB | {beside} | "
            f"{milliseconds(theirs)} | {result} | {goal} | {'yes' if is_met else '**no**'} |")


def faster_row(work, ours, beside, theirs, least):
    ratio = theirs.seconds / ours.seconds
    return row(work, ours, beside, theirs, f"{ratio:.1f} times as fast", f"at least {least}",
               ratio >= least)


def growth_row(work, large, usual):
    time, memory = large.seconds / usual.seconds, large.megabytes / usual.megabytes
    return row(work, large, "a tenth of them", usual,
               f"{time:.1f} times the time, {memory:.1f} the memory", "at most 12",
               max(time, memory) <= 12)


def catalogue_rows(scratch):
    catalogues = inputs.sound_catalogues(REFERENCE / "corpus/prusa")
    if not catalogues:
        print(f"skipped: no Prusa catalogues in {REFERENCE}", file=sys.stderr)
        return

    def build(name, *options, **factors):
        project = inputs.write_project(scratch / name, catalogues, **factors)
        return [CGRAMC, "build", project, "-o", "out", *options]

    # One msgfmt would refuse the files as duplicates of each other, so each gets a run.
    usual, previews, messages, languages, *each = measure(
        scratch, build("usual", "--no-preview"), build("previews"),
        build("m", "--no-preview", messages=10), build("l", "--no-preview", languages=10),
        *(["msgfmt", "-o", os.devnull, path] for path in catalogues))
    msgfmt = Figure(sum(figure.seconds for figure in each), None)
    yield faster_row(f"{len(catalogues)} Prusa catalogues, `--no-preview`", usual,
                     "`msgfmt` on each", msgfmt, 4)
    yield (f"| Its peak memory | {usual.megabytes:.1f} MB | | | | under 32 MB | "
           f"{'yes' if usual.megabytes < 32 else '**no**'} |")
    yield row("The same with every preview", previews, "`--no-preview`", usual,
              f"{previews.seconds / usual.seconds:.0f} times the time", "a second",
              previews.seconds <= 1)
    yield growth_row("Ten times the messages", messages, usual)
    yield growth_row("Ten times the languages", languages, usual)


def glyph_rows(scratch):
    if not UNIFONT.exists():
        print(f"skipped: {UNIFONT} is absent", file=sys.stderr)
        return

    def table(count):
        return [CGRAMC, "glyphs", UNIFONT, "--cell", "16x16", "--format", "c",
                "--range", f"{FIRST_HANZI:X}-{FIRST_HANZI + count - 1:X}"]

    # otf2bdf ends with status 8 even when all went well.
    ours, otf2bdf, many, few = measure(
        scratch, table(7000),
        ["otf2bdf", "-r", "72", "-p", "16", "-l", f"{FIRST_HANZI}_{FIRST_HANZI + 6999}", UNIFONT],
        table(20000), table(2000), statuses=(0, 8))
    yield faster_row("7,000 Unifont glyphs to a 16x16 table", ours, "`otf2bdf`", otf2bdf, 2)
    yield growth_row("20,000 glyphs", many, few)


def start_up_rows(scratch):
    ours, empty = measure(scratch, [CGRAMC, "encode", "--rom", "a00", "Café 21 °C"],
                          [BUILD / "empty_program"], runs=40)
    ratio = ours.seconds / empty.seconds
    yield row("`encode` of one short string", ours, "an empty program, same libraries", empty,
              f"{ratio:.2f} times the time", "at most 1.5", ratio <= 1.5)


def hardware():
    processors = Path("/proc/cpuinfo")
    model = processors.exists() and re.search(r"model name\s*: (.*)", processors.read_text())
    kind = re.search(r"CMAKE_BUILD_TYPE:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text())[1]
    return (f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
            f"{platform.system()}; {kind} build; load {os.getloadavg()[0]:.1f} at the start.")


def main():
    machine = hardware()
    with tempfile.TemporaryDirectory(prefix="cgramc-bench-") as scratch:
        rows = [line for part in (catalogue_rows, glyph_rows, start_up_rows)
                for line in part(Path(scratch))]
    print(f"\n{machine}\n\n| Work | cgramc | Beside | Its time | Result | Goal | Met |")
    print("|---" * 7 + "|", *rows, "", sep="\n", flush=True)
    for script in "true_shapes.py", "firmware.py":
        status = subprocess.run([sys.executable, HERE / script]).returncode
        print(flush=True)
        if status:
            sys.exit(status)


if __name__ == "__main__":
    main()
