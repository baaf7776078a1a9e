//! The rules of docs/architecture.md for the crate's own source.

use std::collections::{BTreeMap, BTreeSet, HashMap};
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

/// A module's path. The first part is `lib` or `cli`, since those are two crates.
type ModulePath = Vec<String>;

/// The modules that have a file, and the paths that each one writes.
struct Imports {
    paths: BTreeMap<ModulePath, Vec<WrittenPath>>,
}

struct WrittenPath {
    parts: Vec<String>,
    /// The name that it brings into scope, if it stands in a `use`. That is `*` for a glob.
    binds: Option<String>,
}

/// The words and symbols of some code, without its comments, strings and tests.
fn words(code: &str) -> Vec<&str> {
    let mut rest = code.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let mut words = Vec::new();
    while let Some(first) = rest.chars().next() {
        let is_letter = |it: char| it.is_alphanumeric() || it == '_';
        let end_of =
            |from: usize, closer: &str| rest[from..].find(closer).map_or(rest.len(), |at| from + at + closer.len());
        let hashes = rest.strip_prefix('r').map(|it| &it[..it.len() - it.trim_start_matches('#').len()]);
        let (length, is_kept) = if let Some(hashes) = hashes.filter(|it| rest[1 + it.len()..].starts_with('"')) {
            (end_of(hashes.len() + 2, &format!("\"{hashes}")), false)
        } else if first == '"' {
            let mut end = 1;
            while rest.as_bytes()[end] != b'"' {
                end += if rest.as_bytes()[end] == b'\\' { 2 } else { 1 };
            }
            (end + 1, false)
        } else if rest.starts_with("'\\") {
            (end_of(3, "'"), false)
        } else if first == '\'' && rest.chars().nth(2) == Some('\'') {
            (end_of(1, "'"), false)
        } else if rest.starts_with("//") {
            (end_of(0, "\n"), false)
        } else if rest.starts_with("::") {
            (2, true)
        } else if is_letter(first) {
            (rest.find(|it| !is_letter(it)).unwrap_or(rest.len()), true)
        } else {
            (first.len_utf8(), !first.is_whitespace())
        };
        words.extend(is_kept.then(|| &rest[..length]));
        rest = &rest[length..];
    }
    words
}

/// Reads one path from the start of some words, or each path of a tree in braces.
fn read_paths(words: &mut &[&str], mut parts: Vec<String>, is_use: bool, paths: &mut Vec<WrittenPath>) {
    loop {
        let word = *words.split_off_first().unwrap();
        if word == "{" {
            while words[0] != "}" {
                read_paths(words, parts.clone(), is_use, paths);
                *words = words.strip_prefix(&[","]).unwrap_or(words);
            }
            *words = &words[1..];
            return;
        }
        if word != "self" {
            parts.push(word.into());
        }
        let Some(rest) = words.strip_prefix(&["::"]) else { break };
        *words = rest;
    }
    let mut binds = parts.last().cloned().filter(|_| is_use);
    if let ["as", alias, rest @ ..] = *words
        && is_use
    {
        (binds, *words) = (Some(alias.to_string()), rest);
    }
    paths.push(WrittenPath { parts, binds });
}

impl Imports {
    fn read(sources: &[(String, String)]) -> Self {
        let mut all = BTreeMap::new();
        for (file, code) in sources.iter().filter(|(file, _)| file != "build.rs") {
            let path = if file.starts_with("cli/") { file.clone() } else { format!("lib/{file}") };
            let mut module: ModulePath = path.trim_end_matches(".rs").split('/').map(String::from).collect();
            module.pop_if(|last| matches!(last.as_str(), "mod" | "lib" | "main"));
            let (words, mut paths) = (words(code), Vec::new());
            let mut rest = &words[..];
            loop {
                match rest {
                    [] => break,
                    ["use", after @ ..] if after[0] != "<" => {
                        rest = after;
                        read_paths(&mut rest, Vec::new(), true, &mut paths);
                    }
                    // A visibility such as `pub(in crate::a)` imports nothing.
                    ["pub", "(", ..] => rest = &rest[rest.iter().position(|it| *it == ")").unwrap()..],
                    [_, "::", ..] => read_paths(&mut rest, Vec::new(), false, &mut paths),
                    [_, after @ ..] => rest = after,
                }
            }
            all.insert(module, paths);
        }
        Self { paths: all }
    }

