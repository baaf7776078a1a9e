//! Applies many changes to a text, each of which counts its positions in the result of the one before.

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change};
use ropey::Rope;
use tree_sitter_koka::position::Unit;

/// A rope keeps this linear: neither the text nor its lines are copied for each change.
pub fn apply(text: &str, changes: Vec<Change>, unit: Unit) -> String {
    let mut rope = Rope::from_str(text);
    for change in changes {
        match change {
            Change::TextDocumentContentChangeWholeDocument(whole) => rope = Rope::from_str(&whole.text),
            Change::TextDocumentContentChangePartial(part) => {
                let [start, end] = [part.range.start, part.range.end].map(|it| character_at(&rope, it, unit));
                rope.remove(start.min(end)..start.max(end));
                rope.insert(start.min(end), &part.text);
            }
        }
    }
    rope.into()
}

/// As in `ProtocolLines`, a position beyond its line is the end of that, and one beyond the last line that of the text.
fn character_at(rope: &Rope, position: lsp::Position, unit: Unit) -> usize {
    let Some(line) = rope.get_line(position.line as usize) else { return rope.len_chars() };
    let line_break = line.chars_at(line.len_chars()).reversed().take_while(|it| matches!(it, '\r' | '\n')).count();
    let (line, units) = (line.slice(..line.len_chars() - line_break), position.character as usize);
    let column = match unit {
        Unit::Utf8 => line.byte_to_char(units.min(line.len_bytes())),
        _ => line.utf16_cu_to_char(units.min(line.len_utf16_cu())),
    };
    rope.line_to_char(position.line as usize) + column
}
