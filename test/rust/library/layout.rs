use tree_sitter_koka::Document;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::layout::elaborate;

use crate::support::{corpus, examples, parse};

#[test]
fn tokens_are_written_where_the_compiler_inserts_them() {
    for (text, expected) in [
        (
            "fun f()\n  if a then\n    b\n  else c\nval x = 1",
            "fun f() {\n  if a then {\n    b;\n  }\n  else c;\n};\nval x = 1",
        ),
        ("fun f() // head\n  a // last\n", "fun f() { // head\n  a; } // last\n"),
        ("fun f()\n  a\n  // b\n// c\nval x = 1", "fun f() {\n  a;\n  // b\n};\n// c\nval x = 1"),
        ("fun f() { a; }\ntype tt {}", "fun f() { a; };\ntype tt {;}"),
        ("fun f()\r\n  a\r\n", "fun f() {\r\n  a;\r\n}\r\n"),
        ("// nothing\n", "// nothing\n"),
    ] {
        assert_eq!(elaborate(&parse(text)), expected);
    }
}

/// This holds the library's copy of the rule against the scanner's.
#[test]
fn the_elaborated_source_has_the_same_tree_without_layout() {
    for text in examples().iter().chain(&corpus()) {
        let document = parse(text);
        let elaborated = Document::parse_with(elaborate(&document), Layout::Off).unwrap();
        assert_eq!(elaborated.root().to_sexp(), document.root().to_sexp(), "{}", elaborated.text());
    }
}
