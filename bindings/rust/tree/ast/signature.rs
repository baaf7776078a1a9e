//! A declaration without its body.

use std::fmt;
use std::ops::Range;

use tree_sitter::Node;

use super::{AnyNode, AstNode};
use crate::grammar::kinds::{Field, Kind, TypedNode};

/// The head of a declaration. It is displayed on one line and without comments.
#[derive(Clone, Copy, Debug)]
pub struct Signature<'a> {
    declaration: AnyNode<'a>,
    /// Where the body starts, if there is one.
    body: Option<usize>,
}

impl<'a> Signature<'a> {
    pub(super) fn of(declaration: AnyNode<'a>) -> Self {
        let node = declaration.node();
        let is_parenthesized = |fields: &Node<'_>| declaration.document().text_of(*fields).starts_with('(');
        let body = node
            .field(Field::Fields)
            .filter(|fields| !is_parenthesized(fields))
            .or_else(|| node.field(Field::Value))
            .or_else(|| node.field(Field::Body).filter(|body| !body.is(Kind::OperationDeclaration)));
        Self { declaration, body: body.map(|body| body.start_byte()) }
    }

    /// From its first token to its last.
    pub fn bytes(self) -> Range<usize> {
        let start = self.declaration.node().start_byte();
        start..self.pieces().filter(|piece| !piece.byte_range().is_empty()).last().map_or(start, |last| last.end_byte())
    }

    /// Where a node within it, such as a parameter, stands in the displayed text.
    pub fn place_of(self, part: impl AstNode<'a>) -> Range<usize> {
        let (Range { start, end }, up_to) = (part.code_bytes(), |end| Self { body: Some(end), ..self }.to_string());
        let through = up_to(end);
        through.len() - through.get(up_to(start).len()..).unwrap_or_default().trim_start().len()..through.len()
    }

    /// Its tokens, without the `=` or `->` before the body. A literal or a block is one piece.
    pub(crate) fn pieces(self) -> impl Iterator<Item = Node<'a>> {
        let end = self.body.unwrap_or(self.declaration.node().end_byte());
        let (mut cursor, mut is_done) = (self.declaration.node().walk(), false);
        let pieces = std::iter::from_fn(move || {
            while !is_done && cursor.node().start_byte() < end {
                let node = cursor.node();
                let is_comment = node.is_extra() && !node.is_error();
                if is_comment || Kind::of(node).is_literal() || node.is(Kind::Block) || !cursor.goto_first_child() {
                    while !is_done && !cursor.goto_next_sibling() {
                        is_done = !cursor.goto_parent();
                    }
                    if !is_comment {
                        return Some(node);
                    }
                }
            }
            None
        });
        let mut pieces = pieces.peekable();
        std::iter::from_fn(move || {
            let piece = pieces.next()?;
            let starts_body = self.body.is_some() && matches!(Kind::of(piece), Kind::Equals | Kind::Arrow);
            (!starts_body || pieces.peek().is_some()).then_some(piece)
        })
    }
}

impl fmt::Display for Signature<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Spaces wait until something follows them, since a piece of broken code may be blank.
        let (mut written_to, mut spaces) = (self.declaration.node().start_byte(), 0);
        for piece in self.pieces() {
            spaces += usize::from(piece.start_byte() > written_to);
            // A block in a default value is elided, since it may hold further declarations.
            let is_elided = piece.is(Kind::Block) && piece.child_count() > 0;
            let text = if is_elided { "{ … }" } else { self.declaration.document().text_of(piece) };
            for (index, line) in text.split(['\n', '\r']).enumerate() {
                let words = line.trim_end();
                spaces += usize::from(index > 0);
                if !words.is_empty() {
                    write!(formatter, "{:1$}{words}", "", std::mem::take(&mut spaces).min(u16::MAX.into()))?;
                }
                spaces += line.len() - words.len();
            }
            written_to = piece.end_byte();
        }
        Ok(())
    }
}
