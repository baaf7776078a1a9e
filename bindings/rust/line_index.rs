//! Finds the line and column of a byte in logarithmic time. The `line-index` crate is linear in a
//! line's characters outside ASCII, which makes the findings on one long line quadratic.

use crate::document::Position;

#[derive(Clone, Debug)]
pub(crate) struct LineIndex {
    line_starts: Vec<usize>,
    /// The bytes that start no column: all but the first of a character, and a byte-order mark's.
    silent_bytes: Vec<usize>,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(offset, _)| offset + 1)).collect();
        let is_silent =
            |&offset: &usize| !text.is_char_boundary(offset) || (offset == 0 && text.starts_with('\u{FEFF}'));
        Self { line_starts, silent_bytes: (0..text.len()).filter(is_silent).collect() }
    }

    pub fn position(&self, byte: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= byte);
        let start = self.line_starts[line - 1];
        let before = |end: usize| self.silent_bytes.partition_point(|&offset| offset < end);
        Position { line, column: (byte + 1 - start - (before(byte + 1) - before(start))).max(1) }
    }
}
