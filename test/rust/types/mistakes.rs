//! The findings about types.

use tree_sitter_koka::check::Code::{self, *};
use tree_sitter_koka::check::{Finding, NameChecker, Severity};
use tree_sitter_koka::edit::apply;

use crate::support::findings::{assert_fixes, findings, findings_of, only};
use crate::support::sample::Sample;

const ADD: &str = "fun add(a : int, b : int) : int\n  a + b\n";
const SHAPE: &str = "type shape\n  Dot\n  Line(length : int)\n  Rect(w : int, h : int)\n";

fn with_types() -> NameChecker {
    NameChecker::default().with_types()
}

fn typed_findings(case: &str) -> Vec<Finding> {
    findings_of(&with_types(), &Sample::new(case))
}

/// The `§` is where the finding starts, and a `¤` where its related place does.
#[track_caller]
fn assert_mistakes(cases: &[(&str, Code, &str)]) {
    for &(case, code, words) in cases {
        let (sample, finding) = (Sample::new(case), only(typed_findings(case), case));
        assert_eq!((finding.code, finding.range.bytes.start), (code, sample.ask(|_, _, cursor| cursor)), "{case}");
        assert!(finding.message.contains(words), "{case}: {}", finding.message);
        if let Some((_, mark)) = sample.marks.first() {
            assert_eq!(finding.related.map(|it| it.range.bytes.start), Some(*mark), "{case}");
        }
        assert_eq!(findings(case), [], "{case}");
    }
}

#[test]
fn a_wrong_number_of_arguments_is_told_with_the_signature() {
    assert_mistakes(&[
        (&format!("{ADD}val x = §add(1)"), TooFewArguments, "`add(a : int, b : int)` lacks `b`"),
        (&format!("{ADD}val x = 1.§add(2, 3)"), TooManyArguments, "takes 2 arguments, but is given 3"),
        ("fun f(¤g : int -> int) §g()", TooFewArguments, "`g(int)` lacks argument 1"),
        (&format!("{SHAPE}fun f(s)\n  match s\n    §Line(a, b) -> a"), TooManyArguments, "`Line(length : int)`"),
        ("val x = §join()", NoMatchingOverload, "no `join` takes no arguments; the nearest are `join(items"),
        ("fun f(xs : list<int>)\n  val ¤length = 1\n  xs.§length + xs.length", NotAFunction, "of the type `int`"),
    ]);
}

#[test]
fn a_wrong_type_is_told_with_the_place_that_asks_for_another() {
    assert_mistakes(&[
        ("fun f(a : ¤int) a\nval x = f(§[\"s\"])", TypeMismatch, "`list<string>`, but `f` asks for `int`"),
        ("import a\nval x = f(§True)\n--- a.kk\nfun f(a : ¤int) a", TypeMismatch, "`f` asks for `int`"),
        ("fun f() : ¤int\n  if True then 1 else §()", TypeMismatch, "`()`, but the function must return `int`"),
        ("fun f(x : a) : int\n  §x", TypeMismatch, "the type `a`"),
        ("val x = if True then ¤1 else §\"s\"", TypeMismatch, "an earlier branch has `int`"),
        ("val x = [¤\"s\", §1, 2, 3]", TypeMismatch, "an earlier element has `string`"),
        ("val x : ¤(int, bool) = (1, §2)", TypeMismatch, "the annotation says `bool`"),
        ("val x = if §1 then 1 else 2", TypeMismatch, "a condition must have `bool`"),
        ("fun f()\n  if True then §1\n  2", TypeMismatch, "without an `else`"),
        ("fun f()\n  var ¤n := 0\n  n := §True", TypeMismatch, "assigned to holds `int`"),
        ("fun f(n : int)\n  match ¤n\n    §Nil -> 1\n    Cons(_) -> 2", TypeMismatch, "that it matches has `int`"),
        ("fun g(p : int -> bool) 1\nval x = g(fn(n) §n)", TypeMismatch, "a function that returns `bool`"),
        ("effect fun ask() : int\nval h = handler fun ask() §True", TypeMismatch, "declared with `int`"),
        ("effect ctl ask() : int\nval h = handler ctl ask() resume(§True)", TypeMismatch, "`resume` asks for `int`"),
        ("fun f()\n  val n = \"s\"\n  (§n + 1, n * 2)", TypeMismatch, "`+` asks for `int`"),
    ]);
}

#[test]
fn a_call_that_no_overload_takes_gets_the_nearest() {
    let overloads =
        "fun a/f(x : int, y : int) 1\nfun ¤b/f(x : bool, y : int) 1\nfun c/f(x : bool, y : bool) 1\nfun f() 1\n";
    assert_mistakes(&[
        (&format!("{overloads}val x = §f(True, ())"), NoMatchingOverload, "takes `(bool, ())`; the nearest are `b/f(x"),
        ("struct aa(n : int)\ntype bb { A(n : int); B(n : bool) }\nfun f(b : bb) §b.n", TypeMismatch, "asks for `aa`"),
        ("val x = §println(True)", NoImplicitArgument, "a `show` of the type `(bool) -> _ string`"),
    ]);
}

