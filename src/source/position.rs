//! Byte offsets to lines and columns.

/// Characters are counted once for each block of this many bytes, so a column is quick to find on a line of any length.
const BLOCK: usize = 1024;

/// Both start at 1. A column counts Unicode characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

#[derive(Debug)]
pub struct LineIndex {
    starts: Vec<u32>,
    characters_before_block: Vec<usize>,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let bytes = text.as_bytes();
        let breaks = memchr::memchr2_iter(b'\n', b'\r', bytes);
        let ends = breaks.filter(|&at| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n'));
        let running = bytes.chunks(BLOCK).scan(0, |total, block| {
            *total += characters(block);
            Some(*total)
        });
        Self {
            starts: std::iter::once(0).chain(ends.map(|end| end as u32 + 1)).collect(),
            characters_before_block: std::iter::once(0).chain(running).collect(),
        }
    }

    pub fn position(&self, text: &str, offset: usize) -> Position {
        let offset = offset.min(text.len());
        let line = self.starts.partition_point(|&start| start as usize <= offset);
        let before = |offset: usize| {
            self.characters_before_block[offset / BLOCK] + characters(&text.as_bytes()[offset / BLOCK * BLOCK..offset])
        };
        Position { line, column: before(offset) - before(self.starts[line - 1] as usize) + 1 }
    }

    /// The bytes of a line, without its line break.
    pub fn line(&self, text: &str, line: usize) -> std::ops::Range<usize> {
        let start = |line: usize| self.starts.get(line).map_or(text.len(), |&start| start as usize);
        let (start, next) = (start(line.saturating_sub(1)), start(line));
        start..start + text[start..next].trim_end_matches(['\n', '\r']).len()
    }
}

fn characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count()
}
