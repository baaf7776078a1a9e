"""Runs Eglot with the lines that docs/editors.md gives."""

import re
import subprocess
from pathlib import Path

SESSION = Path(__file__).with_name("session.el")


def test_eglot_shows_a_finding_and_fixes_formats_and_renames(home, recipes):
    (home / "init.el").write_text("".join(recipes("Emacs", "elisp")))
    Path("main.kk").write_text("fun main()\n  let total=1\n  total\n")
    command = ["emacs", "--batch", "--load", home / "init.el", "--visit", "main.kk", "--load", SESSION]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert done.returncode == 0, done.stderr
    assert "`let` is not Koka" in done.stdout
    assert "definition on line 2" in done.stdout
    assert re.search(r"(?s)hover: .*total.*int", done.stdout), done.stdout
    assert Path("main.kk").read_text() == "fun main()\n  val sum = 1\n  sum\n"
