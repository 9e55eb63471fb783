//! The game as the events written so far tell it, with one lasting id for each card.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::location::Location;
use super::persistent::Counters;
use super::wire::{Instance, Seat};

/// A card's position in the ledger. Only the ledger makes these, so each is valid.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct CardKey(usize);

pub(super) struct TrackedCard {
    pub id: String,
    pub name: Option<String>,
    pub is_token: bool,
    pub owner: Seat,
    pub controller: Seat,
    pub location: Location,
    /// Arena's latest id for it. `None` once we lose sight of it, as in a shuffle.
    pub instance: Option<Instance>,
    pub tapped: bool,
    pub counters: Counters,
    /// Marked this turn.
    pub damage: u32,
}

#[derive(Default)]
pub(super) struct Ledger {
    cards: Vec<TrackedCard>,
    tokens: usize,
    /// Earlier ids stay, since an ability names its source by the id that it had.
    keys: FxHashMap<Instance, CardKey>,
    /// The ids that a card had before it was guessed to have a new one. If the guess is wrong, they are another's.
    doubtful_keys: FxHashMap<Instance, CardKey>,
    /// Cards of hands and libraries that have no id yet.
    anonymous: BTreeMap<Location, usize>,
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

    pub fn cards(&self) -> impl Iterator<Item = (CardKey, &TrackedCard)> {
        self.cards.iter().enumerate().map(|(index, card)| (CardKey(index), card))
    }

    /// Gives an id to one of the anonymous cards of `location`, or to a new object there.
    pub fn add(&mut self, instance: Option<Instance>, owner: Seat, location: Location, is_token: bool) -> CardKey {
        let id = if is_token {
            self.tokens += 1;
            format!("t{}", self.tokens)
        } else {
            format!("c{}", self.cards.len() + 1 - self.tokens)
        };
        let key = CardKey(self.cards.len());
        self.cards.push(TrackedCard {
            id,
            name: None,
            is_token,
            owner,
            controller: owner,
            location,
            instance,
            tapped: false,
            counters: Counters::new(),
            damage: 0,
        });
        if let Some(instance) = instance {
            self.keys.insert(instance, key);
        }
        self.remove_anonymous(location);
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
        for card in &mut self.cards {
            if card.location == Location::Library(seat) {
                card.instance = None;
            }
        }
    }

    pub fn cards_in(&self, location: Location) -> impl Iterator<Item = (CardKey, &TrackedCard)> {
        self.cards().filter(move |(_, card)| card.location == location)
    }

    pub fn permanents(&self) -> Vec<CardKey> {
        self.cards_in(Location::Battlefield).map(|(key, _)| key).collect()
    }

    /// Those that we can no longer tie to an id of Arena's.
    pub fn lost_cards_in(&self, location: Location) -> impl Iterator<Item = (CardKey, &TrackedCard)> {
        self.cards_in(location).filter(|(_, card)| card.instance.is_none())
    }

    pub fn remove_damage(&mut self) {
        for card in &mut self.cards {
            card.damage = 0;
        }
    }

    pub fn anonymous(&self, location: Location) -> usize {
        self.anonymous.get(&location).copied().unwrap_or(0)
    }

    pub fn size(&self, location: Location) -> usize {
        self.anonymous(location) + self.cards_in(location).count()
    }

    pub fn add_anonymous(&mut self, location: Location) {
        *self.anonymous.entry(location).or_default() += 1;
    }

    pub fn remove_anonymous(&mut self, location: Location) {
        if let Some(count) = self.anonymous.get_mut(&location) {
            *count = count.saturating_sub(1);
        }
    }
}

impl std::ops::Index<CardKey> for Ledger {
    type Output = TrackedCard;

    fn index(&self, key: CardKey) -> &TrackedCard {
        &self.cards[key.0]
    }
}

impl std::ops::IndexMut<CardKey> for Ledger {
    fn index_mut(&mut self, key: CardKey) -> &mut TrackedCard {
        &mut self.cards[key.0]
    }
}
