"""Reads the manual: its pages, and their sections, blocks of code and links."""
import re
import textwrap
from dataclasses import dataclass, field

from support import ROOT

PAGES = sorted(str(path.relative_to(ROOT)) for pattern in (
    "README.md", "docs/*.md", "tests/README.md", "fonts/README.md", "examples/*/README.md",
    "charsets/*/README.md", "tools/web/package/README.md")
    for path in ROOT.glob(pattern))

# A heading, a fenced block, or an indented block after an empty line.
PARTS = re.compile(r"^#+ (?P<heading>[^\n]*)"
                   r"|^ *```(?P<language>\w*)\n(?P<fenced>.*?)^ *```"
                   r"|(?<=\n\n)(?P<indented>(?:\n*    [^\n]*\n)+)", re.M | re.S)


@dataclass
class Block:
    page: str
    line: int
    language: str
    text: str

    def __str__(self):
        return f"{self.page}:{self.line}"


@dataclass
class Section:
    """All from one heading to the next."""
    heading: str
    blocks: list = field(default_factory=list)


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


def sections(page):
    text, found = read(page), []
    for part in PARTS.finditer(text):
        if part["heading"]:
            found.append(Section(part["heading"]))
        else:
            line = text.count("\n", 0, part.start()) + 1
            code = textwrap.dedent(part["fenced"] or part["indented"])
            found[-1].blocks.append(Block(page, line, part["language"] or "", code))
    return found


def blocks(page):
    return [block for section in sections(page) for block in section.blocks]


def blocks_with(page, words):
    return [block for block in blocks(page) if words in block.text]


def prose(page):
    """The page without its headings and blocks, on one line."""
    return " ".join(PARTS.sub("", read(page)).split())


def code_spans(page):
    return re.findall(r"`([^`]+)`", prose(page))


def links(page):
    return re.findall(r"\]\(([^)]+)\)", re.sub(r"`[^`]+`", "", prose(page)))


def anchors(page):
    """As GitHub makes them."""
    return {re.sub(r"[^\w -]", "", section.heading.lower()).replace(" ", "-")
            for section in sections(page)}
