use std::collections::HashSet;

use tree_sitter_koka::folds::folds;
use tree_sitter_koka::query::Query;

use crate::support::{corpus, examples, parse};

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

#[test]
fn a_fold_takes_in_the_comments_that_close_its_block() {
    assert_eq!(summary("fun a()\n  one()\n  // two()\n\n// next\nval b = 1\n"), ["0-2 code"]);
}

#[test]
fn each_branch_of_an_if_folds_alone() {
    assert_eq!(summary("if a then\n  1\nelif b then\n  2\nelse\n  3\n"), ["0-1 code", "2-3 code", "4-5 code"]);
    assert_eq!(summary("if a\n  then\n    1\n  else 2\n"), ["0-3 code", "1-2 code"]);
}

#[test]
fn a_conditional_import_folds() {
    assert_eq!(summary("import a\nimport b\n  c b/native\n  js b/web\n"), ["0-3 imports", "1-3 imports"]);
}

#[test]
fn the_library_folds_whatever_the_query_does() {
    let query = Query::new(tree_sitter_koka::FOLDS_QUERY).unwrap();
    let mut kinds = HashSet::new();
    for document in examples().iter().chain(&corpus()).map(|text| parse(text)) {
        let starts: HashSet<_> = folds(&document).iter().map(|fold| fold.start_line + 1).collect();
        // A first branch folds from the line above its block.
        for capture in query.captures(&document).iter().filter(|capture| capture.pattern == 0) {
            if capture.range.start.line + 1 < capture.range.end.line {
                assert!(starts.contains(&capture.range.start.line), "{}", capture.text);
                kinds.insert(capture.kind.to_owned());
            }
        }
    }
    assert!(kinds.len() > 10, "{kinds:?}");
}
