//! The rules of docs/architecture.md for the crate's own source.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs;

use syn::visit::{self, Visit};

use crate::support::root;

const LAYERS: [&str; 6] = ["grammar", "text", "tree", "program", "types", "features"];

/// The path of each file, which starts with `lib` or `cli`, and its code.
fn sources() -> Vec<(String, String)> {
    let mut sources = Vec::new();
    for (name, folder) in [("lib", root().join("bindings/rust")), ("cli", root().join("cli"))] {
        let paths = ignore::Walk::new(&folder).map(|entry| entry.unwrap().into_path());
        for path in paths.filter(|path| path.extension() == Some("rs".as_ref()) && !path.ends_with("build.rs")) {
            let relative = path.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/");
            sources.push((format!("{name}/{relative}"), fs::read_to_string(&path).unwrap()));
        }
    }
    assert!(sources.len() > 50);
    sources
}

#[test]
fn a_layer_imports_only_from_itself_and_those_below() {
    for (module, paths) in Imports::read(&sources()).paths.into_iter().filter(|(module, _)| module[0] == "lib") {
        let Some(own) = LAYERS.iter().position(|layer| module.get(1).is_some_and(|it| it == layer)) else { continue };
        for WrittenPath { parts, .. } in paths.iter().filter(|path| path.parts[0] == "crate") {
            assert!(LAYERS[..=own].contains(&parts[1].as_str()), "{} uses {}", module.join("/"), parts.join("::"));
        }
    }
}

#[test]
fn no_two_types_have_one_name() {
    let mut homes = HashMap::new();
    for (path, code) in sources() {
        for name in Contents::of(&code).types {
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

/// What a file defines and mentions, outside its tests.
#[derive(Default)]
struct Contents {
    types: Vec<String>,
    paths: Vec<WrittenPath>,
}

impl Contents {
    fn of(code: &str) -> Self {
        let mut contents = Self::default();
        contents.visit_file(&syn::parse_file(code).unwrap());
        contents
    }

    fn add_use(&mut self, tree: &syn::UseTree, before: &[String]) {
        let with = |name: &syn::Ident| {
            before.iter().cloned().chain((name != "self").then(|| name.to_string())).collect::<Vec<_>>()
        };
        let (parts, alias): (Vec<_>, _) = match tree {
            syn::UseTree::Path(path) => return self.add_use(&path.tree, &with(&path.ident)),
            syn::UseTree::Group(group) => return group.items.iter().for_each(|item| self.add_use(item, before)),
            syn::UseTree::Name(name) => (with(&name.ident), None),
            syn::UseTree::Rename(rename) => (with(&rename.ident), Some(rename.rename.to_string())),
            syn::UseTree::Glob(_) => ([before, &["*".into()]].concat(), None),
        };
        self.paths.push(WrittenPath { binds: alias.or(parts.last().cloned()), parts });
    }
}

impl Visit<'_> for Contents {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Mod(module) if module.ident == "tests" => return,
            syn::Item::Use(import) => self.add_use(&import.tree, &[]),
            syn::Item::Struct(syn::ItemStruct { ident, .. })
            | syn::Item::Enum(syn::ItemEnum { ident, .. })
            | syn::Item::Trait(syn::ItemTrait { ident, .. })
            | syn::Item::Type(syn::ItemType { ident, .. }) => self.types.push(ident.to_string()),
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            let parts = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
            self.paths.push(WrittenPath { parts, binds: None });
        }
        visit::visit_path(self, path);
    }

    /// Most macros take expressions.
    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments =
            call.parse_body_with(syn::punctuated::Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
    }

    /// A visibility such as `pub(in crate::a)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

impl Imports {
    fn read(sources: &[(String, String)]) -> Self {
        let of_file = |(file, code): &(String, String)| {
            let mut module: ModulePath = file.trim_end_matches(".rs").split('/').map(String::from).collect();
            module.pop_if(|last| matches!(last.as_str(), "mod" | "lib" | "main"));
            (module, Contents::of(code).paths)
        };
        Self { paths: sources.iter().map(of_file).collect() }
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
        Imports::read(&files.map(|(file, code)| (format!("lib/{file}"), code.into()))).circles()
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
