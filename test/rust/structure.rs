//! The rules of docs/architecture.md for the crate's own source.

use std::collections::HashMap;
use std::fs;

use crate::support::root;

const LAYERS: [&str; 5] = ["grammar", "text", "tree", "program", "features"];

/// The path below bindings/rust of each file, and its code without comments.
fn sources() -> Vec<(String, String)> {
    let folder = root().join("bindings/rust");
    let paths = ignore::Walk::new(&folder).map(|entry| entry.unwrap().into_path());
    let source = |path: std::path::PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let code: Vec<_> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        (path.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/"), code.join("\n"))
    };
    let sources: Vec<_> = paths.filter(|path| path.extension() == Some("rs".as_ref())).map(source).collect();
    assert!(sources.len() > 50);
    sources
}

#[test]
fn a_layer_imports_only_from_itself_and_those_below() {
    for (path, code) in sources() {
        let Some(own) = LAYERS.iter().position(|layer| path.starts_with(layer)) else { continue };
        for import in code.split("crate::").skip(1) {
            let is_below = LAYERS[..=own].iter().any(|layer| import.starts_with(layer));
            assert!(is_below, "{path} uses crate::{}", import.lines().next().unwrap());
        }
    }
}

#[test]
fn no_two_types_have_one_name() {
    let mut homes = HashMap::new();
    for (path, code) in sources() {
        for line in code.lines() {
            let mut words = line.split_whitespace().skip_while(|word| word.starts_with("pub"));
            let (Some("struct" | "enum" | "trait" | "type"), Some(rest)) = (words.next(), words.next()) else {
                continue;
            };
            let name = rest.split(|c: char| !c.is_alphanumeric()).next().unwrap().to_owned();
            if let Some(other) = homes.insert(name.clone(), path.clone()) {
                panic!("{name} is defined in {other} and in {path}");
            }
        }
    }
    assert!(homes.contains_key("Document"));
}
