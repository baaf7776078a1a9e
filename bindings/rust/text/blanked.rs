//! The text that is parsed in place of a literate file. It has only the code left, and each byte is in its place.
//!
//! Prose becomes spaces. The indentation of a fence becomes carriage returns, since those take no column for the
//! scanner. Only this file knows that, so the rest of the crate asks the functions here, or [`Document`].
//! Tree-sitter's included ranges could say the same, but its lexer searches all of them for each token.
//!
//! [`Document`]: crate::Document

// Most of these questions come from `check`.
#![cfg_attr(not(feature = "check"), allow(dead_code))]

use super::literate::{Fence, fences};

/// What stands for each byte of a fence's indentation.
const PADDING: char = '\r';

/// Gives the text that is parsed for a literate file.
pub fn blank_out_prose(text: &str) -> String {
    let blank = |prose: &str| prose.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect::<String>();
    let mut code = String::with_capacity(text.len());
    for Fence { bytes, indentation } in fences(text) {
        code += &blank(&text[code.len()..bytes.start]);
        for line in text[bytes].split_inclusive('\n') {
            let dropped = (indentation.min(line.len() - 1)..).find(|&at| line.is_char_boundary(at)).unwrap_or(0);
            code.extend(std::iter::repeat_n(PADDING, dropped));
            code += &line[dropped..];
        }
    }
    code += &blank(&text[code.len()..]);
    code
}

/// Whether a character of that text only stands for a fence's indentation, so that the compiler never sees it.
/// The first half of a CRLF passes too, and takes no column either.
pub fn is_padding(character: impl Into<char>) -> bool {
    character.into() == PADDING
}

/// The rest of a line of that text, after its fence's indentation.
pub fn after_padding(line: &str) -> &str {
    line.trim_start_matches(PADDING)
}
