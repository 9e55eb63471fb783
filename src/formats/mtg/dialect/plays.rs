//! Repairs for a log that tells what the engine did, in the engine's order, and not what the players chose.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::normalization::Normalization;
use crate::formats::mtg::tree::{self, put, take, time_of, turn_of, zone_ends_with};

/// An event's neighbours are searched no further than this.
const FURTHEST_LOOK: usize = 200;

/// A permanent gets its tap and its counters as it enters, and so before the event that says that it has entered.
pub(super) fn defer_to_arrivals(root: &Value, found: &mut Normalization) -> Option<String> {
    let log = tree::log(root);
    let mut first = None;
    for (at, event) in log.iter().enumerate() {
        let data = &event["data"];
        let is_move = event["type"] == "MOVE" && data["to"] == "battlefield" && data["from"] != "battlefield";
        let is_arrival = is_move || event["type"] == "PLAY_LAND";
        if !is_arrival || found.ignored.contains(&at) {
            continue;
        }
        let early = changes_just_before(log, at);
        if let Some(&earliest) = early.first() {
            first.get_or_insert(earliest);
            found.ignored.extend(&early);
            found.deferred.insert(at, early);
        }
    }
    Some(tree::event_pointer(root, first?, "/type"))
}

/// The positions of the taps and counters that an event's object gets just before that event.
fn changes_just_before(log: &[Value], at: usize) -> Vec<usize> {
    let object = tree::subject(&log[at]["data"]);
    let mut changes = Vec::new();
    for before in (0..at).rev().take(FURTHEST_LOOK) {
        match log[before]["type"].as_str() {
            Some("TAP" | "COUNTERS") if tree::subject(&log[before]["data"]) == object => changes.push(before),
            Some("TAP" | "COUNTERS" | "LIFE") => {}
            _ => break,
        }
    }
    changes.reverse();
    changes
}

/// An effect's moves come before the RESOLVE of their cause.
fn is_an_effect(log: &[Value], at: usize) -> bool {
    let later = log.iter().skip(at + 1).take(FURTHEST_LOOK);
    let next = later.map(|event| &event["type"]).find(|kind| **kind != "MOVE" && **kind != "RANDOM");
    next.is_some_and(|kind| *kind == "RESOLVE")
}

/// In a log with no PLAY_LAND, a land that the active player moves to the battlefield, with nothing resolving, is played.
pub(super) fn find_land_drops(root: &mut Value) -> Option<String> {
    let log = tree::log(root);
    if log.iter().any(|event| event["type"] == "PLAY_LAND") {
        return None;
    }
    let mut drops = Vec::new();
    let mut active = &Value::Null;
    for (at, event) in log.iter().enumerate() {
        let data = &event["data"];
        if event["type"] == "ACTIVE_PLAYER_CHANGE" {
            active = &data["new_player"];
        }
        let is_main_phase = time_of(&event["t"]).is_some_and(|(_, phase)| phase == "MP1" || phase == "MP2");
        let enters = event["type"] == "MOVE" && data["to"] == "battlefield" && event["a"] == *active;
        if enters && is_main_phase && may_be_played(root, data) && !is_an_effect(log, at) {
            drops.push(at);
        }
    }
    for &at in &drops {
        let event = &mut tree::log_mut(root)[at];
        let data = &event["data"];
        let played = json!({"card": data["obj"], "card_name": data["card_name"], "player": event["a"]});
        put(event, "type", "PLAY_LAND");
        put(event, "data", played);
    }
    Some(tree::event_pointer(root, *drops.first()?, "/type"))
}

/// A card that enters under another name than its own is played as its other face.
fn may_be_played(root: &Value, moved: &Value) -> bool {
    let entry = &root["card_index"][moved["obj"].as_str().unwrap_or_default()];
    let is_land = entry["type"].as_str().map(|kind| kind.contains("Land"));
    if zone_ends_with(&moved["from"], ":hand") {
        let is_other_face = moved["card_name"].is_string() && moved["card_name"] != entry["name"];
        return is_land != Some(false) || is_other_face;
    }
    is_land == Some(true)
        && (zone_ends_with(&moved["from"], ":graveyard") || zone_ends_with(&moved["from"], ":library"))
}

/// A move from library to hand is a draw, unless a shuffle shows that the card was searched for. One from hand to
/// graveyard is a discard. The opening hands stay moves.
pub(super) fn find_draws(root: &mut Value) -> Option<String> {
    let log = tree::log_mut(root);
    let mut first = None;
    for at in 0..log.len() {
        let event = &log[at];
        let data = &event["data"];
        if event["type"] != "MOVE" || turn_of(&event["t"]).is_none_or(|turn| turn == 0) {
            continue;
        }
        let next = log.iter().skip(at + 1).take(FURTHEST_LOOK).find(|later| later["type"] != "MOVE");
        let is_search = next.is_some_and(|next| next["type"] == "RANDOM" && next["a"] == event["a"]);
        let kind = if zone_ends_with(&data["from"], ":library") && zone_ends_with(&data["to"], ":hand") && !is_search {
            "DRAW"
        } else if zone_ends_with(&data["from"], ":hand") && zone_ends_with(&data["to"], ":graveyard") {
            "DISCARD"
        } else {
            continue;
        };
        put(&mut log[at], "type", kind);
        put(&mut log[at], "a", "SYS");
        first.get_or_insert(at);
    }
    Some(tree::event_pointer(root, first?, "/type"))
}

/// A trigger that is logged as an activation shows what it is in the text of its RESOLVE.
pub(super) fn find_triggers(root: &mut Value) -> Option<String> {
    let log = tree::log_mut(root);
    let mut waiting: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    let mut first = None;
    for at in 0..log.len() {
        let Some(card) = tree::subject(&log[at]["data"]) else { continue };
        let own = waiting.entry(card.to_owned()).or_default();
        if log[at]["type"] == "ACTIVATE" || log[at]["type"] == "CAST" {
            own.push(at);
        } else if log[at]["type"] == "RESOLVE"
            && let Some(begun) = own.pop()
            && log[begun]["type"] == "ACTIVATE"
            && log[at]["data"]["description"].as_str().is_some_and(reads_as_trigger)
        {
            rewrite_as_trigger(&mut log[begun]);
            first.get_or_insert(begun);
        }
    }
    Some(tree::event_pointer(root, first?, "/type"))
}

/// The word may follow a keyword, as in `Prowess (Whenever ...` or `Landfall — Whenever ...`.
fn reads_as_trigger(text: &str) -> bool {
    let after_keyword = text.split(['(', '—']).nth(1).unwrap_or_default().trim_start();
    ["When ", "Whenever ", "At "].iter().any(|word| text.starts_with(word) || after_keyword.starts_with(word))
}

fn rewrite_as_trigger(event: &mut Value) {
    let controller = event["a"].clone();
    put(event, "type", "TRIGGER");
    put(event, "a", "SYS");
    let Some(data) = event.get_mut("data") else { return };
    for (old, new) in [("card", "source"), ("card_name", "source_name")] {
        if let Some(value) = take(data, old) {
            put(data, new, value);
        }
    }
    take(data, "cost");
    if controller != "SYS" {
        put(data, "controller", controller);
    }
}
