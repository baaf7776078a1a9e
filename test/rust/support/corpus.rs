//! Reads test/corpus, which has the format of `tree-sitter test`.

use std::fs;

pub struct Case {
    pub file: String,
    pub name: String,
    pub source: String,
    pub tree: String,
}

pub fn cases() -> Vec<Case> {
    let (header, divider) = ("=".repeat(80) + "\n", format!("\n{}\n", "-".repeat(80)));
    let mut cases = Vec::new();
    for path in super::files("test/corpus") {
        let (file, text) = (path.file_name().unwrap().to_str().unwrap(), fs::read_to_string(&path).unwrap());
        for parts in text.split(&header).skip(1).collect::<Vec<_>>().chunks(2) {
            let (source, tree) = parts[1].rsplit_once(&divider).unwrap();
            cases.push(Case {
                file: file.into(),
                name: parts[0].trim().into(),
                source: source.into(),
                tree: tree.into(),
            });
        }
    }
    cases
}
