//! A small game in a few lines of YAML, for the examples inside rules, formulas and formations.

use std::rc::Rc;

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::{Failure, GameFile, Loader};
use crate::formats::{DEFAULT_FORMAT, FORMATS};
use crate::pack::PackError;
use crate::source::Encoding;

type Members = Map<String, Value>;

/// The most copies that `3x Name` may stand for.
const MOST_COPIES: usize = 1000;

/// A small game in a few lines. See docs/rules.md.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(bound = "Expect: schemars::JsonSchema + Default"))]
#[serde(deny_unknown_fields, default)]
pub struct Sketch<Expect = Members> {
    /// What it shows.
    pub name: Option<String>,
    /// Card definitions by name, besides those of `rules/fixtures/cards.yaml`.
    pub cards: Members,
    /// Each player's life and zones.
    pub board: Members,
    /// Events in short form, such as `LIFE: { player: P2, delta: -3, new_total: 17 }`.
    pub events: Vec<Members>,
    /// Values to write by pointer, into the family's fixture once the rest is in place.
    pub set: Members,
    /// JSON Pointers to values to remove.
    pub remove: Vec<String>,
    /// The whole file, in place of all the above.
    pub text: Option<String>,
    /// The version range to check with.
    pub require_version: Option<String>,
    /// What must come of it. Each kind of example reads this in its own way.
    pub expect: Expect,
}

impl Loader {
    /// `family` names the fixture under `rules/fixtures/` that the sketch starts from.
    pub fn load_sketch(&self, sketch: &Sketch, family: &str) -> Result<Rc<GameFile>, Failure> {
        const NAME: &str = "example";
        let format = FORMATS.iter().copied().find(|format| format.family() == family);
        if let Some(text) = &sketch.text {
            return self.load_text(NAME, text.clone(), Encoding::default(), None);
        }
        let fixtures = self.setup().pack.files_by_name("rules/fixtures");
        let fixture = |name: &str| -> Result<Value, PackError> {
            fixtures
                .get(name)
                .ok_or_else(|| PackError::new(format!("there is no fixture `{name}`, so this example needs `text`")))?
                .parse()
        };
        let mut document = fixture(format.unwrap_or(DEFAULT_FORMAT).family())?;
        let game = self.setup().pack.game(format.unwrap_or(DEFAULT_FORMAT))?;
        sketch.place_board(&mut document)?;
        if !sketch.events.is_empty() {
            let own = format.and_then(|format| format.example_log(&document, &sketch.events));
            write(&mut document, "/events", own.unwrap_or_else(|| sketch.log(&game.events)).into())?;
        }
        for (pointer, value) in &sketch.set {
            write(&mut document, pointer, value.clone())?;
        }
        if document.get("card_index").is_some() {
            sketch.index_cards(&mut document, &fixture("cards")?)?;
        }
        sketch.remove.iter().try_for_each(|pointer| erase(&mut document, pointer))?;
        self.load_text(NAME, format!("{document:#}"), Encoding::default(), format)
    }
}

impl Sketch {
    /// A zone is a count, a map from id to card, or a list of cards, which get ids from `c101` on.
    fn place_board(&self, document: &mut Value) -> Result<(), PackError> {
        let mut next_id = 100;
        for (player, side) in &self.board {
            let Some(side) = side.as_object() else {
                write(document, &format!("/initial_state/{player}"), side.clone())?;
                continue;
            };
            if document["meta"]["players"].get(player).is_none() {
                write(document, &format!("/meta/players/{player}"), json!({"name": player}))?;
                write(
                    document,
                    &format!("/initial_state/players/{player}"),
                    document["initial_state"]["players"]["P1"].clone(),
                )?;
            }
            for (key, value) in side {
                let zone = match key.as_str() {
                    "battlefield" | "exile" | "stack" => key.clone(),
                    "hand" | "library" | "graveyard" | "command" => format!("{player}:{key}"),
                    _ => {
                        write(document, &format!("/initial_state/players/{player}/{key}"), value.clone())?;
                        continue;
                    }
                };
                let pointer = format!("/initial_state/zones/{zone}");
                if value.is_number() {
                    write(document, &pointer, json!({"count": value}))?;
                    continue;
                }
                let mut ids = document.pointer(&pointer).and_then(Value::as_array).cloned().unwrap_or_default();
                for (id, mut object) in objects(value, &mut next_id) {
                    for (field, usual) in [("owner", player), ("controller", player), ("zone", &zone)] {
                        object.entry(field).or_insert_with(|| usual.as_str().into());
                    }
                    write(document, &format!("/initial_state/objects/{id}"), object.into())?;
                    ids.push(id.into());
                }
                write(document, &pointer, ids.into())?;
            }
        }
        Ok(())
    }

