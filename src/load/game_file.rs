//! One loaded file: its text, its game, and the facts of its cards.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::{CardLibrary, Failure, foreign};
use crate::cards::{Card, Colors, fold_name};
use crate::formats::Format;
use crate::replay::{CardId, CardText, Deck, Fact, PlayerId, Replay, Role, StackHistory, Stretch, Word};
use crate::source::{Document, Encoding, Place};

pub struct GameFile {
    /// As results show it.
    pub name: String,
    pub format: &'static dyn Format,
    pub document: Document,
    pub encoding: Encoding,
    /// What parsing and the schemas noticed.
    pub facts: Vec<Fact>,
    pub replay: Replay,
    pub library: Rc<CardLibrary>,
    /// Whether the file has a field anywhere that a script asked for, by event type and field.
    pub known_fields: RefCell<FxHashMap<(String, String), bool>>,
    cards: Vec<OnceCell<Rc<Card>>>,
    face_down: OnceCell<Rc<Card>>,
    decks: OnceCell<Vec<Option<Deck>>>,
    deck_colors: OnceCell<Vec<Option<Colors>>>,
    stack_history: OnceCell<StackHistory>,
    /// For each type of event: how many there are, and where the first is.
    kinds: OnceCell<FxHashMap<Word, (usize, Place)>>,
}

impl GameFile {
    pub(super) fn new(
        name: &str,
        format: &'static dyn Format,
        document: Document,
        encoding: Encoding,
        facts: Vec<Fact>,
        replay: Replay,
        library: Rc<CardLibrary>,
    ) -> Self {
        Self {
            name: name.to_owned(),
            format,
            document,
            encoding,
            facts,
            cards: replay.cards.iter().map(|_| OnceCell::new()).collect(),
            replay,
            library,
            known_fields: RefCell::default(),
            face_down: OnceCell::new(),
            decks: OnceCell::new(),
            deck_colors: OnceCell::new(),
            stack_history: OnceCell::new(),
            kinds: OnceCell::new(),
        }
    }

    /// It is JSON of some other kind, as a folder of replays may well hold.
    pub fn foreign(&self) -> bool {
        self.foreign_fact().is_some_and(|fact| fact.stated == foreign::JSON)
    }

    fn foreign_fact(&self) -> Option<&Fact> {
        self.facts.first().filter(|fact| fact.kind == foreign::FACT)
    }

    /// Fails, saying what the file is, if it is in none of our notations.
    pub fn require_notation(&self) -> Result<(), Failure> {
        match self.foreign_fact() {
            Some(fact) => Err(Failure::Unusable(foreign::refusal(fact))),
            None => Ok(()),
        }
    }

    /// The whole text could be read as its notation.
    pub fn is_whole(&self) -> bool {
        self.document.is_whole() && self.foreign_fact().is_none()
    }

