//! Arena's state in the notation's words.
//!
//! One state spans the end of a turn and the next untap step, so taps, counters and damage come from the ledger.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::catalog::type_line;
use crate::formats::arena::lasting::Counters;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::table::Place;
use crate::formats::arena::vocabulary::counter_name;
use crate::formats::arena::wire::{GameObject, Instance};

impl Recorder<'_, '_> {
    /// A snapshot that says only what time it is.
    pub(super) fn moment(&self) -> Value {
        let (_, phase, step) = self.step.names();
        json!({"turn": self.turn, "phase": phase, "step": step, "active_player": self.active.map(player_id)})
    }

    pub(super) fn snapshot(&mut self) -> Value {
        let mut contents = self.table.contents();
        // The stack may already hold the next turn's triggers.
        contents.remove(&Place::Stack);
        // Cards that a gap hid are taken from and returned to the library, so its count waits for the other zones.
        if self.table.has_doubts() {
            contents.retain(|place, _| !matches!(place, Place::Library(_)));
        }
        self.snapshot_of(&contents)
    }

    pub(super) fn snapshot_of(&mut self, contents: &BTreeMap<Place, Vec<Instance>>) -> Value {
        let (mut zones, mut objects) = (Map::new(), Map::new());
        for (&place, instances) in contents {
            if place == Place::PhasedOut && instances.is_empty() {
                continue;
            }
            let mut ids = Vec::new();
            for &instance in instances {
                let Some(key) = self.listed(instance, place) else { continue };
                let id = self.ledger[key].id.clone();
                objects.extend(self.describe(key, instance, place).map(|object| (id.clone(), object)));
                ids.push(id);
            }
            let count = instances.len() + if place == Place::Battlefield { self.unseen_permanents } else { 0 };
            let is_counted = matches!(place, Place::Library(_)) || ids.len() < count;
            zones.insert(place.to_string(), if is_counted { json!({"count": count}) } else { ids.into() });
        }
        let mut players = Map::new();
        for (&seat, player) in self.table.players.iter().filter(|(_, player)| !player.is_unknown) {
            let counters = named(self.ledger.player_counters.get(&seat).unwrap_or(&Counters::new()));
            let state = json!({"life": player.life_total, "counters": counters, "max_hand_size": player.max_hand_size});
            players.insert(player_id(seat), state);
        }
        let mut snapshot = self.moment();
        snapshot["players"] = players.into();
        snapshot["zones"] = zones.into();
        snapshot["objects"] = objects.into();
        snapshot
    }

    /// The card that a snapshot lists for `instance`. A hand's card has no id until it is revealed.
    fn listed(&mut self, instance: Instance, place: Place) -> Option<CardKey> {
        self.ledger.find(instance).or_else(|| match place {
            Place::Library(_) => None,
            Place::Hand(_) => self.table.object(instance).map(|_| self.card_in(instance, place)),
            // No event brought it here, which the linter will report.
            _ => Some(self.add_card(instance, place)),
        })
    }

    fn describe(&mut self, key: CardKey, instance: Instance, place: Place) -> Option<Value> {
        let name = self.name(key);
        let object = self.table.object(instance);
        let mut entry = match &name {
            Some(name) => json!({"card_ref": name}),
            None if place == Place::Battlefield => json!({}),
            None => return None,
        };
        let card = &self.ledger[key];
        entry["controller"] = player_id(object.map_or(card.controller, |object| object.controller_seat_id)).into();
        entry["owner"] = player_id(card.owner).into();
        entry["zone"] = place.to_string().into();
        if let Some(object) = object
            && place.holds_permanents()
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
        if object.card_types.iter().any(|kind| kind == "CardType_Creature") {
            notes.insert("power".into(), object.power.unwrap_or_default().value.into());
            notes.insert("toughness".into(), object.toughness.unwrap_or_default().value.into());
        }
        if name.is_none_or(|name| self.catalog.is_retyped(name, object)) {
            notes.insert("type".into(), type_line(object).into());
        }
        notes
    }

    /// A log need not say that an attachment has ended when its host has gone.
    fn host_id(&self, attachment: Instance) -> Option<String> {
        let host = self.table.lasting.host(attachment)?;
        let has_left = self.ledger.find(host).is_some_and(|key| self.ledger[key].instance != Some(host));
        if has_left { None } else { self.id_of(host) }
    }
}

fn named(counters: &Counters) -> Value {
    counters.iter().filter(|(_, count)| **count > 0).map(|(&kind, &count)| (counter_name(kind), count)).collect()
}
