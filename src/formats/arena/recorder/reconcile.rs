//! Writes whatever events it takes to bring the ledger to Arena's state.
//!
//! Arena omits states while a player is disconnected, and those too large to print. Annotations can be missing too.

use std::collections::BTreeSet;

use serde_json::json;

use super::Recorder;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::location::Location;
use crate::formats::arena::persistent::Counters;
use crate::formats::arena::server_state::Contents;
use crate::formats::arena::wire::{GameState, Instance, Seat};

impl Recorder<'_, '_> {
    /// Bridges a gap, up to the first state that says what turn it is, or else to the end of the log.
    pub(super) fn catch_up(&mut self, state: Option<&GameState>) {
        self.is_behind = false;
        self.infer(|recorder| {
            recorder.resolve_departed();
            if let Some(now) = state.and_then(|state| state.turn_info.as_ref()) {
                recorder.skip_to(now);
            }
            recorder.reconcile_zones();
            recorder.reconcile_life();
            recorder.reconcile_taps_and_counters();
            if let Some(state) = state {
                recorder.reconcile_damage(state);
            }
            recorder.follow_control();
            recorder.restate();
            recorder.follow_stack();
        });
        self.joined_step_late = true;
    }

    /// Writes what a state shows but its annotations did not tell.
    pub(super) fn reconcile(&mut self, state: &GameState) {
        let has_news = !state.annotations.is_empty()
            || !state.game_objects.is_empty()
            || !state.persistent_annotations.is_empty()
            || !state.diff_deleted_persistent_annotation_ids.is_empty();
        self.infer(|recorder| {
            // Only phasing moves a card with no zone being stated.
            if !state.zones.is_empty()
                || recorder.server.phased_out_count() != recorder.ledger.size(Location::PhasedOut)
            {
                recorder.reconcile_zones();
            }
            recorder.reconcile_life();
            if has_news {
                recorder.reconcile_taps_and_counters();
                recorder.reconcile_damage(state);
            }
        });
        self.follow_control();
        if has_news {
            self.restate();
        }
        self.follow_stack();
    }

    pub(super) fn reconcile_zones(&mut self) {
        self.resolve_departed();
        let contents = self.server.contents();
        self.separate_doubles(&contents);
        self.reconcile_cards(&contents);
        for (&location, cards) in &contents {
            if let Location::Hand(seat) = location {
                self.reconcile_hand_size(seat, cards.len());
            }
        }
        // Cards that a gap hid are taken from and returned to the library, so its size waits for the other zones.
        if self.server.has_doubts() {
            return;
        }
        for (&location, cards) in &contents {
            if let Location::Library(seat) = location {
                self.reconcile_library_size(seat, cards.len());
            }
        }
    }

    pub(super) fn reconcile_life(&mut self) {
        for (seat, life) in self.ledger.life.clone() {
            if let Some(player) = self.server.players.get(&seat) {
                self.add_life(seat, player.life_total.saturating_sub(life), None);
            }
        }
    }

    fn reconcile_taps_and_counters(&mut self) {
        for (seat, counters) in self.ledger.player_counters.clone() {
            self.reconcile_counters(seat, &counters);
        }
        for key in self.ledger.permanents() {
            let Some(object) = self.object_of(key) else { continue };
            self.set_tapped(key, object.is_tapped);
            self.reconcile_counters(object.instance_id, &self.ledger[key].counters.clone());
        }
    }

    /// Only for the objects in `state`, since what another one shows may be from a turn that a gap hid the end of.
    fn reconcile_damage(&mut self, state: &GameState) {
        for object in &state.game_objects {
            let Some(key) = self.ledger.find(object.instance_id) else { continue };
            let card = &mut self.ledger[key];
            let is_in_play = card.location == Location::Battlefield && card.instance == Some(object.instance_id);
            if !is_in_play || object.damage <= card.damage {
                continue;
            }
            let amount = object.damage - card.damage;
            card.damage = object.damage;
            let kind = if self.step.deals_combat_damage() { "combat" } else { "noncombat" };
            let data = self.about("target", key, json!({"source": "unknown", "amount": amount, "type": kind}));
            self.emit(None, "DAMAGE", data);
        }
    }

    /// If an earlier id of a card is in play beside its latest, a guess went wrong and they are two cards.
    fn separate_doubles(&mut self, contents: &Contents) {
        for &instance in contents.values().flatten() {
            if let Some(latest) = self.ledger.find(instance).and_then(|key| self.ledger[key].instance)
                && latest != instance
                && contents.values().any(|members| members.contains(&latest))
            {
                self.ledger.forget(instance);
            }
        }
    }

    /// Pairs the cards that have gone from a zone with those that have turned up in another.
    fn reconcile_cards(&mut self, contents: &Contents) {
        let gone = self.gone_cards(contents);
        for &key in &gone {
            self.ledger[key].instance = None;
        }
        let mut arrivals = self.arrivals(contents);
        // Cards that we can name choose first among those that have gone.
        arrivals.sort_by_key(|&(_, instance)| self.sighting(instance).is_none());
        for (location, instance) in arrivals {
            let key = self.ledger.find(instance).unwrap_or_else(|| self.missed_card(instance, location, &gone));
            self.ledger.bind(key, instance);
            self.bring_to(key, instance, location);
        }
        for key in gone {
            if self.ledger[key].instance.is_none() {
                self.put_away(key, contents);
            }
        }
    }

