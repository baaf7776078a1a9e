//! Measures runs of tokens.

use std::ops::Range;

use super::draft::Draft;
use super::syntax::TokenId;

/// Where each token would start and end if all were on one line.
pub(super) struct Ruler(Vec<Range<usize>>);

impl Ruler {
    pub fn new(tokens: usize) -> Self {
        Self(vec![0..0; tokens])
    }

    pub fn measure(&mut self, draft: &Draft<'_>, tokens: Range<TokenId>) {
        let mut end = 0;
        for token in tokens {
            let start =
                if draft.starts_line[token] { end } else { end + draft.gap_width(token) + draft.padding[token] };
            end = start + draft.syntax.piece(token).width;
            self.0[token] = start..end;
        }
    }

    pub fn width(&self, tokens: Range<TokenId>) -> usize {
        self.0[tokens.end - 1].end - self.0[tokens.start].start
    }
}
