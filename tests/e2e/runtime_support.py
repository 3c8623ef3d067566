"""Projects and helpers that the runtime's tests and its benchmark share."""
from glass import LOGGING_SEND, STRICT
from support import Case, need_program, reference

REFRESH = [".....", ".##.#", "#..##", "#.###", "#....", "#...#", ".###.", "....."]
CATALOGUES = {
    "cs.po": """msgid ""
msgstr "Language: cs\\nContent-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;\\n"

# MSG_HOURS
msgid "%u hour"
msgid_plural "%u hours"
msgstr[0] "%u hodina"
msgstr[1] "%u hodiny"
msgstr[2] "%u hodin"

# MSG_JOBS
msgid "one job"
msgid_plural "some jobs"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""
""",
    "pl.po": """msgid ""
msgstr "Language: pl\\nContent-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && "
"(n%100<10 || n%100>=20) ? 1 : 2;\\n"

# MSG_HOURS
msgid "%u hour"
msgid_plural "%u hours"
msgstr[0] "%u godzina"
msgstr[1] "%u godziny"
msgstr[2] "%u godzin"
"""}


def many_icons(count):
    """Icons with different dots that no ROM has."""
    def row(bits):
        return "".join(".#"[bits >> x & 1] for x in range(5))
    return {f"i{number}": {"art": [row(bits) for bits in (21, number, 10, number >> 5, 21,
                                                          number >> 10, 10, 27)]}
            for number in range(count)}


def prusa_project():
    """The sound catalogues: the French one is broken."""
    files = [path for path in sorted(reference("corpus/prusa").glob("*.po"))
             if path.stem != "Firmware_fr"]
    return {"name": "ui", "display": {"rom": "a00", "size": "20x4"}, "slots": "runtime",
            "catalogs": [str(path) for path in files],
            "icons": {"refresh": {"char": "🔃", "art": REFRESH}}}


class RuntimeCase(Case):
    def build(self, project):
        """Builds a project into the scratch folder, and returns its header's text."""
        project = {"name": "ui", "slots": "runtime", **project}
        for name in project.get("catalogs", []):
            if name in CATALOGUES:
                self.write(name, CATALOGUES[name])
        self.project = self.write(f"{project['name']}.json", project)
        self.cgramc("build", self.project, "--no-preview", "-o", ".")
        return (self.folder / f"{project['name']}.h").read_text()

    def compile_host(self, body, *flags):
        """Compiles C statements, which have `lcd` ready, with the files that cgramc wrote."""
        self.write("main.c", f"""{LOGGING_SEND}
#include <assert.h>
#include "ui.h"
int main(void) {{
    static uint8_t memory[UI_MEMORY];
    cgram_lcd lcd;
    cgram_init(&lcd, &ui_assets, memory, send, NULL);
    {body}
    return 0;
}}
""")
        self.run_program(need_program("gcc"), "-std=c99", *STRICT, "-fsanitize=undefined",
                         "-fno-sanitize-recover=all", "main.c", "cgram.c", "-o", "main", *flags)

    def execute(self, body, *flags):
        self.compile_host(body, *flags)
        return self.run_program("./main").stdout
