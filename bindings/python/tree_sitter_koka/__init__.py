"""Koka grammar for tree-sitter."""

from importlib.resources import files
from typing import Final

from ._binding import language


def _query(kind: str) -> str:
    return (files(__name__) / "queries" / f"{kind}.scm").read_text(encoding="utf-8")


FOLDS_QUERY: Final = _query("folds")
HIGHLIGHTS_QUERY: Final = _query("highlights")
INJECTIONS_QUERY: Final = _query("injections")
LOCALS_QUERY: Final = _query("locals")
TAGS_QUERY: Final = _query("tags")

__all__ = ["FOLDS_QUERY", "HIGHLIGHTS_QUERY", "INJECTIONS_QUERY", "LOCALS_QUERY", "TAGS_QUERY", "language"]
