"""A text as an editor holds it: lines and positions by the protocol's rules, worked out apart from the server."""

import re

LINE_END = re.compile("\r\n|\r|\n")


def units(text, encoding):
    return len(text.encode()) if encoding == "utf-8" else len(text.encode("utf-16-le")) // 2


def position(text, index, encoding="utf-16"):
    lines = LINE_END.split(text[:index])
    return {"line": len(lines) - 1, "character": units(lines[-1], encoding)}


def index_of(text, place):
    start = ([0] + [end.end() for end in LINE_END.finditer(text)])[place["line"]]
    return next(at for at in range(start, len(text) + 1) if units(text[start:at], "utf-16") >= place["character"])


def span(start_line, start, end_line, end):
    return {"start": {"line": start_line, "character": start}, "end": {"line": end_line, "character": end}}


def covered(text, where):
    return text[index_of(text, where["start"]) : index_of(text, where["end"])]


def apply(text, edits):
    result = text
    for edit in reversed(edits):
        start, end = (index_of(text, edit["range"][side]) for side in ("start", "end"))
        result = result[:start] + edit["newText"] + result[end:]
    return result
