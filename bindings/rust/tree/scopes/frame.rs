//! What the walk remembers of each node that it is inside.

use tree_sitter::Node;

use super::type_variables::TypeScopeId;
use super::{CallId, MentionId, Owner};
use crate::grammar::kinds::Kind;
use crate::tree::ast::AstNode;
use crate::tree::document::Document;

#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub node: Node<'a>,
    pub document: &'a Document,
    pub kind: Kind,
    /// Whether its children are the items of a module.
    pub holds_top_level: bool,
    pub is_top_level: bool,
    pub is_in_error: bool,
    /// The height of the environment when it opened.
    pub height: usize,
    /// The number of binders that were waiting when it opened.
    pub waiting: usize,
    /// The name that it declares. An `fn` inherits that of its `val`.
    pub name: Option<MentionId>,
    /// The call that it is, or whose arguments it holds.
    pub call: Option<CallId>,
    /// Whether a call here gets one more argument than it shows: the rest of a `with`, or the right side of `:=`.
    pub gets_extra_argument: bool,
    /// Within a parameter list, but not within a default value.
    pub owner: Option<Owner>,
    /// The start of the node whose binders the next one joins.
    pub group: usize,
    pub type_scope: TypeScopeId,
}

impl<'a> Frame<'a> {
    pub fn root(document: &'a Document) -> Self {
        Self {
            node: document.root(),
            document,
            kind: Kind::SourceFile,
            holds_top_level: true,
            is_top_level: false,
            is_in_error: false,
            height: 0,
            waiting: 0,
            name: None,
            call: None,
            gets_extra_argument: false,
            owner: None,
            group: 0,
            type_scope: 0,
        }
    }

    pub fn typed<T: AstNode<'a>>(&self) -> Option<T> {
        T::cast(self.node, self.document)
    }
}
