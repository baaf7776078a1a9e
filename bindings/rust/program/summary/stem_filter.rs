//! Tells at once that a file does not mention a name.

const WORDS: usize = 16;

/// A Bloom filter. A search of the workspace asks it first, since a binary search in each of thousands of summaries
/// would spend its time waiting for memory.
#[derive(Debug, Default)]
pub(super) struct StemFilter([u64; WORDS]);

impl StemFilter {
    pub fn insert(&mut self, stem: &str) {
        let StemKey { word, bits } = StemKey::of(stem);
        self.0[word] |= bits;
    }

    pub fn may_contain(&self, StemKey { word, bits }: StemKey) -> bool {
        self.0[word] & bits == bits
    }
}

/// Two bits of one word. They come from the FNV hash of the stem in lower case.
#[derive(Clone, Copy)]
pub struct StemKey {
    word: usize,
    bits: u64,
}

impl StemKey {
    pub fn of(stem: &str) -> Self {
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte.to_ascii_lowercase())).wrapping_mul(0x0100_0000_01B3);
        let hash = stem.bytes().fold(0xCBF2_9CE4_8422_2325, mix);
        let hash = hash ^ (hash >> 32);
        Self { word: (hash >> 12) as usize % WORDS, bits: 1 << (hash % 64) | 1 << (hash / 64 % 64) }
    }
}
