"""C and C++ files as catalogues. Where it can, a compiler says what each text is."""
from messages_support import MessagesCase, entries, po
from support import need_program

PRELUDE = """#include <cstdio>
#include <string>
#define PROGMEM
#define F(text) (text)
#define _UxGT(text) text
typedef const char *LSTR;
typedef std::string String;
"""

HEADER = r'''#ifndef TEXTS_H
#define TEXTS_H
#include "stdio.h"
#define WIDTH 16
#define PRODUCT "Oven"
#define SPELL(x) #x
#define NUMBER(x) SPELL(x)
#define TWO(a, b) a "\n" b
#define MSG_PLAIN "Grüße" // not "this"
#define MSG_JOINED "Hi, " PRODUCT \
    " /* here */" /* not "this" */ "!"
#define MSG_ESCAPES "\"\\\u00E9\xC3\xA9\303\251"
#define MSG_CALLED TWO("a, b", NUMBER(WIDTH))
#if WIDTH >= 20
#define MSG_CHOSEN "Wide"
#elif defined(PRODUCT)
#define MSG_CHOSEN "Narrow"
#endif
#define GLUE(a, b) a##b
#define GLUE_VALUES(a, b) GLUE(a, b)
#define FRAMED(first, ...) "[" first __VA_ARGS__ GLUE(PRO, DUCT)
#define NAMED(rest...) rest "!"
#define PART_16 "Part"
#define MSG_PASTED GLUE_VALUES(PART_, WIDTH) GLUE(u8, "é") GLUE(, "a") NUMBER(GLUE(1, 2))
#define MSG_VARIADIC FRAMED("a") FRAMED("b", "c") NAMED("d") NAMED()
#define MSG_TWICE "First"
#undef MSG_TWICE
#define MSG_TWICE "Second"
const char in_flash[] PROGMEM = "Flash", second[] = "Two";
static const char *const PROGMEM wrapped = F("Wrapped");
const char letters[] = {'O', (char)0x4B, '1' + 2, 0};
const char braced[]{R"x(a"b)x"};
const unsigned char glyph[] = {0x00, 0x1F};
const char *const days[] = {"Mo", "Tu"};
const char *const table[] = {in_flash, second};
const String titled("Title");
inline int twice(int n) { return n * 2; }
namespace menu {
    constexpr int size = 2;
    LSTR open = _UxGT("Open ") PRODUCT;
    struct Item { static constexpr const char *name = (const char *)"Item"; };
}
#endif
'''

EXPRESSIONS = {
    **{name: name for name in "PRODUCT MSG_PLAIN MSG_JOINED MSG_ESCAPES MSG_CALLED MSG_CHOSEN "
       "PART_16 MSG_PASTED MSG_VARIADIC MSG_TWICE in_flash second wrapped letters "
       "braced".split()},
    "days.0": "days[0]", "days.1": "days[1]", "titled": "titled.c_str()",
    "menu.open": "menu::open", "menu.Item.name": "menu::Item::name"}


