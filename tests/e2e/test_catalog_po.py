"""gettext catalogues: syntax, comments, names, and how files make up a project."""
from messages_support import CZECH_RULE, MessagesCase, entries, po

FILES = 'msgid "%d file"\nmsgid_plural "%d files"\n'


def forms(*texts):
    return "".join(f'msgstr[{i}] "{text}"\n' for i, text in enumerate(texts))


class Syntax(MessagesCase):
    def test_contexts_escapes_and_pieces(self):
        loaded = self.clean({"de.po": po("de", r'''
msgctxt "door"
msgid "Open"
msgstr "Offen"
msgid "Open" msgstr "\303\226ff" "nen"
  msgid ""
  "a\n"
  "b"
  msgstr "\"\\\x41\101\t"
''')})
        self.assertEqual(loaded.texts, {"door|Open": {"en": "Open", "de": "Offen"},
                                        "Open": {"en": "Open", "de": "Öffnen"},
                                        "a\nb": {"en": "a\nb", "de": '"\\AA\t'}})
        self.assertEqual(list(loaded.names.values()), ["DOOR_OPEN", "OPEN", "A_B"])

    def test_escaped_bytes_are_in_the_declared_code_page(self):
        def catalogue(text):
            return {"de.po": po("de", entries(("A", text)), charset="CP1252").encode("cp1252")}

        self.assertEqual(self.clean(catalogue(r"Gr\366\337e")).texts["A"]["de"], "Größe")
        self.refused("no character", catalogue(r"Grö\337e"))

    def test_fuzzy_obsolete_and_empty(self):
        loaded = self.load({"de.po": po("de", '#. MSG_OLD c=3\n#, fuzzy\n#~ msgid "Old"\n'
                                        '#~ msgstr "Alt"\n\n' + entries(("A", "a"), ("B", "")) +
                                        '#, c-format, fuzzy\n#| msgid "c"\n' +
                                        entries(("C", "c")))})
        self.assertEqual({name: text["de"] for name, text in loaded.texts.items()},
                         {"A": "a", "B": None, "C": None})
        self.assertEqual(loaded.messages["A"]["cols"], 20)
        self.assert_says(loaded, r'de.po:16:8: warning: de: 2 of 3 .*"B", "C".*1 marked fuzzy')

    def test_each_fault_is_reported_once(self):
        for body, pattern in {
            'msgid "a\nmsgstr "b"\n': ":7:7: error: this string is not closed",
            'msgid "a"\nmsgstr "b\n"c"\n': ":8:8: error: this string is not closed",
            'msgid "a"\nmsgstr "5" disk"\n': ":8:12: .*inside a text",
            'msgid "a"\nmsgstr "C:\\dir"\n': ":8:11: error: this backslash",
            'msgid "a"\nmsgstr "\\xDF C"\n': r":8:9: .*\{0xDF\}",
            'msgid "a"\nmsgstr "\\0"\n': ":8:9: .*no character",
            'msgid "a"\nmsgstr „b“\n': ":8:8: .*plain double quotes",
            'msgid "a"\n': "expected msgstr",
            'msgid "a"\nmsgstr[0] "b"\n': "expected msgid_plural",
            FILES + 'msgstr[0] "a"\nmsgstr[2] "b"\n': r":10:1: error: expected msgstr\[1\]",
            FILES + forms(*"abcdefghi"): "from 1 to 8 forms",
            '<<<<<<< HEAD\nmsgid "a"\nmsgstr "b"\n': "unfinished merge",
            '#. MSG_A c=ten\nmsgid "a"\nmsgstr "b"\n': ':7:10: error: cols cannot be "ten"',
        }.items():
            with self.subTest(body):
                self.refused(pattern, {"de.po": po("de", body + "\n" + entries(("z", "y")))})

    def test_comments(self):
        for comment, name, cols, rows in [
            ("#. MSG_CANCEL c=10", "CANCEL", 10, 0), ("#. stop c=5, r=2", "STOP", 5, 2),
            ("#. STR_STOP", "STR_STOP", 20, 0), ("#. c=4", "TEXT", 4, 0),
            ("#. TRANSLATORS: a button (c=6)", "TEXT", 6, 0), ("# TO_CHECK", "TEXT", 20, 0),
            ("#. Shown where c=speed", "TEXT", 20, 0), ("#. LC_ALL is a variable", "TEXT", 20, 0),
            ("#: src/a.c:1 c=3", "TEXT", 20, 0), ("#. c=cold, R=10", "TEXT", 20, 0),
        ]:
            with self.subTest(comment):
                loaded = self.clean({"de.po": po("de", comment + "\n" + entries(("Text", "x")))})
                [message] = loaded.messages.values()
                self.assertEqual((message["c"], message["cols"], message["rows"]),
                                 (name, cols, rows))

    def test_the_project_overrides_comments_which_override_defaults(self):
        body = "#. MSG_A c=10 r=2 align=centre widths=3,4\n" + entries(("%d %d", "%d %d"))
        message = self.clean({"de.po": po("de", body)}, messages={"MSG_A": {"cols": 12}},
                             defaults={"cols": 5, "rows": 3, "pad": True}).messages["MSG_A"]
        self.assertEqual([message[key] for key in ("cols", "rows", "align", "pad", "widths")],
                         [12, 2, 1, 1, [3, 4]])

    def test_the_template_sets_the_limit_or_else_the_least_does(self):
        files = {f"{tag}.po": po(tag, f"#. c={cols}\n" + entries(("A", "a")))
                 for tag, cols in (("cs", 12), ("de", 9))}
        self.assertEqual(self.clean(files).messages["A"]["cols"], 9)
        files["x.pot"] = "#. c=15\n" + entries(("A", ""))
        self.assertEqual(self.clean(files).messages["A"]["cols"], 15)


