//! What a rename must know of Koka's standard library, whose source may not be at hand.

/// The names of its implicit parameters, and of the values that the compiler supplies for them.
pub(super) const IMPLICIT_NAMES: &[&str] =
    &["cmp", "kk-file", "kk-file-line", "kk-line", "kk-module", "order2", "show"];

/// The optional parameters of the functions that need no import, each after its function.
pub(super) const OPTIONAL_PARAMETERS: &[(&str, &str)] = &[
    ("first", "n"),
    ("impossible", "message"),
    ("last", "n"),
    ("maximum", "default"),
    ("minimum", "default"),
    ("pad-left", "fill"),
    ("pad-right", "fill"),
    ("parse-int", "hex"),
    ("show-hex", "pre"),
    ("show-hex", "use-capitals"),
    ("show-hex", "width"),
    ("throw", "info"),
];
