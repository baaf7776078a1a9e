"""How the server finds the library, the modules and the workspace."""

import asyncio
import shutil

import pytest
from pygls.exceptions import JsonRpcException
from texts import apply, span

USES_LIBRARY = "val x = [].length\n"
EVERYTHING = {"includeDeclaration": True}


def files(locations):
    return [it["uri"].split("/")[-1] for it in locations]


async def leads_to(editor, text, at):
    return files(await editor.ask("definition", editor.open(text), at))


def stand_in_for_koka(folder, script):
    """The environment in which this script is `koka`. Each run adds a line to the file `runs`."""
    program = folder / "bin/koka"
    program.parent.mkdir()
    program.write_text(f'#!/bin/sh\necho "$@" >>"{folder}/runs"\n{script}\n')
    program.chmod(0o755)
    return {"PATH": str(program.parent)}


@pytest.mark.parametrize("quote", ["", '"'])
async def test_the_compiler_is_asked_once_for_its_library(start, tmp_path, library, quote):
    shutil.copytree(library, tmp_path / "my share/lib")
    script = f"echo 'lib    : /elsewhere'; echo 'share  : {quote}{tmp_path}/my share{quote}'"
    editor = await start(environment=stand_in_for_koka(tmp_path, script))
    editor.configure({"koka-syntax": {"width": 80}})
    assert [await leads_to(editor, USES_LIBRARY, (0, 12)) for _ in range(2)] == [["list.kk"]] * 2
    assert ((tmp_path / "runs").read_text(), editor.warnings()) == ("--version --console=raw\n", [])


async def test_the_option_comes_before_the_compiler(start, tmp_path, library):
    editor = await start(options={"library": str(library)}, environment=stand_in_for_koka(tmp_path, "exit 1"))
    assert await leads_to(editor, USES_LIBRARY, (0, 12)) == ["list.kk"]
    assert not (tmp_path / "runs").exists()


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (None, "no `koka` on the PATH"),
        ("exit 1", "printed no `share` folder"),
        ("echo 'share: /nowhere'", "/nowhere/lib, which is not a folder"),
        (f"exec {shutil.which('sleep')} 600", "did not answer"),
    ],
)
async def test_without_a_library_the_user_is_told_once_and_the_rest_works(start, tmp_path, script, cause):
    editor = await start(environment=stand_in_for_koka(tmp_path, script) if script else None)
    editor.write("util.kk", "pub val one = 1\n")
    assert await leads_to(editor, USES_LIBRARY, (0, 12)) == []
    assert await leads_to(editor, "import util\nval x = one\n", (1, 9)) == ["util.kk"]
    [warning] = editor.warnings()
    assert cause in warning
    assert "`library`" in warning


async def test_a_relative_folder_of_the_path_supplies_no_compiler(start, tmp_path, monkeypatch):
    stand_in_for_koka(tmp_path, "exit 1")
    monkeypatch.chdir(tmp_path)
    editor = await start(environment={"PATH": "bin"})
    assert await leads_to(editor, USES_LIBRARY, (0, 12)) == []
    assert not (tmp_path / "runs").exists()


async def test_included_folders_come_from_the_option_and_the_environment(start, tmp_path, library):
    options = {"library": str(library), "include": ["vendor", "gone"]}
    editor = await start(options=options, environment={"koka_options": f"-O2 -i/nowhere:{tmp_path}/far away -v0"})
    editor.write("vendor/near.kk", "")
    editor.write("../far away/far.kk", "")
    assert [await leads_to(editor, f"import {name}\n", (0, 8)) for name in ("near", "far")] == [["near.kk"], ["far.kk"]]
    assert [it for it in editor.warnings() if "gone" in it] == [
        f"koka-syntax: the option `include` names {editor.folder / 'gone'}, which is not a folder"
    ]


@pytest.mark.parametrize(
    ("are_settings", "name"), [(False, "option `include`"), (True, "setting `koka-syntax.include`")]
)
async def test_an_option_is_named_as_the_editor_has_it(start, library, are_settings, name):
    options = {"library": str(library), "include": ["/nowhere"]}
    editor = await start(options=options, extras={"optionsAreSettings": are_settings})
    uri = editor.open("import gone\npub fun f() 1\npub val x = f()\n")
    with pytest.raises(JsonRpcException, match=name) as refusal:
        await editor.ask("rename", uri, at=(1, 8), newName="g")
    assert refusal.value.data == {"option": "include"}
    warnings = (
        [it.message for it in editor.option_warnings if it.option == "include"] if are_settings else editor.warnings()
    )
    assert [name in it for it in warnings] == [True]
    for _ in range(600):
        if findings := await editor.diagnostics(uri):
            break
        await asyncio.sleep(0.1)
    assert findings[0]["message"].endswith(f"or name it with the {name}")


async def test_a_refusal_to_format_has_its_data(editor):
    with pytest.raises(JsonRpcException) as refusal:
        await editor.ask("formatting", editor.open("val x = ("), options={"tabSize": 2, "insertSpaces": True})
    assert refusal.value.data == {"notFormatted": True}


async def test_an_open_file_of_the_library_adds_no_declarations_to_the_workspace(start, library):
    editor = await start(options={"library": str(library)})
    editor.write("main.kk", "fun own() 1\n")
    editor.open((library / "std/core.kk").read_text(), (library / "std/core.kk").as_uri())
    assert [it["name"] for it in await editor.request("workspace/symbol", {"query": ""})] == ["own"]