class Plurals(MessagesCase):
    def test_forms(self):
        loaded = self.clean({"cs.po": po("cs", FILES + forms("soubor", "%d a", "%d b"), CZECH_RULE),
                             "ja.po": po("ja", FILES + forms("%d ko"))})
        self.assertEqual(loaded.texts["%d file"], {
            "en": ["%d file", "%d files"], "cs": ["soubor", "%d a", "%d b"], "ja": ["%d ko"]})

    def test_the_header_outranks_the_usual_rule(self):
        loaded = self.clean({"de.po": po("de", FILES + forms("%d"), "nplurals=1; plural=0;")})
        self.assertEqual(loaded.languages["de"]["forms"], 1)

    def test_a_mistyped_rule_is_harmless_without_plurals(self):
        loaded = self.clean({"ja.po": po("ja", entries(("A", "a")), "nplural=2; plural=0;")})
        self.assertEqual(loaded.languages["ja"]["forms"], 1)

    def test_msgids_in_a_language_of_three_forms(self):
        loaded = self.clean({"x.pot": FILES + forms("", "")}, language="pl")
        self.assertEqual(loaded.texts["%d file"]["pl"], ["%d file", "%d files", "%d files"])

    def test_half_translated_falls_back(self):
        loaded = self.load({"cs.po": po("cs", FILES + forms("a", "", "c"), CZECH_RULE)})
        self.assertIsNone(loaded.texts["%d file"]["cs"])

    def test_faults(self):
        self.refused(r"needs 3 plural forms in cs, but has 2.*\[1\] for 2, 3, 4",
                     {"cs.po": po("cs", FILES + forms("a", "b"), CZECH_RULE)})
        self.refused("cs.po:5:2: error: the plural rule needs",
                     {"cs.po": po("cs", FILES + forms(*"abc"), "nplurals=3; plural=exit(1);")})
        self.refused("rule of tlh is not known", {"tlh.po": po("tlh", FILES + forms("a"))})
        self.refused("not the plural rule that cs has elsewhere",
                     {"cs.po": po("cs", FILES + forms(*"abc"), CZECH_RULE)},
                     **{"plural-forms": {"cs": "nplurals=3; plural=n % 3;"}})


