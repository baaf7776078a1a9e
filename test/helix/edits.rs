//! Incremental parsing with Helix's runtime, which reuses more of a broken tree than the library's does.

use ropey::Rope;
use tree_house::tree_sitter::{InputEdit, Parser, Point, RopeInput, Tree};

use crate::grammar;

fn parse(text: &str, old: Option<&Tree>) -> Tree {
    let mut parser = Parser::new();
    parser.set_grammar(grammar()).unwrap();
    parser.parse(RopeInput::new(Rope::from(text).slice(..)), old).unwrap()
}

fn nodes(tree: &Tree) -> Vec<(String, std::ops::Range<u32>)> {
    let (mut found, mut pending) = (Vec::new(), vec![tree.root_node()]);
    while let Some(node) = pending.pop() {
        found.push((node.kind().to_owned(), node.byte_range()));
        pending.extend(node.children());
    }
    found
}

/// Types a line key by key between two texts, and returns the last tree.
fn typed(before: &str, line: &str, after: &str) -> Tree {
    let mut tree = parse(&format!("{before}{after}"), None);
    for length in 0..line.len() {
        let head = format!("{before}{}", &line[..length]);
        let (row, col) = (head.matches('\n').count() as u32, head.rsplit('\n').next().unwrap().len() as u32);
        let (start_byte, start_point) = (head.len() as u32, Point { row, col });
        tree.edit(&InputEdit {
            start_byte,
            old_end_byte: start_byte,
            new_end_byte: start_byte + 1,
            start_point,
            old_end_point: start_point,
            new_end_point: Point { row, col: col + 1 },
        });
        tree = parse(&format!("{before}{}{after}", &line[..=length]), Some(&tree));
    }
    tree
}

#[test]
fn a_line_that_is_typed_key_by_key_has_the_tree_of_a_fresh_parse() {
    for line in [
        "with (a, b) <- pairs",
        "with [a, Just((b, c))] <- lists",
        "with fun emit(x) println(x)",
        "with return(x) x",
        "with <heap> scoped fun new() 1",
        "val one = override fun ask() 1",
        "val h = handler val depth = 1",
        "val r = handle(run) fun put(x) 1",
        "xs.map fn(x) handle x return(y) y",
    ] {
        for (before, after) in [("", "\nnext\n"), ("fun f()\n  ", "\n  next\n")] {
            let fresh = parse(&format!("{before}{line}{after}"), None);
            assert!(nodes(&fresh).iter().all(|(kind, _)| kind != "ERROR"), "{line}");
            assert_eq!(nodes(&typed(before, line, after)), nodes(&fresh), "{before}{line}");
        }
    }
}
