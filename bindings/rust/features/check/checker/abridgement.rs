//! Leaves out of a very long declaration the items in which an earlier version had no finding.
//!
//! An item is a statement, a rule, an element of a list or an `elif` branch. Without this, each key in a file that
//! is one long table would parse and diagnose the whole table.

use std::cmp::Reverse;
use std::hash::BuildHasher;
use std::ops::Range;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use crate::features::check::lists::removable_items;
use crate::features::layout::TokenStream;

/// This many lexemes stay on either side of a changed line, since the search for a cause reads them.
const MARGIN: usize = 48;
/// Hashing longer items would be quadratic in a deep nest.
const LONGEST_ITEM: usize = 64 << 10;
/// The line that opens a block tells what its items are. At most this many of its lexemes are hashed with each item.
const LONGEST_HEAD: usize = 32;

/// The hashes of the lines of a declaration that had no error, and of its items that had no finding.
pub(super) type SoundPassages = HashSet<u64>;

/// A run of lexemes. Its bytes count from the start of the declaration.
struct Passage {
    lexemes: Range<usize>,
    bytes: Range<usize>,
    hash: u64,
}

/// The lines and items of one declaration.
pub(super) struct Passages<'a> {
    text: &'a str,
    /// Each line is hashed together with the line before it, so that a deleted line changes a hash too.
    lines: Vec<Passage>,
    /// These are only the items that consist of whole lines, so that leaving one out moves nothing to another column.
    /// An item comes before those inside it.
    items: Vec<Passage>,
}

impl<'a> Passages<'a> {
    pub fn new(file: &'a str, tokens: &TokenStream<'_>, bytes: Range<usize>) -> Self {
        let all = tokens.index_at(bytes.start)..tokens.index_at(bytes.end);
        let hasher = FixedState::default();
        let source = |lexemes: Range<usize>| &file[tokens.start_of(lexemes.start)..tokens.start_of(lexemes.end)];
        let passage = |lexemes: Range<usize>, hash| {
            let start = tokens.start_of(lexemes.start) - bytes.start;
            let end = tokens.start_of(lexemes.end) - bytes.start;
            Passage { lexemes, bytes: start..end, hash }
        };
        let starts_line = |index: usize| tokens.lexemes[index].starts_line;

        let line_starts: Vec<_> = all.clone().filter(|&index| starts_line(index)).chain([all.end]).collect();
        let mut lines = Vec::new();
        for starts in line_starts.windows(3) {
            let (previous, start, end) = (starts[0], starts[1], starts[2]);
            lines.push(passage(start..end, hasher.hash_one(source(previous..end))));
        }

        let mut items = Vec::new();
        for item in removable_items(tokens, all.clone()) {
            // The outermost list is the top level. Its items stay, because the rules check their order.
            if item.list <= all.start || source(item.lexemes.clone()).len() > LONGEST_ITEM {
                continue;
            }
            let (first, next) = (&tokens.lexemes[item.lexemes.start], &tokens.lexemes[item.lexemes.end]);
            if first.starts_line && next.starts_line && first.column == next.column {
                let earliest = item.list.saturating_sub(LONGEST_HEAD);
                let head = (earliest..item.list).rfind(|&index| starts_line(index)).unwrap_or(earliest);
                let hash = hasher.hash_one((source(head..item.list), first.column, source(item.lexemes.clone())));
                items.push(passage(item.lexemes, hash));
            }
        }
        items.sort_by_key(|item| (item.bytes.start, Reverse(item.bytes.end)));
        Self { lines, items, text: &file[bytes] }
    }

    /// Gives what is sound in a declaration that has no error. Its other findings start at these offsets, in order.
    pub fn sound(&self, findings: &[usize]) -> SoundPassages {
        let mut sound: SoundPassages = self.lines.iter().map(|line| line.hash).collect();
        for item in &self.items {
            let next_finding = findings.get(findings.partition_point(|&at| at < item.bytes.start));
            if next_finding.is_none_or(|&at| at > item.bytes.end) {
                sound.insert(item.hash);
            }
        }
        sound
    }

    /// Leaves out each sound item that is far from every changed line.
    pub fn abridge(&self, sound: &SoundPassages) -> Abridgement {
        let mut kept_lines = Vec::new();
        for (index, line) in self.lines.iter().enumerate() {
            // The first and last lines stay too, since a mistake in a neighbouring declaration may lie there.
            if index == 0 || index + 1 == self.lines.len() || !sound.contains(&line.hash) {
                kept_lines.push(&line.lexemes);
            }
        }
        let is_far_from_kept_lines = |item: &Passage| {
            let next = kept_lines.get(kept_lines.partition_point(|line| line.end + MARGIN <= item.lexemes.start));
            next.is_none_or(|line| item.lexemes.end + MARGIN <= line.start)
        };
        let mut short = Abridgement::default();
        let mut done = 0;
        for item in &self.items {
            if item.bytes.start >= done && sound.contains(&item.hash) && is_far_from_kept_lines(item) {
                short.text += &self.text[done..item.bytes.start];
                done = item.bytes.end;
                short.omissions.push((short.text.len(), done - short.text.len()));
            }
        }
        short.text += &self.text[done..];
        short
    }
}

/// A text with some items left out, or none.
#[derive(Debug, Default)]
pub(super) struct Abridgement {
    pub text: String,
    /// For each omission, this has its offset in the text, and the number of bytes that it and all before it left out.
    omissions: Vec<(usize, usize)>,
}

impl Abridgement {
    pub fn whole(text: &str) -> Self {
        Self { text: text.to_owned(), omissions: Vec::new() }
    }

    /// Gives the same place in the original. At an omission, a start goes after it and an end stays before it.
    pub fn original(&self, offset: usize, is_end: bool) -> usize {
        let passed = self.omissions.partition_point(|&(at, _)| at + usize::from(is_end) <= offset);
        offset + passed.checked_sub(1).map_or(0, |last| self.omissions[last].1)
    }
}
