def language() -> object:
    """The capsule to pass to `tree_sitter.Language`."""
