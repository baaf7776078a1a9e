//! Goes through the children of a node.

use tree_sitter::{Node, TreeCursor};

use super::AstNode;
use crate::grammar::kinds::{Field, TypedNode};

/// Finding a child by its index takes a step for each one before it. So a longer list gets a cursor, for which
/// tree-sitter allocates a small stack.
const MOST_BY_INDEX: u32 = 12;

pub(super) struct Children<'a> {
    parent: Node<'a>,
    /// The number of those that have been given.
    done: u32,
    cursor: Option<TreeCursor<'a>>,
}

pub(super) fn all(parent: Node<'_>) -> Children<'_> {
    Children { parent, done: 0, cursor: (parent.child_count() > MOST_BY_INDEX).then(|| parent.walk()) }
}

impl<'a> Iterator for Children<'a> {
    type Item = Node<'a>;

    fn next(&mut self) -> Option<Node<'a>> {
        if self.done == self.parent.child_count() {
            return None;
        }
        self.done += 1;
        let Some(cursor) = &mut self.cursor else { return self.parent.child(self.done - 1) };
        let has_moved = if self.done == 1 { cursor.goto_first_child() } else { cursor.goto_next_sibling() };
        has_moved.then(|| cursor.node())
    }
}

impl Children<'_> {
    fn was_last_in(&self, field: Field) -> bool {
        match &self.cursor {
            Some(cursor) => cursor.field_id() == Some(field.id()),
            None => self.parent.field_name_for_child(self.done - 1) == Some(field.name()),
        }
    }
}

pub(super) fn in_field<'a, T: AstNode<'a>>(parent: impl AstNode<'a>, field: Field) -> Option<T> {
    T::cast(parent.node().field(field).filter(|child| !child.is_missing())?, parent.document())
}

pub(super) fn each_in_field<'a, T: AstNode<'a>>(parent: impl AstNode<'a>, field: Field) -> impl Iterator<Item = T> {
    let mut children = all(parent.node());
    std::iter::from_fn(move || {
        loop {
            let child = children.next()?;
            let typed = T::cast(child, parent.document()).filter(|_| !child.is_missing());
            if typed.is_some() && children.was_last_in(field) {
                return typed;
            }
        }
    })
}
