"""Each request, as a user meets it."""

import pytest
from pygls.exceptions import JsonRpcException
from texts import apply, covered, span

STYLE = {"tabSize": 8, "insertSpaces": True}
ANY = {"diagnostics": []}


def edits_of(workspace_edit):
    return {change["textDocument"]["uri"]: change["edits"] for change in workspace_edit["documentChanges"]}


def places(locations):
    return [(it["uri"].split("/")[-1], *it["range"]["start"].values()) for it in locations]


@pytest.mark.parametrize(("encoding", "column"), [("utf-16", 16), ("utf-8", 18)])
async def test_a_finding_has_its_code_and_related_place(start, encoding, column):
    editor = await start(encoding)
    [found] = await editor.diagnostics(editor.open('val x = "😀" ++ f(1\nval y = 2\n'))
    assert (editor.offers["positionEncoding"], found["code"], found["severity"]) == (encoding, "unclosed-bracket", 1)
    assert found["relatedInformation"][0]["location"]["range"] == span(0, column + 1, 0, column + 2)


async def test_diagnostics_follow_the_text_and_go_when_it_is_closed(editor):
    uri = editor.open("public val x = 1\n", "untitled:Untitled-1")
    assert [list(found["tags"]) for found in await editor.diagnostics(uri)] == [[2]]
    editor.change(uri, {"range": span(0, 3, 0, 6), "text": ""})
    assert await editor.diagnostics(uri) == []
    editor.change(uri, {"text": "val x = ("})
    assert len(await editor.diagnostics(uri)) == 1
    editor.close(uri)
    assert await editor.diagnostics(uri, closed=True) == []


async def test_a_lone_carriage_return_ends_a_line(editor):
    uri = editor.open("/* a\rb */\nfun f()\n  1\n")
    assert (await editor.ask("documentSymbol", uri))[0]["selectionRange"] == span(2, 4, 2, 5)
    assert await editor.ask("foldingRange", uri) == [{"startLine": 2, "endLine": 3}]


async def test_a_file_past_a_limit_gets_one_diagnostic(editor):
    [deep] = await editor.diagnostics(editor.open(f"val x = {'(' * 2000}1{')' * 2000}\n"))
    assert "1000 levels" in deep["message"]
    uri = editor.open("val x = 1\n//" + "x" * (32 << 20), "large.kk")
    [large] = await editor.diagnostics(uri)
    assert "32 MiB" in large["message"]
    editor.change(uri, {"range": span(1, 0, 2, 0), "text": "val y = ("})
    assert [found["code"] for found in await editor.diagnostics(uri)] == ["unclosed-bracket"]


async def test_a_request_about_a_huge_file_is_refused(editor):
    uri = editor.open("fun f(a) a\n//" + "x" * (17 << 20))
    for method, params in [("rename", {"at": (0, 6), "newName": "b"}), ("formatting", {"options": STYLE})]:
        with pytest.raises(JsonRpcException, match="16 MiB"):
            await editor.ask(method, uri, **params)
    assert await editor.request("workspace/symbol", {"query": ""}) == []


async def test_the_options(start):
    text = "val x = f(a,)\nval y = (\n"
    for options, severities in [(None, [2, 1]), ({"strict": True}, [1, 1]), ({"syntaxErrors": False}, [2])]:
        editor = await start(options=options)
        found = await editor.diagnostics(editor.open(text))
        assert [it["severity"] for it in found] == severities
    editor = await start(options={"width": 20})
    text = "val list = [first, second]\n"
    assert "[\n  first, second\n]" in apply(text, await editor.ask("formatting", editor.open(text), options=STYLE))
    editor = await start(options={"width": 0})
    assert "the option `width` is ignored" in editor.client.messages[0].message


