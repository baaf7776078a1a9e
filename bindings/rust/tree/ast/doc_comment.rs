//! The comment that belongs to a declaration.
//!
//! It is found from the text, since the tree may hang it from the declaration before, or from a node around both.

use std::fmt;
use std::ops::Range;

use tree_sitter::Node;

use super::AstNode;
use crate::grammar::kinds::{Kind, TypedNode};
use crate::text::blanked;
use crate::text::lines::{is_indentation, line_start, next_line_start, starts_line};
use crate::tree::document::Document;

/// The line comments, or the one block comment, directly above a declaration. A comment that trails code is none.
///
/// It is displayed without its markers.
#[derive(Clone, Copy, Debug)]
pub struct DocComment<'a> {
    start: usize,
    /// With the markers, and with the prose of a literate file blanked out.
    source: &'a str,
}

impl<'a> DocComment<'a> {
    /// That of any node. A declaration also has [`doc_comment`](super::Declares::doc_comment).
    pub fn of(node: impl AstNode<'a>) -> Option<Self> {
        let (document, declaration) = (node.document(), node.node().start_byte());
        let code = document.code();
        let end = code[..declaration].trim_ascii_end().len();
        let may_be_comment = || code[..end].ends_with("*/") || code[end..declaration].contains('\n');
        if end == 0 || code[end..declaration].matches('\n').nth(1).is_some() || !may_be_comment() {
            return None;
        }
        let last = token_at(document, end - 1)?;
        let start = match Kind::of(last) {
            Kind::LineComment | Kind::BlockComment if trails_code(document, last.start_byte()) => return None,
            Kind::LineComment => start_of_run(document, last.start_byte()),
            Kind::BlockComment => last.start_byte(),
            _ => return None,
        };
        Some(Self { start, source: &code[start..last.end_byte().min(declaration)] })
    }

    /// Its place, with its markers.
    pub fn bytes(self) -> Range<usize> {
        self.start..self.start + self.source.len()
    }

    /// Its lines without the markers, and without the empty ones at both ends.
    pub fn lines(self) -> impl Iterator<Item = &'a str> + Clone {
        let is_block = self.source.starts_with("/*");
        let of_line_comments = self.source.lines().filter(move |_| !is_block).map(|line| {
            let line = line.trim_start().trim_start_matches('/');
            line.strip_prefix(' ').unwrap_or(line)
        });
        let of_block = is_block.then(|| block_comment_lines(self.source)).into_iter().flatten();
        let lines = of_line_comments.chain(of_block).map(str::trim_end).skip_while(|line| line.is_empty());
        let last = lines.clone().enumerate().filter(|(_, line)| !line.is_empty()).last();
        lines.take(last.map_or(0, |(index, _)| index + 1))
    }
}

impl fmt::Display for DocComment<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = self.lines().enumerate();
        lines.try_for_each(|(index, line)| write!(formatter, "{}{line}", if index > 0 { "\n" } else { "" }))
    }
}

fn token_at(document: &Document, offset: usize) -> Option<Node<'_>> {
    document.root().descendant_for_byte_range(offset, offset + 1)
}

/// Block comments may stand between the code and the comment.
fn trails_code(document: &Document, mut comment: usize) -> bool {
    /// No real line has more block comments in a row, and each takes a search of the tree.
    const MOST_BETWEEN: usize = 8;
    for _ in 0..MOST_BETWEEN {
        if starts_line(document.code(), comment) {
            return false;
        }
        let before = document.code()[..comment].trim_end_matches(is_indentation);
        match token_at(document, before.len() - 1).filter(|token| token.is(Kind::BlockComment)) {
            Some(other) if document.text_of(other).contains('\n') => return false,
            Some(other) => comment = other.start_byte(),
            None => return true,
        }
    }
    true
}

/// The first of the line comments that stand directly above one, each alone on its line.
fn start_of_run(document: &Document, last: usize) -> usize {
    let code = document.code();
    if !starts_line(code, last) {
        return last;
    }
    let above = code[..line_start(code, last)].split_inclusive('\n').rev();
    let alike = above.take_while(|line| line.trim_start_matches(is_indentation).starts_with("//"));
    let mut line = line_start(code, last) - alike.map(str::len).sum::<usize>();
    // The first of those lines may be the last ones of a string or a block comment.
    loop {
        let first = code.len() - code[line..].trim_start_matches(is_indentation).len();
        match token_at(document, first) {
            Some(other) if first < last && !other.is(Kind::LineComment) => {
                line = next_line_start(code, other.end_byte().clamp(first, last)).min(last);
            }
            _ => return first,
        }
    }
}

/// Without the markers, a column of stars, and the indentation that all lines below the first share.
fn block_comment_lines(comment: &str) -> impl Iterator<Item = &str> + Clone {
    let mut lines = comment[1..].strip_suffix("*/").unwrap_or(&comment[1..]).trim_matches('*').lines();
    let first = lines.next().unwrap_or_default().trim_start();
    let rest = lines.map(|line| blanked::after_padding(line).trim_end());
    let has_stars = rest.clone().all(|line| line.is_empty() || line.trim_start().starts_with('*'));
    let rest = rest.map(move |line| if has_stars { line.trim_start().strip_prefix('*').unwrap_or("") } else { line });
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared = rest.clone().filter(|line| !line.is_empty()).map(indentation).min().unwrap_or(0);
    [first].into_iter().chain(rest.map(move |line| line.get(shared..).unwrap_or_default()))
}
