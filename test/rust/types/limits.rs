//! Programs that could take inference for ever, or all of a stack, get an answer.

use tree_sitter_koka::check::{Code, NameChecker};

use crate::support::findings::findings_of;
use crate::support::sample::Sample;

fn lines(count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|number| line(number, number + 1) + "\n").collect()
}

/// The program has no mistake that we can know of, and one after it is still found.
#[track_caller]
fn assert_survived(program: &str) {
    let found =
        findings_of(&NameChecker::default().with_types(), &Sample::new(&format!("val last = 1 + ()\n{program}")));
    let of_types = found.iter().filter(|it| it.code.is_about_types()).map(|it| (it.code, it.range.start.line));
    assert_eq!(of_types.collect::<Vec<_>>(), [(Code::TypeMismatch, 1)]);
}

#[test]
fn a_type_that_doubles() {
    assert_survived(&format!("fun f(x0)\n{}  x40", lines(40, |a, b| format!("  val x{b} = (x{a}, x{a})"))));
    assert_survived(&format!("fun f0(x) (x, x)\n{}", lines(40, |a, b| format!("fun f{b}(x) f{a}(f{a}(x))"))));
    assert_survived(&format!("fun p(x) (x, x)\nval x = 1{}", ".p".repeat(40)));
    let aliases = lines(40, |a, b| format!("alias tt{b} = (tt{a}, tt{a})"));
    assert_survived(&format!("alias tt0 = int\n{aliases}fun f(x : tt40) : tt40\n  x"));
}

#[test]
fn functions_in_a_chain_or_a_ring() {
    let calls = lines(5000, |a, b| format!("fun f{a}(x) f{b}(x)"));
    assert_survived(&format!("{calls}fun f5000(x) x + 1"));
    assert_survived(&format!("{calls}fun f5000(x) f0(x)"));
    let modules = lines(300, |a, b| format!("import m{b}\nfun f{a}(x) f{b}(x)\n--- m{b}.kk"));
    assert_survived(&format!("{modules}fun f300(x) x"));
}

#[test]
fn types_and_implicit_arguments_that_lead_to_themselves() {
    assert_survived("alias aa = list<bb>\nalias bb = (aa, aa)\nfun f(x : aa) : bb\n  (x, x)\nfun g(x) x(x)");
    assert_survived("fun deep/show(x : a, ?show : list<a> -> string) : string\n  \"\"\nval x = println(True)");
}

#[test]
fn expressions_that_are_deep_or_long() {
    let overloads = "fun a/f(x : int) x\nfun b/f(x : bool) x\nfun c/f(x : a, ?show : a -> string) x\n";
    assert_survived(&format!("{overloads}val x = {}nowhere{}", "f(".repeat(30), ")".repeat(30)));
    assert_survived(&format!("val x = [{}1]", "1, ".repeat(100_000)));
    assert_survived(&format!("val x = 1{}", " + 1".repeat(10_000)));
    assert_survived(&format!("val x = {}1{}", "[".repeat(3000), "]".repeat(3000)));
    assert_survived(&format!("fun run(g) g()\nfun f()\n{}  1", "  with run\n".repeat(3000)));
}
