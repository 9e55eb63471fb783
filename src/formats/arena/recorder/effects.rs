//! Taps, counters, damage and life.

use serde_json::json;

use super::{Recorder, player_id};
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::table::counter_change;
use crate::formats::arena::vocabulary::{COMBAT_DAMAGE, counter_name};
use crate::formats::arena::wire::{Annotation, Instance, Key, Seat};

impl Recorder<'_, '_> {
    pub(super) fn tap(&mut self, note: &Annotation) {
        for &instance in &note.affected_ids {
            if let Some(key) = self.permanent(instance) {
                self.set_tapped(key, note.number(Key::Tapped) != 0);
            }
        }
    }

    pub(super) fn set_tapped(&mut self, key: CardKey, tapped: bool) {
        if std::mem::replace(&mut self.ledger[key].tapped, tapped) != tapped {
            let data = self.about("obj", key, json!({"tapped": tapped}));
            self.emit(None, "TAP", data);
        }
    }

    pub(super) fn change_counters(&mut self, note: &Annotation) {
        if let Some((kind, delta)) = counter_change(note) {
            note.affected_ids.iter().for_each(|&holder| self.add_counters(holder, kind, delta));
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

    pub(super) fn damage(&mut self, note: &Annotation) {
        let amount = note.number(Key::Damage);
        let kind = if note.code(Key::Type) == COMBAT_DAMAGE { "combat" } else { "noncombat" };
        for &target in note.affected_ids.iter().filter(|_| amount > 0) {
            let mut data = json!({"amount": amount, "type": kind});
            match self.permanent(target) {
                Some(key) => data = self.about("target", key, data),
                None if self.is_player(target) => data["target"] = player_id(target).into(),
                None => continue,
            }
            let data = self.about_source("source", note.affector_id, data);
            self.emit(None, "DAMAGE", data);
        }
    }

    pub(super) fn change_life(&mut self, note: &Annotation) {
        let delta = note.number(Key::Life);
        let follows_combat_damage = self.events.last().is_some_and(|event| event["data"]["type"] == "combat");
        let cause = if follows_combat_damage && delta < 0 {
            Some("combat damage".to_owned())
        } else {
            self.source_of(note.affector_id).and_then(|key| self.name(key))
        };
        note.affected_ids.iter().for_each(|&seat| self.add_life(seat, delta, cause.as_deref()));
    }

    pub(super) fn add_life(&mut self, seat: Seat, delta: i32, cause: Option<&str>) {
        let Some(life) = self.ledger.life.get_mut(&seat).filter(|_| delta != 0) else { return };
        *life = life.saturating_add(delta);
        let cause = cause.unwrap_or("unknown");
        let data = json!({"player": player_id(seat), "delta": delta, "new_total": *life, "cause": cause});
        self.emit(None, "LIFE", data);
    }
}