    /// The module in whose file a path's item is defined. A path into another crate stays in the module that has it.
    fn resolve(&self, from: &ModulePath, parts: &[String]) -> ModulePath {
        let mut module = from.clone();
        for (index, part) in parts.iter().enumerate() {
            let child = [&module[..], std::slice::from_ref(part)].concat();
            let imported =
                self.paths[&module].iter().find(|it| it.binds.as_ref() == Some(part) && it.parts[0] != *part);
            match (part.as_str(), imported) {
                ("crate", _) => module.truncate(1),
                ("super", _) => drop(module.pop()),
                _ if self.paths.contains_key(&child) => module = child,
                (_, Some(import)) => return self.resolve(&module, &[&import.parts, &parts[index + 1..]].concat()),
                _ => break,
            }
        }
        module
    }

    /// The modules that import one another in a circle, each with a file that is to blame.
    ///
    /// A folder counts as one module among its siblings, so a circle between two folders is found even if it passes
    /// through other files on the way back. A module and those around it may use each other.
    fn circles(&self) -> Vec<String> {
        let mut edges = BTreeMap::new();
        for (from, paths) in &self.paths {
            for path in paths {
                let to = self.resolve(from, &path.parts);
                if let Some(fork) = from.iter().zip(&to).position(|(a, b)| a != b) {
                    let siblings = (from[..=fork].to_vec(), to[..=fork].to_vec());
                    edges.insert(siblings, format!("{} uses {}", from.join("/"), to.join("/")));
                }
            }
        }
        let leads_to = |start: &ModulePath, goal: &ModulePath| {
            let (mut seen, mut pending) = (BTreeSet::new(), vec![start]);
            while let Some(module) = pending.pop() {
                if seen.insert(module) {
                    pending.extend(edges.keys().filter(|(from, _)| from == module).map(|(_, to)| to));
                }
            }
            seen.contains(goal)
        };
        edges.iter().filter(|((from, to), _)| leads_to(to, from)).map(|(_, blame)| blame.clone()).collect()
    }
}

#[test]
fn no_modules_import_one_another_in_a_circle() {
    let circles = Imports::read(&sources()).circles();
    assert!(circles.is_empty(), "these imports are part of a circle:\n{}", circles.join("\n"));
}

#[test]
fn a_circle_is_found_however_its_paths_are_written() {
    let circles = |back: &str| {
        let files = [
            ("lib.rs", "mod top;"),
            ("top/mod.rs", "mod a; mod b; pub use a::{Item as Renamed}; struct Own;"),
            ("top/a.rs", "use super::b::{self, inner::Other};"),
            ("top/b/mod.rs", "mod inner; use inner::Other;"),
            ("top/b/inner.rs", back),
        ];
        Imports::read(&files.map(|(file, code)| (file.into(), code.into()))).circles()
    };
    for back in [
        "use super::super::a::Item;",
        "use crate::top::{Own, a::*};",
        "use crate::top::Renamed;",
        "use crate::top; fn f() { top::a::g::<u8>('\"') }",
        "fn f() -> crate::top::Renamed {}",
    ] {
        assert_eq!(circles(back), ["lib/top/a uses lib/top/b/inner", "lib/top/b/inner uses lib/top/a"], "{back}");
    }
    for harmless in
        ["use crate::top::Own;", "use super::*; use other::a;", "fn f() { \"crate::top::a\" } // crate::top::a"]
    {
        assert_eq!(circles(harmless), [""; 0], "{harmless}");
    }
}
