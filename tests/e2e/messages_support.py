"""Loads a project's messages through tests/rigs/messages_rig.c."""
import json
import re

from support import Case, rig

CZECH_RULE = "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;"


def po(language, body, rule=None, charset="UTF-8"):
    """A catalogue whose body starts on line 7."""
    last = f"Plural-Forms: {rule}" if rule else "MIME-Version: 1.0"
    return (f'msgid ""\nmsgstr ""\n"Language: {language}\\n"\n'
            f'"Content-Type: text/plain; charset={charset}\\n"\n"{last}\\n"\n\n{body}')


def entries(*pairs):
    return "".join(f'msgid "{msgid}"\nmsgstr "{msgstr}"\n\n' for msgid, msgstr in pairs)


class Loaded:
    def __init__(self, result):
        data = json.loads(result.stdout or "{}")
        self.stderr = result.stderr
        self.languages = data.get("languages")
        self.folders = data.get("folders")
        self.messages = data.get("messages", {})
        # A message that falls back to the source language has None.
        self.texts = {name: message["text"] for name, message in self.messages.items()}
        self.names = {name: message["c"] for name, message in self.messages.items()}
        self.said = re.findall(r"^\S.*?: (?:error|warning): .*", result.stderr, flags=re.M)


class MessagesCase(Case):
    def load(self, files=None, status=0, **project):
        """Writes the files and loads them all, unless the project says which."""
        for name, content in (files or {}).items():
            self.write(name, content)
        self.write("cgramc.json", {"catalogs": list(files or ()), **project})
        return Loaded(self.run_program(rig("messages_rig"), "cgramc.json", status=status))

    def clean(self, files=None, **project):
        loaded = self.load(files, **project)
        self.assertEqual(loaded.stderr, "")
        return loaded

    def assert_says(self, loaded, *patterns):
        """One diagnostic for each pattern, which may reach into its notes, and no others."""
        self.assertEqual(len(loaded.said), len(patterns), loaded.stderr)
        for pattern in patterns:
            self.assertRegex(loaded.stderr, re.compile(pattern, re.S))

    def refused(self, pattern, files=None, **project):
        self.assert_says(self.load(files, status=1, **project), pattern)
