use tree_sitter_koka::query::{Match, Query};

use crate::support::parse;

#[test]
fn captures_come_in_order_and_obey_predicates() {
    let query = Query::new("(integer_literal) @n (call_expression function: (_) @_f (#eq? @_f \"g\")) @call").unwrap();
    let document = parse("f(1)\nx.g(2)");
    let found: Vec<_> =
        query.captures(&document).iter().map(|it| format!("{} {} {}", it.range.start, it.name, it.text)).collect();
    assert_eq!(found, ["1:3 n 1", "2:1 call x.g(2)", "2:5 n 2"]);
}

#[test]
fn supertypes_match() {
    let document = parse("fun f(A(p) : tt) { g(1 + x) }");
    for (supertype, expected) in [
        ("declaration", &["fun f(A(p) : tt) { g(1 + x) }"][..]),
        ("statement", &["g(1 + x)"]),
        ("expression", &["g(1 + x)", "1 + x"]),
        ("primary_expression", &["1", "x"]),
        ("pattern", &["A(p)", "p"]),
        ("type", &["tt"]),
    ] {
        let query = Query::new(&format!("({supertype}) @it")).unwrap();
        assert_eq!(query.captures(&document).iter().map(|it| it.text).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_bad_query_has_a_place_and_a_cause() {
    for (source, expected) in [
        ("\n (blok) @b", "2:3: Koka has no node named \"blok\""),
        ("(block nme: (_)) @b", "1:8: Koka has no field named \"nme\""),
        ("(block", "1:7: the query ends too soon"),
        ("(parameters (block)) @p", "1:13: this pattern cannot match"),
        ("((block) @b (#eq? @c \"\"))", "1:20: the pattern has no capture"),
        ("((block) @b (#huge? @b))", "1:14: unknown predicate #huge?"),
        ("\n((block) @b (#match? @b \"(\"))", "2:1: Invalid regex"),
        ("((block) @b (#is? huge))", "1:14: unknown property huge"),
        ("(block)", "1:1: the query captures nothing"),
    ] {
        let message = Query::new(source).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn a_match_pairs_its_captures_and_gives_their_nodes() {
    let query = Query::new("(function_declaration name: (_) @name (parameters (parameter) @parameter))").unwrap();
    let document = parse("fun f(a, b)\n  fun g(c) 1\n  2");
    let matches = query.matches(&document).unwrap();
    let text = |found: &Match<'_>, name| document.text_of(found.capture(name).unwrap().node);
    let pairs: Vec<_> = matches.iter().map(|found| (text(found, "name"), text(found, "parameter"))).collect();
    assert_eq!(pairs, [("f", "a"), ("f", "b"), ("g", "c")]);
    let numbers: Vec<_> =
        query.captures(&document).into_iter().map(|it| (it.text, it.match_index, it.later_matches)).collect();
    assert_eq!(numbers, [("f", 0, vec![1]), ("a", 0, vec![]), ("b", 1, vec![]), ("g", 2, vec![]), ("c", 2, vec![])]);
}

#[test]
fn a_name_can_be_tested_for_being_local() {
    let document = parse("fun f(a) a(b(1))\nval x = a(2)");
    for (predicate, expected) in
        [("#is-not? local", &["b(1)", "a(2)"][..]), ("#is? local", &["a(b(1))"]), ("#is? @call local", &[])]
    {
        let query = Query::new(&format!("((call_expression function: (_) @_name) @call ({predicate}))")).unwrap();
        assert_eq!(query.captures(&document).iter().map(|it| it.text).collect::<Vec<_>>(), expected);
    }
}
