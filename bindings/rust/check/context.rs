//! What the rules share: the way down to the current node, and the reports so far.

use std::collections::HashSet;
use std::ops::Range;

use tree_sitter::Node;

use crate::Document;
use crate::document::{Location, Visit};
use crate::kinds::{Field, Kind};
use crate::layout::{Insertion, TokenStream};
use crate::source::printable;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Class {
    /// An error with a known cause.
    Error,
    /// An error that may only be the consequence of another.
    Syntax,
    /// Rejected by Koka 3.1.3 and by current Koka, but read by the grammar.
    Dialect,
    /// Rejected by Koka 3.1.3, and accepted by current Koka.
    Current,
    Deprecated,
}

pub(super) struct Context<'a> {
    pub document: &'a Document,
    pub tokens: &'a TokenStream<'a>,
    /// Where a fault in the braces accounts for any syntax error. In order.
    pub explained: Vec<Range<usize>>,
    /// From the root to the current node.
    path: Vec<Visit<'a>>,
    /// The depth of the outermost ERROR on the path.
    error_depth: Option<usize>,
    reports: Vec<(Class, Location, String)>,
}

impl<'a> Context<'a> {
    pub fn new(document: &'a Document, tokens: &'a TokenStream<'a>) -> Self {
        Self { document, tokens, explained: Vec::new(), path: Vec::new(), error_depth: None, reports: Vec::new() }
    }

    pub fn enter(&mut self, visit: Visit<'a>) {
        self.path.truncate(visit.depth);
        self.path.push(visit);
        let outer = self.error_depth.filter(|&depth| depth < visit.depth);
        self.error_depth = outer.or(visit.node.is_error().then_some(visit.depth));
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

    /// The tokens that the layout rule inserts between two offsets, both included.
    pub fn insertions(&self, from: usize, to: usize) -> &'a [Insertion] {
        let all = &self.tokens.insertions;
        let rest = &all[all.partition_point(|insertion| insertion.offset < from)..];
        &rest[..rest.partition_point(|insertion| insertion.offset <= to)]
    }

    pub fn report(&mut self, class: Class, bytes: Range<usize>, message: impl Into<String>) {
        if class != Class::Syntax || !self.is_explained(bytes.start) {
            self.reports.push((class, self.document.locate(bytes), message.into()));
        }
    }

    pub fn is_explained(&self, offset: usize) -> bool {
        let first_not_before = self.explained.partition_point(|range| range.end <= offset);
        self.explained.get(first_not_before).is_some_and(|range| range.start <= offset)
    }

    pub fn error(&mut self, node: Node<'_>, message: impl Into<String>) {
        self.report(Class::Error, node.byte_range(), message);
    }

    /// In these three, `form` is the subject of the sentence.
    pub fn koka_2(&mut self, node: Node<'_>, form: &str) {
        self.report(Class::Dialect, node.byte_range(), koka_2_message(form));
    }

    pub fn newer(&mut self, node: Node<'_>, form: &str) {
        self.report(Class::Current, node.byte_range(), format!("{form} needs a newer Koka than 3.1.3"));
    }

    pub fn deprecated(&mut self, node: Node<'_>, form: &str, instead: &str) {
        self.report(Class::Deprecated, node.byte_range(), format!("{form} is deprecated; {instead}"));
    }

    /// The reports in order, without the syntax errors on or just after a line that has an error.
    pub fn into_reports(mut self) -> Vec<(Class, Location, String)> {
        self.reports.sort_by_key(|(class, range, _)| (*class, range.bytes.start));
        let mut error_lines = HashSet::new();
        self.reports.retain(|(class, range, _)| {
            let line = range.start.line;
            let is_explained = error_lines.contains(&line) || error_lines.contains(&(line - 1));
            if *class == Class::Error {
                error_lines.insert(line);
            }
            *class != Class::Syntax || !is_explained
        });
        self.reports.dedup_by(|a, b| a.0 == Class::Syntax && b.0 == a.0 && a.1.start.line == b.1.start.line);
        self.reports.sort_by_key(|(_, range, _)| range.bytes.start);
        self.reports
    }
}

pub(super) fn koka_2_message(form: &str) -> String {
    format!("{form} is Koka 2, which the 3.1.3 compiler rejects")
}

/// Source text for a message: in backticks, on one line, short and safe to print.
pub(super) fn quote(text: &str) -> String {
    let shown: String = text.chars().take_while(|c| !matches!(c, '\n' | '\r')).take(40).collect();
    format!("`{}{}`", printable(&shown), if shown.len() < text.len() { "…" } else { "" })
}

/// The children other than comments and errors.
pub(super) fn children(node: Node<'_>) -> Vec<Node<'_>> {
    node.children(&mut node.walk()).filter(|child| !child.is_extra() && !child.is_error()).collect()
}

pub(super) fn named_children(node: Node<'_>) -> Vec<Node<'_>> {
    children(node).into_iter().filter(Node::is_named).collect()
}
