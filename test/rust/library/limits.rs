use tree_sitter_koka::document::MAX_DEPTH;
use tree_sitter_koka::highlight::Highlights;
use tree_sitter_koka::query::Query;

use crate::support::command::run;
use crate::support::parse;

/// The innermost node is at this depth.
fn nested(depth: usize) -> String {
    format!("val a = 1\nval b = {}2{}\nval c = 3", "(".repeat(depth - 2), ")".repeat(depth - 2))
}

fn numbers(text: &str) -> (String, Option<String>) {
    let document = parse(text);
    let highlights = Highlights::new(&document);
    let numbers = highlights.spans().iter().filter(|span| span.capture() == "number");
    (numbers.map(|span| &text[span.bytes.clone()]).collect(), highlights.uncoloured().map(ToString::to_string))
}

#[test]
fn only_what_is_too_deep_is_left_uncoloured() {
    assert_eq!(numbers(&nested(MAX_DEPTH)), ("123".into(), None));
    let warning = "the code at 2:1007 is nested or chained past the limit of 1000 levels";
    assert_eq!(numbers(&nested(MAX_DEPTH + 1)), ("13".into(), Some(warning.into())));
}

#[test]
fn a_long_row_of_unparsed_symbols_is_skipped() {
    let (coloured, warning) = numbers(&format!("val a = 1\nval b = {}", "(".repeat(5000)));
    assert!(coloured == "1" && warning.as_ref().unwrap().contains("in a row from 2:"), "{coloured} {warning:?}");
}

#[test]
fn a_query_refuses_a_tree_that_is_too_deep() {
    let query = Query::new("(integer_literal) @n").unwrap();
    assert_eq!(query.matches(&parse(&nested(MAX_DEPTH))).unwrap().len(), 3);
    let deep = parse(&nested(MAX_DEPTH + 1));
    assert_eq!(query.matches(&deep).unwrap_err().range.start.line, 2);
    assert_eq!(query.captures(&deep).len(), 2);
}

#[test]
fn the_command_line_names_the_place() {
    let deep = nested(70_000);
    let (status, html, errors) = run(&["highlight", "--html", "-"], &deep);
    assert!(status == 0 && html.contains(">3</span>") && errors.contains("warning: the code at 2:1007"), "{errors}");
    let (status, output, errors) = run(&["query", "(_) @n", "-"], &deep);
    assert!(status == 2 && output.is_empty() && errors.contains("the code at 2:1007"), "{errors}");
}
