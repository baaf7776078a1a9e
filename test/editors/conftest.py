import os
import re
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty home, with a `project` in it as the current folder, and no Koka compiler on the PATH."""
    for name in [name for name in os.environ if name.startswith(("XDG_", "TMUX"))]:
        monkeypatch.delenv(name)
    folders = [folder for folder in os.get_exec_path() if not shutil.which("koka", path=folder)]
    monkeypatch.setenv("PATH", os.pathsep.join(folders))
    monkeypatch.setenv("HOME", str(tmp_path))
    (tmp_path / "project").mkdir()
    monkeypatch.chdir(tmp_path / "project")
    return tmp_path


@pytest.fixture
def recipes():
    """Gives the code in a section of docs/editors.md that is in one language."""

    def in_section(heading, language):
        section = (ROOT / "docs/editors.md").read_text(encoding="utf-8").split(f"\n## {heading}\n")[1].split("\n## ")[0]
        return re.findall(rf"```{language}\n(.*?)```", section, re.DOTALL)

    return in_section
