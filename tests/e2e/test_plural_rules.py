"""Plural rules, evaluated and compiled, against Python's gettext and the C compilers."""
import gettext
import random
import re
import subprocess
from pathlib import Path

from messages_support import MessagesCase
from support import need_program, rig

COUNTS = [*range(225), 255, 256, 1000, 1001, 1011, 65535, 65536, 65537, 100000, 1000000, 2**32 - 1]
STRICT = ["-std=c99", "-Wall", "-Wextra", "-Wconversion", "-Wpedantic", "-Werror"]
RULES = [
    "nplurals=1; plural=0;",
    "nplurals=2; plural=(n != 1)",
    " nplurals = 2 ; plural = !(n == 1) ;",
    "nplurals=2; plural=n >= 0 && n == n && (n != 11 || n != 12) && 1 < n;",
    "nplurals=3; plural=(n > 1) + (n > 4);",
    "nplurals=3; plural=n == 1000000 ? 2 : n == 65537;",
    "nplurals=2; plural=n == 1000 ? 5 : n > 1;",
    "nplurals=4; plural=(n % 2 ? 300 : 400) * 301 / 1000 % 4;",
    "nplurals=3; plural=n ? n % 10 ? 1 : 2 : 0;",
]


def expected_forms(rule):
    forms, expression = re.match(r" *nplurals *= *(\d+)[ ;,]*plural *=([^;\\]*)", rule).groups()
    function = gettext.c2py(expression.strip())
    values = [function(n) for n in COUNTS]
    return "".join(str(value if value < int(forms) else 0) for value in values)


def system_rules():
    """The sound rules of the installed catalogues."""
    rules = set()
    for path in Path("/usr/share/locale").glob("*/LC_MESSAGES/*.mo"):
        found = re.search(rb"Plural-Forms: *(nplurals=\d;[ -~]*)\n", path.read_bytes())
        rules.update([found[1].decode()] if found else [])
    for rule in sorted(rules):
        try:
            function = gettext.c2py(rule.split("plural=")[1].split(";")[0])
            if all(function(n) < int(rule[9]) for n in COUNTS):
                yield rule
        except (ValueError, IndexError):
            pass


def random_expression(chance, depth):
    """Sums stay small and nothing is subtracted, because Python's numbers do not wrap."""
    if depth == 0:
        return chance.choice(["n % 1000", "n % 10", "0", "1", "2", "11", "300"])
    a, b, c = (f"({random_expression(chance, chance.randrange(depth))})" for _ in range(3))
    sign = chance.choice(["==", "!=", "<", ">", "<=", ">=", "&&", "||", "+", "?", "!", "/", "*"])
    truth = f"(({a} != 0) {sign} ({b} != 0))"
    bare = f"n {chance.choice(['==', '!=', '<', '>='])} {chance.randrange(3)}"
    return {"?": f"{a} ? {b} : {c}", "!": f"(!{a}) + ({bare})", "/": f"{a} / 7",
            "*": f"({a} % 400) * 333", "&&": truth, "||": truth}.get(sign, f"{a} {sign} {b}")


