//! The log of a game, and the fold that replays it on a table. It knows no IO, no scripts and no notation.

mod builder;
mod card_text;
mod decisions;
mod deck_hash;
mod event;
mod fact;
pub mod facts;
mod fold;
mod later;
mod quirk;
mod record;
mod sequence;
mod silent_exits;
mod snapshot;
mod stack_history;
mod state;

pub use builder::ReplayBuilder;
pub use card_text::{CardSummary, CardText};
pub use decisions::{Decision, DecisionKind, Stretch, StretchStates, StretchTracker, stretches};
pub use deck_hash::deck_hashes;
pub use event::{Details, Event, Mention, Movement, Origin, StatedPermanent, Statement, Time, Topics, TurnStart};
pub(crate) use fact::facts;
pub use fact::{Fact, FactField, FactKind, FieldType, Silence};
#[cfg(test)]
pub use fold::tests::fold_count;
pub use fold::{Moment, fold, initial_state};
pub use quirk::Quirk;
pub use record::{Combo, Deck, Info, Marker, ObjectInfo, PlayerInfo, Replay, Unit};
pub use snapshot::{ObjectSnapshot, PlayerSnapshot, Snapshot, Stated, ZoneSnapshot};
pub use stack_history::{Outcome, StackHistory, StackRecord};
pub use state::{Audit, ObjectAudit, PlayerAudit, State};
