//! What a document is made of.

use std::ops::Range;

/// One value of a document. It costs nothing until a finding asks where it is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place(pub(super) u32);

#[cfg(test)]
impl Place {
    pub fn for_test(number: usize) -> Self {
        Self(number as u32)
    }
}

/// A range of bytes in a text.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the inside of a string to the string with its quotes.
    pub(super) fn with_quotes(self) -> Self {
        Self { start: self.start - 1, end: self.end + 1 }
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { start: narrow(range.start), end: narrow(range.end) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Null,
    True,
    False,
    Number,
    String,
    Array,
    Object,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Presence {
    Present,
    /// A later member has the same name.
    Overridden,
    /// It fails the schema, and reads as absent.
    Withheld,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    pub span: Span,
    /// Where the member's name is stored.
    pub key: Span,
    /// Where a scalar's text is stored. A container has no text, and keeps two numbers here instead: `start` is
    /// its [`child_count`](Self::child_count), and `end` its [`after_descendants`](Self::after_descendants).
    pub content: Span,
    pub key_hash: u16,
    pub kind: Kind,
    pub presence: Presence,
}

impl Node {
    #[inline(always)]
    pub fn is_container(&self) -> bool {
        matches!(self.kind, Kind::Array | Kind::Object)
    }

    /// Of those that are present.
    #[inline(always)]
    pub fn child_count(&self) -> u32 {
        self.content.start
    }

    /// The index of the first node that is not under this container.
    #[inline(always)]
    pub fn after_descendants(&self) -> u32 {
        self.content.end
    }

    #[inline(always)]
    pub fn set_child_count(&mut self, count: u32) {
        self.content.start = count;
    }

    #[inline(always)]
    pub fn set_after_descendants(&mut self, index: u32) {
        self.content.end = index;
    }
}

/// Quick to compute, and different for nearly all short names: it mixes the length, the first byte and the last three.
pub(super) const fn hash_key(key: &[u8]) -> u16 {
    const GOLDEN_RATIO: u32 = 0x9e37_79b1;
    let [.., last] = key else { return 0 };
    let length = key.len();
    let ends = key[0] as u32 | (*last as u32) << 8 | (length as u32 & 0xff) << 16;
    let near_end = if length > 2 { key[length - 3] as u32 * 13 + key[length - 2] as u32 * 251 } else { 0 };
    let mixed = ends.wrapping_add(near_end << 14);
    (mixed.wrapping_mul(GOLDEN_RATIO) >> 16) as u16
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum JsonFaultKind {
    TrailingComma,
    MissingComma,
    Comment,
    StrayBracket,
    DuplicateKey,
    /// The text ends early. Nothing after it can be checked.
    CutOff,
    /// Any other break of the grammar. Nothing after it can be checked.
    Syntax,
}

/// A place where a text departs from JSON.
#[derive(Debug, Clone)]
pub struct JsonFault {
    pub kind: JsonFaultKind,
    pub span: Span,
    /// The value that it is in.
    pub place: Place,
    pub earlier: Option<Place>,
    /// What was expected, or the repeated key.
    pub detail: String,
    /// The edit that fixes it.
    pub repair: Option<(Span, &'static str)>,
}
