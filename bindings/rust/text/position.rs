//! Places in a text: as people count, and as editor protocols do.
//!
//! ```
//! use tree_sitter_koka::position::{Position, Utf16Position};
//!
//! let document = tree_sitter_koka::Document::parse("val s =\n  \"😀\" ++ t")?;
//! let t = document.text().len() - 1;
//! assert_eq!(document.position(t), Position { line: 2, column: 10 });
//! assert_eq!(document.utf16_position(t), Utf16Position { line: 1, character: 10 });
//! assert_eq!(document.offset(Position { line: 2, column: 10 }), t);
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

use std::fmt;
use std::ops::Range;

use tree_sitter::Point;

/// A place in the text, as people count. A byte-order mark has no column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Position {
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
}

impl Position {
    /// The position that follows a text.
    pub(crate) fn after(text: &str) -> Self {
        LineIndex::new(text).position(text.len())
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.line, self.column)
    }
}

/// A place in the text, as LSP and JavaScript count. Serializes as LSP's `Position`.
///
/// As in Koka, a carriage return alone does not end a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Utf16Position {
    /// From 0.
    pub line: usize,
    /// From 0, in UTF-16 code units.
    pub character: usize,
}

/// A stretch of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Location {
    /// Offsets into the document's text. Not serialized, since a decoded file has other offsets on disk.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub bytes: Range<usize>,
    /// The first character.
    pub start: Position,
    /// Just past the last character.
    pub end: Position,
}

/// What an editor counts along a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Bytes.
    Utf8,
    /// UTF-16 code units.
    Utf16,
}

/// The lines of a text as LSP counts them: unlike in Koka, a carriage return alone ends one too.
#[derive(Clone, Debug)]
pub struct ProtocolLines {
    index: LineIndex,
    unit: Unit,
}

impl ProtocolLines {
    /// Finds the lines.
    pub fn new(text: &str, unit: Unit) -> Self {
        let mut index = LineIndex::new(text);
        if memchr::memchr(b'\r', text.as_bytes()).is_some() {
            let parts = |line: &Range<usize>| {
                text[line.clone()].split('\r').scan(line.start, |next, part| {
                    let start = std::mem::replace(next, *next + part.len() + 1);
                    Some(start..start + part.len())
                })
            };
            index.lines = index.lines.iter().flat_map(parts).collect();
        }
        Self { index, unit }
    }

    /// The line of a byte, and the units before it on that line. Both count from 0.
    pub fn position(&self, byte: usize) -> (usize, usize) {
        let lines = &self.index.lines;
        let line = lines.partition_point(|line| line.start <= byte) - 1;
        let byte = self.index.character_start(byte.min(lines[line].end));
        (line, if self.unit == Unit::Utf8 { byte - lines[line].start } else { self.index.place(byte).2 })
    }

    /// The first byte of the character at a position. Beyond its line that is the end of the line,
    /// and beyond the last line it is the end of the text.
    pub fn offset(&self, line: usize, units: usize) -> usize {
        self.index.last_character_where(line, |byte| self.position(byte).1 <= units)
    }
}

/// Where tree-sitter is after a text that starts at a point.
pub(crate) fn point_after(start: Point, text: &[u8]) -> Point {
    match text.iter().rposition(|&byte| byte == b'\n') {
        Some(last) => Point::new(start.row + text.iter().filter(|&&byte| byte == b'\n').count(), text.len() - last - 1),
        None => Point::new(start.row, start.column + text.len()),
    }
}

/// Converts between bytes and positions in logarithmic time. The `line-index` crate is linear in a
/// line's characters outside ASCII, which makes the findings on one long line quadratic.
#[derive(Clone, Debug)]
pub(crate) struct LineIndex {
    /// Without their line breaks.
    lines: Vec<Range<usize>>,
    /// All but the first byte of each character.
    later_bytes: Vec<usize>,
    /// The first byte of each character that takes two UTF-16 units.
    surrogate_pairs: Vec<usize>,
    has_byte_order_mark: bool,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let (mut lines, mut start) = (Vec::new(), 0);
        for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
            lines.push(start..end - usize::from(text[..end].ends_with('\r')));
            start = end + 1;
        }
        lines.push(start..text.len());
        let foreign_lines: Vec<_> = lines.iter().filter(|&line| !text[line.clone()].is_ascii()).cloned().collect();
        let offsets = |wanted: fn(u8) -> bool| {
            foreign_lines.iter().cloned().flatten().filter(|&at| wanted(text.as_bytes()[at])).collect()
        };
        Self {
            later_bytes: offsets(|byte| byte >> 6 == 0b10),
            surrogate_pairs: offsets(|byte| byte >= 0xF0),
            lines,
            has_byte_order_mark: text.starts_with('\u{FEFF}'),
        }
    }

    pub fn position(&self, byte: usize) -> Position {
        let (line, characters, _) = self.place(byte);
        Position { line: line + 1, column: (characters + 1 - self.unseen_characters(line)).max(1) }
    }

    pub fn utf16_position(&self, byte: usize) -> Utf16Position {
        let (line, _, character) = self.place(byte);
        Utf16Position { line, character }
    }

    pub fn offset(&self, Position { line, column }: Position) -> usize {
        let line = line.saturating_sub(1);
        let wanted = column.saturating_sub(1).saturating_add(self.unseen_characters(line));
        self.last_character_where(line, |byte| self.place(byte).1 <= wanted)
    }

    pub fn utf16_offset(&self, Utf16Position { line, character }: Utf16Position) -> usize {
        self.last_character_where(line, |byte| self.place(byte).2 <= character)
    }

    fn unseen_characters(&self, line: usize) -> usize {
        usize::from(line == 0 && self.has_byte_order_mark)
    }

    fn character_start(&self, byte: usize) -> usize {
        (0..=byte).rev().find(|at| self.later_bytes.binary_search(at).is_err()).unwrap_or(0)
    }

    /// The line of the character that holds a byte, and the characters and UTF-16 units before it there.
    fn place(&self, byte: usize) -> (usize, usize, usize) {
        let byte = self.character_start(byte);
        let line = self.lines.partition_point(|line| line.start <= byte) - 1;
        let start = self.lines[line].start;
        let count = |all: &[usize]| all.partition_point(|&at| at < byte) - all.partition_point(|&at| at < start);
        let characters = byte - start - count(&self.later_bytes);
        (line, characters, characters + count(&self.surrogate_pairs))
    }

    /// Searches a line, its end included. Past the last line there is only the end of the text.
    fn last_character_where(&self, line: usize, holds: impl Fn(usize) -> bool) -> usize {
        let Some(&Range { start: mut low, end: mut high }) = self.lines.get(line) else {
            return self.lines.last().map_or(0, |last| last.end);
        };
        while low < high {
            let middle = (low + high).div_ceil(2);
            (low, high) = if holds(middle) { (middle, high) } else { (low, middle - 1) };
        }
        self.character_start(low)
    }
}
