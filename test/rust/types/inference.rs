//! The type at the `§` of each case.

use tree_sitter_koka::program::{Folders, MemoryFiles, ModuleStore, Program};
use tree_sitter_koka::types;

use crate::support::parse;
use crate::support::sample::Sample;

fn type_in(sample: &Sample) -> String {
    sample.ask(types::type_at).map_or("unknown".into(), |it| it.value_type.to_string())
}

#[track_caller]
fn assert_types(cases: &[(&str, &str)]) {
    for (case, expected) in cases {
        assert_eq!(type_in(&Sample::new(case)), *expected, "{case}");
    }
}

#[test]
fn data_has_the_type_of_its_parts() {
    assert_types(&[
        ("val §x = (1, 'c', [\"s\"], 1.5, ())", "(int, char, list<string>, float64, ())"),
        ("val §x = []", "list<a>"),
        ("val §x = Just([True])", "maybe<list<bool>>"),
        ("struct box<a>(item : a, size : int = 1)\nval §x = Box(\"s\").item", "string"),
        ("struct box<a>(item : a, size : int = 1)\nfun f(b : box<bool>)\n  val §c = b(size = 2)", "box<bool>"),
        ("alias pair<a> = (a, a)\nalias row = list<pair<int>>\nfun f(§x : row) 1", "list<(int, int)>"),
        ("type tt { A; B }\nval §x = A.is-b", "bool"),
        ("type tt { A(§item : list<int>) }", "list<int>"),
        ("open type tt\nextend type tt { A(n : int) }\nval §x = A(1)", "tt"),
        ("val x = (§[] : list<int>)", "list<int>"),
    ]);
}

#[test]
fn a_signature_that_is_not_written_is_inferred() {
    assert_types(&[
        ("fun §f(x, g) g(x)", "(x : a, g : (a) -> _ b) -> _ b"),
        ("fun §f(x : a, y) (y, x)", "(x : a, y : b) -> _ (b, a)"),
        ("fun §f(n) if True then 1 else f(n - 1)", "(n : int) -> _ int"),
        ("fun §f(x = 1, ?show : a -> string) x", "(x : ?int, ?show : (a) -> _ string) -> _ int"),
        ("fun §f(xs : list<_>) xs.join", "(xs : list<string>) -> _ string"),
        ("val §x = later()\nfun later() [1]", "list<int>"),
        ("import a\nval §x = one()\n--- a.kk\nimport b\nfun one() two()\n--- b.kk\nfun two() \"s\"", "string"),
        ("fun f()\n  fun same(x) x\n  val §y = (same(1), same(\"s\"))", "(int, string)"),
        ("fun §f(x)\n  if True then return 1\n  x", "(x : int) -> _ int"),
    ]);
}

#[test]
fn every_form_of_call_passes_its_types_on() {
    assert_types(&[
        ("val x = [1].map(fn(§n) n)", "int"),
        ("val §x = [1].map fn(n) n.show", "list<string>"),
        ("fun §f()\n  with n <- [1].map\n  [n]", "() -> _ list<list<int>>"),
        ("fun twice(g : () -> a) : (a, a)\n  (g(), g())\nval §x = twice { 1 }", "(int, int)"),
        ("fun f(a : a, b : b) : b\n  b\nval §x = f(b = 1, a = \"s\")", "int"),
        ("fun @index(s : string, n : int) : bool\n  True\nval §x = \"s\"[1]", "bool"),
        ("fun f(x : a, ?to : a -> b) : b\n  to(x)\nval §x = f(1, fn(n) [n])", "list<int>"),
        ("fun f()\n  var §xs := []\n  xs := [1]", "list<int>"),
        ("fun f(m : maybe<(int, bool)>)\n  match m\n    Just((_, §b)) -> b", "bool"),
        ("struct pt(x : int, y : bool)\nfun f(p)\n  val Pt(y = §b) = p", "bool"),
    ]);
}

#[test]
fn operators_follow_the_fixities_in_sight() {
    let pair = "fun (<+>)(a : a, b : b) : (a, b)\n  (a, b)";
    assert_types(&[
        (&format!("{pair}\nval §x = 1 <+> True <+> ()"), "((int, bool), ())"),
        (&format!("infixr 5 (<+>)\n{pair}\nval §x = 1 <+> True <+> ()"), "(int, (bool, ()))"),
        (&format!("import a\nval §x = 1 <+> True <+> ()\n--- a.kk\npub infixr 5 (<+>)\n{pair}"), "(int, (bool, ()))"),
        (&format!("infixl 5 (<+>)\n{pair}\nval §x = 1 <+> 2 + 3"), "(int, int)"),
    ]);
}

#[test]
fn a_handler_has_the_types_of_its_operations() {
    let ask = "effect ask\n  ctl ask(question : string) : int\n";
    assert_types(&[
        (&format!("{ask}val §x = ask(\"s\")"), "int"),
        (&format!("{ask}val h = handler ctl ask(§q) resume(1)"), "string"),
        (&format!("{ask}fun f() : bool\n  with ctl ask(q) §resume(1)\n  True"), "(int) -> _ bool"),
        (&format!("{ask}fun §f()\n  with handler\n    return(x) [1]\n    ctl ask(q) []\n  True"), "() -> _ list<int>"),
        ("effect val width : int\nval §x = [width]", "list<int>"),
        ("named effect file\n  fun read() : int\nfun g()\n  with §h <- named handler fun read() 1\n  h.read", "file"),
    ]);
}

#[test]
fn what_only_the_compiler_knows_is_unknown() {
    assert_types(&[
        // The effect settles it.
        ("effect state<a>\n  fun get() : a\nfun §f() [get()]", "() -> _ list<_>"),
        ("fun §f(x) nowhere(x)", "(x : _) -> _ _"),
        ("import gone\nval §x = [1].length", "unknown"),
        ("fun §f(x) g(x)\nfun g(y)\n  f(1)\n  y", "(x : _) -> _ _"),
        ("fun §f(x)\n  1 + \"s\"", "(x : _) -> _ _"),
        ("fun §f(show) println(True)", "(show : _) -> _ ()"),
        ("val §x = [1].map(_ + 1)", "unknown"),
        ("type tt { A<b>(item : b) }\nfun f(t)\n  val A(§x) = t", "unknown"),
        ("import a\nval §x = one()\n--- a.kk\nimport main\nfun one() 1", "unknown"),
    ]);
}

#[test]
fn the_core_types_are_known_without_a_library() {
    let mut sample = Sample::new("struct pt(x : int)\nfun f(p : pt)\n  val §y = [p.x]");
    sample.folders.library = None;
    assert_eq!(type_in(&sample), "list<int>");
}

#[test]
fn what_is_kept_of_a_module_follows_a_change_in_one_that_it_imports() {
    let (main, middle, store) =
        (parse("import a\nval x = one"), parse("import b\nval one = two"), ModuleStore::default());
    for (text, expected) in [("val two = 2", "int"), ("val two = \"2\"", "string")] {
        let last = parse(text);
        let core = parse("module std/core");
        let files = [("/w/main.kk", &main), ("/w/a.kk", &middle), ("/w/b.kk", &last), ("/w/std/core.kk", &core)];
        let files = MemoryFiles::new(files);
        let program = Program::new(&files, &Folders::new("/w"), &store);
        let values = types::declared_values(&program, &program.module("/w/main.kk").unwrap());
        assert_eq!((values[0].name.as_str(), values[0].value_type.to_string()), ("x", expected.to_owned()));
    }
}
