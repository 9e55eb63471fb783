//! A log whose events can be added, dropped and moved, and which then mends every reference to them.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::formats::mtg::tree::{self, items_mut, put};
use crate::replay::Replay;

pub(super) struct Log {
    key: &'static str,
    /// A script may count from 1.
    start: i64,
    pub entries: Vec<Entry>,
}

pub(super) struct Entry {
    /// The old number of the event that it is, or goes with. A unit that held that one holds this.
    pub anchor: Option<i64>,
    pub is_new: bool,
    pub event: Value,
}

impl Entry {
    /// A new event at the same time, in the same unit.
    pub fn beside(&self, kind: &str, data: Value) -> Self {
        let event = json!({"i": 0, "t": self.event["t"], "a": "SYS", "type": kind, "data": data});
        Self { anchor: self.anchor, is_new: true, event }
    }
}

/// Where the entries with one anchor now are.
#[derive(Clone, Copy)]
struct Moved {
    first: usize,
    last: usize,
    own: Option<usize>,
}

impl Log {
    /// Takes the events out of `root`, of which `replay` is the reading.
    pub fn take(root: &mut Value, replay: &Replay) -> Self {
        let is_script = root["scenario"].is_object() || root["mode"] == "scenario";
        let start = i64::from(is_script && replay.events.first().is_some_and(|event| event.number == 1));
        let key = tree::log_key(root);
        let entry = |(at, event): (usize, &mut Value)| Entry {
            anchor: replay.events.get(at).map(|read| read.number),
            is_new: false,
            event: event.take(),
        };
        Self { key, start, entries: tree::log_mut(root).iter_mut().enumerate().map(entry).collect() }
    }

    pub fn count_from_zero(&mut self) {
        self.start = 0;
    }

    /// Each new entry goes before the one now at its position.
    pub fn insert_all(&mut self, mut added: Vec<(usize, Entry)>) {
        added.sort_by_key(|(at, _)| *at);
        let mut added = added.into_iter().peekable();
        for (at, entry) in std::mem::take(&mut self.entries).into_iter().enumerate() {
            self.entries.extend(std::iter::from_fn(|| added.next_if(|(before, _)| *before <= at)).map(|(_, new)| new));
            self.entries.push(entry);
        }
        self.entries.extend(added.map(|(_, new)| new));
    }

    /// Returns whether any number changed.
    pub fn put_back(mut self, root: &mut Value) -> bool {
        let mut moved: BTreeMap<i64, Moved> = BTreeMap::new();
        let mut changed = root[self.key].as_array().is_some_and(|old| old.len() != self.entries.len());
        for (at, entry) in self.entries.iter_mut().enumerate() {
            let number = self.start + at as i64;
            if entry.event.is_object() && (entry.is_new || entry.event["i"].as_f64() != Some(number as f64)) {
                put(&mut entry.event, "i", number);
                changed = true;
            }
            if let Some(anchor) = entry.anchor {
                let place = moved.entry(anchor).or_insert(Moved { first: at, last: at, own: None });
                (place.last, place.own) = (at, place.own.or((!entry.is_new).then_some(at)));
            }
        }
        if changed {
            items_mut(root, "views_l2").iter_mut().for_each(|unit| self.mend_unit(unit, &moved));
            items_mut(root, "learning_markers").iter_mut().for_each(|marker| self.mend_marker(marker, &moved));
        }
        if root[self.key].is_array() || !self.entries.is_empty() {
            put(root, self.key, self.entries.into_iter().map(|entry| entry.event).collect::<Value>());
        }
        changed
    }

    fn number(&self, at: usize) -> Value {
        (self.start + at as i64).into()
    }

    fn mend_unit(&self, unit: &mut Value, moved: &BTreeMap<i64, Moved>) {
        let renumbered = |old: &Value| Some(self.number(moved.get(&old.as_i64()?)?.own?));
        if let Some(decisions) = unit.get_mut("decision_events").and_then(Value::as_array_mut) {
            *decisions = decisions.iter().filter_map(renumbered).collect();
        }
        for link in items_mut(unit, "stack").iter_mut().filter_map(|item| item.get_mut("linked_decision_event")) {
            *link = renumbered(link).unwrap_or_default();
        }
        let range = unit["l1_range"][0].as_i64().zip(unit["l1_range"][1].as_i64());
        let Some((start, end)) = range.filter(|(start, end)| start <= end) else { return };
        let held = || moved.range(start..=end).map(|(_, place)| place);
        let (first, last) = match held().map(|place| place.first).min().zip(held().map(|place| place.last).max()) {
            Some(range) => range,
            // Its events are gone, but what people wrote in it stays, on the nearest event.
            None => {
                let Some(near) = nearest(moved, start) else { return };
                ["before", "after"].into_iter().for_each(|key| put(unit, key, json!({})));
                (near, near)
            }
        };
        put(unit, "l1_range", [self.number(first), self.number(last)]);
        for (key, old, at) in [("t_start", start, first), ("t_end", end, last)] {
            if let Some(time) = unit.get_mut(key).filter(|_| !moved.contains_key(&old)) {
                *time = self.entries[at].event["t"].clone();
            }
        }
    }

    fn mend_marker(&self, marker: &mut Value, moved: &BTreeMap<i64, Moved>) {
        let Some(old) = marker["event_index"].as_i64() else { return };
        if let Some(own) = moved.get(&old).and_then(|place| place.own) {
            put(marker, "event_index", self.number(own));
        } else if let Some(near) = nearest(moved, old) {
            put(marker, "event_index", self.number(near));
            tree::restate(marker, "t", self.entries[near].event["t"].clone());
        }
    }
}

/// The position of the last event before one that is gone, or else the first after it.
fn nearest(moved: &BTreeMap<i64, Moved>, old: i64) -> Option<usize> {
    let before = moved.range(..=old).next_back().map(|(_, place)| place.last);
    before.or_else(|| moved.range(old..).next().map(|(_, place)| place.first))
}
