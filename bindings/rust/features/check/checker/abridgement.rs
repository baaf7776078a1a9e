//! Leaves out of a very long declaration the items in which an earlier version had no finding.

use std::hash::BuildHasher;
use std::ops::Range;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use crate::features::check::Report;
use crate::features::check::lists::removable_items;
use crate::features::layout::TokenStream;

/// A part of more bytes than this is abridged.
pub(super) const LONG: usize = 2048;
/// The items that stay on either side of a new one, and at either end of a block. The search for a cause reads them.
const NEIGHBOURS: usize = 2;
/// Hashing longer items would be quadratic in a deep nest.
const LONGEST_ITEM: usize = 4096;
/// How much of the line that opens a block tells what its items are, in lexemes.
const LONGEST_HEAD: usize = 32;

/// An item of a long part.
pub(super) struct Passage {
    bytes: Range<usize>,
    list: usize,
    /// If it starts a line.
    column: Option<usize>,
    /// Of its text, its column and its block's head.
    hash: Option<u64>,
}

/// The passages of a part, with those of one block together and in order.
pub(super) fn passages(text: &str, tokens: &TokenStream<'_>, part: &Range<usize>) -> Vec<Passage> {
    let mut items = removable_items(tokens, tokens.index_at(part.start)..tokens.index_at(part.end));
    items.sort_by_key(|item| item.list);
    let mut passages = Vec::with_capacity(items.len());
    // The first list is the top level, whose order matters.
    for siblings in items.chunk_by(|a, b| a.list == b.list).filter(|it| it[0].list > tokens.index_at(part.start)) {
        let list = siblings[0].list;
        let earliest = list.saturating_sub(LONGEST_HEAD);
        let head = (earliest..list).rfind(|&index| tokens.lexemes[index].starts_line).unwrap_or(earliest);
        let head = FixedState::default().hash_one(&text[tokens.start_of(head)..tokens.end_before(list)]);
        passages.extend(siblings.iter().map(|item| {
            let first = &tokens.lexemes[item.lexemes.start];
            let bytes = first.start..tokens.start_of(item.lexemes.end);
            let column = first.starts_line.then_some(first.column);
            let hash = || FixedState::default().hash_one((head, column, &text[bytes.clone()]));
            Passage { hash: (bytes.len() <= LONGEST_ITEM).then(hash), bytes, list, column }
        }));
    }
    passages
}

/// The hashes of the passages that have none of these reports, which are in order.
pub(super) fn sound<'a>(passages: &'a [Passage], reports: &'a [Report]) -> impl Iterator<Item = u64> + 'a {
    let is_sound = |passage: &&Passage| {
        let next = reports.get(reports.partition_point(|report| report.bytes.start < passage.bytes.start));
        next.is_none_or(|report| report.bytes.start > passage.bytes.end)
    };
    passages.iter().filter(is_sound).filter_map(|passage| passage.hash)
}

/// A text with some passages left out.
pub(super) struct Abridgement {
    pub text: String,
    /// Where each omission is in this text, and how many bytes are omitted up to its end.
    omissions: Vec<(usize, usize)>,
}

impl Abridgement {
    /// `None` if there is nothing to leave out.
    pub fn new<'a>(original: &str, parts: impl Iterator<Item = &'a [Passage]>, sound: &HashSet<u64>) -> Option<Self> {
        let is_sound = |passage: &Passage| passage.hash.is_some_and(|hash| sound.contains(&hash));
        let lists = parts.flat_map(|passages| passages.chunk_by(|a, b| a.list == b.list));
        let mut omitted: Vec<_> = lists.flat_map(|list| list.split(|it| !is_sound(it))).filter_map(middle).collect();
        omitted.sort_by_key(|bytes| bytes.start);

        let (mut text, mut omissions, mut done) = (String::new(), Vec::new(), 0);
        for bytes in omitted {
            if bytes.start >= done {
                text += &original[done..bytes.start];
                done = bytes.end;
                omissions.push((text.len(), done - text.len()));
            }
        }
        (done > 0).then(|| Self { text: text + &original[done..], omissions })
    }

    /// The same place in the original. An empty range stays with what is before it.
    pub fn original(&self, bytes: &Range<usize>) -> Range<usize> {
        let shift = |count: usize| count.checked_sub(1).map_or(0, |last| self.omissions[last].1);
        let start = bytes.start + shift(self.omissions.partition_point(|&(at, _)| at <= bytes.start));
        let end = bytes.end + shift(self.omissions.partition_point(|&(at, _)| at < bytes.end));
        start.min(end)..end
    }
}

/// What can go of a row of sound passages: whole lines, so that nothing moves to another column.
fn middle(row: &[Passage]) -> Option<Range<usize>> {
    let inner = row.get(NEIGHBOURS..=row.len().checked_sub(NEIGHBOURS)?)?;
    let first = inner.iter().find(|passage| passage.column.is_some())?;
    let next = inner.iter().rfind(|passage| passage.column == first.column)?;
    Some(first.bytes.start..next.bytes.start).filter(|bytes| !bytes.is_empty())
}
