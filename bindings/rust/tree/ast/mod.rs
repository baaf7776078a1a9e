//! The tree with a type for each kind of node, and a method for each field.
//!
//! ```
//! use tree_sitter_koka::ast::{self, AstNode, Declares};
//!
//! let document = tree_sitter_koka::Document::parse("// Doubles.\npub fun twice(x : int)\n  x + x\n")?;
//! let function = ast::descendants::<ast::FunctionDeclaration>(&document).next().unwrap();
//! assert_eq!(function.name().unwrap().text(), "twice");
//! assert_eq!(function.signature().to_string(), "pub fun twice(x : int)");
//! assert_eq!(function.doc_comment().unwrap().to_string(), "Doubles.");
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```
//!
//! Code is often half written, so any field may be absent. What the parser only made up to go on counts as absent too.
//! A node is a reference into its document, and asking it something allocates nothing in Rust.

#[macro_use]
mod tables;
mod children;
mod declarations;
mod doc_comment;
mod generated;
mod items;
mod operations;
mod parameters;
mod signature;

use std::ops::Range;

use tree_sitter::Node;

use super::document::Document;
use crate::grammar::kinds::Kind;
pub use declarations::{AnyDeclaration, Declares, Visibility};
pub use doc_comment::DocComment;
pub use generated::*;
pub use items::{module_line, top_level_items};
pub use operations::OperationKeyword;
pub use parameters::AnyParameter;
pub use signature::Signature;

/// What all types of node have in common.
pub trait AstNode<'a>: Copy {
    /// The node with this type, if it is of a kind that the type stands for.
    fn cast(node: Node<'a>, document: &'a Document) -> Option<Self>;

    /// Tree-sitter's node.
    fn node(self) -> Node<'a>;

    /// The document whose tree it is in.
    fn document(self) -> &'a Document;

    /// Its kind.
    fn kind(self) -> Kind {
        Kind::of(self.node())
    }

    /// Its place. That may take in the comments after it: see [`code_bytes`](Self::code_bytes).
    fn bytes(self) -> Range<usize> {
        self.node().byte_range()
    }

    /// Its place, up to the end of its last token.
    fn code_bytes(self) -> Range<usize> {
        let mut last = self.node();
        let is_code = |child: &Node<'_>| !child.is_extra() && !child.byte_range().is_empty();
        while let Some(child) = children::all(last).filter(is_code).last() {
            last = child;
        }
        self.node().start_byte()..last.end_byte()
    }

    /// Its source.
    fn text(self) -> &'a str {
        self.document().text_of(self.node())
    }

    /// Whether it has a syntax error.
    fn has_error(self) -> bool {
        self.node().has_error()
    }

    /// The same node with another type, if it is of a kind that this stands for.
    fn to<T: AstNode<'a>>(self) -> Option<T> {
        T::cast(self.node(), self.document())
    }

    /// The same node, as one of whatever kind.
    fn to_any(self) -> AnyNode<'a> {
        self.to().expect("AnyNode stands for every kind")
    }

    /// Its children of a type, in or outside a field. Comments, keywords and punctuation are left out.
    fn children<T: AstNode<'a>>(self) -> impl Iterator<Item = T> {
        let is_part = |child: &Node<'_>| child.is_named() && !child.is_missing() && !Kind::of(*child).is_comment();
        children::all(self.node()).filter(is_part).filter_map(move |child| T::cast(child, self.document()))
    }

    /// The first of those.
    fn child<T: AstNode<'a>>(self) -> Option<T> {
        self.children().next()
    }

    /// Its first child that is this keyword or punctuation.
    fn token(self, kind: Kind) -> Option<Token<'a>> {
        let mut tokens = children::all(self.node()).filter(|&child| Kind::of(child) == kind && !child.is_missing());
        Token::cast(tokens.next()?, self.document())
    }
}

/// Every node of a type in a document, in the order of the text.
pub fn descendants<'a, T: AstNode<'a>>(document: &'a Document) -> impl Iterator<Item = T> {
    document.nodes().filter(|visit| !visit.node.is_missing()).filter_map(|visit| T::cast(visit.node, document))
}
