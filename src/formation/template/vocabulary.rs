//! The fixed words of the formation language.

use serde::{Deserialize, Serialize};

use crate::table;

macro_rules! words {
    ($(#[$about:meta])* $name:ident { $($variant:ident = $word:literal),* $(,)? }) => {
        $(#[$about])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        pub enum $name { $(#[serde(rename = $word)] $variant),* }

        impl $name {
            #[allow(dead_code, reason = "not every list of words is walked")]
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $word),* }
            }
        }
    };
}

words!(Role {
    Enabler = "enabler", Payoff = "payoff", Fuel = "fuel", Amplifier = "amplifier", Protector = "protector", Tutor = "tutor",
});

words!(EdgeType {
    Trigger = "trigger", Sacrifice = "sacrifice", Target = "target", Buff = "buff", Produce = "produce",
    Recursion = "recursion", CostReduce = "cost_reduce", Enable = "enable", Protect = "protect", Copy = "copy",
});

words!(Axis {
    CreatureDeath = "creature_death", CreatureEtb = "creature_etb", CreatureLtb = "creature_ltb",
    SpellCast = "spell_cast", NoncreatureSpellCast = "noncreature_spell_cast", ManaProduction = "mana_production",
    LifeGain = "life_gain", LifeLossOpponent = "life_loss_opponent", CardDraw = "card_draw", Discard = "discard",
    GraveyardToBattlefield = "graveyard_to_battlefield", GraveyardToHand = "graveyard_to_hand",
    CounterPlacement = "counter_placement", TokenCreation = "token_creation", CombatDamage = "combat_damage",
    AttackTrigger = "attack_trigger", TapUntap = "tap_untap",
});

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Redundancy {
    Substitutable,
    Cumulative,
    Threshold,
    Diminishing,
}

words!(
    /// How several cards in one node add up.
    Formula {
        Linear = "linear", Diminishing = "diminishing", Exponential = "exponential", Threshold = "threshold",
        Synergistic = "synergistic",
    }
);

words!(Zone {
    Battlefield = "battlefield", Hand = "hand", Graveyard = "graveyard", Exile = "exile", Command = "command",
    Library = "library",
});

words!(
    /// What a node can give.
    Resource {
        Damage = "damage", LifeGain = "life_gain", CardDraw = "card_draw", Mana = "mana", Tokens = "tokens",
        Counters = "counters", Mill = "mill", Scry = "scry", Other = "other",
    }
);

words!(OutputType {
    Damage = "damage", DamageDrain = "damage_drain", LifeGain = "life_gain", CardDraw = "card_draw", Mana = "mana",
    Tokens = "tokens", Counters = "counters", Mill = "mill", Composite = "composite",
});

words!(
    /// What runs out first.
    Limiter {
        Fodder = "fodder", Mana = "mana", Cards = "cards", Life = "life", OncePerTurn = "once_per_turn", None = "none",
    }
);

words!(Repeatability { OneShot = "one_shot", PerTurn = "per_turn", Unlimited = "unlimited" });

impl EdgeType {
    /// The letter after the arrow in the paper's notation.
    pub fn symbol(self) -> char {
        match self {
            Self::Trigger => 'T',
            Self::Sacrifice => 'S',
            Self::Target => 'X',
            Self::Buff => 'B',
            Self::Produce => 'P',
            Self::Recursion => 'R',
            Self::CostReduce => 'C',
            Self::Enable => 'E',
            Self::Protect => 'Π',
            Self::Copy => 'Δ',
        }
    }
}

impl Axis {
    /// Whether whatever happens on `other` also happens on this one.
    pub fn covers(self, other: Self) -> bool {
        self == other || (self, other) == (Self::SpellCast, Self::NoncreatureSpellCast)
    }

    /// What a `produce` edge on it yields.
    pub fn resource(self) -> Option<Resource> {
        Some(match self {
            Self::ManaProduction => Resource::Mana,
            Self::LifeGain => Resource::LifeGain,
            Self::LifeLossOpponent => Resource::Damage,
            Self::CardDraw => Resource::CardDraw,
            Self::CounterPlacement => Resource::Counters,
            Self::TokenCreation => Resource::Tokens,
            _ => return None,
        })
    }
}

impl Zone {
    pub fn role(self) -> table::Role {
        match self {
            Self::Battlefield => table::Role::Field,
            Self::Hand => table::Role::Hand,
            Self::Graveyard => table::Role::Discard,
            Self::Exile => table::Role::Exile,
            Self::Command => table::Role::Command,
            Self::Library => table::Role::Deck,
        }
    }

    pub fn bit(self) -> u8 {
        1 << self as u8
    }
}

impl OutputType {
    /// The one resource that its value counts. A composite counts them all.
    pub fn resource(self) -> Option<Resource> {
        Some(match self {
            Self::Damage | Self::DamageDrain => Resource::Damage,
            Self::LifeGain => Resource::LifeGain,
            Self::CardDraw => Resource::CardDraw,
            Self::Mana => Resource::Mana,
            Self::Tokens => Resource::Tokens,
            Self::Counters => Resource::Counters,
            Self::Mill => Resource::Mill,
            Self::Composite => return None,
        })
    }

    /// What one activation gives where the template says no more.
    pub fn gives(self) -> Vec<Resource> {
        let drained = (self == Self::DamageDrain).then_some(Resource::LifeGain);
        [self.resource().unwrap_or(Resource::Other)].into_iter().chain(drained).collect()
    }
}
