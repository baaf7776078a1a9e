//! What the tests share.

pub mod assertions;
pub mod client;
pub mod command;
pub mod corpus;
pub mod cuts;
pub mod findings;
pub mod sample;
pub mod shapes;

use std::fs;
use std::path::{Path, PathBuf};

use tree_sitter_koka::Document;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn parse(text: &str) -> Document {
    Document::parse(text).unwrap()
}

pub fn files(folder: &str) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

pub fn examples() -> Vec<String> {
    texts_in("examples")
}

pub fn texts_in(folder: &str) -> Vec<String> {
    files(folder).iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// The source of each test in test/corpus that has no syntax error.
pub fn corpus() -> Vec<String> {
    let valid = corpus::cases().into_iter().filter(|case| case.file != "recovery.txt");
    valid.map(|case| case.source.trim_matches('\n').to_owned() + "\n").collect()
}

/// Every node with its range.
pub fn nodes(document: &Document) -> Vec<(String, std::ops::Range<usize>)> {
    document.nodes().map(|visit| (visit.node.kind().to_owned(), visit.node.byte_range())).collect()
}

/// A text without its marks, the offset of its `§`, and the offset of each `¤`.
pub fn marked(text: &str) -> (String, usize, Vec<usize>) {
    let (mut plain, mut cursor, mut others) = (String::new(), 0, Vec::new());
    for character in text.chars() {
        match character {
            '§' => cursor = plain.len(),
            '¤' => others.push(plain.len()),
            _ => plain.push(character),
        }
    }
    (plain, cursor, others)
}
