//! Spells and abilities, from announcement to resolution.

use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::table::Place;
use crate::formats::arena::wire::{Annotation, AnnotationKind, Instance, ObjectKind, Seat};

/// An ability's source may be a delayed trigger, whose source is an ability, and so on. No real chain is this long.
const LONGEST_ANCESTRY: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Spell,
    Copy,
    Activated,
    Triggered,
}

#[derive(Default)]
pub(super) struct Stack {
    /// Arena's id and ours, bottom first.
    items: Vec<(Instance, String)>,
    /// Announced, and to be put on the stack once its costs are paid.
    unpaid: Option<(Instance, Kind)>,
    /// Whatever has been announced: a resolving object stays on Arena's stack until it is done.
    announced: FxHashSet<Instance>,
    issued: usize,
}

impl Stack {
    pub fn id_of(&self, instance: Instance) -> Option<String> {
        self.items.iter().find(|item| item.0 == instance).map(|item| item.1.clone())
    }

    pub fn follow_id(&mut self, old: Instance, new: Instance) {
        let unpaid = self.unpaid.iter_mut().map(|(instance, _)| instance);
        for instance in self.items.iter_mut().map(|(instance, _)| instance).chain(unpaid) {
            if *instance == old {
                *instance = new;
            }
        }
    }
}

impl Recorder<'_, '_> {
    pub(super) fn cast(&mut self, key: CardKey, instance: Instance) {
        self.finish_paying();
        let announcement = self.foresight.announcement(instance);
        let alternative = announcement.alternative_cost.then_some("alternative cost or permission");
        let mut details = json!({
            "cost": {"mana": announcement.mana, "additional": [], "alternative": alternative},
            "x": announcement.x,
            "targets": self.targets(instance),
        });
        // What was paid out of the log's sight is unknown, not nothing.
        let was_seen = !self.inferring && announcement.is_complete && self.foresight.shows_payments;
        if announcement.mana.is_empty()
            && !was_seen
            && let Some(details) = details.as_object_mut()
        {
            details.shift_remove("cost");
            details.insert("inferred".to_owned(), true.into());
        }
        let data = self.about("card", key, details);
        self.emit(Some(self.controller_of(key)), "CAST", data);
        self.move_card(key, Place::Stack, "MOVE");
        self.stack.announced.insert(instance);
        self.stack.unpaid = Some((instance, Kind::Spell));
    }

    /// Called for every new ability. Triggers wait until they reach the stack, and mana abilities never do.
    pub(super) fn activate(&mut self, instance: Instance) {
        let announcement = self.foresight.announcement(instance);
        if !announcement.activated || !self.stack.announced.insert(instance) {
            return;
        }
        self.finish_paying();
        let controller = self.stack_controller(instance);
        let details = json!({
            "controller": player_id(controller),
            "cost": {"mana": announcement.mana},
            "targets": self.targets(instance),
        });
        let data = self.about_source("card", instance, details);
        self.emit(Some(controller), "ACTIVATE", data);
        self.stack.unpaid = Some((instance, Kind::Activated));
    }

    pub(super) fn finish_paying_for(&mut self, instance: Instance) {
        if self.stack.unpaid.is_some_and(|(unpaid, _)| unpaid == instance) {
            self.finish_paying();
        }
    }

    pub(super) fn finish_paying(&mut self) {
        if let Some((instance, kind)) = self.stack.unpaid.take() {
            self.put_on_stack(instance, kind);
        }
    }

    /// Adds the triggers and copies that Arena's stack has gained.
    pub(super) fn follow_stack(&mut self) {
        self.announce_new(self.table.stack());
    }

    /// A spell that a gap hid goes on top of whatever else it hid.
    pub(super) fn cast_unseen(&mut self, key: CardKey, instance: Instance) {
        self.announce_new(self.table.stack().into_iter().take_while(|&below| below != instance).collect());
        self.cast(key, instance);
    }

    fn announce_new(&mut self, stack: Vec<Instance>) {
        for instance in stack {
            let Some(object) = self.table.object(instance) else { continue };
            if object.kind == ObjectKind::Ability {
                self.activate(instance);
            }
            if object.kind == ObjectKind::Other || !self.stack.announced.insert(instance) {
                continue;
            }
            self.finish_paying();
            if object.kind == ObjectKind::Ability {
                let details = json!({"controller": player_id(self.stack_controller(instance))});
                let data = self.about_source("source", instance, details);
                self.emit(None, "TRIGGER", data);
                self.put_on_stack(instance, Kind::Triggered);
            } else {
                self.put_on_stack(instance, Kind::Copy);
            }
        }
    }

