//! Gives each token its column, line by line, and has the lines that are too long broken.
//!
//! The rules say where a line should go. This pass keeps the blocks as the layout rule does, and
//! moves a line where it would otherwise open, close or continue another block than it did.

use std::ops::Range;

use super::breaking;
use super::comments;
use super::draft::{ColumnOf, Draft, Gap, GapRole, STEP};
use super::open_block::OpenBlock;
use super::protection::Protection;
use super::ruler::Ruler;
use super::syntax::TokenId;
use crate::grammar::kinds::Kind;

pub(super) struct Indenter<'a> {
    protection: &'a Protection,
    pub width: usize,
    file: OpenBlock,
    blocks: Vec<OpenBlock>,
    bases: Vec<usize>,
    ruler: Ruler,
    has_added_breaks: bool,
}

impl<'a> Indenter<'a> {
    pub fn new(draft: &mut Draft<'_>, protection: &'a Protection) -> Self {
        let (syntax, last) = (draft.syntax, draft.gaps.len() - 1);
        // A semicolon at the top may be indented without moving the margin.
        let items = syntax.root().children().skip_while(|item| item.first() == 0 && item.is(Kind::Semicolon));
        let item_lines = items.filter(|item| draft.starts_line[item.first()]);
        let margin = item_lines.map(|item| syntax.piece(item.first()).indentation).min().unwrap_or(0);
        let column = if protection.touches(0..=last) { margin } else { 0 };
        draft.comment_columns[syntax.tokens[0].comments.clone()].fill(column);
        let file = OpenBlock { column, written_column: Some(margin), last, has_braces: false };
        let (bases, ruler) = (vec![0; last + 1], Ruler::new(last + 1));
        Self { protection, width: 0, file, blocks: Vec::new(), bases, ruler, has_added_breaks: false }
    }

    /// Places whole top-level items and the comments after them. Returns whether it added a line break.
    pub fn run(&mut self, draft: &mut Draft<'_>, tokens: Range<TokenId>, may_break: bool) -> bool {
        self.has_added_breaks = false;
        self.ruler.measure(draft, tokens.clone());
        let (mut start, mut column) = (tokens.start, self.file.column);
        while start < tokens.end {
            let is_protected = self.protection.touches(start..=start);
            if is_protected {
                column = draft.syntax.piece(start).column;
            }
            if may_break && !is_protected {
                self.has_added_breaks |=
                    breaking::shorten(draft, &self.ruler, self.protection, self.width, start, column);
            }
            start = self.place_line(draft, start, column, is_protected);
            column = self.start_line(draft, start);
        }
        self.has_added_breaks
    }

    fn innermost(&self) -> OpenBlock {
        self.blocks.last().copied().unwrap_or(self.file)
    }

    /// Closes and opens the blocks that the line does. Returns its indentation.
    fn start_line(&mut self, draft: &mut Draft<'_>, first: TokenId) -> usize {
        let gap = draft.gaps[first];
        let closed = self.blocks.split_off(self.blocks.partition_point(|block| block.last >= first));
        let floor = self.innermost().column;
        let ceiling = closed.iter().find(|block| !block.has_braces).map_or(usize::MAX, |block| block.column);
        let hanging = self.bases[gap.anchor] + gap.offset;
        let aligned = gap.in_column_of.and_then(|under| self.column_under(draft, under, first));
        let wanted = aligned.unwrap_or(hanging);
        let allowed = if wanted < ceiling { wanted } else { ceiling.saturating_sub(STEP) };

        let column = match gap.role {
            GapRole::Item | GapRole::TopLevelItem => floor,
            GapRole::Continuation | GapRole::CloseBracket => allowed.max(floor),
            GapRole::CloseBrace => self.bases[gap.anchor],
            GapRole::OpenBrace(close) if close == first => self.column_of_empty_braces(draft, close),
            GapRole::OpenBrace(last) => self.open(draft, first, last, allowed.max(floor + 1)),
            GapRole::Indent(last) => {
                let room = STEP * blocks_after(draft, last);
                let column = (allowed + room).min(ceiling - 1).max(floor + 1);
                self.open(draft, first, last, column)
            }
        };
        let comment_column = match gap.role {
            GapRole::CloseBrace => floor,
            GapRole::CloseBracket if aligned == Some(column) => ceiling.min(draft.columns[gap.anchor + 1]),
            GapRole::CloseBracket => ceiling.min(column + STEP),
            GapRole::OpenBrace(close) if close == first => self.bases[gap.anchor] + STEP,
            _ => column,
        };
        comments::place(draft, self.protection, first, &closed, comment_column);
        // At the margin this would be a directive.
        if column == 0 && draft.syntax.text_of(draft.syntax.piece(first)).starts_with('#') { 1 } else { column }
    }

