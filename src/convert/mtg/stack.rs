//! Gives ids to a stack whose items have none, by matching each RESOLVE to the spell or ability that it names.
//!
//! An item begins at its PUT_ON_STACK. A log that has none gains them, and there an item begins at its CAST, ACTIVATE
//! or TRIGGER.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::draft::Draft;
use super::event_list::{EventList, ListedEvent};
use crate::formats::mtg::is_id;
use crate::formats::mtg::tree::{self, items_mut, put, put_in_data};

/// A search for an item's beginning or end gives up after this many steps.
const DEEPEST_LOOK: usize = 500;

/// The positions of the events that begin and resolve one item. A countered spell is not resolved.
#[derive(Clone, Copy)]
struct Item {
    begun: Option<usize>,
    resolved: Option<usize>,
}

impl Draft<'_> {
    pub(super) fn number_stack(&mut self, list: &mut EventList) {
        if !lacks_ids(&list.events) {
            return;
        }
        let logs_pushes = list.events.iter().any(|listed| listed.event["type"] == "PUT_ON_STACK");
        resolve_before_leaving(&mut list.events);
        let items = Matcher::new(&list.events, logs_pushes).match_all();
        let mut pushes = Vec::new();
        let mut ids_by_decision = FxHashMap::default();
        for (number, item) in (1..).zip(&items) {
            let id = format!("s{number}");
            match (item.begun, item.resolved) {
                (Some(begun), _) if logs_pushes => put_in_data(&mut list.events[begun].event, "stack", id.as_str()),
                (Some(begun), _) => pushes.push((begun + 1, push_for(&list.events[begun], &id))),
                (None, Some(resolved)) => pushes.push((resolved, push_for(&list.events[resolved], &id))),
                (None, None) => {}
            }
            if let Some(resolved) = item.resolved {
                put_in_data(&mut list.events[resolved].event, "stack", id.as_str());
            }
            if let Some(decision) = item.begun.and_then(|begun| latest_decision(&list.events[..=begun])) {
                ids_by_decision.insert(decision, id);
            }
        }
        list.insert_all(pushes);
        for unit in items_mut(&mut self.root, "views_l2") {
            for item in items_mut(unit, "stack") {
                let id = item["linked_decision_event"].as_i64().and_then(|number| ids_by_decision.get(&number));
                put(item, "stack", id.map_or("unknown", String::as_str));
            }
        }
        self.note_changes("gave ids to", items.len(), "item on the stack", "items on the stack");
    }
}

/// Something resolves, and nothing on the stack has an id.
fn lacks_ids(events: &[ListedEvent]) -> bool {
    let mut has_resolve = false;
    for ListedEvent { event, .. } in events {
        match event["type"].as_str() {
            Some("RESOLVE") => has_resolve = true,
            Some("PUT_ON_STACK") => {}
            _ => continue,
        }
        if event["data"]["stack"].as_str().is_some_and(|id| is_id(id, 's')) {
            return false;
        }
    }
    has_resolve
}

/// The old number of the last announcement among these events.
fn latest_decision(events: &[ListedEvent]) -> Option<i64> {
    events.iter().rev().take(DEEPEST_LOOK).find(|listed| is_announcement(&listed.event))?.anchor
}

fn card_of(event: &Value) -> Option<&str> {
    tree::subject(&event["data"]).or_else(|| event["data"]["source"].as_str())
}

fn is_announcement(event: &Value) -> bool {
    matches!(event["type"].as_str(), Some("CAST" | "ACTIVATE" | "TRIGGER"))
}

fn is_spell(event: &Value) -> bool {
    event["type"] == "CAST" || event["data"]["kind"] == "SPELL"
}

fn leaves_stack(event: &Value) -> bool {
    event["type"] == "MOVE" && event["data"]["from"] == "stack"
}

/// A spell that leaves the stack before its RESOLVE would read as countered, so the RESOLVE is brought forward.
fn resolve_before_leaving(events: &mut [ListedEvent]) {
    let mut just_resolved = None;
    for at in 0..events.len() {
        let event = &events[at].event;
        if event["type"] == "RESOLVE" {
            just_resolved = card_of(event).map(str::to_owned);
        } else if event["type"] == "CAST" {
            just_resolved = None;
        } else if leaves_stack(event)
            && card_of(event) != just_resolved.as_deref()
            && let Some(distance) = distance_to_resolve(&events[at..])
        {
            let time = event["t"].clone();
            just_resolved = card_of(event).map(str::to_owned);
            events[at..=at + distance].rotate_right(1);
            put(&mut events[at].event, "t", time);
        }
    }
}

