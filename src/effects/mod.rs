//! What a card can do, as a small closed set of primitives, and the grammar that reads rules text into them.
//!
//! The primitives are plain data, and `play` carries them out. No wording is known here: the grammar comes from
//! `rules/effects/`. Wherever a card's words fit no wording, an [`Unread`] stands in their place, and says which
//! [`Aspects`] of the game they might touch. So one odd sentence does not hide the rest of its card.

mod ability;
mod aspects;
mod change;
mod effect;
mod grammar;
mod marks;
mod query;
mod steps;
mod types;

pub use ability::{
    Ability, Activated, Casting, Cost, CostChange, Happening, Keyword, Limit, Static, Trigger, Triggered,
};
pub use aspects::{Aspects, Unread};
pub use change::{Change, Duration, Layer};
pub use effect::{Effect, Effects, ManaMade, Token};
pub use grammar::{EffectExample, EffectsFile, Grammar, GrammarError, Line, LineKind, Taught};
pub use marks::Marks;
pub use query::{Amount, Choice, Condition, Filter, Measure, Region, Side, Subject, Test};
pub use steps::Step;
pub use types::{Kind, TypeLine, Types};

/// A short name that many values share, such as a subtype or a kind of counter.
pub type Word = std::sync::Arc<str>;

/// The id of the game whose cards the primitives describe.
pub const GAME: &str = "mtg";
