//! The checker that reads only what has changed must find what `check` finds.

use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Checker, Finding, Mode, Severity, check};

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
#[ignore = "slow, so only scripts/test runs it"]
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

/// Makes a small random edit, which half of the time is at the start of a line.
fn edit(text: &mut String, random: &mut fastrand::Rng) {
    const PIECES: &[&str] =
        &["", "\n", "\nimport x\n", "\nopen\n", "\nval y = 1\n", "/*", "*/", "r\"", "(", "{\n", " ", "x"];
    let at_lines = random.bool();
    let places = text.char_indices().map(|(at, _)| at).filter(|&at| !at_lines || at == 0 || text[..at].ends_with('\n'));
    let start = random.choice(places.collect::<Vec<_>>()).unwrap();
    let removed = text[start..].chars().take(random.usize(..4)).map(char::len_utf8).sum::<usize>();
    text.replace_range(start..start + removed, random.choice(PIECES).unwrap());
}

/// Files with a declaration of each shape that the checker abridges, which it does from 4,096 bytes.
fn long_declarations() -> Vec<String> {
    let many = |pattern: &str| (0..120).map(|n| pattern.replace('N', &n.to_string())).collect::<String>();
    let declarations = [
        format!("fun f()\n{}  if (old) g(1)\n{}  0\n", many("  val aN = g(N)\n"), many("  xs.map fn(x)\n    x + N\n")),
        format!("fun f()\n  if a then 0\n{}  else 1\n", many("  elif is-the-number(x, N) then\n    g(N)\n")),
        format!("fun f(x)\n  match x\n{}    _ -> 0\n", many("    Just(N) ->\n      val y = g(N)\n      y\n")),
        format!("val l = [\n{}  x\n]\n", many("  (\"the name of number N\", [N, N], g(N)),\n")),
    ];
    assert!(declarations.iter().all(|text| text.len() > 4096));
    declarations.map(|text| format!("val first = 1\n{text}val last = 2\n")).into()
}

#[test]
#[ignore = "slow, so only scripts/test runs it"]
fn earlier_versions_make_no_difference() {
    let (mut random, mut checker) = (fastrand::Rng::with_seed(3), Checker::default());
    for example in examples().iter().cycle().take(90) {
        let mut text = example.clone();
        for _ in 0..4 {
            edit(&mut text, &mut random);
            assert_eq!(next(&mut checker, &text), next(&mut Checker::default(), &text), "{text}");
        }
    }
    // In an abridged declaration this holds for one mistake within a line. The next test has the other edits.
    for file in long_declarations() {
        let within_lines: Vec<_> = (1..file.len()).filter(|&at| !file[at - 1..=at].contains('\n')).collect();
        for piece in ["", "x", "(", ")", "]", ",", "\"", " = ", "/*", "1"] {
            // The checker leaves out only what it has seen without an error.
            next(&mut checker, &file);
            let (mut text, at) = (file.clone(), *random.choice(&within_lines).unwrap());
            text.replace_range(at..at + 1, piece);
            assert_eq!(next(&mut checker, &text), next(&mut Checker::default(), &text), "{text}");
        }
    }
}

/// After several mistakes, or one that ends a block early, the search for causes may go another way in an abridged
/// declaration than in the whole one.
#[test]
#[ignore = "slow, so only scripts/test runs it"]
fn earlier_versions_neither_hide_nor_invent_that_a_long_declaration_is_wrong() {
    let has_error = |findings: &[Finding]| findings.iter().any(|finding| finding.severity == Severity::Error);
    let (mut random, mut checker) = (fastrand::Rng::with_seed(3), Checker::default());
    for file in long_declarations().iter().cycle().take(12) {
        next(&mut checker, file);
        let mut text = file.clone();
        for _ in 0..4 {
            edit(&mut text, &mut random);
            let (found, expected) = (next(&mut checker, &text), next(&mut Checker::default(), &text));
            assert!(found == expected || (has_error(&found) && has_error(&expected)), "{text}");
        }
        assert_eq!(next(&mut checker, file), without_fixes(file), "once it is mended again");
    }
}
