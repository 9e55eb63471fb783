//! What an effect asks of the position: whom it affects, how much, and whether at all.

use serde::Deserialize;

use super::{Keyword, Kind, Marks, Unread, Word};

/// Some permanents, cards or players.
#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    /// The card that has the ability.
    This,
    /// What that card is attached to.
    Host,
    /// The cards last spoken of. At first, what set the ability off, or else the card itself.
    It,
    /// Likewise, but never the card itself, unless that set the ability off as any other might have.
    That,
    /// Cards that are out of sight, such as the top of a library.
    Unseen,
    You,
    /// The player who is doing it; see `Effect::By`.
    Actor,
    /// The player last spoken of.
    ThatPlayer,
    /// The player who is being attacked.
    Defender,
    /// What deals the damage; see `Effect::From`.
    Source,
    /// All the targets of the spell or ability.
    AimedAt,
    ControllerOf(Box<Subject>),
    OwnerOf(Box<Subject>),
    Target(Choice),
    /// Picked as the effect happens, by the player who is doing it.
    Chosen(Choice),
    Each(Filter),
    Both(Vec<Subject>),
    Unread(#[expect(dead_code, reason = "the grammar lists these words with their line")] Unread),
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    pub of: Filter,
    #[serde(default = "Amount::one")]
    pub count: Amount,
    /// Fewer will do.
    #[serde(default)]
    pub up_to: bool,
}

/// All of its tests must hold. Without an `in`, it looks at the battlefield and the players.
pub type Filter = Vec<Test>;

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Test {
    Is(Kind),
    Player,
    /// Anything but a player.
    Object,
    Token,
    /// Not the card that has the ability.
    Other,
    /// Whose it is, or for a player, who they are.
    Of(Side),
    In(Region),
    Tapped,
    Attacking,
    Blocking,
    /// It and the card that has the ability are blocker and blocked.
    FightingThis,
    FaceDown,
    Colorless,
    Multicolored,
    Commander,
    Attached,
    /// Something that fits is attached to it.
    Wearing(Filter),
    /// It came to its zone in this turn.
    New,
    Damaged,
    SameName,
    SharesColor,
    With(Keyword),
    Marked(Marks),
    /// `any` stands for every kind.
    Counter(Word),
    AtLeast(Measure, Amount),
    AtMost(Measure, Amount),
    Not(Box<Test>),
    All(Filter),
    Any(Filter),
    Unread(#[expect(dead_code, reason = "the grammar lists these words with their line")] Unread),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    You,
    Opponent,
    Actor,
    ThatPlayer,
    Defender,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Region {
    #[default]
    Battlefield,
    Stack,
    Hand,
    Library,
    Graveyard,
    Exile,
}

/// A number that one card or player has.
#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    Power,
    Toughness,
    ManaValue,
    Counters(Word),
    /// How many symbols of a colour its cost has.
    Symbols(Word),
    Life,
    /// These count what a player has done in this turn.
    Cast,
    Drawn,
    Attackers,
    LifeLost,
    LifeGained,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Amount {
    X,
    /// The amount of what set the ability off.
    ThatMuch,
    Count(Filter),
    /// Summed over the subject.
    Total(Measure, Box<Subject>),
    Greatest(Measure, Box<Subject>),
    /// How many different card types there are among these.
    TypesAmong(Filter),
    Plus(Vec<Amount>),
    Times(Vec<Amount>),
    Minus(Box<Amount>),
    Unread(#[expect(dead_code, reason = "the grammar lists these words with their line")] Unread),
    #[serde(untagged)]
    Number(i32),
}

impl Amount {
    pub fn one() -> Self {
        Self::Number(1)
    }

    /// Whether it is the same in every position.
    pub fn is_number(&self) -> bool {
        match self {
            Self::Number(_) => true,
            Self::Plus(amounts) | Self::Times(amounts) => amounts.iter().all(Self::is_number),
            Self::Minus(amount) => amount.is_number(),
            _ => false,
        }
    }
}

impl Default for Amount {
    fn default() -> Self {
        Self::Number(0)
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Condition {
    AtLeast(Amount, Amount),
    AtMost(Amount, Amount),
    /// Some of the subject fits.
    Fits(Subject, Filter),
    YourTurn,
    /// An optional cost of the spell was paid.
    Kicked,
    /// The last optional thing was done.
    Did,
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Unread(#[expect(dead_code, reason = "the grammar lists these words with their line")] Unread),
}