class PluralRules(MessagesCase):
    @classmethod
    def setUpClass(cls):
        chance = random.Random(5)
        cls.rules = [*RULES, *system_rules(),
                     *(f"nplurals=7; plural=({random_expression(chance, 4)}) % 7;"
                       for _ in range(300))]
        cls.expected = [expected_forms(rule) for rule in cls.rules]
        cls.expressions, cls.forms = zip(*cls.through_rig(cls.rules))

    @staticmethod
    def through_rig(rules):
        result = subprocess.run([rig("plural_rig"), *map(str, COUNTS)], input="\n".join(rules),
                                capture_output=True, text=True, check=True)
        return [line.split("\t") for line in result.stdout.splitlines()]

    def functions(self):
        return "#include <stdint.h>\n" + "".join(
            f"uint8_t rule{i}(uint32_t n) {{ (void)n; return (uint8_t){expression}; }}\n"
            for i, expression in enumerate(self.expressions))

    def test_evaluated(self):
        self.assertEqual(dict(zip(self.rules, self.forms)), dict(zip(self.rules, self.expected)))

    def test_compiled_for_the_host(self):
        calls = "".join(f"    show(rule{i});\n" for i in range(len(self.rules)))
        self.write("rules.c", self.functions() + f"""#include <stdio.h>
static const uint32_t counts[] = {{{", ".join(f"{n}u" for n in COUNTS)}}};
static void show(uint8_t (*rule)(uint32_t)) {{
    for (int i = 0; i < {len(COUNTS)}; i++) putchar('0' + rule(counts[i]));
    putchar(' ');
}}
int main(void) {{\n{calls}}}\n""")
        for compiler in ("gcc", "clang"):
            with self.subTest(compiler):
                self.run_program(need_program(compiler), *STRICT, "rules.c", "-o", "rules")
                self.assertEqual(self.run_program("./rules").stdout.split(), self.expected)

    def test_compiled_where_int_has_16_bits(self):
        """The optimiser works out each call; one that is wrong leaves a call to wrong()."""
        checks = "".join(
            f"void check{i}(void) {{" + "".join(
                f" if (rule{i}({COUNTS[k]}ul) != {forms[k]}) wrong();"
                for k in (0, 1, 2, 11, 22, 101, *range(-6, 0))) + " }\n"
            for i, forms in enumerate(self.expected))
        inlined = self.functions().replace(
            "uint8_t rule", "static inline __attribute__((always_inline)) uint8_t rule")
        self.write("rules.c", f"{inlined}void wrong(void);\n{checks}")
        assembly = self.run_program(need_program("avr-gcc"), "-mmcu=atmega2560", *STRICT, "-O1",
                                    "-S", "rules.c", "-o", "-").stdout
        self.assertIn(f"check{len(self.rules) - 1}:", assembly)
        self.assertNotIn("wrong", assembly)

    def test_subtraction_wraps_at_32_bits(self):
        [(_, forms)] = self.through_rig(["nplurals=2; plural=n - 2 < 3;"])
        self.assertEqual(forms[:7], "0011100")

    def test_refused(self):
        for expression, cause in {
            'system("true")': "needs n or a number", "n; abort()": "needs an operator",
            "n++": "needs n or a number", "n = 1": "needs an operator", "n ? 1": "lacks a :",
            "(n": "lacks a closing", "n / 0": "divide by zero", "1 % n": "divide by zero",
            "n": "gives form 2 for n = 2", "n > 4294967296": "does not fit",
            "(" * 500 + "n": "nested deeper", "!" * 500 + "n": "nested deeper",
            "n+" * 500 + "n": "nested deeper", "n" + " " * 3000: "longer than",
        }.items():
            with self.subTest(expression[:20]):
                [(verdict, reason)] = self.through_rig([f"nplurals=2; plural={expression}"])
                self.assertEqual(verdict, "refused")
                self.assertIn(cause, reason)

    def test_usual_rules_are_those_of_msginit(self):
        need_program("msginit")
        self.write("t.pot", 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'
                   'msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n')
        tags = ("be bg cs da de el es et fi fr ga he hr hu it ja ko lt lv nb nl pl pt pt_BR ro ru "
                "sk sl sr sv tr uk vi").split()
        ours = self.clean(messages={"a": {"text": dict.fromkeys(["en", *tags], "a")}}).languages
        for tag in tags:
            made = self.run_program("msginit", "--no-translator", "--no-wrap", "-i", "t.pot",
                                    "-l", tag, "-o", "-").stdout
            rule = re.search(r"Plural-Forms: (.*)\\n", made)[1]
            our = ours[tag.replace("_", "-")]
            as_rule = f"nplurals={our['forms']}; plural={our['rule'].replace('u', '')};"
            self.assertEqual(expected_forms(as_rule), expected_forms(rule), tag)
