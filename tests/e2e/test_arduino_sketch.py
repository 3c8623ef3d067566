"""cgramc init --arduino, through Debian's arduino-builder and then simavr."""
import json

from arduino_support import SketchCase, glass
from glass import simulate
from support import ROOT


class Sketch(SketchCase):
    def test_the_starter_runs_as_it_is_and_after_an_edit(self):
        self.cgramc("init", "Demo", "--arduino", "--size", "20x4")
        sketch, project = self.folder / "Demo/Demo.ino", self.folder / "Demo/cgramc.json"
        self.cgramc("build", "Demo", "--verify", "-Werror")
        self.assert_frames(simulate(self, project, self.arduino_builder(sketch), 1),
                           [glass(20, 4, "Café", "21.5°C")])
        self.write(sketch, sketch.read_text(encoding="utf-8").replace("void loop() {", """
            byte bars[8] = {21, 21, 21, 21, 21, 21, 21, 21};
            void loop() {
              lcd.createChar(0, bars);
              lcd.setCursor(0, 2);
              lcd.print(String("Topení ") + 12);
              lcd.write(0);
              lcd.write(byte(0));
              lcd.print((char)223);
              lcd.setCursor(0, 3);
              lcd.println(F("běží"));
              delay(1000);"""))
        self.cgramc("build", "Demo", "-Werror")
        self.assert_frames(simulate(self, project, self.arduino_builder(sketch), 1),
                           [glass(20, 4, "Café", "21.5°C", "Topení 12||°", "běží")])

    def test_the_two_halves_of_a_40x4(self):
        self.cgramc("init", "Wide", "--arduino", "--size", "40x4")
        sketch, self.project = self.folder / "Wide/Wide.ino", self.folder / "Wide/cgramc.json"
        self.write(sketch, sketch.read_text(encoding="utf-8").replace("(0, 1)", "(35, 3)"))
        firmware, log = self.arduino_builder(sketch), ""
        for chip, enable in enumerate([9, 10]):
            nibbles = [pins for _, pins in self.edges(firmware, 300, enable, 0)]
            self.assertEqual([pins >> 4 & 15 for pins in nibbles[:4]], [3, 3, 3, 2])
            log += "".join(f"{chip} {'cd'[high >> 8 & 1]} {high & 0xF0 | low >> 4 & 15:02X}\n"
                           for high, low in zip(nibbles[4::2], nibbles[5::2]))
        self.assert_frames(self.frames_of(log + "show\n"),
                           [glass(40, 4, "Café", "", "", " " * 35 + "21.5°")])

    def test_every_rom_gets_a_sound_project(self):
        for rom in "any", *(charset.stem for charset in ROOT.glob("charsets/*.json")):
            with self.subTest(rom):
                self.cgramc("init", rom, "--arduino", "--rom", rom, "-Werror")

    def test_a_note_on_the_display_comes_once(self):
        said = self.cgramc("init", "--arduino", "--rom", "st7920-gb").stderr
        self.assertEqual(said.count("must be in its basic instruction table"), 1)

    def test_the_sketch_has_the_name_of_its_folder(self):
        for name, operand in ("One", []), ("Two", ["."]), ("Three", ["../Three/"]):
            (self.folder / name).mkdir()
            self.cgramc("init", *operand, "--arduino", cwd=self.folder / name)
            self.assertTrue((self.folder / name / f"{name}.ino").exists())

    def test_a_sketch_that_is_there_is_kept(self):
        sketch = self.write("old.ino", 'void setup() { lcd.print("ř"); }')
        said = self.cgramc("init", "--arduino", "--language", "en,de,zh").stdout
        self.assertIn("ui_print<LiquidCrystal_I2C> lcd(display);", said)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                         ["cgramc.json", "cgramc.schema.json", sketch.name, "src"])
        self.assertEqual(json.loads((self.folder / "cgramc.json").read_text())["alphabets"], ["de"])
        self.assertIn("/* ř */", (self.folder / "src/ui/ui.h").read_text(encoding="utf-8"))

    def test_the_other_files_of_a_sketch_are_read_too(self):
        letters = {"old.ino": "ř", "menu.cpp": "č", "texts.h": "ž", "src/alarm.c": "ů"}
        for name, letter in letters.items():
            self.write(name, f'const char *text = "{letter}";')
        self.cgramc("init", "--arduino", "-Werror")
        for letter in letters.values():
            self.assertIn(f"/* {letter} */",
                          (self.folder / "src/ui/ui.h").read_text(encoding="utf-8"))

    def test_a_literal_that_cannot_be_shown_and_a_header_in_the_way(self):
        self.write("a/a.ino", '\nlcd.print("温");')
        self.assertIn("a.ino:2:", self.cgramc("init", "a", "--arduino", status=1).stderr)
        self.assertFalse((self.folder / "a/src").exists())
        header = self.write("b/src/ui/ui.h", "mine")
        self.assertIn("is there already", self.cgramc("init", "b", "--arduino", status=1).stderr)
        self.assertEqual(header.read_text(), "mine")
