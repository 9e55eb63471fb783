//! Derives the learning view of an MTG replay: a unit for each decision.

mod inherit;
mod snapshot;

use std::convert::Infallible;
use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value, json};

use super::Converted;
use crate::load::{Failure, GameFile, Loader};
use crate::replay::{Moment, StackRecord, State, Statement, StretchStates, StretchTracker, fold};
use crate::source::Json;

pub struct Derived {
    /// The whole file, with its new `views_l2`.
    pub document: Value,
    /// The positions of each unit's events.
    pub ranges: Vec<Range<usize>>,
    pub notes: Vec<String>,
}

impl Converted {
    pub fn with_derived_l2(mut self, loader: &Loader, name: &str) -> Result<Self, Failure> {
        let derived = derive_l2(&*loader.load_plain(name, self.text)?, &[])?;
        self.text = format!("{:#}\n", derived.document);
        self.notes.extend(derived.notes);
        Ok(self)
    }
}

/// What people wrote in the old units goes to the new ones, and all else in the file stays as it is.
/// Each event at a position in `marked` is given a unit, even if it is part of no decision.
pub fn derive_l2(file: &GameFile, marked: &[usize]) -> Result<Derived, Failure> {
    if file.format.id() != "mtg-replay" || !file.is_whole() {
        return Err(Failure::Unusable("only a whole file in MTG Replay Notation can have a learning view".to_owned()));
    }
    let mut decisions = file.stretches();
    decisions.retain(|stretch| stretch.decision.is_some() || marked.iter().any(|at| stretch.events.contains(at)));
    let (mut framer, mut units) = (StretchTracker::new(&decisions), Vec::new());
    let (card_refs, old_items) = (snapshot::card_refs(file), inherit::stack_items(file));
    let Ok(_) = fold(&file.replay, |moment: Moment, state| {
        let ended = framer.observe(moment, state);
        units.extend(ended.map(|framed| (framed.stretch.events.clone(), unit(file, &framed, &card_refs, &old_items))));
        Ok::<_, Infallible>(())
    });
    let notes = inherit::pass_on(file, &mut units);
    let (ranges, mut units): (Vec<_>, Vec<Value>) = units.into_iter().unzip();
    for (number, unit) in units.iter_mut().filter_map(Value::as_object_mut).enumerate() {
        unit.insert("u".to_owned(), number.into());
    }
    let mut document = file.document.root().to_value();
    if let Some(root) = document.as_object_mut() {
        root.insert("views_l2".to_owned(), units.into());
    }
    Ok(Derived { document, ranges, notes })
}

fn unit(file: &GameFile, framed: &StretchStates, card_refs: &[&str], old_items: &FxHashMap<&str, Json>) -> Value {
    let (events, range) = (&file.replay.events, &framed.stretch.events);
    let (first, last) = (&events[range.start], &events[range.end - 1]);
    let choices = framed.stretch.decision.iter().flat_map(|decision| &decision.choices);
    let records = &file.stack_history().records;
    let records = &records[records.partition_point(|record| record.pushed < range.start)..];
    let stack = records.iter().take_while(|record| record.pushed < range.end);
    let mut unit = json!({
        "u": 0,
        "t_start": file.document.at(first.place).text("t"),
        "t_end": file.document.at(last.place).text("t"),
        "l1_range": [first.number, last.number],
        "decision_events": choices.map(|&at| events[at].number).collect::<Value>(),
        "before": snapshot::write(&file.replay, card_refs, &framed.before),
        "stack": stack.filter_map(|record| stack_item(file, record, &framed.after, old_items)).collect::<Value>(),
        "after": snapshot::write(&file.replay, card_refs, &framed.after),
        "annotations": {"decision_quality": null, "alternative_lines": [], "key_moment": false, "teaching_notes": ""},
    });
    unit.as_object_mut().into_iter().for_each(|unit| unit.retain(|_, value| !value.is_null()));
    unit
}

/// None for an item with no id, which nothing could refer to.
fn stack_item(
    file: &GameFile,
    record: &StackRecord,
    state: &State,
    old_items: &FxHashMap<&str, Json>,
) -> Option<Value> {
    let replay = &file.replay;
    let Statement::Push(entry) = &replay.events[record.pushed].statement else { return None };
    let id = entry.id.as_deref()?;
    let data = |at: usize| file.document.at(replay.events[at].place).get("data");
    let (pushed, decided) = (data(record.pushed)?, record.decision.and_then(data));
    let mut item = Map::new();
    let mut put = |key: &str, value: Option<Value>| item.extend(value.map(|value| (key.to_owned(), value)));
    for key in ["stack", "kind", "controller", "source", "card", "card_name"] {
        put(key, pushed.get(key).map(Json::to_value));
    }
    let stated = |key: &str| {
        let places = [Some(pushed), decided].into_iter().flatten();
        places.filter_map(|data| data.get(key)).find(|value| !value.is_empty())
    };
    let named = |target: Json| {
        let object = target.text("obj").and_then(|id| replay.object_named(id)).map(|object| state.table.object(object));
        let name = object.and_then(|object| object.card()).map(|card| replay.card(card).name.as_str());
        let mut target = target.to_value();
        if let Some((target, name)) = target.as_object_mut().zip(name) {
            target.entry("name").or_insert_with(|| name.into());
        }
        target
    };
    put("targets", Some(stated("targets").into_iter().flat_map(Json::items).map(named).collect()));
    put("choices", Some(stated("choices").map_or_else(|| json!({}), Json::to_value)));
    put("linked_decision_event", record.decision.map(|at| replay.events[at].number.into()));
    put("mana_paid", decided.and_then(|data| data.follow("/cost/mana")).map(symbols));
    put("outcome", record.ended.map(|(_, outcome)| outcome.name().into()));
    let mut item = Value::from(item);
    old_items.get(id).into_iter().for_each(|old| inherit::fill_in(&mut item, old.to_value()));
    Some(item)
}

/// `["{1}{G}", "{G}"]` as `["1", "G", "G"]`.
fn symbols(mana: Json) -> Value {
    let written = mana.items().filter_map(Json::as_str);
    written.flat_map(|text| text.split(['{', '}'])).map(str::trim).filter(|symbol| !symbol.is_empty()).collect()
}
