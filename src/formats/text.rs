//! For notations that are lines of text: parts of a text that know where they are in it.

use std::ops::Range;

use crate::source::Span;

/// Part of a text, with no space at either end.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub start: usize,
}

/// As much of a text as it takes to tell its notation.
pub fn opening(text: &str) -> Piece<'_> {
    const BYTES: usize = 4096;
    let mut end = BYTES.min(text.len());
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    Piece::whole(&text[..end])
}

impl<'a> Piece<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { text, start: 0 }.part(0..text.len())
    }

    /// `range` counts from this piece's start.
    pub fn part(self, range: Range<usize>) -> Self {
        let text = self.text.get(range.clone()).unwrap_or_default();
        let margin = text.len() - text.trim_start().len();
        Self { text: text.trim(), start: self.start + range.start + margin }
    }

    pub fn rest(self, from: usize) -> Self {
        self.part(from..self.text.len())
    }

    pub fn is_empty(self) -> bool {
        self.text.is_empty()
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn span(self) -> Span {
        self.range().into()
    }

    pub fn lines(self) -> impl Iterator<Item = Self> {
        self.split_at_each(|letter| letter == '\n' || letter == '\r')
    }

    /// At an ASCII separator.
    pub fn split(self, separator: char) -> impl Iterator<Item = Self> {
        self.split_at_each(move |letter| letter == separator)
    }

    fn split_at_each(self, is_separator: impl Fn(char) -> bool) -> impl Iterator<Item = Self> {
        let mut start = 0;
        self.text.split(is_separator).map(move |part| {
            let piece = self.part(start..start + part.len());
            start += part.len() + 1;
            piece
        })
    }

    pub fn split_once(self, separator: char) -> Option<(Self, Self)> {
        let at = self.text.find(separator)?;
        Some((self.part(0..at), self.rest(at + separator.len_utf8())))
    }

    /// Up to the first such letter, and from it on.
    pub fn split_where(self, ends: impl Fn(char) -> bool) -> (Self, Self) {
        let at = self.text.find(ends).unwrap_or(self.text.len());
        (self.part(0..at), self.rest(at))
    }

    /// All of it, if it has no such letter.
    pub fn before(self, letter: char) -> Self {
        self.split_once(letter).map_or(self, |(before, _)| before)
    }

    pub fn strip_prefix(self, prefix: &str) -> Option<Self> {
        if self.text.starts_with(prefix) { Some(self.rest(prefix.len())) } else { None }
    }
}