class Definitions(MessagesCase):
    def english(self, text, **project):
        return {name: texts["en"]
                for name, texts in self.clean({"texts.h": text}, **project).texts.items()}

    def test_texts_are_what_a_compiler_makes_of_them(self):
        found = self.english(HEADER)
        prints = "".join(f'printf("%s|", {code});' for code in EXPRESSIONS.values())
        self.write("main.cpp", f'{PRELUDE}#include "texts.h"\nint main() {{{prints}}}')
        self.run_program(need_program("g++"), "main.cpp", "-o", "main")
        self.assertEqual(list(found.items()),
                         list(zip(EXPRESSIONS, self.run_program("./main").stdout.split("|"))))

    def test_lists_of_calls_and_designators(self):
        self.assertEqual(
            self.english('#define TEXTS(X) X(YES, "Yes") \\\n X(NO, "No")\nTEXT(back, "Back");\n'
                         'const char *t[] = {[ON] = "On"};\nItem items[] = {{"Run", 1, run}};'),
            {"YES": "Yes", "NO": "No", "back": "Back", "t.ON": "On", "items.0.0": "Run"})

    def test_boxes_from_comments_and_links_with_gettext(self):
        loaded = self.clean({
            "messages.cpp": 'const char MSG_A[] = ISTR("A"); ////MSG_A c=6 r=2\n'
                            '// c=7\n#define MSG_B "B"\n#define MSG_C "C" /* c=8 */\n',
            "de.po": po("de", "".join(f"#. MSG_{x}\n" + entries((x, x * 2)) for x in "ABC"))})
        self.assertEqual([(m["cols"], m["rows"], m["text"]["de"])
                          for m in loaded.messages.values()],
                         [(6, 2, "AA"), (7, 0, "BB"), (8, 0, "CC")])

    def test_languages(self):
        for files in [
            {"lang_en.h": '#define ON "On"', "langGERMAN.h": '#define ON "An"'},
            {"en/t.h": 'namespace Language_en { LSTR ON = "On"; }',
             "t_de.hpp": 'namespace Narrow_de { LSTR ON = "A"; }'
                         'namespace Wide_de { LSTR ON = "An"; }'},
            {"t.h": 'namespace en { auto ON = "On"; } struct German { auto ON = "An"; };'},
            {"t.h": '#define N "n"\n#define ON_EN "O" N\n#define ON_DE "A" N\n' + "".join(
                f'#define X{i}_{tag} "x"\n' for i in range(2) for tag in ("EN", "DE"))},
        ]:
            with self.subTest(files):
                self.assertEqual(self.clean(files).texts["ON"], {"en": "On", "de": "An"})

    def test_a_language_as_a_programmer_spells_it(self):
        names = {"lang_en.h": "en", "langFRANCAIS.h": "fr", "lang_slovene.h": "sl",
                 "var_brazilian.h": "pt-BR"}
        loaded = self.clean({name: f'#define ON "{tag}"' for name, tag in names.items()})
        self.assertEqual(loaded.texts["ON"], {tag: tag for tag in names.values()})

    def test_a_name_that_ends_like_a_language(self):
        self.assertEqual(list(self.english('#define MSG_NO "No"\n#define MSG_HI "Hi"')),
                         ["MSG_NO", "MSG_HI"])

    def test_a_namespace_that_is_spelled_like_a_language(self):
        self.assertEqual(self.english('namespace sd { auto a = "A"; } auto b = "B";'),
                         {"a": "A", "b": "B"})

    def test_one_file_under_two_sets_of_defines(self):
        self.write("t.h", '#ifdef GERMAN\n#define ON "An"\n#else\n#define ON "On"\n#endif')
        loaded = self.clean(catalogs=[{"file": "t.h", "language": tag, "defines": {"GERMAN": is_on}}
                                      for tag, is_on in (("en", False), ("de", True))])
        self.assertEqual(loaded.texts, {"ON": {"en": "On", "de": "An"}})

    def test_what_is_no_message_is_reported(self):
        self.assert_says(self.load({"t.h": '#define A "a"\nvoid f() { g("b"); h("c"); }'}),
                         "t.h:2:14: warning: this string has no name.*1 more")
        for text, pattern in {'#define A "a': "not closed", '#define A "a"\n/* ': "never closed",
                              'auto a = x ? "a" : "b";': "worked out by code",
                              '#define A "\\xDFC"': "0xDFC, that is no byte"}.items():
            with self.subTest(text):
                self.refused(pattern, {"t.h": text})


