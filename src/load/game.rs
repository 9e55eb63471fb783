//! A game with the facts of its cards. It needs no file.

use std::cell::OnceCell;
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::{CardLibrary, Failure};
use crate::cards::{Card, fold_name};
use crate::mana::Colors;
use crate::play::Cards;
use crate::replay::{CardText, Deck, Replay, StackHistory, State, Stretch, deck_hashes, initial_state, stretches};
use crate::table::{CardId, PlayerId, Role};

/// Far past the ids of any file's own cards.
const FIRST_TOKEN_CARD: usize = 1 << 30;
const MOST_TOKEN_CARDS: usize = 256;

/// All but `replay` and `library` is worked out when it is first asked for.
pub struct Game {
    pub replay: Replay,
    pub library: Rc<CardLibrary>,
    cards: Vec<OnceCell<Rc<Card>>>,
    face_down: OnceCell<Rc<Card>>,
    /// Those of the tokens that effects would make, from [`FIRST_TOKEN_CARD`] on.
    token_cards: OnceCell<Vec<OnceCell<Rc<Card>>>>,
    commander_colors: OnceCell<Vec<Option<Colors>>>,
    opening_decks: OnceCell<Vec<Option<Deck>>>,
    deck_colors: OnceCell<Vec<Option<Colors>>>,
    stack_history: OnceCell<StackHistory>,
}

impl Game {
    pub fn new(replay: Replay, library: Rc<CardLibrary>) -> Self {
        Self {
            cards: vec![OnceCell::new(); replay.cards.len()],
            replay,
            library,
            face_down: OnceCell::new(),
            token_cards: OnceCell::new(),
            commander_colors: OnceCell::new(),
            opening_decks: OnceCell::new(),
            deck_colors: OnceCell::new(),
            stack_history: OnceCell::new(),
        }
    }

