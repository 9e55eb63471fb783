//! Byte offsets to lines and columns.

/// Characters are counted once for each block of this many bytes, so a column is quick to find on a line of any length.
const BLOCK: usize = 1024;

/// Both start at 1. A column counts Unicode characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// A few words of a file that is not kept in memory, and where in it they are.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Quote {
    pub start: Position,
    /// Part of one line.
    pub text: std::sync::Arc<str>,
}

impl Default for Quote {
    fn default() -> Self {
        Self { start: Position::START, text: Default::default() }
    }
}

impl Position {
    pub const START: Self = Self { line: 1, column: 1 };

    /// Where a text that starts here ends.
    pub fn after(self, text: &[u8]) -> Self {
        let Some(last_break) = memchr::memrchr(b'\n', text) else {
            return Self { line: self.line, column: self.column + characters(text) };
        };
        let breaks = memchr::memchr_iter(b'\n', text).count();
        Self { line: self.line + breaks, column: characters(&text[last_break + 1..]) + 1 }
    }
}

#[derive(Debug)]
pub struct LineIndex {
    starts: Vec<u32>,
    characters_before_block: Vec<usize>,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let bytes = text.as_bytes();
        let mut starts = vec![0];
        for at in memchr::memchr2_iter(b'\n', b'\r', bytes) {
            if !bytes[at..].starts_with(b"\r\n") {
                starts.push(at as u32 + 1);
            }
        }
        let mut total = 0;
        let mut characters_before_block = vec![0];
        for block in bytes.chunks(BLOCK) {
            total += characters(block);
            characters_before_block.push(total);
        }
        Self { starts, characters_before_block }
    }

    pub fn position(&self, text: &str, offset: usize) -> Position {
        let offset = offset.min(text.len());
        let line = self.starts.partition_point(|&start| start as usize <= offset);
        let line_start = self.starts[line - 1] as usize;
        let column = self.characters_before(text, offset) - self.characters_before(text, line_start) + 1;
        Position { line, column }
    }

    fn characters_before(&self, text: &str, offset: usize) -> usize {
        let block = offset / BLOCK;
        self.characters_before_block[block] + characters(&text.as_bytes()[block * BLOCK..offset])
    }

    /// The bytes of a line, without its line break.
    pub fn line(&self, text: &str, line: usize) -> std::ops::Range<usize> {
        let start_of = |index: usize| self.starts.get(index).map_or(text.len(), |&start| start as usize);
        let start = start_of(line.saturating_sub(1));
        let with_break = &text[start..start_of(line)];
        start..start + with_break.trim_end_matches(['\n', '\r']).len()
    }
}

/// In UTF-8, every byte but those of the form `10xxxxxx` begins a character.
fn characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count()
}
