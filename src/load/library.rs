//! Card facts for one worker: a file's own, with the database filling the gaps.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Setup;
use crate::cards::{Card, TagSet};
use crate::replay::CardText;

/// More cards than this are forgotten, so that memory stays flat over any number of files.
const MOST_REMEMBERED: usize = 20_000;

pub struct CardLibrary {
    pub setup: Arc<Setup>,
    tags: OnceCell<Arc<TagSet>>,
    /// Those without effects, and those with.
    remembered: [RefCell<FxHashMap<CardText, Rc<Card>>>; 2],
}

impl CardLibrary {
    pub(super) fn new(setup: Arc<Setup>) -> Self {
        Self { setup, tags: OnceCell::new(), remembered: Default::default() }
    }

    /// The user's tags were checked when the pack was loaded, and a test checks the built-in ones.
    pub fn tags(&self) -> &Arc<TagSet> {
        self.tags.get_or_init(|| self.setup.pack.tags().clone())
    }

    pub fn card(&self, written: &CardText) -> Rc<Card> {
        self.card_of_game(written, true)
    }

    /// `has_effects` is false for the cards of a game that the wordings are not meant for.
    pub(super) fn card_of_game(&self, written: &CardText, has_effects: bool) -> Rc<Card> {
        let mut remembered = self.remembered[usize::from(has_effects)].borrow_mut();
        if let Some(card) = remembered.get(written) {
            return card.clone();
        }
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
        }
        let mut card = Card::new(self.completed(written), self.tags().clone());
        if has_effects {
            card = card.with_grammar(self.setup.pack.grammar().clone());
        }
        let card = Rc::new(card);
        remembered.insert(written.clone(), card.clone());
        card
    }

    fn completed(&self, written: &CardText) -> CardText {
        let mut own = written.clone();
        let lacks_size = own.power.is_none() && own.type_line.as_deref().is_some_and(|line| line.contains("Creature"));
        let has_gaps = own.type_line.is_none() || own.text.is_none() || own.cost.is_none() || lacks_size;
        if has_gaps && let Some(known) = self.setup.database().by_name(&own.name) {
            own.fill_gaps(known);
        }
        own
    }
}
