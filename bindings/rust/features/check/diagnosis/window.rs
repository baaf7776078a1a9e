//! Leaves out the items far from an obstacle, so that trying an edit costs the same in a long
//! function as in a short one.

use std::ops::Range;

use super::edited_text::EditedText;
use super::probe::Prober;
use super::site::{Diagnosis, Hypothesis, Proposal, Site, is_blocking};
use crate::features::check::Report;
use crate::features::check::lists::{RemovableItem, removable_items};
use crate::features::layout::TokenStream;
use crate::text::edit::Replacement;
use crate::tree::document::Document;

/// The lexemes that stay on either side of the obstacle's line.
const MARGIN: usize = 24;
/// Up to this many bytes, a text or a comment is not worth cutting.
const SHORT: usize = 200;

pub(super) fn look(
    document: &Document,
    tokens: &TokenStream<'_>,
    obstacle: &Report,
    prober: &Prober<'_>,
    diagnose: Hypothesis,
) -> Proposal {
    let text = document.text();
    let is_blocking = is_blocking(obstacle.code, document);
    let index = tokens.index_at(obstacle.bytes.start);
    let cuts = if text.len() > SHORT {
        cuts(text, tokens, index.saturating_sub(MARGIN)..index + 2 * MARGIN)
    } else {
        Vec::new()
    };
    if !cuts.is_empty() {
        let window = EditedText::new(text, 0..text.len()).edited(&cuts);
        let document = prober.parse(&window.text)?;
        let tokens = TokenStream::new(&document);
        let is_same =
            |it: &Report| it.code == obstacle.code && window.original(&it.bytes).start == obstacle.bytes.start;
        if let Some(obstacle) = prober.obstacles(&document, &tokens)?.into_iter().find(is_same) {
            let found = diagnose(&Site { is_blocking, ..Site::new(&document, &tokens, &obstacle, prober) })?;
            return Ok(found.map(|Diagnosis { report, edits, evidence }| {
                let edits = edits.into_iter().map(|edit| Replacement { bytes: window.original(&edit.bytes), ..edit });
                Diagnosis { report: window.restore(report), edits: edits.collect(), evidence }
            }));
        }
    }
    diagnose(&Site::new(document, tokens, obstacle, prober))
}

/// Removes long comments, and the items outside a range of lexemes.
pub(super) fn cuts(text: &str, tokens: &TokenStream<'_>, kept: Range<usize>) -> Vec<Replacement> {
    let (mut cuts, mut next) = (Vec::new(), 0);
    let end = tokens.lexemes.len();
    for item in far_items(tokens, kept).into_iter().chain(std::iter::once(end..end)) {
        let gaps = (next..=item.start).map(|index| tokens.end_before(index)..tokens.start_of(index));
        let lines = gaps.filter_map(|gap| Some(gap.start..gap.start + text[gap].rfind('\n')?));
        cuts.extend(lines.filter(|lines| lines.len() > SHORT));
        cuts.extend((!item.is_empty()).then(|| tokens.start_of(item.start)..tokens.start_of(item.end)));
        next = item.end + 1;
    }
    cuts.into_iter().map(|bytes| Replacement::new(bytes, "")).collect()
}

/// Each item or list element outside a range of lexemes, if the next one can take its place.
fn far_items(tokens: &TokenStream<'_>, kept: Range<usize>) -> Vec<Range<usize>> {
    let mut cuts = Vec::<Range<usize>>::new();
    for RemovableItem { lexemes, .. } in removable_items(tokens, 0..tokens.lexemes.len()) {
        if lexemes.end <= kept.start || lexemes.start >= kept.end {
            cuts.truncate(cuts.partition_point(|inner| inner.start < lexemes.start));
            cuts.push(lexemes);
        }
    }
    cuts
}
