use tree_sitter_koka::outline::{MAX_DEPTH, Symbol, outline};

use crate::support::parse;

fn summary(symbols: &[Symbol]) -> String {
    let one = |symbol: &Symbol| format!("{} {}[{}]", symbol.kind.name(), symbol.name, summary(&symbol.children));
    symbols.iter().map(one).collect::<Vec<_>>().join(" ").replace("[]", "")
}

#[test]
fn symbols_nest_as_in_the_source() {
    let text = "module m\nval v = 1\ntype tt\n  C(f : int)\neffect ctl op() : a\nfun int/f()\n  val local = 1\n  fun g() 1\n  g()";
    let expected =
        "module m value v type tt[constructor C[field f]] effect op[operation op] function int/f[function g]";
    assert_eq!(summary(&outline(&parse(text))), expected);
}

#[test]
fn a_signature_is_one_line_without_body_or_comments() {
    let text =
        "pub fun f(a : int, // first\n          b = \"x  y\") : int -> a\nval v : int =\n  1\nstruct pt\n  x : int";
    let signatures: Vec<_> = outline(&parse(text)).into_iter().map(|symbol| symbol.signature).collect();
    assert_eq!(signatures, ["pub fun f(a : int, b = \"x  y\") : int", "val v : int", "struct pt"]);
}

#[test]
fn a_doc_comment_is_directly_above() {
    let text =
        "// far\n\n// One.\n// Two.\ntype tt // trailing\n  // First.\n  A // trailing\n  B\n/* Block. */\nval v = 1\n";
    let symbols = outline(&parse(text));
    let docs = [&symbols[0], &symbols[0].children[0], &symbols[0].children[1], &symbols[1]].map(|it| it.doc.as_deref());
    assert_eq!(docs, [Some("One.\nTwo."), Some("First."), None, Some("Block.")]);
    assert_eq!(
        (symbols[0].range.end.to_string(), symbols[0].name_range.start.to_string()),
        ("8:4".into(), "5:6".into())
    );
}

#[test]
fn deep_symbols_are_kept_at_the_deepest_level() {
    let symbols = outline(&parse(&("fun f() {".repeat(100) + &"}".repeat(100))));
    let levels: Vec<_> =
        std::iter::successors(Some(&symbols), |level| Some(&level.first()?.children)).map(Vec::len).collect();
    assert_eq!((levels.len() - 1, levels.iter().sum()), (MAX_DEPTH, 100));
}

#[test]
fn a_doc_loses_its_markers_and_keeps_its_indentation() {
    for (comment, expected) in [
        ("/// One.\n///   two", "One.\n  two"),
        ("/** One. */", "One."),
        ("/**\n * One.\n *\n *   two\n **/", "One.\n\n  two"),
        ("/* One.\n   Use:\n     two()\n   * three\n*/", "One.\nUse:\n  two()\n* three"),
    ] {
        assert_eq!(outline(&parse(&format!("{comment}\nval v = 1")))[0].doc.as_deref(), Some(expected));
    }
}