class Preprocessor(MessagesCase):
    FILES = {f"{tag}.h": '#define A NAME " 1"\n#define B LINES("x", NAME)\n'
                         '#if W > 16\n#define C "Long"\n#else\n#define C "S"\n#define D "D"\n#endif'
             for tag in ("en", "de")}

    def test_each_lack_is_reported_once(self):
        loaded = self.load(self.FILES, status=1)
        self.assert_says(loaded, r'en.h:3:2: warning: W is not known.*"defines": \{"W"',
                         r"en.h:1:11: error: .*macro NAME,.*LINES\(A,B\), at en.h:2:11")
        self.assertEqual([loaded.texts[name]["de"] for name in "CD"], ["Long", "D"])

    def test_the_project_supplies_them(self):
        self.write("config.h", '#define W (4 * 4)\n#define NAME "{bell}"\n'
                               '#define LINES(a, b) a "\\0" b "\\0"')
        for project in [{"includes": "config.h"},
                        {"defines": {"W": 16, "NAME": "{bell}", "LINES(A, B)": 'A "\\n" B'}}]:
            with self.subTest(project):
                texts = self.clean(self.FILES, **project).texts
                self.assertEqual([texts[name]["de"] for name in "ABC"],
                                 ["{bell} 1", "x\n{bell}", "S"])

    def test_a_bare_macro_is_not_dropped(self):
        for text in ["const char a[] = NAME;", '#define MSG_A "a"\n#define MSG_B NAME',
                     "const char a[] = NAME VERSION;", "#define V 3\nconst char a[] = NAME(V);"]:
            self.refused("needs the macro NAME", {"t.h": text})

    def test_a_value_that_may_be_a_text_is_noted_once(self):
        text = '#define A "a"\n#define TITLE NAME\n#define B JOIN(X, Y)\nchar *c[] = {C1, C2};'
        loaded = self.load({"en.h": text, "de.h": text})
        self.assertEqual((loaded.said, loaded.stderr.count("is not read as a text")), ([], 1))
        self.assertRegex(loaded.stderr, r"(?s)en.h:2:15: note: .*NAME.*JOIN\(A,B\).*C1.*C2")

    def test_an_include_with_texts_is_reported_once(self):
        self.write("more.h", '#define B "b"')
        self.write("pins.h", '#include "more.h"\nextern "C" int led;')
        files = dict.fromkeys(["lang/en.h", "lang/de.h"],
                              '#include "../more.h"\n#include "pins.h"\n#define A "a"')
        self.assertRegex(self.load(files).stderr,
                         r'^lang/en.h:1:10: note: .*strings of ../more.h(.*\n){3}.*"catalogs".*\n$')
        self.clean(files, includes="more.h")
        self.assert_says(self.load({"t.h": 'auto a[] = {F("a"),\n#include "b.inc"\n"c"};'}),
                         "t.h:2:10: warning: .*lacks what b.inc holds")

    def test_a_condition_without_texts_is_quiet(self):
        self.clean({"t.h": '#ifdef __cplusplus\nextern "C" {\n#endif\nchar a[] = "a";\n'
                           '#ifdef __cplusplus\n}\n#endif\n#if X\n#define N 1\n#endif'})

    def test_macros_that_double(self):
        text = '#define M0 "x"\n' + "".join(f"#define M{i + 1} M{i} M{i}\n" for i in range(30))
        self.assertIn("larger than the limit of 32 MiB", self.load({"t.h": text}, status=1).stderr)


class Bytes(MessagesCase):
    def text(self, content, **options):
        self.write("t.h", content)
        return self.clean(catalogs=[{"file": "t.h", **options}]).texts["A"]["en"]

    def test_codes_stay_codes(self):
        self.assertEqual(self.text('#define DEG "\\xDF"\n#define A "\\1" DEG "C"'), "{0x01}{0xDF}C")

    def test_codes_are_read_back(self):
        """The codes are those of the data sheets' charts."""
        self.assertEqual(self.text('#define A "T\\xF5r %d\\xDF" "C"', rom="a00"), "Tür %d°C")
        self.assertEqual(self.text('#define A "\\xA8p\\xB8\\xB3" "e\\xBF %c"', rom="cyrillic"),
                         "Привет %c")
        self.assertEqual(self.text('#define A "温度"'.encode("gb2312"), rom="st7920-gb"), "温度")

    def test_code_pages(self):
        self.assertEqual(self.text('#define A "é" //'.encode() + "温度".encode("gbk")), "é")
        legacy = '#define A "é"\n#define B "è"'.encode("cp1252")
        self.assertEqual(self.text(legacy, encoding="latin1"), "é")
        self.refused('t.h:1:11: .*not UTF-8.*"encoding", or the "rom"', {"t.h": legacy})
