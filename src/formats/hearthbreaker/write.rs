//! Writes a replay in either form, spelt as the engine spells it.

use serde_json::{Value, json};

use super::fields::{self, Numbering, PLAYERS, items};
use crate::source::Json;

/// None when a deck, a move or a character is not one that the notation has.
pub fn complete_form(root: Json) -> Option<Value> {
    let numbering = Numbering::of(root);
    let decks: Vec<Value> = items(root, "/header/decks").map(full_deck).collect::<Option<_>>()?;
    let mut keep: Vec<Vec<i64>> = items(root, "/header/keep").map(numbers).collect::<Option<_>>()?;
    // With no lists, each player keeps their whole hand.
    if keep.is_empty() {
        keep = vec![vec![0, 1, 2], vec![0, 1, 2, 3]];
    }
    let random = match root.follow("/header/random") {
        Some(list) => numbers(list)?,
        None => Vec::new(),
    };
    let moves: Vec<Value> = items(root, "/moves").map(|entry| full_move(entry, numbering)).collect::<Option<_>>()?;
    Some(json!({"header": {"decks": decks, "keep": keep, "random": random}, "moves": moves}))
}

fn numbers(list: Json) -> Option<Vec<i64>> {
    list.items().map(Json::as_i64).collect()
}

fn full_deck(deck: Json) -> Option<Value> {
    let class = fields::class_of(deck)?.as_str()?;
    Some(json!({fields::class_key(class): class, "cards": deck.get("cards")?.to_value()}))
}

fn full_move(entry: Json, numbering: Numbering) -> Option<Value> {
    let name = fields::move_name(entry)?;
    let mut full = json!({"name": name});
    if name == "play" {
        full["card"] = json!({"card_index": fields::hand_position(entry)?.as_i64()?});
        if let Some(option) = entry.follow("/card/option").and_then(Json::as_i64) {
            full["card"]["option"] = option.into();
        }
        if let Some(index) = fields::board_position(entry) {
            full["index"] = index.as_i64().into();
        }
    }
    let character_keys: &[&str] = match name {
        "attack" => &["character", "target"],
        "play" | "power" => &["target"],
        _ => &[],
    };
    for &key in character_keys {
        if let Some(written) = entry.get(key)
            && !written.is_null()
        {
            full[key] = full_character(written, numbering)?;
        }
    }
    let mut random = Vec::new();
    for choice in items(entry, "/random") {
        random.push(match choice.as_i64() {
            Some(number) => number.into(),
            None => full_character(choice, numbering)?,
        });
    }
    full["random"] = random.into();
    Some(full)
}

fn full_character(written: Json, numbering: Numbering) -> Option<Value> {
    let mut character = json!({"player": PLAYERS[numbering.seat(written)?]});
    if let Some(minion) = fields::minion(written) {
        character["minion"] = minion.as_i64().into();
    }
    Some(character)
}

/// Takes what [`complete_form`] gives. The error is a name that the compact form has no way to write.
pub fn compact_form(replay: &Value) -> Result<String, String> {
    let header = &replay["header"];
    let mut lines = Vec::new();
    for deck in list(&header["decks"]) {
        let mut names = vec![deck.get("hero").unwrap_or(&deck["class"])];
        names.extend(list(&deck["cards"]));
        if let Some(name) = names.iter().find(|name| !name.as_str().is_some_and(can_be_argument)) {
            return Err(name.to_string());
        }
        lines.push(directive("deck", names));
    }
    lines.push(directive("random", list(&header["random"])));
    for keep in list(&header["keep"]) {
        lines.push(directive("keep", list(keep)));
    }
    for entry in list(&replay["moves"]) {
        let name = if entry.get("index").is_some() { "summon" } else { entry["name"].as_str().unwrap_or_default() };
        lines.push(directive(name, ["card", "index", "character", "target"].iter().filter_map(|key| entry.get(key))));
        let random = list(&entry["random"]);
        if !random.is_empty() {
            lines.push(directive("random", random));
        }
    }
    Ok(lines.join("\n") + "\n")
}

fn can_be_argument(name: &str) -> bool {
    !name.is_empty() && name.trim() == name && !name.contains([',', ';', ')', '\n', '\r'])
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn directive<'a>(name: &str, arguments: impl IntoIterator<Item = &'a Value>) -> String {
    format!("{name}({})", arguments.into_iter().map(argument).collect::<Vec<_>>().join(","))
}

/// A card or a character is its members, separated by a colon.
fn argument(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Object(members) => members.values().map(argument).collect::<Vec<_>>().join(":"),
        other => other.to_string(),
    }
}
