//! Cards changing zones.

use serde_json::json;

use super::{Recorder, player_id};
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::location::Location;
use crate::formats::arena::server_state::was_tapped_before;
use crate::formats::arena::wire::{Annotation, Instance, Key, ObjectKind, Seat};

impl Recorder<'_, '_> {
    pub(super) fn transfer(&mut self, annotation: &Annotation) {
        let category = annotation.text(Key::Category);
        for &instance in &annotation.affected_ids {
            self.follow_unannounced_id(instance, annotation);
            let owner = self.owner_of(instance);
            let from = self.server.location(annotation.code(Key::ZoneSrc), owner);
            let to = self.server.location(annotation.code(Key::ZoneDest), owner);
            if from == to {
                continue;
            }
            if from == Location::Stack {
                self.leave_stack(instance, category);
            }
            if self.ledger.find(instance).is_some() {
                self.transfer_card(instance, from, to, category);
            } else {
                self.transfer_unknown(instance, from, to, category);
            }
        }
    }

    /// What the ledger does not have may be a card that nobody sees, or no card at all.
    fn transfer_unknown(&mut self, instance: Instance, from: Location, to: Location, category: &str) {
        if category == "Draw" && !self.is_shown(instance) && self.ledger.anonymous(from) > 0 {
            self.draw_unseen(from, to);
            return;
        }
        let is_copy = self.is_copy(instance);
        if is_copy && from == Location::Stack {
            // The copy of a permanent spell becomes a token.
            if to == Location::Battlefield {
                self.permanent(instance);
            }
            return;
        }
        let kind = self.sighting(instance).map(|object| object.kind);
        let is_no_card = matches!(kind, Some(ObjectKind::Ability | ObjectKind::Other));
        let is_idle_copy =
            is_copy && from != Location::Battlefield && !matches!(to, Location::Stack | Location::Battlefield);
        if !is_no_card && !is_idle_copy {
            self.transfer_card(instance, from, to, category);
        }
    }

    fn transfer_card(&mut self, instance: Instance, from: Location, to: Location, category: &str) {
        let key = self.card_in(instance, from);
        if from == Location::Outside
            && let Some(owner) = to.owner()
        {
            self.ledger[key].owner = owner;
        }
        match (category, from, to) {
            ("CastSpell", _, Location::Stack) => self.cast(key, instance),
            ("PlayLand", _, Location::Battlefield) => self.play_land(key),
            ("Draw", Location::Library(_), Location::Hand(_)) => self.move_card(key, to, "DRAW"),
            ("Discard", Location::Hand(_), _) => self.move_card(key, to, "DISCARD"),
            _ => self.move_card(key, to, "MOVE"),
        }
    }

    fn play_land(&mut self, key: CardKey) {
        let player = self.controller_of(key);
        let data = self.about("card", key, json!({"player": player_id(player)}));
        self.emit(Some(player), "PLAY_LAND", data);
        self.move_card(key, Location::Battlefield, "MOVE");
    }

    pub(super) fn phase(&mut self, annotation: &Annotation, to: Location) {
        for &instance in &annotation.affected_ids {
            if let Some(key) = self.ledger.find(instance)
                && self.ledger[key].location.holds_permanents()
            {
                self.move_card(key, to, "MOVE");
            }
        }
    }

    pub(super) fn draw_unseen(&mut self, from: Location, to: Location) {
        self.ledger.remove_anonymous(from);
        self.ledger.add_anonymous(to);
        self.emit(None, "DRAW", json!({"from": from.to_string(), "to": to.to_string(), "visibility": "hidden"}));
    }

    /// Writes the move as an event of type `kind`.
    pub(super) fn move_card(&mut self, key: CardKey, mut to: Location, kind: &str) {
        let controller = self.controller_of(key);
        let card = &mut self.ledger[key];
        let from = card.location;
        // The copy of a card that was cast ceases to exist as it leaves the stack.
        if card.is_token && from == Location::Stack && !to.has_controllers() {
            to = Location::Outside;
        }
        let has_ceased_to_exist = card.is_token && from == Location::Outside && card.name.is_some();
        if from == to || has_ceased_to_exist {
            return;
        }
        let is_phasing = from.holds_permanents() && to.holds_permanents();
        card.location = to;
        card.controller = if to.has_controllers() { controller } else { card.owner };
        card.damage = 0;
        if !is_phasing {
            card.tapped = false;
            card.counters.clear();
        }
        self.emit_move(key, from, kind);
        self.stated.remove(&key);
        self.restate_permanent(key);
        if is_phasing {
            return;
        }
        if to == Location::Battlefield {
            self.enter_tapped(key);
        } else if self.ledger[key].is_token && from == Location::Battlefield {
            self.ledger[key].location = Location::Outside;
        }
    }

    /// The ledger has the card where it arrives already.
    fn emit_move(&mut self, key: CardKey, from: Location, kind: &str) {
        let card = &self.ledger[key];
        let to = card.location;
        let is_revealed = card.instance.is_some_and(|instance| self.lookahead.was_revealed(instance));
        let is_hidden = to.is_hidden() && (from.is_hidden() || from == Location::Outside) && !is_revealed;
        let visibility = if is_hidden { "hidden" } else { "public" };
        let mut details = json!({"from": from.to_string(), "to": to.to_string(), "visibility": visibility});
        if to.has_controllers() || from == Location::Outside {
            details["controller"] = player_id(card.controller).into();
            details["owner"] = player_id(card.owner).into();
        }
        if to.has_controllers() && self.object_of(key).is_some_and(|object| object.is_facedown) {
            details["face_down"] = true.into();
        }
        let data = self.about("obj", key, details);
        self.emit(None, kind, data);
    }

    /// No annotation says that a permanent entered tapped, so it is read off the state, less what follows.
    fn enter_tapped(&mut self, key: CardKey) {
        if self.object_of(key).is_some_and(|object| was_tapped_before(object, self.upcoming)) {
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
        for key in self.ledger.permanents() {
            let controller = self.controller_of(key);
            if self.ledger[key].controller == controller {
                continue;
            }
            self.ledger[key].controller = controller;
            let details = json!({"from": "battlefield", "to": "battlefield", "controller": player_id(controller)});
            let data = self.about("obj", key, details);
            self.emit(None, "MOVE", data);
        }
    }
}