    /// The player that a user means by an id or a name, in any case.
    pub fn player(&self, wanted: &str) -> Result<PlayerId, Failure> {
        let replay = &self.replay;
        let by_id = replay.player_ids().find(|&player| replay.player(player).id.eq_ignore_ascii_case(wanted));
        let by_name = || {
            replay.player_ids().find(|&player| {
                replay.player(player).name.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(wanted))
            })
        };
        by_id.or_else(by_name).ok_or_else(|| {
            let ids: Vec<&str> = replay.players.iter().map(|player| &*player.id).collect();
            Failure::Unusable(format!("it has no player `{wanted}`; its players are {}", ids.join(", ")))
        })
    }

    pub fn card(&self, card: CardId) -> &Rc<Card> {
        self.cards[card.index()].get_or_init(|| self.library.card(self.replay.card(card)))
    }

    /// The id of each card, by the name of its front face. One that the file does not name is added.
    pub fn add_cards<'a>(&mut self, cards: impl Iterator<Item = &'a CardText>) -> Vec<CardId> {
        let key = |card: &CardText| fold_name(card.name.split("//").next().unwrap_or_default().trim());
        let mut places = FxHashMap::default();
        for (place, card) in self.replay.cards.iter().enumerate() {
            places.entry(key(card)).or_insert(place);
        }
        let place = |card: &CardText| {
            *places.entry(key(card)).or_insert_with(|| {
                self.replay.cards.push(card.clone());
                self.replay.cards.len() - 1
            })
        };
        let places: Vec<usize> = cards.map(place).collect();
        self.cards.resize_with(self.replay.cards.len(), OnceCell::new);
        self.deck_colors.take();
        let ids: Vec<CardId> = self.replay.card_ids().collect();
        places.into_iter().map(|place| ids[place]).collect()
    }

    /// What the game's definition says that a face-down permanent is.
    pub fn face_down_card(&self) -> &Rc<Card> {
        self.face_down.get_or_init(|| {
            let stated = self.replay.game.constants.get("face_down");
            let text = |key: &str| stated.and_then(|card| card[key].as_str()).map(str::to_owned);
            let (name, type_line, power, toughness) =
                (text("name").unwrap_or_default(), text("type"), text("power"), text("toughness"));
            let blank = || Some(String::new());
            self.library.card(&CardText {
                name,
                type_line,
                power,
                toughness,
                cost: blank(),
                text: blank(),
                ..CardText::default()
            })
        })
    }

    /// The file's decklist, or else the player's cards in the opening position, if it names them all.
    pub fn deck(&self, player: PlayerId) -> Option<&Deck> {
        let derived =
            || self.decks.get_or_init(|| self.replay.player_ids().map(|player| self.opening_deck(player)).collect());
        self.replay.player(player).deck.as_ref().or_else(|| derived()[player.index()].as_ref())
    }

    /// The colours of the costs in a player's deck. None if the deck is unknown, or none of its cards has a cost.
    pub fn deck_colors(&self, player: PlayerId) -> Option<Colors> {
        let of_deck = |deck: &Deck| {
            let cards = deck.main.iter().chain(&deck.commanders).map(|&(card, _)| self.card(card));
            cards.filter(|card| !card.costs().is_empty()).map(|card| card.colors().colored()).reduce(Colors::union)
        };
        self.deck_colors.get_or_init(|| self.replay.player_ids().map(|player| of_deck(self.deck(player)?)).collect())
            [player.index()]
    }

    fn opening_deck(&self, player: PlayerId) -> Option<Deck> {
        let (replay, state) = (&self.replay, crate::replay::initial_state(&self.replay));
        let own = |role| replay.zone_with(role, Some(player)).map(|zone| state.zone(zone));
        if own(Role::Deck)?.members.is_empty() || own(Role::Deck)?.has_room() || own(Role::Hand)?.unseen != 0 {
            return None;
        }
        let (mut main, mut commanders) = (IndexMap::new(), IndexMap::new());
        for object in
            state.objects.iter().filter(|object| object.owner == Some(player) && !object.token && object.zone.is_some())
        {
            let section = if replay.has_role(object.zone, Role::Command) { &mut commanders } else { &mut main };
            *section.entry(object.card?).or_insert(0) += 1;
        }
        Some(Deck { main: main.into_iter().collect(), commanders: commanders.into_iter().collect(), ..Deck::default() })
    }

    pub fn stack_history(&self) -> &StackHistory {
        self.stack_history.get_or_init(|| StackHistory::new(&self.replay))
    }

    /// The whole log, as decisions and what lies between them.
    pub fn stretches(&self) -> Vec<Stretch> {
        crate::replay::stretches(&self.replay, self.stack_history())
    }

    /// Only the stretches that hold a decision.
    pub fn decisions(&self) -> Vec<Stretch> {
        self.stretches().into_iter().filter(|stretch| stretch.decision.is_some()).collect()
    }

    pub fn count_of_kind(&self, kind: &str) -> usize {
        self.kinds().get(kind).map_or(0, |(count, _)| *count)
    }

    pub fn first_of_kind(&self, kind: &str) -> Option<Place> {
        self.kinds().get(kind).map(|(_, first)| *first)
    }

    fn kinds(&self) -> &FxHashMap<Word, (usize, Place)> {
        self.kinds.get_or_init(|| {
            let mut kinds = FxHashMap::default();
            self.replay
                .events
                .iter()
                .for_each(|event| kinds.entry(event.kind.clone()).or_insert((0, event.place)).0 += 1);
            kinds
        })
    }

    /// The position of the event that a place is in.
    pub fn event_at(&self, place: Place) -> Option<usize> {
        let at = self.replay.events.partition_point(|event| event.place <= place).checked_sub(1)?;
        self.contains(self.replay.events[at].place, place).then_some(at)
    }

    /// The position of the unit that a place is in.
    pub fn unit_at(&self, place: Place) -> Option<usize> {
        let at = self.replay.units.partition_point(|unit| unit.place <= place).checked_sub(1)?;
        self.contains(self.replay.units[at].place, place).then_some(at)
    }

    pub fn contains(&self, outer: Place, inner: Place) -> bool {
        let (outer, inner) = (self.document.at(outer).span(), self.document.at(inner).span());
        outer.start <= inner.start && inner.end <= outer.end
    }
}
