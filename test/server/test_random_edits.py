"""After any edits, each answer is that for the same text opened afresh."""

import random
from pathlib import Path

import pytest
from pygls.exceptions import JsonRpcException
from texts import position

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.kk"))
PIECES = ["", "", "😀", '"é😀"', "\r\n", "\r\n  ", "\n", "\r", " ", "(", ")", "x", "/*", "*/", "public ", "val y = 1"]


async def answers(editor, uri, at, where):
    style = {"tabSize": 2, "insertSpaces": True}
    questions = {
        "codeAction": {"range": where, "context": {"diagnostics": []}},
        "formatting": {"options": style},
        "rangeFormatting": {"range": where, "options": style},
        "definition": {"position": at},
        "references": {"position": at, "context": {"includeDeclaration": True}},
        "documentHighlight": {"position": at},
        "prepareRename": {"position": at},
        "rename": {"position": at, "newName": "renamed"},
        "documentSymbol": {},
        "foldingRange": {},
        "selectionRange": {"positions": [at]},
        "semanticTokens/full": {},
        "semanticTokens/range": {"range": where},
    }
    found = {"diagnostics": await editor.diagnostics(uri)}
    for method, params in questions.items():
        try:
            found[method] = await editor.ask(method, uri, **params)
        except JsonRpcException as refusal:
            assert refusal.code == -32803, refusal
            found[method] = refusal.message
    return found


def place(rng, text):
    index = rng.randint(0, len(text))
    return index - 1 if text[index - 1 : index + 1] == "\r\n" else index


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8"])
async def test_each_answer_is_that_of_a_fresh_file(start, encoding):
    rng = random.Random(encoding)
    # The findings about names come later, so test_name_findings.py compares those.
    edited, fresh = [await start(encoding, {"names": False}) for _ in range(2)]
    for example in EXAMPLES:
        text = example.read_text(encoding="utf-8").replace("\n", "\r\n")
        uri, undo = edited.open(text), []
        for _ in range(30):
            changes = []
            for _ in range(rng.randint(1, 3)):
                # Undoing brings the text back to valid states.
                if undo and rng.random() < 0.5:
                    first, last, piece = undo.pop()
                else:
                    first, piece = place(rng, text), rng.choice(PIECES)
                    last = min(first + rng.choice([0, 0, 1, 9]), len(text))
                    undo.append((first, first + len(piece), text[first:last]))
                new_text = text[:first] + piece + text[last:]
                if "\r\n" in (text[first - 1 : first + 1], text[last - 1 : last + 1]):
                    changes.append({"text": new_text})
                else:
                    ends = {"start": position(text, first, encoding), "end": position(text, last, encoding)}
                    changes.append({"range": ends, "text": piece})
                text = new_text
            edited.change(uri, *changes)
            fresh.close(uri)
            fresh.versions[uri] = edited.versions[uri] - 1
            fresh.open(text)
            start_at, end_at = (position(text, index, encoding) for index in sorted(place(rng, text) for _ in "ab"))
            where = {"start": start_at, "end": end_at}
            assert await answers(edited, uri, start_at, where) == await answers(fresh, uri, start_at, where), repr(text)