    fn gone_cards(&self, contents: &Contents) -> Vec<CardKey> {
        let stack = self.server.stack();
        let mut gone = Vec::new();
        for (key, card) in self.ledger.cards() {
            // `contents` lacks a spell whose object a gap hid.
            let present = if card.location == Location::Stack { Some(&stack) } else { contents.get(&card.location) };
            let Some(present) = present else { continue };
            let is_cast_copy = card.is_token && card.location == Location::Stack;
            if !is_cast_copy && card.instance.is_none_or(|instance| !present.contains(&instance)) {
                gone.push(key);
            }
        }
        gone
    }

    /// What Arena has where the ledger does not. Cards that nobody sees are only counted.
    fn arrivals(&self, contents: &Contents) -> Vec<(Location, Instance)> {
        let mut arrivals = Vec::new();
        for (&location, instances) in contents {
            for &instance in instances {
                let has_arrived = match (self.ledger.find(instance), location) {
                    (Some(key), _) => self.ledger[key].location != location,
                    (None, Location::Library(_)) => false,
                    (None, Location::Hand(_)) => self.server.object(instance).is_some(),
                    (None, _) => true,
                };
                if has_arrived {
                    arrivals.push((location, instance));
                }
            }
        }
        arrivals
    }

    fn bring_to(&mut self, key: CardKey, instance: Instance, to: Location) {
        match (self.ledger[key].location, to) {
            (Location::Library(owner), Location::Stack) => {
                self.move_card(key, Location::Hand(owner), "DRAW");
                self.cast_unseen(key, instance);
            }
            (from, Location::Stack) if from != Location::Stack => self.cast_unseen(key, instance),
            (Location::Library(_), Location::Hand(_)) => self.move_card(key, to, "DRAW"),
            _ => self.move_card(key, to, "MOVE"),
        }
    }

    /// A card that has turned up nowhere has gone to a zone whose members we do not see, unless it is in one already.
    fn put_away(&mut self, key: CardKey, contents: &Contents) {
        let card = &self.ledger[key];
        let may_still_be_there = match card.location {
            Location::Library(_) => true,
            Location::Hand(_) => !self.knows_every_card_in(card.location, contents),
            _ => false,
        };
        if may_still_be_there {
            return;
        }
        let graveyard = Location::Graveyard(card.owner);
        let has_died = card.is_token || !contents.contains_key(&graveyard);
        self.move_card(key, if has_died { graveyard } else { Location::Library(card.owner) }, "MOVE");
    }

    fn knows_every_card_in(&self, location: Location, contents: &Contents) -> bool {
        let Some(instances) = contents.get(&location) else { return false };
        instances.iter().all(|&instance| self.ledger.find(instance).is_some())
    }

    fn reconcile_hand_size(&mut self, seat: Seat, size: usize) {
        let hand = Location::Hand(seat);
        let library = Location::Library(seat);
        let held = self.ledger.size(hand);
        for _ in 0..size.saturating_sub(held).min(self.ledger.anonymous(library)) {
            self.draw_unseen(library, hand);
        }
        for _ in size..held {
            let Some(key) = self.any_unseen_card(seat, hand) else { return };
            self.move_card(key, library, "MOVE");
        }
    }

    /// The last resort, for cards that came from or went to no zone that the log shows.
    fn reconcile_library_size(&mut self, seat: Seat, size: usize) {
        let library = Location::Library(seat);
        let held = self.ledger.size(library);
        for _ in held..size {
            let key = self.ledger.add(None, seat, Location::Outside, false);
            self.move_card(key, library, "MOVE");
        }
        for _ in size..held {
            let Some(key) = self.any_unseen_card(seat, library) else { return };
            self.move_card(key, Location::Outside, "MOVE");
        }
    }

    /// One of the cards of a hand or library that Arena's state cannot be tied to.
    fn any_unseen_card(&mut self, seat: Seat, location: Location) -> Option<CardKey> {
        let lost = self.ledger.lost_cards_in(location).next();
        match lost {
            Some((key, _)) => Some(key),
            None if self.ledger.anonymous(location) > 0 => Some(self.ledger.add(None, seat, location, false)),
            None => None,
        }
    }

    fn reconcile_counters(&mut self, holder: Instance, recorded: &Counters) {
        let stated = self.server.persistent.counters(holder);
        if stated == *recorded {
            return;
        }
        for &kind in stated.keys().chain(recorded.keys()).collect::<BTreeSet<_>>() {
            let now = stated.get(&kind).copied().unwrap_or(0);
            let before = recorded.get(&kind).copied().unwrap_or(0);
            if now != before {
                self.add_counters(holder, kind, now.saturating_sub(before));
            }
        }
    }
}
