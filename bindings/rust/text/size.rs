//! The limit on the size of a text.

/// The most bytes that a document may have: 32 MiB. A tree takes many times the memory of its text.
pub const MAX_BYTES: usize = 32 << 20;

/// The text has more than [`MAX_BYTES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the input is larger than the limit of {} MiB", MAX_BYTES >> 20)]
#[non_exhaustive]
pub struct TooLarge;

impl TooLarge {
    /// Fails if this many bytes are too many.
    pub fn check(bytes: usize) -> Result<(), Self> {
        if bytes > MAX_BYTES { Err(Self) } else { Ok(()) }
    }
}