async def test_fixes(editor):
    text = "fun f(a)\r\n  let b = a\r\n  b\r\npublic val y = 1\r\npublic val z = 2\r\n"
    uri = editor.open(text)
    quick, everything = await editor.ask("codeAction", uri, range=span(1, 0, 1, 0), context=ANY)
    assert (quick["kind"], everything["kind"]) == ("quickfix", "source.fixAll")
    assert apply(text, edits_of(quick["edit"])[uri]) == text.replace("let", "val")
    assert apply(text, edits_of(everything["edit"])[uri]) == text.replace("public", "pub")
    only_source = {**ANY, "only": ["source"]}
    assert await editor.ask("codeAction", uri, range=span(1, 0, 1, 0), context=only_source) == [everything]


async def test_formatting_gives_small_edits(editor):
    text = 'fun f( a )\r\n    g("😀",a)\r\n'
    edits = await editor.ask("formatting", editor.open(text), options=STYLE)
    assert apply(text, edits) == 'fun f(a)\r\n  g("😀", a)\r\n'
    assert [(covered(text, it["range"]), it["newText"]) for it in edits] == [
        (" ", ""),
        (" ", ""),
        ("  ", ""),
        ("", " "),
    ]


async def test_a_range_is_widened_to_whole_declarations_and_may_be_beside_an_error(editor):
    for last in ["val z=3\n", "val z=(\n"]:
        text = f"val x=1\n\nfun f( a )\n    a+1\n{last}"
        edits = await editor.ask("rangeFormatting", editor.open(text), range=span(3, 5, 4, 0), options=STYLE)
        assert apply(text, edits) == f"val x=1\n\nfun f(a)\n  a + 1\n{last}"
    with pytest.raises(JsonRpcException, match="5:8"):
        await editor.ask("formatting", editor.open(text), options=STYLE)


async def test_only_the_fences_of_a_literate_file_count(editor):
    text = "Some  (prose\n```\nval x=1\n```\n"
    uri = editor.open(text, "notes.kk.md")
    assert await editor.diagnostics(uri) == []
    assert apply(text, await editor.ask("formatting", uri, options=STYLE)) == text.replace("=", " = ")


async def test_definitions_across_files(editor):
    (editor.folder / "lib").mkdir()
    (editor.folder / "lib/all.kk").write_text("module lib/all\npub import lib/shapes\nfun area() 0\n")
    (editor.folder / "lib/shapes.kk").write_text("module lib/shapes\npub fun area(s) 1\n")
    (editor.folder / "unrelated.kk").write_text("pub fun area() 2\n")
    uri = editor.open("import lib/all\nfun area(a, b = 1) 3\nfun f(s)\n  s.area\n")
    assert places(await editor.ask("definition", uri, (3, 2))) == [("main.kk", 2, 6)]
    assert places(await editor.ask("definition", uri, (3, 5))) == [("main.kk", 1, 4), ("shapes.kk", 1, 8)]
    assert places(await editor.ask("declaration", uri, (3, 2))) == [("main.kk", 2, 6)]
    [module] = await editor.ask("definition", uri, (0, 9))
    assert module["uri"] == (editor.folder / "lib/all.kk").as_uri()

    (editor.folder / "lib/shapes.kk").write_text("module lib/shapes\n\n\npub fun area(s) 1\n")
    assert places(await editor.ask("definition", uri, (3, 5)))[1] == ("shapes.kk", 3, 8)
    editor.open("pub fun area(s) 1\n", "lib/shapes.kk")
    assert places(await editor.ask("definition", uri, (3, 5)))[1:] == [("shapes.kk", 0, 8)]


async def test_references_and_highlights(editor):
    (editor.folder / "other.kk").write_text("import main\nval x = count()\nfun g(count) count\n")
    (editor.folder / "ignored.kk").write_text("import main\nval x = count()\n")
    (editor.folder / "stranger.kk").write_text("fun count() 1\nval x = count()\n")
    (editor.folder / ".ignore").write_text("ignored.kk\n")
    uri = editor.open("fun count()\n  var n := 0\n  n := n + 1\n  fn(n) n\n")
    assert [it["kind"] for it in await editor.ask("documentHighlight", uri, (1, 6))] == [1, 3, 2]
    found = await editor.ask("references", uri, (1, 6), context={"includeDeclaration": False})
    assert places(found) == [("main.kk", 2, 2), ("main.kk", 2, 7)]
    found = await editor.ask("references", uri, (0, 5), context={"includeDeclaration": True})
    assert places(found) == [("main.kk", 0, 4), ("other.kk", 1, 8)]


