//! Looks for formations among one player's cards.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::catalog::Catalog;
use super::detection::Detection;
use super::find::find;
use super::fit::{FitCache, Fits};
use super::holdings::Holdings;
use super::predicates::Predicates;
use super::scope::Scope;
use super::template::Template;
use crate::board::{Board, Pile};
use crate::cards::TagId;
use crate::load::Game;
use crate::pack::{PackError, PackErrors};
use crate::script::{Sandbox, Value};
use crate::table::{CardId, PlayerId};

/// Formulas read the detections as `mine.formations` and `theirs.formations`.
pub const SCRIPT_NAME: &str = "formations";

/// One worker's view of the catalog.
pub struct Detector {
    cache: FitCache,
    predicates: Predicates,
    decks: RefCell<LastGame>,
}

/// For the game last seen, what each player's decklist adds.
#[derive(Default)]
struct LastGame {
    game: Weak<Game>,
    decks: Rc<[DeckNotes]>,
}

/// A deck owner's own combos, and the cards that their own tags give other fits.
#[derive(Default)]
struct DeckNotes {
    combos: Option<FitCache>,
    tagged: FxHashMap<CardId, Fits>,
}

impl Detector {
    /// Notes any mistake in the formations' scripts, whichever games come.
    pub fn new(sandbox: &Rc<Sandbox>, catalog: Arc<Catalog>, errors: &mut PackErrors) -> Self {
        let predicates = Predicates::new(sandbox, &catalog, errors);
        Self { cache: FitCache::new(catalog, sandbox.pack().tags()), predicates, decks: RefCell::default() }
    }

    pub fn catalog(&self) -> &Arc<Catalog> {
        &self.cache.catalog
    }

    /// The player's formations on a board, as far as its viewer can see, in the order of the catalog.
    pub fn detect(&self, board: &Rc<Board>, player: PlayerId, scope: Scope) -> Result<Vec<Detection>, PackError> {
        self.search(board, player, scope, false)
    }

    /// What the player's deck can assemble. Each node lists every card that could fill it.
    pub fn detect_in_deck(
        &self,
        board: &Rc<Board>,
        player: PlayerId,
        scope: Scope,
    ) -> Result<Vec<Detection>, PackError> {
        self.search(board, player, scope, true)
    }

    /// The working formations, as formulas see them.
    pub fn for_scripts(&self, board: &Rc<Board>, player: PlayerId) -> Result<Value, PackError> {
        let found = self.detect(board, player, Scope::Working)?;
        Ok(Value::list(found.iter().filter_map(|found| script_value(found, board))))
    }

    fn search(
        &self,
        board: &Rc<Board>,
        player: PlayerId,
        scope: Scope,
        is_deck: bool,
    ) -> Result<Vec<Detection>, PackError> {
        if !is_deck && board.is_out(player) {
            return Ok(Vec::new());
        }
        let plain = Holdings { cache: &self.cache, board, player, is_deck, predicates: &self.predicates, tagged: None };
        // Whoever cannot see the deck does not know what its owner wrote about it.
        if board.view.is_some_and(|viewer| viewer != player) {
            return find(&plain, scope);
        }
        let decks = self.deck_notes(&board.game);
        let notes = &decks[player.index()];
        let mut found = find(&Holdings { tagged: Some(&notes.tagged), ..plain }, scope)?;
        if let Some(combos) = &notes.combos {
            found.extend(find(&Holdings { cache: combos, ..plain }, scope)?);
        }
        Ok(found)
    }

    /// By player.
    fn deck_notes(&self, game: &Rc<Game>) -> Rc<[DeckNotes]> {
        let mut last = self.decks.borrow_mut();
        if last.game.as_ptr() != Rc::as_ptr(game) {
            last.game = Rc::downgrade(game);
            last.decks = game.replay.player_ids().map(|player| self.read_deck_notes(game, player)).collect();
        }
        last.decks.clone()
    }

    fn read_deck_notes(&self, game: &Game, player: PlayerId) -> DeckNotes {
        let mut notes = DeckNotes::default();
        let Some(deck) = &game.replay.player(player).deck else { return notes };
        let tags = game.library.tags();
        if !deck.combos.is_empty() {
            let combos = deck.combos.iter().filter_map(|combo| Template::of_combo(combo, &game.replay, tags));
            notes.combos = Some(FitCache::new(Arc::new(Catalog::of(combos)), tags));
        }
        for (&card, written) in &deck.tags {
            let granted: Vec<TagId> =
                written.iter().filter_map(|tag| tags.id(&tag.to_lowercase().replace(['-', ' '], "_"))).collect();
            if !granted.is_empty() {
                notes.tagged.insert(card, self.cache.read(game.card(card), &granted));
            }
        }
        notes
    }
}

/// None for a formation with no output.
fn script_value(found: &Detection, board: &Rc<Board>) -> Option<Value> {
    let output = found.output.as_ref()?;
    let word = |word: &str| Value::plain(&word.into());
    Some(Value::map([
        ("id", word(&found.template.id)),
        ("completeness", Value::number(found.completeness)),
        ("output_type", word(found.template.output.kind.name())),
        ("value", Value::number(output.value)),
        ("iterations", Value::number(output.iterations)),
        ("limiter", word(output.limiter.name())),
        ("repeatability", word(output.repeatability.name())),
        ("lethal", Value::plain(&output.lethal.into())),
        ("protection", Value::number(output.protection)),
        ("cards", Value::cards(board, Pile::from_iter(found.pieces()))),
    ]))
}