class Projects(MessagesCase):
    def test_language_from_header_name_or_folder(self):
        body = entries(("A", "a"))
        loaded = self.clean({"a.po": po("sr@latin", body), "Firmware_pt_br.po": body,
                             "de/LC_MESSAGES/x.po": body, "zh-hant.po": body, "fi/ui.po": body,
                             "b.po": po("Czech", body)})
        self.assertEqual([(tag, language["c"]) for tag, language in loaded.languages.items()],
                         [("en", "EN"), ("cs", "CS"), ("de", "DE"), ("fi", "FI"),
                          ("pt-BR", "PT_BR"),
                          ("sr@latin", "SR_LATIN"), ("zh-Hant", "ZH_HANT")])
        self.refused("cannot tell the language", {"my_strings.po": body})

    def test_template_and_source_catalogue(self):
        loaded = self.load({"de.po": po("de", entries(("B", "b"), ("Gone", "g"), ("A", "a"))),
                            "x.pot": entries(("A", ""), ("B", "")),
                            "en.po": po("en", entries(("B", "Better")))})
        self.assertEqual(list(loaded.texts.items()),
                         [("A", {"en": "A", "de": "a"}), ("B", {"en": "Better", "de": "b"})])
        self.assert_says(loaded, r'de.po:10:7: warning: de translates "Gone".*unknown-id')

    def test_msgids_that_are_ids(self):
        loaded = self.load({"de.po": po("de", entries(("hi", "Hallo"), ("old", "Alt")))},
                           messages={"hi": "Hello"})
        self.assertEqual(loaded.texts, {"hi": {"en": "Hello", "de": "Hallo"}})
        self.assert_says(loaded, '"old".*unknown-id')

    def test_duplicates(self):
        loaded = self.load({"de.po": po("de", entries(("A", "1"), ("A", "2"))),
                            "more/de.po": entries(("A", "3"))})
        self.assertEqual(loaded.texts["A"]["de"], "1")
        self.assert_says(loaded, "de.po:10:7: warning: .*twice", "more/de.po:1:7: warning: .*twice")

    def test_one_name_for_two_msgids(self):
        old, new = ("#. MSG_A\n" + entries((msgid, "x")) for msgid in ("Old", "New"))
        self.refused("two messages are named MSG_A", {"de.po": po("de", old + new)})
        self.assert_says(self.load({"cs.po": po("cs", new), "de.po": po("de", old)}),
                         "de.po:8:7: warning: MSG_A has another source text", "de: 1 of 1")

    def test_names_of_similar_msgids_are_distinct_and_stable(self):
        def names(*msgids):
            return self.clean({"x.pot": entries(*((msgid, "") for msgid in msgids))}).names

        long = "A very long sentence that goes on and on until "
        first = names("Error:", "ERROR", "Error", "Count", long + "here", "?", "Привет")
        self.assertEqual(first["Error"], "ERROR")
        self.assertRegex(first["Count"], "^COUNT_[0-9A-F]{4}$")
        second = names("error!", long + "there", *reversed(first))
        self.assertEqual({msgid: second[msgid] for msgid in first}, first)
        self.assertEqual(len(set(second.values())), len(second))
        self.assertLessEqual(max(map(len, second.values())), 40)

    def test_some_languages_keep_every_message(self):
        files = {"cs.po": po("cs", entries(("A", "a"), ("B", "b"))),
                 "de.po": po("de", entries(("B", "b"), ("A", "a"))),
                 "fr.po": po("fr", 'msgid "broken\n')}
        for wanted in (["de", "CS"], ["de"], ["en"]):
            loaded = self.clean(files, languages=wanted)
            self.assertEqual(list(loaded.languages),
                             list(dict.fromkeys(["en", *map(str.lower, wanted)])))
            self.assertEqual(list(loaded.messages), ["A", "B"])
        self.refused("no catalogue has the language it", files, languages=["it"])

    def test_patterns(self):
        files = {f"po/{tag}/x.po": entries(("A", "a")) for tag in ("de", "cs")}
        loaded = self.clean(files, catalogs=["po/*/x.po", "po/de/x.po"])
        self.assertEqual(list(loaded.languages), ["en", "cs", "de"])
        self.assertEqual(loaded.folders, ["po", "po/cs", "po/de"])
        self.refused(r'no file matches "po/\*.po"', catalogs=["po/*.po"])
        self.refused("catalogue is empty", {"de.po": ""})
        self.refused("po is a folder", catalogs=["po"])
        self.refused("not a .po, .pot, .csv", {"de.yaml": "a: b\n"})
