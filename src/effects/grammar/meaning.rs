//! Fills a wording's meaning in with the meanings of its slots.
//!
//! `$name` is a slot's meaning, and `$text` the words that the whole wording matched. A slot that matched nothing is left
//! out of its list or map. A slot's list that lands inside another list is spliced into it. The key `+` merges a map
//! into its own, and lists under one key are then joined.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::chart::{Chart, Matched};
use super::pattern::{Pattern, Slot};
use crate::effects::{Aspects, Unread};

const TEXT: &str = "text";
/// The words of the whole wording, as not understood.
const UNREAD_TEXT: &str = "unread_text";
const MERGE: &str = "+";

/// Fails if a meaning names a slot that its pattern lacks.
pub(super) fn check(meaning: &Value, pattern: &Pattern) -> Result<(), String> {
    match meaning {
        Value::String(text) => match text.strip_prefix('$') {
            Some(name) if name != TEXT && name != UNREAD_TEXT && !pattern.names.iter().any(|known| known == name) => {
                Err(format!("its meaning uses `${name}`, but this wording has no such slot"))
            }
            _ => Ok(()),
        },
        Value::Array(items) => items.iter().try_for_each(|item| check(item, pattern)),
        Value::Object(members) => members.values().try_for_each(|member| check(member, pattern)),
        _ => Ok(()),
    }
}

/// Adds each part of a meaning that stands for words that were not understood.
pub(super) fn add_unread(meaning: &Value, unread: &mut Vec<Unread>) {
    match meaning {
        Value::Object(members) if members.contains_key("touches") => {
            if let Ok(words) = Unread::deserialize(meaning)
                && unread.iter().all(|other| other.text != words.text)
            {
                unread.push(words);
            }
        }
        Value::Object(members) => members.values().for_each(|member| add_unread(member, unread)),
        Value::Array(items) => items.iter().for_each(|item| add_unread(item, unread)),
        _ => {}
    }
}

/// The meaning of one match.
pub(super) fn of(chart: &Chart, found: usize) -> Value {
    let found = &chart.matches[found];
    let text = chart.text_of(&found.tokens);
    match &found.what {
        Matched::Noun(noun) => Value::from(&***noun),
        Matched::BuiltIn(Slot::Digits) => text.parse::<u16>().unwrap_or_default().into(),
        Matched::BuiltIn(Slot::Unread) => not_understood(chart, text),
        Matched::BuiltIn(_) => text.into(),
        Matched::Wording(wording, slots) => {
            let mut filler = Filler { chart, text, slots: Vec::new() };
            for &(name, found) in slots {
                let meaning = of(chart, found);
                filler.slots.push((&wording.pattern.names[name], meaning));
            }
            filler.fill(&wording.meaning).unwrap_or_default()
        }
    }
}

fn not_understood(chart: &Chart, text: &str) -> Value {
    let words = chart.grammar.unread(text);
    let touches: Vec<String> = Aspects::iter_names(&words.touches).map(|(name, _)| name.to_lowercase()).collect();
    json!({"text": text, "touches": touches})
}

struct Filler<'a> {
    chart: &'a Chart<'a>,
    text: &'a str,
    slots: Vec<(&'a str, Value)>,
}

impl Filler<'_> {
    fn fill(&self, meaning: &Value) -> Option<Value> {
        match meaning {
            Value::String(text) => match text.strip_prefix('$') {
                Some(name) => self.slot(name),
                None => Some(meaning.clone()),
            },
            Value::Array(items) => Some(self.fill_list(items)),
            Value::Object(members) => self.fill_map(members),
            _ => Some(meaning.clone()),
        }
    }

    fn slot(&self, name: &str) -> Option<Value> {
        if let Some((_, meaning)) = self.slots.iter().find(|(own, _)| *own == name) {
            return Some(meaning.clone()).filter(|meaning| !meaning.is_null());
        }
        match name {
            TEXT => Some(self.text.into()),
            UNREAD_TEXT => Some(not_understood(self.chart, self.text)),
            _ => None,
        }
    }

    fn fill_list(&self, items: &[Value]) -> Value {
        let mut list = Vec::new();
        for item in items {
            match self.fill(item) {
                Some(Value::Array(inner)) if item.is_string() => list.extend(inner),
                Some(filled) => list.push(filled),
                None => {}
            }
        }
        list.into()
    }

    /// A map whose only slot matched nothing is itself nothing.
    fn fill_map(&self, members: &Map<String, Value>) -> Option<Value> {
        let mut map = Map::new();
        for (key, member) in members {
            match self.fill(member) {
                Some(Value::Object(merged)) if key == MERGE => {
                    for (key, value) in merged {
                        join(&mut map, key, value);
                    }
                }
                Some(filled) => join(&mut map, key.clone(), filled),
                None => {}
            }
        }
        if map.is_empty() && !members.is_empty() { None } else { Some(map.into()) }
    }
}

fn join(map: &mut Map<String, Value>, key: String, value: Value) {
    match (map.get_mut(&key), value) {
        (Some(Value::Array(list)), Value::Array(more)) => list.extend(more),
        (Some(Value::Object(inner)), Value::Object(more)) => {
            for (key, value) in more {
                join(inner, key, value);
            }
        }
        (_, value) => drop(map.insert(key, value)),
    }
}