    /// `{LIFE: {...}}` is an event of that type. `t` carries on from the last event, and `a` is `SYS` unless given.
    fn log(&self, kinds: &[String]) -> Vec<Value> {
        let mut time = Value::from("T1.MP1");
        let expand = |(index, short): (usize, &Members)| {
            time = short.get("t").unwrap_or(&time).clone();
            let mut event = json!({"i": index, "t": time, "a": "SYS"});
            for (key, value) in short {
                if kinds.contains(key) || (value.is_object() && !key.contains(char::is_lowercase)) {
                    (event["type"], event["data"]) = (key.as_str().into(), value.clone());
                } else {
                    event[key] = value.clone();
                }
            }
            event
        };
        self.events.iter().enumerate().map(expand).collect()
    }

    /// Defines the sketch's own cards, and each stock card that the document names.
    fn index_cards(&self, document: &mut Value, stock: &Value) -> Result<(), PackError> {
        let text = document.to_string();
        let named = stock
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(name, _)| text.contains(&Value::from(name.as_str()).to_string()));
        let mut index = document["card_index"].as_object().cloned().unwrap_or_default();
        for (name, card) in self.cards.iter().chain(named) {
            let mut entry =
                Members::from_iter([("name".to_owned(), name.as_str().into()), ("oracle_text".to_owned(), "".into())]);
            for (key, value) in card.as_object().into_iter().flatten() {
                let value = if value.is_number() { value.to_string().into() } else { value.clone() };
                entry.insert(if key == "text" { "oracle_text" } else { key }.to_owned(), value);
            }
            index.entry(name).or_insert(entry.into());
        }
        write(document, "/card_index", index.into())
    }
}

/// A card is its name, perhaps after `3x `, or an object's fields with the name under `card`.
fn objects(zone: &Value, next_id: &mut usize) -> Vec<(String, Members)> {
    let listed = zone.as_array().into_iter().flatten().map(|card| (None, card));
    let mut objects = Vec::new();
    for (id, card) in listed.chain(zone.as_object().into_iter().flatten().map(|(id, card)| (Some(id), card))) {
        let mut object = card.as_object().cloned().unwrap_or_default();
        let written = object.shift_remove("card").unwrap_or_else(|| card.clone());
        let written = written.as_str().unwrap_or_default();
        let (copies, name) = written
            .split_once("x ")
            .and_then(|(copies, name)| Some((copies.parse().ok()?, name)))
            .unwrap_or((1, written));
        let letter = if object.shift_remove("token") == Some(true.into()) { 't' } else { 'c' };
        object.insert("card_ref".to_owned(), name.into());
        for _ in 0..MOST_COPIES.min(copies) {
            *next_id += 1;
            objects.push((id.cloned().unwrap_or_else(|| format!("{letter}{next_id}")), object.clone()));
        }
    }
    objects
}

/// Makes the objects on the way. `-`, or the index after the last, adds to a list.
fn write(document: &mut Value, pointer: &str, value: Value) -> Result<(), PackError> {
    let astray = || PackError::new(format!("the pointer `{pointer}` leads nowhere"));
    let mut at = document;
    for token in pointer.strip_prefix('/').ok_or_else(astray)?.split('/') {
        if at.is_null() {
            *at = json!({});
        }
        at = match at {
            Value::Object(members) => members.entry(token.replace("~1", "/").replace("~0", "~")).or_insert(Value::Null),
            Value::Array(items) => {
                let index = if token == "-" { items.len() } else { token.parse().map_err(|_| astray())? };
                if index == items.len() {
                    items.push(Value::Null);
                }
                items.get_mut(index).ok_or_else(astray)?
            }
            _ => return Err(astray()),
        };
    }
    *at = value;
    Ok(())
}

fn erase(document: &mut Value, pointer: &str) -> Result<(), PackError> {
    let erased = pointer.rsplit_once('/').and_then(|(parent, last)| match document.pointer_mut(parent)? {
        Value::Object(members) => members.shift_remove(last),
        Value::Array(items) => last.parse().ok().filter(|&index| index < items.len()).map(|index| items.remove(index)),
        _ => None,
    });
    erased.map(drop).ok_or_else(|| PackError::new(format!("there is nothing to remove at `{pointer}`")))
}
