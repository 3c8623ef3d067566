"""Real translations of a real 20x4 firmware, unchanged."""
from screens import ScreenCase, icon
from support import reference

SOUND = ["cs", "de", "es", "hu", "pl", "sk", "sv"]


class Prusa(ScreenCase):
    def use(self, languages):
        folder = reference("corpus/prusa")
        self.project(size="20x4", slots="runtime", icons={"refresh": icon(1, char="🔃")},
                     catalogs=[str(folder / f"Firmware_{tag}.po") for tag in languages])

    def test_every_character_has_its_true_shape(self):
        self.use(SOUND)
        report = self.check()
        self.assertEqual(report["diagnostics"], [])
        for tag in SOUND:
            language = report["languages"][tag]
            self.assertEqual(language["messages"], 436)
            self.assertEqual(language["characters"]["substitute"], 0)
            self.assertEqual(language["characters"]["missing"], 0)
            self.assertGreater(language["characters"]["cgram"], 0)

    def test_the_broken_file_is_located(self):
        self.use(SOUND + ["fr"])
        self.assertEqual([(found["file"][-5:], found["line"])
                          for found in self.check(status=1)["diagnostics"]], [("fr.po", 896)])
