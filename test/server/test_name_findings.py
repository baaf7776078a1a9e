"""Findings about names, which follow those about the syntax."""

import asyncio
import json
import random
import shutil
import subprocess

import pytest
from test_program import stand_in_for_koka
from texts import apply, span


async def until(editor, uri, codes, order=list):
    """The diagnostics of the current version, once they have these codes."""
    for _ in range(6000):
        found = await editor.diagnostics(uri)
        if order(it["code"] for it in found) == codes:
            return found
        await asyncio.sleep(0.01)
    pytest.fail(f"the codes never became {codes}: {found}")


@pytest.fixture
async def editor(start, library):
    return await start(options={"library": str(library)})


@pytest.mark.parametrize("name", ["main.kk", "untitled:Untitled-1", "notes.kk.md"])
async def test_a_misspelling_and_a_missing_import_are_found_and_fixed(editor, name):
    fence = "```\n" if name.endswith(".md") else ""
    text = f"{fence}fun main()\n  printn(basename(impossible()))\n{fence}"
    uri = editor.open(text, name)
    for codes in (["unknown-name", "missing-import"], ["missing-import"]):
        first, *_ = await until(editor, uri, codes)
        action, *_ = await editor.ask("codeAction", uri, range=first["range"], context={"diagnostics": []})
        text = apply(text, action["edit"]["documentChanges"][0]["edits"])
        editor.change(uri, {"text": text})
    await until(editor, uri, [])
    assert text == f"{fence}import std/os/path\n\nfun main()\n  println(basename(impossible()))\n{fence}"


async def test_unused_code_is_a_faded_hint(editor):
    [hint] = await until(editor, editor.open("fun f()\n  val a = 1\n  2\n"), ["unused-local"])
    assert (hint["severity"], list(hint["tags"])) == (4, [1])


async def test_an_importer_is_checked_again_when_its_module_changes(editor):
    uri = editor.open("import util\nval x = one\n")
    await until(editor, uri, ["unknown-module"])
    util = editor.write("util.kk", "module util\nval one = 1\n")
    [private] = await until(editor, uri, ["private-name"])
    assert private["relatedInformation"][0]["location"] == {"uri": util, "range": span(1, 4, 1, 7)}
    editor.open("module util\npub val one = 1\n", "util.kk")
    await until(editor, uri, [])
    editor.change(util, {"text": "module util\n"})
    await until(editor, uri, ["unknown-name"])


async def test_a_finding_outside_a_change_does_not_flicker(editor):
    uri = editor.open("val x = 1\nval y = nowhere\n")
    await until(editor, uri, ["unknown-name"])
    editor.published.clear()
    editor.change(uri, {"range": span(0, 0, 0, 0), "text": "// é\n"})
    await until(editor, uri, ["unknown-name"])
    assert [found["range"] for found in editor.published[0]["diagnostics"]] == [span(2, 8, 2, 15)]


async def test_the_options_turn_them_off(editor):
    uri = editor.open("fun f()\n  val a = 1\n  nowhere\n")
    for settings, codes in [
        ({}, ["unused-local", "unknown-name"]),
        ({"names": False}, []),
        ({"syntaxErrors": False}, ["unused-local"]),
        ({"syntaxErrors": False, "names": True}, ["unused-local", "unknown-name"]),
    ]:
        editor.configure({"koka-syntax": settings})
        await until(editor, uri, codes)


async def test_the_syntax_does_not_wait_for_the_compiler(start, tmp_path):
    editor = await start(environment=stand_in_for_koka(tmp_path, f"exec {shutil.which('sleep')} 600"))
    await until(editor, editor.open("val x = (\n"), ["unclosed-bracket"])
    # The server gives up on the compiler with a warning, and has not done so yet.
    assert editor.warnings() == []


def output_of(command, text, folder):
    return subprocess.run(command, input=text.encode(), cwd=folder, capture_output=True, check=False).stdout


async def test_after_any_edits_they_are_those_of_the_command_line(editor, library):
    rng = random.Random(1)
    text = "fun f(total)\n  val a = totl\n  match a\n    Just(b) -> printn(b)\n    _ -> g(total)\nfun g(c) c + d\n"
    uri = editor.open(text)
    for _ in range(40):
        at = rng.randrange(len(text))
        changed = text[:at] + rng.choice(["", "(", ")", "\n", " ", "x", "fun "]) + text[at + 1 :]
        editor.change(uri, {"text": changed})
        command = ["koka-syntax", "check", "--unused", "--json", "--library", library, "-"]
        expected = sorted(it["code"] for it in json.loads(output_of(command, changed, editor.folder))["findings"])
        await until(editor, uri, expected, order=sorted)
