"""Builds projects at the stated limits, previews included, with 1 GB of address space. Prints what
each takes as Markdown. Arguments choose the projects whose names hold them."""
import json
import random
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "e2e"))
from support import CGRAMC  # noqa: E402

MEMORY = 10**9
SECONDS = 20
WORDS = "the quick brown fox jumps over lazy dog fan speed nozzle bed level café über žlutý".split()
choose = random.Random(1).choices


def text(length):
    return " ".join(choose(WORDS, k=length // 4 + 1))[:length].strip()


def messages(count, languages, start=None):
    tags = ["en"] + [f"de-{100 + number}" for number in range(languages - 1)]
    return {f"m{number}": {"text": {tag: f"{start or text(10)} {number}" for tag in tags}}
            for number in range(count)}


PROJECTS = {
    "30,000 messages in 16 languages": lambda: {"messages": messages(30000, 16)},
    "2,000 messages in 250 languages": lambda: {"messages": messages(2000, 250)},
    "4,000 screens in 250 languages": lambda: {
        "messages": messages(8, 250),
        "screens": {f"s{number}": [f"m{number % 8}"] for number in range(4000)}},
    "15 MB of text": lambda: {"messages": {
        f"m{number}": {"text": text(3500), "rows": 250} for number in range(4000)}},
    "3,600,000 rows of one letter": lambda: {
        "defaults": {"rows": 250, "pad": True, "align": "center"},
        "messages": {f"m{number}": f"{number}" + "\na" * 170 for number in range(21500)}},
    "270,000 placeholders": lambda: {"messages": messages(30000, 9, "%d")},
    "420,000 texts that lack slots": lambda: {"messages": messages(30000, 14, "čřďěňšťůžé")},
    "3,000,000 JSON values": lambda: {"messages": {"a": "a"}, "//": [{}] * 2999990},
}


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def build(project):
    """Gives processor time, which other work on the machine changes least."""
    with tempfile.TemporaryDirectory(prefix="cgramc-limits-") as folder:
        Path(folder, "cgramc.json").write_text(
            json.dumps(project, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")
        result = subprocess.run(["time", "-f", "%U %S %M", CGRAMC, "build", "-q"], cwd=folder,
                                stderr=subprocess.PIPE, encoding="utf-8", preexec_fn=cap_memory)
    user, system, kilobytes = map(float, result.stderr.split()[-3:])
    errors = [line.split("error: ")[1] for line in result.stderr.splitlines() if "error: " in line]
    if result.returncode:
        limit = errors and re.search(r"limit of \d+", errors[0])
        return f"refused: {limit[0]}" if limit else f"**{errors[0] if errors else 'crashed'}**"
    figures = f"{user + system:.0f} s, {kilobytes * 1024 / 1e6:.0f} MB"
    return figures if user + system <= SECONDS else f"**{figures}**"


def main(wanted):
    print("| Project | Static slots | Runtime slots |\n|---|---|---|")
    for name, make in PROJECTS.items():
        if not wanted or any(word in name for word in wanted):
            project = {"display": {"rom": "a00", "size": "20x4"}, **make()}
            results = [build({**project, "slots": slots}) for slots in ("static", "runtime")]
            print(f"| {name} | {' | '.join(results)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
