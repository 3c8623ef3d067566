"""cgramc init gives a project that builds at once on any display, and overwrites nothing."""
import json

import jsonschema

from support import ROOT, Case


class Init(Case):
    def check_starter(self, folder, *options):
        self.cgramc("init", folder, *options)
        project = json.loads((self.folder / folder / "cgramc.json").read_text(encoding="utf-8"))
        schema = json.loads((self.folder / folder / project["$schema"]).read_text(encoding="utf-8"))
        jsonschema.Draft7Validator(schema).validate(project)
        self.cgramc("build", "-Werror", "--no-preview", cwd=self.folder / folder)
        return project["display"]

    def test_defaults(self):
        self.assertEqual(self.check_starter("a/new folder"), {"rom": "a00", "size": "16x2"})

    def test_every_rom(self):
        for charset in ROOT.glob("charsets/*.json"):
            with self.subTest(charset.stem):
                self.check_starter(charset.stem, "--rom", charset.stem)

    def test_sizes_and_modules(self):
        for size in "8x1", "8x2", "20x4", "40x4":
            self.assertEqual(self.check_starter(size, "--size", size)["size"], size)
        self.check_starter("split", "--size", "16x1", "--layout", "split")
        self.assertEqual(self.check_starter("module", "--module", "BC2004AGPLEB"),
                         {"module": "BC2004AGPLEB"})

    def test_a_mistake_writes_nothing(self):
        self.assertIn('"cyrillic"', self.cgramc("init", "ui", "--rom", "cyrilic", status=1).stderr)
        self.cgramc("init", "ui", "--size", "3x9", status=1)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_nothing_is_overwritten(self):
        schema = self.write("cgramc.schema.json", "mine")
        self.cgramc("init")
        project = self.write("cgramc.json", "mine too")
        self.assertIn("is there already", self.cgramc("init", status=1).stderr)
        self.assertEqual((schema.read_text(), project.read_text()), ("mine", "mine too"))
