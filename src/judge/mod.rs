//! Judges each choice against the best one that was open.
//!
//! The line that was played and the others are all played out by the search, from the same position, through the
//! player's own eyes, and scored by the profile under the same replies. So their difference holds no luck and no
//! hindsight. A search finds the profile's flaws sooner than the player's, so another line counts only if the quick
//! worth agrees that it is better, if it is better under several replies, and if the reason can be named.

mod advice;
mod combat;
mod judgement;
mod moments;
mod opening;
mod point;
mod reasons;
mod settings;
mod spells;
mod weigh;
mod words;

pub use advice::Advice;
pub use judgement::{Grade, Judgement, Kind, accuracy};
pub use moments::Umpire;
pub use point::{Point, awaits_blocks};
pub use settings::VerdictSettings;

use std::rc::Rc;

use crate::eval::{Evaluator, Model};
use crate::load::Game;
use crate::pack::PackError;
use crate::search::{Search, SearchSettings};

/// What the choices of one game are judged with.
pub struct Judge<'a> {
    evaluator: &'a Evaluator,
    model: Rc<Model>,
    game: &'a Rc<Game>,
    search_settings: Rc<SearchSettings>,
    pub settings: Rc<VerdictSettings>,
    /// What the texts call each player.
    names: Vec<String>,
}

impl<'a> Judge<'a> {
    /// None for a game whose cards are not known to the search.
    pub fn new(
        evaluator: &'a Evaluator,
        model: Rc<Model>,
        game: &'a Rc<Game>,
        names: Vec<String>,
    ) -> Result<Option<Self>, PackError> {
        let Some(search_settings) = evaluator.search_settings(game)? else { return Ok(None) };
        let settings = Rc::new(VerdictSettings::load(&game.library.setup.pack)?);
        Ok(Some(Self { evaluator, model, game, search_settings, settings, names }))
    }

    fn search(&self) -> Search<'_> {
        Search { cards: &**self.game, settings: &self.search_settings }
    }
}