/// From the first of these events to the RESOLVE of its card, unless the game has moved on by then.
fn distance_to_resolve(events: &[ListedEvent]) -> Option<usize> {
    let card = card_of(&events.first()?.event);
    for (distance, ListedEvent { event, .. }) in events.iter().enumerate().take(DEEPEST_LOOK) {
        match event["type"].as_str() {
            Some("RESOLVE") if card_of(event) == card => return Some(distance),
            Some("RESOLVE" | "CAST" | "PHASE_CHANGE" | "ACTIVE_PLAYER_CHANGE") => return None,
            _ => {}
        }
    }
    None
}

/// Plays the stack through, to pair each beginning with its end.
struct Matcher<'a> {
    events: &'a [ListedEvent],
    logs_pushes: bool,
    /// The positions of the beginnings that have no end yet, bottom first.
    stack: Vec<usize>,
    items: Vec<Item>,
}

impl<'a> Matcher<'a> {
    fn new(events: &'a [ListedEvent], logs_pushes: bool) -> Self {
        Self { events, logs_pushes, stack: Vec::new(), items: Vec::new() }
    }

    /// In the order in which they begin.
    fn match_all(mut self) -> Vec<Item> {
        for (at, ListedEvent { event, .. }) in self.events.iter().enumerate() {
            let begins_item = if self.logs_pushes { event["type"] == "PUT_ON_STACK" } else { is_announcement(event) };
            if begins_item {
                self.stack.push(at);
            } else if event["type"] == "RESOLVE" {
                self.resolve(at);
            } else if leaves_stack(event) {
                if let Some(height) = self.find(card_of(event), is_spell) {
                    let begun = self.stack.remove(height);
                    self.items.push(Item { begun: Some(begun), resolved: None });
                }
            } else if event["type"] == "ACTIVE_PLAYER_CHANGE" {
                self.give_up_from(0);
            }
        }
        self.give_up_from(0);
        self.items.sort_by_key(|item| item.begun.or(item.resolved));
        self.items
    }

    fn resolve(&mut self, at: usize) {
        let mut begun = None;
        if let Some(height) = self.find(card_of(&self.events[at].event), |_| true) {
            self.give_up_from(height + 1);
            begun = self.stack.pop();
        }
        self.items.push(Item { begun, resolved: Some(at) });
    }

    /// The height of the topmost fitting item of this card, or of any card if there is none to go by.
    fn find(&self, card: Option<&str>, fits: fn(&Value) -> bool) -> Option<usize> {
        (0..self.stack.len()).rev().take(DEEPEST_LOOK).find(|&height| {
            let beginning = &self.events[self.stack[height]].event;
            (card.is_none() || card_of(beginning) == card) && fits(beginning)
        })
    }

    /// What never resolves, as a mana ability does not, is no item unless the log put it on the stack itself.
    fn give_up_from(&mut self, height: usize) {
        let unresolved = self.stack.split_off(height);
        if self.logs_pushes {
            self.items.extend(unresolved.into_iter().map(|begun| Item { begun: Some(begun), resolved: None }));
        }
    }
}

/// The PUT_ON_STACK that the log lacks.
fn push_for(cause: &ListedEvent, id: &str) -> ListedEvent {
    let event = &cause.event;
    let data = &event["data"];
    let kind = match event["type"].as_str() {
        Some("CAST") => "SPELL",
        Some("TRIGGER") => "TRIGGER",
        _ => "ABILITY",
    };
    let actor = event.get("a").filter(|actor| **actor != "SYS");
    let name = data.get("card_name").or(data.get("source_name"));
    let mut pushed =
        json!({"stack": id, "kind": kind, "source": card_of(event), "controller": data.get("controller").or(actor)});
    if kind == "SPELL" {
        put(&mut pushed, "card", card_of(event));
        put(&mut pushed, "card_name", name.cloned());
    } else {
        put(&mut pushed, "source_name", name.cloned());
    }
    put(&mut pushed, "targets", data["targets"].clone());
    cause.beside("PUT_ON_STACK", tree::without_nulls(pushed))
}
