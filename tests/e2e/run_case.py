"""Runs one .case file; tests/README.md gives the format."""
import difflib
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from support import CGRAMC


def main(case):
    parts = re.split(r"^(--- .*|\$ .*)\n", case.read_text(encoding="utf-8"), flags=re.M)
    environment = {**os.environ, "PATH": f"{CGRAMC.parent}:{os.environ['PATH']}"}
    commands = failures = 0
    with tempfile.TemporaryDirectory(prefix="cgramc-case-") as folder:
        for head, body in zip(parts[1::2], parts[2::2]):
            if head.startswith("--- "):
                path = Path(folder, head[4:])
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(body, encoding="utf-8")
                continue
            result = subprocess.run(head[2:], shell=True, cwd=folder, env=environment,
                                    stdin=subprocess.DEVNULL, capture_output=True,
                                    encoding="utf-8")
            got = result.stdout + result.stderr
            got += f"[{result.returncode}]\n" if result.returncode else ""
            commands += 1
            if got.rstrip("\n") != body.rstrip("\n"):
                failures += 1
                print(head, *difflib.unified_diff(body.splitlines(), got.splitlines(),
                                                  "expected", "got", lineterm=""), sep="\n")
    return 1 if failures or not commands else 0


sys.exit(main(Path(sys.argv[1])))
