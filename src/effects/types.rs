//! Card types, subtypes and colours.

use bitflags::bitflags;
use serde::Deserialize;

use super::Word;
use crate::mana::Colors;

bitflags! {
    /// Supertypes and card types, in the order of a type line.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
    pub struct Types: u16 {
        const LEGENDARY = 1;
        const BASIC = 1 << 1;
        const SNOW = 1 << 2;
        const KINDRED = 1 << 3;
        const ENCHANTMENT = 1 << 4;
        const ARTIFACT = 1 << 5;
        const LAND = 1 << 6;
        const CREATURE = 1 << 7;
        const PLANESWALKER = 1 << 8;
        const BATTLE = 1 << 9;
        const INSTANT = 1 << 10;
        const SORCERY = 1 << 11;
    }
}

impl Types {
    pub const SUPERTYPES: Self = Self::LEGENDARY.union(Self::BASIC).union(Self::SNOW);
    pub const SPELL: Self = Self::INSTANT.union(Self::SORCERY);
    pub const PERMANENT: Self =
        Self::all().difference(Self::SUPERTYPES).difference(Self::SPELL).difference(Self::KINDRED);

    /// In any case.
    pub fn named(word: &str) -> Option<Self> {
        // Its name until 2024.
        if word.eq_ignore_ascii_case("tribal") {
            return Some(Self::KINDRED);
        }
        Self::all().iter_names().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, types)| types)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct TypeLine {
    pub types: Types,
    /// In lower case.
    pub subtypes: Vec<Word>,
}

impl TypeLine {
    /// One face's line. Every word that is no type is a subtype.
    pub fn parse(line: &str) -> Self {
        let mut parsed = Self::default();
        for word in line.split_whitespace() {
            if let Some(types) = Types::named(word) {
                parsed.types |= types;
            } else if word.chars().any(char::is_alphabetic) && !word.eq_ignore_ascii_case("token") {
                parsed.subtypes.push(word.to_lowercase().replace('’', "'").into());
            }
        }
        parsed
    }

    pub fn has_subtype(&self, subtype: &str) -> bool {
        self.subtypes.iter().any(|own| **own == *subtype)
    }

    pub fn add(&mut self, kind: &Kind) {
        match kind {
            Kind::Type(types) => self.types |= *types,
            Kind::Subtype(subtype) if !self.has_subtype(subtype) => self.subtypes.push(subtype.clone()),
            Kind::Subtype(_) | Kind::Color(_) => {}
        }
    }

    /// Types and then subtypes, each with a capital.
    pub fn words(&self) -> Vec<String> {
        let types = self.types.iter_names().map(|(name, _)| name);
        types.chain(self.subtypes.iter().map(|subtype| &**subtype)).map(capitalized).collect()
    }
}

impl std::fmt::Display for TypeLine {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let words = self.words();
        let (types, subtypes) = words.split_at(words.len() - self.subtypes.len());
        let dash = if types.is_empty() || subtypes.is_empty() { "" } else { " — " };
        write!(f, "{}{dash}{}", types.join(" "), subtypes.join(" "))
    }
}

fn capitalized(word: &str) -> String {
    let mut letters = word.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters.flat_map(char::to_lowercase)).collect()
}

/// One thing that a card can be: a type, a colour written as its letter, or else a subtype.
#[derive(Debug, Clone, Deserialize)]
#[serde(from = "String")]
pub enum Kind {
    Type(Types),
    Color(Colors),
    Subtype(Word),
}

impl From<String> for Kind {
    fn from(word: String) -> Self {
        if let Some(types) = Types::named(&word) {
            return Self::Type(types);
        }
        match word.as_str() {
            "permanent" => Self::Type(Types::PERMANENT),
            "W" | "U" | "B" | "R" | "G" => Self::Color(Colors::parse(&word)),
            _ => Self::Subtype(word.to_lowercase().into()),
        }
    }
}
