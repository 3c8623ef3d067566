"""What the tests of the browser app share: the app in a browser, driven as its users drive it."""
import io
import json
import shutil
import zipfile

from PIL import Image

from page_support import PageCase, read_glass
from support import BUILD, need_file

APP = BUILD / "web/cgramc.html"


def files_of_zip(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def row_of(message):
    return f".row[data-id={json.dumps(message, ensure_ascii=False)}]"


def field(message, form=0):
    return f"{row_of(message)} .form:nth-child({form + 1}) textarea"


def is_idle(browser):
    """Whether the app has started, and has no work to do."""
    return browser.evaluate("document.body.dataset.working === '0' && document.title !== 'cgramc'")


def wait_for_app(browser):
    def stays_idle():
        return is_idle(browser) and not browser.settle() and is_idle(browser)
    browser.wait_for(stays_idle)


def finished_downloads(folder):
    """Chromium writes a file under a hidden name, and then as .crdownload, before it is whole."""
    return [path for path in folder.glob("[!.]*")
            if path.suffix != ".crdownload" and path.stat().st_size > 0]


class AppCase(PageCase):
    """Each test starts with a browser that has stored nothing."""

    @classmethod
    def setUpClass(cls):
        need_file(APP)
        super().setUpClass()

    def setUp(self):
        super().setUp()
        self.forget_everything()

    def forget_everything(self):
        self.browser.new_tab()
        self.browser.call("Storage.clearDataForOrigin", origin="file://", storageTypes="indexeddb")
        self.browser.dialogs.clear()

    def wait(self):
        wait_for_app(self.browser)

    def start(self, page=APP, **view):
        self.browser.open(page, **view)
        self.wait()

    def press_on(self, selector):
        """Scrolling brings in rows, whose glass can push what is below them out of the window."""
        def is_still():
            point = self.browser.point(selector)
            return (is_idle(self.browser) and self.browser.point_now(selector) == point and
                    0 <= point["y"] < self.browser.evaluate("innerHeight"))
        self.browser.wait_for(is_still)
        self.browser.drag(self.browser.point_now(selector))

    def click(self, selector):
        self.press_on(selector)
        self.wait()

    def enter(self, selector, text):
        """Replaces the text of a field by typing."""
        self.press_on(selector)
        self.browser.evaluate("document.activeElement.select()")
        if text:
            self.browser.type(text)
        else:
            self.browser.press("Backspace")
        self.wait()

    def commit(self, selector, text):
        """The same, for a field that acts on Enter."""
        self.enter(selector, text)
        self.browser.press("Enter")
        self.wait()

    def select(self, selector, value):
        """A list's pop-up cannot be driven, so this sends what the pop-up would."""
        self.assertIn(value, self.browser.each(f"{selector} option", "e.value"))
        self.browser.each(selector, f"""(e.value = {json.dumps(value)}, ["input", "change"]
            .forEach((kind) => e.dispatchEvent(new Event(kind, {{bubbles: true}}))))""")
        self.wait()

    def text(self, selector):
        texts = self.browser.texts(selector)
        self.assertEqual(len(texts), 1, f"{selector}: {texts}")
        return texts[0]

    def drop(self, *paths):
        self.browser.drop_files(*paths)
        self.browser.settle()
        self.wait()

    def open_project(self, files=None, **project):
        """Writes a project into the folder `work`, and drops that on the app."""
        for name, contents in (files or {}).items():
            self.write(f"work/{name}", contents)
        if project:
            self.write("work/cgramc.json", {"display": {"rom": "a00", "size": "16x2"}, **project})
        self.start()
        self.drop(self.folder / "work")

    def saved(self, selector):
        """Clicks, and gives the path of the one file that this downloads."""
        folder = self.folder / f"download{next(self.pages)}"
        folder.mkdir()
        self.browser.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.click(selector)
        self.browser.wait_for(lambda: finished_downloads(folder))
        path, = finished_downloads(folder)
        return path

    def saved_from_dialog(self, selector):
        self.click("#save")
        path = self.saved(selector)
        self.browser.press("Escape")
        return path

    def unpacked_project(self):
        """Saves the project, and gives the folder that it was unpacked in."""
        archive = self.saved_from_dialog("#save-project")
        shutil.unpack_archive(archive, archive.parent / "project")
        return archive.parent / "project"

    def command_line_glass(self, *words, size=(80, 16), palette="yellow-green", status=0):
        """The dots of each screen that `cgramc preview` draws."""
        self.cgramc("preview", *words, "--zoom", "4", "-o", "expected.png", status=status)
        image = Image.open(io.BytesIO((self.folder / "expected.png").read_bytes()))
        return read_glass(image, palette, *size)

    def assert_fits_the_window(self):
        self.assertEqual(self.browser.each("html, dialog[open]", "e.scrollWidth - e.clientWidth"),
                         [0] * len(self.browser.each("html, dialog[open]", "1")))
