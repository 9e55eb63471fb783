//! Sets of the five colours and colourless.

const LETTERS: [char; 6] = ['W', 'U', 'B', 'R', 'G', 'C'];
const COLORLESS: u8 = 1 << 5;

/// What a unit of mana can be, or what a symbol accepts: the bits of a [`Colors`], and [`SNOW`].
pub(super) type Kinds = u8;
pub(super) const SNOW: Kinds = 1 << 6;

/// A set over W, U, B, R, G and C.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Colors(u8);

impl Colors {
    /// Reads colour letters in either case and skips all else, so `wu` and `{W}{U}` are alike.
    pub fn parse(letters: &str) -> Self {
        Self(letters.chars().fold(0, |bits, letter| bits | bit(letter)))
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    /// The set without colourless.
    pub fn colored(self) -> Self {
        Self(self.0 & !COLORLESS)
    }

    pub fn contains(self, letter: char) -> bool {
        self.0 & bit(letter) != 0
    }

    /// Upper-case letters in WUBRGC order.
    pub fn letters(self) -> String {
        LETTERS.into_iter().filter(|&letter| self.contains(letter)).collect()
    }

    /// The colours of a mana symbol such as `2/W`; none for `T` or `CHAOS`.
    pub fn of_symbol(symbol: &str) -> Self {
        symbol.split('/').filter(|part| part.len() == 1).map(Self::parse).fold(Self::default(), Self::union)
    }

    pub(super) fn kinds(self) -> Kinds {
        self.0
    }

    pub(super) fn of_kinds(kinds: Kinds) -> Self {
        Self(kinds & !SNOW)
    }
}

fn bit(letter: char) -> u8 {
    LETTERS.iter().position(|known| known.eq_ignore_ascii_case(&letter)).map_or(0, |index| 1 << index)
}
