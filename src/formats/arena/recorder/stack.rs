//! Spells and abilities, from announcement to resolution.

use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::location::Location;
use crate::formats::arena::wire::{Annotation, AnnotationKind, Instance, ObjectKind, Seat};

/// An ability's source may be a delayed trigger, whose source is an ability, and so on. No real chain is this long.
const LONGEST_ANCESTRY: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum ItemKind {
    Spell,
    Copy,
    Activated,
    Triggered,
}

#[derive(Default)]
pub(super) struct Stack {
    /// Bottom first.
    items: Vec<Item>,
    unpaid: Option<Unpaid>,
    /// Whatever has been announced: a resolving object stays on Arena's stack until it is done.
    announced: FxHashSet<Instance>,
    ids_issued: usize,
}

struct Item {
    instance: Instance,
    /// The notation's.
    id: String,
}

/// Announced, and to be put on the stack once its costs are paid.
#[derive(Clone, Copy)]
struct Unpaid {
    instance: Instance,
    kind: ItemKind,
}

impl Stack {
    pub fn id_of(&self, instance: Instance) -> Option<String> {
        let item = self.items.iter().find(|item| item.instance == instance)?;
        Some(item.id.clone())
    }

    pub fn follow_id(&mut self, old: Instance, new: Instance) {
        for item in &mut self.items {
            if item.instance == old {
                item.instance = new;
            }
        }
        if let Some(unpaid) = &mut self.unpaid
            && unpaid.instance == old
        {
            unpaid.instance = new;
        }
    }
}

impl Recorder<'_, '_> {
    pub(super) fn cast(&mut self, key: CardKey, instance: Instance) {
        self.finish_paying();
        let details = self.cast_details(key, instance);
        let data = self.about("card", key, details);
        self.emit(Some(self.controller_of(key)), "CAST", data);
        self.move_card(key, Location::Stack, "MOVE");
        self.stack.announced.insert(instance);
        self.stack.unpaid = Some(Unpaid { instance, kind: ItemKind::Spell });
    }

    /// Called for every new ability. Triggers wait until they reach the stack, and mana abilities never do.
    pub(super) fn activate(&mut self, instance: Instance) {
        let announcement = self.lookahead.announcement(instance);
        if !announcement.activated || !self.stack.announced.insert(instance) {
            return;
        }
        self.finish_paying();
        let controller = self.stack_controller(instance);
        let mut details = json!({
            "controller": player_id(controller),
            "cost": self.payment(&announcement),
            "targets": self.targets(instance),
        });
        if let Some(x) = announcement.x {
            details["x"] = x.into();
        }
        self.name_ability(instance, "ability", &mut details);
        let data = self.about_source("card", instance, details);
        self.emit(Some(controller), "ACTIVATE", data);
        self.stack.unpaid = Some(Unpaid { instance, kind: ItemKind::Activated });
    }

    pub(super) fn finish_paying_for(&mut self, instance: Instance) {
        if self.stack.unpaid.is_some_and(|unpaid| unpaid.instance == instance) {
            self.finish_paying();
        }
    }

    pub(super) fn finish_paying(&mut self) {
        if let Some(Unpaid { instance, kind }) = self.stack.unpaid.take() {
            self.put_on_stack(instance, kind);
        }
    }

    /// Adds the triggers and copies that Arena's stack has gained.
    pub(super) fn follow_stack(&mut self) {
        self.announce_new(self.server.stack());
    }

    /// A spell that a gap hid goes on top of whatever else it hid.
    pub(super) fn cast_unseen(&mut self, key: CardKey, instance: Instance) {
        self.announce_new(self.server.stack().into_iter().take_while(|&below| below != instance).collect());
        self.cast(key, instance);
    }

    fn announce_new(&mut self, stack: Vec<Instance>) {
        for instance in stack {
            let Some(object) = self.server.object(instance) else { continue };
            if object.kind == ObjectKind::Ability {
                self.activate(instance);
            }
            if object.kind == ObjectKind::Other || !self.stack.announced.insert(instance) {
                continue;
            }
            self.finish_paying();
            if object.kind == ObjectKind::Ability {
                let mut details = json!({"controller": player_id(self.stack_controller(instance))});
                self.name_ability(instance, "trigger", &mut details);
                let data = self.about_source("source", instance, details);
                self.emit(None, "TRIGGER", data);
                self.put_on_stack(instance, ItemKind::Triggered);
            } else {
                self.put_on_stack(instance, ItemKind::Copy);
            }
        }
    }

