use tree_sitter_koka::folds::folds;

use crate::support::parse;

fn summary(text: &str) -> Vec<String> {
    folds(&parse(text))
        .iter()
        .map(|fold| format!("{}-{} {}", fold.start_line, fold.end_line, fold.kind.name()))
        .collect()
}

#[test]
fn code_folds_from_its_head_to_its_last_lexeme() {
    let text = "fun f(x)\n  match x\n    A ->\n      1\n    B -> 2\n\n// next\nval one = 1\n";
    assert_eq!(summary(text), ["0-4 code", "1-4 code", "2-3 code"]);
}

#[test]
fn comments_fold_in_runs_of_their_own_lines() {
    assert_eq!(
        summary("// a\n// b\n\n// c\nx // d\n// e\n/* f\n*/\n/* g\nh\n"),
        ["0-1 comment", "6-7 comment", "8-9 comment"]
    );
}

#[test]
fn imports_fold_together() {
    assert_eq!(summary("import a\n// why\npub import b\n\nimport c\nval x = 1\nimport d\n"), ["0-4 imports"]);
}

#[test]
fn folds_do_not_cross() {
    assert_eq!(summary("f(\ng(\n1,\n2), h(\n3\n))\n"), ["0-5 code", "1-2 code", "3-5 code"]);
}
