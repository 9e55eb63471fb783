//! What a file goes on to say of a value. When two statements disagree, this shows which one it believes itself.

use serde_json::Value;

use super::facts::{CountersDifference, SnapshotLife, SnapshotTapped};
use super::{Event, Fact, Replay, Snapshot, Statement};
use crate::table::{Entity, ObjectId, counter_key};

/// What the next event that matters shows of a value.
enum Shown {
    Value(Value),
    /// The value is lost, as counters are when their card moves.
    Nothing,
}

impl Replay {
    /// The value that the file next takes a fact's subject to have. The fact was noted once `applied` events had been.
    pub fn later_value(&self, fact: &Fact, applied: usize) -> Option<Value> {
        let subject = fact.card.map(Entity::Object).or(fact.player.map(Entity::Player))?;
        match (fact.kind, subject) {
            (SnapshotLife::ID, Entity::Player(player)) => {
                let in_event = |event: &Event| match event.statement {
                    Statement::Life { delta, total } if event.player == Some(player) => {
                        Some(total_before(delta, total))
                    }
                    _ => None,
                };
                let in_snapshot = |snapshot: &Snapshot| {
                    let stated = snapshot.players.iter().find(|stated| stated.player == player)?;
                    Some(stated.life?.value.into())
                };
                self.next_statement(applied, applied + 1, in_event, in_snapshot)
            }
            (SnapshotTapped::ID, Entity::Object(object)) => {
                let logs_untaps =
                    self.events.iter().any(|event| matches!(event.statement, Statement::Tap { tapped: false }));
                let in_event = |event: &Event| match event.statement {
                    Statement::Tap { tapped } if event.object == Some(object) => Some(Shown::Value((!tapped).into())),
                    // It may untap with no event.
                    _ if event.opens.is_some() && !logs_untaps => Some(Shown::Nothing),
                    _ => moves(event, object).then_some(Shown::Nothing),
                };
                let in_snapshot = |snapshot: &Snapshot| {
                    let stated = snapshot.objects.iter().find(|stated| stated.object == object)?;
                    Some(stated.tapped?.value.into())
                };
                self.next_statement(applied, applied + 1, in_event, in_snapshot)
            }
            (CountersDifference::ID, _) => self.later_counters(subject, &fact.name, applied + 1),
            _ => None,
        }
    }

    fn later_counters(&self, subject: Entity, name: &str, from: usize) -> Option<Value> {
        let in_event = |event: &Event| match (&event.statement, subject) {
            (Statement::Counters { on, kind, delta, total }, _)
                if *on == subject && counter_key(kind) == counter_key(name) =>
            {
                Some(total_before(*delta, *total))
            }
            (_, Entity::Object(object)) if moves(event, object) => Some(Shown::Nothing),
            _ => None,
        };
        let in_snapshot = |snapshot: &Snapshot| {
            let counters = match subject {
                Entity::Player(player) => &snapshot.players.iter().find(|stated| stated.player == player)?.counters,
                Entity::Object(object) => &snapshot.objects.iter().find(|stated| stated.object == object)?.counters,
            };
            Some(counters.as_ref()?.value.get(name).into())
        };
        self.next_statement(from, from, in_event, in_snapshot)
    }

    /// Asks the events from position `from` on. If none knows, asks the units that end at `end` or later.
    fn next_statement(
        &self,
        from: usize,
        end: usize,
        in_event: impl Fn(&Event) -> Option<Shown>,
        in_snapshot: impl Fn(&Snapshot) -> Option<Value>,
    ) -> Option<Value> {
        let mut last = self.events.len();
        for (at, event) in self.events.iter().enumerate().skip(from) {
            match in_event(event) {
                Some(Shown::Value(value)) => return Some(value),
                Some(Shown::Nothing) => {
                    last = at;
                    break;
                }
                None => {}
            }
        }
        for unit in &self.units {
            if let (Some(events), Some(after)) = (&unit.events, &unit.after)
                && (end..=last).contains(&events.end)
                && let Some(value) = in_snapshot(after)
            {
                return Some(value);
            }
        }
        None
    }
}

fn total_before(delta: Option<i64>, total: Option<i64>) -> Shown {
    match (delta, total) {
        (Some(delta), Some(total)) => Shown::Value(total.saturating_sub(delta).into()),
        _ => Shown::Nothing,
    }
}

fn moves(event: &Event, object: ObjectId) -> bool {
    event.object == Some(object) && event.movement.is_some()
}
