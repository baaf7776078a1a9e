//! The lines between `// format: off` and `// format: on`.

use std::ops::{Range, RangeInclusive};

use super::syntax::{Piece, Syntax, TokenId};
use crate::grammar::kinds::Kind;

pub(super) struct Protection {
    /// Whole lines, in order.
    bytes: Vec<Range<usize>>,
    /// The tokens on them. None of these is empty.
    tokens: Vec<Range<TokenId>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marker {
    Off,
    On,
}

impl Marker {
    /// A comment of either kind that starts with the marker's words. A remark may follow them.
    pub fn of(syntax: &Syntax<'_>, piece: &Piece) -> Option<Self> {
        let comment = matches!(piece.kind, Kind::LineComment | Kind::BlockComment).then(|| syntax.text_of(piece))?;
        let setting = comment.trim_start_matches(['/', '*']).trim_start().strip_prefix("format:")?.trim_start();
        match setting.split(|c: char| !c.is_alphanumeric() && c != '-').next()? {
            "off" => Some(Self::Off),
            "on" => Some(Self::On),
            _ => None,
        }
    }
}

impl Protection {
    pub fn new(syntax: &Syntax<'_>) -> Self {
        let bytes = protected_lines(syntax);
        let written = &syntax.tokens[..syntax.tokens.len() - 1];
        let token_at = |offset| written.partition_point(|token| token.piece.bytes.start < offset);
        let tokens = bytes.iter().map(|lines| token_at(lines.start)..token_at(lines.end));
        Self { tokens: tokens.filter(|tokens| !tokens.is_empty()).collect(), bytes }
    }

    /// The protected tokens that this one is the first of, or directly follows.
    pub fn bounded_by(&self, token: TokenId) -> Option<&Range<TokenId>> {
        let next = self.tokens.get(self.tokens.partition_point(|tokens| tokens.end < token));
        next.filter(|tokens| tokens.start == token || tokens.end == token)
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

/// A marker's own line counts if more follows `off` on it, or if `on` does not have it to itself.
fn protected_lines(syntax: &Syntax<'_>) -> Vec<Range<usize>> {
    if syntax.comments.iter().all(|comment| Marker::of(syntax, comment).is_none()) {
        return Vec::new();
    }
    let text = syntax.text;
    let pieces =
        syntax.tokens.iter().flat_map(|token| syntax.comments[token.comments.clone()].iter().chain([&token.piece]));
    let pieces: Vec<_> = pieces.collect();
    let (mut protected, mut start) = (Vec::<Range<usize>>::new(), None);
    for line in pieces.chunk_by(|_, next| next.line_breaks == 0) {
        let (first, last) = (line[0].bytes.start, line[line.len() - 1].bytes.end);
        let line_start = || text[..first].rfind('\n').map_or(0, |offset| offset + 1);
        let line_end = || text[last..].find('\n').map_or(text.len(), |offset| last + offset + 1);
        for (place, piece) in line.iter().enumerate() {
            match (Marker::of(syntax, piece), start) {
                (Some(Marker::Off), None) => {
                    let from = if place + 1 < line.len() { line_start() } else { line_end() };
                    start = Some(protected.pop_if(|before| before.end > from).map_or(from, |before| before.start));
                }
                (Some(Marker::On), Some(from)) => {
                    protected.push(from..if line.len() > 1 { line_end() } else { line_start() });
                    start = None;
                }
                _ => {}
            }
        }
    }
    // The end of the file is protected too.
    protected.extend(start.map(|start| start..usize::MAX));
    protected
}
