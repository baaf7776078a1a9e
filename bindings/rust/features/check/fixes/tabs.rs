//! Replaces tabs, where the code means the same however wide they are.

use std::collections::HashSet;

use crate::features::check::spacing::column_after;
use crate::features::layout::TokenStream;
use crate::features::layout::fault::FaultKind;
use crate::features::layout::lexer::LexemeKind;
use crate::text::blanked;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

/// The starts of the top-level items whose blocks would differ with tabs of eight columns. The parser gives them two.
pub(super) fn ambiguous_items(document: &Document, tokens: &TokenStream<'_>) -> Option<HashSet<usize>> {
    let mut widened = String::with_capacity(document.text().len());
    for (line, code) in document.text().split_inclusive('\n').zip(document.code().split_inclusive('\n')) {
        let fence = code.len() - blanked::after_padding(code).len();
        let (fence, rest) = line.split_at_checked(fence.min(line.len() - 1))?;
        let text = rest.trim_start_matches([' ', '\t']);
        let columns = rest[..rest.len() - text.len()]
            .bytes()
            .fold(0, |at, byte| if byte == b'\t' { at + 8 - at % 8 } else { at + 1 });
        widened.extend([fence, &" ".repeat(columns), text]);
    }
    let widened = document.with_text(widened).ok()?;
    let other = TokenStream::new(&widened);
    let mut items = HashSet::new();
    for index in 0..tokens.lexemes.len() {
        if !tokens.inserted_before(index).eq(other.inserted_before(index)) {
            // The inserted tokens stand between two lexemes, which may belong to different items.
            for offset in [tokens.start_of(index), tokens.end_before(index).saturating_sub(1)] {
                items.insert(document.item_around(offset).start_byte());
            }
        }
    }
    Some(items)
}

/// The offsets of the tabs that the lexer faults. In white space that is the first of each run.
pub(super) fn faulted(tokens: &TokenStream<'_>) -> HashSet<usize> {
    tokens.faults.iter().filter(|fault| matches!(fault.kind, FaultKind::Tab)).map(|fault| fault.bytes.start).collect()
}

/// Replaces the tabs from an offset to the end of its line. Each lexeme keeps its column, unless a string before it grows.
pub(super) fn replace_on_line(
    text: &str,
    tokens: &TokenStream<'_>,
    faulted: &HashSet<usize>,
    first: usize,
) -> Vec<Replacement> {
    let start = text[..first].rfind('\n').map_or(0, |at| at + 1);
    let line = text[start..].lines().next().unwrap_or_default();
    let (mut edits, mut column, mut is_in_gap) = (Vec::<Replacement>::new(), 0, false);
    for (offset, byte) in (start..).zip(line.bytes()) {
        let width = column_after(column, byte) - column;
        column += width;
        let holder = tokens.lexemes.get(tokens.index_at(offset)).filter(|lexeme| lexeme.start <= offset);
        is_in_gap = faulted.contains(&offset) || (is_in_gap && matches!(byte, b' ' | b'\t'));
        let new = match holder.map(|lexeme| lexeme.kind) {
            _ if byte != b'\t' || offset < first => continue,
            Some(LexemeKind::String | LexemeKind::Character) => "\\t",
            // A tab may stand in a raw string or a comment.
            Some(_) => continue,
            None if !is_in_gap => continue,
            None => &"  "[..width],
        };
        match edits.last_mut().filter(|last| last.bytes.end == offset) {
            Some(last) => {
                last.bytes.end = offset + 1;
                last.text += new;
            }
            None => edits.push(Replacement::new(offset..offset + 1, new)),
        }
    }
    edits
}
