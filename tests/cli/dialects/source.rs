//! What both of Forge's writers need to know of a game in plain notation.

use std::collections::HashMap;

use serde_json::{Map, Value, json};

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

/// The turn and phase code of an event.
pub fn time(event: &Value) -> (u64, &str) {
    let (turn, rest) = text(&event["t"])[1..].split_once('.').unwrap();
    (turn.parse().unwrap(), rest.split(':').next().unwrap())
}

pub fn event(time: &str, actor: &str, kind: &str, data: Value) -> Value {
    json!({"i": 0, "t": time, "a": actor, "type": kind, "data": data})
}

pub fn numbered(mut events: Vec<Value>) -> Vec<Value> {
    events.iter_mut().enumerate().for_each(|(at, event)| event["i"] = at.into());
    events
}

pub struct Card {
    /// Its key in `card_index`.
    pub key: String,
    pub owner: String,
}

/// Every card and token, by id.
pub fn cards(game: &Value) -> HashMap<String, Card> {
    let snapshots = items(&game["views_l2"]).iter().map(|unit| &unit["after"]);
    let described = [&game["initial_state"]].into_iter().chain(snapshots).flat_map(|state| members(&state["objects"]));
    let described = described.map(|(id, object)| (id.as_str(), &object["card_ref"], &object["owner"]));
    let made = items(&game["events"]).iter().map(|event| &event["data"]).filter(|data| data["from"] == "none");
    let made =
        made.map(|data| (text(&data["obj"]), &data["card_name"], data.get("owner").unwrap_or(&data["controller"])));
    let mut cards = HashMap::new();
    for (id, key, owner) in described.chain(made) {
        cards.entry(id.to_owned()).or_insert(Card { key: text(key).to_owned(), owner: text(owner).to_owned() });
    }
    cards
}

/// An entry for each object, in the order of their ids.
pub fn index_by_object(game: &Value, cards: &HashMap<String, Card>) -> Map<String, Value> {
    let mut ids: Vec<&String> = cards.keys().collect();
    ids.sort_by_key(|id| (id.starts_with('t'), id.len(), *id));
    let entry = |id: &String| {
        let key = &cards[id].key;
        let mut entry = game["card_index"].get(key).cloned().unwrap_or(json!({"name": key}));
        if text(&entry["cost"]).is_empty() {
            entry["cost"] = "no cost".into();
        }
        entry["type"] = text(&entry["type"]).replace('—', "-").into();
        entry["oracle_id"] = format!("{key}|SET|1").into();
        (id.clone(), entry)
    };
    ids.into_iter().map(entry).collect()
}

/// The first player's line of the result.
pub fn outcome(game: &Value) -> String {
    let name = text(&game["meta"]["players"]["P1"]["name"]);
    let fate = match text(&game["meta"]["win_condition"]) {
        _ if game["meta"]["winner"] == "P1" => "has won because all opponents have lost",
        "life_zero" => "has lost because life total reached 0",
        "decked" => "has lost trying to draw cards from empty library",
        _ => "has lost for another reason",
    };
    format!("{name} {fate}")
}

/// The log in the engine's order: a spell is announced once it is paid for, and resolves after its effects.
/// Each RESOLVE names its card, and nothing is put on the stack.
pub fn in_engine_order(game: &Value) -> Vec<Value> {
    let (mut log, mut sources) = (Vec::new(), HashMap::new());
    let (mut announced, mut resolving): (Vec<Value>, Option<Value>) = (Vec::new(), None);
    for event in items(&game["events"]) {
        let (kind, data) = (text(&event["type"]), &event["data"]);
        let is_spent = data["from"] == "stack" && data["to"] != "battlefield";
        if is_spent || !matches!(kind, "MOVE" | "DAMAGE" | "LIFE" | "DRAW" | "DISCARD" | "COUNTERS" | "TAP") {
            log.extend(resolving.take());
        }
        match kind {
            "CAST" | "ACTIVATE" | "TRIGGER" => announced.push(event.clone()),
            "PUT_ON_STACK" if !announced.is_empty() => {
                sources.insert(text(&data["stack"]), &data["source"]);
                log.push(announced.remove(0));
            }
            "RESOLVE" => {
                let card = sources.get(text(&data["stack"])).filter(|card| ***card != "unknown");
                let data = card.map(|card| json!({"card": card, "fizzled": data["fizzled"] == true}));
                resolving = data.map(|data| self::event(text(&event["t"]), "SYS", kind, data));
            }
            "PUT_ON_STACK" => {}
            _ => log.push(event.clone()),
        }
    }
    log.extend(resolving);
    log
}

pub fn joined_cost(cast: &Value) -> String {
    let mana: String = items(&cast["cost"]["mana"]).iter().map(text).collect();
    if mana.is_empty() { "0".to_owned() } else { mana }
}