    fn put_on_stack(&mut self, instance: Instance, kind: ItemKind) {
        self.stack.ids_issued += 1;
        let id = format!("s{}", self.stack.ids_issued);
        let source = self.source_of(instance);
        let mut data = json!({
            "stack": id,
            "kind": match kind {
                ItemKind::Spell | ItemKind::Copy => "SPELL",
                ItemKind::Activated => "ABILITY",
                ItemKind::Triggered => "TRIGGER",
            },
            "source": source.map_or("unknown", |key| &self.ledger[key].id),
            "controller": player_id(self.stack_controller(instance)),
        });
        match kind {
            ItemKind::Spell => data["card"] = data["source"].clone(),
            ItemKind::Copy => data["copy"] = true.into(),
            _ => {}
        }
        if let Some(name) = source.and_then(|key| self.name(key)) {
            data["card_name"] = name.into();
        }
        data["targets"] = self.targets(instance);
        self.emit(None, "PUT_ON_STACK", data);
        self.stack.items.push(Item { instance, id });
    }

    pub(super) fn resolve(&mut self, instance: Instance) {
        if let Some(id) = self.take_off_stack(instance) {
            self.emit(None, "RESOLVE", json!({"stack": id}));
        }
    }

    /// Arena sometimes reports the end of a resolution and not its start.
    pub(super) fn resolve_unannounced(&mut self) {
        use AnnotationKind::{ResolutionComplete, ResolutionStart};
        let next =
            self.upcoming.iter().find(|annotation| matches!(annotation.kind(), ResolutionStart | ResolutionComplete));
        if let Some(next) = next
            && next.kind() == ResolutionComplete
        {
            self.resolve(next.subject());
        }
    }

    /// What is on top of the stack has an effect only while it resolves, whether or not the log said that it began to.
    pub(super) fn resolve_cause_of(&mut self, annotation: &Annotation) {
        use AnnotationKind::{CounterAdded, DamageDealt, ModifiedLife, TokenCreated, ZoneTransfer};
        let is_effect =
            matches!(annotation.kind(), CounterAdded | DamageDealt | ModifiedLife | TokenCreated | ZoneTransfer);
        if is_effect && self.stack.items.last().is_some_and(|top| top.instance == annotation.affector_id) {
            self.resolve(annotation.affector_id);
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
        let present = self.server.stack();
        let mut ours: Vec<Instance> = self.stack.items.iter().map(|item| item.instance).collect();
        ours.extend(self.stack.unpaid.map(|unpaid| unpaid.instance));
        for instance in ours.into_iter().rev() {
            if !present.contains(&instance) {
                self.resolve(instance);
            }
        }
    }

    fn take_off_stack(&mut self, instance: Instance) -> Option<String> {
        self.finish_paying_for(instance);
        let position = self.stack.items.iter().rposition(|item| item.instance == instance)?;
        Some(self.stack.items.remove(position).id)
    }

    pub(super) fn targets(&self, instance: Instance) -> Value {
        let announcement = self.lookahead.announcement(instance);
        let ids = announcement.targets().filter_map(|target| self.id_of(target));
        ids.map(|id| json!({"slot": "target", "obj": id})).collect()
    }

    fn stack_controller(&mut self, instance: Instance) -> Seat {
        if let Some(object) = self.sighting(instance) {
            return object.controller_seat_id;
        }
        match self.source_of(instance) {
            Some(key) => self.controller_of(key),
            None => self.active.unwrap_or(1),
        }
    }

    /// The card behind a spell, an ability or an emblem.
    pub(super) fn source_of(&mut self, mut instance: Instance) -> Option<CardKey> {
        for _ in 0..LONGEST_ANCESTRY {
            if let Some(key) = self.ledger.find_likely(instance) {
                return Some(key);
            }
            let location = self.server.location(self.lookahead.announcement(instance).source_zone, 0);
            instance = self.lookahead.parent(instance)?;
            // An ability can be the first that we see of a card in a hand, as with cycling.
            if location.is_hidden() && self.ledger.find(instance).is_none() {
                return Some(self.card_in(instance, location));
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
