//! Tells at once that a file does not mention a name.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;

const WORDS: usize = 16;

/// A Bloom filter. A search of the workspace asks it first, since a binary search in each of thousands of summaries
/// would spend its time waiting for memory.
#[derive(Debug, Default)]
pub(super) struct StemFilter([u64; WORDS]);

impl StemFilter {
    pub fn insert(&mut self, stem: &str) {
        let (word, bits) = place_of(stem);
        self.0[word] |= bits;
    }

    pub fn may_contain(&self, stem: &str) -> bool {
        let (word, bits) = place_of(stem);
        self.0[word] & bits == bits
    }
}

/// Two bits of one word.
fn place_of(stem: &str) -> (usize, u64) {
    let hash = FixedState::default().hash_one(stem);
    ((hash >> 12) as usize % WORDS, 1 << (hash % 64) | 1 << (hash / 64 % 64))
}
