//! A document that reads as another JSON value, while each part still points at the text that it stands for.
//!
//! A dialect changes a copy of the file's value freely. The changed value is then laid beside the original, to find
//! each part's counterpart: items of a list by position, and members by key. A new key stands for one that is gone.
//! Findings so show the file as it is written.

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use super::document::{Counterpart, Document, Original};
use super::json::Json;
use super::node::{JsonFault, Kind, Node, Place, Presence, Span, hash_key};

struct Rewriter {
    document: Document,
    counterparts: Vec<Counterpart>,
}

impl Document {
    /// `value` is this document's own, altered.
    pub fn rewritten(self, value: &Value) -> Self {
        let document = Self { text: self.text.clone(), extra: self.extra.clone(), ..Self::default() };
        let mut rewriter = Rewriter { document, counterparts: Vec::with_capacity(self.nodes.len()) };
        rewriter.add("", value, self.root(), true);
        let Rewriter { mut document, counterparts } = rewriter;
        document.faults = moved_faults(&self, &counterparts);
        document.original = Some(Box::new(Original { document: self, counterparts }));
        document
    }
}

/// The original's faults, each at the new place of its value, or else of the nearest ancestor that is left.
fn moved_faults(original: &Document, counterparts: &[Counterpart]) -> Vec<JsonFault> {
    let mut faults = original.faults.clone();
    if faults.is_empty() {
        return faults;
    }
    let mut new_places = FxHashMap::default();
    for (index, counterpart) in (0..).zip(counterparts) {
        if counterpart.is_written {
            new_places.insert(counterpart.place, Place(index));
        }
    }
    for fault in &mut faults {
        fault.place = new_place(original.at(fault.place), &new_places);
        fault.earlier = fault.earlier.map(|earlier| new_place(original.at(earlier), &new_places));
    }
    faults
}

fn new_place(value: Json, new_places: &FxHashMap<Place, Place>) -> Place {
    if let Some(&place) = new_places.get(&value.place()) {
        return place;
    }
    match value.parent() {
        Some(parent) => new_place(parent, new_places),
        None => Place::default(),
    }
}

impl Rewriter {
    /// `old` is the value's counterpart if it `is_written`, and otherwise its nearest ancestor's.
    fn add(&mut self, key: &str, value: &Value, old: Json, is_written: bool) {
        let index = self.document.nodes.len();
        let stored_key = if old.key() == key { old.node().key } else { self.document.store(key) };
        let is_key_in_text = (stored_key.end as usize) < self.document.text.len();
        if is_written
            && !is_key_in_text
            && let Some(span) = old.key_span()
        {
            self.document.escaped_keys.insert(index as u32, span);
        }
        let content = match value {
            Value::Number(number) => self.document.store(&number.to_string()),
            Value::String(text) if old.as_str() == Some(text) => old.node().content,
            Value::String(text) => self.document.store(text),
            _ => Span::default(),
        };
        self.document.nodes.push(Node {
            span: old.span(),
            key: stored_key,
            content,
            key_hash: hash_key(key.as_bytes()),
            kind: kind_of(value),
            presence: Presence::Present,
        });
        self.counterparts.push(Counterpart { place: old.place(), is_written });
        match value {
            Value::Array(items) => {
                self.add_items(items, old, is_written);
                self.close(index, items.len());
            }
            Value::Object(members) => {
                self.add_members(members, old, is_written);
                self.close(index, members.len());
            }
            _ => {}
        }
    }

    fn close(&mut self, container: usize, child_count: usize) {
        let after = self.document.nodes.len() as u32;
        let node = &mut self.document.nodes[container];
        node.set_child_count(child_count as u32);
        node.set_after_descendants(after);
    }

    fn add_items(&mut self, items: &[Value], old: Json, is_written: bool) {
        let mut old_items = old.items();
        for item in items {
            let counterpart = if is_written { old_items.next() } else { None };
            self.add_child("", item, counterpart, old);
        }
    }

    fn add_members(&mut self, members: &Map<String, Value>, old: Json, is_written: bool) {
        if !is_written {
            for (key, value) in members {
                self.add_child(key, value, None, old);
            }
            return;
        }
        let has_same_keys = old.children().map(Json::key).eq(members.keys().map(String::as_str));
        if has_same_keys {
            for ((key, value), counterpart) in members.iter().zip(old.children()) {
                self.add(key, value, counterpart, true);
            }
            return;
        }
        let mut by_key = FxHashMap::default();
        // For an entry that is now filed under its own name.
        let mut by_name = FxHashMap::default();
        for member in old.children() {
            by_key.insert(member.key(), member);
            if let Some(name) = member.text("name") {
                by_name.insert(name, member);
            }
        }
        let mut gone = old.children().filter(|member| !members.contains_key(member.key()));
        for (key, value) in members {
            let same = by_key.get(key.as_str()).or(by_name.get(key.as_str())).copied();
            self.add_child(key, value, same.or_else(|| gone.next()), old);
        }
    }

    fn add_child(&mut self, key: &str, value: &Value, counterpart: Option<Json>, old_parent: Json) {
        match counterpart {
            Some(counterpart) => self.add(key, value, counterpart, true),
            None => self.add(key, value, old_parent, false),
        }
    }
}

fn kind_of(value: &Value) -> Kind {
    match value {
        Value::Null => Kind::Null,
        Value::Bool(true) => Kind::True,
        Value::Bool(false) => Kind::False,
        Value::Number(_) => Kind::Number,
        Value::String(_) => Kind::String,
        Value::Array(_) => Kind::Array,
        Value::Object(_) => Kind::Object,
    }
}
