//! Counters, attachments and losses, which Arena keeps in annotations and not on the objects.
//!
//! It tells of each twice: one annotation announces the change, and another states the result until it is withdrawn.
//! Either is enough here, and the statement has the last word.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::wire::{Annotation, AnnotationKind, GameState, Instance, Key, Seat};

/// Amounts by Arena's counter number.
pub(super) type Counters = BTreeMap<u32, i32>;

#[derive(Default)]
pub(super) struct Persistent<'a> {
    /// The statements in force, by id.
    statements: BTreeMap<u32, &'a Annotation>,
    counters: FxHashMap<Instance, Counters>,
    /// What each Aura or Equipment is on.
    hosts: FxHashMap<Instance, Instance>,
    loss_reasons: BTreeMap<Seat, &'a str>,
}

impl<'a> Persistent<'a> {
    pub fn apply(&mut self, state: &'a GameState) {
        for annotation in &state.annotations {
            self.read_change(annotation);
        }
        if state.is_full() {
            for annotation in std::mem::take(&mut self.statements).into_values() {
                self.withdraw(annotation);
            }
        }
        // Arena uses an id again, for the same statement with new numbers or for another one.
        let restated = state.persistent_annotations.iter().map(|annotation| &annotation.id);
        for id in state.diff_deleted_persistent_annotation_ids.iter().chain(restated) {
            if let Some(annotation) = self.statements.remove(id) {
                self.withdraw(annotation);
            }
        }
        for annotation in &state.persistent_annotations {
            if annotation.kind() == AnnotationKind::Attachment || stated_count(annotation).is_some() {
                self.statements.insert(annotation.id, annotation);
            }
        }
        for annotation in state.all_annotations() {
            self.read_statement(annotation);
        }
    }

    /// The counters on an object or a player.
    pub fn counters(&self, holder: Instance) -> Counters {
        self.counters.get(&holder).cloned().unwrap_or_default()
    }

    pub fn set_counters(&mut self, holder: Instance, kind: u32, count: i32) {
        let counters = self.counters.entry(holder).or_default();
        if count > 0 {
            counters.insert(kind, count);
        } else {
            counters.remove(&kind);
        }
    }

    pub fn host(&self, attachment: Instance) -> Option<Instance> {
        self.hosts.get(&attachment).copied()
    }

    pub fn loss_reason(&self, seat: Seat) -> &'a str {
        self.loss_reasons.get(&seat).copied().unwrap_or_default()
    }

    fn read_change(&mut self, annotation: &Annotation) {
        if let Some((kind, delta)) = counter_change(annotation) {
            for &holder in &annotation.affected_ids {
                let count = self.counters(holder).get(&kind).copied().unwrap_or(0);
                self.set_counters(holder, kind, count.saturating_add(delta));
            }
        } else if annotation.kind() == AnnotationKind::AttachmentCreated {
            self.hosts.insert(annotation.affector_id, annotation.subject());
        } else if annotation.kind() == AnnotationKind::AttachmentRemoved {
            self.detach(annotation);
        }
    }

    fn read_statement(&mut self, annotation: &'a Annotation) {
        if let Some((kind, count)) = stated_count(annotation) {
            for &holder in &annotation.affected_ids {
                self.set_counters(holder, kind, count);
            }
        } else if annotation.kind() == AnnotationKind::Attachment {
            self.hosts.insert(annotation.affector_id, annotation.subject());
        } else if annotation.kind() == AnnotationKind::LossOfGame {
            self.loss_reasons.insert(annotation.subject(), annotation.text(Key::Reason));
        }
    }

    fn withdraw(&mut self, statement: &Annotation) {
        let Some((kind, _)) = stated_count(statement) else {
            self.detach(statement);
            return;
        };
        for &holder in &statement.affected_ids {
            self.set_counters(holder, kind, 0);
        }
    }

    fn detach(&mut self, annotation: &Annotation) {
        if self.host(annotation.affector_id) == Some(annotation.subject()) {
            self.hosts.remove(&annotation.affector_id);
        }
    }
}

/// The kind of counter that an annotation adds or removes, and the signed amount.
pub(super) fn counter_change(annotation: &Annotation) -> Option<(u32, i32)> {
    let sign = match annotation.kind() {
        AnnotationKind::CounterAdded => 1,
        AnnotationKind::CounterRemoved => -1,
        _ => return None,
    };
    let amount = annotation.stated_number(Key::TransactionAmount).unwrap_or(1);
    Some((counter_kind(annotation)?, amount.saturating_mul(sign)))
}

/// The kind of counter that an annotation counts, and how many there are.
fn stated_count(annotation: &Annotation) -> Option<(u32, i32)> {
    if annotation.kind() != AnnotationKind::Counter {
        return None;
    }
    Some((counter_kind(annotation)?, annotation.stated_number(Key::Count)?))
}

fn counter_kind(annotation: &Annotation) -> Option<u32> {
    annotation.stated_number(Key::CounterType).map(i32::cast_unsigned)
}
