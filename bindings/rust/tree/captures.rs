//! Runs a query within the limits.

use std::ops::Range;

use tree_sitter::{Query, QueryCursor, QueryMatch, StreamingIterator};

use crate::tree::depth::{Excess, MAX_DEPTH};
use crate::tree::document::Document;

/// A captured node, in few bytes: a large file has millions. Ordered as in the text, outer nodes first.
#[cfg(feature = "highlight")]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Captured {
    start: u32,
    end: std::cmp::Reverse<u32>,
    pattern: u16,
    pub capture: u16,
}

#[cfg(feature = "highlight")]
impl Captured {
    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end.0 as usize
    }
}

/// Visits the matches that touch a range and start within the limits. One may come more than once.
pub(crate) fn for_each_match<'tree>(
    query: &Query,
    document: &'tree Document,
    range: Range<usize>,
    excess: &Excess,
    mut visit: impl FnMut(&QueryMatch<'_, 'tree>),
) {
    let skipped = excess.unparsed.clone().unwrap_or_default();
    let around = [range.start..range.end.min(skipped.start), range.start.max(skipped.end)..range.end];
    let mut cursor = QueryCursor::new();
    cursor.set_max_start_depth(Some(MAX_DEPTH as u32));
    for range in around.into_iter().filter(|range| !range.is_empty()) {
        // Unlike `captures`, this does not hold a match back until all earlier ones are complete.
        let mut matches = cursor.set_byte_range(range).matches(query, document.root(), document.text().as_bytes());
        while let Some(found) = matches.next() {
            visit(found);
        }
    }
}

/// The captures of those matches, in order.
#[cfg(feature = "highlight")]
pub(crate) fn in_order(query: &Query, document: &Document, range: Range<usize>, excess: &Excess) -> Vec<Captured> {
    let mut all = Vec::new();
    for_each_match(query, document, range, excess, |found| {
        all.extend(found.captures().iter().map(|capture| Captured {
            start: capture.node.start_byte() as u32,
            end: std::cmp::Reverse(capture.node.end_byte() as u32),
            pattern: found.pattern_index as u16,
            capture: capture.index as u16,
        }));
    });
    all.sort();
    all.dedup();
    all
}
