//! Writes whatever events it takes to bring the ledger to Arena's state.
//!
//! Arena omits states while a player is disconnected, and those too large to print. Annotations can be missing too.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::json;

use super::Recorder;
use crate::formats::arena::lasting::Counters;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::table::Place;
use crate::formats::arena::wire::{GameState, Instance, ObjectKind, Seat};

type Contents = BTreeMap<Place, Vec<Instance>>;

impl Recorder<'_, '_> {
    /// Bridges a gap, up to the first state that says what turn it is, or else to the end of the log.
    pub(super) fn catch_up(&mut self, state: Option<&GameState>) {
        self.behind = false;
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
            if !state.zones.is_empty() || recorder.table.phased_out_count() != recorder.ledger.size(Place::PhasedOut) {
                recorder.reconcile_zones();
            }
            recorder.reconcile_life();
            if has_news {
                recorder.reconcile_taps_and_counters();
                recorder.reconcile_damage(state);
            }
        });
        self.follow_control();
        self.follow_stack();
    }

    pub(super) fn reconcile_zones(&mut self) {
        self.resolve_departed();
        let contents = self.table.contents();
        self.separate_doubles(&contents);
        self.reconcile_cards(&contents);
        for (&place, cards) in &contents {
            if let Place::Hand(seat) = place {
                self.reconcile_hand_size(seat, cards.len());
            }
        }
        // Cards that a gap hid are taken from and returned to the library, so its size waits for the other zones.
        if self.table.has_doubts() {
            return;
        }
        for (&place, cards) in &contents {
            if let Place::Library(seat) = place {
                self.reconcile_library_size(seat, cards.len());
            }
        }
    }

    pub(super) fn reconcile_life(&mut self) {
        for (seat, life) in self.ledger.life.clone() {
            if let Some(player) = self.table.players.get(&seat) {
                self.add_life(seat, player.life_total.saturating_sub(life), None);
            }
        }
    }

    fn reconcile_taps_and_counters(&mut self) {
        for (seat, counters) in self.ledger.player_counters.clone() {
            self.reconcile_counters(seat, &counters);
        }
        let permanents = self.ledger.cards().filter(|(_, card)| card.place == Place::Battlefield);
        let shown: Vec<_> = permanents.filter_map(|(key, it)| Some((key, self.table.object(it.instance?)?))).collect();
        for (key, object) in shown {
            self.set_tapped(key, object.is_tapped);
            self.reconcile_counters(object.instance_id, &self.ledger[key].counters.clone());
        }
    }

    /// Only for the objects in `state`, since what another one shows may be from a turn that a gap hid the end of.
    fn reconcile_damage(&mut self, state: &GameState) {
        for object in &state.game_objects {
            let Some(key) = self.ledger.find(object.instance_id) else { continue };
            let card = &mut self.ledger[key];
            let is_in_play = card.place == Place::Battlefield && card.instance == Some(object.instance_id);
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

    fn reconcile_cards(&mut self, contents: &Contents) {
        let stack = self.table.stack();
        let mut gone = Vec::new();
        for (key, card) in self.ledger.cards() {
            // `contents` lacks a spell whose object a gap hid.
            let present = if card.place == Place::Stack { Some(&stack) } else { contents.get(&card.place) };
            let is_cast_copy = card.is_token && card.place == Place::Stack;
            if !is_cast_copy && present.is_some_and(|present| card.instance.is_none_or(|id| !present.contains(&id))) {
                gone.push(key);
            }
        }
        for &key in &gone {
            self.ledger[key].instance = None;
        }
        let mut arrived = Vec::new();
        for (&place, instances) in contents {
            for &instance in instances {
                let card = self.ledger.find(instance).map(|key| &self.ledger[key]);
                let is_unseen = place.is_hidden() && self.table.object(instance).is_none();
                let is_missing = match card {
                    Some(card) => card.place != place,
                    None => !is_unseen && !matches!(place, Place::Library(_)),
                };
                if is_missing {
                    arrived.push((place, instance));
                }
            }
        }
        // Cards that we can name choose first among those that have gone.
        arrived.sort_by_key(|&(_, instance)| self.sighting(instance).is_none());
        for (place, instance) in arrived {
            let key = self.ledger.find(instance).unwrap_or_else(|| self.missed_card(instance, place, &gone));
            self.ledger.bind(key, instance);
            match (self.ledger[key].place, place) {
                (Place::Library(owner), Place::Stack) => {
                    self.move_card(key, Place::Hand(owner), "DRAW");
                    self.cast_unseen(key, instance);
                }
                (from, Place::Stack) if from != Place::Stack => self.cast_unseen(key, instance),
                (Place::Library(_), Place::Hand(_)) => self.move_card(key, place, "DRAW"),
                _ => self.move_card(key, place, "MOVE"),
            }
        }
        for key in gone {
            let card = &self.ledger[key];
            let graveyard = Place::Graveyard(card.owner);
            let is_seen_hand =
                |place| contents.get(&place).is_some_and(|it| it.iter().all(|&it| self.ledger.find(it).is_some()));
            let may_be_unseen =
                matches!(card.place, Place::Library(_)) || (card.place.is_hidden() && !is_seen_hand(card.place));
            if card.instance.is_none() && !may_be_unseen {
                let is_dead = card.is_token || !contents.contains_key(&graveyard);
                self.move_card(key, if is_dead { graveyard } else { Place::Library(card.owner) }, "MOVE");
            }
        }
    }

    /// The likeliest card to have become `instance`, in `place`, unseen. It is still where the ledger had it.
    pub(super) fn missed_card(&mut self, instance: Instance, place: Place, gone: &[CardKey]) -> CardKey {
        let object = self.sighting(instance);
        if object.is_some_and(|object| object.kind == ObjectKind::Token) {
            return self.add_card(instance, Place::Outside);
        }
        let stated_owner = place.owner().or(object.map(|object| object.owner_seat_id));
        let name = self.name_of(instance);
        let contents = self.table.contents();
        let fits = self.ledger.cards().filter(|&(key, card)| {
            let is_in_doubt = matches!(card.place, Place::Hand(_)) && !contents.contains_key(&card.place);
            let is_alike = match name {
                Some(_) => card.name == name && (card.instance.is_none() || is_in_doubt),
                None => {
                    card.instance.is_none()
                        && !matches!(card.place, Place::Library(_))
                        && (gone.contains(&key) || card.place == place)
                }
            };
            // A card that turns up in a hand of unseen cards is one of those.
            let is_far_fetched = matches!(card.place, Place::Library(_)) && self.ledger.anonymous(place) > 0;
            is_alike && !is_far_fetched && !card.is_token && stated_owner.is_none_or(|owner| owner == card.owner)
        });
        if let Some((key, _)) = fits.min_by_key(|(_, card)| (card.instance.is_some(), card.place != place, card.place))
        {
            self.ledger.bind_by_guess(key, instance);
            return key;
        }
        let owner = stated_owner.unwrap_or_else(|| self.owner_of(instance));
        let (hand, library) = (Place::Hand(owner), Place::Library(owner));
        // An unnamed permanent that no card's leaving accounts for is most likely a token.
        if object.is_none() && place == Place::Battlefield {
            return self.ledger.add(Some(instance), owner, Place::Outside, true);
        }
        let has_spare = contents.get(&hand).is_none_or(|held| place == hand || self.ledger.size(hand) > held.len());
        let sources = [hand, library].into_iter().skip(usize::from(!has_spare));
        let source = sources.into_iter().find(|&source| self.ledger.anonymous(source) > 0);
        self.add_card(instance, source.unwrap_or(Place::Outside))
    }

    fn reconcile_hand_size(&mut self, seat: Seat, size: usize) {
        let (hand, library) = (Place::Hand(seat), Place::Library(seat));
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
        let library = Place::Library(seat);
        let held = self.ledger.size(library);
        for _ in held..size {
            let key = self.ledger.add(None, seat, Place::Outside, false);
            self.move_card(key, library, "MOVE");
        }
        for _ in size..held {
            let Some(key) = self.any_unseen_card(seat, library) else { return };
            self.move_card(key, Place::Outside, "MOVE");
        }
    }

    /// One of the cards of a hand or library that Arena's state cannot be tied to.
    fn any_unseen_card(&mut self, seat: Seat, place: Place) -> Option<CardKey> {
        let astray = self.ledger.cards().find(|(_, card)| card.place == place && card.instance.is_none());
        match astray {
            Some((key, _)) => Some(key),
            None if self.ledger.anonymous(place) > 0 => Some(self.ledger.add(None, seat, place, false)),
            None => None,
        }
    }

    fn reconcile_counters(&mut self, holder: Instance, recorded: &Counters) {
        let stated = self.table.lasting.counters(holder);
        if stated == *recorded {
            return;
        }
        for &kind in stated.keys().chain(recorded.keys()).collect::<BTreeSet<_>>() {
            let [now, before] = [&stated, recorded].map(|counters| counters.get(&kind).copied().unwrap_or(0));
            if now != before {
                self.add_counters(holder, kind, now.saturating_sub(before));
            }
        }
    }
}
