//! Queries depend on the names of nodes and fields.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;
use tree_sitter_koka::kinds::Field;

use crate::support::{corpus, parse, root};

/// One line for each node, each field of a node, and each member of a supertype.
fn names() -> BTreeSet<String> {
    let types: Vec<Value> = serde_json::from_str(tree_sitter_koka::NODE_TYPES).unwrap();
    let name = |node: &Value| {
        if node["named"] == true { node["type"].as_str().unwrap().into() } else { node["type"].to_string() }
    };
    let mut names = BTreeSet::new();
    for node in &types {
        let kind = name(node);
        names.extend(node["fields"].as_object().into_iter().flatten().map(|(field, _)| format!("{kind}.{field}")));
        names
            .extend(node["subtypes"].as_array().into_iter().flatten().map(|member| format!("{kind}/{}", name(member))));
        names.insert(kind);
    }
    names
}

#[test]
fn no_released_name_disappears() {
    let released: BTreeSet<_> =
        fs::read_to_string(root().join("test/released-node-names.txt")).unwrap().lines().map(String::from).collect();
    let current = names();
    let (gone, new): (Vec<_>, Vec<_>) =
        (released.difference(&current).collect(), current.difference(&released).collect());
    assert!(gone.is_empty(), "users' queries rely on {gone:#?}");
    assert!(new.is_empty(), "add to test/released-node-names.txt: {new:#?}");
}

#[test]
fn the_corpus_covers_every_named_node() {
    let language = tree_sitter_koka::tree_sitter::Language::new(tree_sitter_koka::LANGUAGE);
    let named = (0..language.node_kind_count() as u16)
        .filter(|&id| language.node_kind_is_named(id) && language.node_kind_is_visible(id));
    let mut missing: BTreeSet<_> = named.map(|id| language.node_kind_for_id(id).unwrap()).collect();
    assert!(missing.len() > 80);
    for text in corpus() {
        parse(&text).nodes().for_each(|visit| _ = missing.remove(visit.node.kind()));
    }
    assert_eq!(missing, BTreeSet::new());
}

#[test]
fn the_enums_agree_with_the_parser() {
    for text in corpus().iter().map(String::as_str).chain(["f(1 ) )"]) {
        for visit in parse(text).nodes() {
            assert_eq!((visit.kind.name(), visit.kind.is_named()), (visit.node.kind(), visit.node.is_named()));
        }
    }
    let language = tree_sitter_koka::tree_sitter::Language::new(tree_sitter_koka::LANGUAGE);
    assert_eq!(Field::ALL.len(), language.field_count());
    for field in Field::ALL {
        assert_eq!(language.field_id_for_name(field.name()), Some(field.id()));
    }
}

#[test]
fn the_manual_shows_the_real_trees() {
    let manual = fs::read_to_string(root().join("docs/tree.md")).unwrap();
    let blocks =
        |language: &str| -> Vec<_> { manual.split("```").filter_map(|part| part.strip_prefix(language)).collect() };
    let (sources, trees) = (blocks("koka\n"), blocks("scheme\n"));
    assert!(!sources.is_empty() && sources.len() == trees.len());
    for (source, tree) in sources.into_iter().zip(trees) {
        assert_eq!(parse(source).root().to_sexp(), tree.split_whitespace().collect::<Vec<_>>().join(" "));
    }
}