    /// The player that a user means by an id or a name, in any case.
    pub fn player(&self, wanted: &str) -> Result<PlayerId, Failure> {
        let players = &self.replay.players;
        let by_id = players.iter().position(|player| player.id.eq_ignore_ascii_case(wanted));
        let by_name = players
            .iter()
            .position(|player| player.name.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(wanted)));
        if let Some(seat) = by_id.or(by_name) {
            return Ok(PlayerId::new(seat));
        }
        let ids: Vec<&str> = players.iter().map(|player| &*player.id).collect();
        Err(Failure::Unusable(format!("it has no player `{wanted}`; its players are {}", ids.join(", "))))
    }

    /// Likewise, for an option that may be left out.
    pub fn viewer(&self, wanted: Option<&str>) -> Result<Option<PlayerId>, Failure> {
        wanted.map(|wanted| self.player(wanted)).transpose()
    }

    pub fn card(&self, card: CardId) -> &Rc<Card> {
        match self.cards.get(card.index()) {
            Some(slot) => slot.get_or_init(|| self.card_like(self.replay.card(card))),
            None => self
                .token_cards()
                .get(card.index() - FIRST_TOKEN_CARD)
                .and_then(OnceCell::get)
                .unwrap_or(self.face_down_card()),
        }
    }

    /// As the file writes it.
    pub fn card_name(&self, card: CardId) -> &str {
        &self.replay.cards.get(card.index()).unwrap_or_else(|| self.card(card).printed()).name
    }

    /// A card of this game's kind, which the game need not name.
    pub fn card_like(&self, text: &CardText) -> Rc<Card> {
        // A decklist has no play to follow, but formations ask what its cards do.
        let is_deck = self.replay.definition().id == "decklist";
        self.library.card_of_game(text, self.has_effects() || is_deck)
    }

    /// Whether the wordings under `rules/effects/` are meant for its cards.
    pub fn has_effects(&self) -> bool {
        self.replay.definition().id == crate::effects::GAME || self.replay.info.is_handwritten
    }

    fn token_cards(&self) -> &[OnceCell<Rc<Card>>] {
        self.token_cards.get_or_init(|| vec![OnceCell::new(); MOST_TOKEN_CARDS])
    }

    /// The id of each card, by the name of its front face. One that the game does not name is added.
    pub fn add_cards<'a>(&mut self, cards: impl Iterator<Item = &'a CardText>) -> Vec<CardId> {
        let mut by_name = FxHashMap::default();
        for id in self.replay.card_ids() {
            by_name.entry(front_face_key(self.replay.card(id))).or_insert(id);
        }
        let mut ids = Vec::new();
        for card in cards {
            let next = CardId::new(self.replay.cards.len());
            let id = *by_name.entry(front_face_key(card)).or_insert(next);
            if id == next {
                self.replay.cards.push(card.clone());
                self.cards.push(OnceCell::new());
            }
            ids.push(id);
        }
        self.deck_colors.take();
        ids
    }

    /// What the game's definition says that a face-down permanent is.
    pub fn face_down_card(&self) -> &Rc<Card> {
        self.face_down.get_or_init(|| {
            let stated = self.replay.definition().constants.get("face_down");
            let field = |key: &str| Some(stated?[key].as_str()?.to_owned());
            self.card_like(&CardText {
                name: field("name").unwrap_or_default(),
                type_line: field("type"),
                power: field("power"),
                toughness: field("toughness"),
                cost: Some(String::new()),
                text: Some(String::new()),
                ..CardText::default()
            })
        })
    }

    /// The player's decklist, or else their cards in the opening position, if it names them all.
    pub fn deck(&self, player: PlayerId) -> Option<&Deck> {
        if let Some(deck) = &self.replay.player(player).deck {
            return Some(deck);
        }
        let decks = self.opening_decks.get_or_init(|| {
            let start = initial_state(&self.replay);
            self.replay.player_ids().map(|player| self.opening_deck(&start, player)).collect()
        });
        decks[player.index()].as_ref()
    }

    /// The hash of that deck by each recipe.
    pub fn deck_hashes(&self, player: PlayerId) -> Option<[String; 3]> {
        let named = |cards: &[(CardId, u32)]| -> Vec<_> {
            cards.iter().map(|&(card, copies)| (self.replay.card(card).name.clone(), copies)).collect()
        };
        let deck = self.deck(player)?;
        Some(deck_hashes(&named(&deck.main), &named(&deck.commanders)))
    }

    /// The colours of the costs in a player's deck. None if the deck is unknown, or none of its cards has a cost.
    pub fn deck_colors(&self, player: PlayerId) -> Option<Colors> {
        let all =
            self.deck_colors.get_or_init(|| self.replay.player_ids().map(|player| self.colors_of(player)).collect());
        all[player.index()]
    }

    fn colors_of(&self, player: PlayerId) -> Option<Colors> {
        let deck = self.deck(player)?;
        let cards = deck.main.iter().chain(&deck.commanders).map(|&(card, _)| self.card(card));
        cards.filter(|card| !card.costs().is_empty()).map(|card| card.colors().colored()).reduce(Colors::union)
    }

    fn colors_of_commanders(&self, start: &State, player: PlayerId) -> Option<Colors> {
        let mut commanders = Vec::new();
        for object in start.table.objects_in(Role::Command, Some(player)) {
            commanders.push(start.table.object(object).card()?);
        }
        commanders.extend(self.deck(player).iter().flat_map(|deck| &deck.commanders).map(|&(card, _)| card));
        let mut colors = Colors::default();
        for card in commanders.iter().map(|&card| self.card(card)) {
            if card.lacks_facts() {
                return None;
            }
            colors = colors.union(card.color_identity());
        }
        (colors.count() > 0).then_some(colors)
    }

    fn opening_deck(&self, start: &State, player: PlayerId) -> Option<Deck> {
        let replay = &self.replay;
        let library = start.table.zone(replay.zone_with(Role::Deck, Some(player))?);
        let hand = start.table.zone(replay.zone_with(Role::Hand, Some(player))?);
        if library.members().is_empty() || library.has_room() || hand.unseen() != 0 {
            return None;
        }
        let mut main = IndexMap::new();
        let mut commanders = IndexMap::new();
        for object in start.table.objects() {
            if object.owner() != Some(player) || object.is_token() || object.zone().is_none() {
                continue;
            }
            let section = if replay.has_role(object.zone(), Role::Command) { &mut commanders } else { &mut main };
            *section.entry(object.card()?).or_insert(0) += 1;
        }
        Some(Deck { main: main.into_iter().collect(), commanders: commanders.into_iter().collect(), ..Deck::default() })
    }

    pub fn stack_history(&self) -> &StackHistory {
        self.stack_history.get_or_init(|| StackHistory::new(&self.replay))
    }

    /// The whole log, as decisions and what lies between them.
    pub fn stretches(&self) -> Vec<Stretch> {
        stretches(&self.replay, self.stack_history())
    }

    /// Only the stretches that hold a decision.
    pub fn decisions(&self) -> Vec<Stretch> {
        self.stretches().into_iter().filter(|stretch| stretch.decision.is_some()).collect()
    }
}

impl Cards for Game {
    fn card(&self, card: CardId) -> &Rc<Card> {
        self.card(card)
    }

    fn face_down_card(&self) -> &Rc<Card> {
        self.face_down_card()
    }

    fn token_card(&self, text: CardText) -> Option<CardId> {
        let card = self.card_like(&text);
        let is_its_slot = |slot: &OnceCell<Rc<Card>>| slot.get_or_init(|| card.clone()).printed() == card.printed();
        let index = self.token_cards().iter().position(is_its_slot)?;
        Some(CardId::new(FIRST_TOKEN_CARD + index))
    }

    fn commander_colors(&self, player: PlayerId) -> Option<Colors> {
        let all = self.commander_colors.get_or_init(|| {
            let start = initial_state(&self.replay);
            self.replay.player_ids().map(|player| self.colors_of_commanders(&start, player)).collect()
        });
        all[player.index()]
    }
}

fn front_face_key(card: &CardText) -> String {
    fold_name(card.name.split("//").next().unwrap_or_default().trim())
}
