"""The legend of the semantic tokens, and their modifiers."""

from texts import covered, span

RELEASED_TYPES = (
    "decorator comment enumMember method function modifier keyword namespace number operator property string "
    "interface typeParameter type parameter variable"
).split()


async def tokens_of(editor, text):
    """Each token as its text, and its type with its modifiers."""
    legend = editor.offers["semanticTokensProvider"]["legend"]
    data = (await editor.ask("semanticTokens/full", editor.open(text)))["data"]
    tokens, line, column = [], 0, 0
    for at in range(0, len(data), 5):
        down, right, length, kind, bits = data[at : at + 5]
        line, column = line + down, right if down else column + right
        modifiers = [name for bit, name in enumerate(legend["tokenModifiers"]) if bits >> bit & 1]
        piece = covered(text, span(line, column, line, column + length))
        tokens.append((piece, ".".join([legend["tokenTypes"][kind], *modifiers])))
    return tokens


async def test_the_released_legend_keeps_its_indices(editor):
    legend = editor.offers["semanticTokensProvider"]["legend"]
    assert list(legend["tokenTypes"][: len(RELEASED_TYPES)]) == RELEASED_TYPES
    assert legend["tokenModifiers"][0] == "defaultLibrary"


async def test_an_escape_is_a_string_with_a_modifier(editor):
    tokens = await tokens_of(editor, 'val s = "a\\nb"\n')
    assert tokens[-3:] == [('"a', "string"), ("\\n", "string.escape"), ('b"', "string")]


async def test_keywords_of_control_flow_have_a_modifier(editor):
    tokens = dict(await tokens_of(editor, "pub fip fun f(a)\n  if a then return 1\n  match a\n    _ -> 2\n"))
    assert [tokens[word] for word in ("pub", "fip", "fun")] == ["modifier", "modifier", "keyword"]
    assert {tokens[word] for word in ("if", "then", "return", "match")} == {"keyword.controlFlow"}


async def test_what_is_built_in_has_a_modifier(editor):
    tokens = await tokens_of(editor, "fun f() : int\n  with raw ctl op() resume(rcontext, True)\n  g()\n")
    assert [token for token in tokens if "." in token[1]] == [
        ("int", "type.defaultLibrary"),
        ("resume", "function.defaultLibrary"),
        ("rcontext", "variable.defaultLibrary"),
        ("True", "enumMember.defaultLibrary"),
    ]
