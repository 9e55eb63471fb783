//! A log whose events can be added, dropped and moved, and which then corrects every reference to them.
//!
//! Units and markers refer to events by number. So each event in the list has an *anchor*: its own old number, or for a
//! new event that of its neighbour. A unit then spans all the events whose anchors it spanned before.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::formats::mtg::tree::{self, items_mut, put};
use crate::replay::Replay;

pub(super) struct EventList {
    key: &'static str,
    /// A script may count from 1.
    first_number: i64,
    pub events: Vec<ListedEvent>,
}

pub(super) struct ListedEvent {
    /// None for a new event that is in no unit.
    pub anchor: Option<i64>,
    pub is_new: bool,
    pub event: Value,
}

impl ListedEvent {
    /// A new event at the same time, in the same unit.
    pub fn beside(&self, kind: &str, data: Value) -> Self {
        let event = json!({"i": 0, "t": self.event["t"], "a": "SYS", "type": kind, "data": data});
        Self { anchor: self.anchor, is_new: true, event }
    }
}

/// Where the events with one anchor now are.
#[derive(Clone, Copy)]
struct Anchored {
    first: usize,
    last: usize,
    /// The event that had the number itself, unless it is gone.
    own: Option<usize>,
}

type Anchors = BTreeMap<i64, Anchored>;

impl EventList {
    /// Takes the events out of `root`, of which `replay` is the reading.
    pub fn take(root: &mut Value, replay: &Replay) -> Self {
        let is_script = root["scenario"].is_object() || root["mode"] == "scenario";
        let counts_from_one = is_script && replay.events.first().is_some_and(|event| event.number == 1);
        let mut list = Self { key: tree::log_key(root), first_number: i64::from(counts_from_one), events: Vec::new() };
        for (at, event) in tree::log_mut(root).iter_mut().enumerate() {
            let anchor = replay.events.get(at).map(|read| read.number);
            list.events.push(ListedEvent { anchor, is_new: false, event: event.take() });
        }
        list
    }

    pub fn count_from_zero(&mut self) {
        self.first_number = 0;
    }

    /// Each new event goes before the one now at its position.
    pub fn insert_all(&mut self, mut added: Vec<(usize, ListedEvent)>) {
        added.sort_by_key(|(before, _)| *before);
        let mut added = added.into_iter().peekable();
        for (at, old) in std::mem::take(&mut self.events).into_iter().enumerate() {
            while let Some((_, new)) = added.next_if(|(before, _)| *before <= at) {
                self.events.push(new);
            }
            self.events.push(old);
        }
        self.events.extend(added.map(|(_, new)| new));
    }

    /// Returns whether any number changed.
    pub fn put_back(mut self, root: &mut Value) -> bool {
        let has_new_length = root[self.key].as_array().is_some_and(|old| old.len() != self.events.len());
        let is_changed = self.renumber() || has_new_length;
        if is_changed {
            let anchors = self.anchors();
            for unit in items_mut(root, "views_l2") {
                self.correct_decisions(unit, &anchors);
                self.correct_range(unit, &anchors);
            }
            for marker in items_mut(root, "learning_markers") {
                self.correct_marker(marker, &anchors);
            }
        }
        if root[self.key].is_array() || !self.events.is_empty() {
            put(root, self.key, self.events.into_iter().map(|listed| listed.event).collect::<Value>());
        }
        is_changed
    }

    /// Returns whether any event's number was not its position's.
    fn renumber(&mut self) -> bool {
        let mut is_changed = false;
        for (number, listed) in (self.first_number..).zip(&mut self.events) {
            if listed.event.is_object() && (listed.is_new || listed.event["i"].as_f64() != Some(number as f64)) {
                put(&mut listed.event, "i", number);
                is_changed = true;
            }
        }
        is_changed
    }

    fn anchors(&self) -> Anchors {
        let mut anchors = Anchors::new();
        for (at, listed) in self.events.iter().enumerate() {
            let Some(anchor) = listed.anchor else { continue };
            let anchored = anchors.entry(anchor).or_insert(Anchored { first: at, last: at, own: None });
            anchored.last = at;
            if !listed.is_new {
                anchored.own.get_or_insert(at);
            }
        }
        anchors
    }

    fn number(&self, at: usize) -> Value {
        (self.first_number + at as i64).into()
    }

    /// None if the event is gone.
    fn new_number(&self, old: &Value, anchors: &Anchors) -> Option<Value> {
        Some(self.number(anchors.get(&old.as_i64()?)?.own?))
    }

    fn correct_decisions(&self, unit: &mut Value, anchors: &Anchors) {
        if let Some(Value::Array(decisions)) = unit.get_mut("decision_events") {
            *decisions = decisions.iter().filter_map(|old| self.new_number(old, anchors)).collect();
        }
        for item in items_mut(unit, "stack") {
            if let Some(link) = item.get_mut("linked_decision_event") {
                *link = self.new_number(link, anchors).unwrap_or_default();
            }
        }
    }

    fn correct_range(&self, unit: &mut Value, anchors: &Anchors) {
        let Some(start) = unit["l1_range"][0].as_i64() else { return };
        let Some(end) = unit["l1_range"][1].as_i64() else { return };
        if start > end {
            return;
        }
        let first_held = anchors.range(start..=end).map(|(_, anchored)| anchored.first).min();
        let last_held = anchors.range(start..=end).map(|(_, anchored)| anchored.last).max();
        // If its events are gone, what people wrote in it stays, on the nearest event.
        let Some(first) = first_held.or_else(|| nearest(anchors, start)) else { return };
        let last = last_held.unwrap_or(first);
        if first_held.is_none() {
            put(unit, "before", json!({}));
            put(unit, "after", json!({}));
        }
        put(unit, "l1_range", [self.number(first), self.number(last)]);
        if !anchors.contains_key(&start) {
            tree::restate(unit, "t_start", self.events[first].event["t"].clone());
        }
        if !anchors.contains_key(&end) {
            tree::restate(unit, "t_end", self.events[last].event["t"].clone());
        }
    }

    fn correct_marker(&self, marker: &mut Value, anchors: &Anchors) {
        let Some(old) = marker["event_index"].as_i64() else { return };
        if let Some(number) = self.new_number(&marker["event_index"], anchors) {
            put(marker, "event_index", number);
        } else if let Some(near) = nearest(anchors, old) {
            put(marker, "event_index", self.number(near));
            tree::restate(marker, "t", self.events[near].event["t"].clone());
        }
    }
}

/// The position of the last event before one that is gone, or else the first after it.
fn nearest(anchors: &Anchors, old: i64) -> Option<usize> {
    if let Some((_, before)) = anchors.range(..=old).next_back() {
        return Some(before.last);
    }
    let (_, after) = anchors.range(old..).next()?;
    Some(after.first)
}