async def test_a_changed_configuration_takes_effect(start, library):
    editor = await start(options={"library": "/nowhere", "strict": True})
    assert await leads_to(editor, USES_LIBRARY, (0, 12)) == []
    for settings in [{"library": str(library)}, {"koka-syntax": {"library": str(library)}, "koka": {"width": 0}}]:
        editor.configure(settings)
        assert await leads_to(editor, USES_LIBRARY, (0, 12)) == ["list.kk"]
    assert len(editor.warnings()) == 1

    uri = editor.open("val x = [1,,]\nval y = (\n")
    assert await editor.diagnostics(uri) != []
    editor.published.clear()
    editor.configure({"syntaxErrors": False})
    assert await editor.diagnostics(uri) == []


async def test_a_module_is_found_behind_a_link_and_in_an_ignored_folder(start, tmp_path, library):
    editor = await start(options={"library": str(library)})
    editor.write(".gitignore", "vendor/\n")
    editor.write("vendor/hidden.kk", "import util\npub val two = one\n")
    editor.write("../shelf/far.kk", "pub val three = 3\n")
    (editor.folder / "linked").symlink_to(tmp_path / "shelf")
    util = editor.write("util.kk", "pub val one = 1\n")
    uri = editor.open("import vendor/hidden\nimport linked/far\nval x = two + three\n")
    assert [files(await editor.ask("definition", uri, (2, at))) for at in (8, 14)] == [["hidden.kk"], ["far.kk"]]
    assert files(await editor.ask("references", util, (0, 8), context=EVERYTHING)) == ["util.kk", "hidden.kk"]
    with pytest.raises(JsonRpcException, match="outside the workspace"):
        await editor.ask("rename", uri, (2, 14), newName="four")


@pytest.mark.parametrize(("is_repository", "expected"), [(True, ["near.kk", "far.kk"]), (False, ["near.kk"])])
async def test_the_workspace_of_a_file_is_its_repository_or_else_its_folder(start, is_repository, expected):
    editor = await start(has_root=False)
    if is_repository:
        (editor.folder / ".git").mkdir()
    editor.write("src/near.kk", "import util\nval x = one\n")
    editor.write("test/far.kk", "import src/util\nval x = one\n")
    editor.write("src/util.kk", "")
    uri = editor.open("pub val one = 1\n", "src/util.kk")
    assert files(await editor.ask("references", uri, (0, 8), context={"includeDeclaration": False})) == expected


async def test_a_file_that_is_not_open_is_read_from_the_disk(editor):
    uri = editor.write("closed.kk", "\ufefffun f(a)\r\n  a\r\n")
    assert [it["range"] for it in await editor.ask("definition", uri, (1, 2))] == [span(0, 6, 0, 7)]
    assert [it["name"] for it in await editor.ask("documentSymbol", uri)] == ["f"]
    with pytest.raises(JsonRpcException, match="is no file"):
        await editor.ask("definition", (editor.folder / "gone.kk").as_uri(), (0, 0))


async def test_a_file_that_was_never_saved_is_a_module(start, library):
    editor = await start(options={"library": str(library)})
    editor.open("pub val one = 1\n", "new/util.kk")
    uri = editor.open("import new/util\nval x = one\n", "untitled:Untitled-1")
    assert files(await editor.ask("definition", uri, (1, 8))) == ["util.kk"]
    assert len((await editor.ask("rename", uri, (1, 8), newName="two"))["documentChanges"]) == 2


async def test_a_rename_is_one_edit_with_the_version_of_each_open_file(start, library):
    editor = await start(options={"library": str(library)})
    user = "import main\r\nfun f(p : point) Point(1)\r\n"
    closed, text = editor.write("user.kk", user), "pub struct point(x : int)\n"
    uri = editor.open(text)
    changes = (await editor.ask("rename", uri, (0, 12), newName="spot"))["documentChanges"]
    assert [(it["textDocument"]["uri"], it["textDocument"]["version"]) for it in changes] == [(uri, 1), (closed, None)]
    assert apply(user, changes[1]["edits"]) == "import main\r\nfun f(p : spot) Spot(1)\r\n"

    (editor.folder / "legacy.kk").write_bytes(b"// caf\xe9\n")
    with pytest.raises(JsonRpcException, match=r"legacy\.kk.*cannot be read"):
        await editor.ask("rename", uri, (0, 12), newName="spot")


async def test_the_rename_of_a_local_warns_of_a_missing_module(start, library):
    editor = await start(options={"library": str(library)})
    assert await editor.ask("rename", editor.open("import gone\nfun f(a) a\n"), (1, 6), newName="b")
    assert ["`gone` was not found" in it for it in editor.warnings()] == [True]


async def test_reading_many_files_reports_progress_once(editor):
    # The reports begin only once the editor has answered, so there must be much left to read by then.
    for index in range(100):
        editor.write(f"m{index}.kk", "import main\nval x = one\n" + "".join(f"val x{it} = 1\n" for it in range(1000)))
    uri = editor.open("pub val one = 1\n")
    for _ in range(2):
        assert len(await editor.ask("references", uri, (0, 8), context=EVERYTHING)) == 101
    [reports] = editor.client.progress_reports.values()
    assert [reports[0].kind, reports[1].kind, reports[-1].kind] == ["begin", "report", "end"]
