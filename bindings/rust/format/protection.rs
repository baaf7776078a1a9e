//! The lines between `// format: off` and `// format: on`.

use std::ops::{Range, RangeInclusive};

use super::syntax::{Piece, Syntax, TokenId};
use crate::kinds::Kind;

pub(super) struct Protection {
    /// Whole lines, in order.
    bytes: Vec<Range<usize>>,
    /// The tokens on them. None of these is empty.
    tokens: Vec<Range<TokenId>>,
}

impl Protection {
    pub fn new(syntax: &Syntax<'_>) -> Self {
        let text = syntax.text;
        let next_line = |end: usize| text[end..].find('\n').map_or(text.len(), |offset| end + offset + 1);
        let (mut bytes, mut start) = (Vec::new(), None);
        for comment in syntax.comments.iter().filter(|comment| comment.kind == Kind::LineComment) {
            let setting = syntax.text_of(comment)[2..].trim_start().strip_prefix("format:").map(str::trim);
            match (setting, start) {
                (Some("off"), None) => start = Some(next_line(comment.bytes.end)),
                (Some("on"), Some(from)) => {
                    let own_line = text[..comment.bytes.start].rfind('\n').map_or(0, |offset| offset + 1);
                    bytes.push(from..if comment.line_breaks > 0 { own_line } else { next_line(comment.bytes.end) });
                    start = None;
                }
                _ => {}
            }
        }
        // The end of the file is protected too.
        bytes.extend(start.map(|start| start..usize::MAX));
        let written = &syntax.tokens[..syntax.tokens.len() - 1];
        let token_at = |offset| written.partition_point(|token| token.piece.bytes.start < offset);
        let tokens = bytes.iter().map(|lines| token_at(lines.start)..token_at(lines.end));
        Self { tokens: tokens.filter(|tokens| !tokens.is_empty()).collect(), bytes }
    }

    pub fn covers_byte(&self, byte: usize) -> bool {
        self.bytes.get(self.bytes.partition_point(|lines| lines.end <= byte)).is_some_and(|lines| lines.start <= byte)
    }

    pub fn covers(&self, piece: &Piece) -> bool {
        self.covers_byte(piece.bytes.start)
    }

    pub fn touches(&self, span: RangeInclusive<TokenId>) -> bool {
        let next = self.tokens.get(self.tokens.partition_point(|tokens| tokens.end <= *span.start()));
        next.is_some_and(|tokens| tokens.start <= *span.end())
    }
}
