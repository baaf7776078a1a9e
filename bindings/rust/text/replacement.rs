//! One change to a text.

use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) struct Replacement {
    pub bytes: Range<usize>,
    pub text: String,
}

impl Replacement {
    pub fn new(bytes: Range<usize>, text: impl Into<String>) -> Self {
        Self { bytes, text: text.into() }
    }

    pub fn insert(offset: usize, text: impl Into<String>) -> Self {
        Self::new(offset..offset, text)
    }
}
