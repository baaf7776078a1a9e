use tree_sitter_koka::check::{Mode, check};
use tree_sitter_koka::highlight::Highlights;
use tree_sitter_koka::kinds::Kind;
use tree_sitter_koka::outline::SymbolKind;
use tree_sitter_koka::tree_sitter::{Node, Parser, Point, Range};
use tree_sitter_koka::{LANGUAGE, folds, layout, outline};

use crate::support::shapes::shapes;
use crate::support::{corpus, examples, parse};

fn sexp(text: &str) -> String {
    parse(text).root().to_sexp()
}

#[test]
fn line_ends_and_a_byte_order_mark_do_not_change_the_tree() {
    for text in examples().iter().chain(&corpus()) {
        let expected = sexp(text);
        assert_eq!(sexp(&text.replace('\n', "\r\n")), expected, "{text}");
        assert_eq!(sexp(&format!("\u{FEFF}{text}")), expected, "{text}");
        assert_eq!(sexp(text.trim_end()), expected, "{text}");
    }
}

#[test]
fn a_tab_advances_to_the_next_multiple_of_two() {
    assert_eq!(sexp("fun f()\n\ta\n \tb\n  c\n\t\td\n"), sexp("fun f()\n  a\n  b\n  c\n    d\n"));
}

#[test]
fn a_line_comment_ends_before_a_carriage_return() {
    let document = parse("// a\r\nx");
    assert_eq!(document.text_of(document.root().child(0).unwrap()), "// a");
}

#[test]
fn a_node_ends_at_its_last_lexeme() {
    let document = parse("fun f()\n  a // one\n\n// two\nfun g() 1\n");
    assert_eq!(document.text_of(document.root().child(0).unwrap()), "fun f()\n  a");
}

#[test]
fn the_node_at_the_start_of_a_line_is_its_first_lexeme() {
    for text in examples() {
        let document = parse(&text);
        for token in document.nodes().map(|visit| visit.node).filter(|node| node.child_count() == 0 && !node.is_extra())
        {
            let start = token.start_byte();
            if text[..start].trim_end_matches(' ').ends_with('\n') {
                assert_eq!(document.root().descendant_for_byte_range(start, start), Some(token));
            }
        }
    }
}

#[test]
fn the_symbols_after_a_comment_opens_cannot_close_it() {
    assert_eq!(sexp("/**/ a */ b"), "(source_file (block_comment) (identifier))");
}

const SNIPPET: &str = "fun f()\n  if a then\n    b\n  g { c\n      d }\nval x = 1\nfun g() 2\n";

/// Parses the snippet inside a Markdown list, leaving out this much of each line's indentation.
fn in_fence(excluded: impl Fn(usize) -> usize) -> String {
    let mut text = String::from("- item\n  ```koka\n");
    let mut ranges = Vec::new();
    for (index, line) in SNIPPET.lines().enumerate() {
        let (row, column) = (index + 2, excluded(index));
        let start_byte = text.len() + column;
        text += &format!("  {line}\n");
        ranges.push(Range {
            start_byte,
            end_byte: text.len(),
            start_point: Point::new(row, column),
            end_point: Point::new(row + 1, 0),
        });
    }
    let mut parser = Parser::new();
    parser.set_language(&LANGUAGE.into()).unwrap();
    parser.set_included_ranges(&ranges).unwrap();
    parser.parse(text + "  ```\n", None).unwrap().root_node().to_sexp()
}

#[test]
fn an_indented_fence_reads_like_a_file() {
    assert!(!sexp(SNIPPET).contains("ERROR"));
    assert_eq!(in_fence(|_| 2), sexp(SNIPPET));
    assert_eq!(in_fence(|_| 0), sexp(SNIPPET));
}

#[test]
fn blocks_nest_to_the_limit_and_are_an_error_beyond() {
    let indented = |depth: usize| (0..=depth).map(|level| format!("{}f\n", " ".repeat(level))).collect::<String>();
    let braced = |depth: usize| "f{".repeat(depth) + &"}".repeat(depth);
    for nest in [&indented as &dyn Fn(usize) -> String, &braced] {
        assert!(!parse(&nest(500)).root().has_error());
        assert!(parse(&nest(501)).nodes().any(|visit| visit.node.is_error()));
    }
}

/// Each of these once made the parser loop, or made the two ways to parse disagree.
#[test]
fn past_findings_stay_fixed() {
    assert!(parse("extern f() : int\n  fun g() 1\n").root().has_error());
    let mut document = parse("fun f(xs) : exn a\n  head(xs)\n");
    document.edit(11..11, "fip ").unwrap();
    assert_eq!(document.root().to_sexp(), sexp(document.text()));
}

#[test]
fn no_shape_of_input_overflows_a_small_stack() {
    let run = || {
        for (name, is_valid, text) in shapes(20_000) {
            let document = parse(&text);
            assert_eq!(!document.root().has_error(), is_valid, "{name}");
            assert!(is_valid || !check(&document, Mode::Strict).is_empty(), "{name}");
            let without_inserted = |text: &str| text.replace(['{', '}', ';', ' ', '\n'], "");
            assert!(without_inserted(&layout::elaborate(&document)) == without_inserted(&text), "{name}");
            let functions = document.nodes().filter(|visit| visit.kind == Kind::FunctionDeclaration);
            let lines = |node: Node<'_>| (node.start_position().row, node.end_position().row);
            let functions: Vec<_> = functions.map(|visit| lines(visit.node)).collect();
            let folded: Vec<_> = folds::folds(&document).iter().map(|it| (it.start_line, it.end_line)).collect();
            assert!(functions.iter().all(|lines| lines.0 == lines.1 || folded.contains(lines)), "{name}");
            let symbols = outline::outline(&document);
            assert_eq!(symbols.iter().filter(|it| it.kind == SymbolKind::Function).count(), functions.len(), "{name}");
            let highlights = Highlights::new(&document);
            assert_eq!(highlights.uncoloured(), document.check_depth().err().as_ref(), "{name}");
            assert!(!is_valid || highlights.spans()[0].bytes.start == 0, "{name}");
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(run).unwrap().join().unwrap();
}
