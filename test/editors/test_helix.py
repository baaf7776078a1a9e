"""Types into the real Helix, in a terminal of tmux. test/helix has the many cases that need no editor."""

import os
import re
import shutil
import subprocess
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
OVERLOADS = "fun size(x : int) x\nfun size(x : string) 1\nfun one() 1\nfun main(n)\n  size(one())\n  if (n) 1 else 2\n"
README_EXAMPLE = "fun main()\n  let total = 1 + 2\n  println(total)\n"


class Helix:
    def __init__(self, home):
        self.socket = home / "tmux"

    def tmux(self, *arguments):
        command = ["tmux", "-u", "-f", os.devnull, "-S", self.socket, *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=False).stdout

    def open(self, text):
        subprocess.run([ROOT / "editors/install", "helix"], capture_output=True, check=True)
        Path("main.kk").write_text(text)
        self.tmux("new-session", "-d", "-x", "100", "-y", "24", "hx", "main.kk")
        self.wait_for("NOR")

    def type(self, keys):
        self.tmux("send-keys", "-l", "--", keys)

    def wait_for(self, pattern, pressing=""):
        deadline = time.monotonic() + 60
        while not re.search(pattern, screen := self.tmux("capture-pane", "-p")):
            assert time.monotonic() < deadline, f"no {pattern} in:\n{screen}"
            self.type(pressing)
            time.sleep(0.2)
        return screen


@pytest.fixture
def helix(home):
    editor = Helix(home)
    yield editor
    editor.tmux("kill-server")


@pytest.fixture
def with_koka(home, monkeypatch):
    monkeypatch.setenv("PATH", str(ROOT / "test/editors/stand-in"), prepend=os.pathsep)


def test_a_finding_and_its_fix(helix):
    helix.open(README_EXAMPLE)
    assert "is not Koka" not in helix.wait_for("●  +2")
    helix.type("2Ggs")
    assert "is not Koka" in helix.wait_for("is not Koka").split("\n")[1]
    helix.type(" a")
    helix.wait_for("Write `val`")
    helix.type("\r")
    helix.wait_for("  2    val total")


def test_the_recipe_for_findings_at_the_end_of_the_line(helix, home, recipes):
    (home / ".config/helix").mkdir(parents=True)
    (home / ".config/helix/config.toml").write_text(recipes("Helix", "toml")[0])
    helix.open(README_EXAMPLE)
    helix.wait_for(r"let total = 1 \+ 2 +`let` is not Koka")


def test_renaming_a_module_moves_its_file(helix):
    Path("util.kk").write_text("module util\npub val one = 1\n")
    helix.open("import util\nfun main() println(util/one)\nlet x = 1\n")
    helix.wait_for("●")
    helix.type("gl r")
    helix.wait_for("rename-to:util")
    helix.type("\x15lib/tools\r")
    helix.wait_for("lib/tools/one")
    helix.type(":wa\r")
    helix.wait_for("written")
    assert (Path("lib/tools.kk").read_text(), Path("util.kk").exists()) == (
        "module lib/tools\npub val one = 1\n",
        False,
    )


def test_alone_a_definition_is_one_jump(helix):
    helix.open(OVERLOADS)
    helix.wait_for("●")
    helix.type("5Gfo;gd")
    helix.wait_for(r"1 sel +3:\d")


@pytest.mark.usefixtures("with_koka")
def test_beside_kokas_server_there_is_one_jump_and_one_list(helix):
    helix.open(OVERLOADS)
    helix.wait_for("●")
    # The stand-in's hover shows that it has started too.
    helix.wait_for("the stand-in's type", pressing="5Ggs k")
    helix.type("gd")
    helix.wait_for(r"1 sel +2:\d")
    helix.type(" s")
    assert "size!" not in helix.wait_for("4/4")


@pytest.mark.usefixtures("with_koka")
def test_beside_kokas_server_there_is_one_hover_completion_and_signature(helix):
    helix.open(OVERLOADS)
    helix.wait_for("●")
    assert "From main" not in helix.wait_for("the stand-in's type", pressing="5Ggs k")
    helix.tmux("send-keys", "M-n")
    assert "stand-in" not in helix.wait_for("From main")
    helix.type("o")
    helix.wait_for("INS")
    helix.type("mai")
    assert len(re.findall(r"main +function", helix.wait_for("main +function"))) == 1
    helix.type("n(")
    assert "stand-in" not in helix.wait_for(r"(?s)fun main\(n\).*fun main\(n\)")


@pytest.mark.usefixtures("with_koka")
def test_without_our_server_kokas_completes(helix, monkeypatch):
    folders = [folder for folder in os.get_exec_path() if not shutil.which("koka-syntax", path=folder)]
    monkeypatch.setenv("PATH", os.pathsep.join(folders))
    helix.open(OVERLOADS)
    helix.wait_for("the stand-in's type", pressing="5Ggs k")
    helix.type("omai")
    helix.wait_for("main +function")


@pytest.mark.usefixtures("with_koka")
def test_our_hover_is_shown_where_koka_has_none(helix):
    helix.open("// Gives a unit.\nfun one() 1\nval x = one()\nval y = (\n")
    helix.wait_for(r"(?s)Gives a unit.*Gives a unit", pressing="3Gfo; k")


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("fun f()\n  let x = 1", 2),
        ("fun f()\n  let x = if a then b else c", 2),
        ("fun f(x)\n  match x\n    1 => 2", 4),
        ("fun f()\n  let x =", 4),
        ("fun f(x)\n  match x", 4),
        ("fun f(x)\n  xs.map(fn(x)", 4),
    ],
)
def test_the_column_after_enter(helix, text, column):
    helix.open(text + "\n")
    helix.type("geA\rZ")
    assert re.search(r"INS.* \d+:(\d+)", helix.wait_for("Z"))[1] == str(column + 2)
