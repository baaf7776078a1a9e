//! The cases of test/corpus, as `tree-sitter test` runs them.

use crate::support::{corpus, parse};

fn on_one_line(tree: &str) -> String {
    tree.split_whitespace().collect::<Vec<_>>().join(" ").replace(" )", ")")
}

#[test]
fn each_case_has_its_tree() {
    let cases = corpus::cases();
    assert!(cases.len() > 50);
    for case in cases {
        let tree = on_one_line(&parse(&case.source).root().to_sexp());
        // A case may leave out all names of fields.
        let has_fields = case.tree.split_whitespace().any(|word| word.ends_with(':'));
        let words: Vec<_> = tree.split(' ').filter(|word| has_fields || !word.ends_with(':')).collect();
        assert_eq!(words.join(" "), on_one_line(&case.tree), "{}: {}", case.file, case.name);
    }
}
