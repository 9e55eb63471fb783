//! Arena's state in the notation's words.
//!
//! One state spans the end of a turn and the next untap step, so taps, counters and damage come from the ledger.

use serde_json::{Map, Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::card_index::type_line;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::location::Location;
use crate::formats::arena::persistent::Counters;
use crate::formats::arena::server_state::Contents;
use crate::formats::arena::vocabulary::{StepNames, counter_name};
use crate::formats::arena::wire::{GameObject, Instance};

impl Recorder<'_, '_> {
    /// A snapshot that says only what time it is.
    pub(super) fn moment(&self) -> Value {
        let StepNames { phase, step, .. } = self.step.names();
        json!({"turn": self.turn, "phase": phase, "step": step, "active_player": self.active.map(player_id)})
    }

    pub(super) fn snapshot(&mut self) -> Value {
        let mut contents = self.server.contents();
        // The stack may already hold the next turn's triggers.
        contents.remove(&Location::Stack);
        // Cards that a gap hid are taken from and returned to the library, so its count waits for the other zones.
        if self.server.has_doubts() {
            contents.retain(|location, _| !matches!(location, Location::Library(_)));
        }
        self.snapshot_of(&contents)
    }

    pub(super) fn snapshot_of(&mut self, contents: &Contents) -> Value {
        let mut zones = Map::new();
        let mut objects = Map::new();
        for (&location, instances) in contents {
            if location != Location::PhasedOut || !instances.is_empty() {
                zones.insert(location.to_string(), self.zone(location, instances, &mut objects));
            }
        }
        let mut snapshot = self.moment();
        snapshot["players"] = self.players().into();
        snapshot["zones"] = zones.into();
        snapshot["objects"] = objects.into();
        snapshot
    }

    /// A list of ids, or a count if some members have none. The members are described in `objects`.
    fn zone(&mut self, location: Location, instances: &[Instance], objects: &mut Map<String, Value>) -> Value {
        let mut ids = Vec::new();
        for &instance in instances {
            let Some(key) = self.listed(instance, location) else { continue };
            let id = self.ledger[key].id.clone();
            if let Some(object) = self.describe(key, instance, location) {
                objects.insert(id.clone(), object);
            }
            ids.push(id);
        }
        let mut count = instances.len();
        if location == Location::Battlefield {
            count += self.unseen_permanents;
        }
        if matches!(location, Location::Library(_)) || ids.len() < count { json!({"count": count}) } else { ids.into() }
    }

    fn players(&self) -> Map<String, Value> {
        let mut players = Map::new();
        for (&seat, player) in self.server.players.iter().filter(|(_, player)| !player.is_unknown) {
            let counters = named(self.ledger.player_counters.get(&seat).unwrap_or(&Counters::new()));
            let state = json!({"life": player.life_total, "counters": counters, "max_hand_size": player.max_hand_size});
            players.insert(player_id(seat), state);
        }
        players
    }

    /// The card that a snapshot lists for `instance`. A hand's card has no id until it is revealed.
    fn listed(&mut self, instance: Instance, location: Location) -> Option<CardKey> {
        if let Some(key) = self.ledger.find(instance) {
            return Some(key);
        }
        match location {
            Location::Hand(_) if self.server.object(instance).is_some() => Some(self.card_in(instance, location)),
            Location::Hand(_) | Location::Library(_) => None,
            // No event brought it here, which the linter will report.
            _ => Some(self.add_card(instance, location)),
        }
    }

    fn describe(&mut self, key: CardKey, instance: Instance, location: Location) -> Option<Value> {
        let name = self.name(key);
        let object = self.server.object(instance);
        let mut entry = match &name {
            Some(name) => json!({"card_ref": name}),
            None if location == Location::Battlefield => json!({}),
            None => return None,
        };
        let card = &self.ledger[key];
        entry["controller"] = player_id(object.map_or(card.controller, |object| object.controller_seat_id)).into();
        entry["owner"] = player_id(card.owner).into();
        entry["zone"] = location.to_string().into();
        if let Some(object) = object
            && location.holds_permanents()
        {
            entry["tapped"] = card.tapped.into();
            entry["face_down"] = object.is_facedown.into();
            entry["counters"] = named(&card.counters);
            entry["damage_marked"] = object.damage.min(card.damage).into();
            entry["attached_to"] = self.host_id(instance).into();
            entry["notes"] = self.notes(name.as_deref(), object).into();
        }
        Some(entry)
    }

    fn notes(&self, name: Option<&str>, object: &GameObject) -> Map<String, Value> {
        let mut notes = Map::new();
        if object.is_creature() {
            notes.insert("power".into(), object.power.unwrap_or_default().value.into());
            notes.insert("toughness".into(), object.toughness.unwrap_or_default().value.into());
        }
        if name.is_none_or(|name| self.card_index.is_retyped(name, object)) {
            notes.insert("type".into(), type_line(object).into());
        }
        notes
    }

    /// A log need not say that an attachment has ended when its host has gone.
    pub(super) fn host_id(&self, attachment: Instance) -> Option<String> {
        let host = self.server.persistent.host(attachment)?;
        let has_left = self.ledger.find(host).is_some_and(|key| self.ledger[key].instance != Some(host));
        if has_left { None } else { self.id_of(host) }
    }
}

fn named(counters: &Counters) -> Value {
    counters.iter().filter(|(_, count)| **count > 0).map(|(&kind, &count)| (counter_name(kind), count)).collect()
}
