//! Chooses the parts of a file to examine, so that a round of repair need not parse the rest.

use std::ops::Range;

use crate::features::check::Report;
use crate::features::layout::TokenStream;
use crate::tree::document::{Document, Layout};

/// Past this many bytes, a region ends at the next declaration even if that has an error too.
const USUAL_LENGTH: usize = 1024;

/// The top-level items that have a report, each with its neighbours, since a line in the wrong
/// column splits an item. In order, and apart.
pub(super) fn around<'a>(
    reports: impl Iterator<Item = &'a Report>,
    document: &Document,
    tokens: &TokenStream<'_>,
) -> Vec<Range<usize>> {
    let starts = item_starts(document, tokens);
    let item_at = |offset: usize| starts.partition_point(|&start| start <= offset) - 1;
    let mut is_wanted = vec![false; starts.len()];
    let mut marked_to = 0;
    for Report { bytes, .. } in reports {
        let end = starts.len().min(item_at(bytes.end) + 2);
        let start = item_at(bytes.start).saturating_sub(1).clamp(marked_to.min(end), end);
        is_wanted[start..end].fill(true);
        marked_to = marked_to.max(end);
    }

    let mut regions = Vec::<Range<usize>>::new();
    for (item, &start) in starts.iter().enumerate().filter(|&(item, _)| is_wanted[item]) {
        let end = starts.get(item + 1).copied().unwrap_or(document.text().len());
        let index = tokens.index_at(start);
        // A `val` or `var` may be a statement that has lost its indentation.
        let is_fresh_start = tokens.starts_item(index)
            && tokens.starts_declaration(index)
            && !tokens.lexemes[index].is_one_of("val var");
        let longest = if is_fresh_start { USUAL_LENGTH } else { 4 * USUAL_LENGTH };
        match regions.last_mut().filter(|last| last.end == start && last.len() < longest) {
            Some(last) => last.end = end,
            None => regions.push(start..end),
        }
    }
    regions
}

/// The first is the start of the file.
fn item_starts(document: &Document, tokens: &TokenStream<'_>) -> Vec<usize> {
    let (mut starts, mut braces) = (vec![0], 0_usize);
    for (index, lexeme) in tokens.lexemes.iter().enumerate() {
        let is_start = || match document.layout() {
            Layout::On => tokens.starts_item(index) && !tokens.before(index).is_some_and(|it| it.is("{")),
            Layout::Off => tokens.starts_item(index) && braces == 0,
        };
        if index > 0 && lexeme.column == 1 && lexeme.starts_line && is_start() {
            starts.push(lexeme.start);
        }
        braces = (braces + usize::from(lexeme.is("{"))).saturating_sub(usize::from(lexeme.is("}")));
    }
    starts
}
