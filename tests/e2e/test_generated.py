"""generated/ holds what the examples give today."""
from support import ROOT, Case

REMEDY = "run ./bootstrap.sh generate and commit the result"


class Generated(Case):
    def test_no_example_is_stale(self):
        examples = sorted(path.parent.name for path in ROOT.glob("examples/*/cgramc.json"))
        self.assertIn("thermostat", examples)
        self.assertEqual(sorted(path.name for path in ROOT.glob("generated/*") if path.is_dir()),
                         examples, REMEDY)
        for name in examples:
            with self.subTest(name):
                result = self.cgramc("build", f"examples/{name}/cgramc.json", "-o",
                                     f"generated/{name}", "--verify", cwd=ROOT, status=None)
                self.assertEqual(result.returncode, 0, f"{result.stderr}\n{REMEDY}")
