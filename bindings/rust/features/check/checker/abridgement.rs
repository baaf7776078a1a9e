//! Leaves out of a very long declaration the items in which an earlier version had no finding.

use std::hash::BuildHasher;
use std::ops::Range;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use crate::features::check::lists::removable_items;
use crate::features::layout::TokenStream;

/// The lexemes that stay on either side of a new line. The search for a cause reads them.
const MARGIN: usize = 48;
/// Hashing longer items would be quadratic in a deep nest.
const LONGEST_ITEM: usize = 64 << 10;
/// How much of the line that opens a block tells what its items are, in lexemes.
const LONGEST_HEAD: usize = 32;

/// The hashes of the lines of a declaration that had no error, and of its items that had no finding.
pub(super) type Sound = HashSet<u64>;

/// A run of lexemes. Its bytes count from the start of the declaration.
struct Passage {
    lexemes: Range<usize>,
    bytes: Range<usize>,
    hash: u64,
}

/// The lines and items of one declaration.
pub(super) struct Passages<'a> {
    text: &'a str,
    /// Each is hashed with the line before it, so that a deletion shows.
    lines: Vec<Passage>,
    /// Those that are whole lines, so that nothing moves to another column without them. Outer ones come first.
    items: Vec<Passage>,
}

impl<'a> Passages<'a> {
    pub fn new(file: &'a str, tokens: &TokenStream<'_>, bytes: Range<usize>) -> Self {
        let (all, hasher) = (tokens.index_at(bytes.start)..tokens.index_at(bytes.end), FixedState::default());
        let source = |lexemes: Range<usize>| &file[tokens.start_of(lexemes.start)..tokens.start_of(lexemes.end)];
        let passage = |lexemes: Range<usize>, hash| {
            let [start, end] = [lexemes.start, lexemes.end].map(|index| tokens.start_of(index) - bytes.start);
            Passage { lexemes, bytes: start..end, hash }
        };
        let column = |index: usize| Some(tokens.lexemes[index].column).filter(|_| tokens.lexemes[index].starts_line);

        let starts: Vec<_> = all.clone().filter(|&index| column(index).is_some()).chain([all.end]).collect();
        let lines = starts.windows(3).map(|it| passage(it[1]..it[2], hasher.hash_one(source(it[0]..it[2]))));

        // The outermost list is the top level, whose order matters.
        let inner = removable_items(tokens, all.clone()).into_iter().filter(|item| item.list > all.start);
        let mut items = Vec::new();
        for item in inner.filter(|item| source(item.lexemes.clone()).len() <= LONGEST_ITEM) {
            let (own_column, earliest) = (column(item.lexemes.start), item.list.saturating_sub(LONGEST_HEAD));
            if own_column.is_some() && own_column == column(item.lexemes.end) {
                let head = (earliest..item.list).rfind(|&index| column(index).is_some()).unwrap_or(earliest);
                let hash = hasher.hash_one((source(head..item.list), own_column, source(item.lexemes.clone())));
                items.push(passage(item.lexemes, hash));
            }
        }
        items.sort_by_key(|item| (item.bytes.start, std::cmp::Reverse(item.bytes.end)));
        Self { lines: lines.collect(), items, text: &file[bytes] }
    }

    /// For a declaration without an error, whose other findings start at these offsets, in order.
    pub fn sound(&self, findings: &[usize]) -> Sound {
        let has_finding = |item: &Passage| {
            findings.get(findings.partition_point(|&at| at < item.bytes.start)).is_some_and(|&at| at <= item.bytes.end)
        };
        self.lines.iter().chain(self.items.iter().filter(|item| !has_finding(item))).map(|it| it.hash).collect()
    }

    /// The first and last lines stay too, since a mistake in a neighbouring declaration may lie there.
    pub fn abridge(&self, sound: &Sound) -> Abridgement {
        let is_kept = |&(index, line): &(usize, &Passage)| {
            index == 0 || index + 1 == self.lines.len() || !sound.contains(&line.hash)
        };
        let kept: Vec<_> = self.lines.iter().enumerate().filter(is_kept).map(|(_, line)| &line.lexemes).collect();
        let is_far = |item: &Passage| {
            let next = kept.get(kept.partition_point(|line| line.end + MARGIN <= item.lexemes.start));
            next.is_none_or(|line| item.lexemes.end + MARGIN <= line.start)
        };
        let (mut short, mut done) = (Abridgement::default(), 0);
        for item in &self.items {
            if item.bytes.start >= done && sound.contains(&item.hash) && is_far(item) {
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
    /// Where each omission is in this text, and how many bytes are omitted up to its end.
    omissions: Vec<(usize, usize)>,
}

impl Abridgement {
    pub fn whole(text: &str) -> Self {
        Self { text: text.to_owned(), omissions: Vec::new() }
    }

    /// The same place in the original. At an omission, a start goes after it and an end stays before it.
    pub fn original(&self, offset: usize, is_end: bool) -> usize {
        let passed = self.omissions.partition_point(|&(at, _)| at + usize::from(is_end) <= offset);
        offset + passed.checked_sub(1).map_or(0, |last| self.omissions[last].1)
    }
}
