//! Cards changing zones, and tokens coming to be.

use serde_json::json;

use super::{Recorder, player_id};
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::table::{Place, was_tapped_before};
use crate::formats::arena::wire::{Annotation, AnnotationKind, GameObject, Instance, Key, ObjectKind, Seat};

impl<'a> Recorder<'a, '_> {
    pub(super) fn follow_id(&mut self, note: &Annotation) {
        let (old, new) = (note.code(Key::OrigId), note.code(Key::NewId));
        self.stack.follow_id(old, new);
        if let Some(key) = self.ledger.find(old) {
            self.ledger.bind(key, new);
        }
    }

    pub(super) fn transfer(&mut self, note: &Annotation) {
        let category = note.text(Key::Category);
        for &instance in &note.affected_ids {
            self.follow_unannounced_id(instance, note);
            let owner = self.owner_of(instance);
            let [from, to] = [Key::ZoneSrc, Key::ZoneDest].map(|key| self.table.place(note.code(key), owner));
            if from == Place::Stack && to != Place::Stack {
                self.leave_stack(instance, category);
            }
            if from != to {
                self.transfer_one(instance, from, to, category);
            }
        }
    }

    /// If no annotation gave a moving card its new id, it is the one of its name that has gone from the zone it leaves.
    fn follow_unannounced_id(&mut self, instance: Instance, transfer: &Annotation) {
        if self.foresight.origin(instance) != instance || self.ledger.find(instance).is_some() {
            return;
        }
        let source = transfer.code(Key::ZoneSrc);
        let [from, to] = [source, transfer.code(Key::ZoneDest)].map(|id| self.table.place(id, self.owner_of(instance)));
        if from == Place::Outside {
            return;
        }
        let owner = to.owner().or(self.sighting(instance).map(|object| object.owner_seat_id));
        let mut gone = Vec::new();
        for (key, card) in self.ledger.cards() {
            if let Some(old) = card.instance
                && card.place == from
                && owner.is_none_or(|owner| owner == card.owner)
                && self.table.lacks(source, old)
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
        self.upcoming.iter().any(|note| {
            matches!(note.kind(), AnnotationKind::ObjectIdChanged | AnnotationKind::ZoneTransfer)
                && note.affected_ids.contains(&instance)
        })
    }

    pub(super) fn phase(&mut self, note: &Annotation, to: Place) {
        for &instance in &note.affected_ids {
            if let Some(key) = self.ledger.find(instance)
                && self.ledger[key].place.holds_permanents()
            {
                self.move_card(key, to, "MOVE");
            }
        }
    }

    fn transfer_one(&mut self, instance: Instance, from: Place, to: Place, category: &str) {
        let object = self.sighting(instance);
        if self.ledger.find(instance).is_none() {
            let is_copy = self.is_copy(instance);
            let is_unseen = !self.is_shown(instance) && self.ledger.anonymous(from) > 0;
            if category == "Draw" && is_unseen {
                return self.draw_unseen(from, to);
            }
            if is_copy && from == Place::Stack {
                if to == Place::Battlefield {
                    self.permanent(instance);
                }
                return;
            }
            let is_card = object.is_none_or(|object| !matches!(object.kind, ObjectKind::Ability | ObjectKind::Other));
            if !is_card || (is_copy && from != Place::Battlefield && !matches!(to, Place::Stack | Place::Battlefield)) {
                return;
            }
        }
        let key = self.card_in(instance, from);
        if let Some(owner) = to.owner().filter(|_| from == Place::Outside) {
            self.ledger[key].owner = owner;
        }
        let actor = self.controller_of(key);
        match (category, to) {
            ("CastSpell", Place::Stack) => return self.cast(key, instance),
            ("PlayLand", Place::Battlefield) => {
                let data = self.about("card", key, json!({"player": player_id(actor)}));
                self.emit(Some(actor), "PLAY_LAND", data);
            }
            _ => {}
        }
        let kind = match (category, from, to) {
            ("Draw", Place::Library(_), Place::Hand(_)) => "DRAW",
            ("Discard", Place::Hand(_), _) => "DISCARD",
            _ => "MOVE",
        };
        self.move_card(key, to, kind);
    }

    pub(super) fn draw_unseen(&mut self, from: Place, to: Place) {
        self.ledger.remove_anonymous(from);
        self.ledger.add_anonymous(to);
        self.emit(None, "DRAW", json!({"from": from.to_string(), "to": to.to_string(), "visibility": "hidden"}));
    }

    /// Writes the move as an event of type `kind`.
    pub(super) fn move_card(&mut self, key: CardKey, to: Place, kind: &str) {
        let controller = self.controller_of(key);
        let card = &mut self.ledger[key];
        let (from, owner) = (card.place, card.owner);
        let has_controller = to.holds_permanents() || to == Place::Stack;
        let is_phasing = from.holds_permanents() && to.holds_permanents();
        // The copy of a card that was cast ceases to exist as it leaves the stack.
        let to = if card.is_token && from == Place::Stack && !has_controller { Place::Outside } else { to };
        if from == to || (card.is_token && from == Place::Outside && card.name.is_some()) {
            return;
        }
        card.place = to;
        card.controller = if has_controller { controller } else { owner };
        card.damage = 0;
        if !is_phasing {
            card.tapped = false;
            card.counters.clear();
        }
        let is_revealed = card.instance.is_some_and(|instance| self.foresight.was_revealed(instance));
        let visibility = if to.is_hidden() && (from.is_hidden() || from == Place::Outside) && !is_revealed {
            "hidden"
        } else {
            "public"
        };
        let mut data =
            self.about("obj", key, json!({"from": from.to_string(), "to": to.to_string(), "visibility": visibility}));
        if has_controller || from == Place::Outside {
            data["controller"] = player_id(self.ledger[key].controller).into();
            data["owner"] = player_id(owner).into();
        }
        self.emit(None, kind, data);
        if is_phasing {
            return;
        }
        if to == Place::Battlefield {
            self.enter_tapped(key);
        } else if self.ledger[key].is_token && from == Place::Battlefield {
            self.ledger[key].place = Place::Outside;
        }
    }

    /// No annotation says that a permanent entered tapped, so it is read off the state, less what follows.
    fn enter_tapped(&mut self, key: CardKey) {
        let Some(object) = self.ledger[key].instance.and_then(|instance| self.table.object(instance)) else { return };
        if was_tapped_before(object, self.upcoming) {
            self.set_tapped(key, true);
        }
    }

    pub(super) fn shuffle(&mut self, seat: Seat) {
        if self.is_player(seat) {
            self.ledger.shuffle(seat);
            self.emit(None, "RANDOM", json!({"action": "shuffle", "player": player_id(seat)}));
        }
    }

    /// Arena announces a gain of control, but not its end.
    pub(super) fn follow_control(&mut self) {
        let permanents = self.ledger.cards().filter(|(_, card)| card.place == Place::Battlefield);
        let changed: Vec<CardKey> =
            permanents.filter(|&(key, card)| card.controller != self.controller_of(key)).map(|(key, _)| key).collect();
        for key in changed {
            self.ledger[key].controller = self.controller_of(key);
            let controller = player_id(self.ledger[key].controller);
            let data =
                self.about("obj", key, json!({"from": "battlefield", "to": "battlefield", "controller": controller}));
            self.emit(None, "MOVE", data);
        }
    }

    /// The permanent that is `instance`. A token is made on first mention, which may come before its `TokenCreated`.
    pub(super) fn permanent(&mut self, instance: Instance) -> Option<CardKey> {
        if self.ledger.find(instance).is_none() && self.sighting(instance)?.kind == ObjectKind::Token {
            let key = self.add_card(instance, Place::Outside);
            self.move_card(key, Place::Battlefield, "MOVE");
        }
        self.ledger.find(instance).filter(|&key| self.ledger[key].place == Place::Battlefield)
    }

    /// The card that is `instance`, which Arena says is in `place`.
    pub(super) fn card_in(&mut self, instance: Instance, place: Place) -> CardKey {
        let key = match self.ledger.find(instance).or_else(|| self.recognise(instance, place)) {
            Some(key) => key,
            None if self.is_copy(instance) => {
                let key = self.add_card(instance, Place::Outside);
                self.move_card(key, place, "MOVE");
                key
            }
            None if self.has_unseen_cards(place) => self.add_card(instance, place),
            None => self.missed_card(instance, place, &[]),
        };
        self.infer(|recorder| recorder.move_card(key, place, "MOVE"));
        key
    }

    fn has_unseen_cards(&self, place: Place) -> bool {
        place == Place::Outside || self.ledger.anonymous(place) > 0
    }

    fn is_copy(&self, instance: Instance) -> bool {
        self.sighting(instance).is_some_and(|object| object.is_copy || object.kind == ObjectKind::Token)
    }

    /// A card of `place` that we lost sight of and that `instance` may be: one of its name, or any if no other is left.
    fn recognise(&mut self, instance: Instance, place: Place) -> Option<CardKey> {
        let name = self.is_shown(instance).then(|| self.name_of(instance)).flatten();
        let astray = || self.ledger.cards().filter(|(_, card)| card.place == place && card.instance.is_none());
        let is_last_resort = place.is_hidden() && self.ledger.anonymous(place) == 0;
        let (key, _) = astray()
            .find(|(_, card)| name.is_some() && card.name == name)
            .or_else(|| astray().find(|(_, card)| is_last_resort && (card.name.is_none() || name.is_none())))?;
        self.ledger.bind_by_guess(key, instance);
        Some(key)
    }

    pub(super) fn add_card(&mut self, instance: Instance, place: Place) -> CardKey {
        let is_token = self.is_copy(instance);
        let owner = place.owner().unwrap_or_else(|| self.owner_of(instance));
        let key = self.ledger.add(Some(self.foresight.origin(instance)), owner, place, is_token);
        self.ledger.bind(key, instance);
        key
    }

    /// The object as it is now, or else as the log shows it at any time.
    pub(super) fn sighting(&self, instance: Instance) -> Option<&'a GameObject> {
        self.table.object(instance).or_else(|| self.foresight.faces(instance).first().copied())
    }

    pub(super) fn owner_of(&self, instance: Instance) -> Seat {
        let known = self.ledger.find(instance).map(|key| self.ledger[key].owner);
        known.or_else(|| Some(self.sighting(instance)?.owner_seat_id)).or(self.active).unwrap_or(1)
    }

    pub(super) fn controller_of(&self, key: CardKey) -> Seat {
        let card = &self.ledger[key];
        let object = card.instance.and_then(|instance| self.table.object(instance));
        object.map(|object| object.controller_seat_id).filter(|&seat| self.is_player(seat)).unwrap_or(card.controller)
    }
}
