"""What the tests of the preview page share: a browser, and dots read back from pixels."""
import base64
import io
import itertools
import json

from PIL import Image, ImageChops

from browser import Browser
from support import ROOT, Case

PALETTES = json.loads((ROOT / "charsets/hardware/palettes.json").read_text())
BELL = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..", "#...."]
PHONE = {"width": 360, "height": 740, "density": 3, "phone": True}


def dot(x, y):
    return f'#dots [data-x="{x}"][data-y="{y}"]'


def where_is(image, colour):
    plain = Image.new("RGB", image.size, "#" + colour)
    red, green, blue = ImageChops.difference(image, plain).split()
    return ImageChops.lighter(red, ImageChops.lighter(green, blue)).point([255] + [0] * 255)


def run_starts(flags, count):
    """Where each run of true flags starts, in lists of `count`."""
    starts = [i for i, flag in enumerate(flags) if flag and not (i and flags[i - 1])]
    assert len(starts) % count == 0, f"{len(starts)} dots are no multiple of {count}"
    return [starts[i:i + count] for i in range(0, len(starts), count)]


def read_glass(image, palette, width, height):
    """Each glass of width x height dots in a picture, as rows of # and . ; found by colour alone,
    so that it reads a sheet and a canvas alike."""
    image = image.convert("RGB")
    unlit, lit = (where_is(image, colour) for colour in PALETTES[palette].split()[1:3])
    dots, is_lit = ImageChops.lighter(unlit, lit), lit.load()
    found = []
    for ys in run_starts(dots.getprojection()[1], height):
        line = dots.crop((0, ys[0], image.width, ys[0] + 1))
        for xs in run_starts(line.getprojection()[0], width):
            found.append(["".join(".#"[bool(is_lit[x, y])] for x in xs) for y in ys])
    return found


def cut(glass, row, col, width=5, height=8, step=5):
    return [line[col * step:][:width] for line in glass[row * height:][:height]]


def inverted(art):
    return [row.translate(str.maketrans("#.", ".#")) for row in art]


class PageCase(Case):
    """Fails where the page throws, logs an error or asks for anything outside itself."""

    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def setUp(self):
        super().setUp()
        self.browser.faults.clear()
        self.pages = itertools.count()

    def tearDown(self):
        self.assertEqual(self.browser.faults, [])
        self.assertEqual([url for url in self.browser.requests[1:]
                          if not url.startswith(("data:", "blob:"))], [])

    def show(self, status=0, view=None, **project):
        """Writes the project, and opens its page. `view` is for Browser.open."""
        self.project = {"name": "ui", "display": {"rom": "a00", "size": "16x2"}, **project}
        self.write("cgramc.json", self.project)
        page = self.folder / f"page{next(self.pages)}.html"
        self.cgramc("preview", "cgramc.json", "-o", page, status=status)
        self.browser.open(page, **(view or {}))

    def glass(self, selector=".card .bezel", size=(80, 16), palette="yellow-green"):
        """The dots of each canvas under the selector."""
        urls = self.browser.each(f"{selector} canvas", "e.toDataURL()")
        images = [Image.open(io.BytesIO(base64.b64decode(url.split(",")[1]))) for url in urls]
        return [glass for image in images for glass in read_glass(image, palette, *size)]

    def copy(self, button):
        """The button says "Copied" for so short a time that a busy machine could miss it."""
        self.browser.each(button, "!new MutationObserver(() => e.dataset.said ??= e.textContent)"
                          ".observe(e, {childList: true})")
        self.browser.click(button)
        self.browser.wait_for(lambda: self.browser.each(button, "e.dataset.said") != [None])
        self.assertEqual(self.browser.each(button, "e.dataset.said"), ["Copied"])

    def cell_point(self, row, col, card=".card", cols=16, rows=2):
        return self.browser.point(f"{card} .bezel canvas", (col + 0.6) / (cols + 0.3),
                                  (row + 0.6) / (rows + 0.2))

    def click_cell(self, *place, **size):
        self.browser.drag(self.cell_point(*place, **size))