    fn put_on_stack(&mut self, instance: Instance, kind: Kind) {
        self.stack.issued += 1;
        let id = format!("s{}", self.stack.issued);
        let source = self.source_of(instance);
        let mut data = json!({
            "stack": id,
            "kind": match kind {
                Kind::Spell | Kind::Copy => "SPELL",
                Kind::Activated => "ABILITY",
                Kind::Triggered => "TRIGGER",
            },
            "source": source.map_or("unknown", |key| &self.ledger[key].id),
            "controller": player_id(self.stack_controller(instance)),
        });
        match kind {
            Kind::Spell => data["card"] = data["source"].clone(),
            Kind::Copy => data["copy"] = true.into(),
            _ => {}
        }
        if let Some(name) = source.and_then(|key| self.name(key)) {
            data["card_name"] = name.into();
        }
        data["targets"] = self.targets(instance);
        self.emit(None, "PUT_ON_STACK", data);
        self.stack.items.push((instance, id));
    }

    pub(super) fn resolve(&mut self, instance: Instance) {
        if let Some(id) = self.take_off_stack(instance) {
            self.emit(None, "RESOLVE", json!({"stack": id}));
        }
    }

    /// Arena sometimes reports the end of a resolution and not its start.
    pub(super) fn resolve_unannounced(&mut self) {
        let is_boundary = |note: &&Annotation| {
            matches!(note.kind(), AnnotationKind::ResolutionStart | AnnotationKind::ResolutionComplete)
        };
        if let Some(end) =
            self.upcoming.iter().find(is_boundary).filter(|it| it.kind() == AnnotationKind::ResolutionComplete)
        {
            self.resolve(end.subject());
        }
    }

    /// What is on top of the stack has an effect only while it resolves, whether or not the log said that it began to.
    pub(super) fn resolve_cause_of(&mut self, note: &Annotation) {
        use AnnotationKind::{CounterAdded, DamageDealt, ModifiedLife, TokenCreated, ZoneTransfer};
        let is_effect = matches!(note.kind(), CounterAdded | DamageDealt | ModifiedLife | TokenCreated | ZoneTransfer);
        if is_effect && self.stack.items.last().is_some_and(|(top, _)| *top == note.affector_id) {
            self.resolve(note.affector_id);
        }
    }

    pub(super) fn fizzle(&mut self, instance: Instance) {
        if let Some(id) = self.take_off_stack(instance) {
            self.emit(None, "RESOLVE", json!({"stack": id, "fizzled": true}));
        }
    }

    /// A countered card just moves. A spell that lost its targets, or a copy that has no card to move, fizzles.
    pub(super) fn leave_stack(&mut self, instance: Instance, category: &str) {
        if category == "Resolve" {
            self.resolve(instance);
        } else if category == "nil" || self.ledger.find(instance).is_none() {
            self.fizzle(instance);
        } else {
            self.take_off_stack(instance);
        }
    }

    /// Resolves whatever left Arena's stack unseen.
    pub(super) fn resolve_departed(&mut self) {
        let present = self.table.stack();
        let ours = self.stack.items.iter().map(|item| item.0).chain(self.stack.unpaid.map(|item| item.0));
        let departed: Vec<Instance> = ours.filter(|instance| !present.contains(instance)).collect();
        departed.into_iter().rev().for_each(|instance| self.resolve(instance));
    }

    fn take_off_stack(&mut self, instance: Instance) -> Option<String> {
        self.finish_paying_for(instance);
        let position = self.stack.items.iter().rposition(|item| item.0 == instance)?;
        Some(self.stack.items.remove(position).1)
    }

    fn targets(&self, instance: Instance) -> Value {
        let announcement = self.foresight.announcement(instance);
        let ids = announcement.targets().filter_map(|target| self.id_of(target));
        ids.map(|id| json!({"slot": "target", "obj": id})).collect()
    }

    fn stack_controller(&mut self, instance: Instance) -> Seat {
        let stated = self.sighting(instance).map(|object| object.controller_seat_id);
        stated.or_else(|| self.source_of(instance).map(|key| self.controller_of(key))).or(self.active).unwrap_or(1)
    }

    /// The card behind a spell, an ability or an emblem.
    pub(super) fn source_of(&mut self, mut instance: Instance) -> Option<CardKey> {
        for _ in 0..LONGEST_ANCESTRY {
            if let Some(key) = self.ledger.find_likely(instance) {
                return Some(key);
            }
            let place = self.table.place(self.foresight.announcement(instance).source_zone, 0);
            instance = self.foresight.parent(instance)?;
            // An ability can be the first that we see of a card in a hand, as with cycling.
            if place.is_hidden() && self.ledger.find(instance).is_none() {
                return Some(self.card_in(instance, place));
            }
        }
        None
    }

    /// A payload that begins with the source of `instance`.
    pub(super) fn about_source(&mut self, field: &str, instance: Instance, mut rest: Value) -> Value {
        if let Some(key) = self.source_of(instance) {
            return self.about(field, key, rest);
        }
        rest[field] = "unknown".into();
        rest
    }
}