    fn open(&mut self, draft: &Draft<'_>, first: TokenId, last: TokenId, column: usize) -> usize {
        let (token, has_braces) =
            (&draft.syntax.tokens[first], matches!(draft.gaps[first].role, GapRole::OpenBrace(_)));
        let written = if token.starts_line { token.piece.indentation } else { token.piece.byte_column };
        let written_column = (token.starts_line || has_braces).then_some(written);
        // Protected lines cannot move, so neither can a block that holds one, and one that closes a block still must.
        let column = match written_column {
            Some(written) if self.protection.touches(first..=last) => written,
            _ if !has_braces && self.protection.touches(last + 1..=last + 1) => {
                let closer = draft.syntax.piece(last + 1).indentation;
                if column > closer { column } else { closer + STEP }
            }
            _ => column,
        };
        self.blocks.push(OpenBlock { column, written_column, last, has_braces });
        column
    }

    /// Koka 3.1.3 wants even this `}` indented. Where it was not, the file is for another version.
    fn column_of_empty_braces(&self, draft: &Draft<'_>, close: TokenId) -> usize {
        let written_floor = self.blocks.iter().rev().chain([&self.file]).find_map(|block| block.written_column);
        let was_indented = Some(draft.syntax.piece(close).byte_column) > written_floor;
        let base = self.bases[close - 1];
        if was_indented && base <= self.innermost().column { base + STEP } else { base }
    }

    fn column_under(&self, draft: &Draft<'_>, under: ColumnOf, first: TokenId) -> Option<usize> {
        let column = draft.columns[under.token];
        let mut later_lines = draft.lines(draft.line_end(under.token)..under.last + 1);
        let suits = |line: Range<TokenId>| {
            let is_plain = matches!(draft.gaps[line.start].role, GapRole::Continuation) || line.start == under.last;
            let fits = column + self.ruler.width(line.clone()) <= self.width;
            is_plain && if line.start < first { draft.columns[line.start] >= column } else { fits }
        };
        (column < self.width && later_lines.all(suits)).then_some(column)
    }

    /// Returns the first token of the next line.
    fn place_line(&mut self, draft: &mut Draft<'_>, first: TokenId, indentation: usize, is_protected: bool) -> TokenId {
        let syntax = draft.syntax;
        let (mut column, mut byte_column) = (indentation, indentation);
        self.bases[first] = indentation.max(self.innermost().column);
        let mut token = first;
        loop {
            draft.columns[token] = column;
            let piece = syntax.piece(token);
            (column, byte_column) = match syntax.text_of(piece) {
                text if piece.is_multiline => {
                    let last_line = text.rsplit('\n').next().unwrap_or_default();
                    (super::syntax::width(last_line), last_line.len())
                }
                text => (column + piece.width, byte_column + text.len()),
            };
            if piece.kind == Kind::CloseBrace {
                self.blocks.pop_if(|block| {
                    block.last == token
                        && (block.has_braces || matches!(draft.gaps[token].role, GapRole::Item | GapRole::TopLevelItem))
                });
            }
            token += 1;
            if draft.starts_line[token] {
                return token;
            }
            let gap = draft.gap_width(token) + draft.padding[token];
            let comments = syntax.comments_before(token).iter();
            let extra_bytes: usize = comments.map(|comment| comment.bytes.len().saturating_sub(comment.width)).sum();
            (column, byte_column) = (column + gap, byte_column + gap + extra_bytes);
            if is_protected {
                (column, byte_column) = (syntax.piece(token).column, syntax.piece(token).byte_column);
            }
            if let GapRole::OpenBrace(last) = draft.gaps[token].role
                && last > token
            {
                // The block takes this column. If that will not do, only a line of its own gives it another.
                let has_moved = self.protection.touches(token..=last) && byte_column != syntax.piece(token).byte_column;
                if !is_protected && (has_moved || byte_column <= self.innermost().column) {
                    (draft.starts_line[token], self.has_added_breaks) = (true, true);
                    return token;
                }
                let written_column = Some(syntax.piece(token).byte_column);
                self.blocks.push(OpenBlock { column: byte_column, written_column, last, has_braces: true });
            }
            let Gap { beside, is_margin, .. } = draft.gaps[token];
            self.bases[token] = if is_margin { column } else { self.bases[beside] }.max(self.innermost().column);
        }
    }
}

/// How many blocks follow this one directly, each opened by a line left of the one before.
fn blocks_after(draft: &Draft<'_>, last: TokenId) -> usize {
    let next = |&last: &TokenId| match draft.gaps[last + 1].role {
        GapRole::Indent(next) if draft.starts_line[last + 1] => Some(next),
        _ => None,
    };
    std::iter::successors(Some(last), next).count() - 1
}
