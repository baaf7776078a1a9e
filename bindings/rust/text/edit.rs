//! Changes to a text, as a rename, a fix or the formatter proposes them.

use std::ops::Range;

use super::position::Location;

/// Puts a text in the place of a range, which may be empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Edit {
    /// In the text before any of the edits.
    pub range: Location,
    /// What goes there.
    pub text: String,
}

/// The text after some edits that were made for it. They are in order and do not overlap.
///
/// # Panics
///
/// If the edits were made for another text, and do not fit this one.
pub fn apply(text: &str, edits: &[Edit]) -> String {
    splice(text, edits.iter().map(|edit| (&edit.range.bytes, edit.text.as_str())))
}

/// The bytes of an old text that a new one has replaced, and the bytes of the new text in their place.
///
/// ```
/// assert_eq!(tree_sitter_koka::edit::difference("val x = 1", "val size = 1"), (4..5, 4..8));
/// ```
pub fn difference(old: &str, new: &str) -> (Range<usize>, Range<usize>) {
    let start = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    let start = (0..=start).rev().find(|&it| old.is_char_boundary(it)).unwrap_or(0);
    let kept = old[start..].bytes().rev().zip(new[start..].bytes().rev()).take_while(|(a, b)| a == b).count();
    let kept = (0..=kept).rev().find(|&it| old.is_char_boundary(old.len() - it)).unwrap_or(0);
    (start..old.len() - kept, start..new.len() - kept)
}

fn splice<'a>(text: &str, edits: impl Iterator<Item = (&'a Range<usize>, &'a str)>) -> String {
    let (mut edited, mut done) = (String::with_capacity(text.len()), 0);
    for (bytes, new) in edits {
        edited.extend([&text[done..bytes.start], new]);
        done = bytes.end;
    }
    edited + &text[done..]
}

/// An [`Edit`] whose place is only bytes, which is cheaper to make.
#[cfg(feature = "program")]
#[cfg_attr(not(feature = "check"), allow(dead_code))]
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Replacement {
    pub bytes: Range<usize>,
    pub text: String,
}

#[cfg(feature = "program")]
#[cfg_attr(not(feature = "check"), allow(dead_code))]
impl Replacement {
    pub fn new(bytes: Range<usize>, text: impl Into<String>) -> Self {
        Self { bytes, text: text.into() }
    }

    pub fn insert(offset: usize, text: impl Into<String>) -> Self {
        Self::new(offset..offset, text)
    }

    /// Whether each ends before the next starts.
    pub fn are_ordered(edits: &[Self]) -> bool {
        edits.windows(2).all(|pair| pair[0].bytes.end <= pair[1].bytes.start)
    }

    /// `None` if two of them overlap.
    pub fn apply(text: &str, edits: &[Self]) -> Option<String> {
        Self::are_ordered(edits).then(|| splice(text, edits.iter().map(|edit| (&edit.bytes, edit.text.as_str()))))
    }
}
