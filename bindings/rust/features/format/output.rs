//! Writes the text of a finished draft.

use super::comments::{held_at_margin, needs_open_end};
use super::draft::{Draft, GapRole};
use super::protection::Protection;
use super::syntax::{Piece, TokenId, width};
use crate::features::layout::lexer::after_tab;
use crate::grammar::kinds::Kind;
use crate::tree::document::MAX_BYTES;

/// The text, or the offset in the source at which it grew beyond [`MAX_BYTES`].
pub(super) fn write(draft: &Draft<'_>, protection: &Protection) -> Result<String, usize> {
    let source = draft.syntax.text;
    let mut text = String::with_capacity(source.len() + source.len() / 8);
    text.extend(source.starts_with('\u{FEFF}').then_some('\u{FEFF}'));
    let line_break = line_break_in(source).unwrap_or("\n");
    let mut writer = Writer { draft, protection, start: text.len(), text, line_break };
    for token in 0..draft.gaps.len() {
        writer.token(token).ok_or(draft.syntax.piece(token).bytes.start)?;
    }
    Ok(writer.text)
}

fn line_break_in(text: &str) -> Option<&'static str> {
    text.find('\n').map(|end| if text[..end].ends_with('\r') { "\r\n" } else { "\n" })
}

struct Writer<'a> {
    draft: &'a Draft<'a>,
    protection: &'a Protection,
    text: String,
    /// After the byte-order mark.
    start: usize,
    /// The latest one of the source, which a new line also ends with.
    line_break: &'static str,
}

impl Writer<'_> {
    /// Writes a token and the comments before it. Gives nothing if the text is then too large.
    fn token(&mut self, token: TokenId) -> Option<()> {
        let (draft, syntax) = (self.draft, self.draft.syntax);
        let (piece, column) = (syntax.piece(token), draft.columns[token]);
        let blank_lines =
            |indentation| 1 + usize::from(draft.gaps[token].role == GapRole::TopLevelItem && indentation <= column);

        // The columns, as written and now, of a comment that closes a line and may go on below.
        let mut closing = None;
        let comments = syntax.tokens[token].comments.clone().zip(held_at_margin(syntax, token));
        for (place, (index, is_held)) in comments.enumerate() {
            let comment = &syntax.comments[index];
            if self.copy_if_protected(comment) {
                continue;
            }
            if comment.line_breaks > 0 {
                let is_below = comment.line_breaks == 1 && comment.column != piece.indentation;
                closing = closing.filter(|&(written, _)| is_below && comment.column >= written);
                let indentation = closing.map_or(draft.comment_columns[index], |(_, now)| now);
                let indentation = if is_held { 0 } else { indentation };
                self.new_line(comment, blank_lines(indentation), indentation);
            } else if place == 0 && draft.starts_line[token] {
                self.spaces(1 + draft.comment_padding[token]);
                closing = Some((comment.column, self.column())).filter(|_| !comment.is_multiline);
            } else {
                self.spaces(usize::from(place > 0 || draft.has_space_before_comment(token)));
            }
            self.comment(comment)?;
        }

        if self.copy_if_protected(piece) {
            return Some(());
        }
        if token + 1 == draft.gaps.len() {
            if !needs_open_end(syntax) {
                self.new_line(piece, 0, 0);
            }
        } else if !draft.starts_line[token] || (piece.line_breaks == 0 && syntax.tokens[token].starts_line) {
            self.spaces(usize::from(draft.has_space(token)) + draft.padding[token]);
        } else {
            self.new_line(piece, blank_lines(column), column);
        }
        self.text += syntax.text_of(piece);
        (self.text.len() <= MAX_BYTES).then_some(())
    }

    fn copy_if_protected(&mut self, piece: &Piece) -> bool {
        let is_protected = self.protection.covers(piece);
        if is_protected {
            let white = self.draft.syntax.white_before(piece);
            self.text.extend([white, self.draft.syntax.text_of(piece)]);
        }
        is_protected
    }

    fn column(&self) -> usize {
        width(self.text[self.start..].rsplit('\n').next().unwrap_or_default())
    }

    fn spaces(&mut self, count: usize) {
        self.text.extend(std::iter::repeat_n(' ', count));
    }

    fn new_line(&mut self, before: &Piece, most_blank_lines: usize, indentation: usize) {
        let white = self.draft.syntax.white_before(before);
        self.line_break = line_break_in(white).unwrap_or(self.line_break);
        let lines = &white[..white.rfind('\n').map_or(0, |last| last + 1)];
        let ends_protection =
            !lines.is_empty() && self.protection.covers_byte(before.bytes.start - white.len() + lines.len() - 1);
        if ends_protection {
            self.text += lines;
        } else if self.text.len() > self.start {
            let count = before.line_breaks.clamp(1, most_blank_lines + 1);
            self.text.extend(std::iter::repeat_n(self.line_break, count));
        } else if before.kind == Kind::Directive && !lines.is_empty() {
            // The compiler does not know a directive on the first line.
            self.text += self.line_break;
        }
        self.spaces(indentation);
    }

    /// The later lines of a comment move with its first, unless one of them is left of that.
    fn comment(&mut self, comment: &Piece) -> Option<()> {
        let text = self.draft.syntax.text_of(comment);
        if !comment.is_multiline {
            self.text += text;
            return (self.text.len() <= MAX_BYTES).then_some(());
        }
        let later_lines = text.lines().skip(1).filter(|line| !line.trim_matches([' ', '\t', '\r']).is_empty());
        let moves = later_lines.map(split_indentation).all(|(indentation, _)| indentation >= comment.column);
        let column = self.column();
        for (number, line) in text.split_inclusive('\n').enumerate() {
            let line_break = line_break_in(line).unwrap_or_default();
            let mut line = line[..line.len() - line_break.len()].trim_end_matches([' ', '\t', '\r']);
            if number > 0 && !line.is_empty() {
                let (indentation, rest) = split_indentation(line);
                self.spaces(if moves { (column + indentation).saturating_sub(comment.column) } else { indentation });
                line = rest;
            }
            self.text.extend([line, line_break]);
            (self.text.len() <= MAX_BYTES).then_some(())?;
        }
        Some(())
    }
}

fn split_indentation(line: &str) -> (usize, &str) {
    let rest = line.trim_start_matches([' ', '\t']);
    let white = line[..line.len() - rest.len()].bytes();
    (white.fold(0, |column, byte| if byte == b'\t' { after_tab(column) } else { column + 1 }), rest)
}
