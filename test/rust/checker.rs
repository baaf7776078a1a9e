//! The checker that reads only what has changed must find what `check` finds.

use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Checker, Finding, Mode, check};

use crate::support::{examples, parse};

fn without_fixes(text: &str) -> Vec<Finding> {
    let mut findings = check(&parse(text), Mode::Lenient);
    findings.iter_mut().for_each(|finding| finding.fix = None);
    findings
}

fn next(checker: &mut Checker, text: &str) -> Vec<Finding> {
    checker.check(&Document::deferred(text, false).unwrap()).findings
}

fn assert_agrees_while_typing(before: &str, line: &str, after: &str) {
    let mut checker = Checker::default();
    for length in [line.len()].into_iter().chain(0..=line.len()) {
        let text = format!("{before}{}{after}", &line[..length]);
        assert_eq!(next(&mut checker, &text), without_fixes(&text), "after {:?}", &line[..length]);
    }
}

#[test]
fn it_agrees_with_check_at_each_key() {
    let (before, after) =
        ("module m\nimport a\n\nfun f()\n  if (a) 1\nval b = 2\n", "\nprivate fun h() 3\nval z = 4\n");
    for line in
        ["fun g(n-1)\n  [\"x\", y]", "import late", "/* all\nfun x() */", "  val indented = 1", "type t {\n  A\n}"]
    {
        assert_agrees_while_typing(before, line, after);
        assert_agrees_while_typing("", line, after);
    }
}

#[test]
fn it_agrees_with_check_in_a_very_long_declaration() {
    let many = |pattern: &str| (0..150).map(|n| pattern.replace('N', &n.to_string())).collect::<String>();
    let statements = many("  val aN = g(N)\n") + "  if (old) g(1)\n";
    assert_agrees_while_typing(
        &format!("fun f()\n{statements}  "),
        "val x = h(\"s\")",
        &format!("\n{statements}  0\n"),
    );
    let branches = many("  elif xN then\n    g(N)\n");
    assert_agrees_while_typing(
        &format!("fun f()\n  if a then 0\n{branches}  "),
        "elif b then g(1)",
        &format!("\n{branches}"),
    );
    let elements = many("  (\"name N\", N),\n");
    assert_agrees_while_typing(&format!("val l = [\n{elements}  "), "(\"a\", 1),", &format!("\n{elements}  x\n]\n"));
}

#[test]
fn earlier_versions_make_no_difference() {
    const PIECES: &[&str] =
        &["", "\n", "\nimport x\n", "\nopen\n", "\nval y = 1\n", "/*", "*/", "r\"", "(", "{\n", " ", "x"];
    let (mut random, mut checker) = (fastrand::Rng::with_seed(3), Checker::default());
    for example in examples().iter().cycle().take(90) {
        let mut text = example.clone();
        for _ in 0..4 {
            let at_lines = random.bool();
            let places =
                text.char_indices().map(|(at, _)| at).filter(|&at| !at_lines || at == 0 || text[..at].ends_with('\n'));
            let start = random.choice(places.collect::<Vec<_>>()).unwrap();
            let removed = text[start..].chars().take(random.usize(..4)).map(char::len_utf8).sum::<usize>();
            text.replace_range(start..start + removed, random.choice(PIECES).unwrap());
            assert_eq!(next(&mut checker, &text), next(&mut Checker::default(), &text), "{text}");
        }
    }
}
