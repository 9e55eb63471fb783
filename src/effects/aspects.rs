//! What words that were not understood might touch.

use bitflags::bitflags;
use serde::Deserialize;

use super::Word;

bitflags! {
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
    #[serde(try_from = "Vec<String>")]
    pub struct Aspects: u32 {
        /// Power and toughness.
        const SIZE = 1;
        /// Types, colours, and which card it is.
        const TYPES = 1 << 1;
        const KEYWORDS = 1 << 2;
        /// Who may attack and block.
        const COMBAT = 1 << 3;
        /// How much damage is dealt, and what it does.
        const DAMAGE = 1 << 4;
        /// What enters and leaves the battlefield, and what survives.
        const ZONES = 1 << 5;
        const LIFE = 1 << 6;
        /// What spells and abilities cost, and when they may be played.
        const COSTS = 1 << 7;
        /// What mana there is.
        const MANA = 1 << 8;
        const TAPS = 1 << 9;
        const DRAWS = 1 << 10;
        /// Extra and skipped turns and phases.
        const TURNS = 1 << 11;
        const TARGETS = 1 << 12;
        const CONTROL = 1 << 13;
        const COUNTERS = 1 << 14;
        const TOKENS = 1 << 15;
        /// The game's own limits: hand size, the legend rule, loyalty abilities, and losing.
        const LIMITS = 1 << 16;
        /// Not an aspect: it may reach more than its own card and its targets.
        const WIDE = 1 << 17;
        /// Not an aspect: it is over by the end of the turn.
        const BRIEF = 1 << 18;
        /// Not an aspect: though its sentence begins with one subject, it goes on to others.
        const OTHERS = 1 << 19;
        /// Not an aspect: it may hold while its card is in a graveyard, in exile or in the command zone.
        const ELSEWHERE = 1 << 20;
        /// Not an aspect: it has a target.
        const AIMED = 1 << 21;
        /// What is forbidden that would otherwise be allowed. That cannot make a play legal.
        const BANS = 1 << 22;
    }
}

impl Aspects {
    /// What a card with no known text might do.
    pub const ANYTHING: Self = Self::all().difference(Self::BRIEF).difference(Self::OTHERS).difference(Self::ELSEWHERE);
    /// Those that only say how far and how long the rest reach.
    pub const REACH: Self = Self::WIDE.union(Self::BRIEF).union(Self::OTHERS).union(Self::ELSEWHERE).union(Self::AIMED);
    /// What stays changed on a permanent once an effect has changed it.
    pub const LASTING: Self = Self::SIZE
        .union(Self::TYPES)
        .union(Self::KEYWORDS)
        .union(Self::COMBAT)
        .union(Self::CONTROL)
        .union(Self::DAMAGE);

    pub fn names(self) -> Vec<String> {
        self.difference(Self::REACH).iter_names().map(|(name, _)| name.to_lowercase()).collect()
    }
}

impl TryFrom<Vec<String>> for Aspects {
    type Error = String;

    fn try_from(names: Vec<String>) -> Result<Self, String> {
        let mut aspects = Self::empty();
        for name in names {
            let Some(aspect) = Self::from_name(&name.to_uppercase()) else {
                return Err(format!("`{name}` is no aspect; the choices are {}", Self::all().names().join(", ")));
            };
            aspects |= aspect;
        }
        Ok(aspects)
    }
}

/// Words that fit no wording, or whose meaning no primitive has.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Unread {
    pub text: Word,
    pub touches: Aspects,
}
