"""The preview page as a translator uses it: marks, reasons, filters, and text kept as text."""
import json
import shutil

from page_support import PageCase
from support import Case

TEXTS = """id,cs,ru
door,Zavřete dvířka,Закройте дверцу
wait,Čekejte,Подождите чуть
stop,Stůj,
"""
OVEN = {"messages": {"door": "Close the door", "wait": "Please wait", "stop": "Stop"},
        "catalogs": ["texts.csv"], "screens": {"alarm": ["door", "wait"], "end": ["stop"]}}
MARKUP = ["</script><script>document.title='x'</script>", "<!--<script>", "<img src=x onerror=y>",
          "&amp; ]]> \"'`\\ ${a} {{data}}", "</title></style></textarea>"]


class Page(PageCase):
    def show_oven(self, **options):
        self.write("texts.csv", TEXTS)
        self.show(**OVEN, **options)

    def cards(self):
        return self.browser.each(".card .bezel .glass", "e.ariaLabel")

    def marked_cells(self, mark):
        return self.browser.each(f".bezel .mark.{mark}", """[
            Math.floor(2 * (e.offsetTop + e.offsetHeight / 2) / e.parentNode.offsetHeight),
            Math.floor(16 * (e.offsetLeft + e.offsetWidth / 2) / e.parentNode.offsetWidth)]""")

    def test_languages_stand_side_by_side_with_text_box_and_counts(self):
        self.show_oven()
        self.assertEqual(self.cards(), [f"{screen}, {tag}" for screen in ("alarm", "end")
                                        for tag in ("en", "cs", "ru")])
        self.assertEqual(len(set(self.browser.each(".group:first-child .card", "e.offsetTop"))), 1)
        self.assertEqual(self.browser.texts('.card[data-language="ru"] .placed li > span'), [
            "Закройте дверцу", "door 16×1", "Подождите чуть", "wait 16×1",
            "Stop", "stop 16×1not translated"])
        report = json.loads(self.cgramc("check", "--report", "-").stdout)["languages"]
        heads, *rows = self.browser.each("#counts tr", "[...e.cells].map((c) => c.textContent)")
        self.assertEqual([row[1] for row in rows], ["3 of 3", "3 of 3", "2 of 3"])
        self.assertEqual({row[0]: dict(zip(heads[2:-1], map(int, row[2:-1]))) for row in rows},
                         {tag: counts["characters"] for tag, counts in report.items()})
        self.assertIn("Nothing here was tried on real glass", self.browser.texts("footer")[0])

    def test_pages_and_plural_forms_say_which_they_are(self):
        self.write("cs.po", 'msgid ""\nmsgstr "Language: cs\\nPlural-Forms: nplurals=3; '
                   'plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;\\n"\n\nmsgid "%d day"\n'
                   'msgid_plural "%d days"\nmsgstr[0] "%d den"\nmsgstr[1] "%d dny"\n'
                   'msgstr[2] "%d dní"\n')
        self.show(catalogs=["cs.po"], messages={"help": {"text": "a\nb\nc", "rows": 4}},
                  view={"height": 2000})
        lines = "\n".join(self.browser.texts('.card[data-language="cs"] .placed li'))
        for expected in ("page 1 of 2", "page 2 of 2", "%d dny.* n = 2", "%d dní.* n = 5"):
            self.assertRegex(lines, expected)

    def test_substitutes_are_marked_with_their_reason(self):
        display = {"rom": "a00", "size": "16x2", "reserve": [1, 2, 3, 4, 5, 6, 7]}
        for slots in "static", "runtime":
            self.show(display=display, slots=slots, messages={"a": "ěěě xř"})
            self.assertEqual(self.marked_cells("substitute"), [[0, 5]])
            reason = "“ř” is shown as “r”: no slot is left for it"
            self.assertEqual(self.browser.texts(".card .key"), [reason])
            self.browser.hover(self.cell_point(0, 5))
            self.assertEqual(self.browser.texts("#tip"), [reason])
        self.browser.click("#marks")
        self.assertEqual(self.browser.texts(".mark"), [])

    def test_a_stand_in_of_several_cells_is_named_whole(self):
        self.show(display={"rom": "a00", "size": "16x2", "reserve": list(range(8))},
                  messages={"a": "x…"})
        self.assertEqual(self.marked_cells("substitute"), [[0, 1], [0, 2], [0, 3]])
        self.assertEqual(self.browser.texts(".card .key"),
                         ["“…” is shown as “...”: no slot is left for it"])

    def test_a_project_with_errors_marks_what_is_missing_and_cut(self):
        self.show(messages={"a": "ab龍", "b": {"text": "Far too long", "cols": 6}}, status=1)
        self.assertEqual(self.marked_cells("missing"), [[0, 2]])
        self.assertEqual(self.marked_cells("overflow"), [[1, 5]])
        self.assertEqual(self.browser.texts("#verdict"), ["2 errors"])
        said = json.loads(self.cgramc("check", "--report", "-", status=1).stdout)["diagnostics"]
        for selector in ".card summary", "#problem-list summary":
            self.assertCountEqual(self.browser.texts(selector),
                                  [f"error: {each['text']}" for each in said])

    def test_truncated_text_is_marked(self):
        self.show(messages={"a": {"text": "Far too long", "cols": 6, "truncate": True}})
        self.assertEqual(self.marked_cells("overflow"), [[0, 5]])
        self.assertEqual(self.browser.texts("#verdict"), ["1 warning"])

    def test_stand_in_dots_for_hanzi_are_owned_up_to(self):
        self.show(display={"module": "14432A-1"}, messages={"a": "溫度"})
        self.assertIn("full-width characters", self.browser.texts("#caveat")[0])

    def test_search_ignores_case_and_accents(self):
        self.show_oven()
        for query, screens in [("DVIRKA", ["alarm"]), ("stop", ["end"]), ("alar", ["alarm"]),
                               ("чуть", ["alarm"]), (".*", [])]:
            self.browser.click("#search")
            self.browser.press("Ctrl+a")
            self.browser.type(query)
            self.assertEqual(self.browser.texts(".group h3"), screens, query)

    def test_the_problems_filter_and_the_language_toggles(self):
        self.show_oven()
        self.browser.click("#problems-only")
        self.assertEqual(self.cards(), ["alarm, ru", "end, ru"])
        self.browser.click('.chip[data-language="ru"]')
        self.assertEqual(self.cards(), [])
        self.browser.click("#problems-only")
        self.assertEqual(self.cards(), ["alarm, en", "alarm, cs", "end, en", "end, cs"])
        self.browser.click("#language-toggles .chip")
        self.assertEqual(len(self.cards()), 6)

    def test_markup_stays_text(self):
        screens = {f"<i>{text}": [f"<b>{i}"] for i, text in enumerate(MARKUP)}
        self.show(messages={f"<b>{i}": text for i, text in enumerate(MARKUP)}, screens=screens,
                  status=1, view={"height": 2000})
        self.assertEqual(self.browser.texts(".source"), MARKUP)
        self.assertEqual(self.browser.texts(".group h3"), list(screens))
        self.assertEqual(self.browser.texts(".box code"), [f"<b>{i}" for i in range(len(MARKUP))])
        self.assertEqual(self.browser.evaluate("document.title"), "ui · cgramc preview")
        self.assertEqual(self.browser.each("img, i, main script, code b, summary b b", "1"), [])

    def test_nothing_is_wider_than_a_phone(self):
        for module in "MTC-S40400XRYHS", "midas-16x2-va-blue", "14432A-1":
            self.show(display={"module": module}, messages={"m" * 60: "{bell}" + "W" * 90},
                      status=1, view={"width": 320, "height": 640, "density": 2, "phone": True})
            self.assertEqual(self.browser.each("html", "e.scrollWidth"), [320])
            self.browser.click("#icon-list button")
            self.assertEqual(self.browser.each("dialog", "e.scrollWidth"), [320])

    def test_of_thousands_of_screens_only_the_near_ones_are_drawn(self):
        tags = "cs de es fr hu it nl no pl ro sk sv".split()
        ids = [f"m{i}" for i in range(436)]
        self.write("texts.csv", "\n".join([",".join(["id", *tags])] + [
            ",".join([name, *(f"{tag} přání {name}" for tag in tags)]) for name in ids]))
        self.show(display={"rom": "a00", "size": "20x4"}, slots="runtime", catalogs=["texts.csv"],
                  messages={name: f"Wish {name}" for name in ids})
        self.assertLess((self.folder / "page0.html").stat().st_size, 1_000_000)
        self.assertEqual(self.browser.texts("#screens-count"), ["436"])
        self.assertIn(len(self.cards()), range(13, 66))
        self.browser.point(".group:last-child")
        self.assertIn("m435, sv", self.cards())
        self.assertIn(len(self.cards()), range(13, 66))
        self.browser.point(".group:nth-child(200)")
        chip, = self.browser.each('.chip[data-language="de"]', "e.getBoundingClientRect().toJSON()")
        self.browser.drag({"x": chip["x"] + 9, "y": chip["y"] + 9})
        self.assertIn("m199, sv", self.cards())
        self.assertNotIn("m199, de", self.cards())
        self.browser.click('nav [href="#icons"]')
        top, = self.browser.each("#icons", "Math.round(e.getBoundingClientRect().top)")
        self.assertIn(top, range(900))

    def test_long_lists_show_the_rest_on_request(self):
        self.show(messages={f"m{i}": "x" * 17 for i in range(130)}, status=1)
        self.assertEqual(len(self.browser.texts("#problem-list li")), 120)
        self.browser.point("footer")
        self.browser.click("#problem-list-more")
        self.assertEqual(len(self.browser.texts("#problem-list li")), 130)


class Bytes(Case):
    def test_the_page_is_the_same_from_any_folder_and_names_none(self):
        self.write("first/po/texts.csv", "id,zh\na,溫度 é\na,溫度 é\nb,x\n")
        self.write("first/cgramc.json", {"name": "ui", "display": {"module": "14432A-1"},
                                         "messages": {"a": "A"}, "catalogs": ["po/*.csv"]})
        shutil.copytree(self.folder / "first", self.folder / "a/second")
        pages = set()
        for folder, project in [("first", "cgramc.json"), ("first", "./cgramc.json"),
                                (".", "a/second/cgramc.json"), ("a", "../first/cgramc.json"),
                                ("a", self.folder / "first/cgramc.json")]:
            self.cgramc("preview", project, "-o", self.folder / "ui.html", cwd=self.folder / folder)
            pages.add((self.folder / "ui.html").read_text())
        self.assertEqual(len(pages), 1)
        page = pages.pop()
        self.assertIn('"po/texts.csv:', page)
        self.assertNotRegex(page, r"https?:|/usr/|cgramc-test-")
