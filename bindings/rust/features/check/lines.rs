//! The one way in which a fix adds or removes a line.
//!
//! It keeps the file's line ends, a doc comment with its declaration, and a comment that trails.

use std::ops::Range;

use crate::text::edit::Replacement;
use crate::text::lines::{line_end, line_start, next_line_start, starts_line};
use crate::tree::ast::{self, AnyDeclaration, AnyNode, AstNode, Declares};
use crate::tree::document::Document;

/// A line break, and the spaces that put the next line in a column as the layout rule counts it.
pub(super) fn break_to_column(column: usize) -> String {
    format!("\n{}", " ".repeat(column - 1))
}

/// The same for the column of an offset that starts its own line.
pub(super) fn break_to_column_of(document: &Document, offset: usize) -> String {
    let before = &document.code()[line_start(document.code(), offset)..offset];
    break_to_column(1 + before.bytes().filter(|&byte| byte == b' ').count())
}

/// A fix is made with plain line breaks. This gives them the form of the file's own, and a fence's indentation.
pub(crate) fn adapt_line_breaks(document: &Document, edit: &mut Replacement) {
    if !edit.text.contains('\n') {
        return;
    }
    if edit.text.starts_with('\n') {
        edit.text.insert_str(1, &" ".repeat(document.fence_indentation(edit.bytes.start)));
    }
    // The last line may have no end, and then the one before it tells.
    let text = document.text();
    let through_line = &text[..next_line_start(text, edit.bytes.start)];
    if through_line.rfind('\n').is_some_and(|end| text[..end].ends_with('\r')) {
        edit.text = edit.text.replace("\r\n", "\n").replace('\n', "\r\n");
    }
}

/// Where the line of an offset ends, if nothing but comments follows there.
pub(super) fn free_line_end(document: &Document, offset: usize) -> Option<usize> {
    let end = line_end(document.code(), offset);
    let mut rest = document.code()[offset..end].trim_start_matches([' ', ';']);
    while let Some((inside, after)) = rest.strip_prefix("/*").and_then(|rest| rest.split_once("*/")) {
        rest = Some(after.trim_start()).filter(|_| !inside.contains("/*"))?;
    }
    (rest.is_empty() || rest.starts_with("//")).then_some(end)
}

/// Where an item starts, with its doc comment. What stands above an import or a statement is about more than that.
fn start_with_doc(item: AnyNode<'_>, is_top_level: bool) -> usize {
    let has_doc = match item {
        AnyNode::ImportDeclaration(_) => false,
        AnyNode::FunctionDeclaration(_) => true,
        _ => is_top_level,
    };
    let doc = ast::DocComment::of(item).filter(|_| has_doc);
    doc.map_or(item.bytes().start, |doc| doc.bytes().start)
}

/// Adds an item before one at the top level. A blank line sets it off from any but an import.
pub(super) fn insert_before(item: AnyNode<'_>, new: &str) -> Vec<Replacement> {
    let (document, start) = (item.document(), start_with_doc(item, true));
    if !starts_line(document.code(), start) {
        return vec![Replacement::insert(start, format!("{new}; "))];
    }
    let mut edits = vec![Replacement::insert(start, new)];
    edits.extend((!matches!(item, AnyNode::ImportDeclaration(_))).then(|| Replacement::insert(start, "\n")));
    edits.push(Replacement::insert(start, break_to_column_of(document, start)));
    edits
}

/// Adds some items after the last of a row of others, in the column of the first. `None` if that row shares a line.
pub(super) fn insert_below(document: &Document, row: Range<usize>, new: &[String]) -> Option<Vec<Replacement>> {
    let end = free_line_end(document, row.end).filter(|_| starts_line(document.code(), row.start))?;
    Some(new.iter().map(|item| Replacement::insert(end, break_to_column_of(document, row.start) + item)).collect())
}

/// Removes a declaration or a statement, with its doc comment and its semicolon.
pub(super) fn remove_item(item: AnyNode<'_>, is_top_level: bool) -> Vec<Replacement> {
    let (document, text) = (item.document(), item.document().code());
    let (start, end) = (start_with_doc(item, is_top_level), item.code_bytes().end);
    let next = text.len() - text[end..].trim_start_matches([' ', ';']).len();
    let is_line_free = next == line_end(text, next);
    if !starts_line(text, start) {
        // The semicolon after the item then ends the one before it.
        let previous_end =
            text[..start].trim_end_matches(' ').strip_suffix(';').map(|it| it.trim_end_matches(' ').len());
        return vec![Replacement::new(previous_end.map_or(start..next, |previous| previous..end), "")];
    }
    if is_line_free {
        return vec![remove_lines(document, start..end)];
    }
    let mut edits = vec![Replacement::new(start..next, "")];
    if let Some(comment_end) = free_line_end(document, end).filter(|&it| starts_declaration(document, it)) {
        // Alone on its line, the comment would become the doc of what follows.
        edits.push(Replacement::insert(comment_end, "\n"));
    }
    edits
}

/// Whether the line below an offset starts a declaration, or the doc comment of one.
fn starts_declaration(document: &Document, line_end: usize) -> bool {
    let (text, below) = (document.code(), next_line_start(document.code(), line_end));
    let first = text.len() - text[below..].trim_start_matches([' ', '\r']).len();
    let around = document.nodes_around(first).filter_map(|node| AnyDeclaration::cast(node, document));
    let takes_doc = |it: AnyDeclaration<'_>| it.bytes().start == first && it.declared_name().is_some();
    text[first..].starts_with("//")
        || around.last().filter(|it| it.to::<ast::ImportDeclaration<'_>>().is_none()).is_some_and(takes_doc)
}

/// Removes some code that has its lines to itself. Of two blank lines that would meet, one goes too.
fn remove_lines(document: &Document, code: Range<usize>) -> Replacement {
    let text = document.code();
    let is_blank = |start: usize| document.text()[start..line_end(text, start)].trim().is_empty();
    let (mut start, mut end) = (line_start(text, code.start), next_line_start(text, code.end));
    let above = start.checked_sub(1).map(|it| line_start(text, it));
    match above {
        Some(above) if end == text.len() && is_blank(above) => start = above,
        _ if above.is_none_or(is_blank) && is_blank(end) => end = next_line_start(text, end),
        _ => {}
    }
    // A byte-order mark is no part of the first line.
    start += text[start..].strip_prefix('\u{FEFF}').map_or(0, |_| '\u{FEFF}'.len_utf8());
    Replacement::new(start..end, "")
}
