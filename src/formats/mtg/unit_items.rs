//! What a unit says of the log: its decisions and its stack items.

use std::ops::Range;

use serde_json::Value;

use super::facts::{StackItemDifference, StrayDecision};
use super::ids::{SYSTEM, is_id};
use crate::replay::{Fact, Outcome, Replay, StackHistory, StackRecord, Topics};
use crate::source::{Document, Json, Place};

pub(super) fn check_items(replay: &Replay, document: &Document) -> Vec<Fact> {
    let mut facts = Vec::new();
    if replay.units.is_empty() {
        return facts;
    }
    let history = StackHistory::new(replay);
    for unit in &replay.units {
        let Some(events) = &unit.events else { continue };
        // With events missing or unreadable, a unit may well be right where the log is not.
        let with_next = &replay.events[events.start..(events.end + 1).min(replay.events.len())];
        if with_next.iter().any(|event| event.obscures != Topics::NONE) {
            continue;
        }
        let written = document.at(unit.place);
        // Several at once have one cause, such as a wrong range.
        let mut decisions = written.items_of("decision_events");
        facts.extend(decisions.find_map(|number| stray_decision(replay, events, written, number)));
        if history.records.is_empty() {
            continue;
        }
        for item in written.items_of("stack") {
            facts.extend(item_difference(replay, &history, events.end, item));
        }
    }
    facts
}

fn stray_decision(replay: &Replay, events: &Range<usize>, unit: Json, number: Json) -> Option<Fact> {
    let stated = number.as_i64()?;
    let Some(at) = replay.position_of(stated).filter(|at| events.contains(at)) else {
        let earlier = unit.get("l1_range").map(Json::place);
        return Some(StrayDecision { name: "outside", stated, expected: None, earlier }.at(number.place()));
    };
    let event = &replay.events[at];
    // A decision by the system has its own finding.
    if event.actor.is_some() || event.statement.is_decision() {
        return None;
    }
    let actor = number.document().at(event.place).get("a")?;
    if actor.as_str() != Some(SYSTEM) {
        return None;
    }
    let expected = Some(event.kind.to_string());
    Some(StrayDecision { name: "system", stated, expected, earlier: Some(actor.place()) }.at(number.place()))
}

/// The first field of a stack item that the log contradicts, as far as the event at `end`.
fn item_difference(replay: &Replay, history: &StackHistory, end: usize, item: Json) -> Option<Fact> {
    let id = item.get("stack")?;
    let Some(record) = history.before(id.as_str()?, end) else {
        if !is_id(id.as_str()?, 's') {
            return None;
        }
        return Some(difference(id, id.to_value(), Value::Null, None));
    };
    let pushed = item.document().at(replay.events[record.pushed].place).get("data")?;
    item.members().find_map(|field| match field.key() {
        "controller" if !is_player(replay, field) || !is_player(replay, pushed.get("controller")?) => None,
        "kind" | "controller" | "source" | "card" | "card_name" => text_difference(field, pushed),
        "targets" => target_difference(field, pushed),
        "linked_decision_event" => decision_difference(replay, record, field),
        "outcome" => outcome_difference(replay, record, field),
        _ => None,
    })
}

fn difference(field: Json, stated: Value, expected: Value, earlier: Option<Place>) -> Fact {
    StackItemDifference { name: field.key().to_owned(), stated, expected, earlier }.at(field.place())
}

/// An unknown player has its own finding.
fn is_player(replay: &Replay, value: Json) -> bool {
    value.as_str().is_some_and(|id| replay.player_named(id).is_some())
}

fn text_difference(field: Json, pushed: Json) -> Option<Fact> {
    let logged = pushed.get(field.key())?;
    if logged.as_str()? == field.as_str()? {
        return None;
    }
    Some(difference(field, field.to_value(), logged.to_value(), Some(logged.place())))
}

fn target_difference(field: Json, pushed: Json) -> Option<Fact> {
    let logged = pushed.get("targets")?;
    if logged.is_empty() || target_ids(logged) == target_ids(field) {
        return None;
    }
    let mut stated = target_ids(field).join(", ");
    if stated.is_empty() {
        stated = "none".to_owned();
    }
    Some(difference(field, stated.into(), target_ids(logged).join(", ").into(), Some(logged.place())))
}

fn target_ids(targets: Json<'_>) -> Vec<&str> {
    targets.items().filter_map(|target| target.text("obj")).collect()
}

fn decision_difference(replay: &Replay, record: &StackRecord, field: Json) -> Option<Fact> {
    let decision = &replay.events[record.decision?];
    if field.as_i64()? == decision.number {
        return None;
    }
    Some(difference(field, field.to_value(), decision.number.into(), Some(decision.place)))
}

/// A log cannot tell a spell that fizzled from one that was countered, unless it says so.
fn outcome_difference(replay: &Replay, record: &StackRecord, field: Json) -> Option<Fact> {
    let (at, outcome) = record.ended?;
    let is_said_to_resolve = field.as_str()? == Outcome::Resolved.name();
    if is_said_to_resolve == (outcome == Outcome::Resolved) {
        return None;
    }
    Some(difference(field, field.to_value(), outcome.name().into(), Some(replay.events[at].place)))
}
