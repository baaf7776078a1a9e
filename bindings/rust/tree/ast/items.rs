//! The top level of a file.

use super::{AnyNode, AstNode, ModuleDeclaration};
use crate::tree::document::Document;

fn root(document: &Document) -> AnyNode<'_> {
    AnyNode::cast(document.root(), document).expect("AnyNode stands for every kind")
}

/// The `module` line, if the file has one.
pub fn module_line(document: &Document) -> Option<ModuleDeclaration<'_>> {
    root(document).child()
}

/// The items at the top level. They may stand in the body of the `module` line, which is then left out, or all in one block.
pub fn top_level_items(document: &Document) -> impl Iterator<Item = AnyNode<'_>> {
    let (root, mut is_first) = (root(document), true);
    let is_unparsed = matches!(root, AnyNode::Error(_));
    let children = root.children().filter(move |_| !is_unparsed).chain(is_unparsed.then_some(root));
    children.flat_map(move |child: AnyNode<'_>| {
        let list = match child {
            AnyNode::ModuleDeclaration(module) => module.body().map(AstNode::to_any),
            AnyNode::Block(_) if is_first => Some(child),
            _ => None,
        };
        is_first &= matches!(child, AnyNode::ModuleDeclaration(_)) && list.is_none();
        list.into_iter().flat_map(AstNode::children).chain(list.is_none().then_some(child))
    })
}