#[test]
fn the_usual_way_out_is_a_fix() {
    let greet = "fun greet(name : string, times : int) 1\n";
    let plus = "fun bool/(+)(a : bool, b : bool) a\n";
    assert_fixes(
        with_types,
        &[
            ("val x = \"n\" ++ 1", TypeMismatch, "val x = \"n\" ++ 1.show"),
            ("infixr 5 (++)\nval x = 1 * 2 ++ \"n\"", TypeMismatch, "infixr 5 (++)\nval x = (1 * 2).show ++ \"n\""),
            ("val x = \"a\" + \"b\"", TypeMismatch, "val x = \"a\" ++ \"b\""),
            (&format!("{plus}val x = \"a\" + \"b\""), NoMatchingOverload, &format!("{plus}val x = \"a\" ++ \"b\"")),
            (&format!("{greet}val x = greet(1, \"s\")"), TypeMismatch, &format!("{greet}val x = greet(\"s\", 1)")),
        ],
    );
}

#[test]
fn an_ambiguous_name_gets_a_fix_for_each_rival() {
    let case = "import tools\nstruct user(id : int)\nfun f(u : user) u.id\n--- tools.kk\nfun id(x : a) : a\n  x";
    let (text, finding) = (case.split("\n---").next().unwrap(), only(typed_findings(case), case));
    let fixes = finding.fix.as_deref().into_iter().chain(&finding.other_fixes);
    let fixed: Vec<_> = fixes.map(|fix| apply(text, &fix.edits)).collect();
    assert_eq!(
        (finding.code, fixed),
        (AmbiguousName, ["u.user/id", "u.tools/id"].map(|it| text.replace("u.id", it)).into())
    );
    assert_eq!(typed_findings(&case.replace("user) u.id", "user) : int\n  u.id")), []);
}

#[test]
fn a_missing_rule_is_a_warning_only_where_no_exception_is_allowed() {
    let function = |result: &str| {
        format!(
            "{SHAPE}effect exn {{}}\nalias risky = <console, exn>\nfun f(s : shape){result}\n  match s\n    Line(n) -> n // n\n"
        )
    };
    let rules = "    Dot -> impossible(\"todo\")\n    Rect(_, _) -> impossible(\"todo\")\n";
    for case in [" : int", " : <console|e> int"].map(function) {
        assert_eq!(only(typed_findings(&case), &case).severity, Severity::Warning);
        assert_fixes(with_types, &[(&case, MissingRule, &format!("{case}{rules}"))]);
    }
    for case in ["", " : exn int", " : risky int", " : _e int"].map(function) {
        assert_eq!(typed_findings(&case), [], "{case}");
        let (sample, at) = (Sample::new(&case), case.find("match").unwrap());
        let offers =
            sample.ask(|program, module, _| with_types().offers(program, module.path(), &sample.files[0].1, at..at));
        assert_eq!(apply(&case, &offers[0].edits), format!("{case}{rules}"));
    }
}

#[test]
fn nothing_is_reported_where_the_compiler_may_accept() {
    for case in [
        &format!("{SHAPE}fun f(s : shape) : int\n  match s\n    Rect(w) -> w\n    Line -> 1\n    Dot() -> 0"),
        "fun f(g : forall<a> a -> a) (g(1), g(True))",
        "fun f(run : (forall<a> a -> a) -> int) 1\nval x = f(fn(g) if g(True) then g(1) else 2)",
        "fun pad(s : string, n : int = 1) s\nval x = [\"s\"].map(pad)",
        "val x = [1].map(show).join",
        "val x = println(1, show)",
        "val x = [1].map(_ + 1).length + 1",
        "fun set(a : int, b : int) ()\nfun f()\n  1.set := 2",
        "fun f(x : a, n : int) : int\n  f([x], n)",
        "effect state<a>\n  fun get() : a\n  fun put(x : a) : ()\nfun f() put(get() + 1)",
        "fun f(x : a, ?show : a -> string) println(x)",
        "fun zero() 0\nfun f(?zero : int) zero\nval x = f()",
        "import a { c b; js c }\nval x = one(1)\n--- b.kk\nfun one(n : int) 1\n--- c.kk\nfun one(n : int) 1",
        "import a\nval x = one(1)\n--- a.kk\nfun one(b : bool) 1\nfun int/one(n : int ) )",
        "open type tt { A; B }\nfun f(t : tt) : int\n  match t\n    A -> 1",
    ] {
        assert_eq!(typed_findings(case), [], "{case}");
    }
}

#[test]
fn another_mistake_has_no_consequences() {
    for (case, code) in [
        (format!("{ADD}val x = add(nowhere, 1)"), UnknownName),
        (format!("{ADD}val x = add(1, c = 1)"), UnknownArgument),
        (format!("import gone\n{ADD}val x = add(True)"), UnknownModule),
        (format!("{ADD}val x = add(1) ++ \"s\""), TooFewArguments),
        ("fun f() 1 + True\nval x = f() ++ \"s\"".into(), TypeMismatch),
        ("fun f(x : nowhere) x\nval x = f(1) ++ f(True)".into(), UnknownName),
    ] {
        assert_eq!(only(typed_findings(&case), &case).code, code, "{case}");
    }
    let broken = typed_findings(&format!("{ADD}fun f()\n  add(True,\nval x = f() + 1"));
    assert!(!broken.is_empty() && broken.iter().all(|it| !it.code.is_about_types()), "{broken:#?}");
    let on_purpose = "fun wrong/f() 1 + True";
    assert_eq!(only(typed_findings(on_purpose), on_purpose).severity, Severity::Warning);
}
