"""Runs the recipes of docs/tools.md as they are written there."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def blocks(heading):
    section = (ROOT / "docs/tools.md").read_text(encoding="utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    return re.findall(r"```\w+\n(.*?)```", section, re.DOTALL)


def run(script, folder):
    return subprocess.run(["bash", "-ec", script], cwd=folder, capture_output=True, text=True, check=False)


def repository(folder):
    folder.mkdir()
    assert (
        run("git init -q; git config user.name test; git config user.email test@example.invalid", folder).returncode
        == 0
    )
    return folder


def test_ast_grep_searches_and_rewrites(tmp_path):
    build, settings, commands = blocks("ast-grep")
    (tmp_path / "src").symlink_to(ROOT / "src")
    assert run(build, tmp_path).returncode == 0
    (tmp_path / "sgconfig.yml").write_text(settings)
    source = tmp_path / "main.kk"
    source.write_text('fun main()\n  println(show(1 + 2))\n  // println(show(3))\n  println("x")\n')
    done = run(commands, tmp_path)
    assert (done.returncode, done.stdout.count("main.kk:")) == (0, 2), done.stderr
    assert source.read_text() == 'fun main()\n  (1 + 2).show.println\n  // println(show(3))\n  println("x")\n'


def test_the_pre_commit_hooks_format_and_check(tmp_path, monkeypatch):
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "cache"))
    hooks, project = repository(tmp_path / "hooks"), repository(tmp_path / "project")
    shutil.copy(ROOT / ".pre-commit-hooks.yaml", hooks)
    run("git add -A; git commit -qm hooks", hooks)
    files = {"a b.kk": "val x=1\n", "notes.kk.md": "```\nval y=2\n```\n", "other.md": "```\nval z=(\n```\n"}
    files |= {"-n.kk": "val n=1\n", "--width=1.kk": "val w=1\n"}
    for name, text in files.items():
        (project / name).write_text(text)

    def try_hook(name):
        assert f"id: {name}" in blocks("pre-commit")[0]
        return run(f"git add -A; pre-commit try-repo ../hooks {name} --all-files", project)

    assert [try_hook(name).returncode for name in ("koka-format", "koka-format", "koka-check")] == [1, 0, 0]
    assert [(project / name).read_text().count(" = ") for name in files] == [1, 1, 0, 1, 1]
    (project / "a b.kk").write_text("let x = 1\n")
    failed = try_hook("koka-check")
    assert (failed.returncode, "a b.kk:1:1: error" in failed.stdout) == (1, True)


@pytest.mark.parametrize(("options", "name"), [("[--width, '8']", "a.kk"), ("[--width, '8', --]", "-n.kk")])
def test_a_pre_commit_hook_takes_options(tmp_path, monkeypatch, options, name):
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "cache"))
    hooks, project = repository(tmp_path / "hooks"), repository(tmp_path / "project")
    shutil.copy(ROOT / ".pre-commit-hooks.yaml", hooks)
    commit = run("git add -A; git commit -qm hooks; git rev-parse HEAD", hooks).stdout.strip()
    settings = blocks("pre-commit")[0].replace("URL", str(hooks)).replace("COMMIT", commit)
    settings = settings.replace("id: koka-format", f"{{id: koka-format, args: {options}}}")
    (project / ".pre-commit-config.yaml").write_text(settings)
    (project / name).write_text("val x = 100\n")
    assert [run("git add -A; pre-commit run --all-files", project).returncode for _ in range(2)] == [1, 0]
    assert (project / name).read_text() == "val x =\n  100\n"


@pytest.mark.parametrize("name", ["a.kk", "-n.kk", "1:a.kk"])
def test_the_plain_git_hook_checks_what_is_staged(tmp_path, name):
    project = repository(tmp_path / "project")
    hook = project / ".git/hooks/pre-commit"
    hook.write_text(blocks("pre-commit")[1])
    hook.chmod(0o755)
    (project / name).write_text("val x=1\n")
    run("git add -A", project)
    (project / name).write_text("val x = 1\n")
    refused = run("git commit -qm a", project)
    assert (refused.returncode, name in refused.stderr, "fatal" in refused.stderr) == (1, True, False)
    assert run("git commit -qam a", project).returncode == 0
