//! Which of the ledger's cards an id of Arena's stands for.
//!
//! An annotation usually announces each new id. Where none does, after a shuffle or a gap, the card is guessed: by its
//! name if the log shows one, and otherwise from what has gone missing. Failing that it is one of the unseen cards.

use super::Recorder;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::location::Location;
use crate::formats::arena::server_state::Contents;
use crate::formats::arena::wire::{Annotation, AnnotationKind, GameObject, Instance, Key, ObjectKind, Seat};

impl<'a> Recorder<'a, '_> {
    pub(super) fn follow_id(&mut self, annotation: &Annotation) {
        let old = annotation.code(Key::OrigId);
        let new = annotation.code(Key::NewId);
        self.stack.follow_id(old, new);
        if let Some(key) = self.ledger.find(old) {
            if !self.is_behind {
                self.restate_permanent(key);
            }
            self.ledger.bind(key, new);
        }
    }

    /// If no annotation gave a moving card its new id, it is the one of its name that has gone from the zone it leaves.
    pub(super) fn follow_unannounced_id(&mut self, instance: Instance, transfer: &Annotation) {
        if self.lookahead.origin(instance) != instance || self.ledger.find(instance).is_some() {
            return;
        }
        let source = transfer.code(Key::ZoneSrc);
        let from = self.server.location(source, self.owner_of(instance));
        let to = self.server.location(transfer.code(Key::ZoneDest), self.owner_of(instance));
        if from == Location::Outside {
            return;
        }
        let owner = to.owner().or(self.sighting(instance).map(|object| object.owner_seat_id));
        let mut gone = Vec::new();
        for (key, card) in self.ledger.cards_in(from) {
            if let Some(old) = card.instance
                && owner.is_none_or(|owner| owner == card.owner)
                && self.server.lacks(source, old)
                && !self.moves_later(old)
            {
                gone.push((key, old));
            }
        }
        let name = self.name_of(instance);
        let mut found = gone.iter().find(|&&(key, _)| name.is_some() && self.ledger[key].name == name);
        if found.is_none() && self.ledger.anonymous(from) == 0 {
            // The log shows no object for a token that has died.
            let is_token = self.sighting(instance).is_none() && !to.is_hidden();
            found = gone.iter().find(|&&(key, _)| self.ledger[key].is_token == is_token).or(gone.first());
        }
        if let Some(&(key, old)) = found {
            self.stack.follow_id(old, instance);
            self.ledger.bind_by_guess(key, instance);
        }
    }

    fn moves_later(&self, instance: Instance) -> bool {
        self.upcoming.iter().any(|annotation| {
            matches!(annotation.kind(), AnnotationKind::ObjectIdChanged | AnnotationKind::ZoneTransfer)
                && annotation.affected_ids.contains(&instance)
        })
    }

    /// The permanent that is `instance`. A token is made on first mention, which may come before its `TokenCreated`.
    pub(super) fn permanent(&mut self, instance: Instance) -> Option<CardKey> {
        if self.ledger.find(instance).is_none() && self.sighting(instance)?.kind == ObjectKind::Token {
            let key = self.add_card(instance, Location::Outside);
            self.move_card(key, Location::Battlefield, "MOVE");
        }
        self.ledger.find(instance).filter(|&key| self.ledger[key].location == Location::Battlefield)
    }

    /// The card that is `instance`, which Arena says is in `location`.
    pub(super) fn card_in(&mut self, instance: Instance, location: Location) -> CardKey {
        let key = match self.ledger.find(instance).or_else(|| self.recognise(instance, location)) {
            Some(key) => key,
            None if self.is_copy(instance) => {
                let key = self.add_card(instance, Location::Outside);
                self.move_card(key, location, "MOVE");
                key
            }
            None if location == Location::Outside || self.ledger.anonymous(location) > 0 => {
                self.add_card(instance, location)
            }
            None => self.missed_card(instance, location, &[]),
        };
        self.infer(|recorder| recorder.move_card(key, location, "MOVE"));
        key
    }

    /// A card of `location` that we lost sight of and that `instance` may be: one of its name, or any if no other is left.
    fn recognise(&mut self, instance: Instance, location: Location) -> Option<CardKey> {
        let name = if self.is_shown(instance) { self.name_of(instance) } else { None };
        let mut found = self.ledger.lost_cards_in(location).find(|(_, card)| name.is_some() && card.name == name);
        if found.is_none() && location.is_hidden() && self.ledger.anonymous(location) == 0 {
            found = self.ledger.lost_cards_in(location).find(|(_, card)| card.name.is_none() || name.is_none());
        }
        let (key, _) = found?;
        self.ledger.bind_by_guess(key, instance);
        Some(key)
    }

    /// The likeliest card to have become `instance`, in `location`, unseen. It is still where the ledger had it.
    /// `gone` are the cards that have just left their zones.
    pub(super) fn missed_card(&mut self, instance: Instance, location: Location, gone: &[CardKey]) -> CardKey {
        let object = self.sighting(instance);
        if object.is_some_and(|object| object.kind == ObjectKind::Token) {
            return self.add_card(instance, Location::Outside);
        }
        let stated_owner = location.owner().or(object.map(|object| object.owner_seat_id));
        let arrival = Arrival { name: self.name_of(instance), owner: stated_owner, location };
        let contents = self.server.contents();
        let candidates = self.ledger.cards().filter(|&(key, _)| self.may_be(key, &arrival, gone, &contents));
        // First a card that we have lost sight of, and of those one that need not move.
        let likeliest =
            candidates.min_by_key(|(_, card)| (card.instance.is_some(), card.location != location, card.location));
        if let Some((key, _)) = likeliest {
            self.ledger.bind_by_guess(key, instance);
            return key;
        }
        let owner = stated_owner.unwrap_or_else(|| self.owner_of(instance));
        // An unnamed permanent that no card's leaving accounts for is most likely a token.
        if object.is_none() && location == Location::Battlefield {
            return self.ledger.add(Some(instance), owner, Location::Outside, true);
        }
        let source = self.source_of_unseen_card(owner, location, &contents);
        self.add_card(instance, source)
    }

    fn may_be(&self, key: CardKey, arrival: &Arrival, gone: &[CardKey], contents: &Contents) -> bool {
        let card = &self.ledger[key];
        if card.is_token || arrival.owner.is_some_and(|owner| owner != card.owner) {
            return false;
        }
        let is_in_library = matches!(card.location, Location::Library(_));
        // A card that turns up in a hand of unseen cards is one of those.
        if is_in_library && self.ledger.anonymous(arrival.location) > 0 {
            return false;
        }
        let is_lost = card.instance.is_none();
        if arrival.name.is_none() {
            return is_lost && !is_in_library && (gone.contains(&key) || card.location == arrival.location);
        }
        let is_in_doubtful_hand = matches!(card.location, Location::Hand(_)) && !contents.contains_key(&card.location);
        card.name == arrival.name && (is_lost || is_in_doubtful_hand)
    }

    /// The hand, if it may have lost a card, or else the library.
    fn source_of_unseen_card(&self, owner: Seat, to: Location, contents: &Contents) -> Location {
        let hand = Location::Hand(owner);
        let library = Location::Library(owner);
        let has_spare = to == hand || contents.get(&hand).is_none_or(|held| self.ledger.size(hand) > held.len());
        if has_spare && self.ledger.anonymous(hand) > 0 {
            hand
        } else if self.ledger.anonymous(library) > 0 {
            library
        } else {
            Location::Outside
        }
    }

    pub(super) fn add_card(&mut self, instance: Instance, location: Location) -> CardKey {
        let is_token = self.is_copy(instance);
        let owner = location.owner().unwrap_or_else(|| self.owner_of(instance));
        let key = self.ledger.add(Some(self.lookahead.origin(instance)), owner, location, is_token);
        self.ledger.bind(key, instance);
        key
    }

    pub(super) fn is_copy(&self, instance: Instance) -> bool {
        self.sighting(instance).is_some_and(|object| object.is_copy || object.kind == ObjectKind::Token)
    }

    /// The object as it is now, or else as the log shows it at any time.
    pub(super) fn sighting(&self, instance: Instance) -> Option<&'a GameObject> {
        self.server.object(instance).or_else(|| self.lookahead.faces(instance).first().copied())
    }

    pub(super) fn owner_of(&self, instance: Instance) -> Seat {
        if let Some(key) = self.ledger.find(instance) {
            return self.ledger[key].owner;
        }
        match self.sighting(instance) {
            Some(object) => object.owner_seat_id,
            None => self.active.unwrap_or(1),
        }
    }

    pub(super) fn controller_of(&self, key: CardKey) -> Seat {
        match self.object_of(key) {
            Some(object) if self.is_player(object.controller_seat_id) => object.controller_seat_id,
            _ => self.ledger[key].controller,
        }
    }

    /// A card as Arena now shows it.
    pub(super) fn object_of(&self, key: CardKey) -> Option<&'a GameObject> {
        self.server.object(self.ledger[key].instance?)
    }
}

/// What is known of a card that has turned up somewhere unannounced.
struct Arrival {
    name: Option<String>,
    owner: Option<Seat>,
    location: Location,
}
