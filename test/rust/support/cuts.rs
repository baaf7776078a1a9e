//! Cuts items short, as they stand while being typed. The benchmark uses this too.

use std::collections::HashSet;
use std::ops::Range;

use tree_sitter_koka::Document;
use tree_sitter_koka::tree_sitter::Node;

/// What stayed intact after one cut.
pub struct Outcome {
    /// The text up to the cut, from the start of the item.
    pub typed: String,
    pub is_top_level: bool,
    pub siblings: bool,
    /// The top-level declaration around a statement.
    pub declaration: bool,
}

fn items(list: Node<'_>) -> Vec<Node<'_>> {
    list.named_children(&mut list.walk()).filter(|item| !item.is_extra()).collect()
}

/// Cuts after every `step`th token of each declaration and statement, to the end of the item.
pub fn cut_items(document: &Document, step: usize) -> Vec<Outcome> {
    let all: Vec<_> = document.nodes().map(|visit| visit.node).collect();
    let tokens: Vec<_> =
        all.iter().filter(|node| node.child_count() == 0 && !node.is_extra()).map(Node::end_byte).collect();
    let lists = all.iter().filter(|node| matches!(node.kind(), "source_file" | "block") && items(**node).len() > 1);
    let mut cuts = Vec::new();
    for &list in lists {
        for item in items(list) {
            let inside = tokens.iter().filter(|&&end| item.start_byte() < end && end < item.end_byte());
            cuts.extend(inside.map(|&end| (list, item, end)));
        }
    }
    cuts.into_iter().step_by(step).map(|(list, item, end)| cut(document, list, item, end..item.end_byte())).collect()
}

fn cut(document: &Document, list: Node<'_>, item: Node<'_>, removed: Range<usize>) -> Outcome {
    let mut edited = document.clone();
    edited.edit(removed.clone(), "").unwrap();
    let sound: HashSet<_> =
        edited.nodes().filter(|it| !it.node.has_error()).map(|it| (it.node.kind(), it.node.byte_range())).collect();
    let moved = |offset: usize| if offset >= removed.end { offset - removed.len() } else { offset };
    let is_intact =
        |other: &Node<'_>| sound.contains(&(other.kind(), moved(other.start_byte())..moved(other.end_byte())));

    let top = document.root().child_with_descendant(item).unwrap();
    let reaches = if top.end_byte() > removed.end { moved(top.end_byte()) } else { item.start_byte() };
    let is_top = |node: &Node<'_>| {
        (node.kind(), node.start_byte()) == (top.kind(), top.start_byte()) && node.end_byte() >= reaches
    };
    Outcome {
        typed: document.text()[item.start_byte()..removed.start].to_owned(),
        is_top_level: top == item,
        siblings: items(list).iter().filter(|other| **other != item).all(is_intact),
        declaration: items(edited.root()).iter().any(is_top),
    }
}
