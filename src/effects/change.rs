//! How a permanent or a player differs from usual, for as long as something says so.

use std::sync::Arc;

use serde::Deserialize;

use super::{Ability, Amount, Aspects, Filter, Keyword, Kind, Marks, Unread};

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Change {
    /// Adds to power and toughness.
    Size(Amount, Amount),
    BasePower(Amount),
    BaseToughness(Amount),
    SwitchSize,
    /// It is these as well as what it was.
    Becomes(Vec<Kind>),
    /// It is these in place of its card types and subtypes.
    BecomesOnly(Vec<Kind>),
    IsNot(Kind),
    Gain(Vec<Arc<Ability>>),
    Lose(Keyword),
    LoseAbilities,
    Mark(Marks),
    BlockedOnlyBy(Filter),
    BlocksOnly(Filter),
    /// It cannot be blocked, damaged or targeted by these.
    ProtectedFrom(Filter),
    /// Its combat damage to a player also gives so many poison counters.
    Toxic(i32),
    /// It is controlled by whoever controls the effect.
    Control,
    Unread(Unread),
}

/// The order in which changes apply, whenever they began.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Types,
    Abilities,
    Losses,
    BaseSize,
    Size,
    Switch,
    /// Those that may ask about the final size.
    Rules,
}

impl Layer {
    pub const ALL: [Self; 7] =
        [Self::Types, Self::Abilities, Self::Losses, Self::BaseSize, Self::Size, Self::Switch, Self::Rules];
}

impl Change {
    pub fn layer(&self) -> Layer {
        match self {
            Self::Becomes(_) | Self::BecomesOnly(_) | Self::IsNot(_) | Self::LoseAbilities => Layer::Types,
            Self::Mark(marks) if marks.intersects(Marks::SPENT | Marks::BLESSED | Marks::COPY) => Layer::Types,
            Self::Gain(_) => Layer::Abilities,
            Self::Lose(_) => Layer::Losses,
            Self::BasePower(_) | Self::BaseToughness(_) => Layer::BaseSize,
            Self::Size(..) => Layer::Size,
            Self::SwitchSize => Layer::Switch,
            _ => Layer::Rules,
        }
    }

    /// Whether it may be wanted on a rival's permanent.
    pub fn is_harmful(&self) -> bool {
        match self {
            Self::Size(Amount::Number(power), Amount::Number(toughness)) => *power < 0 || *toughness < 0,
            Self::Gain(_) | Self::ProtectedFrom(_) => false,
            _ => true,
        }
    }

    /// What is in doubt when it is unknown whether it applies.
    pub fn aspects(&self) -> Aspects {
        match self {
            Self::Size(..) | Self::BasePower(_) | Self::BaseToughness(_) | Self::SwitchSize => Aspects::SIZE,
            Self::Becomes(_) | Self::BecomesOnly(_) | Self::IsNot(_) => Aspects::TYPES,
            Self::Gain(abilities) => abilities.iter().map(|ability| ability.aspects()).collect(),
            Self::Lose(_) => Aspects::KEYWORDS,
            Self::LoseAbilities => Aspects::LASTING - Aspects::CONTROL,
            Self::Mark(marks) => marks.aspects(),
            Self::BlockedOnlyBy(_) | Self::BlocksOnly(_) => Aspects::COMBAT,
            Self::ProtectedFrom(_) => Aspects::COMBAT | Aspects::DAMAGE | Aspects::TARGETS,
            Self::Toxic(_) => Aspects::COUNTERS,
            Self::Control => Aspects::CONTROL,
            Self::Unread(unread) => unread.touches,
        }
    }
}

/// Any change also ends when its permanent leaves the battlefield.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Duration {
    EndOfTurn,
    /// Until the next turn of the effect's controller begins.
    YourNextTurn,
    /// Until the next turn of the affected permanent's controller ends.
    ItsNextTurn,
    /// While the card that has the ability stays on the battlefield.
    WhileThisStays,
    /// While it stays attached to the affected permanent.
    WhileAttached,
    #[default]
    Forever,
}
