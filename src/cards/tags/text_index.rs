//! A Bloom filter of a text's three-byte windows, which rules most words out in a nanosecond or two.

/// Each trigram hashes to one of 2048 bits.
const BLOCKS: usize = 32;

#[derive(Debug)]
pub(in crate::cards) struct TextIndex([u64; BLOCKS]);

/// Trigrams from along a word. A fixed number can be looked up without a branch.
#[derive(Debug, Clone, Copy)]
pub(super) struct Fingerprint([u16; 4]);

impl TextIndex {
    /// Covers any text, by ruling nothing out.
    pub const EVERYTHING: Self = Self([u64::MAX; BLOCKS]);

    pub fn new(text: &str) -> Self {
        let mut blocks = [0; BLOCKS];
        for window in text.as_bytes().windows(3) {
            let bit = hash(window);
            blocks[block_of(bit)] |= 1 << (bit % 64);
        }
        Self(blocks)
    }

    /// False only if the word is not in the text.
    pub(super) fn may_have(&self, word: Fingerprint) -> bool {
        let mut all = 1;
        for bit in word.0 {
            all &= self.0[block_of(bit)] >> (bit % 64);
        }
        all != 0
    }
}

impl Fingerprint {
    /// None for a word of under three bytes, which is in nearly every text anyway.
    pub fn of(word: &str) -> Option<Self> {
        let last_start = word.len().checked_sub(3)?;
        let starts = [0, last_start / 3, last_start * 2 / 3, last_start];
        Some(Self(starts.map(|start| hash(&word.as_bytes()[start..start + 3]))))
    }
}

fn block_of(bit: u16) -> usize {
    usize::from(bit / 64) % BLOCKS
}

fn hash(trigram: &[u8]) -> u16 {
    let packed = u32::from_be_bytes([0, trigram[0], trigram[1], trigram[2]]);
    (packed.wrapping_mul(0x9E37_79B1) >> 21) as u16
}