async def test_a_rename_heeds_the_other_files(start, library):
    editor = await start(options={"library": str(library)})
    user = "import main\nval x = scale(1, by = 2)\n"
    (editor.folder / "weights.kk").write_text("fun g(?weight : int) 0\n")
    (editor.folder / "user.kk").write_text("\ufeff" + user, encoding="utf-8")
    text = "import weights; pub fun scale(n, by = 1) n * by\n"
    uri = editor.open(text)
    assert await editor.ask("prepareRename", uri, (0, 46)) == span(0, 45, 0, 47)
    edits = edits_of(await editor.ask("rename", uri, (0, 46), newName="factor"))
    assert apply(text, edits[uri]) == text.replace("by", "factor")
    assert apply(user, edits[(editor.folder / "user.kk").as_uri()]) == user.replace("by", "factor")
    for name, reason in [("weight", "implicit parameter"), ("n", "clash"), ("fun", "reserved")]:
        with pytest.raises(JsonRpcException, match=reason):
            await editor.ask("rename", uri, (0, 46), newName=name)
    with pytest.raises(JsonRpcException, match="library, which is never edited"):
        await editor.ask("prepareRename", uri, (0, 43))


async def test_symbols_also_of_a_broken_file(editor):
    (editor.folder / "other.kk").write_text("fun draw-dot() 1\n")
    uri = editor.open("fun broken(\n\ntype shape\n  Dot\n")
    shape = (await editor.ask("documentSymbol", uri))[-1]
    assert (shape["name"], [child["name"] for child in shape["children"]]) == ("shape", ["Dot"])
    assert [it["name"] for it in await editor.request("workspace/symbol", {"query": "dot"})] == ["Dot", "draw-dot"]


async def test_a_selection_grows(editor):
    text = "val x = f(a + b)\n"
    [selection] = await editor.ask("selectionRange", editor.open(text), positions=[{"line": 0, "character": 10}])
    steps = []
    while selection:
        steps.append(covered(text, selection["range"]))
        selection = selection.get("parent")
    assert steps == ["a", "a + b", "(a + b)", "f(a + b)", text.strip(), text]


async def test_semantic_tokens(editor):
    uri = editor.open("/* 😀\n*/\nfun f(a) a\n")
    types = editor.offers["semanticTokensProvider"]["legend"]["tokenTypes"]

    def read(tokens):
        data = tokens["data"]
        return [(*data[at : at + 3], types[data[at + 3]]) for at in range(0, len(data), 5)]

    code = [(1, 0, 3, "keyword"), (0, 4, 1, "function"), (0, 2, 1, "parameter"), (0, 3, 1, "parameter")]
    assert read(await editor.ask("semanticTokens/full", uri)) == [(0, 0, 5, "comment"), (1, 0, 2, "comment"), *code]
    assert read(await editor.ask("semanticTokens/range", uri, range=span(2, 8, 3, 0))) == [(2, 9, 1, "parameter")]


async def test_an_editor_gets_nothing_that_it_has_not_declared(start):
    editor = await start(declares=False)
    assert (editor.offers["renameProvider"], editor.offers["codeActionProvider"]) == (True, False)
    uri = editor.open("public struct point(x : int)\nfun f(a) a\nval y = (1\n")
    assert [set(found) & {"tags", "relatedInformation"} for found in await editor.diagnostics(uri)] == [set(), set()]
    symbols = await editor.ask("documentSymbol", uri)
    assert [(it["kind"], it.get("containerName")) for it in symbols[:2]] == [(5, None), (8, "point")]
    assert list(await editor.ask("rename", uri, (1, 6), newName="b")) == ["changes"]
    assert await editor.ask("codeAction", uri, range=span(0, 0, 0, 1), context=ANY) == []
