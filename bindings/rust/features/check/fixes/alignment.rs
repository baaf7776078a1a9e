//! Keeps a block that starts in mid-line in one column when an edit moves its start.
//!
//! Only a written `{` can start such a block. Any other starts its line, where no edit to the right can move it.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::features::check::spacing;
use crate::features::layout::{Token, TokenStream};
use crate::text::edit::Replacement;

/// A block whose first lexeme is on the line of its `{`, and which goes on below.
struct HangingBlock {
    /// The bytes from the start of that line to that lexeme.
    head: Range<usize>,
    /// The indices of the lexemes from that one to the closing brace.
    lexemes: Range<usize>,
}

pub(super) struct HangingBlocks<'a> {
    text: &'a str,
    tokens: &'a TokenStream<'a>,
    /// They are in order, so each comes before those within it.
    blocks: Vec<HangingBlock>,
}

impl<'a> HangingBlocks<'a> {
    pub fn new(text: &'a str, tokens: &'a TokenStream<'a>) -> Self {
        let (mut blocks, mut open, mut line) = (Vec::new(), Vec::<Option<HangingBlock>>::new(), 0..0);
        for (index, lexeme) in tokens.lexemes.iter().enumerate() {
            let mut close = |open: &mut Vec<Option<HangingBlock>>| {
                let block = open.pop().flatten().filter(|block| block.head.start < line.start || lexeme.starts_line);
                blocks.extend(block.map(|block| HangingBlock { lexemes: block.lexemes.start..index, ..block }));
            };
            for token in tokens.inserted_before(index) {
                match token {
                    Token::OpenBrace => open.push(None),
                    Token::CloseBrace => close(&mut open),
                    Token::Semicolon => {}
                }
            }
            if lexeme.is("}") {
                close(&mut open);
            }
            // A raw string or a comment may hold the latest line break.
            let passed = &text[line.end..lexeme.start];
            line = passed.rfind('\n').map_or(line.start, |at| line.end + at + 1)..lexeme.start;
            if lexeme.is("{") {
                let first = tokens.lexemes.get(index + 1).filter(|first| !first.starts_line);
                open.push(
                    first.map(|first| HangingBlock { head: line.start..first.start, lexemes: index + 1..index + 1 }),
                );
            }
        }
        blocks.sort_by_key(|block| block.head.end);
        Self { text, tokens, blocks }
    }

    /// Takes edits that are in order, and adds those that move the later lines of each block as far as its start moves.
    pub fn realign(&self, edits: Vec<Replacement>) -> Vec<Replacement> {
        let (Some(first), Some(last)) = (edits.first(), edits.last()) else { return edits };
        let (from, to) = (first.bytes.start, last.bytes.end);
        // The key is the start of a line's first lexeme, and the value says how far that line moves.
        let mut shifts = BTreeMap::<usize, isize>::new();
        for block in &self.blocks[self.blocks.partition_point(|block| block.head.end < from)..] {
            if block.head.start > to.max(shifts.last_key_value().map_or(0, |(&start, _)| start)) {
                break;
            }
            let inherited = shifts.range(block.head.start..=block.head.end).next().map_or(0, |(_, &shift)| shift);
            let shift = inherited + self.growth(&block.head, &edits);
            if shift != 0 || inherited != 0 {
                let later = self.tokens.lexemes[block.lexemes.clone()].iter().filter(|lexeme| lexeme.starts_line);
                shifts.extend(later.map(|lexeme| (lexeme.start, shift)));
            }
        }
        // A line whose indentation is edited already has been given its column.
        let is_placed = |start: usize| {
            let next = edits.partition_point(|edit| edit.bytes.end < start);
            edits.get(next).is_some_and(|edit| edit.bytes.end == start && edit.text.trim().is_empty())
        };
        let moved = shifts.into_iter().filter(|&(start, shift)| shift != 0 && !is_placed(start));
        // Indentation comes first, so that it stays before any other insertion at its place.
        let mut all: Vec<_> = moved.map(|(start, shift)| spacing::shift(self.text, start, shift)).collect();
        all.extend(edits);
        all.sort_by_key(|edit| (edit.bytes.start, edit.bytes.end));
        all
    }

    /// By how many columns some edits move the end of the start of a line.
    fn growth(&self, head: &Range<usize>, edits: &[Replacement]) -> isize {
        let from_head = &edits[edits.partition_point(|edit| edit.bytes.end < head.start)..];
        // What is inserted before the block's first lexeme takes its place.
        let inside = from_head.iter().take_while(|edit| edit.bytes.start < head.end);
        let (mut edited, mut done) = (String::new(), head.start);
        for edit in inside.filter(|edit| edit.bytes.start >= head.start) {
            edited.extend([&self.text[done..edit.bytes.start], &edit.text]);
            done = edit.bytes.end.min(head.end);
        }
        if done == head.start && edited.is_empty() {
            return 0;
        }
        width(&(edited + &self.text[done..head.end])) - width(&self.text[head.clone()])
    }
}

/// The width of a text's last line, as the layout rule counts.
fn width(text: &str) -> isize {
    text.bytes().fold(0, spacing::column_after) as isize
}
