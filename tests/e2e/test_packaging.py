"""The .deb, the man page and the completions, each tried with the program that will read it."""
import re

from support import BUILD, CGRAMC, Case, need_program

PACKAGING = BUILD / "packaging"


class Packaging(Case):
    def commands(self):
        """Each command with the long options in its help."""
        listing = self.cgramc("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        names = [line.split()[0] for line in listing.splitlines()]
        self.assertIn("build", names)
        return {name: re.findall(r"^  (?:-\w, |    )(--[\w-]+)", self.cgramc(name, "--help").stdout,
                                 flags=re.M) for name in names}

    def complete(self, *words):
        script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_cgramc "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
        return self.run_program("bash", "-c", script, PACKAGING / "cgramc.bash", CGRAMC,
                                *words).stdout.split()

    def test_man_page(self):
        result = self.run_program(need_program("groff"), "-Kutf8", "-man", "-ww", "-Tutf8",
                                  "-P-cbou", "-rLL=200n", PACKAGING / "cgramc.1")
        self.assertEqual(result.stderr, "")
        sections = dict(re.findall(r"^   cgramc (\w+) (.*?)(?=^ {0,3}\S)", result.stdout,
                                   flags=re.M | re.S))
        for name, options in self.commands().items():
            for option in set(options) - {"--help", "--diagnostics"}:
                self.assertIn(option, sections[name])
        self.assertRegex(result.stdout, r"substitute\s+a character is shown by a stand-in")

    def test_bash_completion(self):
        for name, options in self.commands().items():
            self.assertIn(name, self.complete(name[:2]))
            self.assertEqual(self.complete(name, "--"), options)
        self.write("po/de.po", "")
        self.write("project.json", "")
        self.assertEqual(self.complete("encode", "--format", "h"), ["hex"])
        self.assertEqual(self.complete("encode", "--format", "=", "j"), ["json"])
        self.assertEqual(self.complete("encode", "--rom", "cyr"), ["cyrillic"])
        self.assertEqual(self.complete("build", "-Wno-subs"), ["-Wno-substitute"])
        self.assertEqual(self.complete("build", "-o", "p"), ["po"])
        self.assertEqual(self.complete("build", "pr"), ["project.json"])

    def test_zsh_completion_describes_every_option(self):
        script = ('_arguments() { print -rl -- "$@" }; words=(cgramc $1 -); CURRENT=3; '
                  'run() { . $1 }; run $2')
        for name, options in self.commands().items():
            said = self.run_program(need_program("zsh"), "-fc", script, "zsh", name,
                                    PACKAGING / "_cgramc").stdout
            self.assertEqual(re.findall(r"^\*(--[\w-]+)\[", said, flags=re.M), options)

    def test_deb(self):
        need_program("dpkg-shlibdeps")
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (package,) = self.folder.glob("cgramc_*.deb")
        self.assertIn("libfreetype6", self.run_program("dpkg-deb", "-f", package, "Depends").stdout)
        self.run_program("dpkg-deb", "-x", package, "root")
        for path in ("man/man1/cgramc.1.gz", "bash-completion/completions/cgramc",
                     "zsh/vendor-completions/_cgramc", "cmake/cgramc/cgramcConfig.cmake",
                     "cgramc/schemas/project.schema.json", "cgramc/schemas/charset.schema.json",
                     "doc/cgramc/copyright"):
            self.assertTrue((self.folder / "root/usr/share" / path).is_file(), path)
        self.run_program("root/usr/bin/cgramc", "init")
        self.run_program("root/usr/bin/cgramc", "build")
