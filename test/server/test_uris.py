"""The URIs that the server makes for files that the editor has not opened."""

import re
import string
from urllib.parse import unquote

import pytest

# What RFC 3986 allows in a path.
VALID = re.compile(r"file://(?:[A-Za-z0-9._~!$&'()*+,;=:@/-]|%[0-9A-F]{2})*")


@pytest.mark.parametrize("folder", ["[id]|x", string.punctuation.replace("/", "") + " \t%5Bé"])
async def test_a_uri_is_valid_and_names_its_file(start, library, folder):
    editor = await start(options={"library": str(library)})
    editor.write(f"{folder}/user.kk", "import util\nval x = one\n")
    editor.write("util.kk", "")
    uri = editor.open("pub val one = 1\n", "util.kk")
    [place] = await editor.ask("references", uri, (0, 8), context={"includeDeclaration": False})
    assert VALID.fullmatch(place["uri"])
    assert unquote(place["uri"]) == f"file://{editor.folder}/{folder}/user.kk"

    edit = await editor.ask("rename", uri, (0, 8), newName="two")
    assert place["uri"] in [change["textDocument"]["uri"] for change in edit["documentChanges"]]
