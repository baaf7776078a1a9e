//! The module `ast`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Write;

use tree_sitter_koka::ast::{self, AnyDeclaration, AnyNode, AstNode, Declares, OperationKeyword, Visibility};
use tree_sitter_koka::kinds::{Field, TypedNode};

use crate::support::{corpus, examples, parse};

fn describe<T>(text: &str, describe: impl Fn(AnyDeclaration<'_>) -> T) -> Vec<T> {
    ast::descendants(&parse(text)).map(describe).collect()
}

#[test]
fn every_node_has_a_type_and_a_repeated_field_gives_its_nodes() {
    let long = format!("f(x) {}\nval y = a[{}]", "fn() 1 ".repeat(20), "1, ".repeat(20));
    for text in corpus().into_iter().chain([long]) {
        let document = parse(&text);
        for visit in document.nodes() {
            let (repeated, field): (Vec<_>, _) = match AnyNode::cast(visit.node, &document).unwrap() {
                AnyNode::CallExpression(it) => (it.trailing().map(AstNode::node).collect(), Field::Trailing),
                AnyNode::IndexExpression(it) => (it.index().map(AstNode::node).collect(), Field::Index),
                AnyNode::MatchRule(it) => (it.pattern().map(AstNode::node).collect(), Field::Pattern),
                AnyNode::MaskExpression(it) => (it.effect().map(AstNode::node).collect(), Field::Effect),
                other => {
                    assert_eq!((other.node(), other.kind()), (visit.node, visit.kind));
                    continue;
                }
            };
            assert_eq!(repeated, visit.node.fields(field), "{text}");
        }
    }
}

#[test]
fn a_declaration_tells_its_name_visibility_and_parameters() {
    let text = "pub fun f(a, (b, c), d = 1, .?num) 1\nabstract struct s(x : int)\nprivate val g = fn(y) y\neffect fun ask() : a";
    let described = describe(text, |it| {
        let parameter = |it: ast::AnyParameter<'_>| {
            format!("{}{}", it.name().map_or("_", AstNode::text), ["", "="][it.is_optional() as usize])
        };
        let parameters: Vec<_> = it.declared_parameters().map(parameter).collect();
        (format!("{}({})", it.declared_name().unwrap().text(), parameters.join(" ")), it.visibility())
    });
    let expected = [
        ("f(a _ d= ?num=)", Some(Visibility::Public)),
        ("s(x)", Some(Visibility::Abstract)),
        ("x()", None),
        ("g(y)", Some(Visibility::Private)),
        ("ask()", None),
        ("ask()", None),
    ];
    assert_eq!(described, expected.map(|(head, visibility)| (head.to_owned(), visibility)));
}

#[test]
fn an_operation_tells_its_keyword_in_any_spelling() {
    use OperationKeyword::*;
    let document = parse(
        "effect e { val a : t; pub fun b() : t; control c() : t; brk d() : t }\nval h = handler { raw ctl a() 1; final ctl b() 1; fun-c() 1 }",
    );
    let declared: Vec<_> = ast::descendants(&document).filter_map(ast::OperationDeclaration::keyword).collect();
    let handled: Vec<_> = ast::descendants(&document).map(ast::OperationClause::keyword).collect();
    assert_eq!(declared, [Value, Function, Control, FinalControl]);
    assert_eq!(handled, [Some(RawControl), Some(FinalControl), None]);
}

#[test]
fn a_doc_comment_stands_directly_above_and_trails_no_code() {
    for (text, expected) in [
        ("// a\n// b\nfun f() 1", Some("a\nb")),
        ("// a\r\n// b\r\nfun f() 1", Some("a\nb")),
        ("// a\n\n// b\nfun f() 1", Some("b")),
        ("// a\n\nfun f() 1", None),
        ("/* a */\n/* b\n   c */\nfun f() 1", Some("b\nc")),
        ("/* a */ fun f() 1", Some("a")),
        ("val x = 1 // a\nfun f() 1", None),
        ("val x = 1 /* a */ // b\nfun f() 1", None),
        ("val x = 1 // a\n// b\nfun f() 1", Some("b")),
        ("val x = r\"\n// a\n// \"\n// b\nfun f() 1", Some("b")),
        ("/*\n// a */\n// b\nfun f() 1", Some("b")),
        ("val x = \"// a\"\nfun f() 1", None),
    ] {
        let docs = describe(text, |it| it.doc_comment().map(|doc| doc.to_string()));
        assert_eq!(docs.last().unwrap().as_deref(), expected, "{text}");
    }
}

#[test]
fn a_signature_ends_before_the_body() {
    let text = "pub val x : int /* c */ = 1\nfun f(a) -> a\nstruct s\n  y : int = 1";
    let described = describe(text, |it| (it.signature().to_string(), text[it.signature().bytes()].to_owned()));
    let expected = ["pub val x : int", "fun f(a)", "struct s", "y : int = 1"];
    assert_eq!(described, expected.map(|it| (it.to_owned(), it.to_owned())));
}

struct CountingAllocator;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: it hands each call on to the system's allocator.
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

#[test]
fn half_written_code_is_read_without_allocating() {
    let mut written = String::with_capacity(1 << 16);
    // The first question fills a table of the kinds.
    parse("").nodes().count();
    for text in examples() {
        for end in (0..text.len()).filter(|&end| text.is_char_boundary(end)).step_by(3) {
            let (document, before) = (parse(&text[..end]), ALLOCATIONS.get());
            written.clear();
            for it in ast::descendants::<AnyDeclaration<'_>>(&document) {
                assert!(it.declared_name().is_none_or(|name| !name.text().is_empty()));
                write!(written, "{} {:?} {}", it.signature(), it.visibility(), it.declared_parameters().count())
                    .unwrap();
                it.doc_comment().into_iter().for_each(|doc| write!(written, "{doc}").unwrap());
            }
            assert!(ast::top_level_items(&document).all(|item| item.code_bytes().end <= end));
            assert_eq!(ALLOCATIONS.get(), before);
        }
    }
}
