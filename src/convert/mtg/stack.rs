//! Gives ids to a stack whose items have none, by matching each RESOLVE to the spell or ability that it names.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::Draft;
use super::log::{Entry, Log};
use crate::formats::mtg::is_id;
use crate::formats::mtg::tree::{self, items_mut, put};

/// A search for an item's beginning or end gives up after this many steps.
const DEEPEST_LOOK: usize = 500;

/// An event that put something on the stack, and the RESOLVE of it. A countered spell has none.
type Item = (Option<usize>, Option<usize>);

impl Draft<'_> {
    pub(super) fn number_stack(&mut self, log: &mut Log) {
        let of_kind = |kind: &'static str| {
            log.entries.iter().map(|entry| &entry.event).filter(move |event| event["type"] == kind)
        };
        let has_id = |event: &Value| event["data"]["stack"].as_str().is_some_and(|id| is_id(id, 's'));
        if of_kind("RESOLVE").next().is_none() || of_kind("RESOLVE").chain(of_kind("PUT_ON_STACK")).any(has_id) {
            return;
        }
        let logs_pushes = of_kind("PUT_ON_STACK").next().is_some();
        resolve_before_leaving(&mut log.entries);
        let mut items = match_items(&log.entries, logs_pushes);
        items.sort_by_key(|(begun, resolved)| begun.or(*resolved));
        let (mut added, mut by_decision) = (Vec::new(), FxHashMap::default());
        for (number, &(begun, resolved)) in items.iter().enumerate() {
            let id = format!("s{}", number + 1);
            for at in resolved.into_iter().chain(begun.filter(|_| logs_pushes)) {
                log.entries[at].event.get_mut("data").into_iter().for_each(|data| put(data, "stack", id.as_str()));
            }
            match (begun, resolved) {
                (Some(at), _) if !logs_pushes => added.push((at + 1, push(&log.entries[at], &id))),
                (None, Some(at)) => added.push((at, push(&log.entries[at], &id))),
                _ => {}
            }
            let decision = begun.and_then(|at| {
                log.entries[..=at].iter().rev().take(DEEPEST_LOOK).find(|entry| begins(&entry.event, false))
            });
            by_decision.extend(decision.and_then(|entry| entry.anchor).map(|number| (number, id)));
        }
        log.insert_all(added);
        for item in items_mut(&mut self.root, "views_l2").iter_mut().flat_map(|unit| items_mut(unit, "stack")) {
            let id = item["linked_decision_event"].as_i64().and_then(|number| by_decision.get(&number));
            put(item, "stack", id.map_or("unknown", String::as_str));
        }
        self.tell("gave ids to", items.len(), ["item on the stack", "items on the stack"]);
    }
}

fn card_of(event: &Value) -> Option<&str> {
    tree::subject(&event["data"]).or_else(|| event["data"]["source"].as_str())
}

fn begins(event: &Value, logs_pushes: bool) -> bool {
    match event["type"].as_str() {
        Some("PUT_ON_STACK") => logs_pushes,
        kind => !logs_pushes && matches!(kind, Some("CAST" | "ACTIVATE" | "TRIGGER")),
    }
}

fn is_spell(event: &Value) -> bool {
    event["type"] == "CAST" || event["data"]["kind"] == "SPELL"
}

fn leaves_stack(event: &Value) -> bool {
    event["type"] == "MOVE" && event["data"]["from"] == "stack"
}

/// A spell that leaves the stack before its RESOLVE would read as countered.
fn resolve_before_leaving(entries: &mut [Entry]) {
    let mut resolved = None;
    for at in 0..entries.len() {
        let event = &entries[at].event;
        if event["type"] == "RESOLVE" || event["type"] == "CAST" {
            resolved = card_of(event).filter(|_| event["type"] == "RESOLVE").map(str::to_owned);
        }
        if !leaves_stack(event) || card_of(event) == resolved.as_deref() {
            continue;
        }
        let ends_search = |entry: &Entry| {
            matches!(entry.event["type"].as_str(), Some("RESOLVE" | "CAST" | "PHASE_CHANGE" | "ACTIVE_PLAYER_CHANGE"))
        };
        let ahead = entries[at..].iter().take(DEEPEST_LOOK).position(ends_search).filter(|ahead| {
            let next = &entries[at + ahead].event;
            next["type"] == "RESOLVE" && card_of(next) == card_of(event)
        });
        if let Some(ahead) = ahead {
            let time = event["t"].clone();
            resolved = card_of(event).map(str::to_owned);
            entries[at..=at + ahead].rotate_right(1);
            put(&mut entries[at].event, "t", time);
        }
    }
}

/// What never resolves, as a mana ability does not, is no item unless the log put it on the stack itself.
fn match_items(entries: &[Entry], logs_pushes: bool) -> Vec<Item> {
    let (mut items, mut waiting): (Vec<Item>, Vec<usize>) = (Vec::new(), Vec::new());
    let give_up = |items: &mut Vec<Item>, left: Vec<usize>| {
        items.extend(left.into_iter().filter(|_| logs_pushes).map(|at| (Some(at), None)));
    };
    for (at, Entry { event, .. }) in entries.iter().enumerate() {
        let depth_of = |spell_only: bool| {
            let is_meant = |&begun: &usize| {
                let begun = &entries[begun].event;
                card_of(event).is_none_or(|card| card_of(begun) == Some(card)) && (is_spell(begun) || !spell_only)
            };
            waiting.iter().rev().take(DEEPEST_LOOK).position(is_meant).map(|depth| waiting.len() - 1 - depth)
        };
        if begins(event, logs_pushes) {
            waiting.push(at);
        } else if event["type"] == "RESOLVE" {
            let depth = depth_of(false);
            give_up(&mut items, depth.map(|depth| waiting.split_off(depth + 1)).unwrap_or_default());
            items.push((depth.and_then(|_| waiting.pop()), Some(at)));
        } else if let Some(depth) = leaves_stack(event).then(|| depth_of(true)).flatten() {
            items.push((Some(waiting.remove(depth)), None));
        } else if event["type"] == "ACTIVE_PLAYER_CHANGE" {
            give_up(&mut items, std::mem::take(&mut waiting));
        }
    }
    give_up(&mut items, waiting);
    items
}

fn push(cause: &Entry, id: &str) -> Entry {
    let (event, data) = (&cause.event, &cause.event["data"]);
    let kind = match event["type"].as_str() {
        Some("CAST") => "SPELL",
        Some("TRIGGER") => "TRIGGER",
        _ => "ABILITY",
    };
    let name = data.get("card_name").or(data.get("source_name"));
    let mut pushed = json!({
        "stack": id,
        "kind": kind,
        "source": card_of(event),
        "controller": data.get("controller").or(event.get("a").filter(|actor| **actor != "SYS")),
        "card": card_of(event).filter(|_| kind == "SPELL"),
        (if kind == "SPELL" { "card_name" } else { "source_name" }): name,
        "targets": data["targets"],
    });
    pushed.as_object_mut().into_iter().for_each(|members| members.retain(|_, value| !value.is_null()));
    cause.beside("PUT_ON_STACK", pushed)
}
