//! Keeps `->`, `=`, `:` and closing comments in one column where the author had them so.

use std::ops::Range;

use super::draft::{Draft, GapRole};
use super::protection::Protection;
use super::syntax::{Piece, TokenId};
use crate::grammar::kinds::Kind;

/// Marks line up only with those of their own kind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum MarkKind {
    Colon,
    Binding,
    Arrow,
    Comment,
}

fn mark_kind(kind: Kind) -> Option<MarkKind> {
    match kind {
        Kind::Colon | Kind::DoubleColon => Some(MarkKind::Colon),
        Kind::Equals | Kind::ColonEquals | Kind::LeftArrow => Some(MarkKind::Binding),
        Kind::Arrow | Kind::Bar => Some(MarkKind::Arrow),
        _ => None,
    }
}

struct Mark<'a> {
    kind: MarkKind,
    piece: &'a Piece,
    /// Itself, or for a comment the token after it.
    token: TokenId,
    line: usize,
    /// Where it would be if its line had only been indented anew.
    shifted_column: usize,
    /// Where it is without any padding.
    tight_column: usize,
    /// The first mark of its column, as an index.
    top: usize,
}

impl Mark<'_> {
    /// Lines that are indented differently are compared as they will be indented, which does not
    /// depend on the author's step. Comments may also have been lined up across such lines as written.
    fn is_in_column_of(&self, other: &Self) -> bool {
        let as_written = self.piece.column == other.piece.column;
        self.kind == other.kind
            && if self.piece.indentation == other.piece.indentation {
                as_written
            } else {
                self.shifted_column == other.shifted_column || (as_written && self.kind == MarkKind::Comment)
            }
    }
}

/// Sets the padding of whole lines, which have been placed. Returns whether that of a token changed.
pub(super) fn align(draft: &mut Draft<'_>, protection: &Protection, tokens: Range<TokenId>) -> bool {
    let is_padded = |token: TokenId| {
        let piece = draft.syntax.comments_before(token).first().unwrap_or(draft.syntax.piece(token));
        piece.white > 1 && piece.line_breaks == 0
    };
    if !(tokens.start + 1..=tokens.end).any(is_padded) {
        return false;
    }
    let (mut marks, line_count) = marks(draft, protection, tokens.clone());
    let before = draft.padding[tokens.clone()].to_vec();
    draft.padding[tokens.clone()].fill(0);
    draft.comment_padding[tokens.start + 1..=tokens.end].fill(0);

    // From left to right, since padding moves the rest of its line.
    let tops: Vec<_> = marks.iter().map(|mark| (mark.kind == MarkKind::Comment, mark.piece.column)).collect();
    marks.sort_by_key(|mark| (tops[mark.top], mark.top));
    let mut added = vec![0; line_count];
    for column in marks.chunk_by(|a, b| a.top == b.top) {
        if column.len() > 1 && column.iter().any(|mark| mark.piece.white > 1) {
            let target = column.iter().map(|mark| mark.tight_column + added[mark.line]).max().unwrap_or(0);
            for mark in column {
                let padding =
                    if mark.kind == MarkKind::Comment { &mut draft.comment_padding } else { &mut draft.padding };
                padding[mark.token] = target.saturating_sub(mark.tight_column + added[mark.line]);
                added[mark.line] += padding[mark.token];
            }
        }
    }
    draft.padding[tokens] != before
}

/// The marks, each joined to the one above it, and the number of lines.
fn marks<'a>(draft: &Draft<'a>, protection: &Protection, tokens: Range<TokenId>) -> (Vec<Mark<'a>>, usize) {
    let (mut marks, mut line_count) = (Vec::new(), 0);
    // The indentation and marks of the line above, and of each earlier one that all since hang from.
    let mut above: Vec<(usize, Range<usize>)> = Vec::new();
    for line in draft.lines(tokens) {
        if draft.syntax.follows_blank_line(line.start) {
            above.clear();
        }
        let (first_mark, indentation) = (marks.len(), draft.columns[line.start]);
        if !protection.touches(line.start..=line.start) {
            read_line(draft, line.clone(), line_count, &mut marks);
        }
        let previous = above.last().cloned();
        above.truncate(above.partition_point(|(column, _)| *column <= indentation));
        let sibling = above.pop_if(|(column, _)| *column == indentation);
        for (_, neighbours) in previous.into_iter().chain(sibling.clone()) {
            let (earlier, own) = marks.split_at_mut(first_mark);
            join(&earlier[neighbours], own, first_mark);
        }
        // A closing bracket ends the item above it, and does not part that from the next.
        let is_closer = matches!(draft.gaps[line.start].role, GapRole::CloseBrace | GapRole::CloseBracket);
        let own = (indentation, first_mark..marks.len());
        above.push(sibling.filter(|_| is_closer && own.1.is_empty()).unwrap_or(own));
        line_count += 1;
    }
    (marks, line_count)
}

fn read_line<'a>(draft: &Draft<'a>, line: Range<TokenId>, number: usize, marks: &mut Vec<Mark<'a>>) {
    let syntax = draft.syntax;
    let follows_comment = syntax.tokens[line.start].starts_line && syntax.piece(line.start).line_breaks == 0;
    if follows_comment || line.clone().any(|token| syntax.piece(token).is_multiline) {
        return;
    }
    let mut padding = 0;
    let mut push = |kind, piece: &'a Piece, token, origin: TokenId, origin_column: usize, tight_column| {
        let shifted_column = origin_column + piece.column.saturating_sub(syntax.piece(origin).column);
        marks.push(Mark { kind, piece, token, line: number, shifted_column, tight_column, top: marks.len() });
    };
    for token in line.start + 1..line.end {
        padding += draft.padding[token];
        let (piece, gap) = (syntax.piece(token), &draft.gaps[token]);
        if let Some(kind) = mark_kind(piece.kind).filter(|_| gap.has_space && syntax.comments_before(token).is_empty())
        {
            let origin = gap.anchor.max(line.start);
            push(kind, piece, token, origin, draft.columns[origin], draft.columns[token] - padding);
        }
    }
    if let Some(comment) = syntax.comments_before(line.end).first().filter(|comment| comment.line_breaks == 0) {
        let end = draft.columns[line.end - 1] + syntax.piece(line.end - 1).width - padding;
        push(MarkKind::Comment, comment, line.end, line.start, draft.columns[line.start], end + 1);
    }
}

/// Joins each mark that is still on its own to the neighbour in its column.
fn join(neighbours: &[Mark<'_>], marks: &mut [Mark<'_>], first_index: usize) {
    /// More than this on one line are no table, and comparing them all would be slow.
    const MAX_MARKS: usize = 32;
    for (index, mark) in marks.iter_mut().enumerate().rev().take(MAX_MARKS) {
        if mark.top == first_index + index
            && let Some(other) = neighbours.iter().rev().take(MAX_MARKS).find(|other| mark.is_in_column_of(other))
        {
            mark.top = other.top;
        }
    }
}
