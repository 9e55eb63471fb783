//! What each permanent is now: its size, types, keywords, face and host.
//!
//! The notation has no event for a change of these, but a payload may have any field. So each event carries, as
//! `permanents`, those that differ once it is over. Arena states them only after all of a state's annotations, and so a
//! change is put with the end of a resolution, with an arrival, or else with the state's last event.

use serde_json::{Map, Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::card_index::type_line;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::location::Location;
use crate::formats::arena::vocabulary::{FACE_DOWN_CARD, TURN_FACE_UP_ACTION};
use crate::formats::arena::wire::{AnnotationKind, GameObject, Instance, Key};

/// What the events last said of a permanent, and what that was worked out from.
pub(super) struct Stated<'a> {
    object: &'a GameObject,
    host: Option<String>,
    entry: Value,
}

impl<'a> Recorder<'a, '_> {
    /// Adds the permanents that have changed to the latest event.
    pub(super) fn restate(&mut self) {
        for key in self.ledger.permanents() {
            self.restate_permanent(key);
        }
    }

    /// A permanent spell has its effect only once it has arrived.
    pub(super) fn restate_after_resolution(&mut self, resolved: Instance) {
        let arrives = self.upcoming.iter().any(|annotation| {
            annotation.kind() == AnnotationKind::ZoneTransfer && annotation.affected_ids.contains(&resolved)
        });
        if !arrives && !self.is_upcoming(AnnotationKind::ResolutionStart) {
            self.restate();
        }
    }

    /// For one that is about to leave, Arena's object shows it as it last was.
    pub(super) fn restate_permanent(&mut self, key: CardKey) {
        let Some(object) = self.object_of(key) else { return };
        if self.events.is_empty() || self.ledger[key].location != Location::Battlefield {
            return;
        }
        let before = self.stated.get(&key);
        let is_leaving = object.zone_id != 0 && self.server.location(object.zone_id, 0) != Location::Battlefield;
        let host = match before {
            Some(before) if is_leaving => before.host.clone(),
            _ => self.host_id(object.instance_id),
        };
        if before.is_some_and(|before| std::ptr::eq(before.object, object) && before.host == host) {
            return;
        }
        let entry = Value::from(self.entry_of(key, object, host.as_deref()));
        let is_news = self.stated.get(&key).is_none_or(|before| before.entry != entry);
        if is_news && let Some(event) = self.events.last_mut() {
            event["data"]["permanents"][&self.ledger[key].id] = entry.clone();
        }
        self.stated.insert(key, Stated { object, host, entry });
    }

    fn entry_of(&mut self, key: CardKey, object: &GameObject, host: Option<&str>) -> Map<String, Value> {
        let mut entry = Map::new();
        if !object.card_types.is_empty() {
            entry.insert("type".into(), type_line(object).into());
        }
        if object.is_creature()
            && let (Some(power), Some(toughness)) = (object.power, object.toughness)
        {
            entry.insert("power".into(), power.value.into());
            entry.insert("toughness".into(), toughness.value.into());
        }
        let has_lost_all = object.ability_ids().is_empty() && self.lookahead.loses_abilities(object.instance_id);
        if has_lost_all || self.shows_abilities_of(key, object) {
            entry.insert("keywords".into(), self.keywords(object).into());
        }
        for (field, is_so) in
            [("no_abilities", has_lost_all), ("face_down", object.is_facedown), ("back_face", object.shows_back())]
        {
            if is_so {
                entry.insert(field.into(), true.into());
            }
        }
        if let Some(name) = self.copied_card(key, object) {
            entry.insert("copy_of".into(), name.into());
        }
        if let Some(host) = host {
            entry.insert("attached_to".into(), host.into());
        }
        entry
    }

    /// Not so where a card that has rules text is never shown with an ability.
    fn shows_abilities_of(&mut self, key: CardKey, object: &GameObject) -> bool {
        if !self.lookahead.shows_abilities || !self.card_index.abilities.knows_keywords() {
            return false;
        }
        let is_shown = !object.ability_ids().is_empty()
            || object.is_facedown
            || !self.lookahead.printed_abilities(object.instance_id).is_empty();
        is_shown || self.name(key).is_none_or(|name| self.card_index.text_of(&name).is_none_or(str::is_empty))
    }

    fn keywords(&self, object: &GameObject) -> Vec<String> {
        let mut names = Vec::new();
        for id in object.ability_ids() {
            if let Some(name) = self.card_index.abilities.keyword(id).map(str::to_lowercase)
                && !names.contains(&name)
            {
                names.push(name);
            }
        }
        names
    }

    fn copied_card(&mut self, key: CardKey, object: &GameObject) -> Option<String> {
        if [0, FACE_DOWN_CARD, object.card_id, object.other_side_id].contains(&object.shown_id) {
            return None;
        }
        let copied = self.card_index.known_name(object.shown_id)?;
        if self.name(key).as_ref() == Some(&copied) { None } else { Some(copied) }
    }

    /// Turning a permanent face up is written as an ability that uses no stack. That comes before its payment.
    pub(super) fn turn_face_up(&mut self) {
        for action in self.upcoming.iter().filter(|annotation| annotation.kind() == AnnotationKind::UserActionTaken) {
            if action.code(Key::ActionType) == TURN_FACE_UP_ACTION
                && let Some(key) = self.permanent(action.subject())
            {
                let player = self.controller_of(key);
                let data = self.about("card", key, json!({"controller": player_id(player), "turns_face_up": true}));
                self.emit(Some(player), "ACTIVATE", data);
            }
        }
    }
}
