//! The keywords and other yes-or-no rules that `play` itself acts on.

use bitflags::bitflags;
use serde::Deserialize;

use super::Aspects;

bitflags! {
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize)]
    #[serde(try_from = "String")]
    pub struct Marks: u64 {
        const FLYING = 1;
        const REACH = 1 << 1;
        const FIRST_STRIKE = 1 << 2;
        const DOUBLE_STRIKE = 1 << 3;
        const TRAMPLE = 1 << 4;
        const DEATHTOUCH = 1 << 5;
        const LIFELINK = 1 << 6;
        const VIGILANCE = 1 << 7;
        const HASTE = 1 << 8;
        const MENACE = 1 << 9;
        const DEFENDER = 1 << 10;
        const INDESTRUCTIBLE = 1 << 11;
        const HEXPROOF = 1 << 12;
        const SHROUD = 1 << 13;
        const INFECT = 1 << 14;
        const WITHER = 1 << 15;
        const FLASH = 1 << 16;
        const CHANGELING = 1 << 17;

        const CANT_ATTACK = 1 << 20;
        const CANT_BLOCK = 1 << 21;
        const UNBLOCKABLE = 1 << 22;
        const CANT_UNTAP = 1 << 23;
        const CANT_ACTIVATE = 1 << 24;
        const MUST_ATTACK = 1 << 25;
        const CANT_ATTACK_ALONE = 1 << 26;
        const CANT_BLOCK_ALONE = 1 << 27;
        const IGNORES_DEFENDER = 1 << 28;
        /// It can block more than one attacker.
        const BLOCKS_MORE = 1 << 29;
        const ONE_BLOCKER = 1 << 30;
        /// Its defender has less choice of blocks than usual.
        const MUST_BE_BLOCKED = 1 << 31;
        const DEALS_TOUGHNESS = 1 << 32;
        const DEALS_NO_COMBAT_DAMAGE = 1 << 33;
        const TAKES_NO_COMBAT_DAMAGE = 1 << 34;
        const TAKES_NO_DAMAGE = 1 << 35;
        const REGENERATES = 1 << 36;
        const EXILED_IF_IT_DIES = 1 << 37;
        /// It leaves by the end of the turn.
        const TEMPORARY = 1 << 38;
        /// It leaves after it has attacked.
        const ATTACKS_ONCE = 1 << 39;
        const UNCOUNTERABLE = 1 << 40;
        /// An effect that can happen only once has happened to it, as with renown.
        const SPENT = 1 << 41;
        /// A token that was made as a copy of a card.
        const COPY = 1 << 42;
        /// A rival who targets it must pay more.
        const WARDED = 1 << 43;

        const NO_HAND_LIMIT = 1 << 48;
        const CANT_GAIN_LIFE = 1 << 49;
        const CANT_LOSE = 1 << 50;
        const EXTRA_LAND = 1 << 51;
        const EXTRA_TURN = 1 << 52;
        const EXTRA_COMBAT = 1 << 53;
        /// While any player has it, no combat damage is dealt.
        const FOG = 1 << 54;
        const BLESSED = 1 << 55;
    }
}

impl Marks {
    /// Those that are abilities, and so can be lost.
    pub const KEYWORDS: Self = Self::from_bits_retain((1 << 18) - 1);

    /// Empty for a keyword that is not one of these.
    pub fn of_keyword(name: &str) -> Self {
        Self::from_name(&name.to_uppercase().replace(' ', "_")).unwrap_or_default() & Self::KEYWORDS
    }

    /// As cards write them, such as `first strike`.
    pub fn keyword_names(self) -> Vec<String> {
        (self & Self::KEYWORDS).iter_names().map(|(name, _)| name.to_lowercase().replace('_', " ")).collect()
    }

    /// As `rules/effects/` writes them.
    pub fn names(self) -> Vec<String> {
        self.iter_names().map(|(name, _)| name.to_lowercase()).collect()
    }

    /// What is in doubt when it is unknown whether these apply.
    pub fn aspects(self) -> Aspects {
        let damage = Self::DEALS_TOUGHNESS
            | Self::DEALS_NO_COMBAT_DAMAGE
            | Self::TAKES_NO_COMBAT_DAMAGE
            | Self::TAKES_NO_DAMAGE
            | Self::FOG;
        let groups = [
            (Self::KEYWORDS, Aspects::KEYWORDS),
            (damage, Aspects::DAMAGE),
            (Self::REGENERATES | Self::EXILED_IF_IT_DIES | Self::TEMPORARY | Self::ATTACKS_ONCE, Aspects::ZONES),
            (Self::CANT_UNTAP, Aspects::TAPS),
            (Self::CANT_ACTIVATE | Self::UNCOUNTERABLE, Aspects::COSTS),
            (Self::NO_HAND_LIMIT | Self::CANT_LOSE | Self::EXTRA_LAND, Aspects::LIMITS),
            (Self::CANT_GAIN_LIFE, Aspects::LIFE),
            (Self::EXTRA_TURN | Self::EXTRA_COMBAT, Aspects::TURNS),
            (Self::SPENT | Self::BLESSED | Self::COPY | Self::WARDED, Aspects::empty()),
        ];
        let mut aspects = Aspects::empty();
        let mut rest = self;
        for (marks, aspect) in groups {
            if self.intersects(marks) {
                aspects |= aspect;
                rest -= marks;
            }
        }
        if rest.is_empty() { aspects } else { aspects | Aspects::COMBAT }
    }
}

impl TryFrom<String> for Marks {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let choices = || Self::all().difference(Self::KEYWORDS).names().join(", ");
        Self::from_name(&name.to_uppercase())
            .ok_or_else(|| format!("`{name}` is no mark; the choices are {}", choices()))
    }
}
