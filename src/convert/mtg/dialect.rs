//! Writes out what reading a dialect only kept in mind: events to skip or to put off, losses, and which ids are tokens.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::draft::Draft;
use super::event_list::{EventList, ListedEvent};
use crate::formats::Normalization;
use crate::formats::mtg::tree;

/// The fields that hold an object's id, or a list or map of them.
const ID_FIELDS: &[&str] = &[
    "obj",
    "card",
    "source",
    "target",
    "targets",
    "attached_to",
    "granted_by",
    "attackers",
    "blockers",
    "cards",
    "zones",
    "objects",
    "sacrifice",
    "chosen",
    "options",
];

impl Draft<'_> {
    pub(super) fn discard_meaningless(&mut self, dialect: &Normalization) {
        for pointer in dialect.discard(&mut self.root) {
            self.note_change(format!("dropped {pointer}, which means something else in this dialect"));
        }
    }

    /// Drops the events that the dialect has no use for, puts the others in order, and marks the losses that only its snapshots show.
    pub(super) fn make_explicit(&mut self, list: &mut EventList, dialect: &Normalization) {
        self.note_change(format!("rewrote the dialect of {} as plain notation", dialect.title));
        let dropped = put_in_order(list, dialect);
        self.note_changes(
            "dropped",
            dropped,
            "event that repeats what the file says elsewhere",
            "events that repeat what the file says elsewhere",
        );
        for loss in &dialect.losses {
            self.add_loss(list, loss.unit, &loss.player);
        }
    }

    /// At the end of the unit, unless an event tells of it already.
    fn add_loss(&self, list: &mut EventList, unit: usize, player: &str) {
        let is_loss = |data: &Value| data["action"] == "player_loses" && data["player"] == player;
        if list.events.iter().any(|listed| is_loss(&listed.event["data"])) {
            return;
        }
        let Some(end) = self.root["views_l2"][unit]["l1_range"][1].as_i64() else { return };
        let is_by_then = |listed: &ListedEvent| listed.anchor.is_some_and(|anchor| anchor <= end);
        let Some(last) = list.events.iter().rposition(is_by_then) else { return };
        let mut loss = json!({"action": "player_loses", "player": player});
        // No event of the dialect shows poison, so the loss has to.
        if self.root["meta"]["win_condition"] == "poison" {
            tree::put(&mut loss, "reason", "poison");
        }
        list.events.insert(last + 1, list.events[last].beside("STATE_BASED", loss));
    }

    /// `c57` becomes `t57`, unless the file has a token of that id already.
    pub(super) fn rename_tokens(&mut self, tokens: &[String]) {
        let mut old_ids: FxHashMap<String, &str> = tokens.iter().map(|id| (id.replacen('c', "t", 1), &**id)).collect();
        forget_taken(&self.root, &mut old_ids);
        let new_ids: FxHashMap<&str, String> = old_ids.into_iter().map(|(new, old)| (old, new)).collect();
        if !new_ids.is_empty() {
            rename(&mut self.root, &new_ids, false);
        }
        self.note_changes("gave a token's id to", new_ids.len(), "token", "tokens");
    }
}

/// Returns how many events were dropped.
fn put_in_order(list: &mut EventList, dialect: &Normalization) -> usize {
    let mut left: Vec<Option<ListedEvent>> = std::mem::take(&mut list.events).into_iter().map(Some).collect();
    for at in 0..left.len() {
        if dialect.ignored.contains(&at) {
            continue;
        }
        list.events.extend(left[at].take());
        for &early in dialect.deferred.get(&at).into_iter().flatten() {
            if let Some(early) = left[early].take()
                && let Some(arrival) = list.events.last()
            {
                let kind = early.event["type"].as_str().unwrap_or_default();
                list.events.push(arrival.beside(kind, early.event["data"].clone()));
            }
        }
    }
    left.iter().flatten().count()
}

/// Takes out of `old_ids` each new id that the file has, as a text or as a key.
fn forget_taken(value: &Value, old_ids: &mut FxHashMap<String, &str>) {
    match value {
        Value::String(text) => {
            old_ids.remove(text);
        }
        Value::Array(items) => {
            for item in items {
                forget_taken(item, old_ids);
            }
        }
        Value::Object(members) => {
            for (key, member) in members {
                old_ids.remove(key);
                forget_taken(member, old_ids);
            }
        }
        _ => {}
    }
}

fn rename(value: &mut Value, new_ids: &FxHashMap<&str, String>, holds_ids: bool) {
    match value {
        Value::String(text) if holds_ids => {
            if let Some(new) = new_ids.get(text.as_str()) {
                text.clone_from(new);
            }
        }
        Value::Array(items) => {
            for item in items {
                rename(item, new_ids, holds_ids);
            }
        }
        Value::Object(members) => {
            if holds_ids && members.keys().any(|key| new_ids.contains_key(key.as_str())) {
                for (key, member) in std::mem::take(members) {
                    members.insert(new_ids.get(key.as_str()).cloned().unwrap_or(key), member);
                }
            }
            for (key, member) in members {
                rename(member, new_ids, holds_ids || ID_FIELDS.contains(&key.as_str()));
            }
        }
        _ => {}
    }
}
