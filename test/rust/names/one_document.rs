//! In each text, `§` marks a name and `¤` what it refers to.

use tree_sitter_koka::Document;
use tree_sitter_koka::names::{DeclarationKind, DefinitionKind, Names};

use crate::support::shapes::shapes;
use crate::support::{marked, parse};

#[track_caller]
fn assert_definitions(cases: &[(&str, Option<DefinitionKind>)]) {
    for (case, kind) in cases {
        let (text, cursor, binder) = marked(case);
        let document = if text.contains("```") { Document::parse_literate(text).unwrap() } else { parse(&text) };
        let found = Names::new(&document).definition(cursor).map(|it| (it.range.bytes.start, it.kind));
        assert_eq!(found, binder.first().copied().zip(*kind), "{case}");
    }
}

#[test]
fn a_local_is_tied_to_its_binder() {
    use DefinitionKind::*;
    assert_definitions(&[
        ("fun f(¤x) §x", Some(Parameter)),
        ("fun f(¤x) x§ + 1", Some(Parameter)),
        ("fun f(¤§x) x", Some(Parameter)),
        ("fun f(a)\n  val ¤g = fn(z) z\n  a.§g", Some(Value)),
        ("fun f(¤x)\n  val x = §x\n  x", Some(Parameter)),
        ("fun f(¤x)\n  var x := §x\n  x", Some(Parameter)),
        ("fun f(¤x)\n  with x <- §x\n  x", Some(Parameter)),
        ("fun f(¤x)\n  val (x, y) = §x\n  x", Some(Parameter)),
        ("fun f(x)\n  var ¤x := 1\n  §x := 2", Some(Variable)),
        ("fun f(¤x) (val x = §x in x)", Some(Parameter)),
        ("fun f(x) (val ¤x = 1 in §x)", Some(Value)),
        ("fun f(¤x) (with x <- g in x) + §x", Some(Parameter)),
        ("fun f(g)\n  fun ¤g() §g()\n  1", Some(Function)),
        ("fun f(g)\n  fun ¤g() 1\n  §g()", Some(Function)),
        ("fun f()\n  fun a() §b()\n  fun b() 1\n  1", None),
        ("fun f()\n  fun a() { §b() } fun ¤b() { a() }\n  1", Some(Function)),
        ("fun f(¤n, m = §n) 1", Some(Parameter)),
        ("fun f(m = §n, n = 1) 1", None),
        ("struct box(¤low : int, high : int = §low)", Some(Field)),
        ("val v = match a\n  Just(¤x) | §x > 1 -> 1", Some(Pattern)),
        ("val v = match a\n  ¤all as Cons(x) -> §all", Some(Pattern)),
        ("val v = match a\n  Just(x) -> 1\n  _ -> §x", None),
        ("fun f(¤?key/show) §?key/show", Some(Parameter)),
        ("fun f(?show) §show", None),
        ("fun f(¤show) fn(?show) §show", Some(Parameter)),
        ("fun f(¤(+)) 1 §+ 2", Some(Parameter)),
        ("fun f(x) Point(§x = x)", None),
        ("fun f(x) §a/x", None),
        ("fun f(resume) handler ctl ¤op() §resume(1)", Some(Resume)),
        ("fun f(¤resume) handler fun op() §resume(1)", Some(Parameter)),
        ("val h = handler raw ctl ¤op() §rcontext", Some(Resume)),
        ("val x = 1\nval y = §x", None),
        ("module m {\n  val x = 1\n  val y = §x\n}", None),
        ("x\n```\nfun f(¤x)\n```\nx\n```\n  §x\n```\n", Some(Parameter)),
    ]);
}

#[test]
fn half_typed_code_resolves_and_harms_no_other_declaration() {
    use DefinitionKind::*;
    assert_definitions(&[
        ("fun f(¤x)\n  val y = g(§x,", Some(Parameter)),
        ("fun f(x)\n  val ¤y = g(x +)\n  §y", Some(Value)),
        ("fun f(x)\n  val ¤y =\n  §y", Some(Value)),
        ("fun f(¤x, : ) : \n  §x", Some(Parameter)),
        ("fun f(x, \nfun g() §x", None),
        ("fun f()\nvar x := 1\nfun g() §x", None),
        ("fun f(x) )\nval y = §x", None),
    ]);
}

#[test]
fn the_uses_of_a_variable_tell_its_assignments() {
    let (text, cursor, expected) = marked("fun f()\n  var §n := 0\n  ¤n := ¤n + 1\n  g(n = fn(n) n, ¤n)");
    let document = parse(&text);
    let names = Names::new(&document);
    let uses = names.uses(&names.definition(cursor).unwrap());
    assert_eq!(uses.iter().map(|it| it.range.bytes.start).collect::<Vec<_>>(), expected);
    assert_eq!(uses.iter().map(|it| it.is_assignment).collect::<Vec<_>>(), [true, false, false]);
}

#[test]
fn any_other_name_has_candidates() {
    use DeclarationKind::*;
    for (case, kinds) in [
        ("fun ¤int/show() 1\nfun ¤list/show() 1\nval x = §show", &[Function, Function][..]),
        ("fun int/show() 1\nfun ¤list/show() 1\nval x = §list/show", &[Function]),
        ("effect fun ¤ask() : a\nval h = handler fun §ask() 1", &[Operation]),
        ("effect fun ¤ask() : a\nfun f() : §ask a 1", &[Effect]),
        ("type tree { ¤Leaf }\nval x = §Leaf", &[Constructor]),
        ("type tree { ¤Leaf }\nval x = y.§is-leaf", &[Constructor]),
        ("type ¤tree\nfun tree() 1\nval x : §tree = 1", &[Type]),
        ("struct ¤point(x : int)\nval p = §Point(1)", &[Struct]),
        ("struct point(¤x : int)\nval ¤x = 1\nval y = p.§x", &[Field, Value]),
        ("struct point(¤x : int)\nval x = 1\nval y = Point(§x = 1)", &[Field]),
        ("fun ¤(+++)(a, b) a\nval x = 1 §+++ 2", &[Function]),
        ("fun g() 1\nfun f(g) §g", &[]),
    ] {
        let (text, cursor, expected) = marked(case);
        let found = Names::new(&parse(&text)).candidates(cursor);
        let found: Vec<_> = found.iter().map(|it| (it.range.bytes.start, it.kind)).collect();
        assert_eq!(found, expected.into_iter().zip(kinds.iter().copied()).collect::<Vec<_>>(), "{case}");
    }
}

#[test]
fn imports_and_exports_are_known() {
    let document =
        parse("module m\npub import a/b\nimport c = d\npub fun f() 1\nfun g() f(g, T)\nabstract type tt { T }");
    let names = Names::new(&document);
    let imports: Vec<_> = names.imports().iter().map(|it| (it.module, it.alias, it.is_public)).collect();
    assert_eq!((names.module(), imports), (Some("m"), vec![("a/b", None, true), ("d", Some("c"), false)]));
    let is_exported = |word| names.is_exported(&names.candidates(document.text().find(word).unwrap())[0]);
    assert_eq!(["f(g", "g, ", "T)", "tt"].map(is_exported), [true, false, false, true]);
}

#[test]
fn no_shape_needs_much_stack() {
    let run = || shapes(20_000).into_iter().for_each(|(_, _, text)| _ = Names::new(&parse(&text)));
    std::thread::Builder::new().stack_size(256 << 10).spawn(run).unwrap().join().unwrap();
}
