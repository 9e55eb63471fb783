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
pub(super) struct Lasting<'a> {
    /// The statements in force, by id.
    statements: BTreeMap<u32, &'a Annotation>,
    counters: FxHashMap<Instance, Counters>,
    /// What each Aura or Equipment is on.
    hosts: FxHashMap<Instance, Instance>,
    loss_reasons: BTreeMap<Seat, &'a str>,
}

impl<'a> Lasting<'a> {
    pub fn apply(&mut self, state: &'a GameState) {
        for note in &state.annotations {
            self.read_change(note);
        }
        if state.is_full() {
            for note in std::mem::take(&mut self.statements).into_values() {
                self.withdraw(note);
            }
        }
        // Arena uses an id again, for the same statement with new numbers or for another one.
        let restated = state.persistent_annotations.iter().map(|note| &note.id);
        for id in state.diff_deleted_persistent_annotation_ids.iter().chain(restated) {
            if let Some(note) = self.statements.remove(id) {
                self.withdraw(note);
            }
        }
        for note in &state.persistent_annotations {
            if note.kind() == AnnotationKind::Attachment || stated_count(note).is_some() {
                self.statements.insert(note.id, note);
            }
        }
        for note in state.all_annotations() {
            self.read_statement(note);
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

    fn read_change(&mut self, note: &Annotation) {
        if let Some((kind, delta)) = counter_change(note) {
            for &holder in &note.affected_ids {
                let count = self.counters(holder).get(&kind).copied().unwrap_or(0);
                self.set_counters(holder, kind, count.saturating_add(delta));
            }
        } else if note.kind() == AnnotationKind::AttachmentCreated {
            self.hosts.insert(note.affector_id, note.subject());
        } else if note.kind() == AnnotationKind::AttachmentRemoved {
            self.detach(note);
        }
    }

    fn read_statement(&mut self, note: &'a Annotation) {
        if let Some((kind, count)) = stated_count(note) {
            for &holder in &note.affected_ids {
                self.set_counters(holder, kind, count);
            }
        } else if note.kind() == AnnotationKind::Attachment {
            self.hosts.insert(note.affector_id, note.subject());
        } else if note.kind() == AnnotationKind::LossOfGame {
            self.loss_reasons.insert(note.subject(), note.text(Key::Reason));
        }
    }

    fn withdraw(&mut self, statement: &Annotation) {
        let Some((kind, _)) = stated_count(statement) else { return self.detach(statement) };
        for &holder in &statement.affected_ids {
            self.set_counters(holder, kind, 0);
        }
    }

    fn detach(&mut self, note: &Annotation) {
        if self.host(note.affector_id) == Some(note.subject()) {
            self.hosts.remove(&note.affector_id);
        }
    }
}

/// The kind of counter that an annotation adds or removes, and the signed amount.
pub(super) fn counter_change(note: &Annotation) -> Option<(u32, i32)> {
    let sign = match note.kind() {
        AnnotationKind::CounterAdded => 1,
        AnnotationKind::CounterRemoved => -1,
        _ => return None,
    };
    let amount = note.stated_number(Key::TransactionAmount).unwrap_or(1);
    Some((counter_kind(note)?, amount.saturating_mul(sign)))
}

/// The kind of counter that an annotation counts, and how many there are.
fn stated_count(note: &Annotation) -> Option<(u32, i32)> {
    if note.kind() != AnnotationKind::Counter {
        return None;
    }
    Some((counter_kind(note)?, note.stated_number(Key::Count)?))
}

fn counter_kind(note: &Annotation) -> Option<u32> {
    note.stated_number(Key::CounterType).map(i32::cast_unsigned)
}
