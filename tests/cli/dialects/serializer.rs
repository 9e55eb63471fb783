//! The frame that Forge's serializer puts around what either writer collected. It leaves out no key.

use serde_json::{Map, Value, json};

use super::source::{members, text};

pub struct Log {
    pub version: &'static str,
    pub meta: Value,
    pub seed: i64,
    pub game_start: Value,
    pub card_index: Map<String, Value>,
    pub initial_state: Value,
    pub events: Vec<Value>,
    pub units: Vec<Value>,
    pub turn_summaries: Vec<Value>,
    pub game_summary: Value,
}

pub fn write(log: &Log) -> Value {
    json!({
        "format": "mtg-replay", "version": log.version, "spec_version": log.version, "mode": "full_game",
        "meta": log.meta, "seed": log.seed, "game_start": log.game_start, "card_index": log.card_index,
        "initial_state": log.initial_state, "events": log.events, "views_l2": log.units, "learning_markers": [],
        "per_turn_summary": log.turn_summaries, "game_summary": log.game_summary, "scenario": null,
    })
}

/// `base`, with each member of `own` in place of its own.
pub fn with(mut base: Value, own: &Value) -> Value {
    for (key, value) in members(own) {
        base[key] = value.clone();
    }
    base
}

/// `meta` as it is before the game ends.
pub fn meta(game: &Value, game_id: &str) -> Value {
    let mut players = Map::new();
    for (id, player) in members(&game["meta"]["players"]) {
        let described = json!({
            "name": player["name"], "deck_name": "unknown", "deck_hash": null, "deck_link": null, "is_ai": true,
            "player_type": "AI", "starting_life": game["initial_state"]["players"][id]["life"],
        });
        players.insert(id.clone(), described);
    }
    json!({
        "game_id": game_id, "timestamp": "2026-03-01T12:00:00Z", "game_type": game["meta"]["game_type"], "players": players,
        "winner": null, "win_condition": null, "conceded": false, "turns": null, "duration_seconds": null,
    })
}

pub fn player_state(life: &Value) -> Value {
    json!({"life": life, "max_hand_size": 7, "lands_played_this_turn": 0, "mana_pool": [], "counters": {}})
}

pub fn object_state(name: &str, owner: &str, zone: &str) -> Value {
    json!({
        "card_ref": name, "owner": owner, "controller": owner, "zone": zone, "tapped": false, "flipped": false,
        "face_down": false, "damage_marked": 0, "counters": {}, "attached_to": null, "notes": {},
    })
}

/// An entry of `card_index` with these keys of a plain one.
pub fn card(plain: &Value, keys: &[&str]) -> Value {
    let cost = Some(text(&plain["cost"])).filter(|cost| !cost.is_empty()).unwrap_or("no cost");
    let mut entry = json!({"name": plain["name"], "cost": cost, "type": text(&plain["type"]).replace('—', "-")});
    for key in keys {
        if !text(&plain[key]).is_empty() {
            entry[key] = text(&plain[key]).replace('\n', "\\n").into();
        }
    }
    entry
}

pub fn turn_stats(own: &Value) -> Value {
    let unset = json!({
        "lands_played": 0, "land_drop_rating": "", "cards_drawn": 0, "spells_cast": 0, "abilities_activated": 0,
        "land_count": 0, "available_mana": 0, "life": 0, "cards_in_hand": 0, "creatures_on_battlefield": 0,
        "permanents_on_battlefield": 0, "damage_dealt": 0, "damage_taken": 0,
    });
    with(unset, own)
}
