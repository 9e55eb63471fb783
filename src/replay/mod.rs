//! The fixed core: what a game is, and the fold that replays one. It knows no IO, no scripts and no notation.

mod builder;
mod card_text;
mod counters;
mod decisions;
mod deck_hash;
mod event;
mod fact;
mod fold;
mod game;
mod ids;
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
pub use counters::{Counters, counter_key};
pub use decisions::{DecisionKind, Framed, Framer, Stretch, stretches};
pub use deck_hash::deck_hashes;
pub use event::{Action, Event, Mention, Movement, Origin, StackEntry, Time, Topics, TurnStart};
pub use fact::Fact;
pub use fold::{FOLD_FACTS, Moment, fold, initial_state};
pub use game::{Game, PhaseKind, Role, Visibility, ZoneKind, ZoneOwner};
pub use ids::{CardId, Entity, ObjectId, PhaseId, PlayerId, Players, Word, ZoneId};
pub use quirk::Quirk;
pub use record::{Combo, Deck, Info, Marker, ObjectInfo, PlayerInfo, Replay, Unit, ZoneInfo};
pub use snapshot::{ObjectSnapshot, PlayerSnapshot, Snapshot, Stated, ZoneSnapshot};
pub use stack_history::{Outcome, StackHistory, StackRecord};
pub use state::{Object, Player, Size, StackItem, State, Totals};
