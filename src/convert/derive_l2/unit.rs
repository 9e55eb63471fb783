//! One stretch of a game as a unit, with its stack items.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::snapshot::SnapshotWriter;
use crate::formats::mtg::tree::{put, without_nulls};
use crate::load::GameFile;
use crate::replay::{StackRecord, State, Statement, StretchStates};
use crate::source::Json;

pub(super) struct NewUnit {
    /// Their positions.
    pub events: Range<usize>,
    pub value: Value,
}

pub(super) struct UnitWriter<'a> {
    file: &'a GameFile,
    snapshots: SnapshotWriter<'a>,
    /// The stack items of the file's old units, by id.
    old_items: FxHashMap<&'a str, Json<'a>>,
}

impl<'a> UnitWriter<'a> {
    pub fn new(file: &'a GameFile) -> Self {
        let mut old_items = FxHashMap::default();
        for unit in &file.replay.units {
            for item in file.document.at(unit.place).items_of("stack") {
                if let Some(id) = item.text("stack") {
                    old_items.insert(id, item);
                }
            }
        }
        Self { file, snapshots: SnapshotWriter::new(file), old_items }
    }

    /// Its number is left at 0.
    pub fn write(&self, states: &StretchStates) -> NewUnit {
        let events = &self.file.replay.events;
        let range = states.stretch.events.clone();
        let first = &events[range.start];
        let last = &events[range.end - 1];
        let choices = states.stretch.decision.iter().flat_map(|decision| &decision.choices);
        let value = without_nulls(json!({
            "u": 0,
            "t_start": self.file.document.at(first.place).text("t"),
            "t_end": self.file.document.at(last.place).text("t"),
            "l1_range": [first.number, last.number],
            "decision_events": choices.map(|&at| events[at].number).collect::<Value>(),
            "before": self.snapshots.write(&states.before),
            "stack": self.stack_items(&range, &states.after),
            "after": self.snapshots.write(&states.after),
            "annotations": {"decision_quality": null, "alternative_lines": [], "key_moment": false, "teaching_notes": ""},
        }));
        NewUnit { events: range, value }
    }

    fn stack_items(&self, events: &Range<usize>, after: &State) -> Value {
        let records = &self.file.stack_history().records;
        let first = records.partition_point(|record| record.pushed < events.start);
        let own = records[first..].iter().take_while(|record| record.pushed < events.end);
        own.filter_map(|record| self.stack_item(record, after)).collect()
    }

    /// None for an item with no id, which nothing could refer to.
    fn stack_item(&self, record: &StackRecord, state: &State) -> Option<Value> {
        let events = &self.file.replay.events;
        let Statement::Push(entry) = &events[record.pushed].statement else { return None };
        let id = entry.id.as_deref()?;
        let pushed = self.payload(record.pushed)?;
        let decided = record.decision.and_then(|at| self.payload(at));
        let mut item = json!({});
        for key in ["stack", "kind", "controller", "source", "card", "card_name"] {
            if let Some(value) = pushed.get(key) {
                put(&mut item, key, value.to_value());
            }
        }
        let targets = first_filled("targets", pushed, decided).into_iter().flat_map(Json::items);
        put(&mut item, "targets", targets.map(|target| self.named_target(target, state)).collect::<Value>());
        put(&mut item, "choices", first_filled("choices", pushed, decided).map_or(json!({}), Json::to_value));
        if let Some(decision) = record.decision {
            put(&mut item, "linked_decision_event", events[decision].number);
        }
        if let Some(mana) = decided.and_then(|data| data.follow("/cost/mana")) {
            put(&mut item, "mana_paid", symbols(mana));
        }
        if let Some((_, outcome)) = record.ended {
            put(&mut item, "outcome", outcome.name());
        }
        if let Some(old) = self.old_items.get(id) {
            fill_in(&mut item, old.to_value());
        }
        Some(item)
    }

    fn payload(&self, event: usize) -> Option<Json<'a>> {
        self.file.document.at(self.file.replay.events[event].place).get("data")
    }

    fn named_target(&self, target: Json, state: &State) -> Value {
        let replay = &self.file.replay;
        let mut named = target.to_value();
        if target.get("name").is_none()
            && let Some(id) = target.text("obj")
            && let Some(object) = replay.object_named(id)
            && let Some(card) = state.table.object(object).card()
        {
            put(&mut named, "name", replay.card(card).name.as_str());
        }
        named
    }
}

/// A list or a map with something in it, from the item's PUT_ON_STACK or else from its decision.
fn first_filled<'a>(key: &str, pushed: Json<'a>, decided: Option<Json<'a>>) -> Option<Json<'a>> {
    std::iter::once(pushed).chain(decided).filter_map(|data| data.get(key)).find(|value| !value.is_empty())
}

/// `["{1}{G}", "{G}"]` as `["1", "G", "G"]`.
fn symbols(mana: Json) -> Value {
    let written = mana.items().filter_map(Json::as_str);
    written.flat_map(|text| text.split(['{', '}'])).map(str::trim).filter(|symbol| !symbol.is_empty()).collect()
}

/// Whether it says no more than a new unit does.
pub(super) fn is_blank(value: &Value) -> bool {
    value.is_null() || *value == false || *value == "" || value.as_array().is_some_and(Vec::is_empty)
}

/// Adds what `from` has and `into` lacks, at any depth.
fn fill_in(into: &mut Value, from: Value) {
    match (into, from) {
        (Value::Object(own), Value::Object(more)) => {
            for (key, value) in more {
                fill_in(own.entry(key).or_insert(Value::Null), value);
            }
        }
        (Value::Array(own), Value::Array(more)) if !own.is_empty() => {
            for (own, value) in own.iter_mut().zip(more) {
                fill_in(own, value);
            }
        }
        (own, from) if is_blank(own) => *own = from,
        _ => {}
    }
}
