//! Taps, counters, damage and life.

use serde_json::json;

use super::{Recorder, player_id};
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::persistent::counter_change;
use crate::formats::arena::vocabulary::{COMBAT_DAMAGE, counter_name};
use crate::formats::arena::wire::{Annotation, AnnotationKind, GameState, Instance, Key, Seat};

impl Recorder<'_, '_> {
    pub(super) fn tap(&mut self, annotation: &Annotation) {
        for &instance in &annotation.affected_ids {
            if let Some(key) = self.permanent(instance) {
                self.set_tapped(key, annotation.number(Key::Tapped) != 0);
            }
        }
    }

    pub(super) fn set_tapped(&mut self, key: CardKey, tapped: bool) {
        if self.ledger[key].tapped == tapped {
            return;
        }
        self.ledger[key].tapped = tapped;
        let data = self.about("obj", key, json!({"tapped": tapped}));
        self.emit(None, "TAP", data);
    }

    pub(super) fn change_counters(&mut self, annotation: &Annotation) {
        if let Some((kind, delta)) = counter_change(annotation) {
            for &holder in &annotation.affected_ids {
                self.add_counters(holder, kind, delta);
            }
        }
    }

    pub(super) fn add_counters(&mut self, holder: Instance, kind: u32, delta: i32) {
        let key = self.permanent(holder).or_else(|| self.ledger.find(holder));
        let counters = match key {
            Some(key) => &mut self.ledger[key].counters,
            None if self.is_player(holder) => self.ledger.player_counters.entry(holder).or_default(),
            None => return,
        };
        let count = counters.entry(kind).or_default();
        // Damage to a planeswalker may exceed its loyalty.
        let delta = delta.max(-*count);
        *count = count.saturating_add(delta);
        let mut data = json!({"counter_type": counter_name(kind), "delta": delta, "new_total": *count});
        match key {
            Some(key) => data = self.about("obj", key, data),
            None => data["obj"] = player_id(holder).into(),
        }
        if delta != 0 {
            self.emit(None, "COUNTERS", data);
        }
    }

    pub(super) fn damage(&mut self, annotation: &Annotation, state: &GameState) {
        let amount = annotation.number(Key::Damage);
        // Which damage an effect has doubled, prevented or redirected is not always clear, so all of this state's counts.
        let is_replaced = state.all_annotations().any(|other| other.kind() == AnnotationKind::Replaced);
        if amount < 0 || (amount == 0 && !is_replaced) {
            return;
        }
        let kind = if annotation.code(Key::Type) == COMBAT_DAMAGE { "combat" } else { "noncombat" };
        for &target in &annotation.affected_ids {
            let mut data = json!({"amount": amount, "type": kind});
            if is_replaced || (kind == "combat" && self.lookahead.shows_replacements) {
                data["replaced"] = is_replaced.into();
            }
            match self.permanent(target) {
                Some(key) => {
                    self.ledger[key].damage = self.ledger[key].damage.saturating_add(amount.cast_unsigned());
                    data = self.about("target", key, data);
                }
                // Not a player, or one whose life the log never states.
                None if !self.ledger.life.contains_key(&target) => continue,
                None => data["target"] = player_id(target).into(),
            }
            let data = self.about_source("source", annotation.affector_id, data);
            self.emit(None, "DAMAGE", data);
            self.lose_unannounced_life(target, amount);
        }
    }

    /// Left to the end of the state, the loss would be netted against any gain, and the damage would seem unpaid.
    fn lose_unannounced_life(&mut self, seat: Seat, damage: i32) {
        let Some(player) = self.server.players.get(&seat) else { return };
        let is_told = self.upcoming.iter().any(|annotation| {
            // Poison counters may stand in for the loss.
            let is_result = matches!(annotation.kind(), AnnotationKind::ModifiedLife | AnnotationKind::CounterAdded);
            is_result && annotation.affected_ids.contains(&seat)
        });
        let has_changed = self.ledger.life.get(&seat).is_some_and(|&life| life != player.life_total);
        if !is_told && (has_changed || !self.lookahead.shows_life_changes) {
            self.infer(|recorder| recorder.add_life(seat, -damage, Some("damage")));
        }
    }

    pub(super) fn change_life(&mut self, annotation: &Annotation) {
        let delta = annotation.number(Key::Life);
        let follows_combat_damage = self.events.last().is_some_and(|event| event["data"]["type"] == "combat");
        let cause = if follows_combat_damage && delta < 0 {
            Some("combat damage".to_owned())
        } else {
            self.source_of(annotation.affector_id).and_then(|key| self.name(key))
        };
        for &seat in &annotation.affected_ids {
            self.add_life(seat, delta, cause.as_deref());
        }
    }

    pub(super) fn add_life(&mut self, seat: Seat, delta: i32, cause: Option<&str>) {
        if delta == 0 {
            return;
        }
        let Some(life) = self.ledger.life.get_mut(&seat) else { return };
        *life = life.saturating_add(delta);
        let cause = cause.unwrap_or("unknown");
        let data = json!({"player": player_id(seat), "delta": delta, "new_total": *life, "cause": cause});
        self.emit(None, "LIFE", data);
    }
}
