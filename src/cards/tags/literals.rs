//! The words that a pattern cannot match without.
//!
//! Compiling a regular expression costs as much as thousands of substring searches, and most patterns are irrelevant
//! to most games. Looking for these words first means that those patterns are never compiled.

use std::str::Chars;

/// Shorter literals are in nearly every text.
const MIN_LENGTH: usize = 3;
/// Deeper than this the regex crate rejects the pattern anyway.
const MAX_DEPTH: usize = 250;

/// A necessary condition for a match.
#[derive(Debug)]
pub(super) enum Literals {
    Word(String, Sample),
    All(Vec<Literals>),
    Any(Vec<Literals>),
}

impl Literals {
    /// Syntax that is not understood here gives a condition that always holds.
    pub fn required_by(pattern: &str) -> Self {
        alternatives(&mut pattern.chars(), 0).unwrap_or(Self::All(Vec::new()))
    }

    /// `index` must cover `text`, and may cover more.
    pub fn are_in(&self, text: &str, index: &TextIndex) -> bool {
        match self {
            Self::Word(word, sample) => index.has(*sample) && text.contains(word),
            Self::All(parts) => parts.iter().all(|part| part.are_in(text, index)),
            Self::Any(parts) => parts.iter().any(|part| part.are_in(text, index)),
        }
    }

    /// A weaker condition that is much quicker to test.
    pub fn gate(&self) -> Gate {
        Gate(self.rarest_words())
    }

    /// Words of which a match must hold one; `None` if it need hold no word.
    fn rarest_words(&self) -> Option<Vec<Sample>> {
        match self {
            Self::Word(_, sample) => Some(vec![*sample]),
            Self::All(parts) => parts.iter().max_by_key(|part| part.rarity())?.rarest_words(),
            Self::Any(parts) => Some(parts.iter().map(Self::rarest_words).collect::<Option<Vec<_>>>()?.concat()),
        }
    }

    /// The length of the shortest word that could satisfy the condition; longer is rarer.
    fn rarity(&self) -> usize {
        match self {
            Self::Word(word, _) => word.len(),
            Self::All(parts) => parts.iter().map(Self::rarity).max().unwrap_or(0),
            Self::Any(parts) => parts.iter().map(Self::rarity).min().unwrap_or(0),
        }
    }
}

/// Trigrams from along a word. A fixed number can be looked up without a branch.
type Sample = [u16; 4];

fn sample(word: &str) -> Sample {
    let all: Vec<_> = trigrams(word).collect();
    std::array::from_fn(|step| all.get(all.len().saturating_sub(1) * step / 3).copied().unwrap_or(0))
}

/// Turns most cards away from a pattern by their index alone.
#[derive(Debug)]
pub(super) struct Gate(Option<Vec<Sample>>);

impl Gate {
    pub fn admits(&self, index: &TextIndex) -> bool {
        self.0.as_ref().is_none_or(|words| words.iter().any(|&word| index.has(word)))
    }
}

/// A Bloom filter of a text's three-byte windows, which rules most words out in a nanosecond or two.
#[derive(Debug)]
pub(in crate::cards) struct TextIndex([u64; 32]);

impl TextIndex {
    /// Covers any text, by ruling nothing out.
    pub const EVERYTHING: Self = Self([u64::MAX; 32]);

    pub fn new(text: &str) -> Self {
        let mut bits = [0; 32];
        trigrams(text).for_each(|trigram| bits[usize::from(trigram / 64 % 32)] |= 1 << (trigram % 64));
        Self(bits)
    }

    fn has(&self, sample: Sample) -> bool {
        sample.iter().fold(1, |all, trigram| all & self.0[usize::from(trigram / 64 % 32)] >> (trigram % 64)) != 0
    }
}

fn trigrams(text: &str) -> impl Iterator<Item = u16> {
    let hash = |window: &[u8]| window.iter().fold(0_u32, |sum, &byte| sum << 8 | u32::from(byte));
    text.as_bytes().windows(3).map(move |window| (hash(window).wrapping_mul(0x9E37_79B1) >> 21) as u16)
}

/// Reads up to the closing bracket or the end.
fn alternatives(rest: &mut Chars<'_>, depth: usize) -> Option<Literals> {
    let mut branches = Vec::new();
    let mut sequence = Sequence::default();
    while let Some(character) = rest.next() {
        match character {
            ')' => break,
            '|' => branches.push(std::mem::take(&mut sequence).finish()),
            '(' if depth < MAX_DEPTH => {
                skip_group_name(rest)?;
                let group = alternatives(rest, depth + 1)?;
                sequence.end_word();
                if !skip_repetition(rest) {
                    sequence.parts.push(group);
                }
            }
            '[' => {
                skip_class(rest)?;
                sequence.push(None, rest);
            }
            '\\' => match rest.next()? {
                'b' | 'd' | 'w' | 's' | 'n' | 'B' | 'D' | 'W' | 'S' | '<' | '>' => sequence.push(None, rest),
                escaped if escaped.is_ascii_punctuation() => sequence.push(Some(escaped), rest),
                _ => return None,
            },
            '.' | '^' | '$' => sequence.push(None, rest),
            '(' | '{' | '?' | '*' | '+' => return None,
            literal => sequence.push(Some(literal), rest),
        }
    }
    if branches.is_empty() {
        return Some(sequence.finish());
    }
    branches.push(sequence.finish());
    Some(Literals::Any(branches))
}

#[derive(Default)]
struct Sequence {
    parts: Vec<Literals>,
    word: String,
}

impl Sequence {
    fn push(&mut self, literal: Option<char>, rest: &mut Chars<'_>) {
        let is_repeated = skip_repetition(rest);
        match literal {
            Some(literal) if !is_repeated => self.word.push(literal),
            _ => self.end_word(),
        }
    }

    fn end_word(&mut self) {
        let word = std::mem::take(&mut self.word);
        if word.len() >= MIN_LENGTH {
            let sample = sample(&word);
            self.parts.push(Literals::Word(word, sample));
        }
    }

    fn finish(mut self) -> Literals {
        self.end_word();
        self.parts.retain(|part| part.rarity() > 0);
        self.parts.sort_by_key(|part| (!matches!(part, Literals::Word(..)), std::cmp::Reverse(part.rarity())));
        match <[Literals; 1]>::try_from(self.parts) {
            Ok([only]) => only,
            Err(parts) => Literals::All(parts),
        }
    }
}

/// Whether a repetition followed.
fn skip_repetition(rest: &mut Chars<'_>) -> bool {
    let before = rest.as_str();
    let counted = before.strip_prefix('{').and_then(|count| count.split_once('}'));
    let after = counted.map_or(before, |(_, after)| after).trim_start_matches(['?', '*', '+']);
    *rest = after.chars();
    after.len() < before.len()
}

/// `None` for a group that sets flags, which change what literals mean.
fn skip_group_name(rest: &mut Chars<'_>) -> Option<()> {
    let text = rest.as_str();
    if text.starts_with("?<") || text.starts_with("?P<") {
        *rest = text.split_once('>')?.1.chars();
    } else if text.starts_with('?') {
        *rest = text.strip_prefix("?:")?.chars();
    }
    Some(())
}

/// `None` for nested classes and for `[]...]`.
fn skip_class(rest: &mut Chars<'_>) -> Option<()> {
    if rest.as_str().trim_start_matches('^').starts_with(']') {
        return None;
    }
    loop {
        match rest.next()? {
            ']' => return Some(()),
            '[' => return None,
            '\\' => _ = rest.next(),
            _ => {}
        }
    }
}
