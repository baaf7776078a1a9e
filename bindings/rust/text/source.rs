//! Turns the bytes of a file into text.
//!
//! ```
//! use tree_sitter_koka::source::{Encoding, decode};
//!
//! let source = decode(b"\xFF\xFEx\0\r\0\n\0")?;
//! assert_eq!((source.text.as_str(), source.encoding), ("x\n", Encoding::Utf16));
//! # Ok::<(), tree_sitter_koka::source::DecodeError>(())
//! ```

use crate::text::position::Position;
use crate::text::size::TooLarge;
pub use crate::text::terminal::printable;

/// How a file was encoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// With or without a byte-order mark. The compiler reads nothing else.
    Utf8,
    /// In either byte order, with a byte-order mark.
    Utf16,
}

/// A decoded file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// The text without a byte-order mark, and with `\n` for each `\r\n`.
    pub text: String,
    /// The encoding that the file had.
    pub encoding: Encoding,
}

/// Why bytes are not Koka source.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    /// There are too many.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// One of them is NUL.
    #[error("a NUL byte: this is a binary file, or UTF-16 without a byte-order mark; save it as UTF-8")]
    Binary(Position),
    /// They are in a legacy encoding, or damaged.
    #[error("the byte 0x{1:02X} is not valid UTF-8; save the file as UTF-8")]
    NotUtf8(Position, u8),
    /// They have the byte-order mark of UTF-16, but not its form.
    #[error("the file is marked as UTF-16 but is not valid UTF-16; save it as UTF-8")]
    NotUtf16(Position),
    /// The lines end in a bare carriage return, which Koka does not take for a line break.
    #[error("the lines end in a carriage return alone; save the file with LF or CRLF line ends")]
    CarriageReturns(Position),
    /// They have the byte-order mark of UTF-32.
    #[error("the file is UTF-32; save it as UTF-8")]
    Utf32,
}

impl DecodeError {
    /// Where decoding stopped, if the fault has a place.
    pub fn position(&self) -> Option<Position> {
        match self {
            Self::Binary(at) | Self::NotUtf8(at, _) | Self::NotUtf16(at) | Self::CarriageReturns(at) => Some(*at),
            Self::Utf32 => Some(Position::after("")),
            Self::TooLarge(_) => None,
        }
    }
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark. It never guesses another encoding.
pub fn decode(bytes: &[u8]) -> Result<Source, DecodeError> {
    StoredFile::decode(bytes).map(|file| file.source())
}

/// A file as it was stored, for a tool that writes it back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredFile {
    text: String,
    encoding: Encoding,
    is_big_endian: bool,
}

impl StoredFile {
    /// Takes the same bytes as [`decode`].
    pub fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        TooLarge::check(bytes.len())?;
        let (text, encoding) = match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(DecodeError::Utf32),
            [0xFF, 0xFE, ..] => (from_utf16(bytes, u16::from_le_bytes)?, Encoding::Utf16),
            [0xFE, 0xFF, ..] => (from_utf16(bytes, u16::from_be_bytes)?, Encoding::Utf16),
            _ => (from_utf8(bytes)?.to_owned(), Encoding::Utf8),
        };
        if let Some(nul) = text.find('\0') {
            return Err(DecodeError::Binary(Position::after(&text[..nul])));
        }
        if let Some(first) = text.find('\r').filter(|_| !text.contains('\n')) {
            return Err(DecodeError::CarriageReturns(Position::after(&text[..first])));
        }
        Ok(Self { text, encoding, is_big_endian: bytes.starts_with(&[0xFE]) })
    }

    /// The exact text, with its byte-order mark and each line's own end.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The encoding that it had.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The text as it is whichever system saved it.
    pub fn source(&self) -> Source {
        let unmarked = self.text.strip_prefix('\u{FEFF}').unwrap_or(&self.text);
        Source { text: unmarked.replace("\r\n", "\n"), encoding: self.encoding }
    }

    /// The bytes to store for a new version of [`text`](Self::text).
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let unit = if self.is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
        match self.encoding {
            Encoding::Utf8 => text.into(),
            Encoding::Utf16 => text.encode_utf16().flat_map(unit).collect(),
        }
    }
}

fn from_utf8(bytes: &[u8]) -> Result<&str, DecodeError> {
    str::from_utf8(bytes).map_err(|error| {
        let before = |offset| Position::after(&String::from_utf8_lossy(&bytes[..offset]));
        match bytes.iter().position(|&byte| byte == 0) {
            Some(nul) => DecodeError::Binary(before(nul)),
            None => DecodeError::NotUtf8(before(error.valid_up_to()), bytes[error.valid_up_to()]),
        }
    })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| DecodeError::NotUtf16(Position::after(&text)))?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(DecodeError::NotUtf16(Position::after(&text))) }
}
