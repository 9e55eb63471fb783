//! What the cards do to a position. Each question has one answer here, for rules, formulas and the search alike.
//!
//! A [`Scene`] answers questions of a table: what each permanent is now, what it can attack, block, target or pay for.
//! A [`Position`] changes one, by carrying effects out. A [`Follower`] keeps a log's table true, by adding to it what
//! logs leave out. Every answer may be unknown, and then a [`Doubt`] says which card's words are the reason.

mod attack;
mod blocks;
mod casting;
mod combat;
mod follow;
mod layers;
mod mana;
mod parts;
mod payment;
mod plays;
mod position;
mod query;
mod resolve;
mod scene;
mod stated;
mod targets;
mod traits;
mod turn;

use std::rc::Rc;

pub use attack::Barred;
pub use blocks::Outcome;
pub use casting::Way;
pub use combat::{Attack, Combat, Strike};
pub use follow::{Follower, Prediction};
pub use layers::{Characteristics, size_from};
pub use mana::Source;
pub use parts::{SizeCause, SizePart};
pub use payment::Purse;
pub use plays::{Chooser, Play};
pub use position::{Defeat, Fate, Position};
pub use query::{Context, It, region_of};
pub use resolve::Choices;
pub use scene::{Doubt, Scene};
pub use traits::{Applied, Traits};
pub use turn::Stage;

use crate::cards::Card;
use crate::mana::Colors;
use crate::replay::CardText;
use crate::table::{CardId, PlayerId};

/// The cards of one game.
pub trait Cards {
    fn card(&self, card: CardId) -> &Rc<Card>;

    /// What any face-down permanent is.
    fn face_down_card(&self) -> &Rc<Card>;

    /// The id of a token's card, which the game need not have named. None once there are too many kinds.
    fn token_card(&self, text: CardText) -> Option<CardId>;

    /// None for a player who has no commander, or whose commander is unknown.
    fn commander_colors(&self, player: PlayerId) -> Option<Colors>;
}
