//! What one line of a card gives it.

use std::sync::Arc;

use serde::{Deserialize, Deserializer};

use super::{Amount, Aspects, Change, Condition, Effect, Effects, Filter, Marks, Region, Subject, Unread, Word};
use crate::mana::ManaCost;

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Ability {
    /// What a keyword does besides, if `play` does not know it as a mark, is in further abilities.
    Keyword(Keyword),
    Static(Static),
    Triggered(Triggered),
    Activated(Activated),
    /// What an instant or a sorcery does.
    Spell(Effects),
    Enters(Entering),
    /// What an Aura can be put on.
    Enchant(Filter),
    Casting(Casting),
    CostChange(CostChange),
    /// The lines below it hold only under these conditions, as with levels.
    Section(Vec<Condition>),
    /// It changes nothing that is kept track of.
    Nothing,
    Unread {
        words: Unread,
        /// Without it, the words may be about anything.
        #[serde(default)]
        about: Option<Subject>,
    },
}

impl Ability {
    /// What is in doubt when it is unknown whether something has it. Triggers and activations show in a log.
    pub fn aspects(&self) -> Aspects {
        match self {
            Self::Keyword(keyword) => keyword.mark.aspects(),
            Self::Static(ability) => ability.changes.iter().map(|change| change.aspects()).collect(),
            Self::Activated(ability) if ability.makes_mana() => Aspects::MANA,
            Self::Casting(_) | Self::CostChange(_) => Aspects::COSTS,
            Self::Unread { words, .. } => words.touches,
            _ => Aspects::empty(),
        }
    }

    /// What it does when it resolves.
    pub fn effects(&self) -> &[Effect] {
        match self {
            Self::Triggered(Triggered { does, .. }) | Self::Activated(Activated { does, .. }) | Self::Spell(does) => {
                does
            }
            _ => &[],
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(from = "String")]
pub struct Keyword {
    pub name: Word,
    pub mark: Marks,
}

impl From<String> for Keyword {
    fn from(name: String) -> Self {
        Self { mark: Marks::of_keyword(&name), name: name.into() }
    }
}

/// It holds while its card is on the battlefield.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Static {
    pub of: Subject,
    pub changes: Vec<Arc<Change>>,
    #[serde(default)]
    pub when: Vec<Condition>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Triggered {
    /// Any one of them sets it off.
    pub on: Vec<Trigger>,
    #[serde(default)]
    pub when: Vec<Condition>,
    pub does: Effects,
}

#[derive(Debug, Clone, Deserialize)]
pub struct Trigger(pub Happening, pub Subject);

/// For a step of the turn, the subject is whose turn it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Happening {
    Enters,
    Dies,
    Leaves,
    Attacks,
    /// Once for a whole attack. The subject is the attacking player.
    DeclaresAttack,
    Blocks,
    IsBlocked,
    /// Deals combat damage to a player.
    HitsPlayer,
    IsCast,
    IsTargeted,
    GainsLife,
    Draws,
    Upkeep,
    Combat,
    EndStep,
    /// It is known when this happens, but `play` does not watch for it.
    Other,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Activated {
    pub cost: Vec<Cost>,
    pub does: Effects,
    #[serde(default)]
    pub limits: Vec<Limit>,
}

impl Activated {
    /// It then uses no stack, and a log shows only its cost.
    pub fn makes_mana(&self) -> bool {
        let has_loyalty_cost = self.cost.iter().any(|cost| matches!(cost, Cost::Loyalty(_)));
        !has_loyalty_cost && self.does.iter().any(|effect| effect.any(&|part| matches!(part, Effect::Mana(_))))
    }

    /// Whether it can be used from the battlefield at any time.
    pub fn is_quick(&self) -> bool {
        let is_slow = self.limits.iter().any(|limit| matches!(limit, Limit::Sorcery | Limit::From(_)));
        !is_slow && !self.cost.iter().any(|cost| matches!(cost, Cost::Loyalty(_)))
    }

    pub fn taps(&self) -> bool {
        self.cost.iter().any(|cost| matches!(cost, Cost::Tap))
    }

    /// Where its card must be.
    pub fn region(&self) -> Region {
        for limit in &self.limits {
            if let Limit::From(region) = limit {
                return *region;
            }
        }
        Region::Battlefield
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Limit {
    Sorcery,
    OnceATurn,
    From(Region),
    If(Condition),
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cost {
    #[serde(deserialize_with = "mana_cost")]
    Mana(ManaCost),
    Tap,
    Loyalty(Amount),
    /// Tap other creatures with this much power in all.
    Crew(#[expect(dead_code, reason = "no play is made up that crews")] i32),
    /// A sacrifice, a payment of life, and the like.
    Do(Effects),
    Unread(#[expect(dead_code, reason = "the grammar lists these words with their line")] Unread),
}

fn mana_cost<'de, D: Deserializer<'de>>(deserializer: D) -> Result<ManaCost, D::Error> {
    let text = String::deserialize(deserializer)?;
    ManaCost::parse(&text).ok_or_else(|| serde::de::Error::custom(format!("`{text}` is not a mana cost")))
}

impl Cost {
    /// The mana in a list of costs.
    pub fn mana_in(costs: &[Self]) -> ManaCost {
        let mut total = ManaCost::default();
        for cost in costs {
            if let Self::Mana(mana) = cost {
                total.absorb(mana);
            }
        }
        total
    }
}

/// What happens as a permanent enters, with no trigger.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entering {
    /// Which permanents it is about.
    pub of: Subject,
    #[serde(default)]
    pub when: Vec<Condition>,
    pub does: Effects,
}

/// Another way to cast the card.
#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Casting {
    /// On top of its mana cost.
    Extra(Vec<Cost>),
    Kicker(Vec<Cost>),
    /// In place of its mana cost.
    Instead {
        /// Without it, the card's own.
        #[serde(default)]
        cost: Option<Vec<Cost>>,
        /// Without it, the hand.
        #[serde(default)]
        from: Option<Region>,
        #[serde(default)]
        when: Vec<Condition>,
        /// How the permanent then differs.
        #[serde(default)]
        then: Vec<Arc<Change>>,
    },
    FaceDown {
        cost: Vec<Cost>,
        turn_up: Vec<Cost>,
    },
    /// Each of these can pay for one mana, as with convoke.
    HelpedBy(Filter),
    OnlyIf(Condition),
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CostChange {
    /// Without it, the card itself.
    #[serde(default)]
    pub spells: Option<Filter>,
    /// Generic mana; below zero for a discount.
    pub by: Amount,
    #[serde(default)]
    pub when: Vec<Condition>,
}
