//! Edits that add or remove whole lines.

use std::ops::Range;

use tree_sitter::Node;

use crate::features::check::spacing::starts_line;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |end| end + 1)
}

/// Before its line break.
fn line_end(text: &str, offset: usize) -> usize {
    let rest = &text[offset..];
    offset + rest[..rest.find('\n').unwrap_or(rest.len())].trim_end_matches('\r').len()
}

/// Where the line of an offset ends, if only a line comment follows there.
pub(super) fn free_line_end(document: &Document, offset: usize) -> Option<usize> {
    let end = line_end(document.code(), offset);
    let rest = document.code()[offset..end].trim_start_matches([' ', ';']);
    (rest.is_empty() || rest.starts_with("//")).then_some(end)
}

/// A line break, and the spaces that put the next line in the column of an offset that starts its own.
pub(super) fn break_to_column_of(document: &Document, offset: usize) -> String {
    let before = &document.code()[line_start(document.code(), offset)..offset];
    format!("\n{}", " ".repeat(before.bytes().filter(|&byte| byte == b' ').count()))
}

/// The end of a node's last token. A node may also take in the comments and blank lines after it.
pub(super) fn end_of_code(node: Node<'_>) -> usize {
    let mut last = node;
    let is_code = |child: &Node<'_>| !child.is_extra() && !child.byte_range().is_empty();
    while let Some(child) = last.children(&mut last.walk()).filter(is_code).last() {
        last = child;
    }
    last.end_byte()
}

/// Where an item starts, together with the line comments directly above it.
pub(super) fn start_with_comments(document: &Document, item: usize) -> usize {
    let (text, mut start) = (document.code(), item);
    while let Some(above) = line_start(text, start).checked_sub(1).map(|end| line_start(text, end)) {
        let first = text.len() - text[above..].trim_start_matches([' ', '\r']).len();
        let node = document.root().descendant_for_byte_range(first, first + 1);
        if !text[first..].starts_with("//") || !node.is_some_and(|it| it.is_extra()) {
            break;
        }
        start = first;
    }
    start
}

/// Removes some code that has its lines to itself. Of two blank lines that would meet, one goes too.
pub(super) fn remove_lines(document: &Document, code: Range<usize>) -> Option<Replacement> {
    let text = document.code();
    let end = free_line_end(document, code.end).filter(|_| starts_line(text, code.start))?;
    let after_line = |offset: usize| text[offset..].find('\n').map_or(text.len(), |at| offset + at + 1);
    let is_blank = |start: usize| document.text()[start..line_end(text, start)].trim().is_empty();
    let (mut start, mut end) = (line_start(text, code.start), after_line(end));
    let above = start.checked_sub(1).map(|it| line_start(text, it));
    match above {
        Some(above) if end == text.len() && is_blank(above) => start = above,
        _ if above.is_none_or(is_blank) && is_blank(end) => end = after_line(end),
        _ => {}
    }
    Some(Replacement::new(start..end, ""))
}
