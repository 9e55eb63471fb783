//! The game as the events written so far tell it, with one lasting id for each card.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::lasting::Counters;
use super::table::Place;
use super::wire::{Instance, Seat};

/// A card's position in the ledger. Only the ledger makes these, so each is valid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct CardKey(usize);

pub(super) struct Card {
    pub id: String,
    pub name: Option<String>,
    pub is_token: bool,
    pub owner: Seat,
    pub controller: Seat,
    pub place: Place,
    /// Arena's latest id for it. `None` once we lose sight of it, as in a shuffle.
    pub instance: Option<Instance>,
    pub tapped: bool,
    pub counters: Counters,
    /// Marked this turn.
    pub damage: u32,
}

#[derive(Default)]
pub(super) struct Ledger {
    cards: Vec<Card>,
    tokens: usize,
    /// Earlier ids stay, since an ability names its source by the id that it had.
    keys: FxHashMap<Instance, CardKey>,
    /// The ids that a card had before it was guessed to have a new one. If the guess is wrong, they are another's.
    doubtful_keys: FxHashMap<Instance, CardKey>,
    /// Cards of hands and libraries that have no id yet.
    anonymous: BTreeMap<Place, usize>,
    pub life: BTreeMap<Seat, i32>,
    pub player_counters: BTreeMap<Seat, Counters>,
}

impl Ledger {
    pub fn find(&self, instance: Instance) -> Option<CardKey> {
        self.keys.get(&instance).copied()
    }

    /// As `find`, where a likely card is better than none.
    pub fn find_likely(&self, instance: Instance) -> Option<CardKey> {
        self.find(instance).or_else(|| self.doubtful_keys.get(&instance).copied())
    }

    pub fn cards(&self) -> impl Iterator<Item = (CardKey, &Card)> {
        self.cards.iter().enumerate().map(|(index, card)| (CardKey(index), card))
    }

    /// Gives an id to one of the anonymous cards of `place`, or to a new object there.
    pub fn add(&mut self, instance: Option<Instance>, owner: Seat, place: Place, is_token: bool) -> CardKey {
        self.tokens += usize::from(is_token);
        let id =
            if is_token { format!("t{}", self.tokens) } else { format!("c{}", self.cards.len() + 1 - self.tokens) };
        let key = CardKey(self.cards.len());
        let counters = Counters::new();
        self.cards.push(Card {
            id,
            name: None,
            is_token,
            owner,
            controller: owner,
            place,
            instance,
            tapped: false,
            counters,
            damage: 0,
        });
        self.keys.extend(instance.map(|instance| (instance, key)));
        self.remove_anonymous(place);
        key
    }

    pub fn bind(&mut self, key: CardKey, instance: Instance) {
        self[key].instance = Some(instance);
        self.keys.insert(instance, key);
    }

    /// As `bind`, where the log does not say that the two are one card.
    pub fn bind_by_guess(&mut self, key: CardKey, instance: Instance) {
        self.doubtful_keys.extend(self.keys.extract_if(|_, known| *known == key));
        self.bind(key, instance);
    }

    pub fn forget(&mut self, instance: Instance) {
        self.keys.remove(&instance);
    }

    pub fn shuffle(&mut self, seat: Seat) {
        self.cards.iter_mut().filter(|card| card.place == Place::Library(seat)).for_each(|card| card.instance = None);
    }

    pub fn remove_damage(&mut self) {
        for card in &mut self.cards {
            card.damage = 0;
        }
    }

    pub fn anonymous(&self, place: Place) -> usize {
        self.anonymous.get(&place).copied().unwrap_or(0)
    }

    pub fn size(&self, place: Place) -> usize {
        self.anonymous(place) + self.cards.iter().filter(|card| card.place == place).count()
    }

    pub fn add_anonymous(&mut self, place: Place) {
        *self.anonymous.entry(place).or_default() += 1;
    }

    pub fn remove_anonymous(&mut self, place: Place) {
        self.anonymous.entry(place).and_modify(|count| *count = count.saturating_sub(1));
    }
}

impl std::ops::Index<CardKey> for Ledger {
    type Output = Card;

    fn index(&self, key: CardKey) -> &Card {
        &self.cards[key.0]
    }
}

impl std::ops::IndexMut<CardKey> for Ledger {
    fn index_mut(&mut self, key: CardKey) -> &mut Card {
        &mut self.cards[key.0]
    }
}
