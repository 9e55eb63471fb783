//! Writes a replay in either form, spelt as the engine spells it.

use serde_json::{Map, Value, json};

use super::fields::{self, Numbering, PLAYERS, items};
use crate::source::Json;

/// None when a deck, a move or a character is not one that the notation has.
pub fn complete_form(root: Json) -> Option<Value> {
    let numbering = Numbering::of(root);
    let deck = |deck: Json| {
        let class = fields::class_of(deck)?.as_str()?;
        Some(json!({fields::class_key(class): class, "cards": deck.get("cards")?.to_value()}))
    };
    let decks: Vec<Value> = items(root, "/header/decks").map(deck).collect::<Option<_>>()?;
    let numbers = |list: Json| list.items().map(Json::as_i64).collect::<Option<Vec<_>>>();
    let mut keep: Vec<Vec<i64>> = items(root, "/header/keep").map(numbers).collect::<Option<_>>()?;
    if keep.is_empty() {
        keep = vec![vec![0, 1, 2], vec![0, 1, 2, 3]];
    }
    let random = root.follow("/header/random").map_or(Some(Vec::new()), numbers)?;
    let moves: Vec<Value> = items(root, "/moves").map(|entry| full_move(entry, numbering)).collect::<Option<_>>()?;
    Some(json!({"header": {"decks": decks, "keep": keep, "random": random}, "moves": moves}))
}

fn full_move(entry: Json, numbering: Numbering) -> Option<Value> {
    let character = |written: Json| {
        let mut character = json!({"player": PLAYERS[numbering.seat(written)?]});
        fields::minion(written).into_iter().for_each(|minion| character["minion"] = minion.as_i64().into());
        Some(character)
    };
    let name = fields::move_name(entry)?;
    let mut full = Map::from_iter([("name".to_owned(), name.into())]);
    if name == "play" {
        let mut card = json!({"card_index": fields::hand_position(entry)?.as_i64()?});
        entry
            .follow("/card/option")
            .and_then(Json::as_i64)
            .into_iter()
            .for_each(|option| card["option"] = option.into());
        full.insert("card".to_owned(), card);
        full.extend(fields::board_position(entry).map(|index| ("index".to_owned(), index.as_i64().into())));
    }
    let keys: &[&str] = match name {
        "attack" => &["character", "target"],
        "play" | "power" => &["target"],
        _ => &[],
    };
    for written in keys.iter().filter_map(|key| entry.get(key)).filter(|written| !written.is_null()) {
        full.insert(written.key().to_owned(), character(written)?);
    }
    let choice = |choice: Json| choice.as_i64().map(Value::from).or_else(|| character(choice));
    full.insert("random".to_owned(), items(entry, "/random").map(choice).collect::<Option<_>>()?);
    Some(full.into())
}

/// Takes what [`complete_form`] gives. The error is a name that the compact form has no way to write.
pub fn compact_form(replay: &Value) -> Result<String, String> {
    let header = &replay["header"];
    let mut lines = Vec::new();
    for deck in list(&header["decks"]) {
        let names = [deck.get("hero").unwrap_or(&deck["class"])].into_iter().chain(list(&deck["cards"]));
        let is_plain =
            |name: &str| !name.is_empty() && name.trim() == name && !name.contains([',', ';', ')', '\n', '\r']);
        if let Some(name) = names.clone().find(|name| !name.as_str().is_some_and(is_plain)) {
            return Err(name.to_string());
        }
        lines.push(directive("deck", names));
    }
    lines.push(directive("random", list(&header["random"])));
    lines.extend(list(&header["keep"]).map(|keep| directive("keep", list(keep))));
    for entry in list(&replay["moves"]) {
        let name = if entry.get("index").is_some() { "summon" } else { entry["name"].as_str().unwrap_or_default() };
        lines.push(directive(name, ["card", "index", "character", "target"].iter().filter_map(|key| entry.get(key))));
        lines.extend(list(&entry["random"]).next().map(|_| directive("random", list(&entry["random"]))));
    }
    Ok(lines.join("\n") + "\n")
}

fn list(value: &Value) -> impl Iterator<Item = &Value> + Clone {
    value.as_array().into_iter().flatten()
}

fn directive<'a>(name: &str, arguments: impl Iterator<Item = &'a Value>) -> String {
    format!("{name}({})", arguments.map(argument).collect::<Vec<_>>().join(","))
}

/// A card or a character is its members, parted by a colon.
fn argument(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Object(members) => members.values().map(argument).collect::<Vec<_>>().join(":"),
        other => other.to_string(),
    }
}
