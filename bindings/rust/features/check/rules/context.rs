//! What the rules share: the way down to the current node, and the reports so far.

use std::ops::Range;

use tree_sitter::Node;

use crate::features::check::spacing;
use crate::features::check::{Code, Report};
use crate::features::layout::lexer::Lexeme;
use crate::features::layout::{Insertion, TokenStream};
use crate::grammar::kinds::{Field, Kind};
use crate::text::edit::Replacement;
use crate::tree::document::{Document, Visit};

pub(super) struct Context<'a> {
    pub document: &'a Document,
    pub tokens: &'a TokenStream<'a>,
    pub reports: Vec<Report>,
    /// From the root to the current node.
    path: Vec<Visit<'a>>,
    /// The depth of the outermost ERROR on the path.
    error_depth: Option<usize>,
}

impl<'a> Context<'a> {
    pub fn new(document: &'a Document, tokens: &'a TokenStream<'a>) -> Self {
        Self { document, tokens, path: Vec::new(), error_depth: None, reports: Vec::new() }
    }

    pub fn enter(&mut self, visit: Visit<'a>) {
        self.path.truncate(visit.depth);
        self.path.push(visit);
        let outer = self.error_depth.filter(|&depth| depth < visit.depth);
        self.error_depth = outer.or((visit.kind == Kind::Error).then_some(visit.depth));
    }

    pub fn is_inside_error(&self) -> bool {
        self.error_depth.is_some()
    }

    /// The current node and then its ancestors. `Node::parent` would search from the root each time.
    pub fn path(&self) -> impl Iterator<Item = Visit<'a>> {
        self.path.iter().rev().copied()
    }

    /// The kind of the parent for 1, of its parent for 2, and so on.
    pub fn ancestor(&self, levels: usize) -> Option<Kind> {
        self.path().nth(levels).map(|visit| visit.kind)
    }

    /// The field that holds the current node.
    pub fn field(&self) -> Option<Field> {
        self.path().next().and_then(|visit| visit.role)
    }

    pub fn text(&self, node: Node<'_>) -> &'a str {
        self.document.text_of(node)
    }

    /// The end of the last lexeme before an offset. A node may end later, in comments.
    pub fn code_end_before(&self, offset: usize) -> usize {
        let lexemes = &self.tokens.lexemes;
        lexemes[..lexemes.partition_point(|lexeme| lexeme.start < offset)].last().map_or(0, |last| last.bytes().end)
    }

    /// The first lexeme at or after an offset.
    pub fn lexeme_from(&self, offset: usize) -> Option<&'a Lexeme<'a>> {
        let lexemes = &self.tokens.lexemes;
        lexemes.get(lexemes.partition_point(|lexeme| lexeme.start < offset))
    }

    /// The tokens that the layout rule inserts between two offsets, both included.
    pub fn insertions(&self, from: usize, to: usize) -> &'a [Insertion] {
        self.tokens.insertions_between(from, to)
    }

    pub fn report(&mut self, report: Report) {
        self.reports.push(report);
    }

    pub fn flag(&mut self, node: Node<'_>, code: Code) {
        self.report(code.at(node.byte_range()));
    }

    /// Flags a node, and proposes to put a text in its place.
    pub fn flag_for(&mut self, node: Node<'_>, code: Code, text: &str) {
        self.report(code.at(node.byte_range()).fixed_by([self.rewrite(node, text)]));
    }

    /// The bytes of a node without the white space and comments at its ends.
    pub fn code_of(&self, node: Node<'_>) -> Range<usize> {
        let end = self.code_end_before(node.end_byte());
        self.lexeme_from(node.start_byte()).map_or(end, |first| first.start.min(end))..end
    }

    pub fn rewrite(&self, node: Node<'_>, text: &str) -> Replacement {
        spacing::rewrite(self.document.code(), self.code_of(node), text)
    }

    pub fn write_after(&self, node: Node<'_>, text: &str) -> Replacement {
        let end = self.code_of(node).end;
        spacing::rewrite(self.document.code(), end..end, text)
    }

    /// Writes before one node and after another.
    pub fn surround(&self, [first, last]: [Node<'_>; 2], before: &str, after: &str) -> [Replacement; 2] {
        [Replacement::insert(self.code_of(first).start, before), Replacement::insert(self.code_of(last).end, after)]
    }
}

/// The children other than comments and errors.
pub(super) fn children(node: Node<'_>) -> Vec<Node<'_>> {
    node.children(&mut node.walk()).filter(|child| !child.is_extra() && !child.is_error()).collect()
}

pub(super) fn named_children(node: Node<'_>) -> Vec<Node<'_>> {
    children(node).into_iter().filter(Node::is_named).collect()
}
